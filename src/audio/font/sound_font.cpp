// Opens a sound font, lists its presets, and reads the samples of those that are played.
#include <algorithm>
#include <cerrno>
#include <map>

#include "audio/font/font_synth.hpp"
#include "base/bytes.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "formats/text/encoding.hpp"
#include "music/general_midi.hpp"
#include "os/file_names.hpp"
#include "os/input_file.hpp"

namespace beatsynth {
namespace {

// Names the commonest faults, before the library is loaded. Returns whether the font is an SF3.
bool check_font_file(const std::filesystem::path& path) {
  constexpr std::int64_t header_bytes = 8;
  const std::string name = path.string();
  const auto status = file_status(path, standard_input);
  if (!status) fail_on_file(name, "open", errno);
  if (name == "-" || !status->is_regular)
    throw Error(name + ": a sound font must be a regular file, since it is read in parts");

  InputFile file(path);
  const std::string head(file.head());
  if (!has_tag(head, 0, "RIFF") || !has_tag(head, header_bytes, "sfbk"))
    throw Error(name + ": this is not a sound font in the format SF2 or SF3");
  file.limit_to(limits::max_soundfont_bytes);
  const std::int64_t stated = little_endian(head, 4, 4) + header_bytes;
  std::error_code ignored;
  const auto size = static_cast<std::int64_t>(std::filesystem::file_size(path, ignored));
  if (size < stated)
    throw Error(
        formatted("{}: the sound font is cut off after {} of its {} bytes", name, size, stated));
  const std::size_t version = head.find("ifil");
  return version != std::string::npos && little_endian(head, version + header_bytes, 2) == 3;
}

class FluidEngine final : public SoundFont::Engine {
 public:
  // Decoding all of an SF3 takes seconds, so it is loaded by preset. An SF2 is not, since the
  // library then plays 46 frames past each sample's end, which click unless the font has zeros
  // there.
  FluidEngine(const std::filesystem::path& path, bool is_compressed)
      : name_(path.string()), keeper_(lowest_rate_hz, is_compressed) {
    fluid::take_error();
    id_ = keeper_.load_font(path);
    if (id_ == fluid::failed) throw damaged(fluid::take_error());
    shared_.font = fluid_.font_with_id(keeper_.get(), id_);
    examiner_ = std::make_unique<fluid::FontSampler>(shared_, lowest_rate_hz);
  }

  // Of two presets in one place, the library plays the first.
  [[nodiscard]] std::vector<Preset> presets() const {
    std::map<std::pair<int, int>, std::string> names;
    fluid_.rewind_presets(shared_.font);
    while (fluid::FontPreset* const preset = fluid_.next_preset(shared_.font)) {
      const int program = fluid_.program_of(preset) + 1;
      if (program <= program_count)
        names.try_emplace({fluid_.bank_of(preset), program}, to_name(fluid_.name_of(preset)));
    }
    std::vector<Preset> list;
    list.reserve(names.size());
    for (auto& [place, name] : names) list.push_back({place.first, place.second, std::move(name)});
    return list;
  }

  [[nodiscard]] std::unique_ptr<Sampler> sampler(const Preset& preset,
                                                 double rate_hz) const override {
    load(preset);
    auto made = std::make_unique<fluid::FontSampler>(shared_, rate_hz);
    made->select(preset);
    return made;
  }

  [[nodiscard]] KeyFacts examine(const Preset& preset, int key, int velocity) const override {
    load(preset);
    const std::scoped_lock lock(examiner_mutex_);
    examiner_->select(preset);
    examiner_->strike({key, velocity}, {});
    return examiner_->facts();
  }

 private:
  [[nodiscard]] Error damaged(const std::string& cause) const {
    // Where a read fails, all that is logged is that the other loaders cannot open the file.
    const bool is_told = !cause.empty() && !has_text(cause, "/dev/null/");
    return Error(formatted("{}: the sound font is damaged: {}", name_,
                           is_told ? to_name(cause) : "a part of it cannot be read"));
  }

  // The samples stay in memory for as long as the font does.
  void load(const Preset& preset) const {
    const std::scoped_lock lock(shared_.mutex);
    const auto [fault, is_new] = faults_.try_emplace({preset.bank, preset.program});
    if (is_new) {
      fluid::take_error();
      fluid_.pin_preset(keeper_.get(), id_, preset.bank, preset.program - 1);
      fault->second = fluid::take_error();
    }
    if (!fault->second.empty()) throw damaged(fault->second);
  }

  const fluid::Library& fluid_ = fluid::library();
  std::string name_;
  /// Owns the font, and plays nothing.
  fluid::OwnedSynth keeper_;
  int id_ = 0;
  mutable fluid::SharedFont shared_;
  /// For each preset that has been loaded, the error that it gave, or nothing.
  mutable std::map<std::pair<int, int>, std::string> faults_;

  mutable std::mutex examiner_mutex_;
  std::unique_ptr<fluid::FontSampler> examiner_;
};

}  // namespace

SoundFont::SoundFont(const std::filesystem::path& path) : name_(path.string()) {
  const auto engine = std::make_shared<const FluidEngine>(path, check_font_file(path));
  presets_ = engine->presets();
  engine_ = engine;
  if (presets_.empty()) throw Error(name_ + ": the sound font has no presets");
}

}  // namespace beatsynth
