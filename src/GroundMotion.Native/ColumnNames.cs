using System.Runtime.InteropServices;
using System.Text;

namespace GroundMotion.Native;

/// <summary>The names by which callers know the inputs, which are those of the tool's columns.</summary>
internal static unsafe class ColumnNames
{
    private static readonly Input[] Inputs = [.. InputRules.All.Each()];
    private static readonly byte[][] Utf8Names =
    [
        .. Inputs.Select(input => Encoding.UTF8.GetBytes(input.ColumnName())),
    ];

    /// <summary>The input that has exactly this name. Finding it allocates nothing.</summary>
    public static Input Find(byte* name)
    {
        ReadOnlySpan<byte> wanted = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name);
        for (int i = 0; i < Inputs.Length; i++)
        {
            if (wanted.SequenceEqual(Utf8Names[i]))
                return Inputs[i];
        }

        throw Unknown(Encoding.UTF8.GetString(wanted));
    }

    /// <summary>Rewrites a message of the core library, such as "Magnitude 9 is outside", with these names.</summary>
    public static string Reword(string message)
    {
        foreach (Input input in Inputs)
            message = message.Replace($"{input} ", $"{input.ColumnName()} ", StringComparison.Ordinal);

        return message;
    }

    private static ArgumentException Unknown(string name)
    {
        Input? meant = InputNames.Match(name)?.Input ?? InputNames.NearMatch(name);
        string suggestion = meant is null ? "" : $" Did you mean {NameAndUnit(meant.Value)}?";
        return new(
            $"There is no input {Names.Quote(name)}.{suggestion} The inputs are {InputRules.All.ColumnNames()}."
        );
    }

    // The unit is given, because the name that was refused may have stated another, as "z1pt0_km" does.
    private static string NameAndUnit(Input input)
    {
        string unit = input.UnitSymbol();
        return unit.Length > 0 ? $"{input.ColumnName()} ({unit})" : input.ColumnName();
    }
}
