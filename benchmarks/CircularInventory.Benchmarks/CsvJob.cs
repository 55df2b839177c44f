using System.Diagnostics;
using System.Globalization;
using System.Text;
using CircularInventory.Spreadsheets;
using Sylvan.Data.Csv;

namespace CircularInventory.Benchmarks;

/// <summary>
/// A million recycling rows from CSV to CSV, against the CSV library merely parsing the inputs and writing as many numbers.
/// </summary>
[SimpleJob(BenchmarkDotNet.Engines.RunStrategy.Monitoring, warmupCount: 1, iterationCount: 3)]
public class CsvJob
{
    private string folder = "";
    private double[][] results = [];

    [Params(100_000, 1_000_000)]
    public int Rows { get; set; }

    private string Input => Path.Combine(folder, "in.csv");

    private string Output => Path.Combine(folder, "out.csv");

    [GlobalSetup]
    public void Setup()
    {
        folder = Directory.CreateTempSubdirectory().FullName;
        ModelInput<RecyclingModel>[] inputs = [.. RecyclingModel.Schema.Inputs.Where(input => input.IsRequired)];
        var random = new Random(5);
        File.WriteAllLines(
            Input,
            Enumerable
                .Range(0, Rows)
                .Select(_ => Scenarios.Recycling(random))
                .Select(model =>
                    string.Join(',', inputs.Select(input => ((double)input.GetValue(model)!).ToString("G6", CultureInfo.InvariantCulture)))
                )
                .Prepend(string.Join(',', inputs.AsEnumerable()))
        );
        results =
        [
            .. Scenarios
                .Many(1000, Scenarios.Recycling)
                .Select(model => model.Solve())
                .Select(result => RecyclingModel.Schema.Figures.Select(figure => figure.GetNumber(result)).OfType<double>().ToArray()),
        ];
    }

    [GlobalCleanup]
    public void Cleanup()
    {
        // Each benchmark has a process of its own, so this is the job's peak.
        using var self = Process.GetCurrentProcess();
        Console.WriteLine(FormattableString.Invariant($"// Peak working set with {Rows} rows: {self.PeakWorkingSet64 / 1e6:F0} MB"));
        Directory.Delete(folder, recursive: true);
    }

    [Benchmark(Baseline = true)]
    public long ParseAndWriteOnly()
    {
        using CsvDataReader csv = CsvDataReader.Create(Input);
        using var text = new StreamWriter(Output, append: false, Encoding.UTF8, 1 << 16);
        using CsvDataWriter writer = CsvDataWriter.Create(text);
        using var numbers = new NumberRows(csv, results);
        return writer.Write(numbers);
    }

    [Benchmark]
    public long Solve() => Spreadsheet.Solve(RecyclingModel.Schema, Input, Output).SolvedCount;
}
