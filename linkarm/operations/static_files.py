"""One name for the present static files, so that browsers may keep them for good."""

import hashlib
from importlib.metadata import version
from pathlib import Path

_PACKAGES = ("plotly", "font-roboto", "django-ninja")  # those whose files are served


def edition(folder: Path) -> str:
    """It follows the content, so it is the same on every server of one release."""
    digest = hashlib.sha256(" ".join(map(version, _PACKAGES)).encode())
    for path in sorted(folder.rglob("*")):
        if path.is_file():
            digest.update(path.relative_to(folder).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:10]
