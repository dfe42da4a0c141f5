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
        "ry0",
        "crjb",
        "xvf",
    ];

    private static readonly string[] FlagColumns = ["aftershock", "vs30measured", "backarc"];

    public static Csv[] RowsOf(string file, string id) =>
        Array.FindAll(Csv.Read(Repository.Data(file)), row => row.Text("id") == id);

    public static string Of(Csv scenario)
    {
        IEnumerable<string> given = NumberColumns.Where(name => scenario.Optional(name).HasValue);
        IEnumerable<string> numbers = given.Select(name => $"--{name.Replace('_', '-')} {scenario.Text(name)}");
        IEnumerable<string> switches = FlagColumns
            .Where(name => scenario.Optional(name) == 1)
            .Select(name => "--" + name);
        return string.Join(' ', numbers.Concat(switches));
    }
}
