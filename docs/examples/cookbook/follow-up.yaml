format: 1
name: Three Blows
groups:
  blow: { type: special, weight: medium, hitbox: { x: [20, 110], y: [90, 150] }, travel: { during: commit, x: 40 } }
moves:
  first:
    input: 236L
    group: blow
    frames: { startup: 10, active: 3, recovery: 16 }
    cancels: [{ into: second }]
  second: { like: first, input: 6L, follow_up: true, cancels: [{ into: third }] }
  third: { like: second, input: 6L, weight: heavy, knockdown: true, cancels: [] }
