using System.Text.Json;

namespace GroundMotion.Tables;

/// <summary>The values of one measure at a station, in the library's unit. A value is null if there is none.</summary>
internal readonly record struct StationPeaks(double? First, double? Second, double? Vertical, double? Larger);

/// <summary>Reads the observed values of the stations in ShakeMap's list, and counts what it leaves out.</summary>
internal sealed class ShakeMapPeaks
{
    private const double PercentPerUnit = 100;

    private int _flagged;
    private int _withSeveralInstruments;
    private int _withOneHorizontal;
    private int _withoutDirection;
    private int _withUnusedChannels;

    /// <summary>What was left out or assumed for the stations read so far.</summary>
    public IEnumerable<string> Notices()
    {
        (int Count, string What)[] tallies =
        [
            (_flagged, "amplitudes that ShakeMap has flagged are not used"),
            (_withSeveralInstruments, "at stations with several instruments one is used, if possible an accelerometer"),
            (_withOneHorizontal, "stations with a value for only one horizontal have no larger horizontal for it"),
            (
                _withoutDirection,
                "at stations whose only channel has no direction, it is taken as the larger horizontal"
            ),
            (_withUnusedChannels, "at some stations, channels of an unclear or repeated direction are not used"),
        ];
        return tallies.Where(tally => tally.Count > 0).Select(tally => Invariant($"{tally.What} ({tally.Count})"));
    }

    /// <summary>The values of each measure that a station's properties give.</summary>
    /// <exception cref="FormatException">An amplitude has no number, or a unit that does not fit.</exception>
    public Dictionary<IntensityMeasure, StationPeaks> Read(JsonElement properties)
    {
        Channel[] channels = Array.ConvertAll(properties.Member("channels").Items(), ReadChannel);
        Dictionary<ChannelDirection, Channel> used = ByDirection(ChooseInstrument(channels));

        Dictionary<IntensityMeasure, StationPeaks> peaks = [];
        foreach (IntensityMeasure measure in used.Values.SelectMany(channel => channel.Values.Keys))
            peaks[measure] = Combine(used, measure);
        if (peaks.Values.Any(values => values.Larger is null && (values.First ?? values.Second) is not null))
            _withOneHorizontal++;

        AddOwnPeak(IntensityMeasure.Pga, properties.Member("pga"), "%g");
        AddOwnPeak(IntensityMeasure.Pgv, properties.Member("pgv"), "cm/s");
        return peaks;

        // The station's own peak is the larger horizontal's. It may come from a channel that is flagged or belongs to
        // another instrument, so it serves only where no channel lists the measure.
        void AddOwnPeak(IntensityMeasure measure, JsonElement value, string unit)
        {
            if (Array.Exists(channels, channel => channel.Values.ContainsKey(measure)))
                return;
            if (ReadValue(measure, value, unit) is { } larger)
                peaks[measure] = new StationPeaks(First: null, Second: null, Vertical: null, larger);
        }
    }

    private static StationPeaks Combine(Dictionary<ChannelDirection, Channel> channels, IntensityMeasure measure)
    {
        double? first = ValueOf(ChannelDirection.FirstHorizontal);
        double? second = ValueOf(ChannelDirection.SecondHorizontal);
        double? larger = ValueOf(ChannelDirection.LargerHorizontal);
        if (first.HasValue && second.HasValue)
            larger = Math.Max(Math.Abs(first.Value), Math.Abs(second.Value));
        return new StationPeaks(first, second, ValueOf(ChannelDirection.Vertical), larger);

        double? ValueOf(ChannelDirection direction) =>
            channels.GetValueOrDefault(direction)?.Values.GetValueOrDefault(measure);
    }

    private static double? ReadValue(IntensityMeasure measure, JsonElement value, string unit)
    {
        string text = value.AsCell();
        if (NumberText.IsMissing(text))
            return null;

        bool isNumber = NumberText.TryParseWithPoint(text, out double number);
        if (!isNumber)
            throw new FormatException($"{measure} {Names.Quote(text)} is not a number");
        return number == NumberText.MissingCode ? null : ToOurUnit(measure, number, unit);
    }

