openapi: 3.0.3
info: { title: 'Quickbase: solutions', version: '1' }
tags:
  - { name: Solutions, description: 'Sets of apps and pipelines, exchanged as YAML in Quickbase Language (QBL).' }
paths:
  /v1/solutions:
    post:
      operationId: Solutions.Create
      summary: Creates a solution from QBL.
      x-effect: write
      x-body-name: qbl
      requestBody:
        description: The QBL.
        content:
          application/x-yaml:
            schema: { type: string }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SolutionResult' }

  /v1/solutions/{solutionId}:
    get:
      operationId: Solutions.Export
      summary: Gets a solution's QBL.
      x-effect: read
      parameters:
        - $ref: '#/components/parameters/SolutionId'
        - $ref: '#/components/parameters/QblVersion'
      responses:
        '200':
          description: Success.
          content:
            application/x-yaml:
              schema: { type: string }
    put:
      operationId: Solutions.Update
      summary: Makes a solution match QBL.
      x-effect: write
      x-body-name: qbl
      x-then: Client.ForgetFieldsAfter(sent)
      parameters:
        - $ref: '#/components/parameters/SolutionId'
      requestBody:
        description: The QBL.
        content:
          application/x-yaml:
            schema: { type: string }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SolutionResult' }

  /v1/solutions/{solutionId}/resources:
    get:
      operationId: Solutions.Get
      summary: Gets a solution with its apps and pipelines.
      x-effect: read
      parameters:
        - $ref: '#/components/parameters/SolutionId'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Solution' }

  /v1/solutions/{solutionId}/changeset:
    put:
      operationId: Solutions.Preview
      summary: Lists what an update would change, and changes nothing.
      x-effect: read
      x-body-name: qbl
      parameters:
        - $ref: '#/components/parameters/SolutionId'
      requestBody:
        description: The QBL.
        content:
          application/x-yaml:
            schema: { type: string }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SolutionChangeSet' }

  /v1/solutions/{solutionId}/torecord:
    get:
      operationId: Solutions.ExportToRecord
      summary: Saves a solution's QBL as a file in a new record.
      x-effect: write
      x-internal: true
      parameters:
        - $ref: '#/components/parameters/SolutionId'
        - $ref: '#/components/parameters/QblTable'
        - $ref: '#/components/parameters/QblField'
        - $ref: '#/components/parameters/QblVersion'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SolutionExport' }

  /v1/solutions/fromrecord:
    get:
      operationId: Solutions.CreateFromRecord
      summary: Creates a solution from QBL stored in a record.
      x-effect: write
      x-internal: true
      parameters:
        - $ref: '#/components/parameters/QblTable'
        - $ref: '#/components/parameters/QblRecord'
        - $ref: '#/components/parameters/QblField'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SolutionResult' }

  /v1/solutions/{solutionId}/fromrecord:
    get:
      operationId: Solutions.UpdateFromRecord
      summary: Makes a solution match QBL stored in a record.
      x-effect: write
      x-internal: true
      x-then: Client.ForgetFieldsAfter(sent)
      parameters:
        - $ref: '#/components/parameters/SolutionId'
        - $ref: '#/components/parameters/QblTable'
        - $ref: '#/components/parameters/QblRecord'
        - $ref: '#/components/parameters/QblField'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SolutionResult' }

  /v1/solutions/{solutionId}/changeset/fromrecord:
    get:
      operationId: Solutions.PreviewFromRecord
      summary: Lists what an update from a record would change, and changes nothing.
      x-effect: read
      x-internal: true
      parameters:
        - $ref: '#/components/parameters/SolutionId'
        - $ref: '#/components/parameters/QblTable'
        - $ref: '#/components/parameters/QblRecord'
        - $ref: '#/components/parameters/QblField'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SolutionChangeSet' }

components:
  parameters:
    SolutionId:
      name: solutionId
      in: path
      required: true
      description: The solution's id or alias.
      schema: { type: string }
    QblVersion:
      name: QBL-Version
      in: header
      description: The version of QBL to write, such as `0.4`.
      schema: { type: string }
      x-argument: true
    QblField:
      name: fieldId
      in: query
      required: true
      description: The file field that holds the QBL.
      schema: { type: integer }
      x-argument: true
    QblTable:
      name: tableId
      in: query
      required: true
      description: The alias or id of the table that holds the QBL.
      schema: { type: string }
      x-name: table
      x-argument: true
      x-value: Client.Catalog.Table(table).Id
    QblRecord:
      name: recordId
      in: query
      required: true
      description: The record that holds the QBL.
      schema: { type: integer }
      x-argument: true

  schemas:
    Solution:
      type: object
      description: A set of apps and pipelines.
      properties:
        uuid: { type: string, x-present: true, x-name: Id, description: 'The solution''s id.' }
        alias: { type: string, description: Another name that works as its id. }
        name: { type: string, description: Its name. }
        description: { type: string, description: What it is for. }
        createdAt: { type: string, format: date-time, description: When it was made. }
        updatedAt: { type: string, format: date-time, description: When it last changed. }
        resources: { $ref: '#/components/schemas/SolutionResources' }

    SolutionResources:
      type: object
      description: What a solution holds.
      properties:
        apps: { type: array, items: { $ref: '#/components/schemas/SolutionResource' }, description: Its apps. }
        pipelines: { type: array, items: { $ref: '#/components/schemas/SolutionResource' }, description: Its pipelines. }

    SolutionResource:
      type: object
      description: An app or pipeline of a solution.
      properties:
        id: { type: string, x-present: true, description: Its id in this realm. }
        logicalId: { type: string, x-present: true, description: Its name in QBL. }

    SolutionResult:
      type: object
      description: What creating or updating a solution did.
      properties:
        solutionId: { type: string, x-present: true, description: 'The solution''s id.' }
        alias: { type: string, description: Another name that works as its id. }
        createdResources: { $ref: '#/components/schemas/SolutionResourceIds', description: What was added. }
        resources: { $ref: '#/components/schemas/SolutionResourceIds', description: 'What the solution holds, where Quickbase sends that instead.' }
        warnings: { type: array, items: {}, description: What Quickbase had to remark. Their shape is undocumented. }

    SolutionResourceIds:
      type: object
      description: Ids in this realm, by name in QBL.
      properties:
        apps: { type: object, additionalProperties: { type: string }, description: The apps. }
        pipelines: { type: object, additionalProperties: { type: string }, description: The pipelines. }

    SolutionExport:
      type: object
      description: Where QBL was saved.
      properties:
        record_id: { type: integer, x-present: true, description: The new record. }
        filename: { type: string, x-name: FileName, description: 'The file''s name.' }

    SolutionChangeSet:
      type: object
      description: What an update would change.
      properties:
        id: { type: string, description: 'The solution''s id.' }
        changes: { type: array, items: { $ref: '#/components/schemas/SolutionChange' }, description: The changes. }

    SolutionChange:
      type: object
      description: One change to a solution.
      properties:
        action: { type: string, description: 'Such as `Add`, `Update` or `Remove`.' }
        logicalType: { type: string, description: 'The kind of thing, such as `Table`.' }
        logicalId: { type: string, description: Its name in QBL. }
        path: { type: array, items: { type: string }, description: The names that lead to it. }
