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
        - { name: branchNumber, in: path, required: true, schema: { type: string } }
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
        branch: { allOf: [{ $ref: '#/components/schemas/BranchSummary' }], x-name: Summary }
        address: { $ref: '#/components/schemas/BranchAddress' }
        locale: { $ref: '#/components/schemas/BranchLocale' }
        contact: { $ref: '#/components/schemas/BranchContact' }
        manager: { $ref: '#/components/schemas/BranchManager' }
        hoursOfOperation: { type: array, items: { $ref: '#/components/schemas/BranchHours' } }
        products: { type: array, items: { $ref: 'product.yaml#/components/schemas/ProductHierarchy' }, description: The product groups that it carries. }
    BranchSummary:
      type: object
      description: What identifies a branch.
      properties:
        number: { type: string, x-present: true, description: With any leading zeros. }
        name: { type: string }
        storefront: { type: string }
        status: { type: string, description: 'Seen as `open` and `active`.' }
        type: { type: string }
        distance: { type: number, x-rounds: true, description: Miles from the point searched for. }
    BranchAddress:
      type: object
      description: 'Where a branch is. A blank line may be empty, `N/A` or null.'
      properties:
        addressLine1: { type: string, x-name: Line1 }
        addressLine2: { type: string, x-name: Line2 }
        addressLine3: { type: string, x-name: Line3 }
        city: { type: string }
        state: { type: string }
        postal: { type: string }
        country: { type: string }
    BranchLocale:
      type: object
      description: The position and time zone of a branch.
      properties:
        lat: { type: string, format: decimal, x-name: Latitude, x-rounds: true }
        long: { type: string, format: decimal, x-name: Longitude, x-rounds: true }
        timeZoneCode: { type: string, description: 'Such as `CT`.' }
        timeZoneDescription: { type: string, description: 'Such as `America/Chicago`.' }
    BranchContact:
      type: object
      description: How to reach a branch.
      properties:
        phones: { type: array, items: { type: string } }
        emails: { type: array, items: { type: string } }
        fax: { type: string }
    BranchManager:
      type: object
      description: Who runs a branch.
      properties:
        firstName: { type: string }
        lastName: { type: string }
        email: { type: string }
        title: { type: string }
        pictureUrl: { type: string }
    BranchHours:
      type: object
      description: 'When a branch is open, in free text.'
      properties:
        type: { type: string }
        days: { type: string }
        open: { type: string }
        close: { type: string }
        notes: { type: string }
