using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>What a <see cref="ResourceStore{TTable}"/> leaves to the vendor.</summary>
internal interface IResourceHost<in TTable>
{
    /// <summary>Whether a PUT clears the members that it leaves out. If not, it keeps them, as a PATCH does.</summary>
    bool PutReplaces { get; }

    /// <summary>Adds an operation's route, behind the vendor's credentials and idempotency keys.</summary>
    void Route(ApiOperation operation, Func<SandboxRequest, SandboxReply> handler);

    /// <summary>A breach of the spec, in the vendor's error shape.</summary>
    SandboxRejection Refuse(Violation violation);

    JsonObject ReadBody(SandboxRequest request);

    /// <summary>Filters and pages the rows that <paramref name="within"/> admits.</summary>
    SandboxReply List(SandboxRequest request, ApiOperation operation, TTable table, Func<ResourceRow, bool> within);

    /// <summary>Adds or replaces a record that has its id.</summary>
    void Save(TTable table, JsonObject item, string? parent, bool isSeed);

    void Remove(TTable table, string id);
}
