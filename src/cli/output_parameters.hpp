// The parameters that the commands with a table or a sound share.
#pragma once

#include "beatsynth/sound.hpp"
#include "cli/files.hpp"
#include "cli/values.hpp"
#include "core/limits.hpp"
#include "table/print_table.hpp"

namespace beatsynth::cli {

struct CommonParameters {
  Parameters& list;
  Value<int> rate{list,
                  {"-r,--rate", "HZ", "Sample rate (44100)"},
                  whole_between(limits::min_rate_hz, limits::max_rate_hz)};
  Value<int> threads{list,
                     {"-j,--threads", "N", "Threads (all usable cores); the result is the same"},
                     whole_between(0, limits::max_threads)};
  Flag quiet{list, "-q,--quiet", "No table, summary or progress bar beside a sound; warnings stay"};

  [[nodiscard]] int rate_hz() const { return rate.value_or(default_rate_hz); }
  [[nodiscard]] Timing timing(const Value<double>& seconds) const {
    return make_timing(seconds.value_or(0), rate_hz());
  }
};

struct TableParameters {
  Parameters& list;
  Choice<TableFormat> format{
      list,
      "--table",
      {{"text", TableFormat::text}, {"csv", TableFormat::csv}, {"json", TableFormat::json}},
      "Print the table in this format, also on a terminal"};
};

struct SoundParameters {
  Parameters& list;
  Parameter out{list,
                {"OUT", "", "A .wav, .flac, .aiff, .ogg, .opus or .mp3 file; - is WAV on stdout"}};
  Choice<SampleFormat> bits{
      list,
      "-b,--bits",
      {{"16", SampleFormat::pcm16}, {"24", SampleFormat::pcm24}, {"float", SampleFormat::float32}},
      "Sample format (16)"};
  Value<double> peak_dbfs{
      list,
      {"--peak", "DBFS", "Level of the largest sample (-0.77, which is 30000/32768)"},
      any_number};
  Value<std::int64_t> repeats{list,
                              {"--repeat", "N", "Write the sound N times over"},
                              whole_between<std::int64_t>(1, limits::max_repeats)};
  Flag no_loop_marker{list, "--no-loop-marker",
                      "Leave out the WAV's smpl chunk, which SciPy warns about"};
  PlotPath plot{list};
};

}  // namespace beatsynth::cli
