namespace GroundMotion.Hazard;

// The stored form is little-endian. It holds "GMHZ", the version, the number of sites, the truncation, the first
// model's id and component, the measures each with its levels, and then the rates by measure, site and level. Strings
// have BinaryWriter's length prefix.
public sealed partial class HazardCurves
{
    private const int FormatVersion = 1;

    // This is stored as the component of curves to which no model has added yet.
    private const int NoComponent = -1;

    // The probabilities are approximate, so between levels that are almost equal a rate can rise very slightly.
    private const double RoundingShare = 1e-4;

    private static ReadOnlySpan<byte> Signature => "GMHZ"u8;

    /// <summary>Reads curves that <see cref="ToBytes"/> wrote, in this or any earlier release.</summary>
    /// <exception cref="InvalidDataException">
    /// The bytes are something else, are cut short or damaged, or are of a later version.
    /// </exception>
    public static HazardCurves FromBytes(byte[] bytes)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        if (!bytes.AsSpan().StartsWith(Signature))
            throw new InvalidDataException("The bytes are not hazard curves.");

        using var afterSignature = new MemoryStream(bytes, Signature.Length, bytes.Length - Signature.Length);
        using var reader = new BinaryReader(afterSignature);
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
        writer.Write(Signature.ToArray());
        writer.Write(FormatVersion);
        writer.Write(SiteCount);
        writer.Write((int)Truncation.Cut);
        writer.Write(Truncation.Sigmas);
        writer.Write(_firstModel?.Id ?? "");
        writer.Write((int?)_firstModel?.Component ?? NoComponent);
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
        RequireVersion(reader.ReadInt32());
        int sites = reader.ReadInt32();
        Truncation truncation = ReadTruncation(reader);
        ModelComponent? firstModel = ReadFirstModel(reader);

        // The collections grow as items are read, so a damaged count cannot cause a huge allocation.
        List<IntensityMeasure> measures = [];
        Queue<List<double>> levels = [];
        int measureCount = reader.ReadInt32();
        while (measures.Count < measureCount)
        {
            measures.Add(IntensityMeasure.Parse(reader.ReadString()));
            levels.Enqueue(ReadLevels(reader));
        }

        long cells = levels.Sum(ofMeasure => (long)sites * ofMeasure.Count);
        long bytesLeft = reader.BaseStream.Length - reader.BaseStream.Position;
        if (bytesLeft != sizeof(double) * cells)
            throw new FormatException("their length does not match their header.");

        // The constructor asks for the levels of each measure once, in order.
        var curves = new HazardCurves(sites, measures, _ => levels.Dequeue())
        {
            Truncation = truncation,
            _firstModel = firstModel,
        };
        foreach (double[] rates in curves._rates)
        {
            for (int cell = 0; cell < rates.Length; cell++)
                rates[cell] = PoissonProcess.CheckedRate(reader.ReadDouble());
        }

        curves.RequirePossibleRates();
        return curves;
    }

    private static void RequireVersion(int version)
    {
        if (version != FormatVersion)
        {
            throw new InvalidDataException(
                Invariant($"The hazard curves have format version {version}, ")
                    + Invariant($"and this release reads version {FormatVersion}.")
            );
        }
    }

    private static Truncation ReadTruncation(BinaryReader reader)
    {
        var cut = (Truncation.Tails)reader.ReadInt32();
        double sigmas = reader.ReadDouble();
        return cut switch
        {
            Truncation.Tails.Upper => Truncation.Above(sigmas),
            Truncation.Tails.Both => Truncation.BothSides(sigmas),
            Truncation.Tails.None when sigmas == 0 => Truncation.None,
            Truncation.Tails.All when sigmas == 0 => Truncation.NoScatter,
            _ => throw new FormatException(Invariant($"there is no truncation of kind {cut:D} at {sigmas} sigma.")),
        };
    }

    private static ModelComponent? ReadFirstModel(BinaryReader reader)
    {
        string id = reader.ReadString();
        int component = reader.ReadInt32();
        if (component == NoComponent && id.Length == 0)
            return null;
        if (!Enum.IsDefined((Component)component))
            throw new FormatException(Invariant($"their model has the unknown component {component}."));

        return new ModelComponent(id, (Component)component);
    }

    private static List<double> ReadLevels(BinaryReader reader)
    {
        int count = reader.ReadInt32();
        List<double> levels = [];
        while (levels.Count < count)
            levels.Add(reader.ReadDouble());

        return levels;
    }

    /// <summary>Refuses a curve that rises, since a motion that exceeds a level exceeds all lower ones too.</summary>
    private static void RequireFalling(double[] levels, ReadOnlySpan<double> rates)
    {
        for (int level = 1; level < levels.Length; level++)
        {
            bool areLevelsApart = levels[level] > (1 + RoundingShare) * levels[level - 1];
            bool rises = rates[level] > (1 + RoundingShare) * rates[level - 1];
            if (areLevelsApart && rises)
                throw new FormatException(Invariant($"a curve rises at the level {levels[level]}."));
        }
    }

    private void RequirePossibleRates()
    {
        for (int measure = 0; measure < _measures.Length; measure++)
        {
            if (_firstModel is null && _rates[measure].AsSpan().ContainsAnyExcept(0.0))
                throw new FormatException("they have rates, but no model has added to them.");

            for (int site = 0; site < SiteCount; site++)
                RequireFalling(_levels[measure], Rates(measure, site));
        }
    }
}
