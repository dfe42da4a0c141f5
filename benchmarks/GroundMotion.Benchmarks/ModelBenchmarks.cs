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

    /// <summary>Every model, and one branch for each kind of shifted median.</summary>
    public static IEnumerable<string> Ids =>
        [
            .. Gmpes.Ids,
            "ASK14@usgs_shift=1",
            "CY14@ay14_epsilon=1",
            "KO20-ESHM20@sigma_mu_epsilon=1",
            "BCH16-SLAB-ESHM20@sigma_mu_epsilon=1",
        ];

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

    /// <summary>A variant or a branch has its base's budgets, and a model that no peer was timed on has BSSA14's.</summary>
    private static Budgets BudgetsOf(string id)
    {
        string baseId = id.Split('-', '@')[0];
        return baseId switch
        {
            "AS08" => new(Sites: 0.55, Spectrum: 1.8),
            "BA08" => new(Sites: 0.28, Spectrum: 0.65),
            "CB08" => new(Sites: 0.5, Spectrum: 1.0),
            "CY08" => new(Sites: 0.46, Spectrum: 1.8),
            "ASB14" => new(Sites: 0.27, Spectrum: 1.0),
            "KAAH15" => new(Sites: 0.37, Spectrum: 1.2),
            "ASK14" => new(Sites: 0.63, Spectrum: 1.3),
            "CB14" => new(Sites: 0.77, Spectrum: 1.5),
            "CY14" => new(Sites: 0.8, Spectrum: 1.9),
            "KO20" => new(Sites: 0.26, Spectrum: 1.2),
            "ZH06" => new(Sites: 0.25, Spectrum: 1.2),
            "BCH16" => new(Sites: 0.34, Spectrum: 1.2),
            _ => new(Sites: 0.48, Spectrum: 1.2),
        };
    }

    /// <summary>The yardsticks allowed for one prediction, in each workload.</summary>
    private readonly record struct Budgets(double Sites, double Spectrum);
}
