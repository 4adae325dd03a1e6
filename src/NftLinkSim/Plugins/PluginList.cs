using System.Collections;
using System.Reflection;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Messages;

namespace NftLinkSim.Plugins;

/// <summary>Loads the plug-ins that a scenario names, and rewrites its list to name each once, by its absolute path.</summary>
internal static class PluginList
{
    private const string Key = "plugins";

    /// <summary>A document's plug-ins. A path that was written in the file is relative to it.</summary>
    /// <exception cref="InputException">A plug-in cannot be used.</exception>
    public static (InputDocument Document, StageCatalog Catalog) Load(InputDocument document, StageCatalog catalog)
    {
        if (Paths(document) is not { Count: > 0 } paths)
        {
            return (document, catalog);
        }

        catalog = Load(paths, catalog);
        Place place = ((MapNode)document.Root).Find(Key)!.Place;
        return (WithPaths(document, catalog.Plugins.Select(plugin => new ScalarNode(place, plugin.Path, IsQuoted: true))), catalog);
    }

    /// <summary>The plug-ins of a scenario that was built in code, and the assemblies that its options records come from.</summary>
    /// <exception cref="InputException">A plug-in cannot be used.</exception>
    public static (Scenario Scenario, StageCatalog Catalog) Load(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        StageCatalog catalog = StageCatalog.BuiltIn;
        foreach ((int index, string path) in (scenario.Plugins ?? []).Index())
        {
            catalog = Add(catalog, () => PluginFile.Load(FullPath(path, ".")), KeyPath.Join(Key, index), null);
        }

        var records = new HashSet<object>(ReferenceEqualityComparer.Instance);
        Collect(new object?[] { scenario.Modulator, scenario.Channel, scenario.Dsp, scenario.Receiver, scenario.Sweep }, records, 0);
        foreach (Assembly assembly in records.OfType<StageOptions>().Select(options => options.GetType().Assembly).Distinct())
        {
            catalog = catalog.Has(assembly) ? catalog : Add(catalog, () => PluginFile.Of(assembly), "", null);
        }

        string[] paths = [.. catalog.Plugins.Select(plugin => plugin.Path).Where(Path.IsPathRooted)];
        return (catalog.Plugins.Count == 0 ? scenario : scenario with { Plugins = paths }, catalog);
    }

    /// <summary>Plug-ins that are named outside a scenario.</summary>
    /// <exception cref="InputException">A plug-in cannot be used.</exception>
    public static StageCatalog Load(IEnumerable<ScalarNode> paths, StageCatalog catalog)
    {
        foreach ((int index, ScalarNode path) in paths.Index())
        {
            // Only what was written in a file has a line.
            (string folder, string key) = path.Place.Line is null
                ? (".", "")
                : (Path.GetDirectoryName(Path.GetFullPath(path.Place.Source))!, KeyPath.Join(Key, index));
            catalog = Add(catalog, () => PluginFile.Load(FullPath(path.Text, folder)), key, path.Place);
        }

        return catalog;
    }

    /// <summary>The document with more plug-ins after its own.</summary>
    public static InputDocument Append(InputDocument document, IReadOnlyList<ScalarNode> paths) =>
        paths.Count == 0 ? document : WithPaths(document, [.. Paths(document), .. paths]);

    // A mistake here is reported alone: without its plug-ins, the rest of a scenario would seem full of unknown types.
    private static List<ScalarNode> Paths(InputDocument document) => ((MapNode)document.Root).Find(Key) switch
    {
        null => [],
        { Value: ListNode list } when list.Items.All(item => item is ScalarNode { IsNull: false }) => [.. list.Items.Cast<ScalarNode>()],
        var entry => throw entry.Place.Error(Key, "This is not a list of paths.", "Write it as plugins: [path/to/Plugin.dll]."),
    };

    private static InputDocument WithPaths(InputDocument document, IEnumerable<ScalarNode> paths)
    {
        var root = (MapNode)document.Root;
        MapEntry? old = root.Find(Key);
        Place place = old?.Place ?? root.Place;
        var entry = new MapEntry(place, Key, new ListNode(place, [.. paths]));
        return document.WithRoot(root with { Entries = [.. root.Entries.Where(other => !ReferenceEquals(other, old)), entry] });
    }

    private static string FullPath(string? path, string folder) => string.IsNullOrWhiteSpace(path) || path.Contains('\0')
        ? throw new PluginException("The plug-in's path is empty or not valid.", "Name its DLL.")
        : Path.GetFullPath(path, Path.GetFullPath(folder));

    private static StageCatalog Add(StageCatalog catalog, Func<Plugin> load, string key, Place? place)
    {
        try
        {
            return catalog.With(load());
        }
        catch (PluginException error)
        {
            throw new InputException(new InputProblem(key, error.Message, error.Remedy) { Source = place?.Source, Line = place?.Line });
        }
    }

    // This goes by reflection alone, because the records have yet to be checked.
    private static void Collect(object? value, HashSet<object> seen, int depth)
    {
        if (value is null or string or ValueType || depth > 2 * YamlReader.MaxDepth || !seen.Add(value))
        {
            return;
        }

        IEnumerable parts = value switch
        {
            IEnumerable items => items,
            SweepAxis axis => axis.Values,
            SweepVariant variant => variant.Changes.Select(change => change.Value),
            _ => value.GetType().GetProperties()
                .Where(property => property is { CanRead: true, SetMethod.IsPublic: true } && property.GetIndexParameters().Length == 0)
                .Select(property => property.GetValue(value)),
        };
        foreach (object? part in parts)
        {
            Collect(part, seen, depth + 1);
        }
    }
}
