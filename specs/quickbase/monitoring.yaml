openapi: 3.0.3
info: { title: 'Quickbase: audit logs and analytics', version: '1' }
tags:
  - { name: Audit, description: 'A realm''s audit log.' }
  - { name: Analytics, description: 'An account''s usage figures.', x-service: AnalyticsService }
paths:
  /v1/audit:
    post:
      operationId: Audit.List
      summary: Lists one day's audit events, waiting while Quickbase prepares them.
      description: Each new listing spends one of the realm's 1,000 days a year; resuming one does not.
      x-effect: read
      x-quota: audit
      x-paging: { hook: Audit, items: events, max: 50000, optional: true, filters: [Topics] }
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/AuditRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                type: object
                properties:
                  queryId: { type: string }
                  events: { type: array, items: { $ref: '#/components/schemas/AuditEvent' } }
                  nextToken: { type: string }
        '202':
          description: Not ready. Ask again with the query id.
          content:
            application/json:
              schema: { type: object, properties: { queryId: { type: string } } }

  /v1/analytics/reads:
    get:
      operationId: Analytics.GetReads
      summary: Gets one day's counts of reads.
      x-effect: read
      x-unwrap: data.dailyDetailedReads
      parameters:
        - { name: day, in: query, x-argument: true, description: A day in the past., schema: { type: string, format: date } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: object
                    properties:
                      dailyDetailedReads: { $ref: '#/components/schemas/DailyReads' }

  /v1/analytics/events/summaries:
    post:
      operationId: Analytics.ListEventSummaries
      summary: Lists counts of events for each app or user.
      x-effect: read
      x-quota: analytics
      x-paging: { hook: EventSummaries, items: data.eventsSummaries.results }
      parameters:
        - $ref: 'common.yaml#/components/parameters/AccountId'
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/EventSummaryRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: object
                    properties:
                      eventsSummaries:
                        type: object
                        properties:
                          accountId: { type: string }
                          start: { type: string, format: date-time }
                          end: { type: string, format: date-time }
                          groupBy: { $ref: '#/components/schemas/AnalyticsSubject' }
                          where: { type: array, items: { $ref: '#/components/schemas/AnalyticsFilter' } }
                          results: { type: array, items: { $ref: '#/components/schemas/EventSummary' } }
                          totals: { $ref: '#/components/schemas/EventTotals' }
                          metadata: { type: object, properties: { nextToken: { type: string } } }

components:
  schemas:
    AuditRequest:
      type: object
      description: Which audit events to list.
      required: [date]
      properties:
        date: { type: string, format: date, description: A day in the past. }
        topics: { type: array, items: { type: string }, maxItems: 20, description: Only these topics; twenty at most. }
        numRows: { type: integer, format: int32, x-name: PageSize, description: 'From 1,000 to the default of 50,000.' }
        queryId: { type: string, x-skip: true }
        nextToken: { type: string, x-skip: true }

    AuditEvent:
      type: object
      description: Something that a user did.
      properties:
        id: { type: string, x-present: true, description: 'The event''s id.' }
        time: { type: string, format: date-time, description: When. }
        topic: { type: string, description: 'What kind of thing, such as `app_dashboard_access`.' }
        description: { type: string, description: 'What, in a sentence.' }
        firstname: { type: string, x-name: FirstName, description: 'The user''s given name.' }
        lastname: { type: string, x-name: LastName, description: 'The user''s family name.' }
        email: { type: string, description: 'The user''s email address.' }
        ipaddress: { type: string, x-name: IpAddress, description: Where the request came from. }
        useragent: { type: string, x-name: UserAgent, description: The browser or client. }
        application: { type: string, description: '`UI` or `API`.' }
        resourceurl: { type: string, x-name: ResourceUrl, description: What it concerned. }
        sessioninfo: { type: string, x-name: SessionInfo, x-secret: true, description: 'The user''s session.' }
        payloadChanges: { $ref: '#/components/schemas/AuditedChange' }

    AuditedChange:
      type: object
      description: A change to a record's audited fields.
      properties:
        rid: { type: integer, x-name: RecordId, description: The record. }
        changeType: { type: string, description: '`add`, `edit` or `delete`.' }
        type: { type: string, description: Reserved by Quickbase. }
        changes: { $ref: '#/components/schemas/AuditedValues' }

    AuditedValues:
      type: object
      description: The values before and after a change. Their shapes are undocumented.
      properties:
        fields: { type: array, items: {}, description: The fields. }
        previous: { type: array, items: {}, description: Their old values. }
        current: { type: array, items: {}, description: Their new values. }

    DailyReads:
      type: object
      description: One day's reads.
      properties:
        date: { type: string, format: date, description: The day. }
        reads: { $ref: '#/components/schemas/ReadCounts' }

    ReadCounts:
      type: object
      description: Reads, by who made them.
      properties:
        user: { type: integer, description: By people. }
        integrations: { $ref: '#/components/schemas/IntegrationReads' }

    IntegrationReads:
      type: object
      description: Reads by programs and visitors.
      properties:
        api: { type: integer, description: Through the API. }
        pipelines: { type: integer, description: By pipelines. }
        eoti: { type: integer, x-name: Anonymous, description: By anonymous visitors. }

    EventSummaryRequest:
      type: object
      description: Which events to count. Figures are kept by the hour, for spans of up to a year.
      required: [start, end, groupBy]
      properties:
        start: { type: string, format: date-time, description: A whole hour. }
        end: { type: string, format: date-time, description: 'A later whole hour, in the past.' }
        groupBy: { $ref: '#/components/schemas/AnalyticsSubject' }
        where: { type: array, items: { $ref: '#/components/schemas/AnalyticsFilter' }, maxItems: 10, description: Conditions that must all hold. }
        nextToken: { type: string, x-skip: true }

    AnalyticsSubject:
      type: string
      description: Apps or users.
      enum: [app, user]

    AnalyticsFilter:
      type: object
      description: One app or user to count events for.
      x-needs: [type, id]
      properties:
        type: { $ref: '#/components/schemas/AnalyticsSubject', x-present: true }
        id: { type: string, x-present: true, minLength: 1, description: 'The app''s or user''s id.' }

    EventSummary:
      type: object
      description: The events of one app or user.
      properties:
        id: { type: string, x-present: true, description: 'The app''s or user''s id.' }
        name: { type: string, description: Its name. }
        totals: { $ref: '#/components/schemas/EventTotals' }
        eventTypes: { type: array, items: { $ref: '#/components/schemas/EventCount' }, description: The count of each kind. }

    EventTotals:
      type: object
      description: Events, by how they are billed.
      properties:
        user: { type: integer, description: Those billed as user reads. }
        integration: { type: integer, description: Those billed as integration reads. }
        all: { type: integer, description: Both. }

    EventCount:
      type: object
      description: The events of one kind.
      properties:
        eventType: { type: string, description: 'The kind, such as `api` or `form`.' }
        count: { type: integer, description: How many. }
        billingCategory: { $ref: '#/components/schemas/BillingCategory' }

    BillingCategory:
      type: string
      description: How an event is billed.
      enum: [user, integration]
