// Any bytes as a sound file, as far as our own code reads it, and as what ffmpeg says of one.
#include "audio/read/containers.hpp"
#include "audio/read/decoder.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

namespace {

void check_contents(FileView& file, const std::optional<Contents>& contents) {
  if (!contents) return;
  require(!contents->streams.empty(), "a recording has a stream");
  std::int64_t end = 0;
  for (const Stream& stream : contents->streams) {
    require(end <= stream.begin && stream.begin <= stream.end && stream.end <= file.size(),
            "streams follow each other within the file");
    require(is_finite_amount(stream.seconds.value_or(0)),
            "a stream's length is finite and not negative");
    end = stream.end;
    std::string bytes(file.size() + 1, '\0');
    require(StreamReader(file, stream).read(bytes) == stream.end - stream.begin,
            "a stream reads to its end and no further");
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size);
  const std::optional<double> seconds = stated_seconds(bytes);
  require(is_finite_amount(seconds.value_or(0)), "a stated length is finite and not negative");
  require(id3_tag_bytes(bytes) >= 0, "a tag never leads backwards");
  if (seconds || is_mpeg_frame(bytes) || id3_tag_bytes(bytes) > 0) {
    require(has_audio_signature(bytes) || bytes.starts_with("\xFF\xFE"),
            "only a recording has a header");
  }

  FileView file(bytes);
  check_contents(file, find_streams(file));
  check_contents(file, find_padded_mpeg(file));
  const auto [root_key, loop] = find_sampler_marks(file);
  require(std::abs(root_key.value_or(64) - 64) < 66 &&
              (!loop || (loop->first >= 0 && loop->first < loop->end)),
          "a root key is one of MIDI's, and a loop runs forward");
  require(is_finite_amount(parse_ffmpeg_log(bytes).seconds.value_or(0)),
          "ffmpeg's length is an amount");
  return 0;
}
