namespace GroundMotion.Tests;

/// <summary>A test that needs the links, pipes, devices or signals of Linux.</summary>
public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute()
    {
        if (!OperatingSystem.IsLinux())
            Skip = "This test needs Linux.";
    }
}

/// <summary>Like <see cref="LinuxFactAttribute"/>, for a test with several cases.</summary>
public sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute() => Skip = new LinuxFactAttribute().Skip;
}
