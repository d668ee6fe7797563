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

Table PlaceParameters::placed(Table table, const std::optional<Room>& read_room,
                              const CommonParameters& common) const {
  if (table.channels.size() > 1) warn_of_no_effect(stereo, "since the table is in stereo");
  if (stereo.given()) table = to_stereo(std::move(table));
  if (read_room) {
    const Stage stage("Adding the room", common.quiet.given());
    read_room->apply(table, common.threads.value_or(0));
  }
  return table;
}

std::shared_ptr<const Sound> PlaceParameters::placed(std::shared_ptr<const Sound> loop,
                                                     const std::optional<Room>& read_room,
                                                     const CommonParameters& common) const {
  if (!given()) return loop;
  Table series = fourier_series(*loop, common.threads.value_or(0),
                                Stage("Building the table", common.quiet.given()).progress());
  return std::make_shared<Bank>(placed(std::move(series), read_room, common));
}

}  // namespace beatsynth::cli
