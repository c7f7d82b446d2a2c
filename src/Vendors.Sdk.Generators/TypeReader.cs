using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Vendors.Sdk.Generators;

/// <summary>Reads one attributed type into a <see cref="MappedType"/>, noting what is wrong with it.</summary>
internal sealed class TypeReader(Vendor vendor, INamedTypeSymbol type, Compilation compilation)
{
    private static readonly SymbolDisplayFormat PlainName =
        SymbolDisplayFormat.FullyQualifiedFormat.WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted);

    private readonly List<Fault> _faults = [];
    private readonly List<(IPropertySymbol Property, MappedMember Member)> _mapped = [];

    public MappedType Read(AttributeData table)
    {
        List<INamedTypeSymbol> nesting = [];
        for (INamedTypeSymbol? outer = type; outer is not null; outer = outer.ContainingType)
        {
            nesting.Insert(0, outer);
        }

        string name = table.ConstructorArguments.FirstOrDefault().Value as string ?? "";
        CheckShape(nesting, name);
        foreach (IPropertySymbol property in Properties())
        {
            ReadMember(property);
        }

        if (_mapped.Count == 0 && _faults.Count == 0)
        {
            Refuse($"give at least one property [{vendor.AttributePrefix}{vendor.FieldWord}]");
        }

        int[] constructorSlots = _faults.Count == 0 ? ChooseConstructor() : [];
        return new MappedType(
            vendor,
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            new([.. nesting.Select(Declaration)]),
            type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            SymbolDisplay.FormatLiteral(name, quote: true),
            new([.. _mapped.Select(mapped => mapped.Member)]),
            new(constructorSlots),
            Lineage().Skip(1).Any(ancestor => ancestor.GetMembers("Fields").Any() || TableAttributes(ancestor) > 0),
            new([.. _faults]));
    }

    private static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    private static string Declaration(INamedTypeSymbol part) => (part.TypeKind, part.IsRecord) switch
    {
        (TypeKind.Struct, true) => "partial record struct ",
        (TypeKind.Struct, false) => "partial struct ",
        (TypeKind.Interface, _) => "partial interface ",
        (_, true) => "partial record ",
        _ => "partial class ",
    } + Escape(part.Name);

    private static int TableAttributes(INamedTypeSymbol symbol) =>
        symbol.GetAttributes()
            .Count(attribute => Vendor.All.Any(known => known.TableAttribute == attribute.AttributeClass?.ToDisplayString()));

    private void Refuse(string remedy) => _faults.Add(Fault.At(type, Faults.BadType, remedy));

    private void CheckShape(List<INamedTypeSymbol> nesting, string table)
    {
        foreach (INamedTypeSymbol part in nesting.Where(part => !part.DeclaringSyntaxReferences.All(
            syntax => syntax.GetSyntax() is TypeDeclarationSyntax declaration && declaration.Modifiers.Any(SyntaxKind.PartialKeyword))))
        {
            Refuse($"add 'partial' to '{part.Name}'");
        }

        if (type.IsGenericType || type.IsAbstract || type.IsStatic || type.IsRefLikeType || nesting[0].IsFileLocal)
        {
            Refuse("it must not be generic, abstract, static, file-local or a ref struct");
        }

        if (string.IsNullOrWhiteSpace(table))
        {
            Refuse("give the attribute the table's alias or id");
        }

        if (type.Name == "Fields" || type.GetMembers("Fields").Any())
        {
            Refuse("the name 'Fields' is needed for the generated handles; rename what has it");
        }

        if (TableAttributes(type) > 1)
        {
            Refuse("it maps to one vendor's table only; use a type for each");
        }
    }

    private IEnumerable<INamedTypeSymbol> Lineage()
    {
        for (INamedTypeSymbol? ancestor = type; ancestor is not null; ancestor = ancestor.BaseType)
        {
            yield return ancestor;
        }
    }

    // Base types first. Of a property and its override, the one nearest the mapped type that has the attribute counts.
    private IEnumerable<IPropertySymbol> Properties() =>
        Lineage().Reverse().SelectMany(ancestor => ancestor.GetMembers().OfType<IPropertySymbol>())
        .Where(property => FindAttribute(property) is not null)
        .GroupBy(property => property.Name, (_, same) => same.Last());

    // On a positional record, an attribute without "property:" lands on the parameter.
    private AttributeData? FindAttribute(IPropertySymbol property) => FindAttributes(property).FirstOrDefault();

    private IEnumerable<AttributeData> FindAttributes(IPropertySymbol property) => property.GetAttributes()
        .Concat(property.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Where(parameter => string.Equals(parameter.Name, property.Name, StringComparison.OrdinalIgnoreCase))
            .SelectMany(parameter => parameter.GetAttributes()))
        .Where(attribute => attribute.AttributeClass?.ToDisplayString() == vendor.FieldAttribute || IsRowId(attribute));

    private bool IsRowId(AttributeData attribute) => attribute.AttributeClass?.ToDisplayString() == vendor.RowIdAttribute;

    private void ReadMember(IPropertySymbol property)
    {
        AttributeData attribute = FindAttribute(property)!;
        object? named = IsRowId(attribute) ? vendor.RowIdName : attribute.ConstructorArguments.FirstOrDefault().Value;
        bool isRowId = named is string name && name == vendor.RowIdName;
        string? field = named switch
        {
            _ when isRowId => vendor.RowIdField,
            int id when id > 0 => SymbolDisplay.FormatPrimitive(id, quoteStrings: false, useHexadecimalNumbers: false),
            string alias when !string.IsNullOrWhiteSpace(alias) => SymbolDisplay.FormatLiteral(alias, quote: true),
            _ => null,
        };
        ITypeSymbol plain = property.Type is INamedTypeSymbol { ConstructedFrom.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : property.Type;

        if (field is null || property.IsStatic || property.IsIndexer || !CanUse(property.GetMethod))
        {
            string remedy = field is null
                ? "give its attribute a name, or an id above zero"
                : "it must be an instance property with a getter";
            _faults.Add(Fault.At(property, Faults.BadMember, remedy));
        }
        else if (FindAttributes(property).Select(IsRowId).Distinct().Count() > 1)
        {
            _faults.Add(Fault.At(property, Faults.BadMember, "the row id is not a column, not even the key column; use a member for each"));
        }
        else if (isRowId && plain.ToDisplayString(PlainName) != vendor.RowIdType)
        {
            _faults.Add(Fault.At(
                property, Faults.UnsupportedMember, $"change '{plain.ToDisplayString()}' to {vendor.RowIdType}, which a row id is"));
        }
        else if (HandleFor(plain) is not { } handle)
        {
            _faults.Add(Fault.At(
                property,
                Faults.UnsupportedMember,
                $"change '{plain.ToDisplayString()}' to {vendor.Supported}, and convert it in a property of your own"));
        }
        else if (_mapped.Find(other =>
            string.Equals(other.Member.Field.Trim('"'), field.Trim('"'), StringComparison.OrdinalIgnoreCase)).Property is { } first)
        {
            _faults.Add(Fault.At(property, Faults.RepeatedField, first.Name));
        }
        else
        {
            _mapped.Add((property, new MappedMember(
                Escape(property.Name),
                property.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
                field,
                isRowId ? null : handle,
                attribute.NamedArguments.Any(argument => argument is { Key: "ReadOnly", Value.Value: true }),
                plain.SpecialType == SpecialType.System_String && property.NullableAnnotation == NullableAnnotation.NotAnnotated)
            {
                SubRowType = SubRowOf(plain)?.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            }));
        }
    }

    private string? HandleFor(ITypeSymbol member)
    {
        if (vendor.Handles.TryGetValue(member.ToDisplayString(PlainName), out string? handle))
        {
            return handle;
        }

        if (vendor == Vendor.Tables && member.TypeKind == TypeKind.Enum)
        {
            return $"EqualityHandle<{member.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}>";
        }

        return SubRowOf(member) is null ? null : "ColumnHandle";
    }

    /// <summary>The mapped type that a member is a list of, which makes it a sub-table; else null.</summary>
    private ITypeSymbol? SubRowOf(ITypeSymbol member)
    {
        ITypeSymbol? item = member switch
        {
            IArrayTypeSymbol { Rank: 1 } array => array.ElementType,
            INamedTypeSymbol { Name: "List" or "IReadOnlyList", TypeArguments.Length: 1 } list => list.TypeArguments[0],
            _ => null,
        };
        bool isMapped =
            item?.GetAttributes().Any(attribute => attribute.AttributeClass?.ToDisplayString() == vendor.TableAttribute) == true;
        return vendor == Vendor.Tables && isMapped ? item : null;
    }

    private bool CanUse(IMethodSymbol? accessor) => accessor is not null && compilation.IsSymbolAccessibleWithin(accessor, type);

    // The constructor that takes the most mapped members and nothing else. The other members go in an initializer.
    private int[] ChooseConstructor()
    {
        IMethodSymbol? chosen = type.InstanceConstructors
            .Where(constructor => constructor.Parameters.All(parameter => SlotOf(parameter) >= 0))
            .OrderByDescending(constructor => constructor.Parameters.Length)
            .FirstOrDefault();
        if (chosen is null)
        {
            Refuse("give it a constructor that takes nothing, or only mapped members");
            return [];
        }

        int[] slots = [.. chosen.Parameters.Select(SlotOf)];
        foreach (int slot in Enumerable.Range(0, _mapped.Count)
            .Where(slot => !slots.Contains(slot) && !CanUse(_mapped[slot].Property.SetMethod)))
        {
            _faults.Add(Fault.At(_mapped[slot].Property, Faults.BadMember, "give it 'init' or 'set', or take it in the constructor"));
        }

        if (chosen.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "SetsRequiredMembersAttribute"))
        {
            return slots;
        }

        for (int slot = 0; slot < _mapped.Count; slot++)
        {
            (IPropertySymbol property, MappedMember member) = _mapped[slot];
            _mapped[slot] = (property, member with { IsRequired = property.IsRequired });
        }

        foreach (ISymbol member in Lineage().SelectMany(ancestor => ancestor.GetMembers())
            .Where(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true })
            .Where(member => !_mapped.Exists(mapped => mapped.Property.Name == member.Name)))
        {
            _faults.Add(Fault.At(
                member, Faults.BadMember, $"it is required, so give it [{vendor.AttributePrefix}{vendor.FieldWord}] or drop 'required'"));
        }

        return slots;
    }

    private int SlotOf(IParameterSymbol parameter) => _mapped.FindIndex(mapped =>
        string.Equals(mapped.Property.Name, parameter.Name, StringComparison.OrdinalIgnoreCase)
        && SymbolEqualityComparer.Default.Equals(mapped.Property.Type, parameter.Type));
}
