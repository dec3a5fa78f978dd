"""The units that can be typed. Their sizes come from Pint, through scripts/generate_unit_factors.py."""

from dataclasses import dataclass

PREFIXES = {
    "p": ("pico", 1e-12),
    "n": ("nano", 1e-9),
    "µ": ("micro", 1e-6),
    "m": ("milli", 1e-3),
    "c": ("centi", 1e-2),
    "d": ("deci", 1e-1),
    "h": ("hecto", 1e2),
    "k": ("kilo", 1e3),
    "M": ("mega", 1e6),
    "G": ("giga", 1e9),
    "T": ("tera", 1e12),
}


@dataclass(frozen=True)
class Entry:
    symbol: str
    pint: str
    names: str = ""
    """Spelled-out names: any letter case, with or without a plural s."""
    also: str = ""
    """Other abbreviations."""
    prefixes: str | None = None
    """None if it takes no prefix; else the everyday ones, the only ones that careless letter case may stand for."""


VOCABULARY = (
    Entry("m", "meter", "metre meter", prefixes="nµmcdk"),
    Entry("g", "gram", "gram gramme", "gm", prefixes="mk"),
    Entry("s", "second", "second", "sec secs", prefixes="nµm"),
    Entry("K", "kelvin", "kelvin", "°K", prefixes="m"),
    Entry("A", "ampere", "ampere amp", prefixes="µmk"),
    Entry("mol", "mole", "mole", prefixes="mk"),
    Entry("N", "newton", "newton", prefixes="mkM"),
    Entry("Pa", "pascal", "pascal", prefixes="µmhkMG"),
    Entry("J", "joule", "joule", prefixes="mkMG"),
    Entry("W", "watt", "watt", prefixes="µmkMG"),
    Entry("Wh", "watt_hour", "watthour", prefixes="kMG"),
    Entry("Hz", "hertz", "hertz", prefixes="kMG"),
    Entry("V", "volt", "volt", prefixes="µmk"),
    Entry("Ω", "ohm", "ohm", "ohm Ohm", prefixes="mkM"),
    Entry("C", "coulomb", "coulomb", prefixes=""),
    Entry("F", "farad", "farad", prefixes="pnµ"),
    Entry("H", "henry", "henry henries", prefixes="µm"),
    Entry("S", "siemens", "siemens", prefixes=""),
    Entry("L", "liter", "litre liter", "l", prefixes="m"),
    Entry("bar", "bar", "bar", prefixes="m"),
    Entry("cal", "calorie", "calorie", prefixes="k"),
    Entry("P", "poise", "poise", prefixes="c"),
    Entry("St", "stokes", "stoke", prefixes="c"),
    Entry("°C", "degree_Celsius", "celsius centigrade celcius", "C"),
    Entry("°F", "degree_Fahrenheit", "fahrenheit farenheit", "F"),
    Entry("°R", "degree_Rankine", "rankine", "R °Ra"),
    Entry("µm", "micrometer", "micron"),
    Entry("cm³", "cubic_centimeter", also="cc"),
    Entry("t", "metric_ton", "tonne"),
    Entry("min", "minute", "minute", "mins"),
    Entry("h", "hour", "hour", "hr hrs"),
    Entry("d", "day", "day"),
    Entry("yr", "year", "year"),
    Entry("rad", "radian", "radian"),
    Entry("°", "degree"),
    Entry("rev", "revolution", "revolution", "revs"),
    Entry("rpm", "revolutions_per_minute"),
    Entry("%", "percent", "percent", "pct"),
    Entry("‰", "permille", "permille"),
    Entry("ppm", "ppm"),
    Entry("atm", "atmosphere", "atmosphere"),
    Entry("Torr", "torr"),
    Entry("mmHg", "millimeter_Hg"),
    Entry("inHg", "inch_Hg"),
    Entry("km/h", "kilometer_per_hour", also="kph kmh kmph"),
    Entry("in", "inch", "inch inches", '"'),
    Entry("ft", "foot", "foot feet"),
    Entry("yd", "yard", "yard"),
    Entry("mi", "mile", "mile"),
    Entry("mph", "mile_per_hour"),
    Entry("ft/s", "foot_per_second", also="fps"),
    Entry("ft/min", "foot/minute", also="fpm"),
    Entry("kn", "knot", "knot", "kt"),
    Entry("gal", "gallon", "gallon"),
    Entry("gal/min", "gallon/minute", also="gpm"),
    Entry("L/min", "liter/minute", also="lpm"),
    Entry("ft³/min", "foot**3/minute", also="cfm"),
    Entry("lb", "pound", "pound", "lbm lbs lb_m"),
    Entry("lbf", "force_pound", "pound", "lb lbs lb_f"),
    Entry("kip", "kip", "kip"),
    Entry("oz", "ounce", "ounce"),
    Entry("slug", "slug", "slug"),
    Entry("psi", "psi", also="psia"),
    Entry("ksi", "ksi"),
    Entry("lbf/ft²", "force_pound/foot**2", also="psf"),
    Entry("Btu", "Btu", "btu"),
    Entry("kBtu", "kiloBtu"),
    Entry("MMBtu", "megaBtu"),
    Entry("Btu/h", "Btu/hour", also="Btuh"),
    Entry("hp", "horsepower", "horsepower"),
)
