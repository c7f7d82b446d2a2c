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
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/ApprovalWorkflow' } } } }
    put:
      operationId: ApprovalWorkflows.Update
      summary: Replaces a workflow. Those for contracts and invoices cannot be changed.
      x-effect: write
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Rillet. }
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
        - { name: preparer_ids, in: query, x-filter: true, explode: false, schema: { type: array, items: { type: string } }, description: Only tasks that these users are to do. }
        - { name: reviewer_ids, in: query, x-filter: true, explode: false, schema: { type: array, items: { type: string } }, description: Only tasks that these users review. }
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
        - { name: task_id, in: path, required: true, schema: { type: string }, description: The task's id. }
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
        - { name: task_id, in: path, required: true, schema: { type: string }, description: The task's id. }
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
        - { name: task_id, in: path, required: true, schema: { type: string }, description: The task's id. }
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
        approval_request_id: { type: string, x-present: true, description: The id of the request that awaits an approver. }
        invoice_id: { type: string, description: 'The invoice, or the id that it will have.' }
        contract_id: { type: string, description: 'The contract, or the id that it will have.' }
        status: { allOf: [{ $ref: '#/components/schemas/ProposalStatus' }], x-exact: true, description: Given for invoices only. }
        proposal: { allOf: [{ $ref: '#/components/schemas/ProposedInvoice' }], description: What a new invoice would hold. }
    ProposedInvoice:
      type: object
      description: An invoice that does not exist yet.
      properties:
        customer_id: { type: string, description: The customer's id. }
        subsidiary_id: { type: string, description: The id of the subsidiary in whose books it stands. }
        scope: { type: string, description: 'What Rillet is to account for, such as `FULL`.' }
        invoice_date: { type: string, format: date, description: The day on which the invoice is issued. }
        due_date: { type: string, format: date, description: The day by which payment is due. }
        currency: { type: string, description: An ISO 4217 code. }
        total_amount: { type: number, description: 'The proposed total, in major units of its currency.' }
        tax_amount: { type: number, description: 'The proposed tax on all lines, in major units of its currency.' }
        memo: { type: string, description: A note in free text. }
        purchase_order_number: { type: string, description: The customer's own number for its order. }
        metadata: { $ref: 'common.yaml#/components/schemas/MetadataValues' }
        items: { type: array, items: { $ref: '#/components/schemas/ProposedInvoiceItem' }, description: Its lines. }
    ProposedInvoiceItem:
      type: object
      description: A line of a proposed invoice.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this proposed invoice item. }
        product_id: { type: string, description: The id of the product that is sold. }
        description: { type: string, description: The text of the line. }
        net_amount: { type: number, description: "The line before tax, in major units of the invoice's currency." }
        tax_amount: { type: number, description: "The proposed tax on this line, in major units of the invoice's currency." }
        quantity: { type: number, x-rounds: true, description: How many units. It may have a fraction. }
    ApprovalOperation:
      type: string
      description: The kind of change that needs approval.
      enum: [CREATE, UPDATE, DELETE]
    ExpenseApproval:
      type: object
      description: An approval that an expense waits for.
      properties:
        id: { type: string, x-present: true, description: The id of the approval request. }
        workflow_id: { type: string, description: The id of the approval workflow that holds it up. }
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
        name: { type: string, description: The name of the approval workflow. }
        type: { allOf: [{ $ref: '#/components/schemas/ApprovalSubject' }], description: It cannot change. }
        active: { type: boolean, description: It cannot change through the API. }
        condition_group: { $ref: '#/components/schemas/ConditionGroup' }
        approval_layers:
          type: array
          items: { $ref: '#/components/schemas/ApprovalLayer' }
          description: The steps of approval, each with its approvers.
        methods: { type: array, items: { $ref: '#/components/schemas/ApprovalMethod' }, description: Rillet takes only `IN_APP`. }
        submission_sources:
          type: array
          items: { $ref: '#/components/schemas/SubmissionSource' }
          description: The ways of submitting a record to which the workflow applies.
    ApprovalWorkflow:
      type: object
      description: Which records need approval, and whose.
      allOf: [{ $ref: '#/components/schemas/ApprovalWorkflowUpdateRequest' }]
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this approval workflow. }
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
        id: { type: string, description: Rillet's id for this approval layer. }
        order: { type: integer, format: int32, description: Its place among the workflow's steps. }
        require_all: { type: boolean, description: 'Whether every approver of this step must agree, and not just one.' }
    UserApprovalLayer:
      type: object
      description: Approval by named users.
      properties:
        approver_user_ids: { type: array, items: { type: string }, description: The ids of the users who may approve. }
    RoleApprovalLayer:
      type: object
      description: Approval by holders of roles.
      properties:
        role_ids: { type: array, items: { type: string }, description: The ids of the roles whose holders may approve. }
    ConditionLogic:
      type: string
      description: How conditions combine.
      enum: [AND, OR]
    ConditionGroup:
      type: object
      description: Conditions that are judged together.
      properties:
        logic: { $ref: '#/components/schemas/ConditionLogic' }
        conditions:
          type: array
          items: { $ref: '#/components/schemas/ApprovalCondition' }
          description: The tests that this group combines.
        groups:
          type: array
          items: { $ref: '#/components/schemas/ConditionGroup' }
          description: Further groups of tests, nested in this one.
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
        id: { type: string, description: Rillet's id for this approval condition. }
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
        subsidiary_id: { type: string, description: The id of the subsidiary to compare with. }
    CreatorCondition:
      type: object
      description: Tests who made the change.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        user_id: { type: string, description: The id of the user to compare the record's creator with. }
    VendorCondition:
      type: object
      description: Tests the vendor.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        vendor_id: { type: string, description: The id of the vendor to compare with. }
    FieldCondition:
      type: object
      description: Tests a custom field.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        field_id: { type: string, description: The custom field's id. }
        field_value_id: { type: string, description: "The id of one of that field's values, not its text." }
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
        account_ids: { type: array, items: { type: string }, description: The ids of the ledger accounts to compare with. }
    CustomerCondition:
      type: object
      description: Tests the customer.
      properties:
        operator: { $ref: '#/components/schemas/ConditionOperator' }
        customer_ids: { type: array, items: { type: string }, description: The ids of the customers to compare with. }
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
        amount: { $ref: 'common.yaml#/components/schemas/RoundedMoney', description: The amount that a record's own is compared with. }
    NumericThreshold:
      type: object
      description: A number in any currency.
      properties:
        value: { type: string, format: decimal, description: The number that a record's amount is compared with. It has no currency. }
    CloseTaskStatus:
      type: string
      description: How far a task has come.
      enum: [NOT_STARTED, IN_REVIEW, COMPLETE]
    CloseTask:
      type: object
      description: A task of the close. Its times are the organization's local ones.
      properties:
        id: { type: string, x-present: true, description: Rillet's id for this close task. }
        name: { type: string, description: The name of the close task. }
        notes: { type: string, description: 'Remarks on the task, in free text.' }
        due_date: { type: string, format: date, description: The day by which the task should be done. }
        accounting_area: { type: string, description: The part of the books that the task concerns. }
        status: { $ref: '#/components/schemas/CloseTaskStatus' }
        preparer_id: { type: string, description: The id of the user who is to do the task. }
        completed_by: { type: string, description: The user who marked the task as done. }
        completed_at:
          type: string
          format: local-date-time
          description: When the task was marked as done, by the organization's own clock.
        reviewers: { type: array, items: { $ref: '#/components/schemas/CloseTaskReviewer' }, description: Who must sign the task off. }
        reviewed_by: { type: string, description: The user who reviewed the task. }
        reviewed_at: { type: string, format: local-date-time, description: "When the task was reviewed, by the organization's own clock." }
        link_urls: { type: array, items: { type: string }, description: Web addresses attached to the task. }
        attachment_ids: { type: array, items: { type: string }, description: The ids of the files attached to the task. }
    CloseTaskReviewer:
      type: object
      description: A place in a task's review queue.
      properties:
        user_id: { type: string, description: The reviewer's user id. }
        order: { type: integer, format: int32, description: This reviewer's place among the task's reviewers. }
        signed_off_at:
          type: string
          format: local-date-time
          description: When this reviewer signed off, by the organization's own clock.
    CloseTaskUpdateRequest:
      type: object
      description: Changes to a task.
      properties:
        name: { type: string, description: The name of the close task. }
        notes: { type: string, description: Empty text clears them. }
        due_date: { type: string, format: date, description: The day by which the task should be done. }
        accounting_area: { type: string, description: The part of the books that the task concerns. }
        preparer_id: { type: string, nullable: true, x-patch: true, description: Clear it to unassign the task. }
        reviewer_ids: { type: array, items: { type: string }, description: The ids of the users who are to sign the task off. }
