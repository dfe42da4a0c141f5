namespace GroundMotion.Tables;

/// <summary>
/// Gives a name to a stream that has no path, such as standard output, so that a failed write says where it failed.
/// It leaves the stream open.
/// </summary>
internal sealed class NamedOutput(Stream stream, string name) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            stream.Write(buffer);
        }
        catch (Exception error) when (WriteFailure.IsOfFiles(error))
        {
            throw WriteFailure.Of(error, name, opened: name);
        }
    }

    public override void Flush()
    {
        try
        {
            stream.Flush();
        }
        catch (Exception error) when (WriteFailure.IsOfFiles(error))
        {
            throw WriteFailure.Of(error, name, opened: name);
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
