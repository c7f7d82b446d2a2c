openapi: 3.0.3
info: { title: Rillet's customers, version: '4' }
tags:
  - { name: Customers, x-service: CustomerService, description: Those whom the organization bills. }
  - { name: CustomerFamilies, x-service: CustomerFamilyService, description: Trees of related customers. }
paths:
  /customers:
    get:
      operationId: Customers.List
      summary: Lists customers, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: customers, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: search, in: query, description: Text to look for., schema: { type: string } }
        - { name: external_reference_id, in: query, description: Give it with the reference type., schema: { type: string } }
        - { name: external_reference_type, in: query, description: Give it with the reference id., schema: { type: string } }
        - $ref: 'common.yaml#/components/parameters/UpdatedAfter'
        - $ref: 'common.yaml#/components/parameters/SortBy'
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  customers: { type: array, items: { $ref: '#/components/schemas/Customer' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: Customers.Create
      summary: Creates a customer.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CustomerCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Customer' } } } }
  /customers/{id}:
    get:
      operationId: Customers.Get
      summary: Gets one customer.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Customer' } } } }
    put:
      operationId: Customers.Update
      summary: Replaces a customer. What is unset is cleared, so prefer `ModifyAsync`.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CustomerUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Customer' } } } }
    delete:
      operationId: Customers.Delete
      summary: Deletes a customer.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /customers/{id}/settings/payment:
    get:
      operationId: Customers.GetPaymentMethod
      summary: Gets the method used for automatic payment.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: '#/components/schemas/CustomerPaymentMethod' } } }
    post:
      operationId: Customers.SetUpPayment
      summary: Makes a link at which the customer enters a payment method.
      x-effect: repeatable-write
      x-idempotency: true
      x-body-optional: true
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/PaymentSetupRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/PaymentSetup' } } } }
  /customers/{id}/metadata:
    get:
      operationId: Customers.GetMetadata
      summary: Gets the metadata.
      x-effect: read
      x-unwrap: metadata
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' } } }
    put:
      operationId: Customers.ReplaceMetadata
      summary: Sets the given keys, and clears all others.
      x-effect: write
      x-wrap: metadata
      x-body-name: metadata
      x-unwrap: metadata
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' } } }
    patch:
      operationId: Customers.UpdateMetadata
      summary: Sets the given keys, and keeps all others.
      x-effect: write
      x-wrap: metadata
      x-body-name: metadata
      x-unwrap: metadata
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' } } }
  /customers/metadata/bulk:
    post:
      operationId: Customers.UpdateMetadataInBulk
      summary: Sets keys on up to 1,000 customers, all or none.
      x-effect: repeatable-write
      x-idempotency: true
      x-wrap: customers
      x-body-name: customers
      x-unwrap: customers
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties: { customers: { type: array, minItems: 1, maxItems: 1000, items: { $ref: '#/components/schemas/CustomerMetadataChange' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { customers: { type: array, items: { $ref: '#/components/schemas/CustomerMetadata' } } } }
  /customer-families:
    get:
      operationId: CustomerFamilies.List
      summary: Lists families.
      x-effect: read
      x-paging: { hook: Cursor, items: customer_families, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: search, in: query, description: Text to look for., schema: { type: string } }
        - $ref: 'common.yaml#/components/parameters/UpdatedAfter'
        - $ref: 'common.yaml#/components/parameters/SortBy'
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  customer_families: { type: array, items: { $ref: '#/components/schemas/CustomerFamily' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: CustomerFamilies.Create
      summary: Creates a family.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CustomerFamilyCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CustomerFamily' } } } }
  /customer-families/{id}:
    get:
      operationId: CustomerFamilies.Get
      summary: Gets one family.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CustomerFamily' } } } }
    patch:
      operationId: CustomerFamilies.Rename
      summary: Renames a family.
      x-effect: write
      x-wrap: name
      x-body-name: name
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { type: object, properties: { name: { type: string } } } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CustomerFamily' } } } }
    delete:
      operationId: CustomerFamilies.Delete
      summary: Deletes a family.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /customer-families/{id}/members:
    get:
      operationId: CustomerFamilies.ListMembers
      summary: Lists a family's customers.
      x-effect: read
      x-paging: { hook: Cursor, items: members, key: CustomerId, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: search, in: query, description: Text to look for., schema: { type: string } }
        - { name: parent_customer_id, in: query, schema: { type: string }, description: Only those directly below this customer. }
        - $ref: 'common.yaml#/components/parameters/SortBy'
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties:
                  members: { type: array, items: { $ref: '#/components/schemas/CustomerFamilyMember' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: CustomerFamilies.AddMembers
      summary: Adds customers, or moves them within the family.
      x-effect: repeatable-write
      x-idempotency: true
      x-wrap: members
      x-body-name: members
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { members: { type: array, items: { $ref: '#/components/schemas/CustomerFamilyLink' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CustomerFamily' } } } }
  /customer-families/{id}/members/{customer_id}:
    delete:
      operationId: CustomerFamilies.RemoveMember
      summary: Takes a customer out of a family.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: customer_id, in: path, required: true, schema: { type: string }, description: The customer's id. }
      responses:
        '204': { description: Done. }
components:
  schemas:
    CustomerMetadataChange:
      type: object
      description: Keys to set on one customer.
      required: [customer_id, metadata]
      properties:
        customer_id: { type: string, description: The customer's id. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' }
    CustomerMetadata:
      type: object
      description: One customer's metadata.
      properties:
        customer_id: { type: string, x-present: true, description: The customer's id. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
    CustomerCreateRequest:
      type: object
      description: A new customer.
      required: [name]
      x-at-most-one: [[address, billing_addresses], [shipping_address, shipping_addresses]]
      properties:
        name: { type: string, description: The name of the customer. }
        name_on_invoice: { type: string, description: The name that invoices print for this customer. }
        address:
          allOf: [{ $ref: 'common.yaml#/components/schemas/Address' }]
          description: 'The first billing address, in the older form. Never send both forms.'
        shipping_address:
          allOf: [{ $ref: 'common.yaml#/components/schemas/Address' }]
          description: 'The first shipping address, in the older form. Never send both forms.'
        billing_addresses:
          type: array
          items: { $ref: '#/components/schemas/CustomerAddress' }
          description: The first is the default. A list that is sent replaces the stored one.
        shipping_addresses:
          type: array
          items: { $ref: '#/components/schemas/CustomerAddress' }
          description: Where goods go. A list that is sent replaces the stored one.
        emails:
          type: array
          items: { $ref: '#/components/schemas/CustomerEmail' }
          description: An update that omits them removes them all.
        external_references:
          type: array
          items: { $ref: 'common.yaml#/components/schemas/ExternalReference' }
          description: Its ids in other systems.
        payment_terms: { type: integer, format: int32, description: Days until payment is due. }
        send_invoices_automatically: { type: boolean, description: Whether Rillet mails each invoice to the customer on its date. }
        send_payment_reminders: { type: boolean, description: Whether Rillet mails the customer about unpaid invoices. }
        allow_online_payments: { type: boolean, description: Whether the customer may pay online. }
        fields: { type: array, items: { $ref: 'common.yaml#/components/schemas/FieldAssignment' }, description: Its custom field values. }
        tax_ids: { type: array, items: { $ref: '#/components/schemas/CustomerTaxId' }, description: The customer's VAT numbers. }
    CustomerUpdateRequest:
      type: object
      description: A whole customer. What is unset is cleared, except addresses, tax ids, metadata and online payments.
      allOf: [{ $ref: '#/components/schemas/CustomerCreateRequest' }]
      properties:
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' }
    Customer:
      type: object
      description: Someone whom the organization bills.
      allOf: [{ $ref: '#/components/schemas/CustomerCreateRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this customer. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
        family_id: { type: string, description: 'The id of the family of customers that it belongs to, if any.' }
        parent_customer_id: { type: string, description: The id of the customer directly above it in its family. }
        updated_at: { type: string, format: date-time, description: When it last changed. }
    CustomerAddress:
      type: object
      description: One of a customer's addresses.
      allOf: [{ $ref: 'common.yaml#/components/schemas/Address' }]
      properties:
        id: { type: string, description: Omit it to add an address. }
    CustomerEmail:
      type: object
      description: One of a customer's email addresses.
      x-needs: [email, type]
      properties:
        id: { type: string, description: Omit it to add an address. }
        email: { type: string, description: The e-mail address. }
        type: { $ref: 'common.yaml#/components/schemas/EmailRole' }
    CustomerTaxIdType:
      type: string
      description: A kind of tax number.
      enum: [EU_VAT_REGISTRATION_NUMBER, GENERIC_VAT_NUMBER]
    CustomerTaxId:
      type: object
      description: A customer's tax number.
      x-needs: [type, value]
      properties:
        type: { $ref: '#/components/schemas/CustomerTaxIdType' }
        value: { type: string, description: The tax number itself. }
    PaymentMethodType:
      type: string
      description: How a customer pays.
      enum: [CARD, BANK_ACCOUNT, OTHER]
    CustomerPaymentMethod:
      type: object
      description: A stored way to pay.
      properties:
        last_four_digits: { type: string, description: The final four digits of the card or account. }
        chargeable: { type: boolean, description: 'Whether it can be charged now. If not, the customer may have a step to finish.' }
        payment_type: { $ref: '#/components/schemas/PaymentMethodType' }
    PaymentSetupRequest:
      type: object
      description: Whom the customer will pay.
      properties:
        subsidiary_id: { type: string, description: The id of the subsidiary that the customer will pay. }
    PaymentSetup:
      type: object
      description: A page for entering a payment method.
      properties:
        setup_url: { type: string, x-secret: true, description: The page on which the customer enters a way to pay. }
    CustomerFamily:
      type: object
      description: A tree of customers.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this customer family. }
        name: { type: string, description: The name of the customer family. }
        root_parent_customer_id: { type: string, description: The id of the customer at the top of the family. }
        member_count: { type: integer, description: How many customers the family has. }
    CustomerFamilyCreateRequest:
      type: object
      description: A new family.
      required: [root_parent_customer_id, child_links]
      properties:
        name: { type: string, description: The default is the root's name. }
        root_parent_customer_id: { type: string, description: The id of the customer at the top of the family. }
        child_links:
          type: array
          items: { $ref: '#/components/schemas/CustomerFamilyLink' }
          description: The other customers, each with its parent.
    CustomerFamilyLink:
      type: object
      description: A customer and its parent.
      required: [customer_id, parent_customer_id]
      properties:
        customer_id: { type: string, description: The id of the customer to place in the family. }
        parent_customer_id: { type: string, description: The id of the customer directly above it in its family. }
    CustomerFamilyMember:
      type: object
      description: A customer's place in a family.
      properties:
        customer_id: { type: string, x-present: true, description: The customer's id. }
        name: { type: string, description: The customer's name. }
        parent_customer_id: { type: string, description: The id of the customer directly above it in its family. }
        is_root_parent: { type: boolean, description: Whether this customer is at the top of the family. }
