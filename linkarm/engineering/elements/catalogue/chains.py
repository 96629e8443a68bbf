from django.utils.translation import gettext_lazy as _

from linkarm.engineering.elements import pictures
from linkarm.engineering.elements.definition import Element, Input, Note, Picture, Step
from linkarm.mechanics.elements.chain_guide import MOST_FRICTION, chain_guide, chain_guides

_CHAIN = {
    "link": Input(_("Link's length"), "l"),
    "friction": Input(_("Coefficient of friction"), "μ"),
    "load": Input(_("Load behind the guide"), "F_1"),
    "allowed_pull": Input(
        _("Allowed pull"), hint=_("Gives the largest friction that it overcomes.")
    ),
}
_LIMITS = _("For a slow chain without weight, of which every second link bears on the guide.")
_FRICTION_MAX = Step("friction_max", _("Largest friction for the allowed pull"), "μ_max")
_NOTES = (
    Note("good", lambda v: v.enough, _("The allowed pull is enough.")),
    Note(
        "bad",
        lambda v: v.enough is False and v.friction_max is not None,
        _("The allowed pull is enough only up to a friction of %(friction_max)s."),
    ),
    Note(
        "bad",
        lambda v: v.enough is False and v.friction_max is None,
        _("The allowed pull is not enough, even without friction."),
    ),
    Note(
        "info",
        lambda v: v.friction_max == MOST_FRICTION,
        _("No friction above %(friction_max)s was tried."),
    ),
)
_V1, _V2 = "{lone_link.angle_behind}", "{lone_link.angle_ahead}"

CHAIN_GUIDE = Element(
    function=chain_guide,
    title=_("Chain guide"),
    summary=_("The pull that draws a chain of long links over a fixed, round guide."),
    limits=_LIMITS,
    inputs={
        "radius": Input(_("Guide's radius"), "R"),
        "wrap": Input(_("Wrap angle"), "β"),
        **_CHAIN,
    },
    example={"radius": 1000, "wrap": 100, "link": 700, "friction": 0.3, "load": 30000},
    steps=(
        Step("capstan", _("Capstan value"), "F_c", "N", "{load}·exp({friction}·{wrap}·π/180°)"),
        Step("pitch", _("Pitch of the bearing links"), "p", "°", "4·atan({link}/(2·{radius}))"),
        Step("links_on", _("Most links that bear at once"), "n"),
        Step(
            "lone_link.touch",
            _("Contact from the link's front end, at the peak"),
            "a",
            "mm",
            remark=_("Found so that cot(v_1) + μ·l/a − (l/a)·cot(v_2) + cot(v_2) = 0"),
        ),
        Step("lone_link.angle_behind", _("Chain's angle behind the link"), "v_1", "°"),
        Step(
            "lone_link.angle_ahead",
            _("Chain's angle ahead of the link"),
            "v_2",
            "°",
            "{wrap} − " + _V1,
        ),
        Step("pull_max", _("Peak pull"), "F_2", "N", "{capstan}", lambda v: v.capstan_serves),
        Step(
            "pull_max",
            _("Peak pull"),
            "F_2",
            "N",
            f"{{load}}·(cos({_V1}) + {{friction}}·sin({_V1}))"
            f"/(cos({_V2}) − {{friction}}·sin({_V2}))",
        ),
        Step("pull_max", _("Peak pull"), "F_2", "N"),
        Step(
            "normal_max",
            _("Peak force from one link"),
            "N",
            "N",
            f"{{load}}·sin({_V1}) + {{pull_max}}·sin({_V2})",
        ),
        Step("normal_max", _("Peak force from one link"), "N", "N"),
        _FRICTION_MAX,
    ),
    answers=("pull_max", "capstan", "normal_max", "friction_max"),
    notes=(
        *_NOTES,
        Note(
            "info",
            lambda v: v.capstan_serves,
            _("The links are short and many, so the capstan equation serves."),
        ),
        Note(
            "info",
            lambda v: not v.capstan_serves and v.lone_link is None,
            _("The peak comes with several links on the guide. Each is balanced in turn."),
        ),
    ),
    picture=Picture(_("The pull over two cycles"), pictures.chain_cycle),
)

CHAIN_GUIDES = Element(
    function=chain_guides,
    title=_("Chain guides in series"),
    summary=_("The pull over several guides, if all their peaks come at once."),
    limits=_LIMITS,
    inputs={
        "radii": Input(_("Radius of each guide"), "R"),
        "wraps": Input(_("Wrap angle on each guide"), "β"),
        **_CHAIN,
    },
    example={
        "radii": [1000, 1200],
        "wraps": [100, 60],
        "link": 700,
        "friction": 0.3,
        "load": 30000,
        "allowed_pull": 100000,
    },
    steps=(
        Step("capstan", _("Capstan value"), "F_c", "N", "{load}·exp({friction}·Σ[{wraps}]·π/180°)"),
        Step("ratios", _("Each guide's peak pull over its load"), "k"),
        Step("pull_max", _("Peak pull"), "F_2", "N", "{load}·Π[{ratios}]"),
        _FRICTION_MAX,
    ),
    answers=("pull_max", "capstan", "friction_max"),
    notes=_NOTES,
)

ELEMENTS = (CHAIN_GUIDE, CHAIN_GUIDES)
