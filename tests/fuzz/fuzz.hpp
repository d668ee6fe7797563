// What the fuzz targets share. A reader may refuse any input with an Error, but what it accepts
// must be sound.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string>

#include "base/limits.hpp"
#include "beatsynth/cosines.hpp"
#include "formats/sheet/sheet.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"

namespace beatsynth::fuzz {

inline void require(bool holds, const char* claim) {
  if (holds) return;
  std::fprintf(stderr, "it is not true that %s\n", claim);
  std::abort();
}

inline std::string bytes_of(const std::uint8_t* data, std::size_t size) {
  return {data, data + size};
}

/// What `read` returns, or nothing if it refuses.
template <class Read>
auto accepted(Read read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const Error& error) {
    require(*error.what() != '\0', "a refusal has a message");
    return std::nullopt;
  }
}

inline bool is_finite_amount(double value) { return std::isfinite(value) && value >= 0; }

inline void check_score(const Piece& piece, double max_pitch = limits::max_pitch) {
  require(is_finite_amount(piece.length_s), "the length is finite and not negative");
  for (const auto& [note, instrument, is_tied, part, pan, order] : list_notes(piece)) {
    require(instrument <= Instrument::drums && std::abs(pan) <= 1, "instruments and pans exist");
    require(is_finite_amount(note.onset_s) && is_finite_amount(note.duration_s) &&
                is_finite_amount(note.gain),
            "onsets, durations and gains are finite and not negative");
    require(std::abs(note.key - a4_key) <= max_pitch, "pitches are within the limit");
    require(note.onset_s + note.duration_s <= piece.length_s * (1 + 1e-9),
            "notes end within the score");
  }
}

/// Plays the sheet that `read` returns, as it is written and interpreted.
template <class Read>
void check_sheet(Read read, std::size_t choice) {
  ReadOptions options;
  options.once = choice % 2 == 0;
  if (choice % 3 == 0) options.last_bar = choice % 5;
  for (const bool is_interpreted : {false, true}) {
    const auto played = accepted(
        [&] { return sheet::perform(read(is_interpreted), options, true, ignore_warning); });
    // An ornament may lie beside the highest note.
    if (played) check_score(*played, (is_interpreted ? 2 : 1) * limits::max_pitch);
  }
}

/// Reads the bytes as a table of that length, where 0 finds its own.
inline void check_table(const std::string& bytes, double seconds) {
  const auto table = accepted([&] { return read_table({"table", bytes}, {seconds}); });
  if (!table) return;
  for (const Phasors& channel : table->channels) {
    require(channel.size() > 0 && channel.size() == table->size(), "each channel has all rows");
    double previous = 0;
    for (std::size_t row = 0; row < channel.size(); ++row) {
      const double cycles = table->cycles[row];
      require(cycles > previous, "frequencies rise from above 0");
      require(2 * cycles < static_cast<double>(table->timing.frames),
              "frequencies are below half the sample rate");
      require(!table->loops || cycles == std::rint(cycles), "a loop has whole cycles");
      require(std::isfinite(std::abs(channel[row])), "phasors are finite");
      previous = cycles;
    }
  }
}

}  // namespace beatsynth::fuzz
