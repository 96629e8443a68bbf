"""A trigram index, so that a search for any part of a word does not read every order.

SQLite drops a table's triggers when Django rebuilds the table. A migration that alters
SearchEntry has to create them again.
"""

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

_ADD = "INSERT INTO orders_search_index (rowid, text) VALUES (new.order_id, new.text);"
_DROP = (
    "INSERT INTO orders_search_index (orders_search_index, rowid, text)"
    " VALUES ('delete', old.order_id, old.text);"
)
STATEMENTS = {
    "sqlite": [
        "CREATE VIRTUAL TABLE orders_search_index USING fts5(text, content='orders_searchentry',"
        " content_rowid='order_id', tokenize='trigram case_sensitive 1')",
        f"CREATE TRIGGER search_insert AFTER INSERT ON orders_searchentry BEGIN {_ADD} END",
        f"CREATE TRIGGER search_delete AFTER DELETE ON orders_searchentry BEGIN {_DROP} END",
        f"CREATE TRIGGER search_update AFTER UPDATE ON orders_searchentry BEGIN {_DROP} {_ADD} END",
    ],
    "postgresql": [
        "CREATE EXTENSION IF NOT EXISTS pg_trgm",
        "CREATE INDEX orders_search_index ON orders_searchentry USING gin (text gin_trgm_ops)",
    ],
}


def create_index(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    for statement in STATEMENTS[editor.connection.vendor]:
        editor.execute(statement)


class Migration(migrations.Migration):
    dependencies = [("orders", "0001_initial")]
    operations = [migrations.RunPython(create_index)]
