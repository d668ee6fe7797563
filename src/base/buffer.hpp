// Memory for SIMD kernels and transforms.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "base/platform.hpp"

namespace beatsynth {

/// Like reserve(), for memory that is about to be filled: it also saves most of the page faults.
template <class Value>
void reserve_pages(std::vector<Value>& values, std::size_t count) {
  if (count <= values.capacity()) return;
  values.reserve(count);
  prepare_pages(values.data(), std::span(values.data(), values.capacity()).size_bytes());
}

/// An array that is aligned for every vector unit. It starts uninitialised, because touching
/// fresh pages can cost more than the arithmetic done in them.
template <class T>
class Buffer {
 public:
  explicit Buffer(std::size_t size)
      : data_(static_cast<T*>(allocate_aligned(size * sizeof(T))), Release{size}) {}

  [[nodiscard]] T* data() const { return data_.get(); }
  [[nodiscard]] std::size_t size() const { return data_.get_deleter().size; }
  [[nodiscard]] std::span<T> span() const { return {data(), size()}; }
  T& operator[](std::size_t index) const { return data()[index]; }

 private:
  struct Release {
    std::size_t size;
    void operator()(T* data) const { free_aligned(data, size * sizeof(T)); }
  };

  std::unique_ptr<T, Release> data_;
};

}  // namespace beatsynth
