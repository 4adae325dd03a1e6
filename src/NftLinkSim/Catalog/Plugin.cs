using System.Reflection;

namespace NftLinkSim.Catalog;

/// <summary>A user's assembly, whose stages have all been found well formed.</summary>
/// <param name="Assembly">The code.</param>
/// <param name="Path">The absolute path; for an assembly that has no file, its name.</param>
/// <param name="Fingerprints">One line for each of its files, which changes when that file's code does.</param>
/// <param name="Stages">Its stages.</param>
internal sealed record Plugin(Assembly Assembly, string Path, IReadOnlyList<string> Fingerprints, IReadOnlyList<StageType> Stages);
