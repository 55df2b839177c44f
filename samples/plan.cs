// Runs the tool's plan command without installing it. With no arguments it plans for an invented refurbisher.
//   dotnet run samples/plan.cs -- <history> <output> --lead-time 1 --fill-rate 0.95 [--period week] [--report plan.html]
#:project ../src/CircularInventory.Tool

using CircularInventory.Tool;
using MathNet.Numerics.Distributions;

if (args is [])
{
    string folder = Directory.CreateTempSubdirectory().FullName;
    string history = Path.Combine(folder, "history.csv");
    File.WriteAllLines(history, Refurbisher());
    Console.Error.WriteLine($"Planning a generated history, {history}");
    args = [history, Path.Combine(folder, "plan.csv"), "--lead-time", "2"];
    args = [.. args, "--forecast", Path.Combine(folder, "forecast.csv"), "--report", Path.Combine(folder, "plan.html")];
}

return App.RunForSample(["plan", .. args]);

// Four years of 40 devices. Each model rises, peaks and fades, December sells half as much again, and a share comes back months later.
static IEnumerable<string> Refurbisher()
{
    const int Months = 48;
    var random = new Random(1);
    yield return "Item,Month,Quantity,Returns,On hand,Pack";
    for (int model = 1; model <= 40; model++)
    {
        double peakMonth = random.Next(10, 55);
        double peakSales = 20 * Math.Pow(15, random.NextDouble());
        double share = 0.2 + 0.4 * random.NextDouble();
        double delay = random.Next(5, 15);
        int[] sales = new int[Months];
        int[] returns = new int[Months];
        for (int month = 0; month < Months; month++)
        {
            double mean = peakSales * Math.Exp(-Math.Pow((month - peakMonth) / 18, 2)) * (month % 12 == 11 ? 1.5 : 1);
            sales[month] = Poisson.Sample(random, mean * Gamma.Sample(random, 40, 40));
            for (int unit = Binomial.Sample(random, share, sales[month]); unit > 0; unit--)
            {
                int back = month + (int)Math.Round(Gamma.Sample(random, 6, 6 / delay));
                if (back < Months)
                    returns[back]++;
            }
        }

        int onHand = random.Next(3 * sales[^2] + 10);
        for (int month = 0; month < Months; month++)
            yield return $"Device {model:00},{2022 + month / 12}-{month % 12 + 1:00},{sales[month]},{returns[month]},{onHand},5";
    }
}
