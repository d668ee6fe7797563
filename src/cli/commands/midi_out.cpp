#include "cli/commands/midi_out.hpp"

#include "base/format.hpp"
#include "beatsynth/midi.hpp"
#include "cli/terminal/console.hpp"

namespace beatsynth::cli {

std::vector<ReadyFile> midi_files(const Synthesis& score, const SoundParameters& sound,
                                  const std::string& stem_folder) {
  Piece piece = score.piece;
  if (score.options.seconds > 0) piece = scaled_to(std::move(piece), score.options.seconds);
  for (const Tag& tag : sound.tags.values()) {
    if (is_one_of(tag.key, "title")) {
      piece.title = tag.value;
    } else {
      print_warning(formatted("the tag {} changes nothing, since a MIDI file takes only a title",
                              quote(tag.key)));
    }
  }

  MidiOptions options{score.options.a4_hz, !score.options.once && !sound.no_loop_marker.given()};
  const std::filesystem::path out = sound.out.text();
  std::vector<ReadyFile> files{{out, format_midi(piece, options, print_warning)}};
  if (stem_folder.empty()) return files;
  for (const Stem& stem : stems_of(piece, {}, stem_folder, out.extension().string())) {
    options.part = stem.part;
    if (std::string bytes = format_midi(piece, options); !bytes.empty())
      files.push_back({stem.path, std::move(bytes)});
  }
  return files;
}

std::string describe_midi(const Synthesis& score) {
  const Piece heard = as_heard(score.piece);
  const double loop_s = heard.length_s - heard.intro_s.value_or(0);
  const double scale = score.options.seconds > 0 ? score.options.seconds / loop_s : 1;
  return formatted("{:g} s, {}, {}", scale * heard.length_s,
                   counted(list_parts(heard).size(), "part"), counted(count_notes(heard), "note"));
}

void warn_of_sound_options(const PieceParameters& music, const SoundParameters& sound,
                           const CommonParameters& common) {
  constexpr std::string_view reason = "in a MIDI file";
  if (music.cosines.value()) warn_of_no_effect(music.cosines, reason);
  if (music.score.mixer.sets_styles())
    print_warning(formatted("a part's cosines, shape and timbre change nothing {}", reason));
  for (const Parameter* option : std::initializer_list<const Parameter*>{
           &music.shape, &music.voicing.timbre, &music.exact_pitch, &music.room, &music.melt.blur_s,
           &music.melt.kept, &sound.repeats, &sound.peak_dbfs, &sound.gain_db, &sound.lufs,
           &common.rate})
    warn_of_no_effect(*option, reason);
}

}  // namespace beatsynth::cli
