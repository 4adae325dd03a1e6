using NftLinkSim.Running;

namespace NftLinkSim.Tests.Running;

public class OrderedWorkTests
{
    [Test]
    public void Items_arrive_in_order_and_workers_wait_for_a_late_one_rather_than_run_ahead()
    {
        const int Workers = 3, Backlog = Workers * OrderedWork<object>.BacklogPerWorker;
        int started = 0, startedWhileHeld = 0;
        List<object> seen = [];

        OrderedWork<object>.Run(Numbers(500), Workers, Make, Consume, CancellationToken.None);

        Assert.That(seen, Is.EqualTo(Enumerable.Range(0, 500)));
        Assert.That(startedWhileHeld, Is.EqualTo(Backlog));

        bool Consume(object item)
        {
            seen.Add(item);
            return true;
        }

        object Make(int worker, long index)
        {
            Interlocked.Increment(ref started);
            if (index == 0)
            {
                SpinWait.SpinUntil(() => Volatile.Read(ref started) >= Backlog, TimeSpan.FromSeconds(30));
                Thread.Sleep(30);
                startedWhileHeld = Volatile.Read(ref started);
            }

            return index;
        }
    }

    [Test]
    public void A_failing_consumer_stops_the_workers() => Assert.Throws<IOException>(() =>
        OrderedWork<object>.Run(Numbers(int.MaxValue), 3, (_, index) => index, _ => throw new IOException(), CancellationToken.None));

    [Test]
    public void Cancelling_keeps_the_ready_items_and_does_not_wait_for_a_slow_one()
    {
        using var cancellation = new CancellationTokenSource();
        TaskCompletionSource started = new(), released = new();
        bool finished = false;
        List<object> seen = [];

        Assert.Throws<OperationCanceledException>(() => OrderedWork<object>.Run(Numbers(9), 1, Make, Consume, cancellation.Token));
        Assert.That((string.Join(',', seen), Volatile.Read(ref finished)), Is.EqualTo(("0,1,2", false)));
        released.SetResult();

        bool Consume(object item)
        {
            started.Task.Wait();
            cancellation.Cancel();
            seen.Add(item);
            return true;
        }

        object Make(int worker, long index)
        {
            if (index == 3)
            {
                started.SetResult();
                released.Task.Wait(TimeSpan.FromSeconds(30));
                Volatile.Write(ref finished, true);
            }

            return index;
        }
    }

    private static IEnumerable<long> Numbers(int count) => Enumerable.Range(0, count).Select(number => (long)number);
}
