using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary>Writes recordings into a folder, under their own names.</summary>
/// <param name="pathOf">Gives the path at which to write a file of some name.</param>
/// <param name="format">The choice of <c>--export-as</c>.</param>
/// <param name="notices">Receives the unit and the time step of each file whose format cannot store them.</param>
internal sealed class RecordExport(Func<string, string> pathOf, string format, List<string> notices)
{
    private readonly FileNames _names = new();

    public void Write(Recording recording)
    {
        if (format == "csv")
        {
            WriteCsv(recording);
            return;
        }

        foreach (Accelerogram record in recording.Components)
        {
            string name = _names.Unique(record.Stem);
            if (format == "at2")
                RecordFile.WriteAt2(pathOf(name + ".AT2"), record);
            else
                WriteOpenSees(name + ".txt", record);
        }
    }

    /// <summary>Writes one CSV file for each group of components that share a time axis.</summary>
    private void WriteCsv(Recording recording)
    {
        IEnumerable<Accelerogram[]> groups = recording
            .Components.GroupBy(record => (record.Samples.Length, record.TimeStep))
            .Select(group => group.ToArray());
        foreach (Accelerogram[] components in groups)
        {
            string stem = components is [Accelerogram only] ? only.Stem : recording.Stem;
            RecordFile.WriteCsv(pathOf(_names.Unique(stem) + ".csv"), components);
        }
    }

    private void WriteOpenSees(string name, Accelerogram record)
    {
        RecordFile.WriteOpenSees(pathOf(name), record);
        notices.Add(Invariant($"{name} is in g, with a time step of {record.TimeStep} s"));
    }
}
