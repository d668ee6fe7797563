// The one path from a Sound to a file, a stream or memory, in any format.
#pragma once

#include "audio/write/format.hpp"
#include "audio/write/loudness.hpp"
#include "audio/write/sink.hpp"
#include "os/output.hpp"

namespace beatsynth {

class AudioFile {
 public:
  /// The first three must outlive it. If `decodes`, a lossy file is decoded as it is written.
  AudioFile(Output& output, const AudioFormat& format, const AudioOptions& options, bool decodes)
      : output_(output), format_(format), options_(options), decodes_(decodes) {}

  /// Writes the sound times `factor`. It may be written again at another level, except as WAV to a
  /// stream. A meter is given a lossy file's samples as they will be decoded.
  void write(const Sound& sound, double factor, const Progress& progress,
             LoudnessMeter* meter = nullptr);
  /// The largest sample that was decoded of the last writing, as a share of full scale; or 0.
  [[nodiscard]] float decoded_peak() const { return decoded_peak_; }
  /// Waits for the disk now, as the commit of a file that replaces another would later. Such a
  /// file then leaves the page cache.
  void flush();
  /// Completes what was last written, and warns of a click that could not be removed.
  void finish(const Warn& warn);
  [[nodiscard]] bool is_stream() const { return static_cast<bool>(output_.target().stream); }

 private:
  void encode(Sink sink, const Sound& sound, double factor, const Progress& progress) const;
  void encode_lossy(Sink sink, const Sound& sound, double factor, const Progress& progress,
                    LoudnessMeter* meter);
  /// For a file or for memory, which it empties first.
  Sink fresh_sink();
  void check(int error) const;

  Output& output_;
  const AudioFormat& format_;
  const AudioOptions& options_;
  bool decodes_;
  float decoded_peak_ = 0;
  /// Formats other than WAV go back to mend their headers, so a stream's bytes wait here.
  Descriptor scratch_;
  bool is_written_ = false;
  double click_ = 0;
  bool click_stands_out_ = false;
};

}  // namespace beatsynth
