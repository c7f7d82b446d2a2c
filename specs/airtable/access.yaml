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
        type: { type: string, description: Airtable's code for the fault. }
        message: { type: string, description: The fault in words. }
        id: { type: string, description: The id of the item that failed. }
        email: { type: string, description: The e-mail address for which it failed. }
        tokenId: { type: string, description: The id of the token for which it failed. }
        workspaceId: { type: string, description: The workspace's id. }
    IdReference:
      type: object
      description: Something named by its id.
      properties:
        id: { type: string, description: The id of what is referred to. }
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
        userId: { type: string, description: The user's id. }
        email: { type: string, description: The user's e-mail address. }
        groupId: { type: string, description: "The group's id, where a group has the access." }
        name: { type: string, description: The name of the group that has the access. }
        baseId: { type: string, description: The base's id. }
        permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        createdTime: { type: string, format: date-time, description: When the access was given. }
        grantedByUserId: { type: string, description: The id of the user who gave the access. }
    CollaboratorLists:
      type: object
      description: Collaborators, by where their access comes from.
      properties:
        baseCollaborators:
          type: array
          items: { $ref: '#/components/schemas/CollaboratorAccess' }
          description: Those who were given access to a base.
        workspaceCollaborators:
          type: array
          items: { $ref: '#/components/schemas/CollaboratorAccess' }
          description: Those who were given access to the whole workspace.
    InviteLink:
      type: object
      description: An open invitation.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this invite link. }
        type: { type: string, description: Whether the link serves one person or many. }
        baseId: { type: string, description: The base's id. }
        invitedEmail: { type: string, description: 'The address that the invitation went to, if it is for one person.' }
        permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        referredByUserId: { type: string, description: The id of the user who made the invitation. }
        restrictedToEmailDomains: { type: array, items: { type: string }, description: The e-mail domains whose users alone may use it. }
        createdTime: { type: string, format: date-time, description: When it was created. }
    InviteLinkLists:
      type: object
      description: Invitations, by what they open.
      properties:
        baseInviteLinks: { type: array, items: { $ref: '#/components/schemas/InviteLink' }, description: The invitations to a base. }
        workspaceInviteLinks:
          type: array
          items: { $ref: '#/components/schemas/InviteLink' }
          description: The invitations to the whole workspace.
    InterfaceDetails:
      type: object
      description: An interface, and who may open it.
      properties:
        id: { type: string, x-present: true, description: The interface's id. }
        name: { type: string, description: The interface's name. }
        createdTime: { type: string, format: date-time, description: When it was created. }
        firstPublishTime: { type: string, format: date-time, description: 'When it was first published, if ever.' }
        individualCollaborators:
          type: array
          items: { $ref: '#/components/schemas/CollaboratorAccess' }
          description: The users who have access.
        groupCollaborators:
          type: array
          items: { $ref: '#/components/schemas/CollaboratorAccess' }
          description: The groups that have access.
        inviteLinks: { type: array, items: { $ref: '#/components/schemas/InviteLink' }, description: The invitations that are open. }
    BaseShare:
      type: object
      description: A shared link.
      properties:
        shareId: { type: string, x-secret: true, description: Whoever has it can open the link. }
        shareTokenPrefix: { type: string, description: "The beginning of the share's token, enough to recognize its link." }
        type: { type: string, description: 'What is shared, such as a view or the whole base.' }
        state: { $ref: '#/components/schemas/EnabledState' }
        viewId: { type: string, description: The id of the view in question. }
        blockInstallationId: { type: string, description: 'The id of the extension that is shared, if one is.' }
        createdByUserId: { type: string, description: The id of the user who created it. }
        createdTime: { type: string, format: date-time, description: When it was created. }
        isPasswordProtected: { type: boolean, description: Whether a visitor needs a password. }
        restrictedToEnterpriseMembers: { type: boolean, description: Whether only members of the enterprise may open it. }
        restrictedToEmailDomains: { type: array, items: { type: string }, description: The e-mail domains whose users alone may use it. }
        effectiveEmailDomainAllowList:
          type: array
          items: { type: string }
          description: The e-mail domains that may open it once every restriction is applied.
    WorkspaceCreateRequest:
      type: object
      description: A new workspace.
      required: [enterpriseAccountId, name]
      properties:
        enterpriseAccountId: { type: string, description: The id of the enterprise account that it belongs to. }
        name: { type: string, description: The name of the workspace. }
    WorkspaceDetails:
      type: object
      description: A workspace and, as far as was asked, who may open it.
      properties:
        id: { type: string, x-present: true, description: "The workspace's id, which begins `wsp`." }
        name: { type: string, description: The workspace's name. }
        createdTime: { type: string, format: date-time, description: When it was created. }
        baseIds: { type: array, items: { type: string }, description: The ids of the bases in it. }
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
        baseId: { type: string, description: The base's id. }
        targetWorkspaceId: { type: string, description: The id of the workspace to move the base to. }
        targetIndex: { type: integer, format: int32, description: Its place among the bases there. }
