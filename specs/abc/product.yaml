openapi: 3.0.3
info: { title: ABC Supply Product, version: '2026-12' }
tags:
  - { name: Items, x-service: ItemService, description: 'The catalog, its images and hierarchy, and the items that an account often buys.' }
  - { name: Availability, x-service: AvailabilityService, description: Which branches sell an item. It is never a stock count. }
paths:
  /api/product/v1/items:
    get:
      operationId: Items.List
      summary: 'Lists the active catalog, or what changed in it.'
      x-effect: read
      x-scope: product.read
      x-paging: { hook: Repeating, items: items, optional: true, key: ItemNumber, max: 1000, uses: [itemsPerPage, pageNumber] }
      parameters:
        - { name: embed, in: query, x-filter: false, explode: false, description: What to add to each item., schema: { type: array, items: { $ref: '#/components/schemas/ItemEmbed' } } }
        - { name: familyItems, in: query, description: 'Adds the other items of the family, whichever branch sells them.', schema: { type: boolean } }
        - { name: sinceLastModifiedDateTime, in: query, x-name: ModifiedSince, description: At most seven days ago. Inactive items then come too., schema: { type: string, format: date-time, x-format: "yyyy-MM-dd'T'HH:mm:ss'.000Z'" } }
        - { name: itemsPerPage, in: query, required: true, schema: { type: integer } }
        - { name: pageNumber, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Item' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageTotals' }
  /api/product/v1/items/{itemNumber}:
    get:
      operationId: Items.Get
      summary: Gets one item.
      x-effect: read
      x-scope: product.read
      x-options: ItemDetailOptions
      parameters:
        - { name: itemNumber, in: path, required: true, schema: { type: string }, description: ABC's number for the item. }
        - { name: embed, in: query, x-filter: false, explode: false, description: What to add to each item., schema: { type: array, items: { $ref: '#/components/schemas/ItemEmbed' } } }
        - { name: familyItems, in: query, description: 'Adds the other items of the family, whichever branch sells them.', schema: { type: boolean } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/Item' } } }
  /api/product/v1/search/items:
    post:
      operationId: Items.Search
      summary: Finds items.
      x-effect: read
      x-scope: product.read
      x-internal: true
      x-paging: { hook: Repeating, items: items, optional: true, key: ItemNumber, max: 50 }
      parameters:
        - { name: familyItems, in: query, x-argument: true, description: 'Adds the other items of each family, which slows the search.', schema: { type: boolean } }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ItemSearchRequest' } } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Item' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageTotals' }
  /api/product/v1/search/availability/items:
    post:
      operationId: Availability.Search
      summary: Finds items with the branches that sell them.
      x-effect: read
      x-scope: product.read
      x-internal: true
      x-paging: { hook: Availability, items: items, optional: true, max: 50 }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/AvailabilitySearchRequest' } } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/ItemAvailability' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageTotals' }
  /api/product/v1/availability/items/{itemNumber}/branches:
    get:
      operationId: Availability.Get
      summary: 'Gets the branches that sell an item, and its lengths at each.'
      x-effect: read
      x-scope: product.read
      x-decode: 'reply.ReadJson(GetReply) with { ItemNumber = itemNumber }'
      parameters:
        - { name: itemNumber, in: path, required: true, schema: { type: string }, description: ABC's number for the item. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/ItemAvailability' } } }
  /api/product/v1/hierarchy:
    get:
      operationId: Items.ListHierarchy
      summary: Lists each path from a product group down to a brand line.
      x-effect: read
      x-scope: product.read
      x-paging: { hook: Repeating, items: hierarchies, optional: true, max: 100, uses: [itemsPerPage, pageNumber] }
      parameters:
        - { name: itemsPerPage, in: query, required: true, schema: { type: integer } }
        - { name: pageNumber, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  hierarchies: { type: array, items: { $ref: '#/components/schemas/ProductHierarchy' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageTotals' }
  /api/product/v1/items/{assetId}/images:
    get:
      operationId: Items.DownloadImage
      summary: 'Streams an image, by its asset id rather than the item number. Its content type says PNG or JPEG.'
      x-effect: read
      x-scope: product.read
      parameters:
        - { name: assetId, in: path, required: true, schema: { type: string }, description: "The picture's asset id, which is not an item number." }
      responses:
        '200':
          description: The result.
          content: { '*/*': { schema: { type: string, format: binary } } }
  /api/product/v1/items/{billToNumber}/recents:
    get:
      operationId: Items.ListRecents
      summary: Lists what a Bill-To was invoiced for in the last 90 days.
      x-effect: read
      x-scope: product.read
      x-options: AccountItemListOptions
      x-paging: { hook: ByContent, items: items, optional: true, key: RowKey, max: 50, uses: [itemsPerPage, pageNumber] }
      parameters:
        - { name: billToNumber, in: path, required: true, schema: { type: string }, description: The Bill-To account's number. }
        - { name: branchNumber, in: query, description: Also says whether this branch sells each item., schema: { type: string } }
        - { name: itemsPerPage, in: query, required: true, schema: { type: integer } }
        - { name: pageNumber, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/AccountItem' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageCounts' }
  /api/product/v1/items/{billToNumber}/frequents:
    get:
      operationId: Items.ListFrequents
      summary: 'Lists what a Bill-To was invoiced for twice or more in 180 days, commonest first.'
      x-effect: read
      x-scope: product.read
      x-options: AccountItemListOptions
      x-paging: { hook: ByContent, items: items, optional: true, key: RowKey, max: 50, uses: [itemsPerPage, pageNumber] }
      parameters:
        - { name: billToNumber, in: path, required: true, schema: { type: string }, description: The Bill-To account's number. }
        - { name: branchNumber, in: query, description: Also says whether this branch sells each item., schema: { type: string } }
        - { name: itemsPerPage, in: query, required: true, schema: { type: integer } }
        - { name: pageNumber, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/AccountItem' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageCounts' }
  /api/product/v1/items/{billToNumber}/favorites:
    get:
      operationId: Items.ListFavorites
      summary: Lists the favorites of a Bill-To.
      x-effect: read
      x-scope: product.read
      x-options: AccountItemListOptions
      x-paging: { hook: ByContent, items: items, optional: true, key: RowKey, max: 50, uses: [itemsPerPage, pageNumber] }
      parameters:
        - { name: billToNumber, in: path, required: true, schema: { type: string }, description: The Bill-To account's number. }
        - { name: branchNumber, in: query, description: Also says whether this branch sells each item., schema: { type: string } }
        - { name: itemsPerPage, in: query, required: true, schema: { type: integer } }
        - { name: pageNumber, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/AccountItem' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/PageTotals' }
  /api/product/v1/items/{billToNumber}/favorites/{itemNumber}:
    put:
      operationId: Items.AddFavorite
      summary: Makes an item a favorite of a Bill-To. The API cannot undo this.
      x-effect: write
      x-scope: product.read
      parameters:
        - { name: billToNumber, in: path, required: true, schema: { type: string }, description: The Bill-To account's number. }
        - { name: itemNumber, in: path, required: true, schema: { type: string }, description: ABC's number for the item. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/Favorite' } } }
components:
  schemas:
    ItemEmbed:
      type: string
      description: What can be added to an item. Embedded branches include those that the account may not use.
      x-ignore-case: true
      enum: [branches, variations]
    ItemSearchRequest:
      type: object
      description: An item search.
      required: [filters]
      properties:
        filters: { type: array, items: { $ref: 'common.yaml#/components/schemas/SearchFilter' }, description: 'At most two, with one value each.' }
        embed: { type: array, items: { $ref: '#/components/schemas/ItemEmbed' }, description: 'Only `branches`, which slows the search.' }
        pagination: { allOf: [{ $ref: 'common.yaml#/components/schemas/PageRequest' }], x-skip: true }
    AvailabilitySearchRequest:
      type: object
      description: An availability search.
      required: [filters]
      properties:
        filters: { type: array, items: { $ref: 'common.yaml#/components/schemas/SearchFilter' }, description: 'On `itemNumber` and `branchNumber`.' }
        pagination: { allOf: [{ $ref: 'common.yaml#/components/schemas/PageRequest' }], x-skip: true }
    Item:
      type: object
      description: 'A product. Its dimensions, weights and specifications are among the additional properties.'
      properties:
        itemNumber: { type: string, x-present: true, description: 'Opaque, with any leading zeros.' }
        familyId: { type: string, description: 'The id that the item shares with its variants, such as other colors.' }
        familyName: { type: string, description: The name that the item shares with its variants. }
        itemDescription: { type: string, description: 'What the item is, in a few words.' }
        marketingDescription: { type: string, description: A longer text for customers. Only some items have one. }
        status: { allOf: [{ $ref: 'common.yaml#/components/schemas/ActivityStatus' }], description: Hide inactive items from users. }
        familyItems:
          type: array
          items: { $ref: '#/components/schemas/FamilyItem' }
          description: Its variants, if they were asked for. A branch may not sell them all.
        supplierName: { type: string, description: Who makes or supplies it. }
        isDimensional: { type: boolean, description: Whether pricing and ordering need a length. }
        lastModifiedDate: { type: string, description: 'As ABC wrote it, since its format is unconfirmed.' }
        uoms: { type: array, items: { $ref: '#/components/schemas/ItemUnit' }, x-name: Units, description: A code can appear once for each role. }
        color: { type: object, x-name: RawColor, x-internal: true }
        images:
          type: array
          items: { $ref: '#/components/schemas/ItemImage' }
          description: Its pictures, which are downloaded by asset id.
        hierarchy: { $ref: '#/components/schemas/ProductHierarchy' }
        branches: { type: array, items: { $ref: '#/components/schemas/ItemBranch' }, description: When embedded. }
    FamilyItem:
      type: object
      description: Another item of the same family.
      properties:
        itemNumber: { type: string, x-present: true, description: ABC's number for the item. Leading zeros are part of it. }
        itemDescription: { type: string, description: 'What the item is, in a few words.' }
        color: { type: string, x-name: PlainColor, x-internal: true }
    ItemUnit:
      type: object
      description: A unit in which an item is counted.
      properties:
        code: { type: string, description: "The unit's code, such as `BD`, which pricing and orders take." }
        name: { type: string, description: The unit in words. }
        description:
          allOf: [{ $ref: '#/components/schemas/UnitRole' }]
          x-name: Role
          description: 'What the unit is used for: stocking, costing or estimating.'
    UnitRole:
      type: string
      description: What a unit is used for. Pricing and ordering normally take the stocking unit.
      x-ignore-case: true
      enum: [stocking, costing, estimate]
    ItemColor:
      type: object
      description: 'The color of an item. Without one, the name is null or `N/A`.'
      properties:
        name: { type: string, description: The color in words. An item with none may give `N/A`. }
        code: { type: string, description: ABC's short code for it. }
        description: { type: string, description: 'What it is, in words.' }
    ItemImage:
      type: object
      description: A picture of an item.
      properties:
        assetId: { type: string, description: 'What `DownloadImageAsync` takes.' }
        href: { type: string, description: "ABC's address for the picture. To download it, use its asset id." }
        type: { type: string }
    ItemAvailability:
      type: object
      description: An item and the branches that sell it.
      properties:
        itemNumber: { type: string, description: ABC's number for the item. Leading zeros are part of it. }
        branches:
          type: array
          items: { $ref: '#/components/schemas/ItemBranch' }
          description: The branches that sell it. This says nothing of their stock.
    ItemBranch:
      type: object
      description: A branch that sells an item.
      properties:
        number: { type: string, x-present: true, description: "The branch's number, which may begin with zeros." }
        name: { type: string, description: The branch's name. }
        links: { $ref: 'common.yaml#/components/schemas/Links' }
        variations:
          type: array
          items: { $ref: '#/components/schemas/ItemVariation' }
          description: The lengths in which the branch sells it.
    ItemVariation:
      type: object
      description: A size in which a dimensional item is sold.
      properties:
        size: { type: string, description: The size in words. }
        conversionFactor: { type: number, x-rounds: true }
        type: { type: string }
        length: { $ref: '#/components/schemas/VariationLength' }
    VariationLength:
      type: object
      description: The length of a variation.
      properties:
        value: { type: string, format: decimal, x-rounds: true, description: 'The length, in the unit beside it.' }
        uom: { type: string, description: 'In words, such as `feet`.' }
        uomCode: { type: string, description: 'What pricing and ordering take, such as `ft`.' }
        description: { type: string, description: 'What it is, in words.' }
    ProductHierarchy:
      type: object
      description: A path through the catalog.
      properties:
        productGroup: { $ref: '#/components/schemas/HierarchyLevel' }
    HierarchyLevel:
      type: object
      description: One level of the catalog. It holds only the next level down.
      properties:
        name: { type: string, description: 'With a padded code, and perhaps HTML entities.' }
        code: { type: string, description: ABC's short code for it. }
        label: { type: string, description: The name without its code. }
        description: { type: string, description: 'What it is, in words.' }
        category: { allOf: [{ $ref: '#/components/schemas/HierarchyLevel' }], description: Under a product group. }
        productType: { allOf: [{ $ref: '#/components/schemas/HierarchyLevel' }], description: Under a category. }
        materialComposition: { allOf: [{ $ref: '#/components/schemas/HierarchyLevel' }], description: Under a product type. }
        warranty: { allOf: [{ $ref: '#/components/schemas/HierarchyLevel' }], description: Under a material composition. }
        brandLine: { allOf: [{ $ref: '#/components/schemas/HierarchyLevel' }], description: Under a warranty. }
    AccountItem:
      type: object
      description: 'A recent, frequent or favorite item.'
      properties:
        itemNumber: { type: string, x-present: true, description: ABC's number for the item. Leading zeros are part of it. }
        branchNumber: { type: string, description: 'ABC sends an integer here, so there are no leading zeros.' }
        familyId: { type: string, description: 'The id that the item shares with its variants, such as other colors.' }
        isAvailableForBranch: { type: boolean, description: Whether the branch that was asked about sells it. This says nothing of stock. }
        isFavorite: { type: boolean, description: Whether the account has marked it as a favorite. }
        count: { type: integer, description: How often it was invoiced. }
        itemDescription: { type: string, description: 'What the item is, in a few words.' }
        uom: { type: string, description: 'A code and words. Pricing takes `UomCode`.' }
        dimensions:
          type: array
          items: { $ref: '#/components/schemas/ItemDimensions' }
          x-one-or-many: true
          description: Its width and thickness.
        prop65Warnings:
          type: array
          items: { $ref: '#/components/schemas/Prop65Warning' }
          x-one-or-many: true
          description: The warnings that California's Proposition 65 requires for it.
    ItemDimensions:
      type: object
      description: The cross-section of an item.
      properties:
        width: { $ref: '#/components/schemas/Measure' }
        thickness: { $ref: '#/components/schemas/Measure' }
    Measure:
      type: object
      description: One measurement.
      properties:
        value: { type: number, x-rounds: true, description: 'The size, in the unit beside it.' }
        uom: { type: string, description: The code of the unit of measure. }
        description: { type: string, description: 'What it is, in words.' }
    Prop65Warning:
      type: object
      description: A warning under Proposition 65 of California.
      properties:
        label: { type: string, description: The warning's text. }
    Favorite:
      type: object
      description: An item that became a favorite.
      properties:
        itemNumber: { type: string, x-present: true, description: ABC's number for the item. Leading zeros are part of it. }
        favoritedDate: { type: string, format: local-date-time, description: In a zone that ABC does not name. }
