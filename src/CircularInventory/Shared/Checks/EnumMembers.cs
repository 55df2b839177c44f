using System.Reflection;

namespace CircularInventory.Checks;

/// <summary>Replaces <c>Enum.IsDefined</c>, which reads attributes and so would make a solve load the JSON library.</summary>
internal static class EnumMembers<TEnum>
    where TEnum : struct, Enum
{
    private static readonly TEnum[] All = Array.ConvertAll(
        typeof(TEnum).GetFields(BindingFlags.Public | BindingFlags.Static),
        member => (TEnum)member.GetRawConstantValue()!
    );

    public static bool Contains(TEnum value)
    {
        foreach (TEnum member in All)
        {
            if (EqualityComparer<TEnum>.Default.Equals(member, value))
                return true;
        }

        return false;
    }
}
