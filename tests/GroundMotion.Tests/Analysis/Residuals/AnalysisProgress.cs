namespace GroundMotion.Tests;

/// <summary>Keeps the shares that an analysis reports, and can act on each.</summary>
internal sealed class AnalysisProgress(Action? onReport = null) : IProgress<double>
{
    public List<double> Shares { get; } = [];

    public void Report(double value)
    {
        Shares.Add(value);
        onReport?.Invoke();
    }
}
