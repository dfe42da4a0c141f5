namespace GroundMotion.Analysis;

/// <summary>
/// A count of records in a <see cref="ResidualStudy"/>, with the model and measure it concerns. Immutable.
/// </summary>
public sealed class StudyTally
{
    internal StudyTally(ModelInfo? model, IntensityMeasure? measure, Tally tally, Input missingInputs = Input.None)
    {
        Model = model;
        Measure = measure;
        Tally = tally;
        MissingInputs = missingInputs;
    }

    /// <summary>The model; null if the count comes from reading the flatfile, and so holds for every model.</summary>
    public ModelInfo? Model { get; }

    /// <summary>The measure; null if the count holds for every measure.</summary>
    public IntensityMeasure? Measure { get; }

    /// <summary>How many records were dropped, estimated or kept with a remark, and why.</summary>
    public Tally Tally { get; }

    /// <summary>
    /// The inputs for lack of which the records were dropped. There are none if they were counted for another reason.
    /// </summary>
    public Input MissingInputs { get; }
}
