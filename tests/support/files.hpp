// Temporary files, audio read back from them, and the program run among them.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace beatsynth::test {

/// A new, empty folder that is removed with all it holds.
class TempFolder {
 public:
  TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;
  ~TempFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(std::string_view name) const { return path_ / name; }
  /// Makes a file and returns its path.
  std::filesystem::path write(std::string_view name, std::string_view bytes) const;
  /// The names of its files, sorted.
  [[nodiscard]] std::vector<std::string> names() const;

 private:
  std::filesystem::path path_;
};

std::string read_bytes(const std::filesystem::path& path);

struct Audio {
  /// libsndfile's container and encoding.
  int format = 0;
  int rate_hz = 0;
  int channels = 0;
  /// Full scale is 1.
  std::vector<double> samples;
};

Audio read_audio(const std::filesystem::path& path);

struct WavLoop {
  std::uint32_t first_frame = 0;
  std::uint32_t last_frame = 0;
};

/// The loop of a WAV's `smpl` chunk, read from the bytes without libsndfile.
std::optional<WavLoop> read_wav_loop(const std::filesystem::path& path);

struct Outcome {
  /// The exit status, or 128 plus the number of a fatal signal.
  int status = 0;
  std::string out;
  std::string err;
};

/// Runs a shell command in the folder, with empty input. `beatsynth` is the program under test.
Outcome run(const TempFolder& folder, const std::string& command);

}  // namespace beatsynth::test
