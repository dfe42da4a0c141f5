namespace GroundMotion.Tests;

/// <summary>Writes small invented logic trees in OpenQuake's form, with one element on each line.</summary>
internal static class TreeXml
{
    public const string Crust = "Active Shallow Crust";

    /// <summary>A document whose first branch set starts on line 4.</summary>
    public static string Document(string sets, string version = "0.5") =>
        $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <nrml xmlns="http://openquake.org/xmlns/nrml/{version}">
            <logicTree logicTreeID="invented">
            {sets}</logicTree>
            </nrml>
            """;

    public static string Set(string region, string branches) =>
        $"""
            <logicTreeBranchSet uncertaintyType="gmpeModel" branchSetID="set" applyToTectonicRegionType="{region}">
            {branches}</logicTreeBranchSet>

            """;

    public static string Branch(string model, string weight = "1.0", string attributes = "") =>
        $"""
            <logicTreeBranch branchID="branch">
            <uncertaintyModel {attributes}>{model}</uncertaintyModel>
            <uncertaintyWeight>{weight}</uncertaintyWeight>
            </logicTreeBranch>

            """;
}
