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
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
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
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BankAccount' } } } }
    delete:
      operationId: BankAccounts.Delete
      summary: Deletes a bank account.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /bank-accounts/{id}/balance:
    get:
      operationId: BankAccounts.GetBalance
      summary: Gets the latest balance stored up to a day.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: as_of_date, in: query, required: true, x-argument: true, schema: { type: string, format: date }, description: The day whose balances are wanted. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BankBalance' } } } }
  /bank-transactions:
    get:
      operationId: BankTransactions.List
      summary: Lists bank transactions, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: bank_transactions, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: bank_account_id, in: query, schema: { type: string }, description: The bank account's id. }
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: date.gte, in: query, x-name: FromDate, schema: { type: string, format: date }, description: Only those dated on this day or later. }
        - { name: date.lte, in: query, x-name: ToDate, schema: { type: string, format: date }, description: Only those dated on this day or earlier. }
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
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BankTransaction' } } } }
    put:
      operationId: BankTransactions.Update
      summary: Replaces a bank transaction. What is unset is cleared.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BankTransactionUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BankTransaction' } } } }
    delete:
      operationId: BankTransactions.Delete
      summary: Deletes a bank transaction.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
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
        name: { type: string, description: The name of the bank account. }
        currency: { type: string, description: An ISO 4217 code. }
        bank_name: { type: string, description: The bank that holds the account. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        account_code: { type: string, description: A code from the chart of accounts. }
        mask: { type: string, description: The number's last digits. }
        transactions_start_date:
          type: string
          format: date
          description: The first day whose bank lines Rillet follows. Left out, it is the day that the account is created.
    BankAccount:
      type: object
      description: An account at a bank.
      allOf: [{ $ref: '#/components/schemas/BankAccountCreateRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this bank account. }
        status: { $ref: 'common.yaml#/components/schemas/ActivityStatus' }
    BankBalance:
      type: object
      description: What an account held.
      properties:
        bank_account_id: { type: string, description: The bank account's id. }
        as_of_date: { type: string, format: date, description: The day that was asked about. }
        balance_date:
          type: string
          format: date
          description: The day to which the balance belongs, which need not be the day asked about.
        balance: { $ref: 'common.yaml#/components/schemas/RilletMoney', description: The money in the account on the balance date. }
    BankTransactionUpdateRequest:
      type: object
      description: A whole bank line.
      required: [date, name, merchant, net_amount]
      properties:
        date: { type: string, format: date, description: The day of the bank line. }
        name: { type: string, description: The text of the bank line. }
        merchant: { type: string, description: Who paid or was paid. }
        net_amount: { allOf: [{ $ref: 'common.yaml#/components/schemas/RoundedMoney' }], description: After fees. }
        fee:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The fee that goes with the bank line, apart from its net amount.
        pending: { type: boolean, description: Whether the bank has yet to settle it. }
        excluded: { type: boolean, description: Whether reconciliation leaves it out. }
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
        bank_account_id: { type: string, description: The bank account's id. }
    BankTransaction:
      type: object
      description: A line of a bank statement.
      allOf: [{ $ref: '#/components/schemas/BankTransactionCreateRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this bank transaction. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        reconciled_transactions:
          type: array
          items: { $ref: '#/components/schemas/BankMatch' }
          description: The records that this bank line has been matched with.
    MatchedRecordType:
      type: string
      description: What a bank line was matched with.
      enum: [BILL, CHARGE, REIMBURSEMENT, INVOICE, CREDIT_MEMO, VENDOR_CREDIT, JOURNAL_ENTRY, BANK_TRANSACTION]
    MatchedRecord:
      type: object
      description: A record that a payment settled.
      properties:
        id: { type: string, x-present: true, description: The id of the record that was matched. }
        type: { $ref: '#/components/schemas/MatchedRecordType' }
    BankMatch:
      type: object
      description: A record that a bank line was matched with.
      allOf: [{ $ref: '#/components/schemas/MatchedRecord' }]
      properties:
        payment_id: { type: string, description: 'The id of the payment behind the match, where there is one.' }
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The amount that was matched with this record. }
        paid_transaction: { $ref: '#/components/schemas/MatchedRecord' }
    BankMatchRequest:
      type: object
      description: Bank lines and the records that explain them.
      required: [transaction_ids]
      properties:
        transaction_ids: { type: array, items: { type: string }, description: The ids of the bank lines to reconcile. }
        bill_ids:
          type: array
          items: { type: string }
          description: The ids of the bills to match. Payables cannot be mixed with receivables.
        reimbursement_ids: { type: array, items: { type: string }, description: The ids of the reimbursements to match. }
        charge_ids: { type: array, items: { type: string }, description: The ids of the charges to match. }
        invoice_ids:
          type: array
          items: { type: string }
          description: The ids of the invoices to match. Receivables cannot be mixed with payables.
        credit_memo_ids: { type: array, items: { type: string }, description: The ids of the credit memos to match. }
        journal_entry_ids: { type: array, items: { type: string }, description: The ids of the journal entries to match. }
        vendor_credit_ids: { type: array, items: { type: string }, description: The ids of the vendor credits to match. }
        fees_account_id: { type: string, description: 'The id, not the code, of the ledger account that takes the fees.' }
        reconciliation_adjustment: { $ref: '#/components/schemas/MatchAdjustment' }
    TransferAdjustment:
      type: object
      description: Where a transfer's difference is booked.
      required: [account_id]
      properties:
        account_id: { type: string, description: 'The id, not the code, of the ledger account that takes the difference.' }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    MatchAdjustment:
      type: object
      description: Where a match's difference is booked.
      allOf: [{ $ref: '#/components/schemas/TransferAdjustment' }]
      properties:
        vendor_id: { type: string, description: The vendor's id. }
    TransferMatchRequest:
      type: object
      description: The two ends of a transfer.
      required: [transaction_id, destination_transaction_id]
      properties:
        transaction_id: { type: string, description: The id of the bank line on the sending side. }
        destination_transaction_id: { type: string, description: The id of the bank line on the receiving side. }
        fees_account_id: { type: string, description: 'The id, not the code, of the ledger account that takes the fees.' }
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
        transaction_ids: { type: array, items: { type: string }, description: The ids of the bank lines to reconcile. }
        type: { $ref: '#/components/schemas/QuickEntryType' }
        account_id: { type: string, description: 'The id, not the code, of the ledger account to post to.' }
        name: { type: string, description: The name of the entry to post. }
        vendor_id: { type: string, description: The vendor's id. }
        customer_id: { type: string, description: The customer's id. }
        description: { type: string, description: What the entry is for. }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
        attachment_url: { type: string, description: The web address of a supporting document. }
        fees_account_id: { type: string, description: 'The id, not the code, of the ledger account that takes the fees.' }
        line_items: { type: array, items: { $ref: '#/components/schemas/QuickEntryLine' }, description: Splits a single bank line. }
    QuickEntryLine:
      type: object
      description: A line of a split quick entry.
      required: [side, account_id, amount]
      properties:
        side: { $ref: 'common.yaml#/components/schemas/EntrySide' }
        account_id: { type: string, description: 'The id, not the code, of the ledger account to post to.' }
        amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: What the line posts, in the currency's own decimals. Its side makes it a debit or a credit.
        fx_amount: { $ref: '#/components/schemas/ForeignAmount' }
        description: { type: string, description: The text of the line. }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    ForeignAmount:
      type: object
      description: An amount in the bank line's own currency.
      required: [amount, rate]
      properties:
        amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The amount before conversion, in the currency's own decimals.
        rate: { type: string, format: decimal, x-rounds: true, description: The exchange rate at which it is converted. }
