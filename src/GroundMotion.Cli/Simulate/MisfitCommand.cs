using System.CommandLine;
using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion simulate misfit</c></summary>
internal sealed class MisfitCommand()
    : ToolCommand(
        "misfit",
        "Compare a simulated record with a real one.",
        "pga and pgv are simulated / observed - 1. The others are mean absolute log10 ratios: "
            + "of response spectra up to 4 s, and of Fourier amplitudes up to 10 Hz.",
        "simulate misfit results/records/BOL.csv BOL000.AT2 BOL090.AT2 --split 0.5"
    )
{
    private readonly Argument<string> _simulated = new("SIMULATED") { Description = "A simulated record." };
    private readonly Argument<string[]> _observed = new("OBSERVED")
    {
        Description = "The real components. Each is compared with the simulated one of its direction.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<double?> _split = Flags.Number(
        "--split",
        "Hz",
        "Where to divide the Fourier misfit. The default is 1."
    );
    private readonly OutputOptions _output = new();

    protected override IEnumerable<Symbol> Symbols => [_simulated, _observed, _split, .. _output.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string simulatedPath = parsed.GetValue(_simulated)!;
        string[] observedPaths = parsed.GetValue(_observed)!;
        OutputOptions.RequireSafeToWrite(_output.Path(parsed), [simulatedPath, .. observedPaths]);

        IReadOnlyList<Accelerogram> simulated = RecordFile.Read(simulatedPath);
        double splitHz = parsed.GetValue(_split) ?? 1;
        var rows = new RowList();
        foreach (Accelerogram observed in observedPaths.SelectMany(path => RecordFile.Read(path)))
        {
            Accelerogram? partner = Misfit.FindPartner(simulated, observed);
            if (partner is null)
                terminal.Notice($"no simulated component has the direction of {observed.Metadata.Name}");
            else if (observed.IsDead || partner.IsDead)
                terminal.Notice(OfDeadChannel(observed.IsDead ? observed : partner));
            else
                rows.AddRange([Compare(partner, observed, splitHz)]);
        }

        if (rows.Columns.Count == 0)
            throw new InvalidDataException("No two components have the same direction and hold motion.");

        _output.Write(parsed, terminal, rows.Columns, rows.WriteTo);
    }

    private static string OfDeadChannel(Accelerogram record) =>
        $"{record.Metadata.Name} is a dead channel, so it has no misfit";

    private static Row Compare(Accelerogram simulated, Accelerogram observed, double splitHz)
    {
        var misfit = new Misfit(simulated, observed, splitHz);
        return new()
        {
            { "simulated", simulated.Metadata.Name },
            { "observed", observed.Metadata.Name },
            { "pga", misfit.Pga },
            { "pgv", misfit.Pgv },
            { "response_spectrum", misfit.ResponseSpectrum },
            { "fourier_low", misfit.LowFourier },
            { "fourier_high", misfit.HighFourier },
        };
    }
}
