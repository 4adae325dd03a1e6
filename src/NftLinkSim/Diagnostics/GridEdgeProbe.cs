using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;

namespace NftLinkSim.Diagnostics;

/// <summary>Follows the power at the edge of the grid's band as one frame travels along the link.</summary>
internal sealed class GridEdgeProbe(Channel channel, Field field, FieldMeter meter)
{
    // A white floor, such as that of a measured waveform, scatters by less than this factor.
    private const double Scatter = 1.5;

    private readonly FieldMeter _line = channel.Comb is { } comb ? new FieldMeter(comb.Wide) : meter;
    private EdgePower _before = meter.Measure(field);

    /// <summary>The largest share of the energy that a fibre has pushed to the edge, anywhere along its length.</summary>
    public double Growth { get; private set; }

    /// <summary>2∫γP dz for white noise with the density found at the edge: the Kerr phase that such noise gives the signal.</summary>
    public double Phase { get; private set; }

    public void WithinFiber(Field inside) => Note(_line.Measure(inside));

    public void Passed(int place)
    {
        if (place == Channel.Joined)
        {
            _before = _line.Measure(channel.Multiplexer!.Wide);
        }

        if (place < 0 || place > channel.LastFiber)
        {
            return;
        }

        (Link start, Link end) = (place == 0 ? Link.Empty : channel.Steps[place - 1].Link, channel.Steps[place].Link);
        EdgePower after = channel.IsWide(place) ? _line.Measure(channel.Multiplexer!.Wide) : meter.Measure(field);
        if (end.AccumulatedNonlinearity - start.AccumulatedNonlinearity is not 0 and double nonlinearity)
        {
            Note(after);
            Phase += nonlinearity * (_before.GridEdge / start.NetGain.Ratio + after.GridEdge / end.NetGain.Ratio);
        }

        _before = after;
    }

    private void Note(EdgePower now) => Growth = Math.Max(Growth, now.AtGridEdge - Scatter * _before.AtGridEdge);
}
