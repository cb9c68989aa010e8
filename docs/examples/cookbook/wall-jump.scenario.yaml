name: Jump back to the edge of the screen, and spring off it
p1: { character: wall-jump.yaml, x: -290, inputs: 7*20 9*3 }
p2: { character: dummy, x: 290 }
expect:
  events: [{ type: jump }, { type: move, move: wall_jump }]
