namespace Vendors.Sdk.Ninox;

/// <summary>Ninox 4 took a script and has not finished it. No route is known that reports on the run.</summary>
public class NinoxScriptRunningException(string message, Exception? innerException = null)
    : OutcomeUnknownException(message, innerException)
{
    /// <summary>Ninox's id for the run, to quote to its support.</summary>
    public string? RunId { get; init; }
}
