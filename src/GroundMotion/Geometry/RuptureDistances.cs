namespace GroundMotion.Geometry;

/// <summary>The distances from one site to a plane, or to a whole rupture, in km.</summary>
/// <param name="Rrup">The distance to the nearest point of the rupture.</param>
/// <param name="Rjb">The distance to the rupture's surface projection.</param>
/// <param name="Rx">The distance across the strike from the top edge, which is positive on the hanging wall.</param>
/// <param name="Ry0">The distance along the strike beyond the nearer end; 0 between the ends.</param>
internal readonly record struct RuptureDistances(double Rrup, double Rjb, double Rx, double Ry0);
