openapi: 3.0.3
info: { title: Airtable SCIM, version: '0' }
tags:
  - { name: ScimUsers, description: 'Users, by the SCIM standard for provisioning.' }
  - { name: ScimGroups, description: 'Groups, by the SCIM standard for provisioning.' }
paths:
  /scim/v2/Users:
    get:
      operationId: ScimUsers.List
      summary: Lists users.
      x-effect: read
      x-scope: enterprise.scim.usersAndGroups:manage
      x-paging: { hook: Scim, items: Resources, key: Id, uses: [startIndex, count], max: 100, optional: true }
      parameters:
        - { name: startIndex, in: query, schema: { type: integer } }
        - { name: count, in: query, schema: { type: integer, format: int32 } }
        - { name: filter, in: query, description: A SCIM filter. Airtable knows only equality with an e-mail address., schema: { type: string } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { Resources: { type: array, items: { $ref: '#/components/schemas/ScimUser' } }, totalResults: { type: integer } } }
    post:
      operationId: ScimUsers.Create
      summary: Creates a user.
      x-effect: write
      x-scope: enterprise.scim.usersAndGroups:manage
      x-prepare: call.AddSecret(request.Password)
      x-decode: PartialResults.Identified(reply, CreateReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ScimUserRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ScimUser' } } } }
  /scim/v2/Users/{userId}:
    parameters:
      - { name: userId, in: path, required: true, description: The user., schema: { type: string } }
    get:
      operationId: ScimUsers.Get
      summary: Gets a user.
      x-effect: read
      x-scope: enterprise.scim.usersAndGroups:manage
      x-decode: PartialResults.Identified(reply, GetReply)
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ScimUser' } } } }
    patch:
      operationId: ScimUsers.Patch
      summary: Changes parts of a user.
      x-effect: write
      x-scope: enterprise.scim.usersAndGroups:manage
      x-decode: PartialResults.Checked(reply, PatchReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ScimPatchRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ScimUser' } } } }
    put:
      operationId: ScimUsers.Replace
      summary: Replaces a user.
      x-effect: repeatable-write
      x-scope: enterprise.scim.usersAndGroups:manage
      x-prepare: call.AddSecret(request.Password)
      x-decode: PartialResults.Identified(reply, ReplaceReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ScimUserRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ScimUser' } } } }
    delete:
      operationId: ScimUsers.Delete
      summary: Deletes a user.
      x-effect: write
      x-scope: enterprise.scim.usersAndGroups:manage
      responses:
        '200': { description: Done. }
  /scim/v2/Groups:
    get:
      operationId: ScimGroups.List
      summary: Lists groups.
      x-effect: read
      x-scope: enterprise.scim.usersAndGroups:manage
      x-paging: { hook: Scim, items: Resources, key: Id, uses: [startIndex, count], max: 100, optional: true }
      parameters:
        - { name: startIndex, in: query, schema: { type: integer } }
        - { name: count, in: query, schema: { type: integer, format: int32 } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { Resources: { type: array, items: { $ref: '#/components/schemas/ScimGroup' } }, totalResults: { type: integer } } }
    post:
      operationId: ScimGroups.Create
      summary: Creates a group.
      x-effect: write
      x-scope: enterprise.scim.usersAndGroups:manage
      x-decode: PartialResults.Identified(reply, CreateReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ScimGroupRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ScimGroup' } } } }
  /scim/v2/Groups/{groupId}:
    parameters:
      - { name: groupId, in: path, required: true, description: The group., schema: { type: string } }
    get:
      operationId: ScimGroups.Get
      summary: Gets a group.
      x-effect: read
      x-scope: enterprise.scim.usersAndGroups:manage
      x-decode: PartialResults.Identified(reply, GetReply)
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ScimGroup' } } } }
    patch:
      operationId: ScimGroups.Patch
      summary: Changes parts of a group.
      x-effect: write
      x-scope: enterprise.scim.usersAndGroups:manage
      x-decode: PartialResults.Checked(reply, PatchReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ScimPatchRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ScimGroup' } } } }
    put:
      operationId: ScimGroups.Replace
      summary: Replaces a group.
      x-effect: repeatable-write
      x-scope: enterprise.scim.usersAndGroups:manage
      x-decode: PartialResults.Identified(reply, ReplaceReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ScimGroupRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ScimGroup' } } } }
    delete:
      operationId: ScimGroups.Delete
      summary: Deletes a group.
      x-effect: write
      x-scope: enterprise.scim.usersAndGroups:manage
      responses:
        '200': { description: Done. }
components:
  schemas:
    ScimPatchKind:
      type: string
      description: What a patch does at its path.
      enum: [add, replace, remove]
    ScimUserParts:
      type: object
      description: What requests and replies say of a user.
      x-skip: true
      properties:
        externalId: { type: string, description: The identity provider's own id for the user. }
        active: { type: boolean, description: Whether the user may sign in. }
        displayName: { type: string, description: The name that people see. }
        nickName: { type: string, description: What the user is casually called. }
        name: { $ref: '#/components/schemas/ScimName' }
        title: { type: string, description: The user's job title. }
        userType: { type: string, description: 'How the user relates to the organization, such as `Employee`.' }
        locale: { type: string, description: 'The region whose formats the user reads, such as `en-US`.' }
        preferredLanguage: { type: string, description: The language that the user prefers. }
        timezone: { type: string, description: "The user's time zone, such as `Europe/Paris`." }
        profileUrl: { type: string, description: The web address of the user's profile. }
        emails: { type: array, items: { $ref: '#/components/schemas/ScimValue' }, description: The user's e-mail addresses. }
        phoneNumbers: { type: array, items: { $ref: '#/components/schemas/ScimValue' }, description: The user's telephone numbers. }
        ims: { type: array, items: { $ref: '#/components/schemas/ScimValue' }, description: The user's instant messaging addresses. }
        photos: { type: array, items: { $ref: '#/components/schemas/ScimValue' }, description: The web addresses of the user's portraits. }
        groups: { type: array, items: { $ref: '#/components/schemas/ScimValue' }, description: The groups that the user is in. }
        addresses: { type: array, items: { $ref: '#/components/schemas/ScimAddress' }, description: The user's postal addresses. }
        entitlements: { type: array, items: { type: object }, description: 'What the user is entitled to, as raw JSON.' }
        roles: { type: array, items: { type: object }, description: "The user's roles, as raw JSON." }
        'urn:ietf:params:scim:schemas:extension:enterprise:2.0:User':
          allOf: [{ $ref: '#/components/schemas/ScimEnterpriseUser' }]
          x-name: Enterprise
          description: The user's place in the organization.
    ScimUser:
      type: object
      description: A user.
      allOf: [{ $ref: '#/components/schemas/ScimUserParts' }]
      properties:
        id: { type: string, x-present: true, description: "The user's id, which begins `usr`." }
        schemas: { type: array, items: { type: string }, description: The SCIM schemas that the resource follows. }
        userName: { type: string, description: The e-mail address that the user signs in with. }
        meta: { type: object, description: "SCIM's data about the resource, such as when it was created, as raw JSON." }
    ScimUserRequest:
      type: object
      description: A user to create or replace.
      allOf: [{ $ref: '#/components/schemas/ScimUserParts' }]
      required: [schemas, userName]
      properties:
        schemas: { type: array, items: { type: string }, description: At least `urn:ietf:params:scim:schemas:core:2.0:User`. }
        userName: { type: string, description: The e-mail address. }
        id: { type: string, description: "The user's id, which begins `usr`." }
        password: { type: string, x-secret: true, description: A password for the user. }
    ScimName:
      type: object
      description: The parts of a user's name.
      properties:
        formatted: { type: string, description: 'All of it as one text, for display.' }
        givenName: { type: string, description: The first name. }
        middleName: { type: string, description: Any names between the first and the last. }
        familyName: { type: string, description: The last name. }
        honorificPrefix: { type: string, description: 'What precedes the name, such as `Dr.`' }
        honorificSuffix: { type: string, description: 'What follows the name, such as `Jr.`' }
    ScimValue:
      type: object
      description: One of several values, such as an address or a member.
      properties:
        value: { type: string, description: "The entry itself, such as an address or a member's id." }
        type: { type: string, description: 'What it is used for, such as `work`.' }
        display: { type: string, description: The entry as people see it. }
        primary: { type: boolean, description: Whether it is the preferred one of its list. }
    ScimAddress:
      type: object
      description: A postal address.
      properties:
        type: { type: string, description: 'What it is used for, such as `work`.' }
        primary: { type: boolean, description: Whether it is the preferred one of its list. }
        formatted: { type: string, description: 'All of it as one text, for display.' }
        streetAddress: { type: string, description: The street and number. }
        locality: { type: string, description: The city or town. }
        region: { type: string, description: The state or province. }
        postalCode: { type: string, description: 'The ZIP code, or its like abroad.' }
        country: { type: string, description: 'The country, as two letters of ISO 3166.' }
    ScimEnterpriseUser:
      type: object
      description: A user's place in the company.
      properties:
        employeeNumber: { type: string, description: The organization's number for the person. }
        costCenter: { type: string, description: The cost center that the person is booked to. }
        organization: { type: string, description: The organization that the person works for. }
        division: { type: string, description: The division that the person works in. }
        department: { type: string, description: The department that the person works in. }
        manager: { $ref: '#/components/schemas/ScimManager' }
    ScimManager:
      type: object
      description: A user's manager.
      properties:
        value: { type: string, description: Their id. }
        displayName: { type: string, description: The name that people see. }
    ScimGroup:
      type: object
      description: A group.
      properties:
        id: { type: string, x-present: true, description: The group's id. }
        schemas: { type: array, items: { type: string }, description: The SCIM schemas that the resource follows. }
        displayName: { type: string, description: The name that people see. }
        members: { type: array, items: { $ref: '#/components/schemas/ScimValue' }, description: The users in the group. }
        meta: { type: object, description: "SCIM's data about the resource, such as when it was created, as raw JSON." }
    ScimGroupRequest:
      type: object
      description: A group to create or replace.
      required: [schemas, displayName]
      properties:
        schemas: { type: array, items: { type: string }, description: At least `urn:ietf:params:scim:schemas:core:2.0:Group`. }
        displayName: { type: string, description: The name that people see. }
        members: { type: array, items: { $ref: '#/components/schemas/ScimValue' }, description: Only for replacing. }
    ScimPatchRequest:
      type: object
      description: Changes to a user or group.
      required: [schemas, Operations]
      properties:
        schemas: { type: array, items: { type: string }, description: At least `urn:ietf:params:scim:api:messages:2.0:PatchOp`. }
        Operations:
          type: array
          items: { $ref: '#/components/schemas/ScimPatchOperation' }
          description: The changes, in the order in which they apply.
    ScimPatchOperation:
      type: object
      description: One change.
      required: [op, path]
      properties:
        op: { $ref: '#/components/schemas/ScimPatchKind' }
        path: { type: string, description: 'The attribute to change. Without one, the value names the attributes.' }
        value: { type: object, description: 'What to add, or to replace with.' }
