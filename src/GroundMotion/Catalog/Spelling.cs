namespace GroundMotion;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>The candidate fewest edits away, ignoring case; null if none is within so many. Swapping two neighbours is one edit.</summary>
    public static string? Nearest(string text, IEnumerable<string> candidates, int mostEdits)
    {
        string? nearest = null;
        foreach (
            string candidate in candidates.Where(candidate => Math.Abs(candidate.Length - text.Length) <= mostEdits)
        )
        {
            int edits = Edits(text.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (edits <= mostEdits)
                (nearest, mostEdits) = (candidate, edits - 1);
        }

        return nearest;
    }

    private static int Edits(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                            edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }

        return edits[a.Length, b.Length];
    }
}
