#include "score/arrangement.hpp"

#include <algorithm>

namespace beatsynth {

Score flatten(const Arrangement& arrangement) {
  std::vector<std::pair<std::size_t, Note>> ordered;
  for (const Part& part : arrangement.parts) {
    std::vector<Stretch> stretches;
    for (const PlayedNote& played : part.notes) {
      // Or the sum might round past the end, and take in a step that is meant for the next note.
      constexpr double rounding = 1e-14;
      const double end_s = played.note.onset_s + played.note.duration_s;
      stretches.push_back({played.note.onset_s, end_s * (1 - rounding)});
    }
    const std::vector<double> bends = prevailing_values(part.bend, stretches);
    const std::vector<double> levels = highest_values(part.loudness, stretches);

    for (std::size_t i = 0; i < part.notes.size(); ++i) {
      const PlayedNote& played = part.notes[i];
      Note note = played.note;
      note.key += bends[i];
      note.key += played.glide.steps().empty()
                      ? played.glide.start()
                      : prevailing_values(played.glide, {&stretches[i], 1}).front();
      note.gain *= levels[i];
      ordered.emplace_back(played.order, note);
    }
  }
  std::ranges::sort(ordered, {}, &std::pair<std::size_t, Note>::first);

  std::vector<Note> notes;
  notes.reserve(ordered.size());
  for (const auto& [order, note] : ordered) notes.push_back(note);
  return {std::move(notes), arrangement.length_s};
}

}  // namespace beatsynth
