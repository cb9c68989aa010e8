name: The slowed opponent's jab loses to a later one, which wins some health back
p1: { character: borrowed-time.yaml, x: -40, inputs: 2 5 2S 5*22 5L }
p2: { character: ../probe.yaml, x: 40, inputs: 5*23 5L }
ticks: 40
expect: { p1: { health: 900 }, p2: { health: 970 } }
