using System.CommandLine;
using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary>The files of <c>spectra</c>, and the flags that say how to read and process them.</summary>
internal sealed class RecordFlags
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "One component, a pair, three components, or folders.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<double?> _step = Flags.Number(
        "--dt",
        "s",
        "The time step of plain columns that have no time column."
    );
    private readonly Option<string?> _unit = Selection.UnitOption("The unit of plain columns whose header has none.");
    private readonly Option<string?> _align = Flags.Choice(
        "--align",
        "What coincides in components of unequal length that have no start times.",
        "start",
        "center"
    );
    private readonly Option<bool> _removeMean = Flags.Switch("--remove-mean", "Subtract the mean.");
    private readonly Option<double?> _taper = Flags.Number(
        "--taper",
        "SHARE",
        "Taper this share of each end. With a filter the default is 0.05."
    );
    private readonly Option<double?> _highPass = Flags.Number(
        "--highpass",
        "Hz",
        "Remove the mean, taper, pad, and filter out lower frequencies."
    );
    private readonly Option<double?> _lowPass = Flags.Number("--lowpass", "Hz", "The same for higher frequencies.");
    private readonly Option<double?> _order = Flags.Number(
        "--order",
        "N",
        "The Butterworth filter's order. The default is 4."
    );
    private readonly Option<bool> _causal = Flags.Switch(
        "--causal",
        "Filter forwards only. The default is zero-phase."
    );

    public IEnumerable<Symbol> Symbols =>
        [_files, _step, _unit, _align, _removeMean, _taper, _highPass, _lowPass, _order, _causal];

    /// <summary>The files of each recording.</summary>
    public string[][] Find(ParseResult parsed, Terminal terminal)
    {
        string[] paths = parsed.GetValue(_files)!;
        if (
            Array.Find(paths, path => path.StartsWith("--", StringComparison.Ordinal) && !File.Exists(path)) is { } flag
        )
        {
            throw new UsageException($"There is no option {flag}.");
        }

        Filter(parsed);
        List<string> notices = [];
        string[][] groups = terminal.WithProgress("Reading", progress =>
            RecordFolder.Group(paths, Options(parsed), notices, progress)
        );
        terminal.Notices(notices);
        return groups is []
            ? throw new InvalidDataException($"There is no accelerogram in {string.Join(", ", paths)}.")
            : groups;
    }

    public Recording Read(ParseResult parsed, string[] files, List<string> notices) =>
        new(
            [
                .. files
                    .SelectMany(file => RecordFile.Read(file, Options(parsed)))
                    .Select(record => Process(parsed, record)),
            ],
            parsed.Chosen(_align) switch
            {
                "start" => ComponentAlignment.Start,
                "center" => ComponentAlignment.Center,
                _ => ComponentAlignment.Automatic,
            },
            notices
        );

    private RecordFileOptions Options(ParseResult parsed) =>
        new() { TimeStep = parsed.GetValue(_step), AccelerationUnit = parsed.ChosenUnit(_unit) };

    private Butterworth? Filter(ParseResult parsed) =>
        (parsed.GetValue(_highPass) ?? parsed.GetValue(_lowPass)) is not null
            ? new()
            {
                HighPassHz = parsed.GetValue(_highPass),
                LowPassHz = parsed.GetValue(_lowPass),
                Order = parsed.Whole(_order) ?? 4,
                IsCausal = parsed.GetValue(_causal),
            }
        : parsed.GetValue(_order) is null && !parsed.GetValue(_causal) ? null
        : throw new UsageException("--order and --causal describe a filter, so they need --highpass or --lowpass.");

    private Accelerogram Process(ParseResult parsed, Accelerogram record)
    {
        if (Filter(parsed) is { } filter)
            return record.Process(filter, parsed.GetValue(_taper) ?? 0.05);
        record = parsed.GetValue(_removeMean) ? record.RemoveMean() : record;
        return parsed.GetValue(_taper) is { } share ? record.Taper(share) : record;
    }
}
