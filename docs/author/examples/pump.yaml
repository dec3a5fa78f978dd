format: 1
title: Operating point of a pump
topic: pipe flow
given:
  H_0: {value: 30 m, range: [26, 36], step: 1}
  Q_0: {value: 900 L/min, range: [700, 1100], step: 50}
  z: {value: 12 m, range: [8, 18], step: 1}
  L: {value: 120 m, range: [60, 200], step: 10}
  D: {value: 65 mm, values: [50, 65, 80]}
  eps: 0.045 mm
  K: {value: 6, range: [4, 9], step: 0.5}
  rho: 998 kg/m^3
  mu: 1.0 mPa*s
  eta: {value: 70 %, range: [60, 78], step: 2}
  P_m: {value: 3 kW, values: [2.2, 3, 4]}
statement: |
  A pump lifts water ({{rho=}}, {{mu=}}) through a height {{z=}} between two open tanks. The steel pipe has length
  {{L=}}, bore {{D=}} and roughness {{eps=}}. The loss coefficients of the entrance, fittings and exit add up to {{K=}}.
  The pump's head is $H = H_0 [1 - (Q/Q_0)^2]$, where {{H_0=}} and {{Q_0=}}. Take {{g=}}.
figure:
  alt: A pump draws from a low open tank and delivers through a long pipe to a higher open tank.
  size: [480, 250]
  let:
    y: scale(z, 8 m, 18 m, 70, 35)
  draw:
    - {rect: [20, 175, 90, 55], fill: water, ink: none}
    - {line: [20, 160, 20, 230, 110, 230, 110, 160]}
    - {rect: [300, y, 90, 55], fill: water, ink: none}
    - {line: [300, y - 15, 300, y + 55, 390, y + 55, 390, y - 15]}
    - {line: [110, 215, 240, 215, 240, y + 40, 300, y + 40], thick: true}
    - {circle: [165, 215, 17], fill: metal}
    - {polygon: [157, 205, 157, 225, 177, 215], fill: dark}
    - {label: [165, 242], text: pump}
    - {arrow: [254, 212, 254, 184], ink: flow}
    - {label: [264, 198], text: $Q$, align: left}
    - {label: [230, 135], text: "{{L=}} // {{D=}}", align: right}
    - {line: [110, 175, 410, 175], dashed: true, ink: faint}
    - {dimension: [390, y, 390, 175], offset: 20, text: "{{z=}}"}
steps:
  Q:
    heading: Operating point
    solve: H_0 * (1 - (Q / Q_0)^2) = H
    between: ["10 [L/min]", Q_0]
    unit: L/min
    why: The pump runs where its head equals the head that the system needs. The friction factor depends on the flow, so iterate.
  V: {is: 4 * Q / (pi * D^2), why: This is the mean velocity in the pipe.}
  Re: {is: rho * V * D / mu, why: The flow is turbulent.}
  f: {is: (-1.8 * log10((eps / (3.7 * D))^1.11 + 6.9 / Re))^-2, why: Haaland's formula gives the Darcy friction factor.}
  H: {is: z + (f * L / D + K) * V^2 / (2 * g), why: "The pump supplies the lift, the pipe friction and the minor losses."}
  dp: {heading: Pressure and power, is: rho * g * H, unit: kPa, why: The pump's inlet and outlet have the same bore and height.}
  P: {is: dp * Q / eta, unit: kW, why: The shaft supplies the water's power and the pump's losses.}
require:
  - P < 0.85 * P_m or P > 1.15 * P_m
parts:
  - answer: Q
    ask: Find the flow rate.
    hint: Guess $f = 0.02$, equate the pump's head to the system's, then correct $f$ from the Reynolds number and repeat.
    weight: 2
  - {answer: dp, ask: Find the pressure rise across the pump., hint: Put your flow rate into the pump's curve.}
  - {answer: P, ask: "Find the shaft power, if the pump's efficiency is {{eta=}}."}
  - name: motor
    ask: Is a motor rated at {{P_m}} large enough?
    choices:
      - {say: "Yes", correct: P <= P_m}
      - {say: "No, it would be overloaded", correct: P > P_m}
mistakes:
  - {instead: {H: (f * L / D + K) * V^2 / (2 * g)}, say: The pump must also lift the water to the upper tank.}
  - {instead: {H: z + (f * L / (4 * D) + K) * V^2 / (2 * g)}, say: "The head loss needs the Darcy friction factor, which is four times Fanning's."}
  - {instead: {P: dp * Q * eta}, say: "The shaft supplies more power than the water gains, so divide by the efficiency."}
conclusion: Losses take {{(H - z) / H | %}} of the pump's head, and the lift takes the rest.
checks:
  Q: 441.2 L/min
  f: 0.02011
  dp: 223.1 kPa
  P: 2.344 kW
