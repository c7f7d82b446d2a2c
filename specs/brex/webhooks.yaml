openapi: 3.0.3
info: { title: Brex Webhooks, version: '2026-07' }
tags:
  - { name: Webhooks, x-service: WebhookService, description: Webhook subscriptions and signing secrets. }
  - { name: WebhookGroups, x-service: WebhookGroupService, description: A partner's groups of customer accounts. }
paths:
  /v1/webhooks:
    get:
      operationId: Webhooks.List
      summary: Lists webhook subscriptions.
      x-effect: read
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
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
                  items: { type: array, items: { $ref: '#/components/schemas/WebhookSubscription' } }
                  next_cursor: { type: string }
    post:
      operationId: Webhooks.Create
      summary: Subscribes an HTTPS address to events.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WebhookCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/WebhookSubscription' } } } }
  /v1/webhooks/groups:
    get:
      operationId: WebhookGroups.List
      summary: Lists a partner's webhook groups.
      x-effect: read
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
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
                  items: { type: array, items: { $ref: '#/components/schemas/WebhookGroup' } }
                  next_cursor: { type: string }
    post:
      operationId: WebhookGroups.Create
      summary: Creates a webhook group.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WebhookGroupCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/WebhookGroup' } } } }
  /v1/webhooks/groups/{id}:
    get:
      operationId: WebhookGroups.Get
      summary: Gets one webhook group.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/WebhookGroup' } } } }
    delete:
      operationId: WebhookGroups.Delete
      summary: Deletes a group with its memberships.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: Done. }
  /v1/webhooks/groups/{id}/add_members:
    post:
      operationId: WebhookGroups.AddMembers
      summary: Puts accounts in a group.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WebhookGroupMembersRequest' } } } }
      responses:
        '200': { description: Done. }
  /v1/webhooks/groups/{id}/members:
    get:
      operationId: WebhookGroups.ListMembers
      summary: Lists a group's accounts.
      x-effect: read
      x-paging: { hook: Cursor, items: items, key: MemberId, uses: [cursor, limit], max: 1000 }
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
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
                  items: { type: array, items: { $ref: '#/components/schemas/WebhookGroupMember' } }
                  next_cursor: { type: string }
  /v1/webhooks/groups/{id}/remove_members:
    post:
      operationId: WebhookGroups.RemoveMembers
      summary: Takes accounts out of a group.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WebhookGroupMembersRequest' } } } }
      responses:
        '200': { description: Done. }
  /v1/webhooks/secrets:
    get:
      operationId: Webhooks.ListSecrets
      summary: Gets the signing secrets. There are two during a rotation.
      x-effect: read
      x-paging: { hook: Whole }
      responses:
        '200':
          description: A page.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/WebhookSecret' } } } }
  /v1/webhooks/{id}:
    get:
      operationId: Webhooks.Get
      summary: Gets one subscription.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/WebhookSubscription' } } } }
    put:
      operationId: Webhooks.Update
      summary: Replaces a subscription's address, events and status.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WebhookUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/WebhookSubscription' } } } }
    delete:
      operationId: Webhooks.Delete
      summary: Ends a subscription.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: Done. }
