// Memory for SIMD kernels and transforms.
#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <span>

namespace beatsynth {

/// An array that is aligned for every vector unit. It starts uninitialised, because touching
/// fresh pages can cost more than the arithmetic done in them.
template <class T>
class Buffer {
 public:
  explicit Buffer(std::size_t size)
      : data_(static_cast<T*>(::operator new(size * sizeof(T), alignment))), size_(size) {}

  [[nodiscard]] T* data() const { return data_.get(); }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::span<T> span() const { return {data(), size_}; }
  T& operator[](std::size_t index) const { return data()[index]; }

 private:
  static constexpr std::align_val_t alignment{64};
  struct Release {
    void operator()(T* data) const { ::operator delete(data, alignment); }
  };

  std::unique_ptr<T, Release> data_;
  std::size_t size_;
};

}  // namespace beatsynth
