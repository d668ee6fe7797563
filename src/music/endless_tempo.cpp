// Risset's rhythm that speeds up or slows down for ever (Stowell 2011).
//
// The score is repeated without end, and played at a speed that is proportional to the distance
// from an origin. So each doubling of that distance takes one loop, and is one layer. An
// accelerando starts at the origin, and a ritardando has negative positions, which lead up to it.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "music/notes.hpp"
#include "music/seam_ties.hpp"

namespace beatsynth {
namespace {

// The bell over log tempo is a squared cosine this many octaves wide. Its top lies in the middle
// of the layer 0, so it reaches into two more layers on each side.
constexpr double bell_octaves = 4;
constexpr int outermost_layer = 2;
constexpr double faintest_layer_gain = 1e-3;
// A tempo that doubles sooner is heard to start again.
constexpr double shortest_automatic_loop_s = 10;

/// One loop's worth of positions in the repeated score, and when and how loud they are played.
class TempoLayer {
 public:
  /// The layer 0 covers `span_s` of the score, and each next one twice as much.
  TempoLayer(int number, double span_s, double seconds, EndlessTempo direction)
      : number_(number), seconds_(seconds), slows_(direction == EndlessTempo::ritardando) {
    const double near_s = std::ldexp(span_s, number);
    positions_ = slows_ ? TimeRange{-2 * near_s, -near_s} : TimeRange{near_s, 2 * near_s};
  }

  [[nodiscard]] TimeRange positions() const { return positions_; }

  /// What lies past the layer's end is played on for one more loop, and no longer.
  [[nodiscard]] double time_s(double position) const {
    const double ratio = std::clamp(position / positions_.start_s, 0.25, 4.0);
    return std::max(0.0, seconds_ * (slows_ ? -std::log2(ratio) : std::log2(ratio)));
  }

  [[nodiscard]] double gain_at(double time_s) const {
    const double octaves = number_ + (slows_ ? -1 : 1) * (time_s / seconds_ - 0.5);
    const double cosine = std::cos(std::numbers::pi * octaves / bell_octaves);
    return 2 * std::abs(octaves) < bell_octaves ? cosine * cosine : 0;
  }

 private:
  int number_;
  double seconds_;
  bool slows_;
  TimeRange positions_;
};

std::vector<Curve*> curves_of(Part& part) {
  std::vector<Curve*> curves{&part.pan,     &part.bend, &part.loudness,
                             &part.vibrato, &part.send, &part.swell};
  for (auto& [number, values] : part.controllers) curves.push_back(&values);
  return curves;
}

class LayerPlayer {
 public:
  LayerPlayer(const TempoLayer& layer, double score_s)
      : layer_(layer),
        score_s_(score_s),
        first_pass_(std::llround(std::floor(layer.positions().start_s / score_s))),
        end_pass_(std::llround(std::ceil(layer.positions().end_s / score_s))) {}

  [[nodiscard]] Part play(const Part& written) const {
    Part part = written;
    part.notes.clear();
    for (Curve* curve : curves_of(part)) *curve = repeated(*curve);
    part.cuts = Curve(0);
    for (std::int64_t pass = first_pass_; pass < end_pass_; ++pass) {
      for (const PlayedNote& played : written.notes) add(played, pass, part);
      for (const Curve::Step& cut : written.cuts.steps()) {
        if (const double cut_s = time_s(pass, std::min(cut.time_s, score_s_)); cut_s > 0)
          part.cuts.set(cut_s, static_cast<double>(part.cuts.steps().size() + 1));
      }
    }
    return part;
  }

 private:
  [[nodiscard]] double position_of(std::int64_t pass, double score_s) const {
    return static_cast<double>(pass) * score_s_ + score_s;
  }
  [[nodiscard]] double time_s(std::int64_t pass, double score_s) const {
    return layer_.time_s(position_of(pass, score_s));
  }

