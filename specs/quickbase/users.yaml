openapi: 3.0.3
info: { title: 'Quickbase: users, groups and tokens', version: '1' }
tags:
  - { name: Users, description: The users of an account. These calls need an administrator. }
  - { name: Groups, description: Who belongs to and manages a group. }
  - { name: UserTokens, description: User tokens. All but the transfer act on the token that makes the call. }
  - { name: Auth, description: 'Token requests. A client''s credential makes these by itself where it needs to.', x-service: AuthService }
paths:
  /v1/users:
    post:
      operationId: Users.List
      summary: Lists an account's users.
      x-effect: read
      x-body-optional: true
      x-paging: { hook: Users, items: users, filters: [Emails, AppIds] }
      parameters:
        - $ref: 'common.yaml#/components/parameters/AccountId'
      requestBody:
        description: Narrows the list.
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UserListRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                type: object
                properties:
                  users: { type: array, items: { $ref: '#/components/schemas/AccountUser' } }
                  metadata: { type: object, properties: { nextPageToken: { type: string } } }

  /v1/users/deny:
    put:
      operationId: Users.Deny
      summary: Shuts users out of the realm. They stay in their groups.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: userIds
      x-decode: PartialResults.Check(reply, DenyReply, userIds, options)
      parameters:
        - $ref: 'common.yaml#/components/parameters/AccountId'
      requestBody:
        description: User ids, such as `123456.ab1s`.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MembershipResult' }

  /v1/users/deny/{shouldDeleteFromGroups}:
    put:
      operationId: Users.DenyWithGroups
      summary: Shuts users out of the realm, and optionally out of their groups.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: userIds
      x-decode: PartialResults.Check(reply, DenyWithGroupsReply, userIds, options)
      parameters:
        - { name: shouldDeleteFromGroups, in: path, required: true, x-name: removeFromGroups, description: Whether they leave every group., schema: { type: boolean } }
        - $ref: 'common.yaml#/components/parameters/AccountId'
      requestBody:
        description: User ids, such as `123456.ab1s`.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MembershipResult' }

  /v1/users/undeny:
    put:
      operationId: Users.Undeny
      summary: Lets denied users back in.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: userIds
      x-decode: PartialResults.Check(reply, UndenyReply, userIds, options)
      parameters:
        - $ref: 'common.yaml#/components/parameters/AccountId'
      requestBody:
        description: User ids, such as `123456.ab1s`.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MembershipResult' }

  /v1/users/{userId}/apps:
    get:
      operationId: Users.ListApps
      summary: Lists the apps that a user can open.
      x-effect: read
      x-paging: { hook: Whole, items: apps }
      parameters:
        - { name: userId, in: path, required: true, description: 'The user''s id.', schema: { type: string } }
        - { name: accountId, in: query, required: true, x-argument: true, description: The billing account., schema: { type: integer } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                type: object
                properties:
                  apps: { type: array, items: { $ref: '#/components/schemas/UserApp' } }

  /v1/groups/{gid}/members:
    post:
      operationId: Groups.AddMembers
      summary: Adds members to a group.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: userIds
      x-decode: PartialResults.Check(reply, AddMembersReply, userIds, options)
      parameters:
        - $ref: '#/components/parameters/GroupId'
      requestBody:
        description: User ids, such as `123456.ab1s`.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MembershipResult' }
    delete:
      operationId: Groups.RemoveMembers
      summary: Removes members from a group.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: userIds
      x-decode: PartialResults.Check(reply, RemoveMembersReply, userIds, options)
      parameters:
        - $ref: '#/components/parameters/GroupId'
      requestBody:
        description: User ids, such as `123456.ab1s`.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MembershipResult' }

  /v1/groups/{gid}/managers:
    post:
      operationId: Groups.AddManagers
      summary: Adds managers to a group.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: userIds
      x-decode: PartialResults.Check(reply, AddManagersReply, userIds, options)
      parameters:
        - $ref: '#/components/parameters/GroupId'
      requestBody:
        description: User ids, such as `123456.ab1s`.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MembershipResult' }
    delete:
      operationId: Groups.RemoveManagers
      summary: Removes managers from a group.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: userIds
      x-decode: PartialResults.Check(reply, RemoveManagersReply, userIds, options)
      parameters:
        - $ref: '#/components/parameters/GroupId'
      requestBody:
        description: User ids, such as `123456.ab1s`.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MembershipResult' }

  /v1/groups/{gid}/subgroups:
    post:
      operationId: Groups.AddSubgroups
      summary: Adds subgroups to a group.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: groupIds
      x-decode: PartialResults.Check(reply, AddSubgroupsReply, groupIds, options)
      parameters:
        - $ref: '#/components/parameters/GroupId'
      requestBody:
        description: Group ids.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MembershipResult' }
    delete:
      operationId: Groups.RemoveSubgroups
      summary: Removes subgroups from a group.
      description: Throws `PartialFailureException` if any is refused, unless `RequestOptions.AllowPartial` is set.
      x-effect: write
      x-body-name: groupIds
      x-decode: PartialResults.Check(reply, RemoveSubgroupsReply, groupIds, options)
      parameters:
        - $ref: '#/components/parameters/GroupId'
      requestBody:
        description: Group ids.
        content:
          application/json:
            schema: { type: array, minItems: 1, maxItems: 1000, items: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MembershipResult' }

  /v1/usertoken/clone:
    post:
      operationId: UserTokens.Clone
      summary: Makes a new token for the same apps.
      x-effect: write
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UserTokenCloneRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserTokenInfo' }

  /v1/usertoken/transfer:
    post:
      operationId: UserTokens.Transfer
      summary: Hands a token to another user.
      x-effect: write
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UserTokenTransferRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserTokenInfo' }

  /v1/usertoken/deactivate:
    post:
      operationId: UserTokens.Deactivate
      summary: Switches off the client's own token, and returns its id.
      x-effect: write
      x-unwrap: id
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: object, properties: { id: { type: integer } } }

  /v1/usertoken:
    delete:
      operationId: UserTokens.Delete
      summary: Deletes the client's own token, and returns its id.
      x-effect: write
      x-unwrap: id
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: object, properties: { id: { type: integer } } }

  /v1/auth/temporary/{dbid}:
    get:
      operationId: Auth.GetTemporaryToken
      summary: Gets a five-minute token for one app or table.
      description: Quickbase grants it only to a signed-in browser; a server is refused.
      x-effect: read
      x-unwrap: temporaryAuthorization
      parameters:
        - { name: dbid, in: path, required: true, x-value: Client.ResolveDbid(dbid), description: 'An app''s id, or a table''s alias or id.', schema: { type: string } }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { type: object, properties: { temporaryAuthorization: { type: string } } }

  /v1/auth/oauth/token:
    post:
      operationId: Auth.ExchangeSsoToken
      summary: Trades a SAML assertion for a token.
      x-effect: read
      x-skip: true
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/SsoExchangeRequest' }
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SsoToken' }

