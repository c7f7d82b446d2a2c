openapi: 3.0.3
info: { title: ABC Supply Account, version: '2026-12' }
tags:
  - { name: Accounts, x-service: AccountService, description: 'Sold-To, Bill-To and Ship-To accounts.' }
paths:
  /api/account/v1/search/accounts:
    post:
      operationId: Accounts.Search
      summary: Finds accounts.
      x-effect: read
      x-scope: account.read
      x-internal: true
      x-paging: { hook: Accounts, items: shipTos, optional: true, max: 100 }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/AccountSearchRequest' } } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  soldTos: { type: array, items: { $ref: '#/components/schemas/Account' } }
                  billTos: { type: array, items: { $ref: '#/components/schemas/Account' } }
                  shipTos: { type: array, items: { $ref: '#/components/schemas/Account' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageTotals' }
  /api/account/v1/soldtos/{soldToNumber}:
    get:
      operationId: Accounts.GetSoldTo
      summary: Gets a company.
      x-effect: read
      x-scope: account.read
      x-unwrap: soldTo
      x-decode: 'reply.ReadJson(GetSoldToReply) with { Type = AccountType.SoldTo }'
      parameters:
        - { name: soldToNumber, in: path, required: true, schema: { type: string }, description: The Sold-To account's number. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  soldTo: { $ref: '#/components/schemas/Account' }
  /api/account/v1/billtos/{billToNumber}:
    get:
      operationId: Accounts.GetBillTo
      summary: Gets a payer.
      x-effect: read
      x-scope: account.read
      x-unwrap: billTo
      x-decode: 'reply.ReadJson(GetBillToReply) with { Type = AccountType.BillTo }'
      parameters:
        - { name: billToNumber, in: path, required: true, schema: { type: string }, description: The Bill-To account's number. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  billTo: { $ref: '#/components/schemas/Account' }
  /api/account/v1/shiptos/{shipToNumber}:
    get:
      operationId: Accounts.GetShipTo
      summary: Gets a job account.
      x-effect: read
      x-scope: account.read
      x-unwrap: shipTo
      x-decode: 'reply.ReadJson(GetShipToReply) with { Type = AccountType.ShipTo }'
      parameters:
        - { name: shipToNumber, in: path, required: true, schema: { type: string }, description: The Ship-To account's number. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  shipTo: { $ref: '#/components/schemas/Account' }
  /api/account/v1/shiptos/{shipToNumber}/contacts:
    get:
      operationId: Accounts.ListContacts
      summary: Lists the contacts of a Ship-To. ABC refuses this for one that it cannot sell to.
      x-effect: read
      x-scope: account.read
      x-paging: { hook: Whole }
      parameters:
        - { name: shipToNumber, in: path, required: true, schema: { type: string }, description: The Ship-To account's number. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Contact' } } } }
components:
  schemas:
    AccountSearchRequest:
      type: object
      description: An account search.
      required: [filters]
      properties:
        filters: { type: array, items: { $ref: 'common.yaml#/components/schemas/SearchFilter' }, description: 'At most two, with one value each.' }
        pagination: { allOf: [{ $ref: 'common.yaml#/components/schemas/PageRequest' }], x-skip: true }
    AccountType:
      type: string
      description: 'The three levels of account: the company, its payers, and their jobs.'
      x-ignore-case: true
      enum: [Sold-To, Bill-To, Ship-To]
      x-names:
        Sold-To: SoldTo
        Bill-To: BillTo
        Ship-To: ShipTo
    Account:
      type: object
      description: 'A Sold-To, Bill-To or Ship-To.'
      properties:
        number: { type: string, x-present: true, description: 'The number that the API takes, which may differ from the one printed on invoices.' }
        name: { type: string, description: The name on the account. }
        status: { $ref: 'common.yaml#/components/schemas/ActivityStatus' }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
        branches: { type: array, items: { $ref: '#/components/schemas/AccountBranch' }, description: The branches that serve it. }
        billingInstructions: { type: array, items: { $ref: '#/components/schemas/BillingInstruction' }, description: On a Bill-To. }
        billTo: { allOf: [{ $ref: '#/components/schemas/AccountReference' }], description: The payer of a Ship-To. }
        soldTo: { allOf: [{ $ref: '#/components/schemas/AccountReference' }], description: The company above it. }
        contacts: { allOf: [{ $ref: '#/components/schemas/AccountContactLinks' }], x-name: ContactLinks, description: 'Use `ListContactsAsync` for the contacts themselves.' }
    AccountContactLinks:
      type: object
      description: Where ABC says the contacts are.
      properties:
        links: { $ref: 'common.yaml#/components/schemas/Links' }
    AccountReference:
      type: object
      description: An account that another record names.
      properties:
        number: { type: string, x-present: true, description: "The account's number, with any suffix." }
        name: { type: string, description: The name on the account. }
        status: { $ref: 'common.yaml#/components/schemas/ActivityStatus' }
        links: { $ref: 'common.yaml#/components/schemas/Links' }
    AccountBranch:
      type: object
      description: A branch that serves an account.
      properties:
        number: { type: string, x-present: true, description: With any leading zeros. }
        name: { type: string, description: The branch's name. }
        storefront: { type: string, description: '`abc` for ABC Supply itself, in either case.' }
        status: { type: string, description: "Whether the branch is active, in ABC's own word." }
        type: { type: string, description: 'How the branch relates to the account, such as `PRIMARY` or `APPROVED`.' }
        links: { $ref: 'common.yaml#/components/schemas/Links' }
        homeBranch: { type: boolean, x-name: IsHomeBranch, description: Whether it is the account's usual branch. }
    BillingInstruction:
      type: object
      description: How an account is to be billed.
      properties:
        code: { type: string, description: ABC's short code for it. }
        description: { type: string, description: The instruction in words. }
    Contact:
      type: object
      description: A person at an account.
      properties:
        id: { type: integer, description: ABC's id for the person. }
        firstName: { type: string, description: The given name. }
        lastName: { type: string, description: The family name. }
        functionCode: { $ref: 'common.yaml#/components/schemas/ContactFunction' }
        functionDescription: { type: string, description: "The person's role for the account, in words." }
        phone: { type: array, items: { $ref: 'common.yaml#/components/schemas/Phone' }, x-name: UnderPhone, x-internal: true, x-one-or-many: true }
        phones: { type: array, items: { $ref: 'common.yaml#/components/schemas/Phone' }, x-name: UnderPhones, x-internal: true, x-one-or-many: true }
        emails:
          type: array
          items: { $ref: '#/components/schemas/ContactEmail' }
          x-one-or-many: true
          description: The e-mail addresses.
    ContactEmail:
      type: object
      description: An e-mail address.
      properties:
        email: { type: string, description: The e-mail address. }
        type: { type: string, description: What kind of address it is. }
