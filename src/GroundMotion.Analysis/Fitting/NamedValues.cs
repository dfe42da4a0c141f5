namespace GroundMotion.Analysis;

/// <summary>One measure's coefficients and statistics, in the order in which they are saved and printed.</summary>
internal sealed class NamedValues : OrderedMap<string, double>;
