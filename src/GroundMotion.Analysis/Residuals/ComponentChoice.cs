namespace GroundMotion.Analysis;

/// <summary>
/// Picks the observation of one measure that a model is compared with: the component that it predicts or, for a
/// horizontal model, the best that a record has in its place.
/// </summary>
internal sealed class ComponentChoice
{
    // These can replace a missing horizontal component, the best first. A single horizontal is never used.
    private static readonly Channel[] HorizontalStandIns =
    [
        Channel.GeometricMean,
        Channel.RotD50,
        Channel.GMRotI50,
        Channel.Unstated,
    ];

    private readonly Channel _predicted;
    private readonly int[] _columnOfChannel;
    private readonly Candidate[] _candidates;

    public ComponentChoice(Flatfile data, IntensityMeasure measure, Channel predicted)
    {
        _predicted = predicted;
        _columnOfChannel = Array.ConvertAll(Enum.GetValues<Channel>(), ColumnOf);

        bool isHorizontal = predicted is not (Channel.Vertical or Channel.Ratio);
        Channel[] standIns = isHorizontal ? HorizontalStandIns : [];
        _candidates = [new(predicted, Remark: null), .. standIns.Select(AsStandIn)];

        string wanted = isHorizontal ? "a horizontal measure (one component is not enough)" : predicted.Words();
        AbsenceReason = $"no positive value of {wanted}";

        int ColumnOf(Channel channel) => Array.IndexOf(data.Columns, new Observed(measure, channel));
    }

    /// <summary>Why a record is dropped if <see cref="TryObserve"/> finds nothing in it.</summary>
    public string AbsenceReason { get; }

    /// <summary>Finds the best usable observation that a record has.</summary>
    /// <param name="record">The record.</param>
    /// <param name="value">The observation.</param>
    /// <param name="standInRemark">
    /// The remark to count if another component is used in place of the model's; otherwise null.
    /// </param>
    public bool TryObserve(FlatfileRecord record, out double value, out string? standInRemark)
    {
        foreach (Candidate candidate in _candidates)
        {
            value = StoredOrDerived(record, candidate.Channel);
            standInRemark = candidate.Remark;
            if (value > 0 && double.IsFinite(value))
                return true;
        }

        value = double.NaN;
        standInRemark = null;
        return false;
    }

    /// <summary>The longest period, in s, at which a record can be used for the model's component.</summary>
    public double LongestPeriod(FlatfileRecord record) =>
        _predicted switch
        {
            Channel.Vertical => record.LongestVerticalPeriod,
            Channel.Ratio => Math.Min(record.LongestPeriod, record.LongestVerticalPeriod),
            _ => record.LongestPeriod,
        };

    private Candidate AsStandIn(Channel channel) =>
        new(channel, $"compared with {channel.Words()}, where the model predicts {_predicted.Words()}");

    /// <summary>
    /// The stored value of a component, or else the value computed from the single components. It is NaN if there is
    /// neither.
    /// </summary>
    private double StoredOrDerived(FlatfileRecord record, Channel channel)
    {
        double stored = Stored(record, channel);
        if (stored > 0)
            return stored;

        double h1 = Stored(record, Channel.H1);
        double h2 = Stored(record, Channel.H2);
        return channel switch
        {
            Channel.GeometricMean when h1 > 0 => Math.Sqrt(h1 * h2),
            Channel.Ratio => Stored(record, Channel.Vertical) / double.MaxNumber(h1, h2),
            _ => double.NaN,
        };
    }

    private double Stored(FlatfileRecord record, Channel channel)
    {
        int column = _columnOfChannel[(int)channel];
        return column < 0 ? double.NaN : record.Values[column];
    }

    private readonly record struct Candidate(Channel Channel, string? Remark);
}
