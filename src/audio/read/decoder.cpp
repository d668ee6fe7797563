#include "audio/read/decoder.hpp"

#include "base/format.hpp"
#include "beatsynth/error.hpp"

namespace beatsynth {

void refuse_recording(const std::string& name, std::string_view reason) {
  throw Error(
      formatted("{}: this is not text, MIDI or a recording that can be read: {}", name, reason));
}

}  // namespace beatsynth
