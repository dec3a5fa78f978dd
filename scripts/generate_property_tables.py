"""Write the air and water tables in solver/physics from CoolProp, to the four figures that students are shown.

Run it as:  .venv/bin/python -m scripts.generate_property_tables
"""

from pathlib import Path

from CoolProp.CoolProp import PropsSI

FOLDER = Path(__file__).resolve().parent.parent / "solver/physics"
ATMOSPHERE = 101325


def row(temperature: int, fluid: str, state: tuple[str, float], columns: list[str]) -> str:
    def look_up(output: str) -> float:
        return float(PropsSI(output, "T", temperature, *state, fluid))

    rho, cp, mu, k = map(look_up, "DCVL")
    known = {"rho": rho, "cp": cp, "mu": mu, "nu": mu / rho, "k": k, "Pr": mu * cp / k}
    known["beta"] = look_up("isobaric_expansion_coefficient")
    return ",".join([str(temperature), *(f"{known[name]:.4g}" for name in columns)])


def write(fluid: str, temperatures: list[int], state: tuple[str, float], columns: list[str]) -> None:
    lines = [",".join(["T", *columns]), *(row(temperature, fluid, state, columns) for temperature in temperatures)]
    (FOLDER / f"{fluid.lower()}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


def main() -> None:
    columns = ["rho", "cp", "mu", "nu", "k", "Pr"]
    write("Air", [*range(200, 500, 25), *range(500, 1000, 50), *range(1000, 1501, 100)], ("P", ATMOSPHERE), columns)
    write("Water", [*range(275, 380, 5), *range(380, 451, 10)], ("Q", 0), [*columns, "beta"])


if __name__ == "__main__":
    main()
