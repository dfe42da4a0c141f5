namespace GroundMotion.Analysis;

/// <summary>Several models tested against one flatfile over several measures, and ranked. Immutable.</summary>
public sealed class ResidualStudy
{
    private ResidualStudy(
        ModelInfo[] models,
        Flatfile data,
        List<ResidualSummary> summaries,
        List<StudyTally> talliesOfModels
    )
    {
        Summaries = summaries.AsReadOnly();
        ILookup<string, ResidualSummary> byModel = summaries.ToLookup(summary => summary.Model.Id);
        Rankings =
        [
            .. models.GroupBy(Contest.Of).Select(rivals => new ModelRanking(rivals.Key.Kind, [.. rivals], byModel)),
        ];
        Tallies =
        [
            .. data.Tallies.Select(tally => new StudyTally(model: null, measure: null, tally)),
            .. talliesOfModels,
            .. summaries.SelectMany(TalliesOfMeasure),
        ];

        ResidualSummary[][] groupsOfRivals = GroupRivals(summaries);
        foreach (ResidualSummary[] rivals in groupsOfRivals)
            AssignLlhWeights(rivals);

        string?[] warnings =
        [
            .. UnitWarnings.Of(summaries),
            .. StudyWarnings.OfSettings(models),
            .. StudyWarnings.OfColumns(models, data),
            StudyWarnings.OfOutliers(groupsOfRivals),
            .. Rankings.Select(ranking => ranking.RangeWarning),
            StudyWarnings.OfRecordSets(groupsOfRivals),
            .. StudyWarnings.OfSplitRankings(Rankings),
        ];
        Warnings = [.. warnings.OfType<string>()];
    }

    /// <summary>
    /// A ranking for each kind of component that was tested, in the order in which the kinds first appear among the
    /// models. Horizontal, vertical and V/H models do not compete with each other. A kind has several rankings if its
    /// models differ in their distribution or in the denominator of their ratio, as KG04-VH and GA11-VH do.
    /// </summary>
    public IReadOnlyList<ModelRanking> Rankings { get; }

    /// <summary>
    /// The statistics of each model and measure, model by model in the order in which they were given.
    /// </summary>
    public IReadOnlyList<ResidualSummary> Summaries { get; }

    /// <summary>
    /// The records that were dropped, estimated or kept with a remark: first on reading the flatfile, then for each
    /// model, and then for each model and measure.
    /// </summary>
    public IReadOnlyList<StudyTally> Tallies { get; }

    /// <summary>
    /// Problems that affect the whole comparison, such as data that seem to be in another unit. They include each
    /// <see cref="ModelRanking.RangeWarning"/>.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// Tests each model on each measure. It holds the records of only one model and measure at a time.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There is no model or no measure, two models have the same id, or a model or the flatfile lacks a measure that is
    /// to be tested. These are found before any work is done.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token of the options was cancelled.</exception>
    public static ResidualStudy Run(
        IEnumerable<IGmpe> models,
        Flatfile data,
        IEnumerable<IntensityMeasure> measures,
        ResidualStudyOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(models);
        ArgumentNullException.ThrowIfNull(data);
        ArgumentNullException.ThrowIfNull(measures);
        options ??= new();
        ModelTest[] tests = Plan([.. models], data, [.. measures.Distinct()], options);
        int summaryCount = tests.Sum(test => test.Measures.Length);

        List<ResidualSummary> summaries = [];
        List<StudyTally> talliesOfModels = [];
        foreach (ModelTest test in tests)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            var sample = new Sample(test.Model.Info, data, options.Selection);
            talliesOfModels.AddRange(TalliesOfModel(sample));
            foreach (IntensityMeasure measure in test.Measures)
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                var residuals = new Residuals(test.Model, sample, measure);
                var summary = new ResidualSummary(residuals, options.CancellationToken);
                summaries.Add(summary);
                options.OnResiduals?.Invoke(residuals, summary);
                options.Progress?.Report((double)summaries.Count / summaryCount);
            }
        }

        ModelInfo[] tested = Array.ConvertAll(tests, test => test.Model.Info);
        return new(tested, data, summaries, talliesOfModels);
    }

    private static ModelTest[] Plan(
        IGmpe[] models,
        Flatfile data,
        IntensityMeasure[] measures,
        ResidualStudyOptions options
    )
    {
        if (models.Length == 0 || measures.Length == 0)
            throw new ArgumentException("Name at least one model and one measure to test.");

        List<ModelTest> tests = [];
        HashSet<string> ids = [];
        foreach (IGmpe model in models)
        {
            ArgumentNullException.ThrowIfNull(model, nameof(models));
            string id = model.Info.Id;
            if (!ids.Add(id))
                throw new ArgumentException($"Two models have the id {id}, so their results could not be told apart.");

            IntensityMeasure[] tested = measures;
            if (options.ShouldTest is { } shouldTest)
                tested = [.. measures.Where(measure => shouldTest(model, measure))];
            foreach (IntensityMeasure measure in tested)
                RequireTestable(model, data, measure);
            tests.Add(new(model, tested));
        }

        return [.. tests];
    }

    private static void RequireTestable(IGmpe model, Flatfile data, IntensityMeasure measure)
    {
        if (!model.Info.Supports(measure))
        {
            throw new ArgumentException(
                $"{model.Info.Id} has no {measure}: it has {model.Info.MeasureSummary}. "
                    + $"To pass over what a model lacks, set {nameof(ResidualStudyOptions.ShouldTest)}."
            );
        }

        data.RequireMeasure(measure);
    }

    private static IEnumerable<StudyTally> TalliesOfModel(Sample sample)
    {
        foreach (Tally tally in sample.Tallies)
            yield return new(sample.Model, measure: null, tally, sample.MissingInputsOf(tally));
    }

    private static IEnumerable<StudyTally> TalliesOfMeasure(ResidualSummary summary) =>
        summary.MeasureTallies.Select(tally => new StudyTally(summary.Model, summary.Measure, tally));

    /// <summary>Rivals are the summaries with scores that have the same measure and contest.</summary>
    private static ResidualSummary[][] GroupRivals(IEnumerable<ResidualSummary> summaries) =>
        [
            .. summaries
                .Where(summary => summary.Scores is not null)
                .GroupBy(summary => (summary.Measure, Contest.Of(summary.Model)))
                .Select(rivals => rivals.ToArray()),
        ];

    private static void AssignLlhWeights(ResidualSummary[] rivals)
    {
        IReadOnlyList<double> weights = Scores.LlhWeights(rivals.Select(rival => rival.Scores!.Llh));
        for (int i = 0; i < rivals.Length; i++)
            rivals[i].LlhWeight = weights[i];
    }

    /// <summary>A model and the measures to test it on.</summary>
    private sealed record ModelTest(IGmpe Model, IntensityMeasure[] Measures);
}
