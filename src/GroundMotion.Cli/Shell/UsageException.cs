namespace GroundMotion.Cli;

/// <summary>An error in the command line itself, and not in the data.</summary>
internal sealed class UsageException(string message) : Exception(message);
