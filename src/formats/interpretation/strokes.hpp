// The rhythm of an accompaniment: when its bass and its chords are struck.
#pragma once

#include <vector>

#include "formats/interpretation/tones.hpp"

namespace beatsynth::interpretation {

/// Here its place counts from the start of the performance. The letter F is the second bass note.
using Stroke = sheet::Comping::Stroke;

/// The places from `start` to before `end`.
struct Span {
  double start = 0;
  double end = 0;
  /// For a slash with an accent.
  double velocity_factor = 1;
};

/// The strokes of one chord, by its own pattern or else by that of the metre. In the latter, a new
/// chord always starts with its bass, and is always heard whole.
std::vector<Stroke> pattern_strokes(const sheet::Comping& comping, Span span,
                                    const Setting& setting);

/// Ends the strokes at the start of each of the spans, and removes those within it. The spans
/// must be in order and apart.
void clear_spans(std::vector<Stroke>& strokes, const std::vector<Span>& spans);

/// The parts of these spans, which must be in order and apart, that lie within another.
std::vector<Span> spans_within(const std::vector<Span>& spans, Span outer);

}  // namespace beatsynth::interpretation
