"""View factors in closed form."""

from solver.physics.relation import Range, Relation

_INCROPERA = "Incropera et al., Fundamentals of Heat and Mass Transfer, Table 13.2"
_LENGTH = Range(unit="m")

VIEW_FACTORS = (
    Relation(
        "coaxial_discs",
        "From a disc of radius r_1 to a parallel, coaxial disc of radius r_2 a distance L away",
        "F_12",
        "(S - sqrt(S^2 - 4 * (r_2/r_1)^2)) / 2",
        {"r_1": _LENGTH, "r_2": _LENGTH, "L": _LENGTH},
        _INCROPERA,
        where=(("S", "1 + (L^2 + r_2^2) / r_1^2"),),
    ),
)
