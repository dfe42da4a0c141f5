using System;
using System.Globalization;
using System.IO;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace GroundMotion.Consumer
{
    /// <summary>
    /// Takes the folder of the models' expected values, and a file of other answers. The first run writes that file, and
    /// the runs on other runtimes must agree with it. Any difference ends the program with an exception.
    /// </summary>
    internal static class Program
    {
        private static void Main(string[] args)
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("tr-TR");
            string build = typeof(Gmpes).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName;
            Console.WriteLine($"{build} on {RuntimeInformation.FrameworkDescription}");

            double worst = new ExpectedValues(args[0]).CheckAllModels();
            Console.WriteLine(FormattableString.Invariant($"  {Gmpes.All.Count} models match, to {worst:E1}."));

            Answers answers = Answers.Compute();
            if (File.Exists(args[1]))
                Console.WriteLine($"  {answers.RequireAgreement(args[1])} other answers agree.");
            else
                answers.Write(args[1]);
        }
    }
}
