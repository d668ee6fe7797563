// A tune's voices, which of them is being written, and how they are cut into the parts A, B and
// so on that the header's P: field puts in order.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "formats/abc/voice.hpp"

namespace beatsynth::abc {

struct PartStart {
  char letter = 0;
  std::size_t measure = 0;
};

struct LabelledVoice {
  sheet::Voice measures;
  std::vector<PartStart> parts;
  std::string name;
};

/// Fills the sheet's passages and order. Music before the first part is played first. A voice
/// without labels or signs of its own takes those of a voice of the same length. Returns the
/// letters in the order that no part has.
std::string arrange_parts(std::vector<LabelledVoice> voices, std::string_view order,
                          sheet::Sheet& sheet);

class Voices {
 public:
  explicit Voices(Context& context) : context_(context) {}

  /// The voice with this id, which is created if it is new.
  VoiceWriter& named(const std::string& id);
  /// Follows a V: field.
  void switch_to(const std::string& id, const Clef& clef);
  /// After the header, the music is the first voice's.
  void start_body();
  [[nodiscard]] bool is_in_body() const { return is_in_body_; }
  /// The voice that gets music now.
  VoiceWriter& writer();
  void end_line();

  /// The present voice's style, or if there is no voice yet, that of all voices to come.
  Style& style();
  /// Until the body has music or names a voice, a field holds for all voices.
  void restyle(const std::function<void(Style&)>& change);
  /// If the key holds for all voices, each keeps the clef of its own V: field.
  void change_key(const Key& key);

  /// A label holds for the present voice, or for all if a V: field follows it.
  void start_part(char letter) { new_label_ = letter; }

  std::vector<LabelledVoice> finish() &&;

 private:
  struct Entry {
    std::string id;
    VoiceWriter writer;
    Clef own_clef{};
    std::vector<PartStart> parts{};
    /// How many labels for all voices there had been when it was last written.
    std::size_t labels_seen = 0;
  };

  std::size_t index_of(const std::string& id);

  Context& context_;
  Style common_;
  std::vector<Entry> entries_;
  std::size_t present_ = 0;
  bool is_in_body_ = false;
  bool are_apart_ = false;
  /// A label that no music or V: field has followed yet, or 0.
  char new_label_ = 0;
  char common_label_ = 0;
  std::size_t common_labels_ = 0;
};

}  // namespace beatsynth::abc
