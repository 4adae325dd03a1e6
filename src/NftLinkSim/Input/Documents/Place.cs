namespace NftLinkSim.Input;

/// <summary>Where something was written: a file and a line from 1, or a command-line option and no line.</summary>
internal readonly record struct Place(string Source, long? Line = null)
{
    public InputProblem Problem(string key, string problem, string remedy) => new(key, problem, remedy) { Source = Source, Line = Line };

    public InputException Error(string key, string problem, string remedy) => new(Problem(key, problem, remedy));
}
