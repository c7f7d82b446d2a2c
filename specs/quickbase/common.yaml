openapi: 3.0.3
info: { title: 'Quickbase: what the other files share', version: '1' }
paths: {}
components:
  parameters:
    AppId:
      name: appId
      in: path
      required: true
      description: The app's id.
      schema: { type: string }
    AppQuery:
      name: appId
      in: query
      required: true
      description: The app's id.
      schema: { type: string }
      x-argument: first
    Table:
      name: tableId
      in: path
      required: true
      description: The table's alias or id.
      schema: { type: string }
      x-name: table
      x-value: Client.Catalog.Table(table).Id
    TableQuery:
      name: tableId
      in: query
      required: true
      description: The table's alias or id.
      schema: { type: string }
      x-name: table
      x-argument: first
      x-value: Client.Catalog.Table(table).Id
    Field:
      name: fieldId
      in: path
      required: true
      description: The field's id.
      schema: { type: integer }
    AccountId:
      name: accountId
      in: query
      description: The billing account. The default is the first that the token's user belongs to.
      schema: { type: integer }
      x-argument: true
    Skip:
      name: skip
      in: query
      description: How many rows to pass over.
      schema: { type: integer }
    Top:
      name: top
      in: query
      description: The most rows to send.
      schema: { type: integer }

  schemas:
    FieldType:
      type: string
      description: A field's data type. Fields of the types from `recordid` on can be read about, but not created.
      enum: [text, text-multiple-choice, text-multi-line, rich-text, numeric, currency, rating, percent, multitext, email, url,
        duration, date, datetime, timestamp, timeofday, checkbox, user, multiuser, address, phone, file, recordid,
        predecessor, dblink, vCardButton, ICalendarButton]
      x-type: struct QuickbaseFieldType

    SortDirection:
      type: string
      description: Which way a sort runs.
      enum: [ASC, DESC]
      x-names: { ASC: Ascending, DESC: Descending }

    UserSummary:
      type: object
      description: A user, as other objects mention one.
      properties:
        id: { type: string, x-present: true, description: Such as `123456.ab1s`. }
        name: { type: string, description: The display name. }
        email: { type: string, description: The email address. }
        userName: { type: string, description: 'The sign-in name, if the user chose one.' }

    FieldSummary:
      type: object
      description: A field, as other objects mention one.
      properties:
        id: { type: integer, x-present: true, description: 'The field''s id.' }
        label: { type: string, x-present: true, description: Its name. }
        type: { $ref: '#/components/schemas/FieldType', description: Its data type. }
