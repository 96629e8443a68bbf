from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from linkarm.engineering.forms import DoorForm
from linkarm.mechanics.model_1 import CHOICES, Model1, model_1
from linkarm.web.forms import NumberField, refusals_on


class StudyForm(DoorForm):
    """A door and the three choices that Model 1 leaves open. Once valid, it has the `model`."""

    bracket = NumberField(label=_("Door bracket"), unit="mm", help_text=_("115 in the trial"))
    margin_angle = NumberField(label=_("Margin angle M"), unit="°", help_text=_("18 in the trial"))
    pull_angle = NumberField(
        label=_("Closed pull arm's angle α"),
        unit="°",
        help_text=_("From the wall's normal; assumed"),
    )

    model: Model1

    def __init__(self, query: QueryDict) -> None:
        data = query.copy()
        for choice in CHOICES:
            data.setdefault(choice.name, str(choice.default))
        super().__init__(data)

    def clean(self) -> None:
        super().clean()
        if not self.errors:
            chosen = {choice.name: self.cleaned_data[choice.name] for choice in CHOICES}
            with refusals_on(self):
                self.model = model_1(self.cleaned_data["width"], self.parameters, **chosen)
