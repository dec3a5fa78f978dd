"""Convection correlations, friction factors and property fits."""

from solver.physics.relation import Range, Relation

_EXERCISES = "Long & Sayma, Heat Transfer: Exercises (2010)"
_TUBE_TURBULENT = Range(3000, 5e6)

INTERNAL_FLOW = (
    Relation(
        "hausen",
        "Laminar flow in a tube at uniform wall temperature, mean over a thermal entry length, with Gz = Re Pr D/L",
        "Nu",
        "3.66 + 0.0668 * Gz / (1 + 0.04 * Gz^(2/3))",
        {"Gz": Range(), "Re": Range(high=2300)},
        "Hausen (1943)",
    ),
    Relation(
        "gnielinski",
        "Transitional and turbulent flow in a tube, fully developed",
        "Nu",
        "(f/8) * (Re - 1000) * Pr / (1 + 12.7 * (f/8)^(1/2) * (Pr^(2/3) - 1))",
        {"Re": _TUBE_TURBULENT, "Pr": Range(0.5, 2000), "f": Range()},
        "Gnielinski (1976)",
    ),
    Relation(
        "dittus_boelter",
        "Turbulent flow in a smooth duct, fully developed, with the fluid being heated",
        "Nu",
        "0.023 * Re^0.8 * Pr^0.4",
        {"Re": Range(1e4), "Pr": Range(0.6, 160)},
        "Dittus and Boelter (1930), in its revised form",
    ),
    Relation(
        "colburn",
        "Turbulent flow of a gas in a smooth duct, fully developed",
        "Nu",
        "0.023 * Re^0.8 * Pr^(1/3)",
        {"Re": Range(1e4, 1e5), "Pr": Range(0.5, 3)},
        "Colburn (1933)",
    ),
    Relation(
        "petukhov",
        "Darcy friction factor of turbulent flow in a smooth tube",
        "f",
        "(0.790 * ln(Re) - 1.64)^-2",
        {"Re": _TUBE_TURBULENT},
        "Petukhov (1970)",
    ),
    Relation(
        "blasius",
        "Darcy friction factor of turbulent flow in a smooth tube, at moderate Reynolds numbers",
        "f",
        "0.316 * Re^-0.25",
        {"Re": Range(3000, 2e5)},
        "Blasius (1913)",
    ),
)

EXTERNAL_FLOW = (
    Relation(
        "laminar_plate",
        "Laminar flow along a flat plate at uniform temperature, mean over its length",
        "Nu",
        "0.662 * Re^0.5 * Pr^(1/3)",
        {"Re": Range(high=3e5), "Pr": Range(0.6)},
        f"{_EXERCISES}, example 3.6; most books give 0.664",
    ),
    Relation(
        "mixed_plate",
        "Flow along a flat plate that turns turbulent at Re = 10⁵, mean over its length",
        "Nu",
        "(0.05 * Re^0.8 - 310) * Pr^(1/3)",
        {"Re": Range(1e5, 1e7), "Pr": Range(0.6, 60)},
        f"{_EXERCISES}, examples 3.9 and 3.10",
    ),
    Relation(
        "populated_board",
        "Air along a circuit board whose components stir the flow, local value",
        "Nu",
        "0.04 * Re^0.85 * Pr^(1/3)",
        {"Re": Range(1e4, 2e5), "Pr": Range(0.65, 0.75)},
        "A homework set on forced convection, which gives no range: this one is Heatwork's",
    ),
    Relation(
        "whitaker",
        "Flow past a sphere, with the same viscosity at the surface as in the stream",
        "Nu",
        "2 + (0.4 * Re^0.5 + 0.06 * Re^(2/3)) * Pr^0.4",
        {"Re": Range(3.5, 7.6e4), "Pr": Range(0.7, 380)},
        "Whitaker (1972)",
    ),
)

_FIT_NOTE = "The range is where it agrees with CoolProp to 3 %"
PROPERTY_FITS = (
    Relation(
        "sutherland_air",
        "Viscosity of air at low pressure",
        "mu",
        "1.46e-6 [Pa*s/K^0.5] * T^1.5 / (110 [K] + T)",
        {"T": Range(200, 750, "K")},
        f"{_EXERCISES}, example 3.1. {_FIT_NOTE}",
    ),
    Relation(
        "sutherland_co2",
        "Viscosity of carbon dioxide at low pressure",
        "mu",
        "1.56e-6 [Pa*s/K^0.5] * T^1.5 / (233 [K] + T)",
        {"T": Range(250, 750, "K")},
        f"{_EXERCISES}, example 3.2. {_FIT_NOTE}",
    ),
    Relation(
        "fitted_air_cp",
        "Specific heat of air",
        "cp",
        "917 [J/(kg*K)] + 0.258 [J/(kg*K^2)] * T - 3.98e-5 [J/(kg*K^3)] * T^2",
        {"T": Range(275, 1500, "K")},
        f"{_EXERCISES}, example 3.1. {_FIT_NOTE}",
    ),
)
