openapi: 3.0.3
info: { title: 'Airtable records, comments and files', version: '0' }
tags:
  - { name: Records, description: 'Records as Airtable sends them, one request a call. `AirtableClient.Base` adds batching, typed cells and filters.' }
  - { name: Attachments, description: The files in attachment fields. }
  - { name: Comments, description: Comments on records. }
paths:
  /v0/{baseId}/{table}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: table, in: path, required: true, description: The table's id or name., schema: { type: string } }
    get:
      operationId: Records.List
      summary: Lists records.
      x-effect: read
      x-scope: data.records:read
      x-skip: true
      parameters:
        - { name: pageSize, in: query, schema: { type: integer, format: int32 }, description: The most rows on a page. }
        - { name: maxRecords, in: query, schema: { type: integer } }
        - { name: offset, in: query, schema: { type: string }, description: Where the previous page ended. }
        - { name: 'fields[]', in: query, schema: { type: array, items: { type: string } } }
        - { name: 'sort[0][field]', in: query, schema: { type: string } }
        - { name: 'sort[0][direction]', in: query, schema: { type: string } }
        - { name: view, in: query, schema: { type: string } }
        - { name: filterByFormula, in: query, schema: { type: string } }
        - { name: cellFormat, in: query, schema: { type: string } }
        - { name: timeZone, in: query, schema: { type: string } }
        - { name: userLocale, in: query, schema: { type: string } }
        - { name: returnFieldsByFieldId, in: query, schema: { type: boolean } }
        - { name: 'recordMetadata[]', in: query, schema: { type: array, items: { type: string } } }
        - { name: includeDateDependencyMetadata, in: query, schema: { type: boolean } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { records: { type: array, items: { $ref: '#/components/schemas/AirtableRecord' } }, offset: { type: string } } }
    post:
      operationId: Records.CreateMany
      summary: Creates up to ten records.
      x-effect: write
      x-scope: data.records:write
      x-decode: PartialResults.Saved(reply, CreateManyReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/RecordCreateManyRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/RecordBatch' } } } }
    patch:
      operationId: Records.UpdateMany
      summary: Changes or upserts up to ten records. Cells that are not sent stay.
      x-effect: repeatable-write
      x-scope: data.records:write
      x-decode: PartialResults.Saved(reply, UpdateManyReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/RecordUpdateManyRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/RecordBatch' } } } }
    put:
      operationId: Records.ReplaceMany
      summary: Replaces or upserts up to ten records. Every cell that is not sent is cleared.
      x-effect: repeatable-write
      x-scope: data.records:write
      x-decode: PartialResults.Saved(reply, ReplaceManyReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/RecordUpdateManyRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/RecordBatch' } } } }
    delete:
      operationId: Records.DeleteMany
      summary: Deletes up to ten records.
      x-effect: write
      x-scope: data.records:write
      x-unwrap: records
      parameters:
        - { name: 'records[]', in: query, description: The records., x-name: recordIds, required: true, x-argument: true, schema: { type: array, items: { type: string } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { records: { type: array, items: { $ref: '#/components/schemas/DeletedItem' } } } }
  /v0/{baseId}/{table}/listRecords:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: table, in: path, required: true, description: The table's id or name., schema: { type: string } }
    post:
      operationId: Records.ListByPost
      summary: Lists records, with the parameters in the body.
      x-effect: read
      x-scope: data.records:read
      x-skip: true
      parameters:
        - { name: timeZone, in: query, schema: { type: string } }
        - { name: userLocale, in: query, schema: { type: string } }
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/RecordListBody' } } } }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { records: { type: array, items: { $ref: '#/components/schemas/AirtableRecord' } }, offset: { type: string } } }
  /v0/{baseId}/{table}/{recordId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: table, in: path, required: true, description: The table's id or name., schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: string } }
    get:
      operationId: Records.Get
      summary: Gets a record.
      description: A record of another table in the same base is found too.
      x-effect: read
      x-scope: data.records:read
      x-decode: PartialResults.Identified(reply, GetReply)
      parameters:
        - { name: cellFormat, in: query, description: Display text needs a time zone and a locale., schema: { $ref: '#/components/schemas/CellFormat' } }
        - { name: timeZone, in: query, description: 'For display text, such as `Europe/Paris`.', schema: { type: string } }
        - { name: userLocale, in: query, description: 'For display text, such as `en-gb`.', schema: { type: string } }
        - { name: returnFieldsByFieldId, in: query, description: Keys the cells by field id instead of by name., schema: { type: boolean } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AirtableRecord' } } } }
    patch:
      operationId: Records.Update
      summary: Changes a record. Cells that are not sent stay.
      x-effect: repeatable-write
      x-scope: data.records:write
      x-decode: PartialResults.Saved(reply, UpdateReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/RecordUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AirtableRecord' } } } }
    put:
      operationId: Records.Replace
      summary: Replaces a record. Every cell that is not sent is cleared.
      x-effect: repeatable-write
      x-scope: data.records:write
      x-decode: PartialResults.Saved(reply, ReplaceReply, options)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/RecordUpdateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AirtableRecord' } } } }
    delete:
      operationId: Records.Delete
      summary: Deletes a record.
      x-effect: write
      x-scope: data.records:write
      x-decode: PartialResults.Identified(reply, DeleteReply)
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/DeletedItem' } } } }
  /v0/{baseId}/{recordId}/{field}/uploadAttachment:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: string } }
      - { name: field, in: path, required: true, description: The field's id or name., schema: { type: string } }
    post:
      operationId: Attachments.Upload
      summary: Adds a file to a cell.
      x-effect: write
      x-scope: data.records:write
      x-skip: true
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { contentType: { type: string }, filename: { type: string }, file: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/AirtableRecord' } } } }
  /v0/{baseId}/{table}/sync/{syncId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: table, in: path, required: true, description: The table's id or name., schema: { type: string } }
      - { name: syncId, in: path, required: true, description: The sync., schema: { type: string } }
    post:
      operationId: Records.SyncCsv
      summary: Hands a CSV file to a table that is set up for API sync.
      description: Airtable stores the rows later. It takes a personal token, which also needs `schema.bases:write`.
      x-effect: write
      x-scope: data.records:write
      x-quota: sync
      x-body-name: csv
      x-prepare: Limits.CheckCsv(csv)
      x-decode: PartialResults.Accepted(reply)
      requestBody: { content: { text/csv: { schema: { type: string } } } }
      responses:
        '200': { description: Done. }
  /v0/{baseId}/{table}/{recordId}/comments:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: table, in: path, required: true, description: The table's id or name., schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: string } }
    get:
      operationId: Comments.List
      summary: Lists a record's comments.
      x-effect: read
      x-scope: data.recordComments:read
      x-paging: { hook: Offset, items: comments, key: Id, uses: [pageSize, offset], max: 100 }
      parameters:
        - { name: pageSize, in: query, schema: { type: integer, format: int32 }, description: The most rows on a page. }
        - { name: offset, in: query, schema: { type: string }, description: Where the previous page ended. }
      responses:
        '200':
          description: The result.
          content:
            application/json:
              schema: { type: object, properties: { comments: { type: array, items: { $ref: '#/components/schemas/RecordComment' } }, offset: { type: string } } }
    post:
      operationId: Comments.Create
      summary: Adds a comment. Text of the form `@[usr...]` mentions that user.
      x-effect: write
      x-scope: data.recordComments:write
      x-decode: PartialResults.Identified(reply, CreateReply)
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/CommentCreateRequest' } } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/RecordComment' } } } }
  /v0/{baseId}/{table}/{recordId}/comments/{commentId}:
    parameters:
      - { name: baseId, in: path, required: true, description: The base., schema: { type: string } }
      - { name: table, in: path, required: true, description: The table's id or name., schema: { type: string } }
      - { name: recordId, in: path, required: true, description: The record., schema: { type: string } }
      - { name: commentId, in: path, required: true, description: The comment., schema: { type: string } }
    patch:
      operationId: Comments.Update
      summary: Changes a comment's text.
      x-effect: repeatable-write
      x-scope: data.recordComments:write
      x-wrap: text
      x-body-name: text
      x-decode: PartialResults.Identified(reply, UpdateReply)
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { text: { type: string } } }
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/RecordComment' } } } }
    delete:
      operationId: Comments.Delete
      summary: Deletes a comment.
      x-effect: write
      x-scope: data.recordComments:write
      x-decode: PartialResults.Identified(reply, DeleteReply)
      responses:
        '200': { description: The result., content: { application/json: { schema: { $ref: '#/components/schemas/DeletedItem' } } } }
components:
  schemas:
    CellFormat:
      type: string
      description: Whether cells come as values, or as the text that Airtable displays.
      enum: [json, string]
      x-names: { string: DisplayText }
    AirtableRecord:
      type: object
      description: A record as it is on the wire.
      properties:
        id: { type: string, x-present: true, description: "The record's id, which begins `rec`." }
        createdTime: { type: string, format: date-time, description: When it was created. }
        fields: { type: object, additionalProperties: { type: object }, description: 'The cells that are not empty, by field name or id.', x-exact: true }
        commentCount: { type: integer, description: Only when asked for. }
        details: { $ref: '#/components/schemas/WriteDetails' }
    WriteDetails:
      type: object
      description: What went wrong in a write that Airtable answered with success. It names no row.
      properties:
        message: { type: string, description: 'A code for what went wrong, such as `partialSuccess`.' }
        reasons:
          type: array
          items: { type: string }
          description: Codes for what was not saved, such as `attachmentsFailedUploading`. They name no row.
    RecordBatch:
      type: object
      description: The records that one write saved, in the order sent.
      properties:
        records:
          type: array
          items: { $ref: '#/components/schemas/AirtableRecord' }
          description: The records as they now are, computed cells included.
        createdRecords: { type: array, items: { type: string }, description: The ids that an upsert created. }
        updatedRecords: { type: array, items: { type: string }, description: The ids that an upsert changed. }
        details: { $ref: '#/components/schemas/WriteDetails' }
    RecordWriteSettings:
      type: object
      description: What every write of records may say.
      x-skip: true
      properties:
        typecast: { type: boolean, description: 'Converts text as best it can, and creates missing choices and linked records.' }
        returnFieldsByFieldId: { type: boolean, description: Keys the cells of the reply by field id. }
    RecordInput:
      type: object
      description: The cells to write to one record.
      required: [fields]
      properties:
        id: { type: string, description: 'Needed to update, optional to upsert, and left out to create.' }
        fields: { type: object, additionalProperties: { type: object }, description: By field name or id. A JSON null clears. }
    RecordCreateManyRequest:
      type: object
      description: Records to create.
      allOf: [{ $ref: '#/components/schemas/RecordWriteSettings' }]
      required: [records]
      properties:
        records:
          type: array
          items: { $ref: '#/components/schemas/RecordInput' }
          description: The records to write. If one is refused, so are all.
    RecordUpdateManyRequest:
      type: object
      description: Records to change.
      allOf: [{ $ref: '#/components/schemas/RecordWriteSettings' }]
      required: [records]
      properties:
        records:
          type: array
          items: { $ref: '#/components/schemas/RecordInput' }
          description: The records to write. If one is refused, so are all.
        performUpsert: { $ref: '#/components/schemas/UpsertSettings' }
    UpsertSettings:
      type: object
      description: Makes a write create the records that it does not find.
      required: [fieldsToMergeOn]
      properties:
        fieldsToMergeOn: { type: array, items: { type: string }, description: One to three fields that identify a record., minItems: 1, maxItems: 3 }
    RecordUpdateRequest:
      type: object
      description: The cells to write.
      allOf: [{ $ref: '#/components/schemas/RecordWriteSettings' }]
      required: [fields]
      properties:
        fields: { type: object, additionalProperties: { type: object }, description: By field name or id. A JSON null clears. }
    RecordListBody:
      type: object
      description: A listing's parameters.
      x-skip: true
      properties:
        pageSize: { type: integer, format: int32, description: 'The most records on a page, up to 100.' }
        maxRecords: { type: integer, description: The most records to return. }
        offset: { type: string, description: The token that the previous page gave. }
        fields: { type: array, items: { type: string }, description: The fields to return. }
        sort: { type: array, items: { type: object }, description: 'The fields to order by, each with its direction.' }
        view: { type: string, description: 'The name or id of a view, whose rows and order are used.' }
        filterByFormula: { type: string, description: A formula that a row must meet. A row on which it fails is left out. }
        cellFormat: { type: string, description: '`json`, or `string` for the text that Airtable displays.' }
        returnFieldsByFieldId: { type: boolean, description: Whether cells are keyed by field id and not by name. }
        recordMetadata: { type: array, items: { type: string }, description: 'What else to give for each record, such as `commentCount`.' }
        includeDateDependencyMetadata: { type: boolean, description: Whether link cells come as objects with their date dependencies. }
    DeletedItem:
      type: object
      description: What was deleted.
      properties:
        id: { type: string, x-present: true, description: The id of what was deleted. }
        deleted: { type: boolean, x-present: true, description: Whether it is gone. }
    AirtableAttachment:
      type: object
      description: A file in a cell or on a comment.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this attachment. }
        url: { type: string, x-secret: true, description: 'Needs no credential, and expires two hours after it was read.' }
        filename: { type: string, x-name: FileName, description: "The file's name, with its extension." }
        size: { type: integer, description: In bytes. }
        type: { type: string, description: The media type., x-name: ContentType }
        width: { type: integer, format: int32, description: The picture's width in pixels. }
        height: { type: integer, format: int32, description: The picture's height in pixels. }
        thumbnails: { $ref: '#/components/schemas/AttachmentThumbnails' }
    AttachmentThumbnails:
      type: object
      description: Smaller pictures of a file.
      properties:
        small: { $ref: '#/components/schemas/AttachmentThumbnail' }
        large: { $ref: '#/components/schemas/AttachmentThumbnail' }
        full: { $ref: '#/components/schemas/AttachmentThumbnail' }
    AttachmentThumbnail:
      type: object
      description: One picture of a file.
      properties:
        url: { type: string, x-secret: true, description: 'Where to fetch the picture, for two hours. Anyone who has the address can.' }
        width: { type: integer, format: int32, description: The picture's width in pixels. }
        height: { type: integer, format: int32, description: The picture's height in pixels. }
    AirtableCollaborator:
      type: object
      description: A user or group, as a cell or a comment names them.
      properties:
        id: { type: string, x-present: true, description: The id of the user or group. }
        email: { type: string, description: The user's e-mail address. }
        name: { type: string, description: The person's name. }
        permissionLevel: { $ref: 'schema.yaml#/components/schemas/PermissionLevel' }
        profilePicUrl: { type: string, description: The web address of the person's portrait. }
    RecordComment:
      type: object
      description: A comment on a record.
      properties:
        id: { type: string, x-present: true, description: Airtable's id for this record comment. }
        text: { type: string, description: 'What the comment says. `@[usr...]` in it mentions that user.' }
        createdTime: { type: string, format: date-time, description: When it was created. }
        lastUpdatedTime: { type: string, format: date-time, description: 'When it was last edited, if ever.' }
        author: { $ref: '#/components/schemas/AirtableCollaborator' }
        parentCommentId: { type: string, description: The comment that this one answers. }
        reactions:
          type: array
          items: { $ref: '#/components/schemas/CommentReaction' }
          description: The emoji that people have answered with.
        mentioned: { type: object, additionalProperties: { $ref: '#/components/schemas/CommentMention' }, description: By the id that stands in the text. }
        attachments:
          type: array
          items: { $ref: '#/components/schemas/AirtableAttachment' }
          description: The files attached to the comment.
    CommentReaction:
      type: object
      description: One user's reaction.
      properties:
        emoji: { $ref: '#/components/schemas/CommentEmoji' }
        reactingUser: { $ref: '#/components/schemas/ReactingUser' }
    CommentEmoji:
      type: object
      description: An emoji.
      properties:
        unicodeCharacter: { type: string, description: 'Its code points in hexadecimal, joined by hyphens.' }
    ReactingUser:
      type: object
      description: Who reacted.
      properties:
        userId: { type: string, x-present: true, description: The user's id. }
        email: { type: string, description: The user's e-mail address. }
        name: { type: string, description: The person's name. }
    CommentMention:
      type: object
      description: A user or group that a comment mentions.
      properties:
        id: { type: string, x-present: true, description: The id of the user or group. }
        type: { type: string, description: Whether a user or a group is mentioned. }
        displayName: { type: string, description: The name that people see. }
        email: { type: string, description: The user's e-mail address. }
    CommentCreateRequest:
      type: object
      description: A new comment.
      required: [text]
      properties:
        text: { type: string, description: 'What the comment says. `@[usr...]` in it mentions that user.' }
        parentCommentId: { type: string, description: The comment to answer. }
