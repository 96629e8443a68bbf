"""The three arms and their welds, in N, mm and MPa. All stresses are elastic."""

import math
from collections.abc import Iterator
from dataclasses import replace

from linkarm.mechanics.modules.assembly import Assembly
from linkarm.mechanics.parameters.sections import Sections
from linkarm.mechanics.parameters.stock import Concept
from linkarm.mechanics.profiles import Flat, Tube
from linkarm.mechanics.strength.actions import Actions, Span
from linkarm.mechanics.strength.resistance import (
    CATEGORY_CYCLES,
    KNEE_CYCLES,
    buckling_curve,
    fatigue_cycles,
    fatigue_strength,
)
from linkarm.mechanics.strength.utilisation import Case, Step, Utilisation, step


def swing_arm(
    actions: Actions, arm: Assembly, sections: Sections, cycles: int
) -> Iterator[Utilisation]:
    """The moment peaks at the drive hole and falls in a straight line to the tip.

    A flat has play in its tube, so the weld at the mouth is given the whole moment there.
    """
    case, D, E = actions.case, arm.holes[1], arm.length
    MD, N = actions.of(actions.swing_moment), actions.of(actions.swing_arm)
    net = replace(sections.swing_flat, hole=sections.pin_diameter)
    w, t, d = net.width, net.thickness, net.hole
    working = (
        step("A", net.area, "mm²", "{t} · ({w} − {d})", t=t, w=w, d=d),
        step("W", net.modulus, "mm³", "{t} · ({w}³ − {d}³) / (6 · {w})", t=t, w=w, d=d),
    )
    stress = _stress(case, max(N, actions.of(actions.swing_arm_root)), MD, net)
    if case is Case.LIFE:
        endurance = _endurance(sections.hole_category, cycles, sections)
        yield Utilisation("drive_hole_fatigue", case, stress, endurance, working)
    else:
        yield Utilisation("drive_hole", case, stress, _yield_limit(sections), working)
    if arm.concept is Concept.BLANK:
        return

    def moment_at(x: int) -> Step:
        M = MD * (E - x) / (E - D)
        return step("M", M, "N mm", "{MD} · ({E} − {x}) / ({E} − {D})", MD=MD, E=E, x=x, D=D)

    flat, tube = arm.pieces[:2]
    if case is not Case.LIFE:
        M = moment_at(flat.end)
        stress = _stress(case, N, M.value, sections.swing_tube)
        yield Utilisation("flat_end", case, stress, _yield_limit(sections), (M,))
    M = moment_at(tube.start)
    weld = _weld_load(w, t, N, M.value, shear=MD / (E - D))
    yield _weld("swing_weld", case, (M, *weld), sections.swing_tube, sections, cycles)


def pull_arm(
    actions: Actions, arm: Assembly, sections: Sections, cycles: int
) -> Iterator[Utilisation]:
    """A sliding arm is taken to be as weak, all along, as the weaker of its flat and its tube."""
    tube, d = sections.arm_tube, sections.pin_diameter
    profiles: list[Flat | Tube] = [tube]
    area, welded = _least_area(sections), tube.width
    if arm.concept is Concept.SLIDING:
        flat = sections.pull_flat
        area = min(tube.area - 2 * tube.wall * d, replace(flat, hole=d).area)
        profiles, welded = [tube, flat], flat.width
    yield from _strut("pull", actions.case, actions.pull_arm, arm.length, area, profiles, sections)
    weld = _weld_load(welded, welded, actions.of(actions.pull_arm))
    yield _weld("pull_weld", actions.case, weld, tube, sections, cycles)


def drive_arm(
    actions: Actions, arm: Assembly, sections: Sections, cycles: int
) -> Iterator[Utilisation]:
    """The crank's whole offset e bends the fork, its weld and the tube beyond it."""
    case, tube, e = actions.case, sections.arm_tube, sections.crank_offset
    N = actions.of(actions.drive_arm)
    M = step("M", N * e, "N mm", "{N} · {e}", N=N, e=e)
    area = _least_area(sections)
    yield from _strut("drive", case, actions.drive_arm, arm.length, area, [tube], sections)
    if case is not Case.LIFE:
        cheeks = Flat(sections.fork_width, 2 * sections.fork_thickness)
        for key, profile in (("crank", tube), ("fork", cheeks)):
            stress = _stress(case, N, M.value, profile)
            yield Utilisation(key, case, stress, _yield_limit(sections), (M,))
    weld = _weld_load(tube.width, tube.width, N, M.value)
    yield _weld("drive_weld", case, (M, *weld), tube, sections, cycles)


def _least_area(sections: Sections) -> float:
    """Of the tube, and of a fork's two cheeks beside their hole."""
    eye = Flat(sections.fork_width, 2 * sections.fork_thickness, sections.pin_diameter)
    return min(sections.arm_tube.area, eye.area)


