using System.Net;
using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>The report of <c>residuals</c>: one HTML page with no script and nothing to fetch.</summary>
internal sealed class ResidualReport(ResidualStudy study, TextWriter page)
{
    private const string Style = """
        body { font: 15px/1.5 system-ui, sans-serif; color: #1a1a1a; background: white; max-width: 1080px; margin: 2em auto; padding: 0 1em; }
        h1 { font-size: 1.6em; overflow-wrap: anywhere; } h2 { margin-top: 1.8em; border-bottom: 1px solid #ccc; } svg { max-width: 100%; height: auto; }
        .scroll { overflow-x: auto; } table { border-collapse: collapse; margin: .6em 0; } th, td { padding: .25em .7em; border-bottom: 1px solid #e4e4e4; text-align: left; vertical-align: top; }
        td.n { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; } th.n { text-align: right; } td:first-child { white-space: nowrap; }
        .warning { background: #fff4d6; border-left: 4px solid #e69f00; padding: .5em .8em; } summary { cursor: pointer; font-weight: 600; padding: .3em 0; }
        """;

    public void Write()
    {
        Flatfile data = study.Data;
        page.WriteLine(
            $"""<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>Residuals: {Text(data.Source)}</title>"""
        );
        page.WriteLine($"<style>{Style}</style></head><body><h1>Residuals: {Text(data.Source)}</h1>");
        Paragraph(
            Invariant(
                $"{data.Records.Count} records of {data.Records.DistinctBy(record => record.EventId).Count()} events, in the {data.Layout} layout. "
            )
                + "A residual is ln(observed / median), and for V/H their difference, so a negative one means that the model predicts too much. SA is 5%-damped pseudo-acceleration."
        );
        foreach (string warning in study.Warnings)
            page.WriteLine($"""<p class="warning">{Text(warning)}</p>""");

        page.WriteLine("<h2>Ranking</h2>");
        IGrouping<ModelInfo, ResidualSummary>[] models =
        [
            .. study
                .Results.GroupBy(result => result.Model)
                .GroupBy(model => model.Key.Component.Kind().Word())
                .SelectMany(Rank),
        ];
        if (study.Results.Any(result => result.Count > 0 && result.Measure.Unit == Unit.G))
        {
            page.WriteLine(
                $"<h2>Bias against period</h2>{ResidualPlots.Bias([.. models.Where(model => model.Any(result => result.Count > 0))]).ToSvg()}"
            );
        }

        page.WriteLine("<h2>Residuals against magnitude, distance and Vs30</h2>");
        Paragraph(
            Invariant(
                $"Dots are records (up to {ResidualSummary.MostDots}; distances under 1 km are drawn at 1). Squares are the means of all records in a bin, ± one standard deviation."
            )
        );
        foreach ((int place, IGrouping<ModelInfo, ResidualSummary> model) in models.Index())
            Details(model, isOpen: place < 3, measuresShown: models.Length > 6 ? 1 : 3);

        page.WriteLine("<h2>What was dropped or estimated</h2>");
        Counts();
        page.WriteLine("</body></html>");
    }

    private static string Text(string text) => WebUtility.HtmlEncode(SafeText.ForTerminal(text));

    /// <summary>Writes the ranking of the models of one direction, over the measures that all of them were scored on, and returns them in that order.</summary>
    private IEnumerable<IGrouping<ModelInfo, ResidualSummary>> Rank(
        IGrouping<string, IGrouping<ModelInfo, ResidualSummary>> rivals
    )
    {
        IGrouping<ModelInfo, ResidualSummary>[] scored =
        [
            .. rivals.Where(model => model.Any(result => result.Scores is not null)),
        ];
        IntensityMeasure[] common =
        [
            .. scored
                .SelectMany(model => model)
                .Where(result => result.Scores is not null)
                .CountBy(result => result.Measure)
                .Where(count => count.Value == scored.Length)
                .Select(count => count.Key),
        ];
        var rows = scored
            .Select(model => (Model: model, Results: model.Where(result => common.Contains(result.Measure)).ToArray()))
            .Where(row => row.Results.Length > 0)
            .OrderBy(row => row.Results.Average(result => result.Scores!.Llh))
            .ToArray();
        if (rows.Length > 0)
        {
            Paragraph(
                $"The {rivals.Key} models, by their mean LLH over {string.Join(", ", common)}. Lower is better for LLH and EDR, and a perfect model has a median LH of 0.5."
            );
            Table(
                ["Model", "Rank", "LLH", "Weight", "EDR", "Median LH", "Bias", "Fewest records"],
                rows.Zip(Scores.LlhWeights(rows.Select(row => row.Results.Average(result => result.Scores!.Llh))))
                    .Select(
                        (pair, place) =>
                            new object?[]
                            {
                                pair.First.Model.Key.Id,
                                place + 1,
                                pair.First.Results.Average(result => result.Scores!.Llh),
                                pair.Second,
                                pair.First.Results.Average(result => result.Scores!.Edr),
                                pair.First.Results.Average(result => result.Scores!.MedianLh),
                                pair.First.Results.Average(result => result.Events.Bias),
                                pair.First.Results.Min(result => result.Count),
                            }
                    )
            );
        }

        IGrouping<ModelInfo, ResidualSummary>[] unranked = [.. rivals.Except(rows.Select(row => row.Model))];
        if (unranked.Length > 0)
        {
            Paragraph(
                $"Not ranked, for want of a sigma, of usable records or of a measure in common: {string.Join(", ", unranked.Select(model => model.Key.Id))}."
            );
        }

        return [.. rows.Select(row => row.Model), .. unranked];
    }

