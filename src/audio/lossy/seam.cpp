#include "audio/lossy/seam.hpp"

#include <algorithm>
#include <cmath>

#include "base/parallel.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t loop_start = 0;
constexpr std::size_t loop_end = 1;

// Distances from a cut, in longest packets. A patch's encoder starts `run_up` before it, and the
// splices lie at least `clearance` away. The file's own packets allow them within `splice_reach`.
constexpr std::int64_t clearance = 2;
constexpr std::int64_t run_up = 5;
constexpr std::int64_t splice_reach = 8;
// An encoder holds back at most this many.
constexpr std::int64_t latency = 4;

// Vorbis places its blocks by the music, so a patch may need many starts to meet the file's own.
constexpr std::int64_t most_starts = 200;

// The search stops at the goal if the click is then no louder than the noise beside it, and in any
// case at silence. After its first trials, it also stops at a click that is fair.
constexpr double silent_db = -76;
constexpr double goal_db = -62;
constexpr double fair_db = -53;
constexpr double noisy_db = -40;
constexpr int first_trials = 60;
constexpr int most_trials = 300;
// Without a gain, a climb goes on from a worse trial after so many, and is given up after so many.
constexpr int trials_per_setback = 5;
constexpr int most_idle_trials = 16;
// About every third trial is taken up, which makes those after it useless.
constexpr int most_trials_at_once = 4;

// A nudge must not buy a smooth seam with a louder error beside it. Noise hides more of that.
bool is_harmless(Click click, Click unnudged) {
  const double most_growth = unnudged.beside_seam > amplitude_of_db(noisy_db) ? 3 : 2;
  return click.error <= most_growth * unnudged.error &&
         click.beside_seam <= std::max({most_growth * unnudged.beside_seam,
                                        unnudged.at_seam / most_growth, amplitude_of_db(goal_db)});
}

/// The indices of a packet in each of two lists, after which the second takes over from the first.
using Splice = std::pair<std::size_t, std::size_t>;

// The first splice after a packet that ends within the range.
std::optional<Splice> find_splice(std::span<const Packet> from, std::span<const Packet> to,
                                  std::int64_t earliest, std::int64_t latest) {
  for (std::size_t i = 0; i < from.size(); ++i) {
    if (from[i].end < earliest || from[i].end > latest) continue;
    for (std::size_t j = 0; j + 1 < to.size(); ++j) {
      if (can_splice(from[i], to[j], to[j + 1])) return Splice(i, j);
    }
  }
  return std::nullopt;
}

}  // namespace

bool is_near_seam(std::int64_t frame, LoopRegion loop, std::int64_t longest_packet_frames) {
  return std::min(std::abs(frame - loop.first_frame),
                  std::abs(frame - loop.first_frame - loop.frames)) <=
         splice_reach * longest_packet_frames;
}

Seam::Seam(Codec& codec, LoopedSignal& signal, LoopRegion loop, int threads)
    : codec_(codec),
      signal_(signal),
      threads_(thread_count(threads, most_trials_at_once)),
      unit_(codec.longest_packet_frames()) {
  const std::vector<float> zeros(seam_error_frames * signal.channels());
  for (Side& side : sides_) side = {loop.first_frame, std::vector<float>(2 * zeros.size()), zeros};
  sides_[loop_end].cut += loop.frames;
}

std::int64_t Seam::first_needed_frame() const {
  return next_side_ < sides_.size() ? sides_[next_side_].cut - splice_reach * unit_ : INT64_MAX;
}

void Seam::patch_if_ready(std::vector<Packet>& packets) {
  const std::int64_t end = packets.back().end;
  // In a short loop, the start's patch may run on to the file's end and drop the packets after it.
  const bool is_short =
      sides_[loop_end].cut - sides_[loop_start].cut < (splice_reach + latency) * unit_;
  while (next_side_ < sides_.size() &&
         end > sides_[is_short ? loop_end : next_side_].cut + splice_reach * unit_)
    patch(next_side_++, packets);
}

