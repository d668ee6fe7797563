// One Risset beat as a closed form, and how to fit it to a narrow band of a sound.
#pragma once

#include <complex>
#include <cstdint>
#include <vector>

namespace beatsynth {

/// Higher beats do not pass the resampler whole.
inline constexpr double top_beat_hz = 7200;

/// What all beats of a loop share.
struct BeatForm {
  /// The shape `smooth`, and otherwise `beat`.
  bool tapers = false;
  /// The cosines of a note, for each second of the loop.
  double width_hz = 0;

  /// That of a plain beat that lasts about as long. The main lobe is one over this.
  [[nodiscard]] double lobe_hz() const { return tapers ? 0.4 * width_hz : width_hz; }
  /// It is 1 at the peak.
  [[nodiscard]] double envelope(double seconds_after) const;
  /// The envelope's Fourier transform, inside the cluster.
  [[nodiscard]] double density(double hz_above) const;
};

/// Re(phasor * envelope(t - time) * exp(2 pi i * hz * (t - time)))
struct Beat {
  double time_s = 0;
  double hz = 0;
  std::complex<double> phasor{};

  [[nodiscard]] double amplitude() const { return std::abs(phasor); }
};

/// The sound near one frequency, as Re(sample * exp(2 pi i * carrier * t)) from t = 0 on.
struct Baseband {
  double carrier_hz = 0;
  double rate_hz = 0;
  std::vector<std::complex<float>> samples;
};

/// In a band that lacks one beat, puts that back and takes out another.
void replace_beat(Baseband& band, const BeatForm& form, const Beat& before, const Beat& after);

/// The samples of a band around a beat. They end with the sound, so a beat that is cut off there is
/// fitted as well as a whole one.
class BeatFit {
 public:
  /// The band lacks the beat, which is put back.
  BeatFit(const Baseband& band, const BeatForm& form, const Beat& beat);

  /// What may change: each also frees those before it.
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
