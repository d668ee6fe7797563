// --room, which the commands with a score or a table share.
#pragma once

#include <optional>

#include "beatsynth/cosines.hpp"
#include "cli/options/parameter.hpp"

namespace beatsynth::cli {

class RoomOption final : public Parameter {
 public:
  explicit RoomOption(Parameters& list);

  /// A number counts as seconds, even if a file has that name.
  [[nodiscard]] std::string input_path() const override;
  [[nodiscard]] std::optional<Room> read(bool quiet) const;
};

}  // namespace beatsynth::cli
