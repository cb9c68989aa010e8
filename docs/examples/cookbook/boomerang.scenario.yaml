p1: { character: boomerang.yaml, x: -100, inputs: "2 3 6S" }
p2: { character: ../probe.yaml, x: 60 }
ticks: 150
expect: { events: [{ type: hit }, { type: hit }, { type: vanish }], p2: { health: 940 } }