    private static double ToOurUnit(IntensityMeasure measure, double value, string unit)
    {
        (double plainValue, string plainUnit) = unit.Replace(" ", "", StringComparison.Ordinal) switch
        {
            "%g" => (value / PercentPerUnit, "g"),
            ['l', 'n', '(', .. string inner, ')'] => (Math.Exp(value), inner),
            _ => (value, unit),
        };
        if (UnitNames.Find(plainUnit) is { } stated && stated.CanConvertTo(measure.Unit))
            return Units.Convert(plainValue, stated, measure.Unit);

        string example = measure.Unit == Unit.G ? "%g" : measure.Unit.Symbol();
        throw new FormatException($"{measure} has the units {Names.Quote(unit)}, and needs units such as {example}");
    }

    private static int CountHorizontalValues(IEnumerable<Channel> instrument) =>
        instrument
            .Where(channel => channel.Name.Direction != ChannelDirection.Vertical)
            .SelectMany(channel => channel.Values.Values)
            .Count(value => value.HasValue);

    private Channel ReadChannel(JsonElement channel)
    {
        Dictionary<IntensityMeasure, double?> values = [];
        foreach (JsonElement amplitude in channel.Member("amplitudes").Items())
        {
            // An intensity, "mmi", is listed among the amplitudes too.
            if (!IntensityMeasure.TryParse(amplitude.Member("name").AsCell(), out IntensityMeasure measure))
                continue;
            if (!values.TryAdd(measure, ReadAmplitude(measure, amplitude)))
                throw new FormatException($"a channel gives {measure} twice");
        }

        return new Channel(ChannelName.Parse(channel.Member("name").AsCell()), values);
    }

    private double? ReadAmplitude(IntensityMeasure measure, JsonElement amplitude)
    {
        if (amplitude.Member("flag").AsCell() is "" or "0")
            return ReadValue(measure, amplitude.Member("value"), amplitude.Member("units").AsCell());

        _flagged++;
        return null;
    }

    /// <summary>
    /// The channels of one instrument, since two horizontals from different ones are no pair. The one with the most
    /// horizontal values is chosen, then an accelerometer, and then the first in the file.
    /// </summary>
    private Channel[] ChooseInstrument(Channel[] channels)
    {
        Channel[] directed = Array.FindAll(channels, channel => channel.Name.Direction != ChannelDirection.Unstated);
        if (channels is [Channel only] && directed.Length == 0)
        {
            _withoutDirection++;
            return [only with { Name = new ChannelName(Instrument: "", ChannelDirection.LargerHorizontal) }];
        }

        if (directed.Length < channels.Length)
            _withUnusedChannels++;

        Channel[][] instruments =
        [
            .. directed.GroupBy(channel => channel.Name.Instrument).Select(instrument => instrument.ToArray()),
        ];
        if (instruments.Length > 1)
            _withSeveralInstruments++;

        return instruments
            .OrderByDescending(CountHorizontalValues)
            .ThenByDescending(instrument => instrument[0].Name.IsAccelerometer)
            .FirstOrDefault([]);
    }

    private Dictionary<ChannelDirection, Channel> ByDirection(Channel[] instrument)
    {
        Dictionary<ChannelDirection, Channel> used = [];
        foreach (Channel channel in instrument)
            used.TryAdd(channel.Name.Direction, channel);

        if (used.Remove(ChannelDirection.ThirdAxis, out Channel? third))
        {
            // Beside a vertical, the axis 3 is the horizontal that is missing. Without one, any axis may be vertical.
            if (!used.ContainsKey(ChannelDirection.Vertical))
                used.Clear();
            else if (!used.TryAdd(ChannelDirection.FirstHorizontal, third))
                used.TryAdd(ChannelDirection.SecondHorizontal, third);
        }

        if (used.Count < instrument.Length)
            _withUnusedChannels++;
        return used;
    }

    /// <summary>A channel with the measures that it lists. A value is null if it is flagged or absent.</summary>
    private sealed record Channel(ChannelName Name, Dictionary<IntensityMeasure, double?> Values);
}
