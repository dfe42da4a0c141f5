using GroundMotion.Geometry;

namespace GroundMotion.Analysis;

/// <summary>
/// Gives every record the earthquake and the distances of one rupture, and watches for signs that the file is of other
/// earthquakes.
/// </summary>
internal sealed class OneEarthquake(TableReader table, Rupture rupture, Remarks remarks)
{
    private const string IdIfUnnamed = "earthquake";

    // Agencies seldom differ by more than this on the moment magnitude of one earthquake.
    private const double MostMagnitudeGap = 0.3;

    private readonly RuptureSites _sites = new(rupture);

    private string? _eventId;
    private string? _firstStatedId;
    private string? _secondStatedId;
    private StatedEvent? _firstStated;
    private GeoPoint? _firstPosition;
    private bool _positionsDiffer;
    private int _positionCount;

    /// <summary>The doubts about the file and the rupture together, once every row has been read.</summary>
    public IEnumerable<string> Warnings()
    {
        if (_secondStatedId is not null)
        {
            yield return $"The file names several earthquakes, such as {Names.Quote(_firstStatedId)} and "
                + $"{Names.Quote(_secondStatedId)}. All its records are taken to be of the one rupture.";
        }

        double stated = _firstStated?.Magnitude ?? rupture.Magnitude;
        if (Math.Abs(stated - rupture.Magnitude) > MostMagnitudeGap)
        {
            yield return Invariant($"The file has a magnitude of {stated}, and the rupture has {rupture.Magnitude}, ")
                + "which is used. Check that they are the same earthquake.";
        }

        if (_positionCount > 1 && !_positionsDiffer)
            yield return "All records have the same position. Check that it is the station's, and not the epicentre.";

        foreach (string notice in _sites.Notices)
            yield return $"{char.ToUpperInvariant(notice[0])}{notice[1..]}.";
    }

    /// <summary>The one id that all records get.</summary>
    /// <param name="statedId">The id in the current row, if it has one.</param>
    /// <param name="statedMagnitude">The magnitude in the current row, if it has one.</param>
    public string EventId(string? statedId, double? statedMagnitude)
    {
        if (statedMagnitude is { } magnitude)
            RequireSameEarthquake(new(statedId, magnitude));

        _firstStatedId ??= statedId;
        if (statedId != _firstStatedId)
            _secondStatedId ??= statedId;

        _eventId ??= statedId ?? IdIfUnnamed;
        return _eventId;
    }

    public Scenario Apply(in Scenario stated, GeoPoint position)
    {
        _firstPosition ??= position;
        _positionsDiffer |= position != _firstPosition;
        _positionCount++;

        Scenario scenario = _sites.Apply(stated, position);
        if (scenario.Rake is not null || stated.Rake is null)
            return scenario;

        remarks.Add(TallyKind.Kept, "the rupture has no rake, so the file's is used");
        return scenario with { Rake = stated.Rake };
    }

    /// <summary>
    /// Ids alone prove little, since a record that names no event is often given its own name. Magnitudes that differ
    /// as well leave no doubt.
    /// </summary>
    private void RequireSameEarthquake(StatedEvent stated)
    {
        _firstStated ??= stated;
        StatedEvent first = _firstStated.Value;
        bool sharesId = stated.Id is not null && stated.Id == first.Id;
        if (sharesId || Math.Abs(stated.Magnitude - first.Magnitude) <= EventMagnitudes.Tolerance)
            return;

        throw table.Error(
            Invariant($"this earthquake has a magnitude of {stated.Magnitude}, and an earlier one has ")
                + Invariant($"{first.Magnitude}. A rupture is of one earthquake, so keep only its rows, ")
                + "or leave out the rupture"
        );
    }

    private readonly record struct StatedEvent(string? Id, double Magnitude);
}
