openapi: 3.0.3
info: { title: A made-up shop that uses every feature of the templates, version: '1' }
tags:
  - { name: Orders, description: Orders and their files. }
paths:
  /orders:
    get:
      operationId: Orders.List
      summary: Lists orders.
      x-effect: read
      x-paging: { hook: Cursor, items: data.orders, max: 2, key: Id, uses: [cursor, limit] }
      parameters:
        - { name: cursor, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer } }
        - { name: updated.gt, in: query, x-name: UpdatedAfter, schema: { type: string, format: date-time } }
        - { name: 'placed[gte]', in: query, schema: { type: string, format: date-time, x-format: "yyyy-MM-dd'T'HH:mm:ss.fff" } }
        - { name: 'expand[]', in: query, x-filter: false, schema: { type: array, items: { type: string } } }
        - { name: status, in: query, x-filter: true, explode: false, schema: { type: array, items: { $ref: '#/components/schemas/OrderStatus' } } }
        - { name: overdue, in: query, description: Only `late` ones., schema: { type: boolean } }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  next: { type: string }
                  data:
                    type: object
                    properties:
                      orders: { type: array, items: { $ref: '#/components/schemas/Order' } }
    post:
      operationId: Orders.Create
      summary: Places an order.
      x-effect: repeatable-write
      x-idempotency: true
      x-quota: orders
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/OrderCreateRequest' } } } }
      responses:
        '200': { $ref: '#/components/responses/Order' }
    delete:
      operationId: Orders.DeleteMany
      summary: Deletes orders.
      x-effect: write
      x-body-name: orderIds
      x-wrap: ids
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { ids: { type: array, items: { type: integer } } } }
      responses:
        '204': { description: Done. }
  /orders/search:
    post:
      operationId: Orders.Search
      summary: Finds orders.
      x-effect: read
      x-paging: { hook: BodyCursor, items: orders }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/OrderSearchRequest' } } } }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema: { type: object, properties: { orders: { type: array, items: { $ref: '#/components/schemas/Order' } } } }
  /orders/{order_id}:
    parameters:
      - $ref: '#/components/parameters/OrderId'
    get:
      operationId: Orders.Get
      summary: Gets an order.
      x-effect: read
      x-unwrap: order
      responses:
        '200':
          description: The order.
          content: { application/json: { schema: { type: object, properties: { order: { $ref: '#/components/schemas/Order' } } } } }
    patch:
      operationId: Orders.Update
      summary: Changes an order.
      x-effect: repeatable-write
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/OrderUpdateRequest' } } } }
      responses:
        '200': { $ref: '#/components/responses/Order' }
    delete:
      operationId: Orders.Cancel
      summary: Cancels an order.
      x-effect: write
      x-internal: true
      parameters:
        - { name: on, in: query, required: true, x-argument: true, schema: { type: string, format: date } }
      responses:
        '204': { description: Done. }
  /orders/{order_id}/files/{number}:
    parameters:
      - { name: number, in: path, required: true, schema: { type: integer, format: int32 } }
      - $ref: '#/components/parameters/OrderId'
    get:
      operationId: Orders.DownloadFile
      summary: Downloads a file.
      x-effect: read
      responses:
        '200': { description: The file., content: { application/pdf: { schema: { type: string, format: binary } } } }
    post:
      operationId: Orders.UploadFile
      summary: Uploads a file.
      x-effect: write
      requestBody:
        content:
          multipart/form-data:
            schema: { type: object, properties: { file: { type: string, format: binary } } }
      responses:
        '204': { description: Done. }
components:
  parameters:
    OrderId: { name: order_id, in: path, required: true, description: The order., schema: { type: string } }
  responses:
    Order: { description: The order., content: { application/json: { schema: { $ref: '#/components/schemas/Order' } } } }
  schemas:
    OrderStatus: { type: string, enum: [OPEN, PARTLY_PAID, 3d-secure, equals], x-names: { equals: Even } }
    Channel: { type: string, enum: [web, shop], x-ignore-case: true }
    Stamps:
      type: object
      x-skip: true
      properties:
        created_at: { type: string, format: date-time }
    Order:
      description: An order, whose `total` is <= its limit.
      required: [id, total]
      allOf:
        - $ref: '#/components/schemas/Stamps'
        - type: object
          properties:
            id: { type: string, x-present: true }
            status: { $ref: '#/components/schemas/OrderStatus' }
            channel: { $ref: '#/components/schemas/Channel' }
            total: { type: string, format: decimal }
            quantity: { type: number }
            margin: { type: number, x-rounds: true }
            lineCount: { type: integer }
            due_on: { type: string, format: date }
            pickup: { type: string, format: local-date-time, x-name: PickupTime }
            opens: { type: string, format: time }
            fee: { $ref: 'catalog.yaml#/components/schemas/Cents' }
            prices: { type: array, items: { $ref: 'catalog.yaml#/components/schemas/Price' } }
            rates: { type: array, nullable: true, items: { type: string, format: decimal, nullable: true } }
            emails: { type: array, x-one-or-many: true, items: { type: string } }
            labels: { type: object, additionalProperties: { type: string, nullable: true } }
            address: { $ref: '#/components/schemas/Address' }
            parent: { $ref: '#/components/schemas/Order' }
            door_code: { type: string, x-secret: true }
            legacy: { type: object, deprecated: true }
    Address:
      type: object
      required: [city]
      properties:
        city: { type: string }
        zip: { type: string }
    OrderCreateRequest:
      type: object
      required: [customer, total]
      properties:
        customer: { type: string }
        total: { type: string, format: decimal, x-max-scale: 2 }
        note: { type: string }
        address: { $ref: '#/components/schemas/Address' }
        price: { $ref: 'catalog.yaml#/components/schemas/Price' }
        tags: { type: array, maxItems: 2, items: { type: string, minLength: 1, maxLength: 5 } }
        pay_by: { $ref: '#/components/schemas/Payment' }
        invoice_to: { $ref: '#/components/schemas/Address', x-needs: [zip] }
    Payment:
      type: object
      x-needs: [channel]
      x-one-of: [[card, iban]]
      properties:
        channel: { $ref: '#/components/schemas/Channel' }
        card: { type: string }
        iban: { type: string }
    OrderUpdateRequest:
      type: object
      x-patch: true
      properties:
        note: { type: string }
        total: { type: string, format: decimal }
        status: { $ref: '#/components/schemas/OrderStatus' }
        address: { $ref: '#/components/schemas/Address' }
        tags: { type: array, items: { type: string } }
        watchers: { type: array, nullable: true, items: { type: string } }
    OrderSearchRequest:
      type: object
      properties:
        text: { type: string }
        cursor: { type: string, x-skip: true }
