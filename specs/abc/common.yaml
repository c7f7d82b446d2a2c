openapi: 3.0.3
info: { title: ABC Supply shared types, version: '2026-12' }
paths: {}
components:
  schemas:
    Address:
      type: object
      description: 'A postal address. A blank line may be empty, `N/A` or null.'
      properties:
        line1: { type: string, description: The street and number. }
        line2: { type: string, description: 'A second line, such as a suite.' }
        line3: { type: string, description: 'A third line, where one is needed.' }
        city: { type: string, description: The city or town. }
        state: { type: string, description: Two letters. }
        postal: { type: string, description: The ZIP code. }
        country: { type: string, description: 'Such as `USA`.' }
    Links:
      type: object
      description: 'Addresses that ABC attaches. Many point at the wrong path or host, so the client follows none.'
      properties:
        self: { type: string, description: "ABC's address for the record. It may name another host, so send it no token." }
        href:
          type: string
          description: ABC's address for the record, as orders give it. It may name another host, so send it no token.
    Quantity:
      type: object
      description: An amount in a unit of measure.
      properties:
        value: { type: number, x-rounds: true, description: How many of the unit. It may have a fraction. }
        uom: { type: string, description: 'The code of the unit, such as `BD`.' }
    Length:
      type: object
      description: The length of a dimensional item.
      required: [value, uom]
      properties:
        value: { type: number, x-rounds: true, description: 'The length, in the unit beside it.' }
        uom: { type: string, description: 'Such as `ft`.' }
    Phone:
      type: object
      description: A telephone number.
      properties:
        number: { type: string, description: The telephone number. }
        type: { $ref: '#/components/schemas/PhoneType' }
        ext: { type: string, x-name: Extension, description: The extension. }
    PhoneType:
      type: string
      description: What a telephone number reaches.
      x-ignore-case: true
      enum: [MOBILE, WORK, FAX]
    ContactFunction:
      type: string
      description: 'The role of a contact. ABC also takes `SM` and `CB`, whose meanings are unconfirmed.'
      x-ignore-case: true
      enum: [DC, IC, SR]
      x-also-takes: [SM, CB]
      x-names:
        DC: Delivery
        IC: Information
        SR: SalesRepresentative
    ActivityStatus:
      type: string
      description: Whether an account or item is in use.
      x-ignore-case: true
      enum: [active, inactive]
    SearchFilter:
      type: object
      description: One condition of a search. All conditions must hold.
      required: [key, condition, values]
      properties:
        key: { type: string, description: The field to test. }
        condition: { $ref: '#/components/schemas/SearchCondition' }
        values: { type: array, items: { type: string }, description: 'One value, or several with `in`.' }
        joinCondition: { type: string, x-internal: true }
    SearchCondition:
      type: string
      description: How a search compares.
      x-ignore-case: true
      enum: [equals, contains, in]
      x-names:
        equals: EqualTo
    PageRequest:
      type: object
      description: Which page a search asks for.
      x-skip: true
      properties:
        itemsPerPage: { type: integer, description: The most rows on a page. }
        pageNumber: { type: integer, description: 'Which page, counting from 1.' }
    PageTotals:
      type: object
      description: The paging values of most listings. Templates have no totals.
      x-skip: true
      properties:
        itemsPerPage: { type: integer, description: The most rows on a page. }
        pageNumber: { type: integer, description: 'Which page, counting from 1.' }
        totalPages: { type: integer, description: How many pages there are. }
        totalItems: { type: integer, description: How many rows all pages hold. }
    PageCounts:
      type: object
      description: The paging values of recent and frequent items.
      x-skip: true
      properties:
        pageSize: { type: integer, description: The most rows on a page. }
        pageNumber: { type: integer, description: 'Which page, counting from 1.' }
        pageCount: { type: integer, description: How many pages there are. }
        totalCount: { type: integer, description: How many rows all pages hold. }
