// The functions of libfluidsynth 2.2 and later that play a font. They are declared here, since the
// library's headers would bring those of every sound driver to a build that needs none of them.
#pragma once

#include <cstdint>
#include <string>

#include "os/loaded_library.hpp"

namespace beatsynth::fluid {

struct Settings;
struct Synth;
struct Loader;
struct Font;
struct FontPreset;
struct Voice;

inline constexpr int failed = -1;

/// SoundFont 2's numbers for these generators.
enum Generator : std::uint8_t {
  vibrato_cents = 6,
  release_timecents = 38,
  attenuation_cb = 48,
  fine_tune_cents = 52,
  exclusive_class = 57,
};

struct Library {
  Library();

  /// Turns into a pointer to the function of that name.
  struct Named {
    template <class Function>
    operator Function*() const {
      return library.find<Function>(name);
    }

    const LoadedLibrary& library;
    const char* name;
  };

  LoadedLibrary loaded;
  [[nodiscard]] Named named(const char* name) const { return {loaded, name}; }

  using Log = void (*)(int level, const char* message, void* data);
  Log (*set_log)(int level, Log log, void* data) = named("fluid_set_log_function");

  Settings* (*new_settings)() = named("new_fluid_settings");
  void (*delete_settings)(Settings*) = named("delete_fluid_settings");
  int (*set_whole)(Settings*, const char* name, int value) = named("fluid_settings_setint");
  int (*set_number)(Settings*, const char* name, double value) = named("fluid_settings_setnum");

  Synth* (*new_synth)(Settings*) = named("new_fluid_synth");
  void (*delete_synth)(Synth*) = named("delete_fluid_synth");
  Loader* (*new_loader)(Settings*) = named("new_fluid_defsfloader");
  int (*set_file_calls)(Loader*, void* (*open)(const char* name),
                        int (*read)(void* bytes, long long count, void* file),
                        int (*seek)(void* file, long long offset, int origin),
                        long long (*tell)(void* file),
                        int (*close)(void* file)) = named("fluid_sfloader_set_callbacks");
  void (*add_loader)(Synth*, Loader*) = named("fluid_synth_add_sfloader");
  int (*load_font)(Synth*, const char* path, int resets) = named("fluid_synth_sfload");
  Font* (*font_with_id)(Synth*, int id) = named("fluid_synth_get_sfont_by_id");
  int (*add_font)(Synth*, Font*) = named("fluid_synth_add_sfont");
  int (*remove_font)(Synth*, Font*) = named("fluid_synth_remove_sfont");
  int (*pin_preset)(Synth*, int id, int bank, int program) = named("fluid_synth_pin_preset");

  void (*rewind_presets)(Font*) = named("fluid_sfont_iteration_start");
  FontPreset* (*next_preset)(Font*) = named("fluid_sfont_iteration_next");
  const char* (*name_of)(FontPreset*) = named("fluid_preset_get_name");
  int (*bank_of)(FontPreset*) = named("fluid_preset_get_banknum");
  int (*program_of)(FontPreset*) = named("fluid_preset_get_num");

  int (*unset_program)(Synth*, int channel) = named("fluid_synth_unset_program");
  int (*select_program)(Synth*, int channel, int id, int bank,
                        int program) = named("fluid_synth_program_select");
  int (*note_on)(Synth*, int channel, int key, int velocity) = named("fluid_synth_noteon");
  int (*note_off)(Synth*, int channel, int key) = named("fluid_synth_noteoff");
  int (*control)(Synth*, int channel, int number, int value) = named("fluid_synth_cc");
  int (*press)(Synth*, int channel, int value) = named("fluid_synth_channel_pressure");
  int (*offset)(Synth*, int channel, int generator, float value) = named("fluid_synth_set_gen");
  int (*silence)(Synth*, int channel) = named("fluid_synth_all_sounds_off");
  int (*count_voices)(Synth*) = named("fluid_synth_get_active_voice_count");
  int (*add_sound)(Synth*, int frames, int effect_count, float** effects, int channel_count,
                   float** channels) = named("fluid_synth_process");

  void (*list_voices)(Synth*, Voice** voices, int size,
                      int id) = named("fluid_synth_get_voicelist");
  unsigned (*id_of)(const Voice*) = named("fluid_voice_get_id");
  float (*generator_of)(Voice*, int generator) = named("fluid_voice_gen_get");
  void (*set_generator)(Voice*, int generator, float value) = named("fluid_voice_gen_set");
  void (*update_generator)(Voice*, int generator) = named("fluid_voice_update_param");
};

/// Loads it on the first call. Throws an Error that names its package if it is missing.
const Library& library();

/// The first error that it has logged on this thread since the last call, or nothing.
std::string take_error();

}  // namespace beatsynth::fluid
