# Eye of the Tempest. Once it hits, she rides a whirlwind up round the victim and comes down with the lightning.
moves:
  tempest:
    name: Eye of the Tempest
    input: [236236S, S+E]
    type: super
    weight: super
    meter: { cost: 750 }
    frames: { startup: 7, active: 44, recovery: 34 }
    hitbox: { x: [10, 122], y: [40, 175] }
    invincible: [{ frames: [1, 10] }]
    travel: { frames: [2, 44], x: 230 }
    # Only the last hit may knock out, so that the cinematic is seen to its end.
    damage: min(42, target.health / 2)
    min_damage: 18
    chip: 10
    guard_damage: 40
    hitstop: 6
    hitstun: 30
    pushback: { hit: 30, block: 30 }
    momentum: { air_hit: { x: 5, y: 4.5 } }
    ignore_scale: [hitstun]
    juggle: { limit: 20 }
    hits:
      - { frames: [7, 11] }
      - { frames: [15, 19] }
      - { frames: [23, 27] }
      - { frames: [31, 35] }
      - frames: [46, 50]
        damage: 150
        min_damage: 65
        hitstop: 22
        blockstun: 16
        launch: { x: 10, y: 16 }
        knockdown: { rise_from: 30 }
    cancels: [{ into: tempest_eye, after: hit, frames: [7, 45], condition: given.super and opponent.hitstun }]

  # The hit that starts it has halved the combo's damage, so these figures are twice what they deal.
  tempest_eye:
    type: super
    hidden: true
    freeze: 0
    weight: medium
    frames: { startup: 9, active: 86, recovery: 36 }
    invincible: [commit, active]
    no_gravity: true
    pushbox: { phantom: true, frames: [1, 104] }
    hitbox: { x: [-150, 150], y: [-120, 260] }
    travel:
      - { frames: [10, 17], x: -60, y: 50 }
      - { frames: [18, 23], x: 35, y: 30 }
      - { frames: [25, 30], x: 280, y: 35 }
      - { frames: [31, 37], x: 0, y: 35 }
      - { frames: [39, 44], x: -325, y: 10 }
      - { frames: [45, 51], x: 70, y: 10 }
      - { frames: [53, 60], x: -20, y: 230 }
      - { frames: [61, 86], y: 14 }
      - { frames: [87, 92], x: 30, y: -134 }
      - { frames: [94, 104], x: -10, y: -290 }
    damage: min(84, target.health / 2)
    min_damage: 18
    hitstop: 5
    meter: { hit: 0, whiff: 0 }
    proration: { damage: { next: 1000 } }
    juggle: { cost: 10, limit: 40 }
    hits:
      - &lift { frames: [9, 10], victim_state: whirled, momentum: { hit: { x: 0, y: 5 }, air_hit: { x: 0, y: 5 } } }
      - &pass { <<: *lift, frames: [24, 25], damage: "min(56, target.health / 2)", min_damage: 12 }
      - { <<: *pass, frames: [38, 39] }
      - { <<: *pass, frames: [52, 53], victim_state: becalmed, momentum: { air_hit: { x: 0, y: 0.5 } } }
      - frames: [93, 94]
        weight: super
        damage: 300
        min_damage: 90
        hitstop: 14
        launch: { x: 9, y: -26 }
        knockdown: { rise_from: 30 }
        on_hit: [spawn_entity: { entity: thunderbolt, from: target, position: { x: -20 } }, play_sound: zap, flash: "#dff8ff", shake: 12]
    script:
      # She needs room on both sides of the victim, so a wall pushes the whole scene back.
      - place: { x: "min(0, self.edge_ahead - 330)" }
      - place: { who: target, x: 85, y: 0 }
      - transition: { who: target, to: winded }
      - darken: { color: "#06283a", strength: 880, lines: back, ticks: 78 }
      - camera: { zoom: 1.4, to_zoom: 1.2, who: both, bars: true, ease: 4, ticks: 20 }
      - wait: 9
      - spawn_entity: { entity: whirlwind, position: { x: 85 } }
      - play_sound: wind
      - afterimages: { color: "#4fe3ff", count: 4, ticks: 68 }
      - camera: { zoom: 0.95, to_zoom: 1.05, who: target, y: -15, bars: true, ticks: 76 }
      - wait: 49
      - darken: { color: "#bfeaff", strength: 1000, ease: 6, ticks: 34 }
      - camera: { zoom: 2.2, to_zoom: 2.6, y: 30, bars: true, ease: 0, ticks: 30 }
      - play_sound: gather
      - wait: 26
      - darken: { color: "#06283a", strength: 880, lines: down, ease: 0, ticks: 36 }
      - camera: { zoom: 0.85, who: both, bars: true, ease: 0, ticks: 44 }
      - afterimages: { color: "#4fe3ff", count: 4, ticks: 34 }
      - wait: 19
      - play_particle: shockwave

