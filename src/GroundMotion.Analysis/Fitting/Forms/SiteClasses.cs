namespace GroundMotion.Analysis;

/// <summary>
/// The records sorted into a paper's site classes, which are numbered from the stiffest. A class without records takes
/// the site term of the nearest class with records, and a notice says so.
/// </summary>
internal sealed class SiteClasses
{
    private readonly int[] _classOfRecord;

    /// <summary>Sorts the records.</summary>
    /// <param name="records">The records.</param>
    /// <param name="classOf">The number of the class of a Vs30.</param>
    /// <param name="names">What a notice calls each class.</param>
    public SiteClasses(FormRecords records, Converter<double, int> classOf, string[] names)
    {
        _classOfRecord = Array.ConvertAll(records.Vs30s, classOf);
        Recorded = [.. _classOfRecord.Distinct().Order()];
        for (int siteClass = 0; siteClass < names.Length; siteClass++)
        {
            int standIn = StandIn(siteClass);
            if (standIn != siteClass)
                records.Notice($"no record is on {names[siteClass]}, so that takes the site term of {names[standIn]}");
        }
    }

    /// <summary>The classes that have records, ascending.</summary>
    public int[] Recorded { get; }

    /// <summary>
    /// The class itself if it has records, or else the nearest class with records. Of two equally near classes, the
    /// stiffer is chosen.
    /// </summary>
    public int StandIn(int siteClass) => Recorded.MinBy(other => Math.Abs(other - siteClass));

    /// <summary>A column that is 1 for the records of a class, and 0 for the others.</summary>
    public double[] Indicator(int siteClass) => Array.ConvertAll(_classOfRecord, own => own == siteClass ? 1.0 : 0);

    /// <summary>
    /// Takes one value for each record, and keeps the values of the records in a class. A class without records uses
    /// those of its stand-in.
    /// </summary>
    public double[] ValuesOf(int siteClass, double[] values)
    {
        int standIn = StandIn(siteClass);
        return [.. values.Where((_, record) => _classOfRecord[record] == standIn)];
    }
}
