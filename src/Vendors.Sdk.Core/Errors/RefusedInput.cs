namespace Vendors.Sdk;

/// <summary>
/// Tells a value that cannot be sent, such as a brace in a search, from a mistake in the program, such as an unknown column. Both are
/// a plain <see cref="ArgumentException"/>, but only the first is for the app's own user to correct.
/// </summary>
public static class RefusedInput
{
    private const string Mark = "Vendors.Sdk.RefusedInput";

    /// <summary>Makes the exception for a value that cannot be sent.</summary>
    public static ArgumentException Create(string message, string? paramName = null) =>
        new(message, paramName) { Data = { [Mark] = true } };

    /// <summary>Makes the exception for a value that cannot be sent, with what showed that.</summary>
    public static ArgumentException Create(string message, Exception cause) => new(message, cause) { Data = { [Mark] = true } };

    /// <summary>Whether this exception refuses a value, itself or by wrapping one that does.</summary>
    public static bool IsCauseOf(Exception? exception) =>
        exception is ArgumentException && (exception.Data.Contains(Mark) || IsCauseOf(exception.InnerException));
}
