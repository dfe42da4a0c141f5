using GroundMotion.Models;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Analysis;

/// <summary>Fits one measure of a published form. Each is linear once its pseudo-depth h is fixed, so h is searched for around a linear fit.</summary>
internal sealed class FormFits
{
    // At 0 the logarithm of a zero distance would not exist.
    private static readonly double[] DepthsKm = [0.001, 1, 2, 4, 6, 9, 13, 18, 25, 35, 50, 70, 100];

    private readonly FitData _fit;
    private readonly IntensityMeasure _measure;
    private readonly double[] _observed,
        _magnitude,
        _distance,
        _vs30,
        _ones;
    private readonly Groups _events;
    private readonly OrderedDictionary<string, double> _values = [];

    private FormFits(FitData fit, IntensityMeasure measure)
    {
        (_fit, _measure) = (fit, measure);
        (int[] rows, _observed, Tally[] tallies) = fit.Sample.Observe(measure);
        fit.Account(measure, rows.Length, tallies);
        (_magnitude, _distance, _vs30, _ones) = (
            Column(Input.Magnitude),
            Column(fit.Sample.Model.Distance),
            Column(Input.Vs30),
            Array.ConvertAll(rows, _ => 1.0)
        );
        _events = new(rows.Select(row => fit.Sample.Rows[row].Record.EventId));

        double[] Column(Input input) => Array.ConvertAll(rows, row => fit.Sample.Rows[row].Scenario[input]!.Value);
    }

    private double[] LnCentimeters =>
        Array.ConvertAll(_observed, value => Math.Log(value) - Units.LnFromCentimeters(_measure));

    public static FittedModel Fit(
        ModelForm kind,
        Flatfile data,
        IEnumerable<IntensityMeasure> measures,
        FitOptions options
    )
    {
        var form = Form.Of(kind);
        ModelInfo like = Gmpes.Get(form.Like!).Info;

        // The published model's range says nothing of a new fit, unless the caller wants to keep to it.
        var fit = new FitData(
            options.Selection?.DropOutOfRange == true ? like : like with { Ranges = [] },
            data,
            measures,
            options.Selection
        );
        foreach (IntensityMeasure measure in fit.Measures)
        {
            var one = new FormFits(fit, measure);
            if (form == Form.Ozbey)
                one.Ozbey(kind == ModelForm.OzbeyMixedEffects);
            else if (form == Form.Istanbul)
                one.MalciogluSafak();
            else
                one.KalkanGulkan(form == Form.Ratio);
            (one._values["n"], one._values["events"], fit.Values[measure]) = (
                one._ones.Length,
                one._events.Count,
                one._values
            );
        }

        string method = kind switch
        {
            ModelForm.OzbeyMixedEffects => "by maximum likelihood with an event effect",
            ModelForm.OzbeyLeastSquares => "by least squares",
            _ => "in two stages",
        };
        return fit.Finish(options.Id ?? like.Id + "-FIT", form, null, like.Distance, method);
    }

    /// <summary>The class that stands for each of three: itself if it has records, and else the nearest that has.</summary>
    private int[] StandIns(int[] classes, params string[] names) =>
        [
            .. Enumerable
                .Range(0, 3)
                .Select(own =>
                {
                    int nearest = classes.Distinct().Order().MinBy(other => Math.Abs(other - own));
                    if (nearest != own)
                    {
                        _fit.Notice(
                            _measure,
                            $"no record is on {names[own]}, so that takes the site term of {names[nearest]}"
                        );
                    }
                    return nearest;
                }),
        ];

    private void Ozbey(bool mixed)
    {
        int[] classes = Array.ConvertAll(_vs30, vs30 => vs30 < Oz04.ClassDBelow ? 2
                : vs30 <= Oz04.ClassCUpTo ? 1
                : 0),
            standIns = StandIns(classes, "class A or B", "class C", "class D");
        int[] fitted = [.. standIns.Distinct().Skip(1)];
        double[] y = Array.ConvertAll(LnCentimeters, ln => ln / Math.Log(10));
        double[][] others =
        [
            _ones,
            Powers(6, 1),
            Powers(6, 2),
            .. fitted.Select(own => Array.ConvertAll(classes, other => other == own ? 1.0 : 0)),
        ];
        if (mixed && Linear(others, y).Problem is { } problem)
        {
            throw new ArgumentException(
                $"{_measure} cannot be fitted by mixed effects: {problem}. Fit it by least squares."
            );
        }

        double h = BestDepth(depth => Solve(depth).Best.Deviance);
        (Profile best, double theta, double[][] columns) = Solve(h);

        // With the derivative by h as one more column, the linear fit gives every standard error.
        double d = best.Coefficients[^1];
        var whole = new EventModel(
            [.. columns, Array.ConvertAll(_distance, r => d * h / ((r * r + h * h) * Math.Log(10)))],
            y,
            _events
        );
        double phi = mixed
            ? best.Scale
            : best.Scale * Math.Sqrt(y.Length / Math.Max(y.Length - columns.Length - 1.0, 1));
        double[] errors =
            whole.IsDetermined && whole.At(theta, Likelihood.Ml) is var curved
                ? [.. curved.StandardErrors().Select(error => error * phi / curved.Scale)]
                : [];

        (string Name, int Column)[] places =
        [
            ("a", 0),
            ("b", 1),
            ("c", 2),
            ("d", others.Length),
            ("h", others.Length + 1),
            ("e", Place(1)),
            ("f", Place(2)),
        ];
        foreach ((string name, int column) in places)
        {
            _values[name] =
                name == "h" ? h
                : column < 0 ? 0
                : best.Coefficients[column];
        }

        _values["sigma_log10"] = double.Hypot(theta * phi, phi);
        if (mixed)
            (_values["tau_log10"], _values["phi_log10"]) = (theta * phi, phi);
        foreach (
            (string name, int column) in places.Where(place =>
                place.Column >= 0
                && errors.Length > 0
                && !(place.Name == "f" && standIns[2] != 2)
                && !(place.Name == "e" && standIns[1] != 1)
            )
        )
        {
            _values["se_" + name] = errors[column];
        }

        (_values["loglik"], _values["aic"]) = (
            -best.Deviance / 2,
            best.Deviance + 2 * (columns.Length + (mixed ? 3 : 2))
        );

        int Place(int own) => Array.IndexOf(fitted, standIns[own]) is >= 0 and int index ? 3 + index : -1;

        (Profile Best, double Theta, double[][] Columns) Solve(double depth)
        {
            double[][] x = [.. others, Array.ConvertAll(LnDistances(depth), ln => ln / Math.Log(10))];
            EventModel model = Linear(x, y);
            double ratio = mixed ? model.BestTheta(Likelihood.Ml) : 0;
            return (model.At(ratio, Likelihood.Ml), ratio, x);
        }
    }

