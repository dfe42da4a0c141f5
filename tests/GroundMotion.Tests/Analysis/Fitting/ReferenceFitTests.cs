using GroundMotion.Analysis;
using static GroundMotion.Tests.ReferenceSet;

namespace GroundMotion.Tests;

/// <summary>Fitted forms and adjustments of real records, against R's nls, nlme and lme4.</summary>
public class ReferenceFitTests
{
    // An optimiser's results get ten times the tables' tolerance, as they allow.
    private const double Tolerance = 1e-5;

    private static readonly string[] OzbeyCoefficients = ["a", "b", "c", "d", "h", "e", "f"];

    private static readonly HingeTerm[] HingeTerms =
    [
        new(AdjustmentTerms.Constant, Letter: "c", Column: "c", Name: "constant"),
        new(AdjustmentTerms.Magnitude, Letter: "m", Column: "b_m", Name: "c_mag"),
        new(AdjustmentTerms.Distance, Letter: "r", Column: "b_r", Name: "c_dist"),
        new(AdjustmentTerms.Site, Letter: "v", Column: "b_v", Name: "c_site"),
    ];

    [ConformanceFact]
    public void Ozbeys_form_matches_nls_and_nlme()
    {
        foreach (Csv row in Table("ozbey-form"))
        {
            ModelForm form = row.Text("fit") == "mixed-ML" ? ModelForm.OzbeyMixedEffects : ModelForm.OzbeyLeastSquares;
            FittedModel model = FittedModel.Fit(form, Of(row).Data, [row.Measure]);
            IReadOnlyDictionary<string, double> fit = model.Coefficients(row.Measure);

            ShouldMatch(row, "loglik", fit["loglik"], 2e-5);
            ShouldMatch(row, "sigma", fit["sigma_log10"], 2e-5);
            ShouldMatch(row, "tau", fit.TryGetValue("tau_log10", out double tau) ? tau : null, 2e-5);
            ShouldMatch(row, "n", fit["n"], 2e-5);
            ShouldMatch(row, "aic", fit["aic"], 4e-5);
            foreach (string name in OzbeyCoefficients.Where(name => row.Optional(name) is not null))
            {
                double standardError = fit["se_" + name];
                ShouldMatch(row, name, fit[name], name == "h" ? 0.01 : 5e-4);
                ShouldMatch(row, "se_" + name, standardError, 1e-3 * standardError);
            }
        }
    }

    [ConformanceFact]
    public void Joint_hinge_terms_match_lme4()
    {
        foreach (Csv row in Table("hinge-joint"))
        {
            Likelihood likelihood = Enum.Parse<Likelihood>(row.Text("method"), ignoreCase: true);
            var options = new AdjustOptions { Terms = TermsOf(row), Likelihood = likelihood };
            IReadOnlyDictionary<string, double> fit = Adjust(row, options);

            foreach (HingeTerm term in HingeTerms.Where(term => row.Optional(term.Column) is not null))
            {
                ShouldMatch(row, term.Column, fit[term.Name], Tolerance);
                ShouldMatch(row, "se_" + term.Column, fit["se_" + term.Name], Tolerance);
            }

            ShouldMatch(row, "tau", fit["tau"], Tolerance);
            ShouldMatch(row, "phi", fit["phi"], Tolerance);
            ShouldMatch(row, "loglik", fit["loglik"], Tolerance);
        }
    }

    [ConformanceFact]
    public void Stepwise_hinge_terms_match_lme4()
    {
        foreach (Csv row in Table("hinge-stepwise"))
        {
            IReadOnlyDictionary<string, double> fit = Adjust(row, new() { Stepwise = true });
            ShouldMatch(row, "c_before", fit["bias_before"], Tolerance);
            ShouldMatch(row, "b_m", fit["c_mag"], Tolerance);
            ShouldMatch(row, "b_r", fit["c_dist"], Tolerance);
            ShouldMatch(row, "b_v", fit["c_site"], Tolerance);
            ShouldMatch(row, "c_after", fit["bias_after"], Tolerance);
            ShouldMatch(row, "tau_after", fit["tau"], Tolerance);
            ShouldMatch(row, "phi_after", fit["phi"], Tolerance);
        }
    }

    /// <summary>Reads a cell such as <c>c+m+r</c>.</summary>
    private static AdjustmentTerms TermsOf(Csv row)
    {
        AdjustmentTerms terms = AdjustmentTerms.None;
        foreach (string letter in row.Text("terms").Split('+'))
            terms |= HingeTerms.Single(term => term.Letter == letter).Flag;
        return terms;
    }

    private static IReadOnlyDictionary<string, double> Adjust(Csv row, AdjustOptions options)
    {
        ReferenceSet set = Of(row);
        options = options with { Distance = Input.Rrup, Vs30Hinge = row["vs30_hinge"] };
        return FittedModel.Adjust(set.ModelOf(row), set.Data, [row.Measure], options).Coefficients(row.Measure);
    }

    /// <summary>A term, with its letter and its column in the reference table, and its name in our results.</summary>
    private sealed record HingeTerm(AdjustmentTerms Flag, string Letter, string Column, string Name);
}
