// A timbre from a recording of one note, or from its saved analysis.
#include "analysis/analyze.hpp"

#include <algorithm>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/json_reader.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

Partial harmonic(double number, double level_db, bool present) {
  return {number, present ? amplitude_of_db(level_db) : 0};
}

Partial read_partial(JsonReader& json) {
  std::optional<double> number;
  std::optional<double> level_db;
  bool present = true;
  json.object([&](const std::string& key) {
    if (key == "number") {
      number = json.number();
    } else if (key == "level_db") {
      level_db = json.number();
    } else if (key == "present") {
      present = json.boolean();
    } else {
      json.skip();
    }
  });
  if (!number || !level_db) json.fail("a partial needs number and level_db");
  if (*number < 1 || *number > limits::max_partials)
    json.fail(formatted("a partial's number must be from 1 to {}", limits::max_partials));
  if (*level_db > limits::max_level_db)
    json.fail(formatted("the level is past the limit of {:g} dB", limits::max_level_db));
  return harmonic(*number, *level_db, present);
}

}  // namespace

Timbre read_json_timbre(InputFile& file) {
  file.limit_to(limits::max_timbre_bytes);
  TextReader text(file);
  JsonReader json(text);
  if (json.peek() != '{')
    throw Error(file.name() + ": a timbre file is a recording, or its analysis as JSON",
                {Remedy::save_analysis});
  Timbre timbre{.partials = {}};
  const auto add_partial = [&] {
    if (std::ssize(timbre.partials) >= limits::max_partials)
      json.fail(formatted("the timbre is past the limit of {} partials", limits::max_partials));
    timbre.partials.push_back(read_partial(json));
  };
  json.object([&](const std::string& key) {
    if (key == "partials") return json.array(add_partial);
    if (key == "version") return json.version(analysis_json_version);
    if (key != "format") return json.skip();
    if (const std::string format = json.string(); format != analysis_json_format)
      json.fail(formatted("the format {} is not that of an analysis", quote(format)));
  });
  json.require_end();
  if (std::ranges::all_of(timbre.partials, [](const Partial& one) { return one.amplitude == 0; }))
    throw Error(file.name() + ": there are no partials that sound");
  return timbre;
}

Timbre read_timbre(const Input& input, const Warn& warn, const Progress& progress) {
  InputFile file(input);
  if (!may_be_recording(file.head())) return read_json_timbre(file);
  Recording recording(file, or_ignore(warn));
  const Analysis analysis =
      analyze(recording, {.progress = progress, .measures_bispectrum = false}, or_ignore(warn));
  Timbre timbre{.partials = {}};
  for (const MeasuredPartial& partial : analysis.partials)
    timbre.partials.push_back(harmonic(partial.number, partial.level_db, partial.present));
  return timbre;
}

}  // namespace beatsynth
