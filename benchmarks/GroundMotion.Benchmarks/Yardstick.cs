using System.Runtime.Intrinsics;

namespace GroundMotion.Benchmarks;

/// <summary>
/// The unit of every budget: one <c>Math.Exp</c> and one <c>Math.Log</c>, timed in the same run as the work.
/// </summary>
[IterationCount(400)] // A yardstick timed while the host was busy would flatter everything else.
public class Yardstick : IWorkload
{
    /// <summary>
    /// The yardstick on the machine where the peers were timed, by which budgets in seconds are scaled.
    /// </summary>
    private const double ReferenceNanoseconds = 6.0;

    private const int Count = 10_000;

    private readonly double[] _x = [.. Enumerable.Range(0, Count).Select(i => 0.5 + 4.5 * i / (Count - 1))];
    private readonly double[] _y = new double[Count];

    /// <summary>Budgets are doubled without 512-bit vectors.</summary>
    public static double BudgetScale => Vector512.IsHardwareAccelerated ? 1 : 2;

    /// <summary>A time on the machine where the peers were timed, in yardsticks.</summary>
    public static double FromSeconds(double seconds) => seconds * 1e9 / ReferenceNanoseconds;

    [Benchmark(Baseline = true)]
    public void ExpAndLog()
    {
        double[] x = _x;
        double[] y = _y;
        for (int i = 0; i < x.Length; i++)
            y[i] = Math.Exp(x[i]) + Math.Log(x[i]);
    }

    public Work Describe(string method) => new(Units: Count);
}
