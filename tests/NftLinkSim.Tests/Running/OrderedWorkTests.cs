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

    private static IEnumerable<long> Numbers(int count) => Enumerable.Range(0, count).Select(number => (long)number);
}
