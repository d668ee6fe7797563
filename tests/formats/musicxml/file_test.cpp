// MusicXML's encodings and archives, and files that are broken or hostile.
#include <zip.h>

#include "base/format.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test::xml {
namespace {

std::string two_notes(const std::string& name = "") {
  return partwise({{{note("A4"), note("B4")}, tag("part-name", name)}});
}

std::string with_entities(const std::string& entities, const std::string& name) {
  std::string score = two_notes(name);
  return score.insert(score.find('\n'), "<!DOCTYPE score-partwise [" + entities + "]>");
}

std::string zipped(const std::vector<std::pair<std::string, std::string>>& files) {
  const TempFolder folder;
  zipFile zip = zipOpen((folder / "z").c_str(), APPEND_STATUS_CREATE);
  for (const auto& [name, bytes] : files) {
    zipOpenNewFileInZip(zip, name.c_str(), nullptr, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED, 1);
    zipWriteInFileInZip(zip, bytes.data(), static_cast<unsigned>(bytes.size()));
    zipCloseFileInZip(zip);
  }
  zipClose(zip, nullptr);
  return read_bytes(folder / "z");
}

std::pair<std::string, std::string> container(const std::string& path) {
  return {"META-INF/container.xml",
          tag("container", tag("rootfiles", tag("rootfile", "", "full-path='" + path + "'")))};
}

}  // namespace

TEST_CASE("The bytes tell the encoding, whatever the file declares", "[musicxml]") {
  const std::size_t width = GENERATE(1, 2, 4);
  const bool is_big_endian = GENERATE(false, true);
  std::string bytes;
  for (const char c : "\n " + two_notes("Fl\xFBte \x01 & &nbsp; &#1; Co")) {
    std::string unit(width, '\0');
    unit[is_big_endian ? width - 1 : 0] = c;
    bytes += unit;
  }
  const Played played(bytes);
  CHECK(played.letters + played.error == "AB");
}

TEST_CASE("Wherever a file is cut off, it is refused", "[musicxml]") {
  const std::string plain = two_notes();
  for (const std::string& whole : {plain, zipped({container("s.xml"), {"s.xml", plain}})}) {
    CHECK(Played(whole).letters == "AB");
    for (std::size_t size = 5; size + 2 < whole.size(); size += 3)
      CHECK_THAT(Played(whole.substr(0, size)).error, mentions("cut off"));
  }
  CHECK(Played(plain.substr(0, plain.size() - 20)).error == "s:4: the file is cut off");
}

TEST_CASE("An archive's container names the score, and never a file outside", "[musicxml]") {
  const std::string other = partwise({{{note("C4")}}});
  CHECK(
      Played(zipped({{"a.xml", other}, container("b/c.xml"), {"b/c.xml", two_notes()}})).letters ==
      "AB");
  CHECK(Played(zipped({{"__MACOSX/._a.xml", "?"}, {"a.musicxml", other}})).letters == "C");

  const TempFolder folder;
  CHECK(Played(zipped({container(folder.write("outside.xml", other))})).error ==
        "s: this zip archive holds no MusicXML");
  CHECK_THAT(Played(zipped({{"[Content_Types].xml", "<a/>"}})).error, mentions("workbook"));
  CHECK_THAT(Played(zipped({container("a.mscx"), {"a.mscx", "<museScore/>"}})).error,
             mentions("\"museScore\"; export the score as MusicXML"));
}

TEST_CASE("An archive is unpacked only as far as it says, and may", "[musicxml]") {
  const std::string archive = zipped({{"s.xml", two_notes(std::string(100'000, ' '))}});
  const auto with_size = [&](const std::string& size) {
    std::string bytes = archive;
    bytes.replace(22, 4, size);
    return bytes.replace(bytes.rfind("PK\1\2") + 24, 4, size);
  };
  CHECK_THAT(Played(with_size({1, 0, 0, 8})).error, mentions("larger than the limit of 128 MiB"));
  CHECK_THAT(Played(with_size({0, 1, 0, 0})).error, mentions("damaged"));
}

TEST_CASE("Entities stay inside the file, and small", "[musicxml]") {
  CHECK(Played(with_entities("<!ENTITY a 'Cello'>", "&a;")).instruments.at(0) == 43);
  const TempFolder folder;
  const std::string outside = folder.write("name", "Cello");
  CHECK_THAT(Played(with_entities("<!ENTITY a SYSTEM '" + outside + "'>", "&a;")).error,
             mentions("outside the file"));
  const std::string dtd = folder.write("dtd", "<!ENTITY a 'Cello'>");
  CHECK(Played(with_entities("<!ENTITY % d SYSTEM '" + dtd + "'>%d;", "&a;")).instruments.at(0) ==
        1);
  CHECK_THAT(Played(with_entities("<!ENTITY a 'x'><!ENTITY b '&a;&a;'>", "&b;")).error,
             mentions("holds another"));

  std::string many;
  std::string deep;
  for (int i = 0; i < 1000; ++i) {
    many += "&a;";
    deep += "<a>";
  }
  CHECK_THAT(Played(with_entities("<!ENTITY a '" + std::string(50'000, 'x') + "'>", many)).error,
             mentions("swell"));
  CHECK_THAT(Played(two_notes(deep)).error, mentions("deeper than the limit of 64"));
}

TEST_CASE("A wrong value is refused with its measure", "[musicxml]") {
  for (const std::string& wrong :
       {note("H4"), note("C99"), note("C4", -1), note("C4", 1e9), note("C9", 1, "", 200),
        tag("note", tag("duration", 1)), tag("attributes", tag("divisions", 0)),
        std::string("<sound tempo='1e9'/>")})
    CHECK_THAT(Played(partwise({{{note("C4"), wrong}}})).error, StartsWith("s:4: measure 2: "));
  CHECK_THAT(Played(partwise(std::vector<Part>(257))).error, mentions("limit of 256 parts"));
}

TEST_CASE("A lack of memory is not blamed on the file", "[musicxml]") {
  // Expat copies the text and then the name, so some of these limits stop it and nothing before it.
  const TempFolder desk;
  std::string score = two_notes();
  desk.write("s", score.insert(score.find("id="), "a='" + std::string(6 << 20, 'x') + "' "));
  bool has_started = false;
  for (int mib = 8; mib < 128; mib += 6) {
    const auto limited = [&](const std::string& job) {
      return run(desk,
                 formatted("(ulimit -v {}; exec '{}' {})", mib << 10, BEATSYNTH_PROGRAM, job));
    };
    // Under a sanitizer the program never starts with so little.
    has_started = has_started || limited("--version").status == 0;
    if (!has_started) continue;
    const Outcome outcome = limited("notes s");
    if (outcome.status == 0) break;
    CHECK_THAT(outcome.err, mentions("not enough memory"));
  }
}

}  // namespace beatsynth::test::xml
