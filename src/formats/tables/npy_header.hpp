// The header of an array in NumPy's .npy format, as far as a table needs it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "os/input_file.hpp"

namespace beatsynth {

/// A two-dimensional array of floating-point numbers.
struct NpyHeader {
  std::int64_t rows = 0;
  int columns = 0;
  /// 4 or 8.
  int number_bytes = sizeof(double);
  bool is_big_endian = false;
  /// Fortran's order: all of the first column, then all of the second, and so on.
  bool is_by_columns = false;
};

bool is_npy(std::string_view head);
/// Whether the file is a ZIP archive that starts with such an array, as numpy.savez writes it.
bool is_npz(std::string_view head);

/// Reads up to the first number. Throws Error unless the array can be a table within the limits.
NpyHeader read_npy_header(InputFile& file);

/// Version 1.0 of the header, for doubles row by row in this machine's byte order.
std::string format_npy_header(std::size_t rows, std::size_t columns);

}  // namespace beatsynth
