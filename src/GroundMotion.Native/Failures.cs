using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace GroundMotion.Native;

/// <summary>Turns exceptions into statuses, and keeps each thread's last message. Nothing here throws.</summary>
internal static unsafe class Failures
{
    [ThreadStatic]
    private static PinnedText? _message;

    // This points into the message, or to the text for a lack of memory, which needs no allocation.
    [ThreadStatic]
    private static byte* _last;

    /// <summary>The message of this thread's last failure.</summary>
    public static byte* Last => _last;

    // A literal is part of the library's image, and has a zero byte after it.
    private static ReadOnlySpan<byte> NoMemory => "GroundMotion has no memory left. Are unused predictors freed?"u8;

    public static Status Record(Exception error)
    {
        if (error is OutOfMemoryException)
            return RecordNoMemory();

        try
        {
            Status status = StatusOf(error);
            string message = status == Status.Failed ? $"GroundMotion failed: {error}" : error.Message;
            _message = new PinnedText(Encoding.UTF8.GetBytes(message));
            _last = _message.Pointer;
            return status;
        }
        catch (OutOfMemoryException)
        {
            return RecordNoMemory();
        }
    }

    private static Status RecordNoMemory()
    {
        _last = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(NoMemory));
        return Status.Failed;
    }

    private static Status StatusOf(Exception error) =>
        error switch
        {
            ArgumentException or FormatException or InvalidDataException => Status.Invalid,
            IOException or UnauthorizedAccessException => Status.Unreadable,
            _ => Status.Failed,
        };
}
