using NftLinkSim.Files;
using NftLinkSim.Reports;
using NftLinkSim.Tests.Support;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Tests.Results;

internal sealed class DiskFaultTests
{
    private const int InputOutputError = 5, NoLocks = 37;
    private static readonly Waveform s_waveform = new(0, 1, [1, 2, 3]);

    private ScratchFolder _scratch = null!;

    [SetUp]
    public void Create() => _scratch = new ScratchFolder();

    [TearDown]
    public void Remove()
    {
        (Disk.Fault.Value, StagedFile.Patience.Value) = (null, null);
        _scratch.Dispose();
    }

    [Test]
    public void A_failed_waveform_keeps_the_older([Values("fsync", "close")] string call, [Values("w.csv", "w.pq")] string name)
    {
        string path = _scratch.Write(name, "older");
        Fail(call, ".partial", InputOutputError);
        Assert.That(
            () => WaveformFile.Write(path, s_waveform),
            Throws.TypeOf<IOException>().With.Message.StartsWith($"{path} did not reach the disk").And.Message.Contains("quota"));
        Assert.That(Texts(), Is.EqualTo("older"));
    }

    [TestCase("fsync", InputOutputError, "old old", "No older file was replaced")]
    [TestCase("open", Disk.SharingViolation, "old old", "another program has it open")]
    [TestCase("rename", Disk.SharingViolation, "new old", "New: first. Not replaced: second.")]
    public void A_set_stays_as_it_was_or_the_error_names_what_is_new(string call, int error, string texts, string message)
    {
        StagedFile.Patience.Value = TimeSpan.Zero;
        Fail(call, "second", error);
        Assert.That(ReplaceTwo, Throws.TypeOf<IOException>().With.Message.Contains(message));
        Assert.That(Texts(), Is.EqualTo(texts));
    }

    [Test]
    public void A_reader_that_lets_go_only_delays_the_replacement([Values("open", "rename")] string held)
    {
        int tries = 0;
        Disk.Fault.Value = (call, _) => call == held && ++tries < 3 ? Disk.SharingViolation : 0;
        ReplaceTwo();
        Assert.That(Texts(), Is.EqualTo("new new"));
    }

    [Test]
    public void A_folder_that_cannot_be_synced_is_an_error()
    {
        Disk.Fault.Value = (call, path) => call == "fsync" && Directory.Exists(path) ? InputOutputError : 0;
        Assert.That(ReplaceTwo, Throws.TypeOf<IOException>().With.Message.Contains("A crash could lose"));
    }

    [Test]
    public void Only_abandoned_staged_files_are_cleared()
    {
        string killed = _scratch.Write($".a.{FileOwner.NewTag()[..8]}-999999999-00000000.partial", "");
        string silent = _scratch.Write(".a.00000000-1-00000000.partial", ""), remote = _scratch.Write(".a.00000000-2-00000000.partial", "");
        string users = _scratch.Write(".notes.partial", "");
        Array.ForEach([silent, users], file => File.SetLastWriteTimeUtc(file, DateTime.UtcNow.AddDays(-1)));
        using var rival = new StagedFile(_scratch["a"]);
        StagedFile.WriteText(_scratch["a"], "first");
        StagedFile.Commit(rival);
        Assert.That(new[] { killed, silent, remote, users }.Where(File.Exists), Is.EqualTo(new[] { remote, users }));
    }

    [Test]
    public void A_lock_has_one_holder_at_a_time([Values(0, NoLocks)] int error)
    {
        Fail("flock", "", error);
        int inside = 0, overlaps = 0;
        Task.WaitAll(Enumerable.Range(0, 4).Select(_ => Task.Factory.StartNew(Contend, TaskCreationOptions.LongRunning)));
        Assert.That(overlaps, Is.Zero);
        Assert.That(Directory.GetFiles(_scratch.Root), Is.Empty);

        void Contend()
        {
            for (int turn = 0; turn < 50; turn++)
            {
                using IDisposable held = FileLock.Take(_scratch["job.lock"]);
                Interlocked.Add(ref overlaps, Interlocked.Increment(ref inside) - 1);
                Thread.Sleep(1);
                Interlocked.Decrement(ref inside);
            }
        }
    }

    [Test]
    public void Without_locks_a_living_holder_counts_and_a_dead_one_does_not()
    {
        Fail("flock", "", NoLocks);
        _scratch.Write($"job.{FileOwner.NewTag()[..8]}-999999999-00000000.lock", "");
        File.SetLastWriteTimeUtc(_scratch.Write("job.00000000-1-00000000.lock", ""), DateTime.UtcNow.AddMinutes(-2));
        using IDisposable? held = FileLock.TryTake(_scratch["job.lock"]), other = FileLock.TryTake(_scratch["other.lock"]);
        Assert.That(new[] { held, other }, Is.All.TypeOf<Lease>());
        Assert.That(FileLock.TryTake(_scratch["job.lock"]), Is.Null);
        Assert.That(Directory.GetFiles(_scratch.Root), Has.Length.EqualTo(2));
        Assert.That(Directory.GetFiles(_scratch.Root).Select(FileLock.TryTake), Is.All.Null);
    }

