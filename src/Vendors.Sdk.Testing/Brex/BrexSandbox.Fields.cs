using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;
using static Vendors.Sdk.Testing.JsonRecords;

namespace Vendors.Sdk.Testing;

// Custom fields and their values. A batch is applied whole or not at all.
public sealed partial class BrexSandbox
{
    private static readonly string[] ValueKeys = ["brex_id", "value_id", "remote_id"];

    private readonly BrexTable _fields = new("field", "brex_id");
    private readonly BrexTable _fieldValues = new("fieldvalue", "brex_id");

    private void MapFields()
    {
        _fields.Filters["field_id[]"] = ListFilter.Equal("brex_id");
        _fields.BeforeDelete = field => _fieldValues.RemoveUnder(_fields.IdOf(field));
        _fields.Build = (field, _) =>
        {
            CheckReference(field, "integration_id", _integrations);
            field["is_disabled"] ??= false;
            return field;
        };
        _store.Serve("Fields", _fields);

        _fieldValues.Parent = _fields;
        _store.Answer("FieldValues.Create", CreateFieldValues);
        _store.Answer("FieldValues.Update", request =>
        {
            (JsonObject Value, JsonObject Entry)[] chosen = ChosenValues(request);
            foreach ((JsonObject value, JsonObject entry) in chosen)
            {
                Merge(value, Pick(entry["data"], "value", "is_disabled"))["updated_at"] = Format(Now);
            }

            return new JsonObject { ["items"] = ListOf(chosen.Select(each => each.Value)) };
        });
        _store.Answer("FieldValues.Delete", request =>
        {
            foreach ((JsonObject value, _) in ChosenValues(request))
            {
                _fieldValues.Rows.Remove(_fieldValues.IdOf(value));
            }

            return new JsonObject();
        });
        _store.Serve("FieldValues", _fieldValues);
    }

    private JsonObject CreateFieldValues(SandboxRequest request)
    {
        string fieldId = _fields.IdOf(_fields.Get(request));
        JsonObject[] values = [.. Each(Body(request)["items"]).Select(item => Pick(item, "value", "value_id", "remote_id", "is_disabled"))];
        foreach (string key in ValueKeys)
        {
            string[] ids = [.. _fieldValues.Under(fieldId).Concat(values).Select(value => Text(value, key)).OfType<string>()];
            Check(ids.Distinct().Count() == ids.Length, $"{key} is already in use");
        }

        foreach (JsonObject value in values)
        {
            value["field_id"] = fieldId;
            value["updated_at"] = Format(Now);
            value["is_disabled"] ??= false;
            _fieldValues.Add(value, fieldId);
        }

        return new() { ["items"] = ListOf(values) };
    }

    /// <summary>Each entry of a batch, with the value that it picks by one of the three ids.</summary>
    private (JsonObject Value, JsonObject Entry)[] ChosenValues(SandboxRequest request)
    {
        JsonObject[] values = [.. _fieldValues.Under(_fields.IdOf(_fields.Get(request)))];
        return Array.ConvertAll(Each(Body(request)["items"]), entry =>
        {
            string key = ValueKeys.First(name => entry[name] is not null);
            JsonObject? value = Array.Find(values, candidate => Text(candidate, key) == Text(entry, key));
            return (value ?? throw new SandboxRejection(404, $"The field has no value with the {key} {entry[key]}"), entry);
        });
    }
}
