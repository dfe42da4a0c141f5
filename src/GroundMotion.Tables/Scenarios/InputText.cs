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

    /// <summary>The distances that place a site. Any one of them is enough to estimate the others.</summary>
    public const Input Distances = InputRules.Distances;

    /// <summary>All the inputs that depend on where a site lies from the rupture.</summary>
    public const Input Path = Distances | Input.Ry0;

    /// <summary>The inputs that only a few models use. <see cref="SpecialColumns"/> reads them.</summary>
    public const Input Special = Input.Ry0 | Input.CRjb | Input.Region | Input.IsBackarc | Input.Xvf;

    /// <summary>The columns' names for a set of inputs, such as "mag, rjb".</summary>
    public static string ColumnNames(this Input inputs) =>
        string.Join(", ", inputs.Each().Select(InputNames.ColumnName));

    /// <summary>The inputs that a model requires, or uses if they are given.</summary>
    public static Input AllInputs(this ModelInfo model) => model.UsedInputs;

    /// <summary>The inputs that any of the models requires, or uses if they are given.</summary>
    public static Input AllInputs(this IEnumerable<IGmpe> models) =>
        models.Aggregate(Input.None, (inputs, model) => inputs | model.Info.UsedInputs);

    /// <summary>A value with its unit, such as "11.3 km".</summary>
    public static string Show(this Input input, double value) => input.Rule().Show(value);

    /// <summary>A sentence that says why a value is impossible, and what would be possible.</summary>
    public static string Refusal(this Input input, double value) => input.Rule().Refusal(value);
}
