openapi: 3.0.3
info: { title: Rillet's approvals and month-end close, version: '4' }
tags:
  - { name: ApprovalWorkflows, x-service: ApprovalWorkflowService, description: The rules that hold records for approval. }
  - { name: CloseTasks, x-service: CloseTaskService, description: The month-end checklist. }
paths:
  /approval-workflows:
    get:
      operationId: ApprovalWorkflows.List
      summary: Lists workflows, active or not.
      x-effect: read
      x-paging: { hook: Cursor, items: approval_workflows, key: Id }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema:
                type: object
                properties: { approval_workflows: { type: array, items: { $ref: '#/components/schemas/ApprovalWorkflow' } } }
  /approval-workflows/{id}:
    get:
      operationId: ApprovalWorkflows.Get
      summary: Gets one workflow.
      x-effect: read
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ApprovalWorkflow' } } } }
    put:
      operationId: ApprovalWorkflows.Update
      summary: Replaces a workflow. Those for contracts and invoices cannot be changed.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ApprovalWorkflowUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ApprovalWorkflow' } } } }
  /close-checklists/{period}/tasks:
    get:
      operationId: CloseTasks.List
      summary: Lists a month's tasks.
      x-effect: read
      x-paging: { hook: Cursor, items: tasks, key: Id }
      parameters:
        - { name: period, in: path, required: true, schema: { $ref: 'common.yaml#/components/schemas/Month' } }
        - { name: status, in: query, schema: { $ref: '#/components/schemas/CloseTaskStatus' } }
        - { name: preparer_ids, in: query, x-filter: true, explode: false, schema: { type: array, items: { type: string } } }
        - { name: reviewer_ids, in: query, x-filter: true, explode: false, schema: { type: array, items: { type: string } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { tasks: { type: array, items: { $ref: '#/components/schemas/CloseTask' } } } }
  /close-checklists/{period}/tasks/{task_id}:
    patch:
      operationId: CloseTasks.Update
      summary: Changes the members that are set.
      x-effect: write
      parameters:
        - { name: period, in: path, required: true, schema: { $ref: 'common.yaml#/components/schemas/Month' } }
        - { name: task_id, in: path, required: true, schema: { type: string } }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CloseTaskUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CloseTask' } } } }
  /close-checklists/{period}/tasks/{task_id}/complete:
    post:
      operationId: CloseTasks.Complete
      summary: Marks a task prepared. It takes a user's OAuth token.
      x-effect: repeatable-write
      x-idempotency: true
      parameters:
        - { name: period, in: path, required: true, schema: { $ref: 'common.yaml#/components/schemas/Month' } }
        - { name: task_id, in: path, required: true, schema: { type: string } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CloseTask' } } } }
  /close-checklists/{period}/tasks/{task_id}/sign-off:
    post:
      operationId: CloseTasks.SignOff
      summary: Marks a task reviewed. It takes a user's OAuth token.
      x-effect: repeatable-write
      x-idempotency: true
      parameters:
        - { name: period, in: path, required: true, schema: { $ref: 'common.yaml#/components/schemas/Month' } }
        - { name: task_id, in: path, required: true, schema: { type: string } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/CloseTask' } } } }
components:
  schemas:
    ProposalStatus:
      type: string
      description: What became of a change that was held.
      enum: [PENDING, REJECTED, CANCELLED, REPLACED]
    ApprovalProposal:
      type: object
      description: A change that was held for approval and not applied.
      properties:
        approval_request_id: { type: string, x-present: true }
        invoice_id: { type: string, description: 'The invoice, or the id that it will have.' }
        contract_id: { type: string, description: 'The contract, or the id that it will have.' }
        status: { allOf: [{ $ref: '#/components/schemas/ProposalStatus' }], x-exact: true, description: Given for invoices only. }
        proposal: { allOf: [{ $ref: '#/components/schemas/ProposedInvoice' }], description: What a new invoice would hold. }
    ProposedInvoice:
      type: object
      description: An invoice that does not exist yet.
      properties:
        customer_id: { type: string }
        subsidiary_id: { type: string }
        scope: { type: string }
        invoice_date: { type: string, format: date }
        due_date: { type: string, format: date }
        currency: { type: string, description: An ISO 4217 code. }
        total_amount: { type: number }
        tax_amount: { type: number }
        memo: { type: string }
        purchase_order_number: { type: string }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
        items: { type: array, items: { $ref: '#/components/schemas/ProposedInvoiceItem' } }
    ProposedInvoiceItem:
      type: object
      description: A line of a proposed invoice.
      properties:
        id: { type: string, x-present: true }
        product_id: { type: string }
        description: { type: string }
        net_amount: { type: number }
        tax_amount: { type: number }
        quantity: { type: number, x-rounds: true }
    ApprovalOperation:
      type: string
      description: The kind of change that needs approval.
      enum: [CREATE, UPDATE, DELETE]
    ExpenseApproval:
      type: object
      description: An approval that an expense waits for.
      properties:
        id: { type: string, x-present: true }
        workflow_id: { type: string }
        operation: { $ref: '#/components/schemas/ApprovalOperation' }
        status: { $ref: '#/components/schemas/ProposalStatus' }
    ApprovalSubject:
      type: string
      description: The kind of record that a workflow governs.
      enum: [JOURNAL_ENTRY, CONTRACT, INVOICE, BILL, CHARGE, CHARGE_REVERSAL, REIMBURSEMENT]
    ApprovalMethod:
      type: string
      description: How approvers are asked.
      enum: [IN_APP, EMAIL, SLACK]
    SubmissionSource:
      type: string
      description: How an expense reached Rillet.
      enum: [UI, INTERNAL_API, PUBLIC_API, MCP, CSV, PROVIDER_IMPORT, SCHEDULED_SYNC, REIMPORT, AURA, SAMPLE_DATA, SCHEDULED]
    ApprovalWorkflowUpdateRequest:
      type: object
      description: A workflow's whole definition.
      required: [name, type, active, condition_group, approval_layers, methods]
      properties:
        name: { type: string }
        type: { allOf: [{ $ref: '#/components/schemas/ApprovalSubject' }], description: It cannot change. }
        active: { type: boolean, description: It cannot change through the API. }
        condition_group: { $ref: '#/components/schemas/ConditionGroup' }
        approval_layers: { type: array, items: { $ref: '#/components/schemas/ApprovalLayer' } }
        methods: { type: array, items: { $ref: '#/components/schemas/ApprovalMethod' }, description: Rillet takes only `IN_APP`. }
        submission_sources: { type: array, items: { $ref: '#/components/schemas/SubmissionSource' } }
    ApprovalWorkflow:
      type: object
      description: Which records need approval, and whose.
      allOf: [{ $ref: '#/components/schemas/ApprovalWorkflowUpdateRequest' }]
      properties:
        id: { type: string, x-present: true }
        priority: { type: integer, format: int32, description: The lowest match applies. }
        updated_at: { type: string, format: date-time, description: When it last changed. }
    ApprovalLayer:
      type: object
      description: One round of approval.
      discriminator:
        propertyName: approver_type
        mapping:
          USER: '#/components/schemas/UserApprovalLayer'
          ROLE: '#/components/schemas/RoleApprovalLayer'
      properties:
        approver_type: { type: string, description: Which kind this is. }
        id: { type: string }
        order: { type: integer, format: int32 }
        require_all: { type: boolean }
    UserApprovalLayer:
      type: object
      description: Approval by named users.
      properties:
        approver_user_ids: { type: array, items: { type: string } }
    RoleApprovalLayer:
      type: object
      description: Approval by holders of roles.
      properties:
        role_ids: { type: array, items: { type: string } }
    ConditionLogic:
      type: string
      description: How conditions combine.
      enum: [AND, OR]
    ConditionGroup:
      type: object
      description: Conditions that are judged together.
      properties:
        logic: { $ref: '#/components/schemas/ConditionLogic' }
        conditions: { type: array, items: { $ref: '#/components/schemas/ApprovalCondition' } }
        groups: { type: array, items: { $ref: '#/components/schemas/ConditionGroup' } }
    ConditionOperator:
      type: string
      description: How a condition compares.
      x-names: { EQUALS: EqualTo, NOT_EQUALS: NotEqualTo }
      enum: [EQUALS, NOT_EQUALS, GREATER_THAN, GREATER_THAN_OR_EQUALS, LESS_THAN, LESS_THAN_OR_EQUALS, ANY_OF, NONE_OF]
    ApprovalCondition:
      type: object
      description: A test that a workflow makes of a record.
      discriminator:
        propertyName: condition_type
        mapping:
          AMOUNT: '#/components/schemas/AmountCondition'
          SUBSIDIARY: '#/components/schemas/SubsidiaryCondition'
          CREATED_BY_USER: '#/components/schemas/CreatorCondition'
          VENDOR: '#/components/schemas/VendorCondition'
          FIELD: '#/components/schemas/FieldCondition'
          AURA_ASSISTED: '#/components/schemas/AuraAssistedCondition'
          UI_SUBMITTED: '#/components/schemas/UiSubmittedCondition'
          API_SUBMITTED: '#/components/schemas/ApiSubmittedCondition'
          MCP_SUBMITTED: '#/components/schemas/McpSubmittedCondition'
          ACCOUNT: '#/components/schemas/AccountCondition'
          CUSTOMER: '#/components/schemas/CustomerCondition'
          PROVIDER: '#/components/schemas/ProviderCondition'
          SOURCE_TYPE: '#/components/schemas/SourceTypeCondition'
          OPERATION: '#/components/schemas/OperationCondition'
      properties:
        condition_type: { type: string, description: Which kind this is. }
        id: { type: string }
    AmountCondition:
      type: object
      description: Tests the amount.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        threshold: { $ref: '#/components/schemas/AmountThreshold' }
    SubsidiaryCondition:
      type: object
      description: Tests the subsidiary.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        subsidiary_id: { type: string }
    CreatorCondition:
      type: object
      description: Tests who made the change.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        user_id: { type: string }
    VendorCondition:
      type: object
      description: Tests the vendor.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        vendor_id: { type: string }
    FieldCondition:
      type: object
      description: Tests a custom field.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        field_id: { type: string }
        field_value_id: { type: string }
    AuraAssistedCondition:
      type: object
      description: Tests whether Rillet's assistant made the change.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
    UiSubmittedCondition:
      type: object
      description: Tests whether the change came from the web app.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
    ApiSubmittedCondition:
      type: object
      description: Tests whether the change came from the API.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
    McpSubmittedCondition:
      type: object
      description: Tests whether the change came from an MCP tool.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
    AccountCondition:
      type: object
      description: Tests the ledger accounts.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        account_ids: { type: array, items: { type: string } }
    CustomerCondition:
      type: object
      description: Tests the customer.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        customer_ids: { type: array, items: { type: string } }
    ProviderCondition:
      type: object
      description: Tests where an expense was imported from.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        providers: { type: array, items: { type: string }, description: 'Such as `BREX`, or `DIRECT` for none.' }
    EntrySource:
      type: string
      description: Who made a journal entry.
      enum: [MANUAL, SYSTEM, ALL]
    SourceTypeCondition:
      type: object
      description: Tests whether a person made the entry.
      properties:
        source_type: { $ref: '#/components/schemas/EntrySource' }
    OperationCondition:
      type: object
      description: Tests the kind of change.
      properties:
        operation: { $ref: '#/components/schemas/ApprovalOperation' }
    AmountThreshold:
      type: object
      description: What an amount is compared with.
      discriminator:
        propertyName: type
        mapping:
          MONETARY: '#/components/schemas/MonetaryThreshold'
          NUMERIC: '#/components/schemas/NumericThreshold'
      properties:
        type: { type: string, description: Which kind this is. }
    MonetaryThreshold:
      type: object
      description: An amount in one currency.
      properties:
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney' }
    NumericThreshold:
      type: object
      description: A number in any currency.
      properties:
        value: { type: string, format: decimal }
    CloseTaskStatus:
      type: string
      description: How far a task has come.
      enum: [NOT_STARTED, IN_REVIEW, COMPLETE]
    CloseTask:
      type: object
      description: A task of the close. Its times are the organization's local ones.
      properties:
        id: { type: string, x-present: true }
        name: { type: string }
        notes: { type: string }
        due_date: { type: string, format: date }
        accounting_area: { type: string }
        status: { $ref: '#/components/schemas/CloseTaskStatus' }
        preparer_id: { type: string }
        completed_by: { type: string }
        completed_at: { type: string, format: local-date-time }
        reviewers: { type: array, items: { $ref: '#/components/schemas/CloseTaskReviewer' } }
        reviewed_by: { type: string }
        reviewed_at: { type: string, format: local-date-time }
        link_urls: { type: array, items: { type: string } }
        attachment_ids: { type: array, items: { type: string } }
    CloseTaskReviewer:
      type: object
      description: A place in a task's review queue.
      properties:
        user_id: { type: string }
        order: { type: integer, format: int32 }
        signed_off_at: { type: string, format: local-date-time }
    CloseTaskUpdateRequest:
      type: object
      description: Changes to a task.
      properties:
        name: { type: string }
        notes: { type: string, description: Empty text clears them. }
        due_date: { type: string, format: date }
        accounting_area: { type: string }
        preparer_id: { type: string, nullable: true, x-patch: true, description: Clear it to unassign the task. }
        reviewer_ids: { type: array, items: { type: string } }
