# Read by find_package(beatsynth). The library is static, so its users link its dependencies too.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(PkgConfig)
pkg_check_modules(SNDFILE QUIET IMPORTED_TARGET sndfile)
pkg_check_modules(XIPH QUIET IMPORTED_TARGET vorbisenc vorbis opus ogg)
pkg_check_modules(MPG123 QUIET IMPORTED_TARGET libmpg123)
pkg_check_modules(EXPAT QUIET IMPORTED_TARGET expat)
pkg_check_modules(MINIZIP QUIET IMPORTED_TARGET minizip)
if(NOT SNDFILE_FOUND OR NOT XIPH_FOUND OR NOT MPG123_FOUND OR NOT EXPAT_FOUND OR NOT MINIZIP_FOUND)
  set(beatsynth_FOUND FALSE)
  set(beatsynth_NOT_FOUND_MESSAGE "it needs sndfile, vorbis, opus, ogg, libmpg123, expat and \
minizip (on Debian: libsndfile1-dev libmpg123-dev libexpat1-dev libminizip-dev)")
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/beatsynth-targets.cmake")
