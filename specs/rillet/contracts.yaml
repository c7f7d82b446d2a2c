openapi: 3.0.3
info: { title: Rillet's contracts, version: '4' }
tags:
  - { name: Contracts, x-service: ContractService, description: Agreements that drive invoices and revenue. }
  - { name: DraftContracts, x-service: DraftContractService, description: Contracts that wait for review. }
  - { name: Usage, x-service: UsageService, description: Metered usage of contract items. }
paths:
  /contracts:
    get:
      operationId: Contracts.List
      summary: Lists contracts, without their invoices.
      x-effect: read
      x-paging: { hook: Cursor, items: contracts, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: customer_id, in: query, schema: { type: string }, description: The customer's id. }
        - { name: status, in: query, schema: { $ref: 'contract-models.yaml#/components/schemas/ContractStatus' } }
        - { name: start_date.gt, in: query, x-name: StartsAfter, schema: { type: string, format: date }, description: Only those that begin after this day. }
        - { name: start_date.gte, in: query, x-name: StartsOnOrAfter, schema: { type: string, format: date }, description: Only those that begin on this day or later. }
        - { name: start_date.lt, in: query, x-name: StartsBefore, schema: { type: string, format: date }, description: Only those that begin before this day. }
        - { name: start_date.lte, in: query, x-name: StartsOnOrBefore, schema: { type: string, format: date }, description: Only those that begin on this day or earlier. }
        - { name: end_date.gt, in: query, x-name: EndsAfter, schema: { type: string, format: date }, description: Only those that end after this day. }
        - { name: end_date.gte, in: query, x-name: EndsOnOrAfter, schema: { type: string, format: date }, description: Only those that end on this day or later. }
        - { name: end_date.lt, in: query, x-name: EndsBefore, schema: { type: string, format: date }, description: Only those that end before this day. }
        - { name: end_date.lte, in: query, x-name: EndsOnOrBefore, schema: { type: string, format: date }, description: Only those that end on this day or earlier. }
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
                  contracts: { type: array, items: { $ref: 'contract-models.yaml#/components/schemas/Contract' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: Contracts.Create
      summary: Creates a contract, unless it is held for approval.
      x-effect: repeatable-write
      x-idempotency: true
      x-returns: ApprovalResult<Contract>
      x-decode: Approvals.Read(reply, CreateReply)
      requestBody:
        content: { application/json: { schema: { $ref: 'contract-requests.yaml#/components/schemas/ContractCreateRequest' } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/Contract' } } }
  /contracts/preview-invoice-schedule:
    post:
      operationId: Contracts.PreviewSchedule
      summary: Works out a contract's invoices and saves nothing. Each item needs an `Id`.
      x-effect: read
      x-idempotency: true
      requestBody:
        content: { application/json: { schema: { $ref: 'contract-requests.yaml#/components/schemas/ContractCreateRequest' } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/InvoiceSchedule' } } }
  /contracts/{id}:
    get:
      operationId: Contracts.Get
      summary: Gets one contract, with its invoices.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/Contract' } } }
    delete:
      operationId: Contracts.Delete
      summary: Deletes a contract.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /contracts/{id}/amendments:
    post:
      operationId: Contracts.Amend
      summary: Amends a contract, unless that is held for approval. It is never sent twice.
      x-effect: write
      x-idempotency: true
      x-returns: ApprovalResult<Contract>
      x-decode: Approvals.Read(reply, AmendReply)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { $ref: 'contract-requests.yaml#/components/schemas/AmendmentRequest' } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/Contract' } } }
  /contracts/{id}/amendments/preview:
    post:
      operationId: Contracts.PreviewAmendment
      summary: Works out a full contract as amended, and saves nothing.
      x-effect: read
      x-idempotency: true
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content: { application/json: { schema: { $ref: 'contract-requests.yaml#/components/schemas/AmendmentPreviewRequest' } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/Contract' } } }
  /contracts/{id}/end:
    put:
      operationId: Contracts.End
      summary: Gives an open-ended contract its last day.
      x-effect: write
      x-wrap: end_date
      x-body-name: endDate
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody: { content: { application/json: { schema: { type: object, properties: { end_date: { type: string, format: date } } } } } }
      responses:
        '204': { description: Done. }
  /contracts/{id}/milestones/{milestone}/completion:
    put:
      operationId: Contracts.CompleteMilestone
      summary: Records or corrects the completion of a milestone, named by id or key.
      x-effect: repeatable-write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: milestone, in: path, required: true, schema: { type: string }, description: The milestone's id or key. }
      requestBody:
        content: { application/json: { schema: { $ref: 'contract-requests.yaml#/components/schemas/MilestoneCompletionRequest' } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/Milestone' } } }
    delete:
      operationId: Contracts.ReopenMilestone
      summary: Takes back a milestone's completion.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: milestone, in: path, required: true, schema: { type: string }, description: The milestone's id or key. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/Milestone' } } }
  /contracts/{id}/milestones/{milestone}/cancellation:
    put:
      operationId: Contracts.CancelMilestone
      summary: Cancels a milestone for good.
      x-effect: repeatable-write
      x-wrap: effective_date
      x-body-name: effectiveDate
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: milestone, in: path, required: true, schema: { type: string }, description: The milestone's id or key. }
      requestBody:
        content: { application/json: { schema: { type: object, properties: { effective_date: { type: string, format: date } } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/Milestone' } } }
  /contracts/{id}/metadata:
    get:
      operationId: Contracts.GetMetadata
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
      operationId: Contracts.ReplaceMetadata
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
      operationId: Contracts.UpdateMetadata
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
  /contracts/metadata/bulk:
    post:
      operationId: Contracts.UpdateMetadataInBulk
      summary: Sets keys on up to 1,000 contracts, all or none.
      x-effect: repeatable-write
      x-idempotency: true
      x-wrap: contracts
      x-body-name: contracts
      x-unwrap: contracts
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties: { contracts: { type: array, minItems: 1, maxItems: 1000, items: { $ref: '#/components/schemas/ContractMetadataChange' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { contracts: { type: array, items: { $ref: '#/components/schemas/ContractMetadata' } } } }
  /contracts/{id}/documents:
    get:
      operationId: Contracts.ListDocuments
      summary: Lists the attached files.
      x-effect: read
      x-paging: { hook: Cursor, items: documents, key: Id }
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties: { documents: { type: array, items: { $ref: 'common.yaml#/components/schemas/Document' } } }
    post:
      operationId: Contracts.UploadDocument
      summary: Attaches a PDF, JPEG, PNG or XLSX of up to 9 MiB.
      x-effect: write
      x-idempotency: true
      x-prepare: Attachments.Check(file, 9)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content: { multipart/form-data: { schema: { type: object, properties: { file: { type: string, format: binary } } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'common.yaml#/components/schemas/Document' } } } }
  /contracts/{id}/documents/{document_id}:
    delete:
      operationId: Contracts.DeleteDocument
      summary: Deletes an attached file.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: document_id, in: path, required: true, schema: { type: string }, description: The document's id. }
      responses:
        '204': { description: Done. }
  /draft-contracts:
    get:
      operationId: DraftContracts.List
      summary: Lists draft contracts, newest first.
      x-effect: read
      x-paging: { hook: Cursor, items: draft_contracts, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: subsidiary_id, in: query, schema: { type: string }, description: Only what belongs to this subsidiary. }
        - { name: customer_id, in: query, schema: { type: string }, description: The customer's id. }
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
                  draft_contracts: { type: array, items: { $ref: 'contract-models.yaml#/components/schemas/DraftContract' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    post:
      operationId: DraftContracts.Create
      summary: Creates a draft contract.
      x-effect: repeatable-write
      x-idempotency: true
      requestBody:
        content: { application/json: { schema: { $ref: 'contract-requests.yaml#/components/schemas/DraftContractRequest' } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/DraftContract' } } }
  /draft-contracts/{id}:
    get:
      operationId: DraftContracts.Get
      summary: Gets one draft contract.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/DraftContract' } } }
    put:
      operationId: DraftContracts.Update
      summary: Replaces a draft contract. What is unset is cleared.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content: { application/json: { schema: { $ref: 'contract-requests.yaml#/components/schemas/DraftContractRequest' } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'contract-models.yaml#/components/schemas/DraftContract' } } }
    delete:
      operationId: DraftContracts.Delete
      summary: Deletes a draft contract.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '204': { description: Done. }
  /draft-contracts/{id}/documents:
    get:
      operationId: DraftContracts.ListDocuments
      summary: Lists the attached files.
      x-effect: read
      x-paging: { hook: Cursor, items: documents, key: Id }
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties: { documents: { type: array, items: { $ref: 'common.yaml#/components/schemas/Document' } } }
    post:
      operationId: DraftContracts.UploadDocument
      summary: Attaches a PDF, JPEG, PNG or XLSX of up to 9 MiB.
      x-effect: write
      x-idempotency: true
      x-prepare: Attachments.Check(file, 9)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      requestBody:
        content: { multipart/form-data: { schema: { type: object, properties: { file: { type: string, format: binary } } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: 'common.yaml#/components/schemas/Document' } } } }
  /draft-contracts/{id}/documents/{document_id}:
    delete:
      operationId: DraftContracts.DeleteDocument
      summary: Deletes an attached file.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
        - { name: document_id, in: path, required: true, schema: { type: string }, description: The document's id. }
      responses:
        '204': { description: Done. }
  /contract-items/{contract_item_id}/usage:
    get:
      operationId: Usage.List
      summary: Lists an item's usage by day.
      x-effect: read
      x-paging: { hook: Cursor, items: usage, key: Date, uses: [cursor, limit], max: 100 }
      parameters:
        - { name: contract_item_id, in: path, required: true, schema: { type: string }, description: The contract line's id. }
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
                  usage: { type: array, items: { $ref: 'contract-models.yaml#/components/schemas/UsageRecord' } }
                  pagination: { $ref: 'common.yaml#/components/schemas/Pagination' }
    patch:
      operationId: Usage.Upsert
      summary: Sets the usage of the given days, and leaves the others.
      x-effect: repeatable-write
      x-wrap: usage
      x-body-name: usage
      x-unwrap: usage
      parameters:
        - { name: contract_item_id, in: path, required: true, schema: { type: string }, description: The contract line's id. }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties: { usage: { type: array, minItems: 1, items: { $ref: 'contract-models.yaml#/components/schemas/UsageRecord' } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties: { usage: { type: array, items: { $ref: 'contract-models.yaml#/components/schemas/UsageRecord' } } }
    delete:
      operationId: Usage.Delete
      summary: Deletes one day's usage.
      x-effect: write
      parameters:
        - { name: contract_item_id, in: path, required: true, schema: { type: string }, description: The contract line's id. }
        - { name: date, in: query, required: true, x-argument: true, schema: { type: string, format: date }, description: The day in question. }
      responses:
        '204': { description: Done. }
components:
  schemas:
    ContractMetadataChange:
      type: object
      description: Keys to set on one contract.
      required: [contract_id, metadata]
      properties:
        contract_id: { type: string, description: The contract's id. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataChanges' }
    ContractMetadata:
      type: object
      description: One contract's metadata.
      properties:
        contract_id: { type: string, x-present: true, description: The contract's id. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
