# A fighter drawn from a sprite sheet. The sheet's tags (idle, walk, hit, punch, ...) become its animations.
format: 1
name: Pixel
look:
  sheet: { file: sheet.json, scale: 2.5, origin: [44, 79] }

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

animations:
  # Or say which frame goes with which window.
  kick:
    keys:
      - { at: startup, frame: kick_1 }
      - { at: startup 0.6, frame: kick_2 }
      - { at: active, frame: kick_3 }
      - { at: recovery 0.3, frame: kick_4 }
