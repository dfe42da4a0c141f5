namespace GroundMotion.Records;

/// <summary>Finds which files belong to one recording. It keeps no samples, so a folder may be of any size.</summary>
internal static class RecordFolder
{
    /// <summary>The files of each recording. Files that are named, and hold three components at most, are one recording whatever their headers say.</summary>
    public static string[][] Group(
        string[] paths,
        RecordFileOptions options,
        List<string> notices,
        IProgress<double> progress
    )
    {
        (string Path, bool IsNamed)[] files =
        [
            .. paths.SelectMany(path =>
                Directory.Exists(path)
                    ? Directory
                        .EnumerateFiles(
                            path,
                            "*",
                            new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 }
                        )
                        .Order(StringComparer.Ordinal)
                        .Select(file => (file, false))
                    : [(path, true)]
            ),
        ];
        List<(string Path, RecordMetadata[] Components)> found = [];
        foreach ((int index, (string path, bool isNamed)) in files.Index())
        {
            progress.Report((double)index / files.Length);
            if (Describe(path, isNamed, options, notices) is [_, ..] components)
                found.Add((path, components));
        }

        if (files.All(file => file.IsNamed) && found.Sum(file => file.Components.Length) <= 3)
            return [paths];

        return
        [
            .. found
                .GroupBy(file =>
                    file.Components is [{ EventId: { } earthquake, StationId: { } station } only]
                        ? $"{earthquake}\n{station}\n{only.Series}"
                        : file.Path
                )
                .SelectMany(Split),
        ];

        IEnumerable<string[]> Split(IEnumerable<(string Path, RecordMetadata[] Components)> group)
        {
            RecordMetadata[] all = [.. group.SelectMany(file => file.Components)];
            if (all.Where(one => one.IsVertical != true).ToArray() is [var alone])
            {
                notices.Add(
                    $"{alone.Name} has no second horizontal, so it has no rotated measures, and residuals cannot use it"
                );
            }

            if (
                group.Count() == 1
                || (
                    all.Count(one => one.IsVertical == true) <= 1
                    && all.Count(one => one.IsVertical != true) <= 2
                    && all.DistinctBy(one => one.Channel).Count() == all.Length
                )
            )
            {
                return
                [
                    [.. group.OrderBy(file => file.Components[0].Azimuth % 360).Select(file => file.Path)],
                ];
            }

            notices.Add(
                $"{string.Join(", ", all.Select(one => one.Name))} repeat a component of one recording, so each is measured alone"
            );
            return group.Select(file => new[] { file.Path });
        }
    }

    /// <summary>A folder's other files are passed over with a notice. A damaged record is an error there too.</summary>
    private static RecordMetadata[] Describe(string path, bool isNamed, RecordFileOptions options, List<string> notices)
    {
        RecordText? text = null;
        try
        {
            return Array.ConvertAll(RecordFile.Read(text = RecordText.Open(path), options), record => record.Metadata);
        }
        catch (InvalidDataException error)
            when (!isNamed
                && (text is null || error.InnerException is NotSupportedException || !RecordFile.DescribesItself(text))
            )
        {
            notices.Add("skipped " + error.Message);
            return [];
        }
    }
}
