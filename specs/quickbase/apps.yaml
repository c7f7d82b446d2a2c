openapi: 3.0.3
info: { title: 'Quickbase: apps and who may use them', version: '1' }
tags:
  - { name: Apps, description: 'Apps, with their roles and events.' }
  - { name: Trustees, description: 'The users and groups that hold an app''s roles.' }
paths:
  /v1/apps:
    post:
      operationId: Apps.Create
      summary: Creates an app.
      x-effect: write
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/AppCreateRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/App' }

  /v1/apps/{appId}:
    get:
      operationId: Apps.Get
      summary: Gets an app.
      x-effect: read
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppId'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/App' }
    post:
      operationId: Apps.Update
      summary: Changes an app. What is not set stays as it is.
      x-effect: write
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppId'
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/AppUpdateRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/App' }
    delete:
      operationId: Apps.Delete
      summary: Deletes an app with all its data, and returns its id.
      x-effect: write
      x-wrap: name
      x-body-name: name
      x-unwrap: deletedAppId
      x-then: Client.ForgetFieldsAfter(sent)
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppId'
      requestBody:
        description: The app's exact name, as confirmation.
        content:
          application/json:
            schema: { type: object, properties: { name: { type: string } } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: object, properties: { deletedAppId: { type: string } } }

  /v1/apps/{appId}/copy:
    post:
      operationId: Apps.Copy
      summary: Copies an app.
      x-effect: write
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppId'
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/AppCopyRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/App' }

  /v1/apps/{appId}/events:
    get:
      operationId: Apps.ListEvents
      x-paging: { hook: Whole }
      summary: Lists an app's webhooks, notifications, reminders and automations.
      x-effect: read
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppId'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/AppEvent' } }

  /v1/apps/{appId}/roles:
    get:
      operationId: Apps.ListRoles
      x-paging: { hook: Whole }
      summary: Lists an app's roles.
      x-effect: read
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppId'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/AppRole' } }

  /v1/app/{appId}/trustees:
    get:
      operationId: Trustees.List
      x-paging: { hook: Whole }
      summary: Lists who holds each of an app's roles.
      x-effect: read
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppId'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Trustee' } }
    post:
      operationId: Trustees.Add
      summary: Gives users or groups a role.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: trustees
      x-decode: PartialResults.Check(reply, AddReply, trustees, options)
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppId'
      requestBody:
        description: Who, and in which role.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { $ref: '#/components/schemas/Trustee' } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TrusteeResult' }
    delete:
      operationId: Trustees.Remove
      summary: Takes a role from users or groups.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: trustees
      x-decode: PartialResults.Check(reply, RemoveReply, trustees, options)
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppId'
      requestBody:
        description: Who, and in which role.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { $ref: '#/components/schemas/Trustee' } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TrusteeResult' }
    patch:
      operationId: Trustees.Update
      summary: Moves users or groups from one role to another.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: changes
      x-decode: PartialResults.Check(reply, UpdateReply, changes, options)
      parameters:
        - $ref: 'common.yaml#/components/parameters/AppId'
      requestBody:
        description: Who, and in which role.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { $ref: '#/components/schemas/TrusteeChange' } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TrusteeChangeResult' }

