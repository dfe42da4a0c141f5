using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Tests models against a flatfile one after another, and writes the CSV files of <c>residuals</c>.</summary>
internal sealed class ResidualStudy(Flatfile data, SelectionOptions options, CancellationToken cancellation)
{
    // No model misses by a factor of 20 on average.
    private const double SuspectMean = 3;

    private static readonly (string Name, Func<ResidualSummary, double?> Value)[] Statistics =
    [
        ("n", r => r.Count),
        ("events", r => r.EventCount),
        ("stations", r => r.StationCount),
        ("mean", r => r.Mean),
        ("sd", r => r.StandardDeviation),
        ("bias", r => r.Events.Bias),
        ("se_bias", r => r.Events.BiasStandardError),
        ("tau", r => r.Events.Tau),
        ("se_tau", r => r.Events.TauStandardError),
        ("phi", r => r.Events.Phi),
        ("se_phi", r => r.Events.PhiStandardError),
        ("bias_crossed", r => r.Crossed.Bias),
        ("tau_crossed", r => r.Crossed.Tau),
        ("phi_s2s", r => r.Crossed.PhiS2S),
        ("phi_ss", r => r.Crossed.PhiSS),
        ("llh", r => r.Scores?.Llh),
        ("llh_weight", r => r.Weight),
        ("edr", r => r.Scores?.Edr),
        ("median_lh", r => r.Scores?.MedianLh),
        ("mean_z", r => r.Scores?.MeanZ),
        ("median_z", r => r.Scores?.MedianZ),
        ("sd_z", r => r.Scores?.StandardDeviationZ),
        ("multivariate_score", r => r.Scores?.MultivariateScore),
    ];

    private readonly List<(string Model, Tally Tally)> _byModel = [];

    public Flatfile Data => data;

    public List<ResidualSummary> Results { get; } = [];

    /// <summary>Every count, with the model and the measure that it concerns, if it is not all.</summary>
    public IEnumerable<(string Model, string Measure, Tally Tally)> Counts =>
        [
            .. data.Tallies.Select(tally => ("", "", tally)),
            .. _byModel.Select(entry => (entry.Model, "", entry.Tally)),
            .. Results.SelectMany(result =>
                result.Tallies.Select(tally => (result.Model.Id, result.Measure.ToString(), tally))
            ),
        ];

