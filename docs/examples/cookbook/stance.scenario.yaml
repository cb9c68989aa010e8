p1: { character: stance.yaml, x: -40, inputs: "5L 5*5 2 5 2S 5*12 5L" }
p2: { character: ../probe.yaml, x: 40, inputs: "5*60 6*9 5L" }
expect:
  events:
    [{ type: form, name: crane }, { type: hit, move: peck }, { type: hit, move: jab }, { type: form, name: upright }]
  p2: { health: 970 }
