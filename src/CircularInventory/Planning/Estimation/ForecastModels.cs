using System.Globalization;
using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>
/// Turns forecasts into models. They are rounded to well within their own error, so that they read well and like items share one.
/// </summary>
internal sealed class ForecastModels
{
    private const int MostRemembered = 100_000;
    private const double StepsPerDeviation = 20;
    private const double ReturnShareStep = 0.02;

    private readonly Dictionary<(ReorderModel Terms, double Rate, double? Deviation, double Returns), ReorderModel> made = [];

    public ReorderModel Of(ReorderModel terms, Forecast forecast, double returnShare)
    {
        double deviation = Math.Sqrt(forecast.Rate * forecast.Dispersion);
        double rate = Rounded(forecast.Rate, Math.Min(forecast.Rate, deviation));
        deviation = Rounded(deviation, deviation);
        double returns = Math.Floor(returnShare / ReturnShareStep) * ReturnShareStep * rate;
        double? lumpy = forecast.Dispersion > 1 && deviation * deviation > rate ? deviation : null;
        if (made.TryGetValue((terms, rate, lumpy, returns), out ReorderModel? known))
            return known;

        ReorderModel model = terms with
        {
            DemandRate = rate,
            DemandDeviation = lumpy,
            ReturnRate =
                returns == 0 ? 0 : double.Parse(returns.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
        };
        if (made.Count < MostRemembered)
            made.Add((terms, rate, lumpy, returns), model);
        return model;
    }

    // To a step of 1, 2 or 5 times a power of ten.
    private static double Rounded(double value, double size)
    {
        double widest = size / StepsPerDeviation;
        double digits = Math.Floor(Math.Log10(widest));
        double power = double.Exp10(Math.Abs(digits));
        double step = (digits < 0 ? widest * power : widest / power) switch
        {
            >= 5 => 5,
            >= 2 => 2,
            _ => 1,
        };
        return digits < 0 ? Math.Round(value * power / step) * step / power : Math.Round(value / power / step) * step * power;
    }
}
