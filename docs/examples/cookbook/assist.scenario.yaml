name: The deckhand runs in, hits and leaves
p1: { character: assist.yaml, inputs: 5S }
p2: { character: dummy }
expect:
  p2: { health: 915 }
  events: [{ type: spawn, name: deckhand }, { type: hit, move: barge }, { type: vanish, name: deckhand }]
