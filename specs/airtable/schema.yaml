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
        - { name: offset, in: query, schema: { type: string } }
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
        id: { type: string, x-present: true }
        name: { type: string }
        permissionLevel: { $ref: '#/components/schemas/PermissionLevel' }
    BaseCreateRequest:
      type: object
      description: A new base.
      required: [name, workspaceId, tables]
      properties:
        name: { type: string }
        workspaceId: { type: string }
        tables: { type: array, items: { $ref: '#/components/schemas/TableCreateRequest' } }
    CreatedBase:
      type: object
      description: A base that was just created.
      properties:
        id: { type: string, x-present: true }
        tables: { type: array, items: { $ref: '#/components/schemas/AirtableTable' } }
    BaseDetails:
      type: object
      description: A base and, as far as was asked, who may open it.
      properties:
        id: { type: string, x-present: true }
        name: { type: string }
        permissionLevel: { $ref: '#/components/schemas/PermissionLevel' }
        createdTime: { type: string, format: date-time }
        workspaceId: { type: string }
        collaborators: { $ref: 'access.yaml#/components/schemas/CollaboratorLists' }
        individualCollaborators: { $ref: 'access.yaml#/components/schemas/CollaboratorLists' }
        groupCollaborators: { $ref: 'access.yaml#/components/schemas/CollaboratorLists' }
        inviteLinks: { $ref: 'access.yaml#/components/schemas/InviteLinkLists' }
        interfaces: { type: object, additionalProperties: { $ref: 'access.yaml#/components/schemas/InterfaceDetails' }, description: By id. }
        packageInstallations: { type: array, items: { $ref: '#/components/schemas/PackageInstallation' } }
    PackageInstallation:
      type: object
      description: A package that a base uses.
      properties:
        id: { type: string, x-present: true }
        packageId: { type: string }
        packageReleaseId: { type: string }
        installationType: { type: string }
    AirtableTable:
      type: object
      description: A table, as Airtable describes it.
      properties:
        id: { type: string, x-present: true }
        name: { type: string, x-present: true }
        description: { type: string }
        primaryFieldId: { type: string, x-present: true }
        fields: { type: array, items: { $ref: '#/components/schemas/AirtableField' }, x-exact: true }
        views: { type: array, items: { $ref: '#/components/schemas/AirtableView' } }
        dateDependencySettings: { $ref: '#/components/schemas/DateDependencySettings' }
    AirtableField:
      type: object
      description: A field, as Airtable describes it.
      properties:
        id: { type: string, x-present: true }
        name: { type: string, x-present: true }
        type: { $ref: '#/components/schemas/AirtableFieldType' }
        description: { type: string }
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
        choices: { type: array, items: { $ref: '#/components/schemas/FieldChoice' } }
        linkedTableId: { type: string }
        viewIdForRecordSelection: { type: string }
        inverseLinkFieldId: { type: string }
        isReversed: { type: boolean }
        prefersSingleRecordLink: { type: boolean, description: The API does not enforce it. }
        isValid: { type: boolean, description: False when a computed field is broken. }
        recordLinkFieldId: { type: string }
        fieldIdInLinkedTable: { type: string }
        referencedFieldIds: { type: array, items: { type: string } }
        formula: { type: string }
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
        id: { type: string }
        name: { type: string }
        color: { type: string }
    DateDisplay:
      type: object
      description: How a field displays dates.
      properties:
        name: { $ref: '#/components/schemas/DateFormatName' }
        format: { type: string }
    TimeDisplay:
      type: object
      description: How a field displays times.
      properties:
        name: { $ref: '#/components/schemas/TimeFormatName' }
        format: { type: string }
    DateDependencySettings:
      type: object
      description: How the dates of one record depend on those of others.
      properties:
        isEnabled: { type: boolean }
        startDateFieldId: { type: string }
        endDateFieldId: { type: string }
        durationFieldId: { type: string }
        predecessorFieldId: { type: string, description: 'Required in an update: give `Patch.Clear` for none.', x-patch: true }
        reschedulingMode: { $ref: '#/components/schemas/ReschedulingMode' }
        shouldSkipWeekendsAndHolidays: { type: boolean }
        holidays: { type: array, items: { type: string, format: date } }
        isForwardOnly: { type: boolean }
    AirtableView:
      type: object
      description: A view.
      properties:
        id: { type: string, x-present: true }
        name: { type: string, x-present: true }
        type: { $ref: '#/components/schemas/AirtableViewType' }
        personalForUserId: { type: string }
        visibleFieldIds: { nullable: true, type: array, items: { type: string }, description: 'Only when asked for, and only for a grid.' }
    TableCreateRequest:
      type: object
      description: A new table.
      required: [name, fields]
      properties:
        name: { type: string }
        description: { type: string, maxLength: 20000 }
        fields: { type: array, items: { $ref: '#/components/schemas/FieldCreateRequest' } }
    TableUpdateRequest:
      type: object
      description: Changes to a table. Give at least one.
      properties:
        name: { type: string }
        description: { type: string, maxLength: 20000 }
        dateDependencySettings: { $ref: '#/components/schemas/DateDependencySettings' }
    FieldCreateRequest:
      type: object
      description: A new field.
      required: [name, type]
      properties:
        name: { type: string, description: 'Unique in its table, whatever the case.' }
        type: { $ref: '#/components/schemas/AirtableFieldType' }
        description: { type: string, maxLength: 20000 }
        options: { $ref: '#/components/schemas/FieldSettings' }
    FieldUpdateRequest:
      type: object
      description: Changes to a field. Give at least one.
      properties:
        name: { type: string }
        description: { type: string, maxLength: 20000 }
        options: { $ref: '#/components/schemas/FormulaSettings' }
    FormulaSettings:
      type: object
      description: The one option that can be changed.
      required: [formula]
      properties:
        formula: { type: string }
