namespace GroundMotion.Tables;

/// <summary>
/// Guesses whether a file is the result of an earlier run. Names such as stations.csv are common, so the name does
/// not tell. A file that does not start as ours does is not an earlier result.
/// </summary>
internal static class EarlierResult
{
    private const int CharactersRead = 200;

    /// <summary>Whether an existing file starts as the new result of the same name does.</summary>
    public static bool LooksLike(string existingPath, string resultPath) => Start(existingPath) == Start(resultPath);

    private static string Start(string path)
    {
        using var reader = new StreamReader(path);
        var buffer = new char[CharactersRead];
        int length = reader.ReadBlock(buffer);
        string text = new(buffer, 0, length);
        return path.EndsWith(".csv", StringComparison.Ordinal) ? FirstColumnNames(text) : FirstWord(text);
    }

    /// <summary>The first two names, or only the first of a time series, whose other columns vary.</summary>
    private static string FirstColumnNames(string table)
    {
        int count = table.StartsWith("time", StringComparison.Ordinal) ? 1 : 2;
        return string.Join(',', table.Split(',').Take(count));
    }

    /// <summary>The text up to the first blank or number.</summary>
    private static string FirstWord(string text) => string.Concat(text.TakeWhile(IsInWord));

    private static bool IsInWord(char letter) => letter > ' ' && !char.IsAsciiDigit(letter) && letter != '-';
}
