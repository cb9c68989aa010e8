# The super. The two carve the victim from both sides, Odile breaks a bottle over the work, and Constance launches it.
groups:
  # Only the opener freezes the screen.
  cinematic: { type: super, freeze: 0, hidden: true }
  # Only the last blow can knock out, and none before it stops the striker, which keeps the two in step.
  carving:
    weight: light
    damage: "min(18, target.health - 1)"
    min_damage: 0
    hitstop: 3
    attacker_hitstop: 0
    pushback: { hit: 0 }
    proration: { damage: { first: 1000, next: 1000 } }
    meter: { hit: 0 }
    juggle: { limit: 40 }
    victim_state: on_the_stocks

states:
  on_the_stocks: { ticks: 50, animation: hit_body, no_gravity: true }

moves:
  launching_day:
    name: Launching Day
    detail: A duet. It wakes Constance if she is becalmed, and leaves her gauge at least half full.
    input: [236236S, S+E]
    type: super
    weight: super
    meter: { cost: 750 }
    frames: { startup: 8, active: 5, recovery: 42 }
    hitbox: { x: [10, 135], y: [30, 175] }
    invincible: [{ frames: [1, 12] }]
    travel: { frames: [2, 10], x: 60 }
    damage: "min(50, target.health - 1)"
    min_damage: 0
    chip: 40
    hitstop: 10
    pushback: { hit: 0, block: 30 }
    proration: { damage: { first: 1000, next: 1000 } }
    juggle: { limit: 40 }
    victim_state: on_the_stocks
    cancels: [{ into: duet, after: hit }]
    script: [attach_script: { script: falter, who: constance }]

  duet:
    group: [cinematic, carving]
    frames: { startup: 26, active: 68, recovery: 66 }
    invincible: [commit, active, recovery]
    hitbox: { x: [30, 115], y: [60, 125] }
    hits:
      - { frames: [26, 27] }
      - { frames: [40, 41] }
      - { frames: [54, 55] }
      - frames: [92, 93]
        hitbox: { x: [30, 115], y: [100, 160] }
        on_hit: [play_sound: shatter, play_particle: { particle: shatter, x: 85, y: 125 }]
    script:
      # Under the first cut, the three take their places, clear of the wall.
      - place: { x: "min(0, self.edge_ahead - 250)" }
      - place: { who: target, x: 105, y: 0 }
      - set_momentum: { who: target, x: 0, y: 0 }
      - despawn: constance
      - store_number: { into: becalmed, value: 0 }
      - set_gauge: { gauge: constance, value: "max(500, self.gauge.constance)" }
      - darken: { ticks: 104, color: "#0a1e33", strength: 850 }
      - darken: { after: 104, ticks: 44, color: "#0a1e33", strength: 850, lines: back, ease: 0 }
      - camera: { zoom: 2.3, to_zoom: 2.5, x: 25, y: 22, bars: true, ease: 0, ticks: 20 }
      - camera: { after: 20, zoom: 1.2, to_zoom: 1.4, x: 105, y: 15, bars: true, ease: 0, ticks: 52 }
      - camera: { after: 72, zoom: 2, to_zoom: 2.15, x: 45, y: 25, bars: true, ease: 0, ticks: 28 }
      - camera: { after: 100, zoom: 1.2, to_zoom: 1.05, x: 40, y: 30, bars: true, ease: 4, ticks: 46 }
      - wait: 1
      - spawn_entity:
          entity: constance
          position: { x: 215 }
          on_spawn: [look_at: target, perform: duet_carve, look_at: target, perform: duet_launch]

entities:
  constance:
    moves:
      duet_carve:
        group: [cinematic, carving]
        frames: { startup: 32, active: 30, recovery: 30 }
        invincible: [commit, active, recovery]
        hitbox: { x: [20, 115], y: [90, 160] }
        hits: [{ frames: [32, 33] }, { frames: [46, 47] }, { frames: [60, 61] }]
        travel: { frames: [66, 88], x: 400 }
      duet_launch:
        group: cinematic
        weight: super
        frames: { startup: 18, active: 8, recovery: 34 }
        invincible: [commit, active, recovery]
        hitbox: { x: [0, 90], y: [30, 180] }
        damage: 170
        min_damage: 110
        hitstop: 18
        launch: { x: 11, y: 15 }
        knockdown: { rise_from: 30 }
        juggle: { limit: 40 }
        on_hit: [flash: "#bff3ff", shake: 12, play_sound: explosion]
        script:
          - play_sound: gather
          - wait: 9
          - store_number: { into: pace, value: 26 }
          - wait: { max_time: 16, waiting: [call: close_in] }
