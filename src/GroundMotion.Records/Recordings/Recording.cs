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
    /// There is no component, they are not two horizontals and a vertical, the horizontals cannot be paired, or the
    /// processing is impossible at their time step.
    /// </exception>
    public Recording(IEnumerable<Accelerogram> components, RecordingOptions? options = null)
        : this(components, options ?? new(), isOneOfMany: false) { }

    private Recording(IEnumerable<Accelerogram> components, RecordingOptions options, bool isOneOfMany)
    {
        ArgumentNullException.ThrowIfNull(components);
        Accelerogram[] all = [.. components.Select(options.Process)];
        if (all.Length == 0)
            throw new ArgumentException("A recording needs at least one component.");

        MarkUnnamedVertical(all);
        Vertical = Array.Find(all, IsVertical);
        Accelerogram[] horizontals = Array.FindAll(all, record => record != Vertical);
        if (horizontals.Length > 2 || horizontals.Any(IsVertical))
            throw new ArgumentException($"{NamesOf(all, ", ")} are not two horizontals and a vertical.");

        if (horizontals is [Accelerogram h1, Accelerogram h2])
            Pair = new HorizontalPair(h1, h2, options.Alignment);
        H1 = Pair?.H1 ?? horizontals.FirstOrDefault();
        Components = [.. new[] { H1, H2, Vertical }.OfType<Accelerogram>()];

        Scenario = Merge(Metadata.Scenario, options.Scenario, isOneOfMany);
        MagnitudeType = options.Scenario.Magnitude is null ? Metadata.MagnitudeType : "Mw";
        AddNotices(all);
    }

    /// <summary>The first horizontal, as aligned; null if there is only a vertical.</summary>
    public Accelerogram? H1 { get; }

    /// <summary>The second horizontal, as aligned; null if there is no pair.</summary>
    public Accelerogram? H2 => Pair?.H2;

    /// <summary>The vertical, if there is one.</summary>
    public Accelerogram? Vertical { get; }

    /// <summary>The two horizontals, if there are two.</summary>
    public HorizontalPair? Pair { get; }

    /// <summary>Those of H1, H2 and the vertical that the recording has, in that order.</summary>
    public IReadOnlyList<Accelerogram> Components { get; }

    /// <summary>What the header of the first component says.</summary>
    public RecordMetadata Metadata => Components[0].Metadata;

    /// <summary>The earthquake and the station if the header names both, and otherwise the first file's name.</summary>
    public string Name => EventAtStation ?? Metadata.FileName;

    /// <summary>
    /// The <see cref="Name"/> without any file's extension, for naming what is made from the recording. It comes from a
    /// header, so it can hold characters that a file's name cannot.
    /// </summary>
    public string Stem => EventAtStation ?? Metadata.FileStem;

    /// <summary>
    /// The header's scenario, with the inputs of <see cref="RecordingOptions.Scenario"/> in their place.
    /// </summary>
    public Scenario Scenario { get; }

    /// <summary>What was assumed of the components, and what may be wrong with them.</summary>
    public IReadOnlyList<string> Notices => _notices.AsReadOnly();

    /// <summary>The kind of the scenario's magnitude. One that the user gives is a moment magnitude.</summary>
    internal string? MagnitudeType { get; }

    private string? EventAtStation =>
        Metadata is { EventId: { } earthquake, StationId: { } station } ? $"{earthquake} at {station}" : null;

    /// <summary>Reads files that together hold one recording. The first horizontal in them is H1.</summary>
    /// <exception cref="InvalidDataException">A file is damaged, or is not one of acceleration.</exception>
    /// <exception cref="IOException">A file cannot be opened.</exception>
    /// <inheritdoc cref="Recording(IEnumerable{Accelerogram}, RecordingOptions)" path="/exception"/>
    public static Recording Read(IEnumerable<string> paths, RecordingOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        return Read(paths, options ?? new(), isOneOfMany: false);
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

    internal static Recording Read(IEnumerable<string> paths, RecordingOptions options, bool isOneOfMany)
    {
        IEnumerable<Accelerogram> components = paths.SelectMany(path => RecordFile.Read(path, options.FileOptions));
        return new Recording(components, options, isOneOfMany);
    }

    private static bool IsVertical(Accelerogram record) => record.Metadata.IsVertical == true;

    private static string NamesOf(Accelerogram[] components, string separator) =>
        string.Join(separator, components.Select(record => record.Metadata.Name));

    private static Scenario Merge(Scenario header, Scenario given, bool isOneOfMany)
    {
        // One Vs30 cannot be right for many stations, so it is then used only where the header has none.
        if (isOneOfMany && header.Vs30 is not null)
            given = given with { Vs30 = null };

        Scenario merged = header;
        foreach (Input input in given.KnownInputs.Each())
            merged = merged.With(input, given[input]);

        // The header's Rhypo follows from its Repi and depth, and must not contradict new ones.
        if (given.Rhypo is null && HeaderValues.ImpliedRhypo(merged) is { } rhypo)
            merged = merged with { Rhypo = rhypo };
        return merged;
    }

    /// <summary>
    /// Marks the third of three components as the vertical, if its orientation is unknown and no other is vertical.
    /// </summary>
    private void MarkUnnamedVertical(Accelerogram[] components)
    {
        if (components.Length != 3 || components.Any(IsVertical))
            return;

        Accelerogram third = components[2];
        if (third.Metadata.IsVertical is not null)
            return;

        _notices.Add($"{third.Metadata.Name} is taken as the vertical, being the third component");
        components[^1] = third.With(third.Values, third.Metadata with { IsVertical = true });
    }

    private void AddNotices(Accelerogram[] components)
    {
        if (Pair is { H2.Metadata.IsVertical: null })
        {
            _notices.Add(
                $"{Pair.H1.Metadata.Name} and {Pair.H2.Metadata.Name} name no direction, "
                    + "and are taken as two horizontals at right angles"
            );
        }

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
