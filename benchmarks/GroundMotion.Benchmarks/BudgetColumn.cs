using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace GroundMotion.Benchmarks;

/// <summary>
/// A column of the summary. Together they show a benchmark's best iteration per unit of work, beside its budget.
/// </summary>
internal sealed class BudgetColumn(string name, string legend, int position, Func<BenchmarkResult, string> show)
    : IColumn
{
    public static BudgetColumn[] All { get; } =
    [
        new("ns/unit", "Best time for one unit of work, such as a prediction", 0, ShowTime),
        new("Yardsticks", "The same in yardsticks (include *Yardstick* in the filter)", 1, ShowYardsticks),
        new("Budget", "The most yardsticks allowed", 2, ShowBudget),
        new("Within", "Whether the budget is met", 3, ShowVerdict),
        new("Bytes/call", "What one call allocates on the calling thread", 4, ShowBytes),
    ];

    public string Id => name;

    public string ColumnName => name;

    public string Legend => legend;

    public bool AlwaysShow => true;

    public ColumnCategory Category => ColumnCategory.Custom;

    public int PriorityInCategory => position;

    public bool IsNumeric => true;

    public UnitType UnitType => UnitType.Dimensionless;

    public bool IsAvailable(Summary summary) => true;

    public bool IsDefault(Summary summary, BenchmarkCase benchmarkCase) => false;

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) =>
        GetValue(summary, benchmarkCase);

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase) =>
        show(new BenchmarkResult(summary, benchmarkCase));

    private static string ShowTime(BenchmarkResult result) => Format(result.Nanoseconds);

    private static string ShowYardsticks(BenchmarkResult result) => Format(result.Yardsticks);

    private static string ShowBudget(BenchmarkResult result) => Format(result.Budget);

    private static string ShowBytes(BenchmarkResult result) =>
        result.BytesPerCall.ToString(CultureInfo.InvariantCulture);

    private static string ShowVerdict(BenchmarkResult result)
    {
        if (result.Yardsticks <= result.Budget)
            return "yes";
        if (result.Yardsticks > result.Budget)
            return "NO";

        // There is no budget, or no time in yardsticks.
        return "";
    }

    private static string Format(double? value)
    {
        if (value is null)
            return "";

        string format = value < 1000 ? "F3" : "F0";
        return value.Value.ToString(format, CultureInfo.InvariantCulture);
    }
}
