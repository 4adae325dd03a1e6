using System.Numerics;
using NftLinkSim.Stages;

namespace NftLinkSim.Input;

/// <summary>A name or a list of points. <see cref="IConstellationOptions.Constellation"/> holds either as text.</summary>
internal sealed class ConstellationKind : ScalarKind
{
    public static ListKind Points { get; } = new(typeof(Complex), new ComplexKind());

    public override string Expected => "a name or a list of points";

    public static string Join(IEnumerable<Complex> points) => $"[{string.Join(", ", points.Select(NumberText.Format))}]";

    /// <summary>Whether the text, written without quotes, is read as a list that gives the same text again.</summary>
    public static bool IsList(string text) => text is ['[', .. var items, ']']
        && items.Split(", ").All(item => NumberText.TryParseComplex(item, out Complex point) && NumberText.Format(point) == item);

    public override object Parse(string text) => text;

    public override string Format(object value) => (string)value;
}
