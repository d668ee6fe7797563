// Any bytes as a table in text, CSV or JSON.
#include "fuzz.hpp"

using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  for (const double seconds : {2, 0}) check_table(bytes_of(data, size), seconds);
  return 0;
}
