"""What the calculation assumes and leaves out, in the words that its page and report share."""

from linkarm.language import gettext_noop

METHODS = (
    gettext_noop(
        "The propeller turns at a steady speed. The leaves are rigid slabs with the pressure on "
        "their centres, the arms have no mass, and the joints have no friction or play."
    ),
    gettext_noop(
        "The forces follow from the equilibrium of each part, at each whole degree of travel and "
        "for each half by itself. They are the same opening and closing."
    ),
    gettext_noop(
        "The moving door meets the pressure from either side. The closed door meets the wind from "
        "the wall side; from the room side the frame takes it."
    ),
    gettext_noop(
        "The load factor is applied to the wind and to the whole load of the moving door. Where a "
        "check needs two loads, it takes both at their peaks."
    ),
    gettext_noop(
        "The arms' stresses are elastic. Buckling follows EN 1993-1-1, for a strut pinned at both "
        "holes. Pins sit in forks, and follow EN 1993-1-8 with the steel of the arms."
    ),
    gettext_noop(
        "Welds are fillets all round, by the simplified method of EN 1993-1-8. The swing arm's "
        "weld takes the whole moment at the tube's mouth, since the flat has play in the tube."
    ),
    gettext_noop(
        "Fatigue follows EN 1993-1-9. Each opening counts as one cycle over the full range between "
        "the two pressures; in its working, N, M and V are ranges."
    ),
    gettext_noop(
        "Friction from the bolts' preload holds the wall bracket. The roller's bearing is taken to "
        "run under its peak load all the way."
    ),
    gettext_noop(
        "The working is in N, mm and MPa. N, V and M are the force along a part, the force across "
        "it and its bending, MD at the drive hole. A, W and I are a section's area, modulus and "
        "second moment, and w, t and d its width, thickness and hole. A weld has throat a, length "
        "Lw and force per length f. Rd marks a design resistance."
    ),
)
NOT_CHECKED = (
    gettext_noop("The leaves, hinges, rail, door bracket, wall bracket's plate and the wall."),
    gettext_noop("The propeller, its shaft and stop, the gears and the length adjuster's thread."),
    gettext_noop(
        "A stalled motor, an emergency stop, a collision, ice and the force of the seals."
    ),
    gettext_noop("The arms' own weight, and any other load out of the plane of the drawing."),
    gettext_noop("Buckling together with the crank's bending, and sideways buckling of the flat."),
    gettext_noop("Tearing out at an end hole, and the wear and fatigue of pins and forks."),
    gettext_noop("Fatigue from gusts on the closed door; deflection, corrosion and temperature."),
)
DISCLAIMER = gettext_noop(
    "This calculation helps an engineer to choose a motor and sections. It certifies nothing. "
    "Its formulas come from secondary sources, not from the text of the standards."
)
