openapi: 3.0.3
info: { title: Rillet's bank accounts and reconciliation, version: '4' }
tags:
  - { name: BankAccounts, x-service: BankAccountService, description: Accounts at banks. }
  - { name: BankTransactions, x-service: BankTransactionService, description: Lines of bank statements. }
paths:
  /bank-accounts:
    get:
      operationId: BankAccounts.List
      summary: Lists bank accounts.
      x-effect: read
      x-paging: { hook: Cursor, items: accounts, key: Id }
      parameters:
        - { name: subsidiary_id, in: query, schema: { type: string } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { accounts: { type: array, items: { $ref: '#/components/schemas/BankAccount' } } } }
    post:
      operationId: BankAccounts.Create
      summary: Creates a bank account.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BankAccountCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BankAccount' } } } }
  /bank-accounts/{id}:
    get:
      operationId: BankAccounts.Get
      summary: Gets one bank account.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BankAccount' } } } }
    delete:
      operationId: BankAccounts.Delete
      summary: Deletes a bank account.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        '204': { description: Done. }
  /bank-accounts/{id}/balance:
    get:
      operationId: BankAccounts.GetBalance
      summary: Gets the latest balance stored up to a day.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: as_of_date, in: query, required: true, x-argument: true, schema: { type: string, format: date } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BankBalance' } } } }
  /bank-transactions:
    get:
      operationId: BankTransactions.List
      summary: Lists bank transactions, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: bank_transactions, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: bank_account_id, in: query, schema: { type: string } }
        - { name: subsidiary_id, in: query, schema: { type: string } }
        - { name: date.gte, in: query, x-name: FromDate, schema: { type: string, format: date } }
        - { name: date.lte, in: query, x-name: ToDate, schema: { type: string, format: date } }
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
                  bank_transactions: { type: array, items: { $ref: '#/components/schemas/BankTransaction' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: BankTransactions.Create
      summary: Creates a bank transaction.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BankTransactionCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BankTransaction' } } } }
  /bank-transactions/{id}:
    get:
      operationId: BankTransactions.Get
      summary: Gets one bank transaction.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BankTransaction' } } } }
    put:
      operationId: BankTransactions.Update
      summary: Replaces a bank transaction. What is unset is cleared.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BankTransactionUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BankTransaction' } } } }
    delete:
      operationId: BankTransactions.Delete
      summary: Deletes a bank transaction.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        '204': { description: Done. }
  /bank-transactions/reconcile/transactions:
    post:
      operationId: BankTransactions.Match
      summary: Matches bank lines with records. Receivables and payables cannot be mixed.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BankMatchRequest' } } } }
      responses:
        '204': { description: Done. }
  /bank-transactions/reconcile/quick-entry:
    post:
      operationId: BankTransactions.MatchWithQuickEntry
      summary: Matches each bank line with a new entry.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/QuickEntryRequest' } } } }
      responses:
        '204': { description: Done. }
  /bank-transactions/reconcile/transfer:
    post:
      operationId: BankTransactions.MatchAsTransfer
      summary: Matches two bank lines as the ends of a transfer.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/TransferMatchRequest' } } } }
      responses:
        '204': { description: Done. }
components:
  schemas:
    BankAccountCreateRequest:
      type: object
      description: A new bank account.
      required: [name, currency, bank_name, subsidiary_id, account_code]
      properties:
        name: { type: string }
        currency: { type: string, description: An ISO 4217 code. }
        bank_name: { type: string }
        subsidiary_id: { type: string }
        account_code: { type: string, description: A code from the chart of accounts. }
        mask: { type: string, description: The number's last digits. }
        transactions_start_date: { type: string, format: date }
    BankAccount:
      type: object
      description: An account at a bank.
      allOf: [{ $ref: '#/components/schemas/BankAccountCreateRequest' }]
      properties:
        id: { type: string, x-present: true }
        status: { $ref: 'common.yaml#/components/schemas/ActivityStatus' }
    BankBalance:
      type: object
      description: What an account held.
      properties:
        bank_account_id: { type: string }
        as_of_date: { type: string, format: date }
        balance_date: { type: string, format: date }
        balance: { $ref: 'common.yaml#/components/schemas/RilletMoney' }
    BankTransactionUpdateRequest:
      type: object
      description: A whole bank line.
      required: [date, name, merchant, net_amount]
      properties:
        date: { type: string, format: date }
        name: { type: string }
        merchant: { type: string }
        net_amount: { allOf: [{ $ref: 'common.yaml#/components/schemas/RoundedMoney' }], description: After fees. }
        fee: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        pending: { type: boolean }
        excluded: { type: boolean }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
    BankTransactionCreateRequest:
      type: object
      description: A new bank line.
      allOf: [{ $ref: '#/components/schemas/BankTransactionUpdateRequest' }]
      required: [bank_account_id]
      properties:
        bank_account_id: { type: string }
    BankTransaction:
      type: object
      description: A line of a bank statement.
      allOf: [{ $ref: '#/components/schemas/BankTransactionCreateRequest' }]
      properties:
        id: { type: string, x-present: true }
        subsidiary_id: { type: string }
        reconciled_transactions: { type: array, items: { $ref: '#/components/schemas/BankMatch' } }
    MatchedRecordType:
      type: string
      description: What a bank line was matched with.
      enum: [BILL, CHARGE, REIMBURSEMENT, INVOICE, CREDIT_MEMO, VENDOR_CREDIT, JOURNAL_ENTRY, BANK_TRANSACTION]
    MatchedRecord:
      type: object
      description: A record that a payment settled.
      properties:
        id: { type: string, x-present: true }
        type: { $ref: '#/components/schemas/MatchedRecordType' }
    BankMatch:
      type: object
      description: A record that a bank line was matched with.
      allOf: [{ $ref: '#/components/schemas/MatchedRecord' }]
      properties:
        payment_id: { type: string }
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        paid_transaction: { $ref: '#/components/schemas/MatchedRecord' }
    BankMatchRequest:
      type: object
      description: Bank lines and the records that explain them.
      required: [transaction_ids]
      properties:
        transaction_ids: { type: array, items: { type: string } }
        bill_ids: { type: array, items: { type: string } }
        reimbursement_ids: { type: array, items: { type: string } }
        charge_ids: { type: array, items: { type: string } }
        invoice_ids: { type: array, items: { type: string } }
        credit_memo_ids: { type: array, items: { type: string } }
        journal_entry_ids: { type: array, items: { type: string } }
        vendor_credit_ids: { type: array, items: { type: string } }
        fees_account_id: { type: string }
        reconciliation_adjustment: { $ref: '#/components/schemas/MatchAdjustment' }
    TransferAdjustment:
      type: object
      description: Where a transfer's difference is booked.
      required: [account_id]
      properties:
        account_id: { type: string }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    MatchAdjustment:
      type: object
      description: Where a match's difference is booked.
      allOf: [{ $ref: '#/components/schemas/TransferAdjustment' }]
      properties:
        vendor_id: { type: string }
    TransferMatchRequest:
      type: object
      description: The two ends of a transfer.
      required: [transaction_id, destination_transaction_id]
      properties:
        transaction_id: { type: string }
        destination_transaction_id: { type: string }
        fees_account_id: { type: string }
        reconciliation_adjustment: { $ref: '#/components/schemas/TransferAdjustment' }
    QuickEntryType:
      type: string
      description: What a quick entry is for.
      enum: [VENDOR, EMPLOYEE, OTHER, FEE, ADJUSTMENT, CUSTOMER, NONE]
    QuickEntryRequest:
      type: object
      description: An entry to make for each bank line.
      required: [transaction_ids, type, account_id, name]
      properties:
        transaction_ids: { type: array, items: { type: string } }
        type: { $ref: '#/components/schemas/QuickEntryType' }
        account_id: { type: string }
        name: { type: string }
        vendor_id: { type: string }
        customer_id: { type: string }
        description: { type: string }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
        attachment_url: { type: string }
        fees_account_id: { type: string }
        line_items: { type: array, items: { $ref: '#/components/schemas/QuickEntryLine' }, description: Splits a single bank line. }
    QuickEntryLine:
      type: object
      description: A line of a split quick entry.
      required: [side, account_id, amount]
      properties:
        side: { $ref: 'common.yaml#/components/schemas/EntrySide' }
        account_id: { type: string }
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        fx_amount: { $ref: '#/components/schemas/ForeignAmount' }
        description: { type: string }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    ForeignAmount:
      type: object
      description: An amount in the bank line's own currency.
      required: [amount, rate]
      properties:
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        rate: { type: string, format: decimal, x-rounds: true }
