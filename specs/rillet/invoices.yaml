openapi: 3.0.3
info: { title: Rillet's invoices, version: '4' }
tags:
  - { name: Invoices, x-service: InvoiceService, description: What customers owe. }
paths:
  /invoices:
    get:
      operationId: Invoices.List
      summary: Lists invoices, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: invoices, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: customer_id, in: query, schema: { type: string }, description: The customer's id. }
        - { name: overdue, in: query, schema: { type: boolean }, description: Whether to give the overdue invoices or the others. }
        - { name: status, in: query, schema: { $ref: '#/components/schemas/InvoiceStatus' } }
        - { name: external_reference_id, in: query, description: Give it with the reference type., schema: { type: string } }
        - { name: external_reference_type, in: query, description: Give it with the reference id., schema: { type: string } }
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
                  invoices: { type: array, items: { $ref: '#/components/schemas/Invoice' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: Invoices.Create
      summary: Creates an invoice, unless it is held for approval. It is never sent twice.
      x-effect: write
      x-prepare: call.SetQuery("idempotency_key", query?.ProposalKey ?? ProposalKeys.For(options))
      x-idempotency: true
      x-returns: ApprovalResult<Invoice>
      x-decode: Approvals.Read(reply, CreateReply)
      parameters:
        - name: idempotency_key
          in: query
          x-name: ProposalKey
          description: A UUID that keeps a proposal from being made twice. By default it follows from your own idempotency key.
          schema: { type: string }
        - name: replaces_request_id
          in: query
          description: The approval request that this proposal replaces.
          schema: { type: string }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/InvoiceCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Invoice' } } } }
  /invoices/creation-proposals/{id}:
    get:
      operationId: Invoices.GetProposal
      summary: Gets a new invoice that was held for approval, by its invoice id.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'approvals.yaml#/components/schemas/ApprovalProposal' } } }
  /invoices/{id}:
    get:
      operationId: Invoices.Get
      summary: Gets one invoice.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Invoice' } } } }
    put:
      operationId: Invoices.Update
      summary: Replaces an invoice, unless that is held for approval. What is unset is cleared.
      x-effect: write
      x-returns: ApprovalResult<Invoice>
      x-decode: Approvals.Read(reply, UpdateReply)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/InvoiceUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Invoice' } } } }
    delete:
      operationId: Invoices.Delete
      summary: Deletes an invoice.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /invoices/{id}/taxes:
    post:
      operationId: Invoices.UpdateTaxes
      summary: Sets the lines' taxes, unless that is held for approval.
      x-effect: repeatable-write
      x-idempotency: true
      x-returns: ApprovalResult<Invoice>
      x-decode: Approvals.Read(reply, UpdateTaxesReply)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/TaxUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Invoice' } } } }
  /invoices/{id}/sent-status:
    put:
      operationId: Invoices.SetSent
      summary: Records whether the customer has been sent the invoice.
      x-effect: write
      x-wrap: sent
      x-body-name: sent
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { type: object, properties: { sent: { type: boolean } } } } } }
      responses:
        '200': { description: Done. }
  /invoices/{id}/metadata:
    get:
      operationId: Invoices.GetMetadata
      summary: Gets the metadata.
      x-effect: read
      x-unwrap: metadata
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' } } }
    put:
      operationId: Invoices.ReplaceMetadata
      summary: Sets the given keys, and clears all others.
      x-effect: write
      x-wrap: metadata
      x-body-name: metadata
      x-unwrap: metadata
      x-returns: ApprovalResult<IReadOnlyDictionary<string, string>>
      x-decode: Approvals.Read(reply, ReplaceMetadataReply)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' } } }
    patch:
      operationId: Invoices.UpdateMetadata
      summary: Sets the given keys, and keeps all others.
      x-effect: write
      x-wrap: metadata
      x-body-name: metadata
      x-unwrap: metadata
      x-returns: ApprovalResult<IReadOnlyDictionary<string, string>>
      x-decode: Approvals.Read(reply, UpdateMetadataReply)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' } } }
  /invoices/metadata/bulk:
    post:
      operationId: Invoices.UpdateMetadataInBulk
      summary: Sets keys on up to 1,000 invoices, all or none.
      x-effect: repeatable-write
      x-idempotency: true
      x-wrap: invoices
      x-body-name: invoices
      x-unwrap: invoices
      x-returns: IReadOnlyList<ApprovalResult<InvoiceMetadata>>
      x-decode: Approvals.ReadEach(reply)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties: { invoices: { type: array, minItems: 1, maxItems: 1000, items: { $ref: '#/components/schemas/InvoiceMetadataChange' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { invoices: { type: array, items: { $ref: '#/components/schemas/InvoiceMetadata' } } } }
  /invoices/{id}/documents:
    get:
      operationId: Invoices.ListDocuments
      summary: Lists the attached files.
      x-effect: read
      x-paging: { hook: Cursor, items: documents, key: Id }
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties: { documents: { type: array, items: { $ref: 'common.yaml#/components/schemas/Document' } } }
    post:
      operationId: Invoices.UploadDocument
      summary: Attaches a PDF, JPEG, PNG or XLSX of up to 7 MiB.
      x-effect: write
      x-idempotency: true
      x-prepare: Attachments.Check(file, 7)
      x-returns: ApprovalResult<Document>
      x-decode: Approvals.Read(reply, UploadDocumentReply)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content: { multipart/form-data: { schema: { type: object, properties: { file: { type: string, format: binary } } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'common.yaml#/components/schemas/Document' } } } }
  /invoices/{id}/documents/{document_id}:
    delete:
      operationId: Invoices.DeleteDocument
      summary: Deletes an attached file.
      x-effect: write
      x-returns: ApprovalResult
      x-decode: Approvals.Read(reply)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: document_id, in: path, required: true, schema: { type: string }, description: The document's id. }
      responses:
        '204': { description: Done. }
components:
  schemas:
    InvoiceMetadataChange:
      type: object
      description: Keys to set on one invoice.
      required: [invoice_id, metadata]
      properties:
        invoice_id: { type: string, description: The invoice's id. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' }
    InvoiceMetadata:
      type: object
      description: One invoice's metadata.
      properties:
        invoice_id: { type: string, x-present: true, description: The invoice's id. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
    InvoiceStatus:
      type: string
      description: How far an invoice is settled.
      enum: [UNPAID, PAID, PARTIALLY_PAID, UNBILLED, CREDITED, PARTIALLY_CREDITED]
    Invoice:
      type: object
      description: A demand for payment.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this invoice. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        invoice_number: { type: string, description: 'The number printed on the invoice, which is not its id.' }
        customer_id: { type: string, description: The customer's id. }
        contract_id: { type: string, description: 'The id of the contract that it bills, if any.' }
        items: { type: array, items: { $ref: '#/components/schemas/InvoiceItem' }, description: Its lines. }
        invoice_date: { type: string, format: date, description: The day on which the invoice is issued. }
        due_date: { type: string, format: date, description: The day by which payment is due. }
        address: { allOf: [{ $ref: 'common.yaml#/components/schemas/Address' }], description: The sender's. }
        customer_address: { $ref: 'customers.yaml#/components/schemas/CustomerAddress' }
        shipping_address: { $ref: 'customers.yaml#/components/schemas/CustomerAddress' }
        shipping_customer_id: { type: string, description: 'The id of the customer who receives what is sold, where another is billed.' }
        bank_account: { $ref: '#/components/schemas/RemittanceAccount' }
        status: { $ref: '#/components/schemas/InvoiceStatus' }
        subtotal: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: 'The sum of the lines, apart from tax.' }
        total_discount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: 'All the discounts together, as money.' }
        net_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The total before tax. }
        taxed_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The tax on all lines. }
        total: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: What the whole invoice comes to. }
        amount_due: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: What the customer still owes on it. }
        payment_terms: { type: integer, format: int32, description: Days until payment is due. }
        purchase_order_number: { type: string, description: The customer's own number for its order. }
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
        memo: { type: string, description: A note in free text. }
        overdue: { type: boolean, description: Whether it is unpaid past its due date. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
        email_selection: { $ref: 'common.yaml#/components/schemas/EmailSelection' }
        sent_at: { type: string, format: date-time, description: When Rillet first mailed it to the customer. }
        updated_at: { type: string, format: date-time, description: When it last changed. }
    InvoiceItem:
      type: object
      description: A line of an invoice.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this invoice item. }
        product_id: { type: string, description: The id of the product that is sold. }
        description: { type: string, description: The text of the line. }
        quantity: { type: string, format: decimal, x-rounds: true, description: How many units. It may have a fraction. }
        gross_rate:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The price of one unit before discount, rounded to the currency. Times the quantity, it may miss the line's total.
        total_discount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: 'The discount on the whole line, as money.' }
        taxed_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The tax on this line, as an amount. Its rate is not given.
        total_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The total of the whole line. Rillet does not say whether tax is in it.
        revenue: { $ref: '#/components/schemas/LineRevenue' }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    LineRevenue:
      type: object
      description: How a line's revenue is recognized. What is unset comes from the product.
      properties:
        period: { $ref: 'common.yaml#/components/schemas/DateRange' }
        pattern: { $ref: 'common.yaml#/components/schemas/RevenuePattern' }
        account_code: { type: string, description: A code from the chart of accounts. }
    RemittanceAccount:
      type: object
      description: The bank account printed on an invoice.
      properties:
        id: { type: string, x-present: true, description: The bank account's id. }
        ach_account: { type: string, x-secret: true, description: The account number for ACH payments. }
        ach_routing: { type: string, description: The routing number for ACH payments. }
        bank_name: { type: string, description: The bank that holds the account. }
        bank_address: { type: string, description: The bank's postal address. }
        swift_code: { type: string, description: "The bank's SWIFT code, for payments from abroad." }
        payment_instructions: { type: string, description: 'What the invoice tells the payer, in free text.' }
    InvoiceCreateRequest:
      type: object
      description: A new invoice.
      discriminator:
        propertyName: scope
        mapping:
          FULL: '#/components/schemas/FullInvoiceRequest'
          REVENUE_RECOGNITION_ONLY: '#/components/schemas/RevenueOnlyInvoiceRequest'
          AR_ONLY: '#/components/schemas/ReceivableOnlyInvoiceRequest'
      required: [customer_id, invoice_date]
      properties:
        scope: { type: string, description: Which kind this is. }
        customer_id: { type: string, description: The customer's id. }
        invoice_date: { type: string, format: date, description: The day on which the invoice is issued. }
        due_date: { type: string, format: date, description: The default is the invoice date. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
    FullInvoiceRequest:
      type: object
      description: An invoice that Rillet numbers and sends.
      allOf: [{ $ref: 'common.yaml#/components/schemas/Delivery' }]
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/InvoiceItemRequest' }, minItems: 1, description: Its lines. }
        purchase_order_number: { type: string, description: The customer's own number for its order. }
        memo: { type: string, description: A note in free text. }
        bank_account_id: { type: string, description: The id of the bank account that the invoice tells the customer to pay into. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
    ReceivableOnlyInvoiceRequest:
      type: object
      description: Another system's invoice, kept for the receivable alone. It cannot be updated.
      required: [invoice_number, items, external_references]
      properties:
        invoice_number: { type: string, description: 'The number printed on the invoice, which is not its id.' }
        tax_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The tax on the invoice as a whole, in the currency's own decimals.
        items: { type: array, items: { $ref: '#/components/schemas/ExternalInvoiceItem' }, minItems: 1, description: Its lines. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
    RevenueOnlyInvoiceRequest:
      type: object
      description: Another system's invoice, kept for its revenue.
      required: [invoice_number, items, external_references]
      properties:
        invoice_number: { type: string, description: 'The number printed on the invoice, which is not its id.' }
        tax_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The tax on the invoice as a whole, in the currency's own decimals.
        items: { type: array, items: { $ref: '#/components/schemas/ExternalInvoiceItem' }, minItems: 1, description: Its lines. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: 'One must be of a built-in integration type, such as `CUSTOMER_CUSTOM`, and have a URL.'
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
    InvoiceItemRequest:
      type: object
      description: A line to put on a full invoice.
      required: [description, price]
      properties:
        description: { type: string, description: The text of the line. }
        price: { $ref: '#/components/schemas/InvoiceItemPrice' }
        revenue: { $ref: '#/components/schemas/LineRevenue' }
        tax_rate: { $ref: 'common.yaml#/components/schemas/CodedLineTax' }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    InvoiceItemPrice:
      type: object
      description: What an invoice line sells.
      required: [product_id, quantity, amount_per_unit]
      properties:
        product_id: { type: string, description: The id of the product that is sold. }
        quantity: { type: number, description: How many units. It may have a fraction. }
        amount_per_unit:
          $ref: 'common.yaml#/components/schemas/RilletMoney'
          description: The price of one unit, not of the line. It may be finer than its currency.
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
    ExternalInvoiceItem:
      type: object
      description: A line of another system's invoice.
      required: [product_id, description, quantity, total_amount, external_references]
      properties:
        product_id: { type: string, description: The id of the product that is sold. }
        description: { type: string, description: The text of the line. }
        quantity: { type: number, description: How many units. It may have a fraction. }
        total_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The amount of the whole line, not of one unit, in the currency's own decimals.
        tax_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The tax on this line as an amount, in the currency's own decimals.
        revenue: { $ref: '#/components/schemas/LineRevenue' }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    InvoiceUpdateRequest:
      type: object
      description: A whole invoice.
      discriminator:
        propertyName: scope
        mapping:
          FULL: '#/components/schemas/FullInvoiceUpdateRequest'
          REVENUE_RECOGNITION_ONLY: '#/components/schemas/RevenueOnlyInvoiceUpdateRequest'
      required: [invoice_date]
      properties:
        scope: { type: string, description: Which kind this is. }
        invoice_date: { type: string, format: date, description: The day on which the invoice is issued. }
        due_date: { type: string, format: date, description: The day by which payment is due. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' }
    FullInvoiceUpdateRequest:
      type: object
      description: A whole full invoice.
      allOf: [{ $ref: 'common.yaml#/components/schemas/Delivery' }]
      required: [items, bank_account_id]
      properties:
        items:
          type: array
          items: { $ref: '#/components/schemas/InvoiceItemRequest' }
          minItems: 1
          description: All of its lines, which replace those it has.
        bank_account_id: { type: string, description: The id of the bank account that the invoice tells the customer to pay into. }
        purchase_order_number: { type: string, description: The customer's own number for its order. }
        memo: { type: string, description: A note in free text. }
    RevenueOnlyInvoiceUpdateRequest:
      type: object
      description: A whole revenue-only invoice.
      required: [items]
      properties:
        invoice_number: { type: string, description: 'A new number for the invoice. Left out, the old one stays.' }
        items: { type: array, items: { $ref: '#/components/schemas/ExternalInvoiceItemUpdate' }, minItems: 1, description: Its lines. }
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
    ExternalInvoiceItemUpdate:
      type: object
      description: What can change on a revenue-only line.
      required: [id]
      properties:
        id: { type: string, description: The id of the existing line to change. }
        description: { type: string, description: The text of the line. }
        revenue: { $ref: '#/components/schemas/LineRevenue' }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    TaxUpdateRequest:
      type: object
      description: Taxes that another system worked out.
      required: [taxes_calculated_at, items]
      properties:
        taxes_calculated_at: { type: string, format: date-time, description: When the taxes were worked out. }
        items:
          type: array
          items: { $ref: '#/components/schemas/LineTaxUpdate' }
          minItems: 1
          description: The lines whose tax is being set.
    LineTaxUpdate:
      type: object
      description: One line's taxes.
      required: [id]
      properties:
        id: { type: string, description: The line's id. }
        tax_rates:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/LineTax', x-needs: [tax_amount] }
          description: The taxes on this line.
