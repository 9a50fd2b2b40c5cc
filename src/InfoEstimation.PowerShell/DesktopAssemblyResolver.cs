#if !NET
#pragma warning disable RS0016 // Public only so that PowerShell finds it, and in one build only.
using System.Management.Automation;
using System.Reflection;
using System.Runtime.InteropServices;

namespace InfoEstimation.PowerShell;

/// <summary>
/// Stands in for the binding redirects that a module cannot give Windows PowerShell: System.Memory and its kin ask for older versions of each other
/// than the ones that ship here. On PowerShell 7 it does nothing, because the module has a load context of its own.
/// </summary>
public sealed class DesktopAssemblyResolver : IModuleAssemblyInitializer
{
    public void OnImport()
    {
        if (RuntimeInformation.FrameworkDescription.StartsWith(".NET Framework", StringComparison.Ordinal))
        {
            // It stays after Remove-Module, as the assemblies do, since results may still be in use.
            AppDomain.CurrentDomain.AssemblyResolve -= Resolve;
            AppDomain.CurrentDomain.AssemblyResolve += Resolve;
        }
    }

    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        string folder = Path.GetDirectoryName(typeof(DesktopAssemblyResolver).Assembly.Location);
        var wanted = new AssemblyName(request.Name);
        string path = Path.Combine(folder, wanted.Name + ".dll");
        bool isForeign = request.RequestingAssembly is { IsDynamic: false, Location.Length: > 0 } asker && !asker.Location.StartsWith(folder, StringComparison.OrdinalIgnoreCase);
        return !isForeign && File.Exists(path) && (wanted.Version is null || wanted.Version <= AssemblyName.GetAssemblyName(path).Version) ? Assembly.LoadFrom(path) : null;
    }
}
#endif
