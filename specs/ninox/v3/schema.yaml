openapi: 3.0.3
info: { title: 'Ninox 3 teams, databases, tables, views and reports', version: '1' }
tags:
  - { name: Teams, x-service: NinoxTeamService, description: The teams that the key may open. }
  - { name: Databases, x-service: NinoxDatabaseService, description: Databases and their whole schemas. }
  - { name: Tables, x-service: NinoxTableService, description: 'Tables, without their formula fields.' }
  - { name: Views, x-service: NinoxViewService, description: Saved views. The public cloud may lack these routes. }
  - { name: Reports, x-service: NinoxReportService, description: Print layouts. The public cloud may lack these routes. }
paths:
  /v1/teams:
    get:
      operationId: Teams.List
      summary: Lists the teams.
      x-effect: read
      x-paging: { hook: Whole }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxTeam' } } } }
  /v1/teams/{teamId}:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
    get:
      operationId: Teams.Get
      summary: Reads one team.
      x-effect: read
      x-decode: 'Replies.Having(reply, "id", GetReply)'
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxTeam' } } }
  /v1/teams/{teamId}/databases:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
    get:
      operationId: Databases.List
      summary: Lists a team's databases. Two can have one name.
      x-effect: read
      x-paging: { hook: Whole }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxDatabaseSummary' } } } }
  /v1/teams/{teamId}/databases/{databaseId}:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
    get:
      operationId: Databases.Get
      summary: 'Reads a database''s settings and schema, formula fields included.'
      x-effect: read
      x-decode: 'Replies.Having(reply, "schema", GetReply)'
      parameters:
        - { name: formatScripts, in: query, description: '`T` gives scripts as their source text, and not compiled.', schema: { type: string } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxDatabaseDefinition' } } }
  /v1/teams/{teamId}/databases/{databaseId}/schema:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
    patch:
      operationId: Databases.UpdateSchema
      summary: 'Replaces the whole schema. Read it with `FormatScripts`, and send back what you changed it to.'
      x-effect: write
      x-body-name: schema
      x-prepare: 'call.AddQuery("formatScripts", "T")'
      x-then: Client.Catalog.ClearAfterAsync(sent)
      parameters:
        - { name: formatScripts, in: query, x-skip: true, schema: { type: string } }
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/NinoxSchema' } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxSchema' } } }
  /v1/teams/{teamId}/databases/{databaseId}/tables:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
    get:
      operationId: Tables.List
      summary: Lists a database's tables with their fields.
      x-effect: read
      x-paging: { hook: Whole }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxTable' } } } }
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
    get:
      operationId: Tables.Get
      summary: Reads one table with its fields.
      x-effect: read
      x-decode: 'Replies.Having(reply, "id", GetReply)'
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxTable' } } }
  /v1/teams/{teamId}/databases/{databaseId}/views:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
    get:
      operationId: Views.List
      summary: Lists a database's views.
      x-effect: read
      x-paging: { hook: Whole }
      parameters:
        - { name: fullView, in: query, description: '`T` adds each view''s settings.', schema: { type: string } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxView' } } } }
    post:
      operationId: Views.Save
      summary: Saves whole views.
      x-effect: write
      x-body-name: views
      requestBody:
        content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxView' } } } }
      responses:
        '200': { description: Done. }
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}/views:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
    get:
      operationId: Views.ListForTable
      summary: Lists one table's views.
      x-effect: read
      x-paging: { hook: Whole }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxView' } } } }
  /v1/teams/{teamId}/databases/{databaseId}/reports:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
    get:
      operationId: Reports.List
      summary: Lists a database's reports.
      x-effect: read
      x-paging: { hook: Whole }
      parameters:
        - { name: fullReport, in: query, description: '`T` adds each report''s layout.', schema: { type: string } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxReport' } } } }
    post:
      operationId: Reports.Save
      summary: Saves whole reports.
      x-effect: write
      x-body-name: reports
      requestBody:
        content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxReport' } } } }
      responses:
        '200': { description: Done. }
  /v1/teams/{teamId}/databases/{databaseId}/reports/{reportId}/files:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: reportId, in: path, required: true, description: The report., schema: { type: string } }
    get:
      operationId: Reports.ListFiles
      summary: Lists the names of a report's files. One that has none may answer 404.
      x-effect: read
      x-paging: { hook: Whole }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { type: string } } } }
  /v1/teams/{teamId}/databases/{databaseId}/reports/{reportId}/files/{fileName}:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: reportId, in: path, required: true, description: The report., schema: { type: string } }
      - { name: fileName, in: path, required: true, description: The file's name., schema: { type: string } }
    get:
      operationId: Reports.DownloadFile
      summary: Opens one of a report's files.
      x-effect: read
      responses:
        '200':
          description: The file.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
components:
  schemas:
    NinoxTeam:
      type: object
      description: 'A team, which the app calls a workspace.'
      properties:
        id: { type: string, description: The team's id., x-present: true }
        name: { type: string, description: The name that its users see. }
    NinoxDatabaseSummary:
      type: object
      description: A database as a list shows it.
      properties:
        id: { type: string, description: The database's id., x-present: true }
        name: { type: string, description: The name that its users see. }
    NinoxDatabaseDefinition:
      type: object
      description: All that defines a database.
      properties:
        settings: { $ref: '#/components/schemas/NinoxDatabaseSettings' }
        schema: { $ref: '#/components/schemas/NinoxSchema' }
    NinoxDatabaseSettings:
      type: object
      description: How a database appears in its team.
      properties:
        name: { type: string, description: The name that its users see. }
        icon: { type: string, description: The icon's name. }
        color: { type: string, description: A CSS colour. }
        bgType: { type: string, description: The sort of background., x-name: BackgroundType }
        backgroundClass: { type: string, description: The background's style. }
        backgroundTimestamp: { type: integer, description: 'When the background was set, in Unix milliseconds.' }
    NinoxSchema:
      type: object
      description: 'A database''s structure. Members that are not declared here are kept, and sent back.'
      properties:
        seq: { type: integer, description: A change number., x-name: Sequence }
        version: { type: integer, description: Rises with each change to the schema. }
        dateFix: { type: string, description: '`enabled` or `disabled`.' }
        globalCode: { type: string, description: The database's own functions. }
        types: { type: object, additionalProperties: { $ref: '#/components/schemas/NinoxSchemaTable' }, description: 'The tables and pages, by id.' }
    NinoxSchemaTable:
      type: object
      description: A table or a page in the schema.
      properties:
        caption: { type: string, description: The name that its users see. }
        captions: { type: object, additionalProperties: { type: string }, description: The caption in other languages. }
        kind: { type: string, description: '`table` or `page`.' }
        fields: { type: object, additionalProperties: { $ref: '#/components/schemas/NinoxSchemaField' }, description: 'Its fields, by id.' }
    NinoxSchemaField:
      type: object
      description: A field in the schema.
      properties:
        base: { type: string, description: 'Its type; `fn` for a formula.' }
        caption: { type: string, description: The name that its users see. }
        captions: { type: object, additionalProperties: { type: string }, description: The caption in other languages. }
        required: { type: boolean, description: Whether the app asks for a value. }
        refTypeId: { type: string, description: The table that a reference points to. }
    NinoxTable:
      type: object
      description: A table with the fields that its records have.
      properties:
        id: { type: string, description: The table's id., x-present: true }
        name: { type: string, description: The name that its users see. }
        sequence: { type: integer, description: 'A change number, where the server gives one.' }
        fields: { type: array, items: { $ref: '#/components/schemas/NinoxField' }, description: Its fields. Formulas are left out., x-exact: true }
    NinoxField:
      type: object
      description: A field that holds data.
      properties:
        id: { type: string, description: The field's id., x-present: true }
        name: { type: string, description: The name that its users see. }
        type: { type: string, description: 'Its type, such as `string`, `number`, `choice` or `ref`.' }
        choices: { type: array, items: { $ref: '#/components/schemas/NinoxChoice' }, description: The options of a choice field. }
        referenceToTable: { type: string, description: 'The table that a `ref` points to.' }
        reverseField: { type: string, description: The field there that points back. }
        referenceFromTable: { type: string, description: 'The table whose records a `rev` lists.' }
        referenceFromField: { type: string, description: The field there that points here. }
    NinoxChoice:
      type: object
      description: One option of a choice field.
      properties:
        id: { type: string, description: The number by which scripts know it., x-present: true }
        caption: { type: string, description: The text that records show. }
        captions: { type: object, additionalProperties: { type: string }, description: The caption in other languages. }
        order: { type: number, x-rounds: true, description: Its place in the list. }
    NinoxView:
      type: object
      description: A saved view.
      properties:
        id: { type: string, description: The view's id. }
        caption: { type: string, description: The name that its users see. }
        type: { type: string, description: What it shows. }
        order: { type: number, x-rounds: true, description: Its place among the views. }
        config: { type: object, description: 'Its columns, filters and order.' }
    NinoxReport:
      type: object
      description: A print layout.
      properties:
        id: { type: string, description: The report's id. }
        caption: { type: string, description: The name that its users see. }
        tid: { type: string, description: The table that it prints., x-name: TableId }
