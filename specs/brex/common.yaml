openapi: 3.0.3
info: { title: What several Brex APIs share, version: '2026-07' }
components:
  parameters:
    Cursor: { name: cursor, in: query, schema: { type: string } }
    Limit: { name: limit, in: query, schema: { type: integer, format: int32 } }
  schemas:
    Receipt:
      type: object
      description: A receipt and where to download it.
      required: [id]
      properties:
        id: { type: string, x-present: true, description: Brex's id for this receipt. }
        download_uris: { type: array, items: { type: string }, x-secret: true, description: Links that last 15 minutes. }
    BrexMoney:
      type: object
      description: An amount in a currency's smallest unit.
      x-type: BrexMoney
      x-exact: true
      allOf: [{ $ref: '#/components/schemas/WireMoney' }]
    WireMoney:
      type: object
      description: The members from which the hand-written type is read.
      x-internal: true
      properties:
        amount: { type: integer, x-exact: true }
        currency: { type: string, x-exact: true }
    Coordinates:
      type: object
      description: A point on the globe, in degrees.
      required: [latitude, longitude]
      properties:
        latitude: { type: number, format: double, description: Degrees north of the equator; south is negative. }
        longitude: { type: number, format: double, description: Degrees east of Greenwich; west is negative. }
    Merchant:
      type: object
      description: A merchant as the card network reports it.
      required: [raw_descriptor, mcc, country]
      properties:
        raw_descriptor: { type: string, description: The name on the card statement. }
        mcc: { type: string, description: The merchant category code. }
        country: { type: string, description: "The merchant's country as three letters of ISO 3166, such as `USA`." }
    PaymentStatusReason:
      type: string
      description: Why a card payment was approved or declined.
      enum: [
        OTHER, APPROVED, EXCEEDED_BUDGET_LIMIT, BUDGET_EXPIRED, NO_BUDGET, BUDGET_NOT_YET_STARTED, BUDGET_CATEGORY_RESTRICTION,
        BUDGET_MERCHANT_RESTRICTION, SUSPECTED_FRAUD, EXCEEDED_GLOBAL_LIMIT, EXCEEDED_USER_LIMIT, EXCEEDED_CARD_LIMIT,
        INVALID_EXPIRATION_DATE, CARD_NOT_ACTIVE, INVALID_CARD_CREDENTIALS, INVALID_BILLING_ADDRESS, CARD_SUSPENDED, CARD_TERMINATED,
        CARD_EXPIRED, MCC_BLOCKED, USER_SUSPENDED, INVALID_PIN, INVALID_CVV, EXCEEDED_PIN_ATTEMPTS, INSIDE_SANCTIONED_COUNTRY,
        SOFT_EXPIRATION, TRANSFERRED_CARD_NEW_MERCHANT, EXCEEDED_ANCESTOR_BUDGET_LIMIT, EXCEEDED_BUDGET_TRANSACTION_LIMIT, TOS_BLOCKED,
        COMPLIANCE_BLOCKED]
    Address:
      type: object
      description: A postal address.
      properties:
        line1: { type: string, description: The street and number. }
        line2: { type: string, description: 'A second line, such as a suite.' }
        city: { type: string, description: The city or town. }
        state: { type: string, description: 'The state, as two letters in the US, or the region elsewhere.' }
        country: { type: string, description: 'The country as two letters of ISO 3166, such as `US`.' }
        postal_code: { type: string, description: 'The ZIP code, or its like abroad.' }
        phone_number: { type: string, description: The telephone number at this address. }
    LegalEntityStatus:
      type: string
      description: How far Brex has verified a legal entity.
      enum: [UNSUBMITTED, UNVERIFIED, IN_PROGRESS, VERIFIED, REJECTED]
    BareTime:
      type: string
      description: A time in UTC with no offset, which Transactions is reported to insist on.
      format: date-time
      x-format: yyyy-MM-dd'T'HH:mm:ss.fff
    UploadTarget:
      type: object
      description: Where to put a file. The address is a secret and lasts 30 minutes.
      required: [id, uri]
      properties:
        id: { type: string, x-present: true, description: The id of the receipt request or document. }
        uri: { type: string, x-present: true, x-secret: true, description: The presigned address for a PUT. }
    ApplicationStatus:
      type: string
      description: How far an application has come.
      enum: [NO_ACCOUNT, ACTIVE, NOT_SUBMITTED, INFORMATION_PENDING, MANUAL_REVIEW, PROCESSING, REJECTED, CLOSED]
