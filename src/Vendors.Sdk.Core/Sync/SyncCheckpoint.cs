using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Vendors.Sdk;

/// <summary>How far a sync has got. Store its <see cref="ToString"/>, and read it back with <see cref="Parse"/>.</summary>
public sealed record SyncCheckpoint
{
    private const string AnyListing = "any";

    internal SyncCheckpoint(DateTimeOffset time, string fingerprint, string? position = null)
    {
        Time = time.ToUniversalTime();
        Fingerprint = fingerprint;
        Position = position;
    }

    /// <summary>Every change made before this time has been given.</summary>
    public DateTimeOffset Time { get; }

    internal string Fingerprint { get; }

    /// <summary>The vendor's own place in its changes, where it has one.</summary>
    internal string? Position { get; }

    /// <summary>A checkpoint for any sync, to begin from a time of your choosing.</summary>
    public static SyncCheckpoint At(DateTimeOffset time) => new(time, AnyListing);

    /// <summary>Reads a stored checkpoint.</summary>
    /// <exception cref="FormatException">The text is damaged, or is no checkpoint.</exception>
    public static SyncCheckpoint Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read(text, out string? problem) ?? throw new FormatException($"The sync checkpoint {problem}");
    }

    /// <summary>Reads a stored checkpoint, if the text is one.</summary>
    public static bool TryParse(string? text, [NotNullWhen(true)] out SyncCheckpoint? checkpoint) =>
        (checkpoint = text is null ? null : Read(text, out _)) is not null;

    /// <summary>The text to store. It is versioned, and holds no secret.</summary>
    public override string ToString()
    {
        string time = Time.ToString("O", CultureInfo.InvariantCulture);
        return Position is null
            ? StoredToken.Write(StoredToken.Checkpoint, Fingerprint, time)
            : StoredToken.Write(StoredToken.CheckpointWithPosition, Fingerprint, $"{time}|{Position}");
    }

    internal bool Fits(string fingerprint) => Fingerprint == AnyListing || Fingerprint == fingerprint;

    private static SyncCheckpoint? Read(string text, out string? problem)
    {
        bool hasPosition = text.TrimStart().StartsWith($"{StoredToken.CheckpointWithPosition}.", StringComparison.Ordinal);
        string format = hasPosition ? StoredToken.CheckpointWithPosition : StoredToken.Checkpoint;
        problem = StoredToken.Read(text, format, out string fingerprint, out string payload);
        string[] parts = payload.Split('|', hasPosition ? 2 : 1);
        if (problem is null
            && DateTimeOffset.TryParseExact(
                parts[0], "O", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time))
        {
            return new SyncCheckpoint(time, fingerprint, parts.ElementAtOrDefault(1));
        }

        problem ??= "holds no time.";
        return null;
    }
}
