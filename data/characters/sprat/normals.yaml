moves:
  hook_jab:
    input: 5L
    frames: { startup: 4, active: 2, recovery: 7 }
    hitbox: { x: [25, 88], y: [72, 118] }
    hurtbox: { x: [25, 76], y: [70, 125] }
    damage: 26
    advantage: { hit: 4, block: 0 }
    cancels: [{ into: [light, pin_rap, special, super] }]

  pin_rap:
    input: 5M
    weight: medium
    frames: { startup: 6, active: 3, recovery: 12 }
    hitbox: { x: [25, 98], y: [66, 122] }
    hurtbox: { x: [25, 84], y: [60, 125] }
    travel: { frames: [2, 6], x: 14 }
    damage: 56
    advantage: { hit: 5, block: 1 }
    pushback: { hit: 22, block: 32 }
    cancels: [{ into: [mule_kick, special, super], frames: [6, 14] }]

  mule_kick:
    input: 5H
    weight: heavy
    frames: { startup: 11, active: 3, recovery: 20 }
    hitbox: { x: [25, 112], y: [70, 135] }
    hurtbox: { x: [25, 102], y: [55, 130] }
    travel: { frames: [2, 10], x: 26 }
    damage: 80
    advantage: { hit: 1, block: -4 }
    pushback: { hit: 34, block: 44 }
    cancels: [{ into: [special, super], frames: [11, 17] }]

  toe_rap:
    input: 2L
    height: low
    frames: { startup: 5, active: 2, recovery: 9 }
    hitbox: { x: [25, 88], y: [0, 32] }
    hurtbox: { x: [25, 78], y: [0, 50] }
    damage: 22
    advantage: { hit: 3, block: -1 }

  ankle_hook:
    input: 2M
    weight: medium
    height: low
    frames: { startup: 7, active: 3, recovery: 17 }
    hitbox: { x: [30, 116], y: [0, 36] }
    hurtbox: { x: [25, 104], y: [0, 55] }
    damage: 50
    advantage: { hit: 1, block: -4 }
    pushback: { hit: 12, block: 26 }
    proration: { damage: { first: 800 } }
    cancels: [{ into: [special, super], frames: [7, 13] }]

  handstand:
    input: 2H
    weight: heavy
    frames: { startup: 9, active: 5, recovery: 23 }
    hitbox: { x: [5, 76], y: [60, 185] }
    hurtbox: { x: [-20, 50], y: [80, 140] }
    travel: { frames: [3, 8], x: 16 }
    damage: 68
    hitstun: 40
    advantage: { block: -12 }
    launch: { x: 1.4, y: 19 }
    cancels:
      - { into: [jump], after: [hit], frames: [9, 24] }
      - { into: [special, super], frames: [9, 16] }

  deck_sweep:
    input: 3H
    weight: heavy
    height: low
    frames: { startup: 9, active: 3, recovery: 24 }
    hitbox: { x: [30, 120], y: [0, 34] }
    hurtbox: { x: [25, 112], y: [0, 44] }
    damage: 75
    advantage: { block: -11 }
    knockdown: { rise_from: 24 }

  cartwheel:
    input: 6M
    weight: medium
    height: overhead
    frames: { startup: 21, active: 3, recovery: 16 }
    hitbox: { x: [25, 98], y: [40, 130] }
    hurtbox: { x: [25, 88], y: [30, 115] }
    travel: { frames: [4, 20], x: 56 }
    damage: 55
    advantage: { hit: 2, block: -3 }

  air_hook:
    input: j.L
    height: overhead
    frames: { startup: 4, active: 7, recovery: 6 }
    hitbox: { x: [15, 80], y: [45, 110] }
    damage: 26
    momentum: { air_hit: { x: 3, y: 9 } }
    repeat: 1
    cancels: [{ into: [air_scissors, air_pin] }]

  air_scissors:
    input: j.M
    weight: medium
    height: overhead
    frames: { startup: 6, active: 6, recovery: 10 }
    hitbox: { x: [-34, 84], y: [15, 90] }
    hurtbox: { x: [20, 72], y: [30, 90] }
    damage: 48
    momentum: { air_hit: { x: 3.4, y: 10 } }
    cancels: [{ into: [air_pin, special] }]

  air_pin:
    input: j.H
    weight: heavy
    height: overhead
    frames: { startup: 9, active: 4, recovery: 16 }
    hitbox: { x: [15, 94], y: [15, 115] }
    hurtbox: { x: [20, 78], y: [45, 115] }
    damage: 70
    hitstun: 22
    blockstun: 16
    pushback: { hit: 24, block: 30 }
    cancels: [{ into: [special] }]
    overrides:
      airborne+later_hit: { launch: { x: 3.5, y: 6 }, knockdown: true }

  # A direction alone is an input. The flag stops him from climbing a corner.
  wall_jump:
    detail: With your back to the edge of the screen.
    input: j.9
    condition: self.at_edge and self.y > 60 and not flags.kicked_off
    frames: { startup: 6, active: 1, recovery: 6 }
    no_gravity: commit
    leap: [{ frame: 1, x: 0, y: 0 }, { frame: 6, x: 10, y: 15 }]
    script:
      - flag: { name: kicked_off, for: 50 }
      - wait: { until: active }
      - play_particle: { particle: dust, x: -30, y: 50 }
      - call: rush

  capstan:
    input: L+M
    type: throw
    frames: { startup: 5, active: 3, recovery: 23 }
    hitbox: { x: [0, 62], y: [40, 130] }
    damage: 120
    launch: { x: 7, y: 7 }
    throw:
      slam: 32
      ticks: 50
      path:
        - { frame: 6, x: 62 }
        - { frame: 12, x: 66, y: 24, angle: -50 }
        - { frame: 17, x: 0, y: 44, angle: -85 }
        - { frame: 22, x: -50, y: 50, angle: -100 }
        - { frame: 27, x: 20, y: 66, angle: -40 }
        - { frame: 32, x: 100, y: 30, angle: 50 }

  overboard:
    like: capstan
    input: 4L+M
    launch: { x: 6, y: 5 }
    throw:
      slam: 30
      ticks: 50
      path:
        - { frame: 11, x: 62, angle: -12 }
        - { frame: 17, x: 56, y: 40, angle: -65 }
        - { frame: 23, x: -5, y: 100, angle: -170 }
        - { frame: 30, x: -112, y: 14, angle: -265 }

  air_throw:
    input: j.L+M
    type: throw
    frames: { startup: 4, active: 3, recovery: 24 }
    hitbox: { x: [0, 68], y: [30, 150] }
    damage: 105
    launch: { x: 4, y: -16 }
    throw:
      slam: 22
      ticks: 30
      path:
        - { frame: 5, x: 50 }
        - { frame: 11, x: 10, y: 50, angle: -90 }
        - { frame: 16, x: -40, y: -10, angle: -180 }
        - { frame: 22, x: 45, y: -40, angle: -280 }
