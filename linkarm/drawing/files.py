"""The kinds of file that a scene can be saved as."""

from collections.abc import Callable

from linkarm.drawing.dxf import to_dxf
from linkarm.drawing.scene import Scene
from linkarm.drawing.svg import to_svg

RENDERERS: dict[str, Callable[[Scene], bytes | str]] = {"dxf": to_dxf, "svg": to_svg}
