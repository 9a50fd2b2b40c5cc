using System.Buffers;
#if NET
using System.Runtime.InteropServices;
#endif

namespace InfoEstimation;

/// <summary>Arrays for per-row work. On a virtual machine, touching fresh memory can cost more than the estimate that uses it.</summary>
internal static class Buffers
{
    /// <summary>How many steps ahead a loop of scattered accesses should prefetch.</summary>
    public const int LookAhead = 48;

    /// <summary>Longer arrays are not worth keeping alive after a call, so releasing one only drops the reference.</summary>
    public const int LongestPooled = 1 << 22;

    private const int HugePage = 1 << 21;

    /// <summary>An array whose contents the caller overwrites, so it need not be cleared.</summary>
    public static T[] Allocate<T>(int length)
        where T : unmanaged =>
#if NET
        PreferHugePages(GC.AllocateUninitializedArray<T>(length));
#else
        new T[length];
#endif

    /// <summary>Replaces the buffer if it is too short. Its contents are undefined afterwards, and it may be longer than asked.</summary>
    public static T[] Reserve<T>(ref T[] buffer, long length)
        where T : unmanaged
    {
        if (buffer.Length < length)
        {
            Release(ref buffer);
            buffer = length > LongestPooled ? Allocate<T>(checked((int)length)) : PreferHugePages(ArrayPool<T>.Shared.Rent((int)length));
        }

        return buffer;
    }

    public static T[][] ReserveAll<T>(ref T[][] buffers, int count, int length)
        where T : unmanaged
    {
        if (buffers.Length < count)
        {
            Array.Resize(ref buffers, count);
        }

        for (int i = 0; i < count; i++)
        {
            buffers[i] ??= [];
            Reserve(ref buffers[i], length);
        }

        return buffers;
    }

    public static void ReleaseAll<T>(ref T[][] buffers)
    {
        for (int i = 0; i < buffers.Length; i++)
        {
            Release(ref buffers[i]);
        }
    }

    /// <summary>Lets a later call reuse a buffer from <see cref="Reserve"/>. Leaving it to the garbage collector is safe too.</summary>
    public static void Release<T>(ref T[] buffer)
    {
        if (buffer.Length is > 0 and <= LongestPooled)
        {
            ArrayPool<T>.Shared.Return(buffer);
        }

        buffer = [];
    }

    [MethodImpl(Hot.Inline)]
    public static unsafe void Prefetch(void* address)
    {
#if NET
        if (System.Runtime.Intrinsics.X86.Sse.IsSupported)
        {
            System.Runtime.Intrinsics.X86.Sse.Prefetch0(address);
        }
#endif
    }

    /// <summary>Most Linux systems give huge pages only on request. It is a hint: if it is refused, nothing changes but speed.</summary>
    public static unsafe void PreferHugePages(void* start, long bytes)
    {
#if NET
        const int adviseHugePages = 14;
        if (bytes >= HugePage && OperatingSystem.IsLinux() && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint madvise))
        {
            nint first = (nint)start & -(nint)Environment.SystemPageSize;
            _ = ((delegate* unmanaged<nint, nint, int, int>)madvise)(first, (nint)start + (nint)bytes - first, adviseHugePages);
        }
#endif
    }

    private static unsafe T[] PreferHugePages<T>(T[] array)
        where T : unmanaged
    {
        fixed (T* start = array)
        {
            PreferHugePages(start, (long)array.Length * sizeof(T));
        }

        return array;
    }
}
