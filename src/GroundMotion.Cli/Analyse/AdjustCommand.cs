using System.CommandLine;
using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion adjust</c></summary>
internal sealed class AdjustCommand()
    : ModelMakingCommand(
        "adjust",
        "Adjust a model to a flatfile, by Kargıoğlu's hinge terms.",
        "The terms, tau and phi are in natural-log units; c_dist is per km.",
        "adjust records.csv --model BA08 --im PGA,0.2,1 --save ba08-adjusted.json"
    )
{
    private readonly Option<string[]> _model = Flags.List(
        "--model",
        "ID",
        "The base model: an id, or a saved model's file.",
        required: true
    );
    private readonly Option<string[]> _terms = Flags.List(
        "--terms",
        "LIST",
        "Any of magnitude, distance, site and constant. The default is the first three."
    );
    private readonly Option<string?> _method = Flags.Choice(
        "--method",
        "Fit all terms jointly by REML (the default) or ML, or one after another as the thesis does.",
        "reml",
        "ml",
        "stepwise"
    );
    private readonly Option<double?> _magnitudeHinge = Flags.Number("--mag-hinge", "Mw", "The default is 6.75.");
    private readonly Option<double?> _distanceHinge = Flags.Number("--distance-hinge", "km", "The default is 100.");
    private readonly Option<double?> _vs30Hinge = Flags.Number("--vs30-hinge", "m/s", "The default is 450.");
    private readonly Option<string?> _distance = Flags.Choice(
        "--distance",
        "The distance of the distance term. The default is the base model's own.",
        "rrup",
        "rjb",
        "repi",
        "rhypo"
    );
    private readonly Option<double?> _smooth = Flags.Number(
        "--smooth",
        "WIDTH",
        "Smooth the terms over period, by a Gaussian of this width in ln T, such as 0.5."
    );

    protected override IEnumerable<Symbol> OwnSymbols =>
        [_model, _terms, _method, _magnitudeHinge, _distanceHinge, _vs30Hinge, _distance, _smooth];

    protected override string[] OtherInputs(ParseResult parsed) => parsed.Items(_model);

    protected override Func<Flatfile, FittedModel> Plan(ParseResult parsed, string? id)
    {
        IGmpe model = parsed.Items(_model) is [var only]
            ? Selection.Model(only)
            : throw new UsageException("--model takes one base model.");
        var defaults = new AdjustOptions();
        AdjustOptions options = defaults with
        {
            Id = id,
            Selection = Flatfile.Records(parsed),
            Terms = parsed.Items(_terms) is [_, ..] terms
                ? terms.Aggregate(AdjustmentTerms.None, (all, term) => all | Term(term))
                : defaults.Terms,
            Stepwise = parsed.Chosen(_method) == "stepwise",
            Likelihood = parsed.Chosen(_method) == "ml" ? Likelihood.Ml : Likelihood.Reml,
            MagnitudeHinge = parsed.GetValue(_magnitudeHinge) ?? defaults.MagnitudeHinge,
            DistanceHingeKm = parsed.GetValue(_distanceHinge) ?? defaults.DistanceHingeKm,
            Vs30Hinge = parsed.GetValue(_vs30Hinge) ?? defaults.Vs30Hinge,
            Distance = parsed.Chosen(_distance) is { } distance ? InputNames.Match(distance)?.Input : null,
            Smoothing = parsed.GetValue(_smooth) ?? 0,
        };
        return data => FittedModel.Adjust(model, data, Flatfile.Measures(parsed, data, model.Info.Supports), options);
    }

    private static AdjustmentTerms Term(string name) =>
        Enum.GetValues<AdjustmentTerms>().Where(term => Names.Key(term.ToString()) == Names.Key(name)).ToArray()
            is [var found]
            ? found
            : throw new UsageException(
                $"--terms takes magnitude, distance, site and constant, not {Names.Quote(name)}."
            );
}
