using System.Text.Json.Serialization;

namespace CircularInventory;

/// <summary>The order quantities that are allowed. The solver finds the best of them, which is not always the nearest.</summary>
/// <example><c>new LotRules { Minimum = 500, Multiple = 24 }</c></example>
[JsonConverter(typeof(ModelJsonConverter<LotRules>))]
[NestedInJson(typeof(LotRules))]
public sealed record LotRules
{
    /// <summary>Rules that allow any quantity.</summary>
    public static LotRules None { get; } = new();

    /// <summary>The smallest order, in units, or null for no minimum.</summary>
    public double? Minimum { get; init; }

    /// <summary>The largest order, in units, or null for no maximum.</summary>
    public double? Maximum { get; init; }

    /// <summary>The pack size, in units, or null for no packs. An order is a whole number of packs, counted from 0.</summary>
    public double? Multiple { get; init; }

    /// <summary>The rules that are set, the same in every locale.</summary>
    public override string ToString()
    {
        (string Name, double? Value)[] rules = [(nameof(Minimum), Minimum), (nameof(Maximum), Maximum), (nameof(Multiple), Multiple)];
        return this == None
            ? nameof(None)
            : string.Join(", ", rules.Where(rule => rule.Value.HasValue).Select(rule => $"{rule.Name} {Text.Exact(rule.Value!.Value)}"));
    }

    /// <summary>Checks rules for whole orders of up to so many units.</summary>
    internal void ValidateWhole(ref InputCheck check, int mostUnits)
    {
        if (ReferenceEquals(this, None) || !Validate(ref check))
            return;

        double pack = Multiple ?? 1;
        double firstLot = Math.Max(1, Math.Ceiling((Minimum ?? 0) / pack)) * pack;
        if (!double.IsInteger(pack))
        {
            check.Fail("Lots.Multiple", pack, "a whole number of units");
        }
        else if (firstLot > mostUnits)
        {
            check.Fail(
                pack > mostUnits ? "Lots.Multiple" : "Lots.Minimum",
                Math.Max(pack, Minimum ?? 0),
                $"at most {Text.Rough(mostUnits)}"
            );
        }
        else if (firstLot > Maximum)
        {
            check.Fail(
                "Lots.Maximum",
                Maximum.Value,
                $"at least {Text.Exact(firstLot)}, the smallest whole order that the other rules allow"
            );
        }
    }

    internal bool Validate(ref InputCheck check)
    {
        if (ReferenceEquals(this, None))
            return true;

        var (min, max) = (Minimum ?? 0, Maximum ?? double.PositiveInfinity);
        bool valid =
            check.NonNegative(min, "Lots.Minimum")
            & check.PositiveOrInfinite(max, "Lots.Maximum")
            & check.Positive(Multiple ?? 1, "Lots.Multiple");
        if (!valid || !check.InOrder(min, max, "Lots.Minimum", "Lots.Maximum"))
            return false;

        bool isEmpty = new AllowedLots(this).IsEmpty;
        if (isEmpty)
        {
            check.Add(
                "Lots.Multiple",
                $"Lots.Multiple is {Text.Exact(Multiple ?? 1)}, and no whole number of such packs lies between "
                    + $"Lots.Minimum ({Text.Exact(min)}) and Lots.Maximum ({Text.Exact(max)})."
            );
        }

        return !isEmpty;
    }
}
