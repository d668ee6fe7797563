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

  /// A timbre's name wins over a file of that name.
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
  /// Of a frequency or a note name.
  [[nodiscard]] double pitch_hz(std::string_view name, std::string_view text) const;
  /// Of numbers or note names, with commas between.
  [[nodiscard]] std::vector<double> pitches_hz(const Parameter& pitch) const;
};

}  // namespace beatsynth::cli
