using static Vendors.Sdk.OperationEffect;
using static Vendors.Sdk.Quickbase.Tests.XmlStub;

namespace Vendors.Sdk.Quickbase.Tests;

/// <summary>A call of an XML action, with the dbid, effect and elements that the vendor's reference gives it.</summary>
internal sealed record XmlCall(string Action, string Dbid, OperationEffect Effect, string Elements, Func<XmlService, Task> Run);

/// <summary>One call for each of the 70 actions.</summary>
internal static class XmlCalls
{
    private const string Main = "main";
    private const string P = "projects";
    private const string Hook =
        "Label=L; WebhookURL=https://hooks.example/in; Description=D; Query={6.EX.'a'}; WorkflowWhen=am; WebhookMessage=M; "
        + "WebhookMessageFormat=JSON; WebhookHTTPVerb=PUT; WebhookHeaderCount=1; WebhookHeaderKey1=K; WebhookHeaderValue1=V; tfidsWhich=TRUE; tfids=6; tfids=7";

    private static readonly QuickbaseFilter Filter = QuickbaseFilter.Field("name").Eq("a");
    private static readonly XmlGroupMember Member = new() { Email = "e", ScreenName = "s" };
    private static readonly XmlWebhook Webhook = new()
    {
        Label = "L",
        Url = new Uri("https://hooks.example/in"),
        Description = "D",
        Where = Filter,
        Triggers = XmlWebhookTriggers.Added | XmlWebhookTriggers.Modified,
        Message = "M",
        MessageFormat = "JSON",
        Method = HttpMethod.Put,
        Headers = new Dictionary<string, string> { ["K"] = "V" },
        ChangedFields = ["name", 7],
    };

