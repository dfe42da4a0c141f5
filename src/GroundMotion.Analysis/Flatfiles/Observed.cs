namespace GroundMotion.Analysis;

/// <summary>What a column of observations holds.</summary>
internal readonly record struct Observed(IntensityMeasure Measure, Channel Channel);
