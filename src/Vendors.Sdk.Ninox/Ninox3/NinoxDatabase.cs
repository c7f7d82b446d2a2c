using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>The tables of one Ninox 3 database. Columns are bound by field id, so a renamed field keeps its values.</summary>
public class NinoxDatabase : NinoxTableSet
{
    /// <summary>Creates a database for mocking, which can send nothing.</summary>
    protected NinoxDatabase()
    {
    }

    internal NinoxDatabase(NinoxDriver driver)
        : base(driver)
    {
    }

    /// <summary>Its team's id.</summary>
    public virtual string TeamId => Own.TeamId;

    /// <summary>The database's id.</summary>
    public virtual string Id => Own.DatabaseId;

    private protected override Dialect Dialect => Dialect.Ninox3;

    private NinoxDriver Own => (NinoxDriver)Driver;

    private protected override Operation OperationFor(NinoxScript script) =>
        script.IsRead ? NinoxDriver.ReadScript : NinoxScriptService.ExecuteOperation;

    private protected override ApiRequest RequestFor(Operation operation, string text) => Own.ScriptRequest(operation, text);
}
