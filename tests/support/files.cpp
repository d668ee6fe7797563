#include "support/files.hpp"

#include <sndfile.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <memory>
#include <sstream>
#include <stdexcept>

namespace beatsynth::test {
namespace {

std::uint32_t little_endian_32(const std::string& bytes, std::size_t at) {
  std::uint32_t value = 0;
  for (std::size_t i = 0; i < 4; ++i) {
    value |= std::uint32_t{static_cast<unsigned char>(bytes.at(at + i))} << (8 * i);
  }
  return value;
}

std::string shell_word(const std::string& text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

}  // namespace

TempFolder::TempFolder() {
  std::string name = std::filesystem::temp_directory_path() / "beatsynth-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  path_ = name;
}

TempFolder::~TempFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path TempFolder::write(std::string_view name, std::string_view bytes) const {
  std::ofstream file(path_ / name, std::ios::binary);
  if (!(file << bytes << std::flush)) throw std::runtime_error("cannot write " + std::string(name));
  return path_ / name;
}

std::vector<std::string> TempFolder::names() const {
  std::vector<std::string> found;
  for (const auto& entry : std::filesystem::directory_iterator(path_)) {
    found.push_back(entry.path().filename());
  }
  std::ranges::sort(found);
  return found;
}

std::string read_bytes(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot open " + path.string());
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

Audio read_audio(const std::filesystem::path& path) {
  SF_INFO info{};
  const std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file(sf_open(path.c_str(), SFM_READ, &info),
                                                         sf_close);
  if (!file) throw std::runtime_error(path.string() + ": " + sf_strerror(nullptr));
  std::vector<double> samples(static_cast<std::size_t>(info.frames * info.channels));
  if (sf_readf_double(file.get(), samples.data(), info.frames) != info.frames) {
    throw std::runtime_error(path.string() + " is shorter than its header says");
  }
  return {info.format, info.samplerate, info.channels, std::move(samples)};
}

std::optional<WavLoop> read_wav_loop(const std::filesystem::path& path) {
  // Offsets from the start of the file, and then from the start of a chunk.
  constexpr std::size_t first_chunk = 12;
  constexpr std::size_t chunk_size = 4;
  constexpr std::size_t chunk_data = 8;
  constexpr std::size_t loop_count = 36;
  constexpr std::size_t loop_start = 52;
  constexpr std::size_t loop_end = 56;

  const std::string bytes = read_bytes(path);
  for (std::size_t at = first_chunk; at + chunk_data <= bytes.size();) {
    if (bytes.compare(at, 4, "smpl") == 0 && little_endian_32(bytes, at + loop_count) > 0) {
      return WavLoop{little_endian_32(bytes, at + loop_start),
                     little_endian_32(bytes, at + loop_end)};
    }
    const std::size_t size = little_endian_32(bytes, at + chunk_size);
    at += chunk_data + size + size % 2;
  }
  return std::nullopt;
}

Outcome run(const TempFolder& folder, const std::string& command) {
  const TempFolder streams;
  const std::string script = "beatsynth() { " + shell_word(BEATSYNTH_PROGRAM) + " \"$@\"; }; cd " +
                             shell_word(folder.path()) + " && (" + command + ") </dev/null >" +
                             shell_word(streams / "out") + " 2>" + shell_word(streams / "err");
  const int status = std::system(script.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          read_bytes(streams / "out"), read_bytes(streams / "err")};
}

}  // namespace beatsynth::test
