using Quickstart;
using Vendors.Sdk;

string?[] account = [.. ((string[])["REALM", "USER_TOKEN", "TABLE"]).Select(name => Environment.GetEnvironmentVariable($"QUICKBASE_{name}"))];
try
{
    switch (account)
    {
        case [{ Length: > 0 } realm, { Length: > 0 } token, { Length: > 0 } table]:
            await RealTable.ReadAsync(realm, token, table);
            return 0;
        case [_, _, { Length: > 0 }]:
            Console.Error.WriteLine("To read QUICKBASE_TABLE, set QUICKBASE_REALM and QUICKBASE_USER_TOKEN too.");
            return 2;
        default:
            return await SandboxTour.RunAsync() ? 0 : 1;
    }
}
catch (Exception error) when (error is VendorException or ArgumentException or UriFormatException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
