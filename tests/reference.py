"""Values from an independent solution of the model, and published worked examples."""

import json
from pathlib import Path

DATA = Path(__file__).parent / "data"


def records(name):
    return json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))
