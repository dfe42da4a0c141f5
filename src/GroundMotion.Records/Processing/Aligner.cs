namespace GroundMotion.Records;

/// <summary>Puts two components on one time axis.</summary>
internal static class Aligner
{
    // Headers round their start times, so a lag may differ from a whole number of steps by this much.
    private const double LagToleranceSteps = 0.05;
    private const double RelativeStepTolerance = 1e-6;

    public static (Accelerogram First, Accelerogram Second) Align(
        Accelerogram first,
        Accelerogram second,
        ComponentAlignment alignment
    )
    {
        RequireSameStep(first, second);
        double lag = LagInSteps(first, second, alignment);
        RequireOverlapByWholeSteps(first, second, lag);

        int wholeLag = (int)Math.Round(lag);
        int beforeFirst = Math.Max(-wholeLag, 0);
        int beforeSecond = Math.Max(wholeLag, 0);
        int length = Math.Max(beforeFirst + first.Values.Length, beforeSecond + second.Values.Length);
        return (PadTo(first, beforeFirst, length), PadTo(second, beforeSecond, length));
    }

    public static void RequireSameStep(Accelerogram first, Accelerogram second)
    {
        if (Math.Abs(first.TimeStep / second.TimeStep - 1) > RelativeStepTolerance)
        {
            throw new ArgumentException(
                $"{Both(first, second)} have different time steps, "
                    + Invariant($"{first.TimeStep} and {second.TimeStep} s, so they cannot be combined.")
            );
        }
    }

    /// <summary>The steps by which the second component starts after the first.</summary>
    private static double LagInSteps(Accelerogram first, Accelerogram second, ComponentAlignment alignment)
    {
        int firstLength = first.Values.Length;
        int secondLength = second.Values.Length;
        if (alignment == ComponentAlignment.Start)
            return 0;
        if (alignment == ComponentAlignment.Center)
            return (firstLength - secondLength) / 2;

        TimeSpan? delay = second.Metadata.StartTime - first.Metadata.StartTime;
        if (delay is not null)
            return delay.Value.TotalSeconds / first.TimeStep;
        if (first.Metadata.SharesFirstSample && second.Metadata.SharesFirstSample)
            return first.Metadata.LeadingZeros - second.Metadata.LeadingZeros;
        if (firstLength == secondLength)
            return 0;

        throw new ArgumentException(
            Invariant($"{Both(first, second)} have {firstLength} and {secondLength} samples and no start times. ")
                + "Say whether their starts or their middles coincide: "
                + "--align start or center (in code, ComponentAlignment)."
        );
    }

    private static void RequireOverlapByWholeSteps(Accelerogram first, Accelerogram second, double lag)
    {
        bool areApart = lag >= first.Values.Length || -lag >= second.Values.Length;
        bool isBetweenSteps = Math.Abs(lag - Math.Round(lag)) > LagToleranceSteps;
        if (areApart || isBetweenSteps)
        {
            throw new ArgumentException(
                Invariant($"{Both(first, second)} start {Math.Abs(lag * first.TimeStep):G6} s apart, ")
                    + "so they do not overlap by a whole number of steps. Are they of one recording? "
                    + "If their first samples coincide, say so: --align start (in code, ComponentAlignment)."
            );
        }
    }

    private static Accelerogram PadTo(Accelerogram record, int before, int length)
    {
        int missing = length - record.Values.Length;
        return missing == 0 ? record : record.Pad(before, missing - before);
    }

    private static string Both(Accelerogram first, Accelerogram second) =>
        $"{first.Metadata.Name} and {second.Metadata.Name}";
}
