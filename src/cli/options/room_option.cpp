#include "cli/options/room_option.hpp"

#include "base/format.hpp"
#include "cli/options/files.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "formats/text/amounts.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {

RoomOption::RoomOption(Parameters& list)
    : Parameter(list, {"--room", "ROOM",
                       "Seconds that a room takes to fall by 60 dB, or a recorded response"}) {}

std::string RoomOption::input_path() const {
  return parse_seconds(text()) ? std::string() : text();
}

std::optional<Room> RoomOption::read(bool quiet) const {
  if (!given()) return std::nullopt;
  if (const auto decay_s = parse_seconds(text())) return Room::synthetic(*decay_s);
  if (text() != "-" && !seems_a_file(text()))
    throw OptionError(formatted("{} takes seconds or a sound file, not {}", name(), quote(text())));
  const Stage stage("Reading the room", quiet, terminal_while_reading(text()));
  return Room::recorded(text(), print_warning);
}

}  // namespace beatsynth::cli
