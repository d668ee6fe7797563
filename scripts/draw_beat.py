#!/usr/bin/env python3
"""Draws the README's first picture: scripts/draw_beat.py > docs/beat.svg

Each column shows a cluster of cosines, their sum, and the sum's envelope, all computed.
"""

import cmath
import math
from collections.abc import Sequence

# Whole frequencies repeat every second. They are low, so that single cycles can be seen.
CLUSTERS_HZ = (range(9, 11), range(9, 12), range(6, 15))
ONSET_S = 0.5
SHOWN_S = 2
SAMPLES = 360
TIMES_S = [SHOWN_S * sample / SAMPLES for sample in range(SAMPLES + 1)]

# The layout, in pixels.
WIDTH, HEIGHT = 900, 384
LEFT, COLUMN_WIDTH, COLUMN_STEP = 76, 234, 286
COSINES_TOP, COSINES_HEIGHT = 40, 162
COSINE_STEP, COSINE_AMPLITUDE = 18, 6.5
SUM_MIDDLE, SUM_AMPLITUDE = 270, 54
TIME_AXIS = 334

INK, GREY, BLUE, ORANGE = "#222", "#888", "#1f62b5", "#c85200"


def phasor_sum(frequencies_hz: Sequence[int], time_s: float) -> complex:
    """Its real part is the sum of the cosines, and its magnitude is their envelope."""
    return sum(cmath.exp(2j * math.pi * hz * (time_s - ONSET_S)) for hz in frequencies_hz)


def text(x: float, y: float, words: str, anchor: str = "middle", style: str = "") -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}"{style}>{words}</text>'


def upright_text(x: float, y: float, words: str) -> str:
    return text(x, y, words, style=f' transform="rotate(-90 {x:g} {y:g})"')


def line(steps: str, style: str = "") -> str:
    return f'<path d="{steps}" fill="none" stroke="{GREY}"{style}/>'


def curve(left: float, middle: float, heights: Sequence[float], colour: str, width: float) -> str:
    """Whole steps, in tenths of a pixel, keep the file small."""
    xs = [round(10 * (left + COLUMN_WIDTH * time_s / SHOWN_S)) for time_s in TIMES_S]
    ys = [round(10 * (middle - height)) for height in heights]
    steps = " ".join(f"{xs[i] - xs[i - 1]} {ys[i] - ys[i - 1]}" for i in range(1, len(xs)))
    return (
        f'<path transform="scale(.1)" fill="none" stroke="{colour}" stroke-width="{10 * width:g}"'
        f' d="M{xs[0]} {ys[0]}l{steps.replace(" -", "-")}"/>'
    )


def draw_cosines(left: float, frequencies_hz: range) -> list[str]:
    """One above the other, with each frequency at the same height in every column."""
    shapes = []
    for hz in frequencies_hz:
        middle = COSINES_TOP + (CLUSTERS_HZ[-1][-1] - hz + 0.5) * COSINE_STEP
        heights = [COSINE_AMPLITUDE * phasor_sum([hz], time_s).real for time_s in TIMES_S]
        shapes.append(curve(left, middle, heights, INK, 0.8))
        shapes.append(text(left - 8, middle + 4, str(hz), "end"))
    return shapes


def draw_sum(left: float, frequencies_hz: range) -> list[str]:
    count = len(frequencies_hz)
    sums = [SUM_AMPLITUDE / count * phasor_sum(frequencies_hz, time_s) for time_s in TIMES_S]
    shapes = [
        curve(left, SUM_MIDDLE, [value.real for value in sums], BLUE, 1.2),
        curve(left, SUM_MIDDLE, [abs(value) for value in sums], ORANGE, 2),
        line(f"M{left} {SUM_MIDDLE - SUM_AMPLITUDE}V{TIME_AXIS}h{COLUMN_WIDTH}"),
    ]
    for sign, label in ((1, str(count)), (0, "0"), (-1, f"&#8722;{count}")):
        y = SUM_MIDDLE - sign * SUM_AMPLITUDE
        shapes += [line(f"M{left} {y}h-4"), text(left - 8, y + 4, label, "end")]
    return shapes


def draw_times(left: float) -> list[str]:
    """The ticks of the time axis, and a dashed line wherever the cosines peak together."""
    shapes = [text(left + COLUMN_WIDTH / 2, TIME_AXIS + 38, "Time (s)")]
    for time_s in (half / 2 for half in range(2 * SHOWN_S + 1)):
        x = left + COLUMN_WIDTH * time_s / SHOWN_S
        shapes += [line(f"M{x:g} {TIME_AXIS}v4"), text(x, TIME_AXIS + 19, f"{time_s:g}")]
        if time_s % 1 == ONSET_S:
            shapes.append(line(f"M{x:g} {COSINES_TOP - 4}V{TIME_AXIS}", ' stroke-dasharray="3"'))
    return shapes


def draw() -> list[str]:
    legend_x = LEFT + (len(CLUSTERS_HZ) - 0.5) * COLUMN_STEP - (COLUMN_STEP - COLUMN_WIDTH) / 2
    shapes = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}"'
        f' viewBox="0 0 {WIDTH} {HEIGHT}" font-family="Helvetica, Arial, sans-serif"'
        f' font-size="13" fill="{INK}" stroke-linejoin="round">',
        "<title>Cosines 1 Hz apart add up to one beat a second</title>",
        # A background of its own keeps the picture readable on a dark page.
        f'<rect width="{WIDTH}" height="{HEIGHT}" rx="8" fill="#fff"/>',
        upright_text(30, COSINES_TOP + COSINES_HEIGHT / 2, "Each cosine (Hz)"),
        upright_text(30, SUM_MIDDLE, "Amplitude of the sum"),
        text(legend_x, SUM_MIDDLE - 24, "envelope", style=f' fill="{ORANGE}"'),
        text(legend_x, SUM_MIDDLE + 30, "sum", style=f' fill="{BLUE}"'),
    ]
    for column, frequencies_hz in enumerate(CLUSTERS_HZ):
        left = LEFT + column * COLUMN_STEP
        title = f"{len(frequencies_hz)} cosines, 1 Hz apart"
        shapes.append(text(left + COLUMN_WIDTH / 2, 25, title, style=' font-size="16"'))
        shapes += draw_times(left)
        shapes += draw_cosines(left, frequencies_hz)
        shapes += draw_sum(left, frequencies_hz)
    return shapes + ["</svg>"]


if __name__ == "__main__":
    print("\n".join(draw()))
