using System.CommandLine;
using DssDr.Web.Data;
using DssDr.Web.Operations;

namespace DssDr.Web.Cli;

/// <summary><c>backup FILE</c> and <c>restore FILE</c>.</summary>
internal static class BackupCommands
{
    public static Command Backup(TextWriter output, TextWriter error)
    {
        var file = new Argument<string>("FILE") { Description = "The backup to write." };
        var overwrite = new Option<bool>("--overwrite") { Description = "Replace the file where it exists." };
        var command = new Command("backup", "Copy the database into one checked file. The server may be running.") { file, overwrite };
        return new DataLocation().Runs(command, error, (arguments, settings) =>
        {
            var (directory, path) = (new DataDirectory(settings), FullPath(arguments.GetRequiredValue(file)));
            Backups.Take(directory, path, arguments.GetValue(overwrite));
            output.WriteLine($"Backed up {directory.DatabasePath} to {path}.");
        });
    }

    public static Command Restore(TextWriter output, TextWriter error)
    {
        var file = new Argument<string>("FILE") { Description = "The backup to read." };
        var command = new Command("restore", "Replace the database with a backup, and keep the replaced one. Stop the server first.") { file };
        return new DataLocation().Runs(command, error, (arguments, settings) =>
        {
            var (directory, path) = (new DataDirectory(settings), FullPath(arguments.GetRequiredValue(file)));
            var kept = Backups.Restore(directory, path, TimeProvider.System.GetUtcNow());
            output.WriteLine($"Restored {path} to {directory.DatabasePath}.{(kept is null ? "" : $" The replaced database is kept as {kept}.")}");
        });
    }

    private static string FullPath(string file) => string.IsNullOrWhiteSpace(file) ? throw new BadInputException("FILE is empty. Name the backup.") : Path.GetFullPath(file);
}
