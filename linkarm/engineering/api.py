"""A door's dimensions and drawing, and the width that the other routes read."""

from typing import Annotated

from django.http import HttpRequest, HttpResponse
from ninja import Query, Router, Schema

from linkarm.engineering.selectors import active_set
from linkarm.engineering.views import drawing_file
from linkarm.mechanics.dimensions import Dimensions, dimension
from linkarm.mechanics.parameters import Parameters
from linkarm.parsing import parse_width

router = Router(tags=["Door"])

Width = Annotated[str, Query(description="As people type it: 3500, 3 500, 350 cm or 3,5 m")]


def requested_door(width: str) -> tuple[Dimensions[float], Parameters]:
    parameters = active_set().parameters
    return dimension(parse_width(width, parameters), parameters), parameters


class DimensionsOut(Schema):
    width: int
    bracket: int
    P: float
    C: float
    D: float
    E: float
    F: float
    R: float

    @classmethod
    def of(cls, dimensions: Dimensions[float]) -> "DimensionsOut":
        return cls(
            width=int(dimensions.width),
            bracket=int(dimensions.bracket),
            P=dimensions.bracket_reach,
            C=dimensions.wall_bracket,
            D=dimensions.drive_hole,
            E=dimensions.swing_arm,
            F=dimensions.drive_arm,
            R=dimensions.pull_arm,
        )


@router.get("dimensions", response=DimensionsOut)
def dimensions(request: HttpRequest, width: Width) -> DimensionsOut:
    """The lengths for a door, unrounded."""
    return DimensionsOut.of(requested_door(width)[0])


@router.get("drawing.dxf")
def drawing(request: HttpRequest, width: Width) -> HttpResponse:
    """The top view, 1:1 in millimetres."""
    return drawing_file(*requested_door(width), "dxf")
