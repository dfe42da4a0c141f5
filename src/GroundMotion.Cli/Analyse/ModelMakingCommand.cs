using System.CommandLine;
using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>
/// What <c>fit</c> and <c>adjust</c> share: they read a flatfile, save a model and print its coefficients.
/// </summary>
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

    /// <summary>The files that the command reads in addition to the flatfile.</summary>
    protected virtual string[] OtherInputs(ParseResult parsed) => [];

    /// <summary>Checks the command's own flags, and returns the work to do on the flatfile.</summary>
    protected abstract Func<Flatfile, FittedModel> Plan(ParseResult parsed, string? id, CancellationToken cancellation);

    protected sealed override void Run(ParseResult parsed, Terminal terminal)
    {
        CheckOutputs(parsed);
        Func<Flatfile, FittedModel> makeModel = Plan(parsed, parsed.GetValue(_id), terminal.Cancellation);

        Flatfile data = Flatfile.Read(parsed, terminal).Data;
        FittedModel model = makeModel(data);
        terminal.Notices(model.Notices);

        terminal.Cancellation.ThrowIfCancellationRequested();
        if (parsed.GetValue(_save) is { } savePath)
            model.Save(savePath);

        string[] names = ValueNames(model);
        _output.Write(parsed, terminal, ["im", .. names], table => WriteRows(table, model, names));
    }

    /// <summary>
    /// The names of the values of all measures, each once. A measure may lack a value, such as a standard error.
    /// </summary>
    private static string[] ValueNames(FittedModel model) =>
        [.. model.FittedMeasures.SelectMany(measure => model.Coefficients(measure).Keys).Distinct()];

    private static void WriteRows(TableWriter table, FittedModel model, string[] names)
    {
        foreach (IntensityMeasure measure in model.FittedMeasures)
        {
            IReadOnlyDictionary<string, double> values = model.Coefficients(measure);
            double?[] cells = Array.ConvertAll(names, name => ValueOrNull(values, name));
            table.Text(measure.ToString()).Numbers(cells).EndRow();
        }
    }

    private static double? ValueOrNull(IReadOnlyDictionary<string, double> values, string name) =>
        values.TryGetValue(name, out double value) ? value : null;

    /// <summary>Refuses, before any work is done, an output that cannot be written or would replace an input.</summary>
    private void CheckOutputs(ParseResult parsed)
    {
        string? savePath = parsed.GetValue(_save);
        if (savePath is not null && !Selection.IsFile(savePath))
            throw new UsageException($"--save writes JSON, so name a file that ends in .json, not {savePath}.");

        string? tablePath = _output.Path(parsed);
        string[] inputs = [.. Flatfile.Inputs(parsed), .. OtherInputs(parsed)];
        OutputOptions.RequireSafeToWrite(savePath, [tablePath, .. inputs]);
        OutputOptions.RequireSafeToWrite(tablePath, inputs);

        if (_output.Format(parsed) == "geojson")
        {
            throw new UsageException(
                "Coefficients have no positions, so they cannot be written as GeoJSON. Name a .csv or .json file."
            );
        }
    }
}
