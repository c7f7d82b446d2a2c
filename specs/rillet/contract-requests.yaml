openapi: 3.0.3
info: { title: What creates and amends Rillet's contracts, version: '4' }
components:
  schemas:
    ContractCreateRequest:
      type: object
      description: A new contract.
      discriminator:
        propertyName: scope
        mapping:
          FULL: '#/components/schemas/FullContractRequest'
          REVENUE_RECOGNITION_ONLY: '#/components/schemas/RevenueOnlyContractRequest'
      required: [customer_id, name, start_date]
      properties:
        scope: { type: string, description: Which kind this is. }
        customer_id: { type: string, description: The customer's id. }
        name: { type: string, description: The name of the contract. }
        start_date: { type: string, format: date, description: The day on which the contract begins. }
        end_date: { type: string, format: date, description: The day on which the contract ends. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
    FullContractRequest:
      type: object
      description: A contract that Rillet invoices.
      allOf: [{ $ref: 'common.yaml#/components/schemas/Delivery' }]
      required: [close_date, items]
      properties:
        close_date: { type: string, format: date, description: When the deal was signed. }
        items:
          type: array
          items: { $ref: '#/components/schemas/ContractItemRequest' }
          minItems: 1
          description: What the contract sells, a line for each product.
        invoicing: { $ref: 'contract-models.yaml#/components/schemas/Invoicing' }
        usage_configuration: { $ref: 'contract-models.yaml#/components/schemas/UsageConfiguration' }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
        purchase_order_number: { type: string, maxLength: 50, description: The customer's own number for its order. }
        invoice_schedule:
          allOf: [{ $ref: 'contract-models.yaml#/components/schemas/InvoiceSchedule' }]
          description: Replaces the computed fixed lines.
    RevenueOnlyContractRequest:
      type: object
      description: A contract that another system invoices.
      required: [items, invoice_schedule, external_references]
      properties:
        close_date: { type: string, format: date, description: When the deal was signed. }
        items:
          type: array
          items: { $ref: '#/components/schemas/RevenueOnlyItemRequest' }
          minItems: 1
          description: What the contract sells, a line for each product.
        invoice_schedule: { $ref: '#/components/schemas/ExternalSchedule' }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: 'One must be of a built-in integration type, such as `CUSTOMER_CUSTOM`, and have a URL.'
    ContractItemRequest:
      type: object
      description: A line of a new full contract.
      required: [product_id, price, quantity]
      properties:
        id: { type: string, description: 'Your own name for it, which schedule lines refer to.' }
        product_id: { type: string, description: The id of the product that is sold. }
        description: { type: string, description: The text of the line. }
        price: { $ref: 'products.yaml#/components/schemas/Price' }
        quantity: { type: number, description: How many units. It may have a fraction. }
        revenue_pattern:
          allOf: [{ $ref: 'common.yaml#/components/schemas/RevenuePattern' }]
          description: 'Needed, except for a bundle.'
        progress_plan: { $ref: '#/components/schemas/NewProgressPlan' }
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        tax_rate: { $ref: 'common.yaml#/components/schemas/LineTax' }
        start_date: { type: string, format: date, description: The day on which this line begins. }
        end_date: { type: string, format: date, description: The day on which this line ends. }
        external_reference: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
        usage_minimum_commitment: { $ref: 'contract-models.yaml#/components/schemas/UsageCommitment' }
        declared_ssp:
          allOf: [{ $ref: 'common.yaml#/components/schemas/RilletMoney' }]
          description: Overrides the standalone selling price.
    RevenueOnlyLine:
      type: object
      description: What new revenue-only lines share.
      x-skip: true
      required: [product_id, price, revenue_pattern, external_reference]
      properties:
        product_id: { type: string, description: The id of the product that is sold. }
        price:
          allOf: [{ $ref: 'common.yaml#/components/schemas/RilletMoney' }]
          description: 'The line''s total, which its scheduled invoice lines must add up to.'
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        revenue_pattern: { $ref: 'common.yaml#/components/schemas/RevenuePattern' }
        start_date: { type: string, format: date, description: The day on which this line begins. }
        end_date: { type: string, format: date, description: The day on which this line ends. }
        external_reference: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
    RevenueOnlyItemRequest:
      type: object
      description: A line of a new revenue-only contract.
      allOf: [{ $ref: '#/components/schemas/RevenueOnlyLine' }]
      properties:
        declared_ssp:
          allOf: [{ $ref: 'common.yaml#/components/schemas/RilletMoney' }]
          description: Overrides the standalone selling price.
    NewProgressPlan:
      type: object
      description: A line's own progress plan, in place of its product's.
      discriminator:
        propertyName: measure
        mapping:
          MILESTONES: '#/components/schemas/NewMilestonePlan'
      properties:
        measure: { type: string, description: Which kind this is. }
    NewMilestonePlan:
      type: object
      description: A new plan made of milestones.
      required: [value_mode, milestones]
      properties:
        value_mode: { $ref: 'products.yaml#/components/schemas/MilestoneValueMode' }
        milestones:
          type: array
          items: { $ref: '#/components/schemas/NewMilestone' }
          description: The steps by which the work is measured.
    NewMilestone:
      type: object
      description: A step of a new plan. It has a percentage or an amount.
      required: [key, name, sequence]
      x-one-of: [[percentage, amount]]
      properties:
        key: { type: string, description: 'Your own name for the milestone, by which calls can address it.' }
        name: { type: string, description: The name of the milestone. }
        sequence: { type: integer, format: int32, description: Its place in the order of milestones. }
        percentage:
          type: string
          format: decimal
          x-max-scale: 4
          description: The milestone's worth as a share of its line. Give this or an amount, with no surplus zeros.
        amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The milestone's worth as money. Give this or a percentage, with no surplus zeros.
        expected_date: { type: string, format: date, description: The day on which the milestone should be reached. }
    MilestoneCompletionRequest:
      type: object
      description: A milestone's completion. What is unset is cleared.
      required: [completed_date]
      properties:
        completed_date: { type: string, format: date, description: The day on which the milestone was reached. }
        memo: { type: string, description: A note in free text. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
    ExternalSchedule:
      type: object
      description: The invoices that another system issues for a contract.
      properties:
        invoices:
          type: array
          items: { $ref: '#/components/schemas/ExternalScheduledInvoice' }
          description: The invoices that are planned.
    ExternalScheduledInvoice:
      type: object
      description: An invoice that another system issues.
      required: [invoice_number, invoice_date, items, external_references]
      properties:
        invoice_number: { type: string, description: 'The number printed on the invoice, which is not its id.' }
        invoice_date: { type: string, format: date, description: The day on which the invoice is issued. }
        due_date: { type: string, format: date, description: The day by which payment is due. }
        tax_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The tax on the invoice as a whole, in the currency's own decimals.
        items: { type: array, items: { $ref: '#/components/schemas/ExternalScheduledItem' }, minItems: 1, description: Its lines. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
    ExternalScheduledItem:
      type: object
      description: A line of such an invoice.
      required: [description, contract_item_reference, quantity, total_amount, external_references]
      properties:
        description: { type: string, description: The text of the line. }
        contract_item_reference: { type: string, description: The id in the contract item's external reference. }
        quantity: { type: string, format: decimal, description: How many units. It may have a fraction. }
        total_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The amount of the whole line, not of one unit, in the currency's own decimals.
        tax_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The tax on this line as an amount, in the currency's own decimals.
        discount_amount:
          $ref: 'common.yaml#/components/schemas/RoundedMoney'
          description: The money taken off this line, in the currency's own decimals.
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
    AmendmentRequest:
      type: object
      description: A change to a contract. Lines that it does not name stay as they are.
      discriminator:
        propertyName: scope
        mapping:
          FULL: '#/components/schemas/FullAmendmentRequest'
          REVENUE_RECOGNITION_ONLY: '#/components/schemas/RevenueOnlyAmendmentRequest'
      required: [amendment_date, amendment_reason]
      properties:
        scope: { type: string, description: Which kind this is. }
        amendment_date:
          type: string
          format: date
          description: The day from which the change holds. It cannot precede an earlier amendment's.
        amendment_reason: { type: string, description: Why the contract is being changed. }
    FullAmendmentRequest:
      type: object
      description: A change to a full contract.
      required: [items, invoicing]
      properties:
        items:
          type: array
          items: { $ref: '#/components/schemas/AmendmentItem' }
          description: The lines to add or change. One that is not named stays as it is.
        invoicing: { $ref: 'contract-models.yaml#/components/schemas/Invoicing' }
    RevenueOnlyAmendmentRequest:
      type: object
      description: A change to a revenue-only contract. Its invoice lines get new ids.
      required: [items, invoice_schedule]
      properties:
        items:
          type: array
          items: { $ref: '#/components/schemas/RevenueOnlyAmendmentItem' }
          description: The lines to add or change. One that is not named stays as it is.
        invoice_schedule: { $ref: '#/components/schemas/ExternalSchedule' }
    AmendmentPreviewRequest:
      type: object
      description: A change to try out.
      required: [amendment_date, items, invoicing]
      properties:
        amendment_date:
          type: string
          format: date
          description: The day from which the change holds. It cannot precede an earlier amendment's.
        items:
          type: array
          items: { $ref: '#/components/schemas/AmendmentItem' }
          description: The lines to add or change. One that is not named stays as it is.
        invoicing: { $ref: 'contract-models.yaml#/components/schemas/Invoicing' }
    AmendmentTiming:
      type: string
      description: When a changed line takes effect.
      enum: [AS_OF_AMENDMENT_DATE, END_OF_CURRENT_BILLING_CYCLE]
    AmendmentItem:
      type: object
      description: A new or changed line of a full contract.
      required: [product_id, price, quantity, start_date]
      properties:
        product_id: { type: string, description: The id of the product that is sold. }
        price: { $ref: 'products.yaml#/components/schemas/Price' }
        quantity: { type: number, description: How many units. It may have a fraction. }
        revenue_pattern: { $ref: 'common.yaml#/components/schemas/RevenuePattern' }
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        tax_rate: { $ref: 'common.yaml#/components/schemas/LineTax', x-needs: [tax_amount] }
        start_date:
          type: string
          format: date
          description: The day on which this line begins, which cannot be before the amendment's date.
        end_date: { type: string, format: date, description: The day on which this line ends. }
        effective_from: { $ref: '#/components/schemas/AmendmentTiming' }
        amending: { type: string, description: The line to supersede. Unset adds a line. }
    RevenueOnlyAmendmentItem:
      type: object
      description: A change to a revenue-only line.
      discriminator:
        propertyName: type
        mapping:
          NEW_ITEM: '#/components/schemas/AddedRevenueItem'
          AMENDING_ITEM: '#/components/schemas/ChangedRevenueItem'
          TERMINATED_ITEM: '#/components/schemas/EndedRevenueItem'
      properties:
        type: { type: string, description: Which kind this is. }
    AddedRevenueItem:
      type: object
      description: Adds a line.
      allOf: [{ $ref: '#/components/schemas/RevenueOnlyLine' }]
    ChangedRevenueItem:
      type: object
      description: Changes a line.
      required: [amending_reference, price]
      properties:
        amending_reference: { type: string, description: The line's external id. }
        price:
          $ref: 'common.yaml#/components/schemas/RilletMoney'
          description: The new total of the whole line, not the price of a unit.
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        revenue_pattern: { $ref: 'common.yaml#/components/schemas/RevenuePattern' }
        end_date: { type: string, format: date, description: The day on which this line ends. }
    EndedRevenueItem:
      type: object
      description: Ends a line.
      required: [external_reference]
      properties:
        external_reference: { type: string, description: The line's external id. }
        end_date: { type: string, format: date, description: The day on which this line ends. }
    DraftContractRequest:
      type: object
      description: A whole draft.
      allOf: [{ $ref: 'common.yaml#/components/schemas/Delivery' }]
      required: [subsidiary_id, customer_id, name, amount, close_date, scope, items]
      properties:
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        customer_id: { type: string, description: The customer's id. }
        name: { type: string, description: The name of the draft contract. }
        amount: { $ref: 'common.yaml#/components/schemas/RilletMoney', description: The amount of the draft as a whole. }
        close_date: { type: string, format: date, description: When the deal was signed. }
        start_date: { type: string, format: date, description: The day on which the contract begins. }
        end_date: { type: string, format: date, description: The day on which the contract ends. }
        scope: { $ref: 'contract-models.yaml#/components/schemas/ContractScope' }
        items:
          type: array
          items: { $ref: '#/components/schemas/DraftContractItemRequest' }
          minItems: 1
          description: What the contract sells, a line for each product.
        purchase_order_number: { type: string, maxLength: 50, description: The customer's own number for its order. }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: A match with an earlier draft replaces that draft and drops its attachments.
    DraftContractItemRequest:
      type: object
      description: A line to put on a draft.
      required: [product_id, price, quantity]
      properties:
        product_id: { type: string, description: The id of the product that is sold. }
        description: { type: string, description: The text of the line. }
        price: { $ref: 'products.yaml#/components/schemas/Price' }
        quantity: { type: number, description: How many units. It may have a fraction. }
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        start_date: { type: string, format: date, description: The day on which this line begins. }
        end_date: { type: string, format: date, description: The day on which this line ends. }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
        declared_ssp:
          allOf: [{ $ref: 'common.yaml#/components/schemas/TenPlaceMoney' }]
          description: Overrides the standalone selling price.
