namespace GroundMotion.Tables;

/// <summary>Rewords the system's errors, so that they name the user's file and not its draft.</summary>
internal static class WriteFailure
{
    public static bool IsOfFiles(Exception error) => error is IOException or UnauthorizedAccessException;

    /// <summary>Whether an error concerns this path. The work that writes a file may also fail to read one.</summary>
    public static bool Concerns(Exception error, string fullPath) =>
        IsOfFiles(error) && error.Message.Contains(fullPath, StringComparison.Ordinal);

    /// <summary>An error of the same kind that says which file cannot be written, and why.</summary>
    /// <param name="error">The system's error.</param>
    /// <param name="path">The file as the user named it.</param>
    /// <param name="opened">The full path that the system's error names.</param>
    public static Exception Of(Exception error, string path, string opened)
    {
        if (error is UnauthorizedAccessException)
            return new UnauthorizedAccessException($"{path} cannot be written, because permission is denied.", error);

        // The system's message has a form such as "No space left on device : '/full/path'".
        string reason = error.Message.Replace($" : '{opened}'", ".", StringComparison.Ordinal);
        reason = reason.Replace(opened, path, StringComparison.Ordinal);
        return new IOException($"{path} cannot be written: {reason}", error);
    }
}
