using System.Diagnostics;

namespace GroundMotion.Analysis;

/// <summary>Fits a published form to a flatfile, one measure after another.</summary>
internal static class FormFit
{
    public static FittedModel Fit(
        ModelForm kind,
        Flatfile data,
        IEnumerable<IntensityMeasure> measures,
        FitOptions options
    )
    {
        var form = Form.Of(kind);
        ModelInfo published = form.Published;
        string id = options.Id ?? published.Id + "-FIT";
        FitContent.RequireFreeId(id);

        // The published model's range does not apply to a new fit, unless the caller asks to drop the records outside
        // it.
        bool keepsToRange = options.Selection?.DropOutOfRange == true;
        ModelInfo needs = keepsToRange ? published : published with { Ranges = [] };

        var fit = new FitData(needs, data, measures, options.Selection);
        foreach (IntensityMeasure measure in fit.Measures)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            var records = new FormRecords(fit, measure, options.CancellationToken);
            NamedValues values = FitMeasure(kind, records);
            values["n"] = records.Count;
            values["events"] = records.Events.Count;
            fit.ByMeasure[measure] = values;
        }

        return fit.Finish(id, form, baseModel: null, published.Distance, DescribeMethod(kind));
    }

    private static NamedValues FitMeasure(ModelForm kind, FormRecords records) =>
        kind switch
        {
            ModelForm.OzbeyMixedEffects => OzbeyFit.Fit(records, hasEventEffect: true),
            ModelForm.OzbeyLeastSquares => OzbeyFit.Fit(records, hasEventEffect: false),
            ModelForm.KalkanGulkanVertical => KalkanGulkanFit.FitVertical(records),
            ModelForm.KalkanGulkanRatio => KalkanGulkanFit.FitRatio(records),
            ModelForm.MalciogluSafak => MalciogluSafakFit.Fit(records),
            _ => throw new UnreachableException(),
        };

    private static string DescribeMethod(ModelForm kind) =>
        kind switch
        {
            ModelForm.OzbeyMixedEffects => "by maximum likelihood with an event effect",
            ModelForm.OzbeyLeastSquares => "by least squares",
            _ => "in two stages",
        };
}
