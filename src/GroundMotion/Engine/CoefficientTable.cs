using System.Collections.Concurrent;

namespace GroundMotion.Engine;

/// <summary>
/// Named coefficients for each tabulated measure, with the rows in the order of <see cref="ModelInfo.Measures"/>.
/// A table is never changed once it is made.
/// </summary>
internal sealed class CoefficientTable(IntensityMeasure[] measures, Dictionary<string, double[]> columns)
{
    private static readonly ConcurrentDictionary<string, CoefficientTable> Loaded = new();
    private static readonly char[] LineEnds = ['\r', '\n'];

    public IntensityMeasure[] Measures { get; } = measures;

    public Dictionary<string, double[]> Columns { get; } = columns;

    /// <summary>The embedded table <c>coefficients/{name}.csv</c>, parsed on first use.</summary>
    public static CoefficientTable Load(string name) => Loaded.GetOrAdd(name, Parse);

    /// <summary>
    /// The tables <c>{name}-rock</c> and <c>{name}-soil</c>, joined at the measures of the soil table. The name of each
    /// column starts with <c>rock_</c> or <c>soil_</c>.
    /// </summary>
    public static CoefficientTable LoadRockAndSoil(string name)
    {
        CoefficientTable rock = Load($"{name}-rock").Prefixed("rock_");
        CoefficientTable soil = Load($"{name}-soil").Prefixed("soil_");
        return rock.Join(soil);
    }

    /// <summary>
    /// This table's columns at other measures. They are interpolated in ln T where it lacks a period.
    /// </summary>
    public CoefficientTable At(IntensityMeasure[] others) => Join(new CoefficientTable(others, columns: []));

    /// <summary>
    /// The other table's measures, with the columns of both. This table is interpolated in ln T where it lacks a
    /// period.
    /// </summary>
    public CoefficientTable Join(CoefficientTable other)
    {
        Bracket[] brackets = Array.ConvertAll(other.Measures, Locate);
        var joined = new Dictionary<string, double[]>(other.Columns);
        foreach ((string name, double[] values) in Columns)
            joined.Add(name, Interpolate(values, brackets));

        return new(other.Measures, joined);
    }

    /// <summary>
    /// The same table with a prefix on each column's name, so that it can be joined to a table that has the same names.
    /// </summary>
    public CoefficientTable Prefixed(string prefix) =>
        new(Measures, Columns.ToDictionary(column => prefix + column.Key, column => column.Value));

    private static double[] Interpolate(double[] values, Bracket[] brackets) =>
        Array.ConvertAll(brackets, at => double.Lerp(values[at.Lower], values[at.Upper], at.Weight));

    /// <summary>Reads a table whose first column holds the measures, and whose other columns hold numbers.</summary>
    private static CoefficientTable Parse(string name)
    {
        string[][] lines = ReadCells(name + ".csv");
        string[] header = lines[0];
        string[][] rows = [.. lines.Skip(1)];

        var columns = new Dictionary<string, double[]>();
        for (int column = 1; column < header.Length; column++)
        {
            double[] values = Array.ConvertAll(rows, row => double.Parse(row[column], CultureInfo.InvariantCulture));
            columns.Add(header[column], values);
        }

        IntensityMeasure[] measures = Array.ConvertAll(rows, row => IntensityMeasure.Parse(row[0]));
        return new(measures, columns);
    }

    /// <summary>The cells of each line of an embedded file, without its blank lines and comments.</summary>
    private static string[][] ReadCells(string file)
    {
        Stream? stream = typeof(CoefficientTable).Assembly.GetManifestResourceStream(file);
        if (stream is null)
            throw new InvalidOperationException($"The coefficient table {file} is not embedded.");

        using var reader = new StreamReader(stream);
        string text = reader.ReadToEnd();
        string[] lines = text.Split(LineEnds, StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Where(line => !line.StartsWith('#')).Select(line => line.Split(','))];
    }

    private Bracket Locate(IntensityMeasure measure) =>
        Bracket.Find(Measures, measure) ?? throw new ArgumentException($"There are no coefficients for {measure}.");
}
