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
    // In the order of ModelForm.
    private static readonly string[] Forms =
    [
        "ozbey",
        "ozbey-least-squares",
        "kalkan-gulkan-v",
        "kalkan-gulkan-vh",
        "malcioglu-safak",
    ];

    private readonly Option<string?> _form = Flags.Choice(
        "--form",
        "The equations to fit. The first, the default, has an event effect.",
        Forms
    );

    protected override IEnumerable<Symbol> OwnSymbols => [_form];

    protected override Func<Flatfile, FittedModel> Plan(ParseResult parsed, string? id)
    {
        var form = (ModelForm)Array.IndexOf(Forms, parsed.Chosen(_form) ?? Forms[0]);
        return data =>
            FittedModel.Fit(
                form,
                data,
                Flatfile.Measures(parsed, data, _ => true),
                new() { Id = id, Selection = Flatfile.Records(parsed) }
            );
    }
}
