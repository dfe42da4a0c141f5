using System.Collections.Concurrent;

namespace GroundMotion.Engine;

/// <summary>Named coefficients for each tabulated measure, with the rows in the order of <see cref="ModelInfo.Measures"/>. Never changed once made.</summary>
internal sealed class CoefficientTable(IntensityMeasure[] measures, Dictionary<string, double[]> columns)
{
    private static readonly ConcurrentDictionary<string, CoefficientTable> Loaded = new();

    public IntensityMeasure[] Measures { get; } = measures;

    public Dictionary<string, double[]> Columns { get; } = columns;

    /// <summary>The embedded table <c>coefficients/{name}.csv</c>, parsed on first use.</summary>
    public static CoefficientTable Load(string name) => Loaded.GetOrAdd(name, Parse);

    /// <summary>The other table's measures, with the columns of both. This table is interpolated in ln T where it lacks a period.</summary>
    public CoefficientTable Join(CoefficientTable other)
    {
        Bracket[] rows = Array.ConvertAll(other.Measures, measure =>
            Bracket.Find(Measures, measure) ?? throw new ArgumentException($"There are no coefficients for {measure}.")
        );
        var joined = new Dictionary<string, double[]>(other.Columns);
        foreach ((string name, double[] values) in Columns)
        {
            joined.Add(
                name,
                Array.ConvertAll(rows, row => double.Lerp(values[row.Lower], values[row.Upper], row.Weight))
            );
        }

        return new(other.Measures, joined);
    }

    /// <summary>The same table with a prefix on each column's name, for joining it to one with like names.</summary>
    public CoefficientTable Prefixed(string prefix) =>
        new(Measures, Columns.ToDictionary(column => prefix + column.Key, column => column.Value));

    private static CoefficientTable Parse(string name)
    {
        using var reader = new StreamReader(
            typeof(CoefficientTable).Assembly.GetManifestResourceStream(name + ".csv")
                ?? throw new InvalidOperationException($"The coefficient table {name}.csv is not embedded.")
        );
        string[][] lines =
        [
            .. reader
                .ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Where(line => line[0] != '#')
                .Select(line => line.Split(',')),
        ];
        string[][] rows = lines[1..];

        var columns = new Dictionary<string, double[]>();
        for (int column = 1; column < lines[0].Length; column++)
        {
            columns.Add(
                lines[0][column],
                Array.ConvertAll(rows, cells => double.Parse(cells[column], CultureInfo.InvariantCulture))
            );
        }

        return new(Array.ConvertAll(rows, cells => IntensityMeasure.Parse(cells[0])), columns);
    }
}
