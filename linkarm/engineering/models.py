from typing import Any

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.functional import cached_property
from django.utils.translation import gettext as _
from pydantic import TypeAdapter

from linkarm.mechanics.parameters import Parameters

BUILT_IN = 0  # the id of the set that the program ships with; it has no row

_PARAMETERS = TypeAdapter(Parameters)


def stored(parameters: Parameters) -> dict[str, Any]:
    values: dict[str, Any] = _PARAMETERS.dump_python(parameters, mode="json")
    return values | {"confirmed": sorted(parameters.confirmed)}


class ParameterSet(models.Model):
    """A draft until it is activated, and never changed after. The last one activated applies."""

    name = models.CharField(max_length=80)
    values = models.JSONField()
    version = models.PositiveIntegerField(default=1)
    created_at = models.DateTimeField(default=timezone.now)
    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    activated_at = models.DateTimeField(null=True, blank=True, db_index=True)
    activated_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+"
    )

    def __str__(self) -> str:
        return self.name or _("Built-in parameters")

    @cached_property
    def parameters(self) -> Parameters:
        return _PARAMETERS.validate_python(self.values, extra="forbid")

    @property
    def is_draft(self) -> bool:
        return self.pk != BUILT_IN and self.activated_at is None
