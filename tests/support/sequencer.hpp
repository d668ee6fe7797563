// A plain player of MIDI files, written from the specification, to check the files that we write.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace beatsynth::test {

struct Sequencer {
  /// A note with its channel's state at its onset.
  struct Struck {
    std::size_t track = 0;
    int port = 0;
    /// From 1.
    int channel = 0;
    int key = 0;
    int velocity = 0;
    long tick = 0;
    double onset_s = 0;
    double end_s = 0;
    int program = 0;
    std::array<int, 128> controllers{};
    /// In half steps, at its onset and just before its end.
    double bend = 0;
    double last_bend = 0;

    /// By General MIDI's curves for velocity, volume and expression.
    [[nodiscard]] double gain() const;
  };

  struct Meta {
    std::size_t track = 0;
    long tick = 0;
    int type = 0;
    std::string data;
  };

  /// Requires a whole file of format 1, in which each note ends.
  explicit Sequencer(const std::string& bytes);

  /// "tick:data" for each text, tempo or time signature of that type.
  [[nodiscard]] std::string list(int type) const;

  int ticks_per_quarter = 0;
  std::vector<Struck> notes;
  std::vector<Meta> metas;
  double end_s = 0;
};

}  // namespace beatsynth::test
