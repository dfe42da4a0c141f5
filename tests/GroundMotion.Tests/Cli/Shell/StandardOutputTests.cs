using GroundMotion.Cli;

namespace GroundMotion.Tests;

public class StandardOutputTests
{
    [Fact]
    public void A_failed_write_names_standard_output()
    {
        using var disk = new FullDisk();
        using var errors = new StringWriter();

        int code = Program.Run(["models"], new Terminal(disk, errors));

        code.Should().Be(1);
        errors.ToString().Should().Contain("standard output cannot be written: No space left on device");
    }

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("No space left on device");
    }
}
