openapi: 3.0.3
info: { title: 'Quickbase: tables and relationships', version: '1' }
tags:
  - { name: Tables, description: The tables of an app. }
  - { name: Relationships, description: 'Relationships between tables, with their lookup and summary fields.' }
paths:
  /v1/tables:
    get:
      operationId: Tables.List
      x-paging: { hook: Whole }
      summary: Lists an app's tables.
      x-effect: read
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppQuery'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Table' } }
    post:
      operationId: Tables.Create
      summary: Creates a table.
      x-effect: write
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppQuery'
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TableCreateRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Table' }

  /v1/tables/{tableId}:
    get:
      operationId: Tables.Get
      summary: Gets a table.
      x-effect: read
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppQuery'
        - $ref: 'common.yaml#/components/parameters/Table'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Table' }
    post:
      operationId: Tables.Update
      summary: Changes a table. What is not set stays as it is.
      x-effect: write
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppQuery'
        - $ref: 'common.yaml#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TableUpdateRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Table' }
    delete:
      operationId: Tables.Delete
      summary: Deletes a table with all its records, and returns its id.
      x-effect: write
      x-unwrap: deletedTableId
      x-then: Client.ForgetFieldsAfter(sent)
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppQuery'
        - $ref: 'common.yaml#/components/parameters/Table'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: object, properties: { deletedTableId: { type: string } } }

  /v1/tables/{tableId}/relationships:
    get:
      operationId: Relationships.List
      summary: Lists the relationships in which a table is the child.
      x-effect: read
      x-paging: { hook: Relationships, items: relationships, uses: [skip], key: Id }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Table'
        - $ref: 'common.yaml#/components/parameters/Skip'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                type: object
                properties:
                  relationships: { type: array, items: { $ref: '#/components/schemas/Relationship' } }
                  metadata:
                    type: object
                    properties:
                      skip: { type: integer }
                      numRelationships: { type: integer }
                      totalRelationships: { type: integer }

  /v1/tables/{tableId}/relationship:
    post:
      operationId: Relationships.Create
      summary: Makes a table the child of another.
      x-effect: write
      x-internal: true
      x-then: Client.ForgetFieldsAfter(sent)
      parameters:
        - $ref: 'common.yaml#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/RelationshipCreateRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Relationship' }

  /v1/tables/{tableId}/relationship/{relationshipId}:
    post:
      operationId: Relationships.Update
      summary: Adds lookup and summary fields to a relationship of a child table.
      x-effect: write
      x-then: Client.ForgetFieldsAfter(sent)
      parameters:
        - $ref: 'common.yaml#/components/parameters/Table'
        - $ref: '#/components/parameters/RelationshipId'
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/RelationshipUpdateRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Relationship' }
    delete:
      operationId: Relationships.Delete
      summary: Deletes a relationship of a child table, and returns its id.
      description: Its lookups and summaries go too; the reference field stays.
      x-effect: write
      x-unwrap: relationshipId
      x-then: Client.ForgetFieldsAfter(sent)
      parameters:
        - $ref: 'common.yaml#/components/parameters/Table'
        - $ref: '#/components/parameters/RelationshipId'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: object, properties: { relationshipId: { type: integer } } }

components:
  parameters:
    RelationshipId:
      name: relationshipId
      in: path
      required: true
      description: The relationship's id, which is that of its reference field.
      schema: { type: integer }

  schemas:
    Table:
      type: object
      description: A table.
      properties:
        id: { type: string, x-present: true, description: 'The table''s id.' }
        name: { type: string, x-present: true, description: Its name. }
        alias: { type: string, description: 'How formulas refer to it, such as `_DBID_PROJECTS`.' }
        description: { type: string, description: What it holds. }
        singleRecordName: { type: string, description: The word for one record. }
        pluralRecordName: { type: string, description: The word for several. }
        created: { type: string, format: date-time, description: When it was made. }
        updated: { type: string, format: date-time, description: When it last changed. }
        keyFieldId: { type: integer, description: Its key field; 3 unless it has a custom key. }
        nextRecordId: { type: integer, description: The id that its next record gets. }
        nextFieldId: { type: integer, description: The id that its next field gets. }
        defaultSortFieldId: { type: integer, description: The field that its reports sort by unless told otherwise. }
        defaultSortOrder: { $ref: 'common.yaml#/components/schemas/SortDirection' }
        sizeLimit: { type: string, description: 'Its capacity as display text, such as `500 MB`.' }
        spaceUsed: { type: string, description: Its size as display text. }
        spaceRemaining: { type: string, description: The difference as display text. }

    TableCreateRequest:
      type: object
      description: A new table.
      required: [name]
      properties:
        name: { type: string, minLength: 1, description: Its name. }
        description: { type: string, description: What it holds. }
        singleRecordName: { type: string, description: The word for one record. }
        pluralRecordName: { type: string, description: The word for several. }

    TableUpdateRequest:
      type: object
      description: Changes to a table.
      properties:
        name: { type: string, description: Its name. }
        description: { type: string, description: What it holds. }
        singleRecordName: { type: string, description: The word for one record. }
        pluralRecordName: { type: string, description: The word for several. }

    Relationship:
      type: object
      description: A link from child records to one parent record each.
      properties:
        id: { type: integer, x-present: true, description: 'The relationship''s id, unique within the child table.' }
        parentTableId: { type: string, x-present: true, description: The parent table. }
        childTableId: { type: string, x-present: true, description: The child table. }
        isCrossApp: { type: boolean, x-present: true, description: Whether the two are in different apps. }
        foreignKeyField: { $ref: 'common.yaml#/components/schemas/FieldSummary', description: 'The child''s reference field.' }
        lookupFields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldSummary' }, description: 'The child''s fields that show parent values.' }
        summaryFields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldSummary' }, description: 'The parent''s fields that sum up its children.' }

    RelationshipCreateRequest:
      type: object
      description: A new relationship.
      required: [parentTableId]
      properties:
        parentTableId: { type: string, description: 'The parent table''s alias or id.' }
        foreignKeyField: { $ref: '#/components/schemas/ReferenceFieldRequest' }
        lookupFieldIds: { type: array, items: { type: integer }, description: Parent fields to show in the child. }
        summaryFields: { type: array, items: { $ref: '#/components/schemas/SummaryFieldRequest' }, description: Fields to add to the parent. }

    RelationshipUpdateRequest:
      type: object
      description: Fields to add to a relationship.
      properties:
        lookupFieldIds: { type: array, items: { type: integer }, description: Parent fields to show in the child. }
        summaryFields: { type: array, items: { $ref: '#/components/schemas/SummaryFieldRequest' }, description: Fields to add to the parent. }

    ReferenceFieldRequest:
      type: object
      description: The reference field that a new relationship adds to the child.
      properties:
        label: { type: string, description: Its name. }

    SummaryFieldRequest:
      type: object
      description: A parent field that sums up child records.
      required: [accumulationType]
      properties:
        accumulationType: { $ref: '#/components/schemas/SummaryFunction', x-name: Function }
        summaryFid: { type: integer, x-name: FieldId, description: The child field to sum up. Leave it out for a count. }
        label: { type: string, description: 'The new field''s name.' }
        where: { type: string, description: 'A query string, with field ids, that picks the children.' }

    SummaryFunction:
      type: string
      description: How a summary field combines child records.
      enum: [AVG, SUM, MAX, MIN, STD-DEV, COUNT, COMBINED-TEXT, COMBINED-USER, DISTINCT-COUNT]
      x-names: { AVG: Average, STD-DEV: StandardDeviation }
