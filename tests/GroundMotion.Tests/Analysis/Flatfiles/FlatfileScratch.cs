using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>A base for tests that write a flatfile and read it back.</summary>
public abstract class FlatfileScratch : Scratch
{
    /// <summary>
    /// The observations that a built-in model is compared with, without the error of converting units.
    /// </summary>
    protected static double[] ObservedFor(string modelId, Flatfile data, IntensityMeasure measure)
    {
        Residuals residuals = Residuals.Compute(Gmpes.Get(modelId), data, measure);
        return [.. residuals.Select(residual => Math.Round(residual.Observed, 9))];
    }

    protected static string[] Worded(IEnumerable<Tally> tallies) => [.. tallies.Select(tally => tally.ToString())];

    protected static string[] Ids(Flatfile data) => [.. data.Records.Select(record => record.Id)];

    protected static string FaultPath(string name) => Repository.Data("faults/flatfiles/" + name);

    protected static Flatfile ReadFault(string name) => Flatfile.Read(FaultPath(name));

    protected Flatfile Read(string text, FlatfileOptions? options = null) =>
        Flatfile.Read(Write("f.csv", text), options);

    protected void ShouldRefuse(string text, string message, FlatfileOptions? options = null)
    {
        Action read = () => Read(text, options);
        read.Should().Throw<InvalidDataException>().WithMessage("*f.csv: " + message);
    }
}
