#include "formats/musicxml/xml.hpp"

// Some versions declare the guard against swelling entities only with this.
#ifndef XML_DTD
#define XML_DTD 1
#endif
#include <expat.h>

#include <algorithm>
#include <charconv>
#include <exception>
#include <memory>
#include <new>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "beatsynth/error.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::musicxml {
namespace {

constexpr std::size_t branch_depth = 3;

void append_spaced(std::string& text, std::string_view more) {
  for (const char c : more) {
    if (static_cast<unsigned char>(c) > ' ') {
      text += c;
    } else if (!text.empty() && text.back() != ' ') {
      text += ' ';
    }
  }
}

void drop_last_space(std::string& text) {
  if (text.ends_with(' ')) text.pop_back();
}

// Whether the text starts with a reference to an entity, or to a character that XML allows.
bool starts_reference(std::string_view text) {
  text = text.substr(1, 64);
  const std::size_t end = text.find_first_of("; \t\r\n<>&\"'");
  if (end == 0 || end >= text.size() || text[end] != ';') return false;
  if (!take_prefix(text, "#")) return true;
  const int base = take_prefix(text, "x") ? 16 : 10;
  unsigned code = 0;
  std::from_chars(text.data(), text.data() + text.size(), code, base);
  return code >= ' ' || code == '\t' || code == '\n' || code == '\r';
}

// Notation programs let control characters and a bare & into titles and lyrics.
void mend_text(std::string& text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto c = static_cast<unsigned char>(text[at]);
    if (c < ' ' ? c != '\n' && c != '\r'
                : c == '&' && !starts_reference(std::string_view(text).substr(at)))
      text[at] = ' ';
  }
}

class XmlReader {
 public:
  XmlReader(const std::string& name, const XmlVisitor& visitor) : name_(name), visitor_(visitor) {
    if (!parser_) throw std::bad_alloc();
    XML_Parser parser = parser_.get();
    XML_SetUserData(parser, this);
    XML_SetElementHandler(parser, guarded<&XmlReader::open>, guarded<&XmlReader::close>);
    XML_SetCharacterDataHandler(parser, guarded<&XmlReader::take_text>);
    XML_SetEntityDeclHandler(parser, guarded<&XmlReader::check_entity>);
    XML_SetExternalEntityRefHandler(parser, [](auto...) -> int { return XML_STATUS_ERROR; });
    // So that an unknown entity, such as HTML's, is skipped also without a DOCTYPE.
    XML_UseForeignDTD(parser, XML_TRUE);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, limits::max_entity_growth);
  }

  void read(std::string_view text) {
    // Nothing may precede an XML declaration.
    const std::size_t start = std::min(text.find_first_not_of(" \r\n"), text.size());
    skipped_lines_ = std::count(text.begin(), text.begin() + start, '\n');
    text.remove_prefix(start);
    const XML_Status status =
        XML_Parse(parser_.get(), text.data(), static_cast<int>(text.size()), XML_TRUE);
    if (failure_) std::rethrow_exception(failure_);
    if (status == XML_STATUS_OK || has_ended_) return;
    const XML_Error error = XML_GetErrorCode(parser_.get());
    if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    fail(cause_of(error));
  }

 private:
  // No exception may pass through Expat.
  template <auto handle, class... Arguments>
  static void guarded(void* data, Arguments... arguments) {
    XmlReader& self = *static_cast<XmlReader*>(data);
    if (self.failure_) return;
    try {
      (self.*handle)(arguments...);
    } catch (...) {
      self.failure_ = std::current_exception();
      XML_StopParser(self.parser_.get(), XML_FALSE);
    }
  }

  void open(const char* tag, const char** attributes) {
    if (open_.size() == limits::max_xml_depth)
      fail(formatted("elements nest deeper than the limit of {}", limits::max_xml_depth));
    if (open_.size() < branch_depth) branch_size_ = 0;

    const std::string_view name = tag;
    Element& element = open_.emplace_back();
    element.name = name.substr(name.rfind(':') + 1);
    element.line = line();
    element.number = ++elements_;
    for (; *attributes != nullptr; attributes += 2) {
      Element::Attribute& attribute = element.attributes.emplace_back();
      attribute.name = attributes[0];
      append_spaced(attribute.value, attributes[1]);
      drop_last_space(attribute.value);
    }
    branch_size_ += 1 + element.attributes.size();
    if (branch_size_ > limits::max_measure_elements) {
      fail(formatted("a measure has more than the limit of {} elements and attributes",
                     limits::max_measure_elements));
    }
    if (open_.size() == 1) visitor_.take_root(element);
  }

  void close(const char* /*tag*/) {
    Element element = std::move(open_.back());
    open_.pop_back();
    drop_last_space(element.text);
    has_ended_ = open_.empty();
    if (open_.size() >= branch_depth) {
      open_.back().children.push_back(std::move(element));
    } else if (open_.size() + 1 == branch_depth || !element.text.empty()) {
      visitor_.take_branch(open_.back(), element);
    }
  }

  void take_text(const char* text, int size) {
    if (open_.size() > 1) append_spaced(open_.back().text, {text, static_cast<std::size_t>(size)});
  }

  // Older versions of Expat expand nested entities by recursion.
  void check_entity(const char* entity, int /*is_parameter*/, const char* value, int size,
                    const char* /*base*/, const char* /*system*/, const char* /*public_id*/,
                    const char* /*notation*/) const {
    if (value != nullptr && std::count(value, value + size, '&') > 0)
      fail(formatted("the entity {} holds another, which is not allowed", quote(entity)));
  }

  static std::string cause_of(XML_Error error) {
    switch (error) {
      case XML_ERROR_NO_ELEMENTS:
      case XML_ERROR_UNCLOSED_TOKEN:
      case XML_ERROR_PARTIAL_CHAR:
      case XML_ERROR_UNCLOSED_CDATA_SECTION:
        return "the file is cut off";
      case XML_ERROR_EXTERNAL_ENTITY_HANDLING:
        return "an entity stands for something outside the file, which is never read";
      case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
        return formatted("its entities swell the file past the limit of {} times its size",
                         limits::max_entity_growth);
      default:
        return formatted("this is not proper XML: {}", XML_ErrorString(error));
    }
  }

  [[nodiscard]] std::int64_t line() const {
    return skipped_lines_ + static_cast<std::int64_t>(XML_GetCurrentLineNumber(parser_.get()));
  }

  [[noreturn]] void fail(std::string_view message) const {
    throw Error(located(name_, line(), message));
  }

  const std::string& name_;
  const XmlVisitor& visitor_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate("UTF-8"),
                                                                  XML_ParserFree};
  std::vector<Element> open_;
  std::size_t branch_size_ = 0;
  std::int64_t elements_ = 0;
  std::int64_t skipped_lines_ = 0;
  /// What follows the root does not matter.
  bool has_ended_ = false;
  std::exception_ptr failure_;
};

}  // namespace

const Element& Element::operator[](std::string_view child) const {
  static const Element none;
  for (const Element& one : children) {
    if (one.name == child) return one;
  }
  return none;
}

std::string_view Element::attribute(std::string_view wanted) const {
  for (const Attribute& one : attributes) {
    if (one.name == wanted) return one.value;
  }
  return {};
}

void read_xml(const std::string& name, std::string_view bytes, const XmlVisitor& visitor) {
  std::string text = to_utf8(bytes);
  mend_text(text);
  XmlReader(name, visitor).read(text);
}

}  // namespace beatsynth::musicxml
