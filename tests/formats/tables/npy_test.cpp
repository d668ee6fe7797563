// Tables as NumPy arrays, against bytes that are put together from NumPy's own description.
#include <algorithm>
#include <array>
#include <bit>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

using Matrix = std::vector<std::vector<double>>;

std::string npy_file(std::string dictionary, const std::string& numbers, int version = 1) {
  std::string bytes = std::string("\x93NUMPY") + static_cast<char>(version) + '\0';
  const std::size_t length_bytes = version == 1 ? 2 : 4;
  while ((bytes.size() + length_bytes + dictionary.size() + 1) % 64 != 0) dictionary += ' ';
  dictionary += '\n';
  for (std::size_t i = 0; i < length_bytes; ++i)
    bytes += static_cast<char>(dictionary.size() >> (8 * i));
  return bytes + dictionary + numbers;
}

std::string dictionary_of(const std::string& type, const std::string& shape,
                          bool by_columns = false) {
  return "{'descr': '" + type + "', 'fortran_order': " + (by_columns ? "True" : "False") +
         ", 'shape': " + shape + ", }";
}

// What numpy.save writes.
std::string saved(const Matrix& rows, const std::string& type = "<f8", bool by_columns = false,
                  int version = 1) {
  const std::size_t columns = rows[0].size();
  const int width = type[2] - '0';
  std::string numbers;
  for (std::size_t i = 0; i < rows.size() * columns; ++i) {
    const double value =
        by_columns ? rows[i % rows.size()][i / rows.size()] : rows[i / columns][i % columns];
    const std::uint64_t bits = width == 4 ? std::bit_cast<std::uint32_t>(static_cast<float>(value))
                                          : std::bit_cast<std::uint64_t>(value);
    for (int byte = 0; byte < width; ++byte)
      numbers += static_cast<char>(bits >> (8 * (type[0] == '>' ? width - 1 - byte : byte)));
  }
  const std::string shape =
      "(" + std::to_string(rows.size()) + ", " + std::to_string(columns) + ")";
  return npy_file(dictionary_of(type, shape, by_columns), numbers, version);
}

// Rows on successive bins from 100 Hz on, with random amplitudes and phases.
Matrix cluster_rows(int count, int columns, double seconds) {
  Random random(count);
  Matrix rows;
  for (int row = 0; row < count; ++row) {
    rows.push_back({(std::ceil(100 * seconds) + row) / seconds});
    for (int column = 1; column < columns; ++column)
      rows.back().push_back(column % 2 == 1 ? random.between(-1, 2) : random.between(-200, 200));
  }
  return rows;
}

std::string printed_as(const Table& table, TableFormat format, int threads = 1) {
  std::string bytes;
  print_table(
      table, format, [&](std::string_view block) { return !bytes.append(block).empty(); }, {}, {},
      threads);
  return bytes;
}

std::string refusal_of(const std::string& bytes, int threads = 1) {
  try {
    read_table({"t.npy", bytes}, {.threads = threads});
  } catch (const Error& error) {
    return error.what();
  }
  return "nothing";
}

}  // namespace

TEST_CASE("A printed array holds the CSV's numbers, as numpy would save them", "[table]") {
  const Table table = read_table({"t", saved(cluster_rows(1500, GENERATE(3, 5), 2))});
  std::istringstream csv(printed_as(table, TableFormat::csv));
  Matrix rows;
  std::string line;
  for (std::getline(csv, line); std::getline(csv, line);) {
    std::istringstream cells(line);
    rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, ',');) rows.back().push_back(std::stod(cell));
  }
  const std::string expected = saved(rows, std::endian::native == std::endian::big ? ">f8" : "<f8");
  CHECK((printed_as(table, TableFormat::npy) == expected));

  const TempFolder folder;
  write_table(folder / "t.NPY", table);
  CHECK((read_bytes(folder / "t.NPY") == expected));
}

TEST_CASE("An array is read in either precision, byte order and layout, with 2 to 5 columns",
          "[table]") {
  const std::string type = GENERATE("<f8", ">f8", "<f4", ">f4");
  const bool by_columns = GENERATE(false, true);
  const int columns = GENERATE(2, 3, 4, 5);
  CAPTURE(type, by_columns, columns);
  Matrix rows = cluster_rows(4100, columns, 1.3);
  const Table table = read_table({"t", saved(rows, type, by_columns, 1 + columns % 3)});

  REQUIRE(table.size() == rows.size());
  REQUIRE(table.channels.size() == (columns > 3 ? 2U : 1U));
  CHECK(table.timing.frames == 57'330);
  CHECK(table.loops);
  double worst = 0;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    rows[row].resize(5);
    worst = std::max(worst, std::abs(table.cycles[row] - rows[row][0] * 1.3));
    for (std::size_t side = 0; side < table.channels.size(); ++side) {
      const auto expected = rows[row][1 + 2 * side] * std::polar(1.0, rows[row][2 + 2 * side]);
      worst = std::max(worst, std::abs(table.channels[side][row] - expected));
    }
  }
  // A float rounds a phase of 200 by up to 8e-6, and a stereo table keeps floats.
  CHECK(worst < (type[2] == '4' ? 2e-5 : columns > 3 ? 2e-7 : 1e-9));
}

TEST_CASE("An array's rows may be out of order, repeated or out of range", "[table]") {
  std::vector<std::string> warnings;
  const Table table = read_table({"t", saved({{300, 1}, {100, 2}, {0, 5}, {300, 3}, {3e4, 1}})},
                                 {.seconds = 1}, collect(warnings));
  REQUIRE(table.size() == 2);
  CHECK((table.cycles[0] == 100 && table.channels[0][0] == 2.0));
  CHECK((table.cycles[1] == 300 && table.channels[0][1] == 4.0));
  CHECK_THAT(warnings.at(0), mentions("left out 2 cosines"));
}