    [Test, Platform(Exclude = "Win")]
    public void Writing_follows_links_to_targets_that_do_not_exist_yet()
    {
        Directory.CreateDirectory(_scratch["deep/real"]);
        Directory.CreateSymbolicLink(_scratch["folder"], "deep/real");
        File.CreateSymbolicLink(_scratch["deep/real/w.csv"], "../new/target.csv");
        File.CreateSymbolicLink(_scratch["loop.csv"], "loop.csv");
        WaveformFile.Write(_scratch["folder/w.csv"], s_waveform);
        Assert.That(WaveformFile.Read(_scratch["deep/new/target.csv"]).Samples, Is.EqualTo(s_waveform.Samples));
        Assert.That(new FileInfo(_scratch["folder/w.csv"]).LinkTarget, Is.Not.Null);
        Assert.That(() => WaveformFile.Write(_scratch["loop.csv"], s_waveform), Throws.TypeOf<IOException>().With.Message.Contains("form"));
    }

    [Test, Platform(Exclude = "Win")]
    public void A_report_goes_to_the_target_of_a_dangling_link()
    {
        var folder = new ReportFolder(Directory.CreateSymbolicLink(_scratch["link"], "new/report").FullName);
        folder.Check();
        folder.Write([], _ => "page");
        Assert.That(File.ReadAllText(_scratch["new/report/report.html"]), Does.StartWith("page"));
    }

    [Test]
    public void Deleting_a_report_leaves_only_the_users_files([Values] bool withUsers)
    {
        string[] users = withUsers ? [_scratch["figures"], _scratch.Write("figures/mine.svg", "<svg/>")] : [];
        var folder = new ReportFolder(_scratch.Root);
        folder.Write([], _ => "page");
        folder.Delete();
        Assert.That(Directory.GetFileSystemEntries(_scratch.Root, "*", SearchOption.AllDirectories), Is.EquivalentTo(users));
    }

    [Test]
    public async Task An_unused_column_may_have_a_type_that_the_library_lacks()
    {
        // Written by pyarrow: x is a list of 16-bit floats, t is 0, 1, re is 3, 4 and im is 5, 6.
        string path = _scratch["half.parquet"];
        await File.WriteAllBytesAsync(path, Convert.FromBase64String(
            """
            UEFSMRUAFRgVGCwVBBUAFQYVBhwAAAACAAAABAACAAAABAAVABUsFSwsFQQVABUGFQYcAAAAAgAAAAQBAAAAAAAAAAABAAAAAAAAABUAFSwVLCwVBBUAFQYV
            BhwAAAACAAAABAEDAAAAAAAAAAQAAAAAAAAAFQAVLBUsLBUEFQAVBhUGHAAAAAIAAAAEAQUAAAAAAAAABgAAAAAAAAAVBBl8NQAYBnNjaGVtYRUIADUCGAF4
            FQIVBkw8AAAANQQYBGxpc3QVAgAVDhUEFQIYB2VsZW1lbnRs/AAAABUEJQIYAXQAFQQlAhgCcmUAFQQlAhgCaW0AFgQZHBlMJgAcFQ4ZJQYAGTgBeARsaXN0
            B2VsZW1lbnQVABYEFj4WPiYISRwVABUAFQIAPCkmBAAZRgQAAAAAAAAmABwVBBklBgAZGAF0FQAWBBZSFlImRkkcFQAVABUCADwpBhkmAAQAAAAmABwVBBkl
            BgAZGAJyZRUAFgQWUhZSJpgBSRwVABUAFQIAPCkGGSYABAAAACYAHBUEGSUGABkYAmltFQAWBBZSFlIm6gFJHBUAFQAVAgA8KQYZJgAEAAAAFrQCFgQmCBa0
            AgAoIHBhcnF1ZXQtY3BwLWFycm93IHZlcnNpb24gMjUuMC4wGUwcAAAcAAAcAAAcAAAAVwEAAFBBUjE=
            """));
        Assert.That(WaveformFile.Read(path).Samples, Is.EqualTo(new Complex[] { new(3, 5), new(4, 6) }));
    }

    private static void Fail(string failing, string name, int error) => Disk.Fault.Value =
        (call, path) => call == failing && Path.GetFileName(path).Contains(name, StringComparison.Ordinal) ? error : 0;

    private string Texts() => string.Join(' ', Directory.GetFiles(_scratch.Root).Order().Select(File.ReadAllText));

    private void ReplaceTwo()
    {
        using StagedFile first = new(_scratch.Write("first", "old")), second = new(_scratch.Write("second", "old"));
        first.Stream.Write("new"u8);
        second.Stream.Write("new"u8);
        StagedFile.Commit(first, second);
    }
}
