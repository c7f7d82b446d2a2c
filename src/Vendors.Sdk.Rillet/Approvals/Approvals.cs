using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>Tells a held write from an applied one. A 200 may hold a proposal too, so the status alone does not say.</summary>
internal static class Approvals
{
    private static readonly ProposalStatus?[] Closed = [ProposalStatus.Rejected, ProposalStatus.Cancelled, ProposalStatus.Replaced];

    public static bool IsProposal(JsonElement body) => body.Member("approval_request_id").Text() is not null;

    public static ApprovalResult Read(ApiReply reply) => Find(reply) is { } held ? ApprovalResult.Held(held) : ApprovalResult.Applied();

    public static ApprovalResult<T> Read<T>(ApiReply reply, JsonTypeInfo<T> type)
        where T : class => Find(reply) is { } held ? ApprovalResult.Held<T>(held) : ApprovalResult.Applied(reply.ReadJson(type));

    public static IReadOnlyList<ApprovalResult<InvoiceMetadata>> ReadEach(ApiReply reply) =>
    [
        .. JsonElement.Parse(reply.Utf8Body.Span).GetProperty("invoices").EnumerateArray().Select(row => IsProposal(row)
            ? ApprovalResult.Held<InvoiceMetadata>(row.Deserialize(RilletModels.Default.ApprovalProposal)!)
            : ApprovalResult.Applied(row.Deserialize(RilletModels.Default.InvoiceMetadata)!)),
    ];

    private static ApprovalProposal? Find(ApiReply reply)
    {
        if (reply.StatusCode != HttpStatusCode.Accepted && !IsProposal(ErrorBody.Parse(reply)))
        {
            return null;
        }

        // A 409 is no failure only if it repeats a proposal that still waits.
        ApprovalProposal proposal = reply.ReadJson(RilletModels.Default.ApprovalProposal);
        bool isClosed = reply.IsSuccess ? Closed.Contains(proposal.Status) : proposal.Status != ProposalStatus.Pending;
        return isClosed ? throw new ApprovalClosedException(proposal) : proposal;
    }
}
