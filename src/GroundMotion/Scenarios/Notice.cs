namespace GroundMotion;

/// <summary>The kinds of <see cref="Notice"/>.</summary>
public enum NoticeKind
{
    /// <summary>An input lies outside the range in which the model is stated to hold.</summary>
    OutOfRange,

    /// <summary>The distances and depths cannot all belong to one rupture and site.</summary>
    InconsistentGeometry,

    /// <summary>A value is possible, but looks like another unit or a missing-value code.</summary>
    SuspectValue,

    /// <summary>An input was unknown, and has been estimated.</summary>
    Estimated,

    /// <summary>An input has no effect, because the model needs another one that is not set.</summary>
    NoEffect,
}

/// <summary>Something that a user should know about a prediction. It does not stop the prediction. Immutable.</summary>
public sealed record Notice
{
    internal Notice(NoticeKind kind, Input input, string message)
    {
        Kind = kind;
        Input = input;
        Message = message;
    }

    /// <summary>What kind of notice this is.</summary>
    public NoticeKind Kind { get; }

    /// <summary>The input concerned.</summary>
    public Input Input { get; }

    /// <summary>The notice in words, with the value and the limit.</summary>
    public string Message { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
