"""compare.py BUILD: times whole processes in turn, and prints medians and memory as Markdown."""
import array
import os
import random
import resource
import shutil
import statistics
import struct
import subprocess
import sys
import tempfile
import time
import wave
from pathlib import Path

BUILD = Path(sys.argv[1]).resolve()
SCORES = Path(__file__).resolve().parents[2] / "scores"
PROGRAM = BUILD / "beatsynth"
RELEASE_1 = BUILD / "release-1/build/beatsynth"
RELEASE_2 = BUILD / "release-2/build/beatsynth"
HEADLINE = [SCORES / "lanterns.txt", 66.6, 500]
HARMONICS = ["--timbre", ",".join(f"1/{h}" for h in range(1, 9))]
SOUND_FONT = Path("/usr/share/sounds/sf2/TimGM6mb.sf2")
SONG = Path("/usr/share/games/openttd/baseset/openmsx/keep_on_rolling.mid")
BAND = ["auto", "auto", "--ensemble", "--stereo", "--room", 1.5]
FONT_BAND = [*BAND, "--soundfont", SOUND_FONT]


def output(*command):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, check=True)


def processor_seconds():
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def milliseconds(command, replacing=False):
    """Its wall time and its processor time."""
    shutil.rmtree("stems", ignore_errors=True)
    if not replacing:
        Path(command[-1]).unlink(missing_ok=True)
    used, start = processor_seconds(), time.perf_counter()
    subprocess.run(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
    return 1000 * (time.perf_counter() - start), 1000 * (processor_seconds() - used)


def shown(ms):
    return f"{ms:.1f} ms" if ms < 100 else f"{ms / 1000:.2f} s"


def compare(job, ours, rival_name, rival, runs, replacing=False, kind="wav", rival_kind="wav"):
    os.sync()
    times = [milliseconds([PROGRAM, *ours, f"ours.{kind}"], replacing)
             + milliseconds([*rival, f"rival.{rival_kind}"]) for _ in range(runs)]
    a, a_used, b, b_used = map(statistics.median, zip(*times))
    print(f"| {job} | {shown(a)} | {shown(a_used)} | {rival_name} | {shown(b)} | {shown(b_used)} "
          f"| {a / b:.3g} | {a_used / b_used:.3g} |", flush=True)


def require_same_sound():
    a, b = (array.array("h", wave.open(name).readframes(10**6)) for name in ("ours.wav", "rival.wav"))
    if max(abs(x - y) for x, y in zip(a, b)) > 1:
        sys.exit("the rival made a different sound")


def compare_with_fft(job, score, seconds, cosines, harmonics, options, runs):
    rows = [row.split(",") for row in output(PROGRAM, "notes", score, seconds).stdout.split()[1:]]
    Path("notes.txt").write_text("".join(f"{row[1]} {row[0]}\n" for row in rows))
    rival = [BUILD / "tests/bench/one_big_fft", "notes.txt", seconds, cosines, harmonics]
    compare(job, [score, seconds, cosines, *options], "one big FFT", rival, runs)
    require_same_sound()


def compare_with_release(job, ours):
    compare(job, ours, "version 1.0", [RELEASE_1, *ours], 3)
    require_same_sound()


def random_score(notes):
    draw = random.Random(notes)
    path = Path(f"random{notes}.txt")
    path.write_text("".join(f"{draw.randint(-33, 27)} 1\n" for _ in range(notes)))
    return path


def quartet():
    """Five minutes of four voices that wander through two octaves each."""
    draw = random.Random(1)
    rows = ["onset_s,key,duration_s"]
    for lowest in (62, 55, 48, 38):
        eighth = 0
        while eighth < 2400:
            length = draw.choice([1, 1, 1, 2, 4])
            rows.append(f"{eighth / 8},{lowest + draw.randint(0, 24)},{length / 8}")
            eighth += length
    Path("quartet.csv").write_text("\n".join(rows))
    return "quartet.csv"


def piano_midi():
    """Two minutes of broken chords at eight notes a second, pedalled by the bar."""
    draw = random.Random(1)
    track = bytearray()
    for _ in range(60):
        root = draw.randint(36, 60)
        track += bytes([0, 0xB0, 64, 0, 0, 0xB0, 64, 127])
        for step in [0, 7, 12, 16, 19, 24, 28, 31, 36, 31, 28, 24, 19, 16, 12, 7]:
            track += bytes([0, 0x90, root + step, draw.randint(50, 100), 24, 0x80, root + step, 0])
    track += bytes([0, 0xB0, 64, 0, 0, 0xFF, 0x2F, 0])
    Path("piano.mid").write_bytes(struct.pack(">4sI3H4sI", b"MThd", 6, 0, 1, 96, b"MTrk", len(track)) + track)
    return "piano.mid"


def song_list(times):
    """The song's notes so many times over."""
    heading, *rows = output(PROGRAM, "notes", SONG, "--ensemble").stdout.split()
    notes = [row.split(",", 1) for row in rows]
    length_s = float(notes[-1][0]) + 2
    lines = [f"{float(onset) + lap * length_s},{rest}" for lap in range(times) for onset, rest in notes]
    path = Path(f"song{times}.csv")
    path.write_text("\n".join([heading, *lines]))
    return path


def oscillator_bank(job):
    """The job's table as a Csound file with one oscillator for each row."""
    rows = [map(float, row.split(",")) for row in output(PROGRAM, "table", *job, "--table", "csv").stdout.split()[1:]]
    events = "".join(f"i1 0 {job[1]} {amplitude} {hz} {(phase / 6.283185307 + 0.25) % 1}\n" for hz, amplitude, phase in rows)
    Path("bank.csd").write_text(
        "<CsoundSynthesizer>\n<CsInstruments>\nsr=44100\nksmps=100\nnchnls=1\n0dbfs=1000\n"
        "instr 1\nout oscili:a(p4, p5, -1, p6)\nendin\n</CsInstruments>\n"
        f"<CsScore>\n{events}</CsScore>\n</CsoundSynthesizer>\n")
    return "bank.csd"


def compare_uses_of_song():
    song = [SONG, *BAND, "-q"]
    if RELEASE_2.exists():
        compare("Song", song, "version 1.1", [RELEASE_2, *song], 9)
        other = [SONG.with_name("tttheme2.mid"), *BAND, "-q"]
        compare("Song with sends", other, "version 1.1", [RELEASE_2, *other], 9)
        compare("Song as Ogg", song, "version 1.1", [RELEASE_2, *song], 5, kind="ogg", rival_kind="ogg")
    compare("Song with its stems", [*song, "--stems", "stems"], "the song", [PROGRAM, *song], 9)
    for form in ("npy", "text"):
        with open("table", "wb") as table:
            subprocess.run(list(map(str, [PROGRAM, "table", *song, "--table", form])), stdout=table, check=True)
        compare(f"`render` of its table as {form}", ["render", "table", "-q"], "the song", [PROGRAM, *song], 9)
    compare("Ten songs", [song_list(10), *BAND, "-q"], "a tenth of it", [PROGRAM, song_list(1), *BAND, "-q"], 5)


def print_memory(job, ours):
    peak_mb = int(output("time", "-f", "%M", PROGRAM, *ours, "-q", "ours.wav").stderr.split()[-1]) / 1024
    with subprocess.Popen(list(map(str, [PROGRAM, "table", *ours])), stdout=subprocess.PIPE) as table:
        rows = int(table.stdout.readline().split()[2])
    print(f"| {job} | {rows:,} | {16 * rows / 2**20:.1f} MB | {peak_mb:.1f} MB |", flush=True)


def main():
    arpeggio = [SCORES / "arpeggio.txt", 10, 100]
    short, long = ([random_score(2000 * n), 200 * n, 6000 * n, "-q", "--shape", "pluck", "--timbre", "organ"]
                   for n in (1, 10))
    movement = [quartet(), "auto", "auto", "-q", "--shape", "hold", "--timbre", "saw"]
    write_only = BUILD / "tests/bench/write_only"

    print("| Job | Wall | Processor | Beside | Wall | Processor | Wall ratio | Processor ratio |\n" + "|---" * 8 + "|")
    compare("Lanterns", HEADLINE, "only writing the WAV", [write_only, 66.6], 101)
    compare("Arpeggio", arpeggio, "only writing the WAV", [write_only, 10], 101)
    compare("Lanterns, replacing a file", HEADLINE, "a new file", [PROGRAM, *HEADLINE], 41, replacing=True)
    compare_with_fft("Lanterns", *HEADLINE, 1, [], 9)
    compare_with_fft("Dense", random_score(3000), 180, 2000, 8, ["-q", *HARMONICS], 9)
    compare("Plucked", long, "a tenth of it", [PROGRAM, *short], 9)
    if RELEASE_1.exists():
        compare_with_release("Movement", movement)
        compare_with_release("Jitter", ["tone", 220, 60, "-q", "--timbre", "saw", "--jitter", "async"])
    if shutil.which("fluidsynth") and SOUND_FONT.exists():
        piano = piano_midi()
        compare("Piano", [piano, "auto", "auto", "-q", "--shape", "pluck", *HARMONICS], "FluidSynth",
                ["fluidsynth", "-niq", "-R0", "-C0", "-r", 44100, SOUND_FONT, piano, "-F"], 5)
        if SONG.exists():
            compare("Song", [SONG, *BAND, "-q"], "FluidSynth", ["fluidsynth", "-niq", "-r", 44100, SOUND_FONT, SONG, "-F"], 5)
            compare("Font", [SONG, *FONT_BAND, "-q"], "FluidSynth", ["fluidsynth", "-niq", "-r", 44100, SOUND_FONT, SONG, "-F"], 5)
    if SONG.exists():
        compare_uses_of_song()
    if shutil.which("csound"):
        compare("Arpeggio", arpeggio, "Csound", ["csound", "-dW", "-m0", oscillator_bank(arpeggio), "-o"], 3)

    print("\n| Job | Cosines | Their rows | Peak memory |\n|---|---|---|---|")
    print_memory("Lanterns", HEADLINE)
    print_memory("Lanterns, slowed to an hour", [HEADLINE[0], 3600, 500])
    print_memory("Plucked", long)
    print_memory("Movement", movement)
    if SONG.exists():
        print_memory("Song", [SONG, *BAND])
        print_memory("Ten songs", [song_list(10), *BAND])
        if SOUND_FONT.exists():
            print_memory("Font", [SONG, *FONT_BAND])


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    main()
