namespace NftLinkSim.Tests.Stages;

internal sealed class AttenuatorTests
{
    private static readonly Complex[] s_input = [new(1, 2), new(3, -1), 0, 1];

    [Test]
    public void Twenty_db_leave_a_tenth_of_the_field_and_the_link_knows_it()
    {
        var output = Bench.Send("{type: attenuator, loss: 20 dB}", s_input, 1e-12);

        Assert.That(Bench.Error(output.Samples, s_input.Select(a => a / 10)), Is.LessThan(1e-15));
        Assert.That(output.Link.NetGain.Value, Is.EqualTo(-20));
    }

    [Test]
    public void The_next_amplifier_makes_up_the_loss() => Assert.That(
        Bench.Error(Bench.Send("{type: attenuator, loss: 7 dB}, {type: edfa, noise: false}", s_input, 1e-12).Samples, s_input),
        Is.LessThan(1e-14));

    [Test]
    public void A_gain_is_refused() => Assert.That(Bench.Refusal("{type: attenuator, loss: -3 dB}").Key, Is.EqualTo("channel.0.loss"));
}
