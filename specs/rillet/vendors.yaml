openapi: 3.0.3
info: { title: Rillet's vendors and their credits, version: '4' }
tags:
  - { name: Vendors, x-service: VendorService, description: Those whom the organization pays. }
  - { name: VendorCredits, x-service: VendorCreditService, description: Credits received from vendors. }
paths:
  /vendors:
    get:
      operationId: Vendors.List
      summary: Lists vendors, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: vendors, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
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
                  vendors: { type: array, items: { $ref: '#/components/schemas/Vendor' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: Vendors.Create
      summary: Creates a vendor.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/VendorRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Vendor' } } } }
  /vendors/{id}:
    get:
      operationId: Vendors.Get
      summary: Gets one vendor.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Vendor' } } } }
    put:
      operationId: Vendors.Update
      summary: Replaces a vendor. What is unset is cleared, so prefer `ModifyAsync`.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/VendorRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Vendor' } } } }
    delete:
      operationId: Vendors.Delete
      summary: Deletes a vendor.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /vendor-credits:
    get:
      operationId: VendorCredits.List
      summary: Lists vendor credits, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: vendor_credits, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: vendor_id, in: query, schema: { type: string }, description: Only those of this vendor. }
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
                  vendor_credits: { type: array, items: { $ref: '#/components/schemas/VendorCredit' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: VendorCredits.Create
      summary: Creates a vendor credit.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/VendorCreditCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/VendorCredit' } } } }
  /vendor-credits/{id}:
    get:
      operationId: VendorCredits.Get
      summary: Gets one vendor credit.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/VendorCredit' } } } }
    put:
      operationId: VendorCredits.Update
      summary: Replaces a vendor credit. What is unset is cleared.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/VendorCreditUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/VendorCredit' } } } }
    delete:
      operationId: VendorCredits.Delete
      summary: Deletes a vendor credit.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /vendor-credits/{id}/applications:
    post:
      operationId: VendorCredits.Apply
      summary: Applies a credit to bills. Rillet does not say whether earlier applications stay.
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
              properties: { applications: { type: array, minItems: 1, items: { $ref: '#/components/schemas/VendorCreditApplicationRequest' } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/VendorCredit' } } } }
components:
  schemas:
    VendorRequest:
      type: object
      description: A whole vendor.
      required: [name]
      properties:
        name: { type: string, description: The name of the vendor. }
        account_code: { type: string, description: The default expense account. }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
        email: { type: string, description: The e-mail address. }
        payment_terms: { type: integer, format: int32, description: Days until payment is due. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        ten_ninety_nine_eligible: { type: boolean, description: Whether payments to this vendor are reported on US form 1099. }
        tax_id: { type: string, x-secret: true, description: Its number with the tax authority. }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    Vendor:
      type: object
      description: Someone whom the organization pays.
      allOf: [{ $ref: '#/components/schemas/VendorRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this vendor. }
        updated_at: { type: string, format: date-time, description: When it last changed. }
    VendorCreditUpdateRequest:
      type: object
      description: A whole vendor credit.
      required: [vendor_id, credit_number, date, gl_impact_date, line_items]
      properties:
        vendor_id: { type: string, description: The vendor's id. }
        credit_number: { type: string, description: "The number on the vendor's credit note, which is not its id." }
        date: { type: string, format: date, description: The day that the credit bears. The day of its posting is a member of its own. }
        gl_impact_date:
          type: string
          format: date
          description: The day on which it enters the general ledger, which decides its period.
        memo: { type: string, description: A note in free text. }
        line_items:
          type: array
          items: { $ref: 'expenses.yaml#/components/schemas/ExpenseItemRequest' }
          minItems: 1
          description: All of its lines, which replace those it has.
    VendorCreditCreateRequest:
      type: object
      description: A new vendor credit.
      allOf: [{ $ref: '#/components/schemas/VendorCreditUpdateRequest' }]
      required: [subsidiary_id]
      properties:
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
    VendorCredit:
      type: object
      description: A credit received from a vendor.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this vendor credit. }
        vendor_id: { type: string, description: The vendor's id. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        credit_number: { type: string, description: "The number on the vendor's credit note, which is not its id." }
        date: { type: string, format: date, description: The day that the credit bears. The day of its posting is a member of its own. }
        gl_impact_date:
          type: string
          format: date
          description: The day on which it enters the general ledger, which decides its period.
        memo: { type: string, description: A note in free text. }
        organization_id: { type: string, description: The id of the organization that it belongs to. }
        status: { $ref: 'receivables.yaml#/components/schemas/CreditStatus' }
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: 'The whole credit, used or not.' }
        applied_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: How much has been set against bills. }
        remaining_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: How much of the credit is still unused. }
        line_items: { type: array, items: { $ref: '#/components/schemas/VendorCreditItem' }, description: Its lines. }
        applications:
          type: array
          items: { $ref: '#/components/schemas/VendorCreditApplication' }
          description: The bills that it has been set against, with the amounts.
        updated_at: { type: string, format: date-time, description: When it last changed. }
    VendorCreditItem:
      type: object
      description: A line of a vendor credit.
      allOf: [{ $ref: 'expenses.yaml#/components/schemas/ExpenseItemRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this vendor credit item. }
        net_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The whole line before tax. }
        tax_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The tax on this line as an amount, in the currency's own decimals.
    VendorCreditApplicationRequest:
      type: object
      description: Credit to put on a bill.
      required: [bill_id, amount]
      properties:
        bill_id: { type: string, description: The bill's id. }
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: How much of the credit to set against this bill. }
        application_date: { type: string, format: date, description: The day on which the credit is applied. }
    VendorCreditApplication:
      type: object
      description: Credit that went to a bill.
      allOf: [{ $ref: '#/components/schemas/VendorCreditApplicationRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this vendor credit application. }
        vendor_credit_id: { type: string, description: The id of the credit that was applied. }
        bill_number: { type: string, description: The number on the bill that it was set against. }
