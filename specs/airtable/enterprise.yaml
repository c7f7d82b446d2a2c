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
        - { name: id, in: query, x-name: Ids, schema: { type: array, items: { type: string } } }
        - { name: email, in: query, x-name: Emails, schema: { type: array, items: { type: string } } }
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
        id: { type: string, x-present: true }
        email: { type: string, description: Only with the `user.email:read` scope. }
        scopes: { nullable: true, type: array, items: { type: string }, description: Only for an OAuth token. }
    Collaboration:
      type: object
      description: Access to one base, interface or workspace.
      properties:
        baseId: { type: string }
        interfaceId: { type: string }
        workspaceId: { type: string }
        permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        grantedByUserId: { type: string }
        createdTime: { type: string, format: date-time }
    Collaborations:
      type: object
      description: All that a user or group may open.
      properties:
        baseCollaborations: { type: array, items: { $ref: '#/components/schemas/Collaboration' } }
        interfaceCollaborations: { type: array, items: { $ref: '#/components/schemas/Collaboration' } }
        workspaceCollaborations: { type: array, items: { $ref: '#/components/schemas/Collaboration' } }
    UserGroup:
      type: object
      description: A group of users.
      properties:
        id: { type: string, x-present: true }
        name: { type: string }
        enterpriseAccountId: { type: string }
        mappedUserLicenseType: { type: string }
        createdTime: { type: string, format: date-time }
        updatedTime: { type: string, format: date-time }
        members: { type: array, items: { $ref: '#/components/schemas/GroupMember' } }
        collaborations: { $ref: '#/components/schemas/Collaborations' }
    GroupMember:
      type: object
      description: A user in a group.
      properties:
        userId: { type: string, x-present: true }
        email: { type: string }
        firstName: { type: string }
        lastName: { type: string }
        role: { type: string }
        createdTime: { type: string, format: date-time }
    EnterpriseAccount:
      type: object
      description: An enterprise account.
      properties:
        id: { type: string, x-present: true }
        createdTime: { type: string, format: date-time }
        rootEnterpriseAccountId: { type: string }
        descendantEnterpriseAccountIds: { type: array, items: { type: string } }
        emailDomains: { type: array, items: { $ref: '#/components/schemas/EnterpriseDomain' } }
        groupIds: { type: array, items: { type: string } }
        userIds: { type: array, items: { type: string } }
        workspaceIds: { type: array, items: { type: string } }
    EnterpriseDomain:
      type: object
      description: An e-mail domain of an enterprise.
      properties:
        emailDomain: { type: string }
        isSsoRequired: { type: boolean }
    GroupMoveRequest:
      type: object
      description: Which groups go where.
      required: [groupIds, targetEnterpriseAccountId]
      properties:
        groupIds: { type: array, items: { type: string } }
        targetEnterpriseAccountId: { type: string }
    WorkspaceMoveRequest:
      type: object
      description: Which workspaces go where.
      required: [workspaceIds, targetEnterpriseAccountId]
      properties:
        workspaceIds: { type: array, items: { type: string } }
        targetEnterpriseAccountId: { type: string }
        replacementOwnerId: { type: string, description: Who owns a workspace that would be left with no owner. }
    AiAllowlistRequest:
      type: object
      description: Where AI is allowed.
      required: [workspaces]
      properties:
        workspaces: { type: array, items: { $ref: '#/components/schemas/AiAllowance' }, minItems: 1, maxItems: 10 }
        includeDescendantWorkspaces: { type: boolean }
    AiAllowance:
      type: object
      description: Whether one workspace may use AI.
      required: [workspaceId, isAllowed]
      properties:
        workspaceId: { type: string }
        isAllowed: { type: boolean }
    EnterprisePackage:
      type: object
      description: A managed app or component.
      properties:
        id: { type: string, x-present: true }
        name: { type: string }
        type: { type: string }
        tagline: { type: string }
        description: { type: string }
        enterpriseAccountId: { type: string }
        sourceApplicationId: { type: string }
        latestReleaseId: { type: string }
        installCount: { type: integer }
        createdByUserId: { type: string }
        createdTime: { type: string, format: date-time }
        lastUpdatedByUserId: { type: string }
        lastUpdatedTime: { type: string, format: date-time }
    PackageInstallRequest:
      type: object
      description: The base to make from a package.
      required: [name, workspaceId, packageReleaseId]
      properties:
        name: { type: string }
        workspaceId: { type: string }
        packageReleaseId: { type: string }
        description: { type: string }
    TokenList:
      type: object
      description: 'The personal tokens of an enterprise. The list''s name is not confirmed: if it is null, see `AdditionalProperties`.'
      properties:
        personalAccessTokens: { nullable: true, type: array, items: { $ref: '#/components/schemas/PersonalAccessToken' } }
    PersonalAccessToken:
      type: object
      description: A personal token, without its secret.
      properties:
        id: { type: string, x-present: true }
        name: { type: string }
        state: { type: string }
        scopes: { type: array, items: { type: string } }
        resourceAccess: { type: object, description: What it may open. }
        userId: { type: string }
        createdByUserId: { type: string }
        createdTime: { type: string, format: date-time }
    EnterpriseUser:
      type: object
      description: A user, as an administrator sees them.
      properties:
        id: { type: string, x-present: true }
        name: { type: string }
        email: { type: string }
        state: { $ref: '#/components/schemas/UserState' }
        isAdmin: { type: boolean }
        isManaged: { type: boolean }
        isServiceAccount: { type: boolean }
        isSsoRequired: { type: boolean }
        isTwoFactorAuthEnabled: { type: boolean }
        invitedToAirtableByUserId: { type: string }
        createdTime: { type: string, format: date-time }
        lastActivityTime: { type: string, format: date-time }
        groups: { type: array, items: { $ref: 'access.yaml#/components/schemas/IdReference' } }
        collaborations: { $ref: '#/components/schemas/Collaborations' }
    UserReference:
      type: object
      description: A user, by id or by e-mail address.
      properties:
        id: { type: string }
        email: { type: string }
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
        email: { type: string }
        firstName: { type: string }
        lastName: { type: string }
        state: { $ref: '#/components/schemas/UserState' }
    UserChange:
      type: object
      description: Changes to one of several users, found by id or else by e-mail address.
      allOf: [{ $ref: '#/components/schemas/UserUpdateRequest' }]
      properties:
        id: { type: string }
    UserRemoveRequest:
      type: object
      description: How to remove a user.
      properties:
        isDryRun: { type: boolean, description: Only says what would change. }
        removeFromDescendants: { type: boolean }
        replacementOwnerId: { type: string, description: Who takes over the workspaces that only this user owns. }
    UserRemoval:
      type: object
      description: What removing a user changed.
      properties:
        wasUserRemovedAsAdmin: { type: boolean }
        shared: { $ref: '#/components/schemas/AccessChanges' }
        unshared: { $ref: '#/components/schemas/AccessChanges' }
    AccessChanges:
      type: object
      description: Access that was given or taken.
      properties:
        bases: { type: array, items: { $ref: '#/components/schemas/AccessChange' } }
        interfaces: { type: array, items: { $ref: '#/components/schemas/AccessChange' } }
        workspaces: { type: array, items: { $ref: '#/components/schemas/AccessChange' } }
    AccessChange:
      type: object
      description: Access to one thing that was given or taken.
      properties:
        userId: { type: string }
        permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        formerPermissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        baseId: { type: string }
        baseName: { type: string }
        interfaceId: { type: string }
        interfaceName: { type: string }
        workspaceId: { type: string }
        workspaceName: { type: string }
    HyperDbListRequest:
      type: object
      description: Which records and fields to read.
      properties:
        primaryKeys: { type: array, items: { type: string } }
        fields: { type: array, items: { type: string } }
        maxRecords: { type: integer }
        cursor: { type: string, x-skip: true }
    HyperDbRecord:
      type: object
      description: A record to write to a data table.
      required: [primaryKey, fields]
      properties:
        primaryKey: { type: string }
        fields: { type: object, additionalProperties: { type: object } }
