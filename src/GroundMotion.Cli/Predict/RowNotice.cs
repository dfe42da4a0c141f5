namespace GroundMotion.Cli;

/// <summary>
/// An entry of the <c>notices</c> column. It is a notice of the library, or it says that a flag filled an empty cell,
/// or that a result is empty. Only the last has no <see cref="Kind"/>.
/// </summary>
internal sealed record RowNotice(NoticeKind? Kind, Input Input, string Message)
{
    public RowNotice(Notice notice)
        : this(notice.Kind, notice.Input, notice.Message) { }

    /// <summary>Says that an empty cell took the value of a flag.</summary>
    public static RowNotice Fallback(Input input, double value)
    {
        string message = $"{input} {input.Show(value)} is the fallback from {ScenarioOptions.FlagName(input)}";
        return new RowNotice(NoticeKind.Estimated, input, message);
    }

    /// <summary>Says why a model has no result.</summary>
    public static RowNotice NoResult(string problem) =>
        new(Kind: null, Input.None, $"the result is empty, because {problem}");

    public override string ToString() => Message;
}
