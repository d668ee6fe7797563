#include "audio/lossy/sections.hpp"

#include <algorithm>

#include "audio/lossy/seam.hpp"

namespace beatsynth {
namespace {

// 12 s at the usual rate. There is an even number of them, for two cores.
constexpr std::int64_t longest_section_frames = 1 << 19;
constexpr std::int64_t shortest_section_frames = 1 << 17;
// From a section's start, in longest packets: when its encoder has warmed up, and until when both
// encoders go on to make packets that can be spliced, which costs bits.
constexpr std::int64_t warm_up = 4;
constexpr std::int64_t handover = 7;
// Vorbis places its blocks by the music, so two encoders may meet only at the next attack. Without
// one in this part of a section, the encoder before it goes on through it.
constexpr std::int64_t parts_of_section = 4;

}  // namespace

Sections::Sections(const Codec& codec, std::int64_t frames, std::optional<LoopRegion> loop)
    : loop_(loop),
      unit_(codec.longest_packet_frames()),
      origin_(-codec.lead_frames()),
      end_(frames - (frames - origin_) % codec.step_frames()),
      count_(frames < 2 * shortest_section_frames
                 ? 1
                 : 2 * ((frames - 1) / (2 * longest_section_frames) + 1)),
      length_(std::max(unit_, (end_ - origin_) / count_ / unit_ * unit_)) {
  // The rounding of the length must not pile up in the last section.
  if (count_ > 1) count_ = (end_ - origin_ + length_ / 2) / length_;
}

std::int64_t Sections::start_of(std::int64_t section) const {
  return section < count_ ? origin_ + section * length_ : end_;
}

std::int64_t Sections::earliest_splice(std::int64_t section) const {
  return start_of(section) + warm_up * unit_;
}

std::int64_t Sections::latest_splice(std::int64_t section) const {
  return start_of(section) + length_ / parts_of_section;
}

Splices Sections::splices_at(std::int64_t frame) const {
  const std::int64_t section = (frame - origin_) / length_;
  if (section > 0 && section < count_ && frame >= earliest_splice(section) &&
      frame < start_of(section) + handover * unit_)
    return Splices::section;
  return loop_ && is_near_seam(frame, *loop_, unit_) ? Splices::seam : Splices::none;
}

EncoderRun::EncoderRun(Codec& codec, const Sections& sections, std::int64_t section)
    : sections_(sections),
      step_frames_(codec.step_frames()),
      encoder_(codec.encoder(sections.start_of(section), Pass::body)),
      next_frame_(sections.start_of(section) - codec.settling_frames()) {}

bool EncoderRun::encode_until(std::int64_t end, const SectionInput& input) {
  const std::size_t step = step_frames_ * input.channels;
  for (auto rest =
           std::span(input.samples).subspan((next_frame_ - input.first_frame) * input.channels);
       packets.empty() || packets.back().end < end; rest = rest.subspan(step)) {
    if (rest.size() < step) return false;
    encoder_->write(rest.first(step), sections_.splices_at(next_frame_), packets);
    next_frame_ += step_frames_;
  }
  return true;
}

}  // namespace beatsynth
