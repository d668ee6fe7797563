// Bars, intros, stems, levels and reports from the command line.
#include <algorithm>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/midi.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// Three bars of two seconds. The bass plays only in the first.
std::string trio() {
  using namespace smf;
  return song({track_name("Lead") + program(0, 56) + note(0, 72, 1) + note(2.5, 76) + note(5, 79),
               track_name("../Bass") + program(0, 32, 2) + note(0, 36, 1, 2),
               track_name("Drums") + note(1, 38, 0.1, 10) + note(3.9, 42, 0.1, 10)});
}

std::string member_of(const std::string& json, const std::string& key) {
  const std::size_t start = json.find(": ", json.find('"' + key + '"')) + 2;
  return json.substr(start, json.find(",\n", start) - start);
}

}  // namespace

TEST_CASE("One command gives a loop with its intro, its stems and their report", "[cli]") {
  const TempFolder folder;
  folder.write("m", trio());
  const std::string job = "beatsynth m --ensemble --stereo --room 0.3 -r 8k --bars 2-3 --intro -q ";
  REQUIRE(
      run(folder, job + "o.flac --loudness -20 --stems d --report d/r.json --tag title=T").status ==
      0);
  CHECK(run(folder, "ls d").out == "01-Lead.flac\n02-Bass.flac\n03-Drums.flac\nr.json\n");

  const std::string report = read_bytes(folder / "d/r.json");
  const std::vector<double> mix = read_audio(folder / "o.flac").samples;
  CHECK(member_of(report, "frames") == std::to_string(mix.size() / 2));
  CHECK(member_of(report, "loop_start") == std::to_string(mix.size() / 2 - 32'000));
  CHECK(member_of(report, "loop_length") == "32000");
  CHECK(member_of(report, "first_lap") == "16000");
  CHECK(member_of(report, "lufs") == "-20.00");
  std::vector<double> sum(mix.size());
  for (const char* name : {"d/01-Lead.flac", "d/02-Bass.flac", "d/03-Drums.flac"}) {
    const std::vector<double> stem = read_audio(folder / name).samples;
    REQUIRE(stem.size() == sum.size());
    std::ranges::transform(sum, stem, sum.begin(), std::plus());
    CHECK_THAT(read_bytes(folder / name), mentions("LOOPSTART=" + member_of(report, "loop_start")));
  }
  CHECK((sum == mix));

  REQUIRE(run(folder, job + "again.wav --gain " + member_of(report, "gain_db")).status == 0);
  CHECK((read_audio(folder / "again.wav").samples == mix));
}

TEST_CASE("A report finds the first downbeat of a sound that is played once", "[cli]") {
  const TempFolder folder;
  folder.write("s", "X:1\nM:2/4\nL:1/4\nQ:1/4=60\nK:C\nG|c2|\n");
  REQUIRE(
      run(folder, "beatsynth s 3 60 o.wav --once --shape smooth -r 8k --report r.json").status ==
      0);
  // 20 Hz wide, so the pickup is 5 / 20 s in.
  CHECK(member_of(read_bytes(folder / "r.json"), "first_downbeat") == "10000");
  CHECK(member_of(read_bytes(folder / "r.json"), "loop_start") == "null");
}

TEST_CASE("The mixer and the bars also choose the notes that are listed", "[cli]") {
  const TempFolder folder;
  folder.write("m", trio());
  CHECK(run(folder,
            "beatsynth notes m --bars 2- --mute 2 --solo LEAD --solo 2 --part lead:instrument=oboe "
            "--part 1:pan=1 | cut -d, -f1,2,5,6")
            .out == "onset_s,key,instrument,pan\n0.5,76,oboe,1\n3,79,oboe,1\n");
  CHECK(run(folder, "beatsynth parts m --bars 2 | cut -d, -f2,5").out ==
        "name,notes\nLead,1\n../Bass,0\nDrums,1\n");
  CHECK_THAT(run(folder, "beatsynth notes m --bars 2-9").err, mentions("it ends with bar 3"));
}

TEST_CASE("A wrong line for a game is refused before any file is made", "[cli]") {
  const auto [options, status, message] =
      GENERATE(table<std::string, int, std::string>({{"--bars 3-2", 2, "must not end before"},
                                                     {"--bars two", 2, "such as 9-24"},
                                                     {"--bars 4", 1, "only the bars 1 to 3"},
                                                     {"--bars 1 --to 3", 2, "not both"},
                                                     {"--intro --once", 2, "not both"},
                                                     {"--gain 0 --loudness -16", 2, "not both"},
                                                     {"--gain 40", 1, "would clip"},
                                                     {"--loudness 16", 2, "LUFS"},
                                                     {"--tag title", 2, "title=Harbour"},
                                                     {"--report r.txt", 2, "must end in .json"},
                                                     {"--stems m", 2, "takes a folder"},
                                                     {"--stems a/b --gain 40", 1, "would clip"},
                                                     {"--part lead", 2, "bass:gain=-6dB"},
                                                     {"--mute 'bas guitar'", 1, "2 \"../Bass\""},
                                                     {"--solo 2 --bars 2", 1, "no notes here"},
                                                     {"--solo drums", 1, "--ensemble"}}));
  CAPTURE(options);
  const TempFolder folder;
  folder.write("m", trio());
  const Outcome outcome = run(folder, "beatsynth m o.wav -r 8k " + options);
  CHECK(outcome.status == status);
  CHECK_THAT(outcome.err, mentions(message));
  CHECK(folder.names() == std::vector<std::string>{"m"});
}

TEST_CASE("What changes nothing, or may surprise, gets a warning", "[cli]") {
  const auto [line, message] = GENERATE(table<std::string, std::string>(
      {{"m o.wav -r 8k --mute 1 --part lead:gain=-3dB", "\"lead\", which is muted"},
       {"m o.wav -r 8k --solo 1 --mute bass", "--mute \"bass\" changes nothing"},
       {"table m -r 8k --bars 2 --intro", "--intro changes nothing"},
       {"notes m --part 1:room=0", "room changes nothing"},
       {"tone A4 1 o.wav --gain 6 -b float", "6.0 dB above full scale"},
       {"m o.wav -r 8k --stems old --solo 1", "also holds \"02-Bass.wav\", which"}}));
  CAPTURE(line);
  const TempFolder folder;
  folder.write("m", trio());
  const Outcome outcome = run(
      folder, "mkdir old && touch old/01-Lead.wav old/02-Bass.wav old/9.wav && beatsynth " + line);
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.err, mentions(message));
}

TEST_CASE("A cosine of amplitude 1 fits a gain of 0 dB", "[cli]") {
  const TempFolder folder;
  REQUIRE(run(folder, "beatsynth tone 440 1 o.wav --gain 0 -q").status == 0);
  CHECK_THAT(read_audio(folder / "o.wav").samples.at(0), WithinAbs(1, 1e-4));
}

TEST_CASE("A score may be called parts", "[cli]") {
  const TempFolder folder;
  folder.write("parts", "C4 1\n");
  folder.write("s.txt", "voice tune\nC4 1\n");
  CHECK(run(folder, "beatsynth parts o.wav -q && test -s o.wav").status == 0);
  CHECK_THAT(run(folder, "beatsynth parts s.txt").out, mentions("1,tune,voice 1"));
}

}  // namespace beatsynth::test
