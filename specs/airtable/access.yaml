openapi: 3.0.3
info: { title: 'Airtable collaborators, shares and workspaces', version: '0' }
tags:
  - { name: Interfaces, description: 'The interfaces of a base, and who may open them.' }
  - { name: Shares, description: The shared links of a base. }
  - { name: Extensions, description: The extensions installed in a base. }
  - { name: Workspaces, description: 'Workspaces, and who may open them.' }
paths:
  /v0/meta/bases/{baseId}/collaborators:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
    post:
      operationId: Bases.AddCollaborator
      summary: Gives a user or group access to a base.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-wrap: collaborators
      x-body-name: collaborators
      x-decode: PartialResults.Done(reply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { collaborators: { type: array, items: { $ref: '#/components/schemas/CollaboratorGrant' } } } }
      responses:
        '200': { description: Done. }
  /v0/meta/bases/{baseId}/collaborators/{userOrGroupId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: userOrGroupId, in: path, required: true, description: The user or group., schema: { type: string } }
    patch:
      operationId: Bases.UpdateCollaborator
      summary: Changes what a user or group may do in a base.
      x-effect: repeatable-write
      x-scope: workspacesAndBases:write
      x-wrap: permissionLevel
      x-body-name: permissionLevel
      x-decode: PartialResults.Done(reply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' } } }
      responses:
        '200': { description: Done. }
    delete:
      operationId: Bases.RemoveCollaborator
      summary: Ends the access of a user or group to a base.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/bases/{baseId}/invites/{inviteId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: inviteId, in: path, required: true, description: The invite., schema: { type: string } }
    delete:
      operationId: Bases.DeleteInvite
      summary: Withdraws an invitation to a base.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/bases/{baseId}/interfaces/{interfaceId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: interfaceId, in: path, required: true, description: The interface., schema: { type: string } }
    get:
      operationId: Interfaces.Get
      summary: Gets an interface.
      x-effect: read
      x-scope: workspacesAndBases:read
      x-decode: PartialResults.Checked(reply, GetReply, options)
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/UntypedReply' } } } }
  /v0/meta/bases/{baseId}/interfaces/{interfaceId}/collaborators:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: interfaceId, in: path, required: true, description: The interface., schema: { type: string } }
    post:
      operationId: Interfaces.AddCollaborator
      summary: Gives a user or group access to an interface.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-wrap: collaborators
      x-body-name: collaborators
      x-decode: PartialResults.Done(reply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { collaborators: { type: array, items: { $ref: '#/components/schemas/CollaboratorGrant' } } } }
      responses:
        '200': { description: Done. }
  /v0/meta/bases/{baseId}/interfaces/{interfaceId}/collaborators/{userOrGroupId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: interfaceId, in: path, required: true, description: The interface., schema: { type: string } }
      - { name: userOrGroupId, in: path, required: true, description: The user or group., schema: { type: string } }
    patch:
      operationId: Interfaces.UpdateCollaborator
      summary: Changes what a user or group may do in an interface.
      x-effect: repeatable-write
      x-scope: workspacesAndBases:write
      x-wrap: permissionLevel
      x-body-name: permissionLevel
      x-decode: PartialResults.Done(reply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' } } }
      responses:
        '200': { description: Done. }
    delete:
      operationId: Interfaces.RemoveCollaborator
      summary: Ends the access of a user or group to an interface.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/bases/{baseId}/interfaces/{interfaceId}/invites/{inviteId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: interfaceId, in: path, required: true, description: The interface., schema: { type: string } }
      - { name: inviteId, in: path, required: true, description: The invite., schema: { type: string } }
    delete:
      operationId: Interfaces.DeleteInvite
      summary: Withdraws an invitation to an interface.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/bases/{baseId}/shares:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
    get:
      operationId: Shares.List
      summary: Lists a base's shared links.
      x-effect: read
      x-scope: workspacesAndBases.shares:manage
      x-paging: { hook: Whole, items: shares }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { shares: { type: array, items: { $ref: '#/components/schemas/BaseShare' } } } }
  /v0/meta/bases/{baseId}/shares/{shareId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: shareId, in: path, required: true, description: The share., schema: { type: string } }
    patch:
      operationId: Shares.Update
      summary: Turns a shared link on or off.
      x-effect: repeatable-write
      x-scope: workspacesAndBases.shares:manage
      x-wrap: state
      x-body-name: state
      x-decode: PartialResults.Done(reply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { state: { $ref: '#/components/schemas/EnabledState' } } }
      responses:
        '200': { description: Done. }
    delete:
      operationId: Shares.Delete
      summary: Deletes a shared link.
      x-effect: write
      x-scope: workspacesAndBases.shares:manage
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/bases/{baseId}/blockInstallations:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
    get:
      operationId: Extensions.GetAll
      summary: Lists a base's extensions, in a shape that is not confirmed.
      x-effect: read
      x-scope: workspacesAndBases:read
      responses:
        '200': { description: The result., content: { application/json: { schema: { type: object } } } }
  /v0/meta/bases/{baseId}/blockInstallations/{installationId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: installationId, in: path, required: true, description: The installation., schema: { type: string } }
    patch:
      operationId: Extensions.Update
      summary: Turns an extension on or off.
      x-effect: repeatable-write
      x-scope: workspacesAndBases:write
      x-wrap: state
      x-body-name: state
      x-decode: PartialResults.Done(reply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { state: { $ref: '#/components/schemas/EnabledState' } } }
      responses:
        '200': { description: Done. }
    delete:
      operationId: Extensions.Delete
      summary: Removes an extension from a base.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/workspaces:
    post:
      operationId: Workspaces.Create
      summary: Creates a workspace in an enterprise account.
      x-effect: write
      x-decode: PartialResults.Checked(reply, CreateReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WorkspaceCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/UntypedReply' } } } }
  /v0/meta/workspaces/{workspaceId}:
    parameters:
      - { name: workspaceId, in: path, required: true, description: The workspace., schema: { type: string } }
    get:
      operationId: Workspaces.Get
      summary: Gets a workspace, with its collaborators if asked.
      x-effect: read
      x-scope: workspacesAndBases:read
      x-decode: PartialResults.Identified(reply, GetReply)
      parameters:
        - { name: include, in: query, description: Any of `collaborators` and `inviteLinks`., schema: { type: array, items: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/WorkspaceDetails' } } } }
    delete:
      operationId: Workspaces.Delete
      summary: Deletes a workspace.
      x-effect: write
      x-scope: workspacesAndBases:manage
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/workspaces/{workspaceId}/collaborators:
    parameters:
      - { name: workspaceId, in: path, required: true, description: The workspace., schema: { type: string } }
    post:
      operationId: Workspaces.AddCollaborator
      summary: Gives a user or group access to a workspace.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-wrap: collaborators
      x-body-name: collaborators
      x-decode: PartialResults.Done(reply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { collaborators: { type: array, items: { $ref: '#/components/schemas/CollaboratorGrant' } } } }
      responses:
        '200': { description: Done. }
  /v0/meta/workspaces/{workspaceId}/collaborators/{userOrGroupId}:
    parameters:
      - { name: workspaceId, in: path, required: true, description: The workspace., schema: { type: string } }
      - { name: userOrGroupId, in: path, required: true, description: The user or group., schema: { type: string } }
    patch:
      operationId: Workspaces.UpdateCollaborator
      summary: Changes what a user or group may do in a workspace.
      x-effect: repeatable-write
      x-scope: workspacesAndBases:write
      x-wrap: permissionLevel
      x-body-name: permissionLevel
      x-decode: PartialResults.Done(reply, options)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' } } }
      responses:
        '200': { description: Done. }
    delete:
      operationId: Workspaces.RemoveCollaborator
      summary: Ends the access of a user or group to a workspace.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/workspaces/{workspaceId}/invites/{inviteId}:
    parameters:
      - { name: workspaceId, in: path, required: true, description: The workspace., schema: { type: string } }
      - { name: inviteId, in: path, required: true, description: The invite., schema: { type: string } }
    delete:
      operationId: Workspaces.DeleteInvite
      summary: Withdraws an invitation to a workspace.
      x-effect: write
      x-scope: workspacesAndBases:write
      x-decode: PartialResults.Done(reply, options)
      responses:
        '200': { description: Done. }
  /v0/meta/workspaces/{workspaceId}/moveBase:
    parameters:
      - { name: workspaceId, in: path, required: true, description: The workspace., schema: { type: string } }
    post:
      operationId: Workspaces.MoveBase
      summary: Moves a base from this workspace to another.
      x-effect: write
      x-scope: workspacesAndBases:manage
      x-decode: PartialResults.Done(reply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BaseMoveRequest' } } } }
      responses:
        '200': { description: Done. }
  /v0/meta/workspaces/{workspaceId}/updateRestrictions:
    parameters:
      - { name: workspaceId, in: path, required: true, description: The workspace., schema: { type: string } }
    post:
      operationId: Workspaces.UpdateRestrictions
      summary: Sets who may invite and share.
      x-effect: repeatable-write
      x-scope: workspacesAndBases:manage
      x-decode: PartialResults.Done(reply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/WorkspaceRestrictions' } } } }
      responses:
        '200': { description: Done. }
components:
  schemas:
    EnabledState:
      type: string
      description: Whether something is turned on.
      enum: [enabled, disabled]
    CreationRestriction:
      type: string
      description: Who may do a thing in a workspace.
      enum: [unrestricted, onlyOwners]
    UntypedReply:
      type: object
      description: A reply whose shape is not confirmed. Its members are in `AdditionalProperties`.
      properties:
        errors: { type: array, items: { $ref: '#/components/schemas/ItemError' }, description: 'The items that failed. Unless partial results are allowed, any of these throws.' }
    ItemError:
      type: object
      description: Why one item of a request failed.
      properties:
        type: { type: string }
        message: { type: string }
        id: { type: string }
        email: { type: string }
        tokenId: { type: string }
        workspaceId: { type: string }
    IdReference:
      type: object
      description: Something named by its id.
      properties:
        id: { type: string }
    CollaboratorGrant:
      type: object
      description: Access for one user or one group.
      x-one-of: [[user, group]]
      required: [permissionLevel]
      properties:
        user: { $ref: '#/components/schemas/IdReference' }
        group: { $ref: '#/components/schemas/IdReference' }
        permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
    CollaboratorAccess:
      type: object
      description: The access that a user or group has.
      properties:
        userId: { type: string }
        email: { type: string }
        groupId: { type: string }
        name: { type: string }
        baseId: { type: string }
        permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        createdTime: { type: string, format: date-time }
        grantedByUserId: { type: string }
    CollaboratorLists:
      type: object
      description: Collaborators, by where their access comes from.
      properties:
        baseCollaborators: { type: array, items: { $ref: '#/components/schemas/CollaboratorAccess' } }
        workspaceCollaborators: { type: array, items: { $ref: '#/components/schemas/CollaboratorAccess' } }
    InviteLink:
      type: object
      description: An open invitation.
      properties:
        id: { type: string, x-present: true }
        type: { type: string }
        baseId: { type: string }
        invitedEmail: { type: string }
        permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        referredByUserId: { type: string }
        restrictedToEmailDomains: { type: array, items: { type: string } }
        createdTime: { type: string, format: date-time }
    InviteLinkLists:
      type: object
      description: Invitations, by what they open.
      properties:
        baseInviteLinks: { type: array, items: { $ref: '#/components/schemas/InviteLink' } }
        workspaceInviteLinks: { type: array, items: { $ref: '#/components/schemas/InviteLink' } }
    InterfaceDetails:
      type: object
      description: An interface, and who may open it.
      properties:
        id: { type: string, x-present: true }
        name: { type: string }
        createdTime: { type: string, format: date-time }
        firstPublishTime: { type: string, format: date-time }
        individualCollaborators: { type: array, items: { $ref: '#/components/schemas/CollaboratorAccess' } }
        groupCollaborators: { type: array, items: { $ref: '#/components/schemas/CollaboratorAccess' } }
        inviteLinks: { type: array, items: { $ref: '#/components/schemas/InviteLink' } }
    BaseShare:
      type: object
      description: A shared link.
      properties:
        shareId: { type: string, x-secret: true, description: Whoever has it can open the link. }
        shareTokenPrefix: { type: string }
        type: { type: string }
        state: { $ref: '#/components/schemas/EnabledState' }
        viewId: { type: string }
        blockInstallationId: { type: string }
        createdByUserId: { type: string }
        createdTime: { type: string, format: date-time }
        isPasswordProtected: { type: boolean }
        restrictedToEnterpriseMembers: { type: boolean }
        restrictedToEmailDomains: { type: array, items: { type: string } }
        effectiveEmailDomainAllowList: { type: array, items: { type: string } }
    WorkspaceCreateRequest:
      type: object
      description: A new workspace.
      required: [enterpriseAccountId, name]
      properties:
        enterpriseAccountId: { type: string }
        name: { type: string }
    WorkspaceDetails:
      type: object
      description: A workspace and, as far as was asked, who may open it.
      properties:
        id: { type: string, x-present: true }
        name: { type: string }
        createdTime: { type: string, format: date-time }
        baseIds: { type: array, items: { type: string } }
        workspaceRestrictions: { $ref: '#/components/schemas/WorkspaceRestrictions' }
        collaborators: { $ref: '#/components/schemas/CollaboratorLists' }
        individualCollaborators: { $ref: '#/components/schemas/CollaboratorLists' }
        groupCollaborators: { $ref: '#/components/schemas/CollaboratorLists' }
        inviteLinks: { $ref: '#/components/schemas/InviteLinkLists' }
    WorkspaceRestrictions:
      type: object
      description: Who may invite and share.
      properties:
        inviteCreationRestriction: { $ref: '#/components/schemas/CreationRestriction' }
        shareCreationRestriction: { $ref: '#/components/schemas/CreationRestriction' }
    BaseMoveRequest:
      type: object
      description: Which base goes where.
      required: [baseId, targetWorkspaceId]
      properties:
        baseId: { type: string }
        targetWorkspaceId: { type: string }
        targetIndex: { type: integer, format: int32, description: Its place among the bases there. }
