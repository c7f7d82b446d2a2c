openapi: 3.0.3
info: { title: Rillet's products and prices, version: '4' }
tags:
  - { name: Products, x-service: ProductService, description: What the organization sells. }
paths:
  /products:
    get:
      operationId: Products.List
      summary: Lists products, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: products, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: status, in: query, schema: { $ref: 'common.yaml#/components/schemas/ActivityStatus' } }
        - { name: currency, in: query, schema: { type: string }, description: Only those in this currency. }
        - { name: type, in: query, x-filter: true, explode: false, schema: { type: array, items: { $ref: '#/components/schemas/ProductType' } }, description: Only those of these types. }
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
                  products: { type: array, items: { $ref: '#/components/schemas/Product' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: Products.Create
      summary: Creates a product.
      x-effect: repeatable-write
      x-idempotency: true
      x-prepare: call.Body = Fit(request)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ProductRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Product' } } } }
  /products/{id}:
    get:
      operationId: Products.Get
      summary: Gets one product.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Product' } } } }
    put:
      operationId: Products.Update
      summary: Replaces a product. What is unset is cleared, so prefer `ModifyAsync`.
      x-effect: write
      x-prepare: call.Body = Fit(request)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ProductRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Product' } } } }
    delete:
      operationId: Products.Delete
      summary: Deletes a product.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /products/{id}/refresh-bundle:
    post:
      operationId: Products.RefreshBundle
      summary: Brings a bundle up to date with its components.
      x-effect: repeatable-write
      x-idempotency: true
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
components:
  schemas:
    ProductType:
      type: string
      description: Whether a product is made of others.
      enum: [PRODUCT, BUNDLE]
    ProductRequest:
      type: object
      description: A whole product.
      required: [name, description, price, include_in_arr_mrr]
      properties:
        type: { $ref: '#/components/schemas/ProductType' }
        name: { type: string, maxLength: 250, minLength: 1, description: The name of the product. }
        description: { type: string, description: 'What the product is, in free text.' }
        price: { $ref: '#/components/schemas/Price' }
        include_in_arr_mrr: { type: boolean, description: Whether its sales count as recurring revenue in the ARR and MRR reports. }
        include_in_ssp: { type: boolean, description: Refused where standalone selling prices are off. Unset keeps the current value. }
        revenue_pattern:
          allOf: [{ $ref: 'common.yaml#/components/schemas/RevenuePattern' }]
          description: 'Needed, except for a bundle.'
        progress_plan_template: { $ref: '#/components/schemas/PlanTemplate' }
        account_code: { type: string, description: 'The revenue account. Needed, except for a bundle.' }
        status: { $ref: 'common.yaml#/components/schemas/ActivityStatus' }
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
        bundle: { $ref: '#/components/schemas/Bundle' }
    Product:
      type: object
      description: Something that the organization sells.
      allOf: [{ $ref: '#/components/schemas/ProductRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this product. }
    BundleDisplay:
      type: string
      description: How a bundle shows on an invoice.
      enum: [BUNDLE_AND_COMPONENTS, BUNDLE_LINE_ONLY]
    Bundle:
      type: object
      description: What a bundle holds.
      x-needs: [components]
      properties:
        invoice_display: { $ref: '#/components/schemas/BundleDisplay' }
        components: { type: array, items: { $ref: '#/components/schemas/BundleComponent' }, minItems: 2, maxItems: 10, description: From 2 to 10. }
    BundleComponent:
      type: object
      description: A product in a bundle.
      x-needs: [product_id, quantity]
      properties:
        product_id: { type: string, description: The id of the product inside the bundle. }
        quantity: { type: string, format: decimal, description: How many units of the product the bundle holds. }
    Price:
      type: object
      description: What a product costs.
      discriminator:
        propertyName: type
        mapping:
          FIXED_RECURRING: '#/components/schemas/RecurringPrice'
          ONE_TIME: '#/components/schemas/OneTimePrice'
          USAGE: '#/components/schemas/UsagePrice'
      properties:
        type: { type: string, description: Which kind this is. }
    RecurringPrice:
      type: object
      description: The same amount each period.
      x-needs: [amount, interval_months]
      properties:
        amount:
          $ref: 'common.yaml#/components/schemas/RilletMoney'
          description: The price of one unit for each interval. It may be finer than its currency.
        interval_months: { type: integer, format: int32, description: How many months one interval lasts. }
    OneTimePrice:
      type: object
      description: One amount, once.
      x-needs: [amount]
      properties:
        amount:
          $ref: 'common.yaml#/components/schemas/RilletMoney'
          description: The price of one unit, charged once. It may be finer than its currency.
    UsagePrice:
      type: object
      description: An amount that follows usage.
      x-needs: [billing_scheme, interval_months]
      properties:
        interval_months: { type: integer, format: int32, description: How many months one interval lasts. }
        billing_scheme: { $ref: '#/components/schemas/BillingScheme' }
    BillingScheme:
      type: object
      description: How usage is priced.
      discriminator:
        propertyName: type
        mapping:
          PER_UNIT: '#/components/schemas/PerUnitScheme'
          TIERED: '#/components/schemas/TieredScheme'
      properties:
        type: { type: string, description: Which kind this is. }
    PerUnitScheme:
      type: object
      description: One price for each block of units.
      x-needs: [amount, units]
      properties:
        amount:
          $ref: 'common.yaml#/components/schemas/RilletMoney'
          description: The price of one block of units. It may be finer than its currency.
        units: { type: integer, format: int32, description: How many units make one block. }
    TierMode:
      type: string
      description: Whether each tier prices its own units, or the highest prices them all.
      enum: [GRADUATED, METERED]
    TieredScheme:
      type: object
      description: Prices that change with volume.
      x-needs: [mode, tiers]
      properties:
        mode: { $ref: '#/components/schemas/TierMode' }
        tiers:
          type: array
          items: { $ref: '#/components/schemas/PriceTier' }
          minItems: 1
          description: The bands of quantity, each with its price.
    PriceTier:
      type: object
      description: One band of volume.
      properties:
        up_to: { type: integer, format: int32, description: Null for the top tier. }
        flat_price:
          $ref: 'common.yaml#/components/schemas/RilletMoney'
          description: The fixed sum for this band, whatever the quantity in it.
        per_unit_price: { $ref: 'common.yaml#/components/schemas/RilletMoney', description: The price of each unit in this band. }
    MilestoneValueMode:
      type: string
      description: How milestones share a line.
      enum: [PERCENTAGE, AMOUNT]
    PlanTemplate:
      type: object
      description: The progress plan that a product gives its contract lines.
      discriminator:
        propertyName: measure
        mapping:
          MILESTONES: '#/components/schemas/MilestonePlanTemplate'
      properties:
        measure: { type: string, description: Which kind this is. }
    MilestonePlanTemplate:
      type: object
      description: A template made of milestones.
      x-needs: [value_mode, milestones]
      properties:
        value_mode: { $ref: '#/components/schemas/MilestoneValueMode' }
        milestones:
          type: array
          items: { $ref: '#/components/schemas/MilestoneTemplate' }
          description: The steps by which the work is measured.
    MilestoneTemplate:
      type: object
      description: A step of a template.
      x-needs: [key, name, sequence, value]
      properties:
        id: { type: string, description: Set by Rillet. }
        key: { type: string, description: 'Your own name for the milestone, by which calls can address it.' }
        name: { type: string, description: The name of the milestone template. }
        sequence: { type: integer, format: int32, description: Its place in the order of milestones. }
        value:
          type: string
          format: decimal
          x-max-scale: 10
          description: 'A percentage with up to 4 decimals, or a weight with up to 10.'
        expected_offset: { $ref: '#/components/schemas/MilestoneOffset' }
    OffsetUnit:
      type: string
      description: A unit of the calendar.
      enum: [DAYS, MONTHS, YEARS]
    MilestoneOffset:
      type: object
      description: How long after a line starts a milestone is expected.
      x-needs: [count, unit]
      properties:
        count: { type: integer, format: int32, description: 'How many days, months or years.' }
        unit: { $ref: '#/components/schemas/OffsetUnit' }
