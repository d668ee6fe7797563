// A piece's whole sound: its loop, and before that its opening if it has an intro.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/numbers.hpp"
#include "music/notes.hpp"
#include "music/presets.hpp"
#include "pipeline/opening.hpp"

namespace beatsynth {

/// The sound of an Opening.
struct Prelude {
  std::int64_t body_start = 0;
  std::int64_t loop_start = 0;
  std::int64_t crossfade_frames = 0;
  /// It is missing if no note sounds that early. Its frame `lead` is the sound's first.
  std::optional<Bank> bank{};
  std::int64_t lead = 0;
  /// The loop's drones, with the frames at which they enter. Their frames are the loop's.
  std::vector<std::pair<std::int64_t, Bank>> drones{};
};

namespace {

// The sound starts with the score, which cuts off what the first notes spread before their onsets.
constexpr double first_fade_s = 0.002;
constexpr double drone_fade_s = 0.03;
// About the share of the work that an opening takes.
constexpr double opening_share = 0.3;

// From 0 before a fade of so many frames to 1 after it.
float fade_share(std::int64_t frame, std::int64_t frames) {
  if (frame >= frames) return 1;
  if (frame <= 0) return 0;
  const double x = static_cast<double>(frame) / static_cast<double>(frames);
  return static_cast<float>((1 - std::cos(std::numbers::pi * x)) / 2);
}

Prelude make_prelude(const Opening& opening, const SynthesisOptions& chosen,
                     const Progress& progress, const Warn& warn) {
  Prelude prelude{opening.body_start(), opening.loop_start(), opening.crossfade_frames()};
  Piece played = opening.played_until(opening.loop_start());
  for (const auto& [onset_s, drone] : opening.take_drones(played)) {
    try {
      prelude.drones.emplace_back(std::llround(onset_s * chosen.rate_hz),
                                  Staging(drone, {chosen}).sum(ignore_warning));
    } catch (const NothingPlayable&) {
      continue;  // The loop lacks it too.
    }
  }
  if (count_notes(played) == 0) return prelude;
  Staging staging = opening.stage(played, progress);
  prelude.lead = std::llround(staging.lead_s() * staging.options().rate_hz);
  try {
    prelude.bank.emplace(staging.sum(warn));
  } catch (const NothingPlayable& error) {
    warn(error.what());
  }
  return prelude;
}

/// Reads the opening, its fade into the loop, and the loop.
class IntroReader {
 public:
  IntroReader(const Prelude& prelude, const Bank& loop)
      : prelude_(prelude), loop_(loop), read_loop_(loop.reader()) {
    if (prelude.bank) read_opening_ = prelude.bank->reader();
    for (const auto& [onset, drone] : prelude.drones) read_drones_.push_back(drone.reader());
  }

  void operator()(std::int64_t first, std::span<float> samples) {
    const std::int64_t channels = loop_.channels();
    const std::int64_t count = std::ssize(samples) / channels;
    const std::int64_t early = first < prelude_.loop_start - count
                                   ? count
                                   : std::max<std::int64_t>(0, prelude_.loop_start - first);
    if (early > 0) read_before_loop(first, samples.first(early * channels));
    if (early < count)
      read_loop_(first + early - prelude_.body_start, samples.subspan(early * channels));
  }

 private:
  void read_before_loop(std::int64_t first, std::span<float> samples) {
    const std::int64_t channels = loop_.channels();
    const std::int64_t count = std::ssize(samples) / channels;
    std::ranges::fill(samples, 0);
    if (read_opening_) read_opening_(first + prelude_.lead, samples);
    const auto scale =
        static_cast<float>(prelude_.bank ? loop_.full_scale() / prelude_.bank->full_scale() : 0);
    for (float& sample : samples) sample *= scale;
    for (std::size_t i = 0; i < read_drones_.size(); ++i) add_drone(i, first, samples);

    const std::int64_t fade_start = prelude_.loop_start - prelude_.crossfade_frames;
    const std::int64_t unfaded = std::clamp<std::int64_t>(fade_start - first, 0, count);
    looped_.resize((count - unfaded) * channels);
    if (!looped_.empty()) read_loop_(first + unfaded - prelude_.body_start, looped_);

    const std::int64_t first_fade = std::llround(first_fade_s * loop_.timing().rate_hz);
    for (std::int64_t i = 0; i < count; ++i) {
      const float share = fade_share(first + i - fade_start, prelude_.crossfade_frames);
      const float own = (1 - share) * fade_share(first + i, first_fade);
      for (std::int64_t at = i * channels; at < (i + 1) * channels; ++at)
        samples[at] =
            own * samples[at] + (i < unfaded ? 0 : share * looped_[at - unfaded * channels]);
    }
  }

