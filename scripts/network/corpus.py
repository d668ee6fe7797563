"""corpus.py FOLDER FIRST COUNT: makes the recordings with these seeds, and keeps their images and notes."""
import multiprocessing
import sys
from pathlib import Path

import native
import numpy as np
import recordings


def keep(seed):
    kind, sound, notes = recordings.recording(seed)
    np.savez(Path(sys.argv[1]) / f"{seed}.npz", kind=kind, image=native.key_image(sound),
             notes=np.reshape([(note.onset, note.end, note.key) for note in notes], (-1, 3)))


if __name__ == "__main__":
    first, count = map(int, sys.argv[2:])
    with multiprocessing.Pool() as pool:
        pool.map(keep, range(first, first + count), 10)
