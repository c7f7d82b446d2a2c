openapi: 3.0.3
info: { title: Rillet's reports, version: '4' }
tags:
  - { name: Reports, x-service: ReportService, description: Financial reports. }
paths:
  /reports/trial-balance:
    get:
      operationId: Reports.GetTrialBalance
      summary: Gets each account's movements over a period.
      x-effect: read
      x-options: TrialBalanceOptions
      parameters:
        - { name: from_date, in: query, required: true, schema: { type: string, format: date }, description: The day on which the period begins. }
        - { name: to_date, in: query, required: true, schema: { type: string, format: date }, description: The day on which the period ends. }
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: book_id, in: query, schema: { type: string }, description: The id of the set of books to read. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/TrialBalance' } } } }
  /reports/balance-sheet:
    get:
      operationId: Reports.GetBalanceSheet
      summary: Gets the balance sheet on a day.
      x-effect: read
      x-options: BalanceSheetOptions
      parameters:
        - { name: as_of_date, in: query, required: true, schema: { type: string, format: date }, description: The day whose balances are wanted. }
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: breakdown_by, in: query, schema: { $ref: '#/components/schemas/ReportBreakdown' } }
        - { name: book_id, in: query, schema: { type: string }, description: The id of the set of books to read. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BalanceSheet' } } } }
  /reports/income-statement:
    get:
      operationId: Reports.GetIncomeStatement
      summary: Gets the income statement.
      x-effect: read
      x-options: StatementOptions
      parameters:
        - { name: from_date, in: query, required: true, schema: { type: string, format: date }, description: The day on which the period begins. }
        - { name: to_date, in: query, required: true, schema: { type: string, format: date }, description: The day on which the period ends. }
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: breakdown_by, in: query, schema: { $ref: '#/components/schemas/ReportBreakdown' } }
        - { name: custom_field_id, in: query, description: Needed for a breakdown by custom field., schema: { type: string } }
        - { name: book_id, in: query, schema: { type: string }, description: The id of the set of books to read. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/IncomeStatement' } } } }
  /reports/cash-flow-statement:
    get:
      operationId: Reports.GetCashFlowStatement
      summary: Gets the cash flow statement.
      x-effect: read
      x-options: StatementOptions
      parameters:
        - { name: from_date, in: query, required: true, schema: { type: string, format: date }, description: The day on which the period begins. }
        - { name: to_date, in: query, required: true, schema: { type: string, format: date }, description: The day on which the period ends. }
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: breakdown_by, in: query, schema: { $ref: '#/components/schemas/ReportBreakdown' } }
        - { name: custom_field_id, in: query, description: Needed for a breakdown by custom field., schema: { type: string } }
        - { name: book_id, in: query, schema: { type: string }, description: The id of the set of books to read. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ItemizedStatement' } } } }
  /reports/executive-pl:
    get:
      operationId: Reports.GetExecutiveProfitAndLoss
      summary: Gets profit and loss in summary, with margins.
      x-effect: read
      x-options: StatementOptions
      parameters:
        - { name: from_date, in: query, required: true, schema: { type: string, format: date }, description: The day on which the period begins. }
        - { name: to_date, in: query, required: true, schema: { type: string, format: date }, description: The day on which the period ends. }
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: breakdown_by, in: query, schema: { $ref: '#/components/schemas/ReportBreakdown' } }
        - { name: custom_field_id, in: query, description: Needed for a breakdown by custom field., schema: { type: string } }
        - { name: book_id, in: query, schema: { type: string }, description: The id of the set of books to read. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ItemizedStatement' } } } }
  /reports/journal-entries:
    get:
      operationId: Reports.ListJournalEntries
      summary: Lists journal entries in local and reporting currency.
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
                  journal_entries: { type: array, items: { $ref: '#/components/schemas/ReportJournalEntry' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
  /reports/arr-waterfall:
    get:
      operationId: Reports.ListArrWaterfall
      summary: Lists each customer's recurring revenue in a month.
      x-effect: read
      x-paging: { hook: Cursor, items: customers, key: Id, uses: [cursor, limit], max: 100 }
      x-options: ArrWaterfallOptions
      parameters:
        - { name: month, in: query, required: true, schema: { $ref: 'common.yaml#/components/schemas/Month' } }
        - { name: status, in: query, required: true, schema: { $ref: '#/components/schemas/RevenueStatus' } }
        - { name: breakdown, in: query, required: true, schema: { $ref: '#/components/schemas/RevenueMeasure' } }
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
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
                  customers: { type: array, items: { $ref: '#/components/schemas/CustomerRevenue' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
components:
  schemas:
    ReportBreakdown:
      type: string
      description: What a report's columns stand for.
      enum: [SUBSIDIARY, CUSTOM_FIELD]
    ReportColumnType:
      type: string
      description: What one column stands for.
      enum: [SUBSIDIARY, CUSTOM_FIELD, PERIOD]
    RevenueStatus:
      type: string
      description: Which contracts count.
      enum: [ACTIVE, COMMITTED]
    RevenueMeasure:
      type: string
      description: Yearly or monthly recurring revenue.
      enum: [ARR, MRR]
    ReportPeriod:
      type: object
      description: The days that a report covers.
      properties:
        from_date: { type: string, format: date, description: The day on which the report's period begins. }
        to_date: { type: string, format: date, description: The day on which the report's period ends. }
    TrialBalance:
      x-never-empty: true
      type: object
      description: Each account's movements.
      properties:
        period: { $ref: '#/components/schemas/ReportPeriod' }
        currency: { type: string, description: An ISO 4217 code. }
        accounts:
          type: array
          items: { $ref: '#/components/schemas/TrialBalanceAccount' }
          description: Its ledger accounts, each with its figures.
        totals: { $ref: '#/components/schemas/TrialBalanceTotals' }
    TrialBalanceTotals:
      type: object
      description: Movements between two balances.
      properties:
        beginning_balance: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The balance when the period begins. }
        debit_total: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The sum of the period's debits. }
        credit_total: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The sum of the period's credits. }
        debit_fx_total:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: What currency conversion adds on the debit side.
        credit_fx_total:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: What currency conversion adds on the credit side.
        ending_balance: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The balance when the period ends. }
    TrialBalanceAccount:
      type: object
      description: One account's movements.
      allOf: [{ $ref: '#/components/schemas/TrialBalanceTotals' }]
      properties:
        id: { type: string, x-present: true, description: The ledger account's id. }
        code: { type: string, description: "The ledger account's code, by which writes name it." }
        name: { type: string, description: The ledger account's name. }
    ReportColumn:
      type: object
      description: A column of a report.
      properties:
        id: { type: string, description: The period's column may have none. }
        type: { $ref: '#/components/schemas/ReportColumnType' }
        name: { type: string, description: The column's heading. }
    ReportFigure:
      type: object
      description: An amount in one column.
      properties:
        breakdown_id: { type: string, description: The column's id. }
        amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The figure in this column. Rillet does not document its sign.
    ReportMargin:
      type: object
      description: A margin in one column.
      properties:
        breakdown_id: { type: string, description: The column's id. }
        value: { type: number, x-rounds: true, description: From 0 to 1. }
    ReportAccount:
      type: object
      description: An account's row.
      properties:
        id: { type: string, x-present: true, description: The ledger account's id. }
        code: { type: string, description: "The ledger account's code, by which writes name it." }
        name: { type: string, description: The ledger account's name. }
        balances:
          type: array
          items: { $ref: '#/components/schemas/ReportFigure' }
          description: The account's figure for each column of the report.
    ReportSubgroup:
      type: object
      description: Accounts within a group.
      properties:
        name: { type: string, description: Its heading in the report. }
        totals: { type: array, items: { $ref: '#/components/schemas/ReportFigure' }, description: Its sum for each column of the report. }
        accounts:
          type: array
          items: { $ref: '#/components/schemas/ReportAccount' }
          description: Its ledger accounts, each with its figures.
    ReportGroup:
      type: object
      description: Accounts within a section.
      allOf: [{ $ref: '#/components/schemas/ReportSubgroup' }]
      properties:
        groups: { type: array, items: { $ref: '#/components/schemas/ReportSubgroup' }, description: The groups of accounts below it. }
    ReportSection:
      type: object
      description: A main part of a statement.
      allOf: [{ $ref: '#/components/schemas/ReportSubgroup' }]
      properties:
        groups: { type: array, items: { $ref: '#/components/schemas/ReportGroup' }, description: The groups of accounts below it. }
    ReportLine:
      type: object
      description: A named row of figures.
      properties:
        name: { type: string, description: The row's label. }
        code: { type: string, description: The code of this row of the report. }
        amounts:
          type: array
          items: { $ref: '#/components/schemas/ReportFigure' }
          description: The row's figure for each column of the report.
        margins:
          type: array
          items: { $ref: '#/components/schemas/ReportMargin' }
          description: "The row's margin for each column, as a fraction: 0.25 is 25%."
    ItemizedSection:
      type: object
      description: A main part of an itemized statement.
      properties:
        name: { type: string, description: Its heading in the report. }
        totals: { type: array, items: { $ref: '#/components/schemas/ReportFigure' }, description: Its sum for each column of the report. }
        items: { type: array, items: { $ref: '#/components/schemas/ReportLine' }, description: The rows of this section. }
    BalanceSheet:
      x-never-empty: true
      type: object
      description: What is owned and owed.
      properties:
        as_of_date: { type: string, format: date, description: The day whose balances it shows. }
        currency: { type: string, description: An ISO 4217 code. }
        breakdowns:
          type: array
          items: { $ref: '#/components/schemas/ReportColumn' }
          description: The report's columns. Without a breakdown there is one, for the whole period.
        sections: { type: array, items: { $ref: '#/components/schemas/ReportSection' }, description: The main parts of the statement. }
    IncomeStatement:
      x-never-empty: true
      type: object
      description: What was earned and spent.
      properties:
        period: { $ref: '#/components/schemas/ReportPeriod' }
        currency: { type: string, description: An ISO 4217 code. }
        breakdowns:
          type: array
          items: { $ref: '#/components/schemas/ReportColumn' }
          description: The report's columns. Without a breakdown there is one, for the whole period.
        sections: { type: array, items: { $ref: '#/components/schemas/ReportSection' }, description: The main parts of the statement. }
        summaries:
          type: array
          items: { $ref: '#/components/schemas/ReportLine' }
          description: The rows worked out from the sections, such as net income.
    ItemizedStatement:
      x-never-empty: true
      type: object
      description: A cash flow statement, or profit and loss in summary.
      properties:
        period: { $ref: '#/components/schemas/ReportPeriod' }
        currency: { type: string, description: An ISO 4217 code. }
        breakdowns:
          type: array
          items: { $ref: '#/components/schemas/ReportColumn' }
          description: The report's columns. Without a breakdown there is one, for the whole period.
        sections: { type: array, items: { $ref: '#/components/schemas/ItemizedSection' }, description: The main parts of the statement. }
        summaries:
          type: array
          items: { $ref: '#/components/schemas/ReportLine' }
          description: The rows worked out from the sections, such as net income.
    ReportJournalEntry:
      type: object
      description: A journal entry as reported.
      properties:
        id: { type: string, x-present: true, description: The journal entry's id. }
        book_id: { type: string, description: The id of the set of books in which it is posted. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        name: { type: string, description: The journal entry's name. }
        related_entity: { $ref: 'ledger.yaml#/components/schemas/RelatedParty' }
        items:
          type: array
          items: { $ref: '#/components/schemas/ReportJournalLine' }
          description: Its lines, whose debits and credits balance.
        date: { type: string, format: date, description: 'The day on which it enters the general ledger, which decides its period.' }
        reversal_date: { type: string, format: date, description: 'The day on which the entry is reversed, if it is to be.' }
        attachmentUrl: { type: string, description: The web address of a supporting document. }
    ReportJournalLine:
      type: object
      description: A journal line as reported.
      properties:
        id: { type: string, x-present: true, description: The journal line's id. }
        account_id: { type: string, description: "The ledger account's id, which is not its code." }
        account_code: { type: string, description: A code from the chart of accounts. }
        side: { $ref: 'common.yaml#/components/schemas/EntrySide' }
        local_amount:
          $ref: 'common.yaml#/components/schemas/RilletMoney'
          description: The line in its local currency, before conversion for reporting.
        reporting_amount: { $ref: 'common.yaml#/components/schemas/RilletMoney', description: The line in the currency of reports. }
        original_transaction_amount:
          $ref: 'common.yaml#/components/schemas/RilletMoney'
          description: What the line was before conversion, if it was booked in another currency than its entry.
        exchange_rate: { type: string, format: decimal, x-rounds: true, description: The rate that gave the reporting amount. }
        description: { type: string, description: The text of the line. }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    CustomerRevenue:
      type: object
      description: A customer's recurring revenue.
      properties:
        id: { type: string, x-present: true, description: The customer's id. }
        name: { type: string, description: The customer's name. }
        total: { $ref: '#/components/schemas/MonthlyRevenue' }
    MonthlyRevenue:
      type: object
      description: Recurring revenue in one month.
      properties:
        year_month: { $ref: 'common.yaml#/components/schemas/Month' }
        amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The recurring revenue for that month, annual or monthly as the report was asked.
