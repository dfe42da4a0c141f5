using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary>Writes recordings into a folder, under their own names. A CSV file takes all components that share a time axis.</summary>
internal sealed class RecordExport(Func<string, string> pathOf, string format, List<string> notices)
{
    private readonly FileNames _names = new();

    public void Write(Recording recording)
    {
        if (format == "csv")
        {
            foreach (
                IGrouping<(int, double), Accelerogram> alike in recording.Components.GroupBy(record =>
                    (record.Samples.Length, record.TimeStep)
                )
            )
            {
                RecordFile.WriteCsv(
                    pathOf(_names.Unique(alike.Count() > 1 ? Stem(recording.Name) : NameOf(alike.First())) + ".csv"),
                    alike
                );
            }

            return;
        }

        foreach (Accelerogram record in recording.Components)
        {
            string name = _names.Unique(NameOf(record));
            if (format == "at2")
            {
                RecordFile.WriteAt2(pathOf(name + ".AT2"), record);
                continue;
            }

            RecordFile.WriteOpenSees(pathOf(name + ".txt"), record);
            notices.Add(Invariant($"{name}.txt is in g, with a time step of {record.TimeStep} s"));
        }
    }

    private static string NameOf(Accelerogram record) =>
        string.Join('_', record.Metadata.Name.Split('#', 2).Select((part, index) => index == 0 ? Stem(part) : part));

    private static string Stem(string name) =>
        Path.GetExtension(name) is [_, var letter, _, _, ..] and { Length: <= 5 } extension
        && char.IsLetter(letter)
        && !name.Contains(" at ", StringComparison.Ordinal)
            ? name[..^extension.Length]
            : name;
}
