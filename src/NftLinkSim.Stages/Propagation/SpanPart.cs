using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>A stretch of a span as a fibre of its own, without the span's noise and lumped gain.</summary>
internal sealed class SpanPart(SpanProfile span, double from, double meters) : SpanProfile(new ChannelSection { Length = new(meters) })
{
    public override double LogGain(double z) => span.LogGain(from + z) - span.LogGain(from);

    public override Integrals Over(double start, double length)
    {
        Integrals whole = span.Over(from + start, length);
        return new Integrals(whole.Second, whole.Third, whole.Kerr * Math.Exp(-span.LogGain(from)));
    }

    public override ChannelSection[] Describe() => throw new NotSupportedException("Only a whole span is part of a link.");
}
