namespace NftLinkSim.Reports;

/// <summary>A finished figure.</summary>
/// <param name="Name">Its file's name, without .svg.</param>
/// <param name="Title">What it shows.</param>
/// <param name="Svg">The drawing.</param>
/// <param name="IsWide">Whether it needs the whole width of a page.</param>
/// <param name="Note">What the page says under it, such as which data are shown. It is no part of the drawing.</param>
internal sealed record Figure(string Name, string Title, string Svg, bool IsWide, string Note);
