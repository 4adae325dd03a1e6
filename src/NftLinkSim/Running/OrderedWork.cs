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
    private readonly IEnumerator<long> _numbers;
    private bool _ended;
    private long _claimed;
    private long _consumed;

    private OrderedWork(IEnumerator<long> numbers, int workers, Func<int, long, T> make) =>
        (_numbers, _make, _slots) = (numbers, make, new (T?, ExceptionDispatchInfo?)[BacklogPerWorker * workers]);

    /// <summary>
    /// Calls <paramref name="make"/> with the worker's number and the item's, until the numbers end or <paramref name="consume"/> says
    /// false. No thread outlives the call.
    /// </summary>
    public static void Run(
        IEnumerable<long> numbers, int workers, Func<int, long, T> make, Func<T, bool> consume, CancellationToken cancellation)
    {
        using IEnumerator<long> enumerator = numbers.GetEnumerator();
        var work = new OrderedWork<T>(enumerator, workers, make);
        List<Thread> threads = [];
        try
        {
            foreach (int worker in Enumerable.Range(0, numbers.Take(workers).Count()))
            {
                var thread = new Thread(() => work.Produce(worker)) { IsBackground = true, Name = $"NftLinkSim {worker}" };
                thread.Start();
                threads.Add(thread);
            }

            do
            {
                cancellation.ThrowIfCancellationRequested();
            }
            while (threads.Count > 0 && work.Take() is { } item && consume(item));
        }
        finally
        {
            work.Stop();
            threads.ForEach(thread => thread.Join());
        }
    }

    private void Produce(int worker)
    {
        while (Claim() is var (index, number))
        {
            (T? Item, ExceptionDispatchInfo? Failure) outcome;
            try
            {
                outcome = (_make(worker, number), null);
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

    private (long Index, long Number)? Claim()
    {
        lock (_gate)
        {
            while (!_ended && _claimed - _consumed == _slots.Length)
            {
                Monitor.Wait(_gate);
            }

            return HasNext() ? (_claimed++, _numbers.Current) : null;
        }
    }

    private bool HasNext()
    {
        if (!_ended && !_numbers.MoveNext())
        {
            Stop();
        }

        return !_ended;
    }

    private T? Take()
    {
        lock (_gate)
        {
            long slot = _consumed % _slots.Length;
            while (_slots[slot] is (null, null))
            {
                if (_consumed == _claimed && _ended)
                {
                    return null;
                }

                Monitor.Wait(_gate);
            }

            (T? item, ExceptionDispatchInfo? failure) = _slots[slot];
            failure?.Throw();
            _slots[slot] = default;
            _consumed++;
            Monitor.PulseAll(_gate);
            return item;
        }
    }

    private void Stop()
    {
        lock (_gate)
        {
            _ended = true;
            Monitor.PulseAll(_gate);
        }
    }
}
