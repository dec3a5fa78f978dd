format: 1
title: Two sources and five resistors
topic: circuits
given:
  V_1: {value: 12 V, range: [10, 18], step: 1}
  V_2: {value: 5 V, values: [3.3, 5, 6]}
  R_1: {value: 1 kΩ, values: [0.68, 0.82, 1, 1.2]}
  R_2: {value: 4.7 kΩ, values: [3.3, 3.9, 4.7, 5.6]}
  R_3: {value: 2.2 kΩ, values: [1.5, 1.8, 2.2, 2.7]}
  R_4: {value: 3.3 kΩ, values: [2.2, 2.7, 3.3, 3.9]}
  R_5: {value: 680 Ω, values: [470, 560, 680, 820]}
statement: |
  In the circuit shown, the ideal sources are {{V_1=}} and {{V_2=}}. The resistors are {{R_1=}}, {{R_2=}}, {{R_3=}},
  {{R_4=}} and {{R_5=}}. Voltages are measured from the bottom rail.
figure:
  alt: >
    A ladder circuit. Source V1 feeds node A through R1, and source V2 feeds node B through R5. R3 joins A to B.
    R2 joins A, and R4 joins B, to the bottom rail, which joins the negative terminals of both sources.
  size: [520, 220]
  draw:
    - {line: [70, 93, 70, 50, 450, 50, 450, 93]}
    - {line: [70, 137, 70, 180, 450, 180, 450, 137]}
    - {line: [195 + 130 * i, 50, 195 + 130 * i, 180], repeat: 2}
    - {rect: [108 + 128 * i, 42, 48, 16], fill: paper, repeat: 3}
    - {rect: [187 + 130 * i, 91, 16, 48], fill: paper, repeat: 2}
    - {circle: [70 + 380 * i, 115, 22], fill: paper, repeat: 2}
    - {label: [70 + 380 * i, 106], text: +, repeat: 2}
    - {label: [70 + 380 * i, 125], text: −, repeat: 2}
    - {circle: [195 + 130 * i, 50, 3], fill: dark, repeat: 2}
    - {line: [260, 180, 260, 196]}
    - {line: [248 + 4 * i, 196 + 5 * i, 272 - 4 * i, 196 + 5 * i], repeat: 3}
    - {arrow: [240, 70, 280, 70], ink: flow}
    - {label: [260, 84], text: $I_3$}
    - {label: [195, 34], text: A}
    - {label: [325, 34], text: B}
    - {label: [42, 115], text: $V_1$, align: right}
    - {label: [478, 115], text: $V_2$, align: left}
    - {label: [132, 27], text: "{{R_1=}}"}
    - {label: [260, 27], text: "{{R_3=}}"}
    - {label: [388, 27], text: "{{R_5=}}"}
    - {label: [180, 115], text: "$R_2$ // {{R_2}}", align: right}
    - {label: [340, 115], text: "$R_4$ // {{R_4}}", align: left}
steps:
  nodes:
    unknowns: {V_A: V, V_B: V}
    equations:
      - (V_A - V_1) / R_1 + V_A / R_2 + (V_A - V_B) / R_3 = 0
      - (V_B - V_2) / R_5 + V_B / R_4 + (V_B - V_A) / R_3 = 0
    why: By Kirchhoff's current law, the currents that leave each node add up to zero.
  I_3: {is: (V_A - V_B) / R_3, unit: mA, why: Ohm's law applies to the voltage across the resistor.}
  I_1: {is: (V_1 - V_A) / R_1, unit: mA, why: All of the first source's current passes through $R_1$.}
  P_1: {is: V_1 * I_1, unit: mW, why: A source delivers power when current leaves its positive terminal.}
require:
  - V_A - V_B > 2 V
parts:
  - {answer: V_A, ask: Find the voltage at node A., hint: Write Kirchhoff's current law at A and at B and solve the two together.}
  - {answer: V_B, avoid_givens: true, ask: Find the voltage at node B.}
  - {answer: I_3, ask: "Find the current $I_3$, taken as positive from A to B.", hint: Use the voltage across $R_3$.}
  - {answer: P_1, ask: Find the power that the source $V_1$ delivers., hint: First find the current in $R_1$.}
mistakes:
  - {instead: {I_3: V_A / R_3}, say: "Ohm's law needs the voltage across the resistor, not the voltage at one end."}
  - {instead: {P_1: I_1^2 * R_1}, say: That is only the power lost in the first resistor. The source supplies the rest of the circuit too.}
conclusion: Of the {{I_1 | mA}} that the first source supplies, {{I_3 / I_1 | %}} crosses to node B.
checks:
  V_A: 8.574 V
  V_B: 5.049 V
  I_3: 1.602 mA
  P_1: 41.12 mW
