namespace GroundMotion.Cli;

/// <summary>
/// An entry of the <c>notices</c> column. It is a notice of the library, or it says that a flag filled an empty cell.
/// </summary>
internal sealed record RowNotice(NoticeKind Kind, Input Input, string Message)
{
    public RowNotice(Notice notice)
        : this(notice.Kind, notice.Input, notice.Message) { }

    /// <summary>Says that an empty cell took the value of a flag.</summary>
    public static RowNotice Fallback(Input input, double value)
    {
        string message = $"{input} {input.Show(value)} is the fallback from {ScenarioOptions.FlagName(input)}";
        return new RowNotice(NoticeKind.Estimated, input, message);
    }

    public override string ToString() => Message;
}
