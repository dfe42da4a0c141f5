namespace GroundMotion.Tests;

/// <summary>One invented record in each format: 0.1, -0.2, 0.05 and 0 g, at steps of 0.01 s.</summary>
internal static class RecordTexts
{
    public const string Dyna = """
        EVENT_NAME:
        EVENT_ID: 7
        EVENT_DEPTH_KM: 8
        MAGNITUDE_W: 6.1
        NETWORK: TK
        STATION_CODE: 0131
        VS30_M/S: 400
        EPICENTRAL_DISTANCE_KM: 6
        DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS: 03/02/2010 23:09:19.300
        SAMPLING_INTERVAL_S: 0.01
        NDATA: 4
        STREAM: HNE
        UNITS: cm/s^2
        LOW_CUT_FREQUENCY_HZ: 0.2
        DATA_TYPE: Acceleration
        USER5:
        98.066500
        -196.133000
        49.033250
        -0.000000

        """;

    public const string Peer = """
        PEER NGA STRONG MOTION DATABASE RECORD
        Invented, 1/2/2003, Somewhere, 90
        ACCELERATION TIME SERIES IN UNITS OF G
        NPTS=      4, DT=   .0100 SEC,   0 POLE @   .00000 HZ,  -5 POLE @  .20000
           .1000000E+00-.2000000E+00   .5000000E-01
           .0000000E+00

        """;

    public const string National =
        "STRONG GROUND MOTION RECORDS OF TURKIYE\r\n"
        + "PLACE                   : MUĞLA &#40;MERKEZ&#41;\r\n"
        + "EARTHQUAKE DATE         : 2017/07/03 22:31:09 (GMT)\r\n"
        + "EPICENTER COORDINATES   : 36.00000N-27.00000E\r\n"
        + "EARTHQUAKE DEPTH (km)   : 12.5\r\n"
        + "EARTHQUAKE MAGNITUDE    : 3.0 ML\r\n"
        + "STATION ID              : 0921\r\n"
        + "STATION COORDINATES     : 37.00000N-27.00000E\r\n"
        + "RECORD TIME             : 03/07/2017 22:30:58.50 (GMT)\r\n"
        + "NUMBER OF DATA          : 4\r\n"
        + "SAMPLING INTERVAL (sec) : 0.01\r\n"
        + "Copyright\r\n"
        + "       N-S          E-W          U-D\r\n"
        + "  98.066500  1.000000  2.000000\r\n"
        + "-196.133000 -1.000000 -2.000000\r\n"
        + "  49.033250  1.000000  2.000000\r\n"
        + "   0.000000  1.000000  2.000000\r\n";

    public const string PlainRows = "0,0.1\n0.01,-0.2\n0.02,0.05\n0.03,0\n";

    public const string Plain = "time (s),acc (g)\n" + PlainRows;

    public static string[] Channels => ["HNE", "HNN", "HNZ"];

    /// <summary>The DYNA file for another station or channel.</summary>
    public static string DynaOf(string station, string channel) =>
        Dyna.Replace("0131", station).Replace("HNE", channel);
}