    private void Details(IGrouping<ModelInfo, ResidualSummary> model, bool isOpen, int measuresShown)
    {
        page.WriteLine(
            $"<details{(isOpen ? " open" : "")}><summary>{Text(model.Key.Id)}: {Text(model.Key.Name)}</summary>"
        );
        ResidualSummary[] shown =
        [
            .. model
                .Where(result => result.Count > 0)
                .OrderByDescending(result => result.Measure is { Kind: MeasureKind.Pga } or { Period: 0.2 or 1 })
                .Take(measuresShown),
        ];
        if (shown.Length > 0)
            page.WriteLine(ResidualPlots.Trends(shown).ToSvg());
        Table(
            [
                "Measure",
                "Records",
                "Events",
                "Bias",
                "± s.e.",
                "τ",
                "φ",
                "φ S2S",
                "φ SS",
                "LLH",
                "EDR",
                "Why a number is missing",
            ],
            model.Select(result =>
                new object?[]
                {
                    result.Measure.ToString(),
                    result.Count,
                    result.EventCount,
                    result.Events.Bias,
                    result.Events.BiasStandardError,
                    result.Events.Tau,
                    result.Events.Phi,
                    result.Crossed.PhiS2S,
                    result.Crossed.PhiSS,
                    result.Scores?.Llh,
                    result.Scores?.Edr,
                    result.Notes,
                }
            )
        );
        page.WriteLine("</details>");
    }

    private void Counts()
    {
        foreach (string notice in study.Data.Notices)
        {
            Paragraph(
                notice[
                    (notice.IndexOf(study.Data.Source, StringComparison.Ordinal) is >= 0 and int start ? start : 0)..
                ] + "."
            );
        }

        if (!study.Counts.Any())
        {
            Paragraph("Every record was used as it is.");
            return;
        }

        Table(
            ["Fate", "Records", "Reason", "First id", "Models", "Measures"],
            study
                .Counts.GroupBy(count => (count.Tally, IsOfFile: count.Model.Length == 0))
                .OrderBy(alike => alike.Key.Tally.Kind)
                .Select(alike =>
                    new object?[]
                    {
                        alike.Key.Tally.Kind.ToString(),
                        alike.Key.Tally.Count,
                        alike.Key.Tally.Reason,
                        alike.Key.Tally.FirstRecordId,
                        Join(alike.Select(count => count.Model)),
                        Join(alike.Select(count => count.Measure)),
                    }
                )
        );

        static string Join(IEnumerable<string> names) =>
            names.Contains("") ? "all" : string.Join(", ", names.Distinct());
    }

    private void Paragraph(string text) => page.WriteLine($"<p>{Text(text)}</p>");

    private void Table(string[] columns, IEnumerable<object?[]> rows)
    {
        object?[][] cells = [.. rows];
        page.Write(
            """<div class="scroll"><table><tr>"""
                + string.Concat(
                    columns.Select((name, i) => $"<th{(cells[0][i] is string ? "" : " class=\"n\"")}>{name}</th>")
                )
                + "</tr>"
        );
        foreach (object?[] row in cells)
        {
            page.WriteLine(
                "<tr>"
                    + string.Concat(
                        row.Select(cell =>
                            cell switch
                            {
                                string text => $"<td>{Text(text)}</td>",
                                double number => Invariant($"""<td class="n">{number:F2}</td>"""),
                                _ => Invariant($"""<td class="n">{cell ?? "–"}</td>"""),
                            }
                        )
                    )
                    + "</tr>"
            );
        }

        page.WriteLine("</table></div>");
    }
}
