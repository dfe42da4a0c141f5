namespace GroundMotion.Native;

/// <summary>What a function returns. The values are those of <c>groundmotion.h</c>.</summary>
internal enum Status
{
    Ok = 0,
    Invalid = 1,
    Unreadable = 2,
    Failed = 3,
}
