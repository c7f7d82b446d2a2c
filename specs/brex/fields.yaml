openapi: 3.0.3
info: { title: Brex Fields, version: '2026-07' }
tags:
  - { name: Fields, x-service: FieldService, description: Custom fields. The Fields API is a beta. }
  - { name: FieldValues, x-service: FieldValueService, description: The values that custom fields offer. }
paths:
  /v1/fields:
    get:
      operationId: Fields.List
      summary: Lists custom fields.
      x-effect: read
      x-scope: fields.read
      x-paging: { hook: Cursor, items: items, key: BrexId, uses: [cursor, limit], max: 1000 }
      parameters:
        - { name: 'field_id[]', in: query, x-filter: true, x-name: FieldIds, schema: { type: array, items: { type: string } }, description: Only the fields with these ids. }
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Field' } }
                  next_cursor: { type: string }
    post:
      operationId: Fields.Create
      summary: Creates a custom field.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: fields.write
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/FieldCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Field' } } } }
  /v1/fields/{field_id}/values:
    get:
      operationId: FieldValues.List
      summary: Lists the values that a field offers.
      x-effect: read
      x-scope: field_values.read
      x-paging: { hook: Cursor, items: items, key: BrexId, uses: [cursor, limit], max: 1000 }
      parameters:
        - { name: field_id, in: path, required: true, schema: { type: string }, description: The field's id. }
        - { name: 'brex_id[]', in: query, x-filter: true, x-name: BrexIds, schema: { type: array, items: { type: string } }, description: Only those with these Brex ids. }
        - { name: 'value_id[]', in: query, x-filter: true, x-name: ValueIds, schema: { type: array, items: { type: string } }, description: Only values with these codes of yours. }
        - { name: 'remote_id[]', in: query, x-filter: true, x-name: RemoteIds, schema: { type: array, items: { type: string } }, description: Only those with these ids in the other system. }
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
        - { name: value, in: query, schema: { type: string }, description: Only values with this text. }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/FieldValue' } }
                  next_cursor: { type: string }
    put:
      operationId: FieldValues.Update
      summary: Changes at most 1,000 values of a field.
      x-effect: write
      x-scope: field_values.write
      parameters:
        - { name: field_id, in: path, required: true, schema: { type: string }, description: The field's id. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/FieldValuesUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/FieldValueBatch' } } } }
    post:
      operationId: FieldValues.Create
      summary: Adds at most 1,000 values to a field.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: field_values.write
      parameters:
        - { name: field_id, in: path, required: true, schema: { type: string }, description: The field's id. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/FieldValuesCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/FieldValueBatch' } } } }
    delete:
      operationId: FieldValues.Delete
      summary: Removes at most 1,000 values from a field.
      x-effect: write
      x-scope: fields.write
      parameters:
        - { name: field_id, in: path, required: true, schema: { type: string }, description: The field's id. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/FieldValuesDeleteRequest' } } } }
      responses:
        '200': { description: Done. }
  /v1/fields/{field_id}/values/{brex_id}:
    get:
      operationId: FieldValues.Get
      summary: Gets one value of a field.
      x-effect: read
      x-scope: field_values.read
      parameters:
        - { name: field_id, in: path, required: true, schema: { type: string }, description: The field's id. }
        - { name: brex_id, in: path, required: true, schema: { type: string }, description: Brex's id for the value. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/FieldValue' } } } }
  /v1/fields/{id}:
    get:
      operationId: Fields.Get
      summary: Gets one custom field.
      x-effect: read
      x-scope: fields.read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Field' } } } }
    put:
      operationId: Fields.Update
      summary: Renames, disables or enables a custom field.
      x-effect: write
      x-scope: fields.write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/FieldUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Field' } } } }
    delete:
      operationId: Fields.Delete
      summary: Deletes a custom field.
      x-effect: write
      x-scope: fields.write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: Done. }
