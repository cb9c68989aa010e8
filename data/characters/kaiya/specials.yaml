# Each special comes three ways: by motion, enhanced with E, and a little weaker on S alone.
moves:
  gale:
    name: Gale Shot
    input: 236S
    group: special
    frames: { startup: 14, active: 2, recovery: 32 }
    shoot: { entity: gale, x: 70, y: 112 }
    cancels: [{ into: [super], frames: [14, 26] }]
  gale_easy:
    like: gale
    input: 5S
    frames: { startup: 16, active: 2, recovery: 33 }
    shoot: { entity: breeze, x: 70, y: 112 }
  gale_ex:
    like: gale
    input: [236E, 5E]
    group: enhanced
    frames: { startup: 12, active: 2, recovery: 27 }
    shoot: { entity: squall, x: 70, y: 112 }

  updraft:
    name: Updraft
    input: 623S
    group: special
    frames: { startup: 5, active: 10, recovery: 38 }
    hitbox: { x: [5, 84], y: [70, 215] }
    invincible: [{ frames: [1, 9], to: [strike, projectile] }]
    travel: { frames: [1, 5], x: 22 }
    leap: { frame: 6, x: 2, y: 16.5 }
    damage: 115
    blockstun: 20
    pushback: { block: 20 }
    launch: { x: 2.6, y: 17 }
    # The victim falls fast, and lands before she can follow up.
    float: 1.05
    knockdown: true
    juggle: { limit: 5 }
    cancels: [{ into: [super], frames: [5, 6] }]
  updraft_easy:
    like: updraft
    input: 6S
    frames: { startup: 7, active: 9, recovery: 39 }
    invincible: [{ frames: [3, 9], to: [strike] }]
    travel: { frames: [1, 7], x: 22 }
    leap: { frame: 8, x: 2, y: 16 }
    damage: 92
    cancels: [{ into: [super], frames: [7, 8] }]
  updraft_ex:
    like: updraft
    input: [623E, 6E]
    group: enhanced
    frames: { startup: 5, active: 14, recovery: 42 }
    invincible: [{ frames: [1, 13] }]
    leap: { frame: 6, x: 2.6, y: 19 }
    hits:
      - { frames: [5, 7], damage: 60, hitstop: 8, launch: { x: 2.6, y: 19 } }
      - { frames: [9, 12], damage: 35, hitstop: 6, launch: { x: 2.6, y: 17 } }
      - { frames: [14, 18], damage: 55 }
    cancels: []

  cyclone:
    name: Cyclone Kick
    input: 214S
    group: special
    frames: { startup: 12, active: 16, recovery: 18 }
    hitbox: { x: [20, 116], y: [88, 145] }
    invincible: [{ frames: [8, 26], to: [projectile] }]
    travel: { frames: [4, 27], x: 170 }
    advantage: { block: -10 }
    hits:
      - { frames: [12, 16], damage: 40, hitstop: 8, hitstun: 22, blockstun: 18, pushback: { hit: 40, block: 40 } }
      - { frames: [23, 27], damage: 60, launch: { x: 6.5, y: 10 }, knockdown: true }
  cyclone_easy:
    like: cyclone
    input: 4S
    hits:
      - { frames: [12, 16], damage: 32, hitstop: 8, hitstun: 22, blockstun: 18, pushback: { hit: 40, block: 40 } }
      - { frames: [23, 27], damage: 48, launch: { x: 6.5, y: 10 }, knockdown: true }
  cyclone_ex:
    like: cyclone
    input: [214E, 4E]
    group: enhanced
    advantage: { block: -6 }
    hits:
      - { frames: [12, 16], damage: 45, hitstop: 8, hitstun: 22, blockstun: 18, pushback: { hit: 40, block: 40 } }
      - { frames: [23, 27], damage: 55, launch: { x: 24, y: 10 }, knockdown: true, wall_bounce: { x: 10, y: 15 } }

  undertow:
    name: Undertow
    input: 22S
    group: special
    stance: crouch
    height: low
    frames: { startup: 13, active: 10, recovery: 20 }
    hitbox: { x: [20, 112], y: [0, 38] }
    body: { x: [-45, 90], y: [0, 72], frames: [8, 28] }
    travel: { frames: [7, 24], x: 190 }
    damage: 85
    advantage: { block: -14 }
    pushback: { block: 20 }
    knockdown: true
  undertow_easy:
    like: undertow
    input: 2S
    travel: { frames: [7, 24], x: 155 }
    damage: 68
  undertow_ex:
    like: undertow
    input: [22E, 2E]
    group: enhanced
    travel: { frames: [5, 24], x: 230 }
    damage: 70
    advantage: { block: -9 }
    launch: { x: 1.5, y: 18 }

  downburst:
    name: Downburst
    input: j.236S
    group: special
    frames: { startup: 12, active: 30, recovery: 4 }
    hitbox: { x: [5, 76], y: [-5, 65] }
    leap: [{ frame: 1, x: 0, y: 1 }, { frame: 11, x: 9, y: -14 }]
    no_gravity: [commit, active]
    landing: 14
    damage: 75
    hitstun: 22
    blockstun: 13
    juggle: { limit: 5 }
    overrides:
      airborne: { launch: { x: 5, y: -15 }, knockdown: true }
  downburst_easy:
    like: downburst
    input: j.S
    damage: 60
    landing: 17
  downburst_ex:
    like: downburst
    input: [j.236E, j.E]
    group: enhanced
    landing: 8
    damage: 85
    overrides:
      airborne: { launch: { x: 2.5, y: -18 }, knockdown: true, ground_bounce: 16 }

  windbreak:
    name: Windbreak
    input: M+H
    group: enhanced
    weight: heavy
    reversal: true
    condition: self.blockstun
    frames: { startup: 14, active: 3, recovery: 24 }
    hitbox: { x: [10, 112], y: [50, 160] }
    invincible: [{ frames: [1, 16], to: [strike, projectile] }]
    damage: 30
    advantage: { block: -8 }
    launch: { x: 8, y: 7 }
    knockdown: true

entities:
  gale:
    hitbox: { x: [-26, 30], y: [-24, 24] }
    speed: 7.5
    limit: 1
    weight: medium
    damage: 65
    chip: 12
    hitstun: 31
    blockstun: 24
    hitstop: 4
    meter: { hit: 35 }
    look: { style: wind, color: "#4fe3ff" }
  breeze:
    like: gale
    speed: 6
    damage: 52
  squall:
    like: gale
    hitbox: { x: [-32, 36], y: [-30, 30] }
    speed: 11
    hits: 2
    damage: 48
    meter: { hit: 0 }
    look: { style: wind, color: "#ffd75a" }
    overrides:
      later_hit: { launch: { x: 6, y: 9 }, knockdown: true }
