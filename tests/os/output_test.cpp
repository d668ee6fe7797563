// Replacing a file keeps what belongs to it, and streams are written where they stand.
#include "os/output.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "support/catch.hpp"
#include "support/child.hpp"
#include "support/files.hpp"

namespace beatsynth::test {
namespace {

void replace(const std::filesystem::path& path, std::string_view bytes) {
  Output file(path);
  file.write(bytes);
  file.commit();
}

struct stat status_of(const std::filesystem::path& path) {
  struct stat status {};
  REQUIRE(::stat(path.c_str(), &status) == 0);
  return status;
}

}  // namespace

TEST_CASE("A lone file is replaced in one step, so a reader keeps the old one", "[core]") {
  const TempFolder folder;
  const auto path = folder.write("a", "old");
  const Descriptor reader = open_file(path, O_RDONLY);
  replace(path, "new");
  std::string heard(3, ' ');
  CHECK(read_some(reader.number(), heard) == 3);
  CHECK(heard == "old");
  CHECK(read_bytes(path) == "new");
}

TEST_CASE("Every hard link gets the new bytes, and none before the commit", "[core]") {
  const std::string bytes = GENERATE(std::string("x"), std::string(1'000'003, 'y'));
  const TempFolder folder;
  std::filesystem::create_hard_link(folder.write("a", "precious"), folder / "b");
  Output file(folder / "a");
  file.write(bytes);
  CHECK(read_bytes(folder / "b") == "precious");
  file.commit();
  CHECK((read_bytes(folder / "b") == bytes));
  CHECK(std::filesystem::equivalent(folder / "a", folder / "b"));
  CHECK(folder.names() == std::vector<std::string>{"a", "b"});
}

TEST_CASE("A linked file without room to grow stays whole", "[core]") {
  const TempFolder folder;
  std::filesystem::create_hard_link(folder.write("a", "precious"), folder / "b");
  CHECK(in_child([&] {
          Output file(folder / "a");
          file.write(std::string(1000, 'x'));
          const rlimit room{500, 500};
          ::setrlimit(RLIMIT_FSIZE, &room);
          file.commit();
        }) == Ending::threw_error);
  CHECK(read_bytes(folder / "b") == "precious");
  CHECK(folder.names() == std::vector<std::string>{"a", "b"});
}

TEST_CASE("Files that are committed together are all replaced, or none is", "[core]") {
  const TempFolder folder;
  folder.write("lone", "old");
  std::filesystem::create_hard_link(folder.write("short", "old"), folder / "short link");
  std::filesystem::create_hard_link(folder.write("long", "old"), folder / "long link");
  const bool has_room = GENERATE(true, false);
  const Ending ending = in_child([&] {
    OutputSet files;
    for (const char* name : {"lone", "short"}) files.add(folder / name).write("newer");
    files.add(folder / "long").write("newer" + std::string(1000, 'x'));
    const rlimit room{500, 500};
    if (!has_room) ::setrlimit(RLIMIT_FSIZE, &room);
    files.commit();
  });

  CHECK(ending == (has_room ? Ending::returned : Ending::threw_error));
  for (const char* name : {"lone", "short link", "long link"})
    CHECK(read_bytes(folder / name).substr(0, 5) == (has_room ? "newer" : "old"));
  CHECK(folder.names().size() == 5);
}

TEST_CASE("A replaced file keeps its mode and its extended attributes", "[core]") {
  const TempFolder folder;
  const auto path = folder.write("a", "old");
  ::chmod(path.c_str(), 0640);
  const bool has_attributes = ::setxattr(path.c_str(), "user.take", "third", 5, 0) == 0;
  replace(path, "new");
  CHECK((status_of(path).st_mode & ALLPERMS) == 0640);
  std::string value(5, ' ');
  ::getxattr(path.c_str(), "user.take", value.data(), value.size());
  if (has_attributes) CHECK(value == "third");
}

TEST_CASE("A replaced file keeps its owner and group, whoever replaces it", "[core]") {
  constexpr uid_t owner = 60'001;
  constexpr gid_t band = 60'002;
  const uid_t writer = GENERATE(0, 60'001, 60'003);
  const TempFolder folder;
  const auto path = folder.write("a", "old");
  if (::chown(path.c_str(), owner, band) != 0) return;  // Only root can set the scene.
  ::chmod(path.c_str(), 0664);
  ::chmod(folder.path().c_str(), 0777);
  CHECK(in_child([&] {
          become_user(writer, band);
          replace(path, "new");
        }) == Ending::returned);
  CHECK(read_bytes(path) == "new");
  CHECK(status_of(path).st_uid == owner);
  CHECK(status_of(path).st_gid == band);
}

TEST_CASE("A descriptor's name is written where the descriptor stands", "[core]") {
  const TempFolder folder;
  const Descriptor log = open_file(folder / "log", O_WRONLY | O_CREAT, 0600);
  const std::string number = std::to_string(log.number());
  std::filesystem::create_symlink("/dev/fd/" + number, folder / "link");
  write_all(log.number(), "1");
  replace("/dev/fd/" + number, "2");
  replace("/proc/self/../self/fd/" + number, "3");
  replace(folder / "link", "4");
  write_all(log.number(), "5");
  CHECK(read_bytes(folder / "log") == "12345");
}

TEST_CASE("No file takes the number of a closed standard stream", "[core]") {
  const TempFolder folder;
  CHECK(in_child([&] {
          for (const int number : {0, 1, 2}) ::close(number);
          Output file(folder / "a");
          for (const int number : {0, 1, 2}) write_all(number, "chatter");
          file.write("sound");
          file.commit();
        }) == Ending::returned);
  CHECK(read_bytes(folder / "a") == "sound");
}

TEST_CASE("An output takes no more bytes once it is committed", "[core]") {
  const TempFolder folder;
  Output file(folder / "a");
  file.write("sound");
  file.commit();
  CHECK_THROWS_WITH(file.write("more"), mentions("committed"));
  CHECK(read_bytes(folder / "a") == "sound");
}

TEST_CASE("A closed pipe is an error, not a signal", "[core]") {
  CHECK(in_child([] {
          std::signal(SIGPIPE, SIG_DFL);
          std::array<int, 2> ends{};
          if (::pipe(ends.data()) != 0) return;
          ::close(ends[0]);
          replace("/dev/fd/" + std::to_string(ends[1]), "sound");
        }) == Ending::threw_error);
}

}  // namespace beatsynth::test
