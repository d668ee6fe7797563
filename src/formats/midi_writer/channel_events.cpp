#include "formats/midi_writer/channel_events.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/midi/controls.hpp"

namespace beatsynth::midi {
namespace {

using Rank = TrackEvent::Rank;

constexpr int usual_bend_range = 2;
// For this long after its notes have ended, a channel still follows their curves.
constexpr double followed_tail_s = 10;
constexpr std::size_t most_bytes_per_event = 5;

int to_7_bit(double value) {
  return static_cast<int>(std::lround(std::clamp<double>(value, 0, max_7_bit)));
}

double farthest_of(const Curve& curve) {
  double farthest = std::abs(curve.start());
  for (const Curve::Step& step : curve.steps()) farthest = std::max(farthest, std::abs(step.value));
  return farthest;
}

// A plain part keeps the program that its file named. Without any, it is the piano.
int program_of(const Part& part) {
  if (part.instrument == Instrument::drums) return part.patch.kit - 1;
  for (const Instrument instrument : {part.instrument, part.written_instrument}) {
    if (instrument != Instrument::plain && instrument < Instrument::drums)
      return static_cast<int>(instrument) - 1;
  }
  return 0;
}

class ChannelWriter {
 public:
  ChannelWriter(const FilledChannel& channel, int bend_range, const Ticks& ticks, Tracks& tracks)
      : channel_(channel), bend_range_(bend_range), ticks_(ticks), tracks_(tracks) {
    const Part* last = nullptr;
    for (const SentNote& note : channel.notes) {
      if (std::exchange(last, note.setup->part) != note.setup->part)
        modulation_range_ = std::max(modulation_range_, farthest_of(last->vibrato));
    }
  }

  void write() {
    double end_s = 0;
    for (std::size_t i = 0; i < channel_.notes.size(); ++i) {
      const SentNote& note = channel_.notes[i];
      const Note& written = note.played->note;
      enter_track(note);
      strike(note);

      end_s = std::max(end_s, written.onset_s + written.duration_s);
      const bool is_last = i + 1 == channel_.notes.size();
      const double next_s = is_last ? HUGE_VAL : channel_.notes[i + 1].played->note.onset_s;
      follow_curves(note, std::min(next_s, end_s + followed_tail_s));
    }
  }

 private:
  /// The last value of each controller. These keys stand for the other messages.
  using Sent = std::map<int, int>;
  static constexpr int sent_program = -1;
  static constexpr int sent_bend = -2;

  void send(Rank rank, Status status, int first, int second = 0) {
    if (++tracks_.count * most_bytes_per_event > limits::max_score_bytes)
      throw Refusal(formatted("as MIDI, it would be past the limit of {} MiB on a score",
                              limits::max_score_bytes >> 20));
    track_->push_back({tick_,
                       rank,
                       {static_cast<std::uint8_t>(status | channel_.number),
                        static_cast<std::uint8_t>(first), static_cast<std::uint8_t>(second)}});
  }

  void control(Controller controller, int value) {
    send(Rank::setting, control_change, static_cast<int>(controller), value);
  }

  bool changes(int key, int value) {
    const auto [entry, is_new] = sent_.try_emplace(key, value);
    return std::exchange(entry->second, value) != value || is_new;
  }

  void update(Controller controller, int value) {
    if (changes(static_cast<int>(controller), value)) control(controller, value);
  }

  void set_parameter(Registered parameter, int value) {
    control(Controller::registered_high, 0);
    control(Controller::registered_low, static_cast<int>(parameter));
    control(Controller::data_high, value >> 7);
    control(Controller::data_low, value & max_7_bit);
    control(Controller::registered_high, max_7_bit);
    control(Controller::registered_low, max_7_bit);
  }

  // Each track sets the channel up in full, so that it also plays alone. It does so at the start,
  // unless another track needs the channel otherwise before.
  void enter_track(const SentNote& note) {
    track_ = &tracks_.events[{note.setup->part->number, channel_.port}];
    if (!entered_.insert(track_).second) return;
    const SentNote& first = channel_.notes.front();
    const bool is_early = note.setup->likeness == first.setup->likeness;
    Sent so_far = std::exchange(sent_, {});
    tick_ = is_early ? 0 : note.on_tick;

    set_sound(is_early ? first : note);
    set_parameter(Registered::bend_range, bend_range_ << 7);
    if (modulation_range_ > usual_modulation_range)
      set_parameter(Registered::modulation_range,
                    static_cast<int>(std::lround(modulation_range_ * 128)));
    set_state(is_early ? first : note, is_early ? 0 : note.played->note.onset_s);
    if (is_early && &note != &first) sent_ = std::move(so_far);
  }

