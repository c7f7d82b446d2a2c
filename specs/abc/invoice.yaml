openapi: 3.0.3
info: { title: ABC Supply Invoice, version: '2026-12' }
tags:
  - { name: Invoices, x-service: InvoiceService, description: Invoices and their PDFs. They say nothing of payment. }
paths:
  /api/invoice/v1/invoices/history/{billToNumber}:
    get:
      operationId: Invoices.List
      summary: 'Lists the invoices of a Bill-To, without lines. An invoice number can come in several different rows.'
      x-effect: read
      x-prepare: call.Context = query
      x-scope: invoice.history.read
      x-paging: { hook: Repeating, items: items, optional: true, max: 100, uses: [itemsPerPage, pageNumber] }
      parameters:
        - { name: billToNumber, in: path, required: true, schema: { type: string }, description: The Bill-To account's number. }
        - { name: startDate, in: query, description: 'The first day, as written, whatever the time and zone. Said to apply to the date of the order.', schema: { type: string, format: date-time, x-format: "yyyy-MM-dd'T'HH:mm:ss'Z'" } }
        - { name: endDate, in: query, description: 'The last day, as written, which counts in full.', schema: { type: string, format: date-time, x-format: "yyyy-MM-dd'T'HH:mm:ss'Z'" } }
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
                  items: { type: array, items: { $ref: '#/components/schemas/InvoiceSummary' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageTotals' }
  /api/invoice/v1/invoices/id/{invoiceNumber}:
    get:
      operationId: Invoices.Get
      summary: Gets an invoice with its lines.
      x-effect: read
      x-scope: invoice.read
      parameters:
        - { name: invoiceNumber, in: path, required: true, schema: { type: string }, description: The invoice's number. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/Invoice' } } }
  /api/invoice/v1/invoices/pdf/{invoiceNumber}:
    get:
      operationId: Invoices.DownloadPdf
      summary: Streams the PDF of an invoice.
      x-effect: read
      x-scope: invoice.read
      parameters:
        - { name: invoiceNumber, in: path, required: true, schema: { type: string }, description: The invoice's number. }
      responses:
        '200':
          description: The result.
          content: { '*/*': { schema: { type: string, format: binary } } }
components:
  schemas:
    InvoiceSummary:
      type: object
      description: A row of the invoice history. Its accounts are among the additional properties.
      properties:
        invoiceNumber: { type: string, x-present: true, description: The number by which the invoice and its PDF are read. }
        invoiceDate: { type: string, format: date-time, description: When the invoice was issued. }
        orderNumber: { type: string, description: "ABC's number for the order, given after its confirmation number." }
        orderName: { type: string, description: The name of the order that is billed. }
        orderDate: { type: string, format: date-time, description: When the billed order was placed. }
        purchaseOrderNumber: { type: string, description: Your own reference on the order. }
        salesType: { type: string, description: 'How the goods were sold, such as `DELIVERY`.' }
        isCreditMemo: { type: boolean, description: Whether it gives money back and is no bill. }
        subTotal: { type: number, description: 'The sum before tax, in dollars.' }
        tax: { type: number, description: Its key is unconfirmed. }
        total: { type: number, description: 'What it all comes to, in dollars.' }
    Invoice:
      type: object
      description: An invoice or credit memo.
      properties:
        invoiceNumber: { type: string, x-present: true, description: The number by which the invoice and its PDF are read. }
        invoiceDate: { type: string, format: date-time, description: When the invoice was issued. }
        orderNumber: { type: string, description: "ABC's number for the order, given after its confirmation number." }
        orderName: { type: string, description: The name of the order that is billed. }
        orderDate: { type: string, format: date-time, description: When the billed order was placed. }
        purchaseOrderNumber: { type: string, description: Your own reference on the order. }
        salesType: { type: string, description: 'How the goods were sold, such as `DELIVERY`.' }
        isCreditMemo: { type: boolean, description: Whether it gives money back and is no bill. }
        subTotal: { type: number, description: 'The sum before tax, in dollars.' }
        tax: { type: number, description: Its key is unconfirmed. }
        total: { type: number, description: 'What it all comes to, in dollars.' }
        storeFront: { type: string, x-name: Storefront, description: 'The ABC brand that sold the goods, such as `abc`.' }
        creditRebillReason: { type: string, description: Why it was credited or billed again. }
        salesRep: { $ref: '#/components/schemas/SalesRepresentative' }
        soldTo: { $ref: '#/components/schemas/InvoiceParty' }
        billTo: { $ref: '#/components/schemas/InvoiceParty' }
        shipTo: { $ref: '#/components/schemas/InvoiceParty' }
        branch: { $ref: 'order.yaml#/components/schemas/BranchReference' }
        shipment: { $ref: '#/components/schemas/InvoiceShipment' }
        lines:
          type: array
          items: { $ref: '#/components/schemas/InvoiceLine' }
          x-exact: true
          description: Its lines, one for each item.
    SalesRepresentative:
      type: object
      description: Who made the sale.
      properties:
        userId: { type: string, description: ABC's id for the representative. }
        fullName: { type: string, description: The representative's name. }
    InvoiceParty:
      type: object
      description: An account and its address on an invoice.
      properties:
        number: { type: string, x-present: true, description: "The account's number, with any suffix." }
        name: { type: string, description: The name on the account. }
        addressLine1: { type: string, x-name: Line1, description: The street and number. }
        addressLine2: { type: string, x-name: Line2, description: 'A second line, such as a suite.' }
        addressLine3: { type: string, x-name: Line3, description: 'A third line, where one is needed.' }
        city: { type: string, description: The city or town. }
        state: { type: string, description: 'The state, as two letters.' }
        postal: { type: string, description: The ZIP code. }
        country: { type: string, description: 'The country, such as `USA`.' }
    InvoiceShipment:
      type: object
      description: How invoiced goods travelled.
      properties:
        delivery: { $ref: '#/components/schemas/InvoiceDelivery' }
    InvoiceDelivery:
      type: object
      description: The delivery of invoiced goods.
      properties:
        name: { type: string, description: The name of the place or job that is delivered to. }
    InvoiceLine:
      type: object
      description: An invoiced item. It may be shipped in one unit and priced in another.
      properties:
        itemNumber: { type: string, x-present: true, description: ABC's number for the item. Leading zeros are part of it. }
        shippedQty:
          allOf: [{ $ref: 'common.yaml#/components/schemas/Quantity' }]
          x-name: ShippedQuantity
          description: How much was delivered, in the unit that it ships in.
        priceQty:
          allOf: [{ $ref: '#/components/schemas/PricedQuantity' }]
          x-name: PricedQuantity
          description: How much is billed, in the unit that it is priced in.
        pricePerUnitAmount: { type: number, description: 'Less dependable than `UnitPrice`.' }
        extendedPriceAmount: { type: number, description: The total of the line. }
    PricedQuantity:
      type: object
      description: An amount in the unit that is priced.
      properties:
        value:
          type: number
          x-rounds: true
          description: 'How many priced units, which need not be the shipped ones: three bundles can be one square.'
        uom: { type: string, description: The code of the unit of measure. }
        priceConversionFactor: { type: number, x-rounds: true, description: The factor between the shipped unit and the priced one. }
