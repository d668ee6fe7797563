"""Runs the recipes of docs/cookbook.md in the current folder, and checks what each promises."""
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np

RATE = 44100


def samples(name):
    """The samples of a mono WAV of 16 bits or floats, scaled to the peak 1."""
    data = Path(name).read_bytes()
    start = data.index(b"data") + 8
    size = int.from_bytes(data[start - 4:start], "little")
    bits = data[data.index(b"fmt ") + 22]
    values = np.frombuffer(data[start:start + size], "<i2" if bits == 16 else "<f4")
    return values / abs(values.astype(float)).max()


def rendered(table):
    subprocess.run(["beatsynth", "render", table, "plain.wav", "-q"], check=True)
    return samples("plain.wav")


def check(name, expected):
    error = abs(samples(name) - expected / abs(expected).max()).max()
    assert error < 2e-4, f"{name} is off by {error}"


def run_recipes(page, has_csound):
    for language, code in re.findall(r"^```(\w+)\n(.*?)^```$", page, re.M | re.S):
        if language == "csound":
            Path("cosine.orc").write_text(code)
        elif language == "python":
            subprocess.run([sys.executable, "-c", code], check=True)
        elif has_csound or "csound" not in code:
            subprocess.run(["bash", "-eo", "pipefail", "-c", code], check=True)


has_csound = shutil.which("csound") is not None
run_recipes(Path(sys.argv[1]).read_text(), has_csound)

tune = rendered("tune.npy")
spectrum = np.fft.rfft(tune)
hz = np.fft.rfftfreq(len(tune), 1 / RATE)
backwards = np.roll(tune[::-1], 1)
check("dull.wav", np.fft.irfft(spectrum / np.sqrt(1 + (hz / 600) ** 8)))
check("reversed.wav", backwards)
check("later.wav", np.roll(tune, 3 * RATE // 2))
check("shifted.wav", np.fft.irfft(np.roll(spectrum, 1200)))
check("high.wav", np.fft.irfft(spectrum * (hz > 1000.01)))
check("backwards.wav", backwards)
check("fifth.wav", np.fft.irfft(spectrum, 8 * RATE))

mix = np.zeros_like(spectrum)
for name, gain in ("tune.npy", 1), ("arpeggio.npy", 0.5):
    frequency, amplitude, phase = np.load(name).T
    mix[np.rint(12 * frequency).astype(int)] += gain * amplitude * np.exp(1j * phase)
check("mix.wav", np.fft.irfft(mix))

if has_csound:
    check("csound.wav", rendered("small.csv"))
else:
    print("skipped the recipe for Csound, which is not installed", file=sys.stderr)
