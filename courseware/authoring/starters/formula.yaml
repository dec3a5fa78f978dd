format: 1
title: Resistance of a plane wall
topic: conduction
difficulty: introductory

given:
  L: {value: 0.2 m, range: [0.1, 0.4], step: 0.01}
  A: {value: 12 m^2, range: [6, 20], step: 0.5}
  k: {value: 0.7 W/(m*K), range: [0.4, 0.9], step: 0.02}

statement: A plane wall has thickness {{L=}}, area {{A=}} and conductivity {{k=}}.

steps:
  R_wall:
    is: L / (k * A)
    unit: K/W
    why: A resistance is the temperature difference over the heat rate, which Fourier's law gives.

parts:
  - name: resistance
    ask: Write a formula for the wall's thermal resistance.
    formula: R_wall
    using: [L, k, A]
  - answer: R_wall
    ask: Find its value.
  - name: thicker
    ask: The wall is made twice as thick, and its faces keep their temperatures. What happens to the heat rate?
    choices:
      - {say: It halves., correct: true}
      - It doubles.
      - It stays the same.
