openapi: 3.0.3
info: { title: Brex Team, version: '2026-07' }
tags:
  - { name: Cards, x-service: CardService, description: Physical and virtual cards. }
  - { name: Company, x-service: CompanyService, description: The Brex customer. }
  - { name: Departments, x-service: DepartmentService, description: Departments. }
  - { name: LegalEntities, x-service: LegalEntityService, description: Legal entities. }
  - { name: Locations, x-service: LocationService, description: Places of work. }
  - { name: Titles, x-service: TitleService, description: Job titles. }
  - { name: Users, x-service: UserService, description: People and their limits. }
paths:
  /v2/cards:
    get:
      operationId: Cards.List
      summary: Lists cards.
      x-effect: read
      x-scope: cards.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - { name: user_id, in: query, schema: { type: string }, description: Only those of this user. }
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
                  items: { type: array, items: { $ref: '#/components/schemas/Card' } }
                  next_cursor: { type: string }
    post:
      operationId: Cards.Create
      summary: Issues a card.
      x-effect: repeatable-write
      x-quota: daily
      x-prepare: CheckKeys(request.Metadata)
      x-idempotency: true
      x-scope: cards
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CardCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Card' } } } }
  /v2/cards/{id}:
    get:
      operationId: Cards.Get
      summary: Gets one card.
      x-effect: read
      x-scope: cards.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Card' } } } }
    put:
      operationId: Cards.Update
      summary: Changes a vendor card's controls or metadata.
      x-prepare: CheckKeys(request.Metadata)
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: cards
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CardUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Card' } } } }
  /v2/cards/{id}/lock:
    post:
      operationId: Cards.Lock
      summary: Blocks a card until it is unlocked. Brex tells its owner.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: cards
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CardLockRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Card' } } } }
  /v2/cards/{id}/pan:
    get:
      operationId: Cards.GetNumber
      summary: Gets a card's full number and security code.
      x-effect: read
      x-scope: cards.pan
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CardNumber' } } } }
  /v2/cards/{id}/secure_email:
    post:
      operationId: Cards.EmailNumber
      summary: Has Brex email a link to a card's number. Brex must enable this for the account.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: cards.pan
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CardEmailRequest' } } } }
      responses:
        '200': { description: Done. }
  /v2/cards/{id}/terminate:
    post:
      operationId: Cards.Terminate
      summary: Ends a card for good. Brex tells its owner.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: cards
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CardTerminateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Card' } } } }
  /v2/cards/{id}/unlock:
    post:
      operationId: Cards.Unlock
      summary: Lets a locked card spend again.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: cards
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Card' } } } }
  /v2/company:
    get:
      operationId: Company.Get
      summary: Gets the company that the token belongs to.
      x-effect: read
      x-scope: companies.readonly
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Company' } } } }
  /v2/departments:
    get:
      operationId: Departments.List
      summary: Lists departments.
      x-effect: read
      x-scope: departments.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
        - { name: name, in: query, description: Only those with this name., schema: { type: string } }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Department' } }
                  next_cursor: { type: string }
    post:
      operationId: Departments.Create
      summary: Creates a department.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: departments
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/DepartmentCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Department' } } } }
  /v2/departments/{id}:
    get:
      operationId: Departments.Get
      summary: Gets one department.
      x-effect: read
      x-scope: departments.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Department' } } } }
  /v2/legal_entities:
    get:
      operationId: LegalEntities.List
      summary: Lists legal entities.
      x-effect: read
      x-scope: legal_entities.readonly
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
                  items: { type: array, items: { $ref: '#/components/schemas/LegalEntity' } }
                  next_cursor: { type: string }
  /v2/legal_entities/{id}:
    get:
      operationId: LegalEntities.Get
      summary: Gets one legal entity.
      x-effect: read
      x-scope: legal_entities.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/LegalEntity' } } } }
  /v2/locations:
    get:
      operationId: Locations.List
      summary: Lists locations.
      x-effect: read
      x-scope: locations.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
        - { name: name, in: query, description: Only those with this name., schema: { type: string } }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Location' } }
                  next_cursor: { type: string }
    post:
      operationId: Locations.Create
      summary: Creates a location.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: locations
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/LocationCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Location' } } } }
  /v2/locations/{id}:
    get:
      operationId: Locations.Get
      summary: Gets one location.
      x-effect: read
      x-scope: locations.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Location' } } } }
  /v2/titles:
    get:
      operationId: Titles.List
      summary: Lists job titles.
      x-effect: read
      x-scope: titles.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
        - { name: name, in: query, description: Only those with this name., schema: { type: string } }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Title' } }
                  next_cursor: { type: string }
    post:
      operationId: Titles.Create
      summary: Creates a job title.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: titles
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/TitleCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Title' } } } }
  /v2/titles/{id}:
    get:
      operationId: Titles.Get
      summary: Gets one job title.
      x-effect: read
      x-scope: titles.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Title' } } } }
  /v2/users:
    get:
      operationId: Users.List
      summary: Lists users.
      x-effect: read
      x-scope: users.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
        - { name: email, in: query, schema: { type: string }, description: Only the user with this e-mail address. }
        - { name: remote_display_id, in: query, schema: { type: string }, description: Only the user whom the identity provider or HR system calls this. }
        - name: expand[]
          in: query
          description: The related objects to include.
          x-filter: false
          schema: { type: array, items: { $ref: '#/components/schemas/UserExpansion' } }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/User' } }
                  next_cursor: { type: string }
    post:
      operationId: Users.Invite
      summary: Invites someone to join as an employee.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: users
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/UserInviteRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/User' } } } }
  /v2/users/me:
    get:
      operationId: Users.GetCurrent
      summary: Gets the user that the token belongs to.
      x-effect: read
      x-scope: users.readonly
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/User' } } } }
  /v2/users/{id}:
    get:
      operationId: Users.Get
      summary: Gets one user.
      x-effect: read
      x-scope: users.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/User' } } } }
    put:
      operationId: Users.Update
      summary: Changes a user.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: users
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/UserUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/User' } } } }
  /v2/users/{id}/limit:
    get:
      operationId: Users.GetLimit
      summary: Gets a user's monthly limit and what is left of it.
      x-effect: read
      x-scope: users.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/UserLimit' } } } }
    post:
      operationId: Users.SetLimit
      summary: Sets or clears a user's monthly limit.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: users
      x-prepare: request.EnsureSet()
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/UserLimitUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/UserLimit' } } } }
components:
  schemas:
    Card:
      type: object
      description: A physical or virtual card.
      required: [id, owner, last_four, card_name, limit_type, billing_address, expiration_date]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this card. }
        owner: { $ref: '#/components/schemas/CardOwner' }
        status: { $ref: '#/components/schemas/CardStatus' }
        last_four: { type: string, description: The final four digits of its number. }
        card_name: { type: string, description: The name that tells this card from its holder's others. }
        card_type: { $ref: '#/components/schemas/CardType' }
        limit_type: { $ref: '#/components/schemas/CardLimitType' }
        spend_controls:
          allOf: [{ $ref: '#/components/schemas/SpendControls' }]
          description: Present only when the card has its own limit.
        billing_address: { $ref: 'common.yaml#/components/schemas/Address' }
        mailing_address: { $ref: 'common.yaml#/components/schemas/Address' }
        expiration_date: { $ref: '#/components/schemas/CardExpiration' }
        has_been_transferred:
          type: boolean
          description: Whether it has passed to another holder, which restricts where it can be used.
        metadata:
          type: object
          additionalProperties: { type: string }
          description: Your own keys and values. Keep personal data and secrets out.
        budget_id: { type: string, description: The id of the budget or spend limit that it draws on. }
    CardOwner:
      type: object
      description: Who holds a card.
      properties:
        type: { type: string, description: Which kind this is. }
      discriminator:
        propertyName: type
        mapping:
          USER: '#/components/schemas/UserCardOwner'
    UserCardOwner:
      type: object
      description: A user who holds a card.
      required: [user_id]
      properties:
        user_id: { type: string, description: The user's id. }
    CardStatus:
      type: string
      description: A card's state.
      enum: [ACTIVE, SHIPPED, LOCKED, TERMINATED]
    CardType:
      type: string
      description: Physical or virtual.
      enum: [VIRTUAL, PHYSICAL]
    CardLimitType:
      type: string
      description: Whether a card has its own limit or shares its holder's.
      enum: [CARD, USER]
    SpendControls:
      type: object
      description: The limits of a card that has its own.
      properties:
        spend_limit:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The most that the card may spend in each period, in minor units.
        spend_available: { $ref: 'common.yaml#/components/schemas/BrexMoney', description: 'What is left of the limit, in minor units.' }
        spend_duration: { $ref: '#/components/schemas/SpendDuration' }
        reason: { type: string, description: What the spending is for. }
        lock_after_date: { type: string, format: date, description: 'The day, in UTC, after which the card is locked.' }
        allowed_merchant_details:
          type: array
          items: { $ref: '#/components/schemas/CardMerchant' }
          description: The only merchants at which the card works, up to 50. It excludes a list of blocked ones.
        blocked_merchant_details:
          type: array
          items: { $ref: '#/components/schemas/CardMerchant' }
          description: The merchants at which the card is refused, up to 50. It excludes a list of allowed ones.
    SpendDuration:
      type: string
      description: How often a card's limit starts afresh.
      enum: [MONTHLY, QUARTERLY, YEARLY, ONE_TIME]
    CardMerchant:
      type: object
      description: A merchant that a card allows or blocks.
      required: [name]
      properties:
        name: { type: string, description: The merchant's name. }
    CardExpiration:
      type: object
      description: The month in which a card ends.
      required: [month, year]
      properties:
        month: { type: integer, format: int32, description: 'The month, from 1 to 12.' }
        year: { type: integer, format: int32, description: The year in which the card expires. }
    CardCreateRequest:
      type: object
      description: A new card. A physical one needs a mailing address, and one with its own limit needs spend controls.
      required: [owner, card_name, card_type, limit_type]
      properties:
        owner: { $ref: '#/components/schemas/CardOwner' }
        card_name: { type: string, minLength: 1, description: The name that tells this card from its holder's others. }
        card_type: { $ref: '#/components/schemas/CardType' }
        limit_type: { $ref: '#/components/schemas/CardLimitType' }
        spend_controls: { $ref: '#/components/schemas/SpendControlsCreateRequest' }
        mailing_address: { $ref: 'common.yaml#/components/schemas/Address' }
        metadata:
          type: object
          maxProperties: 50
          additionalProperties: { type: string, maxLength: 500 }
          description: At most 50 keys of 40 characters, with values of 500.
        card_attribute_preferences: { $ref: '#/components/schemas/CardPreferences' }
    SpendControlsCreateRequest:
      type: object
      description: A new card's own limits.
      required: [spend_limit, spend_duration]
      x-at-most-one: [[allowed_merchant_details, blocked_merchant_details]]
      properties:
        spend_limit:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The most that the card may spend in each period, in minor units.
        spend_duration: { $ref: '#/components/schemas/SpendDuration' }
        reason: { type: string, description: What the spending is for. }
        lock_after_date: { type: string, format: date, description: 'The day, in UTC, after which the card is locked.' }
        parent_budget_id: { type: string, description: The id of the budget that it sits under. }
        policy_id: { type: string, description: The id of the expense policy that applies to its spending. }
        allowed_merchant_details:
          type: array
          items: { $ref: '#/components/schemas/CardMerchant' }
          maxItems: 50
          description: The only merchants at which the card works, up to 50. It excludes a list of blocked ones.
        blocked_merchant_details:
          type: array
          items: { $ref: '#/components/schemas/CardMerchant' }
          maxItems: 50
          description: The merchants at which the card is refused, up to 50. It excludes a list of allowed ones.
    CardPreferences:
      type: object
      description: Optional features of a new card.
      properties:
        three_domain_secure_enabled_preference: { $ref: '#/components/schemas/ThreeDSecurePreference' }
    ThreeDSecurePreference:
      type: string
      description: Whether a card uses 3-D Secure.
      enum: [THREE_DOMAIN_SECURE_ENABLED, THREE_DOMAIN_SECURE_DISABLED]
      x-names: { THREE_DOMAIN_SECURE_ENABLED: Enabled, THREE_DOMAIN_SECURE_DISABLED: Disabled }
    CardUpdateRequest:
      type: object
      description: Changes to a card.
      x-patch: true
      properties:
        spend_controls: { $ref: '#/components/schemas/SpendControlsUpdateRequest' }
        metadata:
          type: object
          maxProperties: 50
          additionalProperties: { type: string, maxLength: 500 }
          description: Your own keys and values. Keep personal data and secrets out.
    SpendControlsUpdateRequest:
      type: object
      description: Changes to a card's own limits.
      x-patch: true
      x-at-most-one: [[allowed_merchant_details, blocked_merchant_details]]
      properties:
        spend_limit:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The most that the card may spend in each period, in minor units.
        spend_duration: { $ref: '#/components/schemas/SpendDuration' }
        reason: { type: string, description: What the spending is for. }
        lock_after_date: { type: string, format: date, description: 'The day, in UTC, after which the card is locked.' }
        allowed_merchant_details:
          type: array
          items: { $ref: '#/components/schemas/CardMerchant' }
          maxItems: 50
          description: The only merchants at which the card works, up to 50. It excludes a list of blocked ones.
        blocked_merchant_details:
          type: array
          items: { $ref: '#/components/schemas/CardMerchant' }
          maxItems: 50
          description: The merchants at which the card is refused, up to 50. It excludes a list of allowed ones.
    CardLockRequest:
      type: object
      description: Why to lock a card.
      required: [reason]
      properties:
        description: { type: string, description: 'More about the reason, in free text.' }
        reason: { $ref: '#/components/schemas/CardChangeReason' }
    CardChangeReason:
      type: string
      description: Why a card is locked or ended.
      enum: [CARD_DAMAGED, CARD_LOST, CARD_NOT_RECEIVED, DO_NOT_NEED_PHYSICAL_CARD, DO_NOT_NEED_VIRTUAL_CARD, FRAUD, OTHER]
    CardNumber:
      type: object
      description: All that is needed to charge a card. Keep it out of logs.
      required: [id, number, cvv, expiration_date, holder_name]
      properties:
        id: { type: string, x-present: true, description: The card's id. }
        number: { type: string, x-secret: true, description: The card's full number. }
        cvv: { type: string, x-secret: true, description: The card's security code. }
        expiration_date: { $ref: '#/components/schemas/CardExpiration' }
        holder_name: { type: string, description: The cardholder's name. }
    CardEmailRequest:
      type: object
      description: Whom to send a card's number.
      required: [recipient_email, sender_name]
      properties:
        recipient_email: { type: string, description: Who is mailed the card's details. }
        sender_name: { type: string, description: "The sender, as the mail's subject names them." }
        message: { type: string, description: Your own text for the mail. }
        expiry_days: { type: integer, format: int32, description: 'How long the link works: 30 days at most, and by default.' }
    CardTerminateRequest:
      type: object
      description: Why to end a card.
      required: [reason]
      properties:
        description: { type: string, description: 'More about the reason, in free text.' }
        reason: { $ref: '#/components/schemas/CardChangeReason' }
    Company:
      type: object
      description: A Brex customer. Its id is the one that webhooks carry.
      required: [id, legal_name, mailing_address, accountType]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this company. }
        legal_name: { type: string, description: The name under which the company is registered. }
        mailing_address: { $ref: 'common.yaml#/components/schemas/Address' }
        accountType: { $ref: '#/components/schemas/CompanyAccountType' }
    CompanyAccountType:
      type: string
      description: Which generation of Brex a company is on.
      enum: [BREX_CLASSIC, BREX_EMPOWER]
    Department:
      type: object
      description: A part of the company.
      required: [id, name]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this department. }
        name: { type: string, description: The name of the department. }
        description: { type: string, description: 'What it is for, in free text.' }
    DepartmentCreateRequest:
      type: object
      description: A new department.
      required: [name]
      properties:
        name: { type: string, minLength: 1, description: The name of the department. }
        description: { type: string, description: 'What it is for, in free text.' }
    LegalEntity:
      type: object
      description: One of the company's legal entities.
      required: [id, displayName, billingAddress, createdAt, status]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this legal entity. }
        displayName: { type: string, description: The name that people see. }
        billingAddress: { $ref: 'common.yaml#/components/schemas/Address' }
        createdAt: { type: string, format: date-time, description: When it was created. }
        status: { $ref: 'common.yaml#/components/schemas/LegalEntityStatus' }
        isDefault: { type: boolean, description: Whether it is the entity that the company's account falls back on. }
    Location:
      type: object
      description: A place where the company works.
      required: [id, name]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this location. }
        name: { type: string, description: The name of the location. }
        description: { type: string, description: 'What it is for, in free text.' }
    LocationCreateRequest:
      type: object
      description: A new location.
      required: [name]
      properties:
        name: { type: string, minLength: 1, description: The name of the location. }
        description: { type: string, description: 'What it is for, in free text.' }
    Title:
      type: object
      description: A job title.
      required: [id, name]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this title. }
        name: { type: string, description: The name of the title. }
    TitleCreateRequest:
      type: object
      description: A new job title.
      required: [name]
      properties:
        name: { type: string, minLength: 1, description: The name of the title. }
    User:
      type: object
      description: Someone in the company's Brex account.
      required: [id, first_name, last_name, email]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this user. }
        first_name: { type: string, description: The given name. }
        last_name: { type: string, description: The family name. }
        email: { type: string, description: The e-mail address. }
        status: { $ref: '#/components/schemas/UserStatus' }
        manager_id: { type: string, description: The user id of this person's manager. }
        department_id: { type: string, description: The department's id. }
        location_id: { type: string, description: The id of the company location that it belongs to. }
        title_id: { type: string, description: The id of this person's job title. }
        metadata:
          type: object
          additionalProperties: { type: string }
          description: Your own keys and values. Keep personal data and secrets out.
        remote_display_id: { type: string, description: What the identity provider or HR system calls this person. }
    UserStatus:
      type: string
      description: A user's state.
      enum: [INVITED, ACTIVE, CLOSED, DISABLED, DELETED, PENDING_ACTIVATION, INACTIVE, ARCHIVED]
    UserExpansion:
      type: string
      description: What a user can include.
      enum: [limit]
    UserInviteRequest:
      type: object
      description: Someone to invite.
      required: [first_name, last_name, email]
      properties:
        first_name: { type: string, minLength: 1, description: The given name. }
        last_name: { type: string, minLength: 1, description: The family name. }
        email: { type: string, description: The e-mail address. }
        manager_id: { type: string, description: The user id of this person's manager. }
        department_id: { type: string, description: The department's id. }
        location_id: { type: string, description: The id of the company location that it belongs to. }
        title_id: { type: string, description: The id of this person's job title. }
        metadata:
          type: object
          maxProperties: 100
          additionalProperties: { type: string }
          description: Your own keys and values. Keep personal data and secrets out.
    UserUpdateRequest:
      type: object
      description: Changes to a user.
      x-patch: true
      properties:
        status: { $ref: '#/components/schemas/UserStatusChange' }
        manager_id: { type: string, description: The user id of this person's manager. }
        department_id: { type: string, description: The department's id. }
        location_id: { type: string, description: The id of the company location that it belongs to. }
        title_id: { type: string, description: The id of this person's job title. }
        metadata:
          type: object
          maxProperties: 100
          additionalProperties: { type: string }
          description: Your own keys and values. Keep personal data and secrets out.
    UserStatusChange:
      type: string
      description: The states that a user can be put in.
      enum: [ACTIVE, DISABLED]
    UserLimit:
      type: object
      description: A user's monthly limit and what is left of it.
      properties:
        monthly_limit: { allOf: [{ $ref: 'common.yaml#/components/schemas/BrexMoney' }], description: Null means no limit. }
        monthly_available:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: What is left of this month's limit, in minor units.
    UserLimitUpdateRequest:
      type: object
      description: A user's new monthly limit.
      x-patch: true
      properties:
        monthly_limit: { allOf: [{ $ref: 'common.yaml#/components/schemas/BrexMoney' }], description: '`Patch.Clear` removes the limit.' }
