// Any bytes as the start of a sound file.
#include "audio/headers.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string head = bytes_of(data, size);
  const std::optional<double> seconds = stated_seconds(head);
  require(is_amount(seconds.value_or(0)), "a stated length is finite and not negative");
  require(id3_tag_bytes(head) >= 0, "a tag never leads backwards");
  if (seconds || holds_mpeg(head) || id3_tag_bytes(head) > 0) {
    require(has_audio_signature(head) || head.starts_with("\xFF\xFE"),
            "only a recording has a header");
  }
  return 0;
}
