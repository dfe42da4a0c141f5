// Times the two workloads of the models with a stopwatch, so that one method serves every runtime.
// The arguments are the ids of the models; with none, all are timed.
using System.Diagnostics;
using System.Runtime.InteropServices;
using GroundMotion;
using GroundMotion.Benchmarks;
using static System.FormattableString;

const double SecondsForEach = 0.6;

Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, nanoseconds for a prediction");
Console.WriteLine($"{"Model", -20}{"Sites", 10}{"Spectrum", 10}");
ScenarioBatch batch = SiteWorkload.Batch();
Scenario[] scenarios = SiteWorkload.Scenarios(batch);
foreach (string id in args.Length > 0 ? args : Gmpes.Ids)
{
    IGmpe model = Gmpes.Get(id);
    Predictor predictor = model.Prepare(SiteWorkload.Measures(model.Info));
    var many = new PredictionTable(predictor.Measures.Count, batch.Count);
    var one = new PredictionTable(predictor.Measures.Count, 1);

    int predictions = predictor.Measures.Count * batch.Count;
    double sites = BestNanoseconds(() => predictor.Predict(batch, many)) / predictions;
    double spectrum = BestNanoseconds(() => SiteWorkload.PredictSpectra(predictor, scenarios, one)) / predictions;
    Console.WriteLine(Invariant($"{id, -20}{sites, 10:F1}{spectrum, 10:F1}"));
}

// The best of many runs is the one that the compiler and other programs disturbed least.
static double BestNanoseconds(Action work)
{
    const int FewestRuns = 5;

    double best = double.PositiveInfinity;
    var total = Stopwatch.StartNew();
    for (int run = 0; run < FewestRuns || total.Elapsed.TotalSeconds < SecondsForEach; run++)
    {
        var watch = Stopwatch.StartNew();
        work();
        best = Math.Min(best, 1e9 * watch.ElapsedTicks / Stopwatch.Frequency);
    }

    return best;
}
