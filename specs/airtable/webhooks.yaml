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
        changeTypes: { type: array, items: { $ref: '#/components/schemas/WebhookChangeType' }, description: The kinds of change to report. }
        fromSources:
          type: array
          items: { $ref: '#/components/schemas/ChangeSource' }
          description: The origins whose changes are reported.
        sourceOptions: { $ref: '#/components/schemas/WebhookSourceFilters' }
        watchDataInFieldIds:
          type: array
          items: { type: string }
          description: The ids of the fields whose cells are watched. Deleting one ends the webhook.
        watchSchemasOfFieldIds:
          type: array
          items: { type: string }
          description: The ids of the fields whose definitions are watched. Deleting one ends the webhook.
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
        viewId: { type: string, description: The id of the view in question. }
    FormPageFilter:
      type: object
      description: A form page of an interface.
      properties:
        pageId: { type: string, description: The id of the interface page that holds the form. }
    WebhookIncludes:
      type: object
      description: What a payload holds beyond the change itself.
      properties:
        includeCellValuesInFieldIds: { type: object, description: 'An array of field ids, or the text `all`.' }
        includePreviousCellValues: { type: boolean, description: Whether payloads also say what cells held before. }
        includePreviousFieldDefinitions: { type: boolean, description: Whether payloads also say how fields were defined before. }
    CreatedWebhook:
      type: object
      description: A webhook that was just created.
      properties:
        id: { type: string, x-present: true, description: "The webhook's id, which begins `ach`." }
        macSecretBase64: { type: string, x-secret: true, description: What `AirtableWebhookReceiver` verifies pings with. }
        expirationTime:
          type: string
          format: date-time
          description: When the webhook lapses, unless it is refreshed or its payloads are read before.
    WebhookExpiry:
      type: object
      description: When a webhook will expire.
      properties:
        expirationTime:
          type: string
          format: date-time
          description: When the webhook lapses, unless it is refreshed or its payloads are read before.
    Webhook:
      type: object
      description: A webhook.
      properties:
        id: { type: string, x-present: true, description: "The webhook's id, which begins `ach`." }
        specification: { $ref: '#/components/schemas/WebhookSpecification' }
        notificationUrl: { type: string, x-secret: true, description: The address that Airtable pings. A ping holds no data. }
        cursorForNextPayload: { type: integer, description: The number that its next payload will have. }
        isHookEnabled: { type: boolean, description: False once it has expired or failed. }
        areNotificationsEnabled: { type: boolean, description: Airtable turns pings off after about a day of failures. }
        expirationTime:
          type: string
          format: date-time
          description: When the webhook lapses, unless it is refreshed or its payloads are read before.
        lastSuccessfulNotificationTime: { type: string, format: date-time, description: When a ping was last accepted. }
        lastNotificationResult: { $ref: '#/components/schemas/NotificationResult' }
    NotificationResult:
      type: object
      description: What became of a ping.
      properties:
        success: { type: boolean, description: Whether the ping was accepted. }
        completionTimestamp: { type: string, format: date-time, description: When the ping ended. }
        durationMs: { type: number, x-rounds: true, description: 'How long the ping took, in milliseconds.' }
        retryNumber: { type: integer, format: int32, description: Which retry of the ping this was. }
        willBeRetried: { type: boolean, description: Whether Airtable will ping again. }
        error: { $ref: '#/components/schemas/NotificationError' }
    NotificationError:
      type: object
      description: Why a ping failed.
      properties:
        message: { type: string, description: The fault in words. }
    WebhookPayloadPage:
      type: object
      description: Payloads, oldest first.
      properties:
        payloads:
          nullable: true
          type: array
          items: { $ref: '#/components/schemas/WebhookPayload' }
          description: The changes, oldest first.
        cursor: { type: integer, description: The number of the payload after these. }
        mightHaveMore: { type: boolean, description: Whether to ask again at once. }
        payloadFormat: { type: string, description: 'Which layout payloads have, such as `v0`.' }
    WebhookPayload:
      type: object
      description: The changes of one action, or a part of them.
      properties:
        timestamp: { type: string, format: date-time, description: When it happened. }
        baseTransactionNumber: { type: integer, description: Several payloads may share one. }
        payloadFormat: { type: string, description: 'Which layout payloads have, such as `v0`.' }
        actionMetadata: { $ref: '#/components/schemas/WebhookAction' }
        changedTablesById:
          type: object
          additionalProperties: { $ref: '#/components/schemas/ChangedTable' }
          x-exact: true
          description: What changed in each table, by table id.
        createdTablesById:
          type: object
          additionalProperties: { $ref: '#/components/schemas/CreatedTable' }
          x-exact: true
          description: The new tables, by id.
        destroyedTableIds: { type: array, items: { type: string }, x-exact: true, description: The ids of the tables that were deleted. }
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
        createdRecordsById:
          type: object
          additionalProperties: { $ref: '#/components/schemas/CreatedRecord' }
          x-exact: true
          description: The new records, by id. For a view, also those that entered it.
        changedRecordsById:
          type: object
          additionalProperties: { $ref: '#/components/schemas/ChangedRecord' }
          x-exact: true
          description: What changed in each record, by record id.
        destroyedRecordIds:
          type: array
          items: { type: string }
          x-exact: true
          description: The ids of the deleted records. For a view, also those that left it.
    ChangedTable:
      type: object
      description: What happened in a table.
      allOf: [{ $ref: '#/components/schemas/ChangedRecords' }]
      properties:
        createdFieldsById:
          type: object
          additionalProperties: { $ref: '#/components/schemas/FieldState' }
          x-exact: true
          description: The new fields, by id.
        changedFieldsById:
          type: object
          additionalProperties: { $ref: '#/components/schemas/ChangedField' }
          x-exact: true
          description: The fields whose definitions changed, by id.
        destroyedFieldIds: { type: array, items: { type: string }, x-exact: true, description: The ids of the fields that were deleted. }
        changedMetadata: { $ref: '#/components/schemas/ChangedMetadata' }
        changedViewsById:
          type: object
          additionalProperties: { $ref: '#/components/schemas/ChangedRecords' }
          x-exact: true
          description: The changes to records of the watched view, by view id.
    CreatedTable:
      type: object
      description: A new table.
      properties:
        metadata: { $ref: '#/components/schemas/TableState' }
        fieldsById:
          type: object
          additionalProperties: { $ref: '#/components/schemas/FieldState' }
          description: The new table's fields, by id.
        recordsById:
          type: object
          additionalProperties: { $ref: '#/components/schemas/CreatedRecord' }
          x-exact: true
          description: The new table's records, by id.
    CreatedRecord:
      type: object
      description: A new record.
      properties:
        createdTime: { type: string, format: date-time, description: When it was created. }
        cellValuesByFieldId:
          type: object
          additionalProperties: { type: object }
          x-exact: true
          description: The cells by field id. Selects and links come as objects here, unlike in a listing.
    ChangedRecord:
      type: object
      description: The cells of a record that changed.
      properties:
        current:
          allOf: [{ $ref: '#/components/schemas/RecordState' }]
          x-exact: true
          description: The cells that changed, as they now are.
        previous: { $ref: '#/components/schemas/RecordState' }
        unchanged: { $ref: '#/components/schemas/RecordState' }
    RecordState:
      type: object
      description: Some of a record's cells.
      properties:
        cellValuesByFieldId:
          type: object
          additionalProperties: { type: object }
          x-exact: true
          description: The cells by field id. Selects and links come as objects here, unlike in a listing.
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
        name: { type: string, description: The field's name at that point. }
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
        name: { type: string, description: The table's name at that point. }
        description: { type: string, description: 'What it is for, in free text.' }
