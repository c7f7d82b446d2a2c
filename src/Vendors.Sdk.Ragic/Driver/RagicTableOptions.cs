using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>Ragic's options for the model's builders, and the parameters that they become.</summary>
internal static class RagicTableOptions
{
    private const TableOptionTargets Query = TableOptionTargets.Query;
    private const TableOptionTargets Write = TableOptionTargets.Write;

    public static readonly TableOption Search =
        new("search", "Keep the records that hold this text in any field.", Query) { TakesValue = true, SelectsRecords = true };

    public static readonly TableOption IgnoreFixedFilter =
        new("ignore-fixed-filter", "Skip the sheet's fixed filter. Only an administrator may.", Query) { SelectsRecords = true };

    public static readonly TableOption RecordInfo = new("record-info", "Also read who created each record, and when.", Query);
    public static readonly TableOption ApprovalInfo = new("approval-info", "Also read the state of each record's approval.", Query);
    public static readonly TableOption Comments = new("comments", "Also read each record's comments.", Query);
    public static readonly TableOption Unmasked =
        new("unmasked", "Read masked text in clear, where this user may.", Query | TableOptionTargets.Delete);

    public static readonly TableOption Formulas = new("formulas", "Recalculate formulas. The sheet's workflow then does not run.", Write);
    public static readonly TableOption LinkedFields = new("linked-fields", "Fill the fields that are loaded through a link.", Write);
    public static readonly TableOption Defaults = new("defaults", "Fill default values.", Write);
    public static readonly TableOption Validation = new("validation", "Apply the sheet's validation rules first.", Write);
    public static readonly TableOption WithoutNotifications = new("without-notifications", "Send no e-mail or app notices.", Write);
    public static readonly TableOption WithoutAgents = new("without-agents", "Do not run the sheet's AI automations.", Write);
    public static readonly TableOption IgnoreLock =
        new("ignore-lock", "Change a record even if it is locked.", Write | TableOptionTargets.Delete);

    public static readonly TableOption[] All =
    [
        TableOption.View with { Description = "Read the records of the shared view with this id." }, Search, IgnoreFixedFilter, RecordInfo,
        ApprovalInfo, Comments, Unmasked, TableOption.WithoutWorkflow, Formulas, LinkedFields, Defaults, Validation, WithoutNotifications,
        WithoutAgents, IgnoreLock,
    ];

    public static ApiRequest AddForRead(this ApiRequest request, ChosenOptions options)
    {
        // An unknown view may be passed over, which would give every record.
        string? view = options.ValueOf(TableOption.View);
        if (view?.All(char.IsAsciiDigit) == false)
        {
            throw new ArgumentException("Ragic takes a shared view by its id alone: the number after filterId= in the view's address.");
        }

        return request.AddQuery("filterId", view)
            .AddQuery("fts", options.ValueOf(Search))
            .AddQuery("ignoreFixedFilter", IfChosen(options, IgnoreFixedFilter, "true"))
            .AddQuery("info", IfChosen(options, RecordInfo, "true"))
            .AddQuery("approval", IfChosen(options, ApprovalInfo, "true"))
            .AddQuery("comment", IfChosen(options, Comments, "true"))
            .AddQuery("ignoreMask", IfChosen(options, Unmasked, "true"));
    }

    // Whether the workflow runs by default has changed between Ragic's versions, so it is always said.
    public static ApiRequest AddForWrite(this ApiRequest request, ChosenOptions options) => request
        .AddQuery("doWorkflow", !options.Has(TableOption.WithoutWorkflow))
        .AddQuery("checkLock", options.Has(IgnoreLock) ? null : "true")
        .AddQuery("doFormula", IfChosen(options, Formulas, "true"))
        .AddQuery("doLinkLoad", IfChosen(options, LinkedFields, options.Has(Formulas) ? "first" : "true"))
        .AddQuery("doDefaultValue", IfChosen(options, Defaults, "true"))
        .AddQuery("doValidation", IfChosen(options, Validation, "true"))
        .AddQuery("notification", IfChosen(options, WithoutNotifications, "false"))
        .AddQuery("doAIAgent", IfChosen(options, WithoutAgents, "false"));

    private static string? IfChosen(ChosenOptions options, TableOption option, string value) => options.Has(option) ? value : null;
}