components:
  schemas:
    App:
      type: object
      description: An app.
      properties:
        id: { type: string, x-present: true, description: 'The app''s id.' }
        name: { type: string, x-present: true, description: 'Its name, which need not be unique.' }
        description: { type: string, description: What it is for. }
        created: { type: string, format: date-time, description: When it was made. }
        updated: { type: string, format: date-time, description: When it last changed. }
        dateFormat: { type: string, description: 'How it shows dates, such as `MM-DD-YYYY`.' }
        timeZone: { type: string, description: 'Its time zone, as display text.' }
        ancestorId: { type: string, description: The app that it is a copy of. }
        hasEveryoneOnTheInternet: { type: boolean, description: Whether anonymous visitors hold a role. }
        dataClassification: { type: string, description: 'Its sensitivity label, where the realm uses them.' }
        memoryInfo: { $ref: '#/components/schemas/AppMemory' }
        variables: { type: array, items: { $ref: '#/components/schemas/AppVariable' }, description: Its variables. }
        securityProperties: { $ref: '#/components/schemas/AppSecurity' }

    AppMemory:
      type: object
      description: Estimates of an app's memory use.
      properties:
        estMemory: { type: number, x-name: Estimate, x-rounds: true, description: 'The app alone, in gigabytes.' }
        estMemoryInclDependentApps: { type: number, x-name: EstimateWithDependents, x-rounds: true, description: 'With the apps that depend on it, in gigabytes.' }

    AppVariable:
      type: object
      description: A named value that formulas and pages can read.
      x-needs: [name, value]
      properties:
        name: { type: string, x-present: true, minLength: 1, description: The name. }
        value: { type: string, x-present: true, description: The value. }

    AppSecurity:
      type: object
      description: An app's security switches.
      properties:
        allowClone: { type: boolean, description: Non-administrators may copy it. }
        allowExport: { type: boolean, description: Non-administrators may export its data. }
        enableAppTokens: { type: boolean, description: API calls need an app token. }
        hideFromPublic: { type: boolean, description: Public searches leave it out. }
        mustBeRealmApproved: { type: boolean, description: Only approved users of the realm get in. }
        useIPFilter: { type: boolean, description: Only approved addresses get in. }

    AppCreateRequest:
      type: object
      description: A new app.
      required: [name]
      properties:
        name: { type: string, description: Its name. }
        description: { type: string, description: What it is for. }
        variables: { type: array, items: { $ref: '#/components/schemas/AppVariable' }, maxItems: 10, description: Variables to set; ten at most in one call. }
        securityProperties: { $ref: '#/components/schemas/AppSecurity' }
        assignToken: { type: boolean, description: 'Lets the calling user token use the new app. Without this, it cannot.' }

    AppUpdateRequest:
      type: object
      description: Changes to an app.
      properties:
        name: { type: string, description: Its name. }
        description: { type: string, description: What it is for. }
        variables: { type: array, items: { $ref: '#/components/schemas/AppVariable' }, maxItems: 10, description: Variables to set; ten at most in one call. }
        securityProperties: { $ref: '#/components/schemas/AppSecurity' }

    AppCopyRequest:
      type: object
      description: A copy to make.
      required: [name]
      properties:
        name: { type: string, description: 'The copy''s name.' }
        description: { type: string, description: What the copy is for. }
        properties: { $ref: '#/components/schemas/AppCopySettings' }

    AppCopySettings:
      type: object
      description: What a copy takes beside the schema.
      properties:
        keepData: { type: boolean, description: Copies the records. }
        excludeFiles: { type: boolean, description: 'With the records, leaves out their files.' }
        usersAndRoles: { type: boolean, description: Keeps users in their roles. }
        assignUserToken: { type: boolean, description: Lets the calling user token use the copy. }

    AppEvent:
      type: object
      description: Something that an app does by itself.
      properties:
        type: { $ref: '#/components/schemas/AppEventType' }
        name: { type: string, description: Its name. }
        isActive: { type: boolean, description: Whether it is switched on. }
        tableId: { type: string, description: The table that sets it off. }
        owner: { $ref: 'common.yaml#/components/schemas/UserSummary', description: Who owns it. }
        url: { type: string, description: Where an automation is edited. }

    AppEventType:
      type: string
      description: The kind of an app event.
      enum: [webhook, qb-action, email-notification, subscription, reminder, automation]
      x-names: { qb-action: Action }

    AppRole:
      type: object
      description: A role in an app.
      properties:
        id: { type: integer, x-present: true, description: 'The role''s id.' }
        name: { type: string, x-present: true, description: Its name. }
        access: { $ref: '#/components/schemas/AppRoleAccess' }

    AppRoleAccess:
      type: object
      description: How much of the app a role may manage.
      properties:
        id: { type: integer, description: 'The level''s id.' }
        type: { $ref: '#/components/schemas/AppAccessLevel' }

    AppAccessLevel:
      type: string
      description: A level of access to an app.
      enum: [None, Administrator, Basic Access with Share, Basic Access, Partial Administrator]

    Trustee:
      type: object
      description: A user or group in a role.
      x-needs: [id, type, roleId]
      properties:
        id: { type: string, x-present: true, minLength: 1, description: 'A dotted id, for a group too, such as `123456.ab1s`.' }
        type: { $ref: '#/components/schemas/TrusteeType', x-present: true }
        roleId: { type: integer, x-present: true, description: The role. }

    TrusteeChange:
      type: object
      description: A move from one role to another.
      x-needs: [id, type, oldRoleId, roleId]
      properties:
        id: { type: string, x-present: true, minLength: 1, description: 'A dotted id, for a group too, such as `123456.ab1s`.' }
        type: { $ref: '#/components/schemas/TrusteeType', x-present: true }
        oldRoleId: { type: integer, x-present: true, description: The role held now. }
        roleId: { type: integer, x-present: true, description: The role to hold instead. }

    TrusteeType:
      type: string
      description: What kind of thing holds a role.
      enum: [user, group, dom-group]
      x-names: { dom-group: DomainGroup }

    TrusteeResult:
      type: object
      description: Which changes to roles were made.
      properties:
        success: { type: array, items: { $ref: '#/components/schemas/Trustee' }, x-name: Succeeded, description: Those made. }
        failure: { type: array, items: { $ref: '#/components/schemas/TrusteeFailure' }, x-name: Failed, x-exact: true, description: Those refused. }

    TrusteeFailure:
      type: object
      description: A change to a role that was refused.
      properties:
        trustee: { $ref: '#/components/schemas/Trustee', description: What was asked. }
        error: { type: string, description: Why it was refused. }

    TrusteeChangeResult:
      type: object
      description: Which changes to roles were made.
      properties:
        success: { type: array, items: { $ref: '#/components/schemas/TrusteeChange' }, x-name: Succeeded, description: Those made. }
        failure: { type: array, items: { $ref: '#/components/schemas/TrusteeChangeFailure' }, x-name: Failed, x-exact: true, description: Those refused. }

    TrusteeChangeFailure:
      type: object
      description: A change to a role that was refused.
      properties:
        trustee: { $ref: '#/components/schemas/TrusteeChange', description: What was asked. }
        error: { type: string, description: Why it was refused. }
