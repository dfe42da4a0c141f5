namespace GroundMotion.Lanes;

/// <summary>
/// One or several doubles that are computed on together. An equation written over this interface runs at every vector
/// width. A comparison gives a mask, which is only for <see cref="Select"/>, <see cref="Any"/>, <c>|</c> and the left
/// operand of <c>&amp;</c>.
/// </summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The number of doubles.</summary>
    static abstract int Count { get; }

    /// <summary>
    /// The same value in every lane. Code for all targets writes it as <c>Constant&lt;T&gt;(value)</c>.
    /// </summary>
    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator -(T a);

    static abstract T operator <(T a, T b);

    static abstract T operator >(T a, T b);

    static abstract T operator <=(T a, T b);

    static abstract T operator >=(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    /// <summary>Chooses lane by lane. It takes the place of <c>if</c>, since each lane may differ.</summary>
    static abstract T Select(T mask, T ifTrue, T ifFalse);

    /// <summary>Whether the mask holds in at least one lane.</summary>
    static abstract bool Any(T mask);

    /// <summary>The smaller value. What a NaN gives depends on the processor.</summary>
    static abstract T Min(T a, T b);

    /// <summary>The larger value. What a NaN gives depends on the processor.</summary>
    static abstract T Max(T a, T b);

    static abstract T Abs(T a);

    static abstract T Sqrt(T a);

    /// <summary>a × b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>The exponential, for arguments within ±700. Beyond that it stays finite and positive.</summary>
    static abstract T Exp(T a);

    /// <summary>The natural logarithm of a positive, normal, finite number.</summary>
    static abstract T Log(T a);
}

/// <summary>Lanes in a vector register, with the bit operations that <see cref="VectorFunctions"/> builds on.</summary>
internal interface IVectorLanes<T> : ILanes<T>
    where T : unmanaged, IVectorLanes<T>
{
    /// <summary>Adds the bit patterns as 64-bit integers.</summary>
    static abstract T AddBits(T a, T b);

    /// <summary>Moves the lowest 12 bits into the sign and exponent.</summary>
    static abstract T ShiftIntoExponent(T a);

    /// <summary>Moves the sign and exponent into the lowest 12 bits.</summary>
    static abstract T ShiftFromExponent(T a);
}
