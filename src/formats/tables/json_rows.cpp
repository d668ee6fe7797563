// The rows of a table in JSON.
#include "base/format.hpp"
#include "formats/tables/table_rows.hpp"
#include "formats/text/json_reader.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

/// The numbers of one channel of a cosine in JSON.
struct JsonPhasor {
  std::string_view prefix;
  std::optional<double> amplitude{};
  double phase_rad = 0;

  /// Reads the value if the key belongs to this channel, and returns whether it does.
  bool take(JsonReader& json, std::string_view key) {
    if (!key.starts_with(prefix)) return false;
    const std::string_view name = key.substr(prefix.size());
    if (name == "amplitude") {
      amplitude = json.number();
    } else if (name == "phase_rad") {
      phase_rad = json.number();
    } else if (lowercase(name).starts_with("phase")) {
      json.fail(formatted("{} is not {}phase_rad", quote(key), prefix));
    } else {
      return false;
    }
    return true;
  }
};

void read_json_cosine(JsonReader& json, const TextReader& text, TableBuilder& rows) {
  std::optional<double> hz;
  JsonPhasor mono{""};
  JsonPhasor left{"left_"};
  JsonPhasor right{"right_"};
  json.object([&](const std::string& key) {
    if (key == "frequency_hz") {
      hz = json.number();
    } else if (!mono.take(json, key) &&
               (mono.amplitude || (!left.take(json, key) && !right.take(json, key)))) {
      json.skip();
    }
  });
  if (hz && mono.amplitude) return rows.add(text, *hz, {*mono.amplitude, mono.phase_rad});
  if (!hz || !left.amplitude || !right.amplitude) {
    json.fail(left.amplitude || right.amplitude
                  ? "a stereo cosine needs frequency_hz, left_amplitude and right_amplitude"
                  : "a cosine needs frequency_hz and amplitude");
  }
  rows.add(text, *hz, {*left.amplitude, left.phase_rad}, {*right.amplitude, right.phase_rad});
}

// Reads the value if the key is about the table's timing, and returns whether it is.
bool take_timing(JsonReader& json, std::string_view key, StatedTiming& stated) {
  if (key == "seconds") stated.seconds = json.number();
  if (key == "rate_hz") stated.rate_hz = json.number();
  if (key == "loops") stated.loops = json.boolean();
  return key == "seconds" || key == "rate_hz" || key == "loops";
}

}  // namespace

TableRows read_json_rows(TextReader& text, StatedTiming* stated) {
  TableBuilder rows;
  JsonReader json(text);
  const auto read_cosine = [&] { read_json_cosine(json, text, rows); };
  if (json.peek() == '[') {
    json.array(read_cosine);
  } else {
    json.object([&](const std::string& key) {
      if (key == "cosines") return json.array(read_cosine);
      if (key == "version") return json.version(stereo_json_version);
      if (stated == nullptr || !take_timing(json, key, *stated)) json.skip();
    });
  }
  json.require_end();
  return {std::move(rows).take(), printed_decimals};
}

}  // namespace beatsynth
