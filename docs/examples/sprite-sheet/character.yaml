# A fighter drawn from sprite sheets. docs/sprites.md explains each key.
format: 1
name: Pixel
look:
  sheet:
    # Exported as Aseprite does it. Its tags (idle, walk, hit, punch, ...) become animations.
    - { file: sheet.json, scale: 2.5, origin: [44, 91] }
    - { file: extras.yaml }
  face: face
  portrait: portrait
  spark: star
  palettes:
    # The first palette names the sheets' colours, and the others change them.
    moss: { suit: "#45a552", suit_shade: "#2e6543", light: "#a8f060", light_edge: "#2c9a48" }
    tide: { suit: "#2b7fe0", suit_shade: "#1d4eb6", light: "#7fdcff", light_edge: "#2a62d8" }
    # A colour needs no name: these two are the hair's.
    ember: { suit: "#e2492f", suit_shade: "#962d26", light: "#ffc53d", light_edge: "#e2492f", "#d8581f": "#e9e6f2", "#8f3619": "#9b8dc5" }

moves:
  # Plays the tag `punch`, whose middle frame is the active one.
  punch:
    input: 5L
    frames: { startup: 6, active: 3, recovery: 10 }
    hitbox: { x: [25, 114], y: [105, 145] }
  kick:
    input: 5H
    weight: heavy
    frames: { startup: 12, active: 4, recovery: 20 }
    hitbox: { x: [35, 126], y: [105, 165] }
  cast:
    input: 236S
    frames: { startup: 13, active: 2, recovery: 28 }
    shoot: { entity: ball, x: 90, y: 115 }
    script: [wait: 12, play_particle: { particle: ripple, x: 10 }]
  toss:
    input: L+M
    type: throw
    frames: { startup: 5, active: 2, recovery: 20 }
    hitbox: { x: [20, 75], y: [60, 140] }

entities:
  ball:
    hitbox: { x: [-25, 25], y: [-25, 25] }
    speed: 7
    limit: 1
    look: { animation: ball, vanish: pop }

animations:
  # Keys say which frame goes with which window, and so still fit if the move is retimed.
  kick:
    keys:
      - { at: startup, frame: kick_1 }
      - { at: startup 0.6, frame: kick_2 }
      - { at: active, frame: kick_3 }
      - { at: recovery 0.3, frame: kick_4 }
  # A list of frames plays tick for tick.
  cast: { frames: [cast_1 6, cast_2 6, cast_3 22, cast_1 8] }
  toss: { frames: [toss_1 hold], throw_frames: [toss_1 6, toss_2 12, toss_3 hold] }
  win: { frames: [cheer_1 8, cheer_2 8, loop, cheer_3 20, { frame: cheer_3, ticks: 20, offset: [0, -1] }] }
  slammed: { like: launch }
  rise: { frames: [down_1 1, crouch_1 2], stretch: true }

  # The projectile, and the particles.
  ball: { frames: [loop, ball_1 3, ball_2 3, { frame: ball_1, ticks: 3, flip: y }, { frame: ball_2, ticks: 3, flip: y }] }
  star: { frames: [spark_1 2, spark_2 4, { frame: spark_2, ticks: 4, scale: 1.3, blend: add, opacity: 0.6 }] }
  pop: { frames: [{ frame: ring, ticks: 3, scale: 0.6 }, ring 3, { frame: ring, ticks: 4, scale: 1.4, blend: add }] }
  ripple:
    behind: true
    frames:
      - { frame: ring, ticks: 4, scale: [1.2, 0.3] }
      - { frame: ring, ticks: 4, scale: [1.8, 0.4], blend: add }
      - { frame: ring, ticks: 4, scale: [2.3, 0.5], blend: add, opacity: 0.5 }
