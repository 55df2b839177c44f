using BenchmarkDotNet.Running;
using CircularInventory.Benchmarks;

switch (args)
{
    case ["misses"]:
        Misses.Report();
        return 0;
    case ["lines", var items]:
        Plans.MillionLines(int.Parse(items, System.Globalization.CultureInfo.InvariantCulture));
        return 0;
    case ["trial", .. var sets]:
        PlanTrial.Report(sets);
        return 0;
    case ["ablation", .. var sets]:
        Ablation.Report(sets);
        return 0;
    case ["formula-misses"]:
        FormulaSolves.ReportMisses();
        return 0;
    case ["export", var path]:
        Misses.Export(path);
        return 0;
    case ["slow-start"]:
        SlowStart.Report();
        return 0;
    case [SlowStart.OneProcess]:
        SlowStart.MeasureThisProcess();
        return 0;
    default:
        var summaries = BenchmarkSwitcher.FromAssembly(typeof(Misses).Assembly).Run(args).ToList();
        return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
}
