#include "audio/font/owned_synth.hpp"

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <cstring>
#include <new>

#include "base/format.hpp"
#include "synth/sampled/sampler.hpp"

namespace beatsynth::fluid {
namespace {

// A font is loaded under a name that only these calls can open. The library would otherwise hand a
// damaged font on to libinstpatch, which prints. The name also has a number of its own, since the
// library keeps samples by their file's name, and would miss a quick change of the file.
std::string private_name(const std::filesystem::path& path) {
  static std::atomic<std::int64_t> count = 0;
  return formatted("/dev/null/{}:{}", ++count, std::filesystem::absolute(path).string());
}

std::FILE* as_file(void* file) { return static_cast<std::FILE*>(file); }

void* open_font_file(const char* name) { return std::fopen(std::strchr(name, ':') + 1, "rbe"); }

int read_font_file(void* bytes, long long count, void* file) {
  return std::fread(bytes, count, 1, as_file(file)) == 1 ? 0 : failed;
}

int seek_font_file(void* file, long long offset, int origin) {
  return std::fseek(as_file(file), static_cast<long>(offset), origin) == 0 ? 0 : failed;
}

long long tell_font_file(void* file) { return std::ftell(as_file(file)); }

int close_font_file(void* file) { return std::fclose(as_file(file)) == 0 ? 0 : failed; }

}  // namespace

OwnedSynth::OwnedSynth(double rate_hz, bool by_preset)
    : settings_(library().new_settings(), library().delete_settings),
      synth_(nullptr, library().delete_synth) {
  const Library& fluid = library();
  if (!settings_) throw std::bad_alloc();
  using Engine = SoundFont::Engine;
  fluid.set_number(settings_.get(), "synth.sample-rate",
                   std::min<double>(rate_hz, Engine::highest_rate_hz));
  fluid.set_whole(settings_.get(), "synth.polyphony", most_voices);
  fluid.set_whole(settings_.get(), "synth.dynamic-sample-loading", by_preset ? 1 : 0);
  for (const char* name : {"synth.reverb.active", "synth.chorus.active", "synth.lock-memory"})
    fluid.set_whole(settings_.get(), name, 0);
  synth_.reset(fluid.new_synth(settings_.get()));
  if (!synth_) throw std::bad_alloc();
}

int OwnedSynth::load_font(const std::filesystem::path& path) {
  const Library& fluid = library();
  const std::string name = private_name(path);
  Loader* const loader = fluid.new_loader(settings_.get());
  if (loader == nullptr) throw std::bad_alloc();
  fluid.set_file_calls(loader, open_font_file, read_font_file, seek_font_file, tell_font_file,
                       close_font_file);
  fluid.add_loader(get(), loader);  // The synthesizer owns it from here on.
  return fluid.load_font(get(), name.c_str(), 0);
}

}  // namespace beatsynth::fluid
