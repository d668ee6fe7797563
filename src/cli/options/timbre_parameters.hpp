// The options for timbre and tuning, which scores and steady tones share.
#pragma once

#include <string>
#include <vector>

#include "base/limits.hpp"
#include "beatsynth/synthesis.hpp"
#include "cli/options/values.hpp"

namespace beatsynth::cli {

/// The file that a timbre's text names, if any. The name of a built-in timbre means that timbre,
/// even if a file has the same name.
std::string timbre_path_in(const std::string& text);
Timbre timbre_named(const std::string& text, bool quiet);

class TimbreOption final : public Parameter {
 public:
  explicit TimbreOption(Parameters& list, bool takes_noise = false);

  [[nodiscard]] bool is_noise() const { return is_one_of(text(), "noise") && input_path().empty(); }
  [[nodiscard]] std::string input_path() const override { return timbre_path_in(text()); }
  [[nodiscard]] std::vector<std::string_view> words() const override;
  [[nodiscard]] bool takes_files() const override { return true; }
  [[nodiscard]] Timbre read(bool quiet) const {
    return given() ? timbre_named(text(), quiet) : Timbre{};
  }

 private:
  bool takes_noise_;
};

struct TimbreParameters {
  Parameters& list;
  bool takes_noise = false;
  GroupStart notes{list, Group::notes};
  TimbreOption timbre{list, takes_noise};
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
