using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>Ragic's own options, on the builders that <see cref="RagicClient.AsTables"/> gives.</summary>
public static class RagicTableExtensions
{
    /// <summary>Keeps the records that hold this text in any field, by Ragic's full-text search.</summary>
    public static TableQuery<TRow> Search<TRow>(this TableQuery<TRow> query, string text) =>
        Given(query).With(RagicTableOptions.Search.Name, text);

    /// <summary>Skips the sheet's fixed filter. Only an administrator may.</summary>
    public static TableQuery<TRow> IgnoreFixedFilter<TRow>(this TableQuery<TRow> query) =>
        Given(query).With(RagicTableOptions.IgnoreFixedFilter.Name);

    /// <summary>Also reads who created each record, and when, for <see cref="GetRagicInfo"/>.</summary>
    public static TableQuery<TRow> WithRecordInfo<TRow>(this TableQuery<TRow> query) =>
        Given(query).With(RagicTableOptions.RecordInfo.Name);

    /// <summary>Also reads the state of each record's approval, for <see cref="GetRagicInfo"/>.</summary>
    public static TableQuery<TRow> WithApprovalInfo<TRow>(this TableQuery<TRow> query) =>
        Given(query).With(RagicTableOptions.ApprovalInfo.Name);

    /// <summary>Also reads each record's comments, for <see cref="GetRagicInfo"/>.</summary>
    public static TableQuery<TRow> WithComments<TRow>(this TableQuery<TRow> query) =>
        Given(query).With(RagicTableOptions.Comments.Name);

    /// <summary>Reads masked text in clear, where this user may see it.</summary>
    public static TableQuery<TRow> Unmasked<TRow>(this TableQuery<TRow> query) =>
        Given(query).With(RagicTableOptions.Unmasked.Name);

    /// <summary>Tests the filter on masked text in clear, where this user may see it.</summary>
    public static TableDelete Unmasked(this TableDelete delete) => Given(delete).With(RagicTableOptions.Unmasked.Name);

    /// <summary>Recalculates formulas, which otherwise stay stale. Ragic then does not run the sheet's workflow.</summary>
    public static TableWrite<TRow> WithFormulas<TRow>(this TableWrite<TRow> write) =>
        Given(write).With(RagicTableOptions.Formulas.Name);

    /// <summary>Fills the fields that are loaded through a link, before any formulas.</summary>
    public static TableWrite<TRow> WithLinkedFields<TRow>(this TableWrite<TRow> write) =>
        Given(write).With(RagicTableOptions.LinkedFields.Name);

    /// <summary>Fills default values, which Ragic otherwise leaves empty.</summary>
    public static TableWrite<TRow> WithDefaults<TRow>(this TableWrite<TRow> write) =>
        Given(write).With(RagicTableOptions.Defaults.Name);

    /// <summary>Applies the sheet's validation rules before saving.</summary>
    public static TableWrite<TRow> WithValidation<TRow>(this TableWrite<TRow> write) =>
        Given(write).With(RagicTableOptions.Validation.Name);

    /// <summary>Sends no e-mail or app notices.</summary>
    public static TableWrite<TRow> WithoutNotifications<TRow>(this TableWrite<TRow> write) =>
        Given(write).With(RagicTableOptions.WithoutNotifications.Name);

    /// <summary>Keeps the sheet's AI automations from running.</summary>
    public static TableWrite<TRow> WithoutAgents<TRow>(this TableWrite<TRow> write) =>
        Given(write).With(RagicTableOptions.WithoutAgents.Name);

    /// <summary>Changes a record even if it is locked.</summary>
    public static TableWrite<TRow> IgnoreLock<TRow>(this TableWrite<TRow> write) =>
        Given(write).With(RagicTableOptions.IgnoreLock.Name);

    /// <summary>Deletes a record even if it is locked.</summary>
    public static TableDelete IgnoreLock(this TableDelete delete) => Given(delete).With(RagicTableOptions.IgnoreLock.Name);

    /// <summary>What Ragic says of a record beside its cells. Most of it comes only when the query asks for it.</summary>
    public static RagicRecordInfo GetRagicInfo(this TableRecord record) => RagicRecordInfo.Read(Given(record).RawJson);

    private static T Given<T>(T builder)
        where T : class => builder ?? throw new ArgumentNullException(nameof(builder));
}
