"""Convection correlations and friction factors."""

from solver.physics.relation import Range, Relation

_INCROPERA = "Incropera et al., Fundamentals of Heat and Mass Transfer"

CORRELATIONS = (
    Relation(
        "hausen",
        "Laminar flow in a tube at uniform wall temperature, mean over a thermal entry length; Gz = Re Pr D/L",
        "Nu",
        "3.66 + 0.0668 * Gz / (1 + 0.04 * Gz^(2/3))",
        {"Gz": Range(), "Re": Range(high=2300)},
        f"Hausen (1943), as given in {_INCROPERA}",
    ),
    Relation(
        "petukhov",
        "Darcy friction factor of turbulent flow in a smooth tube",
        "f",
        "(0.790 * ln(Re) - 1.64)^-2",
        {"Re": Range(3000, 5e6)},
        f"Petukhov (1970), as given in {_INCROPERA}",
    ),
    Relation(
        "gnielinski",
        "Transitional and turbulent flow in a tube, fully developed",
        "Nu",
        "(f/8) * (Re - 1000) * Pr / (1 + 12.7 * (f/8)^(1/2) * (Pr^(2/3) - 1))",
        {"Re": Range(3000, 5e6), "Pr": Range(0.5, 2000), "f": Range()},
        f"Gnielinski (1976), as given in {_INCROPERA}",
    ),
)
