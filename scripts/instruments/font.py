"""A SoundFont as the measurement sees it: where its samples change, and how its notes sound."""
import ctypes
import ctypes.util
import struct

import numpy as np
from scipy.signal import butter, sosfilt

RATE = 44100
DRUM_CHANNEL, ALL_CHANNELS = 9, -1
# Some samples have an offset, which nobody hears but which would be measured as a rumble.
SUBSONIC_FILTER = butter(3, 16, "highpass", fs=RATE, output="sos")
# SoundFont 2's numbers for these generators.
INSTRUMENT, KEY_RANGE, VELOCITY_RANGE, SAMPLE = 41, 43, 44, 53


class Layout:
    """The presets of a font, without its samples."""

    def __init__(self, path):
        self.chunks = {}
        with open(path, "rb") as file:
            file.seek(12)
            while len(header := file.read(8)) == 8:
                name, size = struct.unpack("<4sI", header)
                if name != b"LIST":
                    self.chunks[name.decode()] = file.read(size)
                elif file.read(4) != b"pdta":
                    file.seek(size - 4, 1)

    def records(self, chunk, form):
        return list(struct.iter_unpack(form, self.chunks[chunk]))

    def zones(self, level, first, end):
        """The generators of each zone of a preset (level "p") or an instrument ("i")."""
        bags, generators = self.records(level + "bag", "<HH"), self.records(level + "gen", "<HH")
        return [dict(generators[bags[bag][0]:bags[bag + 1][0]]) for bag in range(first, end)]

    def samples_by_key(self, program, velocity):
        """For each key, the set of samples that it starts."""
        def span(zone, generator):
            both = zone.get(generator, 127 << 8)
            return set(range(both & 255, (both >> 8) + 1))

        presets, instruments = self.records("phdr", "<20sHHH12x"), self.records("inst", "<20sH")
        at = next(i for i, preset in enumerate(presets) if preset[1:3] == (program, 0))
        samples = [set() for _ in range(128)]
        for outer in self.zones("p", presets[at][3], presets[at + 1][3]):
            if INSTRUMENT not in outer or velocity not in span(outer, VELOCITY_RANGE):
                continue
            number = outer[INSTRUMENT]
            for inner in self.zones("i", instruments[number][1], instruments[number + 1][1]):
                if SAMPLE in inner and velocity in span(inner, VELOCITY_RANGE):
                    for key in span(outer, KEY_RANGE) & span(inner, KEY_RANGE):
                        samples[key].add(inner[SAMPLE])
        return samples


class Player:
    """FluidSynth without reverb or chorus, playing one note at a time."""

    def __init__(self, path, kit=0):
        self.kit = kit
        self.library = ctypes.CDLL(ctypes.util.find_library("fluidsynth"))
        self.library.new_fluid_settings.restype = ctypes.c_void_p
        self.library.new_fluid_synth.restype = ctypes.c_void_p
        settings = ctypes.c_void_p(self.library.new_fluid_settings())
        self.library.fluid_settings_setnum(settings, b"synth.sample-rate", ctypes.c_double(RATE))
        for effect in (b"synth.reverb.active", b"synth.chorus.active"):
            self.library.fluid_settings_setint(settings, effect, 0)
        self.synth = ctypes.c_void_p(self.library.new_fluid_synth(settings))
        if self.send("sfload", str(path).encode(), 1) < 0:
            raise SystemExit(f"{path}: FluidSynth cannot load it")

    def send(self, function, *arguments):
        return getattr(self.library, "fluid_synth_" + function)(self.synth, *arguments)

    def record(self, seconds):
        # Whole blocks of FluidSynth's, so that every note starts at the same place in one.
        sound = np.zeros((round(seconds * RATE / 64) * 64, 2), np.float32)
        address = ctypes.c_void_p(sound.ctypes.data)
        self.send("write_float", len(sound), address, 0, 2, address, 1, 2)
        return sound

    def note(self, program, key, velocity, held_s, after_s=0):
        """Both channels, at full volume. The program None is the kit."""
        channel = DRUM_CHANNEL if program is None else 0
        # The last note may still ring on the other channel.
        self.send("all_sounds_off", ALL_CHANNELS)
        self.record(.01)
        self.send("program_change", channel, self.kit if program is None else program)
        self.send("cc", channel, 7, 127)
        self.send("noteon", channel, key, velocity)
        held = self.record(held_s)
        self.send("noteoff", channel, key)
        return sosfilt(SUBSONIC_FILTER, np.concatenate([held, self.record(after_s)]).astype(float), axis=0)
