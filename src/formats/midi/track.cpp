// The events in the body of one track chunk.
#include "formats/midi/file.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/bytes.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/midi/marks.hpp"
#include "formats/text/encoding.hpp"

namespace beatsynth::midi {
namespace {

constexpr std::uint8_t escape_status = 0xF7;
constexpr char exclusive_start = '\xF0';
constexpr char exclusive_end = '\xF7';

// Garbled bytes read as long rests. So a track with a note byte above 127 is damaged if its rests
// of more than long_rest_beats add up to noise_beats.
constexpr double long_rest_beats = 32;
constexpr double noise_beats = 2000;

struct Damage : Error {
  using Error::Error;
};

class TrackReader {
 public:
  TrackReader(std::string_view body, bool bears_high_notes, Catalogue& catalogue)
      : rest_(body), bears_high_notes_(bears_high_notes), catalogue_(catalogue) {}

  Track read(bool is_whole) {
    try {
      while (!has_ended_ && !rest_.empty()) read_event();
      if (!has_ended_ && !is_whole) throw Damage("is cut off");
    } catch (const Damage& damage) {
      track_.damage = damage.what();
      falls_apart_ = falls_apart_ || (is_whole && has_high_note_);
    }
    return std::move(track_);
  }

  /// Whether a note with a high byte was the first sign of damage, so that noise follows it.
  [[nodiscard]] bool falls_apart() const { return falls_apart_; }

