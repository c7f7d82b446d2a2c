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
        - { name: from_date, in: query, required: true, schema: { type: string, format: date } }
        - { name: to_date, in: query, required: true, schema: { type: string, format: date } }
        - { name: subsidiary_id, in: query, schema: { type: string } }
        - { name: book_id, in: query, schema: { type: string } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/TrialBalance' } } } }
  /reports/balance-sheet:
    get:
      operationId: Reports.GetBalanceSheet
      summary: Gets the balance sheet on a day.
      x-effect: read
      x-options: BalanceSheetOptions
      parameters:
        - { name: as_of_date, in: query, required: true, schema: { type: string, format: date } }
        - { name: subsidiary_id, in: query, schema: { type: string } }
        - { name: breakdown_by, in: query, schema: { $ref: '#/components/schemas/ReportBreakdown' } }
        - { name: book_id, in: query, schema: { type: string } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BalanceSheet' } } } }
  /reports/income-statement:
    get:
      operationId: Reports.GetIncomeStatement
      summary: Gets the income statement.
      x-effect: read
      x-options: StatementOptions
      parameters:
        - { name: from_date, in: query, required: true, schema: { type: string, format: date } }
        - { name: to_date, in: query, required: true, schema: { type: string, format: date } }
        - { name: subsidiary_id, in: query, schema: { type: string } }
        - { name: breakdown_by, in: query, schema: { $ref: '#/components/schemas/ReportBreakdown' } }
        - { name: custom_field_id, in: query, description: Needed for a breakdown by custom field., schema: { type: string } }
        - { name: book_id, in: query, schema: { type: string } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/IncomeStatement' } } } }
  /reports/cash-flow-statement:
    get:
      operationId: Reports.GetCashFlowStatement
      summary: Gets the cash flow statement.
      x-effect: read
      x-options: StatementOptions
      parameters:
        - { name: from_date, in: query, required: true, schema: { type: string, format: date } }
        - { name: to_date, in: query, required: true, schema: { type: string, format: date } }
        - { name: subsidiary_id, in: query, schema: { type: string } }
        - { name: breakdown_by, in: query, schema: { $ref: '#/components/schemas/ReportBreakdown' } }
        - { name: custom_field_id, in: query, description: Needed for a breakdown by custom field., schema: { type: string } }
        - { name: book_id, in: query, schema: { type: string } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ItemizedStatement' } } } }
  /reports/executive-pl:
    get:
      operationId: Reports.GetExecutiveProfitAndLoss
      summary: Gets profit and loss in summary, with margins.
      x-effect: read
      x-options: StatementOptions
      parameters:
        - { name: from_date, in: query, required: true, schema: { type: string, format: date } }
        - { name: to_date, in: query, required: true, schema: { type: string, format: date } }
        - { name: subsidiary_id, in: query, schema: { type: string } }
        - { name: breakdown_by, in: query, schema: { $ref: '#/components/schemas/ReportBreakdown' } }
        - { name: custom_field_id, in: query, description: Needed for a breakdown by custom field., schema: { type: string } }
        - { name: book_id, in: query, schema: { type: string } }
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
        - { name: subsidiary_id, in: query, schema: { type: string } }
        - { name: date.gte, in: query, x-name: FromDate, schema: { type: string, format: date } }
        - { name: date.lte, in: query, x-name: ToDate, schema: { type: string, format: date } }
        - { name: account_ids, in: query, x-filter: true, explode: false, schema: { type: array, items: { type: string } } }
        - { name: book_id, in: query, schema: { type: string } }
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
        - { name: subsidiary_id, in: query, schema: { type: string } }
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
        from_date: { type: string, format: date }
        to_date: { type: string, format: date }
    TrialBalance:
      x-never-empty: true
      type: object
      description: Each account's movements.
      properties:
        period: { $ref: '#/components/schemas/ReportPeriod' }
        currency: { type: string, description: An ISO 4217 code. }
        accounts: { type: array, items: { $ref: '#/components/schemas/TrialBalanceAccount' } }
        totals: { $ref: '#/components/schemas/TrialBalanceTotals' }
    TrialBalanceTotals:
      type: object
      description: Movements between two balances.
      properties:
        beginning_balance: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        debit_total: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        credit_total: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        debit_fx_total: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        credit_fx_total: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        ending_balance: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
    TrialBalanceAccount:
      type: object
      description: One account's movements.
      allOf: [{ $ref: '#/components/schemas/TrialBalanceTotals' }]
      properties:
        id: { type: string, x-present: true }
        code: { type: string }
        name: { type: string }
    ReportColumn:
      type: object
      description: A column of a report.
      properties:
        id: { type: string, description: The period's column may have none. }
        type: { $ref: '#/components/schemas/ReportColumnType' }
        name: { type: string }
    ReportFigure:
      type: object
      description: An amount in one column.
      properties:
        breakdown_id: { type: string, description: The column's id. }
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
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
        id: { type: string, x-present: true }
        code: { type: string }
        name: { type: string }
        balances: { type: array, items: { $ref: '#/components/schemas/ReportFigure' } }
    ReportSubgroup:
      type: object
      description: Accounts within a group.
      properties:
        name: { type: string }
        totals: { type: array, items: { $ref: '#/components/schemas/ReportFigure' } }
        accounts: { type: array, items: { $ref: '#/components/schemas/ReportAccount' } }
    ReportGroup:
      type: object
      description: Accounts within a section.
      allOf: [{ $ref: '#/components/schemas/ReportSubgroup' }]
      properties:
        groups: { type: array, items: { $ref: '#/components/schemas/ReportSubgroup' } }
    ReportSection:
      type: object
      description: A main part of a statement.
      allOf: [{ $ref: '#/components/schemas/ReportSubgroup' }]
      properties:
        groups: { type: array, items: { $ref: '#/components/schemas/ReportGroup' } }
    ReportLine:
      type: object
      description: A named row of figures.
      properties:
        name: { type: string }
        code: { type: string }
        amounts: { type: array, items: { $ref: '#/components/schemas/ReportFigure' } }
        margins: { type: array, items: { $ref: '#/components/schemas/ReportMargin' } }
    ItemizedSection:
      type: object
      description: A main part of an itemized statement.
      properties:
        name: { type: string }
        totals: { type: array, items: { $ref: '#/components/schemas/ReportFigure' } }
        items: { type: array, items: { $ref: '#/components/schemas/ReportLine' } }
    BalanceSheet:
      x-never-empty: true
      type: object
      description: What is owned and owed.
      properties:
        as_of_date: { type: string, format: date }
        currency: { type: string, description: An ISO 4217 code. }
        breakdowns: { type: array, items: { $ref: '#/components/schemas/ReportColumn' } }
        sections: { type: array, items: { $ref: '#/components/schemas/ReportSection' } }
    IncomeStatement:
      x-never-empty: true
      type: object
      description: What was earned and spent.
      properties:
        period: { $ref: '#/components/schemas/ReportPeriod' }
        currency: { type: string, description: An ISO 4217 code. }
        breakdowns: { type: array, items: { $ref: '#/components/schemas/ReportColumn' } }
        sections: { type: array, items: { $ref: '#/components/schemas/ReportSection' } }
        summaries: { type: array, items: { $ref: '#/components/schemas/ReportLine' } }
    ItemizedStatement:
      x-never-empty: true
      type: object
      description: A cash flow statement, or profit and loss in summary.
      properties:
        period: { $ref: '#/components/schemas/ReportPeriod' }
        currency: { type: string, description: An ISO 4217 code. }
        breakdowns: { type: array, items: { $ref: '#/components/schemas/ReportColumn' } }
        sections: { type: array, items: { $ref: '#/components/schemas/ItemizedSection' } }
        summaries: { type: array, items: { $ref: '#/components/schemas/ReportLine' } }
    ReportJournalEntry:
      type: object
      description: A journal entry as reported.
      properties:
        id: { type: string, x-present: true }
        book_id: { type: string }
        subsidiary_id: { type: string }
        name: { type: string }
        related_entity: { $ref: 'ledger.yaml#/components/schemas/RelatedParty' }
        items: { type: array, items: { $ref: '#/components/schemas/ReportJournalLine' } }
        date: { type: string, format: date }
        reversal_date: { type: string, format: date }
        attachmentUrl: { type: string }
    ReportJournalLine:
      type: object
      description: A journal line as reported.
      properties:
        id: { type: string, x-present: true }
        account_id: { type: string }
        account_code: { type: string, description: A code from the chart of accounts. }
        side: { $ref: 'common.yaml#/components/schemas/EntrySide' }
        local_amount: { $ref: 'common.yaml#/components/schemas/RilletMoney' }
        reporting_amount: { $ref: 'common.yaml#/components/schemas/RilletMoney' }
        original_transaction_amount: { $ref: 'common.yaml#/components/schemas/RilletMoney' }
        exchange_rate: { type: string, format: decimal, x-rounds: true }
        description: { type: string }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
    CustomerRevenue:
      type: object
      description: A customer's recurring revenue.
      properties:
        id: { type: string, x-present: true }
        name: { type: string }
        total: { $ref: '#/components/schemas/MonthlyRevenue' }
    MonthlyRevenue:
      type: object
      description: Recurring revenue in one month.
      properties:
        year_month: { $ref: 'common.yaml#/components/schemas/Month' }
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
