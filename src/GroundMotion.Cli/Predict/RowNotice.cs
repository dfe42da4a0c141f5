namespace GroundMotion.Cli;

/// <summary>What the <c>notices</c> column says: a notice of the library, or one that a flag filled a gap.</summary>
internal sealed record RowNotice(NoticeKind Kind, Input Input, string Message)
{
    public RowNotice(Notice notice)
        : this(notice.Kind, notice.Input, notice.Message) { }

    public override string ToString() => Message;
}
