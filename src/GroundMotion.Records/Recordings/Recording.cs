using GroundMotion.Geometry;

namespace GroundMotion.Records;

/// <summary>
/// What one instrument recorded of one earthquake: up to two horizontals and a vertical. Immutable and safe to share
/// between threads.
/// </summary>
public sealed class Recording
{
    private readonly List<string> _notices = [];

    /// <summary>
    /// Processes components as the options say, and sorts them by their orientation. Of three that name none, the last
    /// is the vertical.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There is no component, they are not two horizontals and a vertical, the horizontals cannot be paired, the
    /// processing is impossible at their time step, or the options give an input both directly and by a rupture.
    /// </exception>
    public Recording(IEnumerable<Accelerogram> components, RecordingOptions? options = null)
        : this(components, options ?? new(), isOneOfMany: false) { }

    internal Recording(IEnumerable<Accelerogram> components, RecordingOptions options, bool isOneOfMany)
    {
        ArgumentNullException.ThrowIfNull(components);
        options.RequireNoInputTwice();
        Accelerogram[] all = Process([.. components], options);
        MarkUnnamedVertical(all);
        Vertical = Array.Find(all, IsVertical);
        Accelerogram[] horizontals = Array.FindAll(all, record => record != Vertical);
        if (horizontals.Length > 2 || horizontals.Any(IsVertical))
            throw new ArgumentException($"{NamesOf(all, ", ")} are not two horizontals and a vertical.");

        if (horizontals is [Accelerogram h1, Accelerogram h2] && !h1.IsDead && !h2.IsDead)
            Pair = new HorizontalPair(h1, h2, options.Alignment);
        H1 = Pair?.H1 ?? horizontals.FirstOrDefault();
        H2 = Pair?.H2 ?? horizontals.ElementAtOrDefault(1);
        Components = [.. new[] { H1, H2, Vertical }.OfType<Accelerogram>()];

        var scenario = new RecordingScenario(Metadata, options, isOneOfMany);
        Scenario = scenario.Scenario;
        StationPosition = scenario.Position;
        EventId = options.Rupture is { } rupture ? RecordingScenario.EventIdOf(rupture) : Metadata.EventId;
        bool keepsMagnitude = options.Scenario.Magnitude is null && options.Rupture is null;
        MagnitudeType = keepsMagnitude ? Metadata.MagnitudeType : "Mw";
        OwnInputs = Metadata.Scenario.KnownInputs | options.Scenario.KnownInputs;
        AddNotices(all);
        _notices.AddRange(scenario.Notices);
    }

    /// <summary>The first horizontal, as aligned; null if there is only a vertical.</summary>
    public Accelerogram? H1 { get; }

    /// <summary>The second horizontal, as aligned, if there is one.</summary>
    public Accelerogram? H2 { get; }

    /// <summary>The vertical, if there is one.</summary>
    public Accelerogram? Vertical { get; }

    /// <summary>The two horizontals, if there are two and neither <see cref="Accelerogram.IsDead"/>.</summary>
    public HorizontalPair? Pair { get; }

    /// <summary>Those of H1, H2 and the vertical that the recording has, in that order.</summary>
    public IReadOnlyList<Accelerogram> Components { get; }

    /// <summary>What the header of the first component says.</summary>
    public RecordMetadata Metadata => Components[0].Metadata;

    /// <summary>The earthquake and the station if the header names both, and otherwise the first file's name.</summary>
    public string Name => Metadata.RecordingName;

    /// <summary>
    /// The <see cref="Name"/> without any file's extension, for naming what is made from the recording. It comes from a
    /// header, so it can hold characters that a file's name cannot.
    /// </summary>
    public string Stem => Metadata.EventAtStation ?? Metadata.FileStem;

    /// <summary>
    /// The header's scenario, with the inputs of the options' list of stations, scenario and rupture in their place.
    /// </summary>
    public Scenario Scenario { get; }

    /// <summary>The station's position, from the list of stations or else from the header.</summary>
    public GeoPoint? StationPosition { get; }

    /// <summary>
    /// The header's id of the earthquake. With a rupture it is made of that rupture's magnitude and place, so that all
    /// its recordings have the same one.
    /// </summary>
    public string? EventId { get; }

    /// <summary>What was assumed of the components, and what may be wrong with them.</summary>
    public IReadOnlyList<string> Notices => _notices.AsReadOnly();

