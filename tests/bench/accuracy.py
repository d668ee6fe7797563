"""accuracy.py BUILD [FOLDER]: prints the figures in docs/transcription.md.

FOLDER holds real performances, each as KIND-NAME.flac with its notes in KIND-NAME.notes.csv.
"""
import random
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.io import wavfile
from scipy.signal import resample_poly, stft
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching

PROGRAM = Path(sys.argv[1]).resolve() / "beatsynth"
SCORES = Path(__file__).resolve().parents[2] / "scores"
SOUND_FONT = "/usr/share/sounds/sf2/TimGM6mb.sf2"
PROGRAMS = {"Piano": 0, "Steel guitar": 25, "Church organ": 19, "Drawbar organ": 16, "Rock organ": 18,
            "Clarinet": 71, "Violin": 40, "Strings": 48, "Choir": 52}
SENTENCE = "A table of cosines that never change can still say a whole sentence."


def beatsynth(*arguments):
    return subprocess.run([PROGRAM, *map(str, arguments), "-q"], capture_output=True, text=True, check=True).stdout


def parse(rows):
    return np.array([row.split(",")[:3] for row in rows.split()[1:]], float)


def notes(*arguments):
    return parse(beatsynth("notes", *arguments))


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
    apart = abs(wanted[:, None, :2] - found[:, :2]).round(4)
    pairs = maximum_bipartite_matching(csr_matrix((apart <= [0.05, 0.5]).all(2)))
    return 2 * (pairs >= 0).sum() / (len(wanted) + len(found))


def print_table(heading, rows):
    print(f"| {' | '.join(heading)} |\n{'|---' * len(heading)}|")
    for name, *figures in rows:
        print(f"| {name} | {' | '.join(f'{figure:.2f}' if isinstance(figure, float) else str(figure) for figure in figures)} |")
    print(flush=True)


def performances(folder):
    scored = [(path.name.split("-")[0], f_measure(parse(path.with_suffix(".notes.csv").read_text()), notes(path))) for path in folder.glob("*.flac")]
    for kind in sorted({kind for kind, _ in scored}) + ["all"]:
        own = [score for other, score in scored if kind in (other, "all")]
        yield kind.capitalize(), len(own), np.mean(own)


def loops(folder):
    """Random tunes over two octaves, with 1.7 notes a second."""
    for name, widths_hz, options in [("`beat`", (8, 30), []), ("`smooth`", (8, 30), ["--shape", "smooth"]), ("`--exact-pitch`", (8, 30), ["--exact-pitch"]),
                                     ("`--timbre saw`", (8, 30), ["--timbre", "saw"]), ("`--timbre bell`", (8, 30), ["--timbre", "bell"]),
                                     ("`--room 1`", (8, 30), ["--room", 1]), ("`pluck`", (40, 150), ["--shape", "pluck"])]:
        draw, scores = random.Random(1), []
        for _ in range(30):
            seconds = round(draw.uniform(4, 90), 1)
            (folder / "a.txt").write_text("".join(f"{draw.randint(-12, 12)} {draw.randint(1, 3)}\n" for _ in range(round(1.7 * seconds))))
            beatsynth(folder / "a.txt", seconds, round(seconds * draw.uniform(*widths_hz)), folder / "a.wav", *options)
            scores.append(f_measure(notes(folder / "a.txt", seconds), notes(folder / "a.wav")))
        yield name, np.mean(scores), min(scores)


def spectrogram(path):
    rate, samples = wavfile.read(path)
    return abs(stft(resample_poly(samples.reshape(len(samples), -1).mean(1), 16000, rate), nperseg=768, noverlap=576)[2])


def likeness(recording, peaks, folder):
    beatsynth(recording, folder / "peaks.wav", "--peaks", peaks, "--no-loop-marker")
    wanted, got = spectrogram(recording), spectrogram(folder / "peaks.wav")
    frames = min(wanted.shape[1], got.shape[1])
    return (wanted[:, :frames] * got[:, :frames]).sum() / np.linalg.norm(wanted) / np.linalg.norm(got)


def peak_sounds(chorale, folder):
    subprocess.run(["espeak-ng", "-w", folder / "speech.wav", SENTENCE], check=True)
    yield "Speech", folder / "speech.wav"
    for name in ("Steel guitar", "Choir"):
        yield name, play(chorale, PROGRAMS[name], folder)


def speeds(chorale, folder):
    rate, samples = wavfile.read(play(chorale, PROGRAMS["Piano"], folder))
    for name, arguments in [("Notes", ["notes", folder / "long.wav"]), ("Notes, with `-j 1`", ["notes", folder / "long.wav", "-j", 1]),
                            ("`--peaks 5`, into a WAV", [folder / "long.wav", folder / "peaks.wav", "--peaks", 5])]:
        row = [name]
        for seconds in (60, 600):
            wavfile.write(folder / "long.wav", rate, np.resize(samples, (seconds * rate, 2)))
            times = []
            for _ in range(3):
                (folder / "peaks.wav").unlink(missing_ok=True)
                start = time.perf_counter()
                beatsynth(*arguments)
                times.append(time.perf_counter() - start)
            row.append(int(round(seconds / np.median(times), -1)))
        yield row


def main(folder):
    scores = [notes(SCORES / name) for name in ("lanterns.txt", "chorale.txt")]
    if len(sys.argv) > 2:
        print_table(["Performances", "Clips", "F-measure"], performances(Path(sys.argv[2])))
    print_table(["Instrument", "Melody", "Chorale"],
                ([name, *(f_measure(score, notes(play(score, program, folder))) for score in scores)] for name, program in PROGRAMS.items()))
    print_table(["Loops", "Mean", "Worst"], loops(folder))
    counts = (1, 2, 5, 10, 20)
    print_table(["Peaks", *map(str, counts)], ([name, *(likeness(path, count, folder) for count in counts)] for name, path in peak_sounds(scores[1], folder)))
    print_table(["Times real time", "1 minute", "10 minutes"], speeds(scores[1], folder))


with tempfile.TemporaryDirectory() as temporary:
    main(Path(temporary))
