openapi: 3.0.3
info: { title: 'Ninox 4 modules, tables and fields', version: '1' }
tags:
  - { name: Workspace, x-service: Ninox4WorkspaceService, description: The key's workspace as a whole. }
  - { name: Modules, x-service: Ninox4ModuleService, description: 'Modules, which group tables.' }
  - { name: Tables, x-service: Ninox4TableService, description: The tables of a module. }
  - { name: Fields, x-service: Ninox4FieldService, description: 'The fields of a table. A formula that does not compile is saved all the same, and throws `PartialFailureException`.' }
paths:
  /api/v1/workspace/{workspaceId}:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
    get:
      operationId: Workspace.Get
      summary: 'Reads every module, table and field.'
      x-effect: read
      x-unwrap: data
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4Workspace' } } }
  /api/v1/workspace/{workspaceId}/schema/changes:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
    get:
      operationId: Workspace.ListSchemaChanges
      summary: 'Lists changes to the structure, oldest first, as far back as Ninox keeps them.'
      x-effect: read
      x-paging: { hook: Changes, items: data, uses: [limit, offset, asOf], max: 100 }
      parameters:
        - { name: since, in: query, description: The earliest time to include., required: true, x-argument: true, schema: { type: string, format: date-time } }
        - { name: asOf, in: query, schema: { type: string, format: date-time } }
        - { name: limit, in: query, schema: { type: integer, format: int32 } }
        - { name: offset, in: query, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { type: array, items: { $ref: 'records.yaml#/components/schemas/Ninox4Change' } }
                  meta: { type: object, properties: { asOf: { type: string, format: date-time }, retentionCutoff: { type: string, format: date-time } } }
                  page_info: { type: object, properties: { has_more: { type: boolean }, limit: { type: integer }, offset: { type: integer } } }
  /api/v1/workspace/{workspaceId}/modules:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
    get:
      operationId: Modules.List
      summary: Lists the modules.
      x-effect: read
      x-paging: { hook: Offset, items: data, uses: [limit, offset], max: 100, key: Name }
      parameters:
        - { name: limit, in: query, schema: { type: integer, format: int32 } }
        - { name: offset, in: query, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { type: array, items: { $ref: '#/components/schemas/Ninox4ModuleDefinition' } }
                  page_info: { type: object, properties: { has_more: { type: boolean }, limit: { type: integer }, offset: { type: integer } } }
    post:
      operationId: Modules.Create
      summary: Adds a module.
      x-effect: write
      x-unwrap: data
      x-then: Client.Catalog.ClearAfterAsync(sent)
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/Ninox4ModuleCreateRequest' } } }
      responses:
        '201':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4ModuleDefinition' } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
    get:
      operationId: Modules.Get
      summary: Reads one module.
      x-effect: read
      x-unwrap: data
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4ModuleDefinition' } } }
    patch:
      operationId: Modules.Update
      summary: Changes the settings of a module that you set.
      x-effect: write
      x-unwrap: data
      x-then: Client.Catalog.ClearAfterAsync(sent)
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/Ninox4ModuleUpdateRequest' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4ModuleDefinition' } } }
    delete:
      operationId: Modules.Delete
      summary: Deletes a module with its tables and records.
      x-effect: write
      x-then: Client.Catalog.ClearAfterAsync(sent)
      responses:
        '204': { description: Done. }
        '2XX':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { type: object, properties: { id: { type: string } } } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
    get:
      operationId: Tables.List
      summary: Lists the tables.
      x-effect: read
      x-paging: { hook: Offset, items: data, uses: [limit, offset], max: 100, key: Name }
      parameters:
        - { name: limit, in: query, schema: { type: integer, format: int32 } }
        - { name: offset, in: query, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { type: array, items: { $ref: '#/components/schemas/Ninox4Table' } }
                  page_info: { type: object, properties: { has_more: { type: boolean }, limit: { type: integer }, offset: { type: integer } } }
    post:
      operationId: Tables.Create
      summary: Adds a table.
      x-effect: write
      x-unwrap: data
      x-then: Client.Catalog.ClearAfterAsync(sent)
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/Ninox4TableCreateRequest' } } }
      responses:
        '201':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4Table' } } } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
    get:
      operationId: Tables.Get
      summary: Reads one table.
      x-effect: read
      x-unwrap: data
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4Table' } } } } }
    patch:
      operationId: Tables.Update
      summary: Changes the settings of a table that you set.
      x-effect: write
      x-unwrap: data
      x-then: Client.Catalog.ClearAfterAsync(sent)
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/Ninox4TableUpdateRequest' } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4Table' } } } } }
    delete:
      operationId: Tables.Delete
      summary: Deletes a table with its records.
      x-effect: write
      x-then: Client.Catalog.ClearAfterAsync(sent)
      responses:
        '204': { description: Done. }
        '2XX':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { type: object, properties: { id: { type: string } } } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}/fields:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
    get:
      operationId: Fields.List
      summary: Lists the fields.
      x-effect: read
      x-paging: { hook: Offset, items: data, uses: [limit, offset], max: 100, key: Name }
      parameters:
        - { name: limit, in: query, schema: { type: integer, format: int32 } }
        - { name: offset, in: query, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { type: array, items: { $ref: '#/components/schemas/Ninox4Field' } }
                  page_info: { type: object, properties: { has_more: { type: boolean }, limit: { type: integer }, offset: { type: integer } } }
    post:
      operationId: Fields.Create
      summary: Adds a field.
      x-effect: write
      x-unwrap: data
      x-then: Client.Catalog.ClearAfterAsync(sent)
      x-decode: 'Outcomes.Compiled(reply.ReadJson(CreateReply), options)'
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/Ninox4FieldCreateRequest' } } }
      responses:
        '201':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4Field' } } } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}/fields/{fieldName}:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
      - { name: fieldName, in: path, required: true, description: 'The field''s name, not its label.', schema: { type: string } }
    get:
      operationId: Fields.Get
      summary: Reads one field.
      x-effect: read
      x-unwrap: data
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4Field' } } } } }
    patch:
      operationId: Fields.Update
      summary: Changes the settings of a field that you set.
      x-effect: write
      x-unwrap: data
      x-then: Client.Catalog.ClearAfterAsync(sent)
      x-decode: 'Outcomes.Compiled(reply.ReadJson(UpdateReply), options)'
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/Ninox4FieldUpdateRequest' } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4Field' } } } } }
    delete:
      operationId: Fields.Delete
      summary: Deletes a field with its values.
      x-effect: write
      x-then: Client.Catalog.ClearAfterAsync(sent)
      responses:
        '204': { description: Done. }
        '2XX':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4Field' } } } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}/fields/batch:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
    post:
      operationId: Fields.CreateMany
      summary: 'Adds all of these fields, or none.'
      x-effect: write
      x-body-name: fields
      x-decode: 'Outcomes.Compiled(reply.ReadJson(CreateManyReply), options)'
      x-unwrap: data
      x-then: Client.Catalog.ClearAfterAsync(sent)
      requestBody:
        content:
          application/json:
            schema: { type: array, items: { $ref: '#/components/schemas/Ninox4FieldCreateRequest' }, minItems: 1 }
      responses:
        '201':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { type: array, items: { $ref: '#/components/schemas/Ninox4Field' } } } }
    delete:
      operationId: Fields.DeleteMany
      summary: 'Deletes all of these fields, or none.'
      x-effect: write
      x-wrap: fieldNames
      x-body-name: fieldNames
      x-then: Client.Catalog.ClearAfterAsync(sent)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                fieldNames: { type: array, items: { type: string, minLength: 1, maxLength: 100 }, minItems: 1 }
      responses:
        '204': { description: Done. }
        '2XX':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { type: array, items: { $ref: '#/components/schemas/Ninox4Field' } } } }
