using System.Numerics;
using OxyPlot.Axes;

namespace NftLinkSim.Reports;

/// <summary>The constellations, and the error of each carrier.</summary>
internal static class SymbolFigures
{
    private const int MaxRead = 40_000, MaxDots = 8192, MaxDotsInPanel = 2048, MaxSent = 256;

    public static IEnumerable<Figure> Of(ShownRun run)
    {
        // Whole bursts, unless one alone passes the limit.
        long perBurst = Math.Max(1, run.Point.Symbols / Math.Max(1, run.Point.Bursts));
        int Whole(int most) => (int)(perBurst > most ? most : most / perBurst * perBurst);

        StoredSymbol[] symbols = [.. run.Results.Symbols(run.Point.Point).Take(Whole(MaxRead))];
        if (symbols.Length == 0)
        {
            yield break;
        }

        ILookup<int, StoredSymbol> carriers = symbols.ToLookup(symbol => symbol.Carrier);
        StoredSymbol[] pooled = symbols[..Math.Min(symbols.Length, Whole(MaxDots))];
        yield return Constellations(
            run, "constellation", carriers.Count > 1 ? "Constellation of all carriers" : "Constellation", [("", pooled)],
            $"{Subset.First(pooled.Length, run.Point.Symbols, "symbol")}. ");
        if (carriers.Count > 1)
        {
            if (CarrierErrors(run, carriers, symbols.Length) is { } errors)
            {
                yield return errors;
            }

            IReadOnlyList<int> shown = PlaneGrid.Pick([.. carriers.Select(own => own.Key)]);
            (string, StoredSymbol[] Symbols)[] panels =
                [.. shown.Select(k => ($"Carrier {k}", carriers[k].Take(MaxDotsInPanel).ToArray()))];
            yield return Constellations(
                run, "constellations", "Constellation of each carrier", panels,
                $"{PlaneGrid.Note(panels.Length, (int)perBurst)}{Subset.First(panels[0].Symbols.Length, run.Point.Bursts, "burst")}. ");
        }
    }

    private static Figure Constellations(
        ShownRun run, string name, string title, (string Title, StoredSymbol[] Symbols)[] parts, string note)
    {
        StoredSymbol[] all = [.. parts.SelectMany(part => part.Symbols)];
        Complex[] sent = [.. all.Select(symbol => symbol.Sent).Distinct()];

        // A few wild values must not shrink the rest to a dot.
        double reach = 4 * sent.Append(Complex.One).Max(Complex.Abs);
        Complex[] near = [.. all.Select(symbol => symbol.Received).Where(value => value.Magnitude <= reach)];
        bool isCropped = near.Length < all.Length && near.Length >= 0.9 * all.Length;
        (Extent Re, Extent Im) frame =
            PlaneGrid.Frame([.. isCropped ? near : all.Select(symbol => symbol.Received), .. sent, .. sent.Select(Complex.Conjugate), 0]);
        int outside = all.Count(symbol => Math.Max(Math.Abs(symbol.Received.Real - frame.Re.Middle),
            Math.Abs(symbol.Received.Imaginary - frame.Im.Middle)) > frame.Re.Span / 2);
        int zeros = all.Count(symbol => symbol.Received == 0);

        var grid = new PlaneGrid(parts.Length);
        Sheet sheet = run.Sheet(name, grid.Width);
        Pen cloud = Pen.Cloud(0, parts[0].Symbols.Length);
        Pen mark = sent.Length > 16 ? Pen.Sent with { Marker = Pen.Dot, Width = 2 } : Pen.Sent;
        List<(string, Pen)> legend = [("received", cloud)];
        legend.AddRange(all.Any(IsWrong) ? [("decided wrongly", Pen.Wrong)] : []);
        legend.AddRange(sent.Length <= MaxSent ? [("sent", mark)] : []);
        sheet.Legend(legend);
        foreach ((Panel panel, (string heading, StoredSymbol[] symbols)) in grid.Place(sheet, "In-phase", "Quadrature", frame).Zip(parts))
        {
            panel.Title(heading);
            panel.Draw(cloud, symbols.Where(symbol => !IsWrong(symbol)).Select(symbol => symbol.Received));
            Complex[] wrong = [.. symbols.Where(IsWrong).Select(symbol => symbol.Received)];
            panel.Draw(wrong.Length > 100 ? Pen.Wrong with { Marker = Pen.SmallCross, Width = 0.7 } : Pen.Wrong, wrong);
            panel.Draw(mark, sent.Length <= MaxSent ? sent : []);
        }

        return sheet.Finish(title, run.Source + note
            + (zeros > 0 ? $"Received as exactly 0, where nothing was found: {Words.Count(zeros)}. " : "")
            + (outside > 0 ? $"Outside the axes: {Words.Count(outside)}." : ""));
    }

    private static bool IsWrong(StoredSymbol symbol) => symbol.SentLabel != symbol.DecidedLabel;

    private static Figure? CarrierErrors(ShownRun run, ILookup<int, StoredSymbol> carriers, int count)
    {
        double power = carriers.Sum(own => own.Sum(symbol => Math.Pow(symbol.Sent.Magnitude, 2))) / count;
        double Level(IEnumerable<StoredSymbol> own) =>
            10 * Math.Log10(own.Average(symbol => Math.Pow((symbol.Received - symbol.Sent).Magnitude, 2)) / power);
        Complex[] errors = [.. carriers.Select(own => new Complex(own.Key, Level(own))).Where(Complex.IsFinite)];
        if (errors.Length == 0)
        {
            return null;
        }

        Sheet sheet = run.Sheet("carriers");
        sheet.Top += 24;
        Axis across = Axes.Whole("Carrier", new Extent(-0.5, carriers.Count - 0.5).Padded(0.01));
        Extent levels = Extent.Of(errors.Select(error => error.Imaginary)).Padded(least: 3);
        Panel panel = sheet.Row(across, Axes.Linear("Mean squared error over mean power (dB)", levels), 360);
        panel.Draw(errors.Length > 100 ? Pen.Cloud(0, 1) : Pen.Series(0) with { HasLine = false, Width = 1 }, errors);
        return sheet.Finish("Error of each carrier", $"{run.Source}{Subset.First(count, run.Point.Symbols, "symbol")}. No gain is fitted. "
            + (errors.Length < carriers.Count ? "Carriers without any error are not drawn." : ""));
    }
}
