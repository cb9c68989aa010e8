# Each special comes three ways: by motion, enhanced with E, and a little weaker on S alone.
moves:
  toll:
    name: Toll
    detail: Sets a dial on the opponent. It creeps after them, and strikes a second later unless she is hit. In Flood it is a geyser, which launches.
    input: 236S
    group: special
    condition: self.count.dial == 0
    frames: { startup: 12, active: 1, recovery: 11 }
    script: [wait: { until: active }, call: set_dial]
    cpu: { weight: 2200, range: [260, 470] }
  toll_easy:
    like: toll
    input: 5S
    frames: { startup: 14, active: 1, recovery: 14 }
    cpu: { weight: 500 }
  toll_ex:
    like: toll
    detail: Sets a second dial half a second after the first.
    input: [236E, 5E]
    group: enhanced
    frames: { startup: 8, active: 1, recovery: 10 }
    script: [wait: { until: active }, call: set_dial, attach_script: { script: set_second_dial, who: self }]
    cpu: { weight: 1200 }

  backwash:
    name: Backwash
    detail: Calls a wave from the screen's edge behind the opponent, which carries them towards her. In Flood a second comes from behind her.
    input: 22S
    group: special
    condition: self.count.swell + self.count.wave == 0
    frames: { startup: 15, active: 1, recovery: 13 }
    script: [wait: { until: active }, spawn_entity: { entity: swell, position: { x: self.edge_ahead - 40 } }]
    cpu: { weight: 1400, range: [310, 620] }
  backwash_easy:
    like: backwash
    input: 2S
    frames: { startup: 17, active: 1, recovery: 16 }
    cpu: { weight: 400 }
  backwash_ex:
    like: backwash
    detail: A tall wave that hits three times.
    input: [22E, 2E]
    group: enhanced
    frames: { startup: 12, active: 1, recovery: 11 }
    script: [wait: { until: active }, spawn_entity: { entity: high_swell, position: { x: self.edge_ahead - 40 } }]
    cpu: { weight: 1000 }

  slack_water:
    name: Slack Water
    detail: Slows the opponent's time, and briefly even if it is blocked, until she is hit. It costs 50 health, which turns grey. In Flood the slowing lasts longer.
    input: 214S
    group: special
    condition: not target.slowed
    frames: { startup: 15, active: 4, recovery: 22 }
    hitbox: { x: [20, 176], y: [45, 165] }
    hurtbox: { x: [25, 110], y: [80, 150] }
    damage: 50
    hitstun: 23
    blockstun: 15
    pushback: { hit: 0, block: 24 }
    proration: { damage: { first: 750, next: 700 }, hitstun: { first: 850, next: 800 } }
    script: [wait: 2, call: pay, wait: { until: active }, call: still_the_water]
    on_hit: [store_number: { into: slow_ticks, value: 150 }, call: slow_time]
    on_block: [store_number: { into: slow_ticks, value: 60 }, call: slow_time]
    cancels: [{ into: [super], frames: [15, 24] }]
    cpu: { weight: 1400, range: [90, 200], condition: self.grey_health < 60 }
  slack_water_easy:
    like: slack_water
    input: 4S
    damage: 40
    on_hit: [store_number: { into: slow_ticks, value: 120 }, call: slow_time]
    cpu: { weight: 400 }
  slack_water_ex:
    like: slack_water
    detail: Faster, and slows for longer. It costs meter in place of health.
    input: [214E, 4E]
    group: enhanced
    frames: { startup: 12, active: 4, recovery: 22 }
    script: [wait: { until: active }, call: still_the_water]
    on_hit: [store_number: { into: slow_ticks, value: 210 }, call: slow_time]
    cancels: [{ into: [super], frames: [12, 21] }]

  high_water:
    name: High Water
    detail: An invincible rising blow. It costs 50 health, which turns grey, and is lost for good if she is punished. In Flood it is stronger.
    input: 623S
    group: special
    frames: { startup: 7, active: 7, recovery: 38 }
    hitbox: { x: [5, 104], y: [60, 260] }
    invincible: [{ frames: [1, 11], to: [strike, projectile] }]
    damage: "self.form.flood ? 145 : 120"
    blockstun: 20
    pushback: { block: 20 }
    launch: { x: 5, y: 14 }
    knockdown: true
    # It uses up the juggle and ends any slowing, so that she cannot follow it for nothing.
    juggle: { cost: 6, limit: 5 }
    on_hit: [slow: 0]
    script: [wait: 2, call: pay, wait: { until: active }, call: raise_water]
    cancels: [{ into: [super], frames: [7, 9] }]
  high_water_easy:
    like: high_water
    input: 6S
    frames: { startup: 9, active: 7, recovery: 38 }
    invincible: [{ frames: [3, 11], to: [strike] }]
    damage: "self.form.flood ? 120 : 98"
    cancels: [{ into: [super], frames: [9, 11] }]
  high_water_ex:
    like: high_water
    detail: Invincible to throws too. It costs meter in place of health.
    input: [623E, 6E]
    group: enhanced
    frames: { startup: 7, active: 7, recovery: 40 }
    invincible: [{ frames: [1, 13] }]
    damage: "self.form.flood ? 165 : 140"
    script: [wait: { until: active }, call: raise_water]
    cancels: []

