name: A shot comes back at its owner
p1: { character: reflector.yaml, x: -200, inputs: 5*40 4S }
p2: { character: kaiya, x: 200, inputs: 2 3 6S }
expect:
  p1: { health: 1000 }
  p2: { health: 935 }
  events: [{ type: reflect, player: 1, move: mirror }, { type: hit, player: 1, move: gale }]
