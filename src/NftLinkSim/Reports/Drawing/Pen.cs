using OxyPlot;

namespace NftLinkSim.Reports;

/// <summary>How a series looks. Colour never stands alone: a marker or a dash goes with it.</summary>
/// <param name="Color">The colour.</param>
/// <param name="Marker">An SVG path relative to the point, or null for none.</param>
internal sealed record Pen(OxyColor Color, string? Marker = null)
{
    public const string Dot = "h.01";
    public const string Plus = "m-4 0h8m-4-4v8";
    public const string Cross = "m-2.5-2.5l5 5m0-5l-5 5";
    public const string SmallCross = "m-1.4-1.4l2.8 2.8m0-2.8l-2.8 2.8";
    public const string ArrowDown = "m-4.5 0h9m-4.5 0v13m-3.5-5l3.5 5 3.5-5";
    public const string ArrowUp = "m-4.5 0h9m-4.5 0v-13m-3.5 5l3.5-5 3.5 5";
    public const string Star = "m-4 0h8m-6-3.5l4 7m0-7l-4 7";
    public const string Dashed = "m-12 0h6m3 0h6m3 0h6";
    public const string Ring = "m-7.5 0a7.5 7.5 0 1 0 15 0a7.5 7.5 0 1 0-15 0";
    public const string Circle = "m-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0z";

    public static readonly OxyColor Ink = OxyColor.FromRgb(0x1A, 0x1A, 0x1A), Grey = OxyColor.FromRgb(0x5C, 0x5C, 0x5C);

    /// <summary>Okabe and Ito's colours, without the yellow, which is too faint on white.</summary>
    public static readonly OxyColor[] Colors =
    [
        OxyColor.FromRgb(0x00, 0x72, 0xB2), OxyColor.FromRgb(0xD5, 0x5E, 0x00), OxyColor.FromRgb(0x00, 0x9E, 0x73),
        OxyColor.FromRgb(0xCC, 0x79, 0xA7), OxyColor.FromRgb(0xE6, 0x9F, 0x00), OxyColor.FromRgb(0x56, 0xB4, 0xE9), OxyColors.Black,
    ];

    // Six markers and seven colours: no pair recurs within 42 series.
    private static readonly string[] s_markers =
    [
        Circle, "m-3.2-3.2h6.4v6.4h-6.4z", "m0-4.4l4.2 7.2h-8.4z", "m0-4.5l4.5 4.5-4.5 4.5-4.5-4.5z", "m0 4.4l4.2-7.2h-8.4z",
        "m4.4 0l-7.2 4.2v-8.4z",
    ];

    public static Pen Sent { get; } = new(Ink, Plus) { Width = 0.9 };

    public static Pen Wrong { get; } = new(Colors[1], Cross) { Width = 1.1 };

    /// <summary>Whether the points are joined.</summary>
    public bool HasLine { get; init; }

    public double Width { get; init; } = 1.5;

    public double[]? Dashes { get; init; }

    public bool IsHollow { get; init; }

    public static Pen Series(int index) => new(Colors[index % Colors.Length], s_markers[index % s_markers.Length]) { HasLine = true };

    public static Pen Line(int index) => new(Colors[index % Colors.Length]) { HasLine = true, Width = 1.2 };

    /// <summary>A cloud's dots, which get smaller and fainter as they get more.</summary>
    public static Pen Cloud(int index, int dots) =>
        new(OxyColor.FromAColor((byte)(dots > 1000 ? 130 : 180), Colors[index % Colors.Length]), Dot) { Width = dots > 300 ? 2 : 3 };
}
