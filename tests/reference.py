"""Values from an independent solution of the model, and published worked examples."""

import json
from pathlib import Path

DATA = Path(__file__).parent / "data"


def records(name):
    return json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))


def six_of(width):
    """The reference's door bracket, C, D, E, F and R, as the workshop reads them."""
    record = next(each for each in records("dimensions") if each["width"] == width)
    return [str(int(record[key] + 0.5)) for key in ("bracket", "C", "D", "E", "F", "R")]
