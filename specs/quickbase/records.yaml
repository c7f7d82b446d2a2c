openapi: 3.0.3
info: { title: 'Quickbase: records and what is computed from them', version: '1' }
tags:
  - { name: Records, description: 'The operations behind the query, upsert and delete builders.', x-internal: true }
  - { name: Changes, description: Which records changed since a given time. }
  - { name: Reports, description: Saved reports. }
  - { name: Formulas, description: Formulas run on demand. }
  - { name: Files, description: The files in file attachment fields. }
  - { name: Documents, description: Documents made from templates. }
paths:
  /v1/records/query:
    post:
      operationId: Records.Query
      summary: Reads a page of records.
      description: '`where` is a query string or an array of record ids.'
      x-effect: read
      x-skip: true
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                from: { type: string }
                select: { type: array, items: { type: integer } }
                where: {}
                sortBy: { type: array, items: { type: object, properties: { fieldId: { type: integer }, order: { type: string, enum: [ASC, DESC, equal-values] } } } }
                groupBy: { type: array, items: { type: object, properties: { fieldId: { type: integer }, grouping: { type: string, enum: [equal-values] } } } }
                options:
                  type: object
                  properties:
                    skip: { type: integer }
                    top: { type: integer }
                    compareWithAppLocalTime: { type: boolean }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { type: array, items: { type: object } }
                  fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldSummary' } }
                  metadata:
                    type: object
                    properties:
                      skip: { type: integer }
                      top: { type: integer }
                      numFields: { type: integer }
                      numRecords: { type: integer }
                      totalRecords: { type: integer }

  /v1/records:
    post:
      operationId: Records.Upsert
      summary: Adds or changes records.
      description: A 207 has the same body. The builder sends a batch as repeatable when every row has a key.
      x-effect: write
      x-skip: true
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                to: { type: string }
                data: { type: array, items: { type: object } }
                mergeFieldId: { type: integer }
                fieldsToReturn: { type: array, items: { type: integer } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { type: array, items: { type: object } }
                  metadata:
                    type: object
                    properties:
                      createdRecordIds: { type: array, items: { type: integer } }
                      updatedRecordIds: { type: array, items: { type: integer } }
                      unchangedRecordIds: { type: array, items: { type: integer } }
                      totalNumberOfRecordsProcessed: { type: integer }
                      lineErrors: { type: object, additionalProperties: { type: array, items: { type: string } } }
    delete:
      operationId: Records.Delete
      summary: Deletes the records that match.
      description: '`where` is a query string or an array of record ids.'
      x-effect: write
      x-skip: true
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { from: { type: string }, where: {} } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: object, properties: { numberDeleted: { type: integer } } }

  /v1/records/modifiedSince:
    post:
      operationId: Changes.Get
      summary: Finds the records changed after a time.
      x-effect: read
      x-internal: true
      x-prepare: call.Context = request.From
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ChangesRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RecordChanges' }

  /v1/reports:
    get:
      operationId: Reports.List
      x-paging: { hook: Whole }
      summary: Lists a table's reports.
      x-effect: read
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Report' } }

  /v1/reports/{reportId}:
    get:
      operationId: Reports.Get
      summary: Gets a report's definition.
      x-effect: read
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
        - $ref: '#/components/parameters/ReportId'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Report' }

  /v1/reports/{reportId}/run:
    post:
      operationId: Reports.Run
      summary: Reads a page of a report's rows.
      x-effect: read
      x-skip: true
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
        - $ref: '#/components/parameters/ReportId'
        - $ref: 'common.yaml#/components/parameters/Skip'
        - $ref: 'common.yaml#/components/parameters/Top'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { type: array, items: { type: object } }
                  fields: { type: array, items: { type: object, properties: { id: { type: integer }, label: { type: string }, type: { type: string }, labelOverride: { type: string } } } }
                  metadata:
                    type: object
                    properties:
                      skip: { type: integer }
                      top: { type: integer }
                      numFields: { type: integer }
                      numRecords: { type: integer }
                      totalRecords: { type: integer }

  /v1/formula/run:
    post:
      operationId: Formulas.Run
      summary: Runs a formula.
      x-effect: read
      x-internal: true
      x-prepare: call.Context = request.From
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/FormulaRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/FormulaResult' }

  /v1/files/{tableId}/{recordId}/{fieldId}/{versionNumber}:
    get:
      operationId: Files.Download
      summary: Downloads a file as base64 text, whatever the content type says.
      x-effect: read
      x-internal: true
      parameters:
        - $ref: 'common.yaml#/components/parameters/Table'
        - $ref: '#/components/parameters/RecordId'
        - $ref: 'common.yaml#/components/parameters/Field'
        - $ref: '#/components/parameters/Version'
      responses:
        '200':
          description: Success.
          content:
            '*/*':
              schema: { type: string, format: binary }
    delete:
      operationId: Files.Delete
      summary: Deletes one version of a file.
      x-effect: write
      x-internal: true
      parameters:
        - $ref: 'common.yaml#/components/parameters/Table'
        - $ref: '#/components/parameters/RecordId'
        - $ref: 'common.yaml#/components/parameters/Field'
        - $ref: '#/components/parameters/Version'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/DeletedFile' }

  /v1/docTemplates/{templateId}/generate:
    get:
      operationId: Documents.Generate
      summary: Makes a document from a template, as a stream.
      description: It counts as a write, since Quickbase does not say that it stores nothing.
      x-effect: write
      x-differs: The same bytes can be had as base64 inside JSON, which we never ask for.
      parameters:
        - $ref: 'common.yaml#/components/parameters/TableQuery'
        - { name: templateId, in: path, required: true, description: 'The template''s id.', schema: { type: integer } }
        - { name: filename, in: query, required: true, x-argument: true, x-name: fileName, description: The name to give the file., schema: { type: string } }
        - { name: recordId, in: query, description: The record to fill it from., schema: { type: integer } }
        - { name: format, in: query, description: PDF by default., schema: { $ref: '#/components/schemas/DocumentFormat' } }
        - { name: margin, in: query, description: 'Four numbers, clockwise from the top, with spaces between.', schema: { type: string } }
        - { name: unit, in: query, description: 'The margin''s unit; inches by default.', schema: { $ref: '#/components/schemas/MarginUnit' } }
        - { name: pageSize, in: query, description: 'Replaces the template''s paper size.', schema: { $ref: '#/components/schemas/PaperSize' } }
        - { name: orientation, in: query, description: 'Replaces the template''s orientation.', schema: { $ref: '#/components/schemas/PaperOrientation' } }
        - { name: realm, in: query, x-skip: true, description: 'For browsers, which cannot set the realm header.', schema: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/octet-stream:
              schema: { type: string, format: binary }

components:
  parameters:
    ReportId:
      name: reportId
      in: path
      required: true
      description: The report's id, which is unique only within its table.
      schema: { type: string }
    RecordId:
      name: recordId
      in: path
      required: true
      description: The record's id.
      schema: { type: integer }
    Version:
      name: versionNumber
      in: path
      required: true
      description: The version; 0 is the latest.
      schema: { type: integer }
      x-name: version

  schemas:
    ChangesRequest:
      type: object
      description: A question about changes.
      x-internal: true
      required: [from, after]
      properties:
        from: { type: string, minLength: 1 }
        after: { type: string, format: date-time, x-format: "yyyy-MM-dd'T'HH:mm:ss'Z'" }
        fieldList: { type: array, items: { type: integer } }
        includeDetails: { type: boolean }

    RecordChanges:
      type: object
      description: The records that changed after a time.
      properties:
        count: { type: integer, x-present: true, description: How many did. }
        changes: { type: array, items: { $ref: '#/components/schemas/RecordChange' }, description: 'Which did, unless only the count was asked for.' }
        deletesTruncated: { type: boolean, x-present: true, description: Whether some deletions are missing from the list. }

    RecordChange:
      type: object
      description: A change to one record.
      properties:
        recordId: { type: integer, x-present: true, description: The record. }
        timestamp: { type: string, format: date-time, description: When it changed. }
        changeType: { $ref: '#/components/schemas/RecordChangeType', x-name: Type }

    RecordChangeType:
      type: string
      description: What happened to a record.
      enum: [CREATE, MODIFY, DELETE]

    Report:
      type: object
      description: A saved report.
      properties:
        id: { type: string, x-present: true, description: 'The report''s id.' }
        name: { type: string, x-present: true, description: Its name. }
        type: { type: string, description: 'Its layout, such as `table`, `summary` or `chart`.' }
        description: { type: string, description: What it shows. }
        ownerId: { type: string, description: The owner of a personal report. }
        incomplete: { type: boolean, description: Whether it asks its reader for values. The API cannot run one that does. }
        query: { $ref: '#/components/schemas/ReportQuery' }
        properties: { type: object, description: Settings particular to its layout. }
        usedLast: { type: string, format: date-time, description: When it was last run. }
        usedCount: { type: integer, description: How often it has been run. }

    ReportQuery:
      type: object
      description: What a report selects.
      properties:
        tableId: { type: string, description: The table. }
        filter: { type: string, description: Its query string. }
        fields: { type: array, items: { type: integer }, x-name: FieldIds, description: Its columns. }
        sortBy: { type: array, items: { $ref: '#/components/schemas/ReportSort' }, description: Its order. }
        groupBy: { type: array, items: { $ref: '#/components/schemas/ReportGrouping' }, description: Its groups. }
        formulaFields: { type: array, items: { $ref: '#/components/schemas/ReportFormula' }, description: Its own formula columns. }

    ReportSort:
      type: object
      description: A sort key of a report.
      properties:
        fieldId: { type: integer, x-present: true, description: The field. }
        order: { $ref: 'common.yaml#/components/schemas/SortDirection' }

    ReportGrouping:
      type: object
      description: A grouping of a report.
      properties:
        fieldId: { type: integer, x-present: true, description: The field. }
        grouping: { type: string, description: 'How values are grouped, such as `equal-values`.' }

    ReportFormula:
      type: object
      description: A formula column that exists only in a report.
      properties:
        id: { type: integer, x-present: true, description: 'Its id, which is negative.' }
        label: { type: string, description: Its heading. }
        fieldType: { $ref: 'common.yaml#/components/schemas/FieldType', x-name: Type }
        formula: { type: string, description: The formula. }
        decimalPrecision: { type: integer, description: The decimal places shown. }

    FormulaRequest:
      type: object
      description: A formula to run.
      x-internal: true
      required: [from, formula]
      properties:
        from: { type: string }
        formula: { type: string }
        rid: { type: integer, x-name: RecordId }

    FormulaResult:
      type: object
      description: What a formula gave.
      properties:
        result: { type: string, x-present: true, x-name: Text, description: 'The value as the app shows it: rounded, in its date format and zone, and `1` or `0` for a boolean.' }
        resultType: { type: string, description: 'The value''s type, where Quickbase names it.' }
        fieldTypeApplied: { description: Sent by the service but undocumented. }

    DeletedFile:
      type: object
      description: The version of a file that was deleted.
      properties:
        versionNumber: { type: integer, x-present: true, description: Its number. }
        fileName: { type: string, description: Its name as uploaded. Never use it as a path unchecked. }
        uploaded: { type: string, format: date-time, description: When it was uploaded. }
        creator: { $ref: 'common.yaml#/components/schemas/UserSummary', description: Who uploaded it. }

    DocumentFormat:
      type: string
      description: A document's file type.
      enum: [html, pdf, docx]

    MarginUnit:
      type: string
      description: The unit of a document's margins. `nm` is the vendor's spelling.
      enum: [in, cm, nm, px]
      x-names: { in: Inches, cm: Centimeters, px: Pixels }

    PaperSize:
      type: string
      description: A document's paper size.
      enum: [Letter, Legal, Tabloid, A3, A4, A5, A6]

    PaperOrientation:
      type: string
      description: Which way up a document's pages are.
      enum: [portrait, landscape]
