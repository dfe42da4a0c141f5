using GroundMotion.Geometry;

namespace GroundMotion.Tests;

public class RuptureTests
{
    [Fact]
    public void Distances_match_OpenQuake() => Compare(Repository.Data("inputs"), ruptures: 4);

    [ConformanceFact]
    public void Distances_to_real_ruptures_match_OpenQuake() =>
        Compare(Repository.Reference("reference/inputs"), ruptures: 8);

    [Fact]
    public void A_plane_built_from_its_strike_has_the_expected_corners()
    {
        Csv row = Csv.Read(Repository.Data("inputs/ruptures.csv"))
            .Single(row => row.Text("rupture") == "dateline-thrust");
        var plane = RupturePlane.FromStrike(Point(row, "tl"), strike: 30, dip: 20, lengthKm: 50, widthKm: 30);
        new[] { (plane.TopRight, "tr"), (plane.BottomRight, "br"), (plane.BottomLeft, "bl") }
            .Select(corner =>
                corner.Item1.DistanceKmTo(Point(row, corner.Item2))
                + Math.Abs(corner.Item1.DepthKm - row[corner.Item2 + "_depth"])
            )
            .Worst()
            .Should()
            .BeLessThan(1e-3);
    }

    [Fact]
    public void The_order_of_planes_and_a_reversed_one_change_nothing()
    {
        RupturePlane a = Vertical(30, 40, 30.5, 40),
            b = Vertical(30.5, 40, 31, 40.2),
            c = Vertical(31, 40.2, 31.6, 40.2);
        var site = new GeoPoint(30.7, 39.8);
        new Rupture(7, 0, [c, Vertical(31, 40.2, 30.5, 40), a])
            .ScenarioAt(site)
            .Rx.Should()
            .BeApproximately(new Rupture(7, 0, [a, b, c]).ScenarioAt(site).Rx.Value, 1e-9);
    }

    [Fact]
    public void The_far_side_of_the_earth_is_far() =>
        new Rupture(7, 0, [RupturePlane.FromStrike(new(30, 40), 0, 45, 50, 20)])
            .ScenarioAt(new(-149.9, -40.2))
            .Rjb.Should()
            .BeGreaterThan(12_000);

    [Fact]
    public void Corners_that_would_give_wrong_distances_are_refused()
    {
        RupturePlane good = RupturePlane.FromStrike(new(30, 40), 90, 45, 50, 20);
        FluentActions
            .Invoking(() => new RupturePlane(good.TopRight, good.TopLeft, good.BottomLeft, good.BottomRight))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*dips to the left*");
        FluentActions
            .Invoking(() => new RupturePlane(good.TopLeft, good.TopRight, good.BottomLeft, good.BottomRight))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*twisted*");
        FluentActions
            .Invoking(() => new RupturePlane(good.TopLeft, good.TopLeft, good.BottomRight, good.BottomLeft))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*must lie apart*");
        FluentActions
            .Invoking(() => new GeoPoint(40, 120))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*latitude of 120*");
    }

    [Fact]
    public void A_rupture_without_a_hypocentre_leaves_no_stale_distances()
    {
        var (sites, batch) = (new SiteDistances([new(30, 41)]), new ScenarioBatch(1));
        sites.Fill(new(7, 0, [Vertical(30, 40, 31, 40)], new(30.5, 40, 10)), batch);
        sites.Fill(new(7, 0, [Vertical(30, 40, 31, 40)]), batch);
        (batch[0].Repi, batch[0].Rhypo, batch[0].HypocenterDepth).Should().Be((null, null, null));
    }

    private static RupturePlane Vertical(double lon1, double lat1, double lon2, double lat2) =>
        new(new(lon1, lat1), new(lon2, lat2), new(lon2, lat2, 15), new(lon1, lat1, 15));

    private static GeoPoint Point(Csv row, string name) =>
        new(row[name + "_lon"], row[name + "_lat"], row[name + "_depth"]);

    private static void Compare(string folder, int ruptures)
    {
        ILookup<string, Csv> planes = Csv.Read(Path.Combine(folder, "ruptures.csv"))
            .ToLookup(row => row.Text("rupture"));
        planes.Should().HaveCount(ruptures);
        foreach (
            IGrouping<string, Csv> rows in Csv.Read(Path.Combine(folder, "rupture-distances.csv"))
                .GroupBy(row => row.Text("rupture"))
        )
        {
            var rupture = new Rupture(
                7,
                0,
                planes[rows.Key]
                    .Select(row => new RupturePlane(
                        Point(row, "tl"),
                        Point(row, "tr"),
                        Point(row, "br"),
                        Point(row, "bl")
                    )),
                Point(planes[rows.Key].First(), "hypo")
            );
            rupture
                .Planes.Zip(planes[rows.Key])
                .SelectMany(pair =>
                    new[]
                    {
                        pair.First.Strike - pair.Second["strike"],
                        pair.First.Dip - pair.Second["dip"],
                        pair.First.Length - pair.Second["length"],
                        pair.First.Width - pair.Second["width"],
                    }
                )
                .Worst()
                .Should()
                .BeLessThan(1e-3, rows.Key);

            var (sites, batch) = (
                new SiteDistances(rows.Select(row => new GeoPoint(row["lon"], row["lat"]))),
                new ScenarioBatch(rows.Count())
            );
            sites.Fill(rupture, batch);
            foreach ((int site, Csv row) in rows.Index())
            {
                foreach (Scenario actual in new[] { batch[site], rupture.ScenarioAt(new(row["lon"], row["lat"])) })
                {
                    new[]
                    {
                        actual.Rrup - row["rrup"],
                        actual.Rjb - row["rjb"],
                        actual.Repi - row["repi"],
                        actual.Rhypo - row["rhypo"],
                    }
                        .Select(error => error.Value)
                        .Worst()
                        .Should()
                        .BeLessThan(1e-4, rows.Key);
                    new[] { actual.Rx.Value - row["rx"], sites.Ry0[site] - row["ry0"] }
                        .Worst()
                        .Should()
                        .BeLessThan(rupture.Planes.Count > 1 ? 0.15 : 1e-4, rows.Key);
                }
            }
        }
    }
}
