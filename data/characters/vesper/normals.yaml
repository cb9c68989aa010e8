# Long and slow. Mediums use the clock hand, and heavies the pendulum.
moves:
  tick:
    input: 5L
    frames: { startup: 5, active: 3, recovery: 8 }
    hitbox: { x: [25, 98], y: [108, 156] }
    hurtbox: { x: [25, 88], y: [116, 154] }
    advantage: { hit: 4, block: -1 }
    cancels: [{ into: [light, minute_hand, special, super] }]

  minute_hand:
    input: 5M
    weight: medium
    frames: { startup: 9, active: 3, recovery: 17 }
    hitbox: { x: [30, 160], y: [100, 140] }
    hurtbox: { x: [25, 120], y: [100, 145] }
    advantage: { hit: 3, block: -4 }
    pushback: { hit: 24 }
    cancels: [{ into: [full_swing, special, super], frames: [9, 16] }]

  full_swing:
    detail: In Flood it throws water on beyond its reach.
    input: 5H
    weight: heavy
    frames: { startup: 14, active: 4, recovery: 20 }
    hitbox: { x: [40, 184], y: [85, 150] }
    hurtbox: { x: [25, 134], y: [90, 150] }
    travel: { frames: [5, 13], x: 16 }
    advantage: { hit: 2, block: -7 }
    cancels: [{ into: [special, super], frames: [14, 20] }]
    script:
      - wait: { until: active }
      - spawn_entity: { entity: spray, position: { x: 150, y: 115 }, condition: self.form.flood }

  tock:
    input: 2L
    height: low
    frames: { startup: 6, active: 2, recovery: 10 }
    hitbox: { x: [25, 108], y: [0, 34] }
    hurtbox: { x: [25, 90], y: [0, 50] }
    damage: 25
    advantage: { hit: 3, block: -2 }

  low_water:
    input: 2M
    weight: medium
    height: low
    frames: { startup: 9, active: 3, recovery: 19 }
    hitbox: { x: [30, 150], y: [0, 36] }
    hurtbox: { x: [25, 124], y: [0, 55] }
    damage: 50
    advantage: { hit: 1, block: -6 }
    cancels: [{ into: [special, super], frames: [9, 15] }]

  upswing:
    input: 2H
    weight: heavy
    frames: { startup: 11, active: 5, recovery: 24 }
    hitbox: { x: [15, 108], y: [70, 230] }
    hurtbox: { x: [-20, 66], y: [100, 180] }
    damage: 75
    hitstun: 42
    advantage: { block: -13 }
    launch: { x: 1.2, y: 19 }
    cancels:
      - { into: [jump], after: [hit], frames: [11, 26] }
      - { into: [special, super], frames: [11, 18] }

  dredge:
    detail: In Flood it throws water on beyond its reach.
    input: 3H
    weight: heavy
    height: low
    frames: { startup: 13, active: 3, recovery: 26 }
    hitbox: { x: [30, 172], y: [0, 36] }
    hurtbox: { x: [25, 140], y: [0, 55] }
    advantage: { block: -13 }
    knockdown: { rise_from: 26 }
    script:
      - wait: { until: active }
      - spawn_entity: { entity: spray, position: { x: 140, y: 32 }, condition: self.form.flood }

  hour_hand:
    input: 6M
    weight: medium
    height: overhead
    frames: { startup: 23, active: 3, recovery: 18 }
    hitbox: { x: [30, 156], y: [45, 150] }
    hurtbox: { x: [25, 115], y: [50, 140] }
    travel: { frames: [10, 22], x: 22 }
    cpu: { weight: 500 }
    advantage: { hit: 2, block: -5 }
    overrides:
      airborne: { launch: { x: 1, y: -14 }, ground_bounce: true, knockdown: true }

  air_tick:
    input: j.L
    height: overhead
    frames: { startup: 5, active: 7, recovery: 6 }
    hitbox: { x: [15, 88], y: [75, 140] }
    momentum: { air_hit: { x: 3, y: 9 } }
    repeat: 1
    cancels: [{ into: [air_hand, air_swing] }]

  air_hand:
    input: j.M
    weight: medium
    height: overhead
    frames: { startup: 8, active: 5, recovery: 12 }
    hitbox: { x: [15, 138], y: [50, 125] }
    hurtbox: { x: [20, 100], y: [70, 130] }
    damage: 55
    momentum: { air_hit: { x: 3.2, y: 10 } }
    cancels: [{ into: [air_swing] }]

  air_swing:
    input: j.H
    weight: heavy
    height: overhead
    frames: { startup: 11, active: 5, recovery: 16 }
    hitbox: { x: [0, 118], y: [10, 115] }
    hurtbox: { x: [20, 90], y: [50, 125] }
    damage: 80
    hitstun: 22
    blockstun: 16
    pushback: { hit: 24, block: 30 }
    overrides:
      airborne+later_hit: { launch: { x: 3.5, y: 6 }, knockdown: true }

  dismissal:
    input: L+M
    type: throw
    frames: { startup: 5, active: 3, recovery: 23 }
    hitbox: { x: [0, 64], y: [40, 150] }
    launch: { x: 8, y: 7 }
    throw:
      slam: 34
      ticks: 54
      path:
        - { frame: 6, x: 66 }
        - { frame: 18, x: 70, y: 62, angle: 14 }
        - { frame: 28, x: 68, y: 70, angle: 20 }
        - { frame: 34, x: 104, y: 44, angle: 50 }

  turn_back:
    like: dismissal
    input: 4L+M
    launch: { x: 5, y: 5 }
    throw:
      slam: 34
      ticks: 54
      path:
        - { frame: 7, x: 66 }
        - { frame: 15, x: 72, y: 70, angle: -35 }
        - { frame: 23, x: 6, y: 132, angle: -90 }
        - { frame: 29, x: -78, y: 90, angle: -160 }
        - { frame: 34, x: -108, y: 6, angle: -265 }

  plumb_line:
    input: j.L+M
    type: throw
    frames: { startup: 4, active: 3, recovery: 24 }
    hitbox: { x: [0, 70], y: [40, 170] }
    damage: 110
    launch: { x: 3, y: -17 }
    throw:
      slam: 20
      ticks: 28
      path: [{ frame: 5, x: 56 }, { frame: 13, x: 52, y: 56, angle: 30 }, { frame: 20, x: 66, y: -24, angle: 85 }]