 private:
  std::string_view take(std::size_t count) {
    if (count > rest_.size()) throw Damage("is cut off");
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  std::uint8_t take_byte() { return static_cast<std::uint8_t>(take(1)[0]); }

  std::uint32_t take_number() {
    std::uint32_t value = 0;
    for (int count = 0; count < 4; ++count) {
      const std::uint8_t next = take_byte();
      value = value << 7 | (next & 0x7FU);
      if (next < 0x80) return value;
    }
    throw Damage("has a number of more than four bytes");
  }

  void read_event() {
    const double pause = take_number();
    const double beats = pause / catalogue_.ticks_per_beat;
    if (beats > long_rest_beats) rested_beats_ += beats;
    if (has_high_note_ && rested_beats_ > noise_beats) {
      falls_apart_ = true;
      throw Damage("has a note byte above 127");
    }
    tick_ += pause;
    const bool has_status = rest_.empty() || (rest_[0] & 0x80) != 0;
    const std::uint8_t status = has_status ? take_byte() : running_;
    if (status != escape_status) end_exclusive();  // Its F7 may be missing.
    if (status < system_exclusive) {
      running_ = status;
      read_channel_message();
    } else if (status == meta_status) {
      const auto type = static_cast<Meta>(take_byte());
      read_meta(type, take(take_number()));
    } else if (status == system_exclusive || status == escape_status) {
      if (status == system_exclusive) exclusive_.emplace();
      read_exclusive_packet(take(take_number()));
    } else if (status <= 0xF3) {
      take(status == 0xF2 ? 2 : 1);  // Time code, song position and song select.
    }
    track_.end_tick = tick_;
  }

  void read_channel_message() {
    if (running_ == 0) throw Damage("has data without a status byte");
    Message message{.time_s = tick_,
                    .index = catalogue_.track,
                    .port = port_,
                    .status = running_,
                    .first = take_byte()};
    const int kind = message.kind();
    if (kind != program_change && kind != channel_pressure) message.second = take_byte();

    if ((message.first | message.second) > max_7_bit) {
      has_high_note_ = has_high_note_ || kind <= note_on;
      if (has_high_note_ && !bears_high_notes_) throw Damage("has a note byte above 127");
      ++track_.high_bytes;
      if (message.first > max_7_bit && kind != pitch_bend) return;
      message.first &= max_7_bit;
      message.second = std::min<std::uint8_t>(message.second, max_7_bit);
    }
    if (const auto mark =
            kind == control_change ? mark_of(Controller{message.first}) : std::nullopt)
      track_.marks.push_back({*mark, tick_});
    track_.messages.push_back(message);
  }

  // A message may come in several packets, and a packet may hold several messages.
  void read_exclusive_packet(std::string_view packet) {
    track_.end_tick = tick_;
    for (const char byte : packet) {
      if (byte == exclusive_start) {
        exclusive_.emplace();
      } else if (byte == exclusive_end) {
        end_exclusive();
      } else if (exclusive_) {
        *exclusive_ += static_cast<char>(byte & max_7_bit);
      }
    }
  }

  void end_exclusive() {
    if (exclusive_ && !exclusive_->empty()) {
      const auto index = static_cast<std::uint32_t>(catalogue_.exclusives.size());
      track_.messages.push_back({track_.end_tick, index, port_, system_exclusive});
      catalogue_.exclusives.push_back(std::move(*exclusive_));
    }
    exclusive_.reset();
  }

  void read_meta(Meta type, std::string_view data) {
    if (type == Meta::end) {
      has_ended_ = true;
    } else if (type == Meta::tempo && data.size() >= 3 && big_endian(data, 0, 3) > 0) {
      track_.tempos.push_back({tick_, static_cast<double>(big_endian(data, 0, 3)) / 1e6});
    } else if (type == Meta::time_signature && data.size() >= 2 && data[0] != 0) {
      track_.metres.push_back(
          {tick_, {1.0 * byte_at(data, 0), std::exp2(std::min(byte_at(data, 1), 8))}});
    } else if (type == Meta::track_name || type == Meta::instrument_name) {
      // The first track name wins, and an instrument's stands in until then.
      std::string name = to_name(data);
      if (name.empty() || track_.has_own_name) return;
      track_.has_own_name = type == Meta::track_name;
      track_.name = std::move(name);
    } else if (type == Meta::port && !data.empty()) {
      has_port_number_ = true;
      choose_port(byte_at(data, 0));
    } else if (type == Meta::device_name && !has_port_number_) {
      choose_port(port_of_device(data));
    } else if (type == Meta::marker || type == Meta::cue || type == Meta::text) {
      if (const auto kind = mark_named(data)) track_.marks.push_back({*kind, tick_});
    } else if (type == Meta::sequencer) {
      track_.means_its_end = track_.means_its_end || data == own_end_event;
      if (const auto tie = own_tie_in(data, catalogue_.track)) track_.seam_ties.push_back(*tie);
    } else if (type == Meta::signature && !data.empty()) {
      track_.signatures.push_back(static_cast<std::int8_t>(data[0]));
    }
  }

  std::int64_t port_of_device(std::string_view name) {
    std::vector<std::string>& devices = catalogue_.devices;
    const std::int64_t port = std::ranges::find(devices, name) - devices.begin();
    if (port == limits::max_midi_ports)
      throw Refusal(
          formatted("it names more than the limit of {} devices", limits::max_midi_ports));
    if (port == std::ssize(devices)) devices.emplace_back(name);
    return port;
  }

  // MuseScore names the port after it has set the program and the controllers.
  void choose_port(std::int64_t port) {
    port_ = static_cast<std::uint8_t>(port);
    if (tick_ > 0 || std::exchange(has_port_, true)) return;
    for (Message& message : track_.messages) message.port = port_;
  }

  std::string_view rest_;
  bool bears_high_notes_;
  Catalogue& catalogue_;
  Track track_;
  double tick_ = 0;
  double rested_beats_ = 0;
  std::uint8_t running_ = 0;
  std::uint8_t port_ = 0;
  bool has_port_ = false;
  bool has_port_number_ = false;
  bool has_high_note_ = false;
  bool falls_apart_ = false;
  bool has_ended_ = false;
  /// The system-exclusive message that has begun.
  std::optional<std::string> exclusive_;
};

}  // namespace

Track read_track(std::string_view body, bool is_whole, Catalogue& catalogue) {
  TrackReader reader(body, true, catalogue);
  Track track = reader.read(is_whole);
  if (!reader.falls_apart()) return track;
  return TrackReader(body, false, catalogue).read(is_whole);
}

}  // namespace beatsynth::midi
