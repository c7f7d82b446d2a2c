openapi: 3.0.3
info: { title: The shop's second file, version: '1' }
tags:
  - { name: Catalog, x-service: PriceService }
paths:
  /prices:
    get:
      operationId: Catalog.ListPrices
      summary: Lists the prices.
      x-effect: read
      parameters:
        - { name: currency, in: query, required: true, schema: { type: string } }
        - { name: X-Region, in: header, x-name: Region, schema: { type: string } }
      responses:
        '200':
          description: The prices.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Price' } } } }
    put:
      operationId: Catalog.Import
      summary: Replaces the prices, and answers with the old ones.
      x-effect: repeatable-write
      requestBody: { content: { application/x-yaml: { schema: { type: string } } } }
      responses:
        '200': { description: The old prices., content: { application/x-yaml: { schema: { type: string } } } }
    post:
      operationId: Catalog.Touch
      summary: Marks the prices as current.
      deprecated: true
      x-instead: Use a price list.
      x-effect: write
      responses:
        '200': { description: Done. }
    delete:
      operationId: Catalog.Clear
      summary: Written by hand.
      x-effect: write
      x-skip: true
      responses:
        '204': { description: Done. }
components:
  schemas:
    Cents: { type: integer, x-type: struct Cents }
    Price:
      type: object
      properties:
        name: { type: string }
      discriminator:
        propertyName: interval
        mapping:
          ONCE: '#/components/schemas/OneTimePrice'
          MONTHLY: '#/components/schemas/RecurringPrice'
          YEARLY: '#/components/schemas/RecurringPrice'
          FREE: '#/components/schemas/FreePrice'
    OneTimePrice:
      type: object
      properties:
        amount: { type: string, format: decimal }
    RecurringPrice:
      allOf:
        - $ref: '#/components/schemas/Price'
        - type: object
          properties:
            day: { type: integer, format: int32 }
    FreePrice: { type: object }
