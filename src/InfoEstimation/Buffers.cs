namespace InfoEstimation;

internal static class Buffers
{
    /// <summary>An array whose contents the caller overwrites, so it need not be cleared.</summary>
    public static T[] Allocate<T>(int length)
        where T : unmanaged =>
#if NET
        GC.AllocateUninitializedArray<T>(length);
#else
        new T[length];
#endif

    /// <summary>Replaces the buffer if it is too short. Its contents are undefined afterwards.</summary>
    public static T[] Reserve<T>(ref T[] buffer, long length)
        where T : unmanaged => buffer.Length >= length ? buffer : buffer = Allocate<T>(checked((int)length));
}
