openapi: 3.0.3
info: { title: ABC Supply Notification, version: '2026-12' }
tags:
  - { name: Webhooks, x-service: WebhookService, description: Webhook registrations. An application can have five. }
paths:
  /api/notification/v2/webhooks:
    post:
      operationId: Webhooks.Create
      summary: Registers an address for events. Keep the secret in the result.
      x-effect: write
      x-scope: notification.write
      x-prepare: call.Body = WithType(request)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WebhookRegistration' } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/Webhook' } } }
    get:
      operationId: Webhooks.List
      summary: Lists the registrations.
      x-effect: read
      x-scope: notification.read
      x-paging: { hook: WholeOrNone }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Webhook' } } } }
  /api/notification/v2/webhooks/{webhookId}:
    get:
      operationId: Webhooks.Get
      summary: Gets one registration.
      x-effect: read
      x-scope: notification.read
      parameters:
        - { name: webhookId, in: path, required: true, schema: { type: string }, description: The webhook's id. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/Webhook' } } }
    patch:
      operationId: Webhooks.Update
      summary: 'Replaces the name, events and address of a registration. Its secret stays.'
      x-effect: write
      x-scope: notification.write
      x-prepare: call.Body = WithType(request)
      parameters:
        - { name: webhookId, in: path, required: true, schema: { type: string }, description: The webhook's id. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WebhookRegistration' } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/Webhook' } } }
    delete:
      operationId: Webhooks.Delete
      summary: Ends a registration.
      x-effect: write
      x-scope: notification.write
      parameters:
        - { name: webhookId, in: path, required: true, schema: { type: string }, description: The webhook's id. }
      responses:
        '200':
          description: The result.
components:
  schemas:
    WebhookRegistration:
      type: object
      description: 'What to register. An update needs every member too, since the effect of leaving one out is unknown.'
      required: [name, events, url]
      properties:
        name: { type: string, description: Your own name for the webhook. }
        type: { type: string, description: 'The default is `ORDER`, the only one known.' }
        events: { type: array, items: { $ref: '#/components/schemas/WebhookEventType' }, description: The kinds of event to receive. }
        url: { type: string, description: Where ABC posts the events. }
    WebhookEventType:
      type: string
      description: The events that can be registered for.
      x-ignore-case: true
      enum: [ORDER_UPDATE, ORDER_INVOICED]
    WebhookStatus:
      type: string
      description: Whether a registration is live.
      x-ignore-case: true
      enum: [REGISTERED, UNREGISTERED]
    Webhook:
      type: object
      description: A registration.
      properties:
        id: { type: string, x-present: true, description: 'The id by which the webhook is read, changed or removed.' }
        name: { type: string, description: Your own name for the webhook. }
        secret: { type: string, x-secret: true, description: What ABC sends with each event as proof. It may be shown only once. }
        type: { type: string, description: 'The family of its events, such as `ORDER`.' }
        event: { type: string, x-name: JoinedEvents, x-internal: true }
        url: { type: string, description: The address that ABC posts events to. }
        status: { $ref: '#/components/schemas/WebhookStatus' }
        activeSince: { type: string, format: date-time, description: Since when it has been registered. }
        links: { $ref: 'common.yaml#/components/schemas/Links' }
