namespace GroundMotion.Tables;

/// <summary>A series of moves that can be taken back. No move replaces a file.</summary>
internal sealed class FileMoves
{
    private readonly Stack<Action> _undoSteps = [];

    /// <summary>Moves a file, and creates the folders that its new place needs.</summary>
    public void Move(string from, string to)
    {
        foreach (string folder in Draft.MissingFoldersAround(Path.GetFullPath(to)).Reverse())
        {
            Directory.CreateDirectory(folder);
            _undoSteps.Push(() => Directory.Delete(folder));
        }

        File.Move(from, to);
        _undoSteps.Push(() => File.Move(to, from));
    }

    /// <summary>Takes back every move, from the last to the first.</summary>
    public void Undo()
    {
        while (_undoSteps.TryPop(out Action? step))
        {
            try
            {
                step();
            }
            catch (Exception error) when (WriteFailure.IsOfFiles(error))
            {
                // The other files must still go back, and the failure that led here is the one to report.
            }
        }
    }
}
