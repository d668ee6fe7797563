// The public way in to every reader.
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("A score's warnings may go to an empty callback", "[score]") {
  const TempFolder folder;
  const auto path = folder.write("titled.txt", "My little tune\n0 1\n7 1\n");
  std::vector<std::string> warnings;
  CHECK(read_score(path, collect(warnings)).notes.size() == 2);
  CHECK(warnings.size() == 1);
  CHECK(read_score(path, Warn{}).notes.size() == 2);
}

}  // namespace beatsynth::test
