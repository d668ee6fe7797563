// The program is a client of the public library, so both give the same bytes.
#include <sndfile.h>

#include "beatsynth/synthesis.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

const std::string duet = "voice a\npan -0.5\nC5 4\nE5 4\nG5 8\nvoice b\npan 1\nC3 8\nG3 8\n";

std::string text_of(const Table& table, TableFormat format) {
  std::string text;
  print_table(table, format, [&](std::string_view block) { return !text.append(block).empty(); });
  return text;
}

std::string sound_of(const Table& table, const std::string& name,
                     const AudioOptions& options = {}) {
  Output memory = Output::in_memory(name);
  write_audio(memory, Bank(table), options);
  return memory.bytes();
}

}  // namespace

TEST_CASE("The library makes the sound, the table and the picture of the main command",
          "[pipeline]") {
  struct Job {
    std::string flags;
    ReadOptions reading;
    SynthesisOptions synthesis;
  };
  const Job job = GENERATE(
      Job{"", {}, {}},
      Job{"3 40 --shape hold --timbre organ -r 8k",
          {},
          {.seconds = 3,
           .cosines_per_note = 40,
           .rate_hz = 8000,
           .shape = Shape::hold,
           .timbre = parse_timbre("organ")}},
      Job{"--once --stereo --transpose 2", {.transpose = 2}, {.channels = 2, .once = true}},
      Job{"--ensemble --stereo --room 0.3 -r 8k",
          {.ensemble = true},
          {.rate_hz = 8000, .channels = 2, .room = Room::synthetic(0.3)}});
  const std::string out = GENERATE("o.wav", "o.flac");
  const TempFolder folder;
  folder.write("s", duet);
  const Outcome outcome =
      run(folder, "beatsynth s " + job.flags + " " + out + " --table csv --plot p.svg");
  CAPTURE(job.flags, out, outcome.err);

  const Piece piece = read_piece({"s", duet}, job.reading);
  const Table table = synthesize(piece, job.synthesis);
  CHECK((sound_of(table, out) == read_bytes(folder / out)));
  CHECK((text_of(table, TableFormat::csv) == outcome.out));
  CHECK((plot_piece("s", piece, job.synthesis, table) == read_bytes(folder / "p.svg")));
}

TEST_CASE("The library gives what table and notes print of an excerpt", "[pipeline]") {
  const TempFolder folder;
  const Piece piece = trimmed(excerpt(read_piece(folder.write("s", duet)), {0.4, 1.5}));
  CHECK(format_notes(scaled_to(piece, 7)) ==
        run(folder, "beatsynth notes s 7 --from 0.4 --to 1.5 --trim").out);

  write_table(folder / "t.json", synthesize(piece));
  CHECK(read_bytes(folder / "t.json") ==
        run(folder, "beatsynth table s --from 0.4 --to 1.5 --trim --table json").out);
}

TEST_CASE("The library plays a printed table as render does", "[pipeline]") {
  const std::string text = text_of(synthesize(read_piece({"s", duet})), TableFormat::text);
  Table table = to_stereo(read_table({"t", text}));
  Room::synthetic(0.2).apply(table);

  const TempFolder folder;
  folder.write("t", text);
  run(folder, "beatsynth render t o.wav --stereo --room 0.2 -b 24 --peak -6 --repeat 2");
  CHECK((sound_of(table, "o.wav",
                  {.sample_format = SampleFormat::pcm24, .repeats = 2, .level = Peak{-6}}) ==
         read_bytes(folder / "o.wav")));
}

TEST_CASE("The library knows how to play a recording's peaks, also from memory", "[pipeline]") {
  const std::string recording = encode(sine(333, 2), SF_FORMAT_WAV | SF_FORMAT_PCM_16);
  const Piece piece = read_piece({"r.wav", recording}, {.peaks = 1});
  const SynthesisOptions chosen = complete_options(piece, {});
  CHECK(chosen.shape == Shape::smooth);
  CHECK(chosen.cosines_per_note == 160);

  const TempFolder folder;
  folder.write("r.wav", recording);
  run(folder, "beatsynth r.wav o.wav --peaks 1");
  CHECK((sound_of(synthesize(piece, chosen), "o.wav") == read_bytes(folder / "o.wav")));
}

}  // namespace beatsynth::test
