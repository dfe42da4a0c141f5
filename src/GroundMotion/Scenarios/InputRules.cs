using System.Numerics;
using System.Runtime.CompilerServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>The rule of every input, in the order of <see cref="Input"/>.</summary>
internal static class InputRules
{
    public const int Count = 21;
    public const Input All = (Input)((1 << Count) - 1);
    public const Input Flags = Input.IsAftershock | Input.IsVs30Measured | Input.IsBackarc;
    public const Input Source =
        Input.Magnitude
        | Input.Rake
        | Input.Dip
        | Input.Ztor
        | Input.Width
        | Input.HypocenterDepth
        | Input.IsAftershock
        | Input.CRjb;

    // Any one of these places a site. Ry0 does not, so it is not among them.
    public const Input Distances = Input.Rrup | Input.Rjb | Input.Rx | Input.Repi | Input.Rhypo;
    public const Input Site =
        Input.Vs30
        | Input.IsVs30Measured
        | Input.Z1p0Meters
        | Input.Z2p5Km
        | Input.Region
        | Input.IsBackarc
        | Input.Xvf;

    // No rule estimates these. The built-in models have them only as optional inputs.
    public const Input NeverEstimated = Input.Ry0 | Input.CRjb | Input.Region | Input.Xvf;

    /// <summary>The number that many files and programs write for an unknown value.</summary>
    public const double MissingCode = -999;

    // This is just over half the earth's circumference, in km. A greater distance must be in metres, and the square of
    // a far greater one would overflow.
    private const double Farthest = 20_100;

    // This is the least value that counts as above zero. It is still a normal number after the equations scale it.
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
        SignedDistance(Input.Rx),
        Distance(Input.Repi),
        Distance(Input.Rhypo),
        new(Input.Vs30, "m/s", AboveZero, 10_000, "above 0 and at most 10000 m/s"),
        new(Input.IsVs30Measured, "", 0, 1, "true or false"),
        new(Input.Z1p0Meters, "m", 0, 30_000, "from 0 to 30000 m"),
        new(Input.Z2p5Km, "km", 0, 30, "from 0 to 30 km (kilometres, not metres)"),
        Distance(Input.Ry0),
        Distance(Input.CRjb),
        new(Input.Region, "", 0, 5, "a whole number from 0 to 5, an attenuation region of ESHM20", IsWhole: true),
        new(Input.IsBackarc, "", 0, 1, "true or false"),
        SignedDistance(Input.Xvf),
    ];

    /// <summary>
    /// The position of a single input, or of the first in a set, in the order of <see cref="Input"/>.
    /// </summary>
    [MethodImpl(Inline)]
    public static int Index(this Input input) => BitOperations.TrailingZeroCount((int)input);

    /// <summary>The rule of a single input, or of the first in a set.</summary>
    [MethodImpl(Inline)]
    public static InputRule Rule(this Input input) => Rules[input.Index()];

    /// <summary>The value, if the input can take it.</summary>
    public static double Checked(this Input input, double value)
    {
        InputRule rule = input.Rule();
        if (!rule.Allows(value))
            throw new ArgumentException(rule.Refusal(value));

        return value;
    }

    /// <summary>Whether the set holds at least one of these inputs.</summary>
    [MethodImpl(Inline)]
    public static bool HasAny(this Input set, Input inputs) => (set & inputs) != Input.None;

    /// <summary>The first input of a set.</summary>
    [MethodImpl(Inline)]
    public static Input FirstInput(this Input set) => set & ~set.WithoutFirst();

    /// <summary>The set without its first input.</summary>
    [MethodImpl(Inline)]
    public static Input WithoutFirst(this Input set) => set & (set - 1);

    /// <summary>The input, if it is exactly one.</summary>
    [MethodImpl(Inline)]
    public static Input RequireSingle(this Input input)
    {
        if ((input & All) == Input.None || input.WithoutFirst() != Input.None)
            throw NotSingle(input);

        return input;
    }

    /// <summary>A rake brought within ±180°.</summary>
    [MethodImpl(Inline)]
    public static double WrapRake(double rake) => Math.Abs(rake) > 180 ? Math.IEEERemainder(rake, 360) : rake;

    /// <summary>
    /// The error for required inputs that are unknown. Its message starts with the place, which may be empty.
    /// </summary>
    public static ArgumentException Missing(ModelInfo model, Input missing, string place)
    {
        string verb = missing.WithoutFirst() == Input.None ? "is" : "are";
        string message = $"{place}{model.Id} needs {missing}, which {verb} not given.";
        bool canBeEstimated = !missing.HasAny(Input.Magnitude | Input.Vs30);
        if (canBeEstimated)
            message += " Estimate fills in a scenario, and Relations has basin depths for a batch.";

        return new ArgumentException(message);
    }

    private static ArgumentException NotSingle(Input input) =>
        new($"Name exactly one input, not {input}.", nameof(input));

    private static InputRule Depth(Input input) => new(input, "km", 0, 1000, "from 0 to 1000 km");

    private static InputRule Distance(Input input) => new(input, "km", 0, Farthest, "from 0 to 20100 km");

    private static InputRule SignedDistance(Input input) =>
        new(input, "km", -Farthest, Farthest, "from -20100 to 20100 km");
}
