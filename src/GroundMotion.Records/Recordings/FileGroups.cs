namespace GroundMotion.Records;

/// <summary>Finds which files belong to one recording.</summary>
internal static class FileGroups
{
    /// <summary>The files of each recording. What is doubtful is added to the notices.</summary>
    public static FoundFile[][] Of(IEnumerable<FoundFile> files, List<string> notices)
    {
        List<FoundFile[]> recordings = [];
        FoundFile[] originals = FileCopies.WithoutCopies(files, notices);
        foreach (IGrouping<string, FoundFile> group in originals.GroupBy(RecordingKey))
            recordings.AddRange(RecordingsIn([.. group], notices));
        return [.. recordings];
    }

    /// <summary>
    /// The key that the files of one recording share. A file with several components, or without an event id or a
    /// station id, gets a key of its own.
    /// </summary>
    private static string RecordingKey(FoundFile file) =>
        file.Components is [{ EventId: { } earthquake, StationId: { } station } only]
            ? $"{earthquake}\n{station}\n{only.Series}"
            : file.Source.Path;

    /// <summary>
    /// The files as one recording, in the order of their azimuths, or each alone if they cannot be one.
    /// </summary>
    private static IEnumerable<FoundFile[]> RecordingsIn(FoundFile[] files, List<string> notices)
    {
        RecordMetadata[] components = [.. files.SelectMany(file => file.Components)];
        RecordMetadata[] horizontals = Array.FindAll(components, component => component.IsVertical != true);
        if (horizontals is [RecordMetadata alone])
        {
            notices.Add(
                $"{alone.Name} has no second horizontal, so it has no rotated measures, and residuals cannot use it"
            );
        }

        int verticals = components.Length - horizontals.Length;
        int channels = components.DistinctBy(component => component.Channel).Count();
        bool repeatsComponent = verticals > 1 || horizontals.Length > 2 || channels < components.Length;
        if (files.Length > 1 && repeatsComponent)
        {
            string names = string.Join(", ", components.Select(component => component.Name));
            notices.Add($"{names} repeat a component of one recording, so each is measured alone");
            return files.Select(file => new[] { file });
        }

        IEnumerable<FoundFile> byAzimuth = files.OrderBy(file => file.Components[0].Azimuth % 360);
        return [byAzimuth.ToArray()];
    }
}
