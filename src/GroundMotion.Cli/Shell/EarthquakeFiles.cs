using GroundMotion.Geometry;

namespace GroundMotion.Cli;

/// <summary>The files of <c>--rupture</c> and <c>--sites</c>, for the commands that read records.</summary>
internal sealed class EarthquakeFiles
{
    private readonly List<string> _notices = [];

    /// <summary>Reads each file that was named.</summary>
    public EarthquakeFiles(string? rupturePath, string? sitesPath)
    {
        if (rupturePath is not null)
        {
            Rupture = RuptureFile.Read(rupturePath, out IReadOnlyList<string> ruptureNotices);
            _notices.AddRange(ruptureNotices);
        }

        if (sitesPath is not null)
        {
            Stations = StationList.Read(sitesPath);
            _notices.AddRange(Stations.Notices);
        }
    }

    public Rupture? Rupture { get; }

    public StationList? Stations { get; }

    /// <summary>How the two files were read.</summary>
    public IReadOnlyList<string> Notices => _notices;
}
