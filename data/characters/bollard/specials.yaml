# Each special comes three ways: by motion, enhanced with E, and a little weaker on S alone.
moves:
  keelhaul:
    name: Keelhaul
    input: 360S
    group: special
    type: throw
    frames: { startup: 7, active: 3, recovery: 48 }
    hitbox: { x: [0, 112], y: [40, 150] }
    damage: 210
    launch: { x: 5, y: 9 }
    throw:
      breakable: false
      slam: 52
      ticks: 82
      path:
        - { frame: 8, x: 80 }
        - { frame: 14, x: 70, y: 90, angle: 35 }
        - { frame: 20, x: 0, y: 170, angle: 84 }
        - { frame: 26, x: -14, y: 174, angle: 102 }
        - { frame: 32, x: 10, y: 170, angle: 78 }
        - { frame: 38, x: -14, y: 174, angle: 102 }
        - { frame: 44, x: -10, y: 178, angle: 98 }
        - { frame: 48, x: 95, y: 125, angle: 130 }
        - { frame: 52, x: 122, angle: 165 }
  keelhaul_easy:
    like: keelhaul
    input: 5S
    frames: { startup: 9, active: 3, recovery: 48 }
    hitbox: { x: [0, 102], y: [40, 150] }
    damage: 168
  keelhaul_ex:
    like: keelhaul
    input: [360E, 5E]
    group: enhanced
    frames: { startup: 5, active: 3, recovery: 48 }
    hitbox: { x: [0, 134], y: [40, 150] }
    damage: 250

  icebreaker:
    input: 236S
    group: special
    pcam: { file: actions.pcam.yaml, id: RAM }
    ticks: 50
    hitbox: { x: [20, 98], y: [60, 175] }
    travel: { frames: [8, 27], x: 200 }
    guard_damage: 170
    invincible: [{ frames: [6, 27], to: [projectile] }]
    launch: { x: 7, y: 9 }
    knockdown: true
    cancels: [{ into: [super], frames: [18, 30] }]
  icebreaker_easy:
    like: icebreaker
    input: 4S
    travel: { frames: [8, 27], x: 165 }
    damage: 88
  icebreaker_ex:
    like: icebreaker
    input: [236E, 4E]
    group: enhanced
    armor: [anticipation, commit, active]
    armor_hits: 2
    travel: { frames: [6, 27], x: 260 }
    damage: 100
    blockstun: 29
    launch: { x: 22, y: 10 }
    wall_bounce: { x: 10, y: 16 }

  windlass:
    name: Windlass
    input: 623S
    group: special
    frames: { startup: 9, active: 22, recovery: 24 }
    hitbox: { x: [-105, 128], y: [110, 215] }
    invincible: [{ frames: [1, 30], to: [projectile] }, { frames: [4, 12], to: [strike] }]
    travel: { frames: [6, 30], x: 60 }
    damage: 120
    blockstun: 24
    launch: { x: 4.5, y: 13 }
    # A victim caught in the air falls fast, and lands before he can follow up.
    overrides: { airborne: { float: 1.6 } }
    knockdown: true
    juggle: { limit: 5 }
  windlass_easy:
    like: windlass
    input: 6S
    invincible: [{ frames: [1, 30], to: [projectile] }, { frames: [7, 12], to: [strike] }]
    damage: 96
  windlass_ex:
    like: windlass
    input: [623E, 6E]
    group: enhanced
    invincible: [{ frames: [1, 30], to: [projectile] }, { frames: [1, 12] }]
    hits:
      - { frames: [9, 14], damage: 50, hitstop: 8, blockstun: 16, launch: { x: 1.5, y: 9 } }
      - { frames: [17, 22], damage: 40, hitstop: 8, blockstun: 16, launch: { x: 1.5, y: 9 } }
      - { frames: [25, 30], damage: 70, blockstun: 14 }

  anchor_drop:
    name: Anchor Drop
    input: 214S
    group: special
    phases: { anticipation: [0, 4], commit: [5, 11], active: [12, 13], recovery: [14, 23] }
    ticks: 54
    cancelable: true
    armor: [commit]
    hitbox: { x: [30, 165], y: [0, 130] }
    hurtbox: { x: [35, 125], y: [0, 110] }
    travel: { frames: [14, 27], x: 45 }
    damage: 125
    guard_damage: 420
    cpu: { weight: 120 }
    advantage: { block: -2 }
    pushback: { block: 24 }
    hits_downed: true
    launch: { x: 1.5, y: 10 }
    knockdown: true
    overrides:
      downed: { damage: 50, launch: { x: 5, y: 6 } }
  anchor_drop_easy:
    like: anchor_drop
    input: 2S
    damage: 100
    guard_damage: 330
  anchor_drop_ex:
    like: anchor_drop
    input: [214E, 2E]
    group: enhanced
    guard_damage: 700
    advantage: { block: 4 }
    launch: { x: 0.8, y: 21 }

  sky_hook:
    name: Sky Hook
    input: 22S
    group: special
    type: throw
    frames: { startup: 8, active: 7, recovery: 32 }
    hitbox: { x: [0, 118], y: [150, 285] }
    damage: 165
    launch: { x: 4, y: 7 }
    juggle: { limit: 5 }
    throw:
      breakable: false
      catches: [airborne, stunned]
      slam: 26
      ticks: 50
      path:
        [{ frame: 6, x: 65, y: 130 }, { frame: 16, x: 30, y: 165, angle: 50 }, { frame: 26, x: 125, angle: 160 }]
  sky_hook_easy:
    like: sky_hook
    input: 3S
    frames: { startup: 10, active: 6, recovery: 33 }
    damage: 130
  sky_hook_ex:
    like: sky_hook
    input: [22E, 3E]
    group: enhanced
    frames: { startup: 6, active: 9, recovery: 32 }
    invincible: [{ frames: [1, 14], to: [strike] }]
    damage: 205