states:
  winded: { ticks: 14, animation: hit_body, no_gravity: true, script: [set_momentum: { x: 0, y: 0 }] }
  whirled: { ticks: 20, animation: hit_air, no_gravity: true }
  becalmed: { ticks: 56, animation: launch, no_gravity: true }

entities:
  # Turning it round every few ticks makes it spin.
  whirlwind:
    lifetime: 66
    look:
      color: "#4fe3ff"
      paths:
        - { path: M-34 -22 C-70 6 50 12 52 -26 C36 -4 -44 -2 -34 -22 Z M-70 -116 C-120 -74 84 -70 88 -132 C60 -88 -84 -86 -70 -116 Z M-110 -246 C-176 -188 130 -184 134 -270 C96 -204 -130 -202 -110 -246 Z M-160 -400 C-240 -326 184 -320 188 -430 C136 -344 -186 -342 -160 -400 Z, outline: 0 }
        - { path: M-62 -74 C-50 -38 70 -40 58 -70 C56 -48 -40 -46 -62 -74 Z M-106 -196 C-90 -136 120 -138 100 -182 C98 -146 -70 -144 -106 -196 Z M-156 -346 C-130 -262 170 -266 142 -326 C140 -274 -104 -272 -156 -346 Z M-214 -500 C-180 -400 230 -404 196 -478 C190 -414 -146 -410 -214 -500 Z, fill: "#ffffff", outline: 0 }
    script: [label: turn, wait: 3, look_at: flip, jump_to: turn]
  thunderbolt:
    lifetime: 16
    look:
      color: "#4fe3ff"
      paths:
        - { path: M40 -420 H110 L56 -290 L92 -296 L30 -130 L58 -136 L10 60 L40 54 L-4 290 L4 92 L-26 100 L12 -92 L-18 -84 L34 -252 L-4 -244 Z, outline: 0 }
        - { path: M62 -420 H88 L34 -272 L66 -278 L12 -112 L38 -118 L-6 80 L22 72 L0 240 L12 82 L-16 90 L24 -104 L-4 -96 L48 -264 L14 -258 Z, fill: "#ffffff", outline: 0 }

