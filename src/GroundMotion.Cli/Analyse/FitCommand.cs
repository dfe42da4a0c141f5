using System.CommandLine;
using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion fit</c></summary>
internal sealed class FitCommand()
    : ModelMakingCommand(
        "fit",
        "Fit a published form to a flatfile.",
        "Coefficients are in the units of the form's paper: for ozbey, base-10 logarithms of cm/s2.",
        "fit records.csv --form ozbey --im PGA,0.2,1 --save mine.json",
        "fit records.csv --form kalkan-gulkan-v --im PGA"
    )
{
    private static readonly OrderedDictionary<string, ModelForm> Forms = new()
    {
        ["ozbey"] = ModelForm.OzbeyMixedEffects,
        ["ozbey-least-squares"] = ModelForm.OzbeyLeastSquares,
        ["kalkan-gulkan-v"] = ModelForm.KalkanGulkanVertical,
        ["kalkan-gulkan-vh"] = ModelForm.KalkanGulkanRatio,
        ["malcioglu-safak"] = ModelForm.MalciogluSafak,
    };

    private readonly Option<string?> _form = Flags.Choice(
        "--form",
        "The equations to fit. The first, the default, has an event effect.",
        [.. Forms.Keys]
    );

    protected override IEnumerable<Symbol> OwnSymbols => [_form];

    protected override Func<Flatfile, FittedModel> Plan(ParseResult parsed, string? id, CancellationToken cancellation)
    {
        ModelForm form = Forms[parsed.Chosen(_form) ?? "ozbey"];
        return data =>
        {
            IntensityMeasure[] measures = Flatfile.Measures(parsed, data, _ => true);
            var options = new FitOptions
            {
                Id = id,
                Selection = Flatfile.Records(parsed),
                CancellationToken = cancellation,
            };
            return FittedModel.Fit(form, data, measures, options);
        };
    }
}
