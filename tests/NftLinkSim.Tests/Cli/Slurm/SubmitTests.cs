using System.Runtime.Versioning;
using NftLinkSim.Cli.Slurm;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Cli.Slurm;

[Platform(Exclude = "Win")]
[UnsupportedOSPlatform("windows")]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class SubmitTests : IDisposable
{
    private const string Link = """
        bursts: 16
        signal: {time_scale: 0.4 ns, window: 15, samples: 128, bursts_per_frame: 2}
        modulator: {type: linear, symbols: 16, constellation: qpsk, power: -20 dBm}
        channel: [{type: attenuator, loss: 20 dB}, {type: edfa, gain: 20 dB, noise_figure: 5 dB}]
        receiver: {type: linear}
        """;

    private readonly ScratchFolder _scratch = new();
    private readonly FakeSlurm _slurm;
    private readonly string _scenario;

    public SubmitTests() => (_slurm, _scenario) = (new FakeSlurm(_scratch), _scratch.Write("link.yaml", Link));

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void A_lost_task_alone_runs_again_and_the_tables_are_a_local_runs_in_a_folder_with_an_awkward_name()
    {
        const string Out = "it's \"5%j\" of $HOME; `echo a` $(echo b) | *é";
        string[] command = [_scenario, "--out", Out, "--shards", "2", "--set", "seed=7"];
        Succeeds(_slurm.Submit(command));
        Assert.That(_slurm.Arguments(1), Does.Contain($"--output={_scratch[Out.Replace("%", "%%")]}/slurm/shard-%a.%A.log"));

        // The tasks read the folder's copy.
        File.WriteAllText(_scenario, "edited");
        Succeeds(_slurm.Run(1, 0));
        Assert.That(_slurm.Run(2).Error, Does.Contain("of 2 shards: 1."));

        File.WriteAllText(_scenario, Link);
        Succeeds(_slurm.Submit(command));
        Assert.That(_slurm.Arguments(3), Does.Contain("--array=1"));
        Succeeds(_slurm.Run(3, 1));
        Succeeds(_slurm.Run(4));

        Succeeds(Tool.Run("run", _scenario, "--set", "seed=7", "--out", _scratch["local"]));
        Assert.That(_scratch.Contents(Out), Is.EqualTo(_scratch.Contents("local")).And.ContainKey("points.parquet"));
    }

    [Test]
    public void Options_reach_both_jobs_and_a_tool_started_by_dotnet_finds_itself()
    {
        _slurm.Program = [Path.Combine(Launcher.Current.DotnetRoot!, "dotnet"), typeof(Launcher).Assembly.Location];
        Succeeds(Submit(
            3, "--partition", "p", "--time", "1:00", "--memory", "2G", "--account", "a", "--threads", "2",
            "--sbatch", "--qos=long", "--sbatch=--comment=a b"));

        string[] both = ["--partition=p", "--time=1:00", "--mem=2G", "--account=a", "--qos=long", "--comment=a b"];
        Assert.That(_slurm.Arguments(1), Is.SupersetOf(both).And.Contain("--cpus-per-task=2").And.Contain("--array=0-2"));
        Assert.That(_slurm.Arguments(2), Is.SupersetOf(both).And.Contain("--cpus-per-task=1").And.Contain("--dependency=afterany:1"));
        Assert.That(_slurm.Script(1), Does.EndWith(" --threads 2\n"));
        Assert.That(_slurm.Run(1, 2).Error, Does.Contain("Shard 2/3 is finished"));
    }

    [Test]
    public void Shards_in_the_queue_are_not_submitted_twice_and_the_new_merge_waits_for_them()
    {
        Succeeds(Submit(4));
        _slurm.Queue((1, "0", "RUNNING"), (1, "1", "COMPLETING"), (1, "2", "PENDING"), (2, "N/A", "PENDING"));
        Succeeds(Submit(4));
        Assert.That(_slurm.Arguments(3), Does.Contain("--array=1,3").And.Contain("--dependency=afterany:1_1"));
        Assert.That(_slurm.Arguments(4), Does.Contain("--dependency=afterany:1:3"));
        Assert.That(string.Join(',', _slurm.Cancelled), Is.EqualTo("2"));

        _slurm.Queue((1, "0", "RUNNING"), (1, "2", "RUNNING"), (3, "1", "PENDING"), (3, "3", "PENDING"), (4, "N/A", "PENDING"));
        Assert.That(Submit(4).Output, Does.Contain("nothing to submit: job 4"));
        Assert.That(Submit(5).Error, Does.Contain("with --shards 4").And.Contain("scancel 1 3 4"));
        Assert.That(Submit(4, "--set", "bursts=32").Error, Does.Contain("with a shorter run"));

        _slurm.Install("squeue", "echo 'Unable to contact slurm controller' >&2; exit 1");
        Assert.That(Submit(4).Error, Does.Contain("nothing was submitted: Unable to contact"));
        Assert.That(_slurm.Jobs, Is.EqualTo(4));
    }

    [Test]
    public void A_refused_merge_leaves_the_array_on_record()
    {
        string sbatch = File.ReadAllText(_scratch["slurm/sbatch"]);
        _slurm.Install("sbatch", $"[[ $* == *merge.sh ]] && {{ echo 'QOSMaxSubmitJobPerUserLimit' >&2; exit 1; }}\n{sbatch}");
        Assert.That(Submit(1).Error, Does.Contain("sbatch refused merge.sh: QOSMax").And.Contain("The shards are queued"));

        _slurm.Install("sbatch", sbatch);
        _slurm.Queue((1, "0", "RUNNING"));
        Succeeds(Submit(1));
        Assert.That(_slurm.Arguments(2), Does.Contain("--dependency=afterany:1").And.Some.EndsWith("merge.sh"));
    }

    [TestCase("echo 'Batch job submission failed: Socket timed out on send/recv operation' >&2; exit 1")]
    [TestCase("exit 137")]
    public void An_array_that_sbatch_queued_without_saying_so_keeps_its_folder_and_is_not_submitted_twice(string ending)
    {
        string sbatch = File.ReadAllText(_scratch["slurm/sbatch"]);
        _slurm.Install("sbatch", sbatch.Replace("echo $id", ending));
        Tool lost = Submit(2);
        Assert.That((lost.ExitCode, File.Exists(_scratch["out/scenario.yaml"])), Is.EqualTo((1, true)));
        Assert.That(lost.Error, Does.Contain("may have queued"));

        _slurm.Install("sbatch", sbatch);
        _slurm.Queue((1, "0", "RUNNING"), (1, "1", "PENDING"));
        Succeeds(Submit(2));
        Assert.That(_slurm.Arguments(2), Does.Contain("--dependency=afterany:1").And.Some.EndsWith("merge.sh"));
    }

    [Test]
    public void Jobs_whose_ids_cannot_be_stored_are_printed_and_found_again()
    {
        string sbatch = File.ReadAllText(_scratch["slurm/sbatch"]);
        _slurm.Install("sbatch", $"/bin/mkdir -p ../out/slurm/jobs.tsv\n{sbatch}");
        Tool tool = Submit(1);
        Assert.That(tool.Output, Does.Contain("Job 1 runs").And.Contain("Job 2 then merges"));
        Assert.That(tool.Error, Does.Contain("could not be stored"));

        _slurm.Queue((2, "N/A", "PENDING"), (1, "0", "RUNNING"));
        Assert.That(Submit(1).Output, Does.Contain("nothing to submit: job 2"));
    }

    [Test]
    public void Variables_do_not_change_what_the_jobs_rely_on_and_the_merge_follows_the_array_to_its_cluster()
    {
        string sbatch = File.ReadAllText(_scratch["slurm/sbatch"]);
        _slurm.Install("sbatch", sbatch.Replace("echo $id", "echo ${!SBATCH_*} >variables; echo \"$id;west\""));
        Array.ForEach(["SBATCH_WAIT", "SBATCH_ARRAY_INX", "SBATCH_ERROR", "SBATCH_ACCOUNT"], name => _slurm.Variables[name] = "1");
        Succeeds(Submit(2, "--sbatch=--clusters=east,west"));

        Assert.That(File.ReadAllText(_scratch["slurm/variables"]).Trim(), Is.EqualTo("SBATCH_ACCOUNT"));
        Assert.That(_slurm.Arguments(1), Does.Contain("--open-mode=append"));
        Assert.That(_slurm.Arguments(2).Last(word => word.Contains("--clusters")), Is.EqualTo("--clusters=west"));
    }

    [TestCase(null, 1, "There is no sbatch on the PATH")]
    [TestCase("invalid partition specified: p", 1, "sbatch refused shard.sh: invalid partition specified: p")]
    [TestCase("Batch job submission failed: Invalid job array specification", 2, "--shards: This cluster allows no array of 3 tasks")]
    public void A_submit_that_Slurm_does_not_take_says_why_and_leaves_no_folder(string? refusal, int code, string message)
    {
        _slurm.Remove("sbatch");
        if (refusal is not null)
        {
            _slurm.Install("sbatch", $"echo '{refusal}' >&2; exit 1");
        }

        Tool tool = Submit(3);
        Assert.That(tool.Error, Does.Contain(message));
        Assert.That((tool.ExitCode, Directory.Exists(_scratch["out"])), Is.EqualTo((code, false)));
    }

    [Test]
    public void With_nothing_missing_it_merges_without_Slurm()
    {
        Succeeds(Tool.Run("run", _scenario, "--out", _scratch["out"], "--shard", "0/2"));
        Succeeds(Tool.Run("run", _scenario, "--out", _scratch["out"], "--shard", "1/2"));
        Succeeds(Submit(2));
        Assert.That((_slurm.Jobs, File.Exists(_scratch["out/points.parquet"])), Is.EqualTo((0, true)));
    }

    [Test]
    public void A_dry_run_prints_the_shards_that_have_frames_and_writes_nothing()
    {
        Tool tool = Submit(12, "--dry-run", "--time", "5");
        Assert.That(tool.Output, Does.Match(@"(?s)#!/bin/sh.*/12"".*\nsbatch .*--time=5 .*--array=0-7 .*#!/bin/sh.*\nsbatch .*afterany"));
        Assert.That((tool.ExitCode, _slurm.Jobs, Directory.Exists(_scratch["out"])), Is.EqualTo((0, 0, false)));
    }

    [TestCase("out", "", "--shards: It is required")]
    [TestCase("out", "--shards=0", "'0' is not a number of shards")]
    [TestCase("out", "--shards=2 --threads=many", "'many' is not a number of threads")]
    [TestCase("out", "--shards=2 --set=bursts=-1", "bursts")]
    [TestCase("out", "--shards=2 --sbatch=qos=long", "with its dashes")]
    [TestCase("out", "--shards=2 --sbatch=--array=0-9", "Give --shards")]
    [TestCase("out", "--shards=2 --sbatch=-c4", "Give --threads")]
    [TestCase("out", "--shards=2 --sbatch=--arr=0-9", "Give --shards")]
    [TestCase("out", "--shards=2 --sbatch=-HW", "Leave it out")]
    [TestCase("a\nb", "--shards=2", "control character")]
    [TestCase("a\\b", "--shards=2", "backslash")]
    public void Bad_input_is_refused(string folder, string options, string message)
    {
        var tool = Tool.Run(
            ["submit", _scenario, "--dry-run", "--out", _scratch[folder], .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.That(tool.Error, Does.Contain(message));
        Assert.That(tool.ExitCode, Is.EqualTo(2));
    }

    private static void Succeeds(Tool tool) => Assert.That(tool.ExitCode, Is.Zero, tool.Error);

    private Tool Submit(int shards, params string[] options) =>
        _slurm.Submit([_scenario, "--out", "out", "--shards", $"{shards}", .. options]);
}