components:
  schemas:
    Field:
      type: object
      description: A custom field.
      required: [brex_id, name, updated_at, is_disabled]
      properties:
        brex_id: { type: string, x-present: true, description: Brex's own id. }
        name: { type: string, description: The name of the field. }
        remote_id: { type: string, description: The id in your own system. }
        updated_at: { type: string, format: date-time, description: When it last changed. }
        is_disabled: { type: boolean, description: 'Whether it is retired, so that nobody can choose it.' }
        group: { $ref: '#/components/schemas/FieldGroup' }
    FieldGroup:
      type: string
      description: What a custom field is used for.
      enum: [ACCOUNTING, USER, ERP, TRAVEL]
    FieldCreateRequest:
      type: object
      description: A new custom field.
      required: [name, group]
      properties:
        name: { type: string, description: The name of the field. }
        group: { $ref: '#/components/schemas/FieldGroup' }
        remote_id: { type: string, description: The id in your own system. }
        integration_id:
          type: string
          description: The id of the accounting integration that it belongs to. A field of the group `ERP` needs one.
        is_disabled: { type: boolean, description: 'Whether it is retired, so that nobody can choose it.' }
    FieldValue:
      type: object
      description: One of the values that a custom field offers.
      required: [brex_id, value, field_id, updated_at, is_disabled]
      properties:
        brex_id: { type: string, x-present: true, description: Brex's own id. }
        remote_id: { type: string, description: The id in your own system. }
        value_id: { type: string, description: 'Your own code for the value, usually its id in the other system.' }
        value: { type: string, description: The text that people see. }
        field_id: { type: string, description: The id of the field that offers this value. }
        updated_at: { type: string, format: date-time, description: When it last changed. }
        is_disabled: { type: boolean, description: 'Whether it is retired, so that nobody can choose it.' }
    FieldValueBatch:
      type: object
      description: The values that a call added or changed.
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/FieldValue' }, description: The values as Brex now has them. }
    FieldValuesUpdateRequest:
      type: object
      description: The values to change.
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: '#/components/schemas/FieldValueUpdate' }
          maxItems: 1000
          minItems: 1
          description: The changes, up to 1,000.
    FieldValueUpdate:
      type: object
      description: A change to one value. Set exactly one of the three ids.
      required: [data]
      x-one-of: [[brex_id, value_id, remote_id]]
      properties:
        brex_id: { type: string, description: Brex's own id. }
        data: { $ref: '#/components/schemas/FieldValueChanges' }
        value_id: { type: string, description: 'Your own code for the value, usually its id in the other system.' }
        remote_id: { type: string, description: The id in your own system. }
    FieldValueChanges:
      type: object
      description: What to change in a value.
      x-patch: true
      properties:
        value: { type: string, description: The text that people see. }
        is_disabled: { type: boolean, description: 'Whether it is retired, so that nobody can choose it.' }
    FieldValuesCreateRequest:
      type: object
      description: The values to add.
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: '#/components/schemas/NewFieldValue' }
          minItems: 1
          maxItems: 1000
          description: The values to add, up to 1,000.
    NewFieldValue:
      type: object
      description: A value to add to a field.
      required: [value]
      properties:
        value: { type: string, description: The text that people see. }
        value_id: { type: string, description: 'Your own code for the value, usually its id in the other system.' }
        remote_id: { type: string, description: The id in your own system. }
        is_disabled: { type: boolean, description: 'Whether it is retired, so that nobody can choose it.' }
    FieldValuesDeleteRequest:
      type: object
      description: The values to remove.
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: '#/components/schemas/FieldValueKey' }
          maxItems: 1000
          minItems: 1
          description: The values to remove, up to 1,000.
    FieldValueKey:
      type: object
      description: Picks a value. Set exactly one of the three ids.
      x-one-of: [[brex_id, value_id, remote_id]]
      properties:
        brex_id: { type: string, description: Brex's own id. }
        value_id: { type: string, description: 'Your own code for the value, usually its id in the other system.' }
        remote_id: { type: string, description: The id in your own system. }
    FieldUpdateRequest:
      type: object
      description: Changes to a custom field.
      x-patch: true
      properties:
        name: { type: string, description: The name of the field. }
        is_disabled: { type: boolean, description: 'Whether it is retired, so that nobody can choose it.' }
