"""seams.py BUILD: the click at the seam of lossy loops in several decoders, as Markdown."""
import ctypes
import json
import os
import subprocess
import sys
import tempfile
import threading
from collections import defaultdict
from pathlib import Path

import numpy as np
import soundfile

PROGRAM = Path(sys.argv[1]).resolve() / "beatsynth"
SCORES = Path(__file__).resolve().parents[2] / "scores"
SONGS = Path("/usr/share/games/openttd/baseset/openmsx")
RATE = 48000
CLICK_FRAMES = 4
GOAL_DB = -60
FORMATS = {"ogg": "Ogg Vorbis", "opus": "Opus", "mp3": "MP3"}


def jobs():
    yield ["tone", "A4", 2]
    yield ["tone", "C2,G2,E3", 3.3, "--timbre", "saw"]
    yield ["shepard", 4]
    yield [SCORES / "arpeggio.txt", 3.1, 30]
    yield [SCORES / "birthday.txt", 12, 100]
    yield [SCORES / "chorale.txt", "--shape", "hold", "--timbre", "organ"]
    yield [SCORES / "ferry.txt", "--stereo", "--room", 1.5]
    for number, song in enumerate(sorted(SONGS.glob("*.mid"))):
        intro = ["--intro"] * (number % 2)
        yield [song, "--ensemble", "--stereo", "--room", 1.5, "--bars", "5-8", *intro]


def output_of(*command):
    return subprocess.run(list(map(str, command)), check=True, capture_output=True).stdout


def by_libsndfile(path):
    return soundfile.read(path)[0].ravel()


def by_ffmpeg(path):
    return np.frombuffer(output_of("ffmpeg", "-i", path, "-f", "f32le", "-"), "<f4")


def by_own_tool(path):
    command = {".ogg": ["oggdec", "--raw", "--output", "-", path],
               ".opus": ["opusdec", "--no-dither", "--rate", RATE, path, "-"],
               ".mp3": ["mpg123", "--stdout", path]}[path.suffix]
    return np.frombuffer(output_of(*command), "<i2") / 32768


def by_sdl_mixer(path, frames, channels):
    """What the mixer sends to its device while it loops the file by itself."""
    os.environ.update(SDL_AUDIODRIVER="disk", SDL_DISKAUDIOFILE=os.devnull, SDL_DISKAUDIODELAY="1")
    mixer = ctypes.CDLL("libSDL2_mixer-2.0.so.0")
    mixer.Mix_LoadMUS.restype = ctypes.c_void_p
    mixer.SDL_LogSetAllPriority(7)  # Above all messages, since its disk driver announces itself.
    played, is_done = bytearray(), threading.Event()

    @ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_int)
    def record(_, block, size):
        if len(played) >= 4 * frames * channels:
            is_done.set()
        elif mixer.Mix_PlayingMusic():
            played.extend(ctypes.string_at(block, size))

    little_endian_floats = 0x8120
    assert mixer.Mix_OpenAudioDevice(RATE, little_endian_floats, channels, 8192, None, 0) == 0
    mixer.Mix_SetPostMix(record, None)
    music = ctypes.c_void_p(mixer.Mix_LoadMUS(bytes(path)))
    assert mixer.Mix_PlayMusic(music, -1) == 0 and is_done.wait(60)
    mixer.Mix_FreeMusic(music)
    mixer.Mix_CloseAudio()
    return np.frombuffer(played, "<f4").reshape(-1, channels)[:frames]


def click_db(played, truth):
    """Both run on for CLICK_FRAMES after the seam."""
    error = (played - truth)[-2 * CLICK_FRAMES:]
    return 20 * np.log10(max(abs(np.diff(error, 2, axis=0)).max(), 1e-6))


def clicks_of(job, folder):
    def write(name, *options):
        output_of(PROGRAM, *job, folder / name, "--rate", RATE, "--peak", -3, "-q", *options)
        return folder / name

    def round_the_seam(samples):
        return np.r_[samples, samples[start:start + CLICK_FRAMES]]

    report = folder / "report.json"
    truth = soundfile.read(write("true.wav", "-b", "float", "--report", report), always_2d=True)[0]
    start = json.loads(report.read_text())["loop_start"]
    expected = round_the_seam(truth)
    decoders = {"libsndfile": by_libsndfile, "ffmpeg": by_ffmpeg, "own": by_own_tool}
    for extension in FORMATS:
        path = write(f"loop.{extension}")
        for name, decode in decoders.items():
            # This fails unless the length is exact.
            decoded = decode(path).reshape(truth.shape)
            yield extension, name, click_db(round_the_seam(decoded), expected)
        # An MP3 cannot tell the mixer where its loop starts.
        if extension != "mp3" or start == 0:
            yield extension, "SDL_mixer", click_db(by_sdl_mixer(path, *expected.shape), expected)


def main():
    clicks = defaultdict(lambda: defaultdict(list))
    with tempfile.TemporaryDirectory() as folder:
        for job in jobs():
            for extension, decoder, decibels in clicks_of(job, Path(folder)):
                clicks[extension][decoder].append(decibels)

    print("| Format | Median | Under −60 dB | Worst: libsndfile | ffmpeg "
          "| oggdec, opusdec or mpg123 | SDL_mixer |\n" + "|---" * 7 + "|")
    for extension, name in FORMATS.items():
        usual = np.array(clicks[extension]["libsndfile"])
        worst = " | ".join(f"{max(each):.0f} dB" for each in clicks[extension].values())
        print(f"| {name} | {np.median(usual):.0f} dB | {sum(usual < GOAL_DB)} of {len(usual)} "
              f"| {worst} |".replace("-", "−"))


if __name__ == "__main__":
    main()
