# The smallest useful character. `phasebreak frames` measures the jab as 4/3/7, +4 on hit and -1 on block.
format: 1
name: Probe
moves:
  jab:
    input: 5L
    frames: { startup: 4, active: 3, recovery: 7 }
    hitbox: { x: [20, 110], y: [100, 150] }
    damage: 30
    hitstun: 14
    blockstun: 9
