"""likeness.py BUILD [-v]: how far --ensemble and a rival font lie from FluidR3_GM, as Markdown."""
import multiprocessing
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

import mido
import numpy as np
from scipy.io import wavfile

PROGRAM = Path(sys.argv[1]).resolve() / "beatsynth"
FONTS = Path("/usr/share/sounds/sf2")
SONGS = Path("/usr/share/games/openttd/baseset/openmsx")
RATE, WINDOW, HOP = 44100, 4096, 1024
SONG_S, NOTE_SLOT_S, TAIL_S = 60, 1.5, 4
KITS = {8: "Room", 16: "Power", 24: "Electronic", 25: "TR-808", 32: "Jazz", 40: "Brush", 48: "Orchestra"}


def save(timed, seconds, path):
    """One tick is a millisecond. All notes end at `seconds`, and their tails have room."""
    for channel in range(16):
        timed += [(seconds, mido.Message("control_change", channel=channel, control=number)) for number in (64, 123)]
    timed.append((seconds + TAIL_S, mido.MetaMessage("end_of_track")))
    file, before = mido.MidiFile(ticks_per_beat=500), 0
    track = file.add_track()
    for time_s, message in sorted(timed, key=lambda pair: pair[0]):
        track.append(message.copy(time=round(1000 * time_s) - before))
        before = round(1000 * time_s)
    file.save(path)


def opening(song):
    messages = list(mido.MidiFile(song, clip=True))
    times = np.cumsum([message.time for message in messages])
    seconds = int(min(SONG_S, times[-1]))
    return [(t, m) for t, m in zip(times, messages) if t < seconds and not m.is_meta], seconds


def lone_notes(program, keys, velocities, kit=0):
    """The program None is the kit."""
    channel = 9 if program is None else 0
    timed = [(0, mido.Message("program_change", channel=channel, program=kit if program is None else program))]
    for slot, (key, velocity) in enumerate(zip(keys, velocities)):
        strike = mido.Message("note_on", channel=channel, note=int(key), velocity=int(velocity))
        timed += [(slot * NOTE_SLOT_S + .1, strike), (slot * NOTE_SLOT_S + .9, strike.copy(velocity=0))]
    return timed, len(keys) * NOTE_SLOT_S


def picture(path, seconds):
    """Levels in quarter octaves from 50 Hz, in dB of their mean power, and no lower than -40."""
    sound = wavfile.read(path)[1][:int(seconds * RATE)].astype(float)
    mono = sound.mean(1) if sound.ndim > 1 else sound
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(mono, WINDOW // 2), WINDOW)[::HOP]
    powers = abs(np.fft.rfft(frames * np.hanning(WINDOW))) ** 2
    edges = np.unique(np.ceil(50 * 2 ** (np.arange(33) / 4) * WINDOW / RATE).astype(int))
    bands = np.add.reduceat(powers, edges, axis=1)[:, :-1]
    return 10 * np.log10(1e-4 + bands / bands.mean())


def distances(piece):
    timed, seconds = piece
    with tempfile.TemporaryDirectory() as folder:
        midi, sound = f"{folder}/piece.mid", f"{folder}/piece.wav"
        save(timed, seconds, midi)

        def heard(*command):
            subprocess.run(list(map(str, command)), check=True, capture_output=True)
            return picture(sound, seconds)

        reference, rival = (heard("fluidsynth", "-niq", "-R0", "-C0", "-Ofloat", "-r", RATE, "-F", sound, FONTS / font, midi)
                            for font in ("FluidR3_GM.sf2", "TimGM6mb.sf2"))
        ours = heard(PROGRAM, midi, "auto", "auto", sound, "--ensemble", "-q", "-j", 1, "-b", "float", "--no-loop-marker")
    return abs(ours - reference).mean(), abs(rival - reference).mean()


def report(title, pieces):
    with multiprocessing.get_context("fork").Pool() as pool:
        found = np.array(pool.map(distances, pieces.values()))
    ours, rival = found.mean(0)
    ratios = dict(zip(pieces, found[:, 0] / found[:, 1]))
    worst = max(ratios, key=ratios.get)
    print(f"| {title} | {len(pieces)} | {ours:.1f} dB | {rival:.1f} dB | {ours / rival:.2f} | {ratios[worst]:.2f}, {worst} |", flush=True)
    for name, pair in zip(pieces, found) if "-v" in sys.argv else []:
        print(f"    {name}: {pair[0]:.1f} beside {pair[1]:.1f}, {ratios[name]:.2f}")


def main():
    warnings.simplefilter("ignore", wavfile.WavFileWarning)
    draw = np.random.default_rng(1)
    print("| On | Files | beatsynth | TimGM6mb | Ratio | Highest ratio |\n|---|---|---|---|---|---|")
    report("Songs", {song.stem: opening(song) for song in sorted(SONGS.glob("*.mid"))})
    report("Programs", {f"program {p + 1}": lone_notes(p, draw.integers(36, 91, 8), draw.integers(40, 128, 8)) for p in range(128)})
    report("Drums", {f"key {key}": lone_notes(None, [key] * 3, draw.integers(40, 128, 3)) for key in range(35, 82)})
    for kit, name in KITS.items():
        report(f"{name} kit", {name: lone_notes(None, range(35, 82), draw.integers(40, 128, 47), kit)})


if __name__ == "__main__":
    main()
