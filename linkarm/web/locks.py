"""A lock for rules that are about a whole table, where there may be no row to lock."""

from django.contrib.contenttypes.models import ContentType
from django.db.models import Model


def take_turns(model: type[Model]) -> None:
    """Queue behind everyone else who has called this for `model`, until the transaction ends."""
    # The model's content type is a row that is always there, on SQLite and PostgreSQL alike.
    ContentType.objects.select_for_update().get_or_create(
        app_label=model._meta.app_label, model=model._meta.model_name
    )
