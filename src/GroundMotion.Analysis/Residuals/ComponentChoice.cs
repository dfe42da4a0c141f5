namespace GroundMotion.Analysis;

/// <summary>
/// Picks the observation of one measure that a model is compared with: the component that it predicts or, for a
/// horizontal model, the best that a record has in its place. The average horizontal of a ratio is chosen likewise.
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
        Channel.Larger,
    ];

    private readonly IntensityMeasure _measure;
    private readonly Channel _predicted;
    private readonly int[] _columnOfChannel;
    private readonly Candidate[] _candidates;
    private readonly string _absenceReason;

    public ComponentChoice(Flatfile data, IntensityMeasure measure, Channel predicted)
    {
        _measure = measure;
        _predicted = predicted;
        _columnOfChannel = Array.ConvertAll(Enum.GetValues<Channel>(), ColumnOf);

        _candidates = [new(predicted, Remark: null), .. Alternatives().OfType<Candidate>()];

        string wanted = predicted.IsHorizontal()
            ? "a horizontal measure (one component is not enough)"
            : predicted.Words();
        _absenceReason = $"no positive value of {wanted}";

        int ColumnOf(Channel channel) => Array.IndexOf(data.Columns, new Observed(measure, channel));
    }

    /// <summary>Why a record is dropped if <see cref="TryObserve"/> finds nothing in it.</summary>
    public string AbsenceReason(FlatfileRecord record)
    {
        bool lacksOnlyRatio = _predicted.IsHorizontal() && HorizontalStandIns.Any(channel => Has(record, channel));
        return lacksOnlyRatio ? "the larger horizontal has no known ratio to a mean for this measure" : _absenceReason;
    }

    /// <summary>Finds the best usable observation that a record has.</summary>
    /// <param name="record">The record.</param>
    /// <param name="magnitude">The magnitude that the model gets.</param>
    /// <param name="value">The observation, converted to the model's component if it needs to be.</param>
    /// <param name="standInRemark">
    /// The remark to count if another component is used in place of the model's; otherwise null.
    /// </param>
    public bool TryObserve(FlatfileRecord record, double? magnitude, out double value, out string? standInRemark)
    {
        foreach (Candidate candidate in _candidates)
        {
            value = StoredOrDerived(record, candidate.Channel);
            if (!IsUsable(value))
                continue;

            if (candidate.Conversion is { } ratio)
                value *= Math.Exp(ratio.Ln(magnitude, record.Scenario.Rrup));
            if (candidate.IsDenominator)
                value = Stored(record, Channel.Vertical) / value;
            if (!IsUsable(value))
                continue;

            standInRemark = candidate.Remark;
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
            Channel.Vertical => record.Fields.LongestVerticalPeriod,
            Channel.RatioToLarger or Channel.RatioToAverage => Math.Min(
                record.Fields.LongestPeriod,
                record.Fields.LongestVerticalPeriod
            ),
            _ => record.Fields.LongestPeriod,
        };

    private static bool IsUsable(double value) => value > 0 && double.IsFinite(value);

    /// <summary>What can serve if a record lacks the predicted component itself, the best first.</summary>
    private IEnumerable<Candidate?> Alternatives()
    {
        if (_predicted == Channel.RatioToAverage)
            return HorizontalStandIns.Select(AsDenominator);
        return _predicted.IsHorizontal() ? HorizontalStandIns.Select(AsStandIn) : [];
    }

    /// <summary>
    /// The means of two horizontals differ by a few percent, and stand in for each other as they are. The larger
    /// horizontal lies 10 to 25% above them, so it is converted. The result is null if it cannot be.
    /// </summary>
    private Candidate? AsStandIn(Channel channel)
    {
        bool involvesLarger = channel == Channel.Larger || _predicted == Channel.Larger;
        if (!involvesLarger || channel.ToHorizontal() is null)
            return new(channel, $"compared with {channel.Words()}, where the model predicts {_predicted.Words()}");
        return Converted(channel, _predicted);
    }

    /// <summary>Any mean is an average horizontal. The larger horizontal is converted to one, if it can be.</summary>
    private Candidate? AsDenominator(Channel channel)
    {
        Candidate? horizontal = channel switch
        {
            Channel.Larger => Converted(channel, Channel.GeometricMean),
            Channel.Unstated => new(channel, $"the vertical is divided by {channel.Words()}"),
            _ => new(channel, Remark: null),
        };
        return horizontal is null ? null : horizontal with { IsDenominator = true };
    }

    /// <summary>One horizontal component, converted to another; null if their ratio is not known.</summary>
    private Candidate? Converted(Channel recorded, Channel wanted)
    {
        Horizontal from = recorded.ToHorizontal()!.Value;
        Horizontal to = wanted.ToHorizontal()!.Value;
        if (HorizontalRatio.Find(to, from, _measure) is not { } ratio)
            return null;

        string remark = $"{recorded.Words()} is converted to {wanted.Words()} by the ratio of Boore & Kishida (2017)";
        return new(recorded, remark, ratio);
    }

    private bool Has(FlatfileRecord record, Channel channel) => IsUsable(StoredOrDerived(record, channel));

    /// <summary>
    /// The stored value of a component, or else the value computed from the single components. It is NaN if there is
    /// neither.
    /// </summary>
    private double StoredOrDerived(FlatfileRecord record, Channel channel)
    {
        if (channel == Channel.Larger)
            return Larger(record);

        double stored = Stored(record, channel);
        if (stored > 0)
            return stored;

        double h1 = Stored(record, Channel.H1);
        double h2 = Stored(record, Channel.H2);
        return channel switch
        {
            Channel.GeometricMean when h1 > 0 => Math.Sqrt(h1 * h2),
            Channel.RatioToLarger when Larger(record) > 0 => Stored(record, Channel.Vertical) / Larger(record),
            Channel.RatioToLarger => Stored(record, Channel.Vertical) / double.MaxNumber(h1, h2),
            _ => double.NaN,
        };
    }

    /// <summary>The larger of two horizontals; NaN if the record does not have it.</summary>
    private double Larger(FlatfileRecord record)
    {
        double h1 = Stored(record, Channel.H1);
        double h2 = Stored(record, Channel.H2);
        if (h1 > 0 && h2 > 0)
            return Math.Max(h1, h2);

        // A list gives the peak of a station that has one working horizontal as its larger one too.
        double stored = Stored(record, Channel.Larger);
        return stored == h1 || stored == h2 ? double.NaN : stored;
    }

    private double Stored(FlatfileRecord record, Channel channel)
    {
        int column = _columnOfChannel[(int)channel];
        return column < 0 ? double.NaN : record.Values[column];
    }

    /// <param name="Channel">The component to take from a record.</param>
    /// <param name="Remark">What to count if it is taken.</param>
    /// <param name="Conversion">The ratio of the model's component to it, if it has to be converted.</param>
    private sealed record Candidate(Channel Channel, string? Remark, HorizontalRatio? Conversion = null)
    {
        /// <summary>Whether the observation is the record's vertical divided by this component.</summary>
        public bool IsDenominator { get; init; }
    }
}