def _strut(
    arm: str,
    case: Case,
    force: Span,
    length: int,
    area: float,
    profiles: list[Flat | Tube],
    sections: Sections,
) -> Iterator[Utilisation]:
    if case is Case.LIFE:
        return
    fy, gamma = sections.yield_strength, sections.gamma_m0
    tension = step("NRd", area * fy / gamma, "N", "{A} · {fy} / {γM0}", A=area, fy=fy, γM0=gamma)
    yield Utilisation(f"{arm}_tension", case, step("N", force.greatest, "N"), tension)
    *working, weakest = min(
        (_buckling(profile, length, sections) for profile in profiles),
        key=lambda steps: steps[-1].value,
    )
    compression = step("N", abs(force.least), "N")
    yield Utilisation(f"{arm}_buckling", case, compression, weakest, tuple(working))


def _buckling(profile: Flat | Tube, length: int, sections: Sections) -> tuple[Step, ...]:
    """A strut pinned at both holes, about its weaker axis."""
    A, inertia, E = profile.area, profile.least_inertia, sections.elastic_modulus
    fy, alpha, gamma = sections.yield_strength, sections.imperfection, sections.gamma_m1
    Ncr = math.pi**2 * E * inertia / length**2
    lam = math.sqrt(A * fy / Ncr)
    phi, chi = buckling_curve(lam, alpha)
    Nb = chi * A * fy / gamma
    return (
        step("Ncr", Ncr, "N", "π² · {E} · {I} / {L}²", E=E, I=inertia, L=length),
        step("λ", lam, "", "√({A} · {fy} / {Ncr})", A=A, fy=fy, Ncr=Ncr),
        step("Φ", phi, "", "(1 + {α} · ({λ} − 0.2) + {λ}²) / 2", α=alpha, λ=lam),
        step("χ", chi, "", "min(1; 1 / ({Φ} + √({Φ}² − {λ}²)))", Φ=phi, λ=lam),
        step("NRd", Nb, "N", "{χ} · {A} · {fy} / {γM1}", χ=chi, A=A, fy=fy, γM1=gamma),
    )


def _stress(case: Case, force: float, moment: float, profile: Flat | Tube) -> Step:
    N, M, A, W = force, moment, profile.area, profile.modulus
    symbol = "Δσ" if case is Case.LIFE else "σ"
    return step(symbol, N / A + M / W, "MPa", "{N} / {A} + {M} / {W}", N=N, A=A, M=M, W=W)


def _yield_limit(sections: Sections) -> Step:
    fy, gamma = sections.yield_strength, sections.gamma_m0
    return step("σRd", fy / gamma, "MPa", "{fy} / {γM0}", fy=fy, γM0=gamma)


def _endurance(category: float, cycles: int, sections: Sections) -> Step:
    gamma, (n, n5) = sections.gamma_mf, fatigue_cycles(cycles)
    expression = "{ΔσC} · ({nC} / {n})^(1/3)"
    terms = {"ΔσC": category, "nC": CATEGORY_CYCLES, "n": n, "γMf": gamma}
    if cycles > KNEE_CYCLES:
        expression = "{ΔσC} · ({nC} / {nD})^(1/3) · ({nD} / {n})^(1/5)"
        terms |= {"nD": KNEE_CYCLES, "n": n5}
    strength = fatigue_strength(category, cycles) / gamma
    return step("ΔσRd", strength, "MPa", expression + " / {γMf}", **terms)


def _weld_load(
    w: float, t: float, force: float, moment: float = 0, shear: float = 0
) -> tuple[Step, ...]:
    """The greatest force per length in a fillet weld all round a w × t outline, as a line."""
    N, M, V = force, moment, shear
    Lw, Ww = 2 * (w + t), w * t + w**2 / 3
    length = step("Lw", Lw, "mm", "2 · ({w} + {t})", w=w, t=t)
    f = math.hypot(N / Lw + M / Ww, V / Lw)
    if not M:
        return length, step("f", f, "N/mm", "{N} / {Lw}", N=N, Lw=Lw)
    modulus = step("Ww", Ww, "mm²", "{w} · {t} + {w}² / 3", w=w, t=t)
    expression = "√(({N} / {Lw} + {M} / {Ww})² + ({V} / {Lw})²)" if V else "{N} / {Lw} + {M} / {Ww}"
    return length, modulus, step("f", f, "N/mm", expression, N=N, Lw=Lw, M=M, Ww=Ww, V=V)


def _weld(
    key: str, case: Case, load: tuple[Step, ...], tube: Tube, sections: Sections, cycles: int
) -> Utilisation:
    """The simplified method of EN 1993-1-8, or the fatigue of the throat."""
    # A throat thicker than the wall that it stands on would only move the failure into the wall.
    a, f = min(sections.weld_throat, tube.wall), load[-1]
    if case is Case.LIFE:
        stress = step("Δσ", f.value / a, "MPa", "{f} / {a}", f=f.value, a=a)
        endurance = _endurance(sections.weld_category, cycles, sections)
        return Utilisation(f"{key}_fatigue", case, stress, endurance, load)
    fu, beta, gamma = sections.tensile_strength, sections.weld_correlation, sections.gamma_m2
    fRd, expression = a * fu / (math.sqrt(3) * beta * gamma), "{a} · {fu} / (√3 · {βw} · {γM2})"
    capacity = step("fRd", fRd, "N/mm", expression, a=a, fu=fu, βw=beta, γM2=gamma)
    return Utilisation(key, case, f, capacity, load[:-1])
