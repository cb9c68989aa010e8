# A complete fighter. Change any number and save: the running fight follows.
#
# Lengths are centimetres and times are ticks, 60 a second. x points the way
# the fighter faces, and y up from its feet. Inputs are numpad notation: 2 is
# down, 6 forward, 5 neutral, j. in the air. The buttons are L, M, H, S, E and Z.
format: 1
name: Rookie
title: The New Challenger

look:
  # Also trousers, trim, wraps, skin, eyes and glow.
  colors: { suit: "#2b7fe0", hair: "#f0e0a0" }

# Defaults for many moves at once. A move's own keys win.
groups:
  normal:
    cancels: [{ into: [special, super] }]
  special:
    weight: heavy
    chip: 10 # damage through a block

moves:
  jab:
    input: 5L
    # startup counts the first frame that can hit.
    frames: { startup: 4, active: 3, recovery: 7 }
    hitbox: { x: [20, 95], y: [105, 150] }
    # How much sooner than the opponent you can act again.
    advantage: { hit: 4, block: -1 }
    cancels: [{ into: [kick, special] }]

  kick:
    input: 5M
    weight: medium # gives the damage, stun and pushback you leave out
    animation: side_kick
    frames: { startup: 7, active: 3, recovery: 13 }
    hitbox: { x: [25, 120], y: [80, 130] }

  roundhouse:
    input: 5H
    weight: heavy
    animation: roundhouse
    frames: { startup: 11, active: 4, recovery: 19 }
    hitbox: { x: [30, 130], y: [105, 165] }

  low_kick:
    input: [2L, 2M]
    height: low # must be blocked crouching
    frames: { startup: 6, active: 3, recovery: 11 }
    hitbox: { x: [20, 115], y: [0, 35] }

  sweep:
    input: 2H
    weight: heavy
    height: low
    frames: { startup: 10, active: 3, recovery: 25 }
    hitbox: { x: [25, 135], y: [0, 35] }
    knockdown: true
    cancels: []

  jump_kick:
    input: [j.L, j.M, j.H]
    weight: medium
    height: overhead # must be blocked standing
    frames: { startup: 7, active: 7, recovery: 10 }
    hitbox: { x: [0, 100], y: [20, 90] }

  toss:
    input: L+M
    type: throw
    frames: { startup: 5, active: 3, recovery: 23 }
    hitbox: { x: [0, 65], y: [40, 140] }

  fireball:
    input: [236S, 5S] # down, down-forward, forward and S; or S alone
    type: special
    frames: { startup: 13, active: 2, recovery: 31 }
    shoot: { entity: fireball }

  uppercut:
    input: [623S, 6S]
    type: special
    animation: rising_uppercut
    frames: { startup: 5, active: 10, recovery: 38 }
    hitbox: { x: [5, 85], y: [70, 215] }
    invincible: [commit] # the frames before the active ones
    leap: { frame: 6, x: 2, y: 16 }
    damage: 120
    launch: { x: 3, y: 16 }
    knockdown: true

  meteor:
    like: fireball # starts from another move's keys
    input: [236236S, S+E]
    type: super
    meter: { cost: 500 }
    shoot: { entity: meteor }

entities:
  fireball:
    look: { style: fire, color: "#ff8a2b" }
    hitbox: { x: [-25, 25], y: [-25, 25] }
    speed: 8
    limit: 1 # one at a time
    weight: medium
    hitstun: 30
    blockstun: 26
    hitstop: 4

  meteor:
    look: { style: fire, color: "#ffd23c" }
    hitbox: { x: [-55, 55], y: [-55, 55] }
    speed: 11
    hits: 5
    weight: super
    damage: 55
    hitstop: 5
    launch: { x: 8, y: 6 }
    knockdown: true
