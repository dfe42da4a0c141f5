namespace GroundMotion.Records;

/// <summary>Gives each row of a flatfile an id of its own.</summary>
internal static class FlatfileIds
{
    /// <summary>
    /// Each id is the name of a file. Names that repeat get the folders that tell them apart, and then a number.
    /// </summary>
    /// <param name="paths">The path of each row's first file.</param>
    public static string[] Of(string[] paths)
    {
        string[][] parts = Array.ConvertAll(paths, path => path.Split('/', Path.DirectorySeparatorChar));
        Dictionary<string, int> sharedFolders = parts
            .GroupBy(path => path[^1])
            .ToDictionary(namesakes => namesakes.Key, namesakes => CountSharedFolders([.. namesakes]));

        var ids = new string[paths.Length];
        Dictionary<string, int> uses = [];
        foreach ((int row, string[] path) in parts.Index())
        {
            string id = string.Join('/', path.Skip(sharedFolders[path[^1]]));
            uses[id] = uses.GetValueOrDefault(id) + 1;
            ids[row] = uses[id] == 1 ? id : Invariant($"{id} ({uses[id]})");
        }

        return ids;
    }

    private static int CountSharedFolders(string[][] paths)
    {
        ReadOnlySpan<string> folders = paths[0].AsSpan(..^1);
        foreach (string[] path in paths)
            folders = folders[..folders.CommonPrefixLength(path.AsSpan(..^1))];
        return folders.Length;
    }
}
