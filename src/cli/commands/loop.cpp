// beatsynth SCORE [SECONDS [COSINES]] OUT
#include <algorithm>

#include "base/format.hpp"
#include "cli/commands/midi_out.hpp"
#include "cli/options/piece_parameters.hpp"
#include "cli/terminal/console.hpp"

namespace beatsynth::cli {
namespace {

std::string describe(const Synthesis& score, const Performance& made) {
  const std::string notes = counted(count_notes(as_heard(score.piece)), "note");
  const auto has_style = [](const Part& part) { return part.style != NoteStyle{}; };
  if (has_instruments(score.piece) || score.options.kept_cosines > 0 ||
      std::ranges::any_of(score.piece.parts, has_style))
    return formatted(" ({})", notes);
  return formatted(" ({}, {} each{})", notes, counted(made.options().cosines_per_note, "cosine"),
                   score.options.cosines_per_note == 0 ? ", chosen by auto" : "");
}

struct LoopJob final : SoundJob {
  PieceParameters music{list};
  SoundParameters sound{list};
  GroupStart mixer{list, Group::mixer};
  Parameter stems{
      list,
      {"--stems", "DIR",
       "Also write each part into this folder, in OUT's format; lossless ones add up to OUT"}};
  TableParameters table{list};
  CommonParameters common{list, &sound.out};

  void check() const override {
    music.check();
    refuse_without(stems, sound.out);
    std::error_code ignored;
    if (stems.given() && (stems.text().empty() || stems.text() == "-" ||
                          (std::filesystem::exists(stems.text(), ignored) &&
                           !std::filesystem::is_directory(stems.text(), ignored))))
      throw OptionError(formatted("{} takes a folder, not {}", stems.name(), quote(stems.text())));
  }

  void run() const override {
    Delivery(sound, common, table.format.value(), music.score.excerpt.once.given(), true)
        .run(*this);
  }

  [[nodiscard]] std::string folder() const override { return stems.text(); }

  void make(const Delivery& delivery) const override {
    if (const auto seconds = music.seconds.value()) delivery.check_length(*seconds);
    if (!delivery.needs_sound()) warn_of_sound_options(music, sound, common);
    const Synthesis score = music.read(common, {delivery.writes_midi(), delivery.needs_sound()});
    delivery.check_inputs();
    const bool has_choice = music.score.mixer.solos.given() || music.score.mixer.mutes.given();
    if (has_choice && count_notes(as_heard(score.piece)) == 0) {
      const std::string fault = score.piece.input_name + ": the chosen parts have no notes here";
      if (delivery.writes_midi()) throw Error(fault);
      if (!sound.gain_db.given())
        throw Error(formatted("{}; {} writes their silence", fault, sound.gain_db.name()));
    }

    Extras extras;
    if (delivery.writes_midi()) {
      extras.midi_files = midi_files(score, sound, stems.text());
      for (const ReadyFile& file : extras.midi_files) protect_inputs(list, file.path.string());
      if (!delivery.needs_sound()) return delivery.deliver(extras.midi_files, describe_midi(score));
    } else if (stems.given()) {
      extras.stems =
          stems_of(score.piece, score.options, stems.text(), audio_extension(sound.out.text()));
      for (const Stem& stem : extras.stems) protect_inputs(list, stem.path.string());
    }

    const auto made = std::make_shared<Performance>(
        score.piece, score.shown_in(Stage("Building the table", common.quiet.given())),
        print_warning);
    music.melt.warn_of_unused(made->table());
    extras.table = &made->table();
    extras.picture = [&](const Progress& progress) {
      return plot_piece(title_of(music.score.path.text()), score.piece, score.options,
                        made->table(), progress);
    };
    extras.detail = [&] { return describe(score, *made); };
    delivery.deliver(made, extras);
  }
};

}  // namespace

Command loop_command() {
  return {"",
          "Turns a score into one fixed sum of cosines, and plays or writes it as a seamless loop. "
          "Beside a file, the table of cosines goes to stdout, unless that is a terminal.",
          "beatsynth tune.txt --play --watch\n"
          "beatsynth tune.txt out.wav --instrument cello\n"
          "beatsynth scores/lanterns.txt 66.6 500 out.flac > out.freq\n"
          "beatsynth humming.wav humming.mid\n"
          "beatsynth song.mid out.ogg --ensemble --stereo --room 1.5 --marked-loop\n"
          "beatsynth song.mid out.ogg --soundfont game.sf2 --stereo\n"
          "beatsynth song.mid song.ogg --ensemble --stereo --room 1.5 \\\n"
          "  --bars 9-24 --intro --loudness -16 --stems stems\n"
          "beatsynth song.mid --play --shape pluck --timbre string --from 8 --to 0:24",
          make_job<LoopJob>,
          "A text score, such as tune.txt, has pitches and their lengths in sixteenths:\n"
          "  tempo 120\n"
          "  meter 4/4\n"
          "  pattern riff\n"
          "  C3:6 G2:2~ G2:4 [C3 G3] |    # a length holds; ~ ties, and > slides\n"
          "  end\n"
          "  voice bass\n"
          "  instrument bass\n"
          "  play riff x3 riff +5         # three times, and then a fourth higher\n"
          "  voice beat\n"
          "  instrument drums\n"
          "  |:\n"
          "  kick  x.....x.x.......\n"
          "  snare ....X.......X...\n"
          "  :| x4"};
}

}  // namespace beatsynth::cli
