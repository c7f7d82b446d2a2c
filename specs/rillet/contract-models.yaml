openapi: 3.0.3
info: { title: What Rillet's contracts hold, version: '4' }
components:
  schemas:
    ContractStatus:
      type: string
      description: The state of a contract.
      enum: [ACTIVE, IN_EFFECT, CANCELLED, ENDED, AMENDED]
    ContractScope:
      type: string
      description: Whether Rillet also does the invoicing.
      enum: [FULL, REVENUE_RECOGNITION_ONLY]
    Contract:
      type: object
      description: An agreement with a customer.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this contract. }
        customer_id: { type: string, description: The customer's id. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        name: { type: string, description: The name of the contract. }
        items:
          type: array
          items: { $ref: '#/components/schemas/ContractItem' }
          description: What the contract sells, a line for each product.
        status: { $ref: '#/components/schemas/ContractStatus' }
        start_date: { type: string, format: date, description: The day on which the contract begins. }
        end_date: { type: string, format: date, description: The day on which the contract ends. }
        close_date: { type: string, format: date, description: When the deal was signed. }
        invoicing: { $ref: '#/components/schemas/Invoicing' }
        usage_configuration: { allOf: [{ $ref: '#/components/schemas/UsageConfiguration' }], description: Not in webhooks. }
        usage_overage_invoicing: { allOf: [{ $ref: '#/components/schemas/OverageInvoicing' }], description: Only in webhooks. }
        usage_commitment: { allOf: [{ $ref: '#/components/schemas/UsageCommitment' }], description: Only in webhooks. }
        total_value: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: What the contract is worth over its whole term. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
        purchase_order_number: { type: string, description: The customer's own number for its order. }
        shipping_customer_id: { type: string, description: 'The id of the customer who receives what is sold, where another is billed.' }
        billing_address: { $ref: 'customers.yaml#/components/schemas/CustomerAddress' }
        shipping_address: { $ref: 'customers.yaml#/components/schemas/CustomerAddress' }
        email_selection: { $ref: 'common.yaml#/components/schemas/EmailSelection' }
        invoices:
          type: array
          items: { $ref: '#/components/schemas/ContractInvoice' }
          nullable: true
          description: Null in listings and webhooks.
    ContractItemStatus:
      type: string
      description: Whether a line has been superseded.
      enum: [AMENDED, ACTIVE]
    ContractItem:
      type: object
      description: A line of a contract.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this contract item. }
        product_id: { type: string, description: The id of the product that is sold. }
        product_type: { $ref: 'products.yaml#/components/schemas/ProductType' }
        description: { type: string, description: The text of the line. }
        price: { $ref: 'products.yaml#/components/schemas/Price' }
        quantity: { type: string, format: decimal, x-rounds: true, description: How many units. It may have a fraction. }
        total_value: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: What this line is worth over its whole term. }
        revenue_pattern: { $ref: 'common.yaml#/components/schemas/RevenuePattern' }
        progress_plan: { $ref: '#/components/schemas/ProgressPlan' }
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        tax_rate: { $ref: 'common.yaml#/components/schemas/LineTax' }
        start_date: { type: string, format: date, description: The day on which this line begins. }
        end_date: { type: string, format: date, description: The day on which this line ends. }
        status: { $ref: '#/components/schemas/ContractItemStatus' }
        amending: { type: string, description: The line that this one supersedes. }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        usage_minimum_commitment: { $ref: '#/components/schemas/UsageCommitment' }
        bundle: { $ref: '#/components/schemas/ContractBundle' }
        declared_ssp:
          allOf: [{ $ref: 'common.yaml#/components/schemas/RilletMoney' }]
          description: Overrides the standalone selling price.
    ContractBundle:
      type: object
      description: A bundle as it stood at signing.
      properties:
        invoice_display: { $ref: 'products.yaml#/components/schemas/BundleDisplay' }
        components:
          type: array
          items: { $ref: '#/components/schemas/ContractBundleComponent' }
          description: The products inside the bundle.
    ContractBundleComponent:
      type: object
      description: A product's share of a bundle line.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this contract bundle component. }
        product_id: { type: string, description: The id of the product inside the bundle. }
        product_name: { type: string, description: The name of the product inside the bundle. }
        quantity: { type: string, format: decimal, x-rounds: true, description: How many units of the product the bundle holds. }
        revenue_pattern: { $ref: 'common.yaml#/components/schemas/RevenuePattern' }
        allocated_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: This product's share of the bundle's value. }
    ContractInvoice:
      type: object
      description: An invoice that a contract made.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this contract invoice. }
        invoice_number: { type: string, description: 'The number printed on the invoice, which is not its id.' }
        invoice_date: { type: string, format: date, description: The day on which the invoice is issued. }
        due_date: { type: string, format: date, description: The day by which payment is due. }
        status: { $ref: 'invoices.yaml#/components/schemas/InvoiceStatus' }
        total: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: What the whole invoice comes to. }
        taxed_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The tax on all lines. }
        items: { type: array, items: { $ref: 'invoices.yaml#/components/schemas/InvoiceItem' }, description: Its lines. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
    Invoicing:
      type: object
      description: When a contract is invoiced.
      discriminator:
        propertyName: interval
        mapping:
          MONTHLY: '#/components/schemas/MonthlyInvoicing'
          MONTHLY_PRORATED: '#/components/schemas/ProratedMonthlyInvoicing'
          QUARTERLY: '#/components/schemas/QuarterlyInvoicing'
          SEMI_ANNUAL: '#/components/schemas/SemiAnnualInvoicing'
          YEARLY: '#/components/schemas/YearlyInvoicing'
      properties:
        interval: { type: string, description: Which kind this is. }
        payment_terms: { type: integer, format: int32, description: Days until payment is due. }
    MonthlyInvoicing:
      type: object
      description: Each month.
      x-needs: [day, payment_terms]
      properties:
        day: { type: integer, format: int32, description: The day of the month on which invoices are issued. }
    ProratedMonthlyInvoicing:
      type: object
      description: Each month, prorated. It needs a usage commitment.
      x-needs: [day, payment_terms]
      properties:
        day: { type: integer, format: int32, description: The day of the month on which invoices are issued. }
    QuarterlyInvoicing:
      type: object
      description: Every three months.
      x-needs: [month_day, payment_terms]
      properties:
        month_day: { type: string, description: 'The first invoice day, as `--MM-dd`.' }
    SemiAnnualInvoicing:
      type: object
      description: Every six months.
      x-needs: [month_day, payment_terms]
      properties:
        month_day: { type: string, description: 'The first invoice day, as `--MM-dd`.' }
    YearlyInvoicing:
      type: object
      description: Each year.
      x-needs: [month_day, payment_terms]
      properties:
        month_day: { type: string, description: 'The first invoice day, as `--MM-dd`.' }
    OverageInvoicing:
      type: object
      description: When usage above a commitment is invoiced.
      discriminator:
        propertyName: interval
        mapping:
          MONTHLY: '#/components/schemas/MonthlyOverage'
          MONTHLY_PRORATED: '#/components/schemas/ProratedMonthlyOverage'
          QUARTERLY: '#/components/schemas/QuarterlyOverage'
          SEMI_ANNUAL: '#/components/schemas/SemiAnnualOverage'
          YEARLY: '#/components/schemas/YearlyOverage'
      properties:
        interval: { type: string, description: Which kind this is. }
        payment_terms: { type: integer, format: int32, description: Days until payment is due. }
    MonthlyOverage:
      type: object
      description: Each month.
    ProratedMonthlyOverage:
      type: object
      description: Each month, prorated.
    QuarterlyOverage:
      type: object
      description: Every three months.
    SemiAnnualOverage:
      type: object
      description: Every six months.
    YearlyOverage:
      type: object
      description: Each year.
    InvoiceFrequency:
      type: string
      description: How often usage or a commitment is invoiced. Only a commitment can be prorated.
      enum: [MONTHLY, MONTHLY_PRORATED, QUARTERLY, SEMI_ANNUAL, YEARLY]
    UsageInvoiceDate:
      type: string
      description: On which day usage is invoiced.
      enum: [FIRST_DAY_OF_NEXT_CYCLE, LAST_DAY_OF_CURRENT_CYCLE]
    UsageCycle:
      type: string
      description: When a usage period begins.
      enum: [CALENDAR, SUBSCRIPTION_ANNIVERSARY]
    CommitmentCycle:
      type: string
      description: How often a commitment starts afresh.
      enum: [MONTHLY, CONTRACT]
    UsageConfiguration:
      type: object
      description: How a contract bills usage.
      x-needs: [usage_invoicing]
      properties:
        usage_invoicing: { $ref: '#/components/schemas/UsageInvoicing' }
        minimum_commitment_invoicing: { $ref: '#/components/schemas/CommitmentInvoicing' }
        minimum_commitment_cycle: { $ref: '#/components/schemas/CommitmentCycle' }
        contract_level_minimum_commitment: { $ref: '#/components/schemas/UsageCommitment' }
    UsageInvoicing:
      type: object
      description: When usage is invoiced.
      x-needs: [frequency, payment_terms, invoice_date, cycle]
      properties:
        frequency: { $ref: '#/components/schemas/InvoiceFrequency' }
        payment_terms: { type: integer, format: int32, description: Days until payment is due. }
        invoice_date: { $ref: '#/components/schemas/UsageInvoiceDate' }
        cycle: { $ref: '#/components/schemas/UsageCycle' }
    CommitmentInvoicing:
      type: object
      description: When a commitment is invoiced.
      x-needs: [frequency, payment_terms]
      properties:
        frequency: { $ref: '#/components/schemas/InvoiceFrequency' }
        payment_terms: { type: integer, format: int32, description: Days until payment is due. }
    UsageCommitment:
      type: object
      description: The least that a customer pays for usage.
      x-needs: [amount, revenue_account]
      properties:
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: What the customer pays even if it uses less. }
        revenue_account: { type: string, description: An account code. }
    UsageRecord:
      type: object
      description: One day's usage.
      x-needs: [date, quantity]
      properties:
        date: { type: string, format: date, description: The day of the usage. A contract line has one record a day. }
        quantity: { type: number, x-rounds: true, description: The units used on that day. Sending a day again replaces its figure. }
    ProgressPlan:
      type: object
      description: How a line's revenue follows its progress.
      discriminator:
        propertyName: measure
        mapping:
          MILESTONES: '#/components/schemas/MilestonePlan'
      properties:
        measure: { type: string, description: Which kind this is. }
    MilestonePlan:
      type: object
      description: A plan made of milestones.
      properties:
        value_mode: { $ref: 'products.yaml#/components/schemas/MilestoneValueMode' }
        as_of_date: { type: string, format: date, description: The day for which the milestones' states are given. }
        milestones:
          type: array
          items: { $ref: '#/components/schemas/Milestone' }
          description: The steps by which the work is measured.
    MilestoneStatus:
      type: string
      description: The state of a milestone.
      enum: [OPEN, DUE_THIS_PERIOD, OVERDUE, COMPLETED, CANCELLED]
    Milestone:
      type: object
      description: A step that earns revenue.
      allOf: [{ $ref: 'contract-requests.yaml#/components/schemas/NewMilestone' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this milestone. }
        status: { $ref: '#/components/schemas/MilestoneStatus' }
        allocated_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: This milestone's share of the line's value. }
        completed_date: { type: string, format: date, description: The day on which the milestone was reached. }
        memo: { type: string, description: A note in free text. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        cancellation: { $ref: '#/components/schemas/MilestoneCancellation' }
    MilestoneCancellation:
      type: object
      description: When a milestone was cancelled, and its credit.
      properties:
        effective_date: { type: string, format: date, description: The day from which the milestone counts as cancelled. }
        credit_memo_id: { type: string, description: 'The id of the credit memo that goes with the cancellation, if any.' }
    SchedulePriceType:
      type: string
      description: What a scheduled line bills.
      enum: [FIXED, USAGE, USAGE_COMMITMENT]
    InvoiceSchedule:
      type: object
      description: A full contract's invoices. Send only fixed lines back.
      x-needs: [invoices]
      properties:
        invoices: { type: array, items: { $ref: '#/components/schemas/ScheduledInvoice' }, description: The invoices that are planned. }
    ScheduledInvoice:
      type: object
      description: An invoice to come.
      x-needs: [issue_date, currency, total, items]
      properties:
        issue_date: { type: string, format: date, description: The day on which the invoice is to be issued. }
        currency: { type: string, description: An ISO 4217 code. }
        total: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: What the whole invoice comes to. }
        items: { type: array, items: { $ref: '#/components/schemas/ScheduledInvoiceItem' }, description: Its lines. }
    ScheduledInvoiceItem:
      type: object
      description: A line of an invoice to come.
      x-needs: [description, quantity, price_type, unit_amount, total_amount, billing_period]
      properties:
        contract_item_id: { type: string, description: The id of the contract line that this bills. }
        description: { type: string, description: The text of the line. }
        quantity: { type: string, format: decimal, x-rounds: true, description: How many units. It may have a fraction. }
        price_type: { $ref: '#/components/schemas/SchedulePriceType' }
        unit_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The price of one unit, in the currency's own decimals.
        total_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The amount of the whole line, not of one unit, in the currency's own decimals.
        billing_period:
          allOf: [{ $ref: 'common.yaml#/components/schemas/DateRange' }]
          description: An open end is 1900-01-01 or 2300-12-31.
    DraftContract:
      type: object
      description: A contract that waits for review.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this draft contract. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        customer_id: { type: string, description: The customer's id. }
        name: { type: string, description: The name of the draft contract. }
        amount: { $ref: 'common.yaml#/components/schemas/RilletMoney', description: The amount of the draft as a whole. }
        close_date: { type: string, format: date, description: When the deal was signed. }
        start_date: { type: string, format: date, description: The day on which the contract begins. }
        end_date: { type: string, format: date, description: The day on which the contract ends. }
        scope: { $ref: '#/components/schemas/ContractScope' }
        items:
          type: array
          items: { $ref: '#/components/schemas/DraftContractItem' }
          description: What the contract sells, a line for each product.
        purchase_order_number: { type: string, description: The customer's own number for its order. }
        shipping_customer_id: { type: string, description: 'The id of the customer who receives what is sold, where another is billed.' }
        billing_address: { $ref: 'customers.yaml#/components/schemas/CustomerAddress' }
        shipping_address: { $ref: 'customers.yaml#/components/schemas/CustomerAddress' }
        email_selection: { $ref: 'common.yaml#/components/schemas/EmailSelection' }
    DraftContractItem:
      type: object
      description: A line of a draft.
      allOf: [{ $ref: 'contract-requests.yaml#/components/schemas/DraftContractItemRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this draft contract item. }
        quantity: { type: string, format: decimal, x-rounds: true, description: How many units. It may have a fraction. }
