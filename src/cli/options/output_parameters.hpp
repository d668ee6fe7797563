// The parameters that the commands with a table or a sound share.
#pragma once

#include "base/limits.hpp"
#include "beatsynth/cosines.hpp"
#include "beatsynth/sound.hpp"
#include "cli/options/files.hpp"
#include "cli/options/values.hpp"

namespace beatsynth::cli {

struct SoundParameters {
  Parameters& list;
  GroupStart hearing{list, Group::hearing};
  Flag play{list, "--play", "Loop on the loudspeaker until Ctrl-C; OUT may be left out"};
  Flag watch{list, "--watch", "Make the sound again whenever an input is saved"};
  Value<std::int64_t> repeats{list,
                              {"--repeat", "N", "Play or write the sound N times over"},
                              whole_between<std::int64_t>(1, limits::max_repeats)};
  GroupStart output{list, Group::output};
  OutputPath out{list,
                 {"OUT", "",
                  "A .wav, .flac, .aiff, .ogg, .opus or .mp3 file, or for a score's notes a .mid "
                  "file; - is WAV on stdout"},
                 play};
  Choice<SampleFormat> bits{
      list,
      "-b,--bits",
      {{"16", SampleFormat::pcm16}, {"24", SampleFormat::pcm24}, {"float", SampleFormat::float32}},
      "Sample format (16)"};
  Value<double> quality{
      list,
      {"--quality", "0..1", "For .ogg, .opus and .mp3: from the smallest file to the truest sound"},
      between(any_number, 0, 1)};
  Values<Tag> tags{list,
                   {"--tag", "KEY=TEXT", "A tag, such as title=Harbour; may be given again"},
                   key_and_text};
  Flag no_loop_marker{
      list, "--no-loop-marker",
      "Leave out the loop's comments or markers, or the WAV's smpl chunk, which SciPy warns about"};
  PlotPath plot{list};
  ExtraPath report{
      list,
      {"--report", "FILE.json", "Also write the length, the loop, the gain and the loudness"},
      "JSON"};
  GroupStart levels{list, Group::level};
  Value<double> peak_dbfs{
      list, {"--peak", "DBFS", "Level of the largest sample (-0.77, or 30000/32768)"}, peak_level};
  Value<double> gain_db{list,
                        {"--gain", "DB",
                         "A fixed level, so that separate runs match; at 0 a score's plain note "
                         "peaks at -12 dBFS, and without a score the amplitude 1 is full scale"},
                        in_decibels};
  Value<double> lufs{
      list,
      {"--loudness", "LUFS",
       "The loop's loudness by EBU R 128, such as -16, with the true peak under -1 dBTP"},
      in_lufs};

  [[nodiscard]] Level level() const {
    refuse_together(gain_db, peak_dbfs);
    refuse_together(gain_db, lufs);
    refuse_together(lufs, peak_dbfs);
    if (gain_db.given()) return Gain{gain_db.value_or(0)};
    if (lufs.given()) return Loudness{lufs.value_or(0)};
    return Peak{peak_dbfs.value()};
  }
};

struct TableParameters {
  Parameters& list;
  GroupStart output{list, Group::output};
  Choice<TableFormat> format{list,
                             "--table",
                             {{"text", TableFormat::text},
                              {"csv", TableFormat::csv},
                              {"json", TableFormat::json},
                              {"npy", TableFormat::npy}},
                             "Print the table in this format, also on a terminal; npy is a binary "
                             "array for NumPy, and needs a file or a pipe"};
};

/// What a score's table and a table that is read may both go through.
struct MeltParameters {
  Parameters& list;
  Value<double> blur_s{list,
                       {"--blur", "SECONDS",
                        "Spread every moment over about this time, by changing only the phases"},
                       between(in_seconds, 0, limits::max_seconds)};
  Value<std::int64_t> kept{list,
                           {"--keep", "N", "Keep only the N strongest cosines"},
                           whole_between<std::int64_t>(1, limits::max_table_rows)};

  /// Call it with the finished table.
  void warn_of_unused(const Table& table) const {
    if (kept.value() > std::ssize(table))
      warn_of_no_effect(kept, "since the table has fewer cosines");
  }
};

struct ThreadsOption final : Value<int> {
  explicit ThreadsOption(Parameters& list)
      : Value(list, {"-j,--threads", "N", "Threads (all usable cores); the result is the same"},
              whole_between(0, limits::max_threads)) {}
};

struct SeedOption final : Value<std::uint64_t> {
  SeedOption(Parameters& list, const char* help)
      : Value(list, {"--seed", "N", help}, whole_between<std::uint64_t>(0, limits::max_seed)) {}
};

struct CommonParameters {
  Parameters& list;
  /// The command's OUT, if it has one. Its format may need another rate than the usual one.
  const OutputPath* out = nullptr;
  GroupStart output{list, Group::output};
  Value<int> rate{list, {"-r,--rate", "HZ", "Sample rate (44100; for .opus, 48000)"}, sample_rate};
  GroupStart general{list, Group::general};
  ThreadsOption threads{list};
  Flag quiet{list, "-q,--quiet",
             "No summary, hints, progress, or table beside a sound; warnings stay"};

  /// The rate that --rate or the format of OUT asks for, if either does.
  [[nodiscard]] std::optional<int> wanted_rate_hz() const {
    return rate.given() || out == nullptr ? rate.value() : required_rate_hz(out->text());
  }
  [[nodiscard]] int rate_hz() const { return wanted_rate_hz().value_or(default_rate_hz); }
  [[nodiscard]] Timing timing(const Value<double>& seconds) const {
    return make_timing(seconds.value_or(0), rate_hz());
  }
};

}  // namespace beatsynth::cli
