p1: { character: poison.yaml, x: -40, inputs: "5L" }
p2: { character: ../probe.yaml, x: 40 }
ticks: 240
expect: { p2: { health: 940 }, events: [{ type: status, name: Poison }, { type: status_end }] }
