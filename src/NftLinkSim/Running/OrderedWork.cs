using System.Runtime.ExceptionServices;

namespace NftLinkSim.Running;

/// <summary>
/// Makes numbered items on several threads and hands them to the calling thread in order. A worker waits rather than run far ahead,
/// so memory does not grow with the count. A failure takes its item's turn, so the one reported is the same on any number of threads.
/// </summary>
internal sealed class OrderedWork<T>
    where T : class
{
    public const int BacklogPerWorker = 8;

    private readonly object _gate = new();
    private readonly (T? Item, ExceptionDispatchInfo? Failure)[] _slots;
    private readonly Func<int, long, T> _make;
    private long _end;
    private long _claimed;
    private long _consumed;

    private OrderedWork(long count, int workers, Func<int, long, T> make) =>
        (_end, _make, _slots) = (count, make, new (T?, ExceptionDispatchInfo?)[BacklogPerWorker * workers]);

    /// <summary>Calls <paramref name="make"/> with the worker's number and the item's. No thread outlives the call.</summary>
    public static void Run(long count, int workers, Func<int, long, T> make, Action<T> consume, CancellationToken cancellation)
    {
        var work = new OrderedWork<T>(count, workers, make);
        List<Thread> threads = [];
        try
        {
            foreach (int worker in Enumerable.Range(0, (int)Math.Min(workers, count)))
            {
                var thread = new Thread(() => work.Produce(worker)) { IsBackground = true, Name = $"NftLinkSim {worker}" };
                thread.Start();
                threads.Add(thread);
            }

            for (long index = 0; index < count; index++)
            {
                cancellation.ThrowIfCancellationRequested();
                consume(work.Take());
            }
        }
        finally
        {
            work.Stop();
            threads.ForEach(thread => thread.Join());
        }
    }

    private void Produce(int worker)
    {
        while (Claim() is { } index)
        {
            (T? Item, ExceptionDispatchInfo? Failure) outcome;
            try
            {
                outcome = (_make(worker, index), null);
            }
            catch (Exception error)
            {
                outcome = (null, ExceptionDispatchInfo.Capture(error));
                Stop();
            }

            lock (_gate)
            {
                _slots[index % _slots.Length] = outcome;
                Monitor.PulseAll(_gate);
            }
        }
    }

    private long? Claim()
    {
        lock (_gate)
        {
            while (_claimed < _end && _claimed - _consumed == _slots.Length)
            {
                Monitor.Wait(_gate);
            }

            return _claimed < _end ? _claimed++ : null;
        }
    }

    private T Take()
    {
        lock (_gate)
        {
            long slot = _consumed % _slots.Length;
            while (_slots[slot] is (null, null))
            {
                Monitor.Wait(_gate);
            }

            (T? item, ExceptionDispatchInfo? failure) = _slots[slot];
            failure?.Throw();
            _slots[slot] = default;
            _consumed++;
            Monitor.PulseAll(_gate);
            return item!;
        }
    }

    private void Stop()
    {
        lock (_gate)
        {
            _end = 0;
            Monitor.PulseAll(_gate);
        }
    }
}
