p1: { character: held-charge.yaml, x: -80, inputs: "5H*45" }
p2: { character: ../probe.yaml, x: 80 }
expect: { events: [{ type: debug, value: 46 }, { type: hit, damage: 160 }] }
