"""accuracy.py BUILD: transcribes FluidSynth's playing of the bundled scores, and prints F-measures."""
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROGRAM = Path(sys.argv[1]).resolve() / "beatsynth"
SCORES = Path(__file__).resolve().parents[2] / "scores"
SOUND_FONT = "/usr/share/sounds/sf2/TimGM6mb.sf2"
PROGRAMS = {"Piano": 0, "Steel guitar": 25, "Organ": 19, "Clarinet": 71, "Violin": 40, "Strings": 48, "Choir": 52}


def notes(path):
    rows = subprocess.run([PROGRAM, "notes", path, "-q"], capture_output=True, text=True, check=True).stdout
    return [tuple(map(float, row.split(",")[:3])) for row in rows.split()[1:]]


def play(score, program, folder):
    """Each note lasts nine tenths of its length. A tick is a millisecond."""
    events = sorted((round(1000 * (onset + share * length)), velocity, round(key))
                    for onset, key, length in score for share, velocity in ((0, 90), (0.9, 0)))
    track, last = bytes([0, 0xC0, program]), 0
    for tick, velocity, key in events:
        track += bytes([0x80 | (tick - last) >> 7, (tick - last) & 0x7F, 0x90, key, velocity])
        last = tick
    track += bytes([0, 0xFF, 0x2F, 0])
    (folder / "a.mid").write_bytes(struct.pack(">4sI3H4sI", b"MThd", 6, 0, 1, 500, b"MTrk", len(track)) + track)
    subprocess.run(["fluidsynth", "-niq", "-F", folder / "a.wav", SOUND_FONT, folder / "a.mid"], capture_output=True, check=True)
    return folder / "a.wav"


def f_measure(wanted, found):
    unmatched = list(found)
    for onset, key, _ in wanted:
        match = next((n for n in unmatched if abs(n[0] - onset) <= 0.05 and abs(n[1] - key) <= 0.5), None)
        if match:
            unmatched.remove(match)
    return 2 * (len(found) - len(unmatched)) / (len(wanted) + len(found))


def main(folder):
    scores = [notes(SCORES / name) for name in ("lanterns.txt", "chorale.txt")]
    music_s = work_s = 0
    print("| Instrument | Melody | Chorale |\n|---|---|---|")
    for name, program in PROGRAMS.items():
        cells = []
        for score in scores:
            recording = play(score, program, folder)
            start = time.perf_counter()
            cells.append(f"{f_measure(score, notes(recording)):.2f}")
            work_s += time.perf_counter() - start
            music_s += score[-1][0] + score[-1][2]
        print(f"| {name} | {' | '.join(cells)} |", flush=True)
    print(f"\nTranscription runs about {round(music_s / work_s, -1):.0f} times faster than real time.")


with tempfile.TemporaryDirectory() as temporary:
    main(Path(temporary))
