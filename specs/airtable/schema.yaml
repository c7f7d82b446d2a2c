openapi: 3.0.3
info: { title: 'Airtable bases, tables, fields and views', version: '0' }
tags:
  - { name: Bases, x-service: BaseService, description: 'Bases, and who may open them.' }
  - { name: Tables, x-service: TableService, description: The tables of a base. Airtable has no call to delete one. }
  - { name: Fields, description: The fields of a table. Airtable has no call to delete one or to change its type. }
  - { name: Views, description: The views of a base. }
paths:
  /v0/meta/bases:
    get:
      operationId: Bases.List
      summary: Lists the bases that the token may open.
      description: The list is empty where an enterprise blocks API access.
      x-effect: read
      x-scope: schema.bases:read
      x-paging: { hook: Offset, items: bases, key: Id, uses: [offset] }
      parameters:
        - { name: offset, in: query, schema: { type: string }, description: Where the previous page ended. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { bases: { type: array, items: { $ref: '#/components/schemas/BaseSummary' } }, offset: { type: string } } }
    post:
      operationId: Bases.Create
      summary: Creates a base with its tables.
      x-effect: write
      x-scope: schema.bases:write
      x-decode: PartialResults.Identified(reply, CreateReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BaseCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CreatedBase' } } } }
  /v0/meta/bases/{baseId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
    get:
      operationId: Bases.Get
      summary: Gets a base, with its collaborators if asked.
      x-effect: read
      x-scope: workspacesAndBases:read
      x-decode: PartialResults.Identified(reply, GetReply)
      parameters:
        - { name: include, in: query, description: 'Any of `collaborators`, `inviteLinks`, `interfaces` and `packages`.', schema: { type: array, items: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BaseDetails' } } } }
    delete:
      operationId: Bases.Delete
      summary: Deletes a base.
      x-effect: write
      x-scope: workspacesAndBases:manage
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/bases/{baseId}/tables:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
    get:
      operationId: Tables.List
      summary: Lists a base's tables, with their fields and views.
      x-effect: read
      x-scope: schema.bases:read
      x-paging: { hook: Whole, items: tables }
      parameters:
        - { name: include, in: query, description: '`visibleFieldIds` adds the fields that each grid view shows.', x-filter: false, schema: { type: array, items: { type: string } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { tables: { type: array, items: { $ref: '#/components/schemas/AirtableTable' } } } }
    post:
      operationId: Tables.Create
      summary: Creates a table. Its first field is the primary one.
      x-effect: write
      x-scope: schema.bases:write
      x-then: Client.AfterSchemaChangeAsync(sent)
      x-decode: PartialResults.Identified(reply, CreateReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/TableCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AirtableTable' } } } }
  /v0/meta/bases/{baseId}/tables/{table}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: table, in: path, required: true, description: The table's id or name., schema: { type: string } }
    patch:
      operationId: Tables.Update
      summary: Renames or describes a table.
      description: It is not sent twice, since the name in its path may be the one that it changes.
      x-effect: write
      x-scope: schema.bases:write
      x-then: Client.AfterSchemaChangeAsync(sent)
      x-decode: PartialResults.Identified(reply, UpdateReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/TableUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AirtableTable' } } } }
  /v0/meta/bases/{baseId}/tables/{tableId}/fields:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table., schema: { type: string } }
    post:
      operationId: Fields.Create
      summary: Adds a field.
      x-effect: write
      x-scope: schema.bases:write
      x-then: Client.AfterSchemaChangeAsync(sent)
      x-decode: PartialResults.Identified(reply, CreateReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/FieldCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AirtableField' } } } }
  /v0/meta/bases/{baseId}/tables/{tableId}/fields/{fieldId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table., schema: { type: string } }
      - { name: fieldId, in: path, required: true, description: The field., schema: { type: string } }
    patch:
      operationId: Fields.Update
      summary: Changes a field's name, description or formula.
      x-effect: repeatable-write
      x-scope: schema.bases:write
      x-then: Client.AfterSchemaChangeAsync(sent)
      x-decode: PartialResults.Identified(reply, UpdateReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/FieldUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AirtableField' } } } }
  /v0/meta/bases/{baseId}/views:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
    get:
      operationId: Views.List
      summary: Lists a base's views.
      x-effect: read
      x-scope: workspacesAndBases:read
      x-paging: { hook: Whole, items: views }
      parameters:
        - { name: include, in: query, description: '`visibleFieldIds` adds the fields that each grid view shows.', x-filter: false, schema: { type: array, items: { type: string } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { views: { type: array, items: { $ref: '#/components/schemas/AirtableView' } } } }
  /v0/meta/bases/{baseId}/views/{viewId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: viewId, in: path, required: true, description: The view., schema: { type: string } }
    get:
      operationId: Views.Get
      summary: Gets a view. Its filter and sort are not exposed.
      x-effect: read
      x-scope: workspacesAndBases:read
      x-decode: PartialResults.Identified(reply, GetReply)
      parameters:
        - { name: include, in: query, description: '`visibleFieldIds` adds the fields that each grid view shows.', x-filter: false, schema: { type: array, items: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AirtableView' } } } }
    delete:
      operationId: Views.Delete
      summary: Deletes a view. For enterprises.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
components:
  schemas:
    PermissionLevel:
      type: string
      description: What a user or group may do.
      enum: [none, read, comment, edit, create, owner]
    AirtableFieldType:
      type: string
      description: The type of a field.
      enum: [singleLineText, email, url, phoneNumber, multilineText, richText, number, percent, currency, duration, rating,
        checkbox, date, dateTime, singleSelect, multipleSelects, singleCollaborator, multipleCollaborators, multipleRecordLinks,
        barcode, multipleAttachments, autoNumber, count, createdTime, lastModifiedTime, createdBy, lastModifiedBy, formula,
        rollup, multipleLookupValues, button, aiText, externalSyncSource, manualSort]
    AirtableViewType:
      type: string
      description: The kind of a view.
      enum: [grid, form, calendar, gallery, kanban, timeline, block]
    DateFormatName:
      type: string
      description: How dates are displayed.
      enum: [local, friendly, us, european, iso]
    TimeFormatName:
      type: string
      description: How times are displayed.
      enum: [12hour, 24hour]
      x-names: { 12hour: TwelveHour, 24hour: TwentyFourHour }
    ReschedulingMode:
      type: string
      description: How dependent dates move.
      enum: [flexible, fixed, none]
    BaseSummary:
      type: object
      description: A base in a list.
      properties:
        id: { type: string, x-present: true, description: "The base's id, which begins `app`." }
        name: { type: string, description: The base's name. }
        permissionLevel: { $ref: '#/components/schemas/PermissionLevel' }
    BaseCreateRequest:
      type: object
      description: A new base.
      required: [name, workspaceId, tables]
      properties:
        name: { type: string, description: The name of the base. }
        workspaceId: { type: string, description: The id of the workspace that gets the new base. }
        tables:
          type: array
          items: { $ref: '#/components/schemas/TableCreateRequest' }
          description: The tables that the base starts with.
    CreatedBase:
      type: object
      description: A base that was just created.
      properties:
        id: { type: string, x-present: true, description: "The base's id, which begins `app`." }
        tables:
          type: array
          items: { $ref: '#/components/schemas/AirtableTable' }
          description: Its tables, with the ids that they were given.
    BaseDetails:
      type: object
      description: A base and, as far as was asked, who may open it.
      properties:
        id: { type: string, x-present: true, description: "The base's id, which begins `app`." }
        name: { type: string, description: The base's name. }
        permissionLevel: { $ref: '#/components/schemas/PermissionLevel' }
        createdTime: { type: string, format: date-time, description: When it was created. }
        workspaceId: { type: string, description: The workspace's id. }
        collaborators: { $ref: 'access.yaml#/components/schemas/CollaboratorLists' }
        individualCollaborators: { $ref: 'access.yaml#/components/schemas/CollaboratorLists' }
        groupCollaborators: { $ref: 'access.yaml#/components/schemas/CollaboratorLists' }
        inviteLinks: { $ref: 'access.yaml#/components/schemas/InviteLinkLists' }
        interfaces: { type: object, additionalProperties: { $ref: 'access.yaml#/components/schemas/InterfaceDetails' }, description: By id. }
        packageInstallations:
          type: array
          items: { $ref: '#/components/schemas/PackageInstallation' }
          description: The packages installed in it, if they were asked for.
    PackageInstallation:
      type: object
      description: A package that a base uses.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this package installation. }
        packageId: { type: string, description: The package's id. }
        packageReleaseId: { type: string, description: The id of the package's release. }
        installationType: { type: string, description: How the package was installed. }
    AirtableTable:
      type: object
      description: A table, as Airtable describes it.
      properties:
        id: { type: string, x-present: true, description: "The table's id, which outlasts a renaming." }
        name: { type: string, x-present: true, description: The name of the table. }
        description: { type: string, description: 'What it is for, in free text.' }
        primaryFieldId: { type: string, x-present: true, description: The id of the field that names each record. }
        fields: { type: array, items: { $ref: '#/components/schemas/AirtableField' }, x-exact: true, description: The table's columns. }
        views:
          type: array
          items: { $ref: '#/components/schemas/AirtableView' }
          description: The table's views. Their filters and order are not shown.
        dateDependencySettings: { $ref: '#/components/schemas/DateDependencySettings' }
    AirtableField:
      type: object
      description: A field, as Airtable describes it.
      properties:
        id: { type: string, x-present: true, description: "The field's id, which outlasts a renaming." }
        name: { type: string, x-present: true, description: The name of the field. }
        type: { $ref: '#/components/schemas/AirtableFieldType' }
        description: { type: string, description: 'What it is for, in free text.' }
        options: { $ref: '#/components/schemas/FieldSettings' }
    FieldSettings:
      type: object
      description: A field's options. Which of them apply depends on its type.
      properties:
        precision: { type: integer, format: int32, description: Decimal places on display. It rounds nothing. }
        symbol: { type: string, description: Of a currency. }
        durationFormat: { type: string, description: '`h:mm` or `h:mm:ss`, which may end in `.S`, `.SS` or `.SSS`.' }
        max: { type: integer, format: int32, description: 'Of a rating, 1 to 10.' }
        icon: { type: string, description: 'Of a checkbox or rating, such as `check` or `star`.' }
        color: { type: string, description: 'Of a checkbox or rating, such as `greenBright`.' }
        dateFormat: { $ref: '#/components/schemas/DateDisplay' }
        timeFormat: { $ref: '#/components/schemas/TimeDisplay' }
        timeZone: { type: string, description: 'An IANA name, `utc` or `client`.' }
        choices: { type: array, items: { $ref: '#/components/schemas/FieldChoice' }, description: The options of a select field. }
        linkedTableId: { type: string, description: The id of the table that a link field points to. }
        viewIdForRecordSelection: { type: string, description: The id of the view from which people pick records to link. }
        inverseLinkFieldId: { type: string, description: The id of the field in the linked table that points back. }
        isReversed: { type: boolean, description: Whether linked records are shown in reverse order. }
        prefersSingleRecordLink: { type: boolean, description: The API does not enforce it. }
        isValid: { type: boolean, description: False when a computed field is broken. }
        recordLinkFieldId: { type: string, description: 'The id of the link field that a lookup, rollup or count goes through.' }
        fieldIdInLinkedTable: { type: string, description: The id of the field that a lookup or rollup reads. }
        referencedFieldIds: { type: array, items: { type: string }, description: The ids of the fields that its value depends on. }
        formula: { type: string, description: The formula's text. }
        prompt: { type: array, items: { type: object }, description: 'Pieces of text, and references to fields.' }
        result: { $ref: '#/components/schemas/FieldResult' }
    FieldResult:
      type: object
      description: The type of a computed cell, or of the elements of a lookup.
      properties:
        type: { $ref: '#/components/schemas/AirtableFieldType' }
        options: { $ref: '#/components/schemas/FieldSettings' }
    FieldChoice:
      type: object
      description: A choice of a select field.
      properties:
        id: { type: string, description: Airtable's id for this field choice. }
        name: { type: string, description: The name of the field choice. }
        color: { type: string, description: Airtable's name for the choice's color. }
    DateDisplay:
      type: object
      description: How a field displays dates.
      properties:
        name: { $ref: '#/components/schemas/DateFormatName' }
        format: { type: string, description: The pattern in which it is displayed. Values on the wire do not follow it. }
    TimeDisplay:
      type: object
      description: How a field displays times.
      properties:
        name: { $ref: '#/components/schemas/TimeFormatName' }
        format: { type: string, description: The pattern in which it is displayed. Values on the wire do not follow it. }
    DateDependencySettings:
      type: object
      description: How the dates of one record depend on those of others.
      properties:
        isEnabled: { type: boolean, description: Whether dates move with those that they depend on. }
        startDateFieldId: { type: string, description: The id of the field that holds a record's start. }
        endDateFieldId: { type: string, description: The id of the field that holds a record's end. }
        durationFieldId: { type: string, description: The id of the field that holds a record's length. }
        predecessorFieldId: { type: string, description: 'Required in an update: give `Patch.Clear` for none.', x-patch: true }
        reschedulingMode: { $ref: '#/components/schemas/ReschedulingMode' }
        shouldSkipWeekendsAndHolidays: { type: boolean, description: Whether only working days count. }
        holidays: { type: array, items: { type: string, format: date }, description: The days that are not working days. }
        isForwardOnly: { type: boolean, description: Whether a change moves only the records that come after. }
    AirtableView:
      type: object
      description: A view.
      properties:
        id: { type: string, x-present: true, description: "The view's id, which outlasts a renaming." }
        name: { type: string, x-present: true, description: The name of the view. }
        type: { $ref: '#/components/schemas/AirtableViewType' }
        personalForUserId: { type: string, description: 'The id of the user whose personal view it is, if it is one.' }
        visibleFieldIds: { nullable: true, type: array, items: { type: string }, description: 'Only when asked for, and only for a grid.' }
    TableCreateRequest:
      type: object
      description: A new table.
      required: [name, fields]
      properties:
        name: { type: string, description: The name of the table. }
        description: { type: string, maxLength: 20000, description: 'What it is for, in free text.' }
        fields:
          type: array
          items: { $ref: '#/components/schemas/FieldCreateRequest' }
          description: The table's columns. The first becomes its primary field.
    TableUpdateRequest:
      type: object
      description: Changes to a table. Give at least one.
      properties:
        name: { type: string, description: The name of the table. }
        description: { type: string, maxLength: 20000, description: 'What it is for, in free text.' }
        dateDependencySettings: { $ref: '#/components/schemas/DateDependencySettings' }
    FieldCreateRequest:
      type: object
      description: A new field.
      required: [name, type]
      properties:
        name: { type: string, description: 'Unique in its table, whatever the case.' }
        type: { $ref: '#/components/schemas/AirtableFieldType' }
        description: { type: string, maxLength: 20000, description: 'What it is for, in free text.' }
        options: { $ref: '#/components/schemas/FieldSettings' }
    FieldUpdateRequest:
      type: object
      description: Changes to a field. Give at least one.
      properties:
        name: { type: string, description: The name of the field. }
        description: { type: string, maxLength: 20000, description: 'What it is for, in free text.' }
        options: { $ref: '#/components/schemas/FormulaSettings' }
    FormulaSettings:
      type: object
      description: The one option that can be changed.
      required: [formula]
      properties:
        formula: { type: string, description: The formula's text. }
