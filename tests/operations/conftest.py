"""Real installations, on the kind of database that the rest of the suite runs on."""

import shutil

import pytest
from django.db import connection

from tests.factories import PASSWORD
from tests.operations.clients import ADMINISTRATOR
from tests.operations.postgres import Cluster
from tests.operations.sites import Site

LATER_MIGRATION = """
from django.db import migrations

def rename(apps, editor):
    apps.get_model("orders", "Customer").objects.update(name="Renamed by a migration")

class Migration(migrations.Migration):
    dependencies = [("orders", "0001_initial")]
    operations = [migrations.RunPython(rename)]
"""


@pytest.fixture(scope="session")
def cluster():
    with Cluster() as cluster:
        yield cluster


@pytest.fixture(scope="session")
def empty_site(request, tmp_path_factory):
    """Makes installations that have never run."""

    def empty_site(vendor=connection.vendor, folder=None, options=""):
        site = Site(folder or tmp_path_factory.mktemp(vendor))
        if vendor == "postgresql":
            site.env["DATABASE_URL"] = request.getfixturevalue("cluster").create_database(options)
        return site

    return empty_site


@pytest.fixture(scope="session")
def new_site(empty_site):
    """Makes installations with an administrator, as copies of one, to save time."""
    original = empty_site()
    original.run("migrate")
    create = ("createsuperuser", "--noinput", "--username", ADMINISTRATOR)
    original.run(*create, DJANGO_SUPERUSER_PASSWORD=PASSWORD)
    token = original.run("token", ADMINISTRATOR).stdout.split()[-1]
    template = (original.database_url or "").rpartition("/")[2]

    def new_site(folder=None, options=""):
        site = empty_site(folder=folder, options=f"TEMPLATE {template} {options}")
        shutil.copytree(original.data, site.data)
        site.token = token
        return site

    return new_site


@pytest.fixture
def site(new_site):
    return new_site()


@pytest.fixture
def later_release(tmp_path):
    """Settings that make Linkarm a later release, with one more migration, which changes data."""
    from orders import migrations

    folder = shutil.copytree(migrations.__path__[0], tmp_path / "later_migrations")
    last = max(path.stem for path in folder.glob("0*.py"))
    (folder / "9999_later.py").write_text(LATER_MIGRATION.replace("0001_initial", last))
    (tmp_path / "later_settings.py").write_text(
        "from linkarm.settings import *\nMIGRATION_MODULES = {'orders': 'later_migrations'}"
    )
    return {"PYTHONPATH": str(tmp_path), "DJANGO_SETTINGS_MODULE": "later_settings"}
