// The notes that the network's marks stand for.
#include "transcription/network.hpp"

#include <algorithm>

#include "music/pitch.hpp"

namespace beatsynth {
namespace {

constexpr double frame_s = 1.0 * KeyImage::frame_samples / passage_rate_hz;
// In frames: how far an onset's mark reaches, and how far apart two on one key must be.
constexpr int mark_reach = 2;
constexpr int restrike_frames = 3;
constexpr double min_sureness = 0.5;
// On a key that sounded just before, a doubtful onset is more often a tremolo or a beating.
constexpr double min_restrike_sureness = 0.7;
constexpr int held_frames = 5;
constexpr float min_held = 0.5F;
// A pitch between two keys marks both. A second note on the weaker key must be this sure.
constexpr double min_neighbour_sureness = 0.65;
// A note ends where it has not sounded for this many frames.
constexpr int gap_frames = 4;
constexpr float min_sounding = 0.3F;

class MarkReader {
 public:
  explicit MarkReader(std::span<const MarkedFrame> frames) : frames_(frames) {}

  void append_notes(int row, std::vector<HeardNote>& notes) const {
    int next_onset = static_cast<int>(frames_.size());
    for (int frame = next_onset - 1; frame >= 0; --frame) {
      const double sureness = sureness_of_note(frame, row);
      const bool is_held = at(frame - held_frames, row).sounding > min_held;
      if (sureness < (is_held ? min_restrike_sureness : min_sureness) || !is_top(frame, row))
        continue;
      const double onset_s = frame_s * middle_of_mark(frame, row);
      const int end = end_of_note(frame, row, next_onset);
      notes.push_back({.onset_s = onset_s,
                       .end_s = end == next_onset && end < std::ssize(frames_)
                                    ? notes.back().onset_s
                                    : frame_s * end,
                       .key = static_cast<double>(KeyImage::lowest_key + row),
                       .sureness = std::min(sureness, 1.0)});
      next_onset = frame;
    }
  }

 private:
  [[nodiscard]] Marks at(int frame, int row) const {
    return frame < 0 || frame >= std::ssize(frames_) || row < 0 ? Marks{} : frames_[frame][row];
  }

  // The area of the mark. Where an onset's time is uncertain, its mark is lower but as large.
  [[nodiscard]] double sureness_of_key(int frame, int row) const {
    double area = 0;
    for (int i = -mark_reach; i <= mark_reach; ++i) area += at(frame + i, row).onset;
    return area / mark_reach;
  }

  [[nodiscard]] double sureness_of_note(int frame, int row) const {
    const double own = sureness_of_key(frame, row);
    const double beside =
        std::max(sureness_of_key(frame, row - 1), sureness_of_key(frame, row + 1));
    if (own > beside) return own + beside;
    return own < min_neighbour_sureness ? 0 : own;
  }

  [[nodiscard]] bool is_top(int frame, int row) const {
    const auto height = [&](int middle) {
      return at(middle - 1, row).onset + 2 * at(middle, row).onset + at(middle + 1, row).onset;
    };
    for (int apart = 1; apart <= restrike_frames; ++apart) {
      if (height(frame - apart) >= height(frame) || height(frame + apart) > height(frame))
        return false;
    }
    return true;
  }

  [[nodiscard]] double middle_of_mark(int frame, int row) const {
    double moment = 0;
    for (int i = -mark_reach; i <= mark_reach; ++i) moment += 1.0 * i * at(frame + i, row).onset;
    return frame + moment / (mark_reach * sureness_of_key(frame, row));
  }

  [[nodiscard]] int end_of_note(int onset, int row, int next_onset) const {
    int end = onset + restrike_frames;
    for (int frame = end; frame < std::min(end + gap_frames, next_onset); ++frame) {
      if (at(frame, row).sounding > min_sounding) end = frame + 1;
    }
    return std::min(end, next_onset);
  }

  std::span<const MarkedFrame> frames_;
};

}  // namespace

std::vector<HeardNote> read_marked_notes(std::span<const MarkedFrame> frames) {
  const MarkReader reader(frames);
  std::vector<HeardNote> notes;
  for (int row = 0; KeyImage::lowest_key + row <= highest_piano_key; ++row)
    reader.append_notes(row, notes);
  return notes;
}

}  // namespace beatsynth
