using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Chooses the measures of each model that the report plots, and keeps their data during a study.</summary>
internal sealed class PlottedMeasures(int modelCount)
{
    // With many models, each gets the plots of one measure only, so that the page stays small.
    private const int ManyModels = 7;
    private const int MostMeasures = 3;

    private readonly int _measuresPerModel = modelCount >= ManyModels ? 1 : MostMeasures;
    private readonly Dictionary<string, List<PlotData>> _byModel = [];

    /// <summary>The data of a model's chosen measures, with the peaks first and then by period.</summary>
    public PlotData[] Of(ModelInfo model)
    {
        List<PlotData> kept = _byModel.GetValueOrDefault(model.Id, []);
        return [.. kept.OrderBy(data => data.Summary.Measure.IsSpectral).ThenBy(data => data.Summary.Measure.Period)];
    }

    public void Add(Residuals residuals, ResidualSummary summary)
    {
        if (residuals.Count == 0)
            return;

        _byModel.TryAdd(summary.Model.Id, []);
        List<PlotData> kept = _byModel[summary.Model.Id];
        if (kept.Count == _measuresPerModel)
        {
            int replaced = kept.FindLastIndex(data => !IsKeyMeasure(data.Summary.Measure));
            if (replaced < 0 || !IsKeyMeasure(summary.Measure))
                return;
            kept.RemoveAt(replaced);
        }

        kept.Add(PlotData.Of(residuals, summary));
    }

    /// <summary>Design codes are based on PGA, SA(0.2) and SA(1), so these measures are preferred.</summary>
    private static bool IsKeyMeasure(IntensityMeasure measure) =>
        measure is { Kind: MeasureKind.Pga } or { Period: 0.2 or 1 };
}
