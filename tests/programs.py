"""What some tests need of the machine. Where it is missing they skip, but in CI they fail."""

import os
import shutil
from pathlib import Path

import pytest


def missing(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def program(name):
    # Debian keeps servers off an ordinary user's PATH.
    folders = [os.environ["PATH"], "/usr/sbin", *Path("/usr/lib/postgresql").glob("*/bin")]
    path = shutil.which(name, path=os.pathsep.join(map(str, folders)))
    return path or missing(f"{name} is not installed")