components:
  schemas:
    Ninox4Workspace:
      type: object
      description: A workspace with all its structure.
      properties:
        name: { type: string, description: The name that its users see. }
        modules: { type: array, items: { $ref: '#/components/schemas/Ninox4ModuleDefinition' }, description: Its modules. }
    Ninox4ModuleDefinition:
      type: object
      description: A module with its tables.
      properties:
        name: { type: string, description: The name that addresses it. It can be changed., x-present: true }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        icon: { $ref: '#/components/schemas/Ninox4Icon' }
        hideNavigation: { type: boolean, description: Whether its menu is hidden. }
        isHidden: { type: boolean, description: Whether the app leaves it out. }
        openRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, description: Who may open it. }
        tables: { type: array, items: { $ref: '#/components/schemas/Ninox4Table' }, description: Its tables., x-exact: true }
    Ninox4ModuleCreateRequest:
      type: object
      description: A new module.
      required: [name]
      properties:
        name: { type: string, minLength: 1, maxLength: 100, description: 'Lower-case letters, digits and underscores.' }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        icon: { $ref: '#/components/schemas/Ninox4Icon' }
        hideNavigation: { type: boolean, description: Whether its menu is hidden. }
        isHidden: { type: boolean, description: Whether the app leaves it out. }
        openRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may open it. }
    Ninox4ModuleUpdateRequest:
      type: object
      description: Changes to a module.
      properties:
        name: { type: string, minLength: 1, maxLength: 100, description: 'Lower-case letters, digits and underscores.' }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        icon: { $ref: '#/components/schemas/Ninox4Icon' }
        hideNavigation: { type: boolean, description: Whether its menu is hidden. }
        isHidden: { type: boolean, description: Whether the app leaves it out. }
        openRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may open it. }
    Ninox4Table:
      type: object
      description: A table with its fields.
      properties:
        name: { type: string, description: The name that addresses it. It can be changed., x-present: true }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        icon: { $ref: '#/components/schemas/Ninox4Icon' }
        hasFiles: { type: boolean, description: Whether records take attachments. }
        hasGlobalSearch: { type: boolean, description: Whether the app's search covers it. }
        hasHistory: { type: boolean, description: 'Whether changes are kept, which a sync needs.' }
        isEmailLinkingEnabled: { type: boolean, description: Whether mail can be linked to records. }
        isHidden: { type: boolean, description: Whether the app leaves it out. }
        createRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, description: Who may create its data. }
        readRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, description: Who may read its data. }
        writeRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, description: Who may write its data. }
        deleteRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, description: Who may delete its data. }
        fields: { type: array, items: { $ref: '#/components/schemas/Ninox4Field' }, description: Its fields., x-exact: true }
    Ninox4TableCreateRequest:
      type: object
      description: A new table.
      required: [name, labels]
      properties:
        name: { type: string, minLength: 1, maxLength: 100, description: 'Lower-case letters, digits and underscores.' }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        icon: { $ref: '#/components/schemas/Ninox4Icon' }
        hasFiles: { type: boolean, description: Whether records take attachments. }
        hasGlobalSearch: { type: boolean, description: Whether the app's search covers it. }
        hasHistory: { type: boolean, description: 'Whether changes are kept, which a sync needs.' }
        isEmailLinkingEnabled: { type: boolean, description: Whether mail can be linked to records. }
        isHidden: { type: boolean, description: Whether the app leaves it out. }
        createRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may create its data. }
        readRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may read its data. }
        writeRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may write its data. }
        deleteRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may delete its data. }
    Ninox4TableUpdateRequest:
      type: object
      description: Changes to a table.
      properties:
        name: { type: string, minLength: 1, maxLength: 100, description: 'Lower-case letters, digits and underscores.' }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        icon: { $ref: '#/components/schemas/Ninox4Icon' }
        hasFiles: { type: boolean, description: Whether records take attachments. }
        hasGlobalSearch: { type: boolean, description: Whether the app's search covers it. }
        hasHistory: { type: boolean, description: 'Whether changes are kept, which a sync needs.' }
        isEmailLinkingEnabled: { type: boolean, description: Whether mail can be linked to records. }
        isHidden: { type: boolean, description: Whether the app leaves it out. }
        createRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may create its data. }
        readRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may read its data. }
        writeRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may write its data. }
        deleteRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may delete its data. }
    Ninox4Field:
      type: object
      description: A field of a table.
      properties:
        name: { type: string, description: The name that addresses it. It can be changed., x-present: true }
        type: { $ref: '#/components/schemas/Ninox4FieldType' }
        variant: { $ref: '#/components/schemas/Ninox4TextVariant' }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        expression: { type: string, description: 'The script of a formula, or of a dynamic choice.' }
        options: { type: array, items: { $ref: '#/components/schemas/Ninox4Option' }, description: The options of a choice. }
        optionName: { type: string, description: The script for a dynamic option's text. }
        optionColor: { type: string, description: The script for its colour. }
        optionIcon: { type: string, description: The script for its icon. }
        index: { type: boolean, description: Whether it is indexed. }
        required: { type: boolean, description: Whether a record must have a value. }
        search: { type: boolean, description: Whether the app's search covers it. }
        unique: { type: boolean, description: 'Whether values must differ, which an upsert needs.' }
        readRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, description: Who may read its data. }
        writeRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, description: Who may write its data. }
        refTableId: { type: string, description: The table that a reference points to. }
        expressionErrors: { type: array, items: { $ref: '#/components/schemas/Ninox4ExpressionError' }, description: What is wrong with its script., x-exact: true }
    Ninox4FieldCreateRequest:
      type: object
      description: A new field.
      required: [name, labels, type]
      properties:
        name: { type: string, minLength: 1, maxLength: 100, description: 'Lower-case letters, digits and underscores.' }
        type: { $ref: '#/components/schemas/Ninox4FieldType' }
        variant: { $ref: '#/components/schemas/Ninox4TextVariant' }
        refTableName: { type: string, minLength: 1, maxLength: 100, description: The table that a reference points to. }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        expression: { type: string, description: 'The script of a formula, or of a dynamic choice.' }
        options: { type: array, items: { $ref: '#/components/schemas/Ninox4OptionInput' }, description: 'The options of a choice. An update replaces the list, so send those that stay with their ids.' }
        optionName: { type: string, description: The script for a dynamic option's text. }
        optionColor: { type: string, description: The script for its colour. }
        optionIcon: { type: string, description: The script for its icon. }
        index: { type: boolean, description: Whether it is indexed. }
        required: { type: boolean, description: Whether a record must have a value. }
        search: { type: boolean, description: Whether the app's search covers it. }
        unique: { type: boolean, description: 'Whether values must differ, which an upsert needs.' }
        readRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may read its data. }
        writeRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may write its data. }
    Ninox4FieldUpdateRequest:
      type: object
      description: Changes to a field. Its type cannot change.
      properties:
        name: { type: string, minLength: 1, maxLength: 100, description: 'Lower-case letters, digits and underscores.' }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        expression: { type: string, description: 'The script of a formula, or of a dynamic choice.' }
        options: { type: array, items: { $ref: '#/components/schemas/Ninox4OptionInput' }, description: 'The options of a choice. An update replaces the list, so send those that stay with their ids.' }
        optionName: { type: string, description: The script for a dynamic option's text. }
        optionColor: { type: string, description: The script for its colour. }
        optionIcon: { type: string, description: The script for its icon. }
        index: { type: boolean, description: Whether it is indexed. }
        required: { type: boolean, description: Whether a record must have a value. }
        search: { type: boolean, description: Whether the app's search covers it. }
        unique: { type: boolean, description: 'Whether values must differ, which an upsert needs.' }
        readRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may read its data. }
        writeRoles: { type: array, items: { $ref: '#/components/schemas/Ninox4Role' }, minItems: 1, maxItems: 2, description: Who may write its data. }
    Ninox4Option:
      type: object
      description: One option of a choice.
      properties:
        id: { type: string, description: What a record may hold in place of its name., x-present: true }
        name: { type: string, description: Its text., x-present: true }
        order: { type: number, x-rounds: true, description: Its place in the list. }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        color: { type: string, description: The background colour. }
        textColor: { type: string, description: The colour of its text. }
        icon: { type: string, description: The icon's name. }
    Ninox4OptionInput:
      type: object
      description: An option to add or keep.
      required: [name]
      properties:
        id: { type: string, description: The option that it already is. }
        name: { type: string, minLength: 1, description: Its text. }
        order: { type: integer, description: Its place in the list. }
        labels: { type: object, additionalProperties: { type: string }, description: 'What users see, by locale. The empty key is the default.' }
        color: { type: string, description: The background colour. }
        textColor: { type: string, description: The colour of its text. }
        icon: { type: string, description: The icon's name. }
    Ninox4Icon:
      type: object
      description: An icon in the app.
      properties:
        icon: { type: string, minLength: 1, description: The icon's name., x-name: Name }
        color: { type: string, description: Its colour. }
        filling: { type: integer, format: int32, description: '1 for solid, 0 for an outline.' }
    Ninox4ExpressionError:
      type: object
      description: A fault in a script.
      properties:
        line: { type: integer, description: Its line. }
        column: { type: integer, description: Its place in that line. }
        message: { type: string, description: Ninox's reason. }
    Ninox4FieldType:
      type: string
      description: What a field holds.
      enum: [any, appointment, boolean, choice, color, date, dchoice, dmulti, file, function, html, icon, lambda, multi, number, react, reference, reverse, rowId, string, styled, time, timeinterval, timestamp, unknown, user, void]
      x-names: { dchoice: DynamicChoice, dmulti: DynamicMulti, timeinterval: TimeInterval }
    Ninox4TextVariant:
      type: string
      description: 'The sort of text in a `string` field.'
      enum: [multiline-text, text, phone, email, url, location, signature]
    Ninox4Role:
      type: string
      description: A role in the workspace.
      enum: [admin, editor, user]
