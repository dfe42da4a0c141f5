using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class StudyTallyTests : Scratch
{
    [Fact]
    public void A_dropped_record_names_what_it_lacks_though_another_has_its_id()
    {
        string path = Write("f.csv", "id,mag,rjb,vs30,PGA\nA,6,10,400,0.1\nA,6,20,,0.05\n");

        var study = ResidualStudy.Run([Gmpes.Get("OZ04")], Flatfile.Read(path), [Pga]);

        StudyTally dropped = study.Tallies.Single(count => count.Tally.Kind == TallyKind.Dropped);
        dropped.MissingInputs.Should().Be(Input.Vs30);
    }
}
