#include "score/musicxml/document.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/format.hpp"
#include "core/limits.hpp"
#include "score/musicxml/archive.hpp"
#include "score/musicxml/part.hpp"
#include "text/encoding.hpp"
#include "text/text_reader.hpp"
#include "text/words.hpp"

namespace beatsynth::musicxml {
namespace {

constexpr std::string_view container_path = "META-INF/container.xml";

// The container names the score. Without one that does, it is the first file that may be.
std::string unpack_score(const std::string& name, std::string_view bytes) {
  Archive archive(name, bytes);
  const auto read = [&](std::string_view wanted) {
    return archive.read([&](std::string_view path) { return path == wanted; });
  };
  std::string named;
  if (const auto container = read(container_path)) {
    read_xml(formatted("{}: {}", name, container_path), *container,
             {[](const Element&) {},
              [&](const Element&, const Element& file) {
                if (file.name == "rootfile" && named.empty()) named = file.attribute("full-path");
              }});
  }
  std::optional<std::string> score = read(named);
  const bool is_office_file =
      !score && (read("[Content_Types].xml") || read("META-INF/manifest.xml"));
  if (is_office_file) throw Error(not_plain_text(name));
  if (!score) {
    score = archive.read([](std::string_view path) {
      const std::string lower = lowercase(path);
      return (lower.ends_with(".musicxml") || lower.ends_with(".xml")) &&
             !has_text(lower, "meta-inf/") && !has_text(lower, "__macosx/");
    });
  }
  if (!score) throw Error(name + ": this zip archive holds no MusicXML");
  return std::move(*score);
}

std::string place_of(const Element& measure) {
  const std::string_view number = measure.attribute("number");
  if (number.empty()) return formatted(":{}", measure.line);
  return formatted(": measure {}",
                   parse_number(number) && number.size() < 9 ? std::string(number) : quote(number));
}

class ScoreReader {
 public:
  explicit ScoreReader(const std::string& name) : sheet_{name}, budget_(name) {}

  void take_root(const Element& root) {
    is_timewise_ = root.name == "score-timewise";
    if (is_timewise_ || root.name == "score-partwise") return;
    if (root.name == "opus")
      throw Error(sheet_.name + ": an opus only links to scores, which are not followed; give one");
    throw Error(formatted("{}: this is XML of the kind {}; export the score as MusicXML",
                          sheet_.name, quote(root.name)));
  }

  void take_branch(const Element& parent, const Element& branch) {
    if (branch.name == "score-part") {
      has_singers_ = has_singers_ || is_singer(branch);
      part_with(branch) = PartReader(Players(branch, has_singers_));
      return;
    }
    const Element& part = is_timewise_ ? branch : parent;
    const Element& measure = is_timewise_ ? parent : branch;
    if (part.name != "part" || measure.name != "measure") return;

    PartReader& reader = part_with(part);
    if (is_timewise_ && std::exchange(parent_, parent.number) != parent.number) ++measures_;
    // A timewise measure may leave out a part that rests.
    while (is_timewise_ && reader.measures().size() + 1 < measures_)
      reader.read_measure({}, place_of(measure), sheet_, budget_);
    reader.read_measure(branch, place_of(measure), sheet_, budget_);
  }

  // A measure lasts as long as its longest part, and has the signs of them all.
  sheet::Sheet finish() && {
    sheet::Voice shared;
    std::vector<double> metres;
    for (PartReader& part : parts_) {
      const sheet::Voice& measures = part.measures();
      for (std::size_t i = 0; i < measures.size(); ++i) {
        if (i == shared.size()) {
          shared.push_back({measures[i].place});
          metres.push_back(part.metres()[i]);
        }
        shared[i].length = std::max(shared[i].length, measures[i].length);
        shared[i].opening.add(measures[i].opening);
        shared[i].closing.add(measures[i].closing);
      }
    }

    sheet::Passage& passage = sheet_.passages.emplace_back();
    for (PartReader& part : parts_) {
      sheet::Voice& voice = passage.emplace_back(std::move(part.measures()));
      if (voice.empty()) continue;
      budget_.spend(voice.back(), shared.size() - voice.size());
      voice.resize(shared.size());
      for (std::size_t i = 0; i < shared.size(); ++i) {
        voice[i].place = shared[i].place;
        voice[i].length = shared[i].length > 0 ? shared[i].length : metres[i];
        voice[i].opening = shared[i].opening;
        voice[i].closing = shared[i].closing;
      }
    }
    return std::move(sheet_);
  }

 private:
  PartReader& part_with(const Element& part) {
    const auto [entry, is_new] =
        indices_.try_emplace(std::string(part.attribute("id")), parts_.size());
    if (is_new && parts_.size() == limits::max_sheet_voices)
      throw Error(formatted("{}:{}: {}", sheet_.name, part.line, too_many_voices()));
    if (is_new) parts_.emplace_back(Players());
    return parts_[entry->second];
  }

  sheet::Sheet sheet_;
  sheet::Budget budget_;
  bool is_timewise_ = false;
  bool has_singers_ = false;
  std::vector<PartReader> parts_;
  std::map<std::string, std::size_t> indices_;
  /// Of a timewise score: the measures so far, and the number of the last one's element.
  std::size_t measures_ = 0;
  std::int64_t parent_ = 0;
};

}  // namespace

bool may_be_musicxml(std::string_view head) {
  if (is_archive(head)) return true;
  constexpr std::size_t telling_bytes = 512;
  const std::string start = to_utf8(head.substr(0, telling_bytes));
  std::string_view text = start;
  take_run(text, " \t\r\n");
  // A text score's title may stand in angle brackets.
  return text.starts_with("<?xml") || text.starts_with("<!DOCTYPE") ||
         (text.starts_with('<') && has_text(to_utf8(head), "<score-"));
}

sheet::Sheet read_sheet(const std::string& name, std::string_view bytes) {
  const std::string unpacked = is_archive(bytes) ? unpack_score(name, bytes) : "";
  ScoreReader reader(name);
  read_xml(
      name, is_archive(bytes) ? unpacked : bytes,
      {[&](const Element& root) { reader.take_root(root); },
       [&](const Element& parent, const Element& branch) { reader.take_branch(parent, branch); }});
  return std::move(reader).finish();
}

}  // namespace beatsynth::musicxml
