entities:
  arrow:
    look: { style: arrow, color: "#b9e769" }
    hitbox: { x: [-30, 22], y: [-22, 9] }
    speed: 15
    remain_time: 60
    weight: medium
    damage: 68
    chip: 10
    hitstun: 26
    blockstun: 22
    hitstop: 4
    meter: { hit: 32 }
  light_arrow:
    like: arrow
    speed: 12
    damage: 55
    limit: 1
  heavy_arrow:
    like: arrow
    look: { style: arrow, color: "#ffe27a" }
    speed: 26
    weight: heavy
    hits: 1
    damage: 100
    chip: 22
    blockstun: 30
    guard_damage: 160
    launch: { x: 8, y: 9 }
    knockdown: true
  fan_arrow:
    like: arrow
    look: { style: arrow, color: "#ffe27a" }
    damage: 42
    meter: { hit: 0 }
    overrides:
      later_hit: { launch: { x: 6, y: 9 }, knockdown: true }

  skipper:
    look: { style: arrow, color: "#7fe0c3" }
    hitbox: { x: [-18, 18], y: [-14, 14] }
    speed: { x: 11, y: -6 }
    bounces: 2
    remain_time: 50
    lifetime: 110
    limit: 1
    weight: medium
    damage: 65
    chip: 10
    hitstun: 26
    blockstun: 21
    hitstop: 4
    juggle: { limit: 5 }
    on_bounce: [add_momentum: { y: 4, condition: self.bounces == 1 }]
    overrides:
      airborne: { launch: { x: 3, y: 11 }, knockdown: true }
  blast_arrow:
    look: { style: arrow, color: "#ff9d4d" }
    speed: { x: 15, y: -7 }
    remain_time: 42
    limit: 1
    on_stick: [play_sound: charge, play_particle: charge]
    on_vanish:
      - play_particle: explosion
      - play_sound: explosion
      - explode:
          amount: 90
          range: 125
          knockback: 1.5
          hit: { weight: heavy, chip: 20, launch: { y: 16 }, knockdown: true, meter: { hit: 0 } }
  stoop_arrow:
    look: { style: arrow, color: "#b9e769" }
    hitbox: { x: [-18, 18], y: [-14, 14] }
    speed: { x: 11, y: -10 }
    remain_time: 40
    weight: medium
    damage: 48
    chip: 8
    hitstun: 24
    blockstun: 18
    hitstop: 4
    meter: { hit: 25 }

  sentry:
    look: { style: turret, color: "#b9e769" }
    health: 60
    hurtbox: { x: [-26, 26], y: [0, 72] }
    lifetime: 420
    limit: 1
    ends_on_owner_hit: true
    shooter: { projectile: bolt, attack_speed: 0.8, aggressive: false, x: 28, y: 58 }
    script: [wait: 15, set_firing: true]
  veteran_sentry:
    like: sentry
    look: { style: turret, color: "#ffe27a" }
    health: 110
    shooter: { attack_speed: 1, hit_and_run: true }
  bolt:
    look: { style: bolt, color: "#b9e769" }
    hitbox: { x: [-14, 14], y: [-8, 8] }
    speed: 11
    aim: true
    damage: 28
    chip: 5
    hitstun: 18
    blockstun: 13
    hitstop: 4
    meter: { hit: 10 }
