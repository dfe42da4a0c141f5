using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GroundMotion.Engine;

namespace GroundMotion.Models;

/// <summary>
/// Makes the lower and upper branches of a logic tree, by shifting the median of any log-normal model. Both shifts were
/// published for the NGA-West2 models. The standard deviations stay as they are.
/// </summary>
public static class ShiftedMedian
{
    private const string Ay14Remark =
        "The median is shifted as by Al Atik & Youngs (2014), which needs the rake and covers only PGA and SA.";
    private const string UsgsRemark = "The median is shifted by the USGS's table of 2018, which needs Rjb.";

    private static readonly ConditionalWeakTable<object, ConcurrentDictionary<ModelInfo, ModelInfo>> Trimmed = new();

    /// <summary>
    /// Adds epsilon times the uncertainty of the median that Al Atik &amp; Youngs (2014) give. The result needs the
    /// magnitude and the rake, and has no PGV or PGD. Its id is such as <c>CY14@ay14_epsilon=1.645</c>.
    /// </summary>
    /// <param name="model">The model to shift.</param>
    /// <param name="epsilon">
    /// From -5 to 5. The usual branches are -1.645, 0 and 1.645, with weights of 0.185, 0.63 and 0.185. For 0 the
    /// result is the model itself.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The epsilon is impossible, or the model is not log-normal, has neither PGA nor SA, or is already shifted.
    /// </exception>
    public static IGmpe AlAtikYoungs2014(IGmpe model, double epsilon)
    {
        ArgumentNullException.ThrowIfNull(model);
        SettingValue setting = BranchSetting.Ay14Epsilon.Of(epsilon);
        if (setting.IsDefault)
            return model;

        return Shift(model, WithOnlyAccelerations(model.Info), Ay14Shift.Instance, setting, Ay14Remark);
    }

    /// <summary>
    /// Adds or subtracts the amount that the USGS's model of 2018 for the western United States takes from a table of
    /// magnitude and Rjb. The result needs both. Its id is such as <c>ASK14@usgs_shift=-1</c>.
    /// </summary>
    /// <param name="model">The model to shift.</param>
    /// <param name="direction">
    /// -1 for the lower branch, 1 for the upper, and 0 for the model itself. Their weights are 0.185, 0.185 and 0.63.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The direction is none of these, or the model is not log-normal or is already shifted.
    /// </exception>
    public static IGmpe Usgs2018(IGmpe model, int direction)
    {
        ArgumentNullException.ThrowIfNull(model);
        SettingValue setting = BranchSetting.UsgsShift.Of(direction);
        if (setting.IsDefault)
            return model;

        return Shift(model, model.Info, Usgs18Shift.Instance, setting, UsgsRemark);
    }

    private static Branch Shift(IGmpe model, ModelInfo covered, MedianShift shift, SettingValue setting, string remark)
    {
        RequireShiftable(model);
        ModelInfo info = Branch.Describe(covered, setting) with
        {
            RequiredInputs = covered.RequiredInputs | shift.Inputs,
            OptionalInputs = covered.OptionalInputs & ~shift.Inputs,
            Remarks = $"{covered.Remarks} {remark}".TrimStart(),
        };
        var table = new CoefficientTable([.. info.Measures], columns: []);
        return new Branch(new ShiftedModel(model, shift, setting.Value, table, info));
    }

    private static void RequireShiftable(IGmpe model)
    {
        string id = model.Info.Id;
        if (model.Info.Distribution != Distribution.LogNormal)
            throw new ArgumentException($"{id} is not log-normal, so its ln median cannot be shifted.");

        // The two shifts stand for the same uncertainty, so a second one would count it twice.
        if (model is Branch { Definition: ShiftedModel { Shift: Ay14Shift or Usgs18Shift } })
            throw new ArgumentException($"{id} is already shifted. Give only one of ay14_epsilon and usgs_shift.");
    }

    /// <summary>A description without PGV and PGD.</summary>
    private static ModelInfo WithOnlyAccelerations(ModelInfo model)
    {
        IntensityMeasure[] accelerations = [.. model.Measures.Where(measure => measure.Unit == Unit.G)];
        if (accelerations.Length == 0)
            throw new ArgumentException($"ay14_epsilon covers only PGA and SA, and {model.Id} has neither.");

        // Descriptions are equal only if they share their lists. So one shorter list is kept for a model and all its
        // branches, for as long as the model's own list lives.
        ModelInfo unnamed = model with { Id = "", Name = "" };
        ConcurrentDictionary<ModelInfo, ModelInfo> known = Trimmed.GetOrCreateValue(model.Measures);
        ModelInfo trimmed = known.GetOrAdd(unnamed, unnamed with { Measures = accelerations });
        return trimmed with { Id = model.Id, Name = model.Name };
    }
}
