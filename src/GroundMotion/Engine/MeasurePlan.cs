namespace GroundMotion.Engine;

/// <summary>Which rows of a model's table serve a list of measures.</summary>
internal sealed class MeasurePlan
{
    public MeasurePlan(ModelInfo model, IntensityMeasure[] measures)
    {
        if (measures.Length == 0)
            throw new ArgumentException($"Ask {model.Id} for at least one measure: it has {model.MeasureSummary}.");

        (Model, Measures) = (model, measures);
        InTable = Array.ConvertAll(measures, model.Locate);

        List<int> rows = [];
        InRows = Array.ConvertAll(InTable, bracket => new Bracket(Place(bracket.Lower), Place(bracket.Upper), bracket.Weight));
        Rows = [.. rows];
        IsDirect = Rows.Length == measures.Length && Array.TrueForAll(InTable, bracket => bracket.IsExact);

        int Place(int row)
        {
            if (!rows.Contains(row))
                rows.Add(row);
            return rows.IndexOf(row);
        }
    }

    public ModelInfo Model { get; }

    public IntensityMeasure[] Measures { get; }

    /// <summary>Where each measure lies in the model's table.</summary>
    public Bracket[] InTable { get; }

    /// <summary>The table rows that are needed, each once.</summary>
    public int[] Rows { get; }

    /// <summary>Where each measure lies in <see cref="Rows"/>.</summary>
    public Bracket[] InRows { get; }

    /// <summary>Whether <see cref="Rows"/> are the measures themselves, in their order.</summary>
    public bool IsDirect { get; }
}
