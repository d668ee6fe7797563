"""The functions of native.cpp, for numpy's arrays."""
import ctypes
import os

import numpy as np

LIBRARY = ctypes.CDLL(os.environ["BEATSYNTH_NATIVE"])
FRAME_S, LOWEST_KEY, KEYS, LEVELS = .02, 21, 96, 9


def call(function, *arguments):
    getattr(LIBRARY, function)(*(ctypes.c_void_p(value.ctypes.data) if isinstance(value, np.ndarray) else ctypes.c_ssize_t(value or 0) for value in arguments))


def key_image(samples):
    levels = np.zeros((len(samples) // 320 + 1, KEYS, LEVELS), "u1")
    call("key_image", np.ascontiguousarray(samples, "f4"), len(samples), levels)
    return levels
