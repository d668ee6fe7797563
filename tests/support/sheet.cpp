#include "support/sheet.hpp"

#include <cmath>

#include "base/format.hpp"
#include "music/notes.hpp"

namespace beatsynth::test {

Played::Played(const std::string& bytes, ReadOptions options, bool ensemble) {
  options.ensemble = ensemble;
  options.stereo = true;
  try {
    piece = read_piece({"s", bytes}, options,
                       [&](const std::string& line) { warnings += line + "\n"; });
  } catch (const Error& refusal) {
    error = refusal.what();
  }

  length_s = piece.length_s;
  for (const ListedNote& listed : list_notes(piece)) {
    const Note& note = listed.note;
    letters += "C#D#EF#G#A#B"[(std::lround(note.key) + 1200) % 12];
    onsets.push_back(note.onset_s);
    keys.push_back(note.key);
    durations.push_back(note.duration_s);
    velocities.push_back(127 * std::sqrt(note.gain));
    instruments.push_back(static_cast<double>(listed.instrument));
    pans.push_back(listed.pan);
  }
}

std::string abc_tune(const std::string& body, const std::string& header) {
  return "X:1\nL:1/4\n" + header + "K:C\n" + body + "\n";
}

Played performed(const std::string& bytes, std::optional<double> first_bpm) {
  return Played(bytes, {.tempo_bpm = first_bpm, .perform = true, .once = true});
}

namespace xml {
namespace {

std::string id_of(std::size_t part) { return formatted("id='P{}'", part); }
std::string number_of(std::size_t measure) { return formatted("number='{}'", measure + 1); }

std::string music_of(const Part& part, std::size_t measure) {
  return (measure == 0 ? tag("attributes", tag("divisions", 1)) : "") + part.measures[measure];
}

std::string document(const std::string& root, const std::vector<Part>& parts,
                     const std::string& music) {
  std::string list;
  for (std::size_t i = 0; i < parts.size(); ++i)
    list += tag("score-part", parts[i].description, id_of(i));
  return "<?xml version='1.0' encoding='UTF-8'?>\n" + tag(root, tag("part-list", list) + music);
}

}  // namespace

std::string tag(const std::string& name, const std::string& inside, const std::string& attributes) {
  return formatted("<{0}{1}{2}>{3}</{0}>", name, attributes.empty() ? "" : " ", attributes, inside);
}

std::string tag(const std::string& name, double number) {
  return tag(name, formatted("{}", number));
}

std::string note(std::string_view pitch, double duration, const std::string& more, double alter) {
  const std::string sound =
      pitch.empty() ? tag("rest")
                    : tag("pitch", tag("step", std::string(1, pitch[0])) + tag("alter", alter) +
                                       tag("octave", std::string(pitch.substr(1))));
  return tag("note", sound + tag("duration", duration) + more);
}

std::string direction(const std::string& shown, const std::string& more) {
  return tag("direction", tag("direction-type", shown) + more);
}

std::string notation(const std::string& sign, const std::string& group) {
  return tag("notations", group.empty() ? sign : tag(group, sign));
}

std::string words(const std::string& text, const std::string& more) {
  return direction(tag("words", text), more);
}

std::string partwise(const std::vector<Part>& parts) {
  std::string music;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    std::string measures;
    for (std::size_t at = 0; at < parts[i].measures.size(); ++at)
      measures += "\n" + tag("measure", music_of(parts[i], at), number_of(at));
    music += tag("part", measures, id_of(i));
  }
  return document("score-partwise", parts, music);
}

std::string timewise(const std::vector<Part>& parts) {
  std::string music;
  for (std::size_t at = 0; at < parts.front().measures.size(); ++at) {
    std::string measure;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (!music_of(parts[i], at).empty()) measure += tag("part", music_of(parts[i], at), id_of(i));
    }
    music += tag("measure", measure, number_of(at));
  }
  return document("score-timewise", parts, music);
}

}  // namespace xml
}  // namespace beatsynth::test
