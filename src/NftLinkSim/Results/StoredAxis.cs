namespace NftLinkSim.Results;

/// <summary>A swept column of points.parquet, as the file's metadata describes it.</summary>
/// <param name="Path">The swept key. The two columns of a complex value share it.</param>
/// <param name="Name">The column's name, and the key in <see cref="PointResult.Swept"/>.</param>
/// <param name="Unit">The unit of its numbers, if they have one.</param>
/// <param name="Label">A title for a figure's axis, without the unit.</param>
internal sealed record StoredAxis(string Path, string Name, string? Unit, string Label);
