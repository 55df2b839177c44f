using Mono.Cecil;

namespace CircularInventory.Compatibility.Tests;

/// <summary>Everything in an assembly's metadata that a compiled program can bind to, or holds a copy of. One fact a line.</summary>
internal static class Signatures
{
    public static string[] Of(string assemblyPath)
    {
        using var module = ModuleDefinition.ReadModule(assemblyPath);
        AssemblyNameDefinition name = module.Assembly.Name;
        IEnumerable<string> lines = module.GetTypes().Where(IsVisible).SelectMany(OfType).Order(StringComparer.Ordinal);
        return [$"assembly {name.Name} key [{Convert.ToHexString(name.PublicKeyToken)}]", .. lines];
    }

    private static bool IsVisible(TypeDefinition type) => type.IsPublic || (type.IsNestedPublic && IsVisible(type.DeclaringType));

    private static IEnumerable<string> OfType(TypeDefinition type)
    {
        // A new required input would be left unset by an old program, so the whole set is one fact.
        var required = type.Properties.Where(property => Has(property, "RequiredMemberAttribute")).Select(property => property.Name);
        string kind = Words((type.IsInterface, "interface"), (type.IsAbstract, "abstract"), (Has(type, "IsByRefLikeAttribute"), "ref"));
        string inputs = string.Join(", ", required.Order(StringComparer.Ordinal));
        yield return $"{type}: {kind}type{Generics(type)} : {type.BaseType} requires [{inputs}]";

        foreach (TypeReference contract in type.Interfaces.Select(each => each.InterfaceType))
        {
            if (contract.GetElementType() is not TypeDefinition own || IsVisible(own))
                yield return $"{type}: implements {contract}";
        }

        // The compiler copies a constant, such as an enum's member, into the program.
        foreach (FieldDefinition field in type.Fields.Where(field => field.IsPublic))
            yield return FormattableString.Invariant($"{type}: field {field.FieldType} {field.Name} [{field.Constant}]");

        foreach (MethodDefinition method in type.Methods.Where(method => method.IsPublic || method.IsFamily))
        {
            string parameters = string.Join(", ", method.Parameters.Select(OfParameter));
            yield return $"{type}: {Words((method.IsStatic, "static"))}{method.ReturnType} {method.Name}{Generics(method)}({parameters})";
        }
    }

    private static string OfParameter(ParameterDefinition parameter) =>
        $"{parameter.ParameterType} {parameter.Name}"
        + (parameter.IsOptional ? FormattableString.Invariant($" = {parameter.Constant ?? "default"}") : "");

    private static string Generics(IGenericParameterProvider owner) =>
        owner.HasGenericParameters ? $"<{string.Join("; ", owner.GenericParameters.Select(OfTypeParameter))}>" : "";

    private static string OfTypeParameter(GenericParameter parameter) =>
        string.Join(' ', [parameter.Name, $"{(int)parameter.Attributes}", .. parameter.Constraints.Select(c => $"{c.ConstraintType}")]);

    private static bool Has(ICustomAttributeProvider member, string attribute) =>
        member.CustomAttributes.Any(each => each.AttributeType.Name == attribute);

    private static string Words(params (bool Applies, string Word)[] words) =>
        string.Concat(words.Where(each => each.Applies).Select(each => each.Word + " "));
}
