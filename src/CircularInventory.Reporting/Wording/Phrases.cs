namespace CircularInventory.Reporting.Wording;

/// <summary>Numbers with their units, as parts of sentences, in the user's names for the units.</summary>
internal sealed class Phrases(UnitNames units)
{
    public const string SharingIsProven =
        "Within the models, it is proven that no other way of sharing the limit does better by more than a millionth.";

    private static readonly UnitNames Unnamed = new();

    public UnitNames Units => units;

    /// <summary>"years". A short name, such as "wk", is taken for an abbreviation and stays as it is.</summary>
    public string TimePlural => units.Time is [_, _, .., >= 'a' and <= 'z' and not 's'] ? units.Time + "s" : units.Time;

    /// <summary>Whether a schema's unit is shown as a percentage.</summary>
    public static bool IsPercent(string unit) => unit is "share" or "index";

    /// <summary>"687 bottles".</summary>
    public string Count(double quantity) => $"{Numbers.Count(quantity)} {units.Quantity}";

    /// <summary>"4,875 EUR".</summary>
    public string Money(double money) => Math.Abs(money) < 10 ? Price(money) : InCurrency(Numbers.Rough(money));

    /// <summary>"0.0045 EUR".</summary>
    public string Price(double money) => InCurrency(Numbers.Price(money));

    /// <summary>An emission per time. The default name of its unit is no unit, and is left out.</summary>
    public string Emitted(double amount)
    {
        string unit = Units.Emission == new UnitNames().Emission ? "" : $" {Units.Emission}";
        return $"{Numbers.Short(amount)}{unit} per {Units.Time}";
    }

    /// <summary>"4,875 EUR per year".</summary>
    public string PerTime(double money) => $"{Money(money)} per {units.Time}";

    /// <summary>"2.5 years".</summary>
    public string Duration(double time)
    {
        string number = Numbers.Count(time);
        return $"{number} {(number == "1" ? units.Time : TimePlural)}";
    }

    /// <summary>Any figure with its unit. One that has no known unit keeps four digits, since its meaning is not known either.</summary>
    public string Value(object? value, string unit) =>
        value switch
        {
            null => "none",
            double number when !double.IsFinite(number) => Numbers.Significant(number),
            double number => Measure(number, unit),
            bool truth => truth ? "Yes" : "No",
            Enum => Labels.Words($"{value}"),
            _ => FormattableString.Invariant($"{value}"),
        };

    /// <summary>A sentence of the core's, which cannot name the unit of time, with that name.</summary>
    public string WithTimeNamed(string sentence) =>
        sentence
            .Replace("per unit of time", $"per {units.Time}", StringComparison.Ordinal)
            .Replace("in the model's unit of time", $"in {TimePlural}", StringComparison.Ordinal);

    /// <summary>"for a profit of 4,875 EUR per year".</summary>
    public string Earning(double profit) =>
        profit >= 0 ? $"for a profit of {PerTime(profit)}" : $"which keeps the loss to {PerTime(-profit)}";

    /// <summary>"order 200 bottles at a time, about 6 times per year".</summary>
    public string Ordering(double lot, double cycle) => Repeating($"order {Count(lot)} at a time", cycle);

    /// <summary>An action with how often to do it, or what takes its place when the cycle is 0 or infinite.</summary>
    public string Repeating(string action, double cycle) =>
        cycle switch
        {
            0 => "supply continuously, in lots as small as possible",
            double.PositiveInfinity => "keep supply running without a stop",
            _ => $"{action}, about {Often(cycle)}",
        };

    private string Often(double cycle)
    {
        // From five times up, the nearest whole number is within a tenth.
        double times = 1 / cycle;
        string number = Numbers.Significant(times, times >= 5 ? 1 : 2);
        if (number == "1")
            return $"once per {units.Time}";
        return times > 1 ? $"{number} times per {units.Time}" : $"once every {Duration(cycle)}";
    }

    private string Measure(double number, string unit) =>
        unit switch
        {
            _ when IsPercent(unit) => Numbers.Percent(number),
            "units" => Count(number),
            "units/time" => $"{Count(number)} per {units.Time}",
            "time" => Duration(number),
            "money" => Money(number),
            "money/time" => PerTime(number),
            "money/unit" => $"{Price(number)} per unit",
            "" => Numbers.Significant(number),
            _ => $"{Numbers.Short(number)} {units.Rename(unit)}",
        };

    private string InCurrency(string number) => units.Money == Unnamed.Money ? number : $"{number} {units.Money}";
}
