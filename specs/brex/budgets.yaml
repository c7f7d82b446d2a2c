openapi: 3.0.3
info: { title: Brex Budgets, version: '2026-07' }
tags:
  - { name: BudgetPrograms, x-service: BudgetProgramService, description: Rules that hand out spend limits. }
  - { name: LegacySpendLimits, x-service: LegacySpendLimitService, description: Spend limits in their v1 form. Prefer `SpendLimits`. }
  - { name: Budgets, x-service: BudgetService, description: Plans for spending. }
  - { name: SpendLimits, x-service: SpendLimitService, description: Money that employees may spend. }
paths:
  /v1/budget_programs:
    get:
      operationId: BudgetPrograms.List
      summary: Lists budget programs.
      x-effect: read
      x-scope: budgets.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/BudgetProgram' } }
                  next_cursor: { type: string }
  /v1/budget_programs/{id}:
    get:
      operationId: BudgetPrograms.Get
      summary: Gets one budget program.
      x-effect: read
      x-scope: budgets.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/BudgetProgram' } } } }
  /v1/budgets:
    get:
      operationId: LegacySpendLimits.List
      summary: Lists spend limits in their v1 form, which Brex serves under the name of budgets.
      x-effect: read
      x-scope: budgets.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/LegacySpendLimit' } }
                  next_cursor: { type: string }
    post:
      operationId: LegacySpendLimits.Create
      summary: Creates a spend limit in the v1 form.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: budgets
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/LegacySpendLimitCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/LegacySpendLimit' } } } }
  /v1/budgets/{id}:
    get:
      operationId: LegacySpendLimits.Get
      summary: Gets one spend limit in the v1 form.
      x-effect: read
      x-scope: budgets.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/LegacySpendLimit' } } } }
    put:
      operationId: LegacySpendLimits.Update
      summary: Changes a spend limit in the v1 form.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: budgets
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/LegacySpendLimitUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/LegacySpendLimit' } } } }
  /v1/budgets/{id}/archive:
    post:
      operationId: LegacySpendLimits.Archive
      summary: Retires a v1 spend limit.
      x-effect: write
      x-scope: budgets
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: Done. }
  /v2/budgets:
    get:
      operationId: Budgets.List
      summary: Lists budgets.
      x-effect: read
      x-scope: budgets.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Budget' } }
                  next_cursor: { type: string }
    post:
      operationId: Budgets.Create
      summary: Creates a budget.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: budgets
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BudgetCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Budget' } } } }
  /v2/budgets/{id}:
    get:
      operationId: Budgets.Get
      summary: Gets one budget.
      x-effect: read
      x-scope: budgets.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Budget' } } } }
    put:
      operationId: Budgets.Update
      summary: Changes a budget.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: budgets
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/BudgetUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Budget' } } } }
  /v2/budgets/{id}/archive:
    post:
      operationId: Budgets.Archive
      summary: Retires a budget. The spend limits under it stop working too.
      x-effect: write
      x-scope: budgets
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: Done. }
  /v2/spend_limits:
    get:
      operationId: SpendLimits.List
      summary: Lists spend limits.
      x-effect: read
      x-scope: budgets.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 1000 }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
        - $ref: 'common.yaml#/components/parameters/Limit'
        - { name: 'member_user_id[]', in: query, x-filter: true, x-name: MemberUserIds, schema: { type: array, items: { type: string } }, description: Only those that these users may spend from. }
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/SpendLimit' } }
                  next_cursor: { type: string }
    post:
      operationId: SpendLimits.Create
      summary: Creates a spend limit.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: budgets
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/SpendLimitCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/SpendLimit' } } } }
  /v2/spend_limits/{id}:
    get:
      operationId: SpendLimits.Get
      summary: Gets one spend limit.
      x-effect: read
      x-scope: budgets.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/SpendLimit' } } } }
    put:
      operationId: SpendLimits.Update
      summary: Changes a spend limit.
      x-effect: repeatable-write
      x-idempotency: true
      x-scope: budgets
      x-prepare: call.Body = RequestBody.FromJson(request.WithClearFlags(), UpdateBody)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/SpendLimitUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/SpendLimit' } } } }
  /v2/spend_limits/{id}/archive:
    post:
      operationId: SpendLimits.Archive
      summary: Retires a spend limit.
      x-effect: write
      x-scope: budgets
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: Done. }
components:
  schemas:
    BudgetProgram:
      type: object
      description: A rule that gives spend limits to matching employees.
      required: [id, name, budget_blueprints, budget_program_status, created_at, updated_at]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this budget program. }
        name: { type: string, description: The name of the budget program. }
        description: { type: string, description: 'What it is for, in free text.' }
        budget_blueprints:
          type: array
          items: { $ref: '#/components/schemas/BudgetBlueprint' }
          description: The patterns from which its spend limits are made.
        existing_budget_ids: { type: array, items: { type: string }, description: The ids of the spend limits that already belong to it. }
        employee_filter: { $ref: '#/components/schemas/EmployeeFilter' }
        budget_program_status:
          allOf: [{ $ref: '#/components/schemas/BudgetProgramStatus' }]
          x-name: Status
          description: Whether the program is in use.
        creator_user_id: { type: string, description: The id of the user who created it. }
        created_at: { type: string, format: date, description: The day on which it was created. }
        updated_at: { type: string, format: date, description: The day on which it last changed. }
    BudgetBlueprint:
      type: object
      description: The template from which a program makes spend limits.
      required: [id, name, parent_budget_id, owner_user_ids, period_type, limit_type, spend_type, limit_visibility]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this budget blueprint. }
        name: { type: string, description: The name of the budget blueprint. }
        description: { type: string, description: 'What it is for, in free text.' }
        parent_budget_id: { type: string, description: The id of the budget that it sits under. }
        owner_user_ids: { type: array, items: { type: string }, description: The ids of the users who manage it. }
        period_type: { $ref: '#/components/schemas/BudgetRecurrence' }
        start_date: { type: string, format: date, description: The day from which spending counts against it. }
        end_date: { type: string, format: date, description: The day on which spending stops counting against it. }
        limit:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The most that may be spent in each period, in minor units.
        limit_type: { $ref: '#/components/schemas/LimitEnforcement' }
        spend_type: { $ref: '#/components/schemas/SpendType' }
        limit_visibility: { $ref: '#/components/schemas/LimitVisibility' }
    BudgetRecurrence:
      type: string
      description: How often a budget or a v1 limit starts afresh.
      enum: [WEEKLY, MONTHLY, QUARTERLY, YEARLY, ONE_TIME]
    LimitEnforcement:
      type: string
      description: Whether spending past a limit is declined (hard) or allowed (soft).
      enum: [HARD, SOFT]
    SpendType:
      type: string
      description: Which cards may draw on a limit.
      enum: [BUDGET_PROVISIONED_CARDS_ONLY, NON_BUDGET_PROVISIONED_CARDS_ALLOWED]
    LimitVisibility:
      type: string
      description: Whether members can see a v1 limit's amount.
      enum: [SHARED, PRIVATE]
    EmployeeFilter:
      type: object
      description: Which employees a program covers.
      properties:
        employment_status: { $ref: '#/components/schemas/EmploymentStatus' }
        employment_type: { $ref: '#/components/schemas/EmploymentType' }
    EmploymentStatus:
      type: string
      description: Whether someone is employed at present.
      enum: [EMPLOYMENT_STATUS_ACTIVE, EMPLOYMENT_STATUS_INACTIVE, EMPLOYMENT_STATUS_PENDING]
      x-names: { EMPLOYMENT_STATUS_ACTIVE: Active, EMPLOYMENT_STATUS_INACTIVE: Inactive, EMPLOYMENT_STATUS_PENDING: Pending }
    EmploymentType:
      type: string
      description: The terms on which someone is employed.
      enum: [
        EMPLOYMENT_TYPE_FULL_TIME, EMPLOYMENT_TYPE_PART_TIME, EMPLOYMENT_TYPE_CONTRACTOR, EMPLOYMENT_TYPE_INTERN,
        EMPLOYMENT_TYPE_FREELANCE]
      x-names:
        EMPLOYMENT_TYPE_FULL_TIME: FullTime
        EMPLOYMENT_TYPE_PART_TIME: PartTime
        EMPLOYMENT_TYPE_CONTRACTOR: Contractor
        EMPLOYMENT_TYPE_INTERN: Intern
        EMPLOYMENT_TYPE_FREELANCE: Freelance
    BudgetProgramStatus:
      type: string
      description: A budget program's state.
      enum: [BUDGET_PROGRAM_STATUS_ACTIVE, BUDGET_PROGRAM_STATUS_INACTIVE, BUDGET_PROGRAM_STATUS_DELETED]
      x-names: { BUDGET_PROGRAM_STATUS_ACTIVE: Active, BUDGET_PROGRAM_STATUS_INACTIVE: Inactive, BUDGET_PROGRAM_STATUS_DELETED: Deleted }
    LegacySpendLimit:
      type: object
      description: A spend limit in its v1 form.
      required: [
        budget_id, account_id, name, owner_user_ids, member_user_ids, period_type, budget_status, spend_type, limit_visibility,
        budget_type]
      properties:
        budget_id: { type: string, x-present: true, x-name: Id, description: "The spend limit's own id, despite the name." }
        account_id: { type: string, description: The id of the company's Brex account. }
        creator_user_id: { type: string, description: The id of the user who created it. }
        name: { type: string, description: The name of the spend limit. }
        description: { type: string, description: 'What it is for, in free text.' }
        parent_budget_id: { type: string, description: The id of the budget that it sits under. }
        owner_user_ids: { type: array, items: { type: string }, description: The ids of the users who manage it. }
        member_user_ids: { type: array, items: { type: string }, description: The ids of the users who may spend from it. }
        period_type: { $ref: '#/components/schemas/BudgetRecurrence' }
        start_date: { type: string, format: date, description: The day from which spending counts against it. }
        end_date: { type: string, format: date, description: The day on which spending stops counting against it. }
        limit:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The most that may be spent in each period, in minor units.
        budget_status:
          allOf: [{ $ref: '#/components/schemas/LegacySpendLimitStatus' }]
          x-name: Status
          description: Whether the spend limit is in force.
        limit_type: { $ref: '#/components/schemas/LimitEnforcement' }
        spend_type: { $ref: '#/components/schemas/SpendType' }
        current_period_balance: { $ref: '#/components/schemas/LegacySpendLimitBalance' }
        limit_visibility: { $ref: '#/components/schemas/LimitVisibility' }
        templateId: { type: string }
        budget_type: { $ref: '#/components/schemas/LegacySpendLimitKind' }
    LegacySpendLimitStatus:
      type: string
      description: A v1 limit's state.
      enum: [APPROVED, EXPIRED, TERMINATED, DELETED]
    LegacySpendLimitBalance:
      type: object
      description: A v1 limit's balance in the current period.
      properties:
        start_date: { type: string, format: date, description: The day on which this period begins. }
        end_date: { type: string, format: date, description: The day on which this period ends. }
        balance:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The period's balance, in minor units. Brex does not say whether that is spent or left.
    LegacySpendLimitKind:
      type: string
      description: Whether a v1 object is really a budget or a spend limit.
      enum: [BUDGET, SPEND_LIMIT]
    LegacySpendLimitCreateRequest:
      type: object
      description: A new spend limit in the v1 form.
      required: [name, description, parent_budget_id, period_type, limit, limit_type, spend_type, limit_visibility]
      properties:
        name: { type: string, description: The name of the spend limit. }
        description: { type: string, description: 'What it is for, in free text.' }
        parent_budget_id: { type: string, description: The id of the budget that it sits under. }
        owner_user_ids: { type: array, items: { type: string }, description: The ids of the users who manage it. }
        member_user_ids: { type: array, items: { type: string }, description: The ids of the users who may spend from it. }
        period_type: { $ref: '#/components/schemas/BudgetRecurrence' }
        limit:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The most that may be spent in each period, in minor units.
        limit_type: { $ref: '#/components/schemas/LimitEnforcement' }
        spend_type: { $ref: '#/components/schemas/SpendType' }
        start_date: { type: string, format: date, description: The day from which spending counts against it. }
        end_date: { type: string, format: date, description: The day on which spending stops counting against it. }
        limit_visibility: { $ref: '#/components/schemas/LimitVisibility' }
        policy_id: { type: string, description: The id of the expense policy that applies to its spending. }
        entity_id: { type: string }
    LegacySpendLimitUpdateRequest:
      type: object
      description: Changes to a v1 limit.
      x-patch: true
      properties:
        name: { type: string, description: The name of the spend limit. }
        description: { type: string, description: 'What it is for, in free text.' }
        owner_user_ids: { type: array, items: { type: string }, description: The ids of the users who manage it. }
        member_user_ids: { type: array, items: { type: string }, description: The ids of the users who may spend from it. }
        limit:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The most that may be spent in each period, in minor units.
        limit_type: { $ref: '#/components/schemas/LimitEnforcement' }
        spend_type: { $ref: '#/components/schemas/SpendType' }
        start_date: { type: string, format: date, description: The day from which spending counts against it. }
        end_date: { type: string, format: date, description: The day on which spending stops counting against it. }
        limit_visibility: { $ref: '#/components/schemas/LimitVisibility' }
        period_type: { $ref: '#/components/schemas/BudgetRecurrence' }
    Budget:
      type: object
      description: A plan for spending, under which spend limits sit.
      required: [budget_id, account_id, name, owner_user_ids, period_recurrence_type, spend_budget_status]
      properties:
        budget_id: { type: string, x-present: true, x-name: Id, description: The budget's own id. }
        account_id: { type: string, description: The id of the company's Brex account. }
        name: { type: string, description: The name of the budget. }
        description: { type: string, description: 'What it is for, in free text.' }
        parent_budget_id: { type: string, description: The id of the budget that it sits under. }
        owner_user_ids: { type: array, items: { type: string }, description: The ids of the users who manage it. }
        period_recurrence_type: { $ref: '#/components/schemas/BudgetRecurrence' }
        start_date: { type: string, format: date, description: The day from which spending counts against it. }
        end_date: { type: string, format: date, description: The day on which spending stops counting against it. }
        amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The sum that spending is measured against, in minor units.
        spend_budget_status:
          allOf: [{ $ref: '#/components/schemas/BudgetStatus' }]
          x-name: Status
          description: Whether the budget is in force.
        limit_type: { $ref: '#/components/schemas/LimitEnforcement' }
    BudgetStatus:
      type: string
      description: A budget's state.
      enum: [ACTIVE, ARCHIVED, DELETED, EXPIRED]
    BudgetCreateRequest:
      type: object
      description: A new budget. Brex refuses a hard limit here.
      required: [name, description, parent_budget_id, period_recurrence_type, amount]
      properties:
        name: { type: string, description: The name of the budget. }
        description: { type: string, description: 'What it is for, in free text.' }
        parent_budget_id: { type: string, description: The id of the budget that it sits under. }
        owner_user_ids: { type: array, items: { type: string }, description: The ids of the users who manage it. }
        period_recurrence_type: { $ref: '#/components/schemas/BudgetRecurrence' }
        amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The sum that spending is measured against, in minor units.
        limit_type: { $ref: '#/components/schemas/LimitEnforcement' }
        start_date: { type: string, format: date, description: The day from which spending counts against it. }
        end_date: { type: string, format: date, description: The day on which spending stops counting against it. }
    BudgetUpdateRequest:
      type: object
      description: Changes to a budget.
      x-patch: true
      properties:
        name: { type: string, description: The name of the budget. }
        description: { type: string, description: 'What it is for, in free text.' }
        parent_budget_id: { type: string, description: The id of the budget that it sits under. }
        owner_user_ids: { type: array, items: { type: string }, description: The ids of the users who manage it. }
        period_recurrence_type: { $ref: '#/components/schemas/BudgetRecurrence' }
        amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The sum that spending is measured against, in minor units.
        limit_type: { $ref: '#/components/schemas/LimitEnforcement' }
        start_date: { type: string, format: date, description: The day from which spending counts against it. }
        end_date: { type: string, format: date, description: The day on which spending stops counting against it. }
    SpendLimit:
      type: object
      description: Money that its members may spend, under a policy.
      required: [
        id, account_id, name, status, period_recurrence_type, expense_visibility, authorization_visibility, limit_increase_setting,
        spend_type, auto_transfer_cards_setting, auto_create_limit_cards_setting, owner_user_ids, member_user_ids, expense_policy_id]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this spend limit. }
        account_id: { type: string, description: The id of the company's Brex account. }
        name: { type: string, description: The name of the spend limit. }
        description: { type: string, description: 'What it is for, in free text.' }
        parent_budget_id: { type: string, description: The id of the budget that it sits under. }
        status: { $ref: '#/components/schemas/SpendLimitStatus' }
        period_recurrence_type: { $ref: '#/components/schemas/SpendLimitRecurrence' }
        start_date: { type: string, format: date, description: The day from which spending counts against it. }
        end_date: { type: string, format: date, description: The day on which spending stops counting against it. }
        start_time_utc: { type: string, format: date-time, description: The moment from which spending counts against it. }
        end_time_utc: { type: string, format: date-time, description: The moment at which it lapses. }
        authorization_settings: { $ref: '#/components/schemas/AuthorizationSettings' }
        expense_visibility: { $ref: '#/components/schemas/ExpenseVisibility' }
        authorization_visibility: { $ref: '#/components/schemas/AuthorizationVisibility' }
        merchant_category_controls: { $ref: '#/components/schemas/MerchantCategoryControls' }
        transaction_limit: { allOf: [{ $ref: 'common.yaml#/components/schemas/BrexMoney' }], description: The most for a single purchase. }
        limit_increase_setting: { $ref: '#/components/schemas/LimitIncreaseSetting' }
        spend_type: { $ref: '#/components/schemas/SpendType' }
        auto_transfer_cards_setting: { $ref: '#/components/schemas/AutoTransferCardsSetting' }
        auto_create_limit_cards_setting: { $ref: '#/components/schemas/AutoCreateLimitCardsSetting' }
        owner_user_ids: { type: array, items: { type: string }, description: The ids of the users who manage it. }
        member_user_ids: { type: array, items: { type: string }, description: The ids of the users who may spend from it. }
        expense_policy_id: { type: string, description: The id of the expense policy that applies to its spending. }
        limit_increase_request_policy_id:
          type: string
          description: The id of the policy for asking to raise it. The approval policy is to take its place.
        limit_approval_policy_id: { type: string, description: The id of the policy by which raising it is approved. }
        current_period_balance: { $ref: '#/components/schemas/SpendLimitBalance' }
        legal_entity_id:
          type: string
          description: The id of the legal entity that its spending is booked to. Without one, that is the spender's own.
        department_id: { type: string, description: The id of the department that its spending is booked to. }
    SpendLimitStatus:
      type: string
      description: A spend limit's state.
      enum: [ACTIVE, EXPIRED, ARCHIVED, DELETED]
    SpendLimitRecurrence:
      type: string
      description: How often a spend limit starts afresh.
      enum: [PER_WEEK, PER_MONTH, PER_QUARTER, PER_YEAR, ONE_TIME]
    AuthorizationSettings:
      type: object
      description: A spend limit's amount and how strictly it holds.
      required: [base_limit, authorization_type, rollover_refresh_rate, limit_with_increases]
      properties:
        base_limit:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The limit as it was set, in minor units, before any increase or rollover.
        limit_buffer_percentage: { type: integer, format: int32, description: 'How far spending may run over, in percent of the limit.' }
        authorization_type: { $ref: '#/components/schemas/LimitEnforcement' }
        rollover_refresh_rate: { $ref: '#/components/schemas/RolloverRefreshRate' }
        limit_with_increases:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The base limit plus the increases now in force, in minor units.
    RolloverRefreshRate:
      type: string
      description: How often unspent money that was carried over is dropped.
      enum: ['OFF', NEVER, PER_MONTH, PER_QUARTER, PER_YEAR]
    ExpenseVisibility:
      type: string
      description: Whether members see each other's expenses.
      enum: [SHARED, PRIVATE]
    AuthorizationVisibility:
      type: string
      description: Whether members can see a spend limit's amount.
      enum: [PUBLIC, PRIVATE]
    MerchantCategoryControls:
      type: object
      description: The kinds of merchant that a limit allows or blocks.
      properties:
        allowed_merchant_categories:
          type: array
          items: { $ref: '#/components/schemas/MerchantCategory' }
          description: The kinds of merchant at which spending is permitted.
        blocked_merchant_categories:
          type: array
          items: { $ref: '#/components/schemas/MerchantCategory' }
          description: The kinds of merchant at which spending is refused.
    MerchantCategory:
      type: string
      description: A kind of merchant, as spend limits name it.
      enum: [
        ADVERTISING_MARKETING, GROCERY, TELEPHONY, OFFICE_SUPPLIES, PRIVATE_AIR_TRAVEL, CLOTHING, CAR_RENTAL, VEHICLE_EXPENSES,
        RESTAURANTS, GAMBLING, FLOWERS, ELECTRONICS, LEGAL_SERVICES, UTILITIES, FURNITURE, BARS_NIGHTLIFE, LAUNDRY, EVENT_EXPENSES,
        SHIPPING, OTHER_TRAVEL_EXPENSES, CHARITY, SOFTWARE, LODGING, FACILITIES_EXPENSES, SERVERS, CONFERENCES, FOOD_DELIVERY, RENT,
        AIRLINE_EXPENSES, OTHER_BUSINESS_EXPENSES, BANK_FINANCIAL_FEES, BOOKS_NEWSPAPERS, CONSULTANT_CONTRACTOR, CORPORATE_INSURANCE,
        DIGITAL_GOODS, LICENSES_TAXES, GAS_FUEL, GENERAL_MERCHANDISE, MEDICAL, MEMBERSHIPS_CLUBS, PARKING_EXPENSES, POLITICAL_DONATIONS,
        PUBLIC_TRANSPORTATION, RECURRING_SOFTWARE_SAAS, RIDESHARE_TAXI, TOLL_BRIDGE_FEES, TRAINING_EDUCATION, TRAVEL]
    LimitIncreaseSetting:
      type: string
      description: Whether members may ask for more.
      enum: [ENABLED, DISABLED]
    AutoTransferCardsSetting:
      type: string
      description: Whether virtual cards are transferred automatically.
      enum: [DISABLED, ENABLED]
    AutoCreateLimitCardsSetting:
      type: string
      description: Whether members are issued a card for the limit.
      enum: [DISABLED, ALL_MEMBERS]
    SpendLimitBalance:
      type: object
      description: What a limit has spent and carried over in the current period.
      properties:
        start_date: { type: string, format: date, description: The day on which this period begins. }
        end_date: { type: string, format: date, description: The day on which this period ends. }
        start_time: { type: string, format: date-time, description: The moment at which this period begins. }
        end_time: { type: string, format: date-time, description: The moment at which this period ends. }
        amount_spent:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: What has been spent in this period, in minor units.
        rollover_amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: What was carried over into this period, in minor units.
    SpendLimitCreateRequest:
      type: object
      description: A new spend limit.
      required: [
        name, period_recurrence_type, authorization_settings, expense_visibility, authorization_visibility, limit_increase_setting,
        spend_type, auto_transfer_cards_setting, auto_create_limit_cards_setting, expense_policy_id]
      properties:
        name: { type: string, description: The name of the spend limit. }
        description: { type: string, description: 'What it is for, in free text.' }
        parent_budget_id: { type: string, description: The id of the budget that it sits under. }
        period_recurrence_type: { $ref: '#/components/schemas/SpendLimitRecurrence' }
        start_date: { type: string, format: date, description: The day from which spending counts against it. }
        end_date: { type: string, format: date, description: The day on which spending stops counting against it. }
        authorization_settings: { $ref: '#/components/schemas/AuthorizationSettingsCreateRequest' }
        expense_visibility: { $ref: '#/components/schemas/ExpenseVisibility' }
        authorization_visibility: { $ref: '#/components/schemas/AuthorizationVisibility' }
        transaction_limit: { allOf: [{ $ref: 'common.yaml#/components/schemas/BrexMoney' }], description: The most for a single purchase. }
        limit_increase_setting: { $ref: '#/components/schemas/LimitIncreaseSetting' }
        spend_type: { $ref: '#/components/schemas/SpendType' }
        auto_transfer_cards_setting: { $ref: '#/components/schemas/AutoTransferCardsSetting' }
        auto_create_limit_cards_setting: { $ref: '#/components/schemas/AutoCreateLimitCardsSetting' }
        owner_user_ids: { type: array, items: { type: string }, description: The ids of the users who manage it. }
        member_user_ids: { type: array, items: { type: string }, description: The ids of the users who may spend from it. }
        expense_policy_id: { type: string, description: The id of the expense policy that applies to its spending. }
        limit_increase_request_policy_id:
          type: string
          description: The id of the policy for asking to raise it. The approval policy is to take its place.
        limit_approval_policy_id: { type: string, description: The id of the policy by which raising it is approved. }
        legal_entity_id:
          type: string
          description: The id of the legal entity that its spending is booked to. Without one, that is the spender's own.
        department_id: { type: string, description: The id of the department that its spending is booked to. }
    AuthorizationSettingsCreateRequest:
      type: object
      description: A new spend limit's amount and how strictly it holds.
      required: [base_limit, authorization_type, rollover_refresh_rate]
      properties:
        base_limit:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The limit as it was set, in minor units, before any increase or rollover.
        limit_buffer_percentage: { type: integer, format: int32, description: 'How far spending may run over, in percent of the limit.' }
        authorization_type: { $ref: '#/components/schemas/LimitEnforcement' }
        rollover_refresh_rate: { $ref: '#/components/schemas/RolloverRefreshRate' }
    SpendLimitUpdateRequest:
      type: object
      description: Changes to a spend limit. `Patch.Clear` works on its two dates and its transaction limit.
      x-patch: true
      properties:
        name: { type: string, description: The name of the spend limit. }
        description: { type: string, description: 'What it is for, in free text.' }
        status: { $ref: '#/components/schemas/SpendLimitStatus' }
        period_recurrence_type: { $ref: '#/components/schemas/SpendLimitRecurrence' }
        start_date: { type: string, format: date, description: The day from which spending counts against it. }
        end_date: { type: string, format: date, description: The day on which spending stops counting against it. }
        set_start_date_null: { type: boolean, x-internal: true, x-patch: false }
        set_end_date_null: { type: boolean, x-internal: true, x-patch: false }
        authorization_settings: { $ref: '#/components/schemas/AuthorizationSettingsUpdateRequest' }
        expense_visibility: { $ref: '#/components/schemas/ExpenseVisibility' }
        authorization_visibility: { $ref: '#/components/schemas/AuthorizationVisibility' }
        merchant_category_controls: { $ref: '#/components/schemas/MerchantCategoryControls' }
        transaction_limit: { allOf: [{ $ref: 'common.yaml#/components/schemas/BrexMoney' }], description: The most for a single purchase. }
        set_transaction_limit_null: { type: boolean, x-internal: true, x-patch: false }
        limit_increase_setting: { $ref: '#/components/schemas/LimitIncreaseSetting' }
        spend_type: { $ref: '#/components/schemas/SpendType' }
        auto_transfer_cards_setting: { $ref: '#/components/schemas/AutoTransferCardsSetting' }
        auto_create_limit_cards_setting: { $ref: '#/components/schemas/AutoCreateLimitCardsSetting' }
        owner_user_ids: { type: array, items: { type: string }, description: The ids of the users who manage it. }
        member_user_ids: { type: array, items: { type: string }, description: The ids of the users who may spend from it. }
        expense_policy_id: { type: string, description: The id of the expense policy that applies to its spending. }
        limit_increase_request_policy_id:
          type: string
          description: The id of the policy for asking to raise it. The approval policy is to take its place.
        limit_approval_policy_id: { type: string, description: The id of the policy by which raising it is approved. }
        legal_entity_id:
          type: string
          description: The id of the legal entity that its spending is booked to. Without one, that is the spender's own.
        department_id: { type: string, description: The id of the department that its spending is booked to. }
    AuthorizationSettingsUpdateRequest:
      type: object
      description: Changes to a spend limit's amount and strictness.
      x-patch: true
      properties:
        base_limit:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: The limit as it was set, in minor units, before any increase or rollover.
        limit_buffer_percentage: { type: integer, format: int32, description: 'How far spending may run over, in percent of the limit.' }
        authorization_type: { $ref: '#/components/schemas/LimitEnforcement' }
        rollover_refresh_rate: { $ref: '#/components/schemas/RolloverRefreshRate' }
