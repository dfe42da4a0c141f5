using System.Text.RegularExpressions;

namespace GroundMotion.Analysis;

/// <summary>
/// Reads the ids of each row's record, event and station. An event or station that has two names in the file gets one
/// id.
/// </summary>
internal sealed partial class RecordIds(TableReader table, FlatfileHeader header, RoleCells cells, Remarks remarks)
{
    private const int AfadCodeDigits = 4;

    private readonly Dictionary<string, string> _eventIdByOrigin = [];
    private readonly FingerprintTable _idsOfOwnEvents = new();

    /// <summary>The record's id, which may be any text, or else the row's position among the rows of data.</summary>
    public string RecordId()
    {
        int column = header[Role.Id];
        return column < 0 || table[column].IsEmpty ? Invariant($"{table.RowsRead}") : table.Text(column);
    }

    /// <summary>
    /// The id of the event of a record that is an event of its own. It is null if the record's id can serve, which it
    /// cannot if an earlier record has it too.
    /// </summary>
    public string? OwnEventId(string recordId)
    {
        if (!header.Has(Role.Id))
            return null;

        Fingerprint fingerprint = default;
        fingerprint.Add(recordId);
        return _idsOfOwnEvents.TryAdd(fingerprint) ? null : Invariant($"{recordId} (row {table.Row})");
    }

    /// <summary>The event's id; null if the row has none.</summary>
    public string? EventId()
    {
        string? id = cells.Text(Role.EventId);
        if (id is null || Origin() is not { } origin)
            return id;

        _eventIdByOrigin.TryAdd(origin, id);
        string firstId = _eventIdByOrigin[origin];
        if (firstId != id)
        {
            remarks.Add(
                TallyKind.Kept,
                "the event has the time and place of one with another id, and is merged with it"
            );
        }

        return firstId;
    }

    /// <summary>
    /// The station's code, with its network's code in front if there is one; null if the row has none.
    /// </summary>
    public string? StationId()
    {
        if (cells.Text(Role.StationId) is not { } code)
            return null;

        string? network = cells.Text(Role.Network);
        string name = network is null ? code : $"{network}.{code}";
        return header.Layout.IsPlain ? name : InOneSpelling(name);
    }

    /// <summary>AFAD's station 0301 is also written as TK-0301, and as 301 of network TR. All become TK.0301.</summary>
    private static string InOneSpelling(string station)
    {
        Match afad = AfadStation().Match(station);
        if (!afad.Success)
            return station;

        string code = afad.Groups["code"].Value;
        bool isNumber = code.All(char.IsAsciiDigit);
        return "TK." + (isNumber ? code.PadLeft(AfadCodeDigits, '0') : code);
    }

    [GeneratedRegex(@"^(TK|TR)[-._ ](?<code>\w+)$")]
    private static partial Regex AfadStation();

    /// <summary>The event's time and place as one text; null if the row lacks any of them.</summary>
    private string? Origin()
    {
        if (cells.Text(Role.EventTime) is not { } time)
            return null;
        if (cells.Number(Role.EventLat) is not { } latitude)
            return null;
        if (cells.Number(Role.EventLon) is not { } longitude)
            return null;
        return Invariant($"{time} {latitude} {longitude}");
    }
}
