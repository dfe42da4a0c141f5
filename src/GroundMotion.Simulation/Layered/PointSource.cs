namespace GroundMotion.Simulation;

/// <summary>A point that starts to radiate after a delay in seconds.</summary>
internal sealed record PointSource(Place Place, MomentTensor Moment, double Delay)
{
    private const string TensorKey = "moment_tensor_n_m";
    private const double LeastMoment = 1;
    private const double MostMoment = 1e24;

    public static PointSource Read(JsonFields fields)
    {
        double north = fields.Number("north_km", min: -SiteMap.FarthestKm, max: SiteMap.FarthestKm);
        double east = fields.Number("east_km", min: -SiteMap.FarthestKm, max: SiteMap.FarthestKm);
        double depth = fields.Number("depth_km", min: 0.001, max: 700);
        var place = new Place(north, east, depth);
        MomentTensor moment = fields.Has(TensorKey) ? ReadTensor(fields) : ReadDoubleCouple(fields);
        double delay = fields.NumberOr("delay_s", min: 0, max: 10_000, ifAbsent: 0);
        return new(place, moment, delay);
    }

    private static MomentTensor ReadTensor(JsonFields fields)
    {
        double[] values = fields.Numbers(TensorKey, min: -MostMoment, max: MostMoment);
        if (values is [var nn, var ee, var dd, var ne, var nd, var ed])
        {
            var tensor = new MomentTensor(nn, ee, dd, ne, nd, ed);
            if (tensor.ScalarMoment >= LeastMoment)
                return tensor;
        }

        throw fields.Error(TensorKey, "must be the six values nn, ee, dd, ne, nd and ed, and not all 0");
    }

    private static MomentTensor ReadDoubleCouple(JsonFields fields)
    {
        double strike = fields.Number("strike_deg", min: -360, max: 360);
        double dip = fields.Number("dip_deg", min: 0, max: 90);
        double rake = fields.Number("rake_deg", min: -360, max: 360);
        double moment = fields.Number("moment_n_m", min: LeastMoment, max: MostMoment);
        return MomentTensor.DoubleCouple(strike, dip, rake, moment);
    }
}
