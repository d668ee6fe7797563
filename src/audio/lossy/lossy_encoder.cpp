#include "audio/lossy/lossy_encoder.hpp"

#include <algorithm>

namespace beatsynth {

LossyEncoder::LossyEncoder(Codec& codec, LoopedSignal& signal, Monitor monitor)
    : codec_(codec),
      signal_(signal),
      encoder_(codec.encoder(-codec.lead_frames(), Pass::body)),
      monitor_(std::move(monitor)),
      decoder_(monitor_ ? codec.decoder() : nullptr),
      next_frame_(-codec.lead_frames() - codec.settling_frames()) {
  if (const std::optional<LoopRegion> loop = signal.loop()) seam_.emplace(codec, signal, *loop);
  write(signal.read(next_frame_, -next_frame_));
}

void LossyEncoder::write(std::span<const float> samples) {
  const std::size_t step = codec_.step_frames() * signal_.channels();
  while (!samples.empty()) {
    const auto piece = samples.first(std::min(samples.size(), step - waiting_.size()));
    samples = samples.subspan(piece.size());
    waiting_.insert(waiting_.end(), piece.begin(), piece.end());
    if (waiting_.size() < step) return;
    encode_step(waiting_);
    waiting_.clear();
  }
}

std::optional<Click> LossyEncoder::finish() {
  const std::int64_t piece = codec_.longest_packet_frames();
  for (std::int64_t frame = signal_.frames(); !is_complete_; frame += piece)
    write(signal_.read(frame, piece));
  return seam_ ? std::optional(seam_->click()) : std::nullopt;
}

void LossyEncoder::encode_step(std::span<const float> samples) {
  const std::size_t known = held_.size();
  encoder_->write(samples, seam_ && seam_->is_near(next_frame_), held_);
  next_frame_ += codec_.step_frames();
  if (held_.size() == known) return;
  if (seam_) seam_->patch_if_ready(held_);
  release_packets();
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
