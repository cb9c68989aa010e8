# The blade is slow, and `whiff_recovery` makes a miss slower still. Only the pommel and the boot are quick.
moves:
  pommel:
    input: 5L
    frames: { startup: 5, active: 2, recovery: 10 }
    hitbox: { x: [22, 96], y: [90, 156] }
    hurtbox: { x: [22, 86], y: [110, 156] }
    advantage: { hit: 3, block: -3 }
    pushback: { hit: 34, block: 36 }

  probe:
    input: 5M
    group: blade
    weight: medium
    frames: { startup: 11, active: 3, recovery: 17 }
    whiff_recovery: 4
    hitbox: { x: [40, 226], y: [92, 140] }
    hurtbox: { x: [22, 145], y: [112, 150] }
    damage: 60
    advantage: { hit: 1, block: -6 }
    cancels: [{ into: [special, super], frames: [11, 18] }]
    cpu: { weight: 3000 }
    script: [store_number: { into: tip_from, value: 200 }, call: watch_tip]

  levy:
    input: 5H
    group: blade
    weight: heavy
    frames: { startup: 15, active: 5, recovery: 21 }
    whiff_recovery: 5
    hitbox: { x: [40, 222], y: [125, 235], to: { x: [45, 250], y: [55, 125] } }
    hurtbox: { x: [22, 150], y: [108, 140] }
    damage: 80
    advantage: { hit: 0, block: -8 }
    cancels: [{ into: [special, super], frames: [15, 23] }]
    script: [store_number: { into: tip_from, value: 215 }, call: watch_tip]

  # While H is down, `levy` waits with the blade raised. This replaces it once H has been held for long enough.
  full_levy:
    input: 5[H]
    hold: 28
    condition: self.doing.levy # so that it cannot be charged unseen, during another move
    cpu: { weight: 200 }
    group: blade
    weight: heavy
    detail: Hold H. It wears down the guard, and leaves Harrow ahead when it is blocked.
    frames: { startup: 6, active: 5, recovery: 20 }
    whiff_recovery: 16
    hitbox: { x: [30, 215], y: [130, 260], to: { x: [50, 262], y: [0, 90] } }
    hurtbox: { x: [22, 170], y: [0, 120] }
    travel: { frames: [1, 6], x: 30 }
    damage: 96
    proration: { damage: { first: 660 } }
    guard_damage: 220
    advantage: { block: 3 }
    launch: { x: 1, y: -16 }
    ground_bounce: 15
    juggle: { cost: 2 }
    knockdown: true
    cancels: [{ into: [special, super], after: hit, frames: [6, 22] }]
    script:
      - play_sound: wind
      - afterimages: { ticks: 12, color: "#ffd257" }
      - store_number: { into: tip_from, value: 215 }
      - call: watch_tip
      - play_particle: { particle: dust, x: 220, y: 0 }

  boot:
    input: 2L
    height: low
    frames: { startup: 5, active: 2, recovery: 11 }
    hitbox: { x: [22, 104], y: [0, 32] }
    hurtbox: { x: [22, 98], y: [0, 38] }
    damage: 25
    advantage: { hit: 2, block: -3 }
    pushback: { hit: 30, block: 34 }

  bilge_probe:
    input: 2M
    group: blade
    weight: medium
    height: low
    frames: { startup: 12, active: 3, recovery: 19 }
    whiff_recovery: 9
    hitbox: { x: [35, 216], y: [0, 40] }
    hurtbox: { x: [22, 150], y: [0, 80] }
    damage: 52
    advantage: { hit: -1, block: -8 }
    proration: { damage: { first: 800 } }
    cancels: [{ into: [special, super], frames: [12, 18] }]
    cpu: { weight: 2500 }
    script: [store_number: { into: tip_from, value: 192 }, call: watch_tip]

  hoist:
    input: 2H
    weight: heavy
    frames: { startup: 12, active: 6, recovery: 22 }
    whiff_recovery: 8
    hitbox: { x: [25, 160], y: [20, 120], to: { x: [0, 110], y: [150, 300] } }
    hurtbox: { x: [-20, 70], y: [100, 185] }
    damage: 66
    hitstun: 42
    proration: { damage: { first: 660 } }
    advantage: { block: -14 }
    launch: { x: 1.6, y: 18.5 }
    cancels:
      - { into: [jump], after: [hit], frames: [12, 28] }
      - { into: [special, super], frames: [12, 22] }

  dredge:
    input: 3H
    group: blade
    weight: heavy
    height: low
    frames: { startup: 15, active: 4, recovery: 25 }
    whiff_recovery: 10
    hitbox: { x: [20, 184], y: [0, 34], to: { x: [50, 236], y: [0, 34] } }
    hurtbox: { x: [22, 160], y: [0, 70] }
    damage: 72
    advantage: { block: -15 }
    knockdown: { rise_from: 24 }
    cpu: { weight: 4000, range: [190, 270] }
    script: [store_number: { into: tip_from, value: 200 }, call: watch_tip]

  rubber_stamp:
    input: 6M
    weight: medium
    height: overhead
    frames: { startup: 22, active: 3, recovery: 17 }
    hitbox: { x: [30, 116], y: [70, 160] }
    hurtbox: { x: [22, 100], y: [70, 160] }
    travel: { frames: [9, 21], x: 36 }
    advantage: { hit: 2, block: -4 }

  air_boot:
    input: j.L
    height: overhead
    frames: { startup: 6, active: 7, recovery: 6 }
    hitbox: { x: [10, 90], y: [30, 105] }
    momentum: { air_hit: { x: 3, y: 9 } }
    repeat: 1
    cancels: [{ into: [air_probe, air_levy] }]

  air_probe:
    input: j.M
    weight: medium
    height: overhead
    frames: { startup: 9, active: 4, recovery: 14 }
    hitbox: { x: [25, 216], y: [85, 140] }
    hurtbox: { x: [20, 130], y: [95, 155] }
    damage: 50
    momentum: { air_hit: { x: 3.4, y: 10 } }
    cancels: [{ into: [air_levy] }]

  air_levy:
    input: j.H
    weight: heavy
    height: overhead
    frames: { startup: 12, active: 6, recovery: 16 }
    hitbox: { x: [30, 200], y: [110, 210], to: { x: [10, 140], y: [-10, 90] } }
    hurtbox: { x: [15, 100], y: [50, 150] }
    damage: 76
    hitstun: 21
    blockstun: 15
    pushback: { hit: 24, block: 30 }
    overrides:
      airborne+later_hit: { launch: { x: 4, y: 6 }, knockdown: true }

  entry_refused:
    input: L+M
    type: throw
    frames: { startup: 5, active: 3, recovery: 25 }
    hitbox: { x: [0, 62], y: [40, 150] }
    damage: 110
    launch: { x: 8, y: 8 }
    throw:
      slam: 34
      ticks: 54
      path:
        - { frame: 6, x: 58 }
        - { frame: 15, x: 70, y: 58, angle: -10 }
        - { frame: 26, x: 72, y: 52, angle: 8 }
        - { frame: 34, x: 104, y: 44, angle: 34 }

  transshipment:
    like: entry_refused
    input: 4L+M
    launch: { x: 7, y: 5 }
    throw:
      slam: 32
      ticks: 52
      path:
        - { frame: 8, x: 52, angle: -20 }
        - { frame: 16, x: 48, y: 90, angle: -70 }
        - { frame: 24, x: -20, y: 140, angle: -150 }
        - { frame: 32, x: -110, y: 30, angle: -265 }

  unloading:
    input: j.L+M
    type: throw
    frames: { startup: 5, active: 3, recovery: 24 }
    hitbox: { x: [0, 68], y: [50, 175] }
    damage: 105
    launch: { x: 5, y: -16 }
    throw:
      slam: 20
      ticks: 28
      path: [{ frame: 6, x: 52, y: 10 }, { frame: 13, x: 46, y: 70, angle: 40 }, { frame: 20, x: 70, y: -40, angle: 88 }]
