using GroundMotion.Engine;
using GroundMotion.Models;

namespace GroundMotion.Analysis;

/// <summary>The data that define a fitted or adjusted model. Its saved file holds the same data.</summary>
/// <param name="Id">The model's id.</param>
/// <param name="Form">Its equations.</param>
/// <param name="Base">The model that it adjusts; null for a refitted form.</param>
/// <param name="Distance">The distance of its own terms.</param>
/// <param name="Description">How it was made, and from what.</param>
/// <param name="Ranges">The span of the data.</param>
/// <param name="ByMeasure">The coefficients and statistics of each measure.</param>
internal sealed record FitContent(
    string Id,
    Form Form,
    IGmpe? Base,
    Input Distance,
    string Description,
    InputRange[] Ranges,
    OrderedMap<IntensityMeasure, NamedValues> ByMeasure
)
{
    /// <summary>Whether the form can have tau and phi, and every measure has them.</summary>
    private bool HasTauAndPhi => Form.TauAndPhi.Length > 0 && ByMeasure.Values.All(HasBothParts);

    /// <summary>The inputs of a fitted model's own terms. It has a range for each.</summary>
    public static Input[] OwnInputs(Input distance) => [Input.Magnitude, distance, Input.Vs30];

    /// <summary>Refuses an id that is empty, or that is reserved for a built-in model.</summary>
    public static void RequireFreeId(string id)
    {
        if (string.IsNullOrWhiteSpace(id) || Gmpes.IsReservedId(id))
        {
            throw new ArgumentException(
                $"A fitted model needs an id that no built-in model has, not {Names.Quote(id)}."
            );
        }
    }

    /// <summary>Refuses a base model to whose logarithm no terms can be added.</summary>
    public static void RequireLogNormal(ModelInfo baseInfo)
    {
        if (baseInfo.Distribution == Distribution.Normal)
        {
            throw new ArgumentException(
                $"{baseInfo.Id} is not log-normal, so it cannot be adjusted. Fit its form anew."
            );
        }
    }

    /// <summary>Makes the model that predicts.</summary>
    public IVectorModel Define()
    {
        RequireFreeId(Id);
        IntensityMeasure[] measures = IntensityMeasure.Sorted(ByMeasure.Keys);
        return Base is null ? DefineRefitted(measures) : DefineAdjusted(Base, measures);
    }

    private IVectorModel DefineRefitted(IntensityMeasure[] measures)
    {
        ModelInfo published = Form.Published;
        ModelInfo info = Describe(published, $"The form of {published.Id}, refitted", measures);
        return Form.Define!(Table(measures), info);
    }

    private AdjustedModel DefineAdjusted(IGmpe baseModel, IntensityMeasure[] measures)
    {
        ModelInfo baseInfo = baseModel.Info;
        RequireLogNormal(baseInfo);

        // This refuses a measure that the base model lacks, which an edited file may name.
        foreach (IntensityMeasure measure in measures)
            baseInfo.Locate(measure);

        ModelInfo fitted = Describe(baseInfo, $"{baseInfo.Id}, adjusted", measures);
        Input[] ownInputs = OwnInputs(Distance);
        IEnumerable<InputRange> otherRanges = baseInfo.Ranges.Where(range => !ownInputs.Contains(range.Input));
        ModelInfo info = fitted with
        {
            // The base model's periods between the fitted ones stay tabulated, so that its spectral shape is kept.
            Measures = [.. measures, .. baseInfo.Measures.Where(fitted.Supports)],
            RequiredInputs = baseInfo.RequiredInputs | Input.Magnitude | Distance | Input.Vs30,
            Ranges = [.. Ranges, .. otherRanges],
        };
        return new AdjustedModel(baseModel, Table(measures), Distance, info);
    }

    /// <summary>The description of the published or base model, changed where the fit differs.</summary>
    private ModelInfo Describe(ModelInfo original, string name, IntensityMeasure[] measures) =>
        original with
        {
            Id = Id,
            Name = name,
            Remarks = Description,
            Sigmas = HasTauAndPhi ? Sigmas.TotalTauPhi : Sigmas.Total,
            Measures = measures,
            Ranges = Ranges,
        };

    private CoefficientTable Table(IntensityMeasure[] measures)
    {
        string[] names = HasTauAndPhi ? [.. Form.Required, .. Form.TauAndPhi] : Form.Required;
        Dictionary<string, double[]> columns = [];
        foreach (string name in names)
            columns[name] = Array.ConvertAll(measures, measure => ByMeasure[measure][name]);
        return new(measures, columns);
    }

    private bool HasBothParts(NamedValues values) => Form.TauAndPhi.All(values.ContainsKey);
}
