using System.Reflection;

namespace Vendors.Sdk.Conventions.Tests;

/// <summary>The public surface of the shipped libraries.</summary>
internal static class Surface
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static readonly string[] VendorNames = ["Abc", "Airtable", "Brex", "Ninox", "Quickbase", "Ragic", "Rillet", "TeamDesk"];

    public static readonly Assembly[] Assemblies =
        [.. VendorNames.Concat(["Core", "Tables", "Mirror", "AspNetCore", "Redis", "Testing"]).Select(name => Assembly.Load($"Vendors.Sdk.{name}"))];

    public static readonly Type[] Types = [.. Assemblies.SelectMany(assembly => assembly.GetExportedTypes()).Where(IsWritten)];

    /// <summary>What users meet in the client packages.</summary>
    public static readonly Type[] VendorTypes = [.. Types.Where(type => VendorNames.Any(name => type.Namespace == $"Vendors.Sdk.{name}"))];

    public static readonly Type[] Services = [.. VendorTypes.Where(type => type.Name.EndsWith("Service", StringComparison.Ordinal) && type.IsClass)];

    public static readonly Type[] Clients = [.. VendorTypes.Where(type => type.IsSubclassOf(typeof(VendorClient)))];

    // The compiler makes types of its own for an extension block.
    public static bool IsWritten(Type type) => !type.Name.StartsWith('<');

    public static IEnumerable<MethodInfo> Methods(this IEnumerable<Type> types) =>
        types.SelectMany(type => type.GetMethods(Declared)).Where(method => !method.IsSpecialName);

    public static IEnumerable<PropertyInfo> Properties(this IEnumerable<Type> types) => types.SelectMany(type => type.GetProperties(Declared));

    public static bool Is(this Type type, Type open) => type == open || (type.IsGenericType && type.GetGenericTypeDefinition() == open);

    public static bool IsAsync(this MethodInfo method) => ((Type[])
        [typeof(Task), typeof(Task<>), typeof(ValueTask), typeof(ValueTask<>), typeof(IAsyncEnumerable<>), typeof(Paged<>), typeof(ChangeFeed<>)])
        .Any(method.ReturnType.Is);

    /// <summary>A type with all that it is made of: <c>IReadOnlyList&lt;decimal?&gt;</c> includes <c>decimal</c>.</summary>
    public static IEnumerable<Type> Parts(this Type type) =>
        (type.HasElementType ? [type.GetElementType()] : type.GenericTypeArguments).SelectMany(Parts).Prepend(type);

    /// <summary>Every vendor type that a reply or a webhook can hold.</summary>
    public static HashSet<Type> FindReplyTypes()
    {
        HashSet<Type> found = [];
        var pending = new Stack<Type>(VendorTypes.Methods().Where(IsAsync).Select(method => method.ReturnType)
            .Concat(VendorTypes.Where(type => type.BaseType?.Is(typeof(WebhookReceiver<>)) == true).Select(type => type.BaseType)));
        while (pending.TryPop(out Type type))
        {
            foreach (Type part in type.Parts().Where(part => VendorTypes.Contains(part) && part.BaseType?.Is(typeof(WebhookReceiver<>)) != true && found.Add(part)))
            {
                part.GetProperties(BindingFlags.Public | BindingFlags.Instance).Select(property => property.PropertyType)
                    .Concat(VendorTypes.Where(other => other.BaseType == part)).ToList().ForEach(pending.Push);
            }
        }

        return found;
    }

    /// <summary>Holds each member to a rule, and names all that break it. A rule that meets no member is itself a fault.</summary>
    public static void Each<T>(IEnumerable<T> members, Func<T, bool> rule)
        where T : MemberInfo
    {
        T[] all = [.. members];
        Assert.NotEmpty(all);
        string[] broken = [.. all.Where(member => !rule(member)).Select(member => member is Type type ? type.FullName : $"{member.DeclaringType.FullName}.{member.Name}")];
        Assert.True(broken.Length == 0, string.Join(Environment.NewLine, broken));
    }
}
