// Every limit on input. Each is checked before the memory or time that it guards is spent.
// docs/command-line.md lists them, and a test compares the two.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace beatsynth::limits {

inline constexpr double max_seconds = 200'000;
inline constexpr int min_rate_hz = 100;
inline constexpr int max_rate_hz = 768'000;
inline constexpr std::int64_t max_repeats = 1'000'000;
inline constexpr double max_repeated_seconds = 10'000'000;
inline constexpr double min_peak_dbfs = -90;
/// Above or below 0 dB.
inline constexpr double max_gain_db = 400;
inline constexpr double min_lufs = -60;
/// Below this, the filter of EBU R 128 does not fit under half the rate.
inline constexpr int min_loudness_rate_hz = 8000;
inline constexpr int max_tags = 100;
/// The keys and values of all tags.
inline constexpr int max_tag_bytes = 16 << 10;
/// Each is an open file until the last is complete.
inline constexpr int max_stems = 200;
/// A part's own gain, above or below 0 dB, and the factor on its share of the room.
inline constexpr double max_part_gain_db = 120;
inline constexpr double max_room_share = 10;
inline constexpr std::int64_t max_bar = 1'000'000'000;
inline constexpr int max_threads = 1024;

inline constexpr std::int64_t max_score_bytes = std::int64_t{128} << 20;
inline constexpr std::size_t max_line_bytes = std::size_t{1} << 16;
inline constexpr int max_json_depth = 64;
/// A title or a part's name is cut off here.
inline constexpr std::size_t max_name_bytes = 256;
inline constexpr std::size_t max_notes = 2'000'000;
/// Half steps from A4, either way.
inline constexpr double max_pitch = 240;
inline constexpr double max_length = 1e12;
inline constexpr int max_midi_ports = 256;
/// The parts of one MIDI channel. Further tracks on it join the part of their instrument.
inline constexpr std::size_t max_channel_parts = 32;
/// Each note that an MPE bend or a change of tuning moves counts once, as does a step of a slide.
inline constexpr std::int64_t max_glide_steps = 20'000'000;
/// Tempos, in quarter notes a minute.
inline constexpr double min_bpm = 0.01;
inline constexpr double max_bpm = 100'000;

/// Of a text score: the text that its play lines stand for, and how deep patterns play each other.
inline constexpr double max_pattern_bytes = 16 << 20;
inline constexpr std::size_t max_pattern_depth = 64;
/// Its notes, rests, bar lines and directions, as they are played.
inline constexpr double max_score_steps = 8'000'000;
inline constexpr std::size_t max_grid_rows = 128;
/// Either number of its metre.
inline constexpr double max_metre_number = 128;
/// Of a MIDI file that is written: the channels that one part needs at once, and the ports.
inline constexpr std::size_t max_part_channels = 120;
inline constexpr int max_written_ports = 128;

/// Of sheet music: the parts of MusicXML, and the voices of ABC.
inline constexpr int max_sheet_voices = 256;
/// In all voices and with all repeats. Each mark of tempo or loudness counts as one.
inline constexpr std::size_t max_measures = 1'000'000;
inline constexpr double max_quarters = 10'000'000;
inline constexpr int max_repeat_times = 1000;
inline constexpr int max_ending = 64;
inline constexpr int max_gchord_bars = 64;
/// Further kinds are skipped, so that no search is long.
inline constexpr std::size_t max_chord_kinds = 100;
inline constexpr int max_played_parts = 1000;
inline constexpr std::int64_t max_abc_lines = 3'000'000;
/// Text before the first tune of an ABC file.
inline constexpr std::size_t max_abc_preface_bytes = std::size_t{1} << 18;
/// The standard's limit on the name of an ABC macro, which also keeps each search short.
inline constexpr std::size_t max_macro_name_bytes = 31;
/// What all macros of a tune expand to.
inline constexpr std::size_t max_macro_bytes = std::size_t{4} << 20;
inline constexpr std::size_t max_xml_depth = 64;
/// The XML elements in one measure. Attributes count too.
inline constexpr std::size_t max_measure_elements = 1'000'000;
/// The factor by which entities may lengthen a document, once that has 8 MiB.
inline constexpr int max_entity_growth = 2;

inline constexpr std::int64_t max_tuning_bytes = std::int64_t{16} << 20;
/// Also a keyboard map's size, and any number in it.
inline constexpr std::int64_t max_scale_degrees = 100'000;

inline constexpr double min_a4_hz = 1;
inline constexpr double max_a4_hz = 100'000;
inline constexpr int max_partials = 10'000;
/// The ratio of a partial's frequency to its note's, and also the inverse of that.
inline constexpr double max_ratio = 1e6;
inline constexpr std::int64_t max_timbre_bytes = std::int64_t{128} << 20;
/// The time in which a partial falls by 60 dB.
inline constexpr double max_decay_seconds = 1000;
/// The different combinations of cosines, shape and timbre in one piece. Each is a sum of its own.
inline constexpr std::size_t max_note_styles = 1000;

