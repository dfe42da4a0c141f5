using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>A flatfile as a command read it.</summary>
/// <param name="Data">The records.</param>
/// <param name="Path">The file, as the user named it.</param>
/// <param name="EarthquakeNotices">How the rupture and the list of stations were read, if they were given.</param>
internal sealed record FlatfileInput(Flatfile Data, string Path, IReadOnlyList<string> EarthquakeNotices);
