#include "support/font.hpp"

#include <cmath>

#include "support/oracle.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test::sf2 {
namespace {

constexpr int period = 100;
constexpr int sample_frames = 4 * period;

std::string words(std::initializer_list<int> values) {
  std::string bytes;
  for (const int value : values) bytes += low_byte_first(static_cast<std::uint64_t>(value), 2);
  return bytes;
}

std::string chunk(const std::string& name, const std::string& body) {
  return name + low_byte_first(body.size(), 4) + body;
}

std::string padded(std::string name) {
  name.resize(20);
  return name;
}

std::string sample_chunk() {
  constexpr std::size_t closing_zeros = 46;
  std::string bytes;
  for (int i = 0; i < sample_frames; ++i)
    bytes += words({static_cast<int>(std::lround(30'000 * std::sin(2 * pi * i / period)))});
  return chunk("smpl", bytes + std::string(2 * closing_zeros, '\0'));
}

std::string sample_headers() {
  std::string bytes = padded("sine");
  for (const int value : {0, sample_frames, period, 3 * period, 44'100})
    bytes += low_byte_first(value, 4);
  return chunk("shdr", bytes + words({69, 0, 1}) + padded("EOS") + std::string(26, '\0'));
}

}  // namespace

// Each preset has one zone with an instrument of its own, which has one zone too.
std::string font(const std::vector<Sound>& presets) {
  constexpr int instrument = 41;
  constexpr int sample = 53;
  constexpr int loop_mode = 54;
  constexpr int is_controller = 0x80;
  std::string headers;
  std::string bags;
  std::string links;
  std::string instruments;
  std::string zones;
  std::string modulators;
  std::string generators;
  const auto start = [&](const Sound& sound, int index) {
    headers += padded(sound.name) + words({sound.program, sound.bank, index, 0, 0, 0, 0, 0, 0});
    bags += words({index, 0});
    instruments += padded(sound.name) + words({index});
    zones +=
        words({static_cast<int>(generators.size() / 4), static_cast<int>(modulators.size() / 10)});
  };
  int index = 0;
  for (const Sound& sound : presets) {
    start(sound, index);
    links += words({instrument, index++});
    for (const auto& [generator, value] : sound.generators) generators += words({generator, value});
    generators += words({loop_mode, 1, sample, 0});
    if (sound.octave_controller != 0)
      modulators += words({is_controller | sound.octave_controller, coarse_tune, 24, 0, 0});
  }
  start({"EOP"}, index);

  const std::string no_modulator(10, '\0');
  const std::string lists = chunk("phdr", headers) + chunk("pbag", bags) +
                            chunk("pmod", no_modulator) + chunk("pgen", links + words({0, 0})) +
                            chunk("inst", instruments) + chunk("ibag", zones) +
                            chunk("imod", modulators + no_modulator) +
                            chunk("igen", generators + words({0, 0})) + sample_headers();
  return chunk("RIFF", "sfbk" + chunk("LIST", "INFO" + chunk("ifil", words({2, 1}))) +
                           chunk("LIST", "sdta" + sample_chunk()) + chunk("LIST", "pdta" + lists));
}

}  // namespace beatsynth::test::sf2
