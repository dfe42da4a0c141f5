using ExcelDataReader;

namespace GroundMotion.Tables;

/// <summary>A cell that is not empty, but whose value cannot be had.</summary>
/// <param name="Text">What stands for the cell where only text is wanted.</param>
/// <param name="Problem">What is wrong and what would be right, for an error that names the cell.</param>
internal sealed record CellFault(string Text, string Problem)
{
    /// <summary>A program that writes a workbook leaves its formulas for a spreadsheet to calculate.</summary>
    public static CellFault Uncalculated { get; } =
        new(
            "#UNCALCULATED!",
            "the cell has a formula, but its value was not saved. "
                + "Open the workbook in a spreadsheet program, recalculate it and save it"
        );

    public static CellFault Damaged { get; } = new("#DAMAGED!", "the cell's value is damaged. Type it again");

    public static CellFault OfError(string error) =>
        new(
            error,
            $"{Names.Quote(error)} is not a number or a text, but a spreadsheet's error. Mend or clear the cell"
        );

    public static CellFault OfError(CellError error) =>
        OfError(
            error switch
            {
                CellError.DIV0 => "#DIV/0!",
                CellError.NAME => "#NAME?",
                CellError.GETTING_DATA => "#GETTING_DATA",
                _ => $"#{error}!",
            }
        );
}
