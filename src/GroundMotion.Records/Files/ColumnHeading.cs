using System.Text.RegularExpressions;

namespace GroundMotion.Records;

/// <summary>What the heading of a plain column says that the column holds.</summary>
internal sealed partial class ColumnHeading
{
    public const string Spectrum = "a spectrum";

    private const string Velocity = "velocity";
    private const string Displacement = "displacement";

    // A unit at the end of a heading has no more characters than this, with the mark before it.
    private const int LongestUnitSuffix = 16;

    private static readonly string[] VelocityWords = ["vel", "veloc", "velocity", "velocities", "hiz", "hizi"];
    private static readonly string[] DisplacementWords = ["dis", "disp", "displ", "displacement", "deplasman"];
    private static readonly string[] VelocityStems = ["velo", "hizlar"];
    private static readonly string[] DisplacementStems = ["displ", "deplasman", "yerdegis"];
    private static readonly string[] AccelerationWords = ["acc", "accel", "acceleration", "accelerogram", "ivme"];
    private static readonly string[] SpectralWords = ["sa", "sv", "sd", "psa", "psv", "psd", "sae", "fas", "eas"];
    private static readonly string[] SpectralStems = ["spectr", "spektr", "fourier", "pseudo"];
    private static readonly string[] DampingStems = ["damp", "sonum"];
    private static readonly string[] AxisStems = ["period", "periyo", "peryo", "freq", "frekans"];

    // These name what a logger writes beside the motion.
    private static readonly string[] AuxiliaryWords =
    [
        .. "flag flags quality qc status trigger marker temp temperature humidity pressure battery".Split(' '),
        .. "bayrak kalite durum sicaklik nem basinc batarya".Split(' '),
    ];

    // With one of these, as in "spectrum matched" or "shear-wave velocity", a quantity's name is only a remark.
    private static readonly string[] RemarkWords = ["matched", "compatible", "scaled", "uyumlu", "wave", "kayma"];

    private readonly string _key;
    private readonly string[] _words;

    public ColumnHeading(string text)
    {
        (Name, UnitName) = Split(text);
        if (StatedValues.AreIn(text) && !HasAccelerationUnit)
        {
            Name = text;
            UnitName = Split(StatedValues.RemoveFrom(text)).Unit;
        }

        string ownName = StatedValues.RemoveFrom(Name);
        _key = Names.Key(ownName);
        string[] words = ChannelName.Words(ownName);
        _words = words.Any(RemarkWords.Contains) ? [] : words;
    }

    /// <summary>The heading without its unit; empty if there is none.</summary>
    public string Name { get; }

    /// <summary>The unit as the heading writes it.</summary>
    public string? UnitName { get; }

    public bool IsTime =>
        _key is "t" or "time" or "times" or "timesec" or "zaman" or "sure" or "sec" or "seconds" or "saniye";

    /// <summary>Whether the name is the letter T, which may be time, period or the transverse direction.</summary>
    public bool IsLetterT => _key is "t";

    /// <summary>Whether the name is that of a spectrum when it stands beside a column T, as Eurocode's Se is.</summary>
    public bool IsSpectrumBesideT => Name is "Se" or "Se(T)" || HasStem(_words, DampingStems);

    /// <summary>
    /// Whether the name is that of a quantity, such as "acc". A column "v" of the same file then means velocity, not
    /// vertical.
    /// </summary>
    public bool IsNamedByQuantity => _key is "a" or "d" or "acc" or "accel" or "acceleration" or "ivme";

    /// <summary>Whether the name or the unit is one of acceleration.</summary>
    public bool SaysAcceleration => HasAccelerationUnit || _words.Any(AccelerationWords.Contains);

    /// <summary>Whether the column is one of periods or frequencies.</summary>
    public bool IsSpectralAxis =>
        _key is "f" or "hz" or "per" or "tn" || Names.Key(UnitName) == "hz" || HasStem(_words.Take(2), AxisStems);

    /// <summary>Whether the column is one of peaks, as in a table with a row for each record.</summary>
    public bool IsPeak => _words is ["pga" or "pgv" or "pgd", ..];

    /// <summary>Whether the column holds something that is no motion, such as a flag or a temperature.</summary>
    public bool IsAuxiliary =>
        !SaysAcceleration && _words.Any(AuxiliaryWords.Contains) && ChannelName.DirectionOf(Name) is null;

    /// <summary>The quantity that the name only starts as, like the places Velika and Hizan; null if none.</summary>
    public string? ResembledQuantity
    {
        get
        {
            if (SaysAcceleration)
                return null;
            if (HasStem([_key], ["vel", "hiz"]))
                return Velocity;
            return HasStem([_key], ["disp"]) ? Displacement : null;
        }
    }

    private bool HasAccelerationUnit => UnitNames.Find(UnitName)?.CanConvertTo(Unit.G) == true;

    private bool NamesSpectrum =>
        _words.Any(SpectralWords.Contains) || HasStem(_words, SpectralStems) || SpectralName().IsMatch(_key);