animations:
  # Palm, kick, backfist, heel and palm again, for as long as they are blocked.
  tempest:
    keys:
      - { at: 0, hips: [-14, 66], lean: 10, twist: -0.35, far_hand: [84, 10, -50], near_hand: [-70, -30], hands: open, show: { orb: gather }, face: focus }
      - { at: startup 0.8, hips: [-16, 62], bones: { orb: [200, 0, 0, 1.2] } }
      - { at: hit1, strike: near_hand, hips: [20, 72], lean: 26, twist: 1.1, near_hand: [100, 4], far_hand: [-70, -30], far_foot: [44, 0], near_foot: [-54, 8, 30], hands: fist, show: { orb: burst }, bones: { orb: [0] }, face: shout }
      - { at: hit1 0.8, lean: 28, show: { orb: none } }
      - { at: gap2 0.7, hips: [10, 94], lean: -6, twist: 0.5, near_foot: [20, 64], far_foot: [12, 6], near_hand: [30, -20], far_hand: [30, 10] }
      - { at: hit2, strike: near_foot, hips: [22, 98], lean: -38, bend: 10, head: -4, twist: 1, near_foot: [114, 140, 15], near_hand: [-56, -76], far_hand: [44, 20] }
      - { at: hit2 0.7, lean: -42 }
      - { at: gap3 0.6, ease: linear, hips: [8, 88], lean: 8, turn: 200, twist: 0.8, near_foot: [-20, 14], far_hand: [-16, 16], near_hand: [30, -30] }
      - { at: hit3, strike: far_hand, hips: [16, 80], lean: 12, bend: -2, head: 4, turn: 360, twist: -0.35, far_hand: [100, 8], near_hand: [-84, -26], far_foot: [44, 0], near_foot: [-46, 8, 30] }
      - { at: hit3 0.7, lean: 8 }
      - { at: gap4 0.6, ease: linear, hips: [6, 104], lean: -8, turn: 560, twist: 0.3, far_foot: [16, 76], near_foot: [-4, 30], far_hand: [26, -20] }
      - { at: hit4, strike: far_foot, hips: [14, 108], lean: -44, bend: 16, turn: 720, twist: -0.25, far_foot: [116, 116, -70], near_foot: [14, 62], far_hand: [70, -26], show: { vortex: ring } }
      - { at: hit4 1, lean: -47, bones: { vortex: [-6, 0, 0, 1.15] } }
      - { at: gap5 0.45, pose: stand, turn: 720, hips: [-12, 52], lean: 26, twist: -0.35, far_hand: [70, -10, -40], near_hand: [-76, -30], hands: open, show: { orb: gather, vortex: spiral }, bones: { orb: [0, 0, 0, 1.2], vortex: [0, 0, -36] }, face: focus }
      - { at: gap5 0.9, hips: [-16, 46], bones: { orb: [-300, 0, 0, 1.9], vortex: [0, 0, -36, 0.8] } }
      - { at: hit5, strike: near_hand, hips: [24, 74], lean: 22, bend: -4, head: -10, twist: 1.1, near_hand: [94, 36, -55], far_hand: [-84, -40], show: { orb: burst, vortex: none }, bones: { orb: [-384, 0, 0, 1.7] }, face: shout }
      - { at: recovery 0.08, ease: out, bones: { orb: [-384, 0, 0, 2.5] }, show: { orb: none } }
      - { at: recovery 0.55, lean: 19, near_hand: [84, 48, -55], face: smile }
      - { at: recovery 0.85, pose: stand, turn: 720, hips: [0, 79] }
  # A kick into the whirlwind, three passes through it, a breath in the eye, and the heel.
  tempest_eye:
    extend: false
    keys:
      - { at: 0, hips: [20, 72], lean: 26, twist: 1.1, near_hand: [100, 4], far_hand: [-70, -30], far_foot: [44, 0], near_foot: [-54, 0, 30], face: shout }
      - { at: startup 0.7, ease: out, hips: [0, 40], lean: 44, twist: -0.3, near_hand: [-80, -10], far_hand: [30, -70], hands: open, face: focus }
      - { at: hit1, strike: near_foot, hips: [14, 98], lean: -46, bend: -6, head: -30, twist: 1, near_foot: [66, 184, 10], far_foot: [8, 0, 30], near_hand: [-70, -66], far_hand: [-90, -20], face: shout }
      - { at: gap2 0.6, ease: linear, pose: tuck, spin: 270, face: focus }
      - { at: hit2, strike: far_foot, pose: air, spin: 360, hips: [-10, 100], lean: -50, bend: 22, head: 0, twist: -0.3, far_foot: [92, 116, -60], near_foot: [0, 66], far_hand: [60, -30], near_hand: [-96, 10], show: { wake: cone }, face: shout }
      - { at: gap3 0.4, lean: -56, show: { wake: none } }
      - { at: gap3 0.75, ease: linear, pose: tuck, spin: 360, turn: 180, face: focus }
      - { at: hit3, strike: near_hand, pose: air, spin: 360, turn: 180, hips: [-24, 104], lean: 62, bend: -4, head: 10, twist: 1.2, near_hand: [100, 6], far_hand: [-96, 10], far_foot: [-50, 76], near_foot: [-118, 76, 30], face: shout }
      - { at: gap4 0.4, lean: 68 }
      - { at: gap4 0.75, ease: linear, pose: tuck, spin: 360, turn: 360, face: focus }
      - { at: hit4, strike: near_hand, pose: air, spin: 360, turn: 360, hips: [10, 100], lean: 14, bend: -10, head: -28, twist: 1.1, near_hand: [66, 76, -50], far_hand: [-60, -76], far_foot: [30, 62], near_foot: [-26, 6, 45], hands: open, show: { orb: burst }, bones: { orb: [-50] }, face: shout }
      - { at: gap5 0.15, ease: out, hips: [0, 96], lean: -4, bend: -6, head: -14, twist: 0, far_hand: [94, 14, -20], near_hand: [-94, 6, 20], far_foot: [12, 48], near_foot: [-8, 4, 45], show: { orb: none }, face: listening }
      - { at: gap5 0.4, head: -18, far_hand: [92, 24, -20], near_hand: [-92, 18, 20] }
      - { at: gap5 0.52, ease: out, lean: 6, bend: 2, head: 14, twist: -0.1, far_hand: [34, 36, -30], near_hand: [-30, -56], hands: fist, show: { far_hand: salute }, face: wink }
      - { at: gap5 0.76, far_hand: [62, 40, 0] }
      - { at: gap5 0.92, ease: out, lean: -30, bend: 6, head: 10, twist: 0.7, near_foot: [30, 194], far_foot: [-10, 20, 30], near_hand: [-80, -50], far_hand: [-40, -70], show: { far_hand: fist }, face: focus }
      - { at: hit5, strike: near_foot, hips: [0, 80], lean: -6, bend: 26, head: 36, twist: 1, near_foot: [92, 36, -60], far_foot: [-10, 50], near_hand: [-80, 56], far_hand: [20, 90], face: shout }
      - { at: recovery 0.24, lean: 6, near_foot: [40, 10, -30] }
      - { at: recovery 0.32, ease: out, pose: kneel, spin: 360, turn: 360, hips: [-10, 26], lean: 54, head: 40, far_foot: [33, 0], near_foot: [-80, 0, 50], far_hand: [14, -98], near_hand: [-88, 40], show: { near_hand: open } }
      - { at: recovery 0.68, head: 0, lean: 46, face: smile }
