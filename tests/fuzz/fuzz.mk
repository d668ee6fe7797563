# Builds the fuzz targets from the readers alone. scripts/fuzz runs it in build/fuzz.
root := ../..
VPATH := $(root)
targets := $(notdir $(wildcard $(root)/tests/fuzz/seeds/*))
sources := $(patsubst $(root)/%,%,$(wildcard $(root)/src/text/*.cpp $(root)/src/score/*.cpp)) \
  src/core/descriptor.cpp src/core/input_file.cpp src/core/limits.cpp src/table/merge.cpp \
  src/table/read_table.cpp src/table/timbre.cpp src/analysis/read_timbre.cpp
objects := $(sources:.cpp=.o)
sanitize := -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all

all: $(targets)

# Dropping unused functions spares building the analysis of recordings.
$(targets): %: tests/fuzz/%.o $(objects)
	clang++ $(sanitize) $^ -lfmt -Wl,--gc-sections,-z,start-stop-gc -o $@

%.o: %.cpp $(root)/tests/fuzz/fuzz.mk
	mkdir -p $(@D)
	clang++ -std=c++20 -O1 -gline-tables-only $(sanitize) -D_GLIBCXX_ASSERTIONS \
	  -ffunction-sections -I$(root)/include -I$(root)/src -MMD -MP -c $< -o $@

-include $(objects:.o=.d) $(targets:%=tests/fuzz/%.d)
