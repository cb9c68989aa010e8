p1: { character: follow-up.yaml, x: -40, inputs: "2 3 6L 5*12 6L 5*20 6L" }
p2: { character: ../probe.yaml, x: 40 }
expect: { events: [{ type: hit, move: third, combo: 3 }] }
