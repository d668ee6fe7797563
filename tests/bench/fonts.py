"""fonts.py BUILD: how --soundfont compares with FluidSynth in sound and in time, as Markdown."""
import statistics
import subprocess
import tempfile
import time
import warnings
from pathlib import Path

from likeness import PROGRAM, RATE, SONGS, opening, picture, save
from scipy.io import wavfile

SOUNDS = Path("/usr/share/sounds")
FONTS = [SOUNDS / "sf2/TimGM6mb.sf2", SOUNDS / "sf2/FluidR3_GM.sf2",
         SOUNDS / "sf3/MuseScore_General_Lite.sf3"]


def seconds_of(*command):
    start = time.perf_counter()
    subprocess.run(list(map(str, command)), check=True, capture_output=True)
    return time.perf_counter() - start


def distance_db(font, song, folder):
    """Between the spectrograms of the song's opening, without effects."""
    midi, sound = folder / "opening.mid", folder / "opening.wav"
    timed, seconds = opening(song)
    save(timed, seconds, midi)
    seconds_of("fluidsynth", "-niq", "-R0", "-C0", "-Ofloat", "-r", RATE, "-F", sound, font, midi)
    theirs = picture(sound, seconds)
    seconds_of(PROGRAM, midi, sound, "--soundfont", font, "-q", "-b", "float", "--once")
    return abs(picture(sound, seconds) - theirs).mean()


def time_ratio(font, song, folder):
    """Of the whole song, in stereo and in a room, to FluidSynth's default render."""
    ours, theirs = folder / "ours.wav", folder / "theirs.wav"
    ours.unlink(missing_ok=True)
    own_s = seconds_of(PROGRAM, song, ours, "--soundfont", font, "-q", "--stereo", "--room", 1.5)
    return own_s / seconds_of("fluidsynth", "-niq", "-r", RATE, "-F", theirs, font, song)


def main():
    warnings.simplefilter("ignore", wavfile.WavFileWarning)
    songs = sorted(SONGS.glob("*.mid"))
    print("| Font | Mean distance | Largest | Median time | Longest |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for font in FONTS:
            distances = [distance_db(font, song, Path(folder)) for song in songs]
            ratios = [time_ratio(font, song, Path(folder)) for song in songs]
            print(f"| {font.name} | {statistics.mean(distances):.2f} dB | {max(distances):.2f} dB "
                  f"| {statistics.median(ratios):.2f} | {max(ratios):.2f} |", flush=True)


if __name__ == "__main__":
    main()
