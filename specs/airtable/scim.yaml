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
        externalId: { type: string }
        active: { type: boolean }
        displayName: { type: string }
        nickName: { type: string }
        name: { $ref: '#/components/schemas/ScimName' }
        title: { type: string }
        userType: { type: string }
        locale: { type: string }
        preferredLanguage: { type: string }
        timezone: { type: string }
        profileUrl: { type: string }
        emails: { type: array, items: { $ref: '#/components/schemas/ScimValue' } }
        phoneNumbers: { type: array, items: { $ref: '#/components/schemas/ScimValue' } }
        ims: { type: array, items: { $ref: '#/components/schemas/ScimValue' } }
        photos: { type: array, items: { $ref: '#/components/schemas/ScimValue' } }
        groups: { type: array, items: { $ref: '#/components/schemas/ScimValue' } }
        addresses: { type: array, items: { $ref: '#/components/schemas/ScimAddress' } }
        entitlements: { type: array, items: { type: object } }
        roles: { type: array, items: { type: object } }
        'urn:ietf:params:scim:schemas:extension:enterprise:2.0:User': { allOf: [{ $ref: '#/components/schemas/ScimEnterpriseUser' }], x-name: Enterprise }
    ScimUser:
      type: object
      description: A user.
      allOf: [{ $ref: '#/components/schemas/ScimUserParts' }]
      properties:
        id: { type: string, x-present: true }
        schemas: { type: array, items: { type: string } }
        userName: { type: string }
        meta: { type: object }
    ScimUserRequest:
      type: object
      description: A user to create or replace.
      allOf: [{ $ref: '#/components/schemas/ScimUserParts' }]
      required: [schemas, userName]
      properties:
        schemas: { type: array, items: { type: string }, description: At least `urn:ietf:params:scim:schemas:core:2.0:User`. }
        userName: { type: string, description: The e-mail address. }
        id: { type: string }
        password: { type: string, x-secret: true }
    ScimName:
      type: object
      description: The parts of a user's name.
      properties:
        formatted: { type: string }
        givenName: { type: string }
        middleName: { type: string }
        familyName: { type: string }
        honorificPrefix: { type: string }
        honorificSuffix: { type: string }
    ScimValue:
      type: object
      description: One of several values, such as an address or a member.
      properties:
        value: { type: string }
        type: { type: string }
        display: { type: string }
        primary: { type: boolean }
    ScimAddress:
      type: object
      description: A postal address.
      properties:
        type: { type: string }
        primary: { type: boolean }
        formatted: { type: string }
        streetAddress: { type: string }
        locality: { type: string }
        region: { type: string }
        postalCode: { type: string }
        country: { type: string }
    ScimEnterpriseUser:
      type: object
      description: A user's place in the company.
      properties:
        employeeNumber: { type: string }
        costCenter: { type: string }
        organization: { type: string }
        division: { type: string }
        department: { type: string }
        manager: { $ref: '#/components/schemas/ScimManager' }
    ScimManager:
      type: object
      description: A user's manager.
      properties:
        value: { type: string, description: Their id. }
        displayName: { type: string }
    ScimGroup:
      type: object
      description: A group.
      properties:
        id: { type: string, x-present: true }
        schemas: { type: array, items: { type: string } }
        displayName: { type: string }
        members: { type: array, items: { $ref: '#/components/schemas/ScimValue' } }
        meta: { type: object }
    ScimGroupRequest:
      type: object
      description: A group to create or replace.
      required: [schemas, displayName]
      properties:
        schemas: { type: array, items: { type: string }, description: At least `urn:ietf:params:scim:schemas:core:2.0:Group`. }
        displayName: { type: string }
        members: { type: array, items: { $ref: '#/components/schemas/ScimValue' }, description: Only for replacing. }
    ScimPatchRequest:
      type: object
      description: Changes to a user or group.
      required: [schemas, Operations]
      properties:
        schemas: { type: array, items: { type: string }, description: At least `urn:ietf:params:scim:api:messages:2.0:PatchOp`. }
        Operations: { type: array, items: { $ref: '#/components/schemas/ScimPatchOperation' } }
    ScimPatchOperation:
      type: object
      description: One change.
      required: [op, path]
      properties:
        op: { $ref: '#/components/schemas/ScimPatchKind' }
        path: { type: string }
        value: { type: object }
