openapi: 3.0.3
info: { title: Brex Payments, version: '2026-07' }
tags:
  - { name: Transfers, x-service: TransferService, description: Payments out of and into cash accounts. }
  - { name: LinkedAccounts, x-service: LinkedAccountService, description: Outside bank accounts. }
  - { name: Vendors, x-service: VendorService, description: Those whom the company pays. }
paths:
  /v1/incoming_transfers:
    post:
      operationId: Transfers.CreateIncoming
      summary: Pulls US dollars from a linked bank account into a cash account.
      x-effect: repeatable-write
      x-quota: daily
      x-prepare: CheckCurrency(request.Amount)
      x-idempotency: true
      x-scope: incoming_transfers
      x-decode: Accepted(reply.ReadJson(CreateIncomingReply), options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/IncomingTransferCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Transfer' } } } }
  /v1/linked_accounts:
    get:
      operationId: LinkedAccounts.List
      summary: Lists the outside bank accounts that are linked to Brex.
      x-effect: read
      x-scope: linked_accounts.readonly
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
                  items: { type: array, items: { $ref: '#/components/schemas/LinkedAccount' } }
                  next_cursor: { type: string }
  /v1/transfers:
    get:
      operationId: Transfers.List
      summary: Lists transfers.
      x-effect: read
      x-scope: transfers.readonly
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
                  items: { type: array, items: { $ref: '#/components/schemas/Transfer' } }
                  next_cursor: { type: string }
    post:
      operationId: Transfers.Create
      summary: Sends US dollars from a cash account.
      x-effect: repeatable-write
      x-quota: daily
      x-prepare: CheckAmount(request.Amount)
      x-idempotency: true
      x-scope: transfers
      x-decode: Accepted(reply.ReadJson(CreateReply), options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/TransferCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Transfer' } } } }
  /v1/transfers/{id}:
    get:
      operationId: Transfers.Get
      summary: Gets one transfer.
      x-effect: read
      x-scope: transfers.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Transfer' } } } }
  /v1/vendors:
    get:
      operationId: Vendors.List
      summary: Lists vendors.
      x-effect: read
      x-scope: vendors.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
        - { name: name, in: query, description: Only those with this name., schema: { type: string } }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Vendor' } }
                  next_cursor: { type: string }
    post:
      operationId: Vendors.Create
      summary: Creates a vendor.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: vendors
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/VendorCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Vendor' } } } }
  /v1/vendors/{id}:
    get:
      operationId: Vendors.Get
      summary: Gets one vendor.
      x-effect: read
      x-scope: vendors.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Vendor' } } } }
    put:
      operationId: Vendors.Update
      summary: Changes a vendor.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: vendors
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/VendorUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Vendor' } } } }
    delete:
      operationId: Vendors.Delete
      summary: Deletes a vendor.
      x-effect: write
      x-scope: vendors
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: Done. }
components:
  schemas:
    Transfer:
      type: object
      description: Money sent (a positive amount) or received (a negative one).
      required: [id, payment_type, amount, originating_account, status]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this transfer. }
        counterparty: { $ref: '#/components/schemas/Counterparty' }
        description: { type: string, description: 'What it is for, in free text.' }
        payment_type: { $ref: '#/components/schemas/TransferPaymentType' }
        amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: 'The money moved, in minor units: positive if it goes out, negative if it comes in.'
        process_date: { type: string, format: date, description: The day on which Brex processes it. }
        originating_account: { $ref: '#/components/schemas/OriginatingAccount' }
        status: { $ref: '#/components/schemas/TransferStatus', x-exact: true }
        cancellation_reason: { $ref: '#/components/schemas/TransferCancellationReason' }
        estimated_delivery_date: { type: string, format: date, description: The day on which the money should arrive. }
        creator_user_id: { type: string, description: The id of the user who created it. }
        created_at: { type: string, format: date, description: 'A day, despite the name.' }
        display_name: { type: string, description: The name that people see. }
        external_memo: { type: string, description: The note that the recipient sees. }
        is_ppro_enabled:
          type: boolean
          description: Whether Brex covers other banks' fees on an international wire, and bills for that.
    Counterparty:
      type: object
      description: The other side of a transfer.
      properties:
        type: { type: string, description: Which kind this is. }
      discriminator:
        propertyName: type
        mapping:
          BANK_ACCOUNT: '#/components/schemas/BankCounterparty'
          BOOK_TRANSFER: '#/components/schemas/BookTransferCounterparty'
          VENDOR: '#/components/schemas/VendorCounterparty'
    BankCounterparty:
      type: object
      description: An outside bank account.
      properties:
        routing_number: { type: string, description: "The bank's routing number, or its SWIFT code abroad." }
        account_number: { type: string, x-secret: true, description: 'The number of the bank account, or its IBAN abroad.' }
        description: { type: string, description: The text that describes the payment. }
        beneficiary_bank: { $ref: '#/components/schemas/BeneficiaryBank' }
        fed_reference_number: { type: string, description: "The Federal Reserve's reference, on a wire that came in." }
        external_memo: { type: string, description: The note that the sender wrote. }
    BeneficiaryBank:
      type: object
      description: The bank that receives a transfer.
      properties:
        name: { type: string, description: The name of the beneficiary bank. }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
    BookTransferCounterparty:
      type: object
      description: Another Brex cash account.
      required: [deposit_account_id]
      properties:
        deposit_account_id: { type: string, description: The id of the Brex account on the other side. }
    VendorCounterparty:
      type: object
      description: A vendor and the account that was paid.
      required: [payment_instrument_id, id]
      properties:
        payment_instrument_id: { type: string, x-present: true, description: The id by which a transfer names this payment account. }
        id: { type: string, x-present: true, description: The id of the vendor that is paid. }
        routing_number: { type: string, description: "The bank's routing number, or its SWIFT code abroad." }
        account_number: { type: string, x-secret: true, description: 'The number of the bank account, or its IBAN abroad.' }
    TransferPaymentType:
      type: string
      description: The rail that a transfer takes.
      enum: [ACH, DOMESTIC_WIRE, CHEQUE, INTERNATIONAL_WIRE, BOOK_TRANSFER, STABLECOIN]
    OriginatingAccount:
      type: object
      description: The account that paid.
      properties:
        type: { type: string, description: Which kind this is. }
      discriminator:
        propertyName: type
        mapping:
          BREX_CASH: '#/components/schemas/CashOriginatingAccount'
    CashOriginatingAccount:
      type: object
      description: The cash account that paid.
      required: [id]
      properties:
        id: { type: string, x-present: true, description: The id of the Brex cash account that the money leaves. }
    TransferStatus:
      type: string
      description: How far a transfer has come.
      enum: [PROCESSING, SCHEDULED, PENDING_APPROVAL, FAILED, PROCESSED]
    TransferCancellationReason:
      type: string
      description: Why a transfer did not go.
      enum: [USER_CANCELLED, INSUFFICIENT_FUNDS, APPROVAL_DENIED, BLOCKED_BY_POSITIVE_PAY]
    IncomingTransferCreateRequest:
      type: object
      description: Money to pull in.
      required: [counterparty, receiving_account, amount, description]
      properties:
        counterparty: { $ref: '#/components/schemas/IncomingTransferSource' }
        receiving_account: { $ref: '#/components/schemas/ReceivingAccount' }
        amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: 'The money to bring in, in minor units: 700 is 7.00 USD.'
        description: { type: string, description: 'What it is for, in free text.' }
    IncomingTransferSource:
      type: object
      description: Where to pull money from.
      properties:
        type: { type: string, description: Which kind this is. }
      discriminator:
        propertyName: type
        mapping:
          BANK: '#/components/schemas/BankTransferSource'
    BankTransferSource:
      type: object
      description: The linked account to pull from.
      required: [id]
      properties:
        id: { type: string, x-present: true, description: The id of the linked bank account that the money leaves. }
    ReceivingAccount:
      type: object
      description: The account to pay into.
      properties:
        type: { type: string, description: Which kind this is. }
      discriminator:
        propertyName: type
        mapping:
          BREX_CASH: '#/components/schemas/CashReceivingAccount'
    CashReceivingAccount:
      type: object
      description: The cash account to pay into.
      required: [id]
      properties:
        id: { type: string, x-present: true, description: The id of the Brex cash account that the money enters. }
    LinkedAccount:
      type: object
      description: An outside bank account that can fund a cash account.
      required: [id, bank_details, last_four]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this linked account. }
        bank_details: { $ref: '#/components/schemas/LinkedBank' }
        brex_account_id: { type: string, description: The id of the Brex business account that it is linked to. }
        last_four: { type: string, description: The final four digits of its number. }
        available_balance: { $ref: '#/components/schemas/LinkedAccountBalance' }
        current_balance: { $ref: '#/components/schemas/LinkedAccountBalance' }
    LinkedBank:
      type: object
      description: A linked account's bank and type.
      required: [name, type]
      properties:
        name: { type: string, description: The name of the linked bank. }
        type: { $ref: '#/components/schemas/BankAccountType' }
    BankAccountType:
      type: string
      description: Checking or savings.
      enum: [CHECKING, SAVING]
    LinkedAccountBalance:
      type: object
      description: A linked account's balance on a day.
      required: [amount, as_of_date]
      properties:
        amount: { $ref: 'common.yaml#/components/schemas/BrexMoney', description: 'The money in the account, in minor units.' }
        as_of_date: { type: string, format: date, description: The day to which the balance belongs. }
    TransferCreateRequest:
      type: object
      description: Money to send.
      required: [counterparty, amount, description, external_memo, originating_account]
      properties:
        counterparty: { $ref: '#/components/schemas/TransferDestination' }
        amount: { allOf: [{ $ref: 'common.yaml#/components/schemas/BrexMoney' }], description: 'Positive, and in US dollars.' }
        description: { type: string, description: A note that stays inside the company. }
        external_memo: { type: string, maxLength: 90, description: 'What the payee sees: at most 90 characters, or 40 on a cheque.' }
        originating_account: { $ref: '#/components/schemas/TransferSource' }
        approval_type: { $ref: '#/components/schemas/TransferApprovalType' }
        is_ppro_enabled:
          type: boolean
          description: Whether Brex covers other banks' fees on an international wire, and bills for that.
    TransferDestination:
      type: object
      description: Whom to pay.
      properties:
        type: { type: string, description: Which kind this is. }
      discriminator:
        propertyName: type
        mapping:
          BOOK_TRANSFER: '#/components/schemas/BookTransferDestination'
          VENDOR: '#/components/schemas/VendorDestination'
    BookTransferDestination:
      type: object
      description: Another Brex cash account to pay.
      required: [recipient]
      properties:
        recipient: { $ref: '#/components/schemas/BookTransferRecipient' }
    BookTransferRecipient:
      type: object
      description: The Brex account that a book transfer goes to.
      required: [type, id]
      properties:
        type: { $ref: '#/components/schemas/BookTransferRecipientType' }
        id: { type: string, x-present: true, description: The id of the Brex cash account that the money enters. }
    BookTransferRecipientType:
      type: string
      description: Which kind of id names a book transfer's recipient.
      enum: [ACCOUNT_ID, PAYMENT_INSTRUMENT_ID]
    VendorDestination:
      type: object
      description: A vendor's payment account to pay.
      required: [payment_instrument_id]
      properties:
        payment_instrument_id: { type: string, x-present: true, description: The id by which a transfer names this payment account. }
    TransferSource:
      type: object
      description: The account to pay from.
      properties:
        type: { type: string, description: Which kind this is. }
      discriminator:
        propertyName: type
        mapping:
          BREX_CASH: '#/components/schemas/CashAccountSource'
    CashAccountSource:
      type: object
      description: The cash account to pay from.
      required: [id]
      properties:
        id: { type: string, x-present: true, description: The id of the Brex cash account that the money leaves. }
    TransferApprovalType:
      type: string
      description: Asks that a person approve a transfer in Brex.
      enum: [MANUAL]
    Vendor:
      type: object
      description: Someone the company pays.
      required: [id]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this vendor. }
        company_name: { type: string, description: "The vendor's name, which no other vendor may have." }
        email: { type: string, description: The e-mail address. }
        phone: { type: string, description: The telephone number. }
        payment_accounts:
          type: array
          items: { $ref: '#/components/schemas/PaymentAccount' }
          description: The ways in which the vendor can be paid.
    PaymentAccount:
      type: object
      description: One of a vendor's payment accounts.
      required: [details]
      properties:
        details: { $ref: '#/components/schemas/PaymentDetails' }
    PaymentDetails:
      type: object
      description: A saved way to pay a vendor.
      properties:
        type: { type: string, description: Which kind this is. }
        payment_instrument_id: { type: string, x-present: true, description: The id by which a transfer names this payment account. }
      discriminator:
        propertyName: type
        mapping:
          DOMESTIC_WIRE: '#/components/schemas/DomesticWireDetails'
          ACH: '#/components/schemas/AchDetails'
          CHEQUE: '#/components/schemas/ChequeDetails'
          INTERNATIONAL_WIRE: '#/components/schemas/InternationalWireDetails'
    DomesticWireDetails:
      type: object
      description: A vendor's US wire account.
      required: [routing_number, account_number, address]
      properties:
        routing_number: { type: string, description: The routing number of the account's bank. }
        account_number: { type: string, x-secret: true, description: The number of the bank account. }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
    AchDetails:
      type: object
      description: A vendor's ACH account.
      required: [routing_number, account_number]
      properties:
        routing_number: { type: string, description: The routing number of the account's bank. }
        account_number: { type: string, x-secret: true, description: The number of the bank account. }
        account_type: { $ref: '#/components/schemas/BankAccountType' }
        account_class: { $ref: '#/components/schemas/BankAccountClass' }
    BankAccountClass:
      type: string
      description: Whether a business or a person holds a bank account.
      enum: [BUSINESS, PERSONAL]
    ChequeDetails:
      type: object
      description: Where a vendor's cheques go.
      required: [mailing_address, recipient_name]
      properties:
        mailing_address: { $ref: 'common.yaml#/components/schemas/Address' }
        recipient_name: { type: string, description: Who the cheque is made out to. }
    InternationalWireDetails:
      type: object
      description: A vendor's foreign wire account.
      required: [swift_code, iban, address]
      properties:
        swift_code: { type: string, description: The receiving bank's SWIFT code. }
        iban: { type: string, x-secret: true, description: The IBAN of the receiving account. }
        beneficiary_bank_name: { type: string, description: The receiving bank's name. }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
    VendorCreateRequest:
      type: object
      description: A new vendor.
      required: [company_name]
      properties:
        company_name: { type: string, description: "The vendor's name, which no other vendor may have." }
        email: { type: string, description: The e-mail address. }
        phone: { type: string, description: The telephone number. }
        payment_accounts:
          type: array
          items: { $ref: '#/components/schemas/NewPaymentAccount' }
          description: The ways in which the vendor can be paid.
    NewPaymentAccount:
      type: object
      description: A payment account to give a vendor.
      required: [details]
      properties:
        details: { $ref: '#/components/schemas/NewPaymentDetails' }
    NewPaymentDetails:
      type: object
      description: A way to pay a vendor, to be saved.
      properties:
        type: { type: string, description: Which kind this is. }
      discriminator:
        propertyName: type
        mapping:
          DOMESTIC_WIRE: '#/components/schemas/NewDomesticWireDetails'
          ACH: '#/components/schemas/NewAchDetails'
          CHEQUE: '#/components/schemas/NewChequeDetails'
    NewDomesticWireDetails:
      type: object
      description: A US bank account to pay by wire.
      required: [routing_number, account_number, address]
      properties:
        routing_number: { type: string, description: The routing number of the account's bank. }
        account_number: { type: string, x-secret: true, description: The number of the bank account. }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
        beneficiary_name: { type: string, description: The name of the holder of the receiving account. }
    NewAchDetails:
      type: object
      description: A bank account to pay by ACH.
      required: [routing_number, account_number, account_type, account_class]
      properties:
        routing_number: { type: string, description: The routing number of the account's bank. }
        account_number: { type: string, x-secret: true, description: The number of the bank account. }
        account_type: { $ref: '#/components/schemas/BankAccountType' }
        account_class: { $ref: '#/components/schemas/BankAccountClass' }
        beneficiary_name: { type: string, description: The name of the holder of the receiving account. }
    NewChequeDetails:
      type: object
      description: Where to mail cheques.
      required: [mailing_address, recipient_name]
      properties:
        mailing_address: { $ref: 'common.yaml#/components/schemas/Address' }
        recipient_name: { type: string, maxLength: 40, description: Who the cheque is made out to. }
        beneficiary_name: { type: string, description: The name of the holder of the receiving account. }
    VendorUpdateRequest:
      type: object
      description: Changes to a vendor.
      x-patch: true
      properties:
        company_name: { type: string, description: "The vendor's name, which no other vendor may have." }
        email: { type: string, description: The e-mail address. }
        phone: { type: string, description: The telephone number. }
        payment_accounts:
          type: array
          items: { $ref: '#/components/schemas/NewPaymentAccount' }
          description: The ways to pay that are to change. Give each in full.
        beneficiary_name: { type: string, description: The name of the holder of the receiving account. }
