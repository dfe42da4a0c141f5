namespace GroundMotion.Tests;

/// <summary>The models that <c>--model all</c> stands for.</summary>
internal static class CrustalModels
{
    /// <summary>The id of every subduction model says that it is one.</summary>
    public static IEnumerable<string> Ids => Gmpes.Ids.Where(id => !id.Split('-').Intersect(["INTER", "SLAB"]).Any());
}
