"""A small problem that tests alter line by line."""

from solver.problem import load_problem

PIPE = """\
format: 1
title: Lagged pipe
topic: conduction
given:
  D: {value: 100 mm, range: [50, 150], step: 10}
  t: {value: 50 mm, range: [20, 60], step: 5}
  k: 0.05 W/(m*K)
  T_s: {value: 120 degC, range: [100, 150], step: 5}
  T_o: {value: 30 degC, range: [20, 40], step: 1}
statement: |
  A pipe, {{D=}}, at {{T_s}} has lagging {{t}} thick with {{k=}}, whose outside is at {{T_o}}. Take {{sigma}}.
steps:
  r_o: {is: D/2 + t, unit: mm, why: The outer radius.}
  R_l: {is: ln(r_o / (D/2)) / (2*pi*k)}
  q: {is: (T_s - T_o) / R_l, unit: W/m}
  E: {is: sigma * T_o^4}
parts:
  - {answer: r_o, ask: Find the outer radius.}
  - {answer: R_l, ask: Find the resistance.}
  - {answer: q, ask: Find the loss.}
  - {answer: E, ask: Find the emissive power.}
"""


def pipe(*replacements, more=""):
    """Each pair of arguments is a text to find and the text to put in its place."""
    text = PIPE
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return load_problem(text + more, "course/pipe.yaml")


def with_step(step, more=""):
    return pipe("parts:\n", f"  {step}\nparts:\n", more=more)
