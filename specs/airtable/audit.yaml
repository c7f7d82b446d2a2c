openapi: 3.0.3
info: { title: Airtable audit and compliance, version: '0' }
tags:
  - { name: Audit, x-service: AuditService, description: An enterprise's audit log and change events. }
  - { name: Exports, description: 'Copies of whole bases, for legal discovery.' }
paths:
  /v0/meta/enterpriseAccounts/{enterpriseId}/auditLogEvents:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    get:
      operationId: Audit.ListEvents
      summary: Lists audit events, which are kept for 180 days.
      x-effect: read
      x-scope: enterprise.auditLogs:read
      x-paging: { hook: Audit, items: events, key: Id, uses: [pageSize, next, previous], max: 1000 }
      parameters:
        - { name: startTime, in: query, description: Inclusive., schema: { type: string, format: date-time } }
        - { name: endTime, in: query, description: Exclusive., schema: { type: string, format: date-time } }
        - { name: originatingUserId, in: query, x-name: OriginatingUserIds, x-filter: true, schema: { type: array, items: { type: string } }, description: Only what these users did. }
        - { name: eventType, in: query, x-name: EventTypes, x-filter: true, schema: { type: array, items: { type: string } }, description: Only events of these types. }
        - { name: modelId, in: query, x-name: ModelIds, x-filter: true, schema: { type: array, items: { type: string } }, description: Only events about the things with these ids. }
        - { name: category, in: query, x-name: Categories, x-filter: true, schema: { type: array, items: { type: string } }, description: Only events of these categories. }
        - { name: sortOrder, in: query, description: Newest first by default., schema: { $ref: '#/components/schemas/AuditOrder' } }
        - { name: pageSize, in: query, schema: { type: integer, format: int32 }, description: The most rows on a page. }
        - { name: next, in: query, schema: { type: string } }
        - { name: previous, in: query, schema: { type: string } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { events: { type: array, items: { $ref: '#/components/schemas/AuditEvent' } }, pagination: { type: object } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/auditLogs:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    get:
      operationId: Audit.GetRequests
      summary: Reads one page of requests for the older kind of audit log.
      x-effect: read
      x-scope: enterprise.auditLogs:read
      x-decode: PartialResults.Checked(reply, GetRequestsReply, options)
      parameters:
        - { name: pageSize, in: query, schema: { type: integer, format: int32 }, description: The most rows on a page. }
        - { name: offset, in: query, schema: { type: integer }, description: Where the previous page ended. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
    post:
      operationId: Audit.CreateRequest
      summary: Asks for an audit log of the older kind. Prefer listing events.
      x-effect: write
      x-scope: enterprise.auditLogs:read
      x-decode: PartialResults.Checked(reply, CreateRequestReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/AuditLogRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/auditLogs/{taskId}:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
      - { name: taskId, in: path, required: true, description: The task., schema: { type: string } }
    get:
      operationId: Audit.GetRequest
      summary: Gets a request for the older kind of audit log.
      x-effect: read
      x-scope: enterprise.auditLogs:read
      x-decode: PartialResults.Checked(reply, GetRequestReply, options)
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/changeEvents:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    get:
      operationId: Audit.ListChanges
      summary: Lists changes to data, newest first. They are kept for 14 days.
      x-effect: read
      x-scope: enterprise.changeEvents:read
      x-paging: { hook: Offset, items: events, key: Id, uses: [pageSize, offset], max: 100 }
      parameters:
        - { name: startTime, in: query, schema: { type: string, format: date-time }, description: Only events from this time on. }
        - { name: endTime, in: query, schema: { type: string, format: date-time }, description: Only events before this time. }
        - { name: pageSize, in: query, schema: { type: integer, format: int32 }, description: The most rows on a page. }
        - { name: offset, in: query, schema: { type: string }, description: Where the previous page ended. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { events: { type: array, items: { $ref: '#/components/schemas/ChangeEvent' } }, offset: { type: string } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/exports:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    get:
      operationId: Exports.List
      summary: Lists exports, newest first.
      x-effect: read
      x-scope: enterprise.exports:manage
      x-paging: { hook: Numbered, items: exports, key: Id, uses: [pageSize, offset] }
      parameters:
        - { name: pageSize, in: query, schema: { type: integer, format: int32 }, description: The most rows on a page. }
        - { name: offset, in: query, schema: { type: integer }, description: Where the previous page ended. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { exports: { type: array, items: { $ref: '#/components/schemas/BaseExport' } }, offset: { type: integer } } }
    post:
      operationId: Exports.Create
      summary: Starts an export of a base.
      x-effect: write
      x-scope: enterprise.exports:manage
      x-decode: PartialResults.Checked(reply, CreateReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ExportCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/exports/{taskId}:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
      - { name: taskId, in: path, required: true, description: The task., schema: { type: string } }
    get:
      operationId: Exports.Get
      summary: Gets an export, with its links once it is done.
      x-effect: read
      x-scope: enterprise.exports:manage
      x-decode: PartialResults.Identified(reply, GetReply)
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BaseExport' } } } }
components:
  schemas:
    AuditOrder:
      type: string
      description: The order of audit events in time.
      enum: [descending, ascending]
    ExportState:
      type: string
      description: How far an export has come.
      enum: [pending, processing, error, done]
    AuditEvent:
      type: object
      description: Something that was done in an enterprise.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this audit event. }
        timestamp: { type: string, format: date-time, description: When it happened. }
        action: { type: string, description: "What was done, as Airtable's name for the event." }
        actor: { $ref: '#/components/schemas/AuditActor' }
        modelId: { type: string, description: The id of what it was done to. }
        modelType: { type: string, description: The kind of thing that it was done to. }
        context: { $ref: '#/components/schemas/AuditContext' }
        origin: { $ref: '#/components/schemas/AuditOrigin' }
        payload: { type: object, description: Its shape depends on the action. }
        payloadVersion: { type: string, description: Which layout the payload has. }
    AuditActor:
      type: object
      description: Who acted.
      properties:
        type: { type: string, description: 'What kind of actor it was, such as a user.' }
        user: { $ref: 'records.yaml#/components/schemas/AirtableCollaborator' }
    AuditContext:
      type: object
      description: Where an action took place.
      properties:
        actionId: { type: string, description: The id of the action that caused the event. }
        enterpriseAccountId: { type: string, description: The id of the enterprise account that it belongs to. }
        workspaceId: { type: string, description: The workspace's id. }
        baseId: { type: string, description: The base's id. }
        interfaceId: { type: string, description: The interface's id. }
    AuditOrigin:
      type: object
      description: Where an action came from.
      properties:
        ipAddress: { type: string, description: The network address that the request came from. }
        sessionId: { type: string, description: The id of the sign-in session. }
        userAgent: { type: string, description: How the browser or program named itself. }
    AuditLogRequest:
      type: object
      description: Which audit log to prepare.
      required: [timePeriod]
      properties:
        timePeriod: { type: string, description: The stretch of time that the log should cover. }
        filter: { type: string, description: What to narrow the log to. }
    ChangeEvent:
      type: object
      description: A change to a base's data.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this change event. }
        type: { type: string, description: What kind of change it was. }
        timestamp: { type: string, format: date-time, description: 'The time of the change, as the log gives it.' }
        eventTimestamp: { type: string, format: date-time, description: The time of the event that records the change. }
        objectId: { type: string, description: The id of what changed. }
        objectType: { type: string, description: The kind of thing that changed. }
        actor: { type: object, description: 'Who made the change, as raw JSON.' }
        context: { type: object, description: 'Where the change was made, as raw JSON.' }
        origin: { type: object, description: 'Where the request came from, as raw JSON.' }
        payload: { type: object, description: 'The change itself, as raw JSON with a `version` and its `data`.' }
    ExportCreateRequest:
      type: object
      description: Which base to export, and how.
      required: [baseId]
      properties:
        baseId: { type: string, description: The base's id. }
        includeCsvFormat: { type: boolean, description: Whether to export CSV files as well as JSON. }
        shouldSendEmailOnCompletion: { type: boolean, description: Whether Airtable sends a mail when the export is ready. }
    BaseExport:
      type: object
      description: An export of a base.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this base export. }
        state: { $ref: '#/components/schemas/ExportState' }
        createdTime: { type: string, format: date-time, description: When it was created. }
        user: { type: object, description: 'Who asked for the export, as raw JSON.' }
        request: { type: object, description: 'What was asked for, as raw JSON.' }
        error: { type: object, description: 'Why the export failed, as raw JSON.' }
        data: { $ref: '#/components/schemas/ExportLinks' }
    ExportLinks:
      type: object
      description: Where a finished export can be fetched.
      properties:
        jsonDownloadUrl: { type: string, x-secret: true, description: Where to fetch the export as JSON. }
        csvZipDownloadUrl:
          type: string
          x-secret: true
          description: Where to fetch the export as zipped CSV files, if those were asked for.
        expirationTime: { type: string, format: date-time, description: When the links stop working. }
