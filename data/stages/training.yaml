# The dry dock: a grid in metres, to measure by.
format: 1
name: Dry Dock
music: training
order: 90
dust: "#dfe8f2"

colors:
  line: "#dcecff"
  ink: "#27364e"
  amber: "#e0a63e"
  red: "#d9695f"

parts:
  wheel:
    - { oval: [0, 0, 96, 96], stroke: line/10, width: 3 }
    - { use: quarter }
    - { use: quarter, rotate: 90 }
    - { use: quarter, rotate: 180 }
    - { use: quarter, rotate: 270 }
  quarter:
    - { use: segment }
    - { use: segment, rotate: 15 }
    - { use: segment, rotate: 30 }
    - { use: segment, rotate: 45 }
    - { use: segment, rotate: 60 }
    - { use: segment, rotate: 75 }
  segment:
    - { path: M1.5 -88 L21.3 -85.4 L14.6 -60.2 L1.5 -62 Z }
  lamp:
    - { oval: [0, 0, 7, 7], fill: "#435776", stroke: line/50, width: 1.5 }
  lit:
    - { oval: [0, 0, 24, 24], fill: [amber/80, amber/0], gradient: out }
    - { oval: [0, 0, 6, 6], fill: "#ffe9b0" }
  cone:
    - { path: M-12 0v-3h3L-2-28h4L9-3h3V0Z, fill: "#c98a62", stroke: ink, width: 0.8 }
    - { path: M-4.2-20h8.4l2 7H-6.2Z, fill: line }

reactions:
  signal: { on: [heavy_hit, wall_bounce], within: 110, light: lit }
  applaud: { on: [super, combo, ko], seconds: 1.5, light: lit }
  topple: { on: [knockdown, wall_bounce], within: 150, seconds: 0.8, hop: 16, swing: 18, times: 2 }

layers:
  # Daylight, and the yard beyond the glass.
  - parallax: 0.2
    shapes:
      - { rect: [-900, -1200, 1800, 1200], fill: ["#5d86b5", "#7fa6c9", "#b4cddd"] }
  - parallax: 0.45
    shapes:
      - path: M-40 0 q8-16 28-13 q12-22 36-10 q22-10 34 8 q24-2 34 15 Z
        fill: "#fff/35"
        at: [-820, -400]
        repeat: { count: 10, step: [180, 0], rows: 3, row_step: [60, -170], scatter: [50, 40], sizes: [0.8, 1.6] }
      - path: >-
          M-7 0 V-330 H-60 V-338 H-7 L0-376 L7-338 H150 V-330 H7 V0 Z M0-376 L130-338 h-6 L0-374 L-50-338 h-3 Z
          M-60-330 h22 v14 h-22 Z M116-330 h1.5 v34 h14 v12 h-29 v-12 h13.5 Z
        fill: "#7595b8"
        at: [-1000, -60]
        repeat: { count: 7, step: [310, 0], sizes: [0.92, 1.15], scatter: [40, 0] }

  # The wall stands just behind the fighters, so its squares measure them truly.
  - parallax: 1
    shapes:
      - { rect: [-900, -300, 1800, 290], fill: ["#566d8f", "#6b83a3"] }
      - { rect: [-900, -300, 1, 290], fill: line/11, repeat: { count: 91, step: [20, 0] } }
      - { rect: [-900, -300, 1800, 1], fill: line/11, repeat: { count: 15, step: [0, 20] } }
      - { rect: [-901, -1200, 2, 1190], fill: line/38, repeat: { count: 19, step: [100, 0] } }
      - { rect: [-900, -1101, 1800, 2], fill: line/38, repeat: { count: 11, step: [0, 100] } }
      - { rect: [-900, -312, 1800, 12], fill: "#435776" }
      - { rect: [-1, -300, 2, 290], fill: red/80 }
      - { rect: [-900, -313, 1800, 2], fill: line/70 }
      - { rect: [-900, -60, 1800, 50], fill: [ink/0, ink/45] }
      - path: M-6 0 H6 M0 -6 V6
        stroke: line/80
        width: 2
        at: [-700, -100]
        repeat: { count: 15, step: [100, 0], rows: 2, row_step: [0, -100] }
      - { use: lamp, at: [150, -222], repeat: { count: 4, step: [180, 0] }, mirror: true, react: [signal, applaud] }
  - parallax: 1
    at: [0, -200]
    move: { spin: 3 }
    shapes:
      - { use: wheel, fill: line/13, scale: 0.8 }

  - floor: 110
    shapes:
      - { rect: [-1600, -110, 3200, 500], fill: ["#8496ab", "#93a3b5", "#74869e"] }
      - { rect: [-1200, -110, 1, 500], fill: line/13, repeat: { count: 121, step: [20, 0] } }
      - { rect: [-1201, -110, 2, 500], fill: line/45, repeat: { count: 25, step: [100, 0] } }
      - { rect: [-1600, -102, 3200, 4], fill: line/40, repeat: { count: 5, step: [0, 100] } }
      - { rect: [-1, -110, 2, 500], fill: red/80 }
      - { rect: [127, -40, 6, 80], fill: amber, mirror: true }
      - { rect: [750, -110, 800, 500], fill: ink/70, mirror: true }
      - path: M0 0 l30 30 v30 l-30 -30 Z
        fill: amber
        at: [720, -140]
        repeat: { count: 9, step: [0, 60] }
        mirror: true

  - parallax: 1
    shapes:
      - { use: cone, at: [250, -10], repeat: { count: 3, step: [200, 0] }, mirror: true, react: topple }
      - mirror: true
        shapes:
          - { rect: [750, -1200, 150, 1204], fill: "#364763" }
          - { rect: [750, -1200, 5, 1204], fill: line/45 }
          - { rect: [760, -196, 100, 44], fill: "#4a5f80", repeat: { count: 4, step: [0, 49] } }
          - { path: M0 0 l22 -18 v18 l-22 18 Z, fill: amber, at: [760, -226], repeat: { count: 26, step: [0, -36] } }
