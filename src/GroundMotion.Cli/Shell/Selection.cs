using System.CommandLine;
using GroundMotion.Analysis;
using GroundMotion.Hazard;

namespace GroundMotion.Cli;

/// <summary>Reads <c>--model</c>, <c>--im</c> and <c>--unit</c>.</summary>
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
        Flags.List(
            "--model",
            "A,B",
            "Model ids (see groundmotion models), files of saved models, or all for the shallow crustal ones.",
            required
        );

    public static Option<string[]> MeasureOption(string whenAbsent) =>
        Flags.List(
            "--im",
            "LIST",
            $"Measures: PGA, PGV, PGD, SA(0.2), or a period in s such as 0.2. The default is {whenAbsent}."
        );

    public static Option<string?> UnitOption(string description) => Flags.Text("--unit", "g|cm/s2|m/s2", description);

    /// <summary>The unit of acceleration that an option names; null if the option is absent.</summary>
    public static Unit? ChosenUnit(this ParseResult parsed, Option<string?> option)
    {
        if (parsed.GetValue(option) is not { } name)
            return null;
        if (UnitNames.Find(name) is not { } unit || !unit.CanConvertTo(Unit.G))
            throw Flags.NotAChoice(option, name);
        return unit;
    }

    /// <summary>Whether a model is named by the file that it was saved in.</summary>
    public static bool IsFile(string id) => id.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a list is the one word <c>all</c>.</summary>
    public static bool IsAll(string[] items) => items.Length == 1 && Names.Key(items[0]) == "all";

    /// <summary>The models that a list names, each once. The word <c>all</c> names the shallow crustal ones.</summary>
    public static IGmpe[] Models(string[] ids, Terminal terminal)
    {
        if (IsAll(ids))
            return [.. Gmpes.All.Where(model => model.Info.TectonicSetting == TectonicSetting.ShallowCrust)];

        // Ids that differ in letter case name the same model.
        IGmpe[] models = [.. ids.Distinct().Select(Model).DistinctBy(model => model.Info)];
        RequireDistinctIds(models);
        NoteMixedSettings(models, terminal);
        return models;
    }

    /// <summary>A model of the catalogue, or a saved one.</summary>
    public static IGmpe Model(string id)
    {
        if (LogicTrees.TryGet(id, out _))
            throw new UsageException($"{id} is a logic tree, not a model. See: groundmotion models {id}");

        try
        {
            return IsFile(id) ? FittedModel.Load(id) : Gmpes.Get(id);
        }
        catch (ArgumentException error)
        {
            throw new UsageException(error.Message);
        }
    }

    /// <summary>The measures that a list names; null if the list is empty or is <c>all</c>.</summary>
    public static IntensityMeasure[]? Measures(string[] names)
    {
        if (names.Length == 0 || IsAll(names))
            return null;

        try
        {
            return [.. names.Select(IntensityMeasure.Parse).Distinct()];
        }
        catch (FormatException error)
        {
            throw new UsageException("--im: " + error.Message);
        }
    }

    /// <summary>
    /// Prepares each model. A model that the user named must have every measure. With <c>all</c>, each model is
    /// prepared only for the measures that it has.
    /// </summary>
    public static (IGmpe Model, Predictor Predictor)[] Prepare(
        string[] ids,
        IntensityMeasure[]? measures,
        Terminal terminal
    )
    {
        List<(IGmpe, Predictor)> prepared = [];
        foreach (IGmpe model in Models(ids, terminal))
        {
            IReadOnlyList<IntensityMeasure> wanted = measures ?? model.Info.Measures;
            if (IsAll(ids))
                wanted = LeaveOutUnsupported(model, wanted, terminal);
            if (wanted.Count > 0)
                prepared.Add((model, model.Prepare(wanted)));
        }

        if (prepared.Count == 0)
            throw new UsageException("Name at least one model that has the measures.");
        return [.. prepared];
    }

    private static void RequireDistinctIds(IGmpe[] models)
    {
        foreach ((string id, int count) in models.CountBy(model => model.Info.Id))
        {
            if (count > 1)
            {
                throw new UsageException(
                    $"Two models have the id {id}, so their results could not be told apart. "
                        + "Save one with another --id."
                );
            }
        }
    }

    private static void NoteMixedSettings(IGmpe[] models, Terminal terminal)
    {
        var idsBySetting = models.ToLookup(model => model.Info.TectonicSetting, model => model.Info.Id);
        if (idsBySetting.Count < 2)
            return;

        IEnumerable<string> groups = idsBySetting.Select(ids =>
            $"{Names.ShortList([.. ids])} for {ids.Key.Earthquakes()}"
        );
        terminal.Notice($"the models are for different kinds of earthquake: {string.Join("; ", groups)}");
    }

    private static IReadOnlyList<IntensityMeasure> LeaveOutUnsupported(
        IGmpe model,
        IReadOnlyList<IntensityMeasure> wanted,
        Terminal terminal
    )
    {
        IntensityMeasure[] lacking = [.. wanted.Where(measure => !model.Info.Supports(measure))];
        if (lacking.Length == 0)
            return wanted;

        terminal.Notice($"{model.Info.Id} has no {string.Join(", ", lacking)}");
        return [.. wanted.Except(lacking)];
    }
}
