format: 1
title: A plate cooled by convection and radiation
topic: radiation
difficulty: intermediate

given:
  q: {value: 900 W/m^2, range: [500, 2000], step: 50}
  h: {value: 10 W/(m^2*K), range: [6, 15], step: 0.5}
  eps: {value: 0.8, range: [0.6, 0.95], step: 0.05}
  T_inf: {value: 20 degC, range: [10, 30], step: 1}

statement: >
  A plate of emissivity {{eps=}} loses {{q=}} from one face, by convection with {{h=}} and by radiation. The air and the
  walls of the room are at {{T_inf=}}. Take {{sigma=}}.

steps:
  T_s:
    solve: q = h * (T_s - T_inf) + eps * sigma * (T_s^4 - T_inf^4)
    between: [T_inf, 2000 K]
    unit: degC
    why: The two losses add up to the flux. The fourth power means that $T_s$ has to be found by trial.
  q_conv:
    is: h * (T_s - T_inf)
    unit: W/m^2
    why: This is Newton's law of cooling.

parts:
  - answer: T_s
    measured_from: T_inf
    ask: Find the temperature of the plate.
    hint: Write the energy balance in kelvin, and try values until it holds.
  - answer: q_conv
    ask: Find the flux that leaves by convection.
