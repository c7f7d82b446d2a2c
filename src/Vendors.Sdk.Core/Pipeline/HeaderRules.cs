namespace Vendors.Sdk.Authoring;

/// <summary>The rules for text that goes into a header.</summary>
public static class HeaderRules
{
    /// <summary>Checks a token or key, with a message that names the usual slip and never repeats the value.</summary>
    /// <param name="value">The secret.</param>
    /// <param name="what">What it is, such as <c>user token</c>.</param>
    /// <param name="paramName">The parameter that it came in.</param>
    /// <exception cref="ArgumentException">It is empty, or holds white space or anything but printable ASCII.</exception>
    public static string CheckToken(string value, string what, string paramName) =>
        FindTokenProblem(value) is { } problem ? throw new ArgumentException($"The {what} {problem}", paramName) : value;

    /// <summary>Why text cannot be a token, as the end of a sentence; null when it can.</summary>
    public static string? FindTokenProblem(string? value) =>
        string.IsNullOrEmpty(value) ? "is empty."
        : value.Any(char.IsWhiteSpace) ? "holds white space, such as a space or a line break copied along with it. Remove that."
        : value.AsSpan().ContainsAnyExceptInRange('!', '~') ? "holds an invisible or non-ASCII character. Copy it again."
        : null;

    internal static void Set(HttpRequestMessage message, string name, string value)
    {
        if (value is null || value.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            throw new ArgumentException($"The header '{name}' can hold only printable ASCII, with no line break.", nameof(value));
        }

        if (message.Headers.NonValidated.Contains(name))
        {
            message.Headers.Remove(name);
        }

        if (!message.Headers.TryAddWithoutValidation(name, value))
        {
            throw new ArgumentException($"'{name.ReplaceLineEndings(" ")}' is not the name of a request header.", nameof(name));
        }
    }
}
