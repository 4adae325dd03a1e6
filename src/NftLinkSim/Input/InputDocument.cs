using NftLinkSim.Planning;

namespace NftLinkSim.Input;

/// <summary>A YAML file with the command line's changes to it. Every value knows where it was written.</summary>
internal sealed class InputDocument
{
    public const int MaxMebibytes = 4;
    private const int MaxReported = 100;

    // Duplicate keys and the like wait here, to be reported together with the mistakes that binding finds.
    private readonly IReadOnlyList<InputProblem> _pending;

    private InputDocument(string source, InputNode root, IReadOnlyList<InputProblem> pending) =>
        (Source, Root, _pending) = (source, root, pending);

    /// <summary>The file's name in messages.</summary>
    public string Source { get; }

    public InputNode Root { get; }

    public static InputDocument Load(string path)
    {
        using StreamReader reader = TextFile.Decode(TextFile.ReadBytes(path, MaxMebibytes));
        return Parse(reader.ReadToEnd(), path);
    }

    public static InputDocument Parse(string text, string source)
    {
        List<InputProblem> pending = [];
        InputNode root = YamlReader.Read(text, "", line => new Place(source, line), pending);
        return root switch
        {
            MapNode => new InputDocument(source, root, pending),
            ScalarNode { IsEmpty: true } => throw root.Place.Error("", "The file is empty.", "Write its keys, as key: value."),
            _ => throw root.Place.Error("", "The file is not a block of keys.", "Write key: value lines, with a space after the colon."),
        };
    }

    /// <summary>The document after one <c>--set PATH=VALUE</c>.</summary>
    public InputDocument With(string assignment)
    {
        List<InputProblem> pending = [.. _pending];
        return new InputDocument(Source, Assignment.Parse(assignment, pending).ApplyTo(Root), pending);
    }

    public InputDocument WithRoot(MapNode root) => new(Source, root, _pending);

    /// <summary>Reads the document as a record of options, and checks it.</summary>
    /// <exception cref="InputException">Every mistake, in the order of the lines.</exception>
    public T Bind<T>(StageCatalog catalog) => Bind<T>(catalog, (_, option) => option.IsRequired);

    /// <summary>Binds with another rule for which keys, by path, must be there. A required key that it excuses is left unset.</summary>
    public T Bind<T>(StageCatalog catalog, Func<string, Option, bool> isRequired)
    {
        var binder = new OptionBinder(catalog, isRequired);
        object bound = binder.BindBlock((MapNode)Root, OptionModel.Of(typeof(T)), "");
        List<InputProblem> problems =
        [
            .. _pending.Concat(binder.Problems).Concat(OptionChecker.Check(bound, catalog, binder.Unbound))
                .Select(Locate).OrderBy(problem => problem.Line ?? long.MaxValue),
        ];
        if (problems.Count > MaxReported)
        {
            InputProblem rest = new Place(Source).Problem("", $"{problems.Count - MaxReported} more mistakes follow.", "Mend these first.");
            problems = [.. problems.Take(MaxReported), rest];
        }

        return problems.Count == 0 ? (T)bound : throw new InputException(problems);
    }

    /// <summary>Gives each problem that has no source the place of its key, or of the nearest block around it.</summary>
    public InputException Locate(InputException e) => new([.. e.Problems.Select(Locate)]);

    private InputProblem Locate(InputProblem problem)
    {
        if (problem.Source is not null)
        {
            return problem;
        }

        (InputNode node, Place place) = (Root, problem.Key.Length == 0 ? new Place(Source) : Root.Place);
        foreach (string key in problem.Key.TrimStart('/').Split('.'))
        {
            if (node is MapNode map && map.Find(key) is { } entry)
            {
                (node, place) = (entry.Value, entry.Place);
            }
            else if (node is ListNode list && KeyPath.IsIndex(key, out int index) && index < list.Items.Count)
            {
                (node, place) = (list.Items[index], list.Items[index].Place);
            }
            else
            {
                break;
            }
        }

        return problem with { Source = place.Source, Line = place.Line };
    }
}