    public static IReadOnlyDictionary<string, XmlCall> All { get; } = new XmlCall[]
    {
        new("Authenticate", Main, Read, "username=u; password=p; hours=2", x => x.AuthenticateAsync("u", "p", 2)),
        new("SignOut", Main, Read, "", x => x.SignOutAsync()),
        new("FindDBByName", Main, Read, "dbname=n; ParentsOnly=1", x => x.FindDBByNameAsync("n", true)),
        new("GrantedDBs", Main, Read, "adminOnly=1; excludeparents=0; includeancestors=1; withembeddedtables=0; realmAppsOnly=1",
            x => x.GrantedDBsAsync(
                new() { AdminOnly = true, ExcludeApps = false, IncludeAncestors = true, IncludeTables = false, RealmAppsOnly = true })),
        new("GetAppDTMInfo", Main, Read, $"dbid={AppId}", x => x.GetAppDTMInfoAsync(AppId)),
        new("GetAncestorInfo", AppId, Read, "", x => x.GetAncestorInfoAsync(AppId)),
        new("GetDBInfo", TableId, Read, "", x => x.GetDBInfoAsync(P)),
        new("GetSchema", AppId, Read, "", x => x.GetSchemaAsync(AppId)),
        new("CreateDatabase", Main, Write, "dbname=n; dbdesc=d; createapptoken=1", x => x.CreateDatabaseAsync("n", "d", true)),
        new("CloneDatabase", AppId, Write, "newdbname=n; newdbdesc=d; keepData=1; excludefiles=0; usersandroles=1",
            x => x.CloneDatabaseAsync(
                AppId, "n", new() { Description = "d", KeepData = true, ExcludeFiles = false, KeepUsersAndRoles = true })),
        new("RenameApp", AppId, RepeatableWrite, "newappname=n", x => x.RenameAppAsync(AppId, "n")),
        new("DeleteDatabase", TableId, Write, "", x => x.DeleteDatabaseAsync(P)),
        new("CreateTable", AppId, Write, "tname=t; pnoun=p", x => x.CreateTableAsync(AppId, "t", "p")),
        new("GetDBVar", AppId, Read, "varname=v", x => x.GetDBVarAsync(AppId, "v")),
        new("SetDBVar", AppId, RepeatableWrite, "varname=v; value=", x => x.SetDBVarAsync(AppId, "v", "")),
        new("GetDBPage", AppId, Read, "pageID=6", x => x.GetDBPageAsync(AppId, "6")),
        new("AddReplaceDBPage", AppId, Write, "pagename=n; pagetype=1; pagebody=<p>]]>",
            x => x.AddReplaceDBPageAsync(AppId, new() { Name = "n", Body = "<p>]]>" })),
        new("AddField", TableId, Write, "label=l; type=float; mode=virtual; add_to_forms=1",
            x => x.AddFieldAsync(P, "l", QuickbaseFieldType.Numeric, new() { Mode = "virtual", AddToForms = true })),
        new("DeleteField", TableId, Write, "fid=7", x => x.DeleteFieldAsync(P, "budget")),
        new("GetFieldProperties", TableId, Read, "fid=7", x => x.GetFieldPropertiesAsync(P, "budget")),
        new("SetFieldProperties", TableId, RepeatableWrite, "fid=7; bold=1",
            x => x.SetFieldPropertiesAsync(P, 7, new Dictionary<string, string> { ["bold"] = "1" })),
        new("FieldAddChoices", TableId, Write, "fid=6; choice=a; choice=b", x => x.FieldAddChoicesAsync(P, "name", ["a", "b"])),
        new("FieldRemoveChoices", TableId, Write, "fid=6; choice=a", x => x.FieldRemoveChoicesAsync(P, "name", ["a"])),
        new("SetKeyField", TableId, Write, "fid=6", x => x.SetKeyFieldAsync(P, "name")),
        new("DoQuery", TableId, Read,
            "query={6.EX.'a'}; clist=7.3; slist=6.3; options=num-10000.skp-0.sortorder-DA; fmt=structured; includeRids=1",
            x => x.DoQueryAsync(
                P, new() { Where = Filter, Select = ["budget"], SortBy = [new("name", Descending: true)] }).ToListAsync().AsTask()),
        new("DoQueryCount", TableId, Read, "qname=r", x => x.DoQueryCountAsync(P, XmlSelection.ReportNamed("r"))),
        new("GetNumRecords", TableId, Read, "", x => x.GetNumRecordsAsync(P)),
        new("GetRecordInfo", TableId, Read, "key=k", x => x.GetRecordInfoAsync(P, XmlRecordRef.Key("k"))),
        new("AddRecord", TableId, Write, "field[6]=a; field[10]=80; ignoreError=1; msInUTC=1; msAsDurationDefault=1",
            x => x.AddRecordAsync(P, new(("name", "a"), ("done", 0.8m)), new() { IgnoreError = true })),
        new("EditRecord", TableId, Write, "rid=1; update_id=9; field[7]=; msInUTC=1",
            x => x.EditRecordAsync(P, 1, new(("budget", null)), new() { UpdateId = 9 })),
        new("DeleteRecord", TableId, Write, "rid=1", x => x.DeleteRecordAsync(P, 1)),
        new("PurgeRecords", TableId, Write, "query={3.GT.'0'}", x => x.PurgeRecordsAsync(P, XmlSelection.All())),
        new("ImportFromCSV", TableId, Write,
            "clist=6.0; clist_output=7; mergeFieldId=6; records_csv=a,b; skipfirst=0; decimalPercent=1; msInUTC=1",
            x => x.ImportFromCSVAsync(P, "a,b", ["name", null], new()
            {
                MergeOn = "name",
                Return = ["budget"],
                SkipFirstRow = false,
                PercentsAreFractions = true,
                MillisecondsAreUtc = true,
            })),
        new("RunImport", TableId, Write, "id=10", x => x.RunImportAsync(P, 10)),
        new("CopyMasterDetail", TableId, Write, "destrid=0; sourcerid=1; copyfid=6; recurse=false; relfids=20,21",
            x => x.CopyMasterDetailAsync(P, new() { SourceRecordId = 1, NameField = "name", Recurse = false, ReportLinkFields = [20, 21] })),
        new("ChangeRecordOwner", TableId, Write, "rid=1; newowner=o", x => x.ChangeRecordOwnerAsync(P, 1, "o")),
        new("UploadFile", TableId, Write, "rid=1; field[14][a\"<.txt]=AQID",
            x => x.UploadFileAsync(P, 1, new(("brief", new FileUpload(new MemoryStream([1, 2, 3]), "a\"<.txt"))))),
        new("GenAddRecordForm", TableId, Read, "field[6]=a", x => x.GenAddRecordFormAsync(P, new(("name", "a")))),
        new("GenResultsTable", TableId, Read, "qid=1; options=num-5.csv.ned",
            x => x.GenResultsTableAsync(
                P, new() { Where = XmlSelection.Report("1") }, new() { Format = XmlResultsFormat.Csv, Top = 5, HideEditIcons = true })),
        new("GetRecordAsHTML", TableId, Read, "rid=1; dfid=2", x => x.GetRecordAsHTMLAsync(P, 1, 2)),
        new("GetUserInfo", Main, Read, "email=e", x => x.GetUserInfoAsync("e")),
        new("GetRoleInfo", AppId, Read, "", x => x.GetRoleInfoAsync(AppId)),
        new("GetUserRole", AppId, Read, "userid=u; inclgrps=1", x => x.GetUserRoleAsync(AppId, "u", true)),
        new("UserRoles", AppId, Read, "", x => x.UserRolesAsync(AppId)),
        new("AddUserToRole", AppId, Write, "userid=u; roleid=10", x => x.AddUserToRoleAsync(AppId, "u", 10)),
        new("RemoveUserFromRole", AppId, Write, "userid=u; roleid=10", x => x.RemoveUserFromRoleAsync(AppId, "u", 10)),
        new("ChangeUserRole", AppId, Write, "userid=u; roleid=10; newRoleid=11", x => x.ChangeUserRoleAsync(AppId, "u", 10, 11)),
        new("ProvisionUser", AppId, Write, "email=e; fname=f; lname=l; roleid=10", x => x.ProvisionUserAsync(AppId, "e", "f", "l", 10)),
        new("SendInvitation", AppId, Write, "userid=u; usertext=t", x => x.SendInvitationAsync(AppId, "u", "t")),
        new("ChangeManager", AppId, Write, "newmgr=m", x => x.ChangeManagerAsync(AppId, "m")),
        new("CreateGroup", Main, Write, "name=n; description=d; accountId=5", x => x.CreateGroupAsync("n", "d", 5)),
        new("CopyGroup", Main, Write, "gid=g; name=n; description=d; gacct=5", x => x.CopyGroupAsync("g", "n", "d", 5)),
        new("ChangeGroupInfo", Main, RepeatableWrite, "gid=g; name=n; description=d; accountId=5",
            x => x.ChangeGroupInfoAsync("g", new() { Name = "n", Description = "d", AccountId = 5 })),
        new("DeleteGroup", Main, Write, "gid=g", x => x.DeleteGroupAsync("g")),
        new("GetUsersInGroup", Main, Read, "gid=g; includeAllMgrs=1", x => x.GetUsersInGroupAsync("g", true)),
        new("AddUserToGroup", Main, Write, "gid=g; uid=u; email=e; screenName=s; allowAdminAccess=1",
            x => x.AddUserToGroupAsync("g", "u", true, Member)),
        new("RemoveUserFromGroup", Main, Write, "gid=g; uid=u; email=e; screenName=s", x => x.RemoveUserFromGroupAsync("g", "u", Member)),
        new("AddSubGroup", Main, Write, "gid=g; subgroupid=s", x => x.AddSubGroupAsync("g", "s")),
        new("RemoveSubgroup", Main, Write, "gid=g; subgroupid=s", x => x.RemoveSubgroupAsync("g", "s")),
        new("GrantedGroups", Main, Read, "userid=u; adminonly=1", x => x.GrantedGroupsAsync("u", true)),
        new("GrantedDBsForGroup", Main, Read, "gid=g", x => x.GrantedDBsForGroupAsync("g")),
        new("GetGroupRole", AppId, Read, "gid=g", x => x.GetGroupRoleAsync(AppId, "g")),
        new("AddGroupToRole", AppId, Write, "gid=g; roleid=10", x => x.AddGroupToRoleAsync(AppId, "g", 10)),
        new("RemoveGroupFromRole", AppId, Write, "gid=g; roleid=10; allRoles=1", x => x.RemoveGroupFromRoleAsync(AppId, "g", 10, true)),
        new("Webhooks_Create", TableId, Write, Hook, x => x.WebhooksCreateAsync(P, Webhook)),
        new("Webhooks_Edit", TableId, Write, "actionId=4; " + Hook, x => x.WebhooksEditAsync(P, 4, Webhook)),
        new("Webhooks_Copy", TableId, Write, "actionId=4", x => x.WebhooksCopyAsync(P, 4)),
        new("Webhooks_Activate", TableId, Write, "actionIDList=4,5", x => x.WebhooksActivateAsync(P, [4, 5])),
        new("Webhooks_Deactivate", TableId, Write, "actionIDList=4", x => x.WebhooksDeactivateAsync(P, [4])),
        new("Webhooks_Delete", TableId, Write, "actionIDList=4", x => x.WebhooksDeleteAsync(P, [4])),
    }.ToDictionary(call => call.Action);
}
