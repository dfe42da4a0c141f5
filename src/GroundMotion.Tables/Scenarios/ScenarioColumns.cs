namespace GroundMotion.Tables;

/// <summary>The columns of a table that make up a scenario.</summary>
internal sealed class ScenarioColumns
{
    private readonly TableReader _table;
    private readonly List<(int Index, InputColumn Column)> _inputs = [];
    private readonly int _mechanism;

    /// <summary>Matches the header, and adds a notice for each column that looks like a misspelt input.</summary>
    /// <param name="table">The table.</param>
    /// <param name="names">What to take each column's name to be, where that is not what the header says.</param>
    public ScenarioColumns(TableReader table, string[]? names = null)
    {
        _table = table;
        names ??= table.Columns;
        _mechanism = Array.FindIndex(names, InputNames.IsMechanism);
        foreach ((int index, string header) in names.Index())
        {
            if (InputNames.Match(header) is not { } column)
                continue;
            if (double.IsNaN(column.Factor))
            {
                throw table.Error(
                    index,
                    $"the unit is not one that is known here; give {column.Input.ColumnName()} {(column.Input.Rule().Unit is [_, ..] unit ? "in " + unit : "as " + column.Input.Rule().Limits)}"
                );
            }

            if (Inputs.HasFlag(column.Input))
            {
                throw table.Error(
                    $"{Names.Quote(table.Columns[_inputs.Find(other => other.Column.Input == column.Input).Index])} and {Names.Quote(table.Columns[index])} both give {column.Input.ColumnName()}; remove or rename one"
                );
            }

            _inputs.Add((index, column));
            Inputs |= column.Input;
        }

        Inputs |= _mechanism >= 0 ? Input.Rake : Input.None;
        foreach (string header in table.Columns.Intersect(names).Where(header => !IsKnown(header)))
        {
            if (InputNames.NearMatch(header) is { } meant && !Inputs.HasFlag(meant))
            {
                table.Notices.Add(
                    $"{table.Path}: the column {Names.Quote(header)} is not read as an input; did you mean {meant.ColumnName()}?"
                );
            }
        }
    }

    /// <summary>The inputs that have a column.</summary>
    public Input Inputs { get; }

    public static bool IsKnown(string header) => InputNames.Match(header) is not null || InputNames.IsMechanism(header);

    /// <summary>The current row's scenario. A rake, where there is one, comes before a mechanism.</summary>
    public Scenario Read(bool refuseImpossible = true)
    {
        ScenarioValues values = default;
        foreach ((int index, (Input input, double factor)) in _inputs)
        {
            InputRule rule = input.Rule();
            double? value =
                InputRules.Flags.HasFlag(input) ? (_table.Flag(index) == true ? 1 : 0)
                : input == Input.Rake
                && _table[index] is [var first, ..]
                && char.IsLetter(first)
                && InputNames.TryParseMechanism(_table[index], out double? rake)
                    ? rake
                : _table.Number(index, factor == 1 ? rule.Unit : "") * factor;
            if (refuseImpossible && value is { } number && !rule.Allows(number))
                throw _table.Error(index, $"{rule.Show(number)} is impossible: it must be {rule.Limits}");
            values[input] = value;
        }

        if (_mechanism >= 0 && values[Input.Rake] is null)
        {
            values[Input.Rake] = InputNames.TryParseMechanism(_table[_mechanism], out double? rake)
                ? rake
                : throw _table.Error(
                    _mechanism,
                    $"{Names.Quote(_table[_mechanism])} is not {InputNames.MechanismChoices}; for oblique faulting give a rake"
                );
        }

        return new(values);
    }
}
