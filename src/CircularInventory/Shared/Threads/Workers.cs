using System.Runtime.ExceptionServices;

namespace CircularInventory.Threads;

/// <summary>Spreads work over the cores.</summary>
internal static class Workers
{
    /// <summary>Computes a value for each index. The function must not throw, except to cancel.</summary>
    public static T[] Map<T>(
        int count,
        Func<int, T> compute,
        int? threads,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        var results = new T[count];
        Fill(results, compute, threads, progress, cancellationToken);
        return results;
    }

    /// <summary>The same into an array that is used again and again.</summary>
    public static void Fill<T>(
        T[] results,
        Func<int, T> compute,
        int? threads,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        int count = results.Length;
        int workers = Count(threads);
        int block = Math.Clamp(count / (32 * workers), 1, 256);
        int blocks = (count + block - 1) / block;
        int done = 0;
        var gate = new Lock();
        try
        {
            Parallel.For(0, blocks, new() { MaxDegreeOfParallelism = workers, CancellationToken = cancellationToken }, b =>
            {
                for (int i = b * block, end = Math.Min(i + block, count); i < end && !cancellationToken.IsCancellationRequested; i++)
                    results[i] = compute(i);
                if (progress is null)
                    return;

                // Under a lock so that reports never go backwards, and at most once a percent.
                lock (gate)
                {
                    long percentBefore = 100L * done / blocks;
                    done++;
                    if (100L * done / blocks > percentBefore && !cancellationToken.IsCancellationRequested)
                        progress.Report((double)done / blocks);
                }
            });
        }
        catch (AggregateException several)
        {
            ExceptionDispatchInfo.Throw(several.InnerExceptions[0]);
        }

        cancellationToken.ThrowIfCancellationRequested();
    }

    public static int Count(int? threads)
    {
        var check = default(InputCheck);
        check.Count(threads ?? 1, 1, 4096, nameof(threads));
        check.ThrowIfFailed();
        return threads ?? Environment.ProcessorCount;
    }
}
