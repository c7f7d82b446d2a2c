openapi: 3.0.3
info: { title: ABC Supply Pricing, version: '2026-12' }
tags:
  - { name: Pricing, x-service: PricingService, description: What items cost a Ship-To at one of its branches. }
paths:
  /api/pricing/v2/prices:
    post:
      operationId: Pricing.Price
      summary: Prices up to 50 lines.
      x-effect: read
      x-scope: pricing.read
      x-internal: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/PriceRequest' } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/PriceReply' } } }
components:
  schemas:
    PriceRequest:
      type: object
      description: Items to price.
      required: [shipToNumber, branchNumber, purpose, lines]
      properties:
        requestId: { type: string, description: 'Made up when not given, since production needs one.' }
        shipToNumber: { type: string, description: The Ship-To account whose prices are wanted. }
        branchNumber: { type: string, description: One of the branches of that Ship-To. }
        purpose: { $ref: '#/components/schemas/PricePurpose' }
        lines: { type: array, items: { $ref: '#/components/schemas/PriceRequestLine' }, description: Any number. They are sent 50 at a time. }
    PricePurpose:
      type: string
      description: Why prices are wanted.
      x-ignore-case: true
      enum: [estimating, quoting, ordering]
    PriceRequestLine:
      type: object
      description: One item to price.
      required: [itemNumber, quantity]
      properties:
        id: { type: string, description: 'Unique among the lines. The default is its position, from 1.' }
        itemNumber: { type: string, description: ABC's number for the item. Leading zeros are part of it. }
        quantity: { type: integer, description: Whole units. }
        uom: { type: string, description: A code. The default is the stocking unit. }
        length: { allOf: [{ $ref: 'common.yaml#/components/schemas/Length' }], description: For a dimensional item. }
    PriceReply:
      type: object
      description: The answer to one pricing request.
      x-internal: true
      properties:
        requestId: { type: string }
        lines: { type: array, items: { $ref: '#/components/schemas/PricedLine' } }
    PricedLine:
      type: object
      description: 'The price of one line, or the reason why it has none.'
      properties:
        id: { type: string, x-present: true, description: The id that the request gave this line. }
        itemNumber: { type: string, x-present: true, description: ABC's number for the item. Leading zeros are part of it. }
        quantity: { type: number, x-rounds: true, description: How many units were priced. }
        uom: { type: string, x-exact: true, description: The code of the unit that the price is for. }
        unitPrice: { type: number, description: 'Null when the item is not priced, and never zero. See `Reason`.' }
        status: { $ref: '#/components/schemas/PriceStatus' }
    PriceStatus:
      type: object
      description: How pricing a line went.
      properties:
        code: { type: string, description: 'Anything but `OK` is a failure.' }
        message: { type: string, description: "ABC's word on the line, which gives the reason if it has no price." }
