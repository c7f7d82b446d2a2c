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
        customer_id: { type: string }
        name: { type: string }
        start_date: { type: string, format: date }
        end_date: { type: string, format: date }
        subsidiary_id: { type: string }
    FullContractRequest:
      type: object
      description: A contract that Rillet invoices.
      allOf: [{ $ref: 'common.yaml#/components/schemas/Delivery' }]
      required: [close_date, items]
      properties:
        close_date: { type: string, format: date, description: When the deal was signed. }
        items: { type: array, items: { $ref: '#/components/schemas/ContractItemRequest' }, minItems: 1 }
        invoicing: { $ref: 'contract-models.yaml#/components/schemas/Invoicing' }
        usage_configuration: { $ref: 'contract-models.yaml#/components/schemas/UsageConfiguration' }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        exchange_rate: { $ref: 'common.yaml#/components/schemas/ExchangeRate' }
        purchase_order_number: { type: string, maxLength: 50 }
        invoice_schedule:
          allOf: [{ $ref: 'contract-models.yaml#/components/schemas/InvoiceSchedule' }]
          description: Replaces the computed fixed lines.
    RevenueOnlyContractRequest:
      type: object
      description: A contract that another system invoices.
      required: [items, invoice_schedule, external_references]
      properties:
        close_date: { type: string, format: date, description: When the deal was signed. }
        items: { type: array, items: { $ref: '#/components/schemas/RevenueOnlyItemRequest' }, minItems: 1 }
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
        product_id: { type: string }
        description: { type: string }
        price: { $ref: 'products.yaml#/components/schemas/Price' }
        quantity: { type: number }
        revenue_pattern:
          allOf: [{ $ref: 'common.yaml#/components/schemas/RevenuePattern' }]
          description: 'Needed, except for a bundle.'
        progress_plan: { $ref: '#/components/schemas/NewProgressPlan' }
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        tax_rate: { $ref: 'common.yaml#/components/schemas/LineTax' }
        start_date: { type: string, format: date }
        end_date: { type: string, format: date }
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
        product_id: { type: string }
        price:
          allOf: [{ $ref: 'common.yaml#/components/schemas/RilletMoney' }]
          description: 'The line''s total, which its scheduled invoice lines must add up to.'
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        revenue_pattern: { $ref: 'common.yaml#/components/schemas/RevenuePattern' }
        start_date: { type: string, format: date }
        end_date: { type: string, format: date }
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
        milestones: { type: array, items: { $ref: '#/components/schemas/NewMilestone' } }
    NewMilestone:
      type: object
      description: A step of a new plan. It has a percentage or an amount.
      required: [key, name, sequence]
      x-one-of: [[percentage, amount]]
      properties:
        key: { type: string }
        name: { type: string }
        sequence: { type: integer, format: int32 }
        percentage: { type: string, format: decimal, x-max-scale: 4 }
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        expected_date: { type: string, format: date }
    MilestoneCompletionRequest:
      type: object
      description: A milestone's completion. What is unset is cleared.
      required: [completed_date]
      properties:
        completed_date: { type: string, format: date }
        memo: { type: string }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
    ExternalSchedule:
      type: object
      description: The invoices that another system issues for a contract.
      properties:
        invoices: { type: array, items: { $ref: '#/components/schemas/ExternalScheduledInvoice' } }
    ExternalScheduledInvoice:
      type: object
      description: An invoice that another system issues.
      required: [invoice_number, invoice_date, items, external_references]
      properties:
        invoice_number: { type: string }
        invoice_date: { type: string, format: date }
        due_date: { type: string, format: date }
        tax_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        items: { type: array, items: { $ref: '#/components/schemas/ExternalScheduledItem' }, minItems: 1 }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
    ExternalScheduledItem:
      type: object
      description: A line of such an invoice.
      required: [description, contract_item_reference, quantity, total_amount, external_references]
      properties:
        description: { type: string }
        contract_item_reference: { type: string, description: The id in the contract item's external reference. }
        quantity: { type: string, format: decimal }
        total_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        tax_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
        discount_amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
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
        amendment_date: { type: string, format: date }
        amendment_reason: { type: string }
    FullAmendmentRequest:
      type: object
      description: A change to a full contract.
      required: [items, invoicing]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/AmendmentItem' } }
        invoicing: { $ref: 'contract-models.yaml#/components/schemas/Invoicing' }
    RevenueOnlyAmendmentRequest:
      type: object
      description: A change to a revenue-only contract. Its invoice lines get new ids.
      required: [items, invoice_schedule]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/RevenueOnlyAmendmentItem' } }
        invoice_schedule: { $ref: '#/components/schemas/ExternalSchedule' }
    AmendmentPreviewRequest:
      type: object
      description: A change to try out.
      required: [amendment_date, items, invoicing]
      properties:
        amendment_date: { type: string, format: date }
        items: { type: array, items: { $ref: '#/components/schemas/AmendmentItem' } }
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
        product_id: { type: string }
        price: { $ref: 'products.yaml#/components/schemas/Price' }
        quantity: { type: number }
        revenue_pattern: { $ref: 'common.yaml#/components/schemas/RevenuePattern' }
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        tax_rate: { $ref: 'common.yaml#/components/schemas/LineTax', x-needs: [tax_amount] }
        start_date: { type: string, format: date }
        end_date: { type: string, format: date }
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
        price: { $ref: 'common.yaml#/components/schemas/RilletMoney' }
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        revenue_pattern: { $ref: 'common.yaml#/components/schemas/RevenuePattern' }
        end_date: { type: string, format: date }
    EndedRevenueItem:
      type: object
      description: Ends a line.
      required: [external_reference]
      properties:
        external_reference: { type: string, description: The line's external id. }
        end_date: { type: string, format: date }
    DraftContractRequest:
      type: object
      description: A whole draft.
      allOf: [{ $ref: 'common.yaml#/components/schemas/Delivery' }]
      required: [subsidiary_id, customer_id, name, amount, close_date, scope, items]
      properties:
        subsidiary_id: { type: string }
        customer_id: { type: string }
        name: { type: string }
        amount: { $ref: 'common.yaml#/components/schemas/RilletMoney' }
        close_date: { type: string, format: date, description: When the deal was signed. }
        start_date: { type: string, format: date }
        end_date: { type: string, format: date }
        scope: { $ref: 'contract-models.yaml#/components/schemas/ContractScope' }
        items: { type: array, items: { $ref: '#/components/schemas/DraftContractItemRequest' }, minItems: 1 }
        purchase_order_number: { type: string, maxLength: 50 }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: A match with an earlier draft replaces that draft and drops its attachments.
    DraftContractItemRequest:
      type: object
      description: A line to put on a draft.
      required: [product_id, price, quantity]
      properties:
        product_id: { type: string }
        description: { type: string }
        price: { $ref: 'products.yaml#/components/schemas/Price' }
        quantity: { type: number }
        discount: { $ref: 'common.yaml#/components/schemas/Discount' }
        start_date: { type: string, format: date }
        end_date: { type: string, format: date }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
        declared_ssp:
          allOf: [{ $ref: 'common.yaml#/components/schemas/TenPlaceMoney' }]
          description: Overrides the standalone selling price.
