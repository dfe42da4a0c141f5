using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Engine;

/// <summary>A model's equations at one lane width, bound to its coefficients.</summary>
internal abstract class Equations
{
    /// <summary>Prepares the loops for a list of measures.</summary>
    public abstract Kernel Prepare(MeasurePlan plan);

    /// <summary>Evaluates one measure for one checked scenario, before any logarithm of a ratio is taken.</summary>
    public abstract Motion<double> Evaluate(in Scenario scenario, Input used, Bracket bracket);
}

/// <summary>
/// The equations of a model, written over lanes. They have three stages, so that a loop computes only once what does
/// not change inside it. Each stage is compiled on its own, which keeps it within the JIT's limits on inlining.
/// </summary>
/// <remarks>In every stage, <c>c</c> holds the coefficients of a measure and <c>x</c> holds the inputs.</remarks>
/// <typeparam name="T">The lane type.</typeparam>
/// <typeparam name="TCoefficients">One measure's coefficients.</typeparam>
/// <typeparam name="TSource">The terms that depend on the measure and the earthquake only.</typeparam>
/// <typeparam name="TShared">The terms that all measures share.</typeparam>
internal abstract class Equations<T, TCoefficients, TSource, TShared> : Equations
    where T : unmanaged, ILanes<T>
    where TCoefficients : unmanaged
    where TSource : unmanaged
    where TShared : unmanaged
{
    private readonly CoefficientTable _table;
    private readonly Func<Row<T>, TCoefficients> _bind;
    private readonly AlignedArray<TCoefficients> _rows;

    protected Equations(CoefficientTable table, Func<Row<T>, TCoefficients> bind)
    {
        _table = table;
        _bind = bind;
        _rows = new(table.Measures.Length, pinned: true);
        for (int row = 0; row < _rows.Length; row++)
            _rows.Span[row] = Bind([row]);
    }

    /// <summary>Each tabulated measure's coefficients, in every lane. The first is PGA's.</summary>
    public ReadOnlySpan<TCoefficients> Rows
    {
        [MethodImpl(Inline)]
        get => _rows.Span;
    }

    /// <summary>
    /// The terms of the earthquake alone. It must read no distance and nothing of the site, because for one rupture at
    /// many sites it is not repeated.
    /// </summary>
    public abstract TSource Source(in TCoefficients c, in Inputs<T> x);

    /// <summary>
    /// The terms that do not depend on the measure, such as the rock PGA that drives nonlinear site response.
    /// </summary>
    public abstract TShared Shared(in TCoefficients pga, in TSource pgaSource, in Inputs<T> x);

    /// <summary>The last stage, which gives the median and the standard deviations.</summary>
    public abstract Motion<T> Predict(in TCoefficients c, in TSource source, in TShared shared, in Inputs<T> x);

    /// <summary>The coefficients of the given table rows, with one row in each lane.</summary>
    public TCoefficients Bind(int[] rows) => _bind(new Row<T>(_table, rows));

    public sealed override Kernel Prepare(MeasurePlan plan) =>
        new VectorKernel<T, TCoefficients, TSource, TShared>(this, plan);

    [MethodImpl(HotLoop)]
    public sealed override Motion<double> Evaluate(in Scenario scenario, Input used, Bracket bracket)
    {
        Inputs<T> x = default;
        x.Broadcast(scenario.Values, used);

        ReadOnlySpan<TCoefficients> rows = Rows;
        ref readonly TCoefficients pga = ref rows[0];
        TShared shared = Shared(pga, Source(pga, x), x);

        ref readonly TCoefficients lower = ref rows[bracket.Lower];
        Motion<T> motion = Predict(lower, Source(lower, x), shared, x);
        if (!bracket.IsExact)
        {
            ref readonly TCoefficients upper = ref rows[bracket.Upper];
            Motion<T> atUpper = Predict(upper, Source(upper, x), shared, x);
            motion = Motion.Blend(motion, atUpper, Constant<T>(bracket.Weight));
        }

        return motion.FirstLane();
    }
}

/// <summary>The shared terms of a model that has none.</summary>
internal readonly struct NoTerms;
