name: The beam hits four times from across the screen
p1: { character: beam.yaml, x: -280, inputs: 2 3 6S }
p2: { character: dummy, x: 280 }
expect:
  p2: { health: 900 }
  events: [{ type: hit, tick: 20 }, { type: hit, combo: 4 }]
