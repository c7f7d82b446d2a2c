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
        - { name: integration_id, in: path, required: true, schema: { type: string } }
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
        - { name: integration_id, in: path, required: true, schema: { type: string } }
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
        - { name: record_id, in: path, required: true, schema: { type: string } }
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
        - { name: 'updated_at[gt]', in: query, x-name: UpdatedAfter, schema: { type: string, format: date-time } }
        - { name: 'updated_at[gte]', in: query, x-name: UpdatedAtOrAfter, schema: { type: string, format: date-time } }
        - { name: 'updated_at[lt]', in: query, x-name: UpdatedBefore, schema: { type: string, format: date-time } }
        - { name: 'updated_at[lte]', in: query, x-name: UpdatedAtOrBefore, schema: { type: string, format: date-time } }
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
        vendor: { type: string }
        vendor_account_id: { type: string }
        status: { $ref: '#/components/schemas/AccountingIntegrationStatus' }
        created_at: { type: string, format: date-time }
    AccountingIntegrationStatus:
      type: string
      description: Whether an integration is in use.
      enum: [ACTIVE, DISABLED]
    AccountingIntegrationCreateRequest:
      type: object
      description: The accounting system to connect.
      required: [vendor, vendor_account_id]
      properties:
        vendor: { type: string }
        vendor_account_id: { type: string }
    AccountingRecord:
      type: object
      description: A journal entry for a card expense, reimbursement or bill.
      required: [id, amount, type, review_status, source_type, erp_posting_date, updated_at, version, posted_at, line_items]
      properties:
        id: { type: string, x-present: true }
        amount: { $ref: '#/components/schemas/AccountingAmount' }
        original_amount: { $ref: '#/components/schemas/AccountingAmount' }
        type: { $ref: '#/components/schemas/AccountingRecordType' }
        review_status: { $ref: '#/components/schemas/AccountingReviewStatus' }
        source_id: { type: string }
        source_type: { $ref: '#/components/schemas/AccountingSourceType' }
        erp_posting_date: { type: string, format: date-time }
        updated_at: { type: string, format: date-time }
        version: { type: integer }
        receipts: { type: array, items: { $ref: 'common.yaml#/components/schemas/Receipt' } }
        user: { $ref: '#/components/schemas/AccountingUser' }
        vendor: { $ref: '#/components/schemas/AccountingVendor' }
        memo: { type: string }
        posted_at: { type: string, format: date-time }
        due_at: { type: string, format: date-time }
        invoice_number: { type: string }
        line_items: { type: array, items: { $ref: '#/components/schemas/AccountingLine' } }
    AccountingAmount:
      type: object
      description: 'An Accounting amount: a decimal that appears to be in major units, unlike money elsewhere in Brex.'
      required: [amount, currency]
      properties:
        amount: { type: number, description: 'The amount, with its fraction.' }
        currency: { type: string, x-exact: true }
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
        id: { type: string, x-present: true }
        first_name: { type: string }
        last_name: { type: string }
        email: { type: string }
        role: { $ref: '#/components/schemas/AccountingUserRole' }
        status: { $ref: '#/components/schemas/AccountingUserStatus' }
        manager_id: { type: string }
        department_id: { type: string }
        department_name: { type: string }
        location_id: { type: string }
        location_name: { type: string }
        title_id: { type: string }
        title_name: { type: string }
        manager_first_name: { type: string }
        manager_last_name: { type: string }
        manager_title_id: { type: string }
        manager_title_name: { type: string }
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
        id: { type: string, x-present: true }
        name: { type: string }
        contact_name: { type: string }
        email: { type: string }
        website: { type: string }
        phone: { type: string }
    AccountingLine:
      type: object
      description: One side of an entry. Its amount is positive, and its type gives the direction.
      required: [id, type, amount, accounting_field_values]
      properties:
        id: { type: string, x-present: true }
        type: { $ref: '#/components/schemas/AccountingLineType' }
        amount: { $ref: '#/components/schemas/AccountingAmount' }
        original_amount: { $ref: '#/components/schemas/AccountingAmount' }
        memo: { type: string }
        accounting_field_values: { type: array, items: { $ref: '#/components/schemas/AccountingFieldValue' } }
    AccountingLineType:
      type: string
      description: The direction of a line.
      enum: [CREDIT, DEBIT]
    AccountingFieldValue:
      type: object
      description: A field's value on a line, under both Brex's ids and the ledger's.
      required: [brex_field_id, remote_field_id, brex_field_value_id, remote_field_value_id]
      properties:
        brex_field_id: { type: string }
        remote_field_id: { type: string }
        brex_field_value_id: { type: string }
        remote_field_value_id: { type: string }
    ExportReport:
      type: object
      description: Which records an export report changed.
      required: [updated_accounting_record_ids]
      properties:
        updated_accounting_record_ids: { type: array, items: { type: string } }
    ExportReportRequest:
      type: object
      description: The outcomes of exporting records.
      required: [results]
      properties:
        results: { type: array, items: { $ref: '#/components/schemas/ExportResult' }, minItems: 1 }
    ExportSuccess:
      type: object
      description: Where an exported record can be found in the ledger.
      properties:
        reference_id: { type: string }
        deep_link_url: { type: string }
    ExportFailure:
      type: object
      description: Why a record was not exported.
      required: [error_message]
      properties:
        error_message: { type: string }
    ExportResult:
      type: object
      description: One record's export. Set either `success` or `failure`.
      required: [accounting_record_id]
      x-one-of: [[success, failure]]
      properties:
        accounting_record_id: { type: string }
        success: { $ref: '#/components/schemas/ExportSuccess' }
        failure: { $ref: '#/components/schemas/ExportFailure' }
