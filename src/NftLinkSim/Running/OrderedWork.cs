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
    private int _busy;
    private long _claimed;
    private long _consumed;

    private OrderedWork(IEnumerator<long> numbers, int workers, Func<int, long, T> make) =>
        (_numbers, _make, _slots) = (numbers, make, new (T?, ExceptionDispatchInfo?)[BacklogPerWorker * workers]);

    /// <summary>
    /// Calls <paramref name="make"/> with the worker's number and the item's, until the numbers end or <paramref name="consume"/> says
    /// false. It then waits for the items that are being made. Once it is cancelled, it hands over those that are ready and waits for no
    /// other, so <paramref name="make"/> may still be running when it throws.
    /// </summary>
    public static void Run(
        IEnumerable<long> numbers, int workers, Func<int, long, T> make, Func<T, bool> consume, CancellationToken cancellation)
    {
        using IEnumerator<long> enumerator = numbers.GetEnumerator();
        var work = new OrderedWork<T>(enumerator, workers, make);
        int threads = numbers.Take(workers).Count();
        using CancellationTokenRegistration stopping = cancellation.Register(work.Stop);
        try
        {
            for (int index = 0; index < threads; index++)
            {
                int worker = index;
                new Thread(() => work.Produce(worker)) { IsBackground = true, Name = $"NftLinkSim {worker}" }.Start();
            }

            bool wanted = threads > 0;
            while (wanted && work.Take(cancellation) is { } item)
            {
                wanted = consume(item);
            }
        }
        finally
        {
            work.Stop();
            work.AwaitWorkers(cancellation);
        }

        cancellation.ThrowIfCancellationRequested();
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
                _busy--;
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

            if (!HasNext())
            {
                return null;
            }

            _busy++;
            return (_claimed++, _numbers.Current);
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

    private T? Take(CancellationToken cancellation)
    {
        lock (_gate)
        {
            long slot = _consumed % _slots.Length;
            while (_slots[slot] is (null, null))
            {
                if ((_consumed == _claimed && _ended) || cancellation.IsCancellationRequested)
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

    private void AwaitWorkers(CancellationToken cancellation)
    {
        lock (_gate)
        {
            while (_busy > 0 && !cancellation.IsCancellationRequested)
            {
                Monitor.Wait(_gate);
            }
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
