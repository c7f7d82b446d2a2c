using System.Collections.ObjectModel;
using System.Text;
using System.Text.Json;

namespace Vendors.Sdk;

/// <summary>A JSON object of a vendor's API.</summary>
public abstract record VendorModel
{
    /// <summary>
    /// Members that this type does not declare, and optional ones that came in a form that it cannot read. A reply's are kept
    /// here, and a request's are sent, unless a declared member of the same name is set.
    /// </summary>
    public IReadOnlyDictionary<string, JsonElement> AdditionalProperties
    {
        get;
        init => field = value ?? ReadOnlyDictionary<string, JsonElement>.Empty;
    } = ReadOnlyDictionary<string, JsonElement>.Empty;

    /// <summary>Whether a reply that has none of this type's members is malformed, as it is for anything with an id.</summary>
    protected virtual bool IsNeverEmpty => false;

    /// <summary>Whether the JSON that this was read from is something else, such as <c>{}</c> or a gateway's message.</summary>
    internal bool IsMissingFrom(ReadOnlySpan<byte> json)
    {
        if (!IsNeverEmpty)
        {
            return false;
        }

        if (AdditionalProperties.Count == 0)
        {
            // Whatever members it has are declared ones.
            return json.TrimStart(" \t\r\n{"u8) is not [(byte)'"', ..];
        }

        var reader = new Utf8JsonReader(json);
        reader.Read();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (!AdditionalProperties.ContainsKey(reader.GetString()!))
            {
                return false;
            }

            reader.Skip();
        }

        return true;
    }

    /// <summary>Prints nothing, since an undeclared member may be a secret.</summary>
    protected virtual bool PrintMembers(StringBuilder builder) => false;
}
