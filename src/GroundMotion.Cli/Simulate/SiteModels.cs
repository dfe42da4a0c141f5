using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary>Each simulated site's scenario, and what the models of <c>--model</c> predict for it.</summary>
internal sealed class SiteModels
{
    private const double DampingOfModels = 0.05;

    private readonly Dictionary<Site, Scenario> _scenarios;
    private readonly Dictionary<(IGmpe Model, Site Site), Scenario> _estimated = [];
    private readonly List<string> _notices = [];
    private readonly bool _hasDampingOfModels;

    public SiteModels(SimulationPlan plan, IGmpe[] models, double? vs30)
    {
        Models = models;
        _hasDampingOfModels = plan.Damping == DampingOfModels;
        _scenarios = plan.Sites.ToDictionary(
            site => site,
            site => plan.Earthquake.ScenarioAt(site) with { Vs30 = vs30 }
        );
        foreach (IGmpe model in models)
            EstimateInputs(model, plan.Sites);
    }

    public IReadOnlyList<IGmpe> Models { get; }

    /// <summary>
    /// What was estimated or is out of range. Each notice is given once for each model, at the first site where it
    /// applies.
    /// </summary>
    public IReadOnlyList<string> Notices => _notices;

    /// <summary>The inputs that the case and <c>--vs30</c> give, without estimates.</summary>
    public Scenario ScenarioAt(Site site) => _scenarios[site];

    /// <summary>A model's median; null if it lacks the measure, or if the spectra have another damping.</summary>
    public double? Median(IGmpe model, Site site, IntensityMeasure measure)
    {
        if (!model.Info.Supports(measure))
            return null;
        if (measure.IsSpectral && !_hasDampingOfModels)
            return null;

        return model.Predict(_estimated[(model, site)], measure).Median;
    }

    private void EstimateInputs(IGmpe model, IReadOnlyList<Site> sites)
    {
        HashSet<(NoticeKind, Input)> reported = [];
        foreach (Site site in sites)
        {
            EstimatedScenario estimated = model.Estimate(_scenarios[site]);
            _estimated[(model, site)] = estimated.Scenario;
            foreach (Notice notice in estimated.Notices.Concat(model.Check(estimated.Scenario)))
            {
                if (reported.Add((notice.Kind, notice.Input)))
                    _notices.Add($"{model.Info.Id} at {site.Name}: {notice}");
            }
        }
    }
}
