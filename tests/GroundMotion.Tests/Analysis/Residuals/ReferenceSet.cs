using System.Collections.Concurrent;
using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>One of the record sets of the reference data, with the predictions that OpenQuake made for it.</summary>
internal sealed class ReferenceSet
{
    private static readonly IntensityMeasure[] Measures = [Pga, Sa(0.2), Sa(1)];
    private static readonly ConcurrentDictionary<string, ReferenceSet> Sets = [];

    private readonly Csv[] _records;

    private ReferenceSet(string name)
    {
        _records = Table(name + "-records");
        Predictions = Table(name + "-predictions").ToLookup(row => (row.Text("model"), row.Measure));

        // Rx is each record's position, by which the tabulated model finds it.
        Data = Flatfile.Create(
            Component.GeometricMean,
            Measures,
            _records.Select(
                (row, position) =>
                    (
                        row.Text("event_id"),
                        row.Text("station_id"),
                        row.ToScenario() with
                        {
                            Rx = position,
                        },
                        Observations(row)
                    )
            )
        );
    }

    public Flatfile Data { get; }

    public ILookup<(string Model, IntensityMeasure Measure), Csv> Predictions { get; }

    public static ReferenceSet Named(string name) => Sets.GetOrAdd(name, _ => new(name));

    /// <summary>The set that a row of expected values is about.</summary>
    public static ReferenceSet Of(Csv expected) => Named(expected.Text("set"));

    public static string PathOf(string table) => Repository.Reference($"reference/residuals/{table}.csv");

    public static Csv[] Table(string name)
    {
        Csv[] rows = Csv.Read(PathOf(name));
        rows.Should().NotBeEmpty(name);
        return rows;
    }

    /// <summary>Compares a value with a cell. Both may be absent.</summary>
    public static void ShouldMatch(Csv expected, string column, double? actual, double tolerance)
    {
        string place = string.Join(' ', expected.Columns.Take(5).Select(expected.Text));
        double gap = Samples.Gap(actual, expected.Optional(column));
        gap.Should().BeLessThan(tolerance, "{0} of {1} is {2}", column, place, actual);
    }

    /// <summary>
    /// A model that gives exactly the rounded residuals and sigmas from which a row of expected values was computed.
    /// </summary>
    public IGmpe ModelOf(Csv expected)
    {
        IntensityMeasure measure = expected.Measure;
        var predictions = new Queue<Csv>(Predictions[(expected.Text("model"), measure)]);
        var model = new TabulatedModel(measure);
        foreach ((int position, Csv record) in _records.Index())
        {
            double observed = record.Optional(measure.ToString()) ?? 0;
            if (observed > 0)
                model.Add(position, observed, predictions.Dequeue());
        }

        return model;
    }

    private static double[] Observations(Csv row) =>
        Array.ConvertAll(Measures, measure => row.Optional(measure.ToString()) ?? double.NaN);

    private sealed class TabulatedModel(IntensityMeasure tabulated) : IGmpe
    {
        private readonly Dictionary<double, Prediction> _byRx = [];

        public ModelInfo Info { get; } =
            new()
            {
                Id = "TABLE",
                Component = Component.GeometricMean,
                Sigmas = Sigmas.TotalTauPhi,
                Measures = [tabulated],
                RequiredInputs = Input.Rx,
            };

        public void Add(int position, double observed, Csv row)
        {
            double lnMedian = Math.Log(observed) - row["residual"];
            _byRx[position] = new(Info, tabulated, lnMedian, row["sigma"], row["tau"], row["phi"]);
        }

        public Prediction Predict(Scenario scenario, IntensityMeasure measure) => _byRx[scenario.Rx.Value];
    }
}
