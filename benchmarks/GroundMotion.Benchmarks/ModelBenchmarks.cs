namespace GroundMotion.Benchmarks;

/// <summary>The two workloads of every model. A unit is one prediction: the median and sigmas of one measure for one scenario.</summary>
public class ModelBenchmarks : IWorkload
{
    private ScenarioBatch _batch = null!;
    private Scenario[] _scenarios = null!;
    private Predictor _predictor = null!;
    private PredictionTable _many = null!,
        _one = null!;

    public static IEnumerable<string> Ids => Gmpes.Ids;

    [ParamsSource(nameof(Ids))]
    public string Model { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        IGmpe model = Gmpes.Get(Model);
        _batch = SiteWorkload.Batch();
        _scenarios = [.. Enumerable.Range(0, _batch.Count).Select(row => _batch[row])];
        _predictor = model.Prepare(SiteWorkload.Measures(model.Info));
        _many = new(_predictor.Measures.Count, _batch.Count);
        _one = new(_predictor.Measures.Count, 1);
    }

    [Benchmark]
    public void Sites() => _predictor.Predict(_batch, _many);

    [Benchmark]
    public void Spectrum()
    {
        for (int i = 0; i < _scenarios.Length; i++)
            _predictor.Predict(_scenarios[i] with { Magnitude = 5 + i % 31 * 0.1 }, _one);
    }

    public Work Describe(string method)
    {
        // An adjusted model has its base's budget, and a model that no peer was timed on has KAAH15's.
        (double sites, double spectrum) = Model.Split('-')[0] switch
        {
            "BA08" or "ID08" => (0.45, 1.2),
            "CB08" => (0.75, 1.9),
            "CY08" => (0.71, 3.4),
            "AS08" => (1.0, 3.4),
            "BSSA14" => (0.78, 2.4),
            "ASB14" => (0.41, 1.2),
            _ => (0.60, 2.4),
        };
        return new(
            SiteWorkload.Count * SiteWorkload.Measures(Gmpes.Get(Model).Info).Length,
            (method == nameof(Sites) ? sites : spectrum) * SiteWorkload.BudgetScale
        );
    }
}
