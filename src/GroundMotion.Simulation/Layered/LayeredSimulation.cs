using System.Numerics;

namespace GroundMotion.Simulation;

/// <summary>
/// A case of point sources or a finite fault in flat layers, solved by discrete wavenumbers. It chooses its own window, wavenumbers
/// and subdivision of the fault. Immutable; <c>with</c> changes the sampling.
/// </summary>
public sealed record LayeredSimulation
{
    private const double MostSamples = 1e6,
        MostSynthesis = 1e12;

    // Undoing the damping magnifies errors late in the window, so only this much of it is kept.
    private const double KeptShare = 0.6;

    private readonly PointSource[] _points = [];
    private readonly KinematicFault? _fault;
    private readonly MomentRate _rate;
    private readonly SiteMap _map;

    internal LayeredSimulation(Medium medium, KinematicFault fault, MomentRate rate, SiteMap map) =>
        (Medium, _fault, _rate, _map) = (medium, fault, rate, map);

    private LayeredSimulation(JsonFields fields)
    {
        fields.RequireVersion(1);
        (Medium, _rate, _map) = (
            new(fields),
            MomentRate.Read(fields),
            new(fields, fields.Has("sites") ? "sites" : "receivers", withAmplification: false)
        );
        (_points, _fault) = (
            fields.Has("sources") ? fields.Objects("sources", PointSource.Read) : [],
            fields.Has("fault") ? fields.Object("fault", KinematicFault.Read) : null
        );
        if (_points is [] == _fault is null)
            throw fields.Error("sources", "or fault must be given, and not both");

        // What another program used is a note, and a converged result does not depend on it.
        fields.Has("numerics_used");
        TimeStep = fields.NumberOr(
            new[] { 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001 }.FirstOrDefault(
                step => step * _rate.UsefulHz <= 0.04,
                1e-4
            ),
            "dt_s",
            1e-5,
            10
        );
        Duration = fields.NumberOr(UsualDuration, "duration_s", 1e-3, 10_000);
    }

    /// <summary>The sites.</summary>
    public IReadOnlyList<Site> Sites => _map.Sites.AsReadOnly();

    /// <summary>The time between samples, s. It changes no sample's value.</summary>
    public double TimeStep
    {
        get;
        init =>
            field = value is >= 1e-5 and <= 10
                ? value
                : throw new ArgumentException(Invariant($"The time step must be from 1e-5 to 10 s, not {value}."));
    }

    /// <summary>The time of the last sample, in seconds from the origin time. The work grows with its square.</summary>
    public double Duration
    {
        get;
        init =>
            field = value is > 0 and <= 10_000
                ? value
                : throw new ArgumentException(
                    Invariant($"The duration must be above 0 and at most 10000 s, not {value}.")
                );
    }

    internal Medium Medium { get; }

    /// <summary>Whether the samples lie too far apart to show the motion between them.</summary>
    internal bool IsCoarse => TimeStep * _rate.UsefulHz > 0.25;

    /// <summary>Long enough for the surface waves to pass the farthest site.</summary>
    internal double UsualDuration =>
        Math.Min(
            Math.Ceiling(
                _rate.End
                    + Latest(
                        (depth, range) =>
                            1.5 * Medium.DirectTime(depth, 0)
                            + range / (0.9 * Medium.QuarterWaveVelocity(0.5 * _rate.UsefulHz))
                    )
            ) + 2,
            10_000
        );

    internal Earthquake Earthquake =>
        _fault is null
            ? new(
                Math.Clamp(Fault.Magnitude(_points.Sum(point => point.Moment.ScalarMoment)), 0, 10),
                null,
                null,
                _points.MinBy(point => point.Delay)!.Place,
                _map
            )
            : new(
                _fault.Magnitude
                    ?? Math.Clamp(Fault.Magnitude(Sources().Sum(point => point.Moment.ScalarMoment)), 0, 10),
                _fault.Rake,
                _fault.Fault,
                _fault.Hypocenter,
                _map
            );

    /// <summary>The window holds the duration with room to spare, and the direct waves however short that is, since what comes after it wraps around.</summary>
    private double Window =>
        Math.Max(Math.Max(Duration / KeptShare, Duration + _rate.Lead), _rate.End + 1.3 * Latest(Medium.DirectTime));

    /// <inheritdoc cref="StochasticSimulation.Load"/>
    public static LayeredSimulation Load(string path) =>
        JsonFields.ReadFile(path, fields => new LayeredSimulation(fields));

    /// <inheritdoc cref="StochasticSimulation.Parse"/>
    public static LayeredSimulation Parse(string json) =>
        JsonFields.ReadText(json, "the case", fields => new LayeredSimulation(fields));

    /// <summary>Computes the motion at every site.</summary>
    /// <exception cref="ArgumentException">The case cannot be computed accurately, or is too large. This is found before any work.</exception>
    public IReadOnlyList<Seismogram> Run(SimulationOptions? options = null) => Run(options ?? new(), 1);

    internal Seismogram[] Run(SimulationOptions options, double progressTo)
    {
        double window = Window,
            count = Math.Floor(Duration / TimeStep + 1e-6) + 1;
        if (count is < 2 or > MostSamples || count * _rate.LastHz * window * Sites.Count > MostSynthesis)
        {
            throw new ArgumentException(
                Invariant(
                    $"{Duration} s at steps of {TimeStep} s are {count} samples; there must be from 2 to {MostSamples}, and fewer for many sites and frequencies."
                )
            );
        }

        PointSource[] sources = Sources();
        if (
            Array.Find(sources, source => source.Place.Depth < 0.999 * LeastDepth(source.Place.Depth, window)) is
            { Place.Depth: var shallow }
        )
        {
            throw new ArgumentException(
                Invariant(
                    $"a source at a depth of {shallow:G3} km cannot be computed accurately in a window of {window:F0} s, which needs {LeastDepth(shallow, window):G3} km. "
                ) + "Shorten the duration, or put it deeper."
            );
        }

        var sum = new WavenumberSum(Medium, sources, _map.Sites, window, _rate);
        Complex[][] spectra = sum.Run(options, progressTo);

        // The displacement for an impulse, times the spectrum of the moment rate, is velocity. 1e-15 m is 1e-13 cm.
        Complex[] rate = [.. spectra.Select((_, n) => 1e-13 * _rate.Spectrum(sum.Omega(n)))];
        return
        [
            .. Sites.Select(
                (site, s) =>
                    new Seismogram(
                        site,
                        [
                            .. Enumerable
                                .Range(3 * s, 3)
                                .Select(cell => spectra.Select((at, n) => at[cell] * rate[n]).ToArray()),
                        ],
                        window,
                        TimeStep,
                        (int)count
                    )
            ),
        ];
    }

    private PointSource[] Sources()
    {
        double window = Window;
        return _fault?.Divide(Medium, _map.Sites, _rate.UsefulHz, depth => LeastDepth(depth, window)) ?? _points;
    }

    /// <summary>Above this depth the P and S solutions become so alike, at the wavenumbers that a source needs, that rounding spoils the sum.</summary>
    private double LeastDepth(double depth, double window) => Medium.At(depth).Vs * window / 1000;

    /// <summary>The latest arrival at any site, by a travel time for a depth and a range.</summary>
    private double Latest(Func<double, double, double> travelTime) =>
        (_fault?.Outline() ?? _points.Select(point => (point.Place, point.Delay))).Max(from =>
            from.Delay
            + travelTime(
                Math.Max(from.Place.Depth, _fault is null ? 0 : _fault.Hypocenter.Depth + 0.01),
                _map.Sites.Max(from.Place.Range)
            )
        );
}
