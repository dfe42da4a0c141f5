namespace GroundMotion.Tables;

/// <summary>Follows symbolic links, of folders as well as of files, to the place that a path really names.</summary>
internal static class RealPath
{
    // Linux gives up at the same number, which only a loop of links reaches.
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The full path without any link in it. The file need not exist.</summary>
    public static string Of(string path) => Route(path)[^1];

    /// <summary>Whether the path leads to a device, or to an open stream such as /dev/stdout.</summary>
    public static bool IsDevice(string path) => Route(path).Exists(IsAmongDevices);

    /// <summary>Whether the path leads to something in the folder, at any depth, or to the folder itself.</summary>
    public static bool IsWithin(string path, string folder)
    {
        string relative = Path.GetRelativePath(Of(folder), Of(path));
        return !Path.IsPathRooted(relative) && relative.Split(Separators)[0] != "..";
    }

    /// <summary>The folder /dev/shm is an exception, because it holds ordinary files.</summary>
    private static bool IsAmongDevices(string place) =>
        !place.StartsWith("/dev/shm/", StringComparison.Ordinal)
        && (
            place.StartsWith("/dev/", StringComparison.Ordinal) || place.StartsWith("/proc/", StringComparison.Ordinal)
        );

    /// <summary>Each link that stands for the file itself, and then the file.</summary>
    private static List<string> Route(string path)
    {
        List<string> route = [];
        Stack<string> namesLeft = [];
        int links = 0;

        // Every file operation of .NET starts with GetFullPath, which removes "folder/.." without following a link.
        string place = Enter(Path.GetFullPath(path), from: "", namesLeft);
        while (namesLeft.TryPop(out string? name))
        {
            string next = Path.GetFullPath(Path.Join(place, name));
            if (LinkTargetOf(next) is not { } target)
            {
                place = next;
                continue;
            }

            links++;
            if (links > MostLinks)
                throw new IOException($"{path} cannot be reached, because its links form a loop.");
            if (namesLeft.Count == 0)
                route.Add(next);
            place = Enter(target, from: place, namesLeft);
        }

        route.Add(place);
        return route;
    }

    /// <summary>Puts a path's names before those that are left, and returns the folder in which it starts.</summary>
    private static string Enter(string path, string from, Stack<string> namesLeft)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string[] names = path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        foreach (string name in Enumerable.Reverse(names))
            namesLeft.Push(name);
        return root.Length > 0 ? root : from;
    }

    private static string? LinkTargetOf(string path) => Path.Exists(path) ? new FileInfo(path).LinkTarget : null;
}
