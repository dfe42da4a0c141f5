namespace GroundMotion.Records;

/// <summary>What a component's name, in English, Turkish or as a SEED code, says of its direction.</summary>
internal sealed class ChannelName(string text)
{
    private const string AccelerationPrefix = "acc";

    private static readonly string[] NorthWords = ["n", "ns", "north", "kg", "kuzey"];
    private static readonly string[] EastWords = ["e", "ew", "east", "db", "dogu"];
    private static readonly string[] UndirectedWords = ["l", "t", "h1", "h2"];
    private static readonly string[] VerticalWords =
    [
        "up",
        "u",
        "dwn",
        "down",
        "v",
        "ver",
        "vert",
        "vertical",
        "ud",
        "z",
        "dusey",
    ];

    private readonly string _key = WithoutPrefix(Names.Key(text));

    public bool IsVertical => VerticalWords.Contains(_key) || SeedOrientation == 'z';

    /// <summary>Whether the name is of a horizontal that could point anywhere, such as L or H1.</summary>
    public bool IsUndirectedHorizontal => UndirectedWords.Contains(_key);

    /// <summary>The azimuth of a component that is named north or east.</summary>
    public double? CompassAzimuth
    {
        get
        {
            if (NorthWords.Contains(_key) || SeedOrientation == 'n')
                return 0;
            if (EastWords.Contains(_key) || SeedOrientation == 'e')
                return 90;
            return null;
        }
    }

    /// <summary>The name as a number of degrees, if it can be one.</summary>
    public double? NumberAsAzimuth
    {
        get
        {
            bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double degrees);
            return isNumber && degrees is >= 0 and <= 360 ? degrees : null;
        }
    }

    /// <summary>The last letter of a code such as HNE, whose letters are band, instrument and orientation.</summary>
    private char? SeedOrientation =>
        _key is ['h' or 'b' or 'e', 'n' or 'h' or 'l' or 'g', char orientation] ? orientation : null;

    /// <summary>A column such as acc_ns is named by what follows the prefix.</summary>
    private static string WithoutPrefix(string key)
    {
        bool hasPrefix = key.StartsWith(AccelerationPrefix, StringComparison.Ordinal) && key != AccelerationPrefix;
        return hasPrefix ? key[AccelerationPrefix.Length..] : key;
    }
}
