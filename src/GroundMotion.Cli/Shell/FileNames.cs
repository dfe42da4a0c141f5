namespace GroundMotion.Cli;

/// <summary>Turns users' names into file names that are safe on every system, and distinct in any letter case.</summary>
internal sealed class FileNames
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    public string Unique(string name)
    {
        string safe = string.Concat(
                name.Take(100).Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or '.' ? letter : '_')
            )
            .Trim('.')
            is [_, ..] kept
            ? kept
            : "_";
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(copy => copy == 1 ? safe : Invariant($"{safe}_{copy}"))
            .First(_taken.Add);
    }
}
