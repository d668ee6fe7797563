// Numbers in the headers of binary files. Bytes past the end count as 0.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace beatsynth {

inline int byte_at(std::string_view bytes, std::size_t at) {
  return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0;
}

inline std::int64_t little_endian(std::string_view bytes, std::size_t at, std::size_t count) {
  std::int64_t value = 0;
  while (count-- > 0) value = value << 8 | byte_at(bytes, at + count);
  return value;
}

inline std::int64_t big_endian(std::string_view bytes, std::size_t at, std::size_t count) {
  std::int64_t value = 0;
  for (std::size_t i = 0; i < count; ++i) value = value << 8 | byte_at(bytes, at + i);
  return value;
}

inline void append_little_endian(std::string& bytes, std::int64_t value, int count) {
  for (int i = 0; i < count; ++i) bytes += static_cast<char>(value >> 8 * i);
}

inline void append_big_endian(std::string& bytes, std::int64_t value, int count) {
  while (count-- > 0) bytes += static_cast<char>(value >> 8 * count);
}

inline bool has_tag(std::string_view bytes, std::size_t at, std::string_view tag) {
  return at <= bytes.size() && bytes.substr(at).starts_with(tag);
}

}  // namespace beatsynth
