namespace GroundMotion.Tables;

/// <summary>
/// Groups of inputs, and text for their values. File readers and the tool use these, so that their messages match those
/// of the core library.
/// </summary>
internal static class InputText
{
    /// <summary>The inputs that are true or false.</summary>
    public const Input Flags = InputRules.Flags;

    /// <summary>The inputs that describe the earthquake.</summary>
    public const Input Source = InputRules.Source;

    public const Input Site = InputRules.Site;

    public const Input Distances = InputRules.Distances;

    /// <summary>The columns' names for a set of inputs, such as "mag, rjb".</summary>
    public static string ColumnNames(this Input inputs) =>
        string.Join(", ", inputs.Each().Select(InputNames.ColumnName));

    /// <summary>A value with its unit, such as "11.3 km".</summary>
    public static string Show(this Input input, double value) => input.Rule().Show(value);

    /// <summary>A sentence that says why a value is impossible, and what would be possible.</summary>
    public static string Refusal(this Input input, double value) => input.Rule().Refusal(value);
}
