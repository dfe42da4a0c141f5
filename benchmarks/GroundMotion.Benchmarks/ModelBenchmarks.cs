namespace GroundMotion.Benchmarks;

/// <summary>
/// The two workloads of every model. A unit is one prediction: the median and sigmas of one measure for one scenario.
/// </summary>
public class ModelBenchmarks : IWorkload
{
    private ScenarioBatch _batch = null!;
    private Scenario[] _scenarios = null!;
    private Predictor _predictor = null!;
    private PredictionTable _many = null!;
    private PredictionTable _one = null!;

    public static IEnumerable<string> Ids => Gmpes.Ids;

    [ParamsSource(nameof(Ids))]
    public string Model { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        IGmpe model = Gmpes.Get(Model);
        _batch = SiteWorkload.Batch();
        _scenarios = SiteWorkload.Scenarios(_batch);
        _predictor = model.Prepare(SiteWorkload.Measures(model.Info));
        _many = new(_predictor.Measures.Count, _batch.Count);
        _one = new(_predictor.Measures.Count, 1);
    }

    [Benchmark]
    public void Sites() => _predictor.Predict(_batch, _many);

    [Benchmark]
    public void Spectrum() => SiteWorkload.PredictSpectra(_predictor, _scenarios, _one);

    public Work Describe(string method)
    {
        int measures = SiteWorkload.Measures(Gmpes.Get(Model).Info).Length;
        Budgets budgets = BudgetsOf(Model);
        double budget = method == nameof(Sites) ? budgets.Sites : budgets.Spectrum;
        return new(Units: SiteWorkload.Count * measures, budget * Yardstick.BudgetScale);
    }

    /// <summary>An adjusted model has its base's budgets, and a model that no peer was timed on has KAAH15's.</summary>
    private static Budgets BudgetsOf(string id)
    {
        string baseId = id.Split('-')[0];
        return baseId switch
        {
            "BA08" or "ID08" => new(Sites: 0.45, Spectrum: 1.2),
            "CB08" => new(Sites: 0.75, Spectrum: 1.9),
            "CY08" => new(Sites: 0.71, Spectrum: 3.4),
            "AS08" => new(Sites: 1.0, Spectrum: 3.4),
            "BSSA14" => new(Sites: 0.78, Spectrum: 2.4),
            "ASB14" => new(Sites: 0.41, Spectrum: 1.2),
            _ => new(Sites: 0.60, Spectrum: 2.4),
        };
    }

    /// <summary>The yardsticks allowed for one prediction, in each workload.</summary>
    private readonly record struct Budgets(double Sites, double Spectrum);
}
