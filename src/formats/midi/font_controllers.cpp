#include "formats/midi/font_controllers.hpp"

namespace beatsynth::midi {
namespace {

constexpr int balance = 8;
constexpr int fine_expression = 43;
constexpr int legato_pedal = 68;

// Such as the brightness and the attack time.
bool is_sound_controller(int number) { return number >= 70 && number <= 79; }

int first_value_of(int number) {
  if (number == volume_controller) return Controls(0).volume;
  if (number == expression_controller || number == fine_expression) return max_7_bit;
  return number == balance || is_sound_controller(number) ? centre_7_bit : 0;
}

// The others choose banks, parameters, modes or effects, or are already in the notes and the pan.
bool is_for_font(int number) {
  const auto controller = static_cast<Controller>(number);
  for (const Controller taken :
       {Controller::bank, Controller::bank_low, Controller::data_high, Controller::data_low,
        Controller::pan, Controller::sustain, Controller::sostenuto}) {
    if (controller == taken) return false;
  }
  if (controller >= Controller::reverb_send && controller <= Controller::registered_high)
    return false;
  return number != legato_pedal && number != portamento_key_controller &&
         (controller < Controller::all_sound_off || number == pressure_controller);
}

}  // namespace

void FontControllers::set(int number, int value) {
  if (is_for_font(number)) values_[number] = value;
  if (static_cast<Controller>(number) != Controller::reset) return;
  std::erase_if(values_, [](const std::pair<const int, int>& entry) {
    return entry.first != balance && !is_sound_controller(entry.first);
  });
}

void FontControllers::record(double time_s, const Controls& controls,
                             std::map<int, Curve>& curves) {
  // System-exclusive messages set the volume too.
  values_[volume_controller] = controls.volume;
  for (const auto& [number, value] : values_) curves.try_emplace(number, first_value_of(number));
  for (auto& [number, curve] : curves) {
    const auto found = values_.find(number);
    curve.set(time_s, found == values_.end() ? first_value_of(number) : found->second);
  }
}

}  // namespace beatsynth::midi
