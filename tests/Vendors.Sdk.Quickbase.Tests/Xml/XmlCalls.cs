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
    private const string Hook = "Label=L; WebhookURL=https://hooks.example/in; Description=D; Query={6.EX.'a'}; WorkflowWhen=am; WebhookMessage=M; "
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
            x => x.GrantedDBsAsync(new() { AdminOnly = true, ExcludeApps = false, IncludeAncestors = true, IncludeTables = false, RealmAppsOnly = true })),
        new("GetAppDTMInfo", Main, Read, $"dbid={App}", x => x.GetAppDTMInfoAsync(App)),
        new("GetAncestorInfo", App, Read, "", x => x.GetAncestorInfoAsync(App)),
        new("GetDBInfo", Table, Read, "", x => x.GetDBInfoAsync(P)),
        new("GetSchema", App, Read, "", x => x.GetSchemaAsync(App)),
        new("CreateDatabase", Main, Write, "dbname=n; dbdesc=d; createapptoken=1", x => x.CreateDatabaseAsync("n", "d", true)),
        new("CloneDatabase", App, Write, "newdbname=n; newdbdesc=d; keepData=1; excludefiles=0; usersandroles=1",
            x => x.CloneDatabaseAsync(App, "n", new() { Description = "d", KeepData = true, ExcludeFiles = false, KeepUsersAndRoles = true })),
        new("RenameApp", App, RepeatableWrite, "newappname=n", x => x.RenameAppAsync(App, "n")),
        new("DeleteDatabase", Table, Write, "", x => x.DeleteDatabaseAsync(P)),
        new("CreateTable", App, Write, "tname=t; pnoun=p", x => x.CreateTableAsync(App, "t", "p")),
        new("GetDBVar", App, Read, "varname=v", x => x.GetDBVarAsync(App, "v")),
        new("SetDBVar", App, RepeatableWrite, "varname=v; value=", x => x.SetDBVarAsync(App, "v", "")),
        new("GetDBPage", App, Read, "pageID=6", x => x.GetDBPageAsync(App, "6")),
        new("AddReplaceDBPage", App, Write, "pagename=n; pagetype=1; pagebody=<p>]]>", x => x.AddReplaceDBPageAsync(App, new() { Name = "n", Body = "<p>]]>" })),
        new("AddField", Table, Write, "label=l; type=float; mode=virtual; add_to_forms=1",
            x => x.AddFieldAsync(P, "l", QuickbaseFieldType.Numeric, new() { Mode = "virtual", AddToForms = true })),
        new("DeleteField", Table, Write, "fid=7", x => x.DeleteFieldAsync(P, "budget")),
        new("GetFieldProperties", Table, Read, "fid=7", x => x.GetFieldPropertiesAsync(P, "budget")),
        new("SetFieldProperties", Table, RepeatableWrite, "fid=7; bold=1",
            x => x.SetFieldPropertiesAsync(P, 7, new Dictionary<string, string> { ["bold"] = "1" })),
        new("FieldAddChoices", Table, Write, "fid=6; choice=a; choice=b", x => x.FieldAddChoicesAsync(P, "name", ["a", "b"])),
        new("FieldRemoveChoices", Table, Write, "fid=6; choice=a", x => x.FieldRemoveChoicesAsync(P, "name", ["a"])),
        new("SetKeyField", Table, Write, "fid=6", x => x.SetKeyFieldAsync(P, "name")),
        new("DoQuery", Table, Read, "query={6.EX.'a'}; clist=7.3; slist=6.3; options=num-10000.skp-0.sortorder-DA; fmt=structured; includeRids=1",
            x => x.DoQueryAsync(P, new() { Where = Filter, Select = ["budget"], SortBy = [new("name", Descending: true)] }).ToListAsync().AsTask()),
        new("DoQueryCount", Table, Read, "qname=r", x => x.DoQueryCountAsync(P, XmlSelection.ReportNamed("r"))),
        new("GetNumRecords", Table, Read, "", x => x.GetNumRecordsAsync(P)),
        new("GetRecordInfo", Table, Read, "key=k", x => x.GetRecordInfoAsync(P, XmlRecordRef.Key("k"))),
        new("AddRecord", Table, Write, "field[6]=a; field[10]=80; ignoreError=1; msInUTC=1; msAsDurationDefault=1",
            x => x.AddRecordAsync(P, new(("name", "a"), ("done", 0.8m)), new() { IgnoreError = true })),
        new("EditRecord", Table, Write, "rid=1; update_id=9; field[7]=; msInUTC=1", x => x.EditRecordAsync(P, 1, new(("budget", null)), new() { UpdateId = 9 })),
        new("DeleteRecord", Table, Write, "rid=1", x => x.DeleteRecordAsync(P, 1)),
        new("PurgeRecords", Table, Write, "query={3.GT.'0'}", x => x.PurgeRecordsAsync(P, XmlSelection.All())),
        new("ImportFromCSV", Table, Write, "clist=6.0; clist_output=7; mergeFieldId=6; records_csv=a,b; skipfirst=0; decimalPercent=1; msInUTC=1",
            x => x.ImportFromCSVAsync(P, "a,b", ["name", null], new()
            {
                MergeOn = "name",
                Return = ["budget"],
                SkipFirstRow = false,
                PercentsAreFractions = true,
                MillisecondsAreUtc = true,
            })),
        new("RunImport", Table, Write, "id=10", x => x.RunImportAsync(P, 10)),
        new("CopyMasterDetail", Table, Write, "destrid=0; sourcerid=1; copyfid=6; recurse=false; relfids=20,21",
            x => x.CopyMasterDetailAsync(P, new() { SourceRecordId = 1, NameField = "name", Recurse = false, ReportLinkFields = [20, 21] })),
        new("ChangeRecordOwner", Table, Write, "rid=1; newowner=o", x => x.ChangeRecordOwnerAsync(P, 1, "o")),
        new("UploadFile", Table, Write, "rid=1; field[14][a\"<.txt]=AQID",
            x => x.UploadFileAsync(P, 1, new(("brief", new FileUpload(new MemoryStream([1, 2, 3]), "a\"<.txt"))))),
        new("GenAddRecordForm", Table, Read, "field[6]=a", x => x.GenAddRecordFormAsync(P, new(("name", "a")))),
        new("GenResultsTable", Table, Read, "qid=1; options=num-5.csv.ned",
            x => x.GenResultsTableAsync(P, new() { Where = XmlSelection.Report("1") }, new() { Format = XmlResultsFormat.Csv, Top = 5, HideEditIcons = true })),
        new("GetRecordAsHTML", Table, Read, "rid=1; dfid=2", x => x.GetRecordAsHTMLAsync(P, 1, 2)),
        new("GetUserInfo", Main, Read, "email=e", x => x.GetUserInfoAsync("e")),
        new("GetRoleInfo", App, Read, "", x => x.GetRoleInfoAsync(App)),
        new("GetUserRole", App, Read, "userid=u; inclgrps=1", x => x.GetUserRoleAsync(App, "u", true)),
        new("UserRoles", App, Read, "", x => x.UserRolesAsync(App)),
        new("AddUserToRole", App, Write, "userid=u; roleid=10", x => x.AddUserToRoleAsync(App, "u", 10)),
        new("RemoveUserFromRole", App, Write, "userid=u; roleid=10", x => x.RemoveUserFromRoleAsync(App, "u", 10)),
        new("ChangeUserRole", App, Write, "userid=u; roleid=10; newRoleid=11", x => x.ChangeUserRoleAsync(App, "u", 10, 11)),
        new("ProvisionUser", App, Write, "email=e; fname=f; lname=l; roleid=10", x => x.ProvisionUserAsync(App, "e", "f", "l", 10)),
        new("SendInvitation", App, Write, "userid=u; usertext=t", x => x.SendInvitationAsync(App, "u", "t")),
        new("ChangeManager", App, Write, "newmgr=m", x => x.ChangeManagerAsync(App, "m")),
        new("CreateGroup", Main, Write, "name=n; description=d; accountId=5", x => x.CreateGroupAsync("n", "d", 5)),
        new("CopyGroup", Main, Write, "gid=g; name=n; description=d; gacct=5", x => x.CopyGroupAsync("g", "n", "d", 5)),
        new("ChangeGroupInfo", Main, RepeatableWrite, "gid=g; name=n; description=d; accountId=5",
            x => x.ChangeGroupInfoAsync("g", new() { Name = "n", Description = "d", AccountId = 5 })),
        new("DeleteGroup", Main, Write, "gid=g", x => x.DeleteGroupAsync("g")),
        new("GetUsersInGroup", Main, Read, "gid=g; includeAllMgrs=1", x => x.GetUsersInGroupAsync("g", true)),
        new("AddUserToGroup", Main, Write, "gid=g; uid=u; email=e; screenName=s; allowAdminAccess=1", x => x.AddUserToGroupAsync("g", "u", true, Member)),
        new("RemoveUserFromGroup", Main, Write, "gid=g; uid=u; email=e; screenName=s", x => x.RemoveUserFromGroupAsync("g", "u", Member)),
        new("AddSubGroup", Main, Write, "gid=g; subgroupid=s", x => x.AddSubGroupAsync("g", "s")),
        new("RemoveSubgroup", Main, Write, "gid=g; subgroupid=s", x => x.RemoveSubgroupAsync("g", "s")),
        new("GrantedGroups", Main, Read, "userid=u; adminonly=1", x => x.GrantedGroupsAsync("u", true)),
        new("GrantedDBsForGroup", Main, Read, "gid=g", x => x.GrantedDBsForGroupAsync("g")),
        new("GetGroupRole", App, Read, "gid=g", x => x.GetGroupRoleAsync(App, "g")),
        new("AddGroupToRole", App, Write, "gid=g; roleid=10", x => x.AddGroupToRoleAsync(App, "g", 10)),
        new("RemoveGroupFromRole", App, Write, "gid=g; roleid=10; allRoles=1", x => x.RemoveGroupFromRoleAsync(App, "g", 10, true)),
        new("Webhooks_Create", Table, Write, Hook, x => x.WebhooksCreateAsync(P, Webhook)),
        new("Webhooks_Edit", Table, Write, "actionId=4; " + Hook, x => x.WebhooksEditAsync(P, 4, Webhook)),
        new("Webhooks_Copy", Table, Write, "actionId=4", x => x.WebhooksCopyAsync(P, 4)),
        new("Webhooks_Activate", Table, Write, "actionIDList=4,5", x => x.WebhooksActivateAsync(P, [4, 5])),
        new("Webhooks_Deactivate", Table, Write, "actionIDList=4", x => x.WebhooksDeactivateAsync(P, [4])),
        new("Webhooks_Delete", Table, Write, "actionIDList=4", x => x.WebhooksDeleteAsync(P, [4])),
    }.ToDictionary(call => call.Action);
}