components:
  parameters:
    GroupId:
      name: gid
      in: path
      required: true
      description: The group's id, as a plain number.
      schema: { type: integer }
      x-name: groupId

  schemas:
    UserListRequest:
      type: object
      description: Which users to list.
      properties:
        emails: { type: array, items: { type: string, minLength: 2, maxLength: 256 }, description: Only these users. }
        appIds: { type: array, items: { type: string }, description: Only users of these apps. }
        nextPageToken: { type: string, x-skip: true }

    AccountUser:
      type: object
      description: A user of an account.
      properties:
        hashId: { type: string, x-present: true, x-name: Id, description: Such as `123456.ab1s`. }
        emailAddress: { type: string, x-name: Email, description: The email address. }
        userName: { type: string, description: The sign-in name; empty if the user chose none. }
        firstName: { type: string, description: The given name. }
        lastName: { type: string, description: The family name. }

    MembershipResult:
      type: object
      description: Which of the given users or groups were changed.
      properties:
        success: { type: array, items: { type: string }, x-name: Succeeded, description: Their ids. }
        failure: { type: array, items: { type: string }, x-name: Failed, x-exact: true, description: The ids of the others. Quickbase gives no reasons. }

    UserApp:
      type: object
      description: An app that a user can open.
      properties:
        id: { type: string, x-present: true, description: 'The app''s id.' }
        name: { type: string, x-present: true, description: Its name. }
        lastAccess: { type: string, format: date-time, description: When the user last opened it. }
        manager: { $ref: 'common.yaml#/components/schemas/UserSummary', description: Who manages it. }

    UserTokenCloneRequest:
      type: object
      description: A copy of a token.
      properties:
        name: { type: string, description: 'The copy''s name.' }
        description: { type: string, description: What it is for. }

    UserTokenTransferRequest:
      type: object
      description: A change of owner for a token.
      required: [id, from, to]
      properties:
        id: { type: integer, x-name: TokenId, description: 'The token''s id.' }
        from: { type: string, x-name: FromUserId, description: Its owner now. }
        to: { type: string, x-name: ToUserId, description: Its next owner. }

    UserTokenInfo:
      type: object
      description: A user token.
      properties:
        id: { type: integer, x-present: true, description: 'The token''s id.' }
        name: { type: string, description: Its name. }
        description: { type: string, description: What it is for. }
        active: { type: boolean, description: Whether it works. }
        lastUsed: { type: string, format: date-time, description: When it was last used. }
        apps: { type: array, items: { $ref: '#/components/schemas/UserTokenApp' }, description: The apps that it may use. }
        token: { type: string, x-secret: true, description: 'The secret itself, given only when the token is made.' }

    UserTokenApp:
      type: object
      description: An app that a token may use.
      properties:
        id: { type: string, x-present: true, description: 'The app''s id.' }
        name: { type: string, x-present: true, description: Its name. }

    SsoExchangeRequest:
      type: object
      description: An RFC 8693 token exchange, sent as JSON.
      x-internal: true
      required: [grant_type, subject_token, subject_token_type, requested_token_type]
      properties:
        grant_type: { $ref: '#/components/schemas/SsoGrantType' }
        subject_token: { type: string, x-secret: true, description: The assertion in base64url. }
        subject_token_type: { $ref: '#/components/schemas/SsoSubjectType' }
        requested_token_type: { $ref: '#/components/schemas/SsoTokenType' }

    SsoToken:
      type: object
      description: What a SAML assertion was traded for. The realm's SAML timeout decides how long it lasts.
      properties:
        access_token: { type: string, x-present: true, x-secret: true, description: The token or ticket. }
        issued_token_type: { $ref: '#/components/schemas/SsoTokenType', x-name: Type }
        token_type: { $ref: '#/components/schemas/SsoTokenUse', x-internal: true }

    SsoGrantType:
      type: string
      description: The one grant.
      enum: ['urn:ietf:params:oauth:grant-type:token-exchange']
      x-names: { 'urn:ietf:params:oauth:grant-type:token-exchange': TokenExchange }
      x-internal: true

    SsoSubjectType:
      type: string
      description: The one kind of assertion.
      enum: ['urn:ietf:params:oauth:token-type:saml2']
      x-names: { 'urn:ietf:params:oauth:token-type:saml2': Saml2 }
      x-internal: true

    SsoTokenUse:
      type: string
      description: Says that the token is no OAuth access token.
      enum: [N_A]
      x-names: { N_A: NotApplicable }
      x-internal: true

    SsoTokenType:
      type: string
      description: A temporary token, for the JSON API, or a ticket, for the XML API.
      enum: ['urn:quickbase:params:oauth:token-type:temp_token', 'urn:quickbase:params:oauth:token-type:temp_ticket']
      x-names: { 'urn:quickbase:params:oauth:token-type:temp_token': TemporaryToken, 'urn:quickbase:params:oauth:token-type:temp_ticket': Ticket }
