using System.Globalization;
using System.Text;

namespace NftLinkSim.Cli.Display;

/// <summary>A standard stream that may be full or closed, and what to do when a write to it fails.</summary>
internal sealed class GuardedWriter(TextWriter inner, Action<Exception> failed) : TextWriter(CultureInfo.InvariantCulture)
{
    public override Encoding Encoding => inner.Encoding;

    /// <summary>For progress and warnings, which are not worth a run: what cannot be written is dropped.</summary>
    public static TextWriter BestEffort(TextWriter inner) => new GuardedWriter(inner, _ => { });

    /// <summary>For data: a write that fails ends the command.</summary>
    public static TextWriter Required(TextWriter inner) => new GuardedWriter(
        inner, error => throw new CommandFailedException($"Standard output cannot be written: {error.GetBaseException().Message}"));

    public override void Write(char value) => Guard(() => inner.Write(value));

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) => Guard(() => inner.Write(value));

    public override void WriteLine() => Guard(inner.WriteLine);

    public override void WriteLine(string? value) => Guard(() => inner.WriteLine(value));

    public override void Flush() => Guard(inner.Flush);

    private void Guard(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // .NET reports a closed descriptor as the second of these, and a file past its size limit as the third.
            failed(error);
        }
    }
}
