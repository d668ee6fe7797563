// --room, and with --stereo the place of a sound that has no score.
#pragma once

#include <optional>

#include "beatsynth/cosines.hpp"
#include "cli/options/output_parameters.hpp"

namespace beatsynth::cli {

class RoomOption final : public Parameter {
 public:
  explicit RoomOption(Parameters& list);

  /// A number counts as seconds, even if a file has that name.
  [[nodiscard]] std::string input_path() const override;
  [[nodiscard]] std::optional<Room> read(bool quiet) const;
};

struct PlaceParameters {
  Parameters& list;
  Flag stereo{list, "--stereo", "Two channels, with a mono sound in the middle"};
  RoomOption room{list};

  [[nodiscard]] bool given() const { return stereo.given() || room.given(); }
  /// The table in that place. `room` must have given `read_room`.
  [[nodiscard]] Table placed(Table table, const std::optional<Room>& read_room,
                             const CommonParameters& common) const;
  /// A loop as it is, or if it has a place, its Fourier series there.
  [[nodiscard]] std::shared_ptr<const Sound> placed(std::shared_ptr<const Sound> loop,
                                                    const std::optional<Room>& read_room,
                                                    const CommonParameters& common) const;
};

}  // namespace beatsynth::cli
