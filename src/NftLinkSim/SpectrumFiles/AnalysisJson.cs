using System.Numerics;
using System.Text;
using System.Text.Json;

namespace NftLinkSim.SpectrumFiles;

/// <summary>A spectrum as JSON. A complex number is [re, im], and a number that is not finite is null.</summary>
internal static class AnalysisJson
{
    public static string Format(Analysis analysis)
    {
        var (discrete, continuous) = analysis;
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            json.List("eigenvalues", discrete.Eigenvalues, Pair);
            json.List("norming_constants", discrete.NormingConstants, Pair);
            json.List("residues", discrete.Residues, Pair);
            json.List("eigenvalue_errors", discrete.EigenvalueErrors, Number);
            json.List("norming_constant_errors", discrete.NormingConstantErrors, Number);
            json.WriteNumber("expected_count", discrete.ExpectedCount);
            json.WriteBoolean("complete", discrete.IsComplete);
            json.Named("energy", discrete.Energy);
            json.Named("soliton_energy", discrete.SolitonEnergy);
            json.Named("radiation_energy", discrete.RadiationEnergy);
            json.List("xi", Enumerable.Range(0, continuous.Xi.Count).Select(m => continuous.Xi[m]), Number);
            json.List("a", continuous.A, Pair);
            json.List("b", continuous.B, Pair);
            json.List("reflection", continuous.Reflection, Pair);
            if (analysis.IsVector)
            {
                json.List("norming_constants_y", discrete.NormingConstantsY, Pair);
                json.List("residues_y", discrete.ResiduesY, Pair);
                json.List("b_y", continuous.BY, Pair);
                json.List("reflection_y", continuous.ReflectionY, Pair);
            }

            json.Named("continuous_error", continuous.Error);
            json.Named("radiation_share", continuous.RadiationShare);
            json.WriteBoolean("continuous_complete", continuous.IsComplete);
            if (analysis.Scales is { } scales)
            {
                json.Named("time_scale_s", scales.TimeScale.Seconds);
                json.Named("power_scale_w", scales.PowerScale.Watts);
            }

            json.List("warnings", analysis.Warnings, (writer, warning) => writer.WriteStringValue(warning));
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    private static void List<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> write)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            write(json, item);
        }

        json.WriteEndArray();
    }

    private static void Named(this Utf8JsonWriter json, string name, double value)
    {
        json.WritePropertyName(name);
        Number(json, value);
    }

    private static void Pair(Utf8JsonWriter json, Complex value)
    {
        json.WriteStartArray();
        Number(json, value.Real);
        Number(json, value.Imaginary);
        json.WriteEndArray();
    }

    private static void Number(Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }
}
