// Any bytes as a text score. What is accepted is also written as MIDI, and read back.
#include "formats/typed/text_score.hpp"

#include "beatsynth/midi.hpp"
#include "formats/midi/file.hpp"
#include "formats/text/words.hpp"
#include "fuzz.hpp"
#include "music/seam_ties.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

namespace {

// A few lines may stand for millions of notes, and those would only slow the search.
constexpr double most_repeated_bytes = 50'000;
constexpr std::size_t most_written_notes = 2000;

// As if all counts such as x3 were nested. One past the limit is refused at once.
double repeated_bytes(std::string_view text) {
  auto bytes = static_cast<double>(text.size());
  for (std::size_t at = 0; (at = text.find_first_of("xX\x97")) < text.size();) {
    text.remove_prefix(at + 1);
    const double times = take_whole(text).value_or(1);
    if (times > 1 && times <= limits::max_repeat_times) bytes *= times;
  }
  return bytes;
}

void check_as_midi(const Piece& score) {
  bool has_warned = false;
  const auto file = accepted([&] {
    return format_midi(score, {}, [&](const Warning& /*warning*/) { has_warned = true; });
  });
  if (!file) return;
  const Piece again = midi::perform("midi", *file, {}, true, [](const Warning& /*warning*/) {
    require(false, "our MIDI files are read without a warning");
  });
  std::size_t heard = 0;
  for (const Part& part : score.parts) {
    for (const PlayedNote& played : part.notes) heard += played.note.gain > 0 ? 1 : 0;
  }
  require(has_warned || count_notes(again) == heard, "a MIDI file has all the notes");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size);
  if (repeated_bytes(bytes) > most_repeated_bytes) return 0;
  InputFile file("score", bytes);
  auto score = accepted([&] { return read_text_score(file, {}, ignore_warning); });
  if (!score) return 0;
  check_score(*score);
  if (count_notes(*score) <= most_written_notes) check_as_midi(*score);
  join_seam_ties(*score);
  return 0;
}
