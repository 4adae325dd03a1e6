using NftLinkSim.Stages;
using NftLinkSim.Tests.Support;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Tests.Waveforms;

public sealed class LibraryPropagationTests
{
    private static readonly Waveform s_light = new(0, 1e-12, [1, 1, 1, 1]);

    [Test]
    public void Code_a_file_and_the_command_give_the_same_noise_and_warning()
    {
        using var folder = new ScratchFolder();
        string link = folder.Write("link.yaml", "seed: 5\nchannel: [{type: edfa, gain: 20 dB, noise_figure: 5 dB}]");
        string source = folder.Write("in.csv", "t (ps),re (V),im (V)\n3,1,0\n4,0,1\n5,1,1\n");
        Waveform input = WaveformFile.Read(source);

        Propagation coded = Propagation.Run(input, [new EdfaOptions { Gain = new(20), NoiseFigure = new(5) }], seed: 5);
        Tool tool = Tool.Run("propagate", link, source, "--out", folder["out.csv"]);

        Assert.That(coded.Output.Samples, Is.EqualTo(Propagation.Run(input, link).Output.Samples));
        Assert.That(coded.Output.Samples, Is.EqualTo(WaveformFile.Read(folder["out.csv"]).Samples));
        Assert.That(coded.Output.Start, Is.EqualTo(3e-12).Within(1e-24));
        Assert.That(tool.Error, Does.Contain("in volts").And.Contain(coded.Warnings.Single().Code));
    }

    [Test]
    public void Mistakes_name_their_key()
    {
        using var folder = new ScratchFolder();
        Refused(() => Propagation.Run(s_light, [new AttenuatorOptions { Loss = new(-1) }]), "channel.0.loss");
        Refused(() => Propagation.Run(s_light, [new LinearReceiverOptions()]), "channel.0");
        Refused(() => Propagation.Run(s_light, [], wavelength: new(-1)), "signal.wavelength");
        Refused(() => Propagation.Run(s_light with { Step = 0 }, []), "Step above 0");
        Refused(() => Propagation.Run(s_light with { Samples = [] }, []), "samples is 0");
        Refused(() => Propagation.Run(s_light with { Samples = [1, double.NaN] }, []), "Sample 1");
        Refused(() => Propagation.Run(s_light, folder.Write("link.yaml", "\nchannel: [{type: fibre}]")), "link.yaml:2");
        Refused(() => WaveformFile.Read(folder["gone.csv"]), "gone.csv");

        static void Refused(Func<object> action, string text) =>
            Assert.That(action, Throws.TypeOf<InputException>().With.Message.Contains(text));
    }
}
