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
        - { name: billToNumber, in: path, required: true, schema: { type: string } }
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
        - { name: invoiceNumber, in: path, required: true, schema: { type: string } }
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
        - { name: invoiceNumber, in: path, required: true, schema: { type: string } }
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
        invoiceNumber: { type: string, x-present: true }
        invoiceDate: { type: string, format: date-time }
        orderNumber: { type: string }
        orderName: { type: string }
        orderDate: { type: string, format: date-time }
        purchaseOrderNumber: { type: string }
        salesType: { type: string }
        isCreditMemo: { type: boolean }
        subTotal: { type: number }
        tax: { type: number, description: Its key is unconfirmed. }
        total: { type: number }
    Invoice:
      type: object
      description: An invoice or credit memo.
      properties:
        invoiceNumber: { type: string, x-present: true }
        invoiceDate: { type: string, format: date-time }
        orderNumber: { type: string }
        orderName: { type: string }
        orderDate: { type: string, format: date-time }
        purchaseOrderNumber: { type: string }
        salesType: { type: string }
        isCreditMemo: { type: boolean }
        subTotal: { type: number }
        tax: { type: number, description: Its key is unconfirmed. }
        total: { type: number }
        storeFront: { type: string, x-name: Storefront }
        creditRebillReason: { type: string }
        salesRep: { $ref: '#/components/schemas/SalesRepresentative' }
        soldTo: { $ref: '#/components/schemas/InvoiceParty' }
        billTo: { $ref: '#/components/schemas/InvoiceParty' }
        shipTo: { $ref: '#/components/schemas/InvoiceParty' }
        branch: { $ref: 'order.yaml#/components/schemas/BranchReference' }
        shipment: { $ref: '#/components/schemas/InvoiceShipment' }
        lines: { type: array, items: { $ref: '#/components/schemas/InvoiceLine' }, x-exact: true }
    SalesRepresentative:
      type: object
      description: Who made the sale.
      properties:
        userId: { type: string }
        fullName: { type: string }
    InvoiceParty:
      type: object
      description: An account and its address on an invoice.
      properties:
        number: { type: string, x-present: true }
        name: { type: string }
        addressLine1: { type: string, x-name: Line1 }
        addressLine2: { type: string, x-name: Line2 }
        addressLine3: { type: string, x-name: Line3 }
        city: { type: string }
        state: { type: string }
        postal: { type: string }
        country: { type: string }
    InvoiceShipment:
      type: object
      description: How invoiced goods travelled.
      properties:
        delivery: { $ref: '#/components/schemas/InvoiceDelivery' }
    InvoiceDelivery:
      type: object
      description: The delivery of invoiced goods.
      properties:
        name: { type: string }
    InvoiceLine:
      type: object
      description: An invoiced item. It may be shipped in one unit and priced in another.
      properties:
        itemNumber: { type: string, x-present: true }
        shippedQty: { allOf: [{ $ref: 'common.yaml#/components/schemas/Quantity' }], x-name: ShippedQuantity }
        priceQty: { allOf: [{ $ref: '#/components/schemas/PricedQuantity' }], x-name: PricedQuantity }
        pricePerUnitAmount: { type: number, description: 'Less dependable than `UnitPrice`.' }
        extendedPriceAmount: { type: number, description: The total of the line. }
    PricedQuantity:
      type: object
      description: An amount in the unit that is priced.
      properties:
        value: { type: number, x-rounds: true }
        uom: { type: string }
        priceConversionFactor: { type: number, x-rounds: true }
