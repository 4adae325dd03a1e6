namespace NftLinkSim.Benchmarks;

/// <summary>One side of a comparison: seconds for a warm call, its error, and seconds for making its plan.</summary>
internal sealed record Side(double Seconds, double? Error = null, double? SetUp = null);

/// <summary>A piece of work done by us, and by a peer if its library is there.</summary>
/// <param name="Work">What was done.</param>
/// <param name="Peer">Who else did it.</param>
/// <param name="Goal">The least speed-up wanted.</param>
/// <param name="Ours">Our side.</param>
/// <param name="Theirs">The peer's side.</param>
/// <param name="Allowed">The error allowed to us, where it is not simply the peer's.</param>
internal sealed record Row(string Work, string Peer, double Goal, Side Ours, Side? Theirs, double? Allowed = null)
{
    public static void Print(IEnumerable<Row> rows)
    {
        Table.Head("Work", "Ours", "Error", "Plan", "Peer", "Time", "Error", "Plan", "Speed-up", "Goal", "Met");
        foreach ((string work, string peer, double goal, Side ours, Side? theirs, double? allowed) in rows)
        {
            double? ratio = theirs?.Seconds / ours.Seconds;
            string verdict = ratio is null ? "skipped" : !(ours.Error <= (allowed ?? theirs?.Error)) ? "**no: error**"
                : ratio >= goal ? "yes" : "**no**";
            Table.Row(
                work, Table.Time(ours.Seconds), Table.Error(ours.Error), Table.Time(ours.SetUp), peer, Table.Time(theirs?.Seconds),
                Table.Error(theirs?.Error), Table.Time(theirs?.SetUp), Table.Number(ratio), Table.Number(goal), verdict);
        }
    }
}
