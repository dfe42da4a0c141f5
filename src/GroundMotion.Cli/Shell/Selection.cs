using System.CommandLine;
using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>Reads <c>--model</c> and <c>--im</c>.</summary>
internal static class Selection
{
    /// <summary>PGA, PGV, PGD and SA at the NGA periods.</summary>
    public static IntensityMeasure[] UsualMeasures =>
        [
            IntensityMeasure.Pga,
            IntensityMeasure.Pgv,
            IntensityMeasure.Pgd,
            .. IntensityMeasure.NgaPeriods.Select(IntensityMeasure.Sa),
        ];

    public static Option<string[]> ModelOption(bool required) =>
        Flags.List("--model", "A,B", "Model ids (see groundmotion models), files of saved models, or all.", required);

    public static Option<string[]> MeasureOption(string whenAbsent) =>
        Flags.List(
            "--im",
            "LIST",
            $"Measures: PGA, PGV, PGD, SA(0.2), or a period in s such as 0.2. The default is {whenAbsent}."
        );

    public static Option<string?> UnitOption(string description) => Flags.Text("--unit", "g|cm/s2|m/s2", description);

    public static Unit? ChosenUnit(this ParseResult parsed, Option<string?> option) =>
        parsed.GetValue(option) is not { } name ? null
        : UnitNames.Find(name) is { } unit && unit.CanConvertTo(Unit.G) ? unit
        : throw new UsageException($"{option.Name} takes {option.HelpName}, not {Names.Quote(name)}.");

    public static bool IsFile(string id) => id.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public static bool IsAll(string[] items) => items is [var only] && Names.Key(only) == "all";

    public static IGmpe[] Models(string[] ids) =>
        IsAll(ids) ? [.. Gmpes.All]
        : ids.Distinct().Select(Model).DistinctBy(model => model.Info).ToArray() is var models
        && models.CountBy(model => model.Info.Id).FirstOrDefault(id => id.Value > 1).Key is { } twice
            ? throw new UsageException(
                $"Two models have the id {twice}, so their results could not be told apart. Save one with another --id."
            )
        : models;

    public static IGmpe Model(string id)
    {
        try
        {
            return IsFile(id) ? FittedModel.Load(id) : Gmpes.Get(id);
        }
        catch (ArgumentException error)
        {
            throw new UsageException(error.Message);
        }
    }

    /// <summary>The measures named; null for none or <c>all</c>.</summary>
    public static IntensityMeasure[]? Measures(string[] names)
    {
        try
        {
            return names is [] || IsAll(names) ? null : [.. names.Select(IntensityMeasure.Parse).Distinct()];
        }
        catch (FormatException error)
        {
            throw new UsageException("--im: " + error.Message);
        }
    }

    /// <summary>Prepares each model. One that was named must have every measure; among <c>all</c>, each gives those that it has.</summary>
    public static (IGmpe Model, Predictor Predictor)[] Prepare(
        string[] ids,
        IntensityMeasure[]? measures,
        Terminal terminal
    )
    {
        List<(IGmpe, Predictor)> prepared = [];
        foreach (IGmpe model in Models(ids))
        {
            IReadOnlyList<IntensityMeasure> wanted = measures ?? model.Info.Measures;
            if (IsAll(ids) && wanted.Where(measure => !model.Info.Supports(measure)).ToArray() is [_, ..] lacking)
            {
                terminal.Notice($"{model.Info.Id} has no {string.Join(", ", lacking)}");
                wanted = [.. wanted.Except(lacking)];
            }

            if (wanted.Count > 0)
                prepared.Add((model, model.Prepare(wanted)));
        }

        return prepared.Count > 0
            ? [.. prepared]
            : throw new UsageException("Name at least one model that has the measures.");
    }
}
