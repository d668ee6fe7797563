# The Debian package that `cpack` makes.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The beatsynth authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Turns a score, sheet music, a MIDI file or a recording into a table of cosines
that never change, and writes their sum as a seamless loop. Includes the C++
library.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while the program runs, so the search for dependencies does not see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libebur128-1, libmp3lame0, libsoxr0")
# The first is for --soundfont. The second brings libout123 and its drivers, for --play.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libfluidsynth3, mpg123")
# Only a program that links the static library needs these.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "ffmpeg, libexpat1-dev, libminizip-dev, libmpg123-dev, libsndfile1-dev, pkg-config")
include(CPack)
