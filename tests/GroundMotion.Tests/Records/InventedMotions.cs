using GroundMotion.Records;

namespace GroundMotion.Tests;

/// <summary>Invented accelerograms, and what NumPy and SciPy give for one of them.</summary>
internal static class InventedMotions
{
    /// <summary>The value of <c>--im</c> for the measures of the expected spectra.</summary>
    public const string MeasureList = "PGA,PGV,PGD,0.05,0.1,0.3,1,3";

    /// <summary>The flags that give <see cref="FirstScenario"/>.</summary>
    public const string FirstScenarioFlags = "--mag 5 --rake -180 --rjb 30 --vs30 400";

    // The expected tables have nine digits.
    private const double RelativeTolerance = 1e-7;

    /// <summary>A file of ten seconds of north, east and up, at steps of 0.02 s.</summary>
    public static string InventedFile { get; } = Repository.Data("records/invented.csv");

    public static Accelerogram North { get; } = RecordFile.Read(InventedFile)[0];

    public static Accelerogram East { get; } = RecordFile.Read(InventedFile)[1];

    public static Accelerogram Up { get; } = RecordFile.Read(InventedFile)[2];

    public static IntensityMeasure[] AllMeasures => [.. MeasureList.Split(',').Select(Parse)];

    /// <summary>Scenario 1 of the models' expected values.</summary>
    public static Scenario FirstScenario =>
        new()
        {
            Magnitude = 5,
            Rake = -180,
            Rjb = 30,
            Vs30 = 400,
        };

    public static Csv[] Expected(string table) => Csv.Read(Repository.Data($"records/{table}.csv"));

    /// <summary>The rows of the file's spectra, as the tool must print them with these flags.</summary>
    public static Csv[] ExpectedSpectra(string flags = "") =>
        [.. Expected("spectra").Where(row => row.Text("flags") == flags)];

    public static Csv ExpectedAt(IntensityMeasure measure) => ExpectedSpectra().Single(row => row.Measure == measure);

    /// <summary>What another program predicts for <see cref="FirstScenario"/>.</summary>
    public static Csv ExpectedPrediction(string model, IntensityMeasure measure) =>
        Csv.Read(Repository.Data($"models/{model}.csv")).Single(row => row["id"] == 1 && row.Measure == measure);

    public static void ShouldMatch(this double actual, Csv expected, string column)
    {
        double tolerance = RelativeTolerance * Math.Abs(expected[column]);
        actual.Should().BeApproximately(expected[column], tolerance, "it is the {0}", column);
    }

    public static void ShouldMatch(this double? actual, Csv expected, string column) =>
        (actual ?? double.NaN).ShouldMatch(expected, column);

    /// <summary>Uniform noise of up to 0.3 g, at steps of 0.01 s.</summary>
    public static Accelerogram Noise(ulong seed, int count = 700, RecordMetadata? metadata = null) =>
        new(Samples.Uniform(-0.3, 0.3).Draw(count, seed), 0.01, Unit.G, metadata);

    /// <summary>A function of time in g, at steps of 0.01 s.</summary>
    public static Accelerogram Sampled(Func<double, double> atTime, int count)
    {
        double[] samples = [.. Enumerable.Range(0, count).Select(step => atTime(step / 100.0))];
        return new(samples, 0.01, Unit.G);
    }

    /// <summary>The record a x + b y.</summary>
    public static Accelerogram Mix(double a, Accelerogram x, double b, Accelerogram y)
    {
        double[] samples = [.. x.Values.Zip(y.Values, (ofX, ofY) => a * ofX + b * ofY)];
        return new(samples, x.TimeStep, Unit.G);
    }

    public static Accelerogram Described(this Accelerogram record, RecordMetadata metadata) =>
        new(record.Samples, record.TimeStep, Unit.G, metadata);
}
