#include "beatsynth/player.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "audio/play/render_ahead.hpp"
#include "audio/write/passes.hpp"
#include "base/limits.hpp"
#include "os/grace_period.hpp"
#include "os/terminal.hpp"

namespace beatsynth {
namespace {

// A crossfade lasts one block.
constexpr int blocks_per_s = 40;

// The frames of pre-roll and of post-roll. A loop may be loudest at its seam, so playback fades in
// over the block before the start, and fades out over the block after the end.
std::int64_t roll_frames(bool loops, Timing timing) {
  return loops ? timing.rate_hz / blocks_per_s : 0;
}

void fade_rolls(std::span<float> samples, std::int64_t first, std::optional<std::int64_t> end,
                std::int64_t roll) {
  for (std::int64_t at = 0; at < std::ssize(samples); ++at) {
    const std::int64_t frame = first + at / 2;
    const std::int64_t outside = std::max(-frame, end ? frame + 1 - *end : 0);
    if (outside > 0) samples[at] *= 1 - static_cast<float>(outside) / static_cast<float>(roll + 1);
  }
}

// Crossfades from `old`. The gains add up to 1, so what both sounds share keeps its level.
void fade_in(std::span<const float> old, std::span<float> samples) {
  const std::size_t frames = samples.size() / 2;
  for (std::size_t frame = 0; frame < frames; ++frame) {
    const double angle =
        std::numbers::pi * (static_cast<double>(frame) + 0.5) / static_cast<double>(frames);
    const auto share = static_cast<float>((1 - std::cos(angle)) / 2);
    for (const std::size_t at : {2 * frame, 2 * frame + 1})
      samples[at] = std::lerp(old[at], samples[at], share);
  }
}

void fade_out(std::vector<float>& samples) {
  const std::vector<float> old = std::exchange(samples, std::vector<float>(samples.size()));
  fade_in(old, samples);
}

// The frame of another sound's playback that lies in the same lap, at the same time of the sound.
std::int64_t same_place(std::int64_t frame, Laps old, Laps fresh) {
  if (frame < 0) return fresh.intro > 0 ? 0 : frame % fresh.length;
  const std::int64_t lap = old.lap_at(frame);
  const std::int64_t place = old.place_at(frame);
  if (lap == 0 && place < fresh.intro) return place;
  return fresh.end_of(lap) + floor_modulo(place - fresh.intro, fresh.length);
}

}  // namespace

Player::Player(std::unique_ptr<Speaker> speaker, std::optional<std::int64_t> laps)
    : speaker_(std::move(speaker)), laps_(laps) {}

Player::~Player() { stop(); }

void Player::play(std::shared_ptr<const Sound> sound, Gain level) {
  require_between("the number of channels", sound->channels(), 1, 2);
  require_between("the intro's frames", static_cast<double>(sound->intro_frames()), 0,
                  static_cast<double>(sound->timing().frames - 1));
  const double gain = factor_of(level, *sound);
  if (hand_over(sound, gain)) return;
  stop();
  const int rate_hz = sound->timing().rate_hz;
  const std::int64_t first =
      -roll_frames(sound->loops() && sound->intro_frames() == 0, sound->timing());
  current_ = {std::make_unique<RenderAheadBuffer>(std::move(sound), gain, first), first};
  next_ = {};
  clock_ = 0;
  current_.buffer->advance_to(first, rate_hz);
  speaker_->start(rate_hz);
  is_writing_ = is_heard_ = true;
  is_stopping_ = false;
  thread_ = start_background_thread([this] { run(); });
}

bool Player::hand_over(const std::shared_ptr<const Sound>& sound, double gain) {
  const Timing timing = sound->timing();
  Playback unheard;
  Playback old;
  std::unique_lock lock(mutex_);
  if (!is_writing_ || current_.buffer->timing().rate_hz != timing.rate_hz) return false;
  const std::int64_t first =
      same_place(clock_ + current_.offset, current_.buffer->laps(), Laps(*sound));
  Playback fresh{std::make_unique<RenderAheadBuffer>(sound, gain, first), first - clock_};

  // The old sound goes on until the new one has caught up with it.
  for (std::int64_t ready = -1; is_writing_ && clock_ + timing.rate_hz / 2 > ready;) {
    const std::int64_t now = clock_;
    lock.unlock();
    fresh.buffer->advance_to(now + fresh.offset, timing.rate_hz);
    lock.lock();
    ready = now + timing.rate_hz;
  }
  unheard = std::exchange(next_, std::move(fresh));
  old = std::move(retired_);
  return is_writing_;
}

std::optional<Player::Place> Player::listen(std::chrono::milliseconds patience) {
  Playback old;
  std::unique_lock lock(mutex_);
  ended_.wait_for(lock, patience, [this] { return !is_heard_; });
  old = std::move(retired_);
  if (failure_) std::rethrow_exception(failure_);
  if (!is_heard_) return std::nullopt;

  const Timing timing = current_.buffer->timing();
  const std::int64_t frame = std::max<std::int64_t>(
      0, clock_ + current_.offset - std::llround(speaker_->delay_s() * timing.rate_hz));
  const Laps laps = current_.buffer->laps();
  return Place{laps.lap_at(frame), Timing{laps.place_at(frame), timing.rate_hz}.seconds(),
               timing.seconds()};
}

void Player::stop() {
  {
    const std::scoped_lock lock(mutex_);
    is_stopping_ = true;
  }
  if (thread_.joinable()) thread_.join();
}

void Player::run() {
  std::exception_ptr failure;
  try {
    const GracePeriod grace;
    std::vector<float> block;
    std::vector<std::int16_t> rounded;
    while (fill_block(block)) {
      rounded.resize(block.size());
      quantize(block, 1, rounded.data());
      speaker_->write(rounded);
    }
    speaker_->finish();
  } catch (const std::exception&) {
    failure = std::current_exception();
  }
  const std::scoped_lock lock(mutex_);
  failure_ = failure;
  is_writing_ = is_heard_ = false;
  ended_.notify_all();
}

bool Player::fill_block(std::vector<float>& block) {
  std::unique_lock lock(mutex_);
  const Playback& coming = next_.buffer ? next_ : current_;
  const Timing timing = coming.buffer->timing();
  const std::int64_t first = clock_;
  std::int64_t count = timing.rate_hz / blocks_per_s;
  const std::int64_t roll = roll_frames(coming.buffer->loops(), timing);
  const auto end = laps_ ? std::optional(coming.buffer->laps().end_of(*laps_)) : std::nullopt;
  if (end) count = std::min(count, *end + roll - first - coming.offset);
  is_writing_ = is_writing_ && count > 0;
  if (!is_writing_) return false;
  Playback old = next_.buffer ? std::exchange(current_, std::move(next_)) : Playback{};
  clock_ += count;
  const bool fades_out = is_stopping_ || is_interrupted();
  is_writing_ = !fades_out;
  lock.unlock();

  block.resize(2 * count);
  current_.buffer->read(first + current_.offset, block);
  fade_rolls(block, first + current_.offset, end, roll);
  if (old.buffer) {
    std::vector<float> fading(block.size());
    old.buffer->read(first + old.offset, fading);
    fade_in(fading, block);
    lock.lock();
    retired_ = std::move(old);
  }
  if (fades_out) fade_out(block);
  return true;
}

}  // namespace beatsynth
