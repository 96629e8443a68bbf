from linkarm.engineering.models import BUILT_IN, ParameterSet


def built_in_set() -> ParameterSet:
    return ParameterSet(pk=BUILT_IN, values={})


def active_set() -> ParameterSet:
    """The set that new doors and drafts are calculated with."""
    activated = ParameterSet.objects.filter(activated_at__isnull=False)
    return activated.order_by("-activated_at").first() or built_in_set()


def find_set(pk: int) -> ParameterSet | None:
    return built_in_set() if pk == BUILT_IN else ParameterSet.objects.filter(pk=pk).first()
