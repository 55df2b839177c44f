using System.Runtime.ExceptionServices;

namespace CircularInventory.Analysis;

/// <summary>Works on a sequence in small blocks on several threads, and gives the outcomes in order as they come.</summary>
internal static class OrderedStream
{
    // Whatever is in flight survives each garbage collection, which stops all cores, so little is.
    private const int LargestBlock = 256;
    private const int BlocksPerWorker = 3;

    public static IEnumerable<Outcome<TResult>> Run<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, TResult> work,
        int workers,
        IProgress<long>? progress,
        CancellationToken cancellationToken
    )
        where TResult : class
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        using IEnumerator<TItem> source = items.GetEnumerator();
        TaskScheduler scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, workers).ConcurrentScheduler;
        var running = new Queue<Task<Outcome<TResult>[]>>();
        ExceptionDispatchInfo? sourceFailure = null;
        bool exhausted = false;
        long read = 0;
        long done = 0;
        try
        {
            while (true)
            {
                while (running.Count < BlocksPerWorker * workers && Read() is [_, ..] block)
                    running.Enqueue(Task.Factory.StartNew(() => Work(block), stop.Token, TaskCreationOptions.HideScheduler, scheduler));
                if (!running.TryDequeue(out Task<Outcome<TResult>[]>? oldest))
                    break;

                // Otherwise the exception would carry the linked token, which the caller does not know.
                WaitFor(oldest);
                cancellationToken.ThrowIfCancellationRequested();
                Outcome<TResult>[] ready = oldest.GetAwaiter().GetResult();
                progress?.Report(done += ready.Length);
                foreach (Outcome<TResult> outcome in ready)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    yield return outcome;
                }
            }

            // The items that were read before the source failed have been delivered by now.
            sourceFailure?.Throw();
        }
        finally
        {
            stop.Cancel();
            WaitFor(Task.WhenAll((IEnumerable<Task>)running));
        }

        // Blocks start small, so that a few slow items still spread over the cores.
        List<TItem> Read()
        {
            int size = exhausted ? 0 : (int)Math.Min(LargestBlock, 1 + read / (4 * workers));
            var block = new List<TItem>(size);
            try
            {
                while (block.Count < size && source.MoveNext())
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    block.Add(source.Current);
                }

                exhausted |= block.Count < size;
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                (sourceFailure, exhausted) = (ExceptionDispatchInfo.Capture(error), true);
            }

            read += block.Count;
            return block;
        }

        Outcome<TResult>[] Work(List<TItem> block)
        {
            var outcomes = new Outcome<TResult>[block.Count];
            for (int i = 0; i < outcomes.Length; i++)
            {
                stop.Token.ThrowIfCancellationRequested();
                outcomes[i] = Outcome<TResult>.Of(block[i], work);
            }

            return outcomes;
        }
    }

    private static void WaitFor(Task task) => task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
}
