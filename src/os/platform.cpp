#include "base/platform.hpp"

#include <pthread.h>
#include <sched.h>
#include <sys/mman.h>

#include <algorithm>
#include <memory>
#include <new>
#include <span>

namespace beatsynth {
namespace {

// Where the system lacks one of these, the advice is 0 and is not given.
#ifndef MADV_HUGEPAGE
#define MADV_HUGEPAGE 0
#endif
#ifndef MADV_POPULATE_WRITE
#define MADV_POPULATE_WRITE 0
#endif

constexpr std::size_t small_page_bytes = 4096;
constexpr std::align_val_t vector_alignment{64};

bool is_large(std::size_t bytes) { return bytes >= huge_page_bytes / 2; }

std::size_t whole_huge_pages(std::size_t bytes) {
  return (bytes + huge_page_bytes - 1) / huge_page_bytes * huge_page_bytes;
}

}  // namespace

void prepare_pages(void* data, std::size_t bytes) {
  // Advises on the whole pages of that size within a range, and returns those.
  const auto advise = [](char* start, std::size_t space, std::size_t page, int advice) {
    void* first = start;
    if (std::align(page, page, first, space) == nullptr) return std::span(start, 0);
    if (advice != 0) ::madvise(first, space - space % page, advice);
    return std::span(static_cast<char*>(first), space - space % page);
  };
  const std::span all(static_cast<char*>(data), bytes);
  const std::span huge = advise(all.data(), bytes, huge_page_bytes, MADV_HUGEPAGE);
  char* const rest = huge.data() + huge.size();
  advise(all.data(), huge.data() - all.data(), small_page_bytes, MADV_POPULATE_WRITE);
  advise(rest, all.data() + bytes - rest, small_page_bytes, MADV_POPULATE_WRITE);
}

// Large blocks bypass the heap, where the gaps between aligned blocks would stay resident.
void* allocate_aligned(std::size_t bytes) {
  if (!is_large(bytes)) return ::operator new(bytes, vector_alignment);
  const std::size_t size = whole_huge_pages(bytes);
  std::size_t space = size + huge_page_bytes;
  void* const mapped =
      ::mmap(nullptr, space, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
  void* data = mapped;
  std::align(huge_page_bytes, size, data, space);
  if (data != mapped) ::munmap(mapped, size + huge_page_bytes - space);
  ::munmap(static_cast<char*>(data) + size, space - size);
  // A short rest is not worth a huge page.
  prepare_pages(data, is_large(bytes % huge_page_bytes)
                          ? size
                          : std::min(size, bytes + small_page_bytes - 1));
  return data;
}

void free_aligned(void* data, std::size_t bytes) {
  if (is_large(bytes)) {
    ::munmap(data, whole_huge_pages(bytes));
  } else {
    ::operator delete(data, vector_alignment);
  }
}

int usable_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return static_cast<int>(std::thread::hardware_concurrency());
}

// Linux can leave a new thread waiting behind its creator for milliseconds, which is a whole job
// here. Barring that core for a moment moves the thread at once.
void move_to_another_core([[maybe_unused]] std::thread& thread) {
#ifdef __linux__
  cpu_set_t allowed;
  const int here = sched_getcpu();
  if (here < 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0) return;
  cpu_set_t others = allowed;
  CPU_CLR(here, &others);
  if (pthread_setaffinity_np(thread.native_handle(), sizeof others, &others) == 0) {
    pthread_setaffinity_np(thread.native_handle(), sizeof allowed, &allowed);
  }
#endif
}

}  // namespace beatsynth