components:
  schemas:
    WebhookSubscription:
      type: object
      description: An address and the events that are sent to it.
      required: [id, url, event_types, status]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this webhook subscription. }
        group_id: { type: string, description: The id of the webhook group. Only partners have groups. }
        url: { type: string, description: The https address that Brex posts events to. }
        event_types:
          type: array
          items: { $ref: '#/components/schemas/WebhookEventType' }
          description: The kinds of event that it receives.
        status: { $ref: '#/components/schemas/WebhookSubscriptionStatus' }
    WebhookEventType:
      type: string
      description: A kind of event that can be subscribed to.
      enum: [
        REFERRAL_CREATED, REFERRAL_ACTIVATED, REFERRAL_APPLICATION_STATUS_CHANGED, TRANSFER_PROCESSED, TRANSFER_FAILED,
        EXPENSE_PAYMENT_UPDATED, USER_UPDATED, EMBEDDED_CARD_TRANSACTION_UPDATED, EMBEDDED_CARD_UPDATED, EMBEDDED_ACCOUNT_UPDATED,
        EMBEDDED_CARD_SHIPPING_UPDATED, EMBEDDED_DISPUTE_UPDATED, PARTNERSHIP_INTEGRATION_CONNECTION_UPDATED,
        EMBEDDED_CARD_AUTHORIZATION, EMBEDDED_FRAUD_ALERT, EMBEDDED_BILLING_GROUP_UPDATED, EMBEDDED_LEGAL_ENTITY_UPDATED,
        EMBEDDED_BILLING_STATEMENT_UPDATED, EMBEDDED_USER_STATUS_UPDATED, ACCOUNTING_RECORD_READY_FOR_EXPORT]
    WebhookSubscriptionStatus:
      type: string
      description: Whether a subscription is sent events.
      enum: [ACTIVE, INACTIVE]
    WebhookCreateRequest:
      type: object
      description: A new subscription.
      required: [url, event_types]
      properties:
        url: { type: string, description: The https address that Brex posts events to. }
        group_id: { type: string, description: The id of the webhook group. Only partners have groups. }
        event_types:
          type: array
          items: { $ref: '#/components/schemas/WebhookEventType' }
          minItems: 1
          description: The kinds of event that it receives.
    WebhookGroup:
      type: object
      description: A partner's set of customer accounts, to which a subscription can be limited.
      required: [id, name]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this webhook group. }
        name: { type: string, description: The name of the webhook group. }
    WebhookGroupCreateRequest:
      type: object
      description: A new webhook group.
      required: [name]
      properties:
        name: { type: string, description: The name of the webhook group. }
    WebhookGroupMembersRequest:
      type: object
      description: The accounts to add or remove.
      required: [members]
      properties:
        members:
          type: array
          items: { $ref: '#/components/schemas/WebhookGroupMemberKey' }
          minItems: 1
          description: The members to add or remove.
    WebhookGroupMemberKey:
      type: object
      description: Names an account to add or remove.
      required: [member_type, member_id]
      properties:
        member_type: { $ref: '#/components/schemas/WebhookGroupMemberType' }
        member_id: { type: string, x-present: true, minLength: 1, description: The member's id. }
    WebhookGroupMemberType:
      type: string
      description: A kind of group member.
      enum: [ACCOUNT]
    WebhookGroupMember:
      type: object
      description: An account in a webhook group.
      required: [group_id, member_type, member_id]
      properties:
        group_id: { type: string, description: The id of the webhook group. Only partners have groups. }
        member_type: { $ref: '#/components/schemas/WebhookGroupMemberType' }
        member_id: { type: string, x-present: true, description: The member's id. }
    WebhookSecret:
      type: object
      description: A key with which Brex signs webhooks.
      required: [secret, status]
      properties:
        secret: { type: string, x-present: true, x-secret: true, description: 'Base64, perhaps after `whsec_`.' }
        status: { $ref: '#/components/schemas/WebhookSecretStatus' }
    WebhookSecretStatus:
      type: string
      description: Whether a signing key is still in use.
      enum: [ACTIVE, PENDING_REVOKE, REVOKED]
    WebhookUpdateRequest:
      type: object
      description: 'A subscription, whole: its address, events and status are needed every time.'
      x-patch: true
      required: [url, event_types, status]
      properties:
        url: { type: string, description: The https address that Brex posts events to. }
        group_id: { type: string, description: The id of the webhook group. Only partners have groups. }
        event_types:
          type: array
          items: { $ref: '#/components/schemas/WebhookEventType' }
          description: The kinds of event that it receives.
        status: { $ref: '#/components/schemas/WebhookSubscriptionStatus' }
    BrexEvent:
      type: object
      description: What a webhook announces. Brex publishes the payloads of only some event types.
      discriminator:
        propertyName: event_type
        mapping:
          REFERRAL_CREATED: '#/components/schemas/ReferralCreatedEvent'
          REFERRAL_ACTIVATED: '#/components/schemas/ReferralActivatedEvent'
          REFERRAL_APPLICATION_STATUS_CHANGED: '#/components/schemas/ReferralApplicationStatusChangedEvent'
          TRANSFER_PROCESSED: '#/components/schemas/TransferProcessedEvent'
          TRANSFER_FAILED: '#/components/schemas/TransferFailedEvent'
          EXPENSE_PAYMENT_UPDATED: '#/components/schemas/ExpensePaymentUpdatedEvent'
          USER_UPDATED: '#/components/schemas/UserUpdatedEvent'
          ACCOUNTING_RECORD_READY_FOR_EXPORT: '#/components/schemas/AccountingRecordsReadyEvent'
    ReferralCreatedEvent:
      type: object
      description: A referral was made.
      required: [referral_id]
      properties:
        referral_id: { type: string, x-present: true, description: The id by which the referral can be read. }
    ReferralActivatedEvent:
      type: object
      description: A referred prospect signed up.
      required: [referral_id]
      properties:
        referral_id: { type: string, x-present: true, description: The id by which the referral can be read. }
    ReferralApplicationStatusChangedEvent:
      type: object
      description: A referral's application moved on.
      required: [referral_id, application]
      properties:
        referral_id: { type: string, x-present: true, description: The id by which the referral can be read. }
        application: { $ref: '#/components/schemas/ReferralApplicationStatuses' }
    ReferralApplicationStatuses:
      type: object
      description: The state of a referral's application for each product.
      required: [cash]
      properties:
        cash: { $ref: 'common.yaml#/components/schemas/ApplicationStatus' }
    TransferProcessedEvent:
      type: object
      description: A transfer went through.
      required: [transfer_id, payment_type, company_id]
      properties:
        transfer_id: { type: string, x-present: true, description: The id by which the transfer can be read. }
        payment_type: { $ref: '#/components/schemas/TransferEventPaymentType' }
        return_for_id: { type: string, description: The transfer that this one returns. }
        company_id: { type: string, x-present: true, description: 'The customer, as `Company.Get` names it.' }
    TransferEventPaymentType:
      type: string
      description: A transfer's rail in an event, where returns have values of their own.
      enum: [ACH, DOMESTIC_WIRE, CHEQUE, INTERNATIONAL_WIRE, BOOK_TRANSFER, STABLECOIN, ACH_RETURN, WIRE_RETURN, CHEQUE_RETURN]
    TransferFailedEvent:
      type: object
      description: A transfer failed.
      required: [transfer_id, payment_type, company_id]
      properties:
        transfer_id: { type: string, x-present: true, description: The id by which the transfer can be read. }
        payment_type: { $ref: '#/components/schemas/TransferEventPaymentType' }
        return_for_id: { type: string, description: The transfer that this one returns. }
        company_id: { type: string, x-present: true, description: 'The customer, as `Company.Get` names it.' }
    ExpensePaymentUpdatedEvent:
      type: object
      description: A card was charged, refunded or declined.
      required: [
        expense_id, payment_status, payment_type, company_id, payment_description, card_id, merchant, payment_status_reason, version]
      properties:
        expense_id: { type: string, x-present: true, description: The id by which the expense can be read. }
        payment_status: { $ref: '#/components/schemas/CardPaymentStatus' }
        payment_type: { $ref: '#/components/schemas/CardPaymentType' }
        company_id: { type: string, x-present: true, description: 'The customer, as `Company.Get` names it.' }
        purchased_at: { type: string, format: date-time, description: When the purchase took place. }
        amount: { $ref: 'common.yaml#/components/schemas/BrexMoney', description: 'The amount of the payment, in minor units.' }
        original_amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: What the employee spent or claimed, in minor units of the purchase's currency.
        billing_amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: What the company is charged, in minor units of its own currency.
        payment_description:
          type: string
          description: The merchant's text for the payment. The merchant's raw descriptor supersedes it.
        card_id: { type: string, x-present: true, description: The id of the card that paid. }
        merchant: { $ref: 'common.yaml#/components/schemas/Merchant' }
        payment_status_reason: { $ref: 'common.yaml#/components/schemas/PaymentStatusReason' }
        payment_authorization_code: { type: string, description: The code under which the card payment was authorized. }
        version: { type: integer, format: int32, description: 'Rises with each update, so that a late delivery can be recognised.' }
    CardPaymentStatus:
      type: string
      description: A card payment's state in an event. Expenses use other values.
      enum: [PENDING, DECLINED]
    CardPaymentType:
      type: string
      description: A kind of card payment in an event.
      enum: [PURCHASE, REFUND, WITHDRAWAL, DECLINED]
    UserUpdatedEvent:
      type: object
      description: A user changed.
      required: [user_id, company_id, updated_attributes]
      properties:
        user_id: { type: string, x-present: true, description: The user's id. }
        company_id: { type: string, x-present: true, description: 'The customer, as `Company.Get` names it.' }
        updated_attributes:
          type: array
          items: { $ref: '#/components/schemas/UserAttribute' }
          description: Which of the user's details changed.
    UserAttribute:
      type: string
      description: A member of a user whose change is announced.
      enum: [STATUS, MANAGER_ID, DEPARTMENT_ID, LOCATION_ID]
    AccountingRecordsReadyEvent:
      type: object
      description: Accounting records can be exported.
      required: [accountingRecordIds, companyId]
      properties:
        accountingRecordIds: { type: array, items: { type: string }, description: The ids of the records that can now be exported. }
        companyId: { type: string, x-present: true, description: "The company's id, by which a partner finds the right token." }
