"""Draws ratios as an SVG bar chart."""

import math
from dataclasses import dataclass
from xml.sax.saxutils import escape

ROW, LABELS, BARS, MARGIN = 15, 130, 230, 14
COLORS = ["#2f6fb2", "#2e8b6a", "#b9772b", "#8a5bb0"]


@dataclass(frozen=True)
class Bar:
    group: str
    name: str
    ratio: float


def text(x: float, y: float, words: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{escape(words)}</text>'


def column(bars: list[Bar], colors: dict[str, str], left: float, most: float) -> list[str]:
    """The bars are cut off at `most`."""
    start, top = left + LABELS, 3 * MARGIN
    shapes = []
    for index, bar in enumerate(bars):
        y, length = top + index * ROW, BARS * min(bar.ratio, most) / most
        shapes += [
            text(start - 6, y + 10, bar.name, 'text-anchor="end"'),
            f'<rect x="{start:.0f}" y="{y}" width="{length:.0f}" height="{ROW - 3}" fill="{colors[bar.group]}"/>',
            text(start + length + 4, y + 10, f"{bar.ratio:.1f}"),
        ]
    level, bottom = start + BARS / most, top + len(bars) * ROW
    line = f'<path d="M{level:.0f} {top - 4}V{bottom}" stroke="#222" stroke-dasharray="3 2"/>'
    return [*shapes, line, text(level, bottom + 12, "llvmpipe", 'text-anchor="middle"')]


def chart(title: str, bars: list[Bar]) -> str:
    groups = list(dict.fromkeys(bar.group for bar in bars))
    colors = {group: COLORS[index % len(COLORS)] for index, group in enumerate(groups)}
    rows, column_width = math.ceil(len(bars) / 2), LABELS + BARS + 3 * MARGIN
    most = min(6, math.ceil(max(bar.ratio for bar in bars)))
    width, height = 2 * column_width, rows * ROW + 5 * MARGIN
    legend = [
        text(width - 70 * (len(groups) - index), 2 * MARGIN - 4, f"■ {group}", f'fill="{colors[group]}"')
        for index, group in enumerate(groups)
    ]
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="sans-serif"'
            ' font-size="11" fill="#222">',
            f'<rect width="{width}" height="{height}" fill="#fff"/>',
            text(MARGIN, 2 * MARGIN - 4, title, 'font-size="14" font-weight="bold"'),
            *legend,
            *column(bars[:rows], colors, 0, most),
            *column(bars[rows:], colors, column_width, most),
            "</svg>\n",
        ]
    )
