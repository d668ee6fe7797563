"""train.py FOLDER STEPS [LAYERS]: trains the network on the corpus in the folder, and prints its layers for C++.

It starts from such a print, if one is given, and otherwise from random weights.
"""
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import network
import numpy as np
from native import FRAME_S, KEYS, LOWEST_KEY
from scipy.special import expit

FRAMES, BATCH = 160, 8
# The loss of an onset counts this much more than that of a sounding note.
LOSS_WEIGHTS = np.float32([4, 1])
RATE, BIAS_RATE, DECAY, MOMENTUM = .012, .002, .01, .93
# Trained weights take smaller steps.
RESUMED_PACE = .6


def targets(notes, first):
    """An onset is a triangle two frames wide each way. A note between two keys is shared by both."""
    wanted = np.zeros((FRAMES, KEYS + 1, 2), "f4")
    frames = first + np.arange(FRAMES)
    for onset, end, key in notes[(notes[:, 1] > (first - 2) * FRAME_S) & (notes[:, 0] < (first + FRAMES + 2) * FRAME_S)]:
        shape = np.c_[np.maximum(1 - abs(frames - onset / FRAME_S) / 2, 0), (frames >= onset / FRAME_S) & (frames < end / FRAME_S)]
        row, upper = int(key) - LOWEST_KEY, np.clip((key % 1 - .5) * 4 + .5, 0, 1)
        wanted[:, row:row + 2] = np.maximum(wanted[:, row:row + 2], shape[:, None] * [[1 - upper], [upper]])
    return wanted[:, :KEYS]


def example(corpus, draw):
    """A stretch of a recording, through another equaliser and at another level."""
    image, notes = corpus[draw.integers(len(corpus))]
    first = int(np.clip(draw.integers(-20, len(image) - FRAMES + 20), 0, len(image) - FRAMES))
    curve = np.interp(np.arange(KEYS), np.linspace(0, KEYS, 7), draw.normal(0, 6, 7)) + 6 - draw.exponential(14)
    levels = image[first:first + FRAMES]
    return np.where(levels > 0, levels + curve[:, None].astype("f4"), 0), targets(notes, first)


def share_of_gradient(work, weights, corpus, seeds):
    gradient, loss = [np.zeros_like(matrix) for matrix in weights], 0
    for seed in seeds:
        levels, wanted = example(corpus, np.random.default_rng(seed))
        logits = work.logits(weights, levels)
        loss += (np.logaddexp(0, logits[::8]) - wanted[::8] * logits[::8]).sum((0, 1)) * 8 / FRAMES / BATCH
        work.add_gradient(weights, (expit(logits) - wanted) * LOSS_WEIGHTS, gradient)
    return gradient, loss


def orthogonal(matrix):
    """The same directions, all of length 1: the step of the Muon optimiser."""
    values, vectors = np.linalg.eigh((matrix.T @ matrix).astype(float))
    return matrix @ (vectors / np.sqrt(np.maximum(values, 0) + 1e-5 * values[-1] + 1e-30)) @ vectors.T


def train(corpus, steps, weights, top_pace):
    threads = min(os.cpu_count(), BATCH)
    passes, pool = [network.Pass(FRAMES) for _ in range(threads)], ThreadPoolExecutor(threads)
    means, powers, loss = [np.zeros_like(matrix) for matrix in weights], np.zeros((len(weights), network.CHANNELS)), 0
    for step in range(1, steps + 1):
        seeds = [(steps, step, place) for place in range(BATCH)]
        shares = list(pool.map(lambda thread: share_of_gradient(passes[thread], weights, corpus, seeds[thread::threads]), range(threads)))
        pace = top_pace * min(step / 60, 1, (steps - step) / (.7 * steps) + .005)
        for index, (matrix, mean) in enumerate(zip(weights, means)):
            gradient = sum(share[index] for share, _ in shares)
            gradient /= np.linalg.norm(gradient[:-network.CHANNELS - 1]) + 1e-12
            mean += (1 - MOMENTUM) * (gradient - mean)
            powers[index] += max(.01, 1 / step) * (gradient[-1] ** 2 - powers[index])
            ahead = MOMENTUM * mean + (1 - MOMENTUM) * gradient
            taps, largest = slice(-network.CHANNELS - 1), slice(-network.CHANNELS - 1, -1)
            matrix[taps] -= pace * RATE * (orthogonal(ahead[taps]) + DECAY * matrix[taps])
            matrix[largest] -= pace * RATE * (.15 * orthogonal(ahead[largest]) + DECAY * matrix[largest])
            matrix[-1] -= pace * BIAS_RATE * mean[-1] / np.sqrt(powers[index] + 1e-20)
        loss += sum(share for _, share in shares) / 100
        if step % 100 == 0:
            print(f"step {step} of {steps}: the losses of onsets and of sounding notes are {loss.round(3)}", file=sys.stderr)
            loss = 0
    return weights


def load(folder):
    return [(file["image"], file["notes"]) for file in map(np.load, sorted(Path(folder).glob("*.npz")))]


def print_layers(weights):
    print("// Made by scripts/train-network, in part from notes of FluidR3_GM and MuseScore_General, which are")
    print("// under the MIT licence. For each layer: its number of taps, their frames and keys, and its weights in 256ths.")
    for taps, matrix in zip(network.LAYERS, weights):
        for row in [np.r_[len(taps), np.ravel(taps)], *np.round(256 * matrix).astype(int)]:
            print(",".join(map(str, row)) + ",")


if __name__ == "__main__":
    start = (network.read_layers(sys.argv[3]), RESUMED_PACE) if len(sys.argv) > 3 else (network.first_weights(np.random.default_rng(0)), 1)
    print_layers(train(load(sys.argv[1]), int(sys.argv[2]), *start))
