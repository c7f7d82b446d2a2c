using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using static Vendors.Sdk.Conventions.Tests.Surface;

namespace Vendors.Sdk.Conventions.Tests;

/// <summary>What a user meets in the editor, in any .NET language.</summary>
public partial class EditorTests
{
    private static readonly Dictionary<string, string> Summaries = VendorNames
        .SelectMany(name => XDocument.Load(Path.Combine(AppContext.BaseDirectory, $"Vendors.Sdk.{name}.xml")).Descendants("member"))
        .Where(member => member.Attribute("name").Value.StartsWith("P:Vendors.", StringComparison.Ordinal))
        .ToDictionary(member => member.Attribute("name").Value, member => member.Element("summary")?.Value.Trim() ?? "");

    [Fact]
    public void FewMembersAreDescribedOnlyByTheirWireName()
    {
        string[] bare = [.. Summaries.Where(member => WireNameOnly().IsMatch(member.Value)).Select(member => member.Key)];

        Assert.True(bare.Length <= 150, string.Join(Environment.NewLine, bare));
    }

    [Fact]
    public void EveryAmountAndDateIsDescribed()
    {
        Type[] kinds = [typeof(Brex.BrexMoney), typeof(Rillet.RilletMoney), typeof(DateOnly), typeof(DateTime), typeof(DateTimeOffset)];

        Each(
            VendorTypes.Where(type => !type.IsGenericType && !type.IsNested).Properties()
                .Where(property => property.PropertyType.Parts().Intersect(kinds).Any()),
            property => !WireNameOnly().IsMatch(Summaries[$"P:{property.DeclaringType.FullName}.{property.Name}"]));
    }

    // Visual Basic and F# can spread arguments into an array, but not into a span or a sequence.
    [Fact]
    public void EveryParamsMethodOfAClientHasAnArrayForm()
    {
        MethodBase[] all = [.. VendorTypes.Concat(Types.Where(type => type.Namespace == "Vendors.Sdk.Tables"))
            .SelectMany(type => new[] { type }.Methods().Concat<MethodBase>(type.GetConstructors()))];

        Each(
            all.Where(method => EndsWith<ParamCollectionAttribute>(method)),
            method => all.Any(other => other.DeclaringType == method.DeclaringType && other.Name == method.Name
                && other.GetParameters().Length == method.GetParameters().Length && EndsWith<ParamArrayAttribute>(other)));
    }

    private static bool EndsWith<TAttribute>(MethodBase method) => method.GetParameters() is [.., var last] && last.IsDefined(typeof(TAttribute));

    [GeneratedRegex(@"^The \S+ (member|parameter)\.$")]
    private static partial Regex WireNameOnly();
}
