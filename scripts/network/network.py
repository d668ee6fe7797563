"""The network of src/transcription/network.cpp, with its gradient.

Each cell of the image, one key in one frame, holds 32 channels. A layer sums a matrix times the cell at each of its taps,
and another times the frame's largest values. A block is two layers with a rectifier between, and is added to its input.
"""
from pathlib import Path

import numpy as np
from native import KEYS, LEVELS, call

CHANNELS, ROWS, MARGIN = 32, KEYS + 48, 17
ONSET, SOUNDING = 30, 31
# A channel times this, less this, is a logit.
LOGIT_SCALE = 4


def over_keys(*half_steps):
    return [(0, step) for step in half_steps]


def over_time(frames):
    return [(-frames, 0), (0, 0), (frames, 0)]


# The taps, as (frames, half steps). 12, 19, 24, 28 ... are a note's harmonics; -12, -19 ... the notes whose harmonic it may be.
LAYERS = [over_keys(-1, 0, 1), over_time(2),
          over_keys(-12, 0, 12, 19, 24, 28, 31, 34, 36, 38, 40), over_time(1),
          over_keys(-24, -19, -12, -2, -1, 0, 1, 2, 12), over_time(3),
          over_time(8), over_time(2),
          over_keys(-12, -7, -5, 0, 7, 12, 19, 24, 28), over_time(4),
          over_time(16), over_time(1),
          over_keys(-28, -24, -19, -12, -1, 0, 1, 12), over_time(5),
          over_time(2), over_time(1)]
OFFSETS = [np.array([(frames * ROWS + keys) * CHANNELS for frames, keys in taps], np.intp) for taps in LAYERS]


def first_weights(draw):
    """For each layer: a matrix for each tap, one for the largest values, and the bias."""
    weights = []
    for index, taps in enumerate(LAYERS):
        matrix = np.zeros(((len(taps) + 1) * CHANNELS + 1, CHANNELS), "f4")
        matrix[:len(taps) * CHANNELS] = draw.normal(0, (.3 if index % 2 else 1.4) / np.sqrt(len(taps) * CHANNELS), (len(taps) * CHANNELS, CHANNELS))
        weights.append(matrix)
    return weights


def first_cells(levels):
    """The top 70 dB of the levels, their rise from the last frame and to the next, and the key's height."""
    level = np.maximum(levels - np.float32(60), 0) / np.float32(70)
    rise = 3 * np.diff(level, axis=0, prepend=level[:1], append=level[-1:])
    cells = np.zeros((len(level), KEYS, CHANNELS), "f4")
    cells[..., :3 * LEVELS] = np.concatenate([level, rise[:-1], rise[1:]], axis=2)
    cells[..., 3 * LEVELS] = np.arange(KEYS) / (KEYS / 2) - 1
    return cells


class Pass:
    """The memory for one image."""

    def __init__(self, frames):
        self.frames = frames
        self.cells = [self.plane() for _ in range(len(LAYERS) + 1)]
        self.slopes, self.hidden_slopes = self.plane(), self.plane()
        self.summaries = np.zeros((len(LAYERS) + 1, 3, frames, CHANNELS), "f4")

    def plane(self):
        size = (self.frames + 2 * MARGIN) * ROWS * CHANNELS
        memory = np.zeros(size + 16, "f4")
        return memory[-memory.ctypes.data % 64 // 4:][:size].reshape(-1, ROWS, CHANNELS)[MARGIN:-MARGIN]

    def logits(self, weights, levels):
        """Of an onset, and of a note that sounds."""
        cells = self.cells
        cells[0][:, :KEYS] = first_cells(levels)
        for index, (offsets, matrix) in enumerate(zip(OFFSETS, weights)):
            call("summarise", self.frames, cells[index], *self.summaries[index])
            biases = self.summaries[index, 1] @ matrix[-CHANNELS - 1:-1] + matrix[-1]
            base, gate = (cells[index - 1], None) if index % 2 else (None, cells[index + 1])
            call("convolve", self.frames, cells[index], len(offsets), offsets, matrix, biases, base, gate, cells[index + 1])
        return LOGIT_SCALE * (cells[-1][:, :KEYS, ONSET:] - 1)

    def add_gradient(self, weights, logit_slopes, gradient):
        """After logits()."""
        self.slopes[:] = 0
        self.slopes[:, :KEYS, ONSET:] = LOGIT_SCALE * logit_slopes
        for index in reversed(range(len(LAYERS))):
            offsets, matrix, cells = OFFSETS[index], weights[index], self.cells[index]
            above, below = (self.slopes, self.hidden_slopes) if index % 2 else (self.hidden_slopes, self.slopes)
            call("correlate", self.frames, cells, len(offsets), offsets, above, gradient[index])
            call("summarise", self.frames, above, *self.summaries[-1])
            sums, (_, largest, places) = self.summaries[-1, 0], self.summaries[index]
            gradient[index][-CHANNELS - 1:] += np.r_[largest.T @ sums, sums.sum(0)[None]]
            if index == 0:
                break
            turned = matrix[:-1].reshape(-1, CHANNELS, CHANNELS).transpose(0, 2, 1).copy()
            base, gate = (None, cells) if index % 2 else (below, None)
            call("convolve", self.frames, above, len(offsets), -offsets, turned, np.zeros_like(sums), base, gate, below)
            below[np.arange(self.frames)[:, None], places.astype(int), np.arange(CHANNELS)] += sums @ turned[-1] * (largest > 0 if index % 2 else 1)


def read_layers(path):
    rows = np.loadtxt([line for line in Path(path).read_text().splitlines() if line.count(",") == CHANNELS], "f4", delimiter=",", usecols=range(CHANNELS))
    return np.split(rows / 256, np.cumsum([(len(taps) + 1) * CHANNELS + 1 for taps in LAYERS[:-1]]))
