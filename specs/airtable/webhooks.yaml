openapi: 3.0.3
info: { title: Airtable webhooks, version: '0' }
tags:
  - { name: Webhooks, description: 'A base''s webhooks, and the changes that they gather.' }
paths:
  /v0/bases/{baseId}/webhooks:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
    get:
      operationId: Webhooks.List
      summary: Lists a base's webhooks.
      x-effect: read
      x-scope: webhook:manage
      x-paging: { hook: Whole, items: webhooks }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { webhooks: { type: array, items: { $ref: '#/components/schemas/Webhook' } } } }
    post:
      operationId: Webhooks.Create
      summary: 'Creates a webhook. Store its secret: no other call returns it.'
      x-effect: write
      x-scope: webhook:manage
      x-decode: PartialResults.Identified(reply, CreateReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WebhookCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CreatedWebhook' } } } }
  /v0/bases/{baseId}/webhooks/{webhookId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: webhookId, in: path, required: true, description: The webhook., schema: { type: string } }
    delete:
      operationId: Webhooks.Delete
      summary: Deletes a webhook.
      x-effect: write
      x-scope: webhook:manage
      responses:
        '200': { description: Done. }
  /v0/bases/{baseId}/webhooks/{webhookId}/enableNotifications:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: webhookId, in: path, required: true, description: The webhook., schema: { type: string } }
    post:
      operationId: Webhooks.SetNotifications
      summary: Turns a webhook's pings on or off. Changes gather either way.
      x-effect: repeatable-write
      x-scope: webhook:manage
      x-wrap: enable
      x-body-name: enable
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { enable: { type: boolean } } }
      responses:
        '200': { description: Done. }
  /v0/bases/{baseId}/webhooks/{webhookId}/refresh:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: webhookId, in: path, required: true, description: The webhook., schema: { type: string } }
    post:
      operationId: Webhooks.Refresh
      summary: Gives a live webhook seven more days.
      x-effect: repeatable-write
      x-scope: webhook:manage
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/WebhookExpiry' } } } }
  /v0/bases/{baseId}/webhooks/{webhookId}/payloads:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: webhookId, in: path, required: true, description: The webhook., schema: { type: string } }
    get:
      operationId: Webhooks.GetPayloads
      summary: Reads one page of payloads, which also refreshes the webhook.
      x-effect: read
      x-scope: webhook:manage
      parameters:
        - { name: cursor, in: query, description: 'The number of the first payload, from 1.', schema: { type: integer } }
        - { name: limit, in: query, description: At most 50., schema: { type: integer, format: int32 } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/WebhookPayloadPage' } } } }
components:
  schemas:
    WebhookDataType:
      type: string
      description: What a webhook watches.
      enum: [tableData, tableFields, tableMetadata]
    WebhookChangeType:
      type: string
      description: What happened to a record or field.
      enum: [add, remove, update]
    ChangeSource:
      type: string
      description: Where a change came from.
      enum: [client, publicApi, formSubmission, formPageSubmission, automation, system, sync, anonymousUser, unknown]
    WebhookCreateRequest:
      type: object
      description: A new webhook.
      required: [specification]
      properties:
        notificationUrl: { type: string, x-secret: true, description: 'Where pings go. Without one, you poll.' }
        specification: { $ref: '#/components/schemas/WebhookSpecification' }
    WebhookSpecification:
      type: object
      description: What a webhook gathers.
      properties:
        options: { $ref: '#/components/schemas/WebhookSettings' }
    WebhookSettings:
      type: object
      description: Which changes a webhook gathers, and how much of each.
      properties:
        filters: { $ref: '#/components/schemas/WebhookFilters' }
        includes: { $ref: '#/components/schemas/WebhookIncludes' }
    WebhookFilters:
      type: object
      description: Which changes a webhook gathers. Give ids, not names.
      x-needs: [dataTypes]
      properties:
        dataTypes: { type: array, items: { $ref: '#/components/schemas/WebhookDataType' }, description: Required. }
        recordChangeScope: { type: string, description: A table or view. }
        changeTypes: { type: array, items: { $ref: '#/components/schemas/WebhookChangeType' } }
        fromSources: { type: array, items: { $ref: '#/components/schemas/ChangeSource' } }
        sourceOptions: { $ref: '#/components/schemas/WebhookSourceFilters' }
        watchDataInFieldIds: { type: array, items: { type: string } }
        watchSchemasOfFieldIds: { type: array, items: { type: string } }
    WebhookSourceFilters:
      type: object
      description: Narrows form submissions to one form.
      properties:
        formSubmission: { $ref: '#/components/schemas/FormViewFilter' }
        formPageSubmission: { $ref: '#/components/schemas/FormPageFilter' }
    FormViewFilter:
      type: object
      description: A form view.
      properties:
        viewId: { type: string }
    FormPageFilter:
      type: object
      description: A form page of an interface.
      properties:
        pageId: { type: string }
    WebhookIncludes:
      type: object
      description: What a payload holds beyond the change itself.
      properties:
        includeCellValuesInFieldIds: { type: object, description: 'An array of field ids, or the text `all`.' }
        includePreviousCellValues: { type: boolean }
        includePreviousFieldDefinitions: { type: boolean }
    CreatedWebhook:
      type: object
      description: A webhook that was just created.
      properties:
        id: { type: string, x-present: true }
        macSecretBase64: { type: string, x-secret: true, description: What `AirtableWebhookReceiver` verifies pings with. }
        expirationTime: { type: string, format: date-time }
    WebhookExpiry:
      type: object
      description: When a webhook will expire.
      properties:
        expirationTime: { type: string, format: date-time }
    Webhook:
      type: object
      description: A webhook.
      properties:
        id: { type: string, x-present: true }
        specification: { $ref: '#/components/schemas/WebhookSpecification' }
        notificationUrl: { type: string, x-secret: true }
        cursorForNextPayload: { type: integer }
        isHookEnabled: { type: boolean, description: False once it has expired or failed. }
        areNotificationsEnabled: { type: boolean, description: Airtable turns pings off after about a day of failures. }
        expirationTime: { type: string, format: date-time }
        lastSuccessfulNotificationTime: { type: string, format: date-time }
        lastNotificationResult: { $ref: '#/components/schemas/NotificationResult' }
    NotificationResult:
      type: object
      description: What became of a ping.
      properties:
        success: { type: boolean }
        completionTimestamp: { type: string, format: date-time }
        durationMs: { type: number, x-rounds: true }
        retryNumber: { type: integer, format: int32 }
        willBeRetried: { type: boolean }
        error: { $ref: '#/components/schemas/NotificationError' }
    NotificationError:
      type: object
      description: Why a ping failed.
      properties:
        message: { type: string }
    WebhookPayloadPage:
      type: object
      description: Payloads, oldest first.
      properties:
        payloads: { nullable: true, type: array, items: { $ref: '#/components/schemas/WebhookPayload' } }
        cursor: { type: integer, description: The number of the payload after these. }
        mightHaveMore: { type: boolean }
        payloadFormat: { type: string }
    WebhookPayload:
      type: object
      description: The changes of one action, or a part of them.
      properties:
        timestamp: { type: string, format: date-time }
        baseTransactionNumber: { type: integer, description: Several payloads may share one. }
        payloadFormat: { type: string }
        actionMetadata: { $ref: '#/components/schemas/WebhookAction' }
        changedTablesById: { type: object, additionalProperties: { $ref: '#/components/schemas/ChangedTable' }, x-exact: true }
        createdTablesById: { type: object, additionalProperties: { $ref: '#/components/schemas/CreatedTable' }, x-exact: true }
        destroyedTableIds: { type: array, items: { type: string }, x-exact: true }
        error: { type: boolean, description: True when the webhook has failed., x-exact: true }
        code: { type: string, description: Why it failed. }
    WebhookAction:
      type: object
      description: What made a change.
      properties:
        source: { $ref: '#/components/schemas/ChangeSource' }
        sourceMetadata: { $ref: '#/components/schemas/WebhookActor' }
    WebhookActor:
      type: object
      description: Who made a change, where that is known.
      properties:
        user: { $ref: 'records.yaml#/components/schemas/AirtableCollaborator' }
    ChangedRecords:
      type: object
      description: What happened to the records of a table or view. To a view, records also come and go by its filter.
      properties:
        createdRecordsById: { type: object, additionalProperties: { $ref: '#/components/schemas/CreatedRecord' }, x-exact: true }
        changedRecordsById: { type: object, additionalProperties: { $ref: '#/components/schemas/ChangedRecord' }, x-exact: true }
        destroyedRecordIds: { type: array, items: { type: string }, x-exact: true }
    ChangedTable:
      type: object
      description: What happened in a table.
      allOf: [{ $ref: '#/components/schemas/ChangedRecords' }]
      properties:
        createdFieldsById: { type: object, additionalProperties: { $ref: '#/components/schemas/FieldState' }, x-exact: true }
        changedFieldsById: { type: object, additionalProperties: { $ref: '#/components/schemas/ChangedField' }, x-exact: true }
        destroyedFieldIds: { type: array, items: { type: string }, x-exact: true }
        changedMetadata: { $ref: '#/components/schemas/ChangedMetadata' }
        changedViewsById: { type: object, additionalProperties: { $ref: '#/components/schemas/ChangedRecords' }, x-exact: true }
    CreatedTable:
      type: object
      description: A new table.
      properties:
        metadata: { $ref: '#/components/schemas/TableState' }
        fieldsById: { type: object, additionalProperties: { $ref: '#/components/schemas/FieldState' } }
        recordsById: { type: object, additionalProperties: { $ref: '#/components/schemas/CreatedRecord' }, x-exact: true }
    CreatedRecord:
      type: object
      description: A new record.
      properties:
        createdTime: { type: string, format: date-time }
        cellValuesByFieldId: { type: object, additionalProperties: { type: object }, x-exact: true }
    ChangedRecord:
      type: object
      description: The cells of a record that changed.
      properties:
        current: { allOf: [{ $ref: '#/components/schemas/RecordState' }], x-exact: true }
        previous: { $ref: '#/components/schemas/RecordState' }
        unchanged: { $ref: '#/components/schemas/RecordState' }
    RecordState:
      type: object
      description: Some of a record's cells.
      properties:
        cellValuesByFieldId: { type: object, additionalProperties: { type: object }, x-exact: true }
    ChangedField:
      type: object
      description: A field before and after.
      properties:
        current: { $ref: '#/components/schemas/FieldState' }
        previous: { $ref: '#/components/schemas/FieldState' }
    FieldState:
      type: object
      description: A field's name and type, as far as they changed.
      properties:
        name: { type: string }
        type: { $ref: 'schema.yaml#/components/schemas/AirtableFieldType' }
    ChangedMetadata:
      type: object
      description: A table's name and description, before and after.
      properties:
        current: { $ref: '#/components/schemas/TableState' }
        previous: { $ref: '#/components/schemas/TableState' }
    TableState:
      type: object
      description: A table's name and description, as far as they changed.
      properties:
        name: { type: string }
        description: { type: string }
