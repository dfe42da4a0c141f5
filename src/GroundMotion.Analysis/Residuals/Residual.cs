namespace GroundMotion.Analysis;

/// <summary>One record set against a model's prediction. Immutable.</summary>
public readonly struct Residual
{
    internal Residual(FlatfileRecord record, in Scenario scenario, double observed, in Prediction prediction) =>
        (Record, Scenario, Observed, Prediction) = (record, scenario, observed, prediction);

    /// <summary>The record.</summary>
    public FlatfileRecord Record { get; }

    /// <summary>The scenario that the model got, with any estimates.</summary>
    public Scenario Scenario { get; }

    /// <summary>The recorded value, in the prediction's unit.</summary>
    public double Observed { get; }

    /// <summary>What the model predicts.</summary>
    public Prediction Prediction { get; }

    /// <summary>ln(observed / median), or their difference for a model with normal scatter. It is negative where the model predicts too much.</summary>
    public double Total => OnScale(Observed) - Centre;

    /// <summary>The median, on the scale on which the model's scatter is normal.</summary>
    internal double Centre => Prediction.Distribution == Distribution.Normal ? Prediction.Median : Prediction.LnMedian;

    private double OnScale(double value) => Prediction.Distribution == Distribution.Normal ? value : Math.Log(value);
}
