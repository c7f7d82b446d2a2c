openapi: 3.0.3
info: { title: Brex Accounting, version: '2026-07' }
tags:
  - name: AccountingIntegrations
    x-service: AccountingIntegrationService
    description: Connections to accounting systems. The Accounting API is an alpha, by invitation.
  - name: AccountingRecords
    x-service: AccountingRecordService
    description: Journal entries to export. The Accounting API is an alpha, by invitation.
paths:
  /v3/accounting/integration:
    post:
      operationId: AccountingIntegrations.Create
      summary: Connects an accounting system. Asking again for the active one returns it; asking for another is a conflict.
      x-effect: write
      x-scope: accounting.integration.write
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/AccountingIntegrationCreateRequest' } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/AccountingIntegration' } } }
  /v3/accounting/integration/{integration_id}/disconnect:
    post:
      operationId: AccountingIntegrations.Disconnect
      summary: Disables an integration.
      x-effect: write
      x-scope: accounting.integration.write
      parameters:
        - { name: integration_id, in: path, required: true, schema: { type: string }, description: The accounting integration's id. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/AccountingIntegration' } } }
  /v3/accounting/integration/{integration_id}/reactivate:
    post:
      operationId: AccountingIntegrations.Reactivate
      summary: Enables a disabled integration again.
      x-effect: write
      x-scope: accounting.integration.write
      parameters:
        - { name: integration_id, in: path, required: true, schema: { type: string }, description: The accounting integration's id. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/AccountingIntegration' } } }
  /v3/accounting/records/{record_id}:
    get:
      operationId: AccountingRecords.Get
      summary: Gets one accounting record.
      x-effect: read
      x-scope: accounting.record.read
      parameters:
        - { name: record_id, in: path, required: true, schema: { type: string }, description: The accounting record's id. }
        - { name: single_entry, in: query, description: Leaves out the offsetting lines., schema: { type: boolean } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AccountingRecord' } } } }
  /v3/accounting/records:
    get:
      operationId: AccountingRecords.List
      summary: Lists accounting records.
      x-effect: read
      x-scope: accounting.record.read
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 500 }
      parameters:
        - { name: ids, in: query, x-filter: true, description: At most 500., schema: { type: array, maxItems: 500, items: { type: string } } }
        - { name: review_status, in: query, schema: { $ref: '#/components/schemas/AccountingReviewStatus' } }
        - $ref: 'common.yaml#/components/parameters/Limit'
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - { name: single_entry, in: query, description: Leaves out the offsetting lines., schema: { type: boolean } }
        - { name: 'updated_at[gt]', in: query, x-name: UpdatedAfter, schema: { type: string, format: date-time }, description: Only those changed after this time. }
        - { name: 'updated_at[gte]', in: query, x-name: UpdatedAtOrAfter, schema: { type: string, format: date-time }, description: Only those changed at this time or later. }
        - { name: 'updated_at[lt]', in: query, x-name: UpdatedBefore, schema: { type: string, format: date-time }, description: Only those changed before this time. }
        - { name: 'updated_at[lte]', in: query, x-name: UpdatedAtOrBefore, schema: { type: string, format: date-time }, description: Only those changed at this time or earlier. }
        - { name: source_type, in: query, schema: { $ref: '#/components/schemas/AccountingSourceType' } }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/AccountingRecord' } }
                  total_count: { type: number, format: int32 }
                  next_cursor: { type: string }
                  has_next_page: { type: boolean }
  /v3/accounting/records/export-results:
    post:
      operationId: AccountingRecords.ReportExportResults
      summary: Tells Brex which records reached the ledger and which did not.
      x-effect: write
      x-scope: accounting.record.write
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ExportReportRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ExportReport' } } } }
components:
  schemas:
    AccountingIntegration:
      type: object
      description: A connection to an accounting system.
      required: [integration_id, vendor, vendor_account_id, status, created_at]
      properties:
        integration_id: { type: string, x-name: DeclaredId, x-internal: true }
        id: { type: string, x-name: PlainId, x-internal: true }
        vendor: { type: string, description: 'The accounting system, by the id that Brex has given it.' }
        vendor_account_id: { type: string, description: The company's account in that accounting system. }
        status: { $ref: '#/components/schemas/AccountingIntegrationStatus' }
        created_at: { type: string, format: date-time, description: When it was created. }
    AccountingIntegrationStatus:
      type: string
      description: Whether an integration is in use.
      enum: [ACTIVE, DISABLED]
    AccountingIntegrationCreateRequest:
      type: object
      description: The accounting system to connect.
      required: [vendor, vendor_account_id]
      properties:
        vendor: { type: string, description: 'The accounting system, by the id that Brex has given it.' }
        vendor_account_id: { type: string, description: The company's account in that accounting system. }
    AccountingRecord:
      type: object
      description: A journal entry for a card expense, reimbursement or bill.
      required: [id, amount, type, review_status, source_type, erp_posting_date, updated_at, version, posted_at, line_items]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this accounting record. }
        amount: { $ref: '#/components/schemas/AccountingAmount' }
        original_amount: { $ref: '#/components/schemas/AccountingAmount' }
        type: { $ref: '#/components/schemas/AccountingRecordType' }
        review_status: { $ref: '#/components/schemas/AccountingReviewStatus' }
        source_id: { type: string, description: The id of the transaction that the record was made from. }
        source_type: { $ref: '#/components/schemas/AccountingSourceType' }
        erp_posting_date:
          type: string
          format: date-time
          description: The date under which the accounting system should post it, in UTC.
        updated_at: { type: string, format: date-time, description: When it last changed. }
        version: { type: integer, description: Which revision of it this is. }
        receipts: { type: array, items: { $ref: 'common.yaml#/components/schemas/Receipt' }, description: The receipts attached to it. }
        user: { $ref: '#/components/schemas/AccountingUser' }
        vendor: { $ref: '#/components/schemas/AccountingVendor' }
        memo: { type: string, description: A note in free text. }
        posted_at: { type: string, format: date-time, description: When the transaction behind it was posted. }
        due_at: { type: string, format: date-time, description: When payment is due. Only bills have it. }
        invoice_number: { type: string, description: The number on the vendor's invoice. Only bills have it. }
        line_items: { type: array, items: { $ref: '#/components/schemas/AccountingLine' }, description: Its debit and credit lines. }
    AccountingAmount:
      type: object
      description: 'An Accounting amount: a decimal that appears to be in major units, unlike money elsewhere in Brex.'
      required: [amount, currency]
      properties:
        amount: { type: number, description: 'The amount, with its fraction.' }
        currency: { type: string, x-exact: true, description: 'The ISO 4217 code, such as `USD`.' }
    AccountingRecordType:
      type: string
      description: The event that a record books.
      enum: [
        CARD_EXPENSE_POST, CARD_EXPENSE_REPAYMENT, REIMBURSEMENT_EXPENSE_REPAYMENT, REIMBURSEMENT_EXPENSE_APPROVAL,
        REIMBURSEMENT_EXPENSE_MONEY_MOVEMENT_PAYOUT, REIMBURSEMENT_EXPENSE_MONEY_MOVEMENT_PAYIN, REIMBURSEMENT_EXPENSE_POST,
        CARD_PAYMENT, REWARD_REDEMPTION, REIMBURSEMENT_EXPENSE_MONEY_MOVEMENT_REFUND, CARD_EXPENSE_REFUND, CARD_PAYMENT_REFUND,
        REIMBURSEMENT_EXPENSE_MONEY_MOVEMENT_PAYOUT_REVERSAL, INVOICE, INVOICE_PAYMENT, BILL_EXPENSE, BILL_EXPENSE_PAYMENT,
        BILL_EXPENSE_CARD_PAYMENT, BILL_MONEY_MOVEMENT_PAYIN]
    AccountingReviewStatus:
      type: string
      description: How far a record is on its way to the ledger.
      enum: [PREPARE, REVIEW, READY_FOR_EXPORT, EXPORTED]
    AccountingSourceType:
      type: string
      description: The product that a record comes from.
      enum: [CARD, REIMBURSEMENT, BILL]
    AccountingUser:
      type: object
      description: The employee behind an accounting record.
      required: [id, first_name, last_name, email, role, status]
      properties:
        id: { type: string, x-present: true, description: The user's id. }
        first_name: { type: string, description: The given name. }
        last_name: { type: string, description: The family name. }
        email: { type: string, description: The e-mail address. }
        role: { $ref: '#/components/schemas/AccountingUserRole' }
        status: { $ref: '#/components/schemas/AccountingUserStatus' }
        manager_id: { type: string, description: The user id of this person's manager. }
        department_id: { type: string, description: The department's id. }
        department_name: { type: string, description: The name of this person's department. }
        location_id: { type: string, description: The id of the company location that it belongs to. }
        location_name: { type: string, description: The name of this person's company location. }
        title_id: { type: string, description: The id of this person's job title. }
        title_name: { type: string, description: This person's job title. }
        manager_first_name: { type: string, description: The manager's given name. }
        manager_last_name: { type: string, description: The manager's family name. }
        manager_title_id: { type: string, description: The id of the manager's job title. }
        manager_title_name: { type: string, description: The manager's job title. }
    AccountingUserRole:
      type: string
      description: A user's role, as Accounting names it.
      enum: [
        ACCOUNT_ADMIN, AP_CLERK, BOOKKEEPER, CARD_ADMIN, EMPLOYEE, EMPLOYEE_WITHOUT_CORP_CARDS, EXPENSE_ADMIN, SUPER_ADMIN,
        USER_MANAGEMENT_ADMIN]
    AccountingUserStatus:
      type: string
      description: A user's state, as Accounting names it.
      enum: [ACTIVE, ARCHIVED, DELETED, DISABLED, INACTIVE, INVITED, PENDING_ACTIVATION]
    AccountingVendor:
      type: object
      description: The payee of an accounting record.
      required: [id, name]
      properties:
        id: { type: string, x-present: true, description: The vendor's id. }
        name: { type: string, description: The vendor's name. }
        contact_name: { type: string, description: The person to speak to at the vendor. }
        email: { type: string, description: The e-mail address. }
        website: { type: string, description: The vendor's web address. }
        phone: { type: string, description: The telephone number. }
    AccountingLine:
      type: object
      description: One side of an entry. Its amount is positive, and its type gives the direction.
      required: [id, type, amount, accounting_field_values]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this accounting line. }
        type: { $ref: '#/components/schemas/AccountingLineType' }
        amount: { $ref: '#/components/schemas/AccountingAmount' }
        original_amount: { $ref: '#/components/schemas/AccountingAmount' }
        memo: { type: string, description: A note in free text. }
        accounting_field_values:
          type: array
          items: { $ref: '#/components/schemas/AccountingFieldValue' }
          description: How the line is coded, such as its ledger account or class.
    AccountingLineType:
      type: string
      description: The direction of a line.
      enum: [CREDIT, DEBIT]
    AccountingFieldValue:
      type: object
      description: A field's value on a line, under both Brex's ids and the ledger's.
      required: [brex_field_id, remote_field_id, brex_field_value_id, remote_field_value_id]
      properties:
        brex_field_id: { type: string, description: The field's id in Brex. }
        remote_field_id: { type: string, description: The field's id in the accounting system. }
        brex_field_value_id: { type: string, description: The chosen value's id in Brex. }
        remote_field_value_id: { type: string, description: The chosen value's id in the accounting system. }
    ExportReport:
      type: object
      description: Which records an export report changed.
      required: [updated_accounting_record_ids]
      properties:
        updated_accounting_record_ids:
          type: array
          items: { type: string }
          description: The ids of the records that the report changed.
    ExportReportRequest:
      type: object
      description: The outcomes of exporting records.
      required: [results]
      properties:
        results:
          type: array
          items: { $ref: '#/components/schemas/ExportResult' }
          minItems: 1
          description: How the export of each record went. At least one is needed.
    ExportSuccess:
      type: object
      description: Where an exported record can be found in the ledger.
      properties:
        reference_id: { type: string, description: The id that the accounting system gave the record. }
        deep_link_url: { type: string, description: Where the record can be seen in the accounting system. }
    ExportFailure:
      type: object
      description: Why a record was not exported.
      required: [error_message]
      properties:
        error_message: { type: string, description: 'Why the export failed, for a person to read.' }
    ExportResult:
      type: object
      description: One record's export. Set either `success` or `failure`.
      required: [accounting_record_id]
      x-one-of: [[success, failure]]
      properties:
        accounting_record_id: { type: string, description: The id of the record that this result is about. }
        success: { $ref: '#/components/schemas/ExportSuccess' }
        failure: { $ref: '#/components/schemas/ExportFailure' }
