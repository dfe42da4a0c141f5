namespace GroundMotion;

/// <summary>Fills in what a model requires, and only that and what it rests on, by the rules of Kaklamanos, Baise &amp; Boore (2011).</summary>
internal sealed class Estimator(
    ModelInfo model,
    in Scenario given,
    EstimateOptions? options,
    List<Notice>? notices = null
)
{
    public const string PointSourceDoubt = "Rjb and Repi are taken as equal, though above M 6 a rupture is no point";

    private const double TypicalAzimuth = 50,
        LargestPointSource = 6;

    private static readonly EstimateOptions Defaults = new();

    private readonly Scenario _given = given;
    private readonly EstimateOptions _options = options ?? Defaults;
    private ScenarioValues _values = given.Values;

    public Input Estimated { get; private set; }

    /// <summary>Whether Rjb and Repi were taken as equal for an earthquake too large for that.</summary>
    public bool IsDoubtful { get; private set; }

    private double Azimuth => _options.Side == FaultSide.Footwall ? -TypicalAzimuth : TypicalAzimuth;

    private string SideRule => _options.Side == FaultSide.Footwall ? "on the footwall" : "on the hanging wall";

    /// <summary>What stops a prediction: all that is missing or, where estimates are allowed, what they cannot give.</summary>
    public static Input Lacking(ModelInfo model, in Scenario scenario, EstimateOptions? estimates) =>
        estimates is null ? scenario.Values.Missing(model) : Unreachable(model, scenario);

    /// <summary>What the model requires and no rule can give. Rjb stands for any distance.</summary>
    public static Input Unreachable(ModelInfo model, in Scenario scenario)
    {
        Input given = scenario.Values.Given,
            missing = scenario.Values.Missing(model);
        Input needed =
            ((missing & ~InputRules.Site) != 0 ? Input.Magnitude : 0)
            | ((missing & (Input.Vs30 | Input.Z1p0Meters)) != 0 ? Input.Vs30 : 0);
        if ((missing & Input.Z2p5Km) != 0 && (given & Input.Z1p0Meters) == 0)
            needed |= Input.Vs30;
        if ((missing & InputRules.Distances) != 0 && (given & InputRules.Distances) == 0)
            needed |= Input.Rjb;
        return (needed & ~given) | (model.Z1Relation == Z1Relation.None ? missing & Input.Z1p0Meters : 0);
    }

    public Scenario Run()
    {
        _values.RequirePossible();
        if (Unreachable(model, _given) is not Input.None and var lacking)
        {
            throw new ArgumentException(
                $"{model.Id} needs {string.Join(", ", lacking.Each().Select(input => input == Input.Rjb ? "a distance" : input.ToString()))}, which cannot be estimated."
                    + (lacking.HasFlag(Input.Z1p0Meters) ? " The model names no Z1Relation." : "")
            );
        }

        for (Input rest = _values.Missing(model); rest != Input.None; rest = rest.Rest())
            Get(rest.Head());

        if (Estimated.HasFlag(Input.HypocenterDepth) && _values[Input.HypocenterDepth] < _given.Ztor)
        {
            notices?.Add(
                new(
                    NoticeKind.InconsistentGeometry,
                    Input.HypocenterDepth,
                    "the estimated hypocentre lies above the given top of the rupture; give its depth"
                )
            );
        }

        // A model with a term for an unknown rake keeps that term, though distances were estimated as for strike-slip.
        for (
            Input rest = Estimated & model.OptionalInputs & ~model.RequiredInputs;
            rest != Input.None;
            rest = rest.Rest()
        )
        {
            _values[rest.Head()] = null;
        }

        return new(_values);
    }

    private double Get(Input input)
    {
        if (_values[input] is { } known)
            return known;

        (double value, string rule) = Rule(input);
        _values[input] = value;
        Estimated |= input;
        notices?.Add(
            new(NoticeKind.Estimated, input, $"{input} {input.Rule().Show(Math.Round(value, 2))} is estimated {rule}")
        );
        return value;
    }

    private (double Value, string Rule) Rule(Input input) =>
        input switch
        {
            Input.Rake => (
                Mechanism.StrikeSlip,
                model.RequiredInputs.HasFlag(input) ? "as strike-slip" : "as strike-slip, for the geometry only"
            ),
            Input.Dip => (Relations.Dip(Get(Input.Rake)), "from the rake"),
            Input.Width => (Relations.RuptureWidthKm(Get(Input.Magnitude), Get(Input.Rake)), "from the magnitude"),
            Input.HypocenterDepth => (
                Relations.HypocenterDepth(Get(Input.Magnitude), Get(Input.Rake)),
                "from the magnitude"
            ),
            Input.Ztor => (
                Relations.Ztor(
                    Get(Input.HypocenterDepth),
                    Get(Input.Width),
                    Get(Input.Dip),
                    _options.HypocenterShareOfWidth
                ),
                "from the hypocentre"
            ),
            Input.Rjb when _given.Rx is { } rx && (_given.Rrup is not null || (_given.Repi ?? _given.Rhypo) is null) =>
                (Section().RjbFromRx(rx, _given.Rrup), "from Rx"),
            Input.Rjb when _given.Rrup is { } rrup => (Section().RjbFromRrup(rrup, Azimuth), "from Rrup, " + SideRule),
            Input.Rjb => AsPointSource(Input.Repi),
            Input.Rx => (
                Section().Rx(Get(Input.Rjb), Azimuth, _given.Rrup),
                "from Rjb, " + (Get(Input.Rjb) > 0 ? SideRule : "above the rupture")
            ),
            Input.Rrup => (Section().Rrup(Get(Input.Rjb), Get(Input.Dip) == 90 ? 0 : Get(Input.Rx)), "from Rjb"),
            Input.Repi when _given.Rhypo is { } rhypo => (
                CrossSection.Leg(rhypo, Get(Input.HypocenterDepth)),
                "from Rhypo"
            ),
            Input.Repi => AsPointSource(Input.Rjb),
            Input.Rhypo => (double.Hypot(Get(Input.Repi), Get(Input.HypocenterDepth)), "from Repi"),
            Input.Z1p0Meters => (Relations.Z1p0Meters(Get(Input.Vs30), model.Z1Relation), "from Vs30"),
            Input.Z2p5Km when _given.Z1p0Meters is { } z1 => (Relations.Z2p5KmFromZ1p0(z1), "from Z1.0"),
            Input.Z2p5Km => (
                Relations.Z2p5KmFromZ1p0(Relations.Z1p0Meters(Get(Input.Vs30), Z1Relation.AbrahamsonSilva2008)),
                "from Vs30"
            ),
            _ => throw InputRules.Missing(model, input, ""),
        };

    private CrossSection Section() => new(Get(Input.Ztor), Get(Input.Width), Get(Input.Dip));

    private (double, string) AsPointSource(Input from)
    {
        IsDoubtful = _given.Magnitude > LargestPointSource;
        if (IsDoubtful)
            notices?.Add(new(NoticeKind.SuspectValue, from, PointSourceDoubt));
        return (Get(from), from == Input.Rjb ? "as Rjb" : "as Repi");
    }
}
