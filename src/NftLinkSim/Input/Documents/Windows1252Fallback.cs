using System.Text;

namespace NftLinkSim.Input;

/// <summary>Reads the bytes that are no UTF-8 as Windows-1252, so that a file which two editors have saved keeps both their µ.</summary>
internal sealed class Windows1252Fallback : DecoderFallback
{
    public override int MaxCharCount => 3;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Characters();

    private sealed class Characters : DecoderFallbackBuffer
    {
        private string _text = "";
        private int _next;

        public override int Remaining => Math.Max(0, _text.Length - _next);

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (_text, _next) = (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

        public override bool MovePrevious()
        {
            bool canMove = _next > 0;
            _next -= canMove ? 1 : 0;
            return canMove;
        }
    }
}
