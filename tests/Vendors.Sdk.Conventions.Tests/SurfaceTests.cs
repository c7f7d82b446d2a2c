using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using static Vendors.Sdk.Conventions.Tests.Surface;

namespace Vendors.Sdk.Conventions.Tests;

public partial class SurfaceTests
{
    private static readonly HashSet<Type> Replies = FindReplyTypes();

    private static IEnumerable<Type> UserTypes => Types.Where(type => type.Namespace != "Vendors.Sdk.Authoring");

    private static IEnumerable<Type> Builders => VendorTypes.Where(type => !Services.Contains(type) && (type.GetMethod("RunAsync") ?? type.GetMethod("StreamAsync")) is not null);

    [Fact]
    public void EveryAsyncMethodEndsWithAnOptionalCancellationToken() => Each(
        UserTypes.Methods().Where(method => method.IsAsync() && method.Name is not ("DisposeAsync" or "WithReadAhead") && !(method.IsStatic && method.Name.StartsWith("From", StringComparison.Ordinal))),
        method => method.GetParameters() is [.., { Name: "cancellationToken", IsOptional: true } last] && last.ParameterType == typeof(CancellationToken)
            && (method.Name.EndsWith("Async", StringComparison.Ordinal) || method.Name == "AsPages"));

    [Fact]
    public void EveryServiceCallTakesRequestOptionsJustBeforeIt() => Each(
        Services.Methods().Where(method => method.IsAsync() && method.Name is not ("RenderAsync" or "CreateReceiverAsync")),
        method => method.GetParameters() is [.., { Name: "options", IsOptional: true } options, _] && options.ParameterType == typeof(RequestOptions));

    [Fact]
    public void EveryListMethodIsPaged() =>
        Each(Services.Methods().Where(method => method.Name.StartsWith("List", StringComparison.Ordinal)), method => method.ReturnType.Is(typeof(Paged<>)));

    [Fact]
    public void EveryBuilderTakesOptionsAndKeepsNoChangingState() => Each(
        Builders,
        type => type.GetMethod("WithOptions")?.ReturnType.Name == type.Name
            && type.GetFields(BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.Public).All(field => field.IsInitOnly));

    [Fact]
    public void NoAmountIsFloatingPoint() => Each(
        VendorTypes.Properties().Where(property => property.PropertyType.Parts().Any(part => part == typeof(double) || part == typeof(float))),
        property => Measurement().IsMatch(property.Name));

    [Fact]
    public void NoEnumReadFromAVendorIsClosed()
    {
        Type[] neverOnTheWire = [typeof(Airtable.WebhookChangeKind), typeof(Quickbase.QuickbaseAppChangeKind)];
        Each(Replies.Except(neverOnTheWire), type => !type.IsEnum);
    }

    [Fact]
    public void CollectionsInRepliesAreReadOnly() => Each(
        Replies.Properties().Where(property => property.PropertyType != typeof(string) && property.PropertyType.IsAssignableTo(typeof(System.Collections.IEnumerable))),
        property => property.PropertyType.Is(typeof(IReadOnlyList<>)) || property.PropertyType.Is(typeof(IReadOnlyDictionary<,>)));

    [Fact]
    public void ClientsAndServicesCanBeMocked()
    {
        Type[] types = [.. Clients, .. Services];
        Each(types, type => !type.IsSealed && type.GetConstructor(BindingFlags.Instance | BindingFlags.NonPublic, []) is { IsFamily: true } or { IsFamilyOrAssembly: true });
        Each(types.Methods().Concat(types.Properties().Select(property => property.GetMethod)), method => method is { IsVirtual: true, IsFinal: false });
    }

