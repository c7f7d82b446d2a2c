openapi: 3.0.3
info: { title: 'Quickbase: fields', version: '1' }
tags:
  - { name: Fields, description: The fields of a table. }
paths:
  /v1/fields:
    get:
      operationId: Fields.List
      x-paging: { hook: Whole }
      summary: Lists a table's fields, except those hidden from the caller's role.
      x-effect: read
      x-options: FieldReadOptions
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
        - $ref: '#/components/parameters/IncludePermissions'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Field' } }
    post:
      operationId: Fields.Create
      summary: Creates a field.
      description: Only an update can make it unique or required; `QuickbaseClient.CreateField` does both.
      x-effect: write
      x-then: Client.ForgetFieldsAfter(sent, table)
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/FieldCreateRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Field' }
    delete:
      operationId: Fields.Delete
      summary: Deletes fields with their data.
      x-effect: write
      x-internal: true
      x-wrap: fieldIds
      x-body-name: fieldIds
      x-decode: PartialResults.Check(reply, DeleteReply, fieldIds, options)
      x-then: Client.ForgetFieldsAfter(sent)
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { fieldIds: { type: array, items: { type: integer } } } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/FieldDeleteResult' }

  /v1/fields/{fieldId}:
    get:
      operationId: Fields.Get
      summary: Gets a field.
      x-effect: read
      x-internal: true
      x-options: FieldReadOptions
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
        - $ref: 'common.yaml#/components/parameters/Field'
        - $ref: '#/components/parameters/IncludePermissions'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Field' }
    post:
      operationId: Fields.Update
      summary: Changes a field. What is not set stays as it is.
      x-effect: write
      x-internal: true
      x-then: Client.ForgetFieldsAfter(sent, table)
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
        - $ref: 'common.yaml#/components/parameters/Field'
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/FieldUpdateRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Field' }

  /v1/fields/usage:
    get:
      operationId: Fields.ListUsage
      summary: Lists where each field of a table is used.
      x-effect: read
      x-paging: { hook: UntilEmpty, uses: [skip, top], key: Field?.Id }
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
        - $ref: 'common.yaml#/components/parameters/Skip'
        - $ref: 'common.yaml#/components/parameters/Top'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/FieldUsage' } }

  /v1/fields/usage/{fieldId}:
    get:
      operationId: Fields.GetUsage
      summary: Gets where a field is used.
      x-effect: read
      x-internal: true
      x-returns: FieldUsage
      x-decode: reply.ReadJson(GetUsageReply)[0]
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
        - $ref: 'common.yaml#/components/parameters/Field'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/FieldUsage' } }

