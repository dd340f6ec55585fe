using System.Globalization;
using System.Runtime.InteropServices;

namespace Tacit.Cli;

/// <summary>
/// Asks Linux for 2 MB pages at the start of the heap, since page faults take a sixth of a short run on a virtual machine.
/// .NET's own setting needs pages that an administrator has set aside. If anything here fails, the run is only slower.
/// </summary>
internal static class HugePages
{
    private const long Advised = 256 << 20, LeastReserve = 4L << 30, PageBytes = 2 << 20;
    private const int ReadAndWrite = 3, WantHuge = 14, IncludeInDumps = 17;

    /// <summary>It must come early, while the heap is nearly empty.</summary>
    public static void Request()
    {
        if (!OperatingSystem.IsLinux() || !Environment.Is64BitProcess) return;
        byte[] first = GC.AllocateUninitializedArray<byte>(1, pinned: true);
        long start = (Marshal.UnsafeAddrOfPinnedArrayElement(first, 0) + PageBytes - 1) & -PageBytes;
        if (!IsInReserve(start, Maps())) return;

        // The collector opens its memory 64 KB at a time, too little to hold a huge page, so this does the same in one step.
        if (Libc.Protect((nint)start, (nint)Advised, ReadAndWrite) == 0 && Libc.Advise((nint)start, (nint)Advised, IncludeInDumps) == 0)
            _ = Libc.Advise((nint)start, (nint)Advised, WantHuge);
    }

    /// <summary>Whether the stretch from an object's address is all the collector's: unnamed mappings with no gap, which end in its vast unused reserve.</summary>
    public static bool IsInReserve(long start, IEnumerable<string> maps)
    {
        long reached = start;
        foreach (string line in maps)
        {
            string[] fields = line.Split([' ', '-'], 3);
            long from = long.Parse(fields[0], NumberStyles.HexNumber, CultureInfo.InvariantCulture), to = long.Parse(fields[1], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            if (to <= start) continue;
            if (from > reached || !fields[2].TrimEnd().EndsWith("00:00 0", StringComparison.Ordinal)) return false;
            if (to > start + Advised) return to - from >= LeastReserve && fields[2].StartsWith("---p", StringComparison.Ordinal);
            reached = to;
        }
        return false;
    }

    private static string[] Maps()
    {
        try
        {
            return File.ReadAllLines("/proc/self/maps");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
