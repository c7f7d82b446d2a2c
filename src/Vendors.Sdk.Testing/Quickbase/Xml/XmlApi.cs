using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>The XML API's actions, its envelope and its credentials.</summary>
internal static class XmlApi
{
    private static readonly Dictionary<string, Func<XmlCall, object?[]>> Actions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["API_Authenticate"] = XmlUsers.Authenticate,
        ["API_SignOut"] = _ => [],
        ["API_GetUserInfo"] = XmlUsers.GetUserInfo,
        ["API_GetRoleInfo"] = XmlUsers.GetRoleInfo,
        ["API_GetUserRole"] = XmlUsers.GetUserRole,
        ["API_UserRoles"] = XmlUsers.UserRoles,
        ["API_AddUserToRole"] = XmlUsers.AddUserToRole,
        ["API_RemoveUserFromRole"] = XmlUsers.RemoveUserFromRole,
        ["API_ChangeUserRole"] = XmlUsers.ChangeUserRole,
        ["API_ProvisionUser"] = XmlUsers.ProvisionUser,
        ["API_FindDBByName"] = XmlSchema.FindDBByName,
        ["API_GrantedDBs"] = XmlSchema.GrantedDBs,
        ["API_GetDBInfo"] = XmlSchema.GetDBInfo,
        ["API_GetSchema"] = XmlSchema.GetSchema,
        ["API_GetFieldProperties"] = call => [XmlSchema.Describe(call.Field())],
        ["API_CreateDatabase"] = XmlSchemaChanges.CreateDatabase,
        ["API_RenameApp"] = XmlSchemaChanges.RenameApp,
        ["API_DeleteDatabase"] = XmlSchemaChanges.DeleteDatabase,
        ["API_CreateTable"] = XmlSchemaChanges.CreateTable,
        ["API_AddField"] = XmlSchemaChanges.AddField,
        ["API_DeleteField"] = XmlSchemaChanges.DeleteField,
        ["API_SetFieldProperties"] = XmlSchemaChanges.SetFieldProperties,
        ["API_FieldAddChoices"] = XmlSchema.FieldAddChoices,
        ["API_FieldRemoveChoices"] = XmlSchema.FieldRemoveChoices,
        ["API_SetKeyField"] = XmlSchema.SetKeyField,
        ["API_GetDBVar"] = XmlSchema.GetDBVar,
        ["API_SetDBVar"] = XmlSchema.SetDBVar,
        ["API_DoQuery"] = XmlQueries.DoQuery,
        ["API_DoQueryCount"] = call => [new XElement("numMatches", XmlQueries.Select(call).Count)],
        ["API_GetNumRecords"] = call => [new XElement("num_records", call.Table().Count)],
        ["API_GetRecordInfo"] = XmlQueries.GetRecordInfo,
        ["API_AddRecord"] = XmlWrites.AddRecord,
        ["API_EditRecord"] = XmlWrites.EditRecord,
        ["API_DeleteRecord"] = XmlWrites.DeleteRecord,
        ["API_PurgeRecords"] = call => [new XElement("num_records_deleted", call.Table().Remove(XmlQueries.Select(call)))],
        ["API_ChangeRecordOwner"] = XmlWrites.ChangeRecordOwner,
        ["API_UploadFile"] = XmlWrites.UploadFile,
        ["API_ImportFromCSV"] = XmlImport.ImportFromCsv,
        ["API_CloneDatabase"] = XmlApps.Clone,
        ["API_GetAncestorInfo"] = XmlApps.GetAncestorInfo,
        ["API_GetAppDTMInfo"] = XmlApps.GetAppDTMInfo,
        ["API_GetDBPage"] = XmlApps.GetPage,
        ["API_AddReplaceDBPage"] = XmlApps.AddReplacePage,
        ["API_ChangeManager"] = XmlApps.ChangeManager,
        ["API_SendInvitation"] = XmlApps.SendInvitation,
        ["API_CopyMasterDetail"] = XmlCopies.CopyMasterDetail,
        ["API_CreateGroup"] = XmlGroups.Create,
        ["API_CopyGroup"] = XmlGroups.Copy,
        ["API_ChangeGroupInfo"] = XmlGroups.ChangeInfo,
        ["API_DeleteGroup"] = XmlGroups.Delete,
        ["API_GetUsersInGroup"] = XmlGroups.GetUsers,
        ["API_AddUserToGroup"] = XmlGroups.AddUser,
        ["API_RemoveUserFromGroup"] = XmlGroups.RemoveUser,
        ["API_AddSubGroup"] = XmlGroups.AddSubgroup,
        ["API_RemoveSubgroup"] = XmlGroups.RemoveSubgroup,
        ["API_GrantedGroups"] = XmlGroups.GrantedGroups,
        ["API_GrantedDBsForGroup"] = XmlGroups.GrantedDBs,
        ["API_GetGroupRole"] = XmlGroups.GetRole,
        ["API_AddGroupToRole"] = XmlGroups.AddToRole,
        ["API_RemoveGroupFromRole"] = XmlGroups.RemoveFromRole,
        ["API_Webhooks_Create"] = XmlWebhooks.Create,
        ["API_Webhooks_Edit"] = XmlWebhooks.Edit,
        ["API_Webhooks_Copy"] = XmlWebhooks.Copy,
        ["API_Webhooks_Delete"] = XmlWebhooks.Delete,
        ["API_Webhooks_Activate"] = call => XmlWebhooks.Switch(call, isActive: true),
        ["API_Webhooks_Deactivate"] = call => XmlWebhooks.Switch(call, isActive: false),
    };

    public static SandboxReply Answer(Realm realm, SandboxRequest request)
    {
        string action = ActionOf(request);
        if (!Actions.TryGetValue(action, out Func<XmlCall, object?[]>? handler))
        {
            request.WasProcessed = false;
            return Error(request, 5, $"The Quickbase sandbox does not implement the action '{action}'. {StubTable.Advice}", 501);
        }

        try
        {
            XElement body = Parse(request);
            var call = new XmlCall(realm, request.RouteValues["dbid"], body);
            if (action.ToUpperInvariant() is not ("API_AUTHENTICATE" or "API_SIGNOUT" or "API_GETAPPDTMINFO"))
            {
                call.Authenticate();
            }

            return Envelope(
                request, 0, "No error", [call.Text("udata") is { } udata ? new XElement("udata", udata) : null, handler(call)], 200);
        }
        catch (QueryException error)
        {
            return Refusal(request,
                new XmlError(error.Error switch { QueryError.TooManyCriteria => 76, QueryError.HiddenField => 3, _ => 2 }, error.Message));
        }
        catch (XmlError error)
        {
            return Refusal(request, error);
        }
    }

    public static SandboxReply Error(SandboxRequest request, int code, string text, int status) =>
        Envelope(request, code, text, [], status);

    // An error comes with HTTP 200 unless the request asks for a real status.
    private static SandboxReply Refusal(SandboxRequest request, XmlError error) => Envelope(
        request,
        error.Code,
        error.Message,
        [error.Detail is null ? null : new XElement("errdetail", error.Detail)],
        request.Header("X_QUICKBASE_RETURN_HTTP_ERROR") != "true" ? 200 : error.Code switch { 30 or 31 => 404, 21 => 401, _ => 400 });

    private static string ActionOf(SandboxRequest request) => request.Header("QUICKBASE-ACTION") ?? request.Query("a") ?? "";

    private static XElement Parse(SandboxRequest request)
    {
        try
        {
            XElement root = Load(request.BodyText);

            // Only with this element is the text read as UTF-8.
            bool utf8 = root.Element("encoding")?.Value.Equals("UTF-8", StringComparison.OrdinalIgnoreCase) == true;
            return utf8 ? root : Load(Windows1252.Encoding.GetString(request.Body.Span));
        }
        catch (XmlException)
        {
            throw new XmlError(11, "Could not parse XML input");
        }
    }

    private static XElement Load(string text)
    {
        using var reader = XmlReader.Create(new StringReader(text), new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit });
        XElement root = XElement.Load(reader, LoadOptions.PreserveWhitespace);
        return root.Name == "qdbapi" ? root : throw new XmlException();
    }

    private static SandboxReply Envelope(SandboxRequest request, int code, string text, object?[] content, int status)
    {
        var root = new XElement(
            "qdbapi", new XElement("action", ActionOf(request)), new XElement("errcode", code), new XElement("errtext", text), content);
        var xml = new StringBuilder("<?xml version=\"1.0\" ?>\n");
        var settings = new XmlWriterSettings { OmitXmlDeclaration = true, CheckCharacters = false, NewLineHandling = NewLineHandling.None };
        using (var writer = XmlWriter.Create(xml, settings))
        {
            root.WriteTo(writer);
        }

        return SandboxReply.Text(xml.ToString(), "application/xml", status);
    }
}
