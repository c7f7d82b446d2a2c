openapi: 3.0.3
info: { title: 'Rillet''s bills, charges and reimbursements', version: '4' }
tags:
  - { name: Bills, x-service: BillService, description: What vendors are owed. }
  - { name: Charges, x-service: ChargeService, description: Card spending. }
  - { name: Reimbursements, x-service: ReimbursementService, description: What employees are owed. }
paths:
  /bills:
    get:
      operationId: Bills.List
      summary: Lists bills, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: bills, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: vendor_id, in: query, schema: { type: string }, description: Only those of this vendor. }
        - { name: status, in: query, schema: { $ref: '#/components/schemas/BillStatus' } }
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
                  bills: { type: array, items: { $ref: '#/components/schemas/Bill' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: Bills.Create
      summary: Creates a bill.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BillCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Bill' } } } }
  /bills/{id}:
    get:
      operationId: Bills.Get
      summary: Gets one bill.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Bill' } } } }
    put:
      operationId: Bills.Update
      summary: Replaces a bill. What is unset is cleared.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BillUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Bill' } } } }
    delete:
      operationId: Bills.Delete
      summary: Deletes a bill.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
    post:
      operationId: Bills.UploadDocument
      summary: Attaches a file, which the API cannot list or give back. HTML is refused.
      x-effect: write
      x-idempotency: true
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content: { multipart/form-data: { schema: { type: object, properties: { file: { type: string, format: binary } } } } }
      responses:
        '204': { description: Done. }
  /bills/{id}/payments:
    get:
      operationId: Bills.ListPayments
      summary: Lists a bill's payments.
      x-effect: read
      x-paging: { hook: Cursor, items: payments, key: Id }
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { payments: { type: array, items: { $ref: '#/components/schemas/BillPayment' } } } }
    post:
      operationId: Bills.CreatePayment
      summary: Records a payment.
      x-effect: repeatable-write
      x-idempotency: true
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: 'common.yaml#/components/schemas/PaymentRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BillPayment' } } } }
  /bills/{id}/payments/{payment_id}:
    delete:
      operationId: Bills.DeletePayment
      summary: Deletes a payment.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: payment_id, in: path, required: true, schema: { type: string }, description: The payment's id. }
      responses:
        '204': { description: Done. }
  /bills/{id}/metadata:
    get:
      operationId: Bills.GetMetadata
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
      operationId: Bills.ReplaceMetadata
      summary: Sets the given keys, and clears all others.
      x-effect: write
      x-wrap: metadata
      x-body-name: metadata
      x-unwrap: metadata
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
      operationId: Bills.UpdateMetadata
      summary: Sets the given keys, and keeps all others.
      x-effect: write
      x-wrap: metadata
      x-body-name: metadata
      x-unwrap: metadata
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
  /bills/metadata/bulk:
    post:
      operationId: Bills.UpdateMetadataInBulk
      summary: Sets keys on up to 1,000 bills, all or none.
      x-effect: repeatable-write
      x-idempotency: true
      x-wrap: bills
      x-body-name: bills
      x-unwrap: bills
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { bills: { type: array, minItems: 1, maxItems: 1000, items: { $ref: '#/components/schemas/BillMetadataChange' } } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { bills: { type: array, items: { $ref: '#/components/schemas/BillMetadata' } } } }
  /charges:
    get:
      operationId: Charges.List
      summary: Lists charges, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: charges, key: Id, uses: [cursor, limit], max: 100 }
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
                  charges: { type: array, items: { $ref: '#/components/schemas/Charge' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: Charges.Create
      summary: Creates a charge.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ChargeCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Charge' } } } }
  /charges/{id}:
    get:
      operationId: Charges.Get
      summary: Gets one charge.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Charge' } } } }
    delete:
      operationId: Charges.Delete
      summary: Deletes a charge.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
    post:
      operationId: Charges.UploadDocument
      summary: Attaches a file, which the API cannot list or give back. HTML is refused.
      x-effect: write
      x-idempotency: true
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content: { multipart/form-data: { schema: { type: object, properties: { file: { type: string, format: binary } } } } }
      responses:
        '204': { description: Done. }
  /reimbursements:
    get:
      operationId: Reimbursements.List
      summary: Lists reimbursements, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: reimbursements, key: Id, uses: [cursor, limit], max: 100 }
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
                  reimbursements: { type: array, items: { $ref: '#/components/schemas/Reimbursement' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: Reimbursements.Create
      summary: Creates a reimbursement.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ReimbursementCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Reimbursement' } } } }
  /reimbursements/{id}:
    get:
      operationId: Reimbursements.Get
      summary: Gets one reimbursement.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Reimbursement' } } } }
    delete:
      operationId: Reimbursements.Delete
      summary: Deletes a reimbursement.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
    post:
      operationId: Reimbursements.UploadDocument
      summary: Attaches a file, which the API cannot list or give back. HTML is refused.
      x-effect: write
      x-idempotency: true
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content: { multipart/form-data: { schema: { type: object, properties: { file: { type: string, format: binary } } } } }
      responses:
        '204': { description: Done. }
  /reimbursements/{id}/payments:
    get:
      operationId: Reimbursements.ListPayments
      summary: Lists a reimbursement's payments.
      x-effect: read
      x-paging: { hook: Cursor, items: payments, key: Id }
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties: { payments: { type: array, items: { $ref: '#/components/schemas/ReimbursementPayment' } } }
    post:
      operationId: Reimbursements.CreatePayment
      summary: Records a payment.
      x-effect: repeatable-write
      x-idempotency: true
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: 'common.yaml#/components/schemas/PaymentRequest' } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/ReimbursementPayment' } } }
  /reimbursements/{id}/payments/{payment_id}:
    delete:
      operationId: Reimbursements.DeletePayment
      summary: Deletes a payment.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: payment_id, in: path, required: true, schema: { type: string }, description: The payment's id. }
      responses:
        '204': { description: Done. }
components:
  schemas:
    BillMetadataChange:
      type: object
      description: Keys to set on one bill.
      required: [bill_id, metadata]
      properties:
        bill_id: { type: string, description: The bill's id. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' }
    BillMetadata:
      type: object
      description: One bill's metadata.
      properties:
        bill_id: { type: string, x-present: true, description: The bill's id. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
    ExpenseItemRequest:
      type: object
      description: A line to put on an expense or a vendor credit.
      required: [account_code, amount]
      properties:
        account_code: { type: string, description: A code from the chart of accounts. }
        amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: What the whole line costs, in the currency's own decimals. A card refund has negative lines.
        description: { type: string, description: The text of the line. }
        tax_rate: { $ref: 'common.yaml#/components/schemas/ExpenseTax' }
        service_period: { $ref: 'common.yaml#/components/schemas/DateRange' }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    ExpenseItem:
      type: object
      description: A line of a bill, charge or reimbursement.
      allOf: [{ $ref: '#/components/schemas/ExpenseItemRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this expense item. }
    ExpenseInput:
      type: object
      description: What every expense is made from.
      x-skip: true
      required: [vendor_id, items]
      properties:
        vendor_id: { type: string, description: The vendor's id. }
        items: { type: array, items: { $ref: '#/components/schemas/ExpenseItemRequest' }, minItems: 1, description: Its lines. }
        impact_date: { type: string, format: date, description: The day on which it reaches the ledger. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
    ExpenseState:
      type: object
      description: What every stored expense has.
      x-skip: true
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this expense. }
        vendor_id: { type: string, description: The vendor's id. }
        impact_date: { type: string, format: date, description: The day on which it reaches the ledger. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        items: { type: array, items: { $ref: '#/components/schemas/ExpenseItem' }, description: Its lines. }
        pending_approval_request:
          allOf: [{ $ref: 'approvals.yaml#/components/schemas/ExpenseApproval' }]
          description: Not null while the latest change waits for approval.
        updated_at: { type: string, format: date-time, description: When it last changed. }
    BillStatus:
      type: string
      description: How far a bill is settled. A listing cannot filter by `DRAFT`.
      enum: [DRAFT, UNPAID, PAID, PARTIALLY_PAID, CREDITED, PARTIALLY_CREDITED, APPLIED]
    ExpenseStatus:
      type: string
      description: How far a charge or reimbursement is settled.
      enum: [DRAFT, UNPAID, PAID, PARTIALLY_PAID]
    ExpensePaymentStatus:
      type: string
      description: Whether the bank has shown a payment.
      enum: [CLEARED, UNCLEARED]
    BillUpdateRequest:
      type: object
      description: A whole bill.
      allOf: [{ $ref: '#/components/schemas/ExpenseInput' }]
      required: [expense_number, bill_date, due_date]
      properties:
        expense_number: { type: string, description: The vendor's number for it. }
        bill_date:
          type: string
          format: date
          description: The day that the vendor's bill bears. The day of its posting is a member of its own.
        due_date: { type: string, format: date, description: The day by which payment is due. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' }
    BillCreateRequest:
      type: object
      description: A new bill.
      allOf: [{ $ref: '#/components/schemas/BillUpdateRequest' }]
      properties:
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
    Bill:
      type: object
      description: A vendor's demand for payment.
      allOf: [{ $ref: '#/components/schemas/ExpenseState' }]
      properties:
        expense_number: { type: string, description: 'The number on the bill, which is not its id.' }
        bill_date:
          type: string
          format: date
          description: The day that the vendor's bill bears. The day of its posting is a member of its own.
        due_date: { type: string, format: date, description: The day by which payment is due. }
        status: { $ref: '#/components/schemas/BillStatus' }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
    BillPayment:
      type: object
      description: A payment of a bill.
      allOf: [{ $ref: 'common.yaml#/components/schemas/PaymentRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this bill payment. }
        bill_id: { type: string, description: The bill's id. }
        status: { $ref: '#/components/schemas/ExpensePaymentStatus' }
    ChargeCreateRequest:
      type: object
      description: A new charge, on exactly one of the two accounts. A refund has negative items.
      allOf: [{ $ref: '#/components/schemas/ExpenseInput' }]
      required: [charge_date]
      x-one-of: [[credit_card_account_code, funding_account_code]]
      properties:
        charge_date:
          type: string
          format: date
          description: The day on which the charge was made. The day of its posting is a member of its own.
        credit_card_account_code: { type: string, description: For a card that is paid off later. Its subtype must be `Credit Card`. }
        funding_account_code: { type: string, description: For a prefunded card. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
    Charge:
      type: object
      description: A card payment. Rillet does not give its account back.
      allOf: [{ $ref: '#/components/schemas/ExpenseState' }]
      properties:
        charge_date:
          type: string
          format: date
          description: The day on which the charge was made. The day of its posting is a member of its own.
        status: { $ref: '#/components/schemas/ExpenseStatus' }
        credit_card_account_code: { type: string, writeOnly: true, x-skip: true }
    ReimbursementCreateRequest:
      type: object
      description: A new reimbursement.
      allOf: [{ $ref: '#/components/schemas/ExpenseInput' }]
      required: [reimbursement_date, payable_account_code]
      properties:
        reimbursement_date:
          type: string
          format: date
          description: The day that the claim bears. The day of its posting is a member of its own.
        payable_account_code: { type: string, description: The code of the ledger account that holds the debt until it is paid. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
    Reimbursement:
      type: object
      description: Money owed to an employee.
      allOf: [{ $ref: '#/components/schemas/ExpenseState' }]
      properties:
        reimbursement_date:
          type: string
          format: date
          description: The day that the claim bears. The day of its posting is a member of its own.
        status: { $ref: '#/components/schemas/ExpenseStatus' }
    ReimbursementPayment:
      type: object
      description: A payment of a reimbursement.
      allOf: [{ $ref: 'common.yaml#/components/schemas/PaymentRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this reimbursement payment. }
        reimbursement_id: { type: string, description: The id of the reimbursement that was paid. }
        status: { $ref: '#/components/schemas/ExpensePaymentStatus' }