  void add_drone(std::size_t index, std::int64_t first, std::span<float> samples) {
    const auto& [onset, drone] = prelude_.drones[index];
    const Timing timing = loop_.timing();
    looped_.resize(samples.size());
    read_drones_[index](floor_modulo(first - prelude_.body_start, timing.frames), looped_);

    const auto scale = static_cast<float>(loop_.full_scale() / drone.full_scale());
    const std::int64_t fade = std::llround(drone_fade_s * timing.rate_hz);
    for (std::int64_t at = 0; at < std::ssize(samples); ++at)
      samples[at] += scale * fade_share(first + at / loop_.channels() - onset, fade) * looped_[at];
  }

  const Prelude& prelude_;
  const Bank& loop_;
  Sound::Reader read_loop_;
  Sound::Reader read_opening_;
  std::vector<Sound::Reader> read_drones_;
  std::vector<float> looped_;
};

}  // namespace

struct Performance::State {
  SynthesisOptions options;
  Bank loop;
  std::optional<std::int64_t> downbeat;
  Prelude prelude;
};

Performance::Performance(const Piece& written, const SynthesisOptions& options, const Warn& warn) {
  const std::optional<Piece> settled = settle_styles(written, options);
  const Piece& piece = settled ? *settled : written;
  const std::optional<Piece> cut =
      piece.intro_s ? std::optional(without_intro(piece)) : std::nullopt;
  const Piece& body = cut ? *cut : piece;
  bool has_warned = false;
  const Warn warn_of_loop = [&](const Warning& warning) {
    has_warned = true;
    or_ignore(warn)(warning);
  };
  Choices choices = choose(body, options, warn_of_loop);
  SynthesisOptions chosen = choices.options;
  chosen.progress = {};
  std::optional<Opening> opening;
  if (cut) opening.emplace(piece, body, options, chosen);
  warn_of_stand_ins(piece, or_ignore(warn));

  const double loop_share = opening ? 1 - opening_share : 1;
  choices.options.progress = part_of(options.progress, 0, loop_share);
  Staging staging(body, std::move(choices));
  Bank loop(staging.sum(warn_of_loop));
  // The opening has the loop's notes too, and would repeat what has been said of them.
  const Warn warn_of_intro = [&](const Warning& warning) {
    if (!has_warned)
      or_ignore(warn)({formatted("in the intro: {}", warning.c_str()), warning.advice});
  };
  Prelude prelude = opening ? make_prelude(*opening, chosen,
                                           part_of(options.progress, loop_share, 1), warn_of_intro)
                            : Prelude{};

  std::optional<std::int64_t> downbeat;
  if (const std::optional<double> time_s = first_downbeat_s(piece)) {
    const double sound_s = staging.lead_s() + *time_s * chosen.seconds / body.length_s;
    downbeat = std::llround(sound_s * chosen.rate_hz);
  }
  state_ = std::make_shared<State>(State{std::move(chosen), loop, downbeat, std::move(prelude)});
}

const Table& Performance::table() const { return state_->loop.table(); }
const SynthesisOptions& Performance::options() const { return state_->options; }
bool Performance::loops() const { return state_->loop.loops(); }
std::int64_t Performance::intro_frames() const { return state_->prelude.loop_start; }
std::int64_t Performance::seek_cost_frames() const { return state_->loop.seek_cost_frames(); }
std::optional<std::int64_t> Performance::first_downbeat() const { return state_->downbeat; }
std::int64_t Performance::first_lap() const { return state_->prelude.body_start; }

Sound::Reader Performance::reader() const {
  if (intro_frames() == 0) return state_->loop.reader();
  return IntroReader(state_->prelude, state_->loop);
}

Sound::PeakFinder Performance::peak_finder() const {
  return intro_frames() == 0 ? state_->loop.peak_finder() : PeakFinder();
}

}  // namespace beatsynth
