namespace GroundMotion.Lanes;

/// <summary>
/// One or several doubles that are computed on together, for .NET Standard, which has no static interface members.
/// Equations reach these members through <see cref="LaneOperators"/> and <see cref="LaneMath"/>. The other targets keep
/// static members, because this form needs more inlining than their compiler allows, and made CY08 four times slower.
/// </summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Other lanes, which all hold the value.</summary>
    T Filled(double value);

    T Add(T b);

    T Subtract(T b);

    T Multiply(T b);

    T Divide(T b);

    T IsLess(T b);

    T IsGreater(T b);

    T IsAtMost(T b);

    T IsAtLeast(T b);

    T And(T b);

    T Or(T b);

    T Min(T b);

    T Max(T b);

    T MultiplyAdd(T b, T c);

    T Select(T ifTrue, T ifFalse);

    bool Any();

    T Negate();

    T Abs();

    T Sqrt();

    T Exp();

    T Log();
}
