using System.Globalization;
using NftLinkSim.Input;
using NftLinkSim.Planning;

namespace NftLinkSim.Results;

/// <summary>All that a run's frames depend on: its scenario and the code. Frames of two runs may be joined only if these agree.</summary>
internal sealed class RunIdentity(Scenario scenario, StageCatalog catalog)
{
    private const string BurstsKey = "bursts:", StopKey = "stop:", ErrorsKey = "  bit_errors:";

    /// <summary>The scenario with every default filled in.</summary>
    public string Yaml { get; } = ScenarioWriter.ToYaml(scenario, catalog);

    /// <summary>The release, and a fingerprint of each plug-in, one a line.</summary>
    public string Build { get; } = string.Join('\n', [$"NftLinkSim {ResultFormat.ToolVersion.Split('+')[0]}", .. catalog.Fingerprints]);

    /// <summary>Why this run cannot go on from one with a stored scenario; null if it is the same, or only longer.</summary>
    public string? ScenarioConflict(string storedYaml)
    {
        string[] stored = Lines(storedYaml), wanted = Lines(Yaml);
        (string Text, int Index)[] old = Frames(stored), now = Frames(wanted);
        int same = old.Zip(now).TakeWhile(pair => pair.First.Text == pair.Second.Text).Count();
        if (same < Math.Max(old.Length, now.Length))
        {
            (string? text, int index) = old.ElementAtOrDefault(same);
            return $"The folder holds another scenario's results: line {(text is null ? stored.Length : index) + 1} of its "
                + $"{ResultFormat.ScenarioFile} is '{text?.Trim()}', and this run has '{now.ElementAtOrDefault(same).Text?.Trim()}'.";
        }

        long? bursts = Count(stored, BurstsKey), errors = Count(stored.SkipWhile(line => line != StopKey), ErrorsKey);
        return bursts > scenario.Bursts ? $"The folder holds a longer run of this scenario, with {bursts} bursts."
            : (errors ?? long.MaxValue) > scenario.Stop?.BitErrors
                ? $"The folder holds a longer run of this scenario, with {(errors is null ? "no stop" : $"a stop at {errors} bit errors")}."
            : null;
    }

    /// <summary>Why this code cannot add to the frames of a stored build; null if it can.</summary>
    public string? BuildConflict(string storedBuild)
    {
        string[] stored = Lines(storedBuild), wanted = Lines(Build);
        return stored.SequenceEqual(wanted) ? null
            : $"The folder's results were made by other code: {stored.Except(wanted).FirstOrDefault() ?? "fewer plug-ins"}, "
                + $"where this run has {wanted.Except(stored).FirstOrDefault() ?? "fewer plug-ins"}.";
    }

    private static string[] Lines(string text) => text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');

    // The lines that decide what a frame holds, which leaves out those that decide only how many frames there are.
    private static (string Text, int Index)[] Frames(string[] lines) =>
    [
        .. lines.Select((text, index) => (text, index)).Where(line => line.text != StopKey
            && !line.text.StartsWith(BurstsKey, StringComparison.Ordinal) && (line.index == 0 || lines[line.index - 1] != StopKey)),
    ];

    private static long? Count(IEnumerable<string> lines, string key) =>
        lines.FirstOrDefault(line => line.StartsWith(key, StringComparison.Ordinal)) is { } found
            && long.TryParse(found.AsSpan(key.Length), CultureInfo.InvariantCulture, out long count) ? count : null;
}
