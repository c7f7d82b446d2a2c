openapi: 3.0.3
info: { title: Airtable users and enterprise accounts, version: '0' }
tags:
  - { name: Users, description: 'The token''s own user, and the users of an enterprise account.' }
  - { name: Groups, description: Groups of users. }
  - { name: Enterprises, description: Enterprise accounts. }
  - { name: Packages, description: The managed apps and components of an enterprise. }
  - { name: Tokens, description: The personal tokens of an enterprise's users. A beta. }
  - { name: HyperDb, x-service: HyperDbService, description: An enterprise's large data tables. They take a personal token. }
paths:
  /v0/meta/whoami:
    get:
      operationId: Users.GetCurrent
      summary: Says whose token this is. It needs no scope.
      x-effect: read
      x-decode: PartialResults.Identified(reply, GetCurrentReply)
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CurrentUser' } } } }
  /v0/meta/groups/{groupId}:
    parameters:
      - { name: groupId, in: path, required: true, description: The group., schema: { type: string } }
    get:
      operationId: Groups.Get
      summary: Gets a group with its members.
      x-effect: read
      x-scope: enterprise.groups:read
      x-decode: PartialResults.Identified(reply, GetReply)
      parameters:
        - { name: include, in: query, description: 'More to include, such as `collaborations`.', schema: { type: array, items: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/UserGroup' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    get:
      operationId: Enterprises.Get
      summary: Gets an enterprise account.
      x-effect: read
      x-scope: enterprise.account:read
      x-decode: PartialResults.Identified(reply, GetReply)
      parameters:
        - { name: include, in: query, description: Any of `aggregated` and `descendants`., schema: { type: array, items: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/EnterpriseAccount' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/descendants:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    post:
      operationId: Enterprises.CreateDescendant
      summary: Creates an account below this one.
      x-effect: write
      x-scope: enterprise.account:write
      x-wrap: name
      x-body-name: name
      x-decode: PartialResults.Checked(reply, CreateDescendantReply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { name: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/moveGroups:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    post:
      operationId: Enterprises.MoveGroups
      summary: Moves groups to another account.
      x-effect: write
      x-scope: enterprise.groups:manage
      x-decode: PartialResults.Checked(reply, MoveGroupsReply, options, request.GroupIds)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/GroupMoveRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/moveWorkspaces:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    post:
      operationId: Enterprises.MoveWorkspaces
      summary: Moves workspaces to another account.
      x-effect: write
      x-scope: workspacesAndBases:manage
      x-decode: PartialResults.Checked(reply, MoveWorkspacesReply, options, request.WorkspaceIds)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WorkspaceMoveRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/workspaceAiAllowlist:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    post:
      operationId: Enterprises.UpdateAiAllowlist
      summary: Allows or forbids AI in up to ten workspaces.
      x-effect: repeatable-write
      x-decode: PartialResults.Checked(reply, UpdateAiAllowlistReply, options, [.. request.Workspaces.Select(each => each.WorkspaceId)])
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/AiAllowlistRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/packages:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    get:
      operationId: Packages.List
      summary: Lists an enterprise's packages.
      x-effect: read
      x-scope: enterprise.account:read
      x-paging: { hook: Whole, items: packages }
      parameters:
        - { name: shouldGetAllPackagesInGrid, in: query, description: 'For a root account, includes those of the accounts below it.', schema: { type: boolean } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { packages: { type: array, items: { $ref: '#/components/schemas/EnterprisePackage' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/packages/{packageId}/install:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
      - { name: packageId, in: path, required: true, description: The package., schema: { type: string } }
    post:
      operationId: Packages.Install
      summary: Creates a base from a package.
      x-effect: write
      x-decode: PartialResults.Checked(reply, InstallReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/PackageInstallRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/personalAccessTokens:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    get:
      operationId: Tokens.GetAll
      summary: Lists personal tokens, without their secrets.
      x-effect: read
      parameters:
        - { name: includeResources, in: query, description: Adds what each token may open., schema: { type: boolean } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/TokenList' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/personalAccessTokens/revoke:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    post:
      operationId: Tokens.Revoke
      summary: Revokes up to 100 personal tokens.
      x-effect: write
      x-wrap: tokenIds
      x-body-name: tokenIds
      x-prepare: Limits.CheckCount(tokenIds.Count, 100, "tokens")
      x-decode: PartialResults.Checked(reply, RevokeReply, options, tokenIds)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { tokenIds: { type: array, items: { type: string } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/users:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    get:
      operationId: Users.GetMany
      summary: Finds users by id or e-mail address.
      x-effect: read
      x-scope: enterprise.user:read
      x-decode: PartialResults.Checked(reply, GetManyReply, options)
      parameters:
        - { name: id, in: query, x-name: Ids, schema: { type: array, items: { type: string } }, description: The ids of the users in question. }
        - { name: email, in: query, x-name: Emails, schema: { type: array, items: { type: string } }, description: The e-mail addresses of the users in question. }
        - { name: include, in: query, description: 'More to include, such as `collaborations`.', schema: { type: array, items: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
    patch:
      operationId: Users.UpdateMany
      summary: Changes several users.
      x-effect: write
      x-scope: enterprise.user:write
      x-wrap: users
      x-body-name: users
      x-decode: PartialResults.Checked(reply, UpdateManyReply, options, [.. users.Select(each => each.Id ?? each.Email)])
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { users: { type: array, items: { $ref: '#/components/schemas/UserChange' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
    delete:
      operationId: Users.DeleteMany
      summary: Deletes users by e-mail address.
      x-effect: write
      x-scope: enterprise.user:write
      x-decode: PartialResults.Checked(reply, DeleteManyReply, options, emails)
      parameters:
        - { name: email, in: query, description: Their addresses., x-name: emails, required: true, x-argument: true, schema: { type: array, items: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/users/claim:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    post:
      operationId: Users.SetMembership
      summary: Makes users managed or unmanaged.
      x-effect: write
      x-scope: enterprise.user:write
      x-wrap: users
      x-body-name: users
      x-decode: PartialResults.Checked(reply, SetMembershipReply, options, [.. users.Select(each => each.Id ?? each.Email)])
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { users: { type: array, items: { $ref: '#/components/schemas/UserMembership' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/users/grantAdminAccess:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    post:
      operationId: Users.GrantAdminAccess
      summary: Makes users administrators.
      x-effect: write
      x-scope: enterprise.user:write
      x-wrap: users
      x-body-name: users
      x-decode: PartialResults.Checked(reply, GrantAdminAccessReply, options, [.. users.Select(each => each.Id ?? each.Email)])
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { users: { type: array, items: { $ref: '#/components/schemas/UserReference' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/users/revokeAdminAccess:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
    post:
      operationId: Users.RevokeAdminAccess
      summary: Makes administrators ordinary users.
      x-effect: write
      x-scope: enterprise.user:write
      x-wrap: users
      x-body-name: users
      x-decode: PartialResults.Checked(reply, RevokeAdminAccessReply, options, [.. users.Select(each => each.Id ?? each.Email)])
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { users: { type: array, items: { $ref: '#/components/schemas/UserReference' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/meta/enterpriseAccounts/{enterpriseId}/users/{userId}:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
      - { name: userId, in: path, required: true, description: The user., schema: { type: string } }
    get:
      operationId: Users.Get
      summary: Gets a user.
      x-effect: read
      x-scope: enterprise.user:read
      x-decode: PartialResults.Identified(reply, GetReply)
      parameters:
        - { name: include, in: query, description: 'More to include, such as `collaborations`.', schema: { type: array, items: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/EnterpriseUser' } } } }
    patch:
      operationId: Users.Update
      summary: Changes a managed user.
      x-effect: repeatable-write
      x-scope: enterprise.user:write
      x-decode: PartialResults.Done(reply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/UserUpdateRequest' } } } }
      responses:
        '200': { description: Done. }
    delete:
      operationId: Users.Delete
      summary: Deletes a user.
      x-effect: write
      x-scope: enterprise.user:write
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/enterpriseAccounts/{enterpriseId}/users/{userId}/logout:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
      - { name: userId, in: path, required: true, description: The user., schema: { type: string } }
    post:
      operationId: Users.LogOut
      summary: Ends a user's sessions.
      x-effect: repeatable-write
      x-scope: enterprise.user:write
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/enterpriseAccounts/{enterpriseId}/users/{userId}/remove:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
      - { name: userId, in: path, required: true, description: The user., schema: { type: string } }
    post:
      operationId: Users.Remove
      summary: Ends a user's access to everything in the enterprise.
      x-effect: write
      x-scope: enterprise.user:write
      x-body-optional: true
      x-decode: PartialResults.Checked(reply, RemoveReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/UserRemoveRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/UserRemoval' } } } }
  /v0/{enterpriseId}/{dataTableId}/getRecords:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
      - { name: dataTableId, in: path, required: true, description: The data table., schema: { type: string } }
    post:
      operationId: HyperDb.List
      summary: Lists the records of a data table, each as it comes.
      x-effect: read
      x-scope: hyperDB.records:read
      x-paging: { hook: BodyCursor, items: records, filters: [PrimaryKeys] }
      x-body-optional: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/HyperDbListRequest' } } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { records: { type: array, items: { type: object } }, nextCursor: { type: string } } }
  /v0/{enterpriseId}/{dataTableId}/upsertRecords:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
      - { name: dataTableId, in: path, required: true, description: The data table., schema: { type: string } }
    put:
      operationId: HyperDb.Upsert
      summary: Creates or changes records by their primary key.
      x-effect: repeatable-write
      x-scope: hyperDB.records:write
      x-wrap: records
      x-body-name: records
      x-decode: PartialResults.Checked(reply, UpsertReply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { records: { type: array, items: { $ref: '#/components/schemas/HyperDbRecord' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
  /v0/{enterpriseId}/{dataTableId}/deleteRecords:
    parameters:
      - { name: enterpriseId, in: path, required: true, description: The enterprise., schema: { type: string } }
      - { name: dataTableId, in: path, required: true, description: The data table., schema: { type: string } }
    post:
      operationId: HyperDb.Delete
      summary: Deletes records by their primary key.
      x-effect: write
      x-scope: hyperDB.records:write
      x-wrap: primaryKeysForDelete
      x-body-name: primaryKeys
      x-prepare: Limits.CheckCount(primaryKeys.Count, int.MaxValue, "keys")
      x-decode: PartialResults.Checked(reply, DeleteReply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { primaryKeysForDelete: { type: array, items: { type: string } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'access.yaml#/components/schemas/UntypedReply' } } } }
components:
  schemas:
    UserState:
      type: string
      description: Whether a user can sign in.
      enum: [provisioned, deactivated]
    MembershipState:
      type: string
      description: Whether the enterprise manages a user.
      enum: [managed, unmanaged]
    CurrentUser:
      type: object
      description: The user behind a token.
      properties:
        id: { type: string, x-present: true, description: "The user's id, which begins `usr`." }
        email: { type: string, description: Only with the `user.email:read` scope. }
        scopes: { nullable: true, type: array, items: { type: string }, description: Only for an OAuth token. }
    Collaboration:
      type: object
      description: Access to one base, interface or workspace.
      properties:
        baseId: { type: string, description: The base's id. }
        interfaceId: { type: string, description: The interface's id. }
        workspaceId: { type: string, description: The workspace's id. }
        permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        grantedByUserId: { type: string, description: The id of the user who gave the access. }
        createdTime: { type: string, format: date-time, description: When the access was given. }
    Collaborations:
      type: object
      description: All that a user or group may open.
      properties:
        baseCollaborations: { type: array, items: { $ref: '#/components/schemas/Collaboration' }, description: Its access to bases. }
        interfaceCollaborations:
          type: array
          items: { $ref: '#/components/schemas/Collaboration' }
          description: Its access to interfaces.
        workspaceCollaborations:
          type: array
          items: { $ref: '#/components/schemas/Collaboration' }
          description: Its access to workspaces.
    UserGroup:
      type: object
      description: A group of users.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this user group. }
        name: { type: string, description: The name of the user group. }
        enterpriseAccountId: { type: string, description: The id of the enterprise account that it belongs to. }
        mappedUserLicenseType: { type: string }
        createdTime: { type: string, format: date-time, description: When it was created. }
        updatedTime: { type: string, format: date-time, description: When it last changed. }
        members: { type: array, items: { $ref: '#/components/schemas/GroupMember' }, description: The users in the group. }
        collaborations: { $ref: '#/components/schemas/Collaborations' }
    GroupMember:
      type: object
      description: A user in a group.
      properties:
        userId: { type: string, x-present: true, description: The user's id. }
        email: { type: string, description: The user's e-mail address. }
        firstName: { type: string, description: The given name. }
        lastName: { type: string, description: The family name. }
        role: { type: string, description: The user's role in the group. }
        createdTime: { type: string, format: date-time, description: When the user joined the group. }
    EnterpriseAccount:
      type: object
      description: An enterprise account.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this enterprise account. }
        createdTime: { type: string, format: date-time, description: When it was created. }
        rootEnterpriseAccountId: { type: string, description: The id of the account at the top of its organization. }
        descendantEnterpriseAccountIds: { type: array, items: { type: string }, description: The ids of the accounts below it. }
        emailDomains:
          type: array
          items: { $ref: '#/components/schemas/EnterpriseDomain' }
          description: The e-mail domains that the enterprise has claimed.
        groupIds: { type: array, items: { type: string }, description: The ids of its groups. }
        userIds: { type: array, items: { type: string }, description: The ids of its users. }
        workspaceIds: { type: array, items: { type: string }, description: The ids of its workspaces. }
    EnterpriseDomain:
      type: object
      description: An e-mail domain of an enterprise.
      properties:
        emailDomain: { type: string, description: The part of an address after the `@`. }
        isSsoRequired: { type: boolean, description: Whether signing in must go through single sign-on. }
    GroupMoveRequest:
      type: object
      description: Which groups go where.
      required: [groupIds, targetEnterpriseAccountId]
      properties:
        groupIds: { type: array, items: { type: string }, description: The ids of the groups to move. }
        targetEnterpriseAccountId: { type: string, description: The id of the account to move them to. }
    WorkspaceMoveRequest:
      type: object
      description: Which workspaces go where.
      required: [workspaceIds, targetEnterpriseAccountId]
      properties:
        workspaceIds: { type: array, items: { type: string }, description: The ids of the workspaces to move. }
        targetEnterpriseAccountId: { type: string, description: The id of the account to move them to. }
        replacementOwnerId: { type: string, description: Who owns a workspace that would be left with no owner. }
    AiAllowlistRequest:
      type: object
      description: Where AI is allowed.
      required: [workspaces]
      properties:
        workspaces:
          type: array
          items: { $ref: '#/components/schemas/AiAllowance' }
          minItems: 1
          maxItems: 10
          description: The workspaces to allow or forbid AI in, up to 10.
        includeDescendantWorkspaces: { type: boolean, description: Whether workspaces of the accounts below this one may be named too. }
    AiAllowance:
      type: object
      description: Whether one workspace may use AI.
      required: [workspaceId, isAllowed]
      properties:
        workspaceId: { type: string, description: The workspace's id. }
        isAllowed: { type: boolean, description: Whether AI may be used in the workspace. }
    EnterprisePackage:
      type: object
      description: A managed app or component.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this enterprise package. }
        name: { type: string, description: The name of the enterprise package. }
        type: { type: string, description: What kind of package it is. }
        tagline: { type: string, description: The package in one line. }
        description: { type: string, description: 'What it is for, in free text.' }
        enterpriseAccountId: { type: string, description: The id of the enterprise account that it belongs to. }
        sourceApplicationId: { type: string, description: The id of the base that the package was made from. }
        latestReleaseId: { type: string, description: 'The id of its newest release, by which it is installed.' }
        installCount: { type: integer, description: How often it has been installed. }
        createdByUserId: { type: string, description: The id of the user who created it. }
        createdTime: { type: string, format: date-time, description: When it was created. }
        lastUpdatedByUserId: { type: string, description: The id of the user who last changed it. }
        lastUpdatedTime: { type: string, format: date-time, description: When it last changed. }
    PackageInstallRequest:
      type: object
      description: The base to make from a package.
      required: [name, workspaceId, packageReleaseId]
      properties:
        name: { type: string, description: The name of the new base. }
        workspaceId: { type: string, description: The id of the workspace that gets the new base. }
        packageReleaseId: { type: string, description: The id of the package's release. }
        description: { type: string, description: 'What it is for, in free text.' }
    TokenList:
      type: object
      description: 'The personal tokens of an enterprise. The list''s name is not confirmed: if it is null, see `AdditionalProperties`.'
      properties:
        personalAccessTokens:
          nullable: true
          type: array
          items: { $ref: '#/components/schemas/PersonalAccessToken' }
          description: The tokens of the enterprise's users, without their secrets.
    PersonalAccessToken:
      type: object
      description: A personal token, without its secret.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this personal access token. }
        name: { type: string, description: The name of the personal access token. }
        state: { type: string, description: "How the token stands, in Airtable's own word." }
        scopes: { type: array, items: { type: string }, description: What the token may do. }
        resourceAccess: { type: object, description: What it may open. }
        userId: { type: string, description: The id of the user that the token acts as. }
        createdByUserId: { type: string, description: The id of the user who created it. }
        createdTime: { type: string, format: date-time, description: When it was created. }
    EnterpriseUser:
      type: object
      description: A user, as an administrator sees them.
      properties:
        id: { type: string, x-present: true, description: "The user's id, which begins `usr`." }
        name: { type: string, description: The person's name. }
        email: { type: string, description: The user's e-mail address. }
        state: { $ref: '#/components/schemas/UserState' }
        isAdmin: { type: boolean, description: Whether the user administers the enterprise. }
        isManaged: { type: boolean, description: Whether the enterprise has claimed the user's account. }
        isServiceAccount: { type: boolean, description: Whether the account is for a program and not a person. }
        isSsoRequired: { type: boolean, description: Whether signing in must go through single sign-on. }
        isTwoFactorAuthEnabled: { type: boolean, description: Whether the user signs in with a second factor. }
        invitedToAirtableByUserId: { type: string, description: The id of the user who invited this one. }
        createdTime: { type: string, format: date-time, description: When it was created. }
        lastActivityTime: { type: string, format: date-time, description: When the user was last active. }
        groups:
          type: array
          items: { $ref: 'access.yaml#/components/schemas/IdReference' }
          description: The groups that the user is in.
        collaborations: { $ref: '#/components/schemas/Collaborations' }
    UserReference:
      type: object
      description: A user, by id or by e-mail address.
      properties:
        id: { type: string, description: "The user's id, which begins `usr`." }
        email: { type: string, description: The user's e-mail address. }
    UserMembership:
      type: object
      description: Whether a user is to be managed.
      allOf: [{ $ref: '#/components/schemas/UserReference' }]
      required: [state]
      properties:
        state: { $ref: '#/components/schemas/MembershipState' }
    UserUpdateRequest:
      type: object
      description: Changes to a user.
      properties:
        email: { type: string, description: The user's e-mail address. }
        firstName: { type: string, description: The given name. }
        lastName: { type: string, description: The family name. }
        state: { $ref: '#/components/schemas/UserState' }
    UserChange:
      type: object
      description: Changes to one of several users, found by id or else by e-mail address.
      allOf: [{ $ref: '#/components/schemas/UserUpdateRequest' }]
      properties:
        id: { type: string, description: "The user's id, which begins `usr`." }
    UserRemoveRequest:
      type: object
      description: How to remove a user.
      properties:
        isDryRun: { type: boolean, description: Only says what would change. }
        removeFromDescendants: { type: boolean, description: Whether to remove the user from the accounts below this one too. }
        replacementOwnerId: { type: string, description: Who takes over the workspaces that only this user owns. }
    UserRemoval:
      type: object
      description: What removing a user changed.
      properties:
        wasUserRemovedAsAdmin: { type: boolean, description: Whether the user lost the role of administrator. }
        shared: { $ref: '#/components/schemas/AccessChanges' }
        unshared: { $ref: '#/components/schemas/AccessChanges' }
    AccessChanges:
      type: object
      description: Access that was given or taken.
      properties:
        bases: { type: array, items: { $ref: '#/components/schemas/AccessChange' }, description: The bases whose access changes. }
        interfaces: { type: array, items: { $ref: '#/components/schemas/AccessChange' }, description: The interfaces whose access changes. }
        workspaces: { type: array, items: { $ref: '#/components/schemas/AccessChange' }, description: The workspaces whose access changes. }
    AccessChange:
      type: object
      description: Access to one thing that was given or taken.
      properties:
        userId: { type: string, description: The user's id. }
        permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        formerPermissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        baseId: { type: string, description: The base's id. }
        baseName: { type: string, description: The base's name. }
        interfaceId: { type: string, description: The interface's id. }
        interfaceName: { type: string, description: The interface's name. }
        workspaceId: { type: string, description: The workspace's id. }
        workspaceName: { type: string, description: The workspace's name. }
    HyperDbListRequest:
      type: object
      description: Which records and fields to read.
      properties:
        primaryKeys: { type: array, items: { type: string }, description: The keys of the records to read. }
        fields: { type: array, items: { type: string }, description: The fields to return. }
        maxRecords: { type: integer, description: The most records to return. }
        cursor: { type: string, x-skip: true }
    HyperDbRecord:
      type: object
      description: A record to write to a data table.
      required: [primaryKey, fields]
      properties:
        primaryKey: { type: string, description: The key that identifies the record. }
        fields: { type: object, additionalProperties: { type: object }, description: "The record's cells, as raw JSON." }
