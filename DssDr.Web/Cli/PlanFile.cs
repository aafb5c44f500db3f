using DssDr.Domain;
using DssDr.Optimization;
using DssDr.Web.Files;

namespace DssDr.Web.Cli;

/// <summary>Where the plan goes. The place is checked before the solve, and an older file is replaced only by a complete one.</summary>
internal sealed class PlanFile
{
    private readonly string _path;
    private readonly string _draft;
    private readonly bool _isWorkbook;

    public PlanFile(string path)
    {
        _isWorkbook = path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);
        if (!_isWorkbook && !path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException($"--out must end in .json or .xlsx, not \"{path}\".");
        }

        _path = Path.GetFullPath(path);
        _draft = $"{_path}.{Environment.ProcessId}.tmp";
        if (Directory.Exists(_path) || !Directory.Exists(Path.GetDirectoryName(_path)))
        {
            throw new BadInputException($"--out: \"{path}\" is not a file in a folder that exists.");
        }

        try
        {
            File.Create(_draft, 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"--out: \"{path}\" cannot be written. {e.Message}");
        }
    }

    public string FullPath => _path;

    /// <summary>What to hold back from a time limit for writing the plan and leaving. A workbook loads large libraries first.</summary>
    public static TimeSpan TimeToFinish(PlanFile? file, Day day, TimeSpan limit)
    {
        var writing = file is { _isWorkbook: true } ? 1.5 + (day.Orders.Count * 0.000_3) : 0.1 + (day.Orders.Count * 0.000_03);
        return TimeSpan.FromSeconds(writing + Math.Min(0.5, limit.TotalSeconds * 0.02));
    }

    public void Write(Day day, SolveResult result)
    {
        try
        {
            using (var stream = File.Create(_draft))
            {
                if (_isWorkbook)
                {
                    PlanWorkbook.Write(stream, day, result);
                }
                else
                {
                    PlanJson.Write(stream, day, result);
                }
            }

            File.Move(_draft, _path, overwrite: true);
        }
        finally
        {
            File.Delete(_draft);
        }
    }
}
