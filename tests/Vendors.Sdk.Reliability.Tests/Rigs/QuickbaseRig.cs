using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Reads and writes one table through the JSON API, with single sign-on and an app token.</summary>
internal class QuickbaseRig : Rig<QuickbaseClient, QuickbaseOptions>
{
    protected const int Name = 6;
    protected const int Code = 7;
    private const string Password = "planted pass&word<1>";
    private const string AppToken = "planted-app-token";

    public QuickbaseRig(TimeProvider clock)
        : base(clock)
    {
        Sandbox = new(clock) { MaxPageRecords = PageSize };
        Sandbox.AddUser("ada@example.com", "Ada", Password);
        Table = Sandbox.AddTable("Rows");
        Table.App.AppToken = AppToken;
        Table.AddField("Name", id: Name);
        Table.AddField("Code", id: Code, unique: true);
        Table.Rule = row => row.Get<string>(Name)?.EndsWith("bad", StringComparison.Ordinal) == true ? "Not that one." : null;
    }

    public override QuickbaseSandbox Sandbox { get; }

    public override IEnumerable<string> Listed => Table.Records.Select(row => row.Get<string>(Name));

    public override string[] Secrets => [Password, AppToken];

    public override Func<string, CancellationToken, Task>[] Writes =>
    [
        (name, ct) => Api.Upsert(Table.Id).MergeOn(Code).Row((Name, name), (Code, name)).RunAsync(ct),
        (name, ct) => Api.Upsert(Table.Id).Row((Name, name)).RunAsync(ct),
    ];

    public override Func<string[], CancellationToken, Task> BulkWrite =>
        (names, ct) => Api.Upsert(Table.Id).BatchSize(2).Rows(names.Select(name => new QuickbaseRow((Name, name)))).RunAsync(ct);

    public override Func<string, Func<CancellationToken, Task>> PrepareDelete => name =>
    {
        Add(name);
        return ct => Api.Delete(Table.Id).Where(QuickbaseFilter.Field(Name).Eq(name)).RunAsync(ct);
    };

    protected QuickbaseSandboxTable Table { get; }

    /// <summary>Signs in with a password instead. It is dropped after one sign-in, so its ticket cannot be renewed.</summary>
    public static void UsePassword(VendorOptions options) =>
        ((QuickbaseOptions)options).Credential = QuickbaseCredential.Password("ada@example.com", Password);

    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken)
    {
        var query = Api.Query(Table.Id).Select(Name);
        return Named((sorted ? query.SortBy(Name) : query)
            .StreamAsync(cancellationToken), row => row.Get<string>(Name), token, cancellationToken);
    }

    public override void Expire()
    {
        if (Sandbox.Requests is [.., var last])
        {
            Sandbox.Revoke(Regex.Match($"{last.BodyText} {last.Header("Authorization")}", "(?<=QB-[A-Z-]+ |<ticket>)[^<]+").Value);
        }
    }

    public override Action<VendorOptions> Limit(RateLimit limit)
    {
        Action<VendorOptions> json = base.Limit(limit);
        Sandbox.XmlRateLimit = Sandbox.RateLimit;
        return json + (options => ((QuickbaseOptions)options).XmlRateLimit = limit);
    }

    protected override Action Add(string name)
    {
        long id = Table.Insert((Name, name));
        return () => Table.Delete(id);
    }

    protected override void Fill(QuickbaseOptions options, Uri origin)
    {
        options.Realm = Sandbox.Realm;
        options.Credential = QuickbaseCredential.Sso(_ => Task.FromResult(Sandbox.IssueSamlAssertion())).WithAppToken(AppToken);
    }

    protected override IHttpClientBuilder AddClient(IServiceCollection services, Action<QuickbaseOptions> configure) =>
        services.AddQuickbase(configure);
}

/// <summary>The same table through the XML API, where the credential travels in the body.</summary>
internal sealed class QuickbaseXmlRig(TimeProvider clock) : QuickbaseRig(clock)
{
    public override Func<string, CancellationToken, Task>[] Writes =>
    [
        (name, ct) => Api.Xml.ImportFromCSVAsync(Table.Id, [new QuickbaseRow((Name, name))], cancellationToken: ct),
        (name, ct) => Api.Xml.AddRecordAsync(Table.Id, new((Name, name)), cancellationToken: ct),
    ];

    public override Func<string[], CancellationToken, Task> BulkWrite => null;

    public override Func<string, Func<CancellationToken, Task>> PrepareDelete => name =>
    {
        long id = Table.Insert((Name, name));
        return ct => Api.Xml.DeleteRecordAsync(Table.Id, id, cancellationToken: ct);
    };

    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken)
    {
        var query = new XmlQuery { Select = [Name], PageSize = PageSize };
        query = sorted ? query with { SortBy = [new(Name)] } : query;
        return Named(
            Api.Xml.DoQueryAsync(Table.Id, query, cancellationToken: cancellationToken), row => row.Get<string>(Name), token, cancellationToken);
    }
}
