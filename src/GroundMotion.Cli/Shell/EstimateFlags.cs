using System.CommandLine;

namespace GroundMotion.Cli;

/// <summary><c>--estimate</c> and <c>--side</c>.</summary>
internal sealed class EstimateFlags
{
    private readonly Option<bool> _estimate = Flags.Switch(
        "--estimate",
        "Estimate what a model needs and is not given, and say so. Magnitude, a distance and Vs30 are then enough."
    );
    private readonly Option<string?> _side = Flags.Choice(
        "--side",
        "For --estimate, the side of the fault where Rx is unknown. The default is hanging-wall.",
        "hanging-wall",
        "footwall"
    );

    public IEnumerable<Symbol> Symbols => [_estimate, _side];

    /// <summary>The options; null if nothing is to be estimated.</summary>
    public EstimateOptions? Read(ParseResult parsed)
    {
        if (parsed.GetValue(_estimate))
        {
            FaultSide side = parsed.Chosen(_side) == "footwall" ? FaultSide.Footwall : FaultSide.HangingWall;
            return new EstimateOptions { Side = side };
        }

        if (parsed.GetValue(_side) is not null)
            throw new UsageException("--side is a choice for --estimate, so it needs that too.");
        return null;
    }
}
