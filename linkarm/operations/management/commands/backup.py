from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandParser

from linkarm.operations.backup import back_up


class Command(BaseCommand):
    help = "Write the whole database to one file. The server may be running."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, *, file: Path, **options: Any) -> None:
        back_up(Path(file))
        self.stdout.write(f"Backed up to {file}.")
