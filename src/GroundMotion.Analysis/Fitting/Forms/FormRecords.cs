namespace GroundMotion.Analysis;

/// <summary>The usable records of one measure, as the columns from which the published forms are fitted.</summary>
internal sealed class FormRecords
{
    private readonly FitData _fit;

    public FormRecords(FitData fit, IntensityMeasure measure, CancellationToken cancellation)
    {
        _fit = fit;
        Measure = measure;
        Cancellation = cancellation;

        Sample sample = fit.Sample;
        (int[] rows, double[] observed, Tally[] tallies) = sample.Observe(measure);
        fit.Account(measure, rows, tallies);

        Observed = observed;
        Magnitudes = Column(Input.Magnitude);
        Distances = Column(sample.Model.Distance);
        Vs30s = Column(Input.Vs30);
        Ones = Array.ConvertAll(rows, _ => 1.0);
        Events = new(rows.Select(row => sample.Rows[row].Record.EventId));

        double[] Column(Input input) => Array.ConvertAll(rows, row => sample.Rows[row].Scenario[input]!.Value);
    }

    public IntensityMeasure Measure { get; }

    /// <summary>Stops the searches that are made on these records.</summary>
    public CancellationToken Cancellation { get; }

    public int Count => Observed.Length;

    /// <summary>The observations, in g, cm/s or cm, or as ratios.</summary>
    public double[] Observed { get; }

    public double[] Magnitudes { get; }

    /// <summary>The distances, of the kind that the form uses.</summary>
    public double[] Distances { get; }

    public double[] Vs30s { get; }

    /// <summary>The column of a constant term.</summary>
    public double[] Ones { get; }

    public Groups Events { get; }

    public void Notice(string text) => _fit.Notice(Measure, text);

    /// <summary>The logarithms of the observations in cm/s², cm/s or cm.</summary>
    public double[] LnObservedInCentimeters()
    {
        double lnUnitFactor = Units.LnFromCentimeters(Measure);
        return Array.ConvertAll(Observed, value => Math.Log(value) - lnUnitFactor);
    }

    /// <summary>The column (M - reference) to a power.</summary>
    public double[] MagnitudePowers(double reference, int power) =>
        Array.ConvertAll(Magnitudes, magnitude => Math.Pow(magnitude - reference, power));

    /// <summary>The column ln √(R² + h²), for a pseudo-depth h.</summary>
    public double[] LnDistances(double depth) =>
        Array.ConvertAll(Distances, r => 0.5 * Math.Log(r * r + depth * depth));

    /// <summary>The linear model of y in some columns. It is refused if the records cannot determine it.</summary>
    public EventModel LinearModel(double[][] columns, double[] y)
    {
        var model = new EventModel(columns, y, Events);
        if (model.IsDetermined())
            return model;

        int magnitudes = Magnitudes.Distinct().Count();
        int distances = Distances.Distinct().Count();
        int vs30s = Vs30s.Distinct().Count();
        throw new ArgumentException(
            Invariant($"The {Count} records of {Measure} cannot determine the form: ")
                + Invariant($"they have {magnitudes} different magnitudes, ")
                + Invariant($"{distances} distances and {vs30s} values of Vs30.")
        );
    }

    /// <summary>Fits y to some columns, unweighted and with no event effect.</summary>
    public Regression LeastSquares(double[][] columns, double[] y)
    {
        double[] coefficients = LinearModel(columns, y).LeastSquares().Profile.Coefficients;
        var residuals = new double[y.Length];
        for (int record = 0; record < y.Length; record++)
        {
            double predicted = 0;
            for (int column = 0; column < columns.Length; column++)
                predicted += coefficients[column] * columns[column][record];
            residuals[record] = y[record] - predicted;
        }

        return new(coefficients, residuals);
    }
}

/// <summary>A least-squares fit: the coefficient of each column, and the residual of each record.</summary>
internal sealed record Regression(double[] Coefficients, double[] Residuals);