    /// <summary>The kind of the scenario's magnitude. One that the user gives is a moment magnitude.</summary>
    internal string? MagnitudeType { get; }

    /// <summary>The inputs that come from the header or the user, and not from a rupture or a list alone.</summary>
    internal Input OwnInputs { get; }

    /// <summary>Reads files that together hold one recording. The first horizontal in them is H1.</summary>
    /// <exception cref="InvalidDataException">A file is damaged, or is not one of acceleration.</exception>
    /// <exception cref="IOException">A file cannot be opened.</exception>
    /// <inheritdoc cref="Recording(IEnumerable{Accelerogram}, RecordingOptions)" path="/exception"/>
    public static Recording Read(IEnumerable<string> paths, RecordingOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        return new Recording(paths.SelectMany(path => RecordFile.Read(path, options?.FileOptions)), options);
    }

    /// <summary>Measures the recording in every component that it has.</summary>
    /// <exception cref="ArgumentException">
    /// A period is under a hundredth of the time step or above 1000 s, or an option is impossible.
    /// </exception>
    public RecordingMeasures Measure(IEnumerable<IntensityMeasure> measures, MeasureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(measures);
        return new RecordingMeasures(this, [.. measures], options ?? new());
    }

    /// <summary>
    /// The smoothed Fourier amplitudes and H/V, at 25 frequencies a decade from 0.05 Hz, as far as every component has
    /// them. For other frequencies or another bandwidth, use <see cref="FourierSpectrum"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The vertical has another time step than the pair.</exception>
    public IReadOnlyList<FourierAmplitudes> SmoothedFourier() => FourierAmplitudes.TableOf(this);

    /// <summary>The component if it is there and has motion, and otherwise null.</summary>
    internal static Accelerogram? IfAlive(Accelerogram? record) => record is { IsDead: false } ? record : null;

    private static Accelerogram[] Process(Accelerogram[] components, RecordingOptions options)
    {
        if (components.Length == 0)
            throw new ArgumentException("A recording needs at least one component.");

        // Alignment can make each component as long as the longest.
        long values = components.Length * components.Max(options.ProcessedLength);
        if (values > SampleLimit.MostValues)
        {
            string names = NamesOf(components, " and ");
            throw new ArgumentException($"With any pads, {names} would have {SampleLimit.Exceeded}");
        }

        return Array.ConvertAll(components, options.Process);
    }

    private static bool IsVertical(Accelerogram record) => record.Metadata.IsVertical == true;

    private static string NamesOf(Accelerogram[] components, string separator) =>
        string.Join(separator, components.Select(record => record.Metadata.Name));

    private void MarkUnnamedVertical(Accelerogram[] components)
    {
        if (UnnamedVertical.Among(Array.ConvertAll(components, record => record.Metadata)) is not { } found)
            return;

        Accelerogram vertical = components[found.Index];
        _notices.Add($"{vertical.Metadata.Name} is taken as the vertical, {found.Reason}");
        components[found.Index] = vertical.With(vertical.Values, vertical.Metadata with { IsVertical = true });
    }

    private void NoteUnknownDirections(RecordMetadata first, RecordMetadata second)
    {
        if (first.IsVertical is null && second.IsVertical is null)
        {
            _notices.Add(
                $"{first.Name} and {second.Name} name no direction, and are taken as two horizontals at right angles"
            );
        }
        else if (first.IsVertical is null || second.IsVertical is null)
        {
            string name = first.IsVertical is null ? first.Name : second.Name;
            _notices.Add($"{name} names no direction, and is taken as a horizontal at right angles to the other");
        }
    }

    private void AddNotices(Accelerogram[] components)
    {
        _notices.AddRange(components.SelectMany(record => record.Metadata.Notices).Distinct());
        foreach (Accelerogram dead in components.Where(record => record.IsDead))
            _notices.Add($"{dead.Metadata.Name} is a dead channel, with no motion, so it is not measured");

        if (Pair is not null)
            NoteUnknownDirections(Pair.H1.Metadata, Pair.H2.Metadata);

        int origins = components.DistinctBy(record => (record.Metadata.EventId, record.Metadata.StationId)).Count();
        if (origins > 1)
            _notices.Add($"{NamesOf(components, " and ")} name different events or stations");

        if (components.Any(record => record.Metadata.IsRaw))
        {
            _notices.Add(
                $"{Name} is unfiltered, so its PGV, PGD and long periods may be baseline drift; see --highpass"
            );
        }
    }
}
