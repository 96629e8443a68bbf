"""The wall bracket's bolts and the rail roller, through the calculators of the machine elements."""

import math
from collections.abc import Iterator
from typing import Any

from linkarm.mechanics.elements.bearings import bearing_life
from linkarm.mechanics.elements.bolted_joint import bolted_joint
from linkarm.mechanics.elements.contact import line_contact
from linkarm.mechanics.parameters.sections import Sections
from linkarm.mechanics.strength.actions import Actions, DesignActions
from linkarm.mechanics.strength.utilisation import Case, Step, Utilisation, step


def bolt_inputs(actions: Actions, sections: Sections) -> dict[str, Any]:
    """The arguments of `bolted_joint` for the wall bracket's most loaded bolt."""
    load, clamp = _bolt_loads(actions, sections)
    return {
        "bolt_stiffness": sections.bolt_stiffness,
        "clamp_stiffness": sections.clamp_stiffness,
        "load_max": load.value,
        "load_min": 0,
        "stress_area": sections.bolt_area,
        "preload": sections.bolt_preload,
        "least_clamp": clamp.value,
    }


def bearing_inputs(actions: Actions, sections: Sections) -> dict[str, Any]:
    """The arguments of `bearing_life`, as if the roller ran under its peak load all the way."""
    radial = max(actions.roller.peak, 1.0)  # with no load at all, the life would have no end
    return {"dynamic_rating": sections.roller_rating, "radial": radial, "rolling": "ball"}


def contact_inputs(actions: Actions, sections: Sections) -> dict[str, Any]:
    """The arguments of `line_contact` for the roller on its rail."""
    return {
        "force": actions.roller.peak,
        "radius": sections.roller_diameter / 2,
        "length": sections.roller_width,
        "modulus": sections.elastic_modulus,
        "poisson": sections.poisson,
    }


def bolts(actions: Actions, sections: Sections) -> Iterator[Utilisation]:
    """The preload must keep the bracket from slipping, and the bolt must not yield or tire."""
    case, F0, As = actions.case, sections.bolt_preload, sections.bolt_area
    load, clamp = _bolt_loads(actions, sections)
    joint = bolted_joint(**bolt_inputs(actions, sections))
    FN, phi = load.value, joint.bolt_share
    cs, ck = sections.bolt_stiffness, sections.clamp_stiffness
    share = step("Φ", phi, "", "{cs} / ({cs} + {ck})", cs=cs, ck=ck)
    force = step("Fs", joint.bolt_max, "N", "max({F0} + {Φ} · {FN}; {FN})", F0=F0, Φ=phi, FN=FN)
    if case is Case.LIFE:
        expression = "max({Φ} · {FN}; {FN} − {F0}) / (2 · {As})"
        stress = step("σa", joint.stress_amplitude, "MPa", expression, Φ=phi, FN=FN, F0=F0, As=As)
        allowed = step("σRd", sections.bolt_amplitude, "MPa")
        reserve = _times(2 * As * allowed.value, phi * FN)
        yield Utilisation("bolt_amplitude", case, stress, allowed, (load, share), reserve=reserve)
        return
    assert joint.preload_needed is not None
    expression = "{Fk} + (1 − {Φ}) · {FN}"
    needed = step("F", joint.preload_needed, "N", expression, Fk=clamp.value, Φ=phi, FN=FN)
    yield Utilisation("bolt_clamp", case, needed, step("F0", F0, "N"), (load, clamp, share))

    stress = step("σ", joint.stress_max, "MPa", "{Fs} / {As}", Fs=joint.bolt_max, As=As)
    fyb, gamma = sections.bolt_yield, sections.gamma_m0
    allowed = step("σRd", fyb / gamma, "MPa", "{fyb} / {γM0}", fyb=fyb, γM0=gamma)
    # Both reserves hold while the joint is closed. It loses its clamp force before it opens.
    reserve = _times(max(As * allowed.value - F0, 0), phi * FN)
    yield Utilisation("bolt_stress", case, stress, allowed, (load, share, force), reserve=reserve)


def roller(actions: Actions, design: DesignActions, sections: Sections) -> Iterator[Utilisation]:
    case, F = actions.case, actions.roller.peak
    if case is Case.LIFE:
        yield _roller_life(actions, design, sections)
        return
    rating = step("C0", sections.roller_static_rating, "N")
    yield Utilisation("roller_static", case, step("F", F, "N"), rating)

    # The pressure grows as √F. Scaled from one newton, a load that would crush the roller is
    # reported as an overload, where the calculator would refuse it.
    inputs = contact_inputs(actions, sections)
    unit = line_contact(**inputs | {"force": 1.0})
    p, allowed = unit.pressure_max * math.sqrt(F), sections.allowed_contact
    terms = {"F": F, "E*": unit.contact_modulus, "l": inputs["length"], "r": inputs["radius"]}
    pressure = step("p", p, "MPa", "√({F} · {E*} / (π · {l} · {r}))", **terms)
    capacity, reserve = step("pRd", allowed, "MPa"), _times(allowed**2, p**2)
    yield Utilisation("roller_contact", case, pressure, capacity, reserve=reserve)


def _roller_life(actions: Actions, design: DesignActions, sections: Sections) -> Utilisation:
    n, s, d = design.cycles, design.roller_path, sections.roller_diameter
    turns = 2 * n * s / (math.pi * d) / 1e6
    needed = step("L", turns, "Mrev", "2 · {n} · {s} / (π · {d} · 10^6)", n=n, s=s, d=d)
    bearing = bearing_life(**bearing_inputs(actions, sections))
    C, P = sections.roller_rating, bearing.equivalent_load
    life = step("L10", bearing.life_mrev, "Mrev", "({C} / {P})³", C=C, P=P)
    reserve = _times(P * math.cbrt(bearing.life_mrev / turns), actions.roller.peak)
    return Utilisation("roller_life", actions.case, needed, life, reserve=reserve)


def _bolt_loads(actions: Actions, sections: Sections) -> tuple[Step, Step]:
    """A bolt's outer load, and the clamp force with which friction holds the bracket in place.

    The force along the wall acts at the pivot, e from the wall, and so pries at one column.
    """
    Fy, Fx = actions.wall_pull.greatest, actions.wall_shear.peak
    n, e, s = sections.bolts, sections.pivot_standoff, sections.bolt_spacing
    FN, mu = (Fy + 2 * Fx * e / s) / n, sections.bracket_friction
    return (
        step("FN", FN, "N", "({Fy} + 2 · {Fx} · {e} / {s}) / {n}", Fy=Fy, Fx=Fx, e=e, s=s, n=n),
        step("Fk", Fx / (mu * n), "N", "{Fx} / ({μ} · {n})", Fx=Fx, μ=mu, n=n),
    )


def _times(room: float, load: float) -> float:
    return room / load if load else math.inf
