using System.Diagnostics;
using System.Globalization;
using System.Runtime.Versioning;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Cli.Slurm;

/// <summary>An sbatch, an squeue and an scancel that only take notes. A test decides when each task runs, or that it is lost.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed class FakeSlurm
{
    private readonly ScratchFolder _scratch;

    public FakeSlurm(ScratchFolder scratch)
    {
        _scratch = scratch;
        scratch.Write("slurm/queue", "");
        Install("sbatch", """
            id=1; while [ -e $id.arguments ]; do id=$((id + 1)); done
            printf '%s\n' "$@" >$id.arguments
            printf '%s\n' "$(<"${!#}")" >$id.script
            echo $id
            """);
        Install("squeue", """printf '%s\n' "$(<queue)" """);
        Install("scancel", """echo "${!#}" >>cancelled""");
    }

    /// <summary>The command that starts the tool.</summary>
    public string[] Program { get; set; } = [Path.Combine(AppContext.BaseDirectory, "NftLinkSim.Cli")];

    /// <summary>Variables that the user has set.</summary>
    public Dictionary<string, string> Variables { get; } = [];

    public int Jobs => Directory.GetFiles(_scratch["slurm"], "*.arguments").Length;

    public string[] Cancelled => File.Exists(_scratch["slurm/cancelled"]) ? File.ReadAllLines(_scratch["slurm/cancelled"]) : [];

    public string[] Arguments(int job) => File.ReadAllLines(_scratch[$"slurm/{job}.arguments"]);

    public string Script(int job) => File.ReadAllText(_scratch[$"slurm/{job}.script"]);

    public void Install(string command, string script) => File.SetUnixFileMode(
        _scratch.Write($"slurm/{command}", $"#!/bin/bash\ncd \"${{0%/*}}\"\n{script}\n"),
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

    public void Remove(string command) => File.Delete(_scratch[$"slurm/{command}"]);

    /// <summary>Sets what squeue lists.</summary>
    public void Queue(params (int Job, string Index, string State)[] tasks) => File.WriteAllLines(
        _scratch["slurm/queue"], tasks.Select(task => $"{task.Job}|{task.Index}|{task.State}|{Arguments(task.Job)[^1]}"));

    /// <summary>Runs the tool in the scratch folder, with nothing else on its PATH.</summary>
    public Tool Submit(params string[] arguments)
    {
        var start = new ProcessStartInfo(Program[0], [.. Program[1..], "submit", .. arguments]) { WorkingDirectory = _scratch.Root };
        start.Environment["PATH"] = _scratch["slurm"];
        start.Environment["DOTNET_ROOT"] = NftLinkSim.Cli.Slurm.Launcher.Current.DotnetRoot;
        foreach ((string name, string value) in Variables)
        {
            start.Environment[name] = value;
        }

        return Finish(start);
    }

    /// <summary>Runs a job's script in another folder and an empty environment.</summary>
    public Tool Run(int job, int? index = null)
    {
        var start = new ProcessStartInfo("/bin/bash", [_scratch[$"slurm/{job}.script"]]) { WorkingDirectory = _scratch["slurm"] };
        start.Environment.Clear();
        start.Environment["SLURM_ARRAY_TASK_ID"] = index?.ToString(CultureInfo.InvariantCulture);
        return Finish(start);
    }

    private static Tool Finish(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Tool(process.ExitCode, output, error.Result);
    }
}
