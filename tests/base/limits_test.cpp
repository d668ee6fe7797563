// The manual's table of limits against the constants that enforce them.
#include "base/limits.hpp"

#include <algorithm>
#include <map>
#include <sstream>

#include "beatsynth/table.hpp"
#include "formats/text/words.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "table/rows.hpp"

namespace beatsynth::test {
namespace {

using Figures = std::map<std::string, std::vector<double>>;

constexpr double kib = 1 << 10;
constexpr double mib = 1 << 20;
constexpr double gib = 1 << 30;

std::string project_file(std::string_view name) {
  return read_bytes(std::filesystem::path(BEATSYNTH_ROOT) / name);
}

std::vector<double> numbers_in(std::string text) {
  std::erase(text, ',');
  std::ranges::replace(text, ';', ' ');
  std::vector<double> numbers;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    if (const auto number = parse_number(word)) numbers.push_back(*number);
  }
  return numbers;
}

Figures documented_limits() {
  const std::string page = project_file("docs/command-line.md");
  const std::string table = page.substr(page.find("|---|", page.find("## Limits")));
  Figures figures;
  for (const std::string_view line : split(table, '\n')) {
    if (!line.starts_with("| ")) continue;
    const auto cells = split(line, '|');
    figures[std::string(trim(cells.at(1)))] = numbers_in(std::string(cells.at(2)));
  }
  return figures;
}

Figures enforced_limits() {
  return {
      {"A sound", {limits::max_seconds, limits::min_rate_hz, limits::max_rate_hz}},
      {"`--repeat`", {limits::max_repeats, limits::max_repeated_seconds}},
      {"`--peak`", {-limits::min_peak_dbfs}},
      {"`--gain`", {limits::max_gain_db}},
      {"`--loudness`", {-limits::min_lufs, limits::min_loudness_rate_hz}},
      {"`--tag`", {limits::max_tags, limits::max_tag_bytes / kib}},
      {"`--bars`", {limits::max_bar}},
      {"`--part`", {limits::max_part_gain_db, limits::max_room_share}},
      {"`--stems`", {limits::max_stems}},
      {"In the library", {limits::max_table_channels}},
      {"A title or a name", {limits::max_name_bytes}},
      {"`--threads`", {limits::max_threads}},
      {"Any text file", {limits::max_line_bytes / kib, limits::max_json_depth}},
      {"A score", {limits::max_score_bytes / mib, limits::max_notes}},
      {"A MIDI file", {limits::max_midi_ports, limits::max_glide_steps, limits::max_channel_parts}},
      {"A text score",
       {limits::max_score_steps, limits::max_pattern_bytes / mib, limits::max_pattern_depth,
        limits::max_grid_rows, limits::max_metre_number}},
      {"Writing a MIDI file", {limits::max_part_channels, limits::max_written_ports}},
      {"A tempo", {limits::min_bpm, limits::max_bpm}},
      {"Sheet music",
       {limits::max_sheet_voices, limits::max_measures, limits::max_quarters,
        limits::max_repeat_times, limits::max_ending, limits::max_gchord_bars,
        limits::max_chord_kinds}},
      {"MusicXML",
       {limits::max_xml_depth, limits::max_measure_elements, limits::max_entity_growth}},
      {"ABC",
       {limits::max_abc_lines, limits::max_played_parts, limits::max_abc_preface_bytes / kib,
        limits::max_macro_name_bytes, limits::max_macro_bytes / mib}},
      {"A Scala file", {limits::max_tuning_bytes / mib, limits::max_scale_degrees}},
      {"A note, `--transpose`", {limits::max_pitch}},
      {"A time, gain, phase or sample", {limits::max_length}},
      {"Instruments",
       {limits::max_note_envelope_samples, limits::max_envelope_samples,
        limits::max_instrument_cosines, limits::min_ensemble_seconds, limits::max_bent_drums}},
      {"A sound font", {limits::max_soundfont_bytes / gib, limits::max_font_tail_seconds}},
      {"Samples as instruments",
       {limits::max_samples, limits::max_sample_frames, limits::max_sample_speed}},
      {"What samples and fonts play",
       {limits::max_sampled_frames, limits::max_sampled_note_seconds}},
      {"`--room`", {limits::min_room_seconds, limits::max_room_seconds, limits::max_room_frames}},
      {"`--a4`", {limits::min_a4_hz, limits::max_a4_hz}},
      {"A recording",
       {limits::max_recording_seconds / 3600.0, limits::max_piped_recording_bytes / gib,
        limits::max_padding_bytes / mib}},
      {"`--voices`", {limits::max_voices}},
      {"`--peaks`", {limits::max_peaks, limits::max_notes}},
      {"`analyze`",
       {limits::max_sustain_seconds, limits::max_sustain_frames, limits::min_f0_hz,
        limits::max_analyzed_partials}},
      {"A timbre",
       {limits::max_partials, limits::max_ratio, limits::max_timbre_bytes / mib,
        limits::max_level_db, limits::max_decay_seconds, limits::max_rate_hz}},
      {"A part's own `cosines`, `shape`, `timbre`", {limits::max_note_styles}},
      {"`--blur`", {limits::max_seconds}},
      {"`--accelerando`, `--ritardando`", {limits::max_notes, limits::max_glide_steps}},
      {"`freeze`", {limits::max_sample_frames}},
      {"`grating`", {limits::max_sidebands, limits::max_noise_components}},
      {"`shepard`", {limits::max_partials}},
      {"A table",
       {limits::max_table_rows, row_bytes, row_bytes + sizeof(double), limits::max_amplitude,
        limits::max_table_bytes / gib, limits::max_npy_header_bytes / kib}},
      {"Building a table", {limits::max_clusters, limits::max_cluster_bins}},
      {"`tone`, `grating`", {limits::max_tone_rows}},
      {"`--melody`, `--steps`", {limits::max_notes, limits::min_shepard_step_s}},
      {"`--phase-step`", {limits::max_ratio}},
      {"`--ratio`", {limits::min_shepard_ratio, limits::max_shepard_ratio}},
      {"`--vibrato`",
       {limits::max_vibrato_cents, limits::min_modulation_hz, limits::max_vibrato_hz,
        limits::max_sidebands}},
      {"`--jitter`",
       {limits::max_jitter_rad, limits::min_modulation_hz, limits::max_jitter_values}},
      {"`--seed`", {limits::max_seed}},
  };
}

}  // namespace

TEST_CASE("The manual's limits are those that are enforced", "[core]") {
  Figures documented = documented_limits();
  const Figures enforced = enforced_limits();
  CHECK(documented.size() == enforced.size());
  for (const auto& [subject, figures] : enforced) {
    CAPTURE(subject);
    CHECK(documented[subject] == figures);
  }
}

TEST_CASE("No limit is missing from the manual", "[core]") {
  const std::string compared = project_file("tests/base/limits_test.cpp");
  std::istringstream header(project_file("src/base/limits.hpp"));
  int constants = 0;
  for (std::string word; header >> word;) {
    if (std::string type, name; word == "constexpr" && header >> type >> name) {
      CAPTURE(name);
      CHECK(compared.find("limits::" + name) != std::string::npos);
      ++constants;
    }
  }
  CHECK(constants > 0);
}

}  // namespace beatsynth::test
