// The names of each instrument and drum, with commas between. The first is the one that is printed.
#pragma once

#include <array>
#include <string_view>

#include "formats/names/instruments.hpp"

namespace beatsynth {

// clang-format off
/// By the Instrument's number. General MIDI's own name is among them.
inline constexpr std::array<std::string_view, program_count + 3> instrument_names{
    "plain, none",
    "piano, acoustic grand piano", "bright-piano, bright acoustic piano",
    "electric-grand, electric grand piano", "honky-tonk, honky-tonk piano",
    "electric-piano, electric piano 1, rhodes, epiano", "electric-piano-2, fm piano",
    "harpsichord, cembalo", "clavinet, clavi",
    "celesta, celeste", "glockenspiel", "music-box", "vibraphone, vibes", "marimba", "xylophone",
    "tubular-bells, bell, chimes", "dulcimer",
    "drawbar-organ, organ, hammond organ", "percussive-organ", "rock-organ",
    "church-organ, pipe organ", "reed-organ, harmonium", "accordion", "harmonica",
    "bandoneon, tango accordion",
    "nylon-guitar, acoustic guitar (nylon), guitar, classical guitar",
    "steel-guitar, acoustic guitar (steel)", "jazz-guitar, electric guitar (jazz)",
    "clean-guitar, electric guitar (clean), electric guitar",
    "muted-guitar, electric guitar (muted)", "overdriven-guitar, overdrive guitar",
    "distortion-guitar, distorted guitar", "guitar-harmonics",
    "acoustic-bass, bass, upright bass",
    "finger-bass, electric bass (finger), bass guitar, fingered bass",
    "pick-bass, electric bass (pick), picked bass", "fretless-bass", "slap-bass, slap bass 1",
    "slap-bass-2", "synth-bass, synth bass 1", "synth-bass-2",
    "violin", "viola", "cello, violoncello", "contrabass, double bass", "tremolo-strings",
    "pizzicato, pizzicato strings", "harp, orchestral harp", "timpani, kettledrum",
    "strings, string ensemble 1", "slow-strings, string ensemble 2",
    "synth-strings, synth strings 1", "synth-strings-2", "choir, choir aahs",
    "voice-oohs, voice", "synth-voice, synth choir", "orchestra-hit",
    "trumpet", "trombone", "tuba", "muted-trumpet", "horn, french horn", "brass, brass section",
    "synth-brass, synth brass 1", "synth-brass-2",
    "soprano-sax, soprano saxophone", "alto-sax, alto saxophone, sax, saxophone",
    "tenor-sax, tenor saxophone", "baritone-sax, baritone saxophone", "oboe",
    "english-horn, cor anglais", "bassoon", "clarinet",
    "piccolo", "flute", "recorder", "pan-flute, pan pipes", "bottle, blown bottle", "shakuhachi",
    "whistle", "ocarina",
    "square-lead, lead 1 (square), synth", "saw-lead, lead 2 (sawtooth), saw",
    "calliope, lead 3 (calliope)", "chiff, lead 4 (chiff)", "charang, lead 5 (charang)",
    "voice-lead, lead 6 (voice)", "fifths, lead 7 (fifths)", "bass-lead, lead 8 (bass + lead)",
    "new-age-pad, pad 1 (new age)", "warm-pad, pad 2 (warm), pad",
    "polysynth, pad 3 (polysynth)", "choir-pad, pad 4 (choir)", "bowed-pad, pad 5 (bowed)",
    "metallic-pad, pad 6 (metallic)", "halo-pad, pad 7 (halo)", "sweep-pad, pad 8 (sweep)",
    "rain, fx 1 (rain)", "soundtrack, fx 2 (soundtrack)", "crystal, fx 3 (crystal)",
    "atmosphere, fx 4 (atmosphere)", "brightness, fx 5 (brightness)", "goblins, fx 6 (goblins)",
    "echoes, fx 7 (echoes)", "sci-fi, fx 8 (sci-fi)",
    "sitar", "banjo", "shamisen", "koto", "kalimba", "bagpipe", "fiddle", "shanai, shehnai",
    "tinkle-bell", "agogo", "steel-drums, steel pan", "woodblock", "taiko, taiko drum",
    "melodic-tom", "synth-drum", "reverse-cymbal",
    "fret-noise, guitar fret noise", "breath-noise", "seashore", "bird, bird tweet",
    "telephone, telephone ring", "helicopter", "applause", "gunshot",
    "drums, drum kit, drum set, percussion", "sample"};

/// For each of the built_in_kits.
inline constexpr std::array<std::string_view, built_in_kits.size()> kit_names{
    "drums, standard kit", "room-kit", "power-kit", "electronic-kit", "tr808-kit, 808 kit",
    "jazz-kit", "brush-kit, brushes kit", "orchestra-kit, orchestral kit"};

/// From lowest_drum_key on.
inline constexpr std::array<std::string_view, highest_drum_key - lowest_drum_key + 1> drum_names{
    "high-q", "slap", "scratch-push", "scratch-pull", "sticks", "square-click",
    "metronome-click", "metronome-bell",
    "kick-2, acoustic bass drum", "kick, bass drum 1, bass drum, kick drum, bd",
    "side-stick, rim, rimshot", "snare, acoustic snare, snare drum, sd", "clap, hand clap",
    "snare-2, electric snare", "low-floor-tom, floor tom",
    "hihat, closed hi-hat, hat, closed hat, hh", "high-floor-tom", "pedal-hihat, pedal hat",
    "low-tom", "open-hihat, open hat, oh", "mid-tom, low-mid tom, tom",
    "high-mid-tom, hi-mid tom", "crash, crash cymbal 1, cymbal", "high-tom, hi tom",
    "ride, ride cymbal 1", "china, chinese cymbal", "ride-bell", "tambourine",
    "splash, splash cymbal", "cowbell", "crash-2, crash cymbal 2", "vibraslap",
    "ride-2, ride cymbal 2", "high-bongo, hi bongo", "low-bongo", "mute-conga, mute hi conga",
    "high-conga, open hi conga, conga", "low-conga", "high-timbale", "low-timbale",
    "high-agogo", "low-agogo", "cabasa", "maracas", "short-whistle", "long-whistle",
    "short-guiro", "long-guiro", "claves", "high-woodblock, hi wood block",
    "low-woodblock", "mute-cuica", "open-cuica", "mute-triangle", "triangle, open triangle",
    "shaker", "jingle-bell, sleigh bells", "bell-tree", "castanets", "mute-surdo", "open-surdo"};
// clang-format on

}  // namespace beatsynth
