using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using GroundMotion.Geometry;
using GroundMotion.Hazard;

namespace GroundMotion.Consumer
{
    /// <summary>
    /// Estimates, distances and hazard sums. The main tests hold them to outside values on .NET 10. The older targets
    /// compute them with other functions, and must give the same.
    /// </summary>
    internal sealed class Answers
    {
        // This is the share of a value by which two runtimes may differ. Near zero, it is a share of the floor.
        private const double Tolerance = 1e-7;
        private const double Floor = 0.01;

        private readonly List<(string Name, double Value)> _answers = new List<(string, double)>();

        public static Answers Compute()
        {
            var answers = new Answers();
            foreach (IGmpe model in Gmpes.All)
                answers.AddEstimates(model);
            foreach (double strike in new[] { 0, 90, 133, 180, 270.0 })
            {
                answers.AddDistances(strike, dip: 90);
                answers.AddDistances(strike, dip: 35);
            }

            answers.AddHazard(Truncation.None);
            answers.AddHazard(Truncation.BothSides(3));
            answers.AddOwnModel();
            return answers;
        }

        public void Write(string path) =>
            File.WriteAllLines(
                path,
                _answers.Select(answer => FormattableString.Invariant($"{answer.Name}\t{answer.Value:G17}"))
            );

        /// <summary>Returns the number of answers.</summary>
        public int RequireAgreement(string path)
        {
            string[] lines = File.ReadAllLines(path);
            if (lines.Length != _answers.Count)
                throw new InvalidDataException($"There are {_answers.Count} answers, and not {lines.Length}.");

            for (int i = 0; i < lines.Length; i++)
            {
                string[] cells = lines[i].Split('\t');
                double expected = double.Parse(cells[1], CultureInfo.InvariantCulture);
                (string name, double value) = _answers[i];
                bool isClose = Math.Abs(value - expected) <= Tolerance * Math.Max(Math.Abs(expected), Floor);
                if (name != cells[0] || !isClose)
                    throw new InvalidDataException($"{name} is {value}, but the first run gave {lines[i]}.");
            }

            return lines.Length;
        }

        private void Add(string name, double value) => _answers.Add((name, value));

        private void Add(string name, Scenario scenario)
        {
            foreach (Input input in scenario.KnownInputs.Each())
                Add($"{name} {input}", scenario[input].Value);
        }

        private void AddEstimates(IGmpe model)
        {
            var options = new EstimateOptions(FaultSide.Footwall, hypocenterShareOfWidth: 0.5);
            foreach (double rake in new[] { Mechanism.StrikeSlip, Mechanism.Reverse, Mechanism.Normal })
            {
                var scenario = new Scenario(magnitude: 6.7, rake: rake, rjb: 12, vs30: 420);
                Add($"{model} on the hanging wall", model.Estimate(scenario).Scenario);
                Add($"{model} on the footwall", model.Estimate(scenario, options).Scenario);
                Add($"{model} notices", model.Check(scenario.With(Input.Magnitude, 9.9)).Count);
            }
        }

        private void AddDistances(double strike, double dip)
        {
            var corner = new GeoPoint(longitude: 29, latitude: 40.7, depthKm: 2);
            RupturePlane first = RupturePlane.FromStrike(corner, strike, dip, lengthKm: 40, widthKm: 15);
            RupturePlane second = RupturePlane.FromStrike(first.TopRight, strike + 20, dip, lengthKm: 30, widthKm: 15);
            var rupture = new Rupture(7.2, Mechanism.Reverse, new[] { first, second }, corner);
            for (int azimuth = 0; azimuth < 360; azimuth += 50)
                Add($"Rupture at {azimuth}", rupture.ScenarioAt(corner.Move(azimuth, distanceKm: 25, downKm: -2)));
        }

        private void AddHazard(Truncation truncation)
        {
            // The second period needs all 17 digits to come back from the bytes.
            IntensityMeasure[] measures = { IntensityMeasure.Pga, IntensityMeasure.Sa(0.1 + 0.2) };
            var tree = new LogicTree(new[] { (Gmpes.Get("BA08-TR"), 0.6), (Gmpes.Get("KAAH15"), 0.4) });
            var batch = new ScenarioBatch(3)
            {
                Magnitude = 7.1,
                Rake = 180,
                Rjb = new[] { 2.0, 20, 90 },
                Vs30 = 400,
            };
            var curves = new HazardCurves(batch.Count, measures, new[] { 0.001, 0.02, 0.1, 0.3, 1, 9 }, truncation);
            curves.Add(tree, batch, annualRate: 0.01);

            HazardCurves stored = HazardCurves.FromBytes(curves.ToBytes());
            stored.Merge(curves);
            for (int site = 0; site < batch.Count; site++)
            {
                HazardCurve curve = stored[1, site];
                foreach (double probability in curve.Probabilities(years: 50))
                    Add($"Probability of {curve.Measure}", probability);

                Add("Level at 75 years", curve.LevelAt(75));
            }
        }

        private void AddOwnModel()
        {
            Spectrum spectrum = new OwnModel().PredictSpectrum(new Scenario(magnitude: 6), new[] { 0.5 });
            Add("Own model", spectrum[0].Quantile(0.84));
        }

        private sealed class OwnModel : IGmpe
        {
            public ModelInfo Info { get; } =
                new ModelInfo(
                    "OWN",
                    Component.RotD50,
                    Sigmas.Total,
                    new[] { IntensityMeasure.Sa(0.1), IntensityMeasure.Sa(1) },
                    Input.Magnitude
                );

            public Prediction Predict(Scenario scenario, IntensityMeasure measure) =>
                new Prediction(Info, measure, lnMedian: scenario.Magnitude.Value - 7 - measure.Period, sigma: 0.6);
        }
    }
}