    [Fact]
    public void WhatACallReturnsCanBeBuiltInAUsersTest()
    {
        string[] builtByAnotherType = ["QuickbaseTableSchema", "TeamDeskTableSchema", "ApprovalResult`1"];
        Each(Replies.Where(type => !type.IsAbstract && !builtByAnotherType.Contains(type.Name)), type => type.IsValueType || type.GetConstructors().Length > 0
            || type.GetMethods(BindingFlags.Public | BindingFlags.Static).Any(method => method.ReturnType == type && !method.IsSpecialName));
        Each(Replies.Where(type => type.GetConstructor([]) is not null).Properties().Where(property => property.SetMethod is not null), property => property.SetMethod.IsPublic);
        Each(Types.Where(type => type.IsSubclassOf(typeof(Exception))), type => type.GetConstructors().Length > 0);
    }

    [Fact]
    public void EveryVendorHasTheSameParts()
    {
        foreach (string vendor in VendorNames.Append("Ninox4"))
        {
            Type Part(string name) => Assert.Single(Types, type => type.Name == vendor + name);

            Assert.NotNull(Part("Client").GetConstructor([Part("Options"), typeof(HttpClient)]));

            // A vendor that has only keys needs no type to choose between credentials.
            PropertyInfo credential = Part("Options").GetProperty("Credential");
            Assert.Equal(credential is null ? typeof(string) : Part("Credential"), (credential ?? Part("Options").GetProperty("ApiKey"))
                .PropertyType);
            Assert.Equal(4, Part("ServiceCollectionExtensions").GetMethods().Count(method => method.Name == $"Add{vendor}"));
            Assert.Equal(Part("Sandbox"), Part("Sandbox").GetMethod("AddSampleData")?.ReturnType);
        }
    }

    [Fact]
    public void NamesReadAsIfWrittenByHand()
    {
        Each(UserTypes, type => HandWritten().IsMatch(type.Name.Split('`')[0]));
        Each(UserTypes.Properties().Where(property => !Types.Contains(property.PropertyType) || !property.GetMethod.IsStatic), property => HandWritten().IsMatch(property.Name));
    }

    [Fact]
    public void NoNameClashesWithCoreOrWithAnImplicitUsing()
    {
        string[] implicitUsings = ["System", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks", "System.Collections.Generic"];
        HashSet<string> taken = [.. new[] { typeof(object), typeof(Uri), typeof(Console), typeof(Enumerable), typeof(HttpClient), typeof(Queue<>), typeof(VendorClient) }
            .SelectMany(type => type.Assembly.GetExportedTypes()).Where(type => !type.IsNested && (implicitUsings.Contains(type.Namespace) || type.Namespace == "Vendors.Sdk"))
            .Select(type => type.Name)];
        Each(VendorTypes, type => !taken.Contains(type.Name));
    }

    [Fact]
    public void NoTypeOfTheTableModelSharesItsNameWithAVendors() =>
        Each(Types.Where(type => type.Namespace == "Vendors.Sdk.Tables"), type => !VendorTypes.Any(other => other.Name == type.Name));

    [Fact]
    public void PackagesUseOnlyCoresPublicSurfaceAndSandboxesShareNothing() => Assert.All(Assemblies, assembly =>
    {
        string[] allowed = assembly.GetName().Name is "Vendors.Sdk.Core" or "Vendors.Sdk.Testing" ? [] : ["Vendors.Sdk.Core"];
        bool mayUseTables = assembly.GetName().Name == "Vendors.Sdk.Mirror" || VendorTypes.Any(type => type.Assembly == assembly);
        Assert.Equal(allowed, assembly.GetReferencedAssemblies().Select(name => name.Name)
            .Where(name => name.StartsWith("Vendors.", StringComparison.Ordinal))
            .Where(name => name != "Vendors.Sdk.Tables" || !mayUseTables));
        Assert.All(assembly.GetCustomAttributes<InternalsVisibleToAttribute>(), friend => Assert.EndsWith(".Tests", friend.AssemblyName));
    });

    [GeneratedRegex("^(Latitude|Longitude|StarRating)$")]
    private static partial Regex Measurement();

    // PascalCase, with no underscore, no numbered twin and no run of capitals.
    [GeneratedRegex("^(?!Anonymous[0-9])(?!.*[A-Z]{4})(?!.*(Request|Response|Item)[0-9]$)[A-Z][A-Za-z0-9]*$")]
    private static partial Regex HandWritten();
}
