namespace GroundMotion.Simulation;

/// <summary>A point that starts to radiate after a delay in seconds.</summary>
internal sealed record PointSource(Place Place, MomentTensor Moment, double Delay)
{
    private const string TensorKey = "moment_tensor_n_m";
    private const double LeastMoment = 1;
    private const double MostMoment = 1e24;

    public static PointSource Read(JsonFields fields)
    {
        var place = new Place(
            fields.Number("north_km", -SiteMap.FarthestKm, SiteMap.FarthestKm),
            fields.Number("east_km", -SiteMap.FarthestKm, SiteMap.FarthestKm),
            fields.Number("depth_km", 0.001, 700)
        );
        MomentTensor moment = fields.Has(TensorKey) ? ReadTensor(fields) : ReadDoubleCouple(fields);
        return new(place, moment, fields.NumberOr(0, "delay_s", 0, 10_000));
    }

    private static MomentTensor ReadTensor(JsonFields fields)
    {
        if (fields.Numbers(TensorKey, -MostMoment, MostMoment) is [var nn, var ee, var dd, var ne, var nd, var ed])
        {
            var tensor = new MomentTensor(nn, ee, dd, ne, nd, ed);
            if (tensor.ScalarMoment >= LeastMoment)
                return tensor;
        }

        throw fields.Error(TensorKey, "must be the six values nn, ee, dd, ne, nd and ed, and not all 0");
    }

    private static MomentTensor ReadDoubleCouple(JsonFields fields) =>
        MomentTensor.DoubleCouple(
            fields.Number("strike_deg", -360, 360),
            fields.Number("dip_deg", 0, 90),
            fields.Number("rake_deg", -360, 360),
            fields.Number("moment_n_m", LeastMoment, MostMoment)
        );
}
