openapi: 3.0.3
info: { title: Brex Transactions, version: '2026-07' }
tags:
  - { name: Accounts, x-service: AccountService, description: Card and cash accounts. }
  - { name: Statements, x-service: StatementService, description: Account statements. }
  - { name: Transactions, x-service: TransactionService, description: Settled card and cash transactions. }
paths:
  /v2/accounts/card:
    get:
      operationId: Accounts.ListCard
      summary: Gets all card accounts.
      x-effect: read
      x-scope: accounts.card.readonly
      x-paging: { hook: Whole }
      responses:
        '200':
          description: A page.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/CardAccount' } } } }
  /v2/accounts/card/primary/statements:
    get:
      operationId: Statements.ListCard
      summary: Lists the primary card account's statements.
      x-effect: read
      x-scope: statements.card.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Statement' } }
                  next_cursor: { type: string }
  /v2/accounts/cash:
    get:
      operationId: Accounts.ListCash
      summary: Lists cash accounts.
      x-effect: read
      x-scope: accounts.cash.readonly
      x-paging: { hook: Whole, items: items }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/CashAccount' } }
                  next_cursor: { type: string }
  /v2/accounts/cash/primary:
    get:
      operationId: Accounts.GetPrimaryCash
      summary: Gets the primary cash account.
      x-effect: read
      x-scope: accounts.cash.readonly
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CashAccount' } } } }
  /v2/accounts/cash/{id}:
    get:
      operationId: Accounts.GetCash
      summary: Gets one cash account. A card account's id is answered with 403.
      x-effect: read
      x-scope: accounts.cash.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CashAccount' } } } }
  /v2/accounts/cash/{id}/statements:
    get:
      operationId: Statements.ListCash
      summary: Lists a cash account's statements.
      x-effect: read
      x-scope: statements.cash.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Statement' } }
                  next_cursor: { type: string }
  /v2/transactions/card/primary:
    get:
      operationId: Transactions.ListCard
      summary: Lists settled card transactions.
      x-effect: read
      x-scope: transactions.card.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
        - { name: user_ids, in: query, x-filter: true, schema: { type: array, items: { type: string } }, description: Only those of these users. }
        - name: posted_at_start
          in: query
          description: Only those posted from this time on.
          schema: { $ref: 'common.yaml#/components/schemas/BareTime' }
        - name: expand[]
          in: query
          description: The related objects to include.
          x-filter: false
          schema: { type: array, items: { $ref: '#/components/schemas/CardTransactionExpansion' } }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/CardTransaction' } }
                  next_cursor: { type: string }
  /v2/transactions/cash/{id}:
    get:
      operationId: Transactions.ListCash
      summary: Lists a cash account's settled transactions.
      x-effect: read
      x-scope: transactions.cash.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
        - name: posted_at_start
          in: query
          description: Only those posted from this time on.
          schema: { $ref: 'common.yaml#/components/schemas/BareTime' }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/CashTransaction' } }
                  next_cursor: { type: string }
components:
  schemas:
    CardAccount:
      type: object
      description: The account that cards charge.
      required: [id, current_statement_period]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this card account. }
        status: { $ref: '#/components/schemas/AccountStatus' }
        current_balance: { $ref: 'common.yaml#/components/schemas/BrexMoney', description: 'The balance now, in minor units.' }
        available_balance: { $ref: 'common.yaml#/components/schemas/BrexMoney', description: 'What can still be spent, in minor units.' }
        account_limit: { $ref: 'common.yaml#/components/schemas/BrexMoney', description: 'The credit limit, in minor units.' }
        current_statement_period: { $ref: '#/components/schemas/StatementPeriod' }
    AccountStatus:
      type: string
      description: An account's state.
      enum: [ACTIVE]
    StatementPeriod:
      type: object
      description: A period that includes its start date and excludes its end date, at midnight UTC.
      required: [start_date, end_date]
      properties:
        start_date: { type: string, format: date, description: 'The first day that the statement covers, from midnight UTC.' }
        end_date: { type: string, format: date, description: The day after the last that the statement covers. }
    Statement:
      type: object
      description: An account's balances at both ends of a period.
      required: [id, period]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this statement. }
        start_balance:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The balance when the period began, in minor units.
        end_balance:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The balance when the period ended, in minor units.
        period: { $ref: '#/components/schemas/StatementPeriod' }
    CashAccount:
      type: object
      description: A Brex business account.
      required: [id, name, current_balance, available_balance, account_number, routing_number, primary]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this cash account. }
        name: { type: string, description: The name of the cash account. }
        status: { $ref: '#/components/schemas/AccountStatus' }
        current_balance: { $ref: 'common.yaml#/components/schemas/BrexMoney', description: 'The balance now, in minor units.' }
        available_balance: { $ref: 'common.yaml#/components/schemas/BrexMoney', description: 'What can still be spent, in minor units.' }
        account_number: { type: string, x-secret: true, description: The number of the bank account. }
        routing_number: { type: string, description: The routing number of the account's bank. }
        primary: { type: boolean, description: Whether it is the company's main account. Exactly one is. }
    CardTransaction:
      type: object
      description: A settled movement on the card account.
      required: [id, description, amount, initiated_at_date, posted_at_date]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this card transaction. }
        card_id: { type: string, description: Null for rewards and collections. }
        description: { type: string, description: The text that describes the payment. }
        amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The settled amount, in minor units. Brex does not document its sign.
        initiated_at_date: { type: string, format: date, description: The day on which the payment was started. }
        posted_at_date: { type: string, format: date, description: The day on which the payment was posted. }
        type: { $ref: '#/components/schemas/CardTransactionType' }
        merchant: { $ref: 'common.yaml#/components/schemas/Merchant' }
        card_metadata:
          type: object
          additionalProperties: { type: string }
          description: Your own keys and values on the card that was used.
        expense_id: { type: string, description: Present only when expanded. }
        card_transaction_operation_reference_id:
          type: string
          description: Brex's reference for the card operation. Rewards, collections and pay-later fees have none.
    CardTransactionType:
      type: string
      description: A kind of card transaction.
      enum: [PURCHASE, REFUND, CHARGEBACK, REWARDS_CREDIT, COLLECTION, BNPL_FEE]
    CardTransactionExpansion:
      type: string
      description: What a card transaction can include. Its merchant comes unasked.
      enum: [expense_id]
    CashTransaction:
      type: object
      description: A settled movement on a cash account.
      required: [id, description, initiated_at_date, posted_at_date]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this cash transaction. }
        description: { type: string, description: The text that describes the payment. }
        amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The settled amount, in minor units. Brex does not document its sign.
        initiated_at_date: { type: string, format: date, description: The day on which the payment was started. }
        posted_at_date: { type: string, format: date, description: The day on which the payment was posted. }
        type: { $ref: '#/components/schemas/CashTransactionType' }
        transfer_id: { type: string, description: The id by which the transfer can be read. }
    CashTransactionType:
      type: string
      description: A kind of cash transaction.
      enum: [
        PAYMENT, DIVIDEND, FEE, ADJUSTMENT, INTEREST, CARD_COLLECTION, REWARDS_REDEMPTION, RECEIVABLES_OFFERS_ADVANCE, FBO_TRANSFER,
        RECEIVABLES_OFFERS_REPAYMENT, RECEIVABLES_OFFERS_COLLECTION, BREX_OPERATIONAL_TRANSFER, INTRA_CUSTOMER_ACCOUNT_BOOK_TRANSFER,
        BOOK_TRANSFER, CRYPTO_BRIDGE, STABLECOIN, TRANSACTION_FEES_COLLECTION, PAYBACK]
