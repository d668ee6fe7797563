// A lossy codec adds an error to the sound, and where a loop's end meets its start that error
// jumps: a click. So the packets on each side are encoded again and again, from an input that is
// nudged against the jump, and the run with the smallest click is spliced into the file.
#pragma once

#include <array>

#include "audio/lossy/click.hpp"
#include "audio/lossy/codec.hpp"
#include "audio/lossy/looped_signal.hpp"
#include "base/random.hpp"

namespace beatsynth {

/// Whether the file's own packets must allow a splice at this frame.
bool is_near_seam(std::int64_t frame, LoopRegion loop, std::int64_t longest_packet_frames);

class Seam {
 public:
  /// The codec and the signal must outlive it. The patches do not depend on the threads.
  Seam(Codec& codec, LoopedSignal& signal, LoopRegion loop, int threads);

  /// The packets that end before this frame will not be patched.
  [[nodiscard]] std::int64_t first_needed_frame() const;
  /// Patches each side that the packets reach far enough for. They include all needed ones.
  void patch_if_ready(std::vector<Packet>& packets);

  [[nodiscard]] Click click() const { return click_between(sides_); }

 private:
  /// The loop's first frames, or its last ones.
  struct Side {
    /// The frame after the cut.
    std::int64_t cut = 0;
    /// Interleaved, and centred on the cut: what is added to the encoder's input.
    std::vector<float> nudge;
    /// Interleaved, from or up to the cut: the decoded samples minus the true ones.
    std::vector<float> error;
  };
  using Sides = std::array<Side, 2>;

  struct Trial {
    Sides sides;
    std::vector<Packet> packets{};
    Click click{};
  };
  /// Made before their turn, the next one last. Some have failed.
  using Trials = std::vector<std::optional<Trial>>;

  /// How a patch is encoded.
  struct Run {
    std::int64_t first_frame;
    Pass pass;
  };

  struct Search {
    std::size_t side;
    /// The file's own packets.
    const std::vector<Packet>& body;
    Trial best;
    int trials = 0;

    [[nodiscard]] bool is_over() const;
  };

  void patch(std::size_t side, std::vector<Packet>& packets);
  /// Takes the next of the trials ahead. If there are none, it first makes one on each thread.
  std::optional<Trial> next_trial(
      Trials& ahead, const std::function<std::optional<Trial>(std::int64_t later)>& make) const;
  /// Nudges a patch again and again, for as long as that helps.
  void climb(Search& search, Run run, Trial current);
  [[nodiscard]] std::vector<float> nudged_input(const Sides& sides, std::int64_t first,
                                                std::int64_t end) const;
  /// Encodes the nudged input, and splices it into the body's packets.
  [[nodiscard]] std::optional<Trial> attempt(Sides sides, std::size_t side, Run run,
                                             const std::vector<Packet>& body) const;
  void measure(Trial& trial) const;
  [[nodiscard]] std::vector<float> error_across(const Sides& sides, int channel) const;
  [[nodiscard]] Click click_between(const Sides& sides) const;
  [[nodiscard]] Sides nudged(Sides sides, std::size_t side, std::int64_t number) const;

  Codec& codec_;
  LoopedSignal& signal_;
  int threads_;
  /// The frames of the longest packet, which all distances are counted in.
  std::int64_t unit_;
  Sides sides_;
  /// The sides are patched in order of time.
  std::size_t next_side_ = 0;
  UniformRandom random_{1};
  /// For each nudge, a size for each channel. So many nudges have had their turn.
  std::vector<float> nudge_sizes_;
  std::int64_t nudges_ = 0;
};

}  // namespace beatsynth
