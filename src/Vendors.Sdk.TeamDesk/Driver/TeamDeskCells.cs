using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>The forms in which TeamDesk's cells differ from the usual JSON.</summary>
internal sealed class TeamDeskCells() : CellDecoder(TeamDeskProfile.Name)
{
    public static readonly TeamDeskCells Instance = new();

    public override bool TryReadDate(ReadOnlySpan<byte> json, TableColumn column, out DateOnly value) =>
        CellReader.TryRead(json, TeamDeskDescription.InfoOf(column), out value);

    public override bool TryReadTime(ReadOnlySpan<byte> json, TableColumn column, out TimeOnly value) =>
        CellReader.TryRead(json, TeamDeskDescription.InfoOf(column), out value);

    public override bool TryReadDuration(ReadOnlySpan<byte> json, TableColumn column, out TimeSpan value) =>
        TryReadUnits(json, TimeSpan.FromSeconds(1), out value);

    public override TableUser? ReadUser(JsonElement json, TableColumn column) =>
        json.Text() is { } text && TeamDeskUser.Parse(text) is var user ? new TableUser { Email = user.Email, Name = user.Name } : null;

    public override TableFile? ReadFile(
        JsonElement json, TableColumn column) => json.Text() is { } text && TeamDeskFile.Read(text) is { } file
        ? new TableFile { Id = file.FileId, FileName = file.FileName, Version = file.Revision, RawJson = json }
        : null;
}
