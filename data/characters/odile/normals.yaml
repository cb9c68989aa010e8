# Alone she is slow and hits lightly. Her medium and heavy blows stun for long enough for Constance to follow them.
moves:
  nick:
    input: 5L
    frames: { startup: 5, active: 3, recovery: 8 }
    hitbox: { x: [28, 98], y: [84, 122] }
    hurtbox: { x: [28, 80], y: [84, 118] }
    damage: 26
    advantage: { hit: 4, block: -2 }
    cancels: [{ into: [light, rap, special, super] }]

  rap:
    input: 5M
    weight: medium
    frames: { startup: 8, active: 3, recovery: 16 }
    hitbox: { x: [30, 122], y: [80, 130] }
    hurtbox: { x: [28, 98], y: [80, 125] }
    damage: 52
    advantage: { hit: 4, block: -3 }
    pushback: { hit: 22, block: 30 }
    cancels: [{ into: [special, super], frames: [8, 15] }]

  roughing_out:
    input: 5H
    weight: heavy
    frames: { startup: 13, active: 4, recovery: 21 }
    hitbox: { x: [35, 142], y: [66, 128] }
    hurtbox: { x: [28, 116], y: [66, 122] }
    travel: { frames: [4, 12], x: 22 }
    damage: 80
    advantage: { hit: 2, block: -5 }
    cancels: [{ into: [special, super], frames: [13, 19] }]

  clog:
    input: 2L
    height: low
    frames: { startup: 5, active: 2, recovery: 11 }
    hitbox: { x: [28, 88], y: [0, 32] }
    hurtbox: { x: [28, 80], y: [0, 36] }
    damage: 22
    advantage: { hit: 2, block: -3 }

  long_shaving:
    input: 2M
    weight: medium
    height: low
    frames: { startup: 9, active: 3, recovery: 18 }
    hitbox: { x: [30, 124], y: [0, 36] }
    hurtbox: { x: [28, 104], y: [0, 50] }
    damage: 46
    advantage: { hit: 1, block: -6 }
    proration: { damage: { first: 800 } }
    cancels: [{ into: [special, super], frames: [9, 14] }]

  against_the_grain:
    input: 2H
    weight: heavy
    frames: { startup: 11, active: 5, recovery: 23 }
    hitbox: { x: [15, 98], y: [60, 200] }
    hurtbox: { x: [-20, 60], y: [100, 150] }
    damage: 68
    hitstun: 40
    advantage: { block: -12 }
    launch: { x: 1.4, y: 18 }
    cancels:
      - { into: [jump], after: [hit], frames: [11, 26] }
      - { into: [special, super], frames: [11, 18] }

  sweep_the_shop:
    input: 3H
    weight: heavy
    height: low
    frames: { startup: 12, active: 3, recovery: 24 }
    hitbox: { x: [30, 138], y: [0, 36] }
    hurtbox: { x: [28, 112], y: [0, 50] }
    damage: 75
    advantage: { block: -12 }
    knockdown: { rise_from: 24 }

  peg:
    input: 6M
    weight: medium
    height: overhead
    frames: { startup: 23, active: 3, recovery: 18 }
    hitbox: { x: [35, 122], y: [55, 140] }
    hurtbox: { x: [28, 100], y: [50, 125] }
    travel: { frames: [8, 22], x: 26 }
    damage: 55
    advantage: { hit: 2, block: -4 }

  air_nick:
    input: j.L
    height: overhead
    frames: { startup: 5, active: 7, recovery: 7 }
    hitbox: { x: [15, 88], y: [45, 105] }
    damage: 26
    momentum: { air_hit: { x: 3, y: 9 } }
    repeat: 1
    cancels: [{ into: [clapper, air_mallet] }]

  clapper:
    input: j.M
    weight: medium
    height: overhead
    frames: { startup: 8, active: 7, recovery: 10 }
    hitbox: { x: [-30, 76], y: [10, 80] }
    damage: 50
    momentum: { air_hit: { x: 3, y: 10 } }
    cancels: [{ into: [air_mallet] }]

  air_mallet:
    input: j.H
    weight: heavy
    height: overhead
    frames: { startup: 11, active: 5, recovery: 16 }
    hitbox: { x: [20, 114], y: [20, 120] }
    hurtbox: { x: [20, 85], y: [55, 120] }
    damage: 74
    hitstun: 22
    blockstun: 16
    pushback: { hit: 24, block: 30 }
    overrides:
      airborne+later_hit: { launch: { x: 3.5, y: 4 }, knockdown: true }

  # She tips the victim over like a log on a trestle, and knocks it off the end.
  trestle:
    input: L+M
    type: throw
    frames: { startup: 5, active: 3, recovery: 23 }
    hitbox: { x: [0, 66], y: [40, 130] }
    damage: 110
    # Constance can catch whoever Odile throws, for a little more.
    proration: { damage: { first: 550 } }
    launch: { x: 7, y: 6 }
    throw:
      slam: 32
      ticks: 54
      path:
        - { frame: 6, x: 66 }
        - { frame: 15, x: 56, y: 66, angle: -60 }
        - { frame: 24, x: 88, y: 100, angle: -100 }
        - { frame: 32, x: 104, y: 36, angle: -90 }

  timber:
    like: trestle
    input: 4L+M
    launch: { x: 6, y: 5 }
    throw:
      slam: 32
      ticks: 54
      path:
        - { frame: 7, x: 62, angle: -15 }
        - { frame: 16, x: 34, y: 74, angle: -75 }
        - { frame: 24, x: -10, y: 112, angle: -100 }
        - { frame: 32, x: -95, y: 50, angle: -130 }

  dead_weight:
    input: j.L+M
    type: throw
    frames: { startup: 4, active: 3, recovery: 24 }
    hitbox: { x: [0, 70], y: [40, 145] }
    damage: 105
    launch: { x: 3, y: -16 }
    throw:
      slam: 20
      ticks: 28
      path: [{ frame: 6, x: 52 }, { frame: 13, x: 36, y: -30, angle: 60 }, { frame: 20, x: 14, y: -70, angle: 90 }]
