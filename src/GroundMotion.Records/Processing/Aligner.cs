namespace GroundMotion.Records;

/// <summary>How to put components of different lengths on one time axis. Samples are never cut: zeros are added.</summary>
public enum ComponentAlignment
{
    /// <summary>By their start times, or by their first samples if they are PEER's or equally long. Others are refused.</summary>
    Automatic,

    /// <summary>Their first samples coincide.</summary>
    Start,

    /// <summary>Their middles coincide, as when each has filter pads of its own length at both ends.</summary>
    Center,
}

/// <summary>Puts two components on one time axis.</summary>
internal static class Aligner
{
    public static (Accelerogram, Accelerogram) Align(Accelerogram a, Accelerogram b, ComponentAlignment alignment)
    {
        RequireSameStep(a, b);
        (int lengthA, int lengthB) = (a.Values.Length, b.Values.Length);
        string both = $"{a.Metadata.Name} and {b.Metadata.Name}";

        // The steps by which b starts after a.
        double lag = alignment switch
        {
            ComponentAlignment.Start => 0,
            ComponentAlignment.Center => (lengthA - lengthB) / 2,
            _ when b.Metadata.StartTime - a.Metadata.StartTime is { } time => time.TotalSeconds / a.TimeStep,
            _ when a.Metadata.SharesFirstSample && b.Metadata.SharesFirstSample => a.Metadata.LeadingZeros
                - b.Metadata.LeadingZeros,
            _ when lengthA == lengthB => 0,
            _ => throw new ArgumentException(
                Invariant($"{both} have {lengthA} and {lengthB} samples and no start times. ")
                    + "Say whether their starts or their middles coincide: --align start or center (in code, ComponentAlignment)."
            ),
        };
        if (lag >= lengthA || -lag >= lengthB || Math.Abs(lag - Math.Round(lag)) > 0.05)
        {
            throw new ArgumentException(
                Invariant(
                    $"{both} start {Math.Abs(lag * a.TimeStep):G6} s apart, so they do not overlap by a whole number of steps. Are they of one recording?"
                )
            );
        }

        (int beforeA, int beforeB) = (Math.Max(-(int)Math.Round(lag), 0), Math.Max((int)Math.Round(lag), 0));
        int length = Math.Max(beforeA + lengthA, beforeB + lengthB);
        return (
            length == lengthA ? a : a.Pad(beforeA, length - beforeA - lengthA),
            length == lengthB ? b : b.Pad(beforeB, length - beforeB - lengthB)
        );
    }

    public static void RequireSameStep(Accelerogram a, Accelerogram b)
    {
        if (Math.Abs(a.TimeStep / b.TimeStep - 1) > 1e-6)
        {
            throw new ArgumentException(
                Invariant(
                    $"{a.Metadata.Name} and {b.Metadata.Name} have different time steps, {a.TimeStep} and {b.TimeStep} s, so they cannot be combined."
                )
            );
        }
    }
}
