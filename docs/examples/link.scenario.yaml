name: A jab links into a jab
p1: { character: probe.yaml, x: -40, inputs: "5L 5*21 5L" }
p2: { character: probe.yaml, x: 40, inputs: "5*5 1*60" }
ticks: 60
expect:
  p2: { health: 946 }
  events:
    - { type: hit, tick: 4, damage: 30, combo: 1 }
    - { type: hit, tick: 26, damage: 24, combo: 2 }
  never: [{ type: block }]
