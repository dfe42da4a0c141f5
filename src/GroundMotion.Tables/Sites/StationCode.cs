using System.Text.RegularExpressions;

namespace GroundMotion.Tables;

/// <summary>A station's id in the one form that all its spellings share.</summary>
/// <param name="Network">The network, in capitals; empty if the id names none.</param>
/// <param name="Code">The code in capitals. If it is a number, it has no zeros in front.</param>
internal readonly partial record struct StationCode(string Network, string Code)
{
    private const string AfadNetwork = "TK";

    /// <summary>Reads an id such as <c>TK.0301</c>, <c>TK-0301</c>, <c>TR 301</c> or <c>301</c>.</summary>
    public static StationCode Parse(string id)
    {
        string capitals = id.Trim().Replace('İ', 'I').Replace('ı', 'I').ToUpperInvariant();
        Match match = WithNetwork().Match(capitals);
        if (!match.Success)
            return new StationCode(Network: "", WithoutLeadingZeros(capitals));

        string network = match.Groups["network"].Value;
        if (network is "TR" or "AFAD")
            network = AfadNetwork;
        return new StationCode(network, WithoutLeadingZeros(match.Groups["code"].Value));
    }

    private static string WithoutLeadingZeros(string code)
    {
        bool isNumber = code.All(char.IsAsciiDigit);
        return isNumber ? code.TrimStart('0').PadLeft(1, '0') : code;
    }

    // A point follows any network. Other marks follow only a network of two characters, so that "S_12" is one code.
    // AFAD's network may also stand right before a number.
    [GeneratedRegex(
        @"^((?<network>\d?[A-Z][A-Z\d]*)\.|(?<network>[A-Z][A-Z\d]|\d[A-Z]|AFAD)[-_: ]+|(?<network>T[KR])(?=\d+$))"
            + "(?<code>.+)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex WithNetwork();
}
