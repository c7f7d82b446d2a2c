openapi: 3.0.3
info: { title: 'TeamDesk and dbFLEX: bodies', version: '2' }
components:
  schemas:
    Row:
      type: object
      description: One flat record. Any member that does not start with `@row.` is a column.
      x-skip: true
      additionalProperties: true
    RowStatus:
      type: object
      description: What became of one row. A write reports `errors`, and a delete `error`.
      x-skip: true
      properties:
        status: { type: integer, x-exact: true }
        id: { type: integer }
        key: { type: string }
        error: { $ref: '#/components/schemas/Error', x-exact: true }
        errors: { type: array, items: { $ref: '#/components/schemas/Error' }, x-exact: true }
    Error:
      type: object
      x-skip: true
      properties:
        error: { type: integer }
        code: { type: integer }
        message: { type: string }
        source: { type: string }
    TeamDeskUser: { type: string, x-type: TeamDeskUser, description: 'A name, then an address in angle brackets.' }
    TeamDeskCurrentUser:
      type: object
      description: The user as whom the credential acts.
      properties:
        id: { type: integer, x-present: true, description: The user's id. }
        email: { type: string, description: The e-mail address. }
        firstName: { type: string, description: The given name. }
        lastName: { type: string, description: The family name. }
        role: { type: string, description: The role in this database. }
        culture: { type: string, description: 'The locale, such as `en-US`.' }
        timezone: { type: string, x-name: TimeZone, description: The IANA time zone. }
        admin: { type: string, description: 'The administrative rights, joined by commas.' }
    TeamDeskUserSetupResult:
      type: object
      description: What setting up a user did.
      properties:
        status: { type: integer, format: int32, x-present: true, description: '201 for a new user, and 200 for a changed one.' }
        ticket: { type: string, x-secret: true, description: The secret for an invitation link. An existing account gets none. }
    TeamDeskDatabase:
      type: object
      description: A database.
      properties:
        id: { type: string, x-present: true, description: Its id. }
        name: { type: string, description: Its name. }
        description: { type: string, description: What it is for. }
        culture: { type: string, description: 'Its locale, such as `en-US`.' }
        timeZone: { type: string, description: Its IANA time zone. }
        tables: { type: array, items: { $ref: '#/components/schemas/TeamDeskTableSummary' }, description: Its tables. }
    TeamDeskTableSummary:
      type: object
      description: A table in a database's list.
      properties:
        id: { type: integer, x-present: true, description: Its id. }
        recordName: { type: string, x-present: true, description: 'Its singular name, by which the API knows it.' }
        recordsName: { type: string, description: Its plural name. }
        alias: { type: string, description: 'A name that survives renaming, such as `t_115442`.' }
        showTab: { type: boolean, description: Whether it has a tab. }
        color: { type: string, description: 'Its colour, as `#RRGGBB`.' }
    TeamDeskTableDescription:
      type: object
      description: A table with its columns and views.
      allOf:
        - $ref: '#/components/schemas/TeamDeskTableSummary'
      properties:
        allowAdd: { type: boolean, description: Whether this user may add records. }
        key: { type: string, description: The name of the key column. }
        columns: { type: array, items: { $ref: '#/components/schemas/TeamDeskColumnDescription' }, description: Its columns. }
        views: { type: array, items: { $ref: '#/components/schemas/TeamDeskViewDescription' }, description: Its views. }
    TeamDeskColumnDescription:
      type: object
      description: A column of a table.
      properties:
        id: { type: integer, x-present: true, description: Its id. }
        name: { type: string, x-present: true, description: Its name. }
        alias: { type: string, description: 'A name that survives renaming, such as `f_2445930`.' }
        type: { $ref: '#/components/schemas/TeamDeskColumnType' }
        kind: { $ref: '#/components/schemas/TeamDeskColumnKind' }
        readOnly: { type: boolean, description: Whether this user may only read it. }
        width: { type: integer, description: The most characters that it holds. }
        dataOptions: { type: string, description: 'Flags such as `Required` and `Unique`, joined by commas.' }
        displayOptions: { type: string, description: 'Flags such as `ShowInViews`, joined by commas.' }
    TeamDeskColumnType:
      type: string
      description: What a column holds.
      x-ignore-case: true
      x-names: { URL: Url, EMail: Email }
      enum: [Text, Multiline, Numeric, Checkbox, Date, Time, Timestamp, Duration, User, URL, EMail, Phone, Attachment, Autonumber, Location]
    TeamDeskColumnKind:
      type: string
      description: Where a column's value comes from. Only the kinds that can be written are named.
      x-ignore-case: true
      enum: [Updatable, Key, RecordOwner]
    TeamDeskViewDescription:
      type: object
      description: A view of a table.
      properties:
        id: { type: integer, x-present: true, description: Its id. }
        type: { $ref: '#/components/schemas/TeamDeskViewType' }
        name: { type: string, x-present: true, description: Its name. }
        alias: { type: string, description: 'A name that survives renaming, such as `v_730247`.' }
        showInMenu: { type: boolean, description: Whether the menu lists it. }
        actions: { type: string, description: 'Flags such as `Add` and `Edit`, joined by commas.' }
        columns: { type: array, items: { type: string }, description: 'Its columns. With none, it shows those marked `ShowInViews`.' }
        groups: { type: array, items: { type: string }, description: The columns that it groups by. }
    TeamDeskViewType:
      type: string
      description: What a view looks like.
      x-ignore-case: true
      enum: [Table, SearchView, DashboardFilter, RecordPicker]
    TeamDeskUpdatedRow:
      type: object
      description: A record that was added or changed.
      properties:
        '@row.id': { type: integer, x-name: RowId, x-present: true, description: Its row id. }
        key: { type: string, description: The value of its key column. }
        created: { type: string, format: date-time, description: When it was added. }
        modified: { type: string, format: date-time, description: When it last changed. }
    TeamDeskDeletedRow:
      type: object
      description: A record in the recycle bin. The table's record-picker columns are in `AdditionalProperties`.
      properties:
        '@row.id': { type: integer, x-name: RowId, x-present: true, description: Its row id. }
        deletedby: { allOf: [{ $ref: '#/components/schemas/TeamDeskUser' }], x-name: DeletedBy, description: Who deleted it. }
        deleted: { type: string, format: date-time, description: When it was deleted. }
    TeamDeskFileRevision:
      type: object
      description: One revision of a file.
      properties:
        name: { type: string, x-name: FileName, description: The file's name. }
        revision: { type: integer, x-present: true, description: Its number. }
        type: { type: string, x-name: ContentType, description: The media type. }
        size: { type: integer, x-name: Length, description: The size in bytes. }
        guid: { type: string, x-name: FileId, x-present: true, description: The id by which it can be downloaded. }
        author: { allOf: [{ $ref: '#/components/schemas/TeamDeskUser' }], description: Who uploaded it. }
        created: { type: string, format: date-time, description: When it was uploaded. }
