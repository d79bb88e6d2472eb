"""A scatter chart of accuracy against time, as SVG."""

import math
from dataclasses import dataclass
from html import escape

from harness import duration

WIDTH, HEIGHT = 640, 340
LEFT, RIGHT, TOP, BOTTOM = 56, 616, 16, 292
LINE_HEIGHT = 14
LETTER_WIDTH = 7
# The background is the page's. These keep a contrast of 4:1 with both white and near black.
INK, ACCENT = "#737b85", "#2a78d6"


@dataclass
class Point:
    name: str
    seconds: float
    percent: float


class Axes:
    """Time by powers of ten, and accuracy by steps of five."""

    def __init__(self, points: list[Point]) -> None:
        powers = [math.log10(point.seconds) for point in points]
        fives = [point.percent / 5 for point in points]
        self.powers = range(math.floor(min(powers)), math.ceil(max(powers) + 0.5) + 1)
        self.percents = range(5 * math.floor(min(fives) - 0.5), 5 * math.ceil(max(fives)) + 1, 5)

    def x(self, seconds: float) -> float:
        share = (math.log10(seconds) - self.powers[0]) / (self.powers[-1] - self.powers[0])
        return round(LEFT + share * (RIGHT - LEFT), 1)

    def y(self, percent: float) -> float:
        share = (percent - self.percents[0]) / (self.percents[-1] - self.percents[0])
        return round(BOTTOM - share * (BOTTOM - TOP), 1)

    def draw(self) -> list[str]:
        lines = [f"M{self.x(10.0 ** power)} {TOP}V{BOTTOM}" for power in self.powers]
        lines += [f"M{LEFT} {self.y(percent)}H{RIGHT}" for percent in self.percents]
        return [
            f'<path d="{"".join(lines)}" stroke="{INK}" stroke-opacity="0.25"/>',
            *(text(self.x(10.0 ** power), BOTTOM + 18, duration(10.0 ** power), "middle")
              for power in self.powers),
            *(text(LEFT - 6, self.y(percent) + 4, f"{percent}%", "end")
              for percent in self.percents),
            text((LEFT + RIGHT) / 2, HEIGHT - 8, "Mean time for a word", "middle"),
            '<g transform="rotate(-90)">',
            text(-(TOP + BOTTOM) / 2, 14, "First suggestion is right", "middle"),
            "</g>",
        ]


def text(x: float, y: float, words: str, anchor: str = "start") -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}">{escape(words)}</text>'


def marks(points: list[Point], axes: Axes) -> list[str]:
    """A label stands right of its point, or as near there as is free, with a line to it."""
    taken = [(axes.x(point.seconds) - 5, axes.x(point.seconds) + 5, axes.y(point.percent))
             for point in points]
    drawn = []
    for point in points:
        x, y = axes.x(point.seconds), axes.y(point.percent)
        start, end = x + 10, x + 10 + LETTER_WIDTH * len(point.name)
        places = sorted((y + LINE_HEIGHT * row for row in range(-len(taken), len(taken) + 1)),
                        key=lambda place: round(abs(place - y)))
        line = next(place for place in places
                    if not any(start < right and left < end and abs(place - middle) < 12
                               for left, right, middle in taken))
        taken.append((start, end, line))
        style = f' fill="{ACCENT}" font-weight="bold"' if point is points[0] else ""
        leader = "" if line == y else f'<path d="M{x} {y}L{start - 1:g} {line:g}" stroke="{INK}"/>'
        drawn.append(f'<g{style}><circle cx="{x}" cy="{y}" r="4"/>{leader}'
                     f"{text(start, line + 4, point.name)}</g>")
    return drawn


def accuracy_chart(points: list[Point]) -> str:
    """The first point is highlighted."""
    axes = Axes(points)
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
        f'viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" font-size="12" fill="{INK}">',
        *axes.draw(), *marks(points, axes), "</svg>\n"])
