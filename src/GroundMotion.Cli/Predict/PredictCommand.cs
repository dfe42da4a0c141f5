using System.CommandLine;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion predict</c></summary>
internal sealed class PredictCommand() : ToolCommand(
    "predict",
    "Predict ground motion for one scenario, or for a file of them.",
    "Units: PGA and SA in g, PGV in cm/s, PGD in cm; sigma, tau and phi in natural-log units (for KG04-VH, in ratio units).\n"
        + "The columns of --input are named as the flags are. With a file, a flag gives the value for rows that lack it.",
    "predict --model BA08,BA08-TR,OZ04 --im PGA,0.2,1 --mag 7.1 --mechanism strike-slip --rjb 11.3 --vs30 270 --plot spectra.svg",
    "predict --model KG04-V,OZ04 --im PGA --input scenarios.xlsx --keep station --output results.csv")
{
    private readonly Option<string[]> _models = Selection.ModelOption(required: true);
    private readonly Option<string[]> _measures = Selection.MeasureOption("all: each model's tabulated measures");
    private readonly ScenarioOptions _scenario = new();
    private readonly Option<string?> _input = Flags.Text("--input", "FILE", "A text or xlsx file with one scenario a row.", "-i");
    private readonly Option<string[]> _keep = Flags.List("--keep", "A,B", "Columns of the file to carry through to the results, or all.");
    private readonly Option<string?> _unit = Flags.Choice("--unit", "The unit of PGA and SA. The default is g.", "g", "cm/s2", "m/s2");
    private readonly Option<string?> _plot = Flags.Text("--plot", "FILE.svg", "Draw the response spectra with a ±sigma band, and the medians against distance.");
    private readonly OutputOptions _output = new();

    protected override IEnumerable<Symbol> Symbols => [_models, _measures, .. _scenario.Symbols, _input, _keep, _unit, _plot, .. _output.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string? input = parsed.GetValue(_input), plot = parsed.GetValue(_plot), output = _output.Path(parsed);
        OutputOptions.Protect(output, input);
        Figure.Protect(plot, input, output);

        Unit unit = parsed.Chosen(_unit) switch { "cm/s2" => Unit.CentimetersPerSecondSquared, "m/s2" => Unit.MetersPerSecondSquared, _ => Unit.G };
        (IGmpe Model, Predictor Predictor)[] models = Selection.Prepare(parsed.Items(_models), Selection.Measures(parsed.Items(_measures)), terminal);
        using var source = new ScenarioSource(_scenario.Read(parsed), input, parsed.Items(_keep));
        terminal.Notices(source.Notices);

        var run = new PredictionRun(models, source, unit);
        _output.Write(parsed, terminal, run.Columns, table =>
        {
            // A bar and the results would overwrite each other on one terminal.
            terminal.WithProgress("Predicting", progress => run.Write(table, progress), show: input is not null && (output is not null || !terminal.OutputIsTerminal));
            if (plot is not null)
                PredictionFigure.Draw(run, unit).Save(plot);
        });
        terminal.Notices(run.Notices);
    }
}
