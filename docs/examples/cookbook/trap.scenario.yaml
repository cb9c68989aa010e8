p1: { character: trap.yaml, x: -150, inputs: "2 5 2S 5*32 4S" }
p2: { character: ../probe.yaml, x: 150, inputs: "5*40 6*60" }
expect: { p2: { health: 920 }, events: [{ type: move, move: retreat }, { type: hit, move: lay }, { type: vanish }] }
