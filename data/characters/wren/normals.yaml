moves:
  quick_palm:
    input: 5L
    frames: { startup: 4, active: 2, recovery: 8 }
    hitbox: { x: [22, 88], y: [105, 145] }
    hurtbox: { x: [22, 80], y: [110, 143] }
    advantage: { hit: 4, block: -1 }
    cancels: [{ into: [light, bow_swipe, special, super] }]

  bow_swipe:
    input: 5M
    weight: medium
    frames: { startup: 7, active: 3, recovery: 14 }
    hitbox: { x: [30, 138], y: [92, 140] }
    hurtbox: { x: [22, 100], y: [98, 138] }
    advantage: { hit: 5, block: -1 }
    pushback: { hit: 20 }
    cancels: [{ into: [special, super], frames: [7, 13] }]

  bow_lunge:
    input: 5H
    weight: heavy
    frames: { startup: 13, active: 4, recovery: 21 }
    hitbox: { x: [40, 165], y: [90, 135] }
    hurtbox: { x: [22, 152], y: [85, 135] }
    travel: { frames: [6, 13], x: 28 }
    advantage: { hit: 1, block: -6 }
    cancels: [{ into: [special, super], frames: [13, 19] }]

  heel_tap:
    input: 2L
    height: low
    frames: { startup: 5, active: 2, recovery: 10 }
    hitbox: { x: [22, 94], y: [0, 32] }
    hurtbox: { x: [22, 86], y: [0, 36] }
    damage: 25
    advantage: { hit: 3, block: -2 }

  reed_cutter:
    input: 2M
    weight: medium
    height: low
    frames: { startup: 9, active: 3, recovery: 16 }
    hitbox: { x: [30, 140], y: [0, 40] }
    hurtbox: { x: [22, 105], y: [0, 60] }
    damage: 50
    advantage: { hit: 2, block: -4 }
    proration: { damage: { first: 800 } }
    cancels: [{ into: [special, super], frames: [9, 14] }]

  heron_rise:
    input: 2H
    weight: heavy
    frames: { startup: 10, active: 5, recovery: 22 }
    hitbox: { x: [10, 96], y: [70, 225] }
    hurtbox: { x: [-20, 55], y: [95, 160] }
    damage: 72
    hitstun: 42
    advantage: { block: -11 }
    launch: { x: 1.6, y: 18.5 }
    cancels:
      - { into: [jump], after: [hit], frames: [10, 24] }
      - { into: [special, super], frames: [10, 18] }

  marsh_sweep:
    input: 3H
    weight: heavy
    height: low
    frames: { startup: 11, active: 3, recovery: 24 }
    hitbox: { x: [30, 132], y: [0, 34] }
    hurtbox: { x: [22, 124], y: [0, 44] }
    damage: 80
    advantage: { block: -11 }
    knockdown: { rise_from: 24 }

  falling_bow:
    input: 6M
    weight: medium
    height: overhead
    frames: { startup: 22, active: 3, recovery: 16 }
    hitbox: { x: [35, 135], y: [50, 150] }
    hurtbox: { x: [22, 95], y: [60, 140] }
    travel: { frames: [10, 21], x: 26 }
    advantage: { hit: 2, block: -3 }

  air_palm:
    input: j.L
    height: overhead
    frames: { startup: 5, active: 7, recovery: 6 }
    hitbox: { x: [15, 80], y: [70, 128] }
    momentum: { air_hit: { x: 3, y: 9 } }
    repeat: 1
    cancels: [{ into: [air_swipe, air_heel] }]

  air_swipe:
    input: j.M
    weight: medium
    height: overhead
    frames: { startup: 8, active: 5, recovery: 11 }
    hitbox: { x: [20, 128], y: [55, 125] }
    hurtbox: { x: [20, 85], y: [65, 120] }
    damage: 52
    momentum: { air_hit: { x: 3.4, y: 10 } }
    cancels: [{ into: [air_heel, special] }]

  air_heel:
    input: j.H
    weight: heavy
    height: overhead
    frames: { startup: 10, active: 6, recovery: 15 }
    hitbox: { x: [-15, 96], y: [10, 90] }
    hurtbox: { x: [15, 82], y: [25, 90] }
    damage: 78
    hitstun: 22
    blockstun: 16
    pushback: { hit: 24, block: 30 }
    cancels: [{ into: [special] }]
    overrides:
      airborne+later_hit: { launch: { x: 4, y: 6 }, knockdown: true }

  bow_hook:
    input: L+M
    type: throw
    frames: { startup: 5, active: 3, recovery: 23 }
    hitbox: { x: [0, 62], y: [40, 135] }
    launch: { x: 9, y: 8 }
    throw:
      slam: 32
      ticks: 52
      path:
        - { frame: 6, x: 56 }
        - { frame: 12, x: 62, y: 12, angle: -35 }
        - { frame: 20, x: 50, y: 104, angle: -85 }
        - { frame: 27, x: 46, y: 86, angle: -70 }
        - { frame: 32, x: 106, y: 24, angle: 20 }

  tide_turn:
    like: bow_hook
    input: 4L+M
    launch: { x: 8, y: 6 }
    throw:
      slam: 28
      ticks: 48
      path:
        - { frame: 8, x: 46 }
        - { frame: 18, x: 5, y: 112, angle: -110 }
        - { frame: 28, x: -95, y: 30, angle: -265 }
