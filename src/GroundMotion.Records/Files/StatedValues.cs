using System.Text.RegularExpressions;

namespace GroundMotion.Records;

/// <summary>
/// Finds the values that a title states of a record, such as "100 Hz" or "Vs30 = 297 m/s". Their words and units do
/// not say what the columns hold.
/// </summary>
internal static partial class StatedValues
{
    private const string Number = @"[0-9]+([.,][0-9]+)?\s*";
    private const string Unit = @"(hz|s|g|gal|[ck]?m(/s2?)?)\b";
    private const string Frequency = @"(freq|frekans)\p{L}*";

    // A PGV or a PGD with no PGA before it may be the peak of the columns themselves, so its unit still counts.
    private const string Property = @"(pga|pg[vd](?<=pga.*)|vs30|depth)";

    private const string InHertz = $@"({Frequency}[\s=:]*)?{Number}hz\b";
    private const string WithUnit = $@"{Property}\s+{Number}{Unit}";
    private const string WithSign = $@"({Frequency}|{Property}|period|p?sa\([^()]*\))\s*[=:]\s*{Number}({Unit})?";

    public static bool AreIn(string title) => Value().IsMatch(title);

    public static string RemoveFrom(string title) => Value().Replace(title, "").TrimEnd(' ', ',');

    [GeneratedRegex($@"(?i)\b({InHertz}|{WithUnit}|{WithSign}|return period)", RegexOptions.CultureInvariant)]
    private static partial Regex Value();
}
