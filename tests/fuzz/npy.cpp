// Any bytes as a table in NumPy's format. The first six are replaced by its signature.
#include "fuzz.hpp"

using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = bytes_of(data, size).replace(0, 6, "\x93NUMPY");
  for (const double seconds : {2, 0}) check_table(bytes, seconds);
  return 0;
}
