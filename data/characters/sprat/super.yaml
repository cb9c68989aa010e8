# The hook catches, and the rest is a cinematic: he hoists the victim, crosses them four times, and hauls them down.
moves:
  cats_cradle:
    name: Cat's Cradle
    input: [236236S, S+E]
    type: super
    weight: super
    meter: { cost: 750 }
    frames: { startup: 7, active: 8, recovery: 40 }
    hitbox: { x: [10, 108], y: [20, 165] }
    invincible: [{ frames: [1, 11] }]
    travel: { frames: [2, 14], x: 170 }
    # Every hit but the last leaves one point of health, so that a knockout comes at the end.
    damage: min(40, target.health - 1)
    chip: 45
    hitstop: 10
    advantage: { block: -24 }
    pushback: { hit: 0, block: 30 }
    momentum: { air_hit: { x: 0, y: 0 } }
    proration: { damage: { first: 1000, next: 1000 } }
    juggle: { limit: 20 }
    victim_state: lashed
    on_hit: [transition: { to: cradle, condition: target.is_fighter }]
    script: [call: enhanced_rush]

  cradle:
    type: super
    weight: super
    hidden: true
    activation: full # so that nothing cancels it
    freeze: 0
    frames: { startup: 28, active: 81, recovery: 24 }
    hitbox: { x: [-120, 120], y: [-20, 200] }
    invincible: [commit, active]
    pushbox: { phantom: true, frames: [1, 100] }
    no_gravity: { frames: [1, 84] }
    travel:
      - { frames: [24, 31], x: 380, y: 200 }
      - { frames: [32, 36], x: 30, y: -100 }
      - { frames: [38, 45], x: -440 }
      - { frames: [46, 50], x: 70, y: 100 }
      - { frames: [52, 59], x: 300, y: -200 }
      - { frames: [60, 64], x: -90 }
      - { frames: [66, 73], x: -130, y: 210 }
      - { frames: [74, 84], x: -180, y: -210 }
    proration: { damage: { first: 1000, next: 1000 } }
    juggle: { limit: 40 }
    hits:
      - &crossing
        frames: [28, 29]
        weight: medium
        damage: min(30, target.health - 1)
        hitstop: 3
        momentum: { air_hit: { x: 0, y: 0 } }
        victim_state: lashed
        on_hit: [play_sound: wind, shake: 3]
      - { <<: *crossing, frames: [41, 43] }
      - { <<: *crossing, frames: [55, 57] }
      - { <<: *crossing, frames: [68, 70] }
      - frames: [108, 108]
        hitbox: { x: [-30, 340], y: [40, 260] }
        damage: 175
        min_damage: 125
        hitstop: 12
        launch: { x: 2, y: -26 }
        ground_bounce: 11
        knockdown: { rise_from: 30 }
        on_hit: [play_sound: explosion, flash: { color: "#ffb45e" }, shake: 12]
    script:
      - darken: { color: "#071a2c", strength: 920, lines: out, ticks: 138 }
      - camera: { zoom: 1.9, to_zoom: 2.2, x: 30, y: 0, bars: true, ease: 0, ticks: 22 }
      - camera: { zoom: 0.85, to_zoom: 0.98, who: target, y: -16, bars: true, ease: 0, after: 20, ticks: 84 }
      - camera: { zoom: 1.8, to_zoom: 2.1, x: 30, y: 0, bars: true, ease: 0, after: 102, ticks: 16 }
      - camera: { zoom: 0.76, who: both, y: 8, bars: true, ease: 0, after: 116, ticks: 30 }
      - afterimages: { color: "#4dffc4", count: 3, after: 22, ticks: 66 }
      # The camera's cut hides the move away from a wall.
      - store_number: { into: mast, value: "clamp(self.x + 190, -460, 460)" }
      - place: { from: world, x: mast - 190, y: 0 }
      - place: { who: target, from: world, x: mast, y: 90 }
      - play_sound: bow
      - spawn_entity: { entity: lashing, position: { x: 190, y: 175 } }
      - wait: 29
      - spawn_entity: { entity: rising_line, from: world, position: { x: mast, y: 175 } }
      - wait: 14
      - spawn_entity: { entity: level_line, from: world, position: { x: mast, y: 175 } }
      - wait: 14
      - spawn_entity: { entity: falling_line, from: world, position: { x: mast, y: 175 } }
      - wait: 13
      - spawn_entity: { entity: steep_line, from: world, position: { x: mast, y: 175 } }
      - wait: 20
      - play_sound: charge

states:
  lashed: { ticks: 60, animation: thrown, stance: air, no_gravity: true }

# The ropes have no hitboxes. Each line drifts too slowly to see, which tells `aim` the way to point it.
entities:
  lashing:
    script: [wait: { until: not owner.doing.cradle or owner.frame >= 108 }, despawn: self]
    look:
      color: "#dc9f45"
      paths:
        - { path: M-40 -24 Q0 -8 40 -28 v7 Q0 -1 -40 -17 Z M-42 -8 Q0 8 42 -12 v7 Q0 15 -42 -1 Z M-40 8 Q0 24 40 4 v7 Q0 31 -40 15 Z }
  level_line:
    like: lashing
    speed: { x: 0.01, y: 0 }
    look:
      aim: true
      paths: [{ path: M-560 -2.4 H560 V2.4 H-560 Z, outline: 1.2 }]
  rising_line: { like: level_line, speed: { x: 0.02, y: 0.01 } }
  falling_line: { like: level_line, speed: { x: 0.03, y: -0.02 } }
  steep_line: { like: level_line, speed: { x: 0.02, y: -0.04 } }
