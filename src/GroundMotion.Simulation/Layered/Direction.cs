namespace GroundMotion.Simulation;

/// <summary>The directions of a <see cref="Seismogram"/>.</summary>
public enum Direction
{
    /// <summary>Towards north.</summary>
    North,

    /// <summary>Towards east.</summary>
    East,

    /// <summary>Upwards.</summary>
    Up,
}
