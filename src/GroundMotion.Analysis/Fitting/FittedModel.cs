using GroundMotion.Models;

namespace GroundMotion.Analysis;

/// <summary>
/// A model fitted or adjusted to records. It works wherever a built-in model does, on the vector path. Immutable and
/// safe to share between threads.
/// </summary>
public sealed class FittedModel : Gmpe
{
    internal FittedModel(FitContent content, IReadOnlyList<string> notices)
        : base(content.Define())
    {
        Content = content;
        Notices = notices;
    }

    /// <summary>The measures that were fitted. Periods between them are interpolated.</summary>
    public IReadOnlyList<IntensityMeasure> FittedMeasures => [.. Content.ByMeasure.Keys];

    /// <summary>
    /// Notices about records that were dropped or estimated, and about coefficients that could not be fitted. The list
    /// is empty for a model loaded from a file.
    /// </summary>
    public IReadOnlyList<string> Notices { get; }

    internal FitContent Content { get; }

    /// <summary>Fits a published form to a flatfile, each measure on its own.</summary>
    /// <exception cref="ArgumentException">
    /// The flatfile lacks a measure, or its records are too few or too alike for the form.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token of the options was cancelled.</exception>
    public static FittedModel Fit(
        ModelForm form,
        Flatfile data,
        IEnumerable<IntensityMeasure> measures,
        FitOptions? options = null
    ) => FormFit.Fit(form, data, measures, options ?? new());

    /// <summary>
    /// Adjusts any log-normal model to a flatfile by the hinge terms of Kargıoğlu (2012), and gives it the tau and phi
    /// of the residuals that remain.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The model or the flatfile lacks a measure, or the records are too few or too alike for the terms.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token of the options was cancelled.</exception>
    public static FittedModel Adjust(
        IGmpe baseModel,
        Flatfile data,
        IEnumerable<IntensityMeasure> measures,
        AdjustOptions? options = null
    ) => HingeAdjustment.Adjust(baseModel, data, measures, options ?? new());

    /// <summary>Reads a model that <see cref="Save"/> wrote, in this or any earlier release.</summary>
    /// <param name="path">The JSON file.</param>
    /// <param name="ownBase">The base of an adjusted model, if that is a model of your own.</param>
    /// <exception cref="InvalidDataException">The file is not such a model. The message names the key.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static FittedModel Load(string path, IGmpe? ownBase = null) =>
        JsonFields.ReadFile(path, fields => ModelFile.Read(fields, ownBase));

    /// <summary>Writes the model as versioned JSON. A failure leaves an existing file as it was.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path) => ModelFile.Write(path, Content);

    /// <summary>
    /// A fitted measure's coefficients and statistics, by their names in the file: such as <c>b</c>, its standard
    /// error <c>se_b</c>, <c>n</c> and <c>aic</c>.
    /// </summary>
    /// <exception cref="ArgumentException">The measure was not fitted.</exception>
    public IReadOnlyDictionary<string, double> Coefficients(IntensityMeasure measure)
    {
        if (!Content.ByMeasure.TryGetValue(measure, out NamedValues? values))
        {
            string fitted = string.Join(", ", FittedMeasures);
            throw new ArgumentException($"{Info.Id} was fitted for {fitted}, not for {measure}.");
        }

        return values;
    }
}
