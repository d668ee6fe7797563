// The library's messages name no flag or command. This adds the one that helps, for each Remedy.
#include "cli/terminal/console.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"

namespace beatsynth::cli {

std::string advice_text(Advice advice) {
  using Entry = std::pair<Remedy, const char*>;
  static constexpr std::array texts{
      Entry{Remedy::read_as_score, "; beatsynth SCORE OUT plays a score"},
      Entry{Remedy::read_as_table, "; beatsynth render TABLE OUT plays a table of cosines"},
      Entry{Remedy::read_as_peaks, "; --peaks 5 plays a sound that has none"},
      Entry{Remedy::save_analysis, "; beatsynth analyze --json prints that"},
      Entry{Remedy::play_ensemble, "; --ensemble plays the drums and each part's instrument"},
      Entry{Remedy::play_ensemble_or_channels,
            "; --ensemble plays them and each part's instrument, and --channels chooses"},
      Entry{Remedy::perform, "; --perform plays the signs as a musician would"},
      Entry{Remedy::perform_with_ensemble,
            "; --perform plays the signs as a musician would, and --ensemble the drums"},
      Entry{Remedy::drop_perform, "; leave out --perform"},
      Entry{Remedy::read_instruments, " without --ensemble"},
      Entry{Remedy::read_pans, " without --stereo"},
      Entry{Remedy::list_instruments, "; beatsynth instruments lists them"},
      Entry{Remedy::list_presets, "; beatsynth instruments --soundfont FILE lists its presets"},
      Entry{Remedy::choose_instrument, "; give the voice an instrument line, or use --instrument"},
      Entry{Remedy::choose_tune, "; --tune X picks another"},
      Entry{Remedy::choose_sustain, "; --from, --to or --f0 may help"},
      Entry{Remedy::drop_tempo, "; give SECONDS in the place of --tempo"},
      Entry{Remedy::drop_tune, "; leave out --tune, or give a scale with --tuning"},
      Entry{Remedy::drop_peaks, "; leave out --peaks"},
      Entry{Remedy::set_seconds, "; give SECONDS to set the length"},
      Entry{Remedy::set_rate, "; give --rate"},
      Entry{Remedy::set_seconds_or_rate, "; give SECONDS, or the --rate that it was made for"},
      Entry{Remedy::use_exact_pitch, ", and so can --exact-pitch"},
      Entry{Remedy::use_automatic_cosines, "; give auto as COSINES"},
      Entry{Remedy::sustain_notes, ", --shape pluck or --ensemble"},
      Entry{Remedy::drop_loop_marker, "; --no-loop-marker leaves them out"},
      Entry{Remedy::write_a_file, "; name an OUT instead of --play"},
      Entry{Remedy::count_bars, "; --tempo BPM counts bars of 4/4 from its start"},
      Entry{Remedy::print_exact_table, "; --table csv keeps every digit"},
      Entry{Remedy::snap_to_bins, "; --snap moves each cosine to the nearest that does"},
      Entry{Remedy::choose_range, "; --from and --to choose a part of it"},
  };
  if (advice.remedy == Remedy::set_a4)
    return formatted("; --a4 {:.1f} keeps its tuning", advice.value);
  const Entry* const found = std::ranges::find(texts, advice.remedy, &Entry::first);
  return found == texts.end() ? "" : found->second;
}

}  // namespace beatsynth::cli
