using System.CommandLine;
using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>What <c>fit</c> and <c>adjust</c> share: they read a flatfile, save a model and print its coefficients.</summary>
internal abstract class ModelMakingCommand(string name, string summary, string details, params string[] examples)
    : ToolCommand(name, summary, $"{details}\n{FlatfileFlags.Details}", examples)
{
    private readonly Option<string?> _save = Flags.Text(
        "--save",
        "MODEL.json",
        "Save the model here. --model then takes that file."
    );
    private readonly Option<string?> _id = Flags.Text("--id", "ID", "The new model's id.");
    private readonly OutputOptions _output = new();

    protected FlatfileFlags Flatfile { get; } = new();

    protected sealed override IEnumerable<Symbol> Symbols =>
        [.. OwnSymbols, _save, _id, .. Flatfile.Symbols, .. _output.Symbols];

    protected abstract IEnumerable<Symbol> OwnSymbols { get; }

    /// <summary>The files that the command reads beside the flatfile.</summary>
    protected virtual string[] OtherInputs(ParseResult parsed) => [];

    /// <summary>Checks the command's own flags, and returns the work to do on the flatfile.</summary>
    protected abstract Func<Flatfile, FittedModel> Plan(ParseResult parsed, string? id);

    protected sealed override void Run(ParseResult parsed, Terminal terminal)
    {
        string? save = parsed.GetValue(_save);
        if (save is not null && !Selection.IsFile(save))
            throw new UsageException($"--save writes JSON, so name a file that ends in .json, not {save}.");
        OutputOptions.Protect(save, [Flatfile.Path(parsed), _output.Path(parsed), .. OtherInputs(parsed)]);
        OutputOptions.Protect(_output.Path(parsed), [Flatfile.Path(parsed), .. OtherInputs(parsed)]);
        _output.Format(parsed);

        FittedModel model = Plan(parsed, parsed.GetValue(_id))(Flatfile.Read(parsed, terminal));
        terminal.Notices(model.Notices);
        terminal.Cancellation.ThrowIfCancellationRequested();
        if (save is not null)
            model.Save(save);

        string[] columns = [.. model.FittedMeasures.SelectMany(measure => model.Coefficients(measure).Keys).Distinct()];
        _output.Write(parsed, terminal, ["im", .. columns], table =>
        {
            foreach (IntensityMeasure measure in model.FittedMeasures)
            {
                table
                    .Text(measure.ToString())
                    .Numbers([
                        .. columns.Select(column =>
                            model.Coefficients(measure).TryGetValue(column, out double value) ? value : (double?)null
                        ),
                    ])
                    .EndRow();
            }
        });
    }
}
