openapi: 3.0.3
info: { title: Brex Onboarding, version: '2026-07' }
tags:
  - { name: Referrals, x-service: ReferralService, description: A partner's prospects. These calls need client credentials. }
paths:
  /v1/referrals:
    get:
      operationId: Referrals.List
      summary: Lists this partner's referrals, except expired ones.
      x-effect: read
      x-scope: https://onboarding.brexapis.com/referrals
      x-paging: { hook: Cursor, items: items, key: Id, uses: [cursor] }
      parameters:
        - $ref: 'common.yaml#/components/parameters/Cursor'
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Referral' } }
                  next_cursor: { type: string }
    post:
      operationId: Referrals.Create
      summary: Refers a prospect and returns their signup link.
      x-effect: write
      x-scope: https://onboarding.brexapis.com/referrals
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ReferralCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Referral' } } } }
  /v1/referrals/{id}:
    get:
      operationId: Referrals.Get
      summary: Gets one referral.
      x-effect: read
      x-scope: https://onboarding.brexapis.com/referrals
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/Referral' } } } }
  /v1/referrals/{id}/document_upload:
    post:
      operationId: Referrals.CreateDocumentUrl
      summary: Gets an upload address for a document. Asking again for one type keeps the id and renews the address.
      x-effect: write
      x-scope: https://onboarding.brexapis.com/referrals
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/ReferralDocumentUrlRequest' } } } }
      responses:
        '200':
          description: The result.
          content: { application/json: { schema: { $ref: 'common.yaml#/components/schemas/UploadTarget' } } }
  /v1/referrals/{id}/process_ein_document:
    post:
      operationId: Referrals.ProcessEinDocument
      summary: Submits an uploaded EIN letter for an active referral.
      x-effect: write
      x-scope: https://onboarding.brexapis.com/referrals
      parameters:
        - { name: id, in: path, required: true, schema: { type: string }, description: The record's id in Brex. }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/EinDocumentProcessRequest' } } } }
      responses:
        '200': { description: Done. }
