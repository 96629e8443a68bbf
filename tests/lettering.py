"""Finds collisions in a drawing by another method than its own: Roboto's true widths, and edges."""

from functools import cache
from itertools import combinations, pairwise

import numpy as np
from django.conf import settings
from fontTools.ttLib import TTFont

from linkarm.drawing.scene import Dimension, Path, Text, plain


@cache
def _font():
    font = TTFont(settings.FONT_DIR / "Roboto-Medium.ttf")
    em = font["head"].unitsPerEm
    return {chr(code): font["hmtx"][name][0] / em for code, name in font.getBestCmap().items()}


def _corners(text):
    half = complex(sum(_font()[letter] for letter in text.words), 0.8) * text.size / 2
    ring = (half, -half.conjugate(), -half, half.conjugate(), half)
    return [text.centre + text.direction * corner for corner in ring]


def _edges(shape):
    if isinstance(shape, Text):
        corners = _corners(shape)
        return [*pairwise(corners), (corners[0], corners[2]), (corners[1], corners[3])]
    if isinstance(shape, Path):
        return list(pairwise(shape.points + shape.points[:1] * shape.closed))
    return []


def _crossings(these, those):
    """For each of `those` edges, whether one of `these` passes through it."""
    (a, b), (c, d) = np.array(these).T[:, :, None], np.array(those).T[:, None, :]

    def apart(start, end, first, second):
        along = np.conj(end - start)
        return (along * (first - start)).imag * (along * (second - start)).imag < -1e-3

    return (apart(a, b, c, d) & apart(c, d, a, b)).any(axis=0)


def struck_labels(shapes, unit):
    """The labels that a line or another label runs through."""
    drawn = list(plain(shapes, unit))
    owners, edges = zip(
        *((index, edge) for index, shape in enumerate(drawn) for edge in _edges(shape)), strict=True
    )
    owners, edges = np.array(owners), np.array(edges)
    return [
        shape.words
        for index, shape in enumerate(drawn)
        if isinstance(shape, Text) and _crossings(_edges(shape), edges[owners != index]).any()
    ]


def crossed_dimensions(shapes, unit):
    """The pairs of dimensions where one's line runs through the other's, or its extension lines."""
    dimensions = [shape for shape in shapes if isinstance(shape, Dimension)]
    strokes = {each: each.strokes(unit) for each in dimensions}
    return [
        (one.label, other.label)
        for one, other in combinations(dimensions, 2)
        if _crossings(strokes[one][:1], strokes[other]).any()
        or _crossings(strokes[other][:1], strokes[one]).any()
    ]