inline constexpr double min_shepard_ratio = 1.05;
inline constexpr double max_shepard_ratio = 16;
inline constexpr double min_shepard_step_s = 0.005;
inline constexpr std::int64_t max_seed = std::int64_t{1} << 53;

inline constexpr double min_modulation_hz = 0.01;
inline constexpr double max_jitter_rad = 100;
inline constexpr double max_jitter_values = 50'000'000;
inline constexpr double max_vibrato_cents = 1200;
inline constexpr double max_vibrato_hz = 100;
/// Of all partials under a vibrato or in a grating, before equal frequencies merge.
inline constexpr std::int64_t max_sidebands = 50'000'000;
/// The bins of a grating on noise, times its tones.
inline constexpr double max_noise_components = 2e9;

/// How much of a note is analyzed.
inline constexpr double max_sustain_seconds = 10;
inline constexpr std::int64_t max_sustain_frames = 1 << 20;
inline constexpr double min_f0_hz = 10;
inline constexpr int max_analyzed_partials = 40;
inline constexpr double max_level_db = 200;

inline constexpr int max_recording_seconds = 4 * 3600;
inline constexpr std::int64_t max_piped_recording_bytes = std::int64_t{4} << 30;
/// Filler before an MP3 stream, or between two.
inline constexpr std::int64_t max_padding_bytes = std::int64_t{1} << 20;
inline constexpr int max_voices = 16;
/// Spectral peaks in each 25 ms of a recording.
inline constexpr int max_peaks = 100;

inline constexpr std::int64_t max_table_rows = 50'000'000;
/// Only the library makes more than 2.
inline constexpr int max_table_channels = 1024;
/// Room for that many rows as indented JSON.
inline constexpr std::int64_t max_table_bytes = std::int64_t{16} << 30;
/// numpy writes 128 bytes for such an array.
inline constexpr std::int64_t max_npy_header_bytes = 64 << 10;
/// The rows of a tone or a grating, which must be sorted.
inline constexpr std::int64_t max_tone_rows = 4'000'000;
inline constexpr double max_amplitude = 1e18;
/// Pitches times partials.
inline constexpr std::size_t max_clusters = 4'000'000;
/// Pitches times partials times cosines per note, before equal frequencies merge.
inline constexpr double max_cluster_bins = 4e11;
/// The envelope samples, about 1,000 a second, of one instrument note with its tail, and of all.
inline constexpr double max_note_envelope_samples = 1e8;
inline constexpr double max_envelope_samples = 2e9;
/// The cosines in an instrument's cluster. This bounds the transforms, and so the memory.
inline constexpr std::int64_t max_instrument_cosines = 10'000'000;
/// The different ways in which drums are bent while they ring. Each takes a few kilobytes.
inline constexpr std::size_t max_bent_drums = 20'000;
/// A shorter loop would need too fine a grid for the instruments' tails.
inline constexpr double min_ensemble_seconds = 0.01;

/// The most that a RIFF file can state.
inline constexpr std::int64_t max_soundfont_bytes = std::int64_t{4} << 30;
/// The samples that one score names, and the frames of one or of all of them, or of a freeze.
inline constexpr std::size_t max_samples = 1000;
inline constexpr std::int64_t max_sample_frames = 32'000'000;
/// The frames of a sample that pass in one frame of the sound. This bounds the filter's length.
inline constexpr double max_sample_speed = 256;
/// Of a loop that a sampler plays, and of one of its notes, at the sampler's own rate.
inline constexpr std::int64_t max_sampled_frames = 2 * max_table_rows;
/// How long all such notes are held together, and how long one may ring on after that.
inline constexpr double max_sampled_note_seconds = 2'000'000;
inline constexpr double max_font_tail_seconds = 120;

inline constexpr double min_room_seconds = 0.01;
inline constexpr double max_room_seconds = 100;
inline constexpr std::int64_t max_room_frames = 16'000'000;

}  // namespace beatsynth::limits

namespace beatsynth {

/// Throws an OptionError that names `what` unless low <= value <= high. NaN never passes.
void require_between(std::string_view what, double value, double low, double high);

/// The messages that several readers and builders give when a limit is passed.
std::string too_many_notes();
std::string too_many_cosines();
std::string note_past_limits(double onset_s);
std::string too_many_voices();
std::string too_many_styles();
std::string too_many_quarters();
std::string too_many_slide_steps();
std::string ending_past_limits();
std::string tempo_past_limits(double bpm);

}  // namespace beatsynth
