"""The library's network and the training's copy of it mark the same notes with the same weights.

BEATSYNTH_NATIVE names the shared object with both copies, and PYTHONPATH has scripts/network.
"""
import sys
from pathlib import Path

import native
import network
import numpy as np

RATE_HZ = 16000
LAYERS = Path(__file__).parents[2] / "src/transcription/layers.inc"


def plucked_notes(draw):
    """Overlapping notes from the bass to the treble, so that every tap and both ends count."""
    time_s = np.arange(3 * RATE_HZ) / RATE_HZ
    samples = draw.normal(0, 1e-3, len(time_s))
    for onset_s, key in zip(np.linspace(0, 2.9, 20), draw.integers(24, 100, 20)):
        age_s = np.maximum(time_s - onset_s, 0)
        for hz in 440 * 2 ** ((key - 69) / 12) * np.arange(1, 6):
            if hz < RATE_HZ / 2:
                samples += np.exp(-3 * age_s) * np.sin(2 * np.pi * hz * age_s) / np.sqrt(hz)
    return samples.astype("f4")


def main():
    samples = plucked_notes(np.random.default_rng(1))
    image = native.key_image(samples)
    logits = network.Pass(len(image)).logits(network.read_layers(LAYERS), image)
    trained = (1 + np.tanh(logits / 2)) / 2

    shipped = np.zeros(trained.shape, "f4")
    native.call("mark_notes", samples, len(samples), shipped)

    error = abs(shipped - trained).max()
    onsets = (shipped[..., 0] > 0.5).sum()
    print(f"the chances differ by at most {error:.1e}, and {onsets} cells mark an onset")
    # Sixteen layers of floats round differently in another order of summing.
    return 0 if error < 1e-4 and onsets >= 15 else 1


if __name__ == "__main__":
    sys.exit(main())
