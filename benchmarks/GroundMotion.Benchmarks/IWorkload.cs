namespace GroundMotion.Benchmarks;

/// <summary>How many units of work one call of a benchmark does, and the budget for one unit in yardsticks.</summary>
public readonly record struct Work(double Units, double? Budget = null);

/// <summary>A class of benchmarks that can say what its methods do, once its parameters are set.</summary>
public interface IWorkload
{
    Work Describe(string method);
}
