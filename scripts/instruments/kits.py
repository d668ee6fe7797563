"""Measures the drums in which a font's other kits differ from its standard one, and prints
src/synth/instrument/kits.inc. docs/instruments.md has the method and the format.
"""
import sys
from dataclasses import dataclass
from typing import Optional

import numpy as np
from font import RATE, Player
from measure import STRIKE_S, VELOCITY, describe
from numpy.typing import NDArray

Sound = NDArray[np.float64]

# By their programs, from 0. They are in the order of built_in_kits in src/music/general_midi.hpp.
KITS = {8: "Room", 16: "Power", 24: "Electronic", 25: "TR-808", 32: "Jazz", 40: "Brush",
        48: "Orchestra"}
KEYS = range(27, 89)
COMPARED_S = 3
# FluidSynth slides a voice's pan from that of the voice before it, which soon dies away.
SETTLED_FRAMES = RATE // 100
# Two drums are one if a gain explains all but this share of their energy.
UNEXPLAINED_SHARE = 1e-3

HEADING = """\
// Made by scripts/measure-instruments from isolated notes of FluidR3_GM, which is copyright
// 2000-2002, 2008 Frank Wen, under the MIT licence. docs/instruments.md has the format.
// The drums in which the other kits differ from the standard one."""


@dataclass
class Drum:
    """A drum that is stored, in the kit of that index. The standard kit has the index 0."""
    kit_index: int
    sound: Sound


def strike(player: Player, key: int) -> Sound:
    sound = player.note(None, key, VELOCITY, STRIKE_S, COMPARED_S)
    return np.asarray(sound[SETTLED_FRAMES:]).ravel()


def gain_db_between(stored: Sound, sound: Sound) -> Optional[float]:
    """The gain that turns the stored sound into the other, if one does."""
    if not stored.any():
        return None
    gain = float(stored @ sound / (stored @ stored))
    rest = sound - gain * stored
    if gain <= 0 or rest @ rest > UNEXPLAINED_SHARE * (sound @ sound):
        return None
    return round(20 * float(np.log10(gain)), 1)


def describe_kit(player: Player, kit_index: int, stored: dict[int, list[Drum]]) -> str:
    """A line of the drums that it borrows, and then the zones of its own."""
    borrowed, zones = [], ""
    for key in KEYS:
        sound = strike(player, key)
        if not sound.any():
            continue
        for drum in stored[key]:
            gain_db = gain_db_between(drum.sound, sound)
            if gain_db is not None:
                if drum.kit_index != 0 or gain_db != 0:
                    borrowed.append(f"{key},{drum.kit_index},{gain_db + 0:g}")
                break
        else:
            stored[key].append(Drum(kit_index, sound))
            zones += describe(player, None, key, key)
    return " ".join(borrowed) + "\n" + zones


def main(font: str) -> None:
    standard = Player(font)
    stored = {key: [Drum(0, strike(standard, key))] for key in KEYS}
    print(HEADING)
    for kit_index, (program, name) in enumerate(KITS.items(), 1):
        print(f'// {name}\nR"({describe_kit(Player(font, program), kit_index, stored)})",')


if __name__ == "__main__":
    main(sys.argv[1])
