using System.CommandLine;

namespace GroundMotion.Cli;

/// <summary>Reads <c>--model</c> and <c>--im</c>.</summary>
internal static class Selection
{
    public static Option<string[]> ModelOption(bool required) => Flags.List("--model", "A,B", "Model ids (see groundmotion models), or all.", required);

    public static Option<string[]> MeasureOption(string whenAbsent) =>
        Flags.List("--im", "LIST", $"Measures: PGA, PGV, PGD, SA(0.2), or a period in s such as 0.2. The default is {whenAbsent}.");

    public static bool IsAll(string[] items) => items is [var only] && Names.Key(only) == "all";

    public static IGmpe[] Models(string[] ids) => IsAll(ids) ? [.. Gmpes.All] : [.. ids.Select(Model).DistinctBy(model => model.Info)];

    public static IGmpe Model(string id)
    {
        try
        {
            return Gmpes.Get(id);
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
    public static (IGmpe Model, Predictor Predictor)[] Prepare(string[] ids, IntensityMeasure[]? measures, Terminal terminal)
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

        return prepared.Count > 0 ? [.. prepared] : throw new UsageException("Name at least one model that has the measures.");
    }
}
