using System.Text.RegularExpressions;

namespace GroundMotion.Records;

/// <summary>Finds the direction in a component's name, in English, in Turkish or as a SEED code.</summary>
internal static partial class ChannelName
{
    private const string AccelerationPrefix = "acc";

    private static readonly Dictionary<string, Orientation> Directions = IndexWords(
        (Orientation.Towards(0), "n ns sn north northsouth southnorth kg kuzey kuzeyguney guneykuzey"),
        (Orientation.Towards(90), "e ew we east eastwest westeast db dogu dogubati batidogu"),
        (Orientation.Towards(180), "south guney"),
        (Orientation.Towards(270), "west bati"),
        (Orientation.Vertical, "u v z ud up dwn down updown ver vrt vert vertical dusey dikey yukari asagi"),
        (Orientation.Vertical, "verticale vertikal vertikale verticala"),
        (Orientation.Horizontal, "l t h1 h2 horizontal yatay longitudinal transverse radial boyuna enine"),
        (Orientation.Horizontal, "northeast northwest southeast southwest kuzeydogu kuzeybati guneydogu guneybati")
    );

    // These mean nothing but a direction, so they count anywhere in a name. The others may be part of a place's name
    // or of a sentence, so they count only at its ends.
    private static readonly string[] SureWords = "ns ew ud northsouth eastwest updown vertical dusey dikey".Split(' ');

    // These say nothing of the direction or the place.
    private static readonly string[] Fillers =
    [
        .. "acc accel acceleration ground ch chan channel comp component dir direction raw corrected".Split(' '),
        .. "filtered processed ivme ivmesi kanal bilesen bileseni yon yonu dogrultusu g gal".Split(' '),
    ];

    /// <summary>The direction in a name such as "Ch1 UD" or "BHZ00"; null if it has none.</summary>
    /// <param name="name">The name of a channel or a column.</param>
    /// <param name="sharedWords">The words that all columns of the file have, which cannot tell them apart.</param>
    public static Orientation? DirectionOf(string name, IEnumerable<string>? sharedWords = null)
    {
        if (OfWord(WithoutPrefix(Names.Key(name))) is { } whole)
            return whole;
        if (VerticalAxis().IsMatch(Names.Key(name)))
            return Orientation.Vertical;
        if (OfBearing(name) is { } bearing)
            return bearing;

        string[] words = [.. TellingWords(name).Except(sharedWords ?? [])];
        return AtEndOrSure(words) ?? OfWord(words.FirstOrDefault(""));
    }

    /// <summary>The direction in a file's name without its extension. Its first word is usually a place.</summary>
    public static Orientation? DirectionOfFile(string stem) => OfBearing(stem) ?? AtEndOrSure(TellingWords(stem));

    /// <summary>The direction of a name that is a number of degrees.</summary>
    public static Orientation? DirectionOfNumber(string name)
    {
        bool isNumber = double.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out double degrees);
        return isNumber && degrees is >= 0 and <= 360 ? Orientation.Towards(degrees) : null;
    }

    /// <summary>The words that all of several names have, apart from those that are surely a direction.</summary>
    public static string[] SharedWords(string[] names)
    {
        if (names.Length < 2)
            return [];

        HashSet<string> shared = [.. TellingWords(names[0])];
        foreach (string name in names)
            shared.IntersectWith(TellingWords(name));
        return [.. shared.Except(SureWords)];
    }

    /// <summary>The words of a name in plain lower case: "Ch1 accUD" has ch, 1, acc and ud.</summary>
    public static string[] Words(string name) => [.. Word().Matches(name).Select(word => Names.Key(word.ValueSpan))];

    /// <summary>The words without numbers and fillers. Two that make one direction, as in N-S, are joined.</summary>
    private static string[] TellingWords(string name)
    {
        List<string> words = [];
        foreach (string word in Words(name))
        {
            if (words is [.., string previous] && IsTwoPartDirection(previous, word))
                words[^1] = previous + word;
            else
                words.Add(word);
        }

        return [.. words.Where(word => !word.All(char.IsDigit) && !Fillers.Contains(word))];
    }

    private static bool IsTwoPartDirection(string first, string second) =>
        Directions.ContainsKey(first + second) || (first.Length == 2 && OfSeedCode(first + second) is not null);

    private static Orientation? AtEndOrSure(string[] words)
    {
        if (OfWord(words.LastOrDefault("")) is { } last)
            return last;

        IEnumerable<string> sureWords = words.Where(word => SureWords.Contains(word) || OfSeedCode(word) is not null);
        return sureWords.Select(OfWord).Distinct().ToArray() is [Orientation only] ? only : null;
    }

    private static Orientation? OfWord(string word) => Directions.GetValueOrDefault(word) ?? OfSeedCode(word);

    /// <summary>The letters of a code such as HNE are the band, the instrument and the orientation.</summary>
    private static Orientation? OfSeedCode(string word)
    {
        // These only number the channels, and the first channel is often the vertical.
        if (word is "ch1" or "ch2")
            return null;
        if (word is not ['h' or 'b' or 'e' or 's' or 'c' or 'd', 'n' or 'h' or 'l' or 'g' or 'p', char orientation])
            return null;

        return orientation switch
        {
            'n' => Orientation.Towards(0),
            'e' => Orientation.Towards(90),
            'z' => Orientation.Vertical,
            '1' or '2' => Orientation.Horizontal,
            _ => null,
        };
    }

    /// <summary>A bearing such as S69E lies 69 degrees from south, towards east.</summary>
    private static Orientation? OfBearing(string name)
    {
        if (Bearing().Match(name) is not { Success: true, Value: [char pole, .. string angle, char side] })
            return null;

        int fromPole = int.Parse(angle, CultureInfo.InvariantCulture);
        int fromNorth = pole == 'N' ? fromPole : 180 - fromPole;
        return Orientation.Towards(side == 'E' ? fromNorth : 360 - fromNorth);
    }

    /// <summary>A column such as accz is named by what follows the prefix.</summary>
    private static string WithoutPrefix(string key)
    {
        bool hasPrefix = key.StartsWith(AccelerationPrefix, StringComparison.Ordinal) && key != "accel";
        return hasPrefix ? key[AccelerationPrefix.Length..] : key;
    }

    private static Dictionary<string, Orientation> IndexWords(params (Orientation Orientation, string Words)[] groups)
    {
        Dictionary<string, Orientation> byWord = [];
        foreach ((Orientation direction, string words) in groups)
        {
            foreach (string word in words.Split(' '))
                byWord.Add(word, direction);
        }

        return byWord;
    }

    // These count only as a whole name, since AZ or Z1 within a longer one may be a place or a class of soil.
    [GeneratedRegex("^(az|z[0-9])$")]
    private static partial Regex VerticalAxis();

    // A single letter keeps its digits, since "v2" is a version and not a vertical.
    [GeneratedRegex(@"(?<!\p{L})\p{L}[0-9]+|\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<![A-Za-z0-9])[NS][0-9]{1,2}[EW](?![A-Za-z0-9])")]
    private static partial Regex Bearing();
}
