"""Write solver/units/factors.json from Pint's definitions, so that the site never has to load Pint.

Run it after changing solver/units/vocabulary.py:  .venv/bin/python -m scripts.generate_unit_factors
"""

import json
from pathlib import Path
from typing import Any

import pint

from solver.units.vocabulary import VOCABULARY

BASES = ("[mass]", "[length]", "[time]", "[temperature]", "[current]", "[substance]")


def main() -> None:
    registry: Any = pint.UnitRegistry()
    lines = []
    for entry in VOCABULARY:
        zero, one = (registry.Quantity(number, entry.pint) for number in (0.0, 1.0))
        factor, offset = ((one - zero).to_base_units().magnitude, zero.to_base_units().magnitude)
        row = [float(f"{factor:.15g}"), float(f"{offset:.15g}"), [int(one.dimensionality[base]) for base in BASES]]
        lines.append(f"  {json.dumps(entry.pint)}: {json.dumps(row)}")
    target = Path(__file__).resolve().parent.parent / "solver/units/factors.json"
    target.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
