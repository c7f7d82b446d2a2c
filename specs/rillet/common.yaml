openapi: 3.0.3
info: { title: What Rillet's resources share, version: '4' }
components:
  parameters:
    Cursor: { name: cursor, in: query, schema: { type: string } }
    Limit: { name: limit, in: query, schema: { type: integer, format: int32 } }
    UpdatedAfter:
      name: updated.gt
      in: query
      x-name: UpdatedAfter
      description: Only those changed after this time.
      schema: { type: string, format: date-time }
    SortBy: { name: sort_by, in: query, schema: { $ref: '#/components/schemas/SortOrder' } }
  schemas:
    RilletMoney:
      type: object
      description: An amount that may be finer than its currency, such as a unit price.
      x-type: RilletMoney
      x-exact: true
      allOf: [{ $ref: '#/components/schemas/WireMoney' }]
    RoundedMoney:
      type: object
      description: An amount with no more decimals than its currency has.
      x-type: RilletMoney
      x-exact: true
      x-converter: MoneyWire.Rounded
      allOf: [{ $ref: '#/components/schemas/WireMoney' }]
    TenPlaceMoney:
      type: object
      description: An amount with ten decimals at most.
      x-type: RilletMoney
      x-exact: true
      x-converter: MoneyWire.TenPlaces
      allOf: [{ $ref: '#/components/schemas/WireMoney' }]
    WireMoney:
      type: object
      description: The members from which the hand-written type is read.
      x-internal: true
      properties:
        amount: { type: string, format: decimal }
        currency: { type: string, x-exact: true, description: An ISO 4217 code. }
    Pagination:
      type: object
      description: Where a listing goes on.
      x-internal: true
      properties:
        next_cursor: { type: string }
    Month:
      description: A month, given as any of its days.
      type: string
      format: date
      x-format: yyyy-MM
    MetadataValues:
      description: Values by definition key, such as `metadata.source_invoice_id`.
      type: object
      additionalProperties: { type: string }
    MetadataChanges:
      description: Values by definition key. A null or blank value clears its key.
      type: object
      additionalProperties: { type: string, nullable: true, maxLength: 256 }
    SortOrder:
      type: string
      description: Which time orders a listing, latest first.
      enum: [created, updated]
    Address:
      type: object
      description: A postal address.
      x-needs: [line1, city, zip_code, country]
      properties:
        line1: { type: string, description: The street and number. }
        line2: { type: string, description: 'A second line, such as a suite.' }
        city: { type: string, description: The city or town. }
        state: { type: string, description: Needed in the US. }
        zip_code: { type: string, description: The postal code. }
        country: { type: string, description: A two-letter ISO code. }
    ExternalReference:
      type: object
      description: A record's id in another system.
      x-needs: [type, id]
      properties:
        type: { type: string, description: A slug that the organization has defined. }
        id: { type: string, description: The other system's id. }
        url: { type: string, description: Where the record can be seen in the other system. }
    ExchangeRate:
      type: object
      description: A rate between two currencies.
      x-needs: [base, target, rate, date]
      properties:
        base: { type: string, description: Probably the document's currency; Rillet does not say. }
        target: { type: string, description: Probably the subsidiary's currency. }
        rate:
          type: string
          format: decimal
          x-rounds: true
          description: The rate between base and target. Rillet does not document its direction, so try it on one record first.
        date: { type: string, format: date, description: The day for which the rate holds. }
    FieldAssignment:
      type: object
      description: One custom field's value on a record.
      x-needs: [field_id, field_value_id]
      properties:
        field_id: { type: string, description: The custom field's id. }
        field_value_id: { type: string, description: "The id of one of that field's values, not its text." }
    DateRange:
      type: object
      description: A span of days, with both ends.
      x-needs: [start, end]
      properties:
        start: { type: string, format: date, description: The first day. }
        end: { type: string, format: date, description: The last day. }
    TaxType:
      type: string
      description: A kind of tax.
      enum: [VAT, SALES_TAX]
    TaxCoverage:
      type: string
      description: Whether a line's amount already holds its tax.
      enum: [INCLUSIVE, EXCLUSIVE]
    LineTax:
      type: object
      description: The tax on a line.
      x-needs: [percentage, country, type, description]
      properties:
        percentage: { type: string, format: decimal, x-rounds: true, description: From 0 to 100. }
        tax_amount:
          $ref: '#/components/schemas/RoundedMoney'
          description: The tax on this line as an amount, in the currency's own decimals.
        country: { type: string, description: A two-letter ISO code. }
        type: { $ref: '#/components/schemas/TaxType' }
        description: { type: string, description: 'What the tax is called, for a reader.' }
    CodedLineTax:
      type: object
      description: The tax on an invoice or credit memo line.
      allOf: [{ $ref: '#/components/schemas/LineTax' }]
      properties:
        tax_code: { type: string, description: 'A listed rate''s code, which overrides the other members.' }
    ExpenseTax:
      type: object
      description: The tax on an expense line.
      allOf: [{ $ref: '#/components/schemas/CodedLineTax' }]
      x-needs: [tax_amount, coverage]
      properties:
        coverage: { $ref: '#/components/schemas/TaxCoverage' }
    RevenuePattern:
      type: string
      description: How revenue is spread over time.
      enum: [DAILY, EVEN_PERIOD, PROGRESS]
    Discount:
      type: object
      description: A reduction of a line.
      discriminator:
        propertyName: type
        mapping:
          AMOUNT: '#/components/schemas/AmountDiscount'
          PERCENTAGE: '#/components/schemas/PercentageDiscount'
      properties:
        type: { type: string, description: Which kind this is. }
    AmountDiscount:
      type: object
      description: A fixed reduction.
      x-needs: [amount_off]
      properties:
        amount_off: { $ref: '#/components/schemas/RoundedMoney', description: "The money taken off, in the currency's own decimals." }
    PercentageDiscount:
      type: object
      description: A proportional reduction.
      x-needs: [percentage_off]
      properties:
        percentage_off: { type: number, x-rounds: true, description: From 0 to 100. }
    Document:
      type: object
      description: An attached file.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this document. }
        file_name: { type: string, description: The name under which the file was uploaded. }
        size: { type: integer, description: In bytes. Journal entries do not give it. }
        url: { type: string, x-secret: true, description: A download link that lasts an hour at most. Never send it your credential. }
    PaymentRequest:
      type: object
      description: A payment to record.
      required: [amount, date, account_code]
      properties:
        amount: { $ref: '#/components/schemas/RoundedMoney', description: "How much was paid, in the currency's own decimals." }
        date: { type: string, format: date, description: The day on which the money was paid. }
        account_code: { type: string, description: The cash account. }
    EmailRole:
      type: string
      description: How an address receives an invoice.
      enum: [MAIN_SENDER, CC, BCC]
    EmailSelectionMode:
      type: string
      description: Whether invoices go to all of a customer's addresses.
      enum: [ALL_CUSTOMER_EMAILS, SELECTED_EMAILS]
    EmailSelection:
      type: object
      description: Who receives invoices.
      x-needs: [mode]
      properties:
        mode: { $ref: '#/components/schemas/EmailSelectionMode' }
        recipients:
          type: array
          items: { $ref: '#/components/schemas/EmailRecipient' }
          description: Which of the customer's addresses get the mail, and how.
    EmailRecipient:
      type: object
      description: One of a customer's email addresses, chosen for a document.
      x-needs: [customer_email_id, recipient_type]
      properties:
        customer_email_id: { type: string, description: The id of one of the customer's e-mail addresses. }
        recipient_type: { $ref: '#/components/schemas/EmailRole' }
    Delivery:
      type: object
      description: Where a document goes.
      x-skip: true
      properties:
        shipping_customer_id:
          type: string
          nullable: true
          x-patch: true
          description: 'Who receives the goods, if not the billed customer.'
        billing_address_id:
          type: string
          nullable: true
          x-patch: true
          description: Unset takes the default or keeps the current one. Clear it for none.
        shipping_address_id:
          type: string
          nullable: true
          x-patch: true
          description: Unset takes the default or keeps the current one. Clear it for none.
        email_selection: { $ref: '#/components/schemas/EmailSelection' }
    ActivityStatus:
      type: string
      description: Whether a record is in use.
      enum: [ACTIVE, INACTIVE]
    EntrySide:
      type: string
      description: The side of a ledger line.
      enum: [DEBIT, CREDIT]
