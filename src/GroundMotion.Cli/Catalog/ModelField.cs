namespace GroundMotion.Cli;

/// <summary>One thing that <c>groundmotion models</c> says about a model.</summary>
internal sealed record ModelField(string Name, Func<ModelInfo, string> Show)
{
    /// <summary>The fields that fit on one line of a terminal. The id comes first.</summary>
    public static IReadOnlyList<ModelField> Overview { get; } =
    [
        new("id", info => info.Id),
        new("name", info => info.Name),
        new("component", info => info.Component.ToString()),
        new("measures", info => info.MeasureSummary),
    ];

    public static IReadOnlyList<ModelField> All { get; } =
    [
        .. Overview,
        new("periods", info => ShowPeriods(info.Periods)),
        new("required", info => ShowInputs(info.RequiredInputs)),
        new("optional", info => ShowInputs(info.OptionalInputs)),
        new("ranges", info => string.Join("; ", info.Ranges)),
        new("sigmas", info => ShowSigmas(info.Sigmas)),
        new("distribution", info => info.Distribution == Distribution.Normal ? "normal" : "log-normal"),
        new("citation", info => info.Citation),
        new("remarks", info => info.Remarks),
    ];

    private static string ShowPeriods(IEnumerable<double> periods) =>
        string.Join(' ', periods.Select(period => Invariant($"{period}")));

    private static string ShowInputs(Input inputs) => string.Join(", ", inputs.Each().Select(NameAndUnit));

    private static string NameAndUnit(Input input)
    {
        string unit = input.UnitSymbol();
        return unit.Length > 0 ? $"{input.ColumnName()} ({unit})" : input.ColumnName();
    }

    private static string ShowSigmas(Sigmas sigmas) =>
        sigmas switch
        {
            Sigmas.None => "none",
            Sigmas.Total => "total",
            _ => "total, tau, phi",
        };
}
