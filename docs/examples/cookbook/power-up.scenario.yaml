p1: { character: power-up.yaml, x: -40, meter: 500, inputs: "2 3 6 2 3 6S 5*60 5E" }
p2: { character: ../probe.yaml, x: 40 }
expect: { p2: { health: 940 }, events: [{ type: super }, { type: move, move: second_wind }, { type: hit, damage: 45 }] }
