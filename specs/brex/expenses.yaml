openapi: 3.0.3
info: { title: Brex Expenses, version: '2026-07' }
tags:
  - { name: Expenses, x-service: ExpenseService, description: 'Card purchases, bills and reimbursements.' }
  - { name: Receipts, x-service: ReceiptService, description: Receipts for card expenses. }
paths:
  /v1/expenses:
    get:
      operationId: Expenses.List
      summary: Lists expenses of every type.
      x-effect: read
      x-scope: expenses.card.readonly
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - name: expand[]
          in: query
          description: The related objects to include.
          x-filter: false
          schema: { type: array, items: { $ref: '#/components/schemas/ExpenseExpansion' } }
        - { name: 'user_id[]', in: query, x-filter: true, x-name: UserIds, schema: { type: array, items: { type: string } }, description: Only those of these users. }
        - { name: 'parent_expense_id[]', in: query, x-filter: true, x-name: ParentExpenseIds, schema: { type: array, items: { type: string } }, description: Only the parts of these expenses. }
        - { name: 'budget_id[]', in: query, x-filter: true, x-name: BudgetIds, schema: { type: array, items: { type: string } }, description: Only those that draw on these budgets. }
        - { name: 'spending_entity_id[]', in: query, x-filter: true, x-name: SpendingEntityIds, schema: { type: array, items: { type: string } }, description: Only what these legal entities spent. }
        - name: expense_type[]
          description: Only expenses of these kinds.
          in: query
          x-name: ExpenseTypes
          x-filter: true
          schema: { type: array, items: { $ref: '#/components/schemas/ExpenseType' } }
        - { name: 'status[]', in: query, x-filter: true, x-name: Statuses, schema: { type: array, items: { $ref: '#/components/schemas/ExpenseStatus' } }, description: Only those in one of these states. }
        - name: payment_status[]
          description: Only those whose payment is in one of these states.
          in: query
          x-name: PaymentStatuses
          x-filter: true
          schema: { type: array, items: { $ref: '#/components/schemas/ExpensePaymentStatus' } }
        - { name: purchased_at_start, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: purchased_at_end, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: updated_at_start, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: updated_at_end, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: payment_posted_at_start, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: payment_posted_at_end, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: load_custom_fields, in: query, description: Includes custom fields., schema: { type: boolean } }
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
                  items: { type: array, items: { $ref: '#/components/schemas/Expense' } }
                  next_cursor: { type: string }
  /v1/expenses/card:
    get:
      operationId: Expenses.ListCard
      summary: Lists card expenses. Brex has deprecated this in favour of the general listing.
      deprecated: true
      x-effect: read
      x-scope: expenses.card.readonly
      x-instead: Use ListAsync with ExpenseTypes.
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor, limit], max: 100 }
      parameters:
        - name: expand[]
          in: query
          description: The related objects to include.
          x-filter: false
          schema: { type: array, items: { $ref: '#/components/schemas/ExpenseExpansion' } }
        - { name: 'user_id[]', in: query, x-filter: true, x-name: UserIds, schema: { type: array, items: { type: string } }, description: Only those of these users. }
        - { name: 'parent_expense_id[]', in: query, x-filter: true, x-name: ParentExpenseIds, schema: { type: array, items: { type: string } }, description: Only the parts of these expenses. }
        - { name: 'budget_id[]', in: query, x-filter: true, x-name: BudgetIds, schema: { type: array, items: { type: string } }, description: Only those that draw on these budgets. }
        - { name: 'spending_entity_id[]', in: query, x-filter: true, x-name: SpendingEntityIds, schema: { type: array, items: { type: string } }, description: Only what these legal entities spent. }
        - { name: 'status[]', in: query, x-filter: true, x-name: Statuses, schema: { type: array, items: { $ref: '#/components/schemas/ExpenseStatus' } }, description: Only those in one of these states. }
        - name: payment_status[]
          description: Only those whose payment is in one of these states.
          in: query
          x-name: PaymentStatuses
          x-filter: true
          schema: { type: array, items: { $ref: '#/components/schemas/ExpensePaymentStatus' } }
        - { name: purchased_at_start, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: purchased_at_end, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: updated_at_start, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: updated_at_end, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: payment_posted_at_start, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: payment_posted_at_end, in: query, schema: { $ref: 'common.yaml#/components/schemas/BareTime' } }
        - { name: load_custom_fields, in: query, description: Includes custom fields., schema: { type: boolean } }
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
                  items: { type: array, items: { $ref: '#/components/schemas/Expense' } }
                  next_cursor: { type: string }
  /v1/expenses/card/receipt_match:
    post:
      operationId: Receipts.CreateMatchUrl
      summary: Gets an upload address for a receipt that Brex is to match to an expense.
      x-effect: write
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ReceiptUrlRequest' } } } }
      responses:
        '201':
          description: The result.
          content: { application/json: { schema: { $ref: 'common.yaml#/components/schemas/UploadTarget' } } }
  /v1/expenses/card/{expense_id}:
    get:
      operationId: Expenses.GetCard
      summary: Gets one card expense. Brex has deprecated this in favour of the general call.
      deprecated: true
      x-effect: read
      x-scope: expenses.card.readonly
      x-instead: Use GetAsync.
      parameters:
        - { name: expense_id, in: path, required: true, schema: { type: string }, description: The expense's id. }
        - name: expand[]
          in: query
          description: The related objects to include.
          x-filter: false
          schema: { type: array, items: { $ref: '#/components/schemas/ExpenseExpansion' } }
        - { name: load_custom_fields, in: query, description: Includes custom fields., schema: { type: boolean } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Expense' } } } }
    put:
      operationId: Expenses.Update
      summary: Changes a card expense's memo, the only member that can be changed.
      x-effect: write
      x-scope: expenses.card
      parameters:
        - { name: expense_id, in: path, required: true, schema: { type: string }, description: The expense's id. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ExpenseUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/UpdatedExpense' } } } }
  /v1/expenses/card/{expense_id}/receipt_upload:
    post:
      operationId: Receipts.CreateUploadUrl
      summary: Gets an upload address for a given expense's receipt.
      x-effect: write
      parameters:
        - { name: expense_id, in: path, required: true, schema: { type: string }, description: The expense's id. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ReceiptUrlRequest' } } } }
      responses:
        '201':
          description: The result.
          content: { application/json: { schema: { $ref: 'common.yaml#/components/schemas/UploadTarget' } } }
  /v1/expenses/{id}:
    get:
      operationId: Expenses.Get
      summary: Gets one expense.
      x-effect: read
      x-scope: expenses.card.readonly
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
        - name: expand[]
          in: query
          description: The related objects to include.
          x-filter: false
          schema: { type: array, items: { $ref: '#/components/schemas/ExpenseExpansion' } }
        - { name: load_custom_fields, in: query, description: Includes custom fields., schema: { type: boolean } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Expense' } } } }
components:
  schemas:
    Expense:
      type: object
      description: A card purchase, bill or reimbursement. Related objects are present only when expanded.
      required: [id, updated_at, dashboard_url]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this expense. }
        memo: { type: string, description: A note in free text. }
        location_id: { type: string, description: The id of the company location that it belongs to. }
        location: { $ref: '#/components/schemas/ExpenseLocation' }
        address: { $ref: '#/components/schemas/ExpenseAddress' }
        department_id: { type: string, description: The department's id. }
        department: { $ref: '#/components/schemas/ExpenseDepartment' }
        updated_at: { type: string, format: date-time, description: When it last changed. }
        payment_posted_at: { type: string, format: date-time, description: When its payment was posted. }
        category: { $ref: '#/components/schemas/ExpenseCategory' }
        merchant_id: { type: string, description: The id of the merchant that was paid. }
        merchant: { $ref: 'common.yaml#/components/schemas/Merchant' }
        receipts: { type: array, items: { $ref: 'common.yaml#/components/schemas/Receipt' }, description: The receipts attached to it. }
        budget_id: { type: string, description: The id of the budget or spend limit that it draws on. }
        budget: { $ref: '#/components/schemas/ExpenseBudget' }
        expense_type: { $ref: '#/components/schemas/ExpenseType' }
        original_amount: { allOf: [{ $ref: 'common.yaml#/components/schemas/BrexMoney' }], description: In the currency of the purchase. }
        billing_amount:
          allOf: [{ $ref: 'common.yaml#/components/schemas/BrexMoney' }]
          description: In the currency that the company is billed in.
        budget_amount: { allOf: [{ $ref: 'common.yaml#/components/schemas/BrexMoney' }], description: In the budget's currency. }
        purchased_amount: { $ref: 'common.yaml#/components/schemas/BrexMoney', description: 'What the receipt says, in minor units.' }
        usd_equivalent_amount: { $ref: 'common.yaml#/components/schemas/BrexMoney', description: 'Its worth in US dollars, in cents.' }
        purchased_at: { type: string, format: date-time, description: When the purchase took place. }
        status: { $ref: '#/components/schemas/ExpenseStatus' }
        payment_status: { $ref: '#/components/schemas/ExpensePaymentStatus' }
        user_id: { type: string, description: The id of the user whose expense it is. }
        user: { $ref: '#/components/schemas/ExpenseUser' }
        payment: { $ref: '#/components/schemas/ExpensePayment' }
        custom_fields:
          type: array
          items: { $ref: '#/components/schemas/ExpenseCustomField' }
          nullable: true
          description: Null unless custom fields were asked for.
        trip_id: { type: string, description: The id of the trip that it belongs to. }
        booking_id: { type: string, description: 'The id of the travel booking that it pays for, if any.' }
        spending_entity_id: { type: string, description: The id of the legal entity that spent the money. }
        spending_entity: { $ref: '#/components/schemas/ExpenseLegalEntity' }
        billing_entity_id: { type: string, description: The id of the legal entity that is billed for it. }
        exported_at: { type: string, format: date-time, description: When it went to the accounting system. }
        integration_spending_entity_id: { type: string, description: The accounting system's id for the entity that spent the money. }
        integration_billing_entity_id: { type: string, description: The accounting system's id for the entity that is billed. }
        review: { $ref: '#/components/schemas/ExpenseReview' }
        repayment: { $ref: '#/components/schemas/ExpenseRepayment' }
        approved_at: { type: string, format: date-time, description: When it was approved. }
        submitted_at: { type: string, format: date-time, description: When it was handed in. }
        completion_date: { type: string, format: date-time, description: 'When its payment was completed, or is expected to be.' }
        policy: { $ref: '#/components/schemas/ExpensePolicy' }
        expense_line_items:
          type: array
          items: { $ref: '#/components/schemas/Expense' }
          description: The parts that it is split into, up to 100.
        dashboard_url: { type: string, description: Its page on Brex's site. }
    ExpenseLocation:
      type: object
      description: The company location that an expense belongs to.
      required: [id, name]
      properties:
        id: { type: string, x-present: true, description: The location's id. }
        name: { type: string, description: The location's name. }
    ExpenseAddress:
      type: object
      description: Where a purchase was made.
      properties:
        country: { type: string, description: 'The country, as a code.' }
        state: { type: string, description: 'The state, as two letters in the US, or the region elsewhere.' }
        city: { type: string, description: The city or town. }
        postal_code: { type: string, description: 'The ZIP code, or its like abroad.' }
        timezone: { type: string, description: The time zone at this address. }
        coordinates: { $ref: 'common.yaml#/components/schemas/Coordinates' }
        line1: { type: string, description: The street and number. }
        line2: { type: string, description: 'A second line, such as a suite.' }
    ExpenseDepartment:
      type: object
      description: The department that an expense belongs to.
      required: [id, name]
      properties:
        id: { type: string, x-present: true, description: The department's id. }
        name: { type: string, description: The department's name. }
    ExpenseCategory:
      type: string
      description: A kind of merchant, as expenses name it.
      enum: [
        ADVERTISING_AND_MARKETING, GROCERY, TELEPHONY, OFFICE_SUPPLIES, PRIVATE_AIR_TRAVEL, CLOTHING, CAR_RENTAL, VEHICLE_EXPENSES,
        RESTAURANTS, GAMBLING, FLOWERS, ELECTRONICS, LEGAL_SERVICES, UTILITIES, FURNITURE, BARS_AND_NIGHTLIFE, LAUNDRY, EVENT_EXPENSES,
        SHIPPING, OTHER_TRAVEL_EXPENSES, CHARITY, SOFTWARE_NON_RECURRING, LODGING, FACILITIES_EXPENSES, SERVERS, CONFERENCES,
        FOOD_DELIVERY, RENT, AIRLINE_EXPENSES, OTHER_BUSINESS_EXPENSES, BANK_AND_FINANCIAL_FEES, BOOKS_AND_NEWSPAPERS,
        CONSULTANT_AND_CONTRACTOR, CORPORATE_INSURANCE, DIGITAL_GOODS, FEES_AND_LICENSES_AND_TAXES, GAS_AND_FUEL, GENERAL_MERCHANDISE,
        MEDICAL, MEMBERSHIPS_AND_CLUBS, PARKING_EXPENSES, POLITICAL_DONATIONS, PUBLIC_TRANSPORTATION, RECURRING_SOFTWARE_AND_SAAS,
        RIDESHARE_AND_TAXI, TOLL_AND_BRIDGE_FEES, TRAINING_AND_EDUCATION, TRAVEL_WIFI]
    ExpenseBudget:
      type: object
      description: The budget that an expense is charged to.
      required: [id, name]
      properties:
        id: { type: string, x-present: true, description: The budget's id. }
        name: { type: string, description: The budget's name. }
    ExpenseType:
      type: string
      description: How an expense arose.
      enum: [CARD, BILLPAY, REIMBURSEMENT, CLAWBACK, UNSET]
    ExpenseStatus:
      type: string
      description: How far an expense's approval has come.
      enum: [DRAFT, SUBMITTED, APPROVED, OUT_OF_POLICY, VOID, CANCELED, SPLIT, SETTLED]
    ExpensePaymentStatus:
      type: string
      description: How far an expense's payment has come.
      enum: [NOT_STARTED, PROCESSING, CANCELED, DECLINED, CLEARED, REFUNDING, REFUNDED, CASH_ADVANCE, CREDITED, AWAITING_PAYMENT, SCHEDULED]
    ExpenseUser:
      type: object
      description: Someone who made or reviews an expense.
      required: [id, first_name, last_name]
      properties:
        id: { type: string, x-present: true, description: The user's id. }
        first_name: { type: string, description: The given name. }
        last_name: { type: string, description: The family name. }
        department_id: { type: string, description: The department's id. }
        location_id: { type: string, description: The id of the company location that it belongs to. }
    ExpensePayment:
      type: object
      description: How an expense was paid.
      required: [id, paymentInstrument, statusReason]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this expense payment. }
        paymentInstrument: { $ref: '#/components/schemas/PaymentInstrument' }
        statusReason: { $ref: 'common.yaml#/components/schemas/PaymentStatusReason' }
    PaymentInstrument:
      type: object
      description: What paid an expense.
      properties:
        type: { type: string, description: Which kind this is. }
      discriminator:
        propertyName: type
        mapping:
          CARD: '#/components/schemas/CardPaymentInstrument'
    CardPaymentInstrument:
      type: object
      description: The card that paid.
      required: [id]
      properties:
        id: { type: string, x-present: true, description: The card's id. }
    ExpenseCustomField:
      type: object
      description: A custom field as filled in on an expense.
      required: [key, value]
      properties:
        key: { type: string, description: The name by which the custom field is known. }
        value: { $ref: '#/components/schemas/CustomFieldValue' }
    CustomFieldValueType:
      type: string
      description: Whether a custom field holds one value or a list.
      enum: [SINGLE_VALUE, LIST]
    CustomFieldDataType:
      type: string
      description: The type of a custom field's data.
      enum: [STRING, DECIMAL, BOOLEAN, ENUM, TIMESTAMP, DATE, MONEY, OPTION_STRING]
    CustomFieldOption:
      type: object
      description: A choice from a custom field's list.
      properties:
        option_id: { type: string, description: The id of the chosen option. }
        option_label: { type: string, description: The text of the chosen option. }
    CustomFieldValue:
      type: object
      description: A custom field's content. Read it with `Get` or `GetList`.
      properties:
        value_type: { $ref: '#/components/schemas/CustomFieldValueType' }
        data_type: { $ref: '#/components/schemas/CustomFieldDataType' }
        data:
          description: One value or a list, of the type that `data_type` names.
          oneOf:
            - { type: string }
            - { type: number }
            - { type: boolean }
            - { type: array, items: {} }
            - $ref: 'common.yaml#/components/schemas/BrexMoney'
            - $ref: '#/components/schemas/CustomFieldOption'
    ExpenseLegalEntity:
      type: object
      description: The legal entity that spent.
      required: [id, display_name, billing_address, created_at, status]
      properties:
        id: { type: string, x-present: true, description: The legal entity's id. }
        display_name: { type: string, description: The name that people see. }
        billing_address: { $ref: 'common.yaml#/components/schemas/Address' }
        created_at: { type: string, format: date-time, description: When it was created. }
        status: { $ref: 'common.yaml#/components/schemas/LegalEntityStatus' }
        is_default: { type: boolean, description: Whether it is the entity that the company's account falls back on. }
    ExpenseReview:
      type: object
      description: An expense's compliance and approvals.
      required: [compliance_status, approval_steps]
      properties:
        compliance_status: { type: string, description: How the expense stands against its policy. }
        approval_steps:
          type: array
          items: { $ref: '#/components/schemas/ExpenseApprovalStep' }
          description: The stages of its approval.
    ExpenseApprovalStep:
      type: object
      description: One step of an expense's review.
      properties:
        pending_reviewers:
          type: array
          items: { $ref: '#/components/schemas/ExpenseUser' }
          description: Who has yet to decide at this stage.
        reviewer: { $ref: '#/components/schemas/ExpenseUser' }
        copilot_reviewer: { $ref: '#/components/schemas/ExpenseUser' }
        status: { type: string, description: How far this stage has come. }
        resolved_at: { type: string, format: date-time, description: When this stage was decided. }
    ExpenseRepayment:
      type: object
      description: An employee's paying back of an expense.
      properties:
        repayment_initiated_by: { $ref: '#/components/schemas/ExpenseUser' }
        repayment_initiation_date: { type: string, format: date-time, description: When the repayment was started. }
    ExpensePolicy:
      type: object
      description: The policy that an expense falls under.
      required: [id, name]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this expense policy. }
        name: { type: string, description: The name of the expense policy. }
    ExpenseExpansion:
      type: string
      description: A related object that an expense can include.
      enum: [location, department, merchant, receipts.download_uris, user, budget, payment, spending_entity, policy]
      x-names: { receipts.download_uris: ReceiptDownloadUris }
    ReceiptUrlRequest:
      type: object
      description: The receipt that is about to be uploaded.
      required: [receipt_name]
      properties:
        receipt_name: { type: string, description: A file name with its extension. }
    UpdatedExpense:
      type: object
      description: An expense as an update returns it, with no related objects.
      required: [id, updated_at]
      properties:
        id: { type: string, x-present: true, description: The expense's id. }
        memo: { type: string, description: A note in free text. }
        location_id: { type: string, description: The id of the company location that it belongs to. }
        department_id: { type: string, description: The department's id. }
        updated_at: { type: string, format: date-time, description: When it last changed. }
        category: { $ref: '#/components/schemas/ExpenseCategory' }
        merchant_id: { type: string, description: The id of the merchant that was paid. }
        budget_id: { type: string, description: The id of the budget or spend limit that it draws on. }
        original_amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: What the employee spent or claimed, in minor units of the purchase's currency.
        billing_amount:
          $ref: 'common.yaml#/components/schemas/BrexMoney'
          description: What the company is charged, in minor units of its own currency.
        purchased_at: { type: string, format: date-time, description: When the purchase took place. }
        status: { $ref: '#/components/schemas/ExpenseStatus' }
        payment_status: { $ref: '#/components/schemas/ExpensePaymentStatus' }
    ExpenseUpdateRequest:
      type: object
      description: Changes to an expense.
      x-patch: true
      properties:
        memo: { type: string, description: 'The new note, which is all that can be changed on an expense.' }
