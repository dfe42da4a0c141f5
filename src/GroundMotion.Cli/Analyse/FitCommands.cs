using System.CommandLine;
using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>What <c>fit</c> and <c>adjust</c> share: they read a flatfile, save a model and print its coefficients.</summary>
internal abstract class ModelMakingCommand(string name, string summary, string details, params string[] examples) : ToolCommand(name, summary, $"{details}\n{FlatfileFlags.Details}", examples)
{
    private readonly Option<string?> _save = Flags.Text("--save", "MODEL.json", "Save the model here. --model then takes that file.");
    private readonly Option<string?> _id = Flags.Text("--id", "ID", "The new model's id.");
    private readonly OutputOptions _output = new();

    protected FlatfileFlags Flatfile { get; } = new();

    protected sealed override IEnumerable<Symbol> Symbols => [.. OwnSymbols, _save, _id, .. Flatfile.Symbols, .. _output.Symbols];

    protected abstract IEnumerable<Symbol> OwnSymbols { get; }

    /// <summary>Checks the command's own flags, and returns the work to do on the flatfile.</summary>
    protected abstract Func<Flatfile, FittedModel> Plan(ParseResult parsed, string? id);

    protected sealed override void Run(ParseResult parsed, Terminal terminal)
    {
        string? save = parsed.GetValue(_save);
        if (save is not null && !Selection.IsFile(save))
            throw new UsageException($"--save writes JSON, so name a file that ends in .json, not {save}.");
        OutputOptions.Protect(save, Flatfile.Path(parsed), _output.Path(parsed));
        OutputOptions.Protect(_output.Path(parsed), Flatfile.Path(parsed));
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
                table.Text(measure.ToString()).Numbers([.. columns.Select(column => model.Coefficients(measure).TryGetValue(column, out double value) ? value : (double?)null)]).EndRow();
        });
    }
}

/// <summary><c>groundmotion fit</c></summary>
internal sealed class FitCommand() : ModelMakingCommand(
    "fit",
    "Fit a published form to a flatfile.",
    "Coefficients are in the units of the form's paper: for ozbey, base-10 logarithms of cm/s2.",
    "fit records.csv --form ozbey --im PGA,0.2,1 --save mine.json",
    "fit records.csv --form kalkan-gulkan-v --im PGA")
{
    // In the order of ModelForm.
    private static readonly string[] Forms = ["ozbey", "ozbey-least-squares", "kalkan-gulkan-v", "kalkan-gulkan-vh", "malcioglu-safak"];

    private readonly Option<string?> _form = Flags.Choice("--form", "The equations to fit. The first, the default, has an event effect.", Forms);

    protected override IEnumerable<Symbol> OwnSymbols => [_form];

    protected override Func<Flatfile, FittedModel> Plan(ParseResult parsed, string? id)
    {
        var form = (ModelForm)Array.IndexOf(Forms, parsed.Chosen(_form) ?? Forms[0]);
        return data => FittedModel.Fit(form, data, Flatfile.Measures(parsed, data, _ => true), new() { Id = id, Records = Flatfile.Records(parsed) });
    }
}

/// <summary><c>groundmotion adjust</c></summary>
internal sealed class AdjustCommand() : ModelMakingCommand(
    "adjust",
    "Adjust a model to a flatfile, by Kargıoğlu's hinge terms.",
    "The terms, tau and phi are in natural-log units; c_dist is per km.",
    "adjust records.csv --model BA08 --im PGA,0.2,1 --save ba08-adjusted.json")
{
    private readonly Option<string[]> _model = Flags.List("--model", "ID", "The base model: an id, or a saved model's file.", required: true);
    private readonly Option<string[]> _terms = Flags.List("--terms", "LIST", "Any of magnitude, distance, site and constant. The default is the first three.");
    private readonly Option<string?> _method = Flags.Choice("--method", "Fit all terms jointly by REML (the default) or ML, or one after another as the thesis does.", "reml", "ml", "stepwise");
    private readonly Option<double?> _magnitudeHinge = Flags.Number("--mag-hinge", "Mw", "The default is 6.75.");
    private readonly Option<double?> _distanceHinge = Flags.Number("--distance-hinge", "km", "The default is 100.");
    private readonly Option<double?> _vs30Hinge = Flags.Number("--vs30-hinge", "m/s", "The default is 450.");
    private readonly Option<string?> _distance = Flags.Choice("--distance", "The distance of the distance term. The default is the base model's own.", "rrup", "rjb", "repi", "rhypo");
    private readonly Option<double?> _smooth = Flags.Number("--smooth", "WIDTH", "Smooth the terms over period, by a Gaussian of this width in ln T, such as 0.5.");

    protected override IEnumerable<Symbol> OwnSymbols => [_model, _terms, _method, _magnitudeHinge, _distanceHinge, _vs30Hinge, _distance, _smooth];

    protected override Func<Flatfile, FittedModel> Plan(ParseResult parsed, string? id)
    {
        IGmpe model = parsed.Items(_model) is [var only] ? Selection.Model(only) : throw new UsageException("--model takes one base model.");
        var defaults = new AdjustOptions();
        AdjustOptions options = defaults with
        {
            Id = id,
            Records = Flatfile.Records(parsed),
            Terms = parsed.Items(_terms) is [_, ..] terms ? terms.Aggregate(AdjustmentTerms.None, (all, term) => all | Term(term)) : defaults.Terms,
            Stepwise = parsed.Chosen(_method) == "stepwise",
            Likelihood = parsed.Chosen(_method) == "ml" ? Likelihood.Ml : Likelihood.Reml,
            MagnitudeHinge = parsed.GetValue(_magnitudeHinge) ?? defaults.MagnitudeHinge,
            DistanceHinge = parsed.GetValue(_distanceHinge) ?? defaults.DistanceHinge,
            Vs30Hinge = parsed.GetValue(_vs30Hinge) ?? defaults.Vs30Hinge,
            Distance = parsed.Chosen(_distance) is { } distance ? InputNames.Match(distance)?.Input : null,
            Smoothing = parsed.GetValue(_smooth) ?? 0,
        };
        return data => FittedModel.Adjust(model, data, Flatfile.Measures(parsed, data, model.Info.Supports), options);
    }

    private static AdjustmentTerms Term(string name) => Enum.GetValues<AdjustmentTerms>().Where(term => Names.Key(term.ToString()) == Names.Key(name)).ToArray() is [var found]
        ? found
        : throw new UsageException($"--terms takes magnitude, distance, site and constant, not {Names.Quote(name)}.");
}
