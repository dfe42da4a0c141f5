using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Engine;

/// <summary>
/// Lanes of checked scenarios, in the units of <see cref="Scenario"/>. An unknown optional input is NaN, a flag is 1 or 0,
/// and the rake is within ±180°. Only the inputs that a model declares are filled in.
/// </summary>
/// <remarks>The fields are in the order of <see cref="Input"/>.</remarks>
[StructLayout(LayoutKind.Sequential)]
internal struct Inputs<T>
    where T : unmanaged, ILanes<T>
{
    public T Magnitude,
        Rake,
        Dip,
        Ztor,
        Width,
        HypocenterDepth,
        Aftershock;
    public T Rrup,
        Rjb,
        Rx,
        Repi,
        Rhypo;
    public T Vs30,
        Vs30Measured,
        Z1p0Meters,
        Z2p5Km;

    /// <summary>Puts one scenario in every lane.</summary>
    [MethodImpl(Inline)]
    public void Broadcast(in ScenarioValues scenario, Input used)
    {
        for (Input rest = used; rest != Input.None; rest = rest.Rest())
            Unsafe.Add(ref Magnitude, rest.Index()) = scenario.ForEquations(rest.Head());
    }

    /// <summary>Reads some rows of a batch's per-row inputs into a block. The last row fills the lanes that are left.</summary>
    [SkipLocalsInit]
    public static void Gather(ScenarioBatch batch, Input varying, int start, int count, Span<Inputs<T>> block)
    {
        Span<double> buffer = stackalloc double[block.Length * T.Count];
        for (Input rest = varying; rest != Input.None; rest = rest.Rest())
        {
            int index = rest.Index();
            scoped ReadOnlySpan<double> values = batch[rest].Read(start, buffer[..count]);
            bool isRake = index == Input.Rake.Index();
            if (isRake || count < buffer.Length)
            {
                for (int i = 0; i < buffer.Length; i++)
                {
                    double value = values[Math.Min(i, count - 1)];
                    buffer[i] = isRake ? InputRules.WrapRake(value) : value;
                }

                values = buffer;
            }

            ReadOnlySpan<T> vectors = MemoryMarshal.Cast<double, T>(values);
            for (int v = 0; v < block.Length; v++)
                Unsafe.Add(ref block[v].Magnitude, index) = vectors[v];
        }
    }
}
