#include "formats/midi/controls.hpp"

#include <algorithm>
#include <utility>

#include "base/limits.hpp"

namespace beatsynth::midi {
namespace {

/// This bank holds XG's kits of sound effects, and the next one its drum kits.
constexpr int first_xg_kit_bank = 126;

// GS counts its variations in the bank's first half, and XG and General MIDI 2 in the second.
int variation_of(int bank, int bank_low, bool is_drums, Standards standards) {
  if (is_drums) return standards.is_xg && bank == first_xg_kit_bank ? bank : 0;
  if (bank == gm2_melody_bank || (standards.is_xg && bank == 0)) return bank_low;
  return standards.is_gm ? 0 : bank;
}

}  // namespace

std::optional<Registered> Controls::control(Controller controller, int value) {
  switch (controller) {
    case Controller::bank:
      bank = value;
      is_bank_new = true;
      break;
    case Controller::bank_low:
      bank_low = value;
      break;
    case Controller::reverb_send:
      reverb_send = value;
      break;
    case Controller::volume:
      volume = value;
      break;
    case Controller::pan:
      pan = value;
      break;
    case Controller::expression:
      expression = value;
      break;
    case Controller::sustain:
      sustain = value >= centre_7_bit;
      break;
    case Controller::sostenuto:
      sostenuto = value >= centre_7_bit;
      break;
    case Controller::soft:
      soft = value >= centre_7_bit;
      break;
    case Controller::modulation:
      modulation = value;
      break;
    case Controller::unregistered_low:
    case Controller::unregistered_high:
      is_registered_ = false;
      break;
    case Controller::registered_low:
      parameter_ = (parameter_ & ~max_7_bit) | value;
      is_registered_ = true;
      break;
    case Controller::registered_high:
      parameter_ = value << 7 | (parameter_ & max_7_bit);
      is_registered_ = true;
      break;
    case Controller::data_high:
    case Controller::data_low:
    case Controller::data_up:
    case Controller::data_down:
      return enter_data(controller, value);
    case Controller::reset:  // RP-015 spares the volume, the pan and the parameters' values.
      expression = max_7_bit;
      sustain = sostenuto = soft = false;
      modulation = 0;
      bend_share = 0;
      parameter_ = no_parameter;
      break;
    default:
      break;
  }
  return std::nullopt;
}

std::optional<Registered> Controls::enter_data(Controller controller, int value) {
  if (!is_registered_) return std::nullopt;
  if (parameter_ == static_cast<int>(Registered::zone) && controller == Controller::data_high)
    return Registered::zone;
  if (parameter_ >= std::ssize(data_)) return std::nullopt;

  const auto parameter = static_cast<Registered>(parameter_);
  const bool is_fine =
      parameter <= Registered::fine_tuning || parameter == Registered::modulation_range;
  const int step = is_fine ? 1 : 1 << 7;
  int& data = data_[parameter_];
  if (controller == Controller::data_high) data = value << 7;
  if (controller == Controller::data_low) data = (data & ~max_7_bit) | value;
  if (controller == Controller::data_up) data = std::min(data + step, 2 * centre_14_bit - 1);
  if (controller == Controller::data_down) data = std::max(data - step, 0);

  const int high = data >> 7;
  const int low = data & max_7_bit;
  if (parameter == Registered::bend_range) bend_range = high + low / 100.0;
  if (parameter == Registered::fine_tuning) fine = signed_share(high, low);
  if (parameter == Registered::coarse_tuning) coarse = high - centre_7_bit;
  if (parameter == Registered::tuning_program) tuning_program = high;
  if (parameter == Registered::tuning_bank) tuning_bank = high;
  if (parameter == Registered::modulation_range)
    modulation_range = std::min(data / 128.0, limits::max_vibrato_cents / 100);
  return parameter;
}

// XG's drum banks count only after an XG reset, since GS uses them to imitate the MT-32. A file for
// both standards selects bank 0 for its drums, as GS wants.
void Controls::change_program(int number, Standards standards) {
  program.number = static_cast<std::uint8_t>(number);
  if (std::exchange(is_bank_new, false)) {
    if (bank == gm2_drum_bank || (standards.is_xg && bank >= first_xg_kit_bank)) {
      program.is_drums = true;
    } else if (bank == gm2_melody_bank || (standards.is_xg && !standards.had_gs)) {
      program.is_drums = false;
    }
  }
  program.bank =
      static_cast<std::uint8_t>(variation_of(bank, bank_low, program.is_drums, standards));
}

void Controls::apply(const Setting& setting, Standards standards) {
  const auto whole = static_cast<int>(setting.value);
  switch (setting.target) {
    case Target::receiving:
      receiving = whole;
      break;
    case Target::drums:
      program.is_drums = whole != 0;
      program.bank = 0;
      break;
    case Target::bank:
      control(Controller::bank, whole);
      break;
    case Target::bank_low:
      bank_low = whole;
      break;
    case Target::reverb_send:
      reverb_send = whole;
      break;
    case Target::program:
      change_program(whole, standards);
      break;
    case Target::volume:
      volume = whole;
      break;
    case Target::pan:
      pan = whole == 0 ? centre_7_bit : whole;  // 0 asks for a random one.
      break;
    case Target::bend_range:
      bend_range = setting.value;
      break;
    case Target::fine:
      fine = setting.value;
      break;
    case Target::key_shift:
      key_shift = whole;
      break;
    case Target::offset_hz:
      offset_hz = setting.value;
      break;
    case Target::scale:
      scale.at(setting.index) = setting.value;
      break;
    default:
      break;
  }
}

}  // namespace beatsynth::midi
