// Single amounts as people type them, with or without their unit. All take a decimal comma and
// fractions, and give only finite numbers.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace beatsynth {

/// Replaces the minus signs and accidentals that are pasted from documents with ASCII.
std::string as_typed(std::string_view text);

/// "1:06.6" or "1:02:03", in seconds.
std::optional<double> parse_clock(std::string_view text);

/// Whether a comma could mark either thousands or decimals: "1,500", but not "0,125".
bool has_doubtful_comma(std::string_view text);
/// Tells one number, such as "261,63" or "1,000Hz", from a list of pitches, such as "440,443".
bool is_one_number_with_comma(std::string_view text);

/// "-2", "66,6", "3/2". Nothing for a doubtful comma.
std::optional<double> parse_amount(std::string_view text);
/// Also "10s", "500ms", "2min", "1m30s" and a clock.
std::optional<double> parse_seconds(std::string_view text);
/// Also "2k", and "44,100" with a comma between the thousands.
std::optional<double> parse_count(std::string_view text);
/// Also "440Hz", "48k", "44.1kHz" and "44,100".
std::optional<double> parse_hertz(std::string_view text);
/// In Hz. Also a note name such as "A4".
std::optional<double> parse_pitch(std::string_view text, double a4_hz);

/// Also "-3dB" and "-3 dBFS".
std::optional<double> parse_decibels(std::string_view text);
/// Also "30 cents".
std::optional<double> parse_cents(std::string_view text);
/// Also "+2st" and "-3 semitones".
std::optional<double> parse_half_steps(std::string_view text);

}  // namespace beatsynth
