namespace GroundMotion.Cli;

/// <summary>How quantities are shown to people.</summary>
internal static class Display
{
    /// <summary>Converts an acceleration to the given unit. Any other prediction is returned unchanged.</summary>
    public static Prediction WithAccelerationIn(this Prediction prediction, Unit unit) =>
        prediction.Unit == Unit.G && unit != Unit.G ? prediction.In(unit) : prediction;

    /// <summary>A unit's symbol for a plot or a page, where it need not be ASCII.</summary>
    public static string Pretty(this Unit unit) => unit.Symbol().Replace('2', '²');

    /// <summary>"horizontal", "vertical" or "ratio".</summary>
    public static string Word(this ComponentKind kind) => kind.ToString().ToLowerInvariant();

    /// <summary>A number of things, such as "1 site" or "2 sites".</summary>
    public static string Count(int count, string thing) => count == 1 ? $"1 {thing}" : Invariant($"{count} {thing}s");

    /// <summary>A measure and its unit, as the title of an axis.</summary>
    public static string Title(string measure, Unit unit) =>
        unit == Unit.Ratio ? $"V/H of {measure} (ratio)" : $"{measure} ({unit.Pretty()})";

    /// <summary>The main inputs of a scenario on one line.</summary>
    public static string Summary(this Scenario scenario, Input inputs)
    {
        List<string> parts = [];
        foreach (Input input in (inputs & scenario.KnownInputs).Each())
        {
            string name = input == Input.Magnitude ? "M" : input.ToString();
            double value = Math.Round(scenario[input]!.Value, 2);
            parts.Add($"{name} {input.Show(value)}");
        }

        return string.Join(", ", parts);
    }
}
