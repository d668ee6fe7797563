#include "formats/interpretation/texture.hpp"

#include <algorithm>
#include <array>

#include "music/pitch.hpp"

namespace beatsynth::interpretation {
namespace {

/// The share of the piece in which a staff must sound.
constexpr double least_presence = 0.2;

struct StaffSummary {
  const sheet::PlayedVoice* voice = nullptr;
  double notes = 0;
  double key_sum = 0;
  double onsets = 0;
  /// The quarter notes in which it sounds.
  double length = 0;
  double last_start = -1;
  double last_end = 0;
  Instrument instrument = Instrument::plain;

  void add(const sheet::StruckNote& note) {
    ++notes;
    key_sum += note.key;
    onsets += note.start == last_start ? 0 : 1;
    length += std::max(0.0, note.end - std::max(note.start, last_end));
    last_start = note.start;
    last_end = std::max(last_end, note.end);
    instrument = note.player.instrument;
  }

  [[nodiscard]] double mean_key() const { return key_sum / notes; }
  [[nodiscard]] double notes_at_once() const { return notes / onsets; }
};

// Pianos; organs and accordions; guitars and basses; the harp.
bool is_accompanist(Instrument instrument) {
  const auto program = static_cast<int>(instrument);
  return (program >= 1 && program <= 8) || (program >= 17 && program <= 22) ||
         (program >= 24 && program <= 40) || program == 47;
}

bool accompanies(const StaffSummary& staff, const StaffSummary& tune) {
  if (staff.notes_at_once() >= 2.5) return true;
  if (&staff == &tune) return false;
  return staff.mean_key() < middle_c || staff.notes_at_once() >= 1.5 ||
         (staff.voice != tune.voice && is_accompanist(staff.instrument));
}

}  // namespace

Texture texture_of(const sheet::PlayedSheet& played) {
  std::vector<StaffSummary> staves;
  double longest = 0;
  for (const sheet::PlayedVoice& voice : played.voices) {
    std::array<StaffSummary, 2> own{{{&voice}, {&voice}}};
    for (const sheet::StruckNote& note : voice.notes) {
      if (note.player.instrument != Instrument::drums) own[note.staff > 1 ? 1 : 0].add(note);
    }
    for (const StaffSummary& staff : own) {
      longest = std::max(longest, staff.length);
      if (staff.length > 0) staves.push_back(staff);
    }
  }

  const StaffSummary* tune = nullptr;
  for (const StaffSummary& staff : staves) {
    const bool is_higher = tune == nullptr || staff.mean_key() > tune->mean_key();
    if (is_higher && staff.length >= least_presence * longest) tune = &staff;
  }
  if (tune == nullptr) return {};
  Texture texture{tune->voice, tune->mean_key()};
  for (const StaffSummary& staff : staves) {
    if (staff.length >= least_presence * played.end && accompanies(staff, *tune))
      texture.has_accompaniment = true;
  }
  return texture;
}

}  // namespace beatsynth::interpretation
