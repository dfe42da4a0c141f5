namespace GroundMotion.Tables;

/// <summary>Hands an open file to the reader that will own it.</summary>
internal static class Ownership
{
    /// <summary>Makes the owner, and closes the resource if that fails.</summary>
    public static TOwner Into<TResource, TOwner>(this TResource resource, Func<TResource, TOwner> makeOwner)
        where TResource : IDisposable
    {
        try
        {
            return makeOwner(resource);
        }
        catch
        {
            resource.Dispose();
            throw;
        }
    }
}
