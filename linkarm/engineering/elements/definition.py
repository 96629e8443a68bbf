"""What an entry of the catalogue says about a calculation. Its page and its route follow."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, Literal

from linkarm.drawing.charts import Chart
from linkarm.mechanics.elements.inputs import Argument, arguments

if TYPE_CHECKING:
    from django.utils.functional import _StrOrPromise as Text

Values = SimpleNamespace  # a calculation's arguments and the fields of its result, by name


@dataclass(frozen=True)
class Input:
    """The words for an argument. Its unit, range and default come from the function."""

    label: "Text"
    symbol: str = ""  # "F_r" has a subscript
    hint: "Text" = ""
    choices: Mapping[str, "Text"] = field(default_factory=dict)


@dataclass(frozen=True)
class Step:
    """How a field of the result comes about. Of several for one key, the first to apply is shown.

    A formula names inputs and steps in braces; `Σ[…]` and `Π[…]` run over lists. It applies if
    `when` holds and none of its values is None. A step without one shows what a search found.
    """

    key: str
    label: "Text"
    symbol: str
    unit: str = ""
    formula: str = ""
    when: Callable[[Values], bool] = lambda values: True
    remark: "Text" = ""


@dataclass(frozen=True)
class Note:
    """A sentence about the result, which may quote any value as %(name)s."""

    tone: Literal["good", "info", "warn", "bad"]
    when: Callable[[Values], bool]
    text: "Text"


@dataclass(frozen=True)
class Table:
    headings: Sequence["Text"]
    rows: Sequence[tuple[Sequence[str], str, "Text"]]  # figures, a tone, and a verdict in words


@dataclass(frozen=True)
class Picture:
    title: "Text"
    chart: Callable[[Values], Chart]
    table: Callable[[Values], Table] | None = None


@dataclass(frozen=True, kw_only=True)
class Element:
    function: Callable[..., Any]
    title: "Text"
    summary: "Text"
    limits: "Text"
    inputs: Mapping[str, Input]
    example: Mapping[str, Any]
    steps: Sequence[Step]
    answers: Sequence[str]  # the keys that stand large at the top
    notes: Sequence[Note] = ()
    picture: Picture | None = None

    @property
    def name(self) -> str:
        return self.function.__name__.replace("_", "-")

    @cached_property
    def arguments(self) -> dict[str, Argument]:
        return arguments(self.function)

    def calculate(self, given: Mapping[str, Any]) -> Values:
        accepted = {name: each.accept(given.get(name)) for name, each in self.arguments.items()}
        return Values(**accepted | vars(self.function(**accepted)))
