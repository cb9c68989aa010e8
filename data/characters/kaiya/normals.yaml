moves:
  jab:
    input: 5L
    frames: { startup: 4, active: 3, recovery: 7 }
    hitbox: { x: [25, 92], y: [112, 150] }
    hurtbox: { x: [25, 84], y: [116, 148] }
    advantage: { hit: 4, block: -1 }
    cancels: [{ into: [light, straight, special, super] }]

  straight:
    input: 5M
    weight: medium
    frames: { startup: 6, active: 4, recovery: 11 }
    hitbox: { x: [25, 104], y: [105, 145] }
    hurtbox: { x: [25, 96], y: [108, 145] }
    travel: { frames: [2, 6], x: 12 }
    advantage: { hit: 7, block: -1 }
    pushback: { hit: 22 }
    cancels: [{ into: [backfist, special, super], frames: [6, 14] }]

  backfist:
    input: 5H
    follow_up: true
    weight: heavy
    frames: { startup: 9, active: 3, recovery: 21 }
    hitbox: { x: [25, 108], y: [110, 158] }
    hurtbox: { x: [25, 95], y: [112, 155] }
    travel: { frames: [1, 8], x: 30 }
    damage: 65
    advantage: { hit: 0, block: -8 }
    cancels: [{ into: [special, super], frames: [9, 15] }]

  roundhouse:
    input: 5H
    weight: heavy
    frames: { startup: 11, active: 4, recovery: 19 }
    hitbox: { x: [35, 132], y: [105, 165] }
    hurtbox: { x: [25, 122], y: [100, 160] }
    travel: { frames: [3, 10], x: 18 }
    damage: 90
    advantage: { hit: 4, block: -3 }
    cancels: [{ into: [super], frames: [11, 18] }]
    overrides:
      punish+grounded: { launch: { x: 2.5, y: 14 }, knockdown: true }

  toe_kick:
    input: 2L
    height: low
    frames: { startup: 5, active: 2, recovery: 10 }
    hitbox: { x: [25, 98], y: [0, 32] }
    hurtbox: { x: [25, 90], y: [0, 36] }
    damage: 25
    advantage: { hit: 3, block: -2 }

  shin_kick:
    input: 2M
    weight: medium
    height: low
    frames: { startup: 8, active: 3, recovery: 18 }
    hitbox: { x: [30, 128], y: [0, 36] }
    hurtbox: { x: [25, 120], y: [0, 42] }
    damage: 50
    advantage: { hit: 1, block: -6 }
    proration: { damage: { first: 800 } }
    cancels: [{ into: [special, super], frames: [8, 13] }]

  sky_palm:
    input: 2H
    weight: heavy
    frames: { startup: 9, active: 5, recovery: 23 }
    hitbox: { x: [10, 84], y: [70, 215] }
    hurtbox: { x: [-20, 60], y: [100, 165] }
    travel: { frames: [3, 8], x: 14 }
    damage: 75
    hitstun: 40
    advantage: { block: -12 }
    launch: { x: 1.4, y: 19 }
    cancels:
      - { into: [jump], after: [hit], frames: [9, 24] }
      - { into: [special, super], frames: [9, 16] }

  sweep:
    input: 3H
    weight: heavy
    height: low
    frames: { startup: 10, active: 3, recovery: 24 }
    hitbox: { x: [30, 138], y: [0, 34] }
    hurtbox: { x: [25, 130], y: [0, 44] }
    advantage: { block: -12 }
    knockdown: { rise_from: 24 }

  axe_kick:
    input: 6M
    weight: medium
    height: overhead
    frames: { startup: 21, active: 3, recovery: 17 }
    hitbox: { x: [30, 112], y: [50, 150] }
    hurtbox: { x: [25, 100], y: [30, 130] }
    travel: { frames: [8, 20], x: 30 }
    advantage: { hit: 2, block: -3 }
    overrides:
      airborne: { launch: { x: 1, y: -14 }, ground_bounce: true, knockdown: true }

  air_jab:
    input: j.L
    height: overhead
    frames: { startup: 4, active: 8, recovery: 6 }
    hitbox: { x: [15, 82], y: [70, 130] }
    momentum: { air_hit: { x: 3, y: 9 } }
    repeat: 1
    cancels: [{ into: [air_kick, air_hammer] }]

  air_kick:
    input: j.M
    weight: medium
    height: overhead
    frames: { startup: 7, active: 6, recovery: 10 }
    hitbox: { x: [-22, 98], y: [20, 90] }
    hurtbox: { x: [20, 85], y: [35, 95] }
    damage: 55
    momentum: { air_hit: { x: 3.4, y: 10 } }
    cancels: [{ into: [air_hammer, special] }]

  air_hammer:
    input: j.H
    weight: heavy
    height: overhead
    frames: { startup: 9, active: 5, recovery: 16 }
    hitbox: { x: [15, 100], y: [30, 125] }
    hurtbox: { x: [20, 85], y: [55, 125] }
    damage: 80
    proration: { damage: { first: 750 } }
    hitstun: 22
    blockstun: 16
    pushback: { hit: 24, block: 30 }
    cancels: [{ into: [special] }]
    overrides:
      airborne+later_hit: { launch: { x: 3.5, y: 6 }, knockdown: true }

  shoulder_throw:
    input: L+M
    type: throw
    frames: { startup: 5, active: 3, recovery: 23 }
    hitbox: { x: [0, 62], y: [40, 140] }
    launch: { x: 7, y: 7 }
    throw:
      slam: 34
      ticks: 56
      path:
        - { frame: 7, x: 58, angle: -20 }
        - { frame: 15, x: 4, y: 88, angle: -88 }
        - { frame: 26, x: -14, y: 108, angle: -70 }
        - { frame: 30, x: 60, y: 92, angle: 20 }
        - { frame: 34, x: 92, y: 10, angle: 95 }

  wheel_throw:
    like: shoulder_throw
    input: 4L+M
    launch: { x: 6, y: 5 }
    throw:
      slam: 28
      ticks: 50
      path:
        - { frame: 8, x: 62, angle: -15 }
        - { frame: 14, x: 44, y: 46, angle: -60 }
        - { frame: 20, x: 0, y: 76, angle: -115 }
        - { frame: 28, x: -85, y: 30, angle: -235 }

  air_throw:
    input: j.L+M
    type: throw
    frames: { startup: 4, active: 3, recovery: 24 }
    hitbox: { x: [0, 68], y: [40, 160] }
    damage: 110
    launch: { x: 4, y: -16 }
    throw:
      slam: 18
      ticks: 26
      path: [{ frame: 6, x: 50 }, { frame: 13, x: 0, y: 105, angle: -70 }, { frame: 18, x: 65, y: -10, angle: 80 }]
