using GroundMotion.Cli;
using GroundMotion.Geometry;
using OxyPlot;
using OxyPlot.Series;

namespace GroundMotion.Tests;

public class ShakingMapTests
{
    private static readonly MapSource Nothing = new(Planes: [], Epicenter: null);

    [Fact]
    public void A_site_is_at_its_longitude_and_latitude()
    {
        Chart map = Draw(Nothing, (new GeoPoint(31, 41), 1));

        ScatterPoint dot = Dots(map).Single();
        (dot.X, dot.Y).Should().Be((31, 41));
        (map.X.Title, map.Y.Title).Should().Be(("Longitude (°E)", "Latitude (°N)"));
    }

    [Fact]
    public void Sites_are_coloured_by_the_logarithm_and_the_strongest_is_on_top()
    {
        Chart map = Draw(Nothing, (new GeoPoint(30, 41), 10), (new GeoPoint(31, 41), 0.01), (new GeoPoint(32, 41), 0));

        Dots(map).Select(dot => (dot.X, dot.Value)).Should().Equal((31, -2), (30, 1));
    }

    [Fact]
    public void The_colour_scale_covers_the_range_and_is_labelled_in_plain_values()
    {
        LogColorAxis colors = Draw(Nothing, (new GeoPoint(31, 41), 1)).Model.Axes.OfType<LogColorAxis>().Single();

        colors.GetTickValues(out IList<double> labelled, out _, out _);

        colors.Minimum.Should().BeInRange(-1.01, -1);
        colors.Maximum.Should().BeInRange(1, 1.01);
        labelled.Select(colors.FormatValue).Should().Equal("0.1", "0.2", "0.5", "1", "2", "5", "10");
    }

    [Fact]
    public void Stronger_shaking_is_darker()
    {
        IList<OxyColor> colors = new LogColorAxis(min: 0.1, max: 10).Palette.Colors;

        colors[^1].G.Should().BeLessThan(colors[0].G);
    }

    [Fact]
    public void The_fault_and_the_epicentre_are_where_they_lie()
    {
        var plane = new RupturePlane(new(30, 0, 0), new(30, 1, 0), new(30.125, 1, 10), new(30.125, 0, 10));

        Chart map = Draw(new MapSource([plane], new GeoPoint(30.0625, 0.5)), (new GeoPoint(31, 1), 1));

        Line(map, "Top edge").Should().Equal((30, 0), (30, 1));
        Line(map, "Fault outline").Should().Equal((30, 0), (30.125, 0), (30.125, 1), (30, 1));
        Line(map, "Epicentre").Should().Equal((30.0625, 0.5));
    }

    [Fact]
    public void The_frame_holds_the_sites_and_the_source_with_a_margin()
    {
        Chart map = Draw(Nothing with { Epicenter = new GeoPoint(30, 59) }, (new GeoPoint(31, 61), 1));

        // The two degrees of latitude set the scale, and get a tenth more on each side.
        map.Y.Minimum.Should().BeApproximately(58.8, 1e-9);
        map.Y.Maximum.Should().BeApproximately(61.2, 1e-9);
        (map.X.Minimum + map.X.Maximum).Should().BeApproximately(2 * 30.5, 1e-9);
    }

    [Fact]
    public void A_kilometre_is_as_long_across_as_it_is_up()
    {
        var figure = new Figure(columns: 1, ShakingMap.Width, ShakingMap.Height);
        Chart map = figure.Add(Draw(Nothing, (new GeoPoint(30, 59), 1), (new GeoPoint(31, 61), 1)));

        // Drawing gives the axes their pixels per degree.
        figure.ToSvg();

        // At 60° north, a degree of longitude is half as long as one of latitude.
        Math.Abs(map.X.Scale / map.Y.Scale).Should().BeApproximately(0.5, 0.02);
    }

    [Fact]
    public void Sites_stay_together_across_the_date_line()
    {
        Chart map = Draw(Nothing, (new GeoPoint(179, 0), 1), (new GeoPoint(-179, 0), 2));

        Dots(map).Select(dot => dot.X).Should().Equal(179, 181);
    }

    [Fact]
    public void A_local_map_is_in_kilometres()
    {
        Chart map = Draw(Nothing with { IsLocal = true }, (new GeoPoint(0.1, -0.2), 1));

        // A degree of a sphere with a radius of 6371 km is 111.195 km.
        ScatterPoint dot = Dots(map).Single();
        dot.X.Should().BeApproximately(11.1195, 1e-3);
        dot.Y.Should().BeApproximately(-22.239, 1e-3);
        (map.X.Title, map.Y.Title).Should().Be(("East (km)", "North (km)"));
    }

    private static Chart Draw(MapSource source, params (GeoPoint Site, double Value)[] sites) =>
        ShakingMap.Draw("title", "subtitle", "PGA (g)", sites, source, range: (0.1, 10));

    private static List<ScatterPoint> Dots(Chart map) => map.Model.Series.OfType<ScatterSeries>().Single().Points;

    private static IEnumerable<(double X, double Y)> Line(Chart map, string name)
    {
        var line = (LineSeries)map.Model.Series.Single(series => series.Title == name);
        return line.Points.Select(point => (point.X, point.Y));
    }
}
