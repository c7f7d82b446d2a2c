using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>An action by its name on the wire, such as <c>API_DoQuery</c>.</summary>
internal sealed record XmlAction(string Name, Operation Operation)
{
    /// <summary>Whether it must be sent without a credential.</summary>
    public bool IsAnonymous { get; init; }

    public static XmlAction Create(string name, string operation, OperationEffect effect) =>
        new(name, new Operation($"Xml.{operation}", HttpMethod.Post, "/db/{dbid}", effect));
}

/// <summary>Every action with its effect. All are POSTs, so the verb says nothing.</summary>
internal static class XmlActions
{
    // Signing in and out changes no data, so both count as reads.
    public static readonly XmlAction Authenticate = Read("Authenticate") with { IsAnonymous = true };
    public static readonly XmlAction SignOut = Read("SignOut");
    public static readonly XmlAction FindDBByName = Read("FindDBByName");
    public static readonly XmlAction GrantedDBs = Read("GrantedDBs");
    public static readonly XmlAction GetAppDTMInfo = Read("GetAppDTMInfo") with { IsAnonymous = true };
    public static readonly XmlAction GetAncestorInfo = Read("GetAncestorInfo");
    public static readonly XmlAction GetDBInfo = Read("GetDBInfo");
    public static readonly XmlAction GetSchema = Read("GetSchema");
    public static readonly XmlAction GetDBVar = Read("GetDBVar");
    public static readonly XmlAction GetDBPage = Read("GetDBPage");
    public static readonly XmlAction GetFieldProperties = Read("GetFieldProperties");
    public static readonly XmlAction DoQuery = Read("DoQuery");
    public static readonly XmlAction DoQueryCount = Read("DoQueryCount");
    public static readonly XmlAction GetNumRecords = Read("GetNumRecords");
    public static readonly XmlAction GetRecordInfo = Read("GetRecordInfo");
    public static readonly XmlAction GenAddRecordForm = Read("GenAddRecordForm");
    public static readonly XmlAction GenResultsTable = Read("GenResultsTable");
    public static readonly XmlAction GetRecordAsHTML = Read("GetRecordAsHTML");
    public static readonly XmlAction GetUserInfo = Read("GetUserInfo");
    public static readonly XmlAction GetRoleInfo = Read("GetRoleInfo");
    public static readonly XmlAction GetUserRole = Read("GetUserRole");
    public static readonly XmlAction UserRoles = Read("UserRoles");
    public static readonly XmlAction GetUsersInGroup = Read("GetUsersInGroup");
    public static readonly XmlAction GrantedGroups = Read("GrantedGroups");
    public static readonly XmlAction GrantedDBsForGroup = Read("GrantedDBsForGroup");
    public static readonly XmlAction GetGroupRole = Read("GetGroupRole");

    // Each of these sets a value outright.
    public static readonly XmlAction RenameApp = Repeatable("RenameApp");
    public static readonly XmlAction SetDBVar = Repeatable("SetDBVar");
    public static readonly XmlAction SetFieldProperties = Repeatable("SetFieldProperties");
    public static readonly XmlAction ChangeGroupInfo = Repeatable("ChangeGroupInfo");

    // An edit is among these because a second one would add to an append-only field, or to a file's versions.
    public static readonly XmlAction CreateDatabase = Write("CreateDatabase");
    public static readonly XmlAction CloneDatabase = Write("CloneDatabase");
    public static readonly XmlAction DeleteDatabase = Write("DeleteDatabase");
    public static readonly XmlAction CreateTable = Write("CreateTable");
    public static readonly XmlAction AddReplaceDBPage = Write("AddReplaceDBPage");
    public static readonly XmlAction AddField = Write("AddField");
    public static readonly XmlAction DeleteField = Write("DeleteField");
    public static readonly XmlAction FieldAddChoices = Write("FieldAddChoices");
    public static readonly XmlAction FieldRemoveChoices = Write("FieldRemoveChoices");
    public static readonly XmlAction SetKeyField = Write("SetKeyField");
    public static readonly XmlAction AddRecord = Write("AddRecord");
    public static readonly XmlAction EditRecord = Write("EditRecord");
    public static readonly XmlAction DeleteRecord = Write("DeleteRecord");
    public static readonly XmlAction PurgeRecords = Write("PurgeRecords");
    public static readonly XmlAction ImportFromCSV = Write("ImportFromCSV");
    public static readonly XmlAction RunImport = Write("RunImport");
    public static readonly XmlAction CopyMasterDetail = Write("CopyMasterDetail");
    public static readonly XmlAction ChangeRecordOwner = Write("ChangeRecordOwner");
    public static readonly XmlAction UploadFile = Write("UploadFile");
    public static readonly XmlAction AddUserToRole = Write("AddUserToRole");
    public static readonly XmlAction RemoveUserFromRole = Write("RemoveUserFromRole");
    public static readonly XmlAction ChangeUserRole = Write("ChangeUserRole");
    public static readonly XmlAction ProvisionUser = Write("ProvisionUser");
    public static readonly XmlAction SendInvitation = Write("SendInvitation");
    public static readonly XmlAction ChangeManager = Write("ChangeManager");
    public static readonly XmlAction CreateGroup = Write("CreateGroup");
    public static readonly XmlAction CopyGroup = Write("CopyGroup");
    public static readonly XmlAction DeleteGroup = Write("DeleteGroup");
    public static readonly XmlAction AddUserToGroup = Write("AddUserToGroup");
    public static readonly XmlAction RemoveUserFromGroup = Write("RemoveUserFromGroup");
    public static readonly XmlAction AddSubGroup = Write("AddSubGroup");
    public static readonly XmlAction RemoveSubgroup = Write("RemoveSubgroup");
    public static readonly XmlAction AddGroupToRole = Write("AddGroupToRole");
    public static readonly XmlAction RemoveGroupFromRole = Write("RemoveGroupFromRole");
    public static readonly XmlAction WebhooksCreate = Write("Webhooks_Create");
    public static readonly XmlAction WebhooksEdit = Write("Webhooks_Edit");
    public static readonly XmlAction WebhooksCopy = Write("Webhooks_Copy");
    public static readonly XmlAction WebhooksActivate = Write("Webhooks_Activate");
    public static readonly XmlAction WebhooksDeactivate = Write("Webhooks_Deactivate");
    public static readonly XmlAction WebhooksDelete = Write("Webhooks_Delete");

    private static XmlAction Read(string name) => Declare(name, OperationEffect.Read);

    private static XmlAction Repeatable(string name) => Declare(name, OperationEffect.RepeatableWrite);

    private static XmlAction Write(string name) => Declare(name, OperationEffect.Write);

    private static XmlAction Declare(string name, OperationEffect effect) =>
        XmlAction.Create($"API_{name}", name.Replace("_", "", StringComparison.Ordinal), effect);
}
