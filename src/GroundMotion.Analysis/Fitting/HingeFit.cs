namespace GroundMotion.Analysis;

/// <summary>Kargıoğlu's (2012) hinge terms for one measure, fitted to a base model's residuals.</summary>
internal sealed class HingeFit
{
    private static readonly (AdjustmentTerms Term, string Name)[] Terms =
    [
        (AdjustmentTerms.Constant, "constant"),
        (AdjustmentTerms.Magnitude, "c_mag"),
        (AdjustmentTerms.Distance, "c_dist"),
        (AdjustmentTerms.Site, "c_site"),
    ];

    private readonly Residuals _residuals;
    private readonly AdjustOptions _options;

    // The regressor of each term, and the terms that are fitted.
    private readonly double[][] _x;
    private readonly int[] _fitted;
    private double[] _slopes = new double[Terms.Length],
        _errors = [];

    private HingeFit(Residuals residuals, Input distance, AdjustOptions options, FitData fit)
    {
        (_residuals, _options) = (residuals, options);
        fit.Account(residuals.Measure, residuals.Count, residuals.MeasureTallies);
        if (residuals.Events.Count == 1)
        {
            throw new ArgumentException(
                $"{residuals.Measure} has records of one event only, which cannot tell a region from that event."
            );
        }

        _x =
        [
            Array.ConvertAll(residuals.Totals, _ => 1.0),
            Array.ConvertAll(residuals.Column(Input.Magnitude), magnitude =>
                Math.Min(magnitude - options.MagnitudeHinge, 0)
            ),
            Array.ConvertAll(residuals.Column(distance), r => Math.Max(r - options.DistanceHingeKm, 0)),
            Array.ConvertAll(residuals.Column(Input.Vs30), vs30 => Math.Max(Math.Log(vs30 / options.Vs30Hinge), 0)),
        ];
        ILookup<bool, int> wanted = Enumerable
            .Range(0, Terms.Length)
            .Where(term => options.Terms.HasFlag(Terms[term].Term))
            .ToLookup(term => _x[term].Any(value => value != 0));
        _fitted = [.. wanted[true]];
        foreach (int term in wanted[false])
            fit.Notice(residuals.Measure, $"no record lies past the hinge of {Terms[term].Name}, so that is 0");

        EventModel joint = Model(_fitted, residuals.Totals);
        if (joint.Problem is { } problem)
        {
            fit.Notice(
                residuals.Measure,
                options.Stepwise
                    ? throw new ArgumentException($"{residuals.Measure} cannot be adjusted stepwise: {problem}.")
                    : problem + "; the model has a total sigma only"
            );
        }

        if (options.Stepwise)
            Stepwise();
        else
            Joint(joint);
    }

    private Likelihood Likelihood => _options.Stepwise ? Likelihood.Ml : _options.Likelihood;

    public static FittedModel Adjust(
        IGmpe baseModel,
        Flatfile data,
        IEnumerable<IntensityMeasure> measures,
        AdjustOptions options
    )
    {
        ArgumentNullException.ThrowIfNull(baseModel);
        Input distance = options.Distance ?? baseModel.Info.Distance;
        if (distance is not (Input.Rrup or Input.Rjb or Input.Repi or Input.Rhypo))
            throw new ArgumentException($"The distance must be Rrup, Rjb, Repi or Rhypo, not {distance}.");
        if (
            !(
                options.Smoothing >= 0
                && Input.Magnitude.Rule().Allows(options.MagnitudeHinge)
                && distance.Rule().Allows(options.DistanceHingeKm)
                && Input.Vs30.Rule().Allows(options.Vs30Hinge)
            )
        )
        {
            throw new ArgumentException(
                Invariant(
                    $"Hinges of M {options.MagnitudeHinge}, {options.DistanceHingeKm} km and {options.Vs30Hinge} m/s with a smoothing of {options.Smoothing} are impossible."
                )
            );
        }

        var fit = new FitData(
            baseModel.Info with
            {
                RequiredInputs = baseModel.Info.RequiredInputs | Input.Magnitude | distance | Input.Vs30,
            },
            data,
            measures,
            options.Selection
        );
        HingeFit[] fits = Array.ConvertAll(fit.Measures, measure => new HingeFit(
            new(baseModel, fit.Sample, measure),
            distance,
            options,
            fit
        ));
        if (options.Smoothing > 0)
            Smooth([.. fits.Where(one => one._residuals.Measure.IsSpectral)], options.Smoothing);
        foreach (HingeFit one in fits)
            fit.Values[one._residuals.Measure] = one.Results();

        string method =
            (options.Stepwise ? "stepwise" : $"jointly by {options.Likelihood.ToString().ToUpperInvariant()}")
            + (options.Smoothing > 0 ? Invariant($", smoothed over {options.Smoothing} in ln T") : "");
        return fit.Finish(options.Id ?? baseModel.Info.Id + "-ADJ", Form.Adjusted, baseModel, distance, method);
    }

