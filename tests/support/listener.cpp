#include "support/listener.hpp"

#include <cmath>
#include <complex>

#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

PhasorTable side_of(const StereoTable& table, std::complex<float> StereoCosine::*channel) {
  PhasorTable mono{table.timing, table.loops, {}};
  mono.cosines.reserve(table.cosines.size());
  for (const StereoCosine& cosine : table.cosines)
    mono.cosines.push_back({cosine.cycles, cosine.*channel});
  return mono;
}

}  // namespace

PhasorTable left_of(const StereoTable& table) { return side_of(table, &StereoCosine::left); }
PhasorTable right_of(const StereoTable& table) { return side_of(table, &StereoCosine::right); }

Arrangement solo(Instrument instrument, Note note, double length_s) {
  return {{{.instrument = instrument, .notes = {{.note = note}}}}, length_s};
}

Listener::Listener(const PhasorTable& table)
    : rate_hz_(table.timing.rate_hz), samples_(render(CosineBank(table))) {}

Listener::Listener(const Arrangement& arrangement, int rate_hz)
    : Listener(build_mono_table(arrangement, {.rate_hz = rate_hz})) {}

double Listener::level_db(double start_s, double end_s) const {
  const std::vector<double> samples = samples_in(start_s, end_s);
  double energy = 0;
  for (const double sample : samples) energy += sample * sample;
  return 10 * std::log10(energy / static_cast<double>(samples.size()));
}

double Listener::peak_db(double start_s, double end_s) const {
  return 20 * std::log10(peak_of(samples_in(start_s, end_s)));
}

double Listener::key(double time_s, double near_key, double window_s) const {
  std::vector<double> samples = samples_in(time_s - window_s / 2, time_s + window_s / 2);
  for (std::size_t n = 0; n < samples.size(); ++n)
    samples[n] *=
        std::pow(std::sin(pi * static_cast<double>(n) / static_cast<double>(samples.size())), 2);

  std::pair<double, double> best{0, 0};
  for (int step = -50; step <= 50; ++step) {
    const double key = near_key + step / 50.0;
    const auto turn = std::polar(1.0, 2 * pi * 440 * std::exp2((key - 69) / 12) / rate_hz_);
    std::complex<double> sum = 0;
    for (const double sample : samples) sum = sum * turn + sample;
    best = std::max(best, {std::abs(sum), key});
  }
  return best.second;
}

std::vector<double> Listener::samples_in(double start_s, double end_s) const {
  const std::int64_t size = std::ssize(samples_);
  std::int64_t frame = std::llround(start_s * rate_hz_) % size + size;
  std::vector<double> samples(std::llround((end_s - start_s) * rate_hz_));
  for (double& sample : samples) sample = samples_[frame++ % size];
  return samples;
}

}  // namespace beatsynth::test
