using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary>Writes each component into a folder, under its own name.</summary>
internal sealed class RecordExport(Func<string, string> pathOf, string format, List<string> notices)
{
    private readonly FileNames _names = new();

    public void Write(Recording recording)
    {
        foreach (Accelerogram record in recording.Components)
        {
            string[] parts = record.Metadata.Name.Split('#', 2);
            string name = _names.Unique(string.Join('_', [Path.GetFileNameWithoutExtension(parts[0]), .. parts[1..]]));
            if (format == "csv")
            {
                RecordFile.WriteCsv(pathOf(name + ".csv"), [record]);
            }
            else if (format == "at2")
            {
                RecordFile.WriteAt2(pathOf(name + ".AT2"), record);
            }
            else
            {
                RecordFile.WriteOpenSees(pathOf(name + ".txt"), record);
                notices.Add(Invariant($"{name}.txt is in g, with a time step of {record.TimeStep} s"));
            }
        }
    }
}