void Seam::patch(std::size_t side, std::vector<Packet>& packets) {
  Search search{.side = side, .body = packets, .best = {sides_, packets}};
  measure(search.best);
  const std::int64_t step = codec_.step_frames();
  const std::int64_t origin = -codec_.lead_frames();
  const std::int64_t latest = (sides_[side].cut - run_up * unit_ - origin) / step;
  const std::int64_t starts = step < unit_ ? most_starts : 1;
  const auto run_of = [&](std::int64_t round) {
    return Run{origin + step * std::max<std::int64_t>(0, latest - round / 2 % starts),
               round % 2 == 0 ? Pass::patch : Pass::modest_patch};
  };
  Trials ahead;
  for (std::int64_t round = 0; round < 2 * most_starts && !search.is_over(); ++round) {
    std::optional<Trial> first = next_trial(ahead, [&](std::int64_t later) {
      return attempt(sides_, side, run_of(round + later), packets);
    });
    if (first) climb(search, run_of(round), std::move(*first));
  }
  sides_ = std::move(search.best.sides);
  packets = std::move(search.best.packets);
}

bool Seam::Search::is_over() const {
  const Click click = best.click;
  if (trials >= first_trials)
    return trials >= most_trials || click.at_seam < amplitude_of_db(fair_db);
  return click.at_seam <
         std::clamp(click.beside_seam, amplitude_of_db(silent_db), amplitude_of_db(goal_db));
}

std::optional<Seam::Trial> Seam::next_trial(
    Trials& ahead, const std::function<std::optional<Trial>(std::int64_t later)>& make) const {
  if (ahead.empty()) {
    ahead.resize(threads_);
    run_tasks(threads_, threads_, [&]() -> Worker {
      return [&](std::int64_t later) { ahead[threads_ - 1 - later] = make(later); };
    });
  }
  std::optional<Trial> trial = std::move(ahead.back());
  ahead.pop_back();
  return trial;
}

void Seam::climb(Search& search, Run run, Trial current) {
  const Click unnudged = current.click;
  double least = HUGE_VAL;
  Trials ahead;
  for (int idle = 0; idle < most_idle_trials; ++idle, ++search.trials) {
    if (current.click.at_seam < least) {
      least = current.click.at_seam;
      idle = 0;
    }
    if (least < search.best.click.at_seam) search.best = current;
    if (search.is_over()) return;

    // A codec answers a change of its input only roughly, so each trial takes a step of another
    // size.
    while (std::ssize(nudge_sizes_) < (nudges_ + threads_) * signal_.channels())
      nudge_sizes_.push_back(static_cast<float>(std::exp2(4 * random_() - 3)));
    std::optional<Trial> tried = next_trial(ahead, [&](std::int64_t later) {
      return attempt(nudged(current.sides, search.side, nudges_ + later), search.side, run,
                     search.body);
    });
    ++nudges_;
    if (!tried || !is_harmless(tried->click, unnudged)) continue;
    if (tried->click.at_seam < current.click.at_seam ||
        idle % trials_per_setback == trials_per_setback - 1) {
      current = std::move(*tried);
      ahead.clear();
    }
  }
}

std::vector<float> Seam::nudged_input(const Sides& sides, std::int64_t first,
                                      std::int64_t end) const {
  std::vector<float> input = signal_.read(first, end - first);
  for (const Side& side : sides) {
    const std::int64_t offset = (side.cut - seam_error_frames - first) * signal_.channels();
    for (std::int64_t i = 0; i < std::ssize(side.nudge); ++i) {
      if (offset + i >= 0 && offset + i < std::ssize(input)) input[offset + i] += side.nudge[i];
    }
  }
  return input;
}

