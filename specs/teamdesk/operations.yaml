openapi: 3.0.3
info:
  title: 'TeamDesk and dbFLEX: REST API v2'
  version: '2'
  description: >-
    Every method is written by hand, since names in a path are resolved and then encoded twice. Calls on a table, but for the two
    change lists, also take `var[name]` parameters.
tags:
  - { name: Users, description: "The database's users." }
  - { name: Database, description: The database as a whole. }
  - { name: Tables, description: What tables are made of. }
  - { name: Records, description: 'The operations behind the query, write and delete builders.', x-internal: true }
  - { name: Changes, description: Which records changed in a span of time. }
  - { name: Files, description: The files in attachment columns. }
  - { name: Documents, description: Documents made from templates. }
paths:
  /secure/api/v2/{databaseId}/user.json:
    get:
      operationId: Users.GetCurrent
      summary: Reads the signed-in user.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { $ref: 'models.yaml#/components/schemas/TeamDeskCurrentUser' } } }
  /secure/api/v2/{databaseId}/setup/user.json:
    get:
      operationId: Users.Setup
      summary: Adds or changes a user.
      description: An empty `role` disables the user.
      x-effect: write
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: email, in: query, required: true, schema: { type: string } }
        - { name: role, in: query, schema: { type: string } }
        - { name: defaultSet, in: query, schema: { type: integer, minimum: 0, maximum: 1 } }
        - { name: external, in: query, schema: { type: integer, minimum: 0, maximum: 1 } }
        - { name: invite, in: query, schema: { type: integer, minimum: 0, maximum: 1 } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { $ref: 'models.yaml#/components/schemas/TeamDeskUserSetupResult' } } }
  /secure/api/v2/{databaseId}/describe.json:
    get:
      operationId: Database.Describe
      summary: Reads the database and its list of tables.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { $ref: 'models.yaml#/components/schemas/TeamDeskDatabase' } } }
  /secure/api/v2/{databaseId}/{table}/describe.json:
    get:
      operationId: Tables.Describe
      summary: Reads a table's columns and views.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { $ref: 'models.yaml#/components/schemas/TeamDeskTableDescription' } } }
  /secure/api/v2/{databaseId}/{table}/select.json:
    get:
      operationId: Records.Select
      summary: Reads a page of records, or of aggregates.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: column, in: query, schema: { type: array, items: { type: string } } }
        - { name: sort, in: query, schema: { type: array, items: { type: string } } }
        - { name: filter, in: query, schema: { type: string } }
        - { name: top, in: query, schema: { type: integer } }
        - { name: skip, in: query, schema: { type: integer } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/Row' } } } }
  /secure/api/v2/{databaseId}/{table}/{view}/select.json:
    get:
      operationId: Records.SelectView
      summary: Reads a page of a view.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: view, in: path, required: true, schema: { type: string } }
        - { name: filter, in: query, schema: { type: string } }
        - { name: top, in: query, schema: { type: integer } }
        - { name: skip, in: query, schema: { type: integer } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/Row' } } } }
  /secure/api/v2/{databaseId}/{table}/retrieve.json:
    get:
      operationId: Records.Retrieve
      summary: Reads records by row id or by key.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: column, in: query, schema: { type: array, items: { type: string } } }
        - { name: id, in: query, schema: { type: array, items: { type: integer } } }
        - { name: key, in: query, schema: { type: array, items: { type: string } } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/Row' } } } }
  /secure/api/v2/{databaseId}/{table}/create.json:
    post:
      operationId: Records.Create
      summary: Adds records.
      description: With files, the rows are the first part of a `multipart/related` body.
      x-effect: write
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: workflow, in: query, schema: { type: integer, minimum: 0, maximum: 1 } }
      requestBody:
        content:
          application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/Row' } } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/RowStatus' } } } }
  /secure/api/v2/{databaseId}/{table}/update.json:
    post:
      operationId: Records.Update
      summary: Changes records.
      description: With files, the rows are the first part of a `multipart/related` body. It is then not repeatable.
      x-effect: repeatable-write
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: match, in: query, schema: { type: string } }
        - { name: workflow, in: query, schema: { type: integer, minimum: 0, maximum: 1 } }
      requestBody:
        content:
          application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/Row' } } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/RowStatus' } } } }
  /secure/api/v2/{databaseId}/{table}/upsert.json:
    post:
      operationId: Records.Upsert
      summary: Changes the records that it finds and adds the rest.
      description: Repeatable only while no row has a file and each can be found again by a value that it sets.
      x-effect: repeatable-write
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: match, in: query, schema: { type: string } }
        - { name: workflow, in: query, schema: { type: integer, minimum: 0, maximum: 1 } }
      requestBody:
        content:
          application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/Row' } } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/RowStatus' } } } }
  /secure/api/v2/{databaseId}/{table}/delete.json:
    get:
      operationId: Records.Delete
      summary: Deletes records by row id or by key.
      x-effect: write
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: id, in: query, schema: { type: array, items: { type: integer } } }
        - { name: key, in: query, schema: { type: array, items: { type: string } } }
        - { name: workflow, in: query, schema: { type: integer, minimum: 0, maximum: 1 } }
        - { name: purge, in: query, schema: { type: integer, minimum: 0, maximum: 1 } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/RowStatus' } } } }
  /secure/api/v2/{databaseId}/{table}/updated.json:
    get:
      operationId: Changes.ListUpdated
      summary: Lists the records added or changed in a span of time.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: from, in: query, schema: { type: string, format: date-time } }
        - { name: to, in: query, schema: { type: string, format: date-time } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/TeamDeskUpdatedRow' } } } }
  /secure/api/v2/{databaseId}/{table}/deleted.json:
    get:
      operationId: Changes.ListDeleted
      summary: Lists the records that went to the recycle bin in a span of time.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: from, in: query, schema: { type: string, format: date-time } }
        - { name: to, in: query, schema: { type: string, format: date-time } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/TeamDeskDeletedRow' } } } }
  /secure/api/v2/{databaseId}/{table}/{column}/attachments.json:
    get:
      operationId: Files.List
      summary: Lists a file's revisions.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: column, in: path, required: true, schema: { type: string } }
        - { name: id, in: query, schema: { type: integer } }
        - { name: key, in: query, schema: { type: string } }
        - { name: revisions, in: query, schema: { type: integer } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/TeamDeskFileRevision' } } } }
  /secure/api/v2/{databaseId}/{table}/{column}/attachment:
    get:
      operationId: Files.Download
      summary: Reads a record's file.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: column, in: path, required: true, schema: { type: string } }
        - { name: id, in: query, schema: { type: integer } }
        - { name: key, in: query, schema: { type: string } }
        - { name: revision, in: query, schema: { type: integer } }
        - { name: guid, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
    head:
      operationId: Files.GetInfo
      summary: Reads the headers of a record's file.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: column, in: path, required: true, schema: { type: string } }
        - { name: id, in: query, schema: { type: integer } }
        - { name: key, in: query, schema: { type: string } }
        - { name: revision, in: query, schema: { type: integer } }
        - { name: guid, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
  /secure/api/v2/{databaseId}/{table}/{column}/attachment/{guid}:
    get:
      operationId: Files.DownloadById
      summary: Reads a file by its own id.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: column, in: path, required: true, schema: { type: string } }
        - { name: guid, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
    head:
      operationId: Files.GetInfoById
      summary: Reads the headers of a file by its own id.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: column, in: path, required: true, schema: { type: string } }
        - { name: guid, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
  /secure/api/v2/{databaseId}/{table}/{document}/document:
    get:
      operationId: Documents.Render
      summary: Fills a document template with records.
      x-effect: read
      x-skip: true
      parameters:
        - { name: databaseId, in: path, required: true, schema: { type: string } }
        - { name: table, in: path, required: true, schema: { type: string } }
        - { name: document, in: path, required: true, schema: { type: string } }
        - { name: id, in: query, required: true, schema: { type: array, items: { type: integer } } }
      responses:
        '200':
          description: Success.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
