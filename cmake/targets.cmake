# What our targets have in common, and the means that keep the first build short.

function(beatsynth_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
    -Wno-sign-conversion -Wold-style-cast $<$<BOOL:${BEATSYNTH_WERROR}>:-Werror>)
endfunction()

# For a target that includes the headers under src/.
function(beatsynth_internal target)
  beatsynth_warnings(${target})
  target_include_directories(${target} PRIVATE
    "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/src")
  target_include_directories(${target} SYSTEM PRIVATE "${fmt_include_dirs}")
  # GCC then collects its garbage only from 512 MB on, which saves a twentieth of its time.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=524288>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${BEATSYNTH_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# beatsynth_skip_passes(TARGET PASS...): turns these optimisations of GCC off in a release.
function(beatsynth_skip_passes target)
  foreach(pass IN LISTS ARGN)
    target_compile_options(${target} PRIVATE
      $<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>>:-fno-${pass}>)
  endforeach()
endfunction()

# beatsynth_sources(TARGET FOLDER...): adds the folders' sources, and compiles them as one file, so
# that the standard templates are read and compiled once. Their private names must therefore differ.
function(beatsynth_sources target first_folder)
  set(patterns ${first_folder} ${ARGN})
  list(TRANSFORM patterns APPEND "/*.cpp")
  file(GLOB paths CONFIGURE_DEPENDS ${patterns})
  string(MAKE_C_IDENTIFIER ${first_folder} group)
  target_sources(${target} PRIVATE ${paths})
  set_source_files_properties(${paths} PROPERTIES UNITY_GROUP ${group})
endfunction()
