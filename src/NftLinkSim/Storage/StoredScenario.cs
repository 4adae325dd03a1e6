using NftLinkSim.Files;
using NftLinkSim.Results;

namespace NftLinkSim.Storage;

/// <summary>
/// The scenario of a folder's frames. The journal's private copy says what it is. scenario.yaml shows it to the user, who may edit that
/// file as long as its meaning stays.
/// </summary>
internal sealed class StoredScenario(string folder)
{
    private const string CopyName = "scenario.txt", PreviousName = "previous-scenario.txt";

    /// <summary>The files that it keeps in the journal.</summary>
    public static IReadOnlyList<string> PrivateNames { get; } = [CopyName, PreviousName];

    /// <summary>The path of scenario.yaml.</summary>
    public string Shown { get; } = Path.Combine(folder, ResultFormat.ScenarioFile);

    /// <summary>The path of the private copy.</summary>
    public string Copy { get; } = Path.Combine(folder, ResultFormat.JournalFolder, CopyName);

    /// <summary>The scenario with every default filled in; null if the folder has no run.</summary>
    public string? Yaml => Read(Copy);

    // It is there while the two files are being replaced, so that a kill between them is not taken for an edit.
    private string Previous => Path.Combine(folder, ResultFormat.JournalFolder, PreviousName);

    /// <summary>How scenario.yaml has ceased to mean a scenario; null if it still does, or is missing.</summary>
    public string? Edit(RunIdentity identity, string yaml)
    {
        if (Read(Shown) is not { } text || text == yaml)
        {
            return null;
        }

        try
        {
            string meaning = identity.Meaning(Shown);
            return meaning == yaml || meaning == Read(Previous) || meaning == Yaml ? null
                : PointKeys.Of(meaning) is var edited && PointKeys.Of(yaml) is var own
                    && own.Select(point => point.Differences(edited, "in the run", "in the file")).FirstOrDefault(keys => keys.Length > 0)
                        is { } keys ? $"These keys differ: {keys}."
                : "Its sweep differs.";
        }
        catch (InputException error)
        {
            return $"It cannot be read as a scenario: {error.Problems[0]}";
        }
    }

    /// <summary>Makes this the folder's scenario. A scenario.yaml that already means it is left as the user has it.</summary>
    public void Keep(RunIdentity identity)
    {
        string? before = Yaml;
        if (before != identity.Yaml)
        {
            if (before is not null && !File.Exists(Previous))
            {
                StagedFile.WriteText(Previous, before);
            }

            StagedFile.WriteText(Copy, identity.Yaml);
        }

        if (Read(Shown) is not { } text || (text != identity.Yaml && identity.Meaning(Shown) != identity.Yaml))
        {
            SaveEdits(Read(Previous));
            StagedFile.WriteText(Shown, identity.Yaml);
        }

        File.Delete(Previous);
    }

    /// <summary>Before scenario.yaml is replaced, keeps it under another name if it is not the text that a run wrote.</summary>
    public void SaveEdits(string? written)
    {
        if (Read(Shown) is { } text && text != written)
        {
            File.Copy(Shown, Enumerable.Range(1, int.MaxValue).Select(n => Path.Combine(folder, $"scenario.edited-{n}.yaml"))
                .First(name => !Path.Exists(name)));
        }
    }

    private static string? Read(string file)
    {
        try
        {
            return File.Exists(file) ? File.ReadAllText(file).ReplaceLineEndings("\n") : null;
        }
        catch (FileNotFoundException)
        {
            // Another process has just removed it.
            return null;
        }
    }
}
