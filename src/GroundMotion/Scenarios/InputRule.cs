using System.Runtime.CompilerServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>The unit of an input and the values that it can physically take, whatever the model.</summary>
internal sealed record InputRule(Input Input, string Unit, double Min, double Max, string Limits, bool IsWhole = false)
{
    /// <summary>Whether the input can take the value. NaN is never allowed.</summary>
    [MethodImpl(Inline)]
    public bool Allows(double value) => value >= Min && value <= Max && (!IsWhole || value == (int)value);

    /// <summary>A value with its unit, as messages show it. Adding 0 turns -0 into 0.</summary>
    public string Show(double value) => Invariant($"{value + 0.0:G6} {Unit}").TrimEnd();

    /// <summary>The message for a value that is not allowed. It shows every digit, unlike <see cref="Show"/>.</summary>
    public string Refusal(double value)
    {
        string given = Invariant($"{Input} = {value} {Unit}").TrimEnd();
        return $"{given} is impossible: it must be {Limits}.";
    }
}
