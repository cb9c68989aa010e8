# The opener does no damage, so that a knockout always comes at the end of the cinematic.
moves:
  stop_the_clock:
    name: Stop the Clock
    detail: Stops time. The blows that she sets round the opponent all land when it starts again.
    input: [236236S, S+E]
    type: super
    weight: super
    meter: { cost: 750 }
    frames: { startup: 9, active: 4, recovery: 46 }
    hitbox: { x: [0, 186], y: [20, 230] }
    invincible: [{ frames: [1, 12] }]
    damage: 0
    chip: 40
    hitstop: 4
    pushback: { hit: 0 }
    proration: { damage: { first: 1000, next: 1000 } }
    juggle: { limit: 20 }
    breaks_armor: true
    victim_state: stopped
    on_hit: [transition: { to: midnight, condition: target.is_fighter }]
    script: [wait: { until: active }, call: still_the_water]

  midnight:
    type: super
    hidden: true
    # A Break out of it would leave her free while time is stopped.
    activation: full
    freeze: 0
    frames: { startup: 122, active: 1, recovery: 34 }
    invincible: [{ frames: [1, 130] }]
    script:
      - slow: { ticks: 124, speed: 0 }
      # Whatever the corner or the height of the hit, the two end up the same distance apart.
      - place: { who: target, from: world, y: "min(target.y, 30)" }
      - teleport: { from: world, position: { x: target.x - 175 } }
      - play_sound: shatter
      - tint: { who: target, color: "#8d93b8", strength: 620, ticks: 120 }
      - darken: { color: "#0a0d2a", strength: 1000, ease: 2, ticks: 122 }
      - camera: { zoom: 2, to_zoom: 2.3, x: 14, y: 44, ease: 0, bars: true, ticks: 22 }
      - camera: { who: both, zoom: 0.8, to_zoom: 0.86, x: 24, y: 0, ease: 5, bars: true, after: 22, ticks: 66 }
      - camera: { zoom: 1.7, to_zoom: 1.95, y: 38, ease: 0, bars: true, after: 88, ticks: 24 }
      - camera: { who: both, zoom: 0.95, x: 24, y: 12, ease: 0, bars: true, after: 112, ticks: 34 }
      - wait: 20
      - spawn_entity: { entity: great_dial, position: { x: target.dx, y: target.y + 112 } }
      - wait: 12
      - play_sound: metal
      - spawn_entity: { entity: blow, position: { x: target.dx - 92, y: target.y + 204 }, velocity: { x: 0.01, y: -0.01 } }
      - spawn_entity: { entity: blow, position: { x: target.dx + 92, y: target.y + 20 }, velocity: { x: -0.01, y: 0.01 } }
      - wait: 20
      - play_sound: metal
      - spawn_entity: { entity: blow, position: { x: target.dx - 92, y: target.y + 20 }, velocity: { x: 0.01, y: 0.01 } }
      - spawn_entity: { entity: blow, position: { x: target.dx + 92, y: target.y + 204 }, velocity: { x: -0.01, y: -0.01 } }
      - wait: 20
      - play_sound: metal
      - spawn_entity: { entity: blow, position: { x: target.dx, y: target.y + 242 }, velocity: { y: -0.01 } }
      - spawn_entity: { entity: blow, position: { x: target.dx + 130, y: target.y + 112 }, velocity: { x: -0.01 } }
      - wait: 36
      - play_sound: servo
      - wait: 13
      - play_sound: nova
      - flash: { color: "#45d8f0", strength: 500 }
      - shake: 14
      - spawn_entity: { entity: spout, position: { x: target.dx } }
      - deal_damage:
          amount: 340
          hit: { weight: super, min_damage: 170, hitstop: 14, launch: { x: 6, y: 13 }, knockdown: { rise_from: 30 }, juggle: { limit: 40 } }

states:
  stopped: { ticks: 24, animation: hit_high, no_gravity: true, script: [set_momentum: { x: 0, y: 0 }] }

entities:
  great_dial:
    lifetime: 101
    look:
      color: "#f2b940"
      paths:
        - { path: M-6 -122 L0 -146 L6 -122 Z M55 -109 L67 -116 L66 -102 Z M102 -66 L116 -67 L109 -55 Z M122 -6 L146 0 L122 6 Z M109 55 L116 67 L102 66 Z M66 102 L67 116 L55 109 Z M6 122 L0 146 L-6 122 Z M-55 109 L-67 116 L-66 102 Z M-102 66 L-116 67 L-109 55 Z M-122 6 L-146 0 L-122 -6 Z M-109 -55 L-116 -67 L-102 -66 Z M-66 -102 L-67 -116 L-55 -109 Z M0 -124 A124 124 0 1 1 0 124 A124 124 0 1 1 0 -124 Z M0 -118 A118 118 0 1 0 0 118 A118 118 0 1 0 0 -118 Z, fill: "#f2b940" }
        - { path: M-4 -114 L4 -114 L2 -98 L-2 -98 Z M54 -101 L60 -97 L51 -84 L47 -86 Z M97 -60 L101 -54 L86 -47 L84 -51 Z M114 -4 L114 4 L98 2 L98 -2 Z M101 54 L97 60 L84 51 L86 47 Z M60 97 L54 101 L47 86 L51 84 Z M4 114 L-4 114 L-2 98 L2 98 Z M-54 101 L-60 97 L-51 84 L-47 86 Z M-97 60 L-101 54 L-86 47 L-84 51 Z M-114 4 L-114 -4 L-98 -2 L-98 2 Z M-101 -54 L-97 -60 L-84 -51 L-86 -47 Z M-60 -97 L-54 -101 L-47 -86 L-51 -84 Z, fill: "#fff3d6", outline: 1 }
  # It hangs in the air. Its speed is too small to see, and only points it at the victim.
  blow:
    speed: 34
    look:
      color: "#fff3d6"
      aim: true
      paths:
        - { path: M50 0 L22 11 L14 3 L-30 4 L-44 13 L-38 0 L-44 -13 L-30 -4 L14 -3 L22 -11 Z, fill: "#fff3d6", outline: 2 }
        - { path: M36 0 L24 5 L19 0 L24 -5 Z, fill: "#45d8f0", outline: 1 }
    script:
      - wait: { until: owner.frame >= 118 or not owner.doing.midnight }
      - move_to: { from: opponent, position: { y: 112 }, max_time: 4 }
      - despawn: self
