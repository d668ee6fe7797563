// The options for timbre and tuning, which scores and steady tones share.
#pragma once

#include <string>
#include <vector>

#include "base/limits.hpp"
#include "beatsynth/synthesis.hpp"
#include "cli/options/values.hpp"

namespace beatsynth::cli {

class TimbreOption final : public Parameter {
 public:
  explicit TimbreOption(Parameters& list);

  /// The name of a built-in timbre means that timbre, even if a file has the same name.
  [[nodiscard]] std::string input_path() const override;
  [[nodiscard]] std::vector<std::string_view> words() const override;
  [[nodiscard]] bool takes_files() const override { return true; }
  [[nodiscard]] Timbre read(bool quiet) const;
};

struct TimbreParameters {
  Parameters& list;
  GroupStart notes{list, Group::notes};
  TimbreOption timbre{list};
  Value<double> a4{list,
                   {"--a4", "HZ", "The pitch of A4 (440)"},
                   between(in_hertz, limits::min_a4_hz, limits::max_a4_hz)};

  [[nodiscard]] double a4_hz() const { return a4.value_or(SynthesisOptions{}.a4_hz); }
  /// Reads one pitch, which is a frequency or a note name.
  [[nodiscard]] double pitch_hz(std::string_view name, std::string_view text) const;
  /// Reads a list of such pitches, separated by commas.
  [[nodiscard]] std::vector<double> pitches_hz(const Parameter& pitch) const;
  /// Warns if there is a pitch for A4, but the list has no note name.
  void warn_of_unused(const Parameter& pitch) const;
};

}  // namespace beatsynth::cli
