"""All that a problem file may use without defining it."""

from dataclasses import dataclass
from functools import cache
from itertools import chain

from solver.expressions.tree import Function
from solver.physics.correlations import EXTERNAL_FLOW, INTERNAL_FLOW, PROPERTY_FITS
from solver.physics.tables import table_functions
from solver.physics.view_factors import VIEW_FACTORS
from solver.units.numerals import exact_quantity
from solver.units.unit import Quantity


@dataclass(frozen=True)
class Constant:
    title: str
    quantity: Quantity
    everyday: float
    """The rounder value that a student may use instead."""


CONSTANTS = {
    "sigma": Constant("Stefan–Boltzmann constant", exact_quantity("5.670374e-8 W/(m^2*K^4)"), 5.67e-8),
    "g": Constant("Acceleration of gravity", exact_quantity("9.81 m/s^2"), 9.8),
    "R_air": Constant("Gas constant of air", exact_quantity("287 J/(kg*K)"), 287),
}
RELATIONS = {
    "Flow in tubes and ducts": INTERNAL_FLOW,
    "Flow over surfaces": EXTERNAL_FLOW,
    "Property fits": PROPERTY_FITS,
    "View factors": VIEW_FACTORS,
}


@cache
def physics_functions() -> dict[str, Function]:
    functions = [*table_functions(), *(relation.as_function() for relation in chain(*RELATIONS.values()))]
    return {function.name: function for function in functions}