  // GS counts its variations in the bank's first half, where two numbers are General MIDI 2's.
  void set_sound(const SentNote& note) {
    const Part& part = *note.setup->part;
    const int bank = note.setup->is_drums() || part.patch.bank > max_7_bit ? 0 : part.patch.bank;
    const int earlier_bank = sent_.contains(sent_program) ? sent_[sent_program] >> 7 : 0;
    if (changes(sent_program, bank << 7 | program_of(part))) {
      if (bank != earlier_bank) {
        const bool is_reserved = bank == gm2_drum_bank || bank == gm2_melody_bank;
        control(Controller::bank, is_reserved ? gm2_melody_bank : bank);
        control(Controller::bank_low, is_reserved ? bank : 0);
      }
      send(Rank::setting, program_change, program_of(part));
    }
    update(Controller::volume, note.setup->volume);
    update(Controller::reverb_send,
           to_7_bit(usual_reverb_send * part.room * part.send.at(note.played->note.onset_s)));
  }

  void set_state(const SentNote& note, double time_s) {
    const Setup& setup = *note.setup;
    const MidiState state = midi_state_at(*setup.part, *note.played, time_s);
    const double level = max_7_bit * std::sqrt(state.loudness * setup.loudness_factor);
    update(Controller::expression, to_7_bit(max_7_bit * level / std::max(1, setup.volume)));
    update(Controller::pan, controller_of_pan(state.pan));
    update(Controller::modulation, to_7_bit(max_7_bit * state.vibrato / modulation_range_));

    const double share = (note.on.half_steps + state.half_steps) / bend_range_;
    const auto bend = static_cast<int>(
        std::lround(std::clamp(centre_14_bit * (1 + share), 0.0, 2.0 * centre_14_bit - 1)));
    if (changes(sent_bend, bend)) send(Rank::setting, pitch_bend, bend & max_7_bit, bend >> 7);

    for (const auto& [number, value] : state.controllers) {
      if (number == volume_controller || number == expression_controller ||
          number == modulation_controller || !changes(number, value))
        continue;
      number == pressure_controller ? send(Rank::setting, channel_pressure, value)
                                    : send(Rank::setting, control_change, number, value);
    }
  }

  void strike(const SentNote& note) {
    tick_ = note.on_tick;
    // A sequencer may merge a track's channels, and a melody should then keep its tuning.
    if (channel_.has_siblings && !note.setup->is_drums()) sent_.erase(sent_bend);
    set_sound(note);
    set_state(note, note.played->note.onset_s);
    send(Rank::strike, note_on, note.on.key, note.on.velocity);

    tick_ = note.off_tick;
    send(Rank::release, note_off, note.on.key, centre_7_bit);
    if (note.played->is_tied_over_seam) send(Rank::seam_tie, note_off, note.on.key);
  }

  void follow_curves(const SentNote& note, double end_s) {
    const Part& part = *note.setup->part;
    const double onset_s = note.played->note.onset_s;
    for (double time_s = onset_s; (time_s = next_change_s(part, *note.played, time_s)) < end_s;) {
      tick_ = ticks_.at(time_s);
      if (tick_ >= ticks_.end()) break;
      set_state(note, time_s);
    }

    const std::span<const Curve::Step> cuts = part.cuts.steps();
    const auto cut = std::ranges::upper_bound(cuts, onset_s, {}, &Curve::Step::time_s);
    if (cut == cuts.end() || cut->time_s > end_s) return;
    tick_ = std::max(note.on_tick + 1, ticks_.at(cut->time_s));
    control(Controller::all_sound_off, 0);
  }

  const FilledChannel& channel_;
  int bend_range_;
  double modulation_range_ = usual_modulation_range;
  const Ticks& ticks_;
  Tracks& tracks_;
  std::set<const std::vector<TrackEvent>*> entered_;
  Sent sent_;
  /// Where the next event goes.
  std::vector<TrackEvent>* track_ = nullptr;
  std::int64_t tick_ = 0;
};

}  // namespace

int bend_range_of(const FilledChannel& channel) {
  std::map<const Part*, double> part_bends;
  double farthest = usual_bend_range;
  for (const SentNote& note : channel.notes) {
    const auto [bend, is_new] = part_bends.try_emplace(note.setup->part);
    if (is_new) bend->second = farthest_of(note.setup->part->bend);
    farthest = std::max(
        farthest, bend->second + farthest_of(note.played->glide) + std::abs(note.on.half_steps));
  }
  return to_7_bit(std::ceil(farthest - 1e-6));
}

void add_events(const FilledChannel& channel, int bend_range, const Ticks& ticks, Tracks& tracks) {
  ChannelWriter(channel, bend_range, ticks, tracks).write();
}

}  // namespace beatsynth::midi
