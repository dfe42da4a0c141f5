using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace GroundMotion.Records;

/// <summary>Finds the records that repeat another exactly, as those of an archive that was saved twice do.</summary>
internal static class FileCopies
{
    /// <summary>A hash of the headers and the samples of a file's components.</summary>
    public static string Fingerprint(Accelerogram[] components)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (Accelerogram record in components)
        {
            RecordMetadata metadata = record.Metadata;

            // Where the header names no station, the file's name stands for it, so a copy must have that name too.
            string identity = Invariant($"{metadata.RecordingName}\n{metadata.Channel}\n{record.TimeStep}\n");
            string direction = Invariant($"{metadata.Azimuth}\n{metadata.IsVertical}\n");
            hash.AppendData(Encoding.UTF8.GetBytes(identity + direction + string.Join('\n', metadata.Header)));
            hash.AppendData(MemoryMarshal.AsBytes(record.Values));
        }

        return Convert.ToHexString(hash.GetHashAndReset());
    }

    /// <summary>The first of each set of copies. One notice stands for all the copies in an archive.</summary>
    public static FoundFile[] WithoutCopies(IEnumerable<FoundFile> files, List<string> notices)
    {
        OrderedMap<string, FoundFile> originals = [];
        List<FoundFile> copies = [];
        foreach (FoundFile file in files)
        {
            if (!originals.TryAdd(file.Fingerprint, file))
                copies.Add(file);
        }

        foreach (IGrouping<string, FoundFile> group in copies.GroupBy(copy => copy.Source.DiskPath))
        {
            FoundFile first = group.First();
            string example = $"{first.Source.Path} is an exact copy of {originals[first.Fingerprint].Source.Path}";
            string others = Invariant($". The same holds for {group.Count() - 1} more in {group.Key}");
            notices.Add($"{example}, so it counts once{(group.Count() > 1 ? others : "")}");
        }

        return [.. originals.Values];
    }
}
