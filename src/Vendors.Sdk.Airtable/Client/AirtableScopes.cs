namespace Vendors.Sdk.Airtable;

/// <summary>The scopes that most integrations ask for. Give any other as text.</summary>
public static class AirtableScopes
{
    /// <summary>Reads records.</summary>
    public const string RecordsRead = "data.records:read";

    /// <summary>Creates, changes and deletes records.</summary>
    public const string RecordsWrite = "data.records:write";

    /// <summary>Reads comments.</summary>
    public const string CommentsRead = "data.recordComments:read";

    /// <summary>Creates, changes and deletes comments.</summary>
    public const string CommentsWrite = "data.recordComments:write";

    /// <summary>Lists bases, tables and fields.</summary>
    public const string SchemaRead = "schema.bases:read";

    /// <summary>Creates and changes tables and fields.</summary>
    public const string SchemaWrite = "schema.bases:write";

    /// <summary>Reads views and collaborators.</summary>
    public const string WorkspacesRead = "workspacesAndBases:read";

    /// <summary>Manages webhooks and reads their payloads.</summary>
    public const string WebhooksManage = "webhook:manage";

    /// <summary>Reads the user's e-mail address.</summary>
    public const string EmailRead = "user.email:read";
}
