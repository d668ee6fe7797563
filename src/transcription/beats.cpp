#include "transcription/beats.hpp"

#include <cmath>
#include <numeric>

namespace beatsynth {
namespace {

constexpr Nearness crowded{1.6, 1.3};
constexpr Nearness flank{1.2, 0.3};
constexpr double crowded_level = 0.15;
constexpr double mending_level = 0.35;
// A repeat is at least this far away in time, at most this far in pitch, and within a factor of two
// as strong.
constexpr Nearness repeat{0.8, 0.1};
// A row of repeats that are closer than two lobes is a steady tone.
constexpr Nearness steady_row{1.9, 0.3};

bool is_flanked(const Beats& beats, const Beat& beat, Nearness near) {
  const auto has_side = [&](double side) {
    return beats.has_neighbour(beat, near, [&](const Beat& other) {
      return side * (other.time_s - beat.time_s) > 0 &&
             other.amplitude() > crowded_level * beat.amplitude();
    });
  };
  return has_side(-1) && has_side(1);
}

}  // namespace

double Beats::strongest() const {
  return all.empty() ? 0 : std::ranges::max(all, {}, &Beat::amplitude).amplitude();
}

double Beats::lobes_inside(double time_s) const {
  return std::min(time_s, length_s - time_s) * form.lobe_hz();
}

std::vector<Beat*> Beats::by_pitch() {
  std::vector<Beat*> sorted(all.size());
  std::iota(sorted.begin(), sorted.end(), all.data());
  std::ranges::stable_sort(sorted, {}, &Beat::hz);
  return sorted;
}

void Beats::merge(Nearness near) {
  std::ranges::stable_sort(all, {}, &Beat::time_s);
  std::vector<Beat> kept;
  for (const Beat& beat : all) {
    const auto outdoes = [&](const Beat& other) {
      return std::pair(other.amplitude(), &other) > std::pair(beat.amplitude(), &beat);
    };
    if (!has_neighbour(beat, near, outdoes)) kept.push_back(beat);
  }
  all = std::move(kept);
}

void Beats::drop_middles() {
  for (Beat& beat : all) {
    if (is_flanked(*this, beat, flank)) beat.phasor = 0;
  }
  std::erase_if(all, [](const Beat& beat) { return beat.amplitude() == 0; });
}

bool Beats::is_steady(const Beat& beat) const { return is_flanked(*this, beat, steady_row); }

bool Beats::mends(const Beat& beat) const {
  return has_neighbour(beat, crowded, [&](const Beat& other) {
    return beat.amplitude() < mending_level * other.amplitude();
  });
}

Beats::Crowding Beats::crowding() const {
  double energy = 0;
  Crowding sums;
  for (const Beat& beat : all) {
    const auto crowds = [&](const Beat& other) {
      const double level = other.amplitude() / beat.amplitude();
      const bool repeats = std::abs(other.time_s - beat.time_s) * form.lobe_hz() > repeat.time &&
                           std::abs(other.hz - beat.hz) < repeat.pitch * form.lobe_hz() &&
                           std::abs(std::log2(level)) < 1;
      return level > crowded_level && !repeats;
    };
    energy += std::norm(beat.phasor);
    if (has_neighbour(beat, crowded, crowds) || is_steady(beat))
      sums.crowded += std::norm(beat.phasor);
    if (mends(beat)) sums.mending += std::norm(beat.phasor);
  }
  return {sums.crowded / energy, sums.mending / energy};
}

}  // namespace beatsynth
