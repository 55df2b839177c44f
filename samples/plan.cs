// Plans for an invented refurbisher, and writes the plan, its forecasts and a page.
#:project ../src/CircularInventory.Reporting
#:project ../src/CircularInventory.Spreadsheets

using CircularInventory.Planning;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using MathNet.Numerics.Distributions;

Directory.SetCurrentDirectory(Directory.CreateTempSubdirectory().FullName);
File.WriteAllLines("history.csv", Refurbisher());

StockPlan plan = Spreadsheet.ReadHistory("history.csv").Plan(new() { LeadTime = 2 });
Console.WriteLine(plan);

Spreadsheet.WritePlan(plan, "plan.csv");
Spreadsheet.WriteForecast(plan, "forecast.csv");
OutputFile.WriteText("plan.html", Report.ToHtml(plan));
Console.WriteLine($"The files are in {Directory.GetCurrentDirectory()}");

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
