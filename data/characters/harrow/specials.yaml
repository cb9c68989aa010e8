# Each special comes three ways: by motion, enhanced with E, and a little weaker on S alone.
moves:
  sounding:
    name: Sounding
    detail: A lunge that knocks down with the tip. Hold S to lunge further.
    input: 236S
    group: [special, blade]
    frames: { startup: 16, active: 4, recovery: 24 }
    whiff_recovery: 12
    hitbox: { x: [50, 272], y: [78, 128] }
    hurtbox: { x: [22, 180], y: [0, 135] }
    travel: { frames: [14, 19], x: 30 }
    damage: 74
    hitstun: 26
    advantage: { block: -13 }
    pushback: { hit: 60, block: 40 }
    overrides:
      tip: { launch: { x: 6, y: 8 }, knockdown: true }
      airborne: { launch: { x: 7, y: 8 }, knockdown: true }
    cancels: [{ into: [super], frames: [16, 24] }]
    script: [play_sound: wind, store_number: { into: tip_from, value: 235 }, call: watch_tip]
  sounding_easy:
    like: sounding
    input: 5S
    damage: 60
  deep_sounding:
    like: sounding
    name: Deep Sounding
    detail: Hold S. It crosses half the screen, and bounces the opponent off the wall.
    input: 236[S]
    hold: 30
    condition: self.doing.sounding or self.doing.sounding_easy
    cpu: { weight: 200, range: [300, 430] }
    frames: { startup: 5, active: 8, recovery: 22 }
    whiff_recovery: 18
    travel: { frames: [1, 11], x: 130 }
    damage: 92
    chip: 22
    guard_damage: 200
    advantage: { block: -4 }
    launch: { x: 22, y: 10 }
    knockdown: true
    wall_bounce: { x: 8, y: 14 }
    juggle: { cost: 2 }
    overrides:
      tip: { launch: { x: 22, y: 10 } }
      airborne: { launch: { x: 22, y: 10 } }
    cancels: [{ into: [super], frames: [5, 18] }]
    script:
      - play_sound: arrow
      - play_particle: { particle: dust, x: -30, y: 0 }
      - afterimages: { ticks: 18, color: "#ffd257" }
      - store_number: { into: tip_from, value: 235 }
      - call: watch_tip
  deep_sounding_easy:
    like: deep_sounding
    input: 5[S]
    damage: 76
  sounding_ex:
    name: Sounding
    detail: Three thrusts, the last of which throws the opponent back to the middle distance.
    input: [236E, 5E]
    group: [special, enhanced]
    frames: { startup: 12, active: 20, recovery: 24 }
    whiff_recovery: 10
    hurtbox: { x: [22, 170], y: [0, 135] }
    travel: { frames: [8, 30], x: 70 }
    advantage: { block: -9 }
    juggle: { limit: 7 }
    momentum: { air_hit: { x: 2.5, y: 6 } }
    hits:
      - { frames: [12, 14], hitbox: { x: [40, 252], y: [95, 150] }, damage: 36, hitstop: 6, hitstun: 22, blockstun: 18, pushback: { hit: 14, block: 14 } }
      - { frames: [20, 22], hitbox: { x: [40, 256], y: [50, 110] }, damage: 36, hitstop: 6, hitstun: 22, blockstun: 18, pushback: { hit: 14, block: 14 } }
      - { frames: [29, 31], hitbox: { x: [40, 274], y: [78, 130] }, damage: 64, launch: { x: 6, y: 11 }, knockdown: true }
    cancels: [{ into: [super], frames: [29, 36] }]
    script: [play_sound: arrow, afterimages: { ticks: 32, color: "#ffd257" }]

  # The reflector. The blade's own hitbox reflects too, so `box` only fills in the circle that it draws.
  send_back:
    name: Return to Port
    detail: A wheel of the blade that sends projectiles back, and cuts down a jump.
    input: 623S
    group: special
    frames: { startup: 8, active: 8, recovery: 22 }
    whiff_recovery: 6
    hitbox: { x: [20, 170], y: [70, 170], to: { x: [-20, 100], y: [170, 320] } }
    invincible: [{ frames: [1, 3], to: [projectile] }]
    reflect: &mirror
      frames: [4, 20]
      box: { x: [20, 140], y: [0, 230] }
      speed: 1300
      on_reflect: [play_sound: metal]
    damage: 84
    advantage: { block: -16 }
    launch: { x: 6, y: 10 }
    knockdown: true
    juggle: { cost: 2 }
    cancels: [{ into: [super], frames: [8, 18] }]
    script: [play_sound: wind]
  send_back_easy:
    like: send_back
    input: 6S
    reflect: { <<: *mirror, frames: [4, 16], speed: 1000 }
    damage: 68
  send_back_ex:
    like: send_back
    detail: It is invincible as it rises, and sends projectiles back twice as fast.
    input: [623E, 6E]
    group: enhanced
    frames: { startup: 8, active: 8, recovery: 30 }
    invincible: [{ frames: [1, 12] }]
    reflect: { <<: *mirror, frames: [1, 24], speed: 2000 }
    damage: 110
    advantage: { block: -25 }
    pushback: { block: 20 }
    launch: { x: 8, y: 12 }
    cancels: []

  # The counter. `parry` catches the blow, and `counter` names the move that answers it.
  declare:
    name: Anything to Declare
    detail: Catches a strike and answers it. It loses to lows, throws and patience.
    input: 214S
    group: special
    frames: { startup: 4, active: 18, recovery: 24 }
    parry: &catch
      during: active
      to: strike
      height: [high, mid, overhead]
      hitstop: 10
      attacker_hitstop: 24
      counter: confiscate
      on_parry: [play_sound: metal, darken: { ticks: 14, strength: 500 }]
    script: [play_sound: ward]
  declare_easy:
    like: declare
    input: 4S
    frames: { startup: 6, active: 14, recovery: 26 }
  declare_ex:
    like: declare
    detail: Catches a strike from its first frame, even a low one.
    input: [214E, 4E]
    group: enhanced
    frames: { startup: 1, active: 24, recovery: 22 }
    parry: { <<: *catch, height: [high, mid, overhead, low], counter: confiscate_ex }
  confiscate:
    group: special
    hidden: true
    frames: { startup: 7, active: 4, recovery: 22 }
    hitbox: { x: [-10, 224], y: [100, 240], to: { x: [10, 256], y: [10, 130] } }
    invincible: [commit, active]
    damage: 110
    advantage: { block: -10 }
    launch: { x: 7, y: 9 }
    knockdown: true
  confiscate_ex:
    like: confiscate
    damage: 150
    meter: { hit: 0, whiff: 0 }

  # The stance is a long move that touches nothing, and its follow-ups are cancels.
  inspect:
    name: Inspection
    detail: A stance in which he cannot block. L thrusts, M cuts low, H cuts overhead, and S steps back out of it.
    input: 22S
    group: special
    stance: stand
    frames: { startup: 7, active: 40, recovery: 8 }
    meter: { whiff: 0 }
    travel: { frames: [1, 7], x: 14 }
    cpu: { weight: 4000, range: [190, 300] }
    cancels: [{ into: [spot_check, below_decks, top_copy, stand_down], after: whiff, frames: [8, 47] }]
    script: [play_sound: bow]
  inspect_easy:
    like: inspect
    input: 2S
    frames: { startup: 10, active: 37, recovery: 8 }
    cancels: [{ into: [spot_check, below_decks, top_copy, stand_down], after: whiff, frames: [11, 47] }]
  inspect_ex:
    like: inspect
    detail: He steps forward into the stance, and shrugs off one blow in it.
    input: [22E, 2E]
    group: enhanced
    frames: { startup: 4, active: 43, recovery: 8 }
    armor: [commit, active]
    travel: { frames: [1, 8], x: 60 }
    cancels: [{ into: [spot_check, below_decks, top_copy, stand_down], after: whiff, frames: [5, 47] }]
  spot_check:
    input: 5L
    follow_up: true
    group: blade
    weight: heavy
    frames: { startup: 8, active: 3, recovery: 19 }
    whiff_recovery: 10
    hitbox: { x: [40, 256], y: [96, 150] }
    hurtbox: { x: [22, 170], y: [90, 150] }
    travel: { frames: [3, 8], x: 24 }
    damage: 62
    advantage: { hit: 3, block: -4 }
    cancels: [{ into: [sounding_ex, super], frames: [8, 16] }]
    script: [play_sound: arrow, store_number: { into: tip_from, value: 215 }, call: watch_tip]
  below_decks:
    input: 5M
    follow_up: true
    group: blade
    weight: heavy
    stance: crouch
    height: low
    frames: { startup: 16, active: 4, recovery: 24 }
    whiff_recovery: 10
    hitbox: { x: [30, 226], y: [0, 38], to: { x: [50, 268], y: [0, 38] } }
    hurtbox: { x: [22, 170], y: [0, 70] }
    travel: { frames: [6, 17], x: 26 }
    damage: 72
    advantage: { block: -13 }
    knockdown: true
    script: [play_sound: wind, store_number: { into: tip_from, value: 220 }, call: watch_tip]
  top_copy:
    input: 5H
    follow_up: true
    group: blade
    weight: heavy
    height: overhead
    frames: { startup: 22, active: 4, recovery: 22 }
    whiff_recovery: 12
    hitbox: { x: [30, 222], y: [125, 250], to: { x: [50, 256], y: [20, 110] } }
    hurtbox: { x: [22, 160], y: [20, 130] }
    travel: { frames: [6, 21], x: 46 }
    damage: 68
    advantage: { hit: 2, block: -4 }
    overrides: { tip: { knockdown: true } }
    script: [play_sound: wind, store_number: { into: tip_from, value: 210 }, call: watch_tip]
  stand_down:
    input: 5S
    follow_up: true
    frames: { startup: 2, active: 8, recovery: 6 }
    travel: { frames: [1, 11], x: -80 }
