name: A hit starts the cinematic, which ends in the finishing blow
p1: { character: cinematic.yaml, x: -40, meter: 500, inputs: 2 3 6 2 3 6S }
p2: { character: dummy, x: 40 }
ticks: 240
expect:
  p2: { health: 700 }
  events: [{ type: hit, move: opener }, { type: visual, name: camera }, { type: hit, move: finisher, combo: 2 }]
