namespace GroundMotion.Cli;

/// <summary>A term of the report, and its meaning in full sentences.</summary>
internal sealed record Definition(string Term, string Meaning);

/// <summary>The explanations of the residual report's numbers and figures.</summary>
internal static class ReportGlossary
{
    public static Definition[] OfRanking { get; } =
    [
        new(
            "LLH and weight",
            "LLH is the log-likelihood score of Scherbaum et al. (2009), in bits. It is lower where the model gives "
                + "the records a higher probability. The weights follow from it, and add up to 1."
        ),
        new(
            "EDR",
            "EDR is the Euclidean distance-based ranking score of Kale & Akkar (2013). It is lower where the "
                + "predictions lie closer to the records. It needs at least three records."
        ),
        new(
            "Median LH",
            "LH is the likelihood score of Scherbaum et al. (2004). It is the probability that the model gives to a "
                + "residual at least as large as a record's. Its median is 0.5 for a perfect model."
        ),
        new(
            "Bias",
            "The bias is the average residual, so it is negative where the model predicts too much. A bias of 0.69 "
                + "means that the records are twice as large as the predictions."
        ),
        new(
            "Outside range",
            "This is the number of records that were used although their magnitude, distance or another input lies "
                + "outside the range for which the model was made."
        ),
    ];

    public static Definition[] OfModels { get; } =
    [
        new(
            "Bias, τ (tau) and φ (phi)",
            "Each residual is split into the bias, a term of its earthquake, and the rest. Tau is the standard "
                + "deviation between earthquakes, and phi is the standard deviation within one earthquake. They are "
                + "fitted by restricted maximum likelihood (REML), so that an earthquake with many records does not "
                + "outweigh the others. Where tau cannot be fitted, the bias is the plain mean. The column s.e. is "
                + "the standard error of the bias."
        ),
        new(
            "φ S2S and φ SS",
            "A second fit gives each station a term too. It splits phi into the standard deviation from site to site "
                + "(S2S), and the standard deviation at a single station (SS)."
        ),
        new(
            "Observed values against distance",
            "The dots are the recorded values. They are not scaled, but a larger horizontal is converted to the "
                + "model's component. The line is the model's median for the one scenario that the panel names, and "
                + "it is dashed outside the model's range. The band reaches one standard deviation (σ) to each side. "
                + "The scenario has the median magnitude and the median Vs30 of the panel's records, and its other "
                + "distances and basin depths are estimated. Each record has its own site and earthquake, so its "
                + "distance from the line is not its residual."
        ),
        new(
            "Normalised residuals",
            "A normalised residual is a residual divided by the model's standard deviation. For a perfect model, the "
                + "bars follow the line, which is the standard normal curve."
        ),
        new(
            "Event terms",
            "An event term says how far one earthquake's records lie above the bias. If the terms change with "
                + "magnitude, the model scales wrongly with magnitude. This figure needs more than one earthquake."
        ),
        new(
            "Trends of the residuals",
            "The dots are the records. Each square is the mean of all the records in an interval, and its bar "
                + "reaches one standard deviation to each side."
        ),
    ];
}
