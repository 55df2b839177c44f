namespace CircularInventory.Portfolios;

/// <summary>What every group does at one price on the limit.</summary>
internal sealed class Response
{
    public Response(Group[] groups, Choice[] choices, double price, double limit)
    {
        (Choices, Price) = (choices, price);
        for (int i = 0; i < choices.Length; i++)
        {
            int count = groups[i].Places.Count;
            Cost += count * choices[i].Cost;
            Excess += count * choices[i].Load;
            Doubt += count * choices[i].Doubt;
        }

        Excess -= limit;
    }

    public Choice[] Choices { get; }

    public double Price { get; }

    public double Cost { get; }

    /// <summary>The total load, less the limit.</summary>
    public double Excess { get; }

    public double Doubt { get; }

    /// <summary>No way of keeping the limit costs less than this, less the doubt.</summary>
    public double Bound => Price == 0 ? Cost : Cost + Price * Excess;
}
