namespace GroundMotion;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>Whether two names differ only in letter case, whatever the culture in which they were typed.</summary>
    public static bool AreSame(string a, string b) =>
        WithPlainI(a).Equals(WithPlainI(b), StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Changing the case of "ID08" in a Turkish culture gives a dotless or a dotted i. This undoes that.
    /// </summary>
    public static string WithPlainI(string text) => text.Replace('ı', 'I').Replace('İ', 'I');

    /// <summary>
    /// The candidate that the fewest edits turn into the text, ignoring case. It is null if every candidate needs more
    /// than <paramref name="mostEdits"/>. Swapping two neighbouring letters is one edit.
    /// </summary>
    public static string? Nearest(string text, IEnumerable<string> candidates, int mostEdits)
    {
        string? nearest = null;
        foreach (string candidate in candidates)
        {
            if (Math.Abs(candidate.Length - text.Length) > mostEdits)
                continue;

            int edits = CountEdits(text.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (edits <= mostEdits)
            {
                // Only a candidate that is nearer still may replace this one.
                nearest = candidate;
                mostEdits = edits - 1;
            }
        }

        return nearest;
    }

    /// <summary>The optimal string alignment distance between two texts.</summary>
    private static int CountEdits(string a, string b)
    {
        // The cell [i, j] holds the edits that turn the first i letters of a into the first j letters of b.
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
            edits[i, 0] = i;
        for (int j = 0; j <= b.Length; j++)
            edits[0, j] = j;

        for (int i = 1; i <= a.Length; i++)
        {
            for (int j = 1; j <= b.Length; j++)
            {
                int byDeleting = edits[i - 1, j] + 1;
                int byInserting = edits[i, j - 1] + 1;
                int byReplacing = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(Math.Min(byDeleting, byInserting), byReplacing);

                bool areSwapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (areSwapped)
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }

        return edits[a.Length, b.Length];
    }
}
