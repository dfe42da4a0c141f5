using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Engine;

/// <summary>
/// Lanes of checked scenarios, in the units of <see cref="Scenario"/>. An unknown optional input is NaN, a flag is 1
/// or 0, and the rake is within ±180°. Only the inputs that a model declares are filled in.
/// </summary>
/// <remarks>The fields are in the order of <see cref="Input"/>, so that an input's index finds its field.</remarks>
[StructLayout(LayoutKind.Sequential)]
internal struct Inputs<T>
    where T : unmanaged, ILanes<T>
{
    public T Magnitude;
    public T Rake;
    public T Dip;
    public T Ztor;
    public T Width;
    public T HypocenterDepth;
    public T Aftershock;

    public T Rrup;
    public T Rjb;
    public T Rx;
    public T Repi;
    public T Rhypo;

    public T Vs30;
    public T Vs30Measured;
    public T Z1p0Meters;
    public T Z2p5Km;

    public T Ry0;
    public T CRjb;
    public T Region;
    public T Backarc;
    public T Xvf;

    /// <summary>
    /// Reads some rows of a batch's per-row inputs into a block. The last row fills the lanes that are left.
    /// </summary>
    [SkipLocalsInit]
    public static void Gather(ScenarioBatch batch, Input varying, int start, int count, Span<Inputs<T>> block)
    {
        Span<double> buffer = stackalloc double[block.Length * LaneCount<T>()];
        for (Input rest = varying; rest != Input.None; rest = rest.WithoutFirst())
        {
            int index = rest.Index();
            scoped ReadOnlySpan<double> values = batch[rest].Read(start, buffer[..count]);

            // The values may be the caller's own array, so they are wrapped and padded in the buffer.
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
                Field(ref block[v], index) = vectors[v];
        }
    }

    /// <summary>Puts one scenario in every lane.</summary>
    [MethodImpl(Inline)]
    public void Broadcast(in ScenarioValues scenario, Input used)
    {
        for (Input rest = used; rest != Input.None; rest = rest.WithoutFirst())
            Field(ref this, rest.Index()) = Constant<T>(scenario.ForEquations(rest.FirstInput()));
    }

    [MethodImpl(Inline)]
    private static ref T Field(ref Inputs<T> inputs, int index) => ref Unsafe.Add(ref inputs.Magnitude, index);
}
