namespace System.Runtime.CompilerServices;

/// <summary>
/// This type is part of the signature of every init accessor, and netstandard2.0 lacks it. With a copy of our own in
/// both builds, code compiled against one runs against the other.
/// </summary>
internal static class IsExternalInit;
