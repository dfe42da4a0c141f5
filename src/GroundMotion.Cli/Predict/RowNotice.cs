namespace GroundMotion.Cli;

/// <summary>What the <c>notices</c> column says: a notice of the library, or one that a flag filled a gap.</summary>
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
