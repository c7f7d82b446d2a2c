openapi: 3.0.3
info: { title: 'Ninox 4 records, scripts, views and reports', version: '1' }
tags:
  - { name: Records, x-service: Ninox4RecordService, description: 'Records as Ninox sends them. `Ninox4Client.Module` adds batching, typed cells and filters.' }
  - { name: Scripts, x-service: Ninox4ScriptService, description: 'Script text, sent as written. `Ninox4Module.RunScriptAsync` keeps text as text.' }
  - { name: Views, x-service: Ninox4ViewService, description: Saved views. }
  - { name: Reports, x-service: Ninox4ReportService, description: 'Print layouts, and printing them.' }
paths:
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}/records:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
    get:
      operationId: Records.List
      summary: 'Lists records, each once.'
      x-effect: read
      x-paging: { hook: Records, items: data, uses: [limit, offset], max: 100, key: Id }
      parameters:
        - { name: fields, in: query, description: Field names joined by commas. A reference may then come back empty., schema: { type: string } }
        - { name: filter, in: query, description: 'Equalities as JSON, such as `{"total":5}`.', schema: { type: string } }
        - { name: sort, in: query, description: 'Field names joined by commas, with `-` before one to reverse it.', schema: { type: string } }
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
                  data: { type: array, items: { $ref: '#/components/schemas/Ninox4Record' } }
                  meta: { type: object, properties: { filter: { type: object, additionalProperties: {} }, sort: { type: string } } }
                  page_info: { type: object, properties: { has_more: { type: boolean }, limit: { type: integer }, offset: { type: integer } } }
    post:
      operationId: Records.Create
      summary: 'Creates all of these records or none, and gives their ids in order.'
      x-effect: write
      x-unwrap: data.ids
      x-decode: 'Outcomes.Created(reply, records.Count)'
      x-scope: 'records:write'
      x-wrap: records
      x-body-name: records
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                records: { type: array, items: { type: object, additionalProperties: {} }, minItems: 1 }
      responses:
        '201':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { type: object, properties: { ids: { type: array, items: { type: string } } } }
    patch:
      operationId: Records.Update
      summary: Changes all of these records or none. The ids that it gives may be fewer than it changed.
      x-effect: write
      x-unwrap: data.updatedIds
      x-scope: 'records:write'
      x-wrap: records
      x-body-name: records
      parameters:
        - { name: override, in: query, description: 'Saves even where `Expected` no longer holds.', schema: { type: boolean } }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                records: { type: array, items: { $ref: '#/components/schemas/Ninox4RecordUpdate' }, minItems: 1 }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { type: object, properties: { updatedIds: { type: array, items: { type: string } } } }
    delete:
      operationId: Records.Delete
      summary: Deletes all of these records or none.
      x-effect: write
      x-unwrap: data.deletedIds
      x-wrap: records
      x-body-name: recordIds
      x-scope: 'records:write'
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { records: { type: array, items: { type: integer }, minItems: 1 } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { type: object, properties: { deletedIds: { type: array, items: { type: string } } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}/record/{recordId}:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: integer } }
    get:
      operationId: Records.Get
      summary: Reads one record.
      x-effect: read
      x-unwrap: data
      parameters:
        - { name: fields, in: query, description: Field names joined by commas. A reference may then come back empty., schema: { type: string } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4Record' } } } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}/records/upsert:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
    post:
      operationId: Records.Upsert
      summary: 'Updates the records that match on a unique field, and creates the others.'
      x-effect: repeatable-write
      x-decode: Outcomes.Upserted(reply)
      x-unwrap: data
      x-scope: 'records:write'
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/Ninox4UpsertRequest' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4UpsertResult' } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}/records/import/csv:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
    post:
      operationId: Records.ImportCsv
      summary: Imports a CSV file.
      x-effect: write
      x-skip: true
      x-scope: 'records:write'
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file: { type: string, format: binary }
                hasHeader: { type: boolean }
                delimiter: { type: string }
                quoteChar: { type: string }
                encoding: { $ref: '#/components/schemas/Ninox4CsvEncoding' }
                importMode: { $ref: '#/components/schemas/Ninox4ImportMode' }
                numberFormat: { $ref: '#/components/schemas/Ninox4NumberFormat' }
                batchSize: { type: integer, format: int32 }
                mappings: { type: string }
      responses:
        '201':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4ImportResult' } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}/records/changes:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
    get:
      operationId: Records.ListChanges
      summary: 'Lists changes and deletions, oldest first. The table must keep history.'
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
                  data: { type: array, items: { $ref: '#/components/schemas/Ninox4Change' } }
                  meta: { type: object, properties: { asOf: { type: string, format: date-time } } }
                  page_info: { type: object, properties: { has_more: { type: boolean }, limit: { type: integer }, offset: { type: integer } } }
  /api/v1/workspace/{workspaceId}/script/exec:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
    post:
      operationId: Scripts.Execute
      summary: 'Runs a script. One that has not finished throws `NinoxScriptRunningException`.'
      x-effect: write
      x-decode: ScriptReplies.Finished(reply)
      x-unwrap: data
      x-scope: 'records:write'
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/Ninox4ScriptRequest' } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: {} } } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/functions:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
    get:
      operationId: Scripts.ListFunctions
      summary: Lists a module's own functions.
      x-effect: read
      x-paging: { hook: Offset, items: data, uses: [limit, offset], max: 100, key: Id }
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
                  data: { type: array, items: { $ref: '#/components/schemas/Ninox4Function' } }
                  page_info: { type: object, properties: { has_more: { type: boolean }, limit: { type: integer }, offset: { type: integer } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}/views:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
    get:
      operationId: Views.List
      summary: Lists a table's views.
      x-effect: read
      x-paging: { hook: Offset, items: data, uses: [limit, offset], max: 100, key: Id }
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
                  data: { type: array, items: { $ref: '#/components/schemas/Ninox4View' } }
                  page_info: { type: object, properties: { has_more: { type: boolean }, limit: { type: integer }, offset: { type: integer } } }
  /api/v1/workspace/{workspaceId}/views/{viewId}:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: viewId, in: path, required: true, description: The view., schema: { type: string } }
    get:
      operationId: Views.Get
      summary: Reads one view.
      x-effect: read
      x-unwrap: data
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4View' } } } } }
  /api/v1/workspace/{workspaceId}/modules/{moduleName}/tables/{tableName}/reports:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: moduleName, in: path, required: true, description: The module., schema: { type: string } }
      - { name: tableName, in: path, required: true, description: 'The table''s name, not its label.', schema: { type: string } }
    get:
      operationId: Reports.List
      summary: Lists a table's reports.
      x-effect: read
      x-paging: { hook: Offset, items: data, uses: [limit, offset], max: 100, key: Id }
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
                  data: { type: array, items: { $ref: '#/components/schemas/Ninox4Report' } }
                  page_info: { type: object, properties: { has_more: { type: boolean }, limit: { type: integer }, offset: { type: integer } } }
  /api/v1/workspace/{workspaceId}/reports/{reportId}:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: reportId, in: path, required: true, description: The report., schema: { type: string } }
    get:
      operationId: Reports.Get
      summary: Reads one report.
      x-effect: read
      x-unwrap: data
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4Report' } } } } }
  /api/v1/workspace/{workspaceId}/reports/{reportId}/print:
    parameters:
      - { name: workspaceId, in: path, required: true, x-skip: true, x-value: Client.WorkspaceId, schema: { type: string } }
      - { name: reportId, in: path, required: true, description: The report., schema: { type: string } }
    post:
      operationId: Reports.Print
      summary: 'Makes a PDF of records. `DownloadAsync` fetches it.'
      x-effect: read
      x-decode: Outcomes.Printed(reply.ReadJson(PrintReply))
      x-unwrap: data
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/Ninox4PrintRequest' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { data: { $ref: '#/components/schemas/Ninox4PrintedReport' } } }
components:
  schemas:
    Ninox4Record:
      type: object
      description: A record.
      properties:
        id: { type: string, description: 'Its number, as text.', x-present: true }
        values: { type: object, additionalProperties: {}, description: 'Its values, by field name.', x-exact: true }
    Ninox4RecordUpdate:
      type: object
      description: 'Changes to a record. Put the new values in `AdditionalProperties`, by field name.'
      required: [id]
      properties:
        id: { type: integer, description: The record. }
        _expected: { type: object, additionalProperties: {}, description: 'The values last read. If one has changed, nothing is saved.', x-name: Expected }
    Ninox4UpsertRequest:
      type: object
      description: Records to update or create.
      required: [matchField, records]
      properties:
        matchField: { type: string, description: A unique field that every record has. }
        records: { type: array, items: { type: object, additionalProperties: {} }, minItems: 1, description: 'The values of each record, by field name.' }
    Ninox4UpsertResult:
      type: object
      description: 'The records that an upsert touched, in no order.'
      properties:
        createdIds: { type: array, items: { type: string }, description: The new ones., x-exact: true }
        updatedIds: { type: array, items: { type: string }, description: The changed ones., x-exact: true }
    Ninox4ImportResult:
      type: object
      description: What an import did.
      properties:
        rowsImported: { type: integer, description: How many records it created., x-present: true, x-exact: true }
        rowsUpdated: { type: integer, description: How many it changed., x-present: true, x-exact: true }
        rowsSkipped: { type: integer, description: How many rows it passed over. Ninox does not say which., x-present: true, x-exact: true }
    Ninox4Change:
      type: object
      description: One entry of a history.
      properties:
        id: { type: string, description: What changed., x-present: true }
        changeType: { type: string, description: How it changed. The spellings are unconfirmed. }
        changedAt: { type: string, format: date-time, description: When it changed. }
    Ninox4ScriptRequest:
      type: object
      description: A script to run.
      required: [moduleName, script]
      properties:
        moduleName: { type: string, description: The module whose tables it sees. }
        script: { type: string, description: Its text. }
        tableName: { type: string, description: 'The table of its `this`.' }
        rowId: { type: integer, description: 'The record that is its `this`.' }
        mode: { type: string, description: '`wait` or `background`.' }
    Ninox4Function:
      type: object
      description: One of a module's own functions.
      properties:
        id: { type: string, description: The function's id., x-present: true }
        name: { type: string, description: What scripts call it. }
        code: { type: string, description: Its source text. }
    Ninox4View:
      type: object
      description: 'A saved view. Its other members are unconfirmed, and are in `AdditionalProperties`.'
      properties:
        id: { type: string, description: The view's id., x-present: true }
    Ninox4Report:
      type: object
      description: 'A print layout. Its other members are unconfirmed, and are in `AdditionalProperties`.'
      properties:
        id: { type: string, description: The report's id., x-present: true }
    Ninox4PrintRequest:
      type: object
      description: 'The records to print, 250 at most.'
      required: [rowId]
      properties:
        rowId: { type: integer, description: The first record. }
        rowIds: { type: array, items: { type: integer }, maxItems: 249, description: More records. }
    Ninox4PrintedReport:
      type: object
      description: A PDF that waits to be fetched.
      properties:
        fileName: { type: string, description: The name that Ninox gave it. }
        mimeType: { type: string, description: The media type. }
        url: { type: string, description: 'A link that needs no key, so keep it out of logs.', x-secret: true, x-present: true }
    Ninox4CsvEncoding:
      type: string
      description: How a CSV file is encoded.
      enum: [utf8, ascii, latin1, iso-latin1, utf16, windows-cp1252]
    Ninox4ImportMode:
      type: string
      description: 'Whether an import adds records, changes them, or both.'
      enum: [append, update, upsert]
    Ninox4NumberFormat:
      type: string
      description: Whether decimals follow a point or a comma.
      enum: [us, european]
