namespace Vendors.Sdk.Testing;

/// <summary>What the sandboxes of Ninox 3 and Ninox 4 share: one set of tables, a key, and an evaluator of scripts.</summary>
public abstract class NinoxCommonSandbox : VendorSandbox
{
    private protected NinoxCommonSandbox(string vendor, TimeProvider? timeProvider)
        : base(vendor, rateLimit: null, timeProvider)
    {
    }

    /// <summary>The key that it accepts. Each sandbox makes up its own, since clients in one process take turns by key.</summary>
    public string ApiKey { get; set; } = Guid.NewGuid().ToString();

    /// <summary>Whether a backslash in a script's text escapes the next character. Ninox's guides disagree, so test both.</summary>
    public bool BackslashEscapes { get; set; }

    /// <summary>Whether the key may run scripts. Turn it off to play a key that has only the right to records, or only to read.</summary>
    public bool AllowsScripts { get; set; } = true;

    internal List<NinoxSandboxTable> Tables { get; } = [];

    internal Dictionary<string, Func<IReadOnlyList<object?>, object?>> Functions { get; } = [];

    /// <summary>The number of the last change to any table.</summary>
    internal long Sequence { get; set; }

    internal abstract bool IsNinox4 { get; }

    /// <summary>Adds a table with no fields.</summary>
    public NinoxSandboxTable AddTable(string name) => Locked(() => AddTable(IdFor(name, Tables.Count), name));

    /// <summary>The table with this name or id.</summary>
    public NinoxSandboxTable GetTable(string name) =>
        Locked(() => Tables.Find(table => table.Id == name) ?? Tables.Find(table => table.Name == name))
        ?? throw new KeyNotFoundException($"There is no table '{name}'.");

    /// <summary>Adds a function that scripts can call. Numbers reach it, and must leave it, as <see cref="double"/>.</summary>
    public void AddFunction(string name, Func<IReadOnlyList<object?>, object?> body) => Locked(() => Functions[name] = body);

    internal NinoxSandboxTable AddTable(string id, string name)
    {
        Tables.Add(new NinoxSandboxTable(this, id, name));
        return Tables[^1];
    }

    /// <summary>Ninox 3 counts A to Z and then AA. Ninox 4 has a machine name.</summary>
    internal string IdFor(string name, int position)
    {
        if (IsNinox4)
        {
            return string.Concat(name.ToLowerInvariant().Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        }

        return (position >= 26 ? IdFor(name, (position / 26) - 1) : "") + (char)('A' + (position % 26));
    }

    internal T Locked<T>(Func<T> work)
    {
        lock (Gate)
        {
            try
            {
                return work();
            }
            catch (SandboxRejection refusal)
            {
                throw new ArgumentException(refusal.Message, refusal);
            }
        }
    }

    private protected void AddSampleTables()
    {
        NinoxSandboxTable customers = AddTable("Customers").AddField("Name").AddField("Email", isUnique: true);
        long obrien = customers.Insert(("Name", "O'Brien & Sons"), ("Email", "ob@example.com"));
        long acme = customers.Insert(("Name", "Acme \"Tools\""), ("Email", "acme@example.com"));
        NinoxSandboxTable orders = AddTable("Orders")
            .AddField("Number", isUnique: true)
            .AddField("Client")
            .AddField("Total", "number")
            .AddField("Due", "date")
            .AddChoice("Status", ["Open", "Paid"])
            .AddReference("Customer", customers)
            .AddField("Scan", "file")
            .AddFormula("Gross", order => (decimal?)order["Total"] * 1.2m);
        Add("A-1", "O'Brien & Sons", 120.5m, "Open", obrien);
        Add("A-2", "Acme \"Tools\"", 80m, "Paid", acme);
        Add("A-3", "O'Brien & Sons", 310m, "Open", obrien);

        void Add(string number, string client, decimal total, string status, long customer) => orders.Insert(
            ("Number", number), ("Client", client), ("Total", total), ("Due", "2026-03-31"), ("Status", status), ("Customer", customer));
    }

    private protected override SandboxReply Invoke(SandboxRequest request, Func<SandboxRequest, SandboxReply> route) =>
        request.Header("Authorization") == $"Bearer {ApiKey}" ? route(request) : SandboxReply.Text("Unauthorized", "text/plain", 401);
}
