p1: { character: counter.yaml, x: -40, inputs: "4S" }
p2: { character: ../probe.yaml, x: 40, inputs: "5*4 5L" }
expect: { p1: { health: 1000 }, p2: { health: 910 } }
