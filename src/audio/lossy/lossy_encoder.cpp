#include "audio/lossy/lossy_encoder.hpp"

#include <algorithm>

#include "base/callbacks.hpp"
#include "base/parallel.hpp"

namespace beatsynth {
namespace {

// Each holds a section's samples, and one at a time writes the file.
constexpr std::int64_t most_encoding_threads = 16;

}  // namespace

LossyEncoder::LossyEncoder(Codec& codec, LoopedSignal& signal, int threads, Monitor monitor)
    : codec_(codec),
      signal_(signal),
      sections_(codec, signal.frames(), signal.loop()),
      threads_(thread_count(threads, std::min(sections_.count(), most_encoding_threads))),
      monitor_(std::move(monitor)),
      decoder_(monitor_ ? codec.decoder() : nullptr) {
  if (const std::optional<LoopRegion> loop = signal.loop())
    seam_.emplace(codec, signal, *loop, threads);
}

std::optional<Click> LossyEncoder::encode(const std::function<Sound::Reader()>& make_reader,
                                          const Progress& progress) {
  ProgressMeter meter(progress, static_cast<double>(sections_.count()));
  OrderedCommit commits;
  run_tasks(sections_.count(), threads_, [&]() -> Worker {
    return [&, input = SectionInput{.channels = signal_.channels()}](std::int64_t section) mutable {
      std::unique_ptr<EncoderRun> run;
      const auto prepare = [&] {
        read_section(section, make_reader(), input);  // An idle reader would hold memory.
        run = std::make_unique<EncoderRun>(codec_, sections_, section);
        // A lone thread first sees whether this run will be needed.
        if (threads_ > 1) run->encode_until(INT64_MAX, input);
      };
      commits.run(section, prepare, [&] {
        hand_over(section, input, std::move(run));
        run_->encode_until(INT64_MAX, input);
        take_packets(run_->packets.size());
        meter.add(1);
      });
    };
  });

  while (!is_complete_) {
    const std::int64_t first = run_->next_frame();
    run_->encode_until(INT64_MAX, {first, signal_.channels(),
                                   signal_.read(first, codec_.longest_packet_frames())});
    take_packets(run_->packets.size());
  }
  return seam_ ? std::optional(seam_->click()) : std::nullopt;
}

// Only the first section starts before the file, and nothing else reads the signal until it is
// done.
void LossyEncoder::read_section(std::int64_t section, const Sound::Reader& read,
                                SectionInput& input) {
  constexpr std::int64_t piece_frames = 8192;
  const std::int64_t end = sections_.start_of(section + 1);
  input.first_frame = sections_.start_of(section) - codec_.settling_frames();
  input.samples.resize((end - input.first_frame) * input.channels);
  if (section == 0)
    std::ranges::copy(
        signal_.read(input.first_frame, std::min<std::int64_t>(0, end) - input.first_frame),
        input.samples.begin());
  for (std::int64_t frame = std::max<std::int64_t>(0, input.first_frame); frame < end;
       frame += piece_frames) {
    read(frame, std::span(input.samples)
                    .subspan((frame - input.first_frame) * input.channels,
                             std::min(piece_frames, end - frame) * input.channels));
  }
}

// The present run goes on into the section, packet by packet, until the next one can take over.
void LossyEncoder::hand_over(std::int64_t section, const SectionInput& input,
                             std::unique_ptr<EncoderRun> next) {
  if (section == 0) {
    run_ = std::move(next);
    return;
  }
  for (std::int64_t end = sections_.earliest_splice(section); run_->encode_until(end, input);
       ++end) {
    const auto last = std::ranges::lower_bound(run_->packets, end, {}, &Packet::end);
    end = last->end;
    if (end > sections_.latest_splice(section) || !next->encode_until(end + 1, input)) return;
    const auto twin = std::ranges::lower_bound(next->packets, end, {}, &Packet::end);
    if (twin + 1 == next->packets.end() || !can_splice(*last, *twin, twin[1])) continue;

    take_packets(last - run_->packets.begin() + 1);
    next->packets.erase(next->packets.begin(), twin + 1);
    run_ = std::move(next);
    return;
  }
}

void LossyEncoder::take_packets(std::size_t count) {
  for (Packet& packet : std::span(run_->packets).first(count)) {
    if (is_complete_) break;
    held_.push_back(std::move(packet));
    if (seam_) seam_->patch_if_ready(held_);
    release_packets();
  }
  run_->packets.clear();
}

void LossyEncoder::release_packets() {
  const std::int64_t needed_from = seam_ ? seam_->first_needed_frame() : INT64_MAX;
  auto packet = held_.begin();
  for (; packet != held_.end() && packet->end < needed_from && !is_complete_; ++packet) {
    codec_.put(*packet);
    is_complete_ = packet->end >= signal_.frames();
    if (!decoder_) continue;

    const std::span<const float> samples = decoder_->read(*packet);
    const std::int64_t start = packet->end - std::ssize(samples) / signal_.channels();
    const std::int64_t first = std::max<std::int64_t>(start, 0);
    const std::int64_t count = std::min(packet->end, signal_.frames()) - first;
    if (count > 0)
      monitor_(samples.subspan((first - start) * signal_.channels(), count * signal_.channels()));
  }
  held_.erase(held_.begin(), packet);
}

}  // namespace beatsynth
