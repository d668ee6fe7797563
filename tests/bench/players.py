"""players.py BUILD FILE...: how --perform compares with MuseScore 3 and abc2midi, as Markdown.

Each file is MusicXML, or ABC of which the first tune is taken. All players write a MIDI file, and
its notes are compared in quarter notes, so that the tempo does not count.
"""
import csv
import os
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

PROGRAM = Path(sys.argv[1]) / "beatsynth"
# In quarter notes: a 32nd note, and a tick or two more.
NEAR = 0.13


def output_of(*command):
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=120,
                          errors="replace", env=environment).stdout


def notes_in(midi):
    """Onsets, keys and lengths. The pedal lengthens the notes."""
    rows = csv.DictReader(output_of(PROGRAM, "notes", midi, "--tempo", 60).splitlines())
    notes = [(float(row["onset_s"]), round(float(row["key"])), float(row["duration_s"]))
             for row in rows]
    midi.unlink(missing_ok=True)
    return notes


def ours(score, midi, *options):
    output_of(PROGRAM, score, midi, "--once", *options)
    return notes_in(midi)


def theirs(score, midi, *options):
    if score.suffix == ".abc":
        # Its fermatas would move all later notes.
        output_of("abc2midi", score, "-NFER", *options, "-o", midi)
    else:
        output_of("mscore3", "-f", "-o", midi, score)
    return notes_in(midi)


def agreement(notes, others):
    """The F-measure of notes with the same key and onset, and of those with the same length too."""
    by_key = defaultdict(list)
    for onset, key, length in others:
        by_key[key].append((onset, length))
    found = as_long = 0
    for onset, key, length in notes:
        nearest = min(by_key[key], key=lambda other: abs(other[0] - onset), default=None)
        if nearest and abs(nearest[0] - onset) <= NEAR:
            by_key[key].remove(nearest)
            found += 1
            as_long += abs(nearest[1] - length) <= max(NEAR, 0.15 * length)
    return [2 * count / (len(notes) + len(others)) for count in (found, as_long)]


def chord_agreement(notes, others):
    """The share of the other's notes whose pitch class ours has within a half note."""
    onsets = defaultdict(list)
    for onset, key, _ in notes:
        onsets[key % 12].append(onset)
    return sum(any(abs(own - onset) < 2 for own in onsets[key % 12])
               for onset, key, _ in others) / len(others)


def compare(score):
    """Nothing if a player has no notes, or takes another way through the repeats."""
    with tempfile.TemporaryDirectory() as folder:
        midi = Path(folder) / "played.mid"
        is_abc = score.suffix == ".abc"
        has_chords = ",chords," in output_of(PROGRAM, "parts", score, "--perform")
        written = ours(score, midi)
        performed = ours(score, midi, "--perform", *(["--mute", "chords"] if has_chords else []))
        other = theirs(score, midi, *(["-NGUI"] if is_abc else []))
        if not written or not other or abs(max(written)[0] - max(other)[0]) > 4:
            return None
        figures = agreement(written, other) + agreement(performed, other)
        if is_abc and has_chords:
            strokes = list((Counter(theirs(score, midi)) - Counter(other)).elements())
            if strokes:
                chords = ours(score, midi, "--perform", "--solo", "chords")
                figures.append(chord_agreement(chords, strokes))
        return figures


def main():
    print("| Player | Files | Onsets, as written | Lengths too | Onsets, performed | Lengths too "
          "| Chord tones |\n|---|---|---|---|---|---|---|")
    scores = [Path(name) for name in sys.argv[2:]]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(zip(scores, pool.map(compare, scores)))
    for score, figures in results:
        print(score, *(f"{figure:.3f}" for figure in figures or []), file=sys.stderr)
    for player, is_abc in (("MuseScore", False), ("abc2midi", True)):
        own = [figures for score, figures in results if (score.suffix == ".abc") == is_abc]
        rows = [figures for figures in own if figures]
        columns = [[row[i] for row in rows if i < len(row)] for i in range(5)]
        means = [f"{100 * sum(column) / len(column):.1f}%" if column else "" for column in columns]
        print(f"| {player} | {len(rows)} of {len(own)} | {' | '.join(means)} |")


if __name__ == "__main__":
    main()
