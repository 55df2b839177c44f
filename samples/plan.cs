// Runs the tool's plan command without installing it. With no arguments it plans a generated history of spare parts.
//   dotnet run samples/plan.cs -- <history> <output> --lead-time 1 --fill-rate 0.95 [--period week] [--report plan.html]
#:project ../src/CircularInventory.Tool

using CircularInventory.Tool;

if (args is [])
{
    string folder = Directory.CreateTempSubdirectory().FullName;
    string generated = Path.Combine(folder, "history.csv");
    File.WriteAllLines(generated, SpareParts());
    Console.Error.WriteLine($"Planning a generated history, {generated}");
    args = [generated, Path.Combine(folder, "plan.csv"), "--lead-time", "1", "--report", Path.Combine(folder, "plan.html")];
}

return App.RunForSample(["plan", .. args]);

// Four years of monthly sales for 300 invented parts. Their rates drift, customers take one to three at a time, and some parts start late.
static IEnumerable<string> SpareParts()
{
    var random = new Random(1);
    yield return "Part," + string.Join(',', Enumerable.Range(0, 48).Select(month => $"{2022 + month / 12}-{month % 12 + 1:00}"));
    for (int part = 1; part <= 300; part++)
    {
        double customers = 0.15 * Math.Pow(60, random.NextDouble());
        int start = part % 15 == 0 ? random.Next(50) : 0;
        var sales = new List<int>();
        for (int month = 0; month < 48; month++)
        {
            customers *= Math.Exp(0.3 * (random.NextDouble() - 0.5));
            int sold = 0;
            for (double time = Wait(); time < customers && month >= start; time += Wait())
                sold += 1 + random.Next(1 + part % 3);
            sales.Add(sold);
        }

        yield return $"P{part:000},{string.Join(',', sales)}";
    }

    double Wait() => -Math.Log(1 - random.NextDouble());
}
