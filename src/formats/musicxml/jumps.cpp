#include "formats/musicxml/jumps.hpp"

#include <algorithm>
#include <set>

#include "formats/sheet/page.hpp"

namespace beatsynth::musicxml {
namespace {

using SignKind = PlacedSign::Kind;

// Leaves one sign of each kind in a measure, in the order of the page. A sound element knows its
// place better than a printed sign. Where the parts still differ, the most music is played.
std::vector<PlacedSign> agree_on_places(std::vector<PlacedSign> signs) {
  std::sort(signs.begin(), signs.end(), [](const PlacedSign& one, const PlacedSign& other) {
    if (one.measure != other.measure) return one.measure < other.measure;
    if (one.kind != other.kind) return one.kind < other.kind;
    return one.is_sounded && !other.is_sounded;
  });
  std::vector<PlacedSign> agreed;
  for (const PlacedSign& sign : signs) {
    if (agreed.empty() || agreed.back().measure != sign.measure || agreed.back().kind != sign.kind)
      agreed.push_back(sign);
    PlacedSign& kept = agreed.back();
    kept.signs.add(sign.signs);
    if (sign.is_sounded == kept.is_sounded)
      kept.at = sign.closes() ? std::max(kept.at, sign.at) : std::min(kept.at, sign.at);
  }
  return agreed;
}

class SignPlacer {
 public:
  explicit SignPlacer(std::vector<SharedMeasure>& measures) : measures_(measures) {
    const SharedMeasure& first = measures.front();
    pickup_ = sheet::on_grid(first.metre.quarters() - first.length);
  }

  void place(const std::vector<PlacedSign>& signs) {
    for (const PlacedSign& sign : signs) {
      if (!sign.closes()) place_opening(sign);
      has_exit_ = has_exit_ || sign.kind == SignKind::fine || sign.kind == SignKind::to_coda;
    }
    survey_targets();
    for (const PlacedSign& sign : signs) {
      if (!sign.closes()) continue;
      SharedMeasure& measure = measures_[sign.measure];
      (cuts_measure(sign) ? measure.inner[sign.at] : measure.signs).add(sign.signs);
    }
  }

 private:
  [[nodiscard]] bool is_inside(const PlacedSign& sign) const {
    return sign.at > sheet::same_place &&
           sign.at < measures_[sign.measure].length - sheet::same_place;
  }

  // At the end of a measure, it is the next one's.
  void place_opening(const PlacedSign& sign) {
    if (is_inside(sign)) return measures_[sign.measure].inner[sign.at].add(sign.signs);
    const std::size_t index = sign.measure + (sign.at > sheet::same_place ? 1 : 0);
    if (index < measures_.size()) measures_[index].signs.add(sign.signs);
  }

  void survey_targets() {
    for (std::size_t index = 0; index < measures_.size(); ++index) {
      if (measures_[index].signs.opening.coda != sheet::Label::none) last_coda_ = {index, 0};
      for (const auto& [at, signs] : measures_[index].inner) {
        if (signs.opening.segno != sheet::Label::none) segnos_.insert(at);
        if (signs.opening.coda == sheet::Label::none) continue;
        codas_.insert(at);
        last_coda_ = {index, at};
      }
    }
  }

  // Whether the music goes on at the same beat of a bar, as from a Fine to the opening's pickup.
  [[nodiscard]] bool completes_bar(const PlacedSign& sign) const {
    if (sign.kind == SignKind::to_coda) return codas_.contains(sign.at);
    if (sign.kind == SignKind::fine) return sign.at == pickup_ || segnos_.contains(sign.at);
    return sign.signs.closing.da_capo ? sign.at == pickup_ : segnos_.contains(sign.at);
  }

  // Words are often attached to a note before the one that they follow. So without a sound element
  // they cut a measure only where the score shows a reason, and no jump may drop notes for good.
  [[nodiscard]] bool cuts_measure(const PlacedSign& sign) const {
    if (!is_inside(sign)) return false;
    const SharedMeasure& measure = measures_[sign.measure];
    const bool is_jump = sign.kind == SignKind::jump;
    if (std::ranges::count(measure.bar_lines, sign.at) > 0) return true;
    if (is_jump && last_coda_ == Place{sign.measure, sign.at}) return true;
    const bool never_returns = is_jump && (has_exit_ || last_coda_ > Place{sign.measure, sign.at});
    if (!never_returns) return sign.is_sounded || completes_bar(sign);
    return completes_bar(sign) && measure.last_onset < sign.at - sheet::same_place;
  }

  /// A measure, and the quarter notes from its start.
  using Place = std::pair<std::size_t, double>;

  std::vector<SharedMeasure>& measures_;
  /// Where in its bar the piece starts.
  double pickup_ = 0;
  /// The places of the signs that stand inside a measure, from its start.
  std::set<double> segnos_;
  std::set<double> codas_;
  Place last_coda_{};
  /// Whether the score has a Fine or a To Coda.
  bool has_exit_ = false;
};

}  // namespace

void place_signs(std::vector<PlacedSign> signs, std::vector<SharedMeasure>& measures) {
  if (!signs.empty()) SignPlacer(measures).place(agree_on_places(std::move(signs)));
}

}  // namespace beatsynth::musicxml
