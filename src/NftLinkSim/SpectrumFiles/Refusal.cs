namespace NftLinkSim.SpectrumFiles;

/// <summary>Turns a transform's refusal of its data, which reads "Problem. Remedy.", into a mistake in the user's input.</summary>
internal static class Refusal
{
    public static InputProblem At(string key, ArgumentException error)
    {
        // The runtime appends the parameter's name, in the user's language.
        string tail = new ArgumentException("", error.ParamName).Message;
        string text = error.Message.Replace(tail, "", StringComparison.Ordinal);
        int end = text.IndexOf(". ", StringComparison.Ordinal);
        return end < 0 ? new(key, text, "") : new(key, text[..(end + 1)], text[(end + 2)..]);
    }
}
