"""The table of calculators. An entry here gets a page and `POST elements/{name}`."""

from django.utils.translation import gettext_lazy as _

from linkarm.engineering.elements.catalogue import (
    bearings,
    bolt_groups,
    bolts,
    chains,
    contact,
    drives,
    springs,
)

TOPICS = (
    (_("Bolts"), bolts.ELEMENTS + bolt_groups.ELEMENTS),
    (_("Bearings and contact"), bearings.ELEMENTS + contact.ELEMENTS),
    (_("Drives and springs"), drives.ELEMENTS + chains.ELEMENTS + springs.ELEMENTS),
)
ELEMENTS = {element.name: element for _title, elements in TOPICS for element in elements}
