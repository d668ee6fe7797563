// A MusicXML file, plain or compressed, as a sheet.
#pragma once

#include <string>
#include <string_view>

#include "formats/sheet/sheet.hpp"

namespace beatsynth::musicxml {

/// Whether a file that starts with `head` is XML or a zip archive, and so MusicXML or no score.
bool may_be_musicxml(std::string_view head);

/// Only a sheet that `is_interpreted` gets the signs that a musician would add to the notes.
sheet::Sheet read_sheet(const std::string& name, std::string_view bytes, bool is_interpreted);

}  // namespace beatsynth::musicxml
