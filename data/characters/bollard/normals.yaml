moves:
  chop:
    input: 5L
    frames: { startup: 6, active: 3, recovery: 9 }
    hitbox: { x: [35, 122], y: [105, 160] }
    hurtbox: { x: [35, 114], y: [115, 160] }
    advantage: { hit: 4, block: 1 }

  big_boot:
    input: 5M
    weight: medium
    phases: { anticipation: [0, 2], commit: [3, 6], active: [7, 9], recovery: [10, 23] }
    ticks: 30
    hitbox: { x: [40, 150], y: [75, 130] }
    hurtbox: { x: [35, 142], y: [70, 130] }
    damage: 75
    advantage: { hit: 3, block: -3 }
    cancels: [{ into: [special, super], frames: [10, 16] }]

  haymaker:
    input: 5H
    pcam: { file: actions.pcam.yaml, id: HAYMAKER }
    ticks: 46
    hitbox: { x: [40, 158], y: [100, 175] }
    hurtbox: { x: [35, 145], y: [110, 175] }
    travel: { frames: [11, 19], x: 34 }
    guard_damage: 190
    cpu: { weight: 200 }
    proration: { damage: { first: 760 } }
    cancels: [{ into: [special, super], frames: [19, 25] }]
    overrides:
      counter+grounded: { launch: { x: 20, y: 9 }, knockdown: true, wall_bounce: { x: 9, y: 15 } }

  # Only during the wind-up of a move that is `cancelable`.
  feint:
    input: [5E, 2E, 6E, 4E]
    priority: 1
    condition: self.anticipation
    frames: { startup: 3, active: 1, recovery: 6 }

  knuckle:
    input: 2L
    frames: { startup: 5, active: 3, recovery: 9 }
    hitbox: { x: [35, 114], y: [55, 100] }
    hurtbox: { x: [35, 106], y: [58, 100] }
    damage: 35
    advantage: { hit: 5, block: 0 }
    pushback: { hit: 16, block: 20 }

  keel_kick:
    input: 2M
    weight: medium
    height: low
    frames: { startup: 9, active: 3, recovery: 17 }
    hitbox: { x: [40, 146], y: [0, 42] }
    hurtbox: { x: [35, 138], y: [0, 48] }
    damage: 65
    advantage: { hit: 2, block: -4 }
    cancels: [{ into: [special, super], frames: [9, 14] }]

  hoist:
    input: 2H
    weight: heavy
    phases: { anticipation: [0, 1], commit: [2, 5], active: [6, 8], recovery: [9, 21], reset: [22, 23] }
    ticks: 42
    hitbox: { x: [15, 112], y: [70, 250] }
    hurtbox: { x: [-20, 80], y: [120, 195] }
    damage: 95
    hitstun: 48
    proration: { damage: { first: 650 } }
    advantage: { block: -13 }
    launch: { x: 1, y: 19 }
    cancels: [{ into: [special, super], frames: [12, 24] }]

  dredge:
    input: 3H
    weight: heavy
    height: low
    frames: { startup: 13, active: 4, recovery: 26 }
    hitbox: { x: [40, 165], y: [0, 45] }
    hurtbox: { x: [35, 155], y: [0, 60] }
    damage: 105
    advantage: { block: -13 }
    knockdown: { rise_from: 26 }

  pile_hammer:
    input: 6M
    pcam: { file: actions.pcam.yaml, id: PILE_DRIVER }
    ticks: 46
    hitbox: { x: [40, 135], y: [50, 170] }
    hurtbox: { x: [35, 120], y: [50, 150] }
    travel: { frames: [12, 23], x: 26 }
    cpu: { weight: 400 }
    overrides:
      airborne: { launch: { x: 1, y: -16 }, ground_bounce: true, knockdown: true }

  air_chop:
    input: j.L
    height: overhead
    frames: { startup: 6, active: 7, recovery: 7 }
    hitbox: { x: [25, 108], y: [70, 140] }
    cancels: []

  drop_kick:
    input: j.M
    weight: medium
    height: overhead
    frames: { startup: 9, active: 7, recovery: 14 }
    hitbox: { x: [30, 136], y: [45, 110] }
    hurtbox: { x: [30, 122], y: [55, 110] }
    damage: 75

  belly_flop:
    input: j.H
    weight: heavy
    height: overhead
    frames: { startup: 11, active: 10, recovery: 14 }
    hitbox: { x: [-45, 90], y: [25, 105] }
    damage: 100
    hitstun: 23
    blockstun: 17
    pushback: { hit: 16, block: 20 }

  cargo_toss:
    input: L+M
    type: throw
    frames: { startup: 5, active: 3, recovery: 23 }
    hitbox: { x: [0, 82], y: [40, 150] }
    damage: 140
    launch: { x: 4, y: -12 }
    throw:
      slam: 32
      ticks: 54
      path:
        - { frame: 7, x: 80 }
        - { frame: 15, x: 66, y: 95, angle: 35 }
        - { frame: 22, x: -10, y: 170, angle: 80 }
        - { frame: 28, x: 90, y: 120, angle: 105 }
        - { frame: 32, x: 125, angle: 125 }

  overboard:
    like: cargo_toss
    input: 4L+M
    launch: { x: 6, y: 3 }
    throw:
      slam: 34
      ticks: 56
      path:
        - { frame: 8, x: 80 }
        - { frame: 15, x: 72, y: 95, angle: -35 }
        - { frame: 22, x: 15, y: 160, angle: -95 }
        - { frame: 28, x: -70, y: 125, angle: -175 }
        - { frame: 34, x: -135, y: 25, angle: -265 }
