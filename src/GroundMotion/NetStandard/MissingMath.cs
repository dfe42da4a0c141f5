namespace GroundMotion;

/// <summary>The functions of numbers that neither .NET Standard 2.0 nor Polyfill has.</summary>
internal static class MissingMath
{
    private const double SmallestNormal = 2.2250738585072014E-308;

    extension(double)
    {
        public static bool IsFinite(double x) => Math.Abs(x) <= double.MaxValue;

        public static bool IsNormal(double x) => Math.Abs(x) is >= SmallestNormal and <= double.MaxValue;

        public static double Lerp(double from, double to, double weight) => from * (1 - weight) + to * weight;

        /// <summary>√(a² + b²), for numbers such as distances, whose squares cannot overflow.</summary>
        public static double Hypot(double a, double b) => Math.Sqrt(a * a + b * b);

        public static double RadiansToDegrees(double radians) => radians * 180 / Math.PI;

        public static double SinPi(double x) => SinCosPi(x).Sin;

        public static double CosPi(double x) => SinCosPi(x).Cos;

        /// <summary>
        /// The sine and cosine of πx. They are exact at right angles, such as the dip of a vertical fault.
        /// </summary>
        public static (double Sin, double Cos) SinCosPi(double x)
        {
            double rightAngles = Math.Round(2 * x);
            (double sin, double cos) = SinCos(Math.PI * (x - rightAngles / 2));
            return (rightAngles % 4) switch
            {
                0 => (sin, cos),
                1 or -3 => (cos, -sin),
                2 or -2 => (-sin, -cos),
                _ => (-cos, sin),
            };
        }
    }

    extension(Math)
    {
        public static (double Sin, double Cos) SinCos(double radians) => (Math.Sin(radians), Math.Cos(radians));
    }
}
