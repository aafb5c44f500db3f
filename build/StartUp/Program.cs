// StartUp FOLDER: plans synthetic days with the assemblies that FOLDER/assemblies.txt lists, and writes FOLDER/start-up.mibc.
using System.Reflection;
using System.Runtime.Loader;
using DssDr.StartUp;

var folder = args[0];
var paths = File.ReadLines(Path.Combine(folder, "assemblies.txt")).ToLookup(Path.GetFileNameWithoutExtension);
AssemblyLoadContext.Default.Resolving += (context, name) =>
    paths[name.Name].FirstOrDefault() is { } path ? context.LoadFromAssemblyPath(path) : null;
var program = Assembly.Load("DssDr.Web").EntryPoint!;

using var compiled = new CompiledMethods();
string[][] kinds = [[], ["--terms", "--cards", "--hours"]];
foreach (var (number, options) in kinds.Index())
{
    var day = Path.Combine(folder, $"day{number}");
    Run(["generate", day, "--stores", "80", .. options]);
    Run(["plan", day, "--time-limit", "10", "--out", $"{day}.json"]);
}

Profile.Write(Path.Combine(folder, "start-up.mibc"), compiled.Generics());

void Run(string[] arguments)
{
    if (program.Invoke(null, [arguments]) is not 0)
    {
        throw new InvalidOperationException($"\"{string.Join(' ', arguments)}\" failed.");
    }
}
