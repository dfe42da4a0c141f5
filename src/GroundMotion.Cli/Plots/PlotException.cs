namespace GroundMotion.Cli;

/// <summary>A chart cannot be drawn. The numbers behind it are not in doubt.</summary>
internal sealed class PlotException(string message, Exception cause) : Exception(message, cause);
