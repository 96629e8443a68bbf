"""A calculation written out: each formula in symbols, with the numbers put in, and its value."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

from django.utils.html import escape
from django.utils.safestring import SafeString

from linkarm.engineering.elements.definition import Element, Step, Values
from linkarm.language import number

_TIMES = "\N{THIN SPACE}·\N{THIN SPACE}"  # or it is lost among the decimal points
_NAME = re.compile(r"\{([\w.]+)\}")
_SERIES = re.compile(r"([ΣΠ])\[([^\]]*)\]")
_CONSTANT = re.compile(r"\d+\.\d+")
_SUBSCRIPT = re.compile(r"_([^\W²³⁴]+(?:,[a-z]+)?)")
_SUPERSCRIPT = re.compile(r"\^\(([^()]*)\)")


@dataclass(frozen=True)
class Line:
    key: str
    label: str
    symbol: str
    formula: str
    numbers: str
    value: str
    unit: str
    remark: str


def worked(element: Element, values: Values) -> list[Line]:
    """The steps that apply to these values, in order."""
    steps: dict[str, Step] = {}
    for step in element.steps:
        needed = (step.key, *_NAME.findall(step.formula))
        if all(lookup(values, key) is not None for key in needed) and step.when(values):
            steps.setdefault(step.key, step)
    symbols = {key: each.symbol for key, each in element.inputs.items()}
    symbols |= {key: step.symbol for key, step in steps.items()}
    units = {key: each.unit for key, each in element.arguments.items()}
    units |= {key: step.unit for key, step in steps.items()}

    def put_in(key: str, index: int | None = None) -> str:
        value = lookup(values, key)
        text = figure(value if index is None else value[index], exact=key not in steps)
        text += "°" * (units[key] == "°")
        return f"({text})" if text.startswith("−") or "^" in text else text

    def write_out(series: re.Match[str]) -> str:
        sign, term = series.groups()
        count = len(lookup(values, _NAME.findall(term)[0]))
        terms = (_fill(term, put_in, index) for index in range(count))
        return "(" + (" + " if sign == "Σ" else " · ").join(terms) + ")"

    lines = []
    for key, step in steps.items():
        formula = _CONSTANT.sub(lambda found: number(float(found[0]), None), step.formula)
        lines.append(
            Line(
                key,
                str(step.label),
                step.symbol,
                formula=_fill(_SERIES.sub(r"\1(\2)", formula), symbols.__getitem__),
                numbers=_fill(_SERIES.sub(write_out, formula), put_in),
                value=figure(lookup(values, key)),
                unit=step.unit,
                remark=str(step.remark),
            )
        )
    return lines


def notes(element: Element, values: Values) -> list[tuple[str, str]]:
    """The tone and the sentence of each note that applies."""
    figures = {
        key: figure(each) for key, each in vars(values).items() if type(each) in (int, float)
    }
    return [(note.tone, str(note.text) % figures) for note in element.notes if note.when(values)]


def lookup(values: Values, key: str) -> Any:
    """The value of `key`, which may lead into a nested result: "lone_link.touch"."""
    return reduce(lambda found, name: found and getattr(found, name), key.split("."), values)


def figure(value: float | tuple[float, ...], *, exact: bool = False) -> str:
    """Five digits, or all the whole ones; `exact` keeps what was typed.

    >>> figure(28.08349), figure(241733.4), figure(2.5e15), figure((1.0, 0.25))
    ('28.083', '241733', '2.5·10^(15)', '1; 0.25')
    """
    if isinstance(value, tuple):
        return "; ".join(map(figure, value))
    if value and not 1e-6 <= abs(value) < 1e12:
        digits, power = f"{value:.4e}".split("e")
        return f"{number(float(digits), None)}·10^({number(int(power))})"
    if exact:
        return number(value, None)
    return number(value) if abs(value) >= 1e4 else number(float(f"{value:.5g}"), None)


def typeset(text: str) -> SafeString:
    """Lower what follows "_" and raise what stands in "^(…)".

    >>> typeset("F_r² < e^(2)")
    'F<sub>r</sub>² &lt; e<sup>2</sup>'
    """
    lowered = _SUBSCRIPT.sub(r"<sub>\1</sub>", escape(text).replace("·", _TIMES))
    return SafeString(_SUPERSCRIPT.sub(r"<sup>\1</sup>", lowered))


def _fill(formula: str, write: Callable[..., str], *more: int) -> str:
    return _NAME.sub(lambda found: write(found[1], *more), formula)
