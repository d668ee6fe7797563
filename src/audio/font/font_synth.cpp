#include "audio/font/font_synth.hpp"

#include <algorithm>
#include <array>

#include "music/general_midi.hpp"

namespace beatsynth::fluid {
namespace {

constexpr int own_channel = 0;
constexpr int synth_channels = 16;
// Gives the font from which the built-in instruments were measured their level.
constexpr float font_gain = 12.5F;
// The limits of two generators, which make a voice silent and brief.
constexpr float silent_cb = 1440;
constexpr float shortest_timecents = -12'000;

}  // namespace

FontSampler::FontSampler(SharedFont& shared, double rate_hz) : shared_(shared) {
  const std::scoped_lock lock(shared_.mutex);
  synth_ = owned_.emplace(rate_hz).get();
  // Otherwise every channel would take the font's first preset, and read its samples.
  for (int channel = 0; channel < synth_channels; ++channel) fluid_.unset_program(synth_, channel);
  font_id_ = fluid_.add_font(synth_, shared_.font);
  // A part without a volume of its own is not to get MIDI's lower one.
  fluid_.control(synth_, own_channel, volume_controller, static_cast<int>(full_velocity));
}

FontSampler::~FontSampler() {
  const std::scoped_lock lock(shared_.mutex);
  stop();
  fluid_.remove_font(synth_, shared_.font);
  owned_.reset();
}

void FontSampler::select(const Preset& preset) {
  const std::scoped_lock lock(shared_.mutex);
  fluid_.select_program(synth_, own_channel, font_id_, preset.bank, preset.program - 1);
}

// A voice ends only in the next block that is computed.
void FontSampler::stop() {
  if (fluid_.count_voices(synth_) == 0) return;
  fluid_.silence(synth_, own_channel);
  fluid_.add_sound(synth_, sampler_block_frames, 0, nullptr, 0, nullptr);
}

void FontSampler::strike(const Strike& strike, const NoteState& state) {
  const std::scoped_lock lock(shared_.mutex);
  stop();
  strike_ = strike;
  send_state(nullptr, state);
  if (strike.from_key)
    fluid_.control(synth_, own_channel, portamento_key_controller, *strike.from_key);
  fluid_.note_on(synth_, own_channel, strike.key, strike.velocity);
}

void FontSampler::change(const NoteState& before, const NoteState& state) {
  const std::scoped_lock lock(shared_.mutex);
  send_state(&before, state);
  if (state.is_choked && !before.is_choked) choke();
  if (state.is_released && !before.is_released) fluid_.note_off(synth_, own_channel, strike_.key);
}

// Sends what differs from the state before, or else all.
void FontSampler::send_state(const NoteState* before, const NoteState& state) {
  const auto differs = [&](double NoteState::*member) {
    return before == nullptr || before->*member != state.*member;
  };
  // The pitch wheel would have too few steps and too short a reach for tunings and MPE.
  if (differs(&NoteState::half_steps))
    fluid_.offset(synth_, own_channel, fine_tune_cents, static_cast<float>(100 * state.half_steps));
  if (differs(&NoteState::vibrato))
    fluid_.offset(synth_, own_channel, vibrato_cents, static_cast<float>(100 * state.vibrato));
  if (differs(&NoteState::pan))
    fluid_.control(synth_, own_channel, pan_controller, controller_of_pan(state.pan));

  for (std::size_t i = 0; i < state.controllers.size(); ++i) {
    if (before != nullptr && before->controllers[i] == state.controllers[i]) continue;
    const auto [number, value] = state.controllers[i];
    if (number == pressure_controller) {
      fluid_.press(synth_, own_channel, value);
    } else if (number != portamento_controller) {  // The Strike says what that pedal does.
      fluid_.control(synth_, own_channel, number, value);
    }
  }
}

// Strikes the key again in silence, so that FluidSynth cuts the note off in its own way.
void FontSampler::choke() {
  const std::vector<Voice*> earlier = voices();
  if (earlier.empty()) return;
  const unsigned own_id = fluid_.id_of(earlier.front());
  fluid_.note_on(synth_, own_channel, strike_.key, strike_.velocity);
  for (Voice* const voice : voices()) {
    if (fluid_.id_of(voice) == own_id) continue;
    for (const auto& [generator, value] : {std::pair(attenuation_cb, 2 * silent_cb),
                                           std::pair(release_timecents, shortest_timecents)}) {
      fluid_.set_generator(voice, generator, value);
      fluid_.update_generator(voice, generator);
    }
  }
  fluid_.note_off(synth_, own_channel, strike_.key);
}

bool FontSampler::render(std::span<float> left, std::span<float> right) {
  std::ranges::fill(left, 0.0F);
  std::ranges::fill(right, 0.0F);
  std::array channels{left.data(), right.data()};
  fluid_.add_sound(synth_, static_cast<int>(left.size()), 0, nullptr, 2, channels.data());
  for (const std::span<float> side : {left, right}) {
    for (float& value : side) value *= font_gain;
  }
  const std::scoped_lock lock(shared_.mutex);
  return fluid_.count_voices(synth_) > 0;
}

SoundFont::Engine::KeyFacts FontSampler::facts() {
  const std::scoped_lock lock(shared_.mutex);
  SoundFont::Engine::KeyFacts facts;
  for (Voice* const voice : voices()) {
    facts.sounds = true;
    facts.exclusive_class = std::max(facts.exclusive_class,
                                     static_cast<int>(fluid_.generator_of(voice, exclusive_class)));
  }
  return facts;
}

std::vector<Voice*> FontSampler::voices() const {
  constexpr int any_id = -1;
  std::vector<Voice*> list(most_voices);
  fluid_.list_voices(synth_, list.data(), most_voices, any_id);
  list.erase(std::ranges::find(list, nullptr), list.end());
  return list;
}

}  // namespace beatsynth::fluid
