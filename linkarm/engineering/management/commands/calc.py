from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError, connection

from linkarm.engineering.api import DimensionsOut
from linkarm.engineering.models import ParameterSet
from linkarm.engineering.selectors import active_set, built_in_set
from linkarm.mechanics.dimensions import MEASURES, dimension, whole_mm
from linkarm.mechanics.errors import MechanicsError
from linkarm.mechanics.explanation import band_note
from linkarm.parsing import parse_width


class Command(BaseCommand):
    help = "Print the dimensions for a door. Needs no database, but uses its active parameters."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("width", nargs="+", help="such as 3500, 3 500 mm or 3,5 m")
        parser.add_argument("--json", action="store_true", help="unrounded, as the API gives them")

    def handle(self, *args: Any, width: list[str], json: bool, **options: Any) -> None:
        parameter_set = self.parameter_set()
        parameters = parameter_set.parameters
        try:
            opening = parse_width(" ".join(width), parameters)
            dimensions = dimension(opening, parameters)
        except MechanicsError as error:
            raise CommandError(error) from error
        if json:
            self.stdout.write(DimensionsOut.of(dimensions).model_dump_json())
            return
        self.stdout.write(f"{'Opening width':<14} b {opening:>5} mm   ({parameter_set})")
        for each in MEASURES:
            length = whole_mm(getattr(dimensions, each.field))
            self.stdout.write(f"{each.name:<14} {each.letter:1} {length:>5} mm   {each.meaning}")
        if note := band_note(opening, parameters):
            self.stdout.write(note)

    def parameter_set(self) -> ParameterSet:
        """The pages and this command must agree wherever there is a database to ask."""
        if connection.vendor == "sqlite" and not Path(connection.settings_dict["NAME"]).exists():
            return built_in_set()
        try:
            return active_set()
        except DatabaseError:
            self.stderr.write("The database cannot be read, so the built-in parameters are used.")
            return built_in_set()
