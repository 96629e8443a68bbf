"""Bringing the database up to this release, one process at a time."""

import fcntl
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.management import CommandError, call_command
from django.db import connection

from linkarm.operations.backup import keep_backup
from linkarm.operations.schema import Schema

_ADVISORY_LOCK = int.from_bytes(b"linkarm")


def upgrade() -> Path | None:
    """Migrate. Returns the backup that was taken first, if SQLite had anything to lose."""
    with _alone():
        schema = Schema(connection)
        if schema.is_newer:
            raise CommandError(
                "A later release of Linkarm has migrated this database. Install that release,"
                " or restore a backup from before the upgrade into an empty database."
            )
        if not schema.pending:
            return None
        at_risk = connection.vendor == "sqlite" and schema.applied
        backup = keep_backup("before-upgrade") if at_risk else None
        call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
        return backup


@contextmanager
def _alone() -> Iterator[None]:
    """Of servers that start together, one migrates; the others wait and find it done."""
    if connection.vendor == "sqlite":
        with Path(f"{connection.settings_dict['NAME']}.lock").open("w") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            yield
    else:
        try:
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_lock(%s)", [_ADVISORY_LOCK])
            yield
        finally:
            connection.close()  # which gives up the lock