components:
  schemas:
    Referral:
      type: object
      description: A prospect that a partner sent to Brex.
      required: [id, referral_signup_url, expires_at, status, products]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this referral. }
        referral_signup_url: { type: string, x-secret: true, description: The prospect's personal link. Keep it out of logs. }
        expires_at: { type: string, format: date-time, description: When the sign-up link stops working. }
        customer_email: { type: string, description: The address that the customer signed up with. It is absent until then. }
        status: { $ref: '#/components/schemas/ReferralStatus' }
        products:
          type: array
          items: { $ref: '#/components/schemas/ReferralProduct' }
          description: How the customer stands with each Brex product. Only some partners are shown this.
    ReferralStatus:
      type: string
      description: Whether a referral's signup link has been used.
      enum: [UNCLAIMED, EXPIRED, ACTIVE, CLOSED]
    ReferralProduct:
      type: object
      description: A product that a referred business applied for. Only some partners see these.
      required: [cash]
      properties:
        cash: { $ref: '#/components/schemas/ReferralCashProduct' }
    ReferralCashProduct:
      type: object
      description: A referral's application for Brex Cash, and its accounts.
      required: [application]
      properties:
        accounts: { type: array, items: { $ref: '#/components/schemas/ReferralAccount' }, description: The customer's cash accounts. }
        application: { $ref: '#/components/schemas/ReferralApplication' }
    ReferralAccount:
      type: object
      description: A cash account that a referred business opened.
      required: [id, created_at]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this referral account. }
        instructions: { $ref: '#/components/schemas/DepositInstructions' }
        created_at: { type: string, format: date-time, description: When it was created. }
    DepositInstructions:
      type: object
      description: How to pay into an account.
      required: [domestic, international]
      properties:
        domestic: { $ref: '#/components/schemas/DomesticDepositInstructions' }
        international: { $ref: '#/components/schemas/InternationalDepositInstructions' }
    DomesticDepositInstructions:
      type: object
      description: How to pay into an account from within the US.
      required: [account_type, bank_account_number, bank_routing_number, beneficiary_name, beneficiary_address, bank_name, bank_address]
      properties:
        account_type: { type: string, description: 'The kind of account, to tell the sending bank.' }
        bank_account_number: { type: string, x-secret: true, description: The account number to pay into. }
        bank_routing_number: { type: string, description: The routing number of the receiving bank. }
        beneficiary_name: { type: string, description: The name of the holder of the receiving account. }
        beneficiary_address: { type: string, description: The address of the holder of the receiving account. }
        bank_name: { type: string, description: The receiving bank's name. }
        bank_address: { type: string, description: The receiving bank's address. }
    InternationalDepositInstructions:
      type: object
      description: How to pay into an account from abroad.
      required: [
        account_type, swift_account_number, swift_bank_number, beneficiary_name, beneficiary_address, bank_name, bank_address,
        special_instructions]
      properties:
        account_type: { type: string, description: 'The kind of account, to tell the sending bank.' }
        swift_account_number: { type: string, x-secret: true, description: The account number for a SWIFT payment. }
        swift_bank_number: { type: string, description: The receiving bank's SWIFT code. }
        beneficiary_name: { type: string, description: The name of the holder of the receiving account. }
        beneficiary_address: { type: string, description: The address of the holder of the receiving account. }
        bank_name: { type: string, description: The receiving bank's name. }
        bank_address: { type: string, description: The receiving bank's address. }
        special_instructions: { type: string, description: What else the sender must put on the payment. }
    ReferralApplication:
      type: object
      description: A referred business's application.
      required: [status]
      properties:
        status: { $ref: 'common.yaml#/components/schemas/ApplicationStatus' }
    ReferralCreateRequest:
      type: object
      description: A prospect to refer.
      required: [referral_code, applicant]
      properties:
        referral_code: { type: string, description: The code that Brex assigned to the partner. }
        applicant: { $ref: '#/components/schemas/ReferralApplicant' }
        business: { $ref: '#/components/schemas/ReferralBusiness' }
        contact_preference: { $ref: '#/components/schemas/ContactPreference' }
    ReferralApplicant:
      type: object
      description: The person who will apply.
      required: [last_name, first_name, email]
      properties:
        last_name: { type: string, description: The family name. }
        first_name: { type: string, description: The given name. }
        email: { type: string, description: The e-mail address. }
    ReferralBusiness:
      type: object
      description: What is known of the business, to fill in its application.
      properties:
        legal_name: { type: string, description: The name under which the company is registered. }
        incorporation_type: { $ref: '#/components/schemas/IncorporationType' }
        employer_identification_number: { type: string, x-secret: true, maxLength: 9, minLength: 9, description: Nine digits. }
        website_url: { type: string, description: The company's site or online shop. }
        activity_description: { type: string, description: 'What the company does, in a few words.' }
        incorporation_year: { type: integer, format: int32, description: 'The year in which it was incorporated, such as 2019.' }
        incorporation_state: { type: string, description: 'The US state in which it was incorporated, as two letters.' }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
        beneficial_owners:
          type: array
          items: { $ref: '#/components/schemas/BeneficialOwner' }
          description: The people who own a quarter of the company or more.
        alternate_address: { $ref: 'common.yaml#/components/schemas/Address' }
    IncorporationType:
      type: string
      description: A business's legal form.
      enum: [C_CORP, S_CORP, B_CORP, LLC, LLP, SOLE_PROP, ORG_501C3, LP]
    BeneficialOwner:
      type: object
      description: Someone who owns or controls the business.
      required: [legal_name, prong]
      properties:
        legal_name: { type: string, description: "The person's full name, as on official papers." }
        company_relationship: { $ref: '#/components/schemas/CompanyRelationship' }
        date_of_birth: { type: string, format: date, x-secret: true, description: The day on which the person was born. }
        identity_document: { $ref: '#/components/schemas/IdentityDocument' }
        address: { $ref: 'common.yaml#/components/schemas/Address' }
        prong: { $ref: '#/components/schemas/BeneficialOwnerProng' }
        ownership_percentage: { type: integer, format: int32, description: From 25 to 100. }
    CompanyRelationship:
      type: string
      description: An owner's place in the business.
      enum: [FOUNDER, EXECUTIVE, SENIOR_LEADERSHIP, OTHER]
    IdentityDocument:
      type: object
      description: An owner's proof of identity.
      required: [country, type, number]
      properties:
        country: { type: string, description: 'The country, as a code.' }
        type: { $ref: '#/components/schemas/IdentityDocumentType' }
        number: { type: string, x-secret: true, description: The social security or passport number. }
    IdentityDocumentType:
      type: string
      description: A kind of proof of identity.
      enum: [SSN, PASSPORT]
    BeneficialOwnerProng:
      type: string
      description: Whether someone counts by ownership, by control or by both.
      enum: [OWNERSHIP, CONTROL, BOTH]
    ContactPreference:
      type: string
      description: Whether Brex may email the prospect. By default it does not.
      enum: [NO_OUTBOUND, EMAIL_OUTBOUND]
    ReferralDocumentUrlRequest:
      type: object
      description: The document that is about to be uploaded.
      required: [type]
      properties:
        type: { $ref: '#/components/schemas/ReferralDocumentType' }
    ReferralDocumentType:
      type: string
      description: A kind of document that supports an application.
      enum: [ARTICLES_OF_INCORPORATION, IRS_EIN_CONFIRMATION, IRS_EIN_APPLICATION, CERTIFICATE_GOOD_STANDING]
    EinDocumentProcessRequest:
      type: object
      description: The uploaded EIN letter to submit.
      required: [document_id]
      properties:
        document_id: { type: string, description: The id that Brex gave for the upload of the letter. }