components:
  parameters:
    IncludePermissions:
      name: includeFieldPerms
      in: query
      description: Also gets each role's access.
      schema: { type: boolean }
      x-name: IncludePermissions

  schemas:
    FieldSettings:
      type: object
      description: What reading, creating and updating a field share.
      x-skip: true
      properties:
        fieldHelp: { type: string, x-name: Help, description: The help text on forms. }
        bold: { type: boolean, description: Shown in bold. }
        noWrap: { type: boolean, description: Shown on one line. }
        appearsByDefault: { type: boolean, description: One of the default columns of reports. }
        findEnabled: { type: boolean, description: Included in searches. }
        audited: { type: boolean, description: Changes go to the audit log. }
        addToForms: { type: boolean, description: Put on existing forms. }
        permissions: { type: array, items: { $ref: '#/components/schemas/FieldPermission' }, description: What each role may do with it. }

    Field:
      type: object
      description: A field.
      allOf:
        - $ref: '#/components/schemas/FieldSettings'
      properties:
        id: { type: integer, x-present: true, description: 'The field''s id.' }
        label: { type: string, x-present: true, description: Its name. }
        fieldType: { $ref: 'common.yaml#/components/schemas/FieldType', x-present: true, x-name: Type }
        mode: { $ref: '#/components/schemas/FieldMode' }
        required: { type: boolean, description: Every record needs a value. }
        unique: { type: boolean, description: No two records may share a value. }
        doesDataCopy: { type: boolean, description: Its value is copied with a record. }
        properties: { $ref: '#/components/schemas/FieldProperties' }

    FieldCreateRequest:
      type: object
      description: A new field.
      allOf:
        - $ref: '#/components/schemas/FieldSettings'
      required: [label, fieldType]
      properties:
        label: { type: string, description: Its name. }
        fieldType: { $ref: 'common.yaml#/components/schemas/FieldType', x-name: Type }
        properties: { $ref: '#/components/schemas/FieldPropertiesRequest' }

    FieldUpdateRequest:
      type: object
      description: Changes to a field.
      allOf:
        - $ref: '#/components/schemas/FieldSettings'
      properties:
        label: { type: string, description: Its name. }
        required: { type: boolean, description: Every record needs a value. }
        unique: { type: boolean, description: No two records may share a value. }
        properties: { $ref: '#/components/schemas/FieldPropertiesRequest' }

    FieldMode:
      type: string
      description: Where a derived field gets its value. It is empty for a field that holds entered data.
      enum: [formula, lookup, summary]

    FieldPermission:
      type: object
      description: A role's access to a field.
      properties:
        roleId: { type: integer, description: 'The role''s id.' }
        role: { type: string, description: 'The role''s name.' }
        permissionType: { $ref: '#/components/schemas/FieldAccess', x-name: Access }

    FieldAccess:
      type: string
      description: What a role may do with a field.
      enum: [None, View, Modify]

    WritableFieldProperties:
      type: object
      description: The properties that can be both read and set.
      x-skip: true
      properties:
        formula: { type: string, description: The formula that gives its value. }
        defaultValue: { type: string, description: What a new record starts with. }
        comments: { type: string, description: 'An administrator''s notes.' }
        width: { type: integer, description: The width of its input box. }
        snapFieldId: { type: integer, description: The lookup whose value it captures. }
        maxLength: { type: integer, description: 'Text: the most characters; 0 for any number.' }
        numLines: { type: integer, description: 'Text: the lines of its input box.' }
        appendOnly: { type: boolean, description: 'Text: edits are added as a log.' }
        allowMentions: { type: boolean, description: 'Rich text: mentioning a user notifies them.' }
        choices: { type: array, items: { type: string }, description: 'Choice: the whole list, replacing any earlier one.' }
        allowNewChoices: { type: boolean, description: 'Choice: users may add to the list.' }
        sortAsGiven: { type: boolean, description: 'Choice: the list keeps its order.' }
        carryChoices: { type: boolean, description: 'Choice: the list is copied with the field.' }
        decimalPlaces: { type: integer, description: 'Number: places shown. The stored value is not rounded.' }
        numberFormat: { type: integer, description: 'Number: the code for its separators.' }
        commaStart: { type: integer, description: 'Number: digits before grouping starts.' }
        units: { type: string, description: 'Number: the unit shown beside it.' }
        blankIsZero: { type: boolean, description: 'Number: formulas take a blank as 0.' }
        doesTotal: { type: boolean, description: 'Number: reports show a total.' }
        doesAverage: { type: boolean, description: 'Number: reports show an average.' }
        currencySymbol: { type: string, description: 'Currency: the symbol.' }
        currencyFormat: { $ref: '#/components/schemas/CurrencyPosition' }
        format: { type: integer, description: 'Time or duration: the code for how it is shown.' }
        defaultToday: { type: boolean, description: 'Date: new records start with today.' }
        displayDayOfWeek: { type: boolean, description: 'Date: shows the weekday.' }
        displayMonth: { type: string, description: 'Date: how the month is shown.' }
        displayRelative: { type: boolean, description: 'Date: shows today and yesterday as words.' }
        displayTime: { type: boolean, description: 'Date: shows the time too.' }
        displayTimezone: { type: boolean, description: 'Date: shows the zone.' }
        hours24: { type: boolean, description: 'Time: uses the 24-hour clock.' }
        displayCheckboxAsText: { type: boolean, description: 'Checkbox: reports show words.' }
        defaultCountryCode: { type: string, description: 'Phone: the country offered first.' }
        hasExtension: { type: boolean, description: 'Phone: takes an extension.' }
        useI18NFormat: { type: boolean, x-name: UseInternationalFormat, description: 'Phone: uses E.164.' }
        defaultDomain: { type: string, description: 'Email: the domain added to a bare name.' }
        displayEmail: { type: string, description: 'Email: which part is shown.' }
        defaultKind: { type: string, description: 'User: what kind of default applies.' }
        defaultValueLuid: { type: integer, description: 'User: the default user''s local id.' }
        displayUser: { type: string, description: 'User: which name is shown.' }
        abbreviate: { type: boolean, description: 'URL: hides the scheme.' }
        appearsAs: { type: string, description: 'URL: the text of the link.' }
        linkText: { type: string, description: 'URL: text shown in place of the address.' }
        coverText: { type: string, description: 'Link: text that covers it.' }
        autoSave: { type: boolean, description: 'URL: saves the record when followed.' }
        useNewWindow: { type: boolean, description: 'URL: opens in a new window.' }
        openTargetIn: { $ref: '#/components/schemas/LinkTarget' }
        postTempToken: { type: boolean, description: 'URL: posts a temporary token to its target.' }
        maxVersions: { type: integer, description: 'File: how many versions are kept.' }
        seeVersions: { type: boolean, description: 'File: users see old versions.' }
        versionMode: { $ref: '#/components/schemas/FileVersionMode' }
        compositeFields: { type: array, items: {}, description: 'Address: its parts.' }
        parentFieldId: { type: integer, description: 'Address part: the address field.' }
        sourceFieldId: { type: integer, description: 'Report link: the field to match here.' }
        targetFieldId: { type: integer, description: 'Report link: the field to match there.' }
        targetTableId: { type: string, description: 'Report link: the other table.' }
        targetTableName: { type: string, description: 'Report link: that table''s name.' }
        exact: { type: boolean, description: 'Report link: values must match exactly.' }
        displayAsLink: { type: boolean, description: 'Reference: shown as a link to the parent.' }
        sortAlpha: { type: boolean, description: 'Reference: parents are offered alphabetically.' }
        lookupReferenceFieldId: { type: integer, description: 'Lookup: the reference field.' }
        lookupTargetFieldId: { type: integer, description: 'Lookup: the parent''s field.' }
        summaryFunction: { $ref: 'tables.yaml#/components/schemas/SummaryFunction' }
        summaryReferenceFieldId: { type: integer, description: 'Summary: the child''s reference field.' }
        summaryTargetFieldId: { type: integer, description: 'Summary: the child''s field.' }
        summaryTableId: { type: string, description: 'Summary: the child table.' }
        summaryQuery: { type: string, description: 'Summary: the query string that picks the children.' }

    FieldPropertiesRequest:
      type: object
      description: Settings particular to a field's type. Quickbase refuses one that the type lacks.
      allOf:
        - $ref: '#/components/schemas/WritableFieldProperties'

    FieldProperties:
      type: object
      description: Settings particular to a field's type.
      allOf:
        - $ref: '#/components/schemas/WritableFieldProperties'
      properties:
        primaryKey: { type: boolean, description: 'It is the table''s key.' }
        foreignKey: { type: boolean, description: 'It is a relationship''s reference field.' }
        allowHTML: { type: boolean, x-name: AllowHtml, description: 'Text: holds HTML.' }
        choicesLuid: { type: array, items: { type: string }, description: 'User: the local ids on offer.' }
        masterChoiceTableId: { type: string, description: 'Reference: the parent table.' }
        masterChoiceFieldId: { type: integer, description: 'Reference: the parent''s field that is offered.' }
        masterTableTag: { type: string, description: 'Reference: the parent''s alias in formulas.' }
        startField: { type: integer, description: 'Predecessor: the start date field.' }
        durationField: { type: integer, description: 'Predecessor: the duration field.' }
        workWeek: { type: integer, description: 'Work date: the code for the working days.' }
        xmlTag: { type: string, description: Its element name in the XML API. }

    CurrencyPosition:
      type: string
      description: Where the currency symbol stands.
      enum: [left, right, middle]

    LinkTarget:
      type: string
      description: Where a link opens.
      enum: [sameWindow, newWindow, popup]

    FileVersionMode:
      type: string
      description: Which versions of a file are kept.
      enum: [keepallversions, keeplastversions]
      x-names: { keepallversions: KeepAll, keeplastversions: KeepLast }

    FieldDeleteResult:
      type: object
      description: Which fields were deleted.
      properties:
        deletedFieldIds: { type: array, items: { type: integer }, description: Those that are gone. }
        errors: { type: array, items: { type: string }, x-exact: true, description: Why the others are not. }

    FieldUsage:
      type: object
      description: Where a field is used.
      properties:
        field: { $ref: '#/components/schemas/FieldUsageSubject' }
        usage: { $ref: '#/components/schemas/FieldUses' }

    FieldUsageSubject:
      type: object
      description: The field that a usage report is about.
      properties:
        id: { type: integer, x-present: true, description: 'The field''s id.' }
        name: { type: string, x-present: true, description: Its name. }
        type: { type: string, description: 'Its type, as display text.' }

    FieldUses:
      type: object
      description: How many things of each kind refer to a field.
      properties:
        actions: { $ref: '#/components/schemas/UseCount', description: Uses in actions. }
        appHomePages: { $ref: '#/components/schemas/UseCount', description: Uses in app home pages. }
        dashboards: { $ref: '#/components/schemas/UseCount', description: Uses in dashboards. }
        defaultReports: { $ref: '#/components/schemas/UseCount', description: Uses in default reports. }
        exactForms: { $ref: '#/components/schemas/UseCount', description: Uses in exact forms. }
        fields: { $ref: '#/components/schemas/UseCount', description: Uses in fields. }
        forms: { $ref: '#/components/schemas/UseCount', description: Uses in forms. }
        notifications: { $ref: '#/components/schemas/UseCount', description: Uses in notifications. }
        personalReports: { $ref: '#/components/schemas/UseCount', description: Uses in personal reports. }
        pipelines: { $ref: '#/components/schemas/UseCount', description: Uses in pipelines. }
        relationships: { $ref: '#/components/schemas/UseCount', description: Uses in relationships. }
        reminders: { $ref: '#/components/schemas/UseCount', description: Uses in reminders. }
        reports: { $ref: '#/components/schemas/UseCount', description: Uses in reports. }
        roles: { $ref: '#/components/schemas/UseCount', description: Uses in roles. }
        tableImports: { $ref: '#/components/schemas/UseCount', description: Uses in table imports. }
        tableRules: { $ref: '#/components/schemas/UseCount', description: Uses in table rules. }
        webhooks: { $ref: '#/components/schemas/UseCount', description: Uses in webhooks. }

    UseCount:
      type: object
      description: A number of uses.
      properties:
        count: { type: integer, x-present: true, description: How many. }
