namespace CircularInventory.ProductAsService;

/// <summary>The examples of Maleki Vishkaei's paper, on renting out children's clothes, as models. Time is in years.</summary>
public static class PaasExamples
{
    private static readonly double[][] Table4 =
    [
        [212, 636, 636, 636],
        [320, 500, 600, 700],
        [700, 600, 500, 320],
        [800, 220, 400, 700],
        [900, 500, 200, 520],
        [1000, 100, 600, 420],
        [1199, 307, 307, 307],
        [1300, 380, 300, 140],
        [1800, 90, 110, 120],
        [200, 800, 300, 820],
        [850, 750, 420, 100],
        [1000, 400, 500, 220],
        [630, 720, 330, 440],
        [650, 470, 420, 580],
        [530, 530, 530, 530],
        [530, 400, 550, 640],
        [530, 850, 650, 90],
        [530, 300, 450, 840],
        [530, 700, 100, 790],
        [530, 220, 1200, 170],
    ];

    /// <summary>Example 1.</summary>
    public static PaasModel BaseCase { get; } = Example(1);

    /// <summary>One of the twenty examples, with the costs of Table 3 and the demands of Table 4.</summary>
    /// <param name="number">The example's number in the paper, from 1 to 20.</param>
    /// <exception cref="InvalidModelException">There is no such example.</exception>
    public static PaasModel Example(int number)
    {
        var check = default(InputCheck);
        check.Count(number, 1, Table4.Length);
        check.ThrowIfFailed();

        double[] demand = Table4[number - 1];
        return new()
        {
            Levels =
            [
                new()
                {
                    DemandRate = demand[0],
                    Fee = 25,
                    RentalPeriod = 0.25,
                },
                new()
                {
                    DemandRate = demand[1],
                    Fee = 18,
                    RentalPeriod = 0.25,
                    ScreeningRate = 350,
                    ScreeningCost = 0.5,
                },
                new()
                {
                    DemandRate = demand[2],
                    Fee = 10,
                    RentalPeriod = 0.25,
                    ScreeningRate = 300,
                    ScreeningCost = 1,
                },
                new()
                {
                    DemandRate = demand[3],
                    Fee = 5,
                    RentalPeriod = 0.25,
                    ScreeningRate = 250,
                    ScreeningCost = 1.5,
                },
            ],
            PurchaseCost = 20,
            OrderCost = 100,
            HoldingCost = 10,
            RecyclingRate = 220,
            RecyclingCost = 0.5,
            RecycledPrice = 2,
        };
    }
}
