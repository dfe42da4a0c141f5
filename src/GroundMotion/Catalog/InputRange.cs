namespace GroundMotion;

/// <summary>
/// The values of one input for which a model is stated to hold. They are in the unit of the input, and include both
/// limits.
/// </summary>
/// <param name="Input">The input.</param>
/// <param name="Min">The least value; negative infinity for no limit.</param>
/// <param name="Max">The greatest value; positive infinity for no limit.</param>
public sealed record InputRange(Input Input, double Min, double Max)
{
    /// <summary>
    /// The earthquakes to which the range is confined, such as "dip-slip faulting"; null if it holds for all.
    /// </summary>
    public string? Condition { get; private init; }

    /// <summary>
    /// Whether the values strictly between the limits are those for which the model does <b>not</b> hold.
    /// </summary>
    public bool IsExclusion { get; internal init; }

    private Func<double, bool>? RakeMeetsCondition { get; init; }

    /// <summary>The range in words, such as <c>Rjb 0 to 200 km</c>.</summary>
    public override string ToString() => $"{Input} {Limits}";

    /// <summary>The limits and their condition in words, such as <c>5 to 8 for dip-slip faulting</c>.</summary>
    internal string Limits => Condition is null ? DescribeBounds() : $"{DescribeBounds()} for {Condition}";

    /// <summary>The same range, confined to the earthquakes whose rake meets a condition.</summary>
    internal InputRange For(string condition, Func<double, bool> rakeMeetsCondition) =>
        this with
        {
            Condition = condition,
            RakeMeetsCondition = rakeMeetsCondition,
        };

    internal bool IsBrokenBy(in Scenario scenario)
    {
        // An unknown input is NaN here, and fails each comparison.
        double value = scenario.Values.ForEquations(Input);
        bool isBroken = IsExclusion ? value > Min && value < Max : value < Min || value > Max;
        return isBroken && AppliesTo(scenario);
    }

    private bool AppliesTo(in Scenario scenario) =>
        RakeMeetsCondition is null || RakeMeetsCondition(scenario.Values.ForEquations(Input.Rake));

    private string DescribeBounds()
    {
        InputRule rule = Input.Rule();
        if (IsExclusion)
            return Invariant($"not between {Min} and {rule.Show(Max)}");
        if (double.IsInfinity(Max))
            return $"from {rule.Show(Min)}";
        if (double.IsInfinity(Min))
            return $"up to {rule.Show(Max)}";

        return Invariant($"{Min:G6} to {rule.Show(Max)}");
    }
}
