// All that the engine needs of the operating system. os/platform.cpp has it for POSIX.
#pragma once

#include <cstddef>
#include <thread>

namespace beatsynth {

inline constexpr std::size_t huge_page_bytes = std::size_t{2} << 20;

/// Saves most of the page faults in fresh memory that is about to be filled. It asks for huge
/// pages, and maps the small pages at both ends right away.
void prepare_pages(void* data, std::size_t bytes);
void* allocate_aligned(std::size_t bytes);
void free_aligned(void* data, std::size_t bytes);

int usable_cores();
void move_to_another_core(std::thread& thread);

}  // namespace beatsynth
