format: 1
title: Conduction through a slab
topic: conduction
difficulty: introductory

given:
  L: {value: 50 mm, range: [30, 120], step: 5}
  A: {value: 3 m^2, range: [2, 9], step: 0.5}
  k: {value: 1.4 W/(m*K), range: [1.2, 1.8], step: 0.05}
  T_1: {value: 40 degC, range: [32, 60], step: 1}
  T_2: {value: 15 degC, range: [8, 22], step: 1}

statement: A concrete slab has thickness {{L=}}, area {{A=}} and conductivity {{k=}}. Its faces are at {{T_1=}} and {{T_2=}}.

steps:
  q:
    is: k * (T_1 - T_2) / L
    unit: W/m^2
    why: This is Fourier's law, with the same gradient all through the slab.
  Q:
    is: q * A
    unit: kW
    why: Every square metre carries the same flux.

parts:
  - answer: q
    ask: Find the heat flux from the warm face to the cool one.
    hint: Use Fourier's law.
  - answer: Q
    ask: Find the rate at which heat crosses the slab.

mistakes:
  - instead: {Q: q / A}
    say: A flux is a rate for each square metre, so multiply it by the area.
