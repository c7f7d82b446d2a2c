using System.Text.Json.Nodes;

namespace Vendors.Sdk.Quickbase;

/// <summary>The settings that refuse or alter a value as it is entered, and that old records need not meet.</summary>
internal static class EntryRules
{
    /// <summary>An app's description while its rules are off. Applying the whole definition takes it away, as its last change.</summary>
    public const string OffMark = "Records are being loaded into this app. Its entry rules are off until that is done.";

    /// <summary>Turns them off in a definition's JSON. A key stays required, and a unique field unique, as old records are too.</summary>
    public static void TurnOff(JsonObject json)
    {
        json["description"] = OffMark;
        foreach (FieldSpec field in new AppSpec(json).Fields)
        {
            field.Json.Remove("required");
            field.Settings.Remove("snapField");
            Replace(field, "maxLength", 0);
            Replace(field, "appendOnly", false);
            Replace(field, "allowNewChoices", true);
        }
    }

    // Stated, not left out: only a setting that Quickbase reports is later seen to differ.
    private static void Replace(FieldSpec field, string setting, JsonNode value)
    {
        if (field.Role == FieldRole.Data && field.Settings.ContainsKey(setting))
        {
            field.Settings[setting] = value;
        }
    }
}
