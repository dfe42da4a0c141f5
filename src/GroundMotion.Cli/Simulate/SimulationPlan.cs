using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary>A case that has been read and is ready to run, by any of the three methods.</summary>
/// <param name="Earthquake">The simulated earthquake.</param>
/// <param name="Sites">The case's sites.</param>
/// <param name="Damping">The damping of the simulated spectra.</param>
/// <param name="Notices">What is doubtful in the case.</param>
/// <param name="EstimateSeconds">Estimates how long it takes to run the case and to write its records.</param>
/// <param name="Simulate">Runs the case, and fills the output.</param>
internal sealed record SimulationPlan(
    SimulatedEarthquake Earthquake,
    IReadOnlyList<Site> Sites,
    double Damping,
    IReadOnlyList<string> Notices,
    Func<IntensityMeasure[], SimulationOptions, double> EstimateSeconds,
    Action<SimulationOptions, SimulationOutput> Simulate
);