    /// <summary>What casts doubt on the whole comparison.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            string[] suspect =
            [
                .. Results
                    .Where(result => result.Count > 0)
                    .GroupBy(result => result.Measure)
                    .Where(all => all.All(result => Math.Abs(result.Mean!.Value) > SuspectMean))
                    .Select(all => all.Key.ToString()),
            ];
            if (suspect is not [])
                yield return $"Every model misses {Few(suspect)} by more than a factor of 20. Check the file's units.";
            if (
                Results
                    .Where(result => result.Scores is not null)
                    .GroupBy(Rivals)
                    .Any(rivals => rivals.DistinctBy(result => result.RecordSet).Count() > 1)
            )
            {
                yield return "The models were not all scored on the same records, so their scores and weights are not strictly comparable.";
            }
        }
    }

    /// <summary>Each count once, with the models and measures that share it.</summary>
    public IEnumerable<string> Notices =>
        Counts
            .Where(count => count.Model.Length > 0)
            .GroupBy(count => count.Tally)
            .Select(alike =>
                $"{Few(alike.Select(count => count.Model))}{(alike.First().Measure.Length > 0 ? " for " + Few(alike.Select(count => count.Measure)) : "")}: {alike.Key}"
                + (
                    options.Estimate is null
                    && alike.Key.Kind == TallyKind.Dropped
                    && alike.First().Measure.Length == 0
                    && alike.Key.Reason.StartsWith("no ", StringComparison.Ordinal)
                        ? "; see --estimate"
                        : ""
                )
            )
            .Concat(Warnings);

    public void Run(
        (IGmpe Model, IntensityMeasure[] Measures)[] work,
        Func<string, string> pathOf,
        IProgress<double> progress
    )
    {
        string[] recordColumns =
        [
            "id",
            "event_id",
            "station_id",
            "model",
            "im",
            "mag",
            "distance",
            "vs30",
            "observed",
            "median",
            "unit",
            "residual",
            "z",
            "within_event",
            "within_event_mean",
        ];
        OutputFile.WriteCsv(pathOf("records.csv"), recordColumns, records =>
            OutputFile.WriteCsv(
                pathOf("events.csv"),
                [
                    "model",
                    "im",
                    "event_id",
                    "n",
                    "event_mean",
                    "event_term",
                    "event_term_sd",
                    "event_term_crossed",
                    "event_term_model",
                ],
                events =>
                {
                    foreach ((IGmpe model, IntensityMeasure[] measures) in work)
                    {
                        var sample = new Sample(model.Info, data, options);
                        _byModel.AddRange(sample.Tallies.Select(tally => (model.Info.Id, tally)));
                        foreach (
                            Residuals residuals in measures.Select(measure => new Residuals(model, sample, measure))
                        )
                        {
                            Results.Add(new(residuals, cancellation));
                            WriteRecords(records, events, residuals, Results[^1]);
                            progress.Report((double)Results.Count / work.Sum(item => item.Measures.Length));
                        }
                    }
                }
            )
        );

        foreach (
            ResidualSummary[] rivals in Results
                .Where(result => result.Scores is not null)
                .GroupBy(Rivals)
                .Select(rivals => rivals.ToArray())
        )
        {
            foreach (
                (ResidualSummary result, double weight) in rivals.Zip(
                    Scores.LlhWeights(rivals.Select(rival => rival.Scores!.Llh))
                )
            )
            {
                result.Weight = weight;
            }
        }

        WriteSummaries(pathOf);
    }

    private static (IntensityMeasure, string) Rivals(ResidualSummary result) =>
        (result.Measure, result.Model.Component.Kind().Word());

    private static string Few(IEnumerable<string> names) =>
        names.Distinct().ToArray() is var all && all.Length > 4
            ? Invariant($"{all[0]}, {all[1]} and {all.Length - 2} more")
            : string.Join(", ", all);

    private static TableWriter Start(TableWriter table, ResidualSummary result) =>
        table.Text(result.Model.Id).Text(result.Measure.ToString());

    private static void WriteRecords(
        TableWriter records,
        TableWriter events,
        Residuals residuals,
        ResidualSummary result
    )
    {
        foreach (Residual row in residuals)
        {
            string eventId = row.Record.EventId;
            Start(records.Text(row.Record.Id).Text(eventId).Text(row.Record.StationId), result)
                .Numbers(
                    row.Scenario.Magnitude,
                    row.Scenario[result.Model.Distance],
                    row.Scenario.Vs30,
                    row.Observed,
                    row.Prediction.Median
                )
                .Text(row.Prediction.Unit.Symbol())
                .Numbers(row.Total, result.Scores is null ? null : row.Total / row.Prediction.Sigma)
                .Numbers(
                    row.Total - result.Events.Bias - result.Events.EventTerms.GetValueOrDefault(eventId)?.Term,
                    row.Total - residuals.EventMeans[eventId]
                )
                .EndRow();
        }

        foreach ((string? id, int size) in residuals.Events.Names.Zip(residuals.Events.Sizes))
        {
            RandomEffect? effect = result.Events.EventTerms.GetValueOrDefault(id!);
            Start(events, result)
                .Text(id)
                .Numbers(
                    size,
                    residuals.EventMeans[id!],
                    effect?.Term,
                    effect?.StandardDeviation,
                    result.Crossed.EventTerms.GetValueOrDefault(id!)?.Term
                )
                .Number(residuals.ModelEventTerms.TryGetValue(id!, out double own) ? own : null)
                .EndRow();
        }
    }

    private void WriteSummaries(Func<string, string> pathOf)
    {
        OutputFile.WriteCsv(
            pathOf("summary.csv"),
            ["model", "im", .. Statistics.Select(statistic => statistic.Name), "notes"],
            table =>
                Results.ForEach(result =>
                    Start(table, result)
                        .Numbers([.. Statistics.Select(statistic => statistic.Value(result))])
                        .Text(result.Notes)
                        .EndRow()
                )
        );
        OutputFile.WriteCsv(pathOf("stations.csv"), ["model", "im", "station_id", "n", "station_term"], table =>
            Results.ForEach(result =>
            {
                foreach ((string id, RandomEffect effect) in result.Crossed.StationTerms)
                    Start(table, result).Text(id).Numbers(effect.Count, effect.Term).EndRow();
            })
        );
        OutputFile.WriteCsv(pathOf("trends.csv"), ["model", "im", "against", "from", "to", "n", "mean", "sd"], table =>
            Results.ForEach(result =>
            {
                foreach (
                    (Input input, TrendBin bin) in result.Trends.SelectMany(
                        trend => trend.Bins,
                        (trend, bin) => (trend.Input, bin)
                    )
                )
                {
                    Start(table, result)
                        .Text(input.ColumnName())
                        .Numbers(bin.From, bin.To, bin.Count, bin.Mean, bin.StandardDeviation)
                        .EndRow();
                }
            })
        );
        OutputFile.WriteCsv(pathOf("counts.csv"), ["model", "im", "kind", "n", "reason", "first_id"], table =>
        {
            foreach ((string model, string measure, Tally tally) in Counts)
            {
                table
                    .Text(model)
                    .Text(measure)
                    .Text(tally.Kind.ToString().ToLowerInvariant())
                    .Number(tally.Count)
                    .Text(tally.Reason)
                    .Text(tally.FirstRecordId)
                    .EndRow();
            }
        });
    }
}
