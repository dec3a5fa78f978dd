format: 1
title: Temperature of a heated panel
topic: convection
difficulty: introductory

given:
  Q: {value: 150 W, range: [80, 300], step: 10}
  A: {value: 0.25 m^2, range: [0.15, 0.4], step: 0.01}
  h: {value: 20 W/(m^2*K), range: [12, 30], step: 1}
  T_inf: {value: 20 degC, range: [12, 28], step: 1}

statement: A panel of area {{A=}} gives {{Q=}} to air at {{T_inf=}}, with {{h=}}. Neglect radiation.

steps:
  dT:
    is: Q / (h * A)
    unit: K
    why: Newton's law of cooling gives the difference that drives the heat into the air.
    difference: true
  T_s:
    is: T_inf + dT
    unit: degC
    why: The panel is that much warmer than the air.

require:
  - 15 K < dT < 90 K

parts:
  - answer: T_s
    measured_from: T_inf
    ask: Find the temperature of the panel's surface.
    hint: First find how much warmer than the air it must be.
