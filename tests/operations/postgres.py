"""A PostgreSQL cluster of the tests' own, which they may stop and fill."""

import os
import shutil
import subprocess
import tempfile
from itertools import count

import psycopg

from tests.programs import program
from tests.servers import PATIENCE, free_port

OWNER = "postgres" if os.geteuid() == 0 else None  # PostgreSQL will not run as root
PASSWORD = "never-in-a-log"


class Cluster:
    def __init__(self):
        self._initdb, self._pg_ctl = program("initdb"), program("pg_ctl")
        self._folder = tempfile.mkdtemp(prefix="linkarm-postgres-")
        self._port, self._numbers = free_port(), count()

    def __enter__(self):
        give(self._folder)
        self._run(self._initdb, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "-N")
        self.start()
        self.execute("CREATE ROLE linkarm LOGIN")  # no superuser, as in a factory
        return self

    def __exit__(self, *error):
        self.stop()
        shutil.rmtree(self._folder)

    def start(self):
        options = f"-h 127.0.0.1 -p {self._port} -k '' -F"
        self._run(self._pg_ctl, "start", "-t", str(PATIENCE), "-l", "log", "-o", options)

    def stop(self):
        self._run(self._pg_ctl, "stop", "-m", "immediate")

    def execute(self, statement):
        address = f"postgresql://postgres@127.0.0.1:{self._port}/postgres"
        with psycopg.connect(address, autocommit=True) as database:
            database.execute(statement)

    def create_database(self, options=""):
        """Returns its DATABASE_URL."""
        name = f"linkarm_{next(self._numbers)}"
        self.execute(f"CREATE DATABASE {name} OWNER linkarm {options}")
        return f"postgresql://linkarm:{PASSWORD}@127.0.0.1:{self._port}/{name}"

    def _run(self, *command):
        env = {"PATH": os.environ["PATH"], "PGDATA": self._folder}
        result = subprocess.run(
            command, env=env, cwd=self._folder, user=OWNER, capture_output=True, text=True
        )
        assert result.returncode == 0, result.stderr


def give(folder):
    if OWNER:
        shutil.chown(folder, OWNER)
