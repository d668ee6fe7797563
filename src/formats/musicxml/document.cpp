#include "formats/musicxml/document.hpp"

#include <map>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/musicxml/archive.hpp"
#include "formats/musicxml/part.hpp"
#include "formats/sheet/part_names.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/text_reader.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::musicxml {
namespace {

constexpr std::string_view container_path = "META-INF/container.xml";

// The archive's container.xml names the score. Failing that, the first XML file is taken.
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

MeasureHead head_of(const Element& measure) {
  const std::string_view number = measure.attribute("number");
  std::string place = formatted(":{}", measure.line);
  if (!number.empty()) {
    const bool is_plain = number.size() < 9 && parse_number(number);
    place.append(": measure ").append(is_plain ? std::string(number) : quote(number));
  }
  return {std::move(place), measure.attribute("implicit") == "yes"};
}

class ScoreReader {
 public:
  ScoreReader(const std::string& name, bool is_interpreted)
      : sheet_{name, is_interpreted}, budget_(name) {}

  void take_root(const Element& root) {
    is_timewise_ = root.name == "score-timewise";
    if (is_timewise_ || root.name == "score-partwise") return;
    if (root.name == "opus")
      throw Error(sheet_.name + ": an opus only links to scores, which are not followed; give one");
    throw Error(formatted("{}: this is XML of the kind {}; export the score as MusicXML",
                          sheet_.name, quote(root.name)));
  }

  void take_branch(const Element& parent, const Element& branch) {
    if (branch.name == "work-title" || (branch.name == "movement-title" && sheet_.title.empty()))
      sheet_.title = to_name(branch.text);
    if (branch.name == "score-part") {
      has_singers_ = has_singers_ || sheet::names_singer(branch["part-name"].text);
      parts_[index_of(branch)] =
          PartReader(Players(branch, has_singers_), to_name(branch["part-name"].text));
      return;
    }
    if (parent.name != (is_timewise_ ? "measure" : "part") ||
        branch.name != (is_timewise_ ? "part" : "measure"))
      return;

    const bool is_new_parent = std::exchange(parent_, parent.number) != parent.number;
    if (!is_timewise_ || is_new_parent) head_ = head_of(is_timewise_ ? parent : branch);
    if (is_timewise_ || is_new_parent) part_ = index_of(is_timewise_ ? branch : parent);
    if (is_timewise_ && is_new_parent) ++measures_;
    PartReader& reader = parts_[part_];
    // A timewise measure may leave out a part that rests.
    while (reader.measures().size() + 1 < measures_)
      reader.read_measure({}, head_, sheet_, budget_);
    reader.read_measure(branch, head_, sheet_, budget_);
  }

  sheet::Sheet finish() && {
    for (PartReader& part : parts_) {
      if (!part.measures().empty()) sheet_.voice_names.push_back(part.name());
    }
    sheet_.passages.push_back(align(std::move(parts_), budget_));
    return std::move(sheet_);
  }

 private:
  std::size_t index_of(const Element& part) {
    const auto [entry, is_new] =
        indices_.try_emplace(std::string(part.attribute("id")), parts_.size());
    if (is_new && parts_.size() == limits::max_sheet_voices)
      throw Error(located(sheet_.name, part.line, too_many_voices()));
    if (is_new) parts_.emplace_back(Players());
    return entry->second;
  }

  sheet::Sheet sheet_;
  sheet::Budget budget_;
  bool is_timewise_ = false;
  bool has_singers_ = false;
  std::vector<PartReader> parts_;
  std::map<std::string, std::size_t> indices_;
  /// The number of the last branch's parent, and the measure and the part that it lay in.
  std::int64_t parent_ = 0;
  MeasureHead head_;
  std::size_t part_ = 0;
  /// The measures so far, in a timewise score.
  std::size_t measures_ = 0;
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

sheet::Sheet read_sheet(const std::string& name, std::string_view bytes, bool is_interpreted) {
  const std::string unpacked = is_archive(bytes) ? unpack_score(name, bytes) : "";
  ScoreReader reader(name, is_interpreted);
  read_xml(
      name, is_archive(bytes) ? unpacked : bytes,
      {[&](const Element& root) { reader.take_root(root); },
       [&](const Element& parent, const Element& branch) { reader.take_branch(parent, branch); }});
  return std::move(reader).finish();
}

}  // namespace beatsynth::musicxml