variables: { slow_ticks: 0 }

effects:
  - { trigger: was_hit, condition: opponent.slowed, script: [slow: { ticks: 0, who: opponent }] }

scripts:
  set_dial:
    - play_sound: servo
    - spawn_entity: { entity: dial, position: { x: "clamp(opponent.dx, 110, 440)", y: 100 - self.y } }
  set_second_dial:
    - wait: { max_time: 30, until: self.hitstun }
    - call: { script: set_dial, condition: not self.hitstun and not self.doing.midnight }
  # Any walk outruns it, but not a slowed one.
  creep: [wait: { max_time: 59, waiting: [move: { x: "clamp(opponent.dx, -2, 2)" }] }]
  still_the_water:
    - play_sound: ward
    - spawn_entity: { entity: ripple, position: { x: 112, y: 106 } }
  slow_time:
    - slow: { ticks: "slow_ticks + (self.form.flood ? 40 : 0)", speed: 600 }
    - add_status: { id: slowed, duration: 30 }
    - attach_script: show_slowing
  show_slowing:
    - label: again
    - wait: 2
    - afterimages: { color: "#b9a4ff", count: 2, ticks: 12 }
    - tint: { color: "#8f7ae0", strength: 300, ticks: 12 }
    - add_status: { id: slowed, who: self, duration: 5 }
    - wait: 2
    - jump_to: { label: again, condition: self.slowed }
  raise_water:
    - play_sound: wind
    - spawn_entity: { entity: spout, position: { x: 66 } }

statuses:
  slowed: { detail: Lives at three fifths of the usual speed., color: "#b9a4ff" }

