using System.Text.Json.Serialization;

namespace CircularInventory.ProductAsService;

/// <summary>
/// One rental period in a product's life. The first level rents it out new; each later one screens it and rents it again.
/// </summary>
[JsonConverter(typeof(ModelJsonConverter<QualityLevel>))]
[NestedInJson(typeof(QualityLevel))]
public sealed record QualityLevel
{
    /// <summary>Dᵢ: demand for this level, in units per time. Products come back at the same rate, less any losses.</summary>
    /// <remarks>
    /// At the first level it is the rate at which new products are bought, not the rate of all rentals. For items that go round many
    /// times, see <c>PoolModel</c>.
    /// </remarks>
    public required double DemandRate { get; init; }

    /// <summary>pᵢ: the fee for the whole rental, in money per unit.</summary>
    public required double Fee { get; init; }

    /// <summary>mᵢ: how long a customer keeps the product.</summary>
    public required double RentalPeriod { get; init; }

    /// <summary>rᵢ: the speed of screening and repair before this level, in units per time. Needed from the second level on.</summary>
    public double? ScreeningRate { get; init; }

    /// <summary>
    /// vᵢ: the cost of screening and repair before this level, in money per unit. 0 unless set. Not paid at the first level.
    /// </summary>
    public double ScreeningCost { get; init; }

    /// <summary>ℓᵢ: the share of products that never comes back from this rental. Below 1, and 0 unless set.</summary>
    public double LossShare { get; init; }

    /// <summary>φᵢ: what a customer who loses the product pays on top of the fee, in money per unit. 0 unless set.</summary>
    public double LossFee { get; init; }

    internal double ReturnRate => DemandRate * (1 - LossShare);

    /// <summary>How fast a level after the first passes products on to its customers.</summary>
    internal double Outflow => Math.Min(DemandRate, ScreeningRate.GetValueOrDefault());

    /// <summary>
    /// Reads a level as <see cref="ToString"/> writes it: <c>Level(212, 25, 0.25)</c>, with screening <c>Level(636, 18, 0.25, 350,
    /// 0.5)</c>, or with losses <c>Level(636, 18, 0.25, 350, 0.5, 0.02, 10)</c>. Numbers with decimal commas are separated by semicolons.
    /// </summary>
    /// <param name="text">
    /// The demand rate, fee and rental period, then the screening rate and cost, then the loss share and fee. A screening rate of 0 is
    /// none.
    /// </param>
    /// <exception cref="FormatException">The text is not a level.</exception>
    public static QualityLevel Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (
            text.Split(['(', ')'], StringSplitOptions.TrimEntries) is not [var word, var list, ""]
            || word.ToUpperInvariant() is not ("LEVEL" or "")
        )
        {
            throw NotALevel("Write Level(212, 25, 0.25), or with screening Level(636, 18, 0.25, 350, 0.5).");
        }

        string[] names =
        [
            nameof(DemandRate),
            nameof(Fee),
            nameof(RentalPeriod),
            nameof(ScreeningRate),
            nameof(ScreeningCost),
            nameof(LossShare),
            nameof(LossFee),
        ];
        int given = 1 + list.AsSpan().Count(list.Contains(';', StringComparison.Ordinal) ? ';' : ',');

        // After the first three the numbers come in pairs, and half a pair is refused.
        int expected = Math.Clamp(int.IsEvenInteger(given) ? given + 1 : given, 3, names.Length);
        double[] numbers = [.. NumberList.Parse(list, names[..expected], NotALevel), 0, 0, 0, 0];
        return new()
        {
            DemandRate = numbers[0],
            Fee = numbers[1],
            RentalPeriod = numbers[2],
            ScreeningRate = numbers[3] == 0 ? null : numbers[3],
            ScreeningCost = numbers[4],
            LossShare = numbers[5],
            LossFee = numbers[6],
        };

        FormatException NotALevel(string advice) => new($"{Text.Quote(text.Trim())} is not a quality level. {advice}");
    }

    /// <summary>The level's numbers in the order of its properties, at full precision and the same in every locale.</summary>
    public override string ToString()
    {
        double[] numbers = [DemandRate, Fee, RentalPeriod, ScreeningRate ?? 0, ScreeningCost, LossShare, LossFee];
        int withoutLosses = ScreeningRate is null && ScreeningCost == 0 ? 3 : 5;
        int count = LossShare == 0 && LossFee == 0 ? withoutLosses : numbers.Length;
        return $"Level({string.Join(", ", numbers.Take(count).Select(Text.Exact))})";
    }
}
