using System.Numerics;
using System.Runtime.CompilerServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>The unit of an input and the values that it can physically take, whatever the model.</summary>
internal sealed record InputRule(Input Input, string Unit, double Min, double Max, string Limits)
{
    /// <summary>False for NaN too.</summary>
    [MethodImpl(Inline)]
    public bool Allows(double value) => value >= Min && value <= Max;

    /// <summary>A value with its unit, as messages show it.</summary>
    public string Show(double value) => Invariant($"{value:G6} {Unit}").TrimEnd();

    public string Refusal(double value) =>
        Invariant($"{Input} = {value} {Unit}").TrimEnd() + $" is impossible: it must be {Limits}.";
}

/// <summary>The rule of every input, in the order of <see cref="Input"/>.</summary>
internal static class InputRules
{
    public const int Count = 16;
    public const Input All = (Input)((1 << Count) - 1);
    public const Input Flags = Input.IsAftershock | Input.IsVs30Measured;
    public const Input Source =
        Input.Magnitude
        | Input.Rake
        | Input.Dip
        | Input.Ztor
        | Input.Width
        | Input.HypocenterDepth
        | Input.IsAftershock;
    public const Input Distances = Input.Rrup | Input.Rjb | Input.Rx | Input.Repi | Input.Rhypo;
    public const Input Site = Input.Vs30 | Input.IsVs30Measured | Input.Z1p0Meters | Input.Z2p5Km;

    // Just over half the earth's circumference, km. More than this is metres, and squares of far more would overflow.
    private const double Farthest = 20_100;

    // The least value that counts as above zero: still a normal number after the equations have scaled it.
    private const double AboveZero = 1e-30;

    private static readonly InputRule[] Rules =
    [
        new(Input.Magnitude, "", 0, 10, "a moment magnitude from 0 to 10"),
        new(Input.Rake, "degrees", double.MinValue, double.MaxValue, "a finite angle"),
        new(Input.Dip, "degrees", AboveZero, 90, "above 0 and at most 90 degrees"),
        Depth(Input.Ztor),
        Depth(Input.Width),
        Depth(Input.HypocenterDepth),
        new(Input.IsAftershock, "", 0, 1, "true or false"),
        Distance(Input.Rrup),
        Distance(Input.Rjb),
        new(Input.Rx, "km", -Farthest, Farthest, "from -20100 to 20100 km"),
        Distance(Input.Repi),
        Distance(Input.Rhypo),
        new(Input.Vs30, "m/s", AboveZero, 10_000, "above 0 and at most 10000 m/s"),
        new(Input.IsVs30Measured, "", 0, 1, "true or false"),
        new(Input.Z1p0Meters, "m", 0, 30_000, "from 0 to 30000 m"),
        new(Input.Z2p5Km, "km", 0, 30, "from 0 to 30 km (kilometres, not metres)"),
    ];

    [MethodImpl(Inline)]
    public static int Index(this Input input) => BitOperations.TrailingZeroCount((int)input);

    /// <summary>The rule of a single input, or of the first in a set.</summary>
    [MethodImpl(Inline)]
    public static InputRule Rule(this Input input) => Rules[input.Index()];

    /// <summary>The value, if the input can take it.</summary>
    public static double Checked(this Input input, double value) =>
        input.Rule().Allows(value) ? value : throw new ArgumentException(input.Rule().Refusal(value));

    /// <summary>The first input of a set.</summary>
    [MethodImpl(Inline)]
    public static Input Head(this Input set) => set & ~set.Rest();

    /// <summary>The set without its first input.</summary>
    [MethodImpl(Inline)]
    public static Input Rest(this Input set) => set & (set - 1);

    /// <summary>The input, if it is exactly one.</summary>
    [MethodImpl(Inline)]
    public static Input RequireSingle(this Input input)
    {
        if ((input & All) == Input.None || input.Rest() != Input.None)
            throw NotSingle(input);

        return input;
    }

    /// <summary>A rake brought within ±180°.</summary>
    [MethodImpl(Inline)]
    public static double WrapRake(double rake) => Math.Abs(rake) > 180 ? Math.IEEERemainder(rake, 360) : rake;

    public static ArgumentException Missing(ModelInfo model, Input missing, string place) =>
        new(
            $"{place}{model.Id} needs {missing}, which {(missing.Rest() == Input.None ? "is" : "are")} not given."
                + (
                    (missing & (Input.Magnitude | Input.Vs30)) == 0
                        ? " Estimate fills in a scenario, and Relations has basin depths for a batch."
                        : ""
                )
        );

    private static ArgumentException NotSingle(Input input) =>
        new($"Name exactly one input, not {input}.", nameof(input));

    private static InputRule Depth(Input input) => new(input, "km", 0, 1000, "from 0 to 1000 km");

    private static InputRule Distance(Input input) => new(input, "km", 0, Farthest, "from 0 to 20100 km");
}