std::optional<Seam::Trial> Seam::attempt(Sides sides, std::size_t side, Run run,
                                         const std::vector<Packet>& body) const {
  const std::int64_t cut = sides[side].cut;
  const std::int64_t first_frame = run.first_frame;
  const std::vector<float> input = nudged_input(sides, first_frame - codec_.settling_frames(),
                                                cut + (splice_reach + latency) * unit_);
  const std::unique_ptr<PacketEncoder> encoder = codec_.encoder(first_frame, run.pass);
  std::vector<Packet> patch;
  std::span<const float> rest = input;
  const auto encode_until = [&](std::int64_t end) {
    const std::size_t step = codec_.step_frames() * signal_.channels();
    for (; (patch.empty() || patch.back().end < end) && rest.size() >= step;
         rest = rest.subspan(step))
      encoder->write(rest.first(step), Splices::seam, patch);
    return !patch.empty() && patch.back().end >= end;
  };

  // A patch that reaches an end of the file needs no splice there.
  Trial trial{std::move(sides)};
  std::size_t first_patched = 0;
  encode_until(cut - unit_ / 2);
  if (first_frame != -codec_.lead_frames() || patch.front().end != body.front().end) {
    const auto entry = find_splice(body, patch, first_frame + 2 * unit_, cut - unit_ * 3 / 2);
    if (!entry) return std::nullopt;
    trial.packets.assign(body.begin(), body.begin() + entry->first + 1);
    first_patched = entry->second + 1;
  }

  std::optional<Splice> exit;
  for (std::int64_t end = cut + clearance * unit_; !exit; end = patch.back().end + 1) {
    if (!encode_until(std::min(end, signal_.frames()))) return std::nullopt;
    exit = find_splice(patch, body, cut + clearance * unit_, INT64_MAX);
    if (!exit && patch.back().end >= signal_.frames()) exit = {patch.size() - 1, body.size() - 1};
  }
  trial.packets.insert(trial.packets.end(), patch.begin() + first_patched,
                       patch.begin() + exit->first + 1);
  trial.packets.insert(trial.packets.end(), body.begin() + exit->second + 1, body.end());
  measure(trial);
  return trial;
}

// Updates the error of each side that the packets cover.
void Seam::measure(Trial& trial) const {
  const std::unique_ptr<PacketDecoder> decoder = codec_.decoder();
  const std::int64_t channels = signal_.channels();
  std::vector<float> decoded;
  for (const Packet& packet : trial.packets) {
    const std::span<const float> samples = decoder->read(packet);
    decoded.insert(decoded.end(), samples.begin(), samples.end());
  }
  const std::int64_t end = trial.packets.back().end;
  const std::int64_t start = end - std::ssize(decoded) / channels;
  const std::int64_t settled = start <= 0 ? 0 : start + 2 * unit_;

  const std::int64_t count =
      std::min(seam_error_frames, trial.sides[loop_end].cut - trial.sides[loop_start].cut);
  for (const std::size_t side : {loop_start, loop_end}) {
    const std::int64_t first = trial.sides[side].cut - (side == loop_end ? count : 0);
    const bool has_had_its_turn = side < next_side_;
    if (!has_had_its_turn || first < settled || first + count > end) continue;
    const std::vector<float> truth = signal_.read(first, count);
    const std::int64_t skipped = side == loop_end ? (seam_error_frames - count) * channels : 0;
    for (std::int64_t i = 0; i < std::ssize(truth); ++i)
      trial.sides[side].error[skipped + i] = decoded[(first - start) * channels + i] - truth[i];
  }
  trial.click = click_between(trial.sides);
}

std::vector<float> Seam::error_across(const Sides& sides, int channel) const {
  std::vector<float> error;
  for (const std::size_t side : {loop_end, loop_start}) {
    for (std::int64_t frame = 0; frame < seam_error_frames; ++frame)
      error.push_back(sides[side].error[frame * signal_.channels() + channel]);
  }
  if (next_side_ <= loop_end) guess_end(error);
  return error;
}

Click Seam::click_between(const Sides& sides) const {
  Click worst;
  for (int channel = 0; channel < signal_.channels(); ++channel) {
    const Click click = click_of(error_across(sides, channel));
    worst = {std::max(worst.at_seam, click.at_seam), std::max(worst.beside_seam, click.beside_seam),
             std::max(worst.error, click.error)};
  }
  return worst;
}

Seam::Sides Seam::nudged(Sides sides, std::size_t side, std::int64_t number) const {
  for (int channel = 0; channel < signal_.channels(); ++channel) {
    const std::vector<float> change =
        counter_click(error_across(sides, channel), side == loop_start);
    const float size = nudge_sizes_[number * signal_.channels() + channel];
    for (std::size_t frame = 0; frame < change.size(); ++frame)
      sides[side].nudge[frame * signal_.channels() + channel] += size * change[frame];
  }
  return sides;
}

}  // namespace beatsynth
