namespace GroundMotion.Cli;

/// <summary>One thing that <c>groundmotion models</c> says about a model.</summary>
internal sealed record ModelField(string Name, Func<ModelInfo, string> Show)
{
    // Beside the longest id and the other fields of the overview, a name of this length fills 80 columns.
    private const int LongestName = 30;

    private static readonly ModelField Setting = new("setting", info => info.TectonicSetting.Word());

    /// <summary>The fields that fit on a line of 80 columns. The id comes first.</summary>
    public static IReadOnlyList<ModelField> Overview { get; } =
    [
        new("id", info => info.Id),
        new("paper", ShowPaper),
        new("motion", info => ShowMotion(info.Component.Kind())),
        new("periods", info => ShowSpan(info.Periods)),
        Setting,
    ];

    public static IReadOnlyList<ModelField> All { get; } =
    [
        new("id", info => info.Id),
        new("name", info => info.Name),
        new("component", info => info.Component.ToString()),
        new("measures", info => info.MeasureSummary),
        new("periods", info => ShowPeriods(info.Periods)),
        new("required", info => ShowInputs(info.RequiredInputs)),
        new("optional", info => ShowInputs(info.OptionalInputs)),
        new("ranges", info => string.Join("; ", info.Ranges)),
        new("sigmas", info => ShowSigmas(info.Sigmas)),
        new("distribution", info => info.Distribution == Distribution.Normal ? "normal" : "log-normal"),
        new("citation", info => info.Citation),
        new("remarks", info => info.Remarks),
        Setting,
    ];

    /// <summary>The authors and any year. The rest of a name describes the variant, which the id shows too.</summary>
    private static string ShowPaper(ModelInfo info)
    {
        int endOfYear = info.Name.IndexOf(')', StringComparison.Ordinal);
        string paper = endOfYear < 0 ? info.Name.Split(',')[0] : info.Name[..(endOfYear + 1)];
        return paper.Length <= LongestName ? paper : paper[..(LongestName - 2)] + "..";
    }

    private static string ShowMotion(ComponentKind kind) =>
        kind switch
        {
            ComponentKind.Vertical => "V",
            ComponentKind.Ratio => "V/H",
            _ => "H",
        };

    private static string ShowSpan(IReadOnlyList<double> periods) =>
        periods.Count == 0 ? "" : Invariant($"{periods[0]}-{periods[^1]}");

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