TEST_CASE("Frequencies in single precision find their loop, or say that they cannot", "[table]") {
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    const auto frames = std::llround(44'100 * random.between(0.5, 70));
    const double seconds = static_cast<double>(frames) / 44'100;
    Matrix rows;
    for (const double hz : {110.0, 261.6, 784.0, 2093.0}) {
      for (int i = 0; i < 30; ++i) rows.push_back({(std::round(hz * seconds) + i) / seconds, 1});
    }
    const Table table = read_table({"t", saved(rows, "<f4")});
    REQUIRE(table.timing.frames == frames);
    REQUIRE(table.loops);
  }

  std::vector<std::string> warnings;
  read_table({"t", saved({{100, 1}, {15'000, 1}, {200, 1}}, "<f4")}, {.seconds = 3000},
             collect(warnings));
  CHECK_THAT(warnings.at(0), mentions("single precision"));
}

TEST_CASE("A few tones in single precision loop as they do in double", "[table]") {
  const std::string type = GENERATE("<f8", "<f4");
  const Table whole = read_table({"t", saved({{2000, 1}, {2517, 1}, {3001, 1}}, type)});
  CHECK((whole.loops && whole.timing.frames == 44'100));
  const Table chord = read_table({"t", saved({{261.63, 1}, {329.63, 1}, {392, 1}}, type)});
  CHECK((chord.loops && chord.timing.frames == 4'410'000 && chord.cycles[0] == 26'163));
}

TEST_CASE("An array that is no table is refused with the reason", "[table]") {
  const auto refusal_of_form = [](const std::string& type, const std::string& shape) {
    return refusal_of(npy_file(dictionary_of(type, shape), std::string(400, '\0')));
  };
  CHECK_THAT(refusal_of_form("<i8", "(2, 3)"), mentions("t.npy: ") && mentions("astype(float)"));
  CHECK_THAT(refusal_of_form("|O", "(2, 3)"), mentions("float32 or float64"));
  CHECK_THAT(refusal_of_form("<f8", "(6,)"), mentions("1 dimension,"));
  CHECK_THAT(refusal_of_form("<f8", "(2, 3, 4)"), mentions("3 dimensions"));
  CHECK_THAT(refusal_of_form("<f8", "(3, 9)"), mentions("9 columns") && mentions("transpose"));
  CHECK_THAT(refusal_of_form("<f8", "(9, 1)"), mentions("1 column,") && !mentions("transpose"));
  CHECK_THAT(refusal_of_form("<f8", "(0, 3)"), mentions("no cosines"));
  CHECK_THAT(refusal_of_form("<f8", "(50, 3)"), mentions("cut off"));
  CHECK_THAT(refusal_of_form("<f8", "(1000000000000, 3)"), mentions("limit"));
  CHECK_THAT(refusal_of_form("<f8", "(-1, 3)"), mentions("damaged"));
  CHECK_THAT(refusal_of(npy_file("{'descr': [('hz', '<f8')]}", "")), mentions("named fields"));
  CHECK_THAT(refusal_of(npy_file("{'descr': '<f8'}", "")), mentions("damaged"));
  CHECK_THAT(refusal_of(npy_file(std::string(70'000, ' '), "", 2)), mentions("limit of 64 KiB"));
  CHECK_THAT(refusal_of(npy_file("{}", "", 4)), mentions("version 4"));
  CHECK_THAT(refusal_of("PK\3\4" + std::string(22, '\0') + std::string("\5\0\0\0a.npy", 9)),
             mentions("numpy.save writes"));

  const std::string whole = saved({{440, 1, 0}});
  for (std::size_t size = 6; size < whole.size(); ++size)
    REQUIRE_THAT(refusal_of(whole.substr(0, size)), mentions("ends within") || mentions("cut off"));
}

TEST_CASE("What follows an array is left out with a warning", "[table]") {
  std::vector<std::string> warnings;
  const std::string one = saved({{440, 1, 0}});
  CHECK(read_table({"t", one + one}, {.seconds = 1}, collect(warnings)).size() == 1);
  CHECK_THAT(warnings.at(0), mentions("follows the first array"));
}

TEST_CASE("Any number of threads read the same array and name its first fault", "[table]") {
  Matrix rows = cluster_rows(100'000, 3, 10);
  const bool by_columns = GENERATE(false, true);
  const std::string bytes = saved(rows, "<f8", by_columns);
  CHECK((printed_as(read_table({"t", bytes}, {.threads = 1}), TableFormat::npy) ==
         printed_as(read_table({"t", bytes}, {.threads = 3}), TableFormat::npy)));

  rows[90'000][1] = 1e300;
  CHECK_THAT(refusal_of(saved(rows, "<f8", by_columns), 3),
             mentions("row 90001: the amplitude is past the limit"));
  rows[4097][0] = std::nan("");
  rows[8200][0] = HUGE_VAL;
  CHECK_THAT(refusal_of(saved(rows, "<f8", by_columns), 3),
             mentions("row 4098: the frequency is not a number"));
}

TEST_CASE("Any number of threads print the same bytes, and stop when the reader has left",
          "[table]") {
  const Table table = read_table({"t", saved(cluster_rows(GENERATE(8192, 9000), 5, 1))});
  for (const auto format : {TableFormat::text, TableFormat::json, TableFormat::npy})
    CHECK((printed_as(table, format, 3) == printed_as(table, format, 1)));

  int blocks = 0;
  print_table(
      table, TableFormat::csv, [&](std::string_view /*block*/) { return ++blocks < 2; }, {}, {}, 3);
  CHECK(blocks == 2);
}

}  // namespace beatsynth::test
