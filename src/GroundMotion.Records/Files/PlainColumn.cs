namespace GroundMotion.Records;

/// <summary>One column of a plain file, and what its header and its values say that it holds.</summary>
internal sealed class PlainColumn
{
    // A column of times may decrease once in this many rows.
    private const int RowsPerFall = 50;

    // A column of times has more than one distinct value in each group of this many rows, on average.
    private const int RowsPerDistinctTime = 20;

    private static readonly string[] VelocityStems = ["vel", "hiz"];
    private static readonly string[] DisplacementStems = ["disp", "deplasman", "yerdegis"];

    private readonly string _key;

    public PlainColumn(string header, List<double> values)
    {
        (Name, UnitName) = SplitHeader(header);
        Values = values;
        _key = Names.Key(Name);
    }

    /// <summary>The header without its unit; empty if there is none.</summary>
    public string Name { get; }

    /// <summary>The unit as the header writes it.</summary>
    public string? UnitName { get; }

    public List<double> Values { get; }

    public bool IsNamedTime => _key is "t" or "time" or "times" or "timesec" or "zaman" or "sure" or "sec" or "seconds";

    /// <summary>
    /// Whether the name is that of a quantity, such as "acc". A column "v" of the same file then means velocity, not
    /// vertical.
    /// </summary>
    public bool IsNamedByQuantity => _key is "a" or "d" or "acc" or "accel" or "acceleration" or "ivme";

    /// <summary>Whether the values are whole numbers that rise by 1 in each row.</summary>
    public bool CountsRows()
    {
        if (Values.Count <= 2)
            return false;

        double start = Math.Round(Values[0]);
        return Values.Index().All(row => row.Item - row.Index == start);
    }

    /// <summary>Whether the values nearly always rise, as time does and ground motion does not.</summary>
    public bool Climbs()
    {
        if (Values.Count <= 2 || Values[^1] <= Values[0])
            return false;

        int falls = Values.Zip(Values.Skip(1)).Count(step => step.Second < step.First);
        if (falls > Values.Count / RowsPerFall)
            return false;

        int distinctValues = Values.Distinct().Count();
        return distinctValues > Values.Count / RowsPerDistinctTime + 1;
    }

    /// <summary>"velocity" or "displacement" if the column holds that, and otherwise null.</summary>
    /// <param name="lettersAreQuantities">Whether the names v and d mean those.</param>
    public string? OtherQuantity(bool lettersAreQuantities)
    {
        if (Holds(Unit.CentimetersPerSecond, "v", VelocityStems))
            return "velocity";
        if (Holds(Unit.Centimeters, "d", DisplacementStems))
            return "displacement";
        return null;

        // If the header gives a known unit, the unit decides and the name is ignored.
        bool Holds(Unit unit, string letter, string[] stems)
        {
            if (UnitNames.Find(UnitName) is { } stated)
                return stated.CanConvertTo(unit);
            if (lettersAreQuantities && _key == letter)
                return true;
            return stems.Any(stem => _key.StartsWith(stem, StringComparison.Ordinal));
        }
    }

    /// <summary>Splits "acc (g)" or "h1_cm_s2" into a name and a unit.</summary>
    private static (string Name, string? Unit) SplitHeader(string header)
    {
        bool endsInBrackets = header is [.., ')' or ']'];
        if (!endsInBrackets)
        {
            for (int i = 0; i < header.Length; i++)
            {
                bool isWordBreak = header[i] is '_' or ' ';
                if (isWordBreak && IsUnitSuffix(header[i..]))
                    return (header[..i], header[(i + 1)..]);
            }
        }

        bool isUnitAlone = UnitNames.Find(header) is { } unit && unit.CanConvertTo(Unit.G);
        return isUnitAlone ? ("", header) : Names.SplitBrackets(header);
    }

    private static bool IsUnitSuffix(string suffix) =>
        UnitNames.Find(suffix) is not null || suffix is "_s" or "_sec" or "_mg";
}
