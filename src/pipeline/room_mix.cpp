#include "pipeline/room_mix.hpp"

#include <algorithm>

#include "table/rows.hpp"

namespace beatsynth {
namespace {

// Below this share, the two tables would nearly cancel, and leave their rounding errors.
constexpr double least_common_share = 0.25;

}  // namespace

RoomMix::RoomMix(const Piece& piece, const Room& room) : room_(room) {
  std::map<double, std::size_t> counts;
  for (const Part& part : piece.parts) {
    if (part.gain == 0) continue;
    if (part.send.steps().empty()) {
      counts[share_of(part, 0)] += part.notes.size();
      continue;
    }
    for (const PlayedNote& played : part.notes) ++counts[share_of(part, played.note.onset_s)];
  }

  double common = 1;
  std::size_t most = 0;
  for (const auto& [share, count] : counts) {
    if (share < least_common_share || count <= most) continue;
    common = share;
    most = count;
  }
  common_dry_ = room.dry_factor(common) / common;
  for (const auto& [share, count] : counts) {
    if (share != common && count > 0)
      missing_dry_[share] = room.dry_factor(share) - common_dry_ * share;
  }
  std::erase_if(missing_dry_,
                [](const std::pair<const double, double>& one) { return one.second == 0; });
}

// A recorded room is fully wet, so there a higher send could only make the part louder.
double RoomMix::share_of(const Part& part, double onset_s) const {
  const double send = part.instrument == Instrument::plain ? 1 : part.send.at(onset_s);
  return part.room * (room_.is_synthetic() ? send : std::min(1.0, send));
}

std::vector<Fader> RoomMix::faders() const {
  std::vector<Fader> faders{
      [this](const Part& part, double onset_s) { return part.gain * share_of(part, onset_s); }};
  if (missing_dry_.empty()) return faders;
  faders.emplace_back([this](const Part& part, double onset_s) {
    const auto missing = missing_dry_.find(share_of(part, onset_s));
    return missing == missing_dry_.end() ? 0 : part.gain * missing->second;
  });
  return faders;
}

Table RoomMix::combine(std::vector<Table> tables, int threads) const {
  Table table = std::move(tables.front());
  room_.apply(table, threads, common_dry_);
  if (tables.size() > 1) merge_rows(table, std::move(tables.back()));
  return table;
}

}  // namespace beatsynth
