using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>The one rule for which members of a mapped type a write sends. Such a type has members that are only to be read, too.</summary>
public static class MappedMembers
{
    /// <summary>Whether a member can be written back. A file's description cannot, nor a member marked read-only.</summary>
    public static bool CanSend(TableColumn column, bool isMarkedReadOnly)
    {
        ArgumentNullException.ThrowIfNull(column);
        return !isMarkedReadOnly && column is { IsReadOnly: false, Kind: not (ColumnKind.File or ColumnKind.FileList) };
    }

    /// <summary>For each member, whether it is sent, apart from those that identify the record.</summary>
    /// <param name="type">The mapped type, for errors.</param>
    /// <param name="members">Each member's column, and whether the member is marked read-only.</param>
    /// <param name="only">The only columns to send; with none, all that can be.</param>
    /// <exception cref="ArgumentException">
    /// Two members have one column, or <paramref name="only"/> names one that would not be sent.
    /// </exception>
    public static bool[] Choose(
        Type type, IReadOnlyList<(TableColumn Column, bool IsMarkedReadOnly)> members, IReadOnlyList<TableColumn> only)
    {
        ArgumentNullException.ThrowIfNull(type);
        ArgumentNullException.ThrowIfNull(only);
        bool[] isSent = [.. members.Select(member =>
            CanSend(member.Column, member.IsMarkedReadOnly) && (only.Count == 0 || only.Any(named => named.Id == member.Column.Id)))];
        ILookup<string, TableColumn> sent =
            members.Where((_, slot) => isSent[slot]).ToLookup(member => member.Column.Id, member => member.Column);
        if (only.FirstOrDefault(named => !sent.Contains(named.Id)) is { } unsent)
        {
            throw new ArgumentException($"Only names {unsent}, which is read-only or is not mapped by {type.Name}.");
        }

        return sent.FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new ArgumentException($"{type.Name} maps {twice.First()} twice. Keep one of the two members.")
            : isSent;
    }
}
