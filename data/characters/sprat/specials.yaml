# Each special comes three ways: by motion, enhanced with E, and a little weaker on S alone.
moves:
  # Three parts. The first two are safe to throw out up close, and the third is a guess for the blocker.
  hand_over_hand:
    name: Hand over Hand
    detail: Press S again for Haul Away.
    input: 236S
    group: special
    weight: medium
    frames: { startup: 11, active: 3, recovery: 18 }
    hitbox: { x: [20, 102], y: [50, 125] }
    hurtbox: { x: [25, 86], y: [40, 120] }
    travel: { frames: [3, 12], x: 84 }
    damage: 46
    proration: &gentle { damage: { first: 900, next: 900 } }
    advantage: { hit: 0, block: -4 }
    pushback: { hit: 26, block: 30 }
    momentum: { air_hit: { x: 3, y: 8 } }
    cancels: [{ into: [haul_away, super], frames: [11, 24] }]
    cpu: { weight: 2500 }
    script: [call: rush]
  hand_over_hand_easy:
    like: hand_over_hand
    input: 5S
    frames: { startup: 12, active: 3, recovery: 19 }
    travel: { frames: [4, 13], x: 72 }
    damage: 34
    advantage: { hit: -1, block: -4 }
  hand_over_hand_ex:
    like: hand_over_hand
    input: [236E, 5E]
    group: enhanced
    frames: { startup: 14, active: 3, recovery: 18 }
    travel: { frames: [3, 15], x: 135 }
    damage: 58
    advantage: { hit: 3, block: 2 }
    script: [call: enhanced_rush]

  haul_away:
    detail: After Hand over Hand. End with Keelhaul, Masthead or Avast.
    input: [5S, 5E]
    group: special
    weight: medium
    follow_up: true
    frames: { startup: 10, active: 3, recovery: 23 }
    hitbox: { x: [20, 104], y: [50, 130] }
    hurtbox: { x: [25, 86], y: [40, 120] }
    travel: { frames: [2, 10], x: 52 }
    damage: 44
    proration: *gentle
    meter: { hit: 24, whiff: 0 }
    advantage: { hit: 1, block: -9 }
    pushback: { hit: 22, block: 22 }
    momentum: { air_hit: { x: 2.5, y: 10 } }
    juggle: { limit: 5 }
    cancels:
      - { into: [keelhaul, masthead, super], frames: [10, 24] }
      - { into: avast, after: block, frames: [10, 24] }
    script: [call: rush]

  keelhaul:
    detail: After Haul Away. It hits low, and is easy to punish if it is blocked.
    input: 2S
    group: special
    follow_up: true
    height: low
    frames: { startup: 16, active: 4, recovery: 24 }
    hitbox: { x: [20, 112], y: [0, 48] }
    hurtbox: { x: [25, 95], y: [0, 50] }
    travel: { frames: [8, 19], x: 70 }
    damage: 78
    meter: { hit: 30, whiff: 0 }
    advantage: { block: -14 }
    pushback: { block: 20 }
    knockdown: { rise_from: 22 }
    juggle: { limit: 6 }
    script: [call: rush, wait: 9, play_particle: dust]
  masthead:
    detail: After Haul Away. It is an overhead that hurts a crouching fighter most, and hops over a throw. A quick attack can interrupt it.
    input: 5S
    group: special
    follow_up: true
    height: overhead
    frames: { startup: 22, active: 3, recovery: 22 }
    hitbox: { x: [20, 104], y: [30, 140] }
    hurtbox: { x: [-25, 70], y: [60, 175], frames: [6, 26] }
    invincible: [{ frames: [1, 24], to: [throw] }]
    travel: { frames: [4, 21], x: 56 }
    damage: "target.crouching ? 96 : 74"
    meter: { hit: 30, whiff: 0 }
    advantage: { block: -8 }
    pushback: { block: 24 }
    launch: { x: 5, y: 7 }
    knockdown: true
    juggle: { limit: 6 }
    overrides:
      airborne: { damage: 100, launch: { x: 4, y: -14 } }
    script: [call: rush]
    on_hit: [shake: 4, play_sound: metal]
  avast:
    detail: After a blocked Haul Away. He stops short, still close enough to throw.
    input: 4S
    type: special
    follow_up: true
    frames: { startup: 4, active: 1, recovery: 10 }
    travel: { frames: [1, 8], x: 20 }
    script: [play_particle: dust]

  # Only the enhanced one is a true reversal.
  aloft:
    input: 623S
    group: special
    frames: { startup: 6, active: 9, recovery: 40 }
    hitbox: { x: [0, 80], y: [55, 185] }
    invincible: [{ frames: [3, 11], to: [strike] }]
    travel: { frames: [1, 6], x: 26 }
    leap: { frame: 7, x: 1.6, y: 18 }
    damage: 100
    blockstun: 18
    pushback: { block: 20 }
    launch: { x: 3.2, y: 15 }
    knockdown: true
    # The cost uses up the juggle, so that only the super can follow.
    juggle: { limit: 5, cost: 6 }
    script: [call: rush]
  aloft_easy:
    like: aloft
    input: 6S
    frames: { startup: 7, active: 9, recovery: 41 }
    invincible: [{ frames: [4, 11], to: [strike] }]
    leap: { frame: 8, x: 1.6, y: 17.5 }
    damage: 82
  aloft_ex:
    like: aloft
    input: [623E, 6E]
    group: enhanced
    frames: { startup: 6, active: 11, recovery: 46 }
    invincible: [{ frames: [1, 13] }]
    leap: { frame: 7, x: 2.2, y: 20 }
    hits:
      - { frames: [6, 9], damage: 65, hitstop: 8, launch: { x: 2.2, y: 18 }, juggle: { cost: 0 } }
      - { frames: [12, 16], damage: 70 }
    script: [call: enhanced_rush]

  yardarm:
    name: Yardarm Swing
    detail: Swings in over low attacks and through projectiles.
    input: 214S
    group: special
    frames: { startup: 22, active: 9, recovery: 17 }
    hitbox: { x: [15, 92], y: [55, 120] }
    body: { x: [-45, 60], y: [50, 165], frames: [8, 34] }
    invincible: [{ frames: [9, 28], to: [projectile] }]
    travel: [{ frames: [1, 8], x: -24 }, { frames: [11, 32], x: 270 }]
    damage: 85
    advantage: { block: -6 }
    pushback: { block: 50 }
    launch: { x: 7, y: 9 }
    knockdown: true
    cpu: { weight: 700, range: [170, 380] }
    script: [play_sound: bow, wait: 12, call: rush]
  yardarm_easy:
    like: yardarm
    input: 4S
    travel: [{ frames: [1, 8], x: -24 }, { frames: [11, 32], x: 235 }]
    damage: 68
    advantage: { block: -8 }
  yardarm_ex:
    like: yardarm
    input: [214E, 4E]
    group: enhanced
    invincible: [{ frames: [1, 30], to: [projectile] }]
    travel: [{ frames: [1, 8], x: -24 }, { frames: [9, 32], x: 350 }]
    advantage: { block: -2 }
    launch: { x: 24, y: 10 }
    wall_bounce: { x: 10, y: 15 }
    script: [play_sound: bow, wait: 6, call: enhanced_rush]

  bilge_rat:
    detail: Scurries between the opponent's legs. It can be hit, but not thrown.
    input: 22S
    type: special
    stance: crouch
    frames: { startup: 5, active: 13, recovery: 8 }
    body: { x: [-40, 45], y: [0, 62], frames: [4, 20] }
    invincible: [{ frames: [1, 22], to: [throw] }]
    pushbox: { phantom: true, frames: [4, 19] }
    travel: { frames: [3, 19], x: 205 }
    cpu: { weight: 400, range: [60, 150] }
    script: [call: rush, play_particle: dust]
  bilge_rat_easy:
    like: bilge_rat
    input: 2S
    frames: { startup: 5, active: 13, recovery: 11 }
    travel: { frames: [3, 19], x: 185 }
  bilge_rat_ex:
    like: bilge_rat
    detail: Every attack misses it.
    input: [22E, 2E]
    group: enhanced
    frames: { startup: 5, active: 13, recovery: 3 }
    invincible: [{ frames: [1, 17] }]
    travel: { frames: [3, 19], x: 235 }
    script: [call: enhanced_rush, play_particle: dust]

  # The lower it hits, the sooner he lands, so aim it at the feet.
  plumb_line:
    detail: A dive kick. If it hits below the waist, a combo can follow.
    input: j.214S
    group: special
    weight: medium
    condition: self.y > 70
    frames: { startup: 11, active: 30, recovery: 4 }
    hitbox: { x: [0, 58], y: [-5, 55] }
    leap: [{ frame: 1, x: 0, y: 2 }, { frame: 10, x: 8, y: -15 }]
    no_gravity: [commit, active]
    landing: 9
    damage: 55
    hitstun: 21
    blockstun: 14
    pushback: { hit: 20, block: 26 }
    juggle: { limit: 5 }
    overrides:
      airborne: { launch: { x: 5, y: -15 }, knockdown: true }
    script: [wait: 8, call: rush]
  plumb_line_easy:
    like: plumb_line
    input: j.S
    damage: 44
    landing: 11
  plumb_line_ex:
    like: plumb_line
    input: [j.214E, j.E]
    group: enhanced
    leap: [{ frame: 1, x: 0, y: 2 }, { frame: 10, x: 13, y: -18 }]
    landing: 5
    damage: 70
    overrides:
      airborne: { launch: { x: 2.5, y: -18 }, knockdown: true, ground_bounce: 16 }
    script: [wait: 4, call: enhanced_rush]