    private static void Smooth(HingeFit[] spectrum, double width)
    {
        double[][] smoothed = Array.ConvertAll(spectrum, at => Enumerable
                .Range(0, Terms.Length)
                .Select(term =>
                {
                    (double Weight, double Slope)[] near =
                    [
                        .. spectrum
                            .Where(other => other._fitted.Contains(term))
                            .Select(other =>
                                (
                                    Math.Exp(
                                        -0.5
                                            * Math.Pow(
                                                Math.Log(other._residuals.Measure.Period / at._residuals.Measure.Period)
                                                    / width,
                                                2
                                            )
                                    ),
                                    other._slopes[term]
                                )
                            ),
                    ];
                    return at._fitted.Contains(term)
                        ? near.Sum(pair => pair.Weight * pair.Slope) / near.Sum(pair => pair.Weight)
                        : 0;
                })
                .ToArray());
        foreach ((HingeFit one, double[] slopes) in spectrum.Zip(smoothed))
            (one._slopes, one._errors) = (slopes, []);
    }

    private static double ThroughOrigin(double[] x, double[] y) => x.Zip(y, (a, b) => a * b).Sum() / x.Sum(a => a * a);

    private void Joint(EventModel model)
    {
        Profile best = model.At(model.BestTheta(Likelihood), Likelihood);
        _errors = best.StandardErrors();
        foreach ((int column, int term) in _fitted.Index())
            _slopes[term] = best.Coefficients[column];
    }

    /// <summary>The magnitude term from the total event terms, then each other from the within-event residuals of a new split, and any constant last.</summary>
    private void Stepwise()
    {
        Groups events = _residuals.Events;
        foreach (int term in _fitted.OrderBy(term => term == 0))
        {
            double[] left = Left();
            EventModel model = Model([0], left);
            double theta = model.BestTheta(Likelihood),
                bias = model.At(theta, Likelihood).Coefficients[0];
            double[] totals = Array.ConvertAll(model.EventTerms(theta, [bias]), eta => bias + eta);
            _slopes[term] = Terms[term].Term switch
            {
                AdjustmentTerms.Constant => bias,
                AdjustmentTerms.Magnitude => ThroughOrigin(events.Means(_x[term]), totals),
                _ => ThroughOrigin(_x[term], [.. left.Select((value, i) => value - totals[events.Of[i]])]),
            };
        }
    }

    private OrderedDictionary<string, double> Results()
    {
        // Terms that were not fitted together stay as they are while tau and phi are fitted. The thesis's last split has a bias of its own.
        EventModel model =
            _errors.Length > 0 ? Model(_fitted, _residuals.Totals) : Model(_options.Stepwise ? [0] : [], Left());
        double theta = model.BestTheta(Likelihood);
        Profile best = model.At(theta, Likelihood);

        OrderedDictionary<string, double> values = [];
        foreach ((int term, (_, string name)) in Terms.Index())
            values[name] = _slopes[term];
        (values["M_hinge"], values["R_hinge"], values["V_hinge"]) = (
            _options.MagnitudeHinge,
            _options.DistanceHingeKm,
            _options.Vs30Hinge
        );
        values["sigma"] = double.Hypot(theta * best.Scale, best.Scale);
        if (model.Problem is null)
            (values["tau"], values["phi"]) = (theta * best.Scale, best.Scale);
        foreach ((int term, double error) in _fitted.Zip(_errors))
            values["se_" + Terms[term].Name] = error;
        (values["bias_before"], values["bias_after"]) = (Bias(_residuals.Totals), Bias(Left()));
        (values["loglik"], values["n"], values["events"]) = (
            -best.Deviance / 2,
            _residuals.Count,
            _residuals.Events.Count
        );
        return values;

        double Bias(double[] y) => MixedEffects.Fit(y, _residuals.Events, Likelihood).Bias ?? y.Average();
    }

    private double[] Left() =>
        [.. _residuals.Totals.Select((total, i) => total - _fitted.Sum(term => _slopes[term] * _x[term][i]))];

    private EventModel Model(int[] terms, double[] y) =>
        new EventModel(Array.ConvertAll(terms, term => _x[term]), y, _residuals.Events) is { IsDetermined: true } model
            ? model
            : throw new ArgumentException(
                Invariant(
                    $"The {y.Length} records of {_residuals.Measure} cannot tell {string.Join(", ", terms.Select(term => Terms[term].Name))} apart. Fit fewer terms."
                )
            );
}