  [[nodiscard]] Curve repeated(const Curve& curve) const {
    Curve played(curve.start());
    double last_s = 0;
    for (std::int64_t pass = first_pass_; pass < end_pass_ && !curve.steps().empty(); ++pass) {
      played.set(last_s = std::max(last_s, time_s(pass, 0)), curve.start());
      for (const Curve::Step& step : curve.steps()) {
        if (step.time_s < score_s_)
          played.set(last_s = std::max(last_s, time_s(pass, step.time_s)), step.value);
      }
    }
    return played;
  }

  void add(const PlayedNote& written, std::int64_t pass, Part& part) const {
    // A note on the border of two layers belongs to the later one, whatever the rounding.
    const Note& note = written.note;
    const double position = position_of(pass, note.onset_s) + at_seam_s * at_seam_s;
    if (written.is_tied_over_seam || position < layer_.positions().start_s ||
        position >= layer_.positions().end_s)
      return;
    const double onset_s = time_s(pass, note.onset_s);
    const double gain = layer_.gain_at(onset_s);
    if (gain < faintest_layer_gain) return;

    PlayedNote& played = part.notes.emplace_back(written);
    played.note = {onset_s, note.key, time_s(pass, note.onset_s + note.duration_s) - onset_s,
                   note.gain * gain};
    played.glide = Curve(written.glide.start());
    for (const Curve::Step& step : written.glide.steps())
      played.glide.set(time_s(pass, step.time_s), step.value);
  }

  const TempoLayer& layer_;
  double score_s_;
  std::int64_t first_pass_;
  std::int64_t end_pass_;
};

// `plays` is how often the layer 0 plays the piece.
void check_layers_size(Piece& piece, double plays) {
  double notes = 0;
  double steps = 0;
  for (auto* parts : {&piece.parts, &piece.left_out}) {
    for (Part& part : *parts) {
      notes += static_cast<double>(part.notes.size());
      steps += static_cast<double>(part.cuts.steps().size());
      for (const Curve* curve : curves_of(part))
        steps += static_cast<double>(curve->steps().size());
      for (const PlayedNote& played : part.notes)
        steps += static_cast<double>(played.glide.steps().size());
    }
  }
  const double passes = plays * std::exp2(0.5 + bell_octaves / 2);
  if (passes * notes > limits::max_notes)
    throw Error(formatted("{}: with its layers of tempo, {}", piece.input_name, too_many_notes()));
  if (passes * steps > limits::max_glide_steps)
    throw Error(formatted(
        "{}: with its layers of tempo, it is past the limit of {} changes of pitch and controllers",
        piece.input_name, limits::max_glide_steps));
}

// A drone has no tempo, and stays as it is.
Part drones_of(Part part, double seconds) {
  std::erase_if(part.notes, [](const PlayedNote& played) { return !played.is_tied_over_seam; });
  for (PlayedNote& played : part.notes) played.note.duration_s = seconds;
  return part;
}

}  // namespace

Piece with_endless_tempo(Piece piece, EndlessTempo direction, double seconds) {
  check_piece(piece);
  require_between("the seconds of the loop", seconds, 0, limits::max_seconds);
  if (piece.intro_s)
    throw OptionError("an endless change of tempo has no start for an intro to lead into");
  const double score_s = piece.length_s;
  if (seconds == 0)
    seconds = score_s *
              std::exp2(std::max(0.0, std::ceil(std::log2(shortest_automatic_loop_s / score_s))));
  const double plays = std::max(1.0, std::round(seconds / score_s));
  check_layers_size(piece, plays);
  join_seam_ties(piece);
  for (std::size_t i = 0; i < piece.parts.size(); ++i) piece.parts[i].number = number_of(piece, i);

  for (auto* parts : {&piece.parts, &piece.left_out}) {
    std::vector<Part> layers;
    for (const Part& part : *parts) {
      for (int number = -outermost_layer; number <= outermost_layer; ++number)
        layers.push_back(
            LayerPlayer({number, plays * score_s, seconds, direction}, score_s).play(part));
      layers.push_back(drones_of(part, seconds));
    }
    std::erase_if(layers, [](const Part& part) { return part.notes.empty(); });
    *parts = std::move(layers);
  }
  piece.length_s = seconds;
  piece.tempo.reset();
  piece.marked_loop.reset();
  return piece;
}

}  // namespace beatsynth
