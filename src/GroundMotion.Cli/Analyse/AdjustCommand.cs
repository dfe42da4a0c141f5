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

    protected override Func<Flatfile, FittedModel> Plan(ParseResult parsed, string? id, CancellationToken cancellation)
    {
        IGmpe baseModel = BaseModel(parsed);
        AdjustOptions options = Options(parsed) with { Id = id, CancellationToken = cancellation };
        return data =>
        {
            IntensityMeasure[] measures = Flatfile.Measures(parsed, data, baseModel.Info.Supports);
            return FittedModel.Adjust(baseModel, data, measures, options);
        };
    }

    private static AdjustmentTerms Term(string name)
    {
        foreach (AdjustmentTerms term in Enum.GetValues<AdjustmentTerms>())
        {
            if (Names.Key(term.ToString()) == Names.Key(name))
                return term;
        }

        throw new UsageException($"--terms takes magnitude, distance, site and constant, not {Names.Quote(name)}.");
    }

    private IGmpe BaseModel(ParseResult parsed)
    {
        string[] ids = parsed.Items(_model);
        if (ids.Length != 1)
            throw new UsageException("--model takes one base model.");

        return Selection.Model(ids[0]);
    }

    private AdjustOptions Options(ParseResult parsed)
    {
        var defaults = new AdjustOptions();
        return new()
        {
            Selection = Flatfile.Records(parsed),
            Terms = Terms(parsed) ?? defaults.Terms,
            Stepwise = parsed.Chosen(_method) == "stepwise",
            Likelihood = parsed.Chosen(_method) == "ml" ? Likelihood.Ml : Likelihood.Reml,
            MagnitudeHinge = parsed.GetValue(_magnitudeHinge) ?? defaults.MagnitudeHinge,
            DistanceHingeKm = parsed.GetValue(_distanceHinge) ?? defaults.DistanceHingeKm,
            Vs30Hinge = parsed.GetValue(_vs30Hinge) ?? defaults.Vs30Hinge,
            Distance = Distance(parsed),
            Smoothing = parsed.GetValue(_smooth) ?? defaults.Smoothing,
        };
    }

    /// <summary>The terms that the user named; null if there are none.</summary>
    private AdjustmentTerms? Terms(ParseResult parsed)
    {
        string[] names = parsed.Items(_terms);
        if (names.Length == 0)
            return null;

        AdjustmentTerms terms = AdjustmentTerms.None;
        foreach (string name in names)
            terms |= Term(name);
        return terms;
    }

    private Input? Distance(ParseResult parsed)
    {
        string? name = parsed.Chosen(_distance);
        return name is null ? null : InputNames.Match(name)?.Input;
    }
}
