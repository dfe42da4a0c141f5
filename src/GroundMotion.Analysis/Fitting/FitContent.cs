using GroundMotion.Engine;
using GroundMotion.Models;

namespace GroundMotion.Analysis;

/// <summary>All that a fitted or adjusted model is, and that its file holds.</summary>
/// <param name="Id">The model's id.</param>
/// <param name="Form">Its equations.</param>
/// <param name="Base">The model that it adjusts, if it does.</param>
/// <param name="Distance">The distance of its own terms.</param>
/// <param name="Description">How it was made, and from what.</param>
/// <param name="Ranges">The span of the data.</param>
/// <param name="Values">The coefficients and statistics of each measure.</param>
internal sealed record FitContent(
    string Id,
    Form Form,
    IGmpe? Base,
    Input Distance,
    string Description,
    InputRange[] Ranges,
    OrderedDictionary<IntensityMeasure, OrderedDictionary<string, double>> Values
)
{
    public IVectorModel Define()
    {
        if (string.IsNullOrWhiteSpace(Id) || Gmpes.TryGet(Id, out _))
        {
            throw new ArgumentException(
                $"A fitted model needs an id that no built-in model has, not {Names.Quote(Id)}."
            );
        }

        if (Base?.Info.Distribution == Distribution.Normal)
        {
            throw new ArgumentException(
                $"{Base.Info.Id} is not log-normal, so it cannot be adjusted. Fit its form anew."
            );
        }

        IntensityMeasure[] measures = IntensityMeasure.Sorted(Values.Keys);
        bool hasParts = Form.Parts.Length > 0 && Values.Values.All(row => Form.Parts.All(row.ContainsKey));
        var table = new CoefficientTable(
            measures,
            Form.Required.Concat(hasParts ? Form.Parts : [])
                .ToDictionary(name => name, name => Array.ConvertAll(measures, measure => Values[measure][name]))
        );
        ModelInfo like = Base?.Info ?? Gmpes.Get(Form.Like!).Info;
        ModelInfo info = like with
        {
            Id = Id,
            Name = Base is null ? $"The form of {like.Id}, refitted" : $"{like.Id}, adjusted",
            Remarks = Description,
            Sigmas = hasParts ? Sigmas.TotalTauPhi : Sigmas.Total,
            Measures = measures,
            Ranges = Ranges,
        };
        if (Base is null)
            return Form.Define!(table, info);

        // The base model's periods between the fitted ones stay tabulated, so that its spectral shape is kept.
        Array.ForEach(measures, measure => like.Locate(measure));
        return new AdjustedModel(
            Base,
            table,
            Distance,
            info with
            {
                Measures = [.. measures, .. like.Measures.Where(info.Supports)],
                RequiredInputs = like.RequiredInputs | Input.Magnitude | Distance | Input.Vs30,
                Ranges =
                [
                    .. Ranges,
                    .. like.Ranges.Where(range =>
                        range.Input != Input.Magnitude && range.Input != Distance && range.Input != Input.Vs30
                    ),
                ],
            }
        );
    }
}
