using System.CommandLine;
using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion residuals</c></summary>
internal sealed class ResidualsCommand()
    : ToolCommand(
        "residuals",
        "Test and rank models against a flatfile of recorded motions.",
        "Read DIR/report.html first. Residuals are ln(observed / median), so a negative bias means that the model predicts too much.\n"
            + FlatfileFlags.Details,
        "residuals records.csv --model KAAH15,ASB14,BA08-TR --im PGA,0.2,1 --out results",
        "residuals esm.csv --model all --estimate --min-mag 4 --max-distance 200 --out results"
    )
{
    private readonly Option<string[]> _models = Selection.ModelOption(required: true);
    private readonly Option<string?> _folder = Flags.Folder();
    private readonly FlatfileFlags _flatfile = new();

    protected override IEnumerable<Symbol> Symbols => [_models, _folder, .. _flatfile.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string folder = parsed.GetValue(_folder)!;
        SelectionOptions options = _flatfile.Records(parsed);
        (IGmpe Model, Predictor Predictor)[] models = Selection.Prepare(
            parsed.Items(_models),
            _flatfile.Named(parsed),
            terminal
        );
        Flatfile data = _flatfile.Read(parsed, terminal);

        (IGmpe, IntensityMeasure[])[] work =
        [
            .. models.Select(pair =>
                (
                    pair.Model,
                    _flatfile.Measures(parsed, data, pair.Model.Info.Supports).Where(pair.Model.Info.Supports).ToArray()
                )
            ),
        ];
        var study = new ResidualStudy(data, options, terminal.Cancellation);
        terminal.Notices(OutputFolder.Write(folder, [_flatfile.Path(parsed), .. parsed.Items(_models)], pathOf =>
            {
                terminal.WithProgress("Testing", progress => study.Run(work, pathOf, progress));
                if (study.Results.All(result => result.Count == 0))
                {
                    throw new InvalidDataException(
                        $"{_flatfile.Path(parsed)}: no record can be used. {string.Join("; ", data.Tallies.Select(tally => tally.ToString()).Concat(study.Notices).Take(5))}"
                    );
                }

                OutputFile.WriteText(pathOf("report.html"), writer => new ResidualReport(study, writer).Write());
            }));
        terminal.Notices(study.Notices);

        using var table = new AlignedTableWriter(
            terminal.Output,
            ["model", "im", "n", "bias", "tau", "phi", "llh", "edr", "notes"]
        );
        foreach (ResidualSummary result in study.Results)
        {
            table
                .Text(result.Model.Id)
                .Text(result.Measure.ToString())
                .Numbers(
                    result.Count,
                    result.Events.Bias,
                    result.Events.Tau,
                    result.Events.Phi,
                    result.Scores?.Llh,
                    result.Scores?.Edr
                )
                .Text(result.Events.Problem)
                .EndRow();
        }

        table.Finish();
        terminal.Say("wrote", Path.Combine(folder, "report.html"));
    }
}
