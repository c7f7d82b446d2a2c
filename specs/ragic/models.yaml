openapi: 3.0.3
info:
  title: 'Ragic: models'
  version: '3'
components:
  schemas:
    RagicSheetSchema:
      type: object
      description: A sheet with its fields and sub-tables.
      properties:
        sheet: { $ref: '#/components/schemas/RagicSheetInfo' }
        fields: { type: array, items: { $ref: '#/components/schemas/RagicField' }, description: Its own fields. }
        subtables: { type: array, x-name: SubTables, items: { $ref: '#/components/schemas/RagicSubTableSchema' }, description: Its sub-tables. }
    RagicSheetInfo:
      type: object
      description: Where a sheet is, and what it is called.
      properties:
        sheetPath: { type: string, x-name: Tab, description: 'Its tab, such as `/sales`.' }
        sheetIndex: { type: integer, x-name: Index, description: Its number within the tab. }
        sheetName: { type: string, x-name: Name, description: The name that its users see. }
        keyFieldId: { type: integer, description: The id of its key field. }
    RagicField:
      type: object
      description: A field of a sheet or a sub-table.
      properties:
        fieldId: { type: integer, x-name: Id, x-present: true, description: 'Its id, by which it is written.' }
        fieldName: { type: string, x-name: Name, description: 'Its name, which need not be unique.' }
        type: { type: string, description: 'Its type, such as `text`, `number`, `date` or `select`.' }
        required: { type: boolean, description: Whether a record must have a value in it. }
        readOnly: { type: boolean, description: Whether it cannot be written. }
        computed: { type: boolean, description: Whether Ragic works it out. }
        hidden: { type: boolean, description: Whether the sheet hides it. }
        selectionOptionsPreview: { type: array, x-name: Choices, items: { type: string }, description: At most 50 of its choices. }
    RagicSubTableSchema:
      type: object
      description: A table inside each record.
      properties:
        subtableKey: { type: integer, x-name: Key, x-present: true, description: The id by which it is read and written. }
        fields: { type: array, items: { $ref: '#/components/schemas/RagicField' }, description: The fields of its rows. }
    RagicButtonList:
      type: object
      x-internal: true
      description: The buttons of a sheet.
      properties:
        actionButtons: { type: array, nullable: true, items: { $ref: '#/components/schemas/RagicButton' }, description: The buttons. }
    RagicButton:
      type: object
      description: An action button of a sheet.
      properties:
        id: { type: string, x-present: true, description: Its id. }
        name: { type: string, description: The text on it. }
    RagicTask:
      type: object
      description: A mass operation that Ragic has queued. It tells nothing of single records.
      properties:
        id: { type: string, description: Its id. }
        ap: { type: string, x-name: Account, description: The account that it runs in. }
        taskName: { type: string, x-name: Name, description: What it does. }
        status: { type: string, description: 'Its state. Only `COMPLETED` is a success.' }
        message: { type: string, description: What Ragic says of it. }
        processed: { type: integer, description: How many records it has dealt with. }
        progress: { type: integer, description: How far it has come. }
        total: { type: integer, description: How far it has to go in all. }
    RagicWebhook:
      type: object
      description: An address that Ragic calls when records change.
      properties:
        url: { type: string, x-secret: true, description: 'The address, which may hold your secret.' }
        event: { type: string, description: 'Its events, joined, such as `CreateUpdate`.' }
