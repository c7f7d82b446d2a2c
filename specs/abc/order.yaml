openapi: 3.0.3
info: { title: ABC Supply Order, version: '2026-12' }
tags:
  - { name: Orders, x-service: OrderService, description: Placing and reading orders. The API cannot change or cancel one. }
  - { name: OrderTemplates, x-service: OrderTemplateService, description: Saved lists of items to order. }
paths:
  /api/order/v2/orders:
    post:
      operationId: Orders.Place
      summary: Places a batch of orders. The status is 202 even when all fail.
      x-effect: write
      x-scope: order.write
      x-internal: true
      x-body-name: orders
      x-decode: 'Placements.Read(reply, orders, options)'
      requestBody: { content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/OrderRequest' } } } } }
      responses:
        '202':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/OrderPlacement' } } }
    get:
      operationId: Orders.GetByConfirmationNumber
      summary: Gets an order by the number that placing it gave. It may not be found while the branch reviews it.
      x-effect: read
      x-scope: order.read
      parameters:
        - { name: confirmationNumber, in: query, required: true, x-argument: true, schema: { type: string }, description: The number given when the order was placed. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/Order' } } }
  /api/order/v2/orders/{orderNumber}:
    get:
      operationId: Orders.Get
      summary: 'Gets an order. One placed elsewhere needs the `allOrder.read` scope.'
      x-effect: read
      x-scope: order.read
      parameters:
        - { name: orderNumber, in: path, required: true, schema: { type: string }, description: ABC's number for the order. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/Order' } } }
  /api/order/v2/orders/orderHistory:
    get:
      operationId: Orders.List
      summary: Lists past orders from every channel.
      x-effect: read
      x-scope: order.read
      x-paging: { hook: ByContent, items: items, optional: true, key: OrderNumber, max: 100, uses: [itemsPerPage, pageNumber] }
      parameters:
        - { name: startDate, in: query, description: The first day of creation., schema: { type: string, format: date } }
        - { name: endDate, in: query, description: The last day of creation., schema: { type: string, format: date } }
        - { name: itemsPerPage, in: query, required: true, schema: { type: integer } }
        - { name: pageNumber, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/OrderSummary' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageTotals' }
  /api/order/v2/orders/templates:
    get:
      operationId: OrderTemplates.List
      summary: Lists order templates.
      x-effect: read
      x-scope: order.read
      x-paging: { hook: Numbered, items: templates, optional: true, key: TemplateId, max: 40, uses: [itemsPerPage, pageNumber] }
      parameters:
        - { name: accountNumber, in: query, required: true, x-name: billToNumber, x-argument: true, schema: { type: string }, description: The Bill-To account's number. }
        - { name: itemsPerPage, in: query, required: true, schema: { type: integer } }
        - { name: pageNumber, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  templates: { type: array, items: { $ref: '#/components/schemas/OrderTemplateSummary' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageTotals' }
  /api/order/v2/orders/templates/{templateId}:
    get:
      operationId: OrderTemplates.Get
      summary: Gets a template with its lines.
      x-effect: read
      x-scope: order.read
      parameters:
        - { name: templateId, in: path, required: true, schema: { type: string }, description: The template's id. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/OrderTemplate' } } }
components:
  schemas:
    OrderRequest:
      type: object
      description: An order to place.
      required: [branchNumber, deliveryService, shipTo, lines]
      properties:
        requestId: { type: string, description: 'Your own id, unique in the batch. Made up when not given. It does not prevent a second order.' }
        trackingId: { type: string, description: Comes back in update events. }
        purchaseOrder: { type: string, description: ABC may cut it after 16 characters. }
        branchNumber: { type: string, description: The branch that is to fill the order. It must be one of the Ship-To's. }
        deliveryService: { $ref: '#/components/schemas/DeliveryService' }
        typeCode: { allOf: [{ $ref: '#/components/schemas/OrderTypeCode' }], description: The default is a sales order. }
        dates: { $ref: '#/components/schemas/OrderRequestDates' }
        deliveryAppointment: { $ref: '#/components/schemas/DeliveryAppointment' }
        currency: { type: string, description: 'The default is `USD`.' }
        shipTo: { $ref: '#/components/schemas/OrderDestination' }
        orderComments:
          type: array
          items: { $ref: '#/components/schemas/OrderComment' }
          x-name: Comments
          description: Remarks for the order's header, footer or detail.
        lines: { type: array, items: { $ref: '#/components/schemas/OrderRequestLine' }, description: At most 99 for accounts on the older ERP. }
    DeliveryService:
      type: string
      description: How an order reaches the customer. Branches differ in what they offer.
      x-ignore-case: true
      enum: [COM, CPU, EXP, OTR, OTG, OTW, TPC]
      x-names:
        COM: CommonCarrier
        CPU: CustomerPickup
        EXP: ExpressPickup
        OTR: TruckToRoof
        OTG: TruckToGround
        OTW: TruckToWindow
        TPC: ThirdPartyCarrier
    OrderTypeCode:
      type: string
      description: The kind of order. Only sales orders are known to be in use.
      x-ignore-case: true
      enum: [SO, SA, DR, M, Report]
      x-names:
        SO: SalesOrder
        SA: CustomerPickup
        DR: DirectShip
        M: Return
        Report: MeasurementReport
    OrderRequestDates:
      type: object
      description: When an order is wanted.
      properties:
        deliveryRequestedFor: { type: string, format: date, description: The day on which the goods are wanted. }
    DeliveryAppointment:
      type: object
      description: When in the day to deliver.
      properties:
        instructionsTypeCode:
          allOf: [{ $ref: '#/components/schemas/AppointmentType' }]
          x-name: Type
          description: When in the day the goods are wanted.
        instructions: { type: string, maxLength: 255, description: 'Up to 255 characters, which the branch shortens to 25.' }
        fromTime: { type: string, format: time, x-format: 'HH:mm', description: For a specific time or a range. }
        toTime: { type: string, format: time, x-format: 'HH:mm', description: For a range. }
        timeZoneCode: { type: string, description: 'Such as `CT`.' }
    AppointmentType:
      type: string
      description: The part of the day for a delivery.
      x-ignore-case: true
      enum: [AT, AM, PM, FS, ST, TR]
      x-names:
        AT: AnyTime
        AM: Morning
        PM: Afternoon
        FS: FirstStop
        ST: SpecificTime
        TR: TimeRange
    OrderDestination:
      type: object
      description: 'The account that orders, and where the goods go.'
      required: [number]
      properties:
        number: { type: string, description: The Ship-To account. }
        name: { type: string, description: The name of the place or job that is delivered to. }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
        contacts: { type: array, items: { $ref: '#/components/schemas/OrderContact' }, description: Who to reach about the delivery. }
    OrderContact:
      type: object
      description: A person to contact about an order.
      properties:
        name: { type: string, description: The person's full name. }
        functionCode: { $ref: 'common.yaml#/components/schemas/ContactFunction' }
        email: { type: string, description: The e-mail address. }
        phones: { type: array, items: { $ref: 'common.yaml#/components/schemas/Phone' }, description: The telephone numbers. }
    OrderComment:
      type: object
      description: A remark on an order or line.
      required: [code, description]
      properties:
        code: { $ref: '#/components/schemas/CommentPlace' }
        description: { type: string, description: The comment's text. }
    CommentPlace:
      type: string
      description: Where a remark is printed.
      x-ignore-case: true
      enum: [H, F, D]
      x-names:
        H: Header
        F: Footer
        D: Detail
    OrderRequestLine:
      type: object
      description: One item to order.
      required: [itemNumber, orderedQty]
      properties:
        id: { type: string, description: 'The default is its position, from 1.' }
        itemNumber: { type: string, description: ABC's number for the item. Leading zeros are part of it. }
        itemDescription: { type: string, description: The default is the item number. }
        orderedQty:
          allOf: [{ $ref: 'common.yaml#/components/schemas/Quantity' }]
          x-name: Quantity
          description: How much is ordered, with its unit.
        unitPrice: { allOf: [{ $ref: '#/components/schemas/OrderPrice' }], description: Zero asks the branch to price it. }
        dimensions: { allOf: [{ $ref: '#/components/schemas/OrderDimensions' }], description: For dimensional items only. }
        comments: { allOf: [{ $ref: '#/components/schemas/OrderComment' }], x-name: Comment, description: A remark on this line. }
    OrderPrice:
      type: object
      description: The price of one unit.
      properties:
        value: { type: number, description: 'The price of one unit, in dollars. In a new order, zero leaves the price to the branch.' }
        uom: { type: string, description: The code of the unit that the price is for. }
        instructions: { type: string, description: A note to the branch about this price. }
    OrderDimensions:
      type: object
      description: The size to order.
      required: [length]
      properties:
        length: { $ref: 'common.yaml#/components/schemas/Length' }
    OrderPlacement:
      type: object
      description: What became of a batch of orders.
      properties:
        request: { allOf: [{ $ref: '#/components/schemas/OrderBatch' }], x-name: Batch, description: How the batch as a whole fared. }
        orders: { type: array, items: { $ref: '#/components/schemas/PlacedOrder' }, description: 'One for each order, in the order given.' }
    OrderBatch:
      type: object
      description: The counts of a batch.
      properties:
        batchId: { type: string, description: ABC's id for the orders that were sent together. }
        recievedTime: { type: string, format: local-date-time, x-name: MisspeltTime, x-internal: true }
        receivedTime: { type: string, format: local-date-time, x-name: SpeltTime, x-internal: true }
        ordersReceived: { type: integer, description: How many orders arrived. }
        ordersFailed: { type: integer, description: How many of them were refused. }
        ordersSucceded: { type: integer, x-name: OrdersSucceeded, description: How many of them were placed. }
    PlacedOrder:
      type: object
      description: What became of one order.
      properties:
        requestId: { type: string, description: The tracking id that the order was sent with. }
        confirmationNumber: { type: string, x-exact: true, description: Null when the order failed. The order number comes later. }
        message: { type: string, description: "ABC's word on the order, which gives the reason if it was refused." }
    Order:
      type: object
      x-never-empty: true
      description: An order. Its shipments and comments are among the additional properties.
      properties:
        salesOrder: { $ref: '#/components/schemas/SalesOrder' }
        dates: { $ref: '#/components/schemas/OrderDates' }
        deliveryAppointment: { $ref: '#/components/schemas/DeliveryAppointment' }
        orderAmounts:
          allOf: [{ $ref: '#/components/schemas/OrderAmounts' }]
          x-name: Amounts
          description: The order's subtotal, tax and total.
        charges:
          type: array
          items: { $ref: '#/components/schemas/OrderCharge' }
          description: What is billed beside the items, such as delivery.
        soldTo: { $ref: 'account.yaml#/components/schemas/AccountReference' }
        billTo: { $ref: 'account.yaml#/components/schemas/AccountReference' }
        shipTo: { $ref: 'account.yaml#/components/schemas/AccountReference' }
        branch: { $ref: '#/components/schemas/BranchReference' }
        lines: { type: array, items: { $ref: '#/components/schemas/OrderLine' }, description: 'Its lines, one for each item.' }
    SalesOrder:
      type: object
      description: The heading of an order.
      properties:
        confirmationNumber: { type: string, description: 'The number given when the order was placed, before it had an order number.' }
        orderNumber: { type: string, description: "ABC's number for the order, given after its confirmation number." }
        purchaseOrder: { type: string, description: Your own reference on the order. }
        createdDate: { type: string, format: date, description: The day on which the order was entered. }
        orderType: { type: string, description: 'Words or a code, such as `Will Call` or `SO`.' }
        deliveryService: { type: string, description: 'Words or a code, such as `ROOFTOP DELIVERY` or `OTR`.' }
        status: { $ref: '#/components/schemas/OrderStatus' }
        currency: { type: string, description: 'The currency of its amounts, such as `USD`.' }
        trackingId: { type: string, description: In update events. }
        referenceOrderNumber: { type: string }
        referenceShipmentNumber: { type: string }
    OrderStatus:
      type: string
      description: How far an order has got. The full list is unknown.
      x-ignore-case: true
      enum: [Requested, In Progress, Processed, Backordered, Partial, Picked Up, Delivered, Invoiced, Canceled]
      x-names:
        In Progress: InProgress
        Picked Up: PickedUp
    OrderDates:
      type: object
      description: The dates of an order.
      properties:
        deliveryRequestedFor: { type: string, format: date, description: The day on which the goods are wanted. }
        orderedOn: { type: string, format: date, description: The day on which the order was placed. }
    OrderAmounts:
      type: object
      description: The totals of an order.
      properties:
        subTotal: { type: number, description: 'The sum before tax, in dollars.' }
        tax: { type: number, description: 'The tax on the order, in dollars.' }
        total: { type: number, description: 'What it all comes to, in dollars.' }
    OrderCharge:
      type: object
      description: A fee on an order.
      properties:
        code: { type: string, description: ABC's short code for it. }
        description: { type: string, description: What is being charged for. }
        amount: { type: number, description: 'What is charged, in dollars.' }
    BranchReference:
      type: object
      description: The branch behind an order or invoice.
      properties:
        number: { type: string, x-present: true, description: "The branch's number, which may begin with zeros." }
        name: { type: string, description: The branch's name. }
        city: { type: string, description: The city or town. }
        state: { type: string, description: 'The state, as two letters.' }
        storefront: { type: string, description: 'The ABC brand that the branch trades under, such as `abc`.' }
    OrderLine:
      type: object
      description: An ordered item. ABC sends no description here.
      properties:
        id: { type: string, description: The line's id within its order. }
        itemNumber: { type: string, x-present: true, description: ABC's number for the item. Leading zeros are part of it. }
        orderedQty:
          allOf: [{ $ref: 'common.yaml#/components/schemas/Quantity' }]
          x-name: Quantity
          description: How much is ordered, with its unit.
        unitPrice: { $ref: '#/components/schemas/OrderPrice' }
        amount: { type: number, description: 'What the whole line costs, in dollars.' }
        links: { $ref: 'common.yaml#/components/schemas/Links' }
    OrderSummary:
      type: object
      description: A row of the order history.
      properties:
        orderNumber: { type: string, x-present: true, description: "ABC's number for the order, given after its confirmation number." }
        branch: { type: string, x-name: BranchNumber, description: 'ABC sends an integer here, so there are no leading zeros.' }
        branchCityState: { type: string, description: "The branch's city and state, as one text." }
        invoiceDate: { type: string, format: date-time, description: 'In the year 9999 while there is none. See `HasInvoiceDate`.' }
        orderType:
          type: string
          description: The kind of order in ABC's own words, such as `Will Call`. These are not the codes that an order is placed with.
        orderStatus: { allOf: [{ $ref: '#/components/schemas/OrderStatus' }], x-name: Status, description: How far the order has come. }
        productQty: { type: integer, x-name: LineCount, description: 'How many lines the order has, not how many units.' }
    OrderTemplateSummary:
      type: object
      description: A row of the template list.
      properties:
        templateId: { type: string, x-present: true, description: The id by which the template is read. }
        accountNumber: { type: string, description: The Bill-To account that owns the template. }
        name: { type: string, description: The template's name. }
        description: { type: string, description: 'What it is, in words.' }
        createdDate: { type: string, format: local-date-time, description: In a zone that ABC does not name. }
    OrderTemplate:
      type: object
      description: A saved list of items to order.
      properties:
        templateId: { type: string, x-present: true, description: The id by which the template is read. }
        name: { type: string, description: The name of the order template. }
        description: { type: string, description: 'What it is, in words.' }
        createdDate: { type: string, format: local-date-time, description: In a zone that ABC does not name. }
        branch: { $ref: '#/components/schemas/TemplateBranch' }
        deliveryAddress: { $ref: 'common.yaml#/components/schemas/Address' }
        lines: { type: array, items: { $ref: '#/components/schemas/TemplateLine' }, description: 'Its lines, one for each item.' }
    TemplateBranch:
      type: object
      description: The branch of a template.
      properties:
        number: { type: string, x-present: true, description: 'ABC sends an integer here, so there are no leading zeros.' }
        address: { type: string, description: "The branch's address, as one text." }
    TemplateLine:
      type: object
      description: An item of a template.
      properties:
        itemNumber: { type: string, x-present: true, description: ABC's number for the item. Leading zeros are part of it. }
        itemDescription: { type: string, description: 'What the item is, in a few words.' }
        uom: { $ref: '#/components/schemas/TemplateUnit' }
        orderedQty:
          allOf: [{ $ref: 'common.yaml#/components/schemas/Quantity' }]
          x-name: Quantity
          description: How much is ordered, with its unit.
        unitPrice: { $ref: '#/components/schemas/OrderPrice' }
        amount: { type: number, description: 'What the whole line costs, in dollars.' }
    TemplateUnit:
      type: object
      description: 'The unit of a template line: a name and code, or only a description.'
      properties:
        name: { type: string, description: The unit in words. }
        code: { type: string, description: "The unit's code, such as `BD`, which pricing and orders take." }
        description: { type: string, description: 'What it is, in words.' }
