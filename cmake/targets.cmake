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
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${BEATSYNTH_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# beatsynth_sources(TARGET FOLDER FILE...): the files are compiled as one, so that the standard
# templates are read and compiled once. Their private names must therefore differ.
function(beatsynth_sources target folder)
  list(TRANSFORM ARGN PREPEND "${folder}/" OUTPUT_VARIABLE paths)
  get_filename_component(group "${folder}" NAME)
  target_sources(${target} PRIVATE ${paths})
  set_source_files_properties(${paths} PROPERTIES UNITY_GROUP ${group})
endfunction()
