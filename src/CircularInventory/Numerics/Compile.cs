using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>How the JIT is to treat the methods in which solves spend their time.</summary>
internal static class Compile
{
    /// <summary>A call that is optimised from the start, and has the JIT's inlining budget to itself.</summary>
    /// <remarks>
    /// The runtime's first tier makes a call of every vector operation, and is left only once a process has been quiet for a while.
    /// Many runs are over by then.
    /// </remarks>
    public const MethodImplOptions Hot = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;
}
