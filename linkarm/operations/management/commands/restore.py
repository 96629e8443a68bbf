from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandParser

from linkarm.operations.restore import restore


class Command(BaseCommand):
    help = "Replace everything in the database with a backup."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--force", action="store_true", help="even if it has orders")

    def handle(self, *, file: Path, force: bool, **options: Any) -> None:
        if replaced := restore(Path(file), force=force):
            self.stdout.write(f"What the database held before is kept in {replaced}.")
        self.stdout.write(f"Restored {file}. Everyone has to sign in again.")
