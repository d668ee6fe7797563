# An outside project, which check.sh builds. It names no C++ standard and no dependency of the
# library, since beatsynth::beatsynth must bring both.
cmake_minimum_required(VERSION 3.18)
project(outside LANGUAGES CXX)

if(GIT_URL)
  include(FetchContent)
  FetchContent_Declare(beatsynth GIT_REPOSITORY "${GIT_URL}" GIT_TAG "${GIT_COMMIT}")
  FetchContent_MakeAvailable(beatsynth)
  if(CMAKE_BUILD_TYPE OR TARGET beatsynth OR TARGET beatsynth_tests)
    message(FATAL_ERROR "beatsynth chose the build type, or added more than its library")
  endif()
else()
  find_package(beatsynth 1.0 REQUIRED)
endif()

add_executable(outside main.cpp)
target_link_libraries(outside PRIVATE beatsynth::beatsynth)

add_library(plugin MODULE plugin.cpp)
target_link_libraries(plugin PRIVATE beatsynth::beatsynth)

# The host knows nothing of the library.
add_executable(host host.cpp)
target_link_libraries(host PRIVATE ${CMAKE_DL_LIBS})
