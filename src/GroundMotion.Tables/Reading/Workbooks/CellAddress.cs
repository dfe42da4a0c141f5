using System.Xml;

namespace GroundMotion.Tables;

/// <summary>The addresses of a worksheet's cells, such as "AB12". Their letters count the columns in base 26.</summary>
internal static class CellAddress
{
    public const int MostRows = 1_048_576;
    public const int MostColumns = 16_384;

    private const int Letters = 26;

    /// <summary>The column of an address, from 0.</summary>
    public static int ColumnOf(string address)
    {
        int number = 0;
        foreach (char letter in address)
        {
            if (!char.IsAsciiLetter(letter) || number > MostColumns)
                break;
            number = Letters * number + char.ToUpperInvariant(letter) - 'A' + 1;
        }

        if (number == 0)
            throw new XmlException($"{Names.Quote(address)} is not the address of a cell.");
        return number - 1;
    }

    /// <summary>The address of a row and a column, which both count from 0.</summary>
    public static string Of(int row, int column)
    {
        string letters = "";
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / Letters)
            letters = (char)('A' + (rest - 1) % Letters) + letters;
        return Invariant($"{letters}{row + 1}");
    }
}
