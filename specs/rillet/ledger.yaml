openapi: 3.0.3
info: { title: 'Rillet''s accounts, journal entries and books', version: '4' }
tags:
  - { name: Accounts, x-service: AccountService, description: The chart of accounts. }
  - { name: JournalEntries, x-service: JournalEntryService, description: Postings to the ledger. }
  - { name: Books, x-service: BookService, description: 'Sets of books, and accounting periods.' }
paths:
  /accounts:
    get:
      operationId: Accounts.List
      summary: Lists ledger accounts.
      x-effect: read
      x-paging: { hook: Cursor, items: accounts, key: Id }
      parameters:
        - $ref: 'common.yaml#/components/parameters/UpdatedAfter'
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { accounts: { type: array, items: { $ref: '#/components/schemas/Account' } } } }
    post:
      operationId: Accounts.Create
      summary: Creates a ledger account.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/AccountCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Account' } } } }
  /chart-of-accounts:
    post:
      operationId: Accounts.CreateChart
      summary: Creates the whole chart, of seven accounts or more, where there is none yet.
      x-effect: repeatable-write
      x-idempotency: true
      x-wrap: accounts
      x-body-name: accounts
      x-unwrap: accounts
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { accounts: { type: array, minItems: 7, items: { $ref: '#/components/schemas/ChartAccountRequest' } } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { accounts: { type: array, items: { $ref: '#/components/schemas/Account' } } } }
  /accounts/{id}/metadata:
    get:
      operationId: Accounts.GetMetadata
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
      operationId: Accounts.ReplaceMetadata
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
      operationId: Accounts.UpdateMetadata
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
  /accounts/metadata/bulk:
    post:
      operationId: Accounts.UpdateMetadataInBulk
      summary: Sets keys on up to 1,000 accounts, all or none.
      x-effect: repeatable-write
      x-idempotency: true
      x-wrap: accounts
      x-body-name: accounts
      x-unwrap: accounts
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties: { accounts: { type: array, minItems: 1, maxItems: 1000, items: { $ref: '#/components/schemas/AccountMetadataChange' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { accounts: { type: array, items: { $ref: '#/components/schemas/AccountMetadata' } } } }
  /journal-entries:
    get:
      operationId: JournalEntries.List
      summary: Lists journal entries, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: journal_entries, key: Id, uses: [cursor, limit], max: 100 }
      x-options: JournalEntryListOptions
      parameters:
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: date.gte, in: query, x-name: FromDate, schema: { type: string, format: date }, description: Only those dated on this day or later. }
        - { name: date.lte, in: query, x-name: ToDate, schema: { type: string, format: date }, description: Only those dated on this day or earlier. }
        - { name: account_ids, in: query, x-filter: true, explode: false, schema: { type: array, items: { type: string } }, description: Only entries that touch these ledger accounts. }
        - { name: book_id, in: query, schema: { type: string }, description: The id of the set of books to read. }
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
                  journal_entries: { type: array, items: { $ref: '#/components/schemas/JournalEntry' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: JournalEntries.Create
      summary: Creates a journal entry.
      x-effect: repeatable-write
      x-idempotency: true
      x-prepare: JournalBalance.Check(request.Items, request.Currency)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/JournalEntryCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/JournalEntry' } } } }
  /journal-entries/{id}:
    get:
      operationId: JournalEntries.Get
      summary: Gets one journal entry.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/JournalEntry' } } } }
    put:
      operationId: JournalEntries.Update
      summary: Replaces a journal entry. What is unset is cleared.
      x-effect: write
      x-prepare: JournalBalance.Check(request.Items, request.Currency)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/JournalEntryUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/JournalEntry' } } } }
    delete:
      operationId: JournalEntries.Delete
      summary: Deletes a journal entry.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /journal-entries/{id}/documents:
    get:
      operationId: JournalEntries.ListDocuments
      summary: Lists the attached files.
      x-effect: read
      x-paging: { hook: Cursor, key: Id }
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: 'common.yaml#/components/schemas/Document' } } } }
    post:
      operationId: JournalEntries.UploadDocument
      summary: Attaches a PDF, JPEG, PNG or XLSX of up to 20 MiB to a manual entry.
      x-effect: write
      x-idempotency: true
      x-prepare: Attachments.Check(file, 20)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content: { multipart/form-data: { schema: { type: object, properties: { file: { type: string, format: binary } } } } }
      responses:
        '204': { description: Done. }
  /books:
    get:
      operationId: Books.List
      summary: Lists the books, the primary one first.
      x-effect: read
      x-paging: { hook: Cursor, items: books, key: Id }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { books: { type: array, items: { $ref: '#/components/schemas/Book' } } } }
  /books/periods:
    get:
      operationId: Books.ListPeriods
      summary: Lists accounting periods. There may be none yet.
      x-effect: read
      x-paging: { hook: Cursor, items: periods, key: Id }
      x-prepare: call.AlsoSuccess = System.Net.HttpStatusCode.NotFound
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { periods: { type: array, items: { $ref: '#/components/schemas/AccountingPeriod' } } } }
  /books/periods/last-closed:
    get:
      operationId: Books.GetLastClosedPeriod
      summary: Gets the latest closed period, or null if none is closed yet.
      x-effect: read
      x-prepare: call.AlsoSuccess = System.Net.HttpStatusCode.NotFound
      x-returns: AccountingPeriod?
      x-decode: 'reply.IsSuccess ? reply.ReadJson(GetLastClosedPeriodReply) : null'
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AccountingPeriod' } } } }
  /books/periods/{date}:
    get:
      operationId: Books.GetPeriod
      summary: Gets the period that holds a day.
      x-effect: read
      parameters:
        - { name: date, in: path, required: true, schema: { type: string, format: date }, description: The day in question. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AccountingPeriod' } } } }
components:
  schemas:
    AccountMetadataChange:
      type: object
      description: Keys to set on one account.
      required: [account_id, metadata]
      properties:
        account_id: { type: string, description: "The ledger account's id, which is not its code." }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' }
    AccountMetadata:
      type: object
      description: One account's metadata.
      properties:
        account_id: { type: string, x-present: true, description: "The ledger account's id, which is not its code." }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
    AccountType:
      type: string
      description: The class of a ledger account.
      enum: [ASSET, LIABILITY, EQUITY, EXPENSE, INCOME]
    AccountCreateRequest:
      type: object
      description: A new ledger account.
      required: [name, code, type, subtype, intercompany]
      properties:
        name: { type: string, description: The name of the account. }
        code: { type: string, description: "The ledger account's code, by which writes name it." }
        type: { $ref: '#/components/schemas/AccountType' }
        subtype: { type: string, description: 'As Rillet displays it, such as `Credit Card`.' }
        intercompany: { type: boolean, description: Whether the account is for dealings between subsidiaries. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' }
    ChartAccountRequest:
      type: object
      description: An account of a new chart.
      allOf: [{ $ref: '#/components/schemas/AccountCreateRequest' }]
      properties:
        parent_grouping: { type: string, description: The group under which the chart of accounts lists it. }
        prepaid_account_code: { type: string, description: The code of the prepaid account that goes with this one. }
    Account:
      type: object
      description: A ledger account.
      allOf: [{ $ref: '#/components/schemas/ChartAccountRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this account. }
        status: { $ref: 'common.yaml#/components/schemas/ActivityStatus' }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
        updated_at: { type: string, format: date-time, description: When it last changed. }
    PartyType:
      type: string
      description: Whom an entry concerns.
      enum: [CUSTOMER, VENDOR]
    RelatedParty:
      type: object
      description: The customer or vendor of an entry.
      x-needs: [id, type]
      properties:
        id: { type: string, description: Rillet's id for this related party. }
        type: { $ref: '#/components/schemas/PartyType' }
    JournalEntryUpdateRequest:
      type: object
      description: A whole journal entry.
      required: [name, currency, date, items]
      properties:
        name: { type: string, description: The name of the journal entry. }
        currency: { type: string, description: An ISO 4217 code. }
        date: { type: string, format: date, description: 'The day on which it enters the general ledger, which decides its period.' }
        items: { type: array, items: { $ref: '#/components/schemas/JournalLineRequest' }, minItems: 2, description: 'At least two, which balance.' }
        reversal_date: { type: string, format: date, description: 'The day on which the entry is reversed, if it is to be.' }
        attachmentUrl: { type: string, description: The web address of a supporting document. }
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
    JournalEntryCreateRequest:
      type: object
      description: A new journal entry.
      allOf: [{ $ref: '#/components/schemas/JournalEntryUpdateRequest' }]
      properties:
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        book_id: { type: string, description: The id of the set of books in which it is posted. }
        related_entity: { $ref: '#/components/schemas/RelatedParty' }
    JournalLineRequest:
      type: object
      description: A line to post.
      required: [account_code, side, amount]
      properties:
        account_code: { type: string, description: A code from the chart of accounts. }
        side: { $ref: 'common.yaml#/components/schemas/EntrySide' }
        amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: What the line posts, in the currency's own decimals. Its side makes it a debit or a credit.
        description: { type: string, description: The text of the line. }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
        vat_code:
          type: string
          description: A VAT rate of the subsidiary's country, by code or description. It needs a VAT type beside it.
        vat_type: { type: string, description: '`Revenue` or `Expense`. Needed with a VAT code.' }
    JournalEntry:
      type: object
      description: A balanced posting.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this journal entry. }
        name: { type: string, description: The name of the journal entry. }
        currency: { type: string, description: An ISO 4217 code. }
        date: { type: string, format: date, description: 'The day on which it enters the general ledger, which decides its period.' }
        reversal_date: { type: string, format: date, description: 'The day on which the entry is reversed, if it is to be.' }
        attachmentUrl: { type: string, description: The web address of a supporting document. }
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        related_entity: { $ref: '#/components/schemas/RelatedParty' }
        items:
          type: array
          items: { $ref: '#/components/schemas/JournalLine' }
          description: Its lines, whose debits and credits balance.
        book_id: { type: string, description: Not in webhooks. }
        updated_at: { type: string, format: date-time, description: When it last changed. }
    JournalLine:
      type: object
      description: A line of a journal entry.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this journal line. }
        account_id: { type: string, description: "The ledger account's id, which is not its code." }
        account_code: { type: string, description: A code from the chart of accounts. }
        side: { $ref: 'common.yaml#/components/schemas/EntrySide' }
        amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: What the line posts, in the currency's own decimals. Its side makes it a debit or a credit.
        original_transaction_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: What the line was before conversion, if it was booked in another currency than its entry.
        description: { type: string, description: The text of the line. }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    BookKind:
      type: string
      description: Whether a book is the main one.
      enum: [PRIMARY, SECONDARY]
    BookMode:
      type: string
      description: Whether a book adjusts the primary one.
      enum: [STANDALONE, ADJUSTMENT_OVERLAY]
    Book:
      type: object
      description: A set of books.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this book. }
        name: { type: string, description: The name of the book. }
        kind: { $ref: '#/components/schemas/BookKind' }
        mode: { $ref: '#/components/schemas/BookMode' }
    PeriodStatus:
      type: string
      description: Whether a period takes postings.
      enum: [OPEN, CLOSED]
    AccountingPeriod:
      type: object
      description: A span of days that is closed as one.
      allOf: [{ $ref: 'common.yaml#/components/schemas/DateRange' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this accounting period. }
        status: { $ref: '#/components/schemas/PeriodStatus' }
        closed_on: { type: string, format: date, description: The day on which the period was closed. An open period has none. }
