openapi: 3.0.3
info:
  title: 'Ragic: HTTP API v3'
  version: '3'
  description: >-
    Every method is written by hand, since a tab can have several levels and most failures come under HTTP 200. Where operations
    share a verb and a path, the flag that tells them apart follows a question mark. Data calls also take `api` and `v=3`.
tags:
  - { name: Sheets, description: 'Sheets and their fields.' }
  - { name: Records, description: 'What can be done to one record beside reading and writing it.' }
  - { name: Buttons, description: 'Action buttons, which run scripts on the server.' }
  - { name: MassOperations, description: 'Actions on many records, which Ragic queues as tasks.' }
  - { name: Files, description: 'The files in records and comments.' }
  - { name: Exports, description: 'One record as a document.' }
  - { name: Webhooks, description: 'The webhooks of a sheet.' }
paths:
  /{account}/{tab}/{sheetIndex}:
    get:
      operationId: Records.List
      summary: 'Reads a page of records, as an object keyed by record id.'
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: naming, in: query, schema: { type: string } }
        - { name: subtables, in: query, schema: { type: string } }
        - { name: fetchDomainIds, in: query, schema: { type: array, items: { type: string } } }
        - { name: info, in: query, schema: { type: string } }
        - { name: approval, in: query, schema: { type: string } }
        - { name: comment, in: query, schema: { type: string } }
        - { name: bbcode, in: query, schema: { type: string } }
        - { name: ignoreMask, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: string } }
        - { name: offset, in: query, schema: { type: string } }
        - { name: order, in: query, schema: { type: string } }
        - { name: where, in: query, schema: { type: array, items: { type: string } } }
        - { name: fts, in: query, schema: { type: string } }
        - { name: filterId, in: query, schema: { type: string } }
        - { name: ignoreFixedFilter, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
    post:
      operationId: Records.Create
      summary: Adds one record.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: doFormula, in: query, schema: { type: string } }
        - { name: doDefaultValue, in: query, schema: { type: string } }
        - { name: doLinkLoad, in: query, schema: { type: string } }
        - { name: doWorkflow, in: query, schema: { type: string } }
        - { name: notification, in: query, schema: { type: string } }
        - { name: checkLock, in: query, schema: { type: string } }
        - { name: doValidation, in: query, schema: { type: string } }
        - { name: doAIAgent, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/{recordId}:
    get:
      operationId: Records.Get
      summary: Reads one record. An unknown id gives an empty object.
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
        - { name: naming, in: query, schema: { type: string } }
        - { name: subtables, in: query, schema: { type: string } }
        - { name: fetchDomainIds, in: query, schema: { type: array, items: { type: string } } }
        - { name: info, in: query, schema: { type: string } }
        - { name: approval, in: query, schema: { type: string } }
        - { name: comment, in: query, schema: { type: string } }
        - { name: bbcode, in: query, schema: { type: string } }
        - { name: ignoreMask, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
    post:
      operationId: Records.Update
      summary: Changes the fields given.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
        - { name: doFormula, in: query, schema: { type: string } }
        - { name: doDefaultValue, in: query, schema: { type: string } }
        - { name: doLinkLoad, in: query, schema: { type: string } }
        - { name: doWorkflow, in: query, schema: { type: string } }
        - { name: notification, in: query, schema: { type: string } }
        - { name: checkLock, in: query, schema: { type: string } }
        - { name: doValidation, in: query, schema: { type: string } }
        - { name: doAIAgent, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
    put:
      operationId: Records.UpdateByPut
      summary: Another verb for the same update.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
        - { name: doFormula, in: query, schema: { type: string } }
        - { name: doDefaultValue, in: query, schema: { type: string } }
        - { name: doLinkLoad, in: query, schema: { type: string } }
        - { name: doWorkflow, in: query, schema: { type: string } }
        - { name: notification, in: query, schema: { type: string } }
        - { name: checkLock, in: query, schema: { type: string } }
        - { name: doValidation, in: query, schema: { type: string } }
        - { name: doAIAgent, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
    patch:
      operationId: Records.UpdateByPatch
      summary: Another verb for the same update.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
        - { name: doFormula, in: query, schema: { type: string } }
        - { name: doDefaultValue, in: query, schema: { type: string } }
        - { name: doLinkLoad, in: query, schema: { type: string } }
        - { name: doWorkflow, in: query, schema: { type: string } }
        - { name: notification, in: query, schema: { type: string } }
        - { name: checkLock, in: query, schema: { type: string } }
        - { name: doValidation, in: query, schema: { type: string } }
        - { name: doAIAgent, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
    delete:
      operationId: Records.Delete
      summary: Moves a record to the recycle bin.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
        - { name: checkLock, in: query, schema: { type: string } }
        - { name: doWorkflow, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/{recordId}?comment:
    post:
      operationId: Records.AddComment
      summary: 'Adds a comment, from the form parts `c` and `at`.'
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/{recordId}?lock:
    post:
      operationId: Records.Lock
      summary: Locks a record.
      x-effect: repeatable-write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/{recordId}?unlock:
    post:
      operationId: Records.Unlock
      summary: Unlocks a record.
      x-effect: repeatable-write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/{recordId}?bId:
    post:
      operationId: Buttons.Run
      summary: Presses an action button on a record.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
        - { name: bId, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/{recordId}?approval:
    post:
      operationId: Records.Sign
      summary: 'Approves or rejects a record, from a form.'
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
        - { name: act, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}?importData:
    post:
      operationId: Sheets.Import
      summary: Starts the import that the sheet is set up for.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/metadata/actionButton:
    get:
      operationId: Buttons.List
      summary: Lists the action buttons of a sheet.
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: category, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { $ref: 'models.yaml#/components/schemas/RagicButtonList' } } }
  /{account}/{tab}/{sheetIndex}/metadata/schema:
    get:
      operationId: Sheets.GetSchema
      summary: Reads the fields of a sheet.
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { $ref: 'models.yaml#/components/schemas/RagicSheetSchema' } } }
  /{account}/{tab}/{sheetIndex}?def:
    get:
      operationId: Sheets.GetDefinition
      summary: 'Reads the definition of a sheet, of which only the names of fields are known.'
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /api/http/integromatForms.jsp:
    get:
      operationId: Sheets.List
      summary: Lists the sheets that the user administers.
      x-effect: read
      x-skip: true
      parameters:
        - { name: n8n, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/massOperation/massLock:
    post:
      operationId: MassOperations.Lock
      summary: Queues a lock or unlock of many records.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: query, schema: { type: array, items: { type: string } } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/massOperation/massApproval:
    post:
      operationId: MassOperations.Sign
      summary: Queues an approval or rejection of many records.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: query, schema: { type: array, items: { type: string } } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/massOperation/massActionButton:
    post:
      operationId: MassOperations.RunButton
      summary: Queues a button for many records.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: query, schema: { type: array, items: { type: string } } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/massOperation/massUpdate:
    post:
      operationId: MassOperations.Update
      summary: Queues a change to many records.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: query, schema: { type: array, items: { type: string } } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}/{tab}/{sheetIndex}/massOperation/massSearchReplace:
    post:
      operationId: MassOperations.Replace
      summary: Queues a replacement of text in many records.
      x-effect: write
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: query, schema: { type: array, items: { type: string } } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /{account}:
    get:
      operationId: MassOperations.GetTask
      summary: Reads the state of a queued task.
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: taskId, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { $ref: 'models.yaml#/components/schemas/RagicTask' } } }
  /sims/file.jsp:
    get:
      operationId: Files.Download
      summary: Downloads a file.
      x-effect: read
      x-skip: true
      parameters:
        - { name: a, in: query, schema: { type: string } }
        - { name: f, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
  /{account}/{tab}/{sheetIndex}/{recordId}.xhtml:
    get:
      operationId: Exports.Html
      summary: Exports the print view of a record.
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
  /{account}/{tab}/{sheetIndex}/{recordId}.pdf:
    get:
      operationId: Exports.Pdf
      summary: Exports a record as PDF.
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
  /{account}/{tab}/{sheetIndex}/{recordId}.xlsx:
    get:
      operationId: Exports.Excel
      summary: Exports a record as a workbook.
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
  /{account}/{tab}/{sheetIndex}/{recordId}.custom:
    get:
      operationId: Exports.MailMerge
      summary: Fills a mail-merge template from a record.
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
        - { name: cid, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
  /{account}/{tab}/{sheetIndex}/{recordId}.carbone:
    get:
      operationId: Exports.PrintReport
      summary: Fills a print report from a record.
      x-effect: read
      x-skip: true
      parameters:
        - { name: account, in: path, required: true, schema: { type: string } }
        - { name: tab, in: path, required: true, schema: { type: string } }
        - { name: sheetIndex, in: path, required: true, schema: { type: string } }
        - { name: recordId, in: path, required: true, schema: { type: string } }
        - { name: fileFormat, in: query, schema: { type: string } }
        - { name: ragicCustomPrintTemplateId, in: query, schema: { type: string } }
        - { name: customPrintTemplateId, in: query, schema: { type: string } }
        - { name: fileNameRefDomainId, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/octet-stream: { schema: { type: string, format: binary } } }
  /api/http/getWebhookSignaturePublicKey.jsp:
    get:
      operationId: Webhooks.GetPublicKey
      summary: Reads the key that checks signatures.
      x-effect: read
      x-skip: true
      parameters:
        - { name: type, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /sims/webhooks.jsp:
    get:
      operationId: Webhooks.List
      summary: Lists the webhooks of a sheet.
      x-effect: read
      x-skip: true
      parameters:
        - { name: ap, in: query, schema: { type: string } }
        - { name: path, in: query, schema: { type: string } }
        - { name: si, in: query, schema: { type: string } }
        - { name: n8n, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: array, items: { $ref: 'models.yaml#/components/schemas/RagicWebhook' } } } }
  /sims/webhookSubscribe.jsp:
    get:
      operationId: Webhooks.Subscribe
      summary: Adds a webhook.
      x-effect: write
      x-skip: true
      parameters:
        - { name: ap, in: query, schema: { type: string } }
        - { name: path, in: query, schema: { type: string } }
        - { name: si, in: query, schema: { type: string } }
        - { name: n8n, in: query, schema: { type: string } }
        - { name: url, in: query, schema: { type: string } }
        - { name: event, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
  /sims/webhookUnsubscribe.jsp:
    get:
      operationId: Webhooks.Unsubscribe
      summary: Removes a webhook.
      x-effect: write
      x-skip: true
      parameters:
        - { name: ap, in: query, schema: { type: string } }
        - { name: path, in: query, schema: { type: string } }
        - { name: si, in: query, schema: { type: string } }
        - { name: n8n, in: query, schema: { type: string } }
        - { name: url, in: query, schema: { type: string } }
        - { name: event, in: query, schema: { type: string } }
      responses:
        '200':
          description: Success.
          content: { application/json: { schema: { type: object } } }
