#include "formats/tables/npy_header.hpp"

#include <bit>
#include <charconv>
#include <optional>
#include <vector>

#include "base/bytes.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/tables/table_columns.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::string_view npy_magic = "\x93NUMPY";
constexpr std::size_t npy_alignment = 64;
constexpr int newest_npy_version = 3;
constexpr bool is_big_endian_machine = std::endian::native == std::endian::big;

/// Reads the Python literal {'descr': '<f8', 'fortran_order': False, 'shape': (700, 3), }.
class NpyDictionary {
 public:
  NpyDictionary(std::string_view text, const std::string& name) : rest_(text), name_(name) {
    expect("{");
    while (!take("}")) {
      read_entry();
      if (!take(",") && !rest_.starts_with('}')) fail();
    }
    if (!type || !is_by_columns || !shape) fail();
  }

  std::optional<std::string_view> type;
  std::optional<bool> is_by_columns;
  std::optional<std::vector<std::int64_t>> shape;

 private:
  [[noreturn]] void fail() const { throw Error(name_ + ": the NumPy array's header is damaged"); }

  bool take(std::string_view token) {
    rest_.remove_prefix(std::min(rest_.size(), rest_.find_first_not_of(" \t\r\n")));
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void expect(std::string_view token) {
    if (!take(token)) fail();
  }

  std::string_view read_string() {
    const char mark = take("\"") ? '"' : '\'';
    if (mark == '\'') expect("'");
    const std::string_view text = rest_.substr(0, rest_.find(mark));
    rest_.remove_prefix(text.size());
    expect({&mark, 1});
    return text;
  }

  void read_entry() {
    const std::string_view key = read_string();
    expect(":");
    if (key == "descr") {
      if (take("["))
        throw Error(name_ +
                    ": the array has named fields; numpy.column_stack makes columns of them");
      type = read_string();
    } else if (key == "fortran_order") {
      is_by_columns = take("True");
      if (!*is_by_columns) expect("False");
    } else if (key == "shape") {
      shape = read_shape();
    } else {
      fail();
    }
  }

  std::vector<std::int64_t> read_shape() {
    std::vector<std::int64_t> sizes;
    expect("(");
    while (!take(")")) {
      std::int64_t& size = sizes.emplace_back();
      const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), size);
      if (error != std::errc() || size < 0) fail();
      rest_.remove_prefix(end - rest_.data());
      take("L");  // Python 2 marked its long integers.
      if (!take(",") && !rest_.starts_with(')')) fail();
    }
    return sizes;
  }

  std::string_view rest_;
  const std::string& name_;
};

std::string read_header_bytes(InputFile& file, std::size_t count) {
  std::string bytes(count, '\0');
  if (file.read_into(bytes) < count)
    throw Error(file.name() + ": the array ends within its header");
  return bytes;
}

std::string read_dictionary_text(InputFile& file) {
  const std::string start = read_header_bytes(file, npy_magic.size() + 2);
  const int version = byte_at(start, npy_magic.size());
  if (version < 1 || version > newest_npy_version) {
    throw Error(formatted("{}: version {} of NumPy's format is not known; 1 to {} are", file.name(),
                          version, newest_npy_version));
  }
  const std::string length = read_header_bytes(file, version == 1 ? 2 : 4);
  const std::int64_t bytes = little_endian(length, 0, length.size());
  if (bytes > limits::max_npy_header_bytes) {
    throw Error(formatted("{}: the array's header is past the limit of {} KiB", file.name(),
                          limits::max_npy_header_bytes >> 10));
  }
  return read_header_bytes(file, bytes);
}

void check_npy_shape(const std::vector<std::int64_t>& shape, const std::string& name) {
  if (shape.size() != 2) {
    throw Error(formatted("{}: the array has {}, but a table has two: a row for each cosine", name,
                          counted(shape.size(), "dimension")));
  }
  const auto can_be_columns = [](std::int64_t size) {
    return size >= 2 && size <= std::int64_t{stereo_values};
  };
  if (!can_be_columns(shape[1])) {
    throw Error(formatted("{}: the array has {}, but a table has 2 to {}{}", name,
                          counted(shape[1], "column"), stereo_values,
                          can_be_columns(shape[0]) ? "; its transpose has" : ""));
  }
  if (shape[0] > limits::max_table_rows) throw Error(name + ": " + too_many_cosines());
}

}  // namespace

bool is_npy(std::string_view head) { return head.starts_with(npy_magic); }

bool is_npz(std::string_view head) {
  constexpr std::size_t name_length_at = 26;
  constexpr std::size_t name_at = 30;
  return head.starts_with("PK\3\4") && head.size() > name_at &&
         head.substr(name_at, little_endian(head, name_length_at, 2)).ends_with(".npy");
}

NpyHeader read_npy_header(InputFile& file) {
  const std::string text = read_dictionary_text(file);
  const NpyDictionary dictionary(text, file.name());
  const std::string_view whole_type = dictionary.type.value_or("");
  const std::string_view type = whole_type.substr(whole_type.find_first_of("<>=|") == 0 ? 1 : 0);
  if (type != "f4" && type != "f8") {
    throw Error(
        formatted("{}: the array's type is {}, but a table has float32 or float64; "
                  "astype(float) converts whole numbers",
                  file.name(), quote(whole_type)));
  }

  const std::vector<std::int64_t> shape = dictionary.shape.value_or(std::vector<std::int64_t>());
  check_npy_shape(shape, file.name());
  return {.rows = shape[0],
          .columns = static_cast<int>(shape[1]),
          .number_bytes = type.back() - '0',
          .is_big_endian = whole_type.starts_with('>') ||
                           (is_big_endian_machine && !whole_type.starts_with('<')),
          .is_by_columns = dictionary.is_by_columns == true};
}

std::string format_npy_header(std::size_t rows, std::size_t columns) {
  std::string text = formatted("{{'descr': '{}f8', 'fortran_order': False, 'shape': ({}, {}), }}",
                               is_big_endian_machine ? '>' : '<', rows, columns);
  std::string header(npy_magic);
  append_little_endian(header, 1, 2);  // The major and the minor version.
  const std::size_t unpadded = header.size() + 2 + text.size() + 1;
  text.append((npy_alignment - unpadded % npy_alignment) % npy_alignment, ' ') += '\n';
  append_little_endian(header, std::ssize(text), 2);
  return header + text;
}

}  // namespace beatsynth
