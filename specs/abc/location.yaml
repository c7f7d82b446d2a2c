openapi: 3.0.3
info: { title: ABC Supply Location, version: '2026-12' }
tags:
  - { name: Branches, x-service: BranchService, description: The branches of ABC Supply. }
paths:
  /api/location/v1/branches:
    get:
      operationId: Branches.List
      summary: 'Lists the branches in a state, or near a point.'
      x-effect: read
      x-scope: location.read
      x-paging: { hook: WholeOrNone }
      parameters:
        - { name: state, in: query, description: Two letters., schema: { type: string } }
        - { name: lat, in: query, x-name: Latitude, description: 'Goes with `Longitude` and `Distance`.', schema: { type: number, format: double } }
        - { name: long, in: query, x-name: Longitude, description: Negative in the United States., schema: { type: number, format: double } }
        - { name: distance, in: query, description: The radius in miles., schema: { type: integer, format: int32 } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Branch' } } } }
  /api/location/v1/branches/{branchNumber}:
    get:
      operationId: Branches.Get
      summary: Gets one branch. Keep the leading zeros of its number.
      x-effect: read
      x-scope: location.read
      parameters:
        - { name: branchNumber, in: path, required: true, schema: { type: string }, description: The branch's number. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/Branch' } } }
components:
  schemas:
    Branch:
      type: object
      description: 'A branch with its address, people and hours.'
      properties:
        branch:
          allOf: [{ $ref: '#/components/schemas/BranchSummary' }]
          x-name: Summary
          description: The branch's number, name and status.
        address: { $ref: '#/components/schemas/BranchAddress' }
        locale: { $ref: '#/components/schemas/BranchLocale' }
        contact: { $ref: '#/components/schemas/BranchContact' }
        manager: { $ref: '#/components/schemas/BranchManager' }
        hoursOfOperation: { type: array, items: { $ref: '#/components/schemas/BranchHours' }, description: When the branch is open. }
        products: { type: array, items: { $ref: 'product.yaml#/components/schemas/ProductHierarchy' }, description: The product groups that it carries. }
    BranchSummary:
      type: object
      description: What identifies a branch.
      properties:
        number: { type: string, x-present: true, description: With any leading zeros. }
        name: { type: string, description: The branch's name. }
        storefront: { type: string, description: 'The ABC brand that the branch trades under, such as `abc`.' }
        status: { type: string, description: 'Seen as `open` and `active`.' }
        type: { type: string, description: What kind of location it is. }
        distance: { type: number, x-rounds: true, description: Miles from the point searched for. }
    BranchAddress:
      type: object
      description: 'Where a branch is. A blank line may be empty, `N/A` or null.'
      properties:
        addressLine1: { type: string, x-name: Line1, description: The street and number. }
        addressLine2: { type: string, x-name: Line2, description: 'A second line, such as a suite.' }
        addressLine3: { type: string, x-name: Line3, description: 'A third line, where one is needed.' }
        city: { type: string, description: The city or town. }
        state: { type: string, description: 'The state, as two letters.' }
        postal: { type: string, description: The ZIP code. }
        country: { type: string, description: 'The country, such as `USA`.' }
    BranchLocale:
      type: object
      description: The position and time zone of a branch.
      properties:
        lat: { type: string, format: decimal, x-name: Latitude, x-rounds: true, description: Degrees north of the equator. }
        long:
          type: string
          format: decimal
          x-name: Longitude
          x-rounds: true
          description: Degrees east of Greenwich, so negative in the US.
        timeZoneCode: { type: string, description: 'Such as `CT`.' }
        timeZoneDescription: { type: string, description: 'Such as `America/Chicago`.' }
    BranchContact:
      type: object
      description: How to reach a branch.
      properties:
        phones: { type: array, items: { type: string }, description: The telephone numbers. }
        emails: { type: array, items: { type: string }, description: The e-mail addresses. }
        fax: { type: string, description: The fax number. }
    BranchManager:
      type: object
      description: Who runs a branch.
      properties:
        firstName: { type: string, description: The given name. }
        lastName: { type: string, description: The family name. }
        email: { type: string, description: The e-mail address. }
        title: { type: string, description: The manager's job title. }
        pictureUrl: { type: string, description: The web address of the manager's portrait. }
    BranchHours:
      type: object
      description: 'When a branch is open, in free text.'
      properties:
        type: { type: string, description: Which of the branch's hours these are. }
        days: { type: string, description: 'The days on which these hours hold, in free text.' }
        open: { type: string, description: 'When it opens, in free text such as `07:00` or `7 AM`.' }
        close: { type: string, description: 'When it closes, in free text such as `17:00` or `5 PM`.' }
        notes: { type: string, description: Remarks on these hours. }
