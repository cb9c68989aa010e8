# Each special comes three ways: by motion, enhanced with E, and a little weaker on S alone.
moves:
  longshot:
    name: Longshot
    detail: Keep <b>S</b> held to draw further, for an arrow that knocks down.
    input: "[4]6S"
    group: special
    frames: { startup: 9, active: 2, recovery: 24 }
    condition: self.count.arrow == 0
    script:
      - wait: { until: active }
      - transition: { to: full_draw, condition: held.S }
      - spawn_entity: { entity: arrow, position: { x: 70, y: 118 }, condition: not held.S }
      - play_sound: { sound: bow, condition: not held.S }
    cancels: [{ into: [super], frames: [11, 24] }]
  longshot_easy:
    like: longshot
    input: 5S
    detail: A quick shot that cannot be held.
    frames: { startup: 13, active: 2, recovery: 26 }
    shoot: { entity: light_arrow, x: 70, y: 118 }
    script: [wait: { until: active }, play_sound: bow]
  longshot_ex:
    like: longshot
    input: ["[4]6E", 5E]
    detail: Three arrows in a fan.
    group: enhanced
    frames: { startup: 9, active: 2, recovery: 21 }
    script:
      - wait: { until: active }
      - spawn_entity: { entity: fan_arrow, position: { x: 70, y: 112 }, count: 3, spread: 16 }
      - play_sound: bow
  release:
    hidden: true
    group: special
    frames: { startup: 2, active: 2, recovery: 24 }
    script:
      - wait: { until: active }
      - spawn_entity: { entity: arrow, position: { x: 70, y: 118 }, condition: draw < 22 }
      - spawn_entity: { entity: heavy_arrow, position: { x: 70, y: 118 }, condition: draw >= 22 }
      - play_sound: bow

  skylark:
    name: Skylark
    input: "[2]8S"
    group: special
    frames: { startup: 6, active: 8, recovery: 38 }
    hitbox: { x: [5, 100], y: [60, 205] }
    invincible: [{ frames: [1, 9], to: [strike, projectile] }]
    damage: 115
    blockstun: 20
    pushback: { block: 20 }
    launch: { x: 3.5, y: 15 }
    # The victim falls fast, and lands before she can follow up.
    float: 1.05
    knockdown: true
    juggle: { limit: 5 }
    script:
      - wait: 6
      - add_velocity: { direction: { x: -1, y: 15 }, max_time: 45, on_launch: [play_particle: leaves] }
  skylark_easy:
    like: skylark
    input: 6S
    frames: { startup: 8, active: 7, recovery: 38 }
    invincible: [{ frames: [4, 10], to: [strike] }]
    damage: 90
    script:
      - wait: 8
      - add_velocity: { direction: { x: -1, y: 14.5 }, on_launch: [play_particle: leaves] }
  skylark_ex:
    like: skylark
    input: ["[2]8E", 6E]
    group: enhanced
    invincible: [{ frames: [1, 13] }]
    hits:
      - { frames: [6, 8], damage: 65, hitstop: 8, launch: { x: 0.5, y: 16 } }
      - { frames: [11, 13], damage: 85 }

  skipper:
    name: Skipping Shot
    detail: Glances off the floor and up at anyone jumping.
    input: 236S
    group: special
    frames: { startup: 14, active: 2, recovery: 25 }
    shoot: { entity: skipper, x: 60, y: 95 }
    cpu: { weight: 250 }
  skipper_easy:
    like: skipper
    input: 3S
    frames: { startup: 17, active: 2, recovery: 27 }
  skipper_ex:
    like: skipper
    input: [236E, 3E]
    detail: Sticks in the floor, then bursts.
    group: enhanced
    frames: { startup: 13, active: 2, recovery: 20 }
    shoot: { entity: blast_arrow, x: 60, y: 105 }

  sentry:
    name: Sentry
    detail: A crossbow that fires while Wren <b>stands still</b>. It can be broken, and falls when she is hit.
    input: 22S
    group: special
    stance: crouch
    frames: { startup: 22, active: 2, recovery: 20 }
    shoot: { entity: sentry, x: 75, y: 0 }
    cpu: { range: [330, 700] }
  sentry_easy:
    like: sentry
    input: 2S
    frames: { startup: 26, active: 2, recovery: 22 }
  sentry_ex:
    like: sentry
    input: [22E, 2E]
    detail: This one keeps firing while she moves.
    group: enhanced
    frames: { startup: 16, active: 2, recovery: 16 }
    shoot: { entity: veteran_sentry, x: 75, y: 0 }

  mist_step:
    name: Mist Step
    detail: Reappears behind the opponent.
    input: 214S
    group: special
    frames: { startup: 16, active: 1, recovery: 18 }
    invincible: [{ frames: [8, 18] }]
    cpu: { weight: 200 }
    script:
      - wait: { until: active }
      - call: reappear_behind
  mist_step_easy:
    like: mist_step
    input: 4S
    frames: { startup: 19, active: 1, recovery: 22 }
    invincible: [{ frames: [12, 21] }]
  mist_step_ex:
    like: mist_step
    input: [214E, 4E]
    detail: Leaves thorns that snare anyone standing near.
    group: enhanced
    frames: { startup: 12, active: 1, recovery: 12 }
    invincible: [{ frames: [1, 14] }]
    script:
      - wait: { until: active }
      - project_hitbox:
          selector: { shape: circle, position: { y: 60 }, range: 130 }
          actions: [add_status: snared]
      - call: reappear_behind

  stoop:
    name: Stoop Shot
    input: j.236S
    group: special
    frames: { startup: 12, active: 2, recovery: 22 }
    leap: [{ frame: 1, x: 0, y: 2 }, { frame: 13, x: -3.5, y: 7 }]
    no_gravity: [commit]
    landing: 10
    shoot: { entity: stoop_arrow, x: 50, y: 85 }
  stoop_easy:
    like: stoop
    input: j.S
    frames: { startup: 15, active: 2, recovery: 24 }
    leap: [{ frame: 1, x: 0, y: 2 }, { frame: 16, x: -3.5, y: 7 }]
    landing: 13
  stoop_ex:
    like: stoop
    input: [j.236E, j.E]
    group: enhanced
    landing: 5
    script:
      - wait: { until: active }
      - spawn_entity: { entity: stoop_arrow, position: { x: 50, y: 85 }, count: 2, spread: 26 }

states:
  full_draw:
    ticks: 50
    script:
      - store_number: { into: draw, value: 0 }
      - wait:
          until: not held.S
          max_time: 45
          waiting:
            - store_number: { into: draw, value: draw + 1 }
            - play_particle: { particle: charge, x: 60, y: 118, condition: draw == 22 }
            - play_sound: { sound: charge, condition: draw == 22 }
      - transition: release

scripts:
  reappear_behind:
    - teleport:
        from: target
        position: { x: -130, y: -target.y }
        on_start: [play_particle: { particle: leaves, y: 80 }, play_sound: teleport]
        on_land: [look_at: target, play_particle: { particle: leaves, y: 80 }]
