namespace GroundMotion;

/// <summary>The values of one input, in its own unit and limits included, for which a model is stated to hold.</summary>
/// <param name="Input">The input.</param>
/// <param name="Min">The least value; negative infinity for no limit.</param>
/// <param name="Max">The greatest value; positive infinity for no limit.</param>
public sealed record InputRange(Input Input, double Min, double Max)
{
    /// <summary>The earthquakes to which the range is confined, such as "dip-slip faulting"; null if it holds for all.</summary>
    public string? Condition { get; private init; }

    /// <summary>Whether the values strictly between the limits are those for which the model does <b>not</b> hold.</summary>
    public bool IsExclusion { get; internal init; }

    private Func<double, bool>? RakeMeetsCondition { get; init; }

    /// <summary>The range in words, such as <c>Rjb 0 to 200 km</c>.</summary>
    public override string ToString() => $"{Input} {Limits}";

    internal string Limits
    {
        get
        {
            InputRule rule = Input.Rule();
            string limits =
                IsExclusion ? Invariant($"not between {Min} and {rule.Show(Max)}")
                : double.IsInfinity(Max) ? $"from {rule.Show(Min)}"
                : double.IsInfinity(Min) ? $"up to {rule.Show(Max)}"
                : Invariant($"{Min:G6} to {rule.Show(Max)}");
            return Condition is null ? limits : $"{limits} for {Condition}";
        }
    }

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
        return (IsExclusion ? value > Min && value < Max : value < Min || value > Max)
            && (RakeMeetsCondition?.Invoke(scenario.Values.ForEquations(Input.Rake)) ?? true);
    }
}
