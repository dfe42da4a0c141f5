namespace GroundMotion.Hazard;

// The stored form, little-endian: "GMHZ", the version, the number of sites, the truncation, the first model's id and component,
// the measures each with its levels, and then the rates by measure, site and level. Strings have BinaryWriter's length prefix.
public sealed partial class HazardCurves
{
    private const int FormatVersion = 1;

    private static ReadOnlySpan<byte> Signature => "GMHZ"u8;

    /// <summary>Reads curves that <see cref="ToBytes"/> wrote, in this or any earlier release.</summary>
    /// <exception cref="InvalidDataException">The bytes are something else, are cut short, or are of a later version.</exception>
    public static HazardCurves FromBytes(byte[] bytes)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        if (!bytes.AsSpan().StartsWith(Signature))
            throw new InvalidDataException("The bytes are not hazard curves.");

        using var reader = new BinaryReader(new MemoryStream(bytes, Signature.Length, bytes.Length - Signature.Length));
        try
        {
            return Read(reader);
        }
        catch (Exception error) when (error is IOException or ArgumentException or FormatException)
        {
            throw new InvalidDataException("The hazard curves are damaged: " + error.Message, error);
        }
    }

    /// <summary>The curves in a versioned binary form, to store or to send to another machine.</summary>
    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Signature);
        writer.Write(FormatVersion);
        writer.Write(SiteCount);
        writer.Write((int)Truncation.Cut);
        writer.Write(Truncation.Sigmas);
        writer.Write(_firstModel?.Id ?? "");
        writer.Write((int?)_firstModel?.Component ?? -1);
        writer.Write(_measures.Length);
        foreach ((IntensityMeasure measure, double[] levels) in _measures.Zip(_levels))
        {
            writer.Write(measure.ToString());
            writer.Write(levels.Length);
            Array.ForEach(levels, writer.Write);
        }

        foreach (double[] rates in _rates)
            Array.ForEach(rates, writer.Write);
        return stream.ToArray();
    }

    private static HazardCurves Read(BinaryReader reader)
    {
        if (reader.ReadInt32() is not FormatVersion and int version)
        {
            throw new InvalidDataException(
                Invariant(
                    $"The hazard curves have format version {version}, and this release reads version {FormatVersion}."
                )
            );
        }

        (int sites, var cut, double sigmas, string id, int component) = (
            reader.ReadInt32(),
            (Truncation.Tails)reader.ReadInt32(),
            reader.ReadDouble(),
            reader.ReadString(),
            reader.ReadInt32()
        );
        List<(IntensityMeasure Measure, List<double> Levels)> measures = ReadList(() =>
            (IntensityMeasure.Parse(reader.ReadString()), ReadList(reader.ReadDouble))
        );
        if (
            reader.BaseStream.Length - reader.BaseStream.Position
            != sizeof(double) * measures.Sum(measure => (long)sites * measure.Levels.Count)
        )
        {
            throw new FormatException("their length does not match their header.");
        }

        int next = 0;
        var curves = new HazardCurves(sites, measures.Select(measure => measure.Measure), _ => measures[next++].Levels)
        {
            Truncation = new(cut, sigmas),
            _firstModel = component < 0 ? null : (id, (Component)component),
        };
        foreach (double[] rates in curves._rates)
        {
            for (int cell = 0; cell < rates.Length; cell++)
                rates[cell] = PoissonProcess.CheckedRate(reader.ReadDouble());
        }

        return curves;

        // The list grows as items arrive, so a damaged count claims no memory.
        List<T> ReadList<T>(Func<T> read)
        {
            List<T> items = [];
            for (int count = reader.ReadInt32(); items.Count < count; )
                items.Add(read());
            return items;
        }
    }
}