entities:
  # The dial cannot hit. Its hand goes round once, and then it makes the entity that does.
  dial:
    lifetime: 61
    ends_on_owner_hit: true
    reflectable: false
    look:
      color: "#f2b940"
      paths:
        - { path: M0 -50 A50 50 0 1 1 0 50 A50 50 0 1 1 0 -50 Z M0 -43 A43 43 0 1 0 0 43 A43 43 0 1 0 0 -43 Z, fill: "#f2b940" }
        - { path: M-3 -42 L3 -42 L1 -33 L-1 -33 Z M18 -38 L23 -35 L18 -28 L15 -29 Z M35 -23 L38 -18 L29 -15 L28 -18 Z M42 -3 L42 3 L33 1 L33 -1 Z M38 18 L35 23 L28 18 L29 15 Z M23 35 L18 38 L15 29 L18 28 Z M3 42 L-3 42 L-1 33 L1 33 Z M-18 38 L-23 35 L-18 28 L-15 29 Z M-35 23 L-38 18 L-29 15 L-28 18 Z M-42 3 L-42 -3 L-33 -1 L-33 1 Z M-38 -18 L-35 -23 L-28 -18 L-29 -15 Z M-23 -35 L-18 -38 L-15 -29 L-18 -28 Z, fill: "#fff3d6", outline: 1 }
        - { path: M0 -48 L-9 -66 H9 Z, fill: "#fff3d6" }
    script:
      - spawn_entity: dial_hand
      - call: creep
      - spawn_entity: { entity: chime, condition: owner.form.keeper }
      - spawn_entity: { entity: geyser, position: { y: -100 }, condition: owner.form.flood }
  dial_hand:
    lifetime: 60
    ends_on_owner_hit: true
    reflectable: false
    script: [call: creep]
    look: { color: "#f2b940", spin: 6, paths: [{ path: M0 -44 L7 -26 L2 -22 L4 0 L0 10 L-4 0 L-2 -22 L-7 -26 Z, fill: "#fff3d6" }] }
  chime:
    look: { color: "#f2b940", paths: [path: M0 0] }
    hitbox: { x: [-48, 48], y: [-70, 90] }
    lifetime: 8
    weight: medium
    damage: 70
    chip: 12
    hitstun: 32
    blockstun: 20
    hitstop: 8
    pushback: { hit: 0, block: 10 }
    momentum: { air_hit: { x: 0, y: 9 } }
    script: [play_sound: metal, spawn_entity: bell]
  # The bell and the spout are only pictures, and leave the victim in plain sight.
  bell:
    lifetime: 16
    look:
      color: "#f2b940"
      paths:
        - { path: M-42 -56 Q-70 0 -42 56 Q-58 0 -42 -56 Z M42 -56 Q70 0 42 56 Q58 0 42 -56 Z M-62 -38 Q-80 0 -62 38 Q-72 0 -62 -38 Z M62 -38 Q80 0 62 38 Q72 0 62 -38 Z, fill: "#fff3d6" }
        - { path: M2 -72 a6 6 0 1 0 12 0 a6 6 0 1 0 -12 0 M-5 -124 V-132 H5 V-124 Z, fill: "#a8642a" }
        - { path: M0 -127 C18 -127 17 -112 19 -98 Q21 -84 32 -79 V-73 H-32 V-79 Q-21 -84 -19 -98 C-17 -112 -18 -127 0 -127 Z }
        - { path: M-23 -87 H23 L26 -83 H-26 Z, fill: "#a8642a", outline: 0 }
        - { path: M7 -121 Q13 -114 14 -92 H9 Q11 -108 7 -121 Z, fill: "#fff3d6", outline: 0 }
  geyser:
    like: chime
    look: { color: "#45d8f0" }
    hitbox: { x: [-48, 48], y: [0, 270] }
    damage: 85
    launch: { x: 0, y: 16 }
    knockdown: true
    script: [play_sound: explosion, spawn_entity: spout]
  spout:
    lifetime: 16
    look:
      color: "#45d8f0"
      paths:
        - { path: M-24 0 Q-18 -110 -34 -176 Q-44 -212 -66 -202 Q-78 -192 -68 -180 Q-64 -194 -54 -186 Q-36 -130 -52 0 Z M24 0 Q16 -140 30 -226 Q40 -268 64 -256 Q76 -244 66 -232 Q60 -248 50 -238 Q34 -150 52 0 Z }
        - { path: M-34 -20 Q-26 -130 -46 -192 Q-34 -120 -38 -20 Z M33 -24 Q24 -160 42 -244 Q32 -150 37 -24 Z, fill: "#f0ffff", outline: 0 }
        - { path: M-4 -262 q12 20 0 24 q-12 -4 0 -24 M-30 -240 q9 15 0 18 q-9 -3 0 -18 M6 -216 q7 12 0 14 q-7 -2 0 -14 M-66 0 Q-72 -24 -50 -20 Q-40 -42 -22 -20 Q-10 -30 0 -14 Q12 -30 24 -20 Q42 -42 50 -20 Q72 -24 66 0 Z, fill: "#f0ffff", outline: 1.2 }
  ripple:
    lifetime: 14
    look: { color: "#b9a4ff", spin: -3, paths: [{ path: M0 -64 A64 64 0 1 1 0 64 A64 64 0 1 1 0 -64 Z M0 -59 A59 59 0 1 0 0 59 A59 59 0 1 0 0 -59 Z M-3 -55 L3 -55 L1 -46 L-1 -46 Z M25 -49 L30 -46 L24 -39 L22 -41 Z M46 -30 L49 -25 L41 -22 L39 -24 Z M55 -3 L55 3 L46 1 L46 -1 Z M49 25 L46 30 L39 24 L41 22 Z M30 46 L25 49 L22 41 L24 39 Z M3 55 L-3 55 L-1 46 L1 46 Z M-25 49 L-30 46 L-24 39 L-22 41 Z M-46 30 L-49 25 L-41 22 L-39 24 Z M-55 3 L-55 -3 L-46 -1 L-46 1 Z M-49 -25 L-46 -30 L-39 -24 L-41 -22 Z M-30 -46 L-25 -49 L-22 -41 L-24 -39 Z, fill: "#b9a4ff", outline: 1 }] }

  # A swell at the edge is the warning. It turns to face her before it breaks.
  swell:
    lifetime: 17
    ends_on_owner_hit: true
    look: &water
      color: "#45d8f0"
      paths:
        - { path: M-78 0 Q-44 -12 -30 -46 Q-14 -86 20 -84 Q48 -80 46 -54 Q36 -66 24 -58 Q8 -40 24 -18 Q34 -6 50 0 Z, fill: "#45d8f0", outline: 2 }
        - { path: M-46 -2 Q-18 -18 -10 -44 Q0 -64 16 -62 Q-2 -38 12 -14 L26 -2 Z, fill: "#1c86d0", outline: 0 }
        - { path: M-24 -60 Q-8 -92 22 -88 Q54 -84 50 -48 Q42 -50 40 -60 Q34 -52 28 -64 Q18 -58 14 -70 Q2 -62 0 -72 Q-12 -62 -24 -60 Z, fill: "#f0ffff", outline: 1.2 }
      scale: 0.55
    script:
      - look_at: flip
      - play_sound: wind
      - wait: 15
      - spawn_entity: wave
      - spawn_entity: { entity: wave, from: owner, position: { x: 40 - owner.edge_behind, y: -owner.y }, condition: owner.form.flood }
  high_swell:
    like: swell
    script: [look_at: flip, play_sound: wind, wait: 15, spawn_entity: breaker]
  wave:
    look: { <<: *water, scale: 1 }
    hitbox: { x: [-30, 42], y: [2, 72] }
    speed: 6.5
    lifetime: 120
    ends_on_owner_hit: true
    weight: medium
    damage: 60
    chip: 10
    hitstun: 28
    blockstun: 18
    hitstop: 6
    pushback: { hit: 70, block: 60 }
  breaker:
    like: wave
    look: { <<: *water, scale: 1.7 }
    hitbox: { x: [-50, 70], y: [2, 130] }
    hits: 3
    damage: 36
    chip: 7
    pushback: { hit: 36, block: 32 }
    meter: { hit: 0 }
  spray:
    look: { color: "#45d8f0", paths: [{ path: M-44 -26 Q10 -44 30 0 Q10 40 -44 26 Q-8 22 -18 12 Q6 6 -26 0 Q4 -8 -18 -14 Q-8 -22 -44 -26 Z, fill: "#45d8f0" }, { path: M0 -26 Q22 -18 28 0 Q22 16 0 25 Q24 0 0 -26 Z, fill: "#f0ffff", outline: 0 }] }
    hitbox: { x: [-24, 28], y: [-26, 26] }
    speed: 11
    lifetime: 15
    damage: 28
    chip: 8
    hitstun: 22
    blockstun: 17
    hitstop: 4
