using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class OrderedMapTests
{
    private readonly OrderedMap<string, int> _map = new()
    {
        ["c"] = 1,
        ["a"] = 2,
        ["b"] = 3,
    };

    [Fact]
    public void A_value_that_is_set_again_keeps_its_place()
    {
        _map["c"] = 4;

        _map.Keys.Should().Equal("c", "a", "b");
        _map.Values.Should().Equal(4, 2, 3);
    }

    [Fact]
    public void A_key_that_is_removed_and_added_again_comes_last()
    {
        _map.Remove("c", out int value);
        _map.Add("c", value);

        _map.Select(entry => (entry.Key, entry.Value)).Should().Equal(("a", 2), ("b", 3), ("c", 1));
    }
}
