namespace GroundMotion.Records;

/// <summary>What one instrument recorded of one earthquake: up to two horizontals and a vertical.</summary>
internal sealed class Recording
{
    /// <summary>Sorts components by their orientation. Of three that name none, the last is the vertical.</summary>
    public Recording(IReadOnlyList<Accelerogram> components, ComponentAlignment alignment, List<string> notices)
    {
        Vertical = components.FirstOrDefault(record => record.Metadata.IsVertical == true);
        if (Vertical is null && components is [_, _, { Metadata.IsVertical: null } last])
        {
            notices.Add($"{last.Metadata.Name} is taken as the vertical, being the third component");
            Vertical = last.With(last.Values, last.Metadata with { IsVertical = true });
            components = [components[0], components[1], Vertical];
        }

        Accelerogram[] horizontals = [.. components.Where(record => record != Vertical)];
        if (horizontals.Length > 2 || horizontals.Any(record => record.Metadata.IsVertical == true))
        {
            throw new ArgumentException(
                $"{string.Join(", ", components.Select(record => record.Metadata.Name))} are not two horizontals and a vertical."
            );
        }

        Pair = horizontals is [var h1, var h2] ? new(h1, h2, alignment) : null;
        (H1, H2) = (Pair?.H1 ?? horizontals.FirstOrDefault(), Pair?.H2);
        if (H1 is not null && H2 is not null && H2.Metadata.IsVertical is null)
        {
            notices.Add(
                $"{H1.Metadata.Name} and {H2.Metadata.Name} name no direction, and are taken as two horizontals at right angles"
            );
        }

        if (components.DistinctBy(record => (record.Metadata.EventId, record.Metadata.StationId)).Count() > 1)
        {
            notices.Add(
                $"{string.Join(" and ", components.Select(record => record.Metadata.Name))} name different events or stations"
            );
        }

        if (components.Any(record => record.Metadata.IsRaw))
        {
            notices.Add(
                $"{Name} is unfiltered, so its PGV, PGD and long periods may be baseline drift; see --highpass"
            );
        }
    }

    public Accelerogram? H1 { get; }

    public Accelerogram? H2 { get; }

    public Accelerogram? Vertical { get; }

    public HorizontalPair? Pair { get; }

    public Accelerogram[] Components => [.. new[] { H1, H2, Vertical }.OfType<Accelerogram>()];

    public RecordMetadata Metadata => Components[0].Metadata;

    /// <summary>What the headers say of the scenario, with what the user says in its place.</summary>
    public Scenario ScenarioWith(in Scenario given)
    {
        Scenario merged = Metadata.Scenario;
        foreach (Input input in given.KnownInputs.Each())
            merged = merged.With(input, given[input]);

        // The header's Rhypo follows from its Repi and depth, and must not contradict new ones.
        if (given.Rhypo is null && merged is { Repi: { } repi, HypocenterDepth: { } depth })
            merged = merged with { Rhypo = double.Hypot(repi, depth) };
        return merged;
    }

    public string Name =>
        Metadata is { EventId: { } earthquake, StationId: { } station }
            ? $"{earthquake} at {station}"
            : Metadata.FileName;
}
