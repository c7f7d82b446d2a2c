openapi: 3.0.3
info: { title: Rillet's invoice payments and credit memos, version: '4' }
tags:
  - { name: InvoicePayments, x-service: InvoicePaymentService, description: What customers have paid. }
  - { name: CreditMemos, x-service: CreditMemoService, description: Credits given to customers. }
paths:
  /invoice-payments:
    get:
      operationId: InvoicePayments.List
      summary: Lists the payments of all invoices.
      x-effect: read
      x-paging: { hook: Cursor, items: payments, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/UpdatedAfter'
        - $ref: 'common.yaml#/components/parameters/SortBy'
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  payments: { type: array, items: { $ref: '#/components/schemas/InvoicePayment' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
  /invoices/{invoice_id}/payments:
    get:
      operationId: InvoicePayments.ListForInvoice
      summary: Lists one invoice's payments.
      x-effect: read
      x-paging: { hook: Cursor, items: payments, key: Id }
      parameters:
        - { name: invoice_id, in: path, required: true, schema: { type: string }, description: The invoice's id. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { payments: { type: array, items: { $ref: '#/components/schemas/InvoicePayment' } } } }
    post:
      operationId: InvoicePayments.Create
      summary: Records a payment.
      x-effect: repeatable-write
      x-idempotency: true
      parameters:
        - { name: invoice_id, in: path, required: true, schema: { type: string }, description: The invoice's id. }
      requestBody: { content: { application/json: { schema: { $ref: 'common.yaml#/components/schemas/PaymentRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/InvoicePayment' } } } }
  /invoices/{invoice_id}/payments/{payment_id}:
    put:
      operationId: InvoicePayments.Update
      summary: Replaces a payment that has not cleared.
      x-effect: write
      parameters:
        - { name: invoice_id, in: path, required: true, schema: { type: string }, description: The invoice's id. }
        - { name: payment_id, in: path, required: true, schema: { type: string }, description: The payment's id. }
      requestBody: { content: { application/json: { schema: { $ref: 'common.yaml#/components/schemas/PaymentRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/InvoicePayment' } } } }
    delete:
      operationId: InvoicePayments.Delete
      summary: Deletes a payment that has not cleared.
      x-effect: write
      parameters:
        - { name: invoice_id, in: path, required: true, schema: { type: string }, description: The invoice's id. }
        - { name: payment_id, in: path, required: true, schema: { type: string }, description: The payment's id. }
      responses:
        '204': { description: Done. }
  /credit-memos:
    get:
      operationId: CreditMemos.List
      summary: Lists credit memos, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: credit_memos, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - $ref: 'common.yaml#/components/parameters/UpdatedAfter'
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  credit_memos: { type: array, items: { $ref: '#/components/schemas/CreditMemo' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: CreditMemos.Create
      summary: Creates a credit memo.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CreditMemoCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CreditMemo' } } } }
  /credit-memos/{id}:
    get:
      operationId: CreditMemos.Get
      summary: Gets one credit memo.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CreditMemo' } } } }
    put:
      operationId: CreditMemos.Update
      summary: Replaces a credit memo. What is unset is cleared.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CreditMemoUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CreditMemo' } } } }
    delete:
      operationId: CreditMemos.Delete
      summary: Deletes a credit memo.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /credit-memos/{id}/taxes:
    post:
      operationId: CreditMemos.UpdateTaxes
      summary: Sets the lines' taxes.
      x-effect: repeatable-write
      x-idempotency: true
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: 'invoices.yaml#/components/schemas/TaxUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CreditMemo' } } } }
  /credit-memos/{id}/applications:
    post:
      operationId: CreditMemos.ReplaceApplications
      summary: Applies a credit to invoices, in place of all its earlier applications.
      x-effect: repeatable-write
      x-idempotency: true
      x-wrap: applications
      x-body-name: applications
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties: { applications: { type: array, minItems: 1, items: { $ref: '#/components/schemas/CreditMemoApplicationRequest' } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CreditMemo' } } } }
    delete:
      operationId: CreditMemos.DeleteApplications
      summary: Takes a credit off every invoice.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
components:
  schemas:
    InvoicePaymentStatus:
      type: string
      description: The state of a customer's payment.
      enum: [SUCCESSFUL, FAILED, UNCLEARED]
    InvoicePayment:
      type: object
      description: A customer's payment.
      allOf: [{ $ref: 'common.yaml#/components/schemas/PaymentRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this invoice payment. }
        invoice_id: { type: string, description: The invoice's id. }
        status: { $ref: '#/components/schemas/InvoicePaymentStatus' }
        updated_at: { type: string, format: date-time, description: When it last changed. }
    CreditStatus:
      type: string
      description: How much of a credit is used.
      enum: [UNAPPLIED, PARTIALLY_APPLIED, APPLIED, REFUNDED]
    CreditMemo:
      type: object
      description: A credit given to a customer.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this credit memo. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        credit_memo_number: { type: string, description: 'The number printed on the credit memo, which is not its id.' }
        customer_id: { type: string, description: The customer's id. }
        items: { type: array, items: { $ref: '#/components/schemas/CreditMemoItem' }, description: Its lines. }
        credit_memo_date: { type: string, format: date, description: The day on which the credit memo is issued. }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
        status: { $ref: '#/components/schemas/CreditStatus' }
        net_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The total before tax. }
        taxed_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The tax on all lines. }
        total: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: 'The whole credit, used or not.' }
        applied_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: How much has been set against invoices. }
        remaining_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: How much of the credit is still unused. }
        applications:
          type: array
          items: { $ref: '#/components/schemas/CreditMemoApplication' }
          description: The invoices that it has been set against, with the amounts.
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        updated_at: { type: string, format: date-time, description: When it last changed. }
    CreditMemoItem:
      type: object
      description: A line of a credit memo.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this credit memo item. }
        product_id: { type: string, description: The id of the product that is credited. }
        description: { type: string, description: The text of the line. }
        quantity: { type: string, format: decimal, x-rounds: true, description: How many units. It may have a fraction. }
        net_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The whole line before tax. }
        taxed_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The tax on this line, as an amount. Its rate is not given.
        total_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The total of the whole line. Rillet does not say whether tax is in it.
        revenue: { $ref: 'invoices.yaml#/components/schemas/LineRevenue' }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    CreditMemoApplication:
      type: object
      description: Credit that went to an invoice.
      allOf: [{ $ref: '#/components/schemas/CreditMemoApplicationRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this credit memo application. }
        credit_memo_id: { type: string, description: The credit memo's id. }
        invoice_number: { type: string, description: 'The number printed on the invoice, which is not its id.' }
    CreditMemoApplicationRequest:
      type: object
      description: Credit to put on an invoice.
      required: [invoice_id, amount, application_date]
      properties:
        invoice_id: { type: string, description: The invoice's id. }
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: How much of the credit to set against this invoice. }
        application_date: { type: string, format: date, description: The day on which the credit is applied. }
    CreditMemoUpdateRequest:
      type: object
      description: A whole credit memo.
      required: [credit_memo_date, items]
      properties:
        credit_memo_date: { type: string, format: date, description: The day on which the credit memo is issued. }
        items:
          type: array
          items: { $ref: '#/components/schemas/CreditMemoItemRequest' }
          minItems: 1
          description: All of its lines, which replace those it has.
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
    CreditMemoCreateRequest:
      type: object
      description: A new credit memo.
      allOf: [{ $ref: '#/components/schemas/CreditMemoUpdateRequest' }]
      required: [customer_id]
      properties:
        customer_id: { type: string, description: The customer's id. }
        credit_memo_number: { type: string, description: 'The number printed on the credit memo, which is not its id.' }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
    CreditMemoItemRequest:
      type: object
      description: A line to put on a credit memo.
      required: [description, price]
      properties:
        description: { type: string, description: The text of the line. }
        price: { $ref: '#/components/schemas/CreditMemoItemPrice' }
        revenue: { $ref: 'invoices.yaml#/components/schemas/LineRevenue' }
        tax_rate: { $ref: 'common.yaml#/components/schemas/CodedLineTax' }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    CreditMemoItemPrice:
      type: object
      description: What a line credits.
      required: [product_id, quantity, amount_per_unit]
      properties:
        product_id: { type: string, description: The id of the product that is credited. }
        quantity: { type: number, description: How many units. It may have a fraction. }
        amount_per_unit:
          $ref: 'common.yaml#/components/schemas/RilletMoney'
          description: The price of one unit, not of the line. It may be finer than its currency.
