namespace GroundMotion.Cli;

/// <summary>The title of an axis, and whether it is logarithmic.</summary>
internal readonly record struct Scale(string Title, bool IsLog)
{
    public static Scale Log(string title) => new(title, IsLog: true);

    public static Scale Linear(string title) => new(title, IsLog: false);

    public bool CanShow(double value) => double.IsFinite(value) && (!IsLog || value > 0);
}
