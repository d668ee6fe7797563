# Builds the fuzz targets from the readers alone. scripts/fuzz runs it in build/fuzz.
root := ../..
VPATH := $(root)
targets := $(notdir $(wildcard $(root)/tests/fuzz/seeds/*))
folders := $(subst $(root)/,,$(wildcard $(addprefix $(root)/src/,base os music table formats/*)))
sources := $(addprefix src/,base/format.cpp analysis/read_timbre.cpp synth/timbre.cpp \
  $(addprefix audio/read/,chunks.cpp containers.cpp ffmpeg_log.cpp headers.cpp mpeg_frames.cpp \
    ogg_pages.cpp sampler_marks.cpp stream.cpp))
objects := $(folders:%=%/folder.o) $(sources:.cpp=.o)
sanitize := -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all

all: $(targets)

# Dropping unused functions spares building the analysis of recordings.
$(targets): %: tests/fuzz/%.o $(objects)
	clang++ $(sanitize) $^ -Wl,--gc-sections,-z,start-stop-gc $(shell pkg-config --libs expat minizip) \
	  -o $@

# Each folder is compiled as one file. The list is touched only when it changes.
$(folders:%=%/folder.cpp): %/folder.cpp: FORCE
	mkdir -p $(@D)
	printf '#include "%s"\n' \
	  $(subst $(root)/src/,,$(filter-out $(sources:%=$(root)/%),$(wildcard $(root)/$*/*.cpp))) >$@.new
	cmp -s $@.new $@ || mv $@.new $@

FORCE:

%.o: %.cpp $(root)/tests/fuzz/fuzz.mk
	mkdir -p $(@D)
	clang++ -std=c++20 -O1 -gline-tables-only $(sanitize) -D_GLIBCXX_ASSERTIONS \
	  -ffunction-sections -I$(root)/include -I$(root)/src $(shell pkg-config --cflags expat minizip) \
	  -MMD -MP -c $< -o $@

-include $(objects:.o=.d) $(targets:%=tests/fuzz/%.d)
