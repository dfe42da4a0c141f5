namespace GroundMotion.Records;

/// <summary>The component that is taken as the vertical, where none is plainly named as one.</summary>
/// <param name="Index">Its position among the components.</param>
/// <param name="Reason">Why it is taken, for a notice.</param>
internal sealed record UnnamedVertical(int Index, string Reason)
{
    private static readonly string[] Endings = ["ud", "up", "dwn", "down", "ver", "vert", "u", "v", "z"];

    /// <summary>The vertical; null if one is named already, or if nothing points to one.</summary>
    public static UnnamedVertical? Among(RecordMetadata[] components)
    {
        if (components.Length < 2 || components.Any(component => component.IsVertical == true))
            return null;

        string[] labels = Array.ConvertAll(components, LabelOf);
        int[] unknown = [.. Enumerable.Range(0, components.Length).Where(i => components[i].IsVertical is null)];
        if (Array.FindAll(unknown, i => EndsAsVertical(labels[i], labels)) is [int named])
            return new(named, "because of the end of its name");
        if (components.Length != RecordFile.MostComponents)
            return null;
        if (unknown is [.., 2])
            return new(2, "being the third component");
        return unknown is [int only] ? new(only, "since the other two are horizontals") : null;
    }

    private static string LabelOf(RecordMetadata component) => Names.Key(component.ChannelInName ?? component.FileStem);

    /// <summary>
    /// Many words end as BOLUP does, so the ending counts only after a start that all labels share, and only if the
    /// label is not itself the start of another.
    /// </summary>
    private static bool EndsAsVertical(string label, string[] labels)
    {
        if (labels.Count(other => other.StartsWith(label, StringComparison.Ordinal)) > 1)
            return false;

        foreach (string ending in Endings.Where(ending => label.EndsWith(ending, StringComparison.Ordinal)))
        {
            string start = label[..^ending.Length];
            if (start.Length > 0 && labels.All(other => other.StartsWith(start, StringComparison.Ordinal)))
                return true;
        }

        return false;
    }
}
