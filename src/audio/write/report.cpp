// What was written, as JSON.
#include "base/format.hpp"
#include "base/text.hpp"
#include "beatsynth/sound.hpp"
#include "formats/text/encoding.hpp"

namespace beatsynth {
namespace {

constexpr int report_version = 1;

std::string json_frame(std::optional<std::int64_t> frame) {
  return frame ? std::to_string(*frame) : "null";
}

std::string json_level(std::optional<double> decibels) {
  return decibels ? formatted("{:.2f}", *decibels) : "null";
}

std::string json_stems(std::span<const AudioReport::StemFile> stems) {
  std::vector<std::string> lines;
  for (const auto& [part, name, path, peak_dbfs] : stems) {
    lines.push_back(formatted(R"({{"part": {}, "name": {}, "file": {}, "peak_dbfs": {}}})", part,
                              json_string(name), json_string(path.string()),
                              json_level(peak_dbfs)));
  }
  return lines.empty() ? "[]" : formatted("[\n    {}\n  ]", join(lines, ",\n    "));
}

}  // namespace

std::string format_report(const AudioReport& report) {
  const std::optional<LoopRegion>& loop = report.loop;
  const std::vector<std::pair<std::string_view, std::string>> members{
      {"format", json_string("beatsynth-report")},
      {"version", std::to_string(report_version)},
      {"file", report.path.empty() ? "null" : json_string(report.path.string())},
      {"frames", std::to_string(report.timing.frames)},
      {"rate_hz", std::to_string(report.timing.rate_hz)},
      {"channels", std::to_string(report.channels)},
      {"loop_start", loop ? std::to_string(loop->first_frame) : "null"},
      {"loop_length", loop ? std::to_string(loop->frames) : "null"},
      {"first_downbeat", json_frame(report.first_downbeat)},
      {"first_lap", loop ? std::to_string(report.first_lap) : "null"},
      {"gain_db", formatted("{}", report.gain.db)},
      {"lufs", json_level(report.lufs)},
      {"true_peak_dbtp", json_level(report.true_peak_dbtp)},
      {"stems", json_stems(report.stems)}};

  std::vector<std::string> lines;
  lines.reserve(members.size());
  for (const auto& [key, value] : members) lines.push_back(formatted(R"(  "{}": {})", key, value));
  return formatted("{{\n{}\n}}\n", join(lines, ",\n"));
}

}  // namespace beatsynth
