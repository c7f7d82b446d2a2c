using Vendors.Sdk.Abc;
using Vendors.Sdk.Airtable;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Ninox;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Ragic;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Hosting.Tests;

/// <summary>An <see cref="Account"/> for each of the nine clients.</summary>
public static class Accounts
{
    private static readonly string[] TableNames = ["Airtable", "Ninox", "Ninox4", "Quickbase", "Ragic", "TeamDesk"];

    public static TheoryData<string> All => ["Abc", "Brex", "Rillet", .. TableNames];

    public static TheoryData<string> WithTables => [.. TableNames];

    internal static Account Create(string name, TimeProvider clock) => name switch
    {
        "Abc" => Abc(new(clock)),
        "Airtable" => Airtable(new(clock)),
        "Brex" => Brex(new(clock)),
        "Ninox" => Ninox(new(clock)),
        "Ninox4" => Ninox4(new(clock)),
        "Quickbase" => Quickbase(new(clock)),
        "Ragic" => Ragic(new(clock)),
        "Rillet" => Rillet(new(clock)),
        "TeamDesk" => TeamDesk(new(clock)),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    private static Account<AbcClient, AbcOptions> Abc(AbcSandbox sandbox) => new(sandbox, "ClientSecret")
    {
        Settings = { ["ClientId"] = sandbox.OAuth.ClientId, ["Scopes:0"] = "location.read" },
        Reissue = (_, secrets) =>
        {
            sandbox.OAuth.ClientSecret = secrets[0];
            sandbox.OAuth.RevokeAll();
        },
        Add = (services, section) => services.AddAbc(section),
        Factory = (services, section) => services.AddAbcFactory(section),
        UseSecret = (options, secret) => options.Credential = AbcCredential.ClientCredentials(sandbox.OAuth.ClientId, secret, ["location.read"]),
        UseVault = (options, vault) => options.Credential = AbcCredential.ClientCredentialsFrom(sandbox.OAuth.ClientId, vault, ["location.read"]),
    };

    private static Account<AirtableClient, AirtableOptions> Airtable(AirtableSandbox sandbox)
    {
        sandbox.AddTable("Rows");
        return new(sandbox, "UserToken")
        {
            OwnSecret = sandbox.UserToken,
            Add = (services, section) => services.AddAirtable(section),
            Factory = (services, section) => services.AddAirtableFactory(section),
            UseSecret = (options, secret) => options.Credential = AirtableCredential.UserToken(secret),
            UseVault = (options, vault) => options.Credential = AirtableCredential.UserTokenFrom(vault),
            Tables = client => client.Base(sandbox.BaseId),
        };
    }

    private static Account<BrexClient, BrexOptions> Brex(BrexSandbox sandbox) => new(sandbox, "UserToken")
    {
        OwnSecret = sandbox.UserToken,
        Add = (services, section) => services.AddBrex(section),
        Factory = (services, section) => services.AddBrexFactory(section),
        UseSecret = (options, secret) => options.Credential = BrexCredential.UserToken(secret),
        UseVault = (options, vault) => options.Credential = BrexCredential.UserTokenFrom(vault),
    };

    private static Account<NinoxClient, NinoxOptions> Ninox(NinoxSandbox sandbox)
    {
        sandbox.AddTable("Rows").AddField("Name");
        return new(sandbox, "ApiKey")
        {
            OwnSecret = sandbox.ApiKey,
            Add = (services, section) => services.AddNinox(section),
            Factory = (services, section) => services.AddNinoxFactory(section),
            UseSecret = (options, secret) => options.ApiKey = secret,
            UseVault = (options, vault) => options.ApiKeyFrom = vault,
            Tables = client => client.Database(sandbox.TeamId, sandbox.DatabaseId),
        };
    }

    private static Account<Ninox4Client, Ninox4Options> Ninox4(Ninox4Sandbox sandbox)
    {
        sandbox.AddTable("Rows").AddField("Name");
        return new(sandbox, "ApiKey")
        {
            Settings = { ["WorkspaceId"] = sandbox.WorkspaceId },
            OwnSecret = sandbox.ApiKey,
            Add = (services, section) => services.AddNinox4(section),
            Factory = (services, section) => services.AddNinox4Factory(section),
            UseSecret = (options, secret) => options.ApiKey = secret,
            UseVault = (options, vault) => options.ApiKeyFrom = vault,
            Tables = client => client.Module(sandbox.ModuleName),
        };
    }

    private static Account<QuickbaseClient, QuickbaseOptions> Quickbase(QuickbaseSandbox sandbox)
    {
        sandbox.XmlRateLimit = null;
        return new(sandbox, "UserToken")
        {
            Settings = { ["Realm"] = "acme" },
            Reissue = (ended, secrets) =>
            {
                Array.ForEach(ended, secret => sandbox.Revoke(secret));
                Array.ForEach(secrets, secret => sandbox.IssueUserToken(token: secret));
            },
            Add = (services, section) => services.AddQuickbase(section),
            Factory = (services, section) => services.AddQuickbaseFactory(section),
            UseSecret = (options, secret) => options.Credential = QuickbaseCredential.UserToken(secret),
            UseVault = (options, vault) => options.Credential = QuickbaseCredential.UserTokenFrom(vault),
            Tables = client => client.AsTables(),
            Table = sandbox.AddTable("Rows").Id,
        };
    }

    private static Account<RagicClient, RagicOptions> Ragic(RagicSandbox sandbox)
    {
        sandbox.AddSheet("stock/1", "Rows").AddField("Name");
        return new(sandbox, "ApiKey")
        {
            Settings = { ["Host"] = sandbox.Host, ["Account"] = sandbox.Account },
            OwnSecret = sandbox.ApiKey,
            Add = (services, section) => services.AddRagic(section),
            Factory = (services, section) => services.AddRagicFactory(section),
            UseSecret = (options, secret) => options.ApiKey = secret,
            UseVault = (options, vault) => options.Credential = RagicCredential.ApiKeyFrom(vault),
            Tables = client => client.AsTables(),
            Table = "stock/1",
        };
    }

    private static Account<RilletClient, RilletOptions> Rillet(RilletSandbox sandbox) => new(sandbox, "ApiKey")
    {
        OwnSecret = sandbox.ApiKey,
        Add = (services, section) => services.AddRillet(section),
        Factory = (services, section) => services.AddRilletFactory(section),
        UseSecret = (options, secret) => options.ApiKey = secret,
        UseVault = (options, vault) => options.Credential = RilletCredential.ApiKeyFrom(vault),
    };

    private static Account<TeamDeskClient, TeamDeskOptions> TeamDesk(TeamDeskSandbox sandbox)
    {
        sandbox.AddTable("Rows");
        return new(sandbox, "Token")
        {
            Settings = { ["DatabaseId"] = sandbox.DatabaseId },
            OwnSecret = sandbox.Token,
            Add = (services, section) => services.AddTeamDesk(section),
            Factory = (services, section) => services.AddTeamDeskFactory(section),
            UseSecret = (options, secret) => options.Token = secret,
            UseVault = (options, vault) => options.Credential = TeamDeskCredential.TokenFrom(vault),
            Tables = client => client.AsTables(),
        };
    }
}
