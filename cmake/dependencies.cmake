# Finds the libraries, and names the version that is needed where one is too old.

function(beatsynth_require name found needed)
  if(found VERSION_LESS needed)
    message(FATAL_ERROR "beatsynth needs ${name} ${needed} or later, but found ${found}")
  endif()
endfunction()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  beatsynth_require(GCC "${CMAKE_CXX_COMPILER_VERSION}" 11)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  beatsynth_require(Clang "${CMAKE_CXX_COMPILER_VERSION}" 14)
endif()

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)

pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET sndfile)
beatsynth_require(libsndfile "${SNDFILE_VERSION}" 1.0.31)

pkg_check_modules(MPG123 REQUIRED IMPORTED_TARGET libmpg123)
beatsynth_require(libmpg123 "${MPG123_VERSION}" 1.27)

pkg_check_modules(EXPAT REQUIRED IMPORTED_TARGET expat)
beatsynth_require(Expat "${EXPAT_VERSION}" 2.4) # The first that limits the growth of entities.

pkg_check_modules(MINIZIP REQUIRED IMPORTED_TARGET minizip)

# libsndfile brings these, but hides their packets, which a loop without a click needs.
pkg_check_modules(XIPH REQUIRED IMPORTED_TARGET vorbisenc vorbis opus ogg)

# Only the headers of these three are used, since each is loaded when a job needs it.
pkg_check_modules(SOXR REQUIRED soxr)
pkg_check_modules(EBUR128 REQUIRED libebur128)
beatsynth_require(libebur128 "${EBUR128_VERSION}" 1.2)
# Not every system's LAME is known to pkg-config.
find_path(LAME_INCLUDE_DIR lame/lame.h REQUIRED)
find_library(LAME_LIBRARY mp3lame REQUIRED)

# dlopen does not search Homebrew's folder, so each loaded library's own is compiled in. That of
# pkg-config comes last, since there it names a version, and is gone after an upgrade.
find_library(SOXR_LIBRARY soxr PATHS ${SOXR_LIBDIR})
find_library(EBUR128_LIBRARY ebur128 PATHS ${EBUR128_LIBDIR})
find_library(OUT123_LIBRARY out123 PATHS ${MPG123_LIBDIR})
# libfluidsynth need not be there for the build, and is then sought where libsndfile is.
find_library(FLUIDSYNTH_LIBRARY NAMES fluidsynth sndfile)
set(loaded_library_folders)
foreach(name IN ITEMS SOXR EBUR128 LAME OUT123 FLUIDSYNTH)
  get_filename_component(folder "${${name}_LIBRARY}" DIRECTORY)
  list(APPEND loaded_library_folders "BEATSYNTH_${name}_FOLDER=\"${folder}\"")
endforeach()

# Only fmt's headers are used: src/base/format.cpp compiles its engine.
find_package(fmt REQUIRED)
if(fmt_VERSION) # A parent project's own copy may not tell.
  beatsynth_require(fmt "${fmt_VERSION}" 8)
endif()
set(fmt_include_dirs "$<TARGET_PROPERTY:fmt::fmt-header-only,INTERFACE_INCLUDE_DIRECTORIES>")

if(BEATSYNTH_PROGRAM)
  find_package(CLI11 REQUIRED)
  beatsynth_require(CLI11 "${CLI11_VERSION}" 2.0)
endif()

if(BEATSYNTH_TESTS)
  find_package(Catch2 REQUIRED)
  beatsynth_require(Catch2 "${Catch2_VERSION}" 2.13.5) # Older ones fail with glibc 2.34.
endif()
