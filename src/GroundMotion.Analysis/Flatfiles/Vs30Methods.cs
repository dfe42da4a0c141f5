namespace GroundMotion.Analysis;

/// <summary>Tells whether the method by which a Vs30 was found is a measurement.</summary>
internal static class Vs30Methods
{
    private static readonly char[] WordSeparators = [' ', '-', '_', '+', '/', ',', ';', '(', ')'];

    // The abbreviations are of tests in boreholes (cross-hole, down-hole, up-hole, logging, seismic cone), and of tests
    // with surface waves.
    private static readonly HashSet<string> Measurements =
    [
        .. "measured measurement profile borehole refraction".Split(),
        .. "ch crosshole dh downhole uh uphole ps logging scpt".Split(),
        .. "sw masw sasw remi esac spac fk mam".Split(),
    ];

    private static readonly HashSet<string> Inferences =
    [
        .. "inferred estimated assumed proxy not".Split(),
        .. "topo topography slope terrain geo geology".Split(),
    ];

    /// <summary>Whether the method is a measurement; null if it is not one that is known here.</summary>
    public static bool? IsMeasurement(string method)
    {
        // A station list may have a site class in the method's place, which does not say how it was found.
        if (method is [>= 'A' and <= 'F'])
            return false;

        string[] words = [Names.Key(method), .. method.Split(WordSeparators).Select(word => Names.Key(word))];
        if (words.Any(Inferences.Contains))
            return false;
        return words.Any(Measurements.Contains) ? true : null;
    }
}
