namespace GroundMotion.Cli;

/// <summary>The command line itself is wrong, as opposed to the data that it gives.</summary>
internal sealed class UsageException(string message) : Exception(message);
