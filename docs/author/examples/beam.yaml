format: 1
title: Simply supported beam with two loads
topic: beams
given:
  L: {value: 4 m, range: [3.6, 5], step: 0.2}
  a: {value: 1.5 m, range: [1, 1.6], step: 0.1}
  P: {value: 12 kN, range: [8, 20], step: 1}
  w: {value: 2 kN/m, range: [1.5, 3], step: 0.25}
  b: {value: 50 mm, values: [40, 50, 60]}
  h: {value: 120 mm, range: [100, 150], step: 10}
  metal:
    one_of:
      - {name: steel, E: 200 GPa}
      - {name: aluminium alloy, E: 70 GPa}
symbols:
  x: {range: [0, 1], unit: m}
statement: |
  A beam of {{metal}} ({{E=}}) spans {{L=}} between a pin at A and a roller at B. It carries a uniform load {{w=}},
  which includes its own weight, and a point load {{P=}} at {{a=}} from A. Its section is a solid rectangle of width
  {{b=}} and depth {{h=}}. Take sagging moments as positive.
figure:
  alt: A beam on a pin at A and a roller at B, with a uniform load along its span and a point load left of the middle.
  size: [540, 240]
  let:
    x_P: 50 + 320 * a / L
  draw:
    - {rect: [50, 110, 320, 16], fill: metal}
    - {polygon: [50, 126, 38, 148, 62, 148], fill: solid}
    - {circle: [370, 137, 11], fill: solid}
    - {line: [30, 148, 70, 148], thick: true}
    - {line: [350, 148, 390, 148], thick: true}
    - {line: [50, 82, 370, 82], ink: cold}
    - {arrow: [50 + 32 * i, 82, 50 + 32 * i, 109], ink: cold, repeat: 11}
    - {arrow: [x_P, 35, x_P, 109], ink: hot, thick: true}
    - {label: [x_P, 20], text: "{{P=}}"}
    - {label: [300, 66], text: "{{w=}}"}
    - {label: [32, 118], text: A}
    - {label: [388, 118], text: B}
    - {dimension: [50, 150, x_P, 150], offset: 24, text: "{{a=}}"}
    - {dimension: [50, 150, 370, 150], offset: 60, text: "{{L=}}"}
    - {rect: [430, 88, 28, 60], fill: metal}
    - {dimension: [430, 148, 458, 148], offset: 22, text: "{{b}}"}
    - {dimension: [458, 88, 458, 148], offset: 14, text: "{{h}}"}
steps:
  R_A:
    heading: Reactions and bending moment
    is: P * (L - a) / L + w * L / 2
    unit: kN
    why: Take moments about B. The uniform load acts as a force $wL$ at the middle of the span.
  M_x: {is: R_A * x - w * x^2 / 2, tex: M(x), why: Cut the beam between A and the point load and take moments about the cut.}
  V: {is: R_A - w * a - P, unit: kN, why: "The shear force just right of the point load is negative, so it changes sign there."}
  M_max: {is: "at(M_x, x, a)", unit: kN*m, why: The bending moment peaks where the shear force changes sign.}
  I: {heading: Stress and deflection, is: b * h^3 / 12, unit: mm^4, why: The beam bends about the horizontal axis of its section.}
  sigma_max: {is: M_max * (h / 2) / I, unit: MPa, why: The stress is greatest in the fibres furthest from the neutral axis.}
  delta_P: {is: P * a^2 * (L - a)^2 / (3 * E * I * L), unit: mm, why: This is the standard result for a point load alone.}
  delta_w: {is: w * a * (L^3 - 2 * L * a^2 + a^3) / (24 * E * I), unit: mm, why: This is the standard result for a uniform load alone.}
  delta: {is: delta_P + delta_w, unit: mm, why: "The beam is linearly elastic, so the deflections add."}
require:
  - V < -1 kN
  - sigma_max < 160 MPa
  - delta < L / 120
parts:
  - {answer: R_A, avoid_givens: true, ask: Find the reaction at A., hint: Take moments about B.}
  - name: moment
    formula: M_x
    using: [R_A, P, w, L, a, x]
    ask: Write the bending moment at a distance $x$ from A, for $x < a$.
    hint: Only the reaction and part of the uniform load lie to the left of the cut.
  - {answer: M_max, ask: Find the greatest bending moment., hint: Sketch the shear force and see where it changes sign.}
  - {answer: I, ask: Find the second moment of area of the section.}
  - {answer: sigma_max, ask: Find the greatest bending stress., hint: Use $\sigma = My/I$.}
  - {answer: delta, ask: How far does the beam deflect under the point load?, hint: Superpose two standard cases., weight: 2}
mistakes:
  - {instead: {R_A: P * a / L + w * L / 2}, say: That is the reaction at B. The nearer support takes more of the point load.}
  - {instead: {M_max: P * a * (L - a) / L + w * L^2 / 8}, say: "The two loads' moments peak at different places, so their peaks cannot be added."}
  - {instead: {I: h * b^3 / 12}, say: "It is the depth that is cubed, not the width."}
  - {instead: {sigma_max: M_max * h / I}, say: The furthest fibre is half the depth from the neutral axis.}
conclusion: The beam sags by one part in {{L / delta}} of its span, and is stressed to {{sigma_max | MPa}}.
checks:
  R_A: 11.5 kN
  M_max: 15 kN*m
  I: 7.2e6 mm^4
  sigma_max: 125 MPa
  delta: 14.05 mm
