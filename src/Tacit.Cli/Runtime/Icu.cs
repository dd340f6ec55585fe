using System.Runtime.InteropServices;

namespace Tacit.Cli;

/// <summary>On Linux, .NET aborts where the ICU library is missing, though Tacit needs it only to compose accents.</summary>
internal static class Icu
{
    private const int Oldest = 50, Common = 72, Newest = 110;

    /// <summary>Lets .NET start without ICU, and returns whether that was needed. It must come before any use of a culture.</summary>
    public static bool DoWithout()
    {
        if (!OperatingSystem.IsLinux() || Environment.GetEnvironmentVariable("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT") is "1" or "true"
            || Environment.GetEnvironmentVariable("DOTNET_SYSTEM_GLOBALIZATION_APPLOCALICU") is not null) return false;

        // Each miss costs time, so the search spreads out from a common version.
        for (int distance = 0; distance <= Newest - Common; distance++)
        {
            if (Loads(Common + distance) || distance > 0 && Common - distance >= Oldest && Loads(Common - distance)) return false;
        }
        AppContext.SetSwitch("System.Globalization.Invariant", true);
        return true;
    }

    private static bool Loads(int version) => NativeLibrary.TryLoad($"libicuuc.so.{(uint)version}", out _);
}
