openapi: 3.0.3
info: { title: 'Ninox 3 records, files, changes and scripts', version: '1' }
tags:
  - { name: Records, x-service: NinoxRecordService, description: 'Records as Ninox sends them, with no check of field names. `NinoxClient.Database` adds that, typed cells and filters.' }
  - { name: Files, x-service: NinoxFileService, description: The files attached to a record. }
  - { name: Changes, x-service: NinoxChangeService, description: 'What changed since a change number. A query''s `SyncAsync` reads the records too.' }
  - { name: Scripts, x-service: NinoxScriptService, description: 'Script text, sent as written. Every route may write, and a failed script may look like a result: prefer `NinoxDatabase.RunScriptAsync`.' }
paths:
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}/records:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
    get:
      operationId: Records.List
      summary: 'Lists records in order of id, to the first empty page.'
      x-effect: read
      x-paging: { hook: SinceId, uses: [sinceId, perPage], max: 1000, key: Id }
      parameters:
        - { name: sinceId, in: query, schema: { type: integer } }
        - { name: perPage, in: query, schema: { type: integer, format: int32 } }
        - { name: sinceSq, in: query, description: Only records changed since this change number., x-name: SinceSequence, schema: { type: integer } }
        - { name: filters, in: query, description: 'Equalities as JSON, such as `{"fields":{"A":5}}`. Ninox may ignore one that it misreads.', schema: { type: string } }
        - { name: ids, in: query, description: Asks for fields keyed by id., schema: { type: boolean } }
        - { name: choiceStyle, in: query, description: '`ids` or `names`.', schema: { type: string } }
        - { name: page, in: query, x-skip: true, schema: { type: integer, format: int32 } }
        - { name: order, in: query, x-skip: true, schema: { type: string } }
        - { name: desc, in: query, x-skip: true, schema: { type: boolean } }
        - { name: new, in: query, x-skip: true, schema: { type: boolean } }
        - { name: updated, in: query, x-skip: true, schema: { type: boolean } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxRecord' } } } }
    post:
      operationId: Records.Save
      summary: 'Updates the records that have an id, and creates the others.'
      x-effect: write
      x-body-name: records
      x-prepare: 'call.Context = NinoxProfile.ContextFor(records.Count)'
      x-decode: 'SavedRecords.Read(reply, records.Count)'
      requestBody:
        content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxRecordInput' }, minItems: 1 } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxRecord' } } } }
    delete:
      operationId: Records.DeleteMany
      summary: Deletes records by id.
      x-effect: write
      x-body-name: recordIds
      x-prepare: 'call.Context = NinoxProfile.ContextFor(recordIds.Count)'
      requestBody:
        content: { application/json: { schema: { type: array, items: { type: integer }, minItems: 1 } } }
      responses:
        '200': { description: Done. }
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}/record:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
    post:
      operationId: Records.Find
      summary: Reads one record whose fields have these values.
      x-effect: read
      x-wrap: filters
      x-body-name: filters
      x-decode: 'Replies.Having(reply, "id", FindReply)'
      parameters:
        - { name: style, in: query, description: How fields are keyed., schema: { type: string } }
        - { name: dateStyle, in: query, description: How dates are written., schema: { type: string } }
        - { name: choiceStyle, in: query, description: '`ids` or `names`.', schema: { type: string } }
      requestBody:
        content: { application/json: { schema: { type: object, properties: { filters: { type: object, additionalProperties: {} } } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxRecord' } } }
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}/records/{recordId}:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: integer } }
    get:
      operationId: Records.Get
      summary: Reads one record.
      x-effect: read
      x-decode: 'Replies.Having(reply, "id", GetReply)'
      parameters:
        - { name: choiceStyle, in: query, description: '`ids` or `names`.', schema: { type: string } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxRecord' } } }
    put:
      operationId: Records.Update
      summary: 'Changes these fields, and leaves the others.'
      x-effect: write
      x-wrap: fields
      x-body-name: fields
      x-decode: 'SavedRecords.Read(reply, 1)[0]'
      requestBody:
        content: { application/json: { schema: { type: object, properties: { fields: { type: object, additionalProperties: {} } } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxRecord' } } }
    delete:
      operationId: Records.Delete
      summary: Deletes one record.
      x-effect: write
      responses:
        '200': { description: Done. }
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}/records/{recordId}/files:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: integer } }
    get:
      operationId: Files.List
      summary: Lists a record's files.
      x-effect: read
      x-paging: { hook: Whole }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/NinoxFile' } } } }
    post:
      operationId: Files.Upload
      summary: Attaches a file.
      x-effect: write
      x-skip: true
      requestBody:
        content:
          multipart/form-data:
            schema: { type: object, properties: { file: { type: string, format: binary }, fieldName: { type: string } } }
      responses:
        '200': { description: Done. }
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}/records/{recordId}/files/{fileName}:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: integer } }
      - { name: fileName, in: path, required: true, description: The file's name., schema: { type: string } }
    get:
      operationId: Files.Download
      summary: Opens a file.
      x-effect: read
      responses:
        '200':
          description: The file.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
    delete:
      operationId: Files.Delete
      summary: Deletes a file.
      x-effect: write
      responses:
        '200': { description: Done. }
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}/records/{recordId}/files/{fileName}/metadata:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: integer } }
      - { name: fileName, in: path, required: true, description: The file's name., schema: { type: string } }
    get:
      operationId: Files.Get
      summary: 'Reads a file''s size, type and last change.'
      x-effect: read
      x-decode: 'Replies.Having(reply, "name", GetReply)'
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxFile' } } }
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}/records/{recordId}/files/{fileName}/thumb.jpg:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: integer } }
      - { name: fileName, in: path, required: true, description: The file's name., schema: { type: string } }
    get:
      operationId: Files.DownloadThumbnail
      summary: Opens a small picture of a file.
      x-effect: read
      responses:
        '200':
          description: The file.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
  /v1/teams/{teamId}/databases/{databaseId}/changes:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
    get:
      operationId: Changes.GetForDatabase
      summary: Reads what changed in a database.
      x-effect: read
      x-decode: 'Replies.Having(reply, "seq", GetForDatabaseReply)'
      parameters:
        - { name: sinceSq, in: query, description: 'The `Sequence` of an earlier reply, or 0.', required: true, x-argument: true, x-name: sinceSequence, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxChangeSet' } } }
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}/changes:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
    get:
      operationId: Changes.GetForTable
      summary: Reads what changed in a table.
      x-effect: read
      x-decode: 'Replies.Having(reply, "seq", GetForTableReply)'
      parameters:
        - { name: sinceSq, in: query, description: 'The `Sequence` of an earlier reply, or 0.', required: true, x-argument: true, x-name: sinceSequence, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxChangeSet' } } }
  /v1/teams/{teamId}/databases/{databaseId}/tables/{tableId}/records/{recordId}/changes:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
      - { name: tableId, in: path, required: true, description: The table's id., schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: integer } }
    get:
      operationId: Changes.GetForRecord
      summary: Reads what changed in a record.
      x-effect: read
      x-decode: 'Replies.Having(reply, "seq", GetForRecordReply)'
      parameters:
        - { name: sinceSq, in: query, description: 'The `Sequence` of an earlier reply, or 0.', required: true, x-argument: true, x-name: sinceSequence, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/NinoxChangeSet' } } }
  /v1/teams/{teamId}/databases/{databaseId}/query:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
    get:
      operationId: Scripts.QueryByGet
      summary: Runs a script given in the address.
      x-effect: write
      x-decode: ScriptReplies.Bare(reply)
      parameters:
        - { name: query, in: query, description: The script., required: true, x-argument: true, x-name: script, schema: { type: string } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: {} } }
    post:
      operationId: Scripts.Query
      summary: Runs a script on the route meant for reading.
      x-effect: write
      x-wrap: query
      x-body-name: script
      x-decode: ScriptReplies.Bare(reply)
      requestBody:
        content: { application/json: { schema: { type: object, properties: { query: { type: string } } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: {} } }
  /v1/teams/{teamId}/databases/{databaseId}/exec:
    parameters:
      - { name: teamId, in: path, required: true, description: 'The team, which the app calls a workspace.', schema: { type: string } }
      - { name: databaseId, in: path, required: true, description: The database., schema: { type: string } }
    post:
      operationId: Scripts.Execute
      summary: Runs a script on the route meant for writing.
      x-effect: write
      x-wrap: query
      x-body-name: script
      x-decode: ScriptReplies.Bare(reply)
      requestBody:
        content: { application/json: { schema: { type: object, properties: { query: { type: string } } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: {} } }
components:
  schemas:
    NinoxRecord:
      type: object
      description: A record. Empty fields and formulas are left out.
      properties:
        id: { type: integer, description: 'Its number in the table, from 1.', x-present: true }
        sequence: { type: integer, description: The database's change number at its last write. }
        createdAt: { type: string, format: date-time, description: When it was made. }
        createdBy: { type: string, description: Who made it. }
        modifiedAt: { type: string, format: date-time, description: When it was last changed. }
        modifiedBy: { type: string, description: Who last changed it. }
        fields: { type: object, additionalProperties: {}, description: 'Its values, by field name.' }
    NinoxRecordInput:
      type: object
      description: A record to save.
      required: [fields]
      properties:
        id: { type: integer, description: 'The record to update; none for a new one.' }
        _upsert: { type: boolean, description: Creates the record if its id is free. Key the fields by id., x-name: CreateIfMissing }
        fields: { type: object, additionalProperties: {}, description: 'Its values, by field name or id.' }
    NinoxFile:
      type: object
      description: A file attached to a record.
      properties:
        name: { type: string, description: The name that addresses it., x-present: true }
        size: { type: integer, description: In bytes. }
        contentType: { type: string, description: The media type. }
        modifiedDate: { type: integer, description: 'Its last change, in Unix milliseconds.' }
        modifiedUser: { type: string, description: Who last changed it. }
        seq: { type: integer, description: The change number of that., x-name: Sequence }
    NinoxChangeSet:
      type: object
      description: 'Changes since a change number. A record goes by its table id and its own, as in `A12`.'
      properties:
        seq: { type: integer, description: Where to go on from., x-name: Sequence, x-present: true }
        updates: { type: object, additionalProperties: {}, description: 'The stored values of each changed record, by field id.', x-exact: true }
        removes: { description: The deleted records. }
        files: { description: The changed files. }
        views: { description: The changed views. }
        reports: { description: The changed reports. }
        nextRid: { type: integer, description: The table's next record id., x-name: NextRecordId }
        nextRids: { description: Each table's next record id., x-name: NextRecordIds }
        config: { description: The database's settings. }
