namespace GroundMotion.Cli;

/// <summary>
/// Turns users' names into file names that are safe on every system, and distinct in any letter case.
/// </summary>
internal sealed class FileNames
{
    private const int LongestName = 100;

    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A safe form of the name. If that form is already in use, _2, _3 and so on is added.</summary>
    public string Unique(string name)
    {
        string safe = MakeSafe(name);
        string candidate = safe;
        for (int copy = 2; _taken.Contains(candidate); copy++)
            candidate = Invariant($"{safe}_{copy}");

        _taken.Add(candidate);
        return candidate;
    }

    private static string MakeSafe(string name)
    {
        IEnumerable<char> letters = name.Take(LongestName).Select(letter => IsSafe(letter) ? letter : '_');
        string safe = string.Concat(letters).Trim('.');
        return safe.Length > 0 ? safe : "_";
    }

    private static bool IsSafe(char letter) => char.IsLetterOrDigit(letter) || letter is '-' or '.';
}
