using System.Collections;
using System.Text;
using System.Text.Json;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Planning;

namespace NftLinkSim.Results;

/// <summary>
/// The metadata of points.parquet that describes each point's link, so that a reader needs neither the stages nor their plug-ins.
/// A value that all points share stands once; any other is a list with an entry for each point.
/// </summary>
internal static class LinkMetadata
{
    public const string Key = "nftlinksim.link";

    public static string Write(IReadOnlyList<PointPlan> points, int count, StageCatalog catalog)
    {
        (Values derived, Values stages) = (new(count), new(count));
        foreach (PointPlan plan in points)
        {
            (SignalGrid grid, Normalization scales, int point) = (plan.Grid, plan.Normalization, plan.Point);
            derived.Set(point, "time_scale_ps", grid.TimeScale.Picoseconds);
            derived.Set(point, "power_scale_mw", scales.PowerScale.Watts * 1e3);
            derived.Set(point, "power_scale_is_nominal", scales.IsNominal);
            derived.Set(point, "normalized_distance", scales.Distance);
            derived.Set(point, "net_gain_db", 20 * Math.Log10(scales.ReceivedAmplitude / scales.LaunchAmplitude));
            derived.Set(point, "wavelength_nm", grid.Wavelength.Meters * 1e9);
            derived.Set(point, "burst_ps", grid.BurstDuration.Picoseconds);
            derived.Set(point, "samples_per_burst", (double)grid.SamplesPerBurst);
            derived.Set(point, "polarizations", (double)grid.Polarizations);
            derived.Set(point, "bursts_per_frame", (double)grid.BurstsPerFrame);
            derived.Set(point, "bits_per_burst", (double)plan.Stages.BitsPerBurst);
            derived.Set(point, "training_bursts", (double)plan.Stages.TrainingBursts);
            derived.Set(point, "uses_reflection", plan.Stages.UsesReflection);

            Add("modulator", plan.Scenario.Modulator);
            AddAll("channel", plan.Scenario.Channel);
            AddAll("dsp", plan.Scenario.Dsp);
            Add("receiver", plan.Scenario.Receiver);

            void AddAll(string path, IEnumerable blocks)
            {
                int index = 0;
                foreach (object? block in blocks)
                {
                    Add($"{path}.{index++}", block);
                }
            }

            void Add(string path, object? block)
            {
                if (block is null)
                {
                    return;
                }

                stages.Set(point, $"{path}.type", block is StageOptions stage ? catalog.Find(stage)?.Name : null);
                foreach (Option option in OptionModel.Of(block.GetType()).Options)
                {
                    object? value = option.Get(block);
                    if (ScenarioWriter.Inline(value, option.Kind) is { } text)
                    {
                        stages.Set(point, $"{path}.{option.Key}", value is null ? null : value as string ?? text);
                    }
                    else if (option.Kind is ListKind)
                    {
                        AddAll($"{path}.{option.Key}", (IEnumerable)value!);
                    }
                    else
                    {
                        Add($"{path}.{option.Key}", value);
                    }
                }
            }
        }

        using var json = new MemoryStream();
        using (var writer = new Utf8JsonWriter(json))
        {
            writer.WriteStartObject();
            writer.WriteString("name", points[0].Scenario.Name);
            writer.WriteNumber("points", count);
            derived.Write(writer, "derived");
            stages.Write(writer, "stages");
            writer.WriteEndObject();
        }

        return Encoding.UTF8.GetString(json.ToArray());
    }

    /// <summary>For each key, the runs of points that share a value.</summary>
    private sealed class Values(int points)
    {
        private readonly OrderedDictionary<string, List<(int From, int To, object Value)>> _runs = [];

        public void Set(int point, string key, object? value)
        {
            if (value is null)
            {
                return;
            }

            if (!_runs.TryGetValue(key, out List<(int From, int To, object Value)>? runs))
            {
                _runs[key] = [(point, point, value)];
            }
            else if (runs[^1].To == point - 1 && runs[^1].Value.Equals(value))
            {
                runs[^1] = runs[^1] with { To = point };
            }
            else
            {
                runs.Add((point, point, value));
            }
        }

        public void Write(Utf8JsonWriter writer, string name)
        {
            writer.WriteStartObject(name);
            foreach ((string key, List<(int From, int To, object Value)> runs) in _runs)
            {
                writer.WritePropertyName(key);
                if (runs[0].From == 0 && runs[0].To == points - 1)
                {
                    Write(writer, runs[0].Value);
                    continue;
                }

                writer.WriteStartArray();
                for (int point = 0, run = 0; point < points; point++)
                {
                    run += run < runs.Count - 1 && point > runs[run].To ? 1 : 0;
                    Write(writer, point >= runs[run].From && point <= runs[run].To ? runs[run].Value : null);
                }

                writer.WriteEndArray();
            }

            writer.WriteEndObject();
        }

        private static void Write(Utf8JsonWriter writer, object? value)
        {
            switch (value)
            {
                case string text:
                    writer.WriteStringValue(text);
                    break;
                case bool flag:
                    writer.WriteBooleanValue(flag);
                    break;
                case double number when double.IsFinite(number):
                    writer.WriteNumberValue(number);
                    break;
                default:
                    writer.WriteNullValue();
                    break;
            }
        }
    }
}
