#include "formats/musicxml/slashes.hpp"

#include <algorithm>
#include <cmath>

#include "formats/sheet/sheet.hpp"

namespace beatsynth::musicxml {
namespace {

// A "slashed" head is an ordinary one with a line through it.
bool is_slash_head(const Element& head) {
  const std::string_view glyph = head.attribute("smufl");
  return head.text == "slash" ||
         (glyph.starts_with("noteheadSlash") && !glyph.starts_with("noteheadSlashed"));
}

}  // namespace

void Slashes::start_measure() {
  for (auto& [staff, style] : styles_) {
    style.from = 0;
    if (style.to != HUGE_VAL) style.to = 0;
  }
}

void Slashes::set_style(const Element& slash, int staff, double at) {
  if (slash.attribute("type") == "start") {
    if (staff == 0) styles_.clear();
    Style& style = styles_[staff] = {at, HUGE_VAL, slash.attribute("use-stems") == "yes"};
    for (const Element& child : slash.children) {
      if (child.name == "except-voice") style.other_voices.insert(child.text);
    }
    return;
  }
  // One staff may leave a style that all have.
  if (const Style* const present = style_of(staff)) styles_.try_emplace(staff, *present);
  for (auto& [number, style] : styles_) {
    if (staff == 0 || staff == number) style.to = std::min(style.to, at);
  }
}

const Slashes::Style* Slashes::style_of(int staff) const {
  auto found = styles_.find(staff);
  if (found == styles_.end()) found = styles_.find(0);
  return found == styles_.end() ? nullptr : &found->second;
}

Slash Slashes::slash_of(const Element& note, int staff, double at) const {
  const Style* const style = style_of(staff);
  at += sheet::same_place;
  const bool is_styled = style != nullptr && at >= style->from && at < style->to &&
                         !style->other_voices.contains(note["voice"].text);
  if (!is_styled && !is_slash_head(note["notehead"])) return Slash::none;
  const std::string& stem = note["stem"].text;
  const bool is_beat = stem.empty() ? is_styled && !style->has_stems : stem == "none";
  return is_beat ? Slash::beat : Slash::rhythm;
}

}  // namespace beatsynth::musicxml
