using System.Text.Json;

namespace GroundMotion.Native;

/// <summary>The notices of a caller's scenarios, counted by kind and input, in the order of their first rows.</summary>
internal sealed class BatchNotices
{
    private readonly OrderedDictionary<(NoticeKind Kind, Input Input), Tally> _tallies = [];

    public BatchNotices(ModelInfo model, CallerScenarios scenarios)
    {
        for (long start = 0; start < scenarios.Rows; start += CallerScenarios.BlockRows)
        {
            ScenarioBatch block = scenarios.ReadBlock(start);
            for (int row = 0; row < block.Count; row++)
            {
                foreach (Notice notice in ScenarioChecks.Run(model, block[row]))
                    Add(notice, start + row);
            }
        }
    }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartArray();
        foreach (Tally tally in _tallies.Values)
        {
            json.WriteStartObject();
            json.WriteString("kind", tally.First.Kind.ToString());
            json.WriteString("input", tally.First.Input.ColumnName());
            json.WriteNumber("rows", tally.Rows);
            json.WriteNumber("first_row", tally.FirstRow);
            json.WriteString("message", ColumnNames.Reword(tally.First.Message));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void Add(Notice notice, long row)
    {
        if (!_tallies.TryGetValue((notice.Kind, notice.Input), out Tally? tally))
        {
            _tallies.Add((notice.Kind, notice.Input), new Tally(notice, row));
            return;
        }

        tally.Count(row);
    }

    private sealed class Tally(Notice first, long firstRow)
    {
        private long _lastRow = firstRow;

        public Notice First { get; } = first;

        public long FirstRow { get; } = firstRow;

        public long Rows { get; private set; } = 1;

        /// <summary>Counts a row once, though a distance that is less than two others has two notices.</summary>
        public void Count(long row)
        {
            if (row != _lastRow)
                Rows++;

            _lastRow = row;
        }
    }
}
