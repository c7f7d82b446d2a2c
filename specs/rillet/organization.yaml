openapi: 3.0.3
info: { title: 'Rillet''s organization, people and definitions', version: '4' }
tags:
  - { name: Organization, x-service: OrganizationService, description: 'The organization behind the credential, and the service itself.' }
  - { name: Subsidiaries, x-service: SubsidiaryService, description: The organization's entities. }
  - { name: Members, x-service: MemberService, description: The organization's users. }
  - { name: Roles, x-service: RoleService, description: 'Roles, and who holds them.' }
  - { name: TaxRates, x-service: TaxRateService, description: Predefined tax rates. }
  - { name: Fields, x-service: CustomFieldService, description: Custom fields and their values. }
paths:
  /organizations/self:
    get:
      operationId: Organization.Get
      summary: Gets the organization.
      x-effect: read
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Organization' } } } }
  /api-key:
    get:
      operationId: Organization.CheckCredential
      summary: Returns if Rillet accepts the credential, and throws if not.
      x-effect: read
      responses:
        '200': { description: Done. }
  /health:
    get:
      operationId: Organization.CheckHealth
      summary: Returns if the service is up.
      x-effect: read
      responses:
        '200': { description: Done. }
  /feedback:
    post:
      operationId: Organization.SendFeedback
      summary: Tells Rillet of a bug or a missing feature.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/FeedbackRequest' } } } }
      responses:
        '201': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Feedback' } } } }
  /external-reference-types:
    post:
      operationId: Organization.CreateReferenceType
      summary: Defines a type of external reference, or returns the one that has the slug.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ReferenceTypeCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ReferenceType' } } } }
  /metadata-definitions:
    get:
      operationId: Organization.ListMetadataDefinitions
      summary: Lists the metadata keys that records may carry.
      x-effect: read
      x-paging: { hook: Cursor, items: metadata_definitions, key: Id }
      x-options: MetadataDefinitionListOptions
      parameters:
        - { name: entity_type, in: query, schema: { $ref: '#/components/schemas/MetadataEntity' } }
        - { name: status, in: query, schema: { $ref: '#/components/schemas/MetadataDefinitionStatus' } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties: { metadata_definitions: { type: array, items: { $ref: '#/components/schemas/MetadataDefinition' } } }
  /subsidiaries:
    get:
      operationId: Subsidiaries.List
      summary: Lists the subsidiaries that the credential may see.
      x-effect: read
      x-paging: { hook: Cursor, items: subsidiaries, key: Id }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  subsidiaries: { type: array, items: { $ref: '#/components/schemas/Subsidiary' } }
                  root_subsidiary_id: { type: string }
  /subsidiaries/{id}:
    get:
      operationId: Subsidiaries.Get
      summary: Gets one subsidiary.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Subsidiary' } } } }
  /members:
    get:
      operationId: Members.List
      summary: Lists members.
      x-effect: read
      x-paging: { hook: Cursor, items: members, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  members: { type: array, items: { $ref: '#/components/schemas/Member' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
  /roles:
    get:
      operationId: Roles.List
      summary: Lists roles.
      x-effect: read
      x-paging: { hook: Cursor, items: roles, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  roles: { type: array, items: { $ref: '#/components/schemas/Role' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
  /role-assignments:
    get:
      operationId: Roles.ListAssignments
      summary: Lists who holds which role.
      x-effect: read
      x-paging: { hook: Cursor, items: role_assignments, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: member_id, in: query, schema: { type: string }, description: Only those of this member. }
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  role_assignments: { type: array, items: { $ref: '#/components/schemas/RoleAssignment' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
  /tax-rates:
    get:
      operationId: TaxRates.List
      summary: Lists tax rates.
      x-effect: read
      x-paging: { hook: Cursor, items: tax_rates, key: Id }
      parameters:
        - { name: country, in: query, schema: { type: string }, description: Only the rates of this country. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { tax_rates: { type: array, items: { $ref: '#/components/schemas/TaxRate' } } } }
  /fields:
    get:
      operationId: Fields.List
      summary: Lists custom fields. Rillet cannot get one alone.
      x-effect: read
      x-paging: { hook: Cursor, items: fields, key: Id }
      parameters:
        - $ref: 'common.yaml#/components/parameters/UpdatedAfter'
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { fields: { type: array, items: { $ref: '#/components/schemas/CustomField' } } } }
    post:
      operationId: Fields.Create
      summary: Creates a custom field.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CustomFieldCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CustomField' } } } }
  /fields/{id}:
    put:
      operationId: Fields.Update
      summary: Replaces a field's name and settings.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CustomFieldUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CustomField' } } } }
  /fields/{id}/values:
    post:
      operationId: Fields.AddValue
      summary: Adds a value. Its name is trimmed, and must be new.
      x-effect: repeatable-write
      x-idempotency: true
      x-wrap: name
      x-body-name: name
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { type: object, properties: { name: { type: string } } } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CustomField' } } } }
  /fields/{id}/values/{value_id}:
    put:
      operationId: Fields.RenameValue
      summary: Renames a value.
      x-effect: write
      x-wrap: name
      x-body-name: name
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: value_id, in: path, required: true, schema: { type: string }, description: The id of one of the field's values. }
      requestBody: { content: { application/json: { schema: { type: object, properties: { name: { type: string } } } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CustomField' } } } }
    delete:
      operationId: Fields.DeleteValue
      summary: Retires a value.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: value_id, in: path, required: true, schema: { type: string }, description: The id of one of the field's values. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CustomField' } } } }
components:
  schemas:
    Organization:
      type: object
      description: A Rillet customer.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this organization. }
        currency: { type: string, description: An ISO 4217 code. }
        timezone: { type: string, description: The time zone that it keeps. }
        trade_name: { type: string, description: The name under which it does business. }
    SubsidiaryType:
      type: string
      description: What a subsidiary is for.
      enum: [LEGAL_ENTITY, ELIMINATION]
    Subsidiary:
      type: object
      description: An entity with its own books.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this subsidiary. }
        currency: { type: string, description: An ISO 4217 code. }
        timezone: { type: string, description: The time zone that it keeps. }
        trade_name: { type: string, description: The name under which it does business. }
        legal_name: { type: string, description: The name under which it is registered. }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
        tax_id: { type: string, x-secret: true, description: Its number with the tax authority. }
        type: { $ref: '#/components/schemas/SubsidiaryType' }
        parent_subsidiary_id: { type: string, description: 'The id of the subsidiary directly above it, if any.' }
    FeedbackKind:
      type: string
      description: What feedback is about.
      enum: [BUG, MISSING_FEATURE]
    FeedbackRequest:
      type: object
      description: A report for Rillet's developers.
      required: [kind, title, endpoint, description, expectedBehavior]
      properties:
        kind: { $ref: '#/components/schemas/FeedbackKind' }
        title: { type: string, description: The matter in one line. }
        endpoint: { type: string, description: The path concerned. }
        description: { type: string, description: The problem or wish in full. }
        expectedBehavior: { type: string, description: What should have happened. }
        actualBehavior: { type: string, description: Needed for a bug. }
        agentName: { type: string, description: The name of the program that reports it. }
    Feedback:
      type: object
      description: A report that Rillet recorded.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this feedback. }
    ReferenceTypeCreateRequest:
      type: object
      description: A new type of external reference.
      required: [slug, name]
      properties:
        slug: { type: string, description: What references give as their type. }
        name: { type: string, description: The name of the reference type. }
    ReferenceType:
      type: object
      description: A type of external reference.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this reference type. }
        slug: { type: string, description: The text that an external reference gives as its type. }
        name: { type: string, description: The name of the reference type. }
    MetadataEntity:
      type: string
      description: A kind of record that has metadata.
      enum: [ACCOUNT, BILL, CONTRACT, CUSTOMER, INVOICE]
    MetadataDefinitionStatus:
      type: string
      description: Whether a key takes new values.
      enum: [ACTIVE, ARCHIVED]
    MetadataValueType:
      type: string
      description: What a key holds.
      enum: [TEXT]
    MetadataDefinition:
      type: object
      description: A metadata key.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this metadata definition. }
        key: { type: string, description: 'The key under which records hold the value, such as `metadata.source_invoice_id`.' }
        name: { type: string, description: The name of the metadata definition. }
        description: { type: string, description: What the key is meant to hold. }
        value_type: { $ref: '#/components/schemas/MetadataValueType' }
        max_length: { type: integer, format: int32, description: The most characters that a value may have. }
        entity_types:
          type: array
          items: { $ref: '#/components/schemas/MetadataEntity' }
          description: The kinds of record that can hold this key.
        status: { $ref: '#/components/schemas/MetadataDefinitionStatus' }
    MemberStatus:
      type: string
      description: The state of a membership.
      enum: [ACTIVE, ARCHIVED, PENDING]
    Member:
      type: object
      description: A user's place in the organization.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this member. }
        user_id: { type: string, description: The id of the user behind this membership. }
        email: { type: string, description: The e-mail address. }
        first_name: { type: string, description: The given name. }
        last_name: { type: string, description: The family name. }
        status: { $ref: '#/components/schemas/MemberStatus' }
    Role:
      type: object
      description: A set of permissions.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this role. }
        name: { type: string, description: The name of the role. }
        description: { type: string, description: What the role is for. }
        is_system_role: { type: boolean, description: Whether the role is one of Rillet's own. }
        permissions: { type: array, items: { type: string }, description: What its holders may do. }
    RoleAssignment:
      type: object
      description: A role that a member holds.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this role assignment. }
        member_id: { type: string, description: The id of the member who holds the role. }
        role_id: { type: string, description: The id of the role that is held. }
        scope: { $ref: '#/components/schemas/RoleScope' }
    RoleScope:
      type: object
      description: Where a role applies.
      discriminator:
        propertyName: type
        mapping:
          ORGANIZATION: '#/components/schemas/OrganizationRoleScope'
          SUBSIDIARY: '#/components/schemas/SubsidiaryRoleScope'
      properties:
        type: { type: string, description: Which kind this is. }
    OrganizationRoleScope:
      type: object
      description: Everywhere.
    SubsidiaryRoleScope:
      type: object
      description: In one subsidiary.
      properties:
        subsidiary_id: { type: string, description: The id of the one subsidiary in which the role holds. }
    TaxRate:
      type: object
      description: A predefined rate.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this tax rate. }
        code: { type: string, description: The code by which a line names this rate. }
        country: { type: string, description: A two-letter ISO code. }
        description: { type: string, description: 'What the tax is called, for a reader.' }
        percentage: { type: string, format: decimal, x-rounds: true, description: 'The rate in percent: 23 is 23%.' }
    CustomField:
      type: object
      description: A dimension for tagging records.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this custom field. }
        name: { type: string, description: The name of the custom field. }
        values: { type: array, items: { $ref: '#/components/schemas/CustomFieldValue' }, description: The choices that the field offers. }
        settings: { $ref: '#/components/schemas/CustomFieldSettings' }
        updated_at: { type: string, format: date-time, description: When it last changed. }
    CustomFieldValue:
      type: object
      description: One choice of a custom field.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this custom field value. }
        name: { type: string, description: The name of the custom field value. }
        deactivated: { type: boolean, description: 'Whether it is retired: old records keep it, and new ones cannot take it.' }
    CustomFieldSettings:
      type: object
      description: How a field behaves on each side of the books.
      properties:
        EXPENSES: { $ref: '#/components/schemas/CustomFieldRule' }
        REVENUE: { $ref: '#/components/schemas/CustomFieldRule' }
    CustomFieldDisplay:
      type: string
      description: How a field is shown.
      enum: [STANDALONE, FREE_TAG]
    CustomFieldRule:
      type: object
      description: How a field behaves on one side of the books.
      x-needs: [mandatory, display]
      properties:
        mandatory: { type: boolean, description: Whether a record must have a value. A field of free tags cannot require one. }
        display: { $ref: '#/components/schemas/CustomFieldDisplay' }
    CustomFieldCreateRequest:
      type: object
      description: A new custom field.
      required: [name, values]
      properties:
        name: { type: string, description: The name of the custom field. }
        values:
          type: array
          items: { $ref: '#/components/schemas/NewCustomFieldValue' }
          description: The choices that the field offers.
    NewCustomFieldValue:
      type: object
      description: A choice of a new custom field.
      required: [name]
      properties:
        name: { type: string, description: The name of the custom field value. }
    CustomFieldUpdateRequest:
      type: object
      description: A custom field's name and settings.
      required: [name]
      properties:
        name: { type: string, description: The name of the custom field. }
        settings: { $ref: '#/components/schemas/CustomFieldSettings' }
