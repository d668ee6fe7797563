// Which notes of a channel sound: those of keys that are down, and those that a pedal holds.
#include "formats/midi/channel.hpp"

#include <utility>

namespace beatsynth::midi {

void Keyboard::press(int key, std::size_t note) {
  down_.emplace(key, note);
  next_note_ = note + 1;
}

void Keyboard::release(int key) {
  const auto oldest = down_.lower_bound(key);
  if (oldest == down_.end() || oldest->first != key) return;
  let_go(oldest->second);
  down_.erase(oldest);
}

void Keyboard::release_all() {
  for (const auto& [key, note] : std::exchange(down_, {})) let_go(note);
}

void Keyboard::silence(std::size_t end) {
  const auto stops = [&](std::size_t note) {
    if (note < end) stopped_.push_back(note);
    return note < end;
  };
  std::erase_if(down_, [&](const auto& held) { return stops(held.second); });
  std::erase_if(sustained_, stops);
  std::erase_if(latched_, stops);
}

void Keyboard::set_pedals(bool sustain, bool sostenuto) {
  if (sostenuto && !sostenuto_) first_unlatched_ = next_note_;
  sustain_ = sustain;
  sostenuto_ = sostenuto;
  if (!sostenuto) {
    for (const std::size_t note : std::exchange(latched_, {})) let_go(note);
  }
  if (!sustain) {
    for (const std::size_t note : std::exchange(sustained_, {})) let_go(note);
  }
}

std::vector<std::size_t> Keyboard::take_stopped() { return std::exchange(stopped_, {}); }

void Keyboard::let_go(std::size_t note) {
  if (sostenuto_ && note < first_unlatched_) {
    latched_.push_back(note);
  } else {
    (sustain_ ? sustained_ : stopped_).push_back(note);
  }
}

}  // namespace beatsynth::midi
