using System.Reflection;
using System.Text.Json;

namespace Vendors.Sdk.TestSupport;

/// <summary>Makes up arguments: a value for each member of a request, as deep as it goes without looping.</summary>
internal sealed class SampleValues(Func<Type, string, object> custom, Spec spec = null)
{
    // The lists that a vendor refuses with one item.
    private static readonly Dictionary<string, int> LeastItems = new() { ["accounts"] = 7, ["Components"] = 2 };

    private readonly Stack<Type> _trail = new();

    public object Make(Type type, string name)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return custom?.Invoke(type, name) ?? Scalar(type, name) ?? (type.IsGenericType ? Generic(type, name) : Model(type, name));
    }

    private static object Scalar(Type type, string name) => type.Name switch
    {
        nameof(String) when name == "EmployerIdentificationNumber" => "123456789",
        nameof(String) => name + "1",
        nameof(Boolean) => true,
        nameof(Int32) => 7,
        nameof(Int64) => 7L,
        nameof(Decimal) => 7m,
        nameof(Double) => 7d,
        nameof(DateOnly) => new DateOnly(2026, 3, 4),
        nameof(TimeOnly) => new TimeOnly(5, 6),
        nameof(DateTime) => new DateTime(2026, 3, 4, 5, 6, 7),
        nameof(DateTimeOffset) => new DateTimeOffset(2026, 3, 4, 5, 6, 7, TimeSpan.Zero),
        nameof(JsonElement) => JsonElement.Parse("{}"),
        nameof(Stream) => new MemoryStream([1, 2, 3]),
        "ReadOnlyMemory`1" => new ReadOnlyMemory<byte>([1, 2, 3]),
        "FileUpload" => Activator.CreateInstance(type, new MemoryStream([1, 2, 3]), "sample.pdf", "application/pdf"),
        _ => null,
    };

    private object Generic(Type type, string name)
    {
        Type element = type.GetGenericArguments()[^1];
        if (Make(element, name) is not { } value)
        {
            return null;
        }

        if (type.Name == "Patch`1")
        {
            return Activator.CreateInstance(type, [value]);
        }

        if (type.GetGenericArguments().Length == 2)
        {
            var map = (System.Collections.IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(type.GetGenericArguments()));
            map.Add(Make(type.GetGenericArguments()[0], "key"), value);
            return map;
        }

        var list = Array.CreateInstance(element, LeastItems.GetValueOrDefault(name, 1));
        for (int i = 0; i < list.Length; i++)
        {
            list.SetValue(value, i);
        }

        return list;
    }

    private object Model(Type type, string name)
    {
        if (type.IsValueType && type.GetConstructor([typeof(string)]) is { } wrap)
        {
            PropertyInfo known = type.GetProperties(BindingFlags.Public | BindingFlags.Static).FirstOrDefault(property => property.PropertyType == type);
            return known?.GetValue(null) ?? wrap.Invoke([name + "1"]);
        }

        if (type.IsAbstract)
        {
            return Make(type.Assembly.GetTypes().First(other => other.BaseType == type && !other.Name.StartsWith("Unknown", StringComparison.Ordinal)), name);
        }

        if (_trail.Contains(type))
        {
            return null;
        }

        _trail.Push(type);
        ConstructorInfo constructor = type.GetConstructors().MinBy(candidate => candidate.GetParameters().Length);
        object model = constructor?.Invoke([.. constructor.GetParameters().Select(parameter => Make(parameter.ParameterType, parameter.Name))])
            ?? Activator.CreateInstance(type);
        foreach (PropertyInfo property in type.GetProperties().Where(property => property.SetMethod?.IsPublic == true && property.Name != "AdditionalProperties"))
        {
            // A union's case has set its own discriminator.
            bool preset = property.DeclaringType.IsAbstract && property.GetValue(model)?.ToString() is { Length: > 0 } and not ("(not set)" or "0");
            bool excluded = (spec?.Alternatives(type.Name) ?? [])
                .Any(member => member.Replace("_", "").Equals(property.Name, StringComparison.OrdinalIgnoreCase));
            if (!preset && !excluded)
            {
                property.SetValue(model, Make(property.PropertyType, property.Name));
            }
        }

        _trail.Pop();
        return model;
    }
}
