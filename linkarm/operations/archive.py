"""The backup file: a ZIP archive of a manifest and an SQLite database.

The database records its own migrations, so a later release reads it by migrating a copy. FORMAT
changes only if the archive's layout does, and every earlier format must stay readable.
"""

import json
import lzma
import os
import shutil
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from django.core.management import CommandError
from django.utils import timezone

from linkarm.operations.diagnosis import outage

FORMAT = 1
MANIFEST = "linkarm-backup.json"
DATABASE = "linkarm.sqlite3"

# A flipped bit may claim any compression method, encryption or offset, so it has many faces.
_DAMAGE = (BadZipFile, EOFError, KeyError, OSError, RuntimeError, TypeError, ValueError)
_DAMAGE_IN_STREAM = (zlib.error, lzma.LZMAError)


class DamagedError(CommandError):
    def __init__(self, path: Path) -> None:
        super().__init__(f"{path} is damaged, or is not a Linkarm backup. Nothing was changed.")


class TooNewError(CommandError):
    def __init__(self, path: Path) -> None:
        super().__init__(
            f"{path} was made by a later release of Linkarm. Upgrade first. Nothing was changed."
        )


@contextmanager
def writing(path: Path) -> Iterator[Path]:
    """Give a place for the database, and pack it. `path` appears whole or not at all."""
    if not path.parent.is_dir():
        raise CommandError(f"There is no folder {path.parent}.")
    if path.exists() and not _may_replace(path):
        raise CommandError(f"{path} exists and is not a backup. Choose another name.")
    # Beside the target, because renaming is atomic only there, and /tmp may be memory.
    with tempfile.TemporaryDirectory(prefix=".linkarm-", dir=path.parent) as folder:
        database, draft = Path(folder, DATABASE), Path(folder, "archive")
        yield database
        draft.touch(mode=0o600)
        with draft.open("wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=3) as archive:
                manifest = {"format": FORMAT, "made": timezone.now().isoformat()}
                archive.writestr(MANIFEST, json.dumps(manifest))
                archive.write(database, DATABASE)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)


def _may_replace(path: Path) -> bool:
    """A nightly job may write over its last backup, but a slip must not destroy anything else."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        head = file.read(100)
    return not head or MANIFEST.encode() in head


@contextmanager
def reading(path: Path, room: Path) -> Iterator[Path]:
    """Unpack the database somewhere in `room`. ZIP's checksums are verified on the way."""
    with path.open("rb") as file, tempfile.TemporaryDirectory(prefix=".", dir=room) as folder:
        database = Path(folder, DATABASE)
        try:
            with ZipFile(file) as archive:
                if json.loads(archive.read(MANIFEST))["format"] > FORMAT:
                    raise TooNewError(path)
                with archive.open(DATABASE) as packed, database.open("wb") as unpacked:
                    shutil.copyfileobj(packed, unpacked)
        except _DAMAGE + _DAMAGE_IN_STREAM as error:
            if outage(error):
                raise
            raise DamagedError(path) from error
        yield database
