// Risset's endless accelerando and ritardando against their closed form.
#include <algorithm>
#include <cmath>

#include "beatsynth/synthesis.hpp"
#include "music/notes.hpp"
#include "support/catch.hpp"

namespace beatsynth::test {

// Note n of the endless pulse lies log2(n / 16) loops from the start of the loudest layer.
TEST_CASE("An endless tempo puts each note where Stowell's logarithm has it", "[music]") {
  const bool slows = GENERATE(false, true);
  const Piece pulse = plain_piece(std::array{Note{0, 60, 0.125}, Note{0.5, 72, 0.125}}, 1);
  const Piece layered =
      with_endless_tempo(pulse, slows ? EndlessTempo::ritardando : EndlessTempo::accelerando, 8.3);
  CHECK(layered.length_s == 8.3);

  const std::vector<ListedNote> notes = list_notes(layered);
  std::size_t expected = 0;
  for (int n = 1; n < 100; ++n) {
    const double octaves = std::log2(n / 16.0);
    const double gain = std::pow(std::cos(std::numbers::pi * (octaves - 0.5) / 4), 2);
    if (std::abs(octaves - 0.5) >= 2 || gain < 1e-3) continue;
    ++expected;
    const double loops = slows ? -octaves : octaves;
    const double duration_s = 8.3 * std::abs(std::log2(1 + (slows ? -0.25 : 0.25) / n));
    CAPTURE(n);
    CHECK(std::ranges::count_if(notes, [&](const ListedNote& listed) {
            const Note& note = listed.note;
            return std::abs(note.onset_s - 8.3 * (loops - std::floor(loops))) < 1e-9 &&
                   note.key == (n % 2 == 0 ? 60 : 72) && std::abs(note.gain - gain) < 1e-9 &&
                   std::abs(note.duration_s - duration_s) < 1e-9;
          }) == 1);
  }
  CHECK(notes.size() == expected);
}

TEST_CASE("Each layer keeps its part's number, and its curves stay with their notes", "[music]") {
  Piece piece = plain_piece(std::array{Note{0, 60, 1}, Note{1, 60, 1}, Note{2, 64, 1}}, 3);
  piece.parts[0].bend.set(0.999, 2);
  piece.parts[0].notes[2].glide.set(2.25, 5);
  piece.parts.push_back({.notes = {{.note = {0, 36, 3}, .is_tied_over_seam = true}}});
  const Piece layered =
      with_endless_tempo(piece, GENERATE(EndlessTempo::accelerando, EndlessTempo::ritardando));
  CHECK(layered.length_s == 12);
  CHECK(list_parts(layered).size() == 2);

  std::map<double, int> counts;
  for (const ListedNote& listed : list_notes(layered)) ++counts[listed.note.key];
  CHECK(counts.size() == 4);
  CHECK(counts[36] == 1);
  CHECK(std::max(std::abs(counts[60] - counts[62]), std::abs(counts[62] - counts[71])) <= 1);
}

TEST_CASE("An endless tempo refuses an intro, and too many notes", "[music]") {
  const Piece pulse = plain_piece(std::array{Note{0, 60, 0.001}, Note{0.005, 60, 0.001}}, 0.01);
  CHECK_THROWS_WITH(with_endless_tempo(pulse, EndlessTempo::accelerando, 100'000),
                    mentions("limit"));
  CHECK_THROWS_AS(with_endless_tempo(with_intro(pulse, {0.005, 0.01}), EndlessTempo::ritardando),
                  OptionError);
}

}  // namespace beatsynth::test
