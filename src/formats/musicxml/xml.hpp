// Reads XML through Expat and hands it over in small trees, so the whole is never held as one.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace beatsynth::musicxml {

struct Element {
  struct Attribute {
    std::string name;
    std::string value;
  };

  /// Without a namespace's prefix. It is empty if the element does not exist.
  std::string name{};
  /// With each run of white space as one space, and none at the ends.
  std::string text{};
  std::vector<Attribute> attributes{};
  std::vector<Element> children{};
  std::int64_t line = 0;
  /// Its position among all elements of the document, from 1.
  std::int64_t number = 0;

  explicit operator bool() const { return !name.empty(); }
  /// The first child of that name, or an element that converts to false.
  const Element& operator[](std::string_view child) const;
  /// Empty if there is none.
  [[nodiscard]] std::string_view attribute(std::string_view wanted) const;
};

struct XmlVisitor {
  /// Gets the root before its children are read.
  std::function<void(const Element& root)> take_root;
  /// Gets each grandchild of the root whole, and its parent without children. A child of the root
  /// comes too, if it has text.
  std::function<void(const Element& parent, const Element& branch)> take_branch;
};

/// The encoding is told by the bytes, since files are often saved in another than they declare.
/// Nothing outside them is read. Throws an Error that names the line.
void read_xml(const std::string& name, std::string_view bytes, const XmlVisitor& visitor);

}  // namespace beatsynth::musicxml
