using System.CommandLine;
using System.Globalization;
using NftLinkSim.Input;

namespace NftLinkSim.Cli.Commands;

/// <summary>Reads options as text, so that a mistake in one is reported like any other bad input.</summary>
internal static class OptionValues
{
    /// <summary>A number of things, from 1; null if the option is not given.</summary>
    public static int? Count(this Option<string> option, ParseResult arguments, int most) =>
        arguments.GetValue(option) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count >= 1 && count <= most ? count
        : throw option.Mistake($"'{text}' is not a number of {option.Name.TrimStart('-')}.", $"Give a whole number from 1 to {most}.");

    public static InputException Mistake<T>(this Option<T> option, string problem, string remedy) =>
        new Place(option.Name).Error("", problem, remedy);
}