    /// <summary>Source and path first; then each site class's mean residual, and the scatter about it.</summary>
    private void KalkanGulkan(bool ratio)
    {
        (double[] beta, double[] residuals, double h) = ratio
            ? LeastSquares(_ => [_ones, _magnitude, _distance], _observed, searchDepth: false)
            : LeastSquares(
                depth => [_ones, Powers(6, 1), Powers(6, 2), Powers(6, 3), LnDistances(depth)],
                Array.ConvertAll(_observed, Math.Log),
                searchDepth: true
            );
        string[] names = ["rock", "soil", "soft_soil"];
        int[] classes = Array.ConvertAll(_vs30, vs30 => vs30 >= Kg04.RockFrom ? 0
            : vs30 >= Kg04.SoilFrom ? 1
            : 2);
        double[][] byClass =
        [
            .. StandIns(classes, names).Select(own => residuals.Where((_, i) => classes[i] == own).ToArray()),
        ];

        double rock = byClass[0].Average();
        double[] all = [beta[0] + rock, .. beta[1..], byClass[1].Average() - rock, byClass[2].Average() - rock];
        foreach ((int index, double value) in all.Index())
            _values[Invariant($"C{index + 1}")] = value;
        if (!ratio)
            _values["h"] = h;
        foreach ((string name, double[] own) in names.Zip(byClass))
        {
            if (own.Length < 2)
                _fit.Notice(_measure, $"one record is on {name}, so that takes the sigma of all records");
            _values["sigma_" + name] = (own.Length < 2 ? residuals : own).StandardDeviation();
        }
    }

    /// <summary>Source and path first; then the constant plus each record's residual against ln Vs30.</summary>
    private void MalciogluSafak()
    {
        double[] m = Powers(MsIst.ReferenceMagnitude, 1);
        (double[] a, double[] residuals, double a6) = LeastSquares(
            depth => [_ones, m, Powers(8.5, 2), LnDistances(depth), [.. m.Zip(LnDistances(depth), (x, ln) => x * ln)]],
            LnCentimeters,
            searchDepth: true
        );
        (double[] b, double[] left, _) = LeastSquares(
            _ => [_ones, Array.ConvertAll(_vs30, Math.Log)],
            Array.ConvertAll(residuals, residual => a[0] + residual),
            searchDepth: false
        );
        foreach (
            (string name, double value) in Form.Istanbul.Required.Zip([
                b[0],
                b[1],
                .. a[1..],
                a6,
                left.StandardDeviation(),
            ])
        )
        {
            _values[name] = value;
        }
    }

    private (double[] Coefficients, double[] Residuals, double Depth) LeastSquares(
        Func<double, double[][]> columnsAt,
        double[] y,
        bool searchDepth
    )
    {
        double depth = searchDepth ? BestDepth(trial => Linear(columnsAt(trial), y).At(0, Likelihood.Ml).Scale) : 0;
        double[][] x = columnsAt(depth);
        double[] beta = Linear(x, y).At(0, Likelihood.Ml).Coefficients;
        return (
            beta,
            [.. y.Select((value, i) => value - beta.Select((coefficient, column) => coefficient * x[column][i]).Sum())],
            depth
        );
    }

    private double BestDepth(Func<double, double> misfit)
    {
        double depth = Minimum.OnGrid(misfit, DepthsKm);
        if (depth == DepthsKm[0] || depth == DepthsKm[^1])
        {
            _fit.Notice(
                _measure,
                Invariant(
                    $"the records do not fix the pseudo-depth, which stopped at its limit of {depth} km. Do not use the fit nearer than they lie"
                )
            );
        }

        return depth;
    }

    private EventModel Linear(double[][] columns, double[] y) =>
        new EventModel(columns, y, _events) is { IsDetermined: true } model
            ? model
            : throw new ArgumentException(
                Invariant(
                    $"The {y.Length} records of {_measure} cannot determine the form: they have {_magnitude.Distinct().Count()} different magnitudes, "
                )
                    + Invariant(
                        $"{_distance.Distinct().Count()} distances and {_vs30.Distinct().Count()} values of Vs30."
                    )
            );

    private double[] Powers(double reference, int power) =>
        Array.ConvertAll(_magnitude, magnitude => Math.Pow(magnitude - reference, power));

    private double[] LnDistances(double depth) =>
        Array.ConvertAll(_distance, r => 0.5 * Math.Log(r * r + depth * depth));
}
