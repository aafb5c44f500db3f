using System.Reflection;
using System.Reflection.Emit;

namespace DssDr.StartUp;

/// <summary>
/// A list of methods as crossgen2 takes it (MIBC): an assembly in which "AssemblyDictionary" names groups, and each group names methods.
/// The runtime's own tool for this, dotnet-pgo, is not released as a package.
/// </summary>
internal static class Profile
{
    public static void Write(string path, IEnumerable<MethodBase> methods)
    {
        const MethodAttributes Global = MethodAttributes.Public | MethodAttributes.Static;
        var assembly = new PersistedAssemblyBuilder(new("Profile"), typeof(object).Assembly);
        var module = assembly.DefineDynamicModule("Profile");

        var group = module.DefineGlobalMethod("Group", Global, null, null);
        var list = group.GetILGenerator();
        foreach (var method in methods)
        {
            var token = method is MethodInfo plain ? module.GetMethodMetadataToken(plain) : module.GetMethodMetadataToken((ConstructorInfo)method);
            list.Emit(OpCodes.Ldtoken, token);
            list.Emit(OpCodes.Pop);
        }

        // A group's name lists the assemblies that it needs. With none, every compilation reads it.
        var dictionary = module.DefineGlobalMethod("AssemblyDictionary", Global, null, null).GetILGenerator();
        dictionary.Emit(OpCodes.Ldstr, ";");
        dictionary.Emit(OpCodes.Ldtoken, group);
        dictionary.Emit(OpCodes.Pop);
        module.CreateGlobalFunctions();
        assembly.Save(path);
    }
}
