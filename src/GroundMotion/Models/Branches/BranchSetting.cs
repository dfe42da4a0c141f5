namespace GroundMotion.Models;

/// <summary>A setting that makes a branch of a model, with the name that it has in an id.</summary>
/// <param name="Name">The name, such as <c>c3_epsilon</c>.</param>
/// <param name="Kind">The kind of value.</param>
/// <param name="Limit">
/// The largest size of a number. It is well beyond every published branch, so a larger one is a mistake.
/// </param>
internal sealed record BranchSetting(string Name, SettingKind Kind, double Limit)
{
    private const double LargestEpsilon = 5;

    public static BranchSetting SigmaMuEpsilon { get; } = new("sigma_mu_epsilon", SettingKind.Number, LargestEpsilon);

    public static BranchSetting C3Epsilon { get; } = new("c3_epsilon", SettingKind.Number, LargestEpsilon);

    public static BranchSetting Ergodic { get; } = new("ergodic", SettingKind.YesOrNo, Limit: 1);

    public static BranchSetting DeltaC1Shift { get; } = new("dc1_shift", SettingKind.Number, Limit: 1);

    public static BranchSetting DeltaTheta6 { get; } = new("dtheta6", SettingKind.Number, Limit: 0.01);

    public static BranchSetting Basin { get; } = new("basin", SettingKind.YesOrNo, Limit: 1);

    public static BranchSetting Ay14Epsilon { get; } = new("ay14_epsilon", SettingKind.Number, LargestEpsilon);

    public static BranchSetting UsgsShift { get; } = new("usgs_shift", SettingKind.Sign, Limit: 1);

    /// <summary>The value that a model has unless it is set. Yes is 1, and no is 0.</summary>
    public double Default => Kind == SettingKind.YesOrNo ? 1 : 0;

    private string AllowedValues =>
        Kind switch
        {
            SettingKind.YesOrNo => "yes or no",
            SettingKind.Sign => "-1, 0 or 1",
            _ => Invariant($"a number from {-Limit} to {Limit}"),
        };

    /// <summary>The setting with a value. An impossible value is refused.</summary>
    public SettingValue Of(double value)
    {
        if (!Allows(value))
            throw Refusal(ExactText(value));

        return new(this, value);
    }

    public SettingValue Of(bool value) => new(this, value ? 1 : 0);

    /// <summary>The setting with the value that a text gives. An impossible value is refused.</summary>
    public SettingValue Parse(string text)
    {
        if (Kind == SettingKind.YesOrNo)
        {
            return text.ToUpperInvariant() switch
            {
                "YES" or "TRUE" or "1" => Of(true),
                "NO" or "FALSE" or "0" => Of(false),
                _ => throw Refusal($"\"{text}\""),
            };
        }

        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        if (!isNumber || !double.IsFinite(value))
            throw Refusal($"\"{text}\"");

        return Of(value);
    }

    /// <summary>A value as an id shows it.</summary>
    public string Show(double value)
    {
        if (Kind == SettingKind.YesOrNo)
            return value == 0 ? "no" : "yes";

        return ExactText(value);
    }

    /// <summary>
    /// Text that is read back as the same number. The round-trip format is not used, because it gives 16 digits on
    /// .NET where it gives 17 on .NET Framework, and an id must be the same on both.
    /// </summary>
    private static string ExactText(double value)
    {
        string rounded = Invariant($"{value:G15}");
        bool isNumber = double.TryParse(rounded, NumberStyles.Float, CultureInfo.InvariantCulture, out double read);
        return isNumber && read == value ? rounded : Invariant($"{value:G17}");
    }

    private bool Allows(double value)
    {
        bool isWithinLimit = Math.Abs(value) <= Limit;
        return isWithinLimit && (Kind == SettingKind.Number || value == Math.Round(value));
    }

    private ArgumentException Refusal(string value) =>
        new($"{Name} = {value} is impossible: it must be {AllowedValues}.");
}

/// <summary>The kinds of value that a <see cref="BranchSetting"/> takes.</summary>
internal enum SettingKind
{
    Number,
    Sign,
    YesOrNo,
}

/// <summary>A setting with a value that it allows.</summary>
internal readonly record struct SettingValue(BranchSetting Setting, double Value)
{
    public bool IsDefault => Value == Setting.Default;

    /// <summary>The setting as an id shows it, such as <c>c3_epsilon=1.732051</c>.</summary>
    public override string ToString() => $"{Setting.Name}={Setting.Show(Value)}";
}
