// One Risset beat as a closed form, and how to fit it to a narrow band of a sound.
#pragma once

#include <complex>
#include <cstdint>
#include <utility>
#include <vector>

namespace beatsynth {

/// Higher beats do not pass the resampler whole.
inline constexpr double top_beat_hz = 7200;

/// What all beats of a loop share.
struct BeatForm {
  /// True for the shape `smooth`, and false for `beat`.
  bool tapers = false;
  /// The width of a note's cluster: its number of cosines, divided by the loop's seconds.
  double width_hz = 0;

  /// The width of an untapered beat that lasts about as long. One "lobe", the unit of distance
  /// between beats, is this many Hz in frequency and its inverse in time.
  [[nodiscard]] double lobe_hz() const { return tapers ? 0.4 * width_hz : width_hz; }
  /// The amplitude at a time after the peak, where it is 1.
  [[nodiscard]] double envelope(double seconds_after) const;
  /// The envelope's Fourier transform, inside the cluster.
  [[nodiscard]] double density(double hz_above) const;
};

/// Re(phasor * envelope(t - time) * exp(2 pi i * hz * (t - time)))
struct Beat {
  double time_s = 0;
  double hz = 0;
  std::complex<double> phasor{};
  /// Whether it only patches up what other beats leave, and so is no note.
  bool is_leftover = false;

  [[nodiscard]] double amplitude() const { return std::abs(phasor); }
};

/// The sound near one frequency, as Re(sample * exp(2 pi i * carrier * t)) from t = 0 on.
struct Baseband {
  double carrier_hz = 0;
  double rate_hz = 0;
  std::vector<std::complex<float>> samples;
};

/// The half-open range of a band's samples within so many lobes of a time.
std::pair<std::ptrdiff_t, std::ptrdiff_t> samples_around(const Baseband& band, const BeatForm& form,
                                                         double time_s, double lobes);

/// Updates a band from which `before` was subtracted, so that `after` is subtracted instead.
void replace_beat(Baseband& band, const BeatForm& form, const Beat& before, const Beat& after);

/// Fits a beat to the samples of a band around it. Those end where the sound ends, so a beat that
/// is cut off there is fitted as well as a whole one.
class BeatFit {
 public:
  /// `beat` must have been subtracted from the band. It is added back to the fit's own samples.
  BeatFit(const Baseband& band, const BeatForm& form, const Beat& beat);

  /// The parameters that the fit may change. Each includes those before it.
  enum class Free : std::uint8_t { time, pitch, width };

  void move_to(double hz);
  /// Goes towards the beat that explains most of the samples.
  void improve(Free free);

  [[nodiscard]] const Beat& beat() const { return beat_; }
  [[nodiscard]] const BeatForm& form() const { return form_; }
  /// The energy that the beat explains.
  [[nodiscard]] double energy() const { return energy_; }

 private:
  /// Sets the phasor and the energy.
  void project();

  double carrier_hz_;
  double rate_hz_;
  double first_s_;
  std::vector<std::complex<double>> samples_;
  BeatForm form_;
  Beat beat_;
  double energy_ = 0;
};

}  // namespace beatsynth