    /// <summary>Whether a cell is a unit of acceleration, or of a quantity that could be mistaken for it.</summary>
    public static bool IsUnit(string text) => UnitNames.Find(text) is not null || QuantityOfUnit(text) is not null;

    /// <summary>What the column holds if that is a spectrum, velocity or displacement, and otherwise null.</summary>
    /// <param name="lettersAreQuantities">Whether the names v and d mean velocity and displacement.</param>
    /// <param name="mayBeSpectrum">False if the values show that a name such as SA01 is not a spectrum's.</param>
    public string? OtherQuantity(bool lettersAreQuantities, bool mayBeSpectrum = true)
    {
        if (mayBeSpectrum && NamesSpectrum)
            return Spectrum;
        if (QuantityOfUnit(UnitName) is { } ofUnit)
            return ofUnit;

        // The name of a place can start as that of a quantity does, so a unit of acceleration outweighs the start.
        if (SaysAcceleration && _key is not (Velocity or Displacement))
            return null;
        if (Holds("v", VelocityWords, VelocityStems))
            return Velocity;
        if (Holds("d", DisplacementWords, DisplacementStems))
            return Displacement;

        // Beside a column such as "acc", the others are named by their quantities too, and not by places.
        return lettersAreQuantities ? ResembledQuantity : null;

        bool Holds(string letter, string[] words, string[] stems) =>
            (lettersAreQuantities && _key == letter)
            || _words.Any(words.Contains)
            || HasStem([_key], stems)
            || words.Any(IsJoinedToAxis);
    }

    /// <summary>Whether the name is a word and an axis with no break between them, as VELNS and dispx are.</summary>
    private bool IsJoinedToAxis(string word)
    {
        if (_words is not [string first, ..] || !first.StartsWith(word, StringComparison.Ordinal))
            return false;

        string axis = first[word.Length..];
        return axis is "x" or "y" or "h" || ChannelName.DirectionOf(axis) is not null;
    }

    private static bool HasStem(IEnumerable<string> words, string[] stems)
    {
        foreach (string word in words)
        {
            if (stems.Any(stem => word.StartsWith(stem, StringComparison.Ordinal)))
                return true;
        }

        return false;
    }

    private static string? QuantityOfUnit(string? unit)
    {
        string key = Names.Key(unit);
        if (key is "hz" or "gsec" or "gsn" or "ghz" or "g2hz" || (key == "gs" && unit is not ("gs" or "g's")))
            return Spectrum;

        Match length = LengthOrSpeed().Match(key);
        if (!length.Success)
            return key == "kine" ? Velocity : null;
        return length.Groups["perSecond"].Success ? Velocity : Displacement;
    }

    /// <summary>Splits "acc (g)", "acc (g) UD" or "h1_cm_s2" into a name and a unit.</summary>
    private static (string Name, string? Unit) Split(string heading)
    {
        Match? unitInside = Bracketed().Matches(heading).LastOrDefault(match => IsUnit(match.Groups[1].Value));
        if (unitInside is not null && unitInside.Index + unitInside.Length < heading.Length)
            return (heading.Remove(unitInside.Index, unitInside.Length).Trim(), unitInside.Groups[1].Value);

        bool endsInBrackets = heading is [.., ')' or ']'];
        if (!endsInBrackets)
        {
            for (int i = Math.Max(heading.Length - LongestUnitSuffix, 0); i < heading.Length; i++)
            {
                bool isWordBreak = heading[i] is '_' or ' ';
                if (isWordBreak && IsUnitSuffix(heading[i..]))
                    return (heading[..i], heading[(i + 1)..]);
            }
        }

        bool isAccelerationUnit = UnitNames.Find(heading)?.CanConvertTo(Unit.G) == true;
        if (isAccelerationUnit || (IsUnit(heading) && heading.Contains('/', StringComparison.Ordinal)))
            return ("", heading);

        (string name, string? bracketed) = Names.SplitBrackets(heading);
        bool bracketsHoldDirection = bracketed is not (null or "sn") && ChannelName.DirectionOf(bracketed) is not null;
        return bracketsHoldDirection ? (heading, null) : (name, bracketed);
    }

    /// <summary>Other short units, such as "in", are too often words to count without brackets.</summary>
    private static bool IsUnitSuffix(string suffix) =>
        UnitNames.Find(suffix) is not null
        || suffix is "_s" or "_sec" or "_mg"
        || Names.Key(suffix) is "mm" or "mms" or "hz"
        || (IsUnit(suffix) && suffix.Contains('/', StringComparison.Ordinal));

    // These patterns are for keys, which have no punctuation: mm/s is "mms", and cm s-1 is "cms1".
    [GeneratedRegex("^([nuµμmck]?m|microns?|in|inch|inches|ft)(?<perSecond>(s|sec|sn)1?)?$")]
    private static partial Regex LengthOrSpeed();

    [GeneratedRegex("^(psa|psv|(gm)?rot[di][0-9]+$)")]
    private static partial Regex SpectralName();

    [GeneratedRegex(@"\s?[(\[]([^()\[\]]{1,16})[)\]]")]
    private static partial Regex Bracketed();
}
