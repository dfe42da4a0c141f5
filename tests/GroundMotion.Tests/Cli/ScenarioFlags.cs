namespace GroundMotion.Tests;

/// <summary>Gives the scenarios of the models' expected values to the tool as flags.</summary>
internal static class ScenarioFlags
{
    private static readonly string[] NumberColumns =
    [
        "mag",
        "rake",
        "dip",
        "ztor",
        "width",
        "hypo_depth",
        "rrup",
        "rjb",
        "rx",
        "repi",
        "rhypo",
        "vs30",
        "z1pt0",
        "z2pt5",
    ];

    public static Csv[] RowsOf(string file, string id) =>
        Array.FindAll(Csv.Read(Repository.Data(file)), row => row.Text("id") == id);

    public static string Of(Csv scenario)
    {
        List<string> flags = [.. NumberColumns.Select(name => $"--{name.Replace('_', '-')} {scenario.Text(name)}")];
        if (scenario["aftershock"] == 1)
            flags.Add("--aftershock");
        if (scenario["vs30measured"] == 1)
            flags.Add("--vs30measured");
        return string.Join(' ', flags);
    }
}
