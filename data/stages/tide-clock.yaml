# Inside the clock tower at night, behind the great dial, with the sea coming up through the floor.
format: 1
name: Tide Clock
music: clock
order: 5
dust: "#8fc4cc"

colors:
  moon: "#d6f0f2"
  glass: "#4f93a8"
  deep: "#12244a"
  night: "#0a122b"
  ink: "#0d1430"
  stone: "#22325a"
  frame: "#1d3a4c"
  brass: "#a07c3e"
  bronze: "#5f4c36"
  shine: "#ecd08a"
  patina: "#3f8c80"
  foam: "#8fe0d2"
  lamp: "#ffc772"

parts:
  teeth:
    - path: M-5-44l2-7h6l2 7ZM-5 44l2 7h6l2-7ZM-44-5l-7 2v6l7 2ZM44-5l7 2v6l-7 2Z
  cog:
    - use: teeth
    - { use: teeth, rotate: 18 }
    - { use: teeth, rotate: 36 }
    - { use: teeth, rotate: 54 }
    - { use: teeth, rotate: 72 }
  spoke: [path: M-4-9Q-1-24-6-37H6Q1-24 4-9Z]
  wheel:
    - use: cog
    - use: spoke
    - { use: spoke, rotate: 72, mirror: true }
    - { use: spoke, rotate: 144, mirror: true }
    - path: M-45 0a45 45 0 1 0 90 0 45 45 0 1 0-90 0M-35 0a35 35 0 1 1 70 0 35 35 0 1 1-70 0
    - { oval: [0, 0, 37.5, 37.5], stroke: ink/30, width: 4 }
    - oval: [0, 0, 12, 12]
    - { path: M-4-4h8v8h-8Z, fill: ink }
  gear:
    - use: wheel
    - { path: M-40-16A43 43 0 0 1 16-40M38 20A43 43 0 0 1 12 41, stroke: shine/45, width: 1.4 }
    - { path: M-41 8q2 18 20 28l2-5q-9-3-10-11-7-3-7-13ZM30-28q9 8 11 22l-5-2q0-9-8-14Z, fill: patina/70, width: 0 }
  minutes:
    - { path: M0-166v9M0 166v-9M-166 0h9M166 0h-9 }
  ticks: [use: minutes, { use: minutes, rotate: 6, mirror: true }, { use: minutes, rotate: 12, mirror: true }]
  tracery:
    - { path: M0-112V-40M0 112V40M-112 0h72M112 0H40 }
    - path: M0-84q14-26 28-24M0-84q-14-26-28-24M0 84q14 26 28 24M0 84q-14 26-28 24M84 0q26 14 24 28M84 0q26-14 24-28M-84 0q-26 14-24 28M-84 0q-26-14-24-28
    - { use: ticks }
  wave: [path: M0 0q10 0 17-6 4 6 15 5t18 1v9H0Z]
  pool: [path: M-110 0Q-100-40-40-34 10-62 70-32q70 4 50 44-46 8-60 30-60 16-100-12Q-106 36-110 0Z]
  glint: [path: M-30 0Q0-3 30 0 0 2-30 0Z]
  bell:
    - path: M-3 0h6v8q13 2 14 20t9 22v4h-52v-4q8-4 9-22T-3 8Z
      fill: ["#6fb0a0", patina, "#1f4a52"]
      gradient: across
      stroke: ink
    - { path: M-19 40q19 4 38 0M-16 20q16 3 32 0, stroke: brass, width: 2 }
    - { path: M-4 55a4 4 0 0 0 8 0Z, fill: brass }
  peal: [{ path: M-34 22q-8 16-4 34M-43 16q-11 22-5 46, stroke: shine, width: 2, mirror: true }]
  lantern:
    - { oval: [0, 44, 42, 42], fill: [lamp/45, lamp/10, lamp/0], gradient: out }
    - { path: M-5 53l-2-17H7L5 53Z, fill: [lamp, "#fff0c0"] }
    - { path: M0 0v28l-9 8H9L0 28M0 36v17M-6 53H6, stroke: ink, width: 1.6 }
  sluice:
    - { path: M-34 0v-44a34 34 0 0 1 68 0V0Z, fill: night, stroke: "#34497a", width: 7 }
    - { path: M-18-74V0M0-78V0M18-74V0M-34-46H34, stroke: bronze, width: 3 }
    - { path: M-28-34H28Q34-20 36 8H-36Q-34-20-28-34Z, fill: [foam/75, patina/85, "#1d5570"] }
    - { path: M0-32v22, stroke: moon/45, repeat: { count: 12, scatter: [27, 4], sizes: [0.5, 1] } }
    - { oval: [0, 3, 9, 4], fill: foam/60, repeat: { count: 12, scatter: [36, 3], sizes: [0.5, 1.1] } }
  grate:
    - { oval: [0, 0, 30, 4], fill: patina, stroke: brass, width: 1.4 }
    - { path: M-18 0q6-1 9-7 4 3 6-3 5 1 7 4 5-3 7 3l8 3Z, fill: [foam, patina] }
  spout:
    - path: M-26 1Q-6-6-8-42q-8-6-14 4-7-14 5-19 1-11 11-9 7-8 14 1 11-1 10 10 10 6 4 17-6-10-14-4Q6-6 26 1Z
      fill: [moon/90, "#6fb8d8/75", "#2f7c98/80"]
    - { path: M-3-6q2-24-2-46M3-12q-1-22 4-38, stroke: moon/60 }
    - { oval: [0, 0, 1.5, 2], fill: moon/80, at: [0, -44], repeat: { count: 18, scatter: [32, 30], sizes: [0.6, 1.2] } }
    - { oval: [0, 0, 6, 3], fill: moon/60, repeat: { count: 7, scatter: [22, 2] } }
  # People face right, and take their ink from the shape that uses them. Reactions swap their arms and faces.
  legs:
    - path: M-11-56H11Q18-40 17-28L15-7H7Q8-28 1-39-1-24-8-7H-16Q-15-40-11-56Z
    - { path: M-11-56Q-15-40-16-7h4Q-7-30-5-50L1-39 3-52Z, fill: ink/22, width: 0 }
    - { path: M-16-9h8q0 5 4 6v3H-17ZM7-9h8q0 4 8 6v3H7Z, fill: ink }
  shirt:
    - path: M-4-94Q-14-92-14-83q4 14 1 31Q0-47 13-53q-2-12 1-26 0-13-8-15Z
    - { path: M-14-83q4 14 1 31l8 2Q-3-70-7-92Z, fill: ink/22, width: 0 }
  head:
    - path: M-3-97v5q4 5 8 0v-5Z
    - path: M-7-106c0-12 18-12 18 0l2 5-2 1q0 7-6 7-8 0-10-7-5-1-4-5Z
    - { path: M-6-108q0 13 9 15-6-6-4-15Z, fill: ink/18, width: 0 }
  folded: [path: M-11-91Q-20-88-20-70q1 6 9 6l24-2q7-1 6-8-1-14-8-17v15l-21 2ZM-10-74q12 0 19 8]
  akimbo: [{ path: M-10-92Q-19-91-25-73q2 9 12 17l3-5q-4-7-7-11l7-9Z, mirror: true }]
  raised: [path: M-8-92q-9-5-12-12l2-19h-6q-5 14-3 22 4 11 14 19ZM8-92q8-7 10-15l3-20h6q2 16-2 25-3 10-12 20Z]
  pumping: [path: M-10-92Q-21-90-27-75q8 9 21 7v-6l-11-3 7-5ZM8-92q9-9 12-18l6-18 6 2q-2 26-19 44Z]
  cowering: [{ path: M-9-91L-19-99-10-104-13-110Q-25-106-28-100q5 11 15 18Z, mirror: true }]
  calm: [use: head, { path: M2-105v2.6M8-105v2.6M0-107h3.4M7-107h3M3-97.6q2 1 5 0, stroke: ink }]
  keen: [use: head, { path: M2-105v2.6M8-105v2.6M0-107l3-1M7-108l3 1M2-99q3 4 7 0, stroke: ink }]
  shout: [use: head, { path: M0-103l2-2 2 2M6-103l2-2 2 2, stroke: ink }, { path: M3-99.4h5q-2 7-5 0Z, fill: ink }]
  fist: [path: M-3 4l-2-5q0-4 5-4t5 4L3 4ZM-2-5v3M1-5v3]
  glad: [use: shout, { use: fist, at: [-21, -126] }, { use: fist, at: [24, -130] }]
  whooping: [use: shout, { use: fist, at: [30, -130], rotate: 15 }, { use: fist, at: [-4, -71], rotate: 90 }]
  aghast:
    - use: head
    - { use: fist, at: [-11, -107], rotate: 60, mirror: true }
    - { path: M-1-106l3 1.5-3 1.5M8-106l-3 1.5 3 1.5M4-99q3-1 2 3-3 0-2-3Z, stroke: ink }
  oiler:
    - { use: legs, fill: "#3a4468" }
    - { use: shirt, fill: "#7f8aa0" }
    - { path: M-5-92l1 9H7l1-9 3 30 3 28q-13 4-25 0l3-28Z, fill: "#7a5c40" }
    - { use: akimbo, fill: "#7f8aa0" }
    - { use: keen, fill: "#a88a80" }
    - { path: M-8-103q-4-15 9-15 10 0 10 8l-14 1Z, fill: "#6a4238" }
    - { path: M-1-113a3 3 0 1 1 0 .1ZM6-113a3 3 0 1 1 0 .1Z, fill: brass }
  ringer:
    - { use: legs, fill: stone }
    - { path: M-11-60H11l7 42q-18 6-36 0Z, fill: "#3a7470" }
    - { use: shirt, fill: "#3a7470" }
    - { use: folded, fill: "#3a7470" }
    - { path: M-7-95H9l1 6-12 1-1 16h-6Z, fill: brass }
    - { use: calm, fill: "#86645c" }
    - { path: M-8-102q-3-8 1-11-8-6-1-9 5-1 6 5 12-1 13 8-14-2-19 7Z, fill: "#a2aec4" }

reactions:
  cheer:
    on: [super, combo, ko]
    seconds: 2.4
    hop: 9
    times: 6
    swap: { folded: raised, calm: glad, akimbo: pumping, keen: whooping }
  flinch:
    on: [heavy_hit, knockdown, wall_bounce]
    within: 240
    seconds: 0.8
    lean: 6
    flap: [0, 0.06]
    swap: { folded: cowering, calm: aghast, akimbo: cowering, keen: aghast }
  toll: { on: [super, ko], seconds: 3.6, swing: 38, times: 4, light: peal }
  rock: { on: [heavy_hit, wall_bounce], within: 300, seconds: 2.4, swing: 16, times: 3 }
  race: { on: [combo, super], seconds: 1.6, turn: 360 }
  race_back: { on: [combo, super], seconds: 1.6, turn: -576 }
  gush: { on: [knockdown, wall_bounce, ko], within: 200, seconds: 0.9, flap: [0.1, -0.45], swap: { grate: spout } }

layers:
  # The dial from behind, with the moon and the town showing through its glass.
  - parallax: 0.3
    shapes:
      - { rect: [-180, -420, 360, 480], fill: ["#2f6488", "#2b5f84", "#1f4670", "#16305a"] }
      - { oval: [-62, -232, 150, 130], fill: [moon/50, glass/30, glass/0], gradient: out }
      - { oval: [-62, -228, 27, 27], fill: [moon, "#9fcfdc"] }
      - oval: [0, 0, 5, 4]
        fill: glass/30
        at: [-62, -228]
        repeat: { count: 7, scatter: [16, 16], sizes: [0.5, 1.3] }
      - { use: glint, fill: "#2b5f84/70", at: [0, -205], scale: [1.8, 3], repeat: { count: 9, scatter: [260, 26] } }
      - { oval: [0, -240, 0.8, 0.8], fill: moon/70, repeat: { count: 70, scatter: [300, 90] } }
      - path: M0 0v-20l9-9 9 9v-6h3V0Z
        fill: deep/55
        at: [-320, -84]
        repeat: { count: 34, step: [19, 0], scatter: [3, 0], sizes: [0.8, 1.5] }
      - { rect: [-330, -84, 660, 144], fill: "#152c56" }
      - { rect: [0, -96, 2, 3], fill: lamp/60, repeat: { count: 36, scatter: [300, 8] } }
      - path: M-900 150V-1152H900V150ZM-170-182a170 170 0 0 0 340 0 170 170 0 0 0-340 0Z
        fill: [night, night, "#101b3c", "#1a2850", "#131f42"]
      - rect: [0, 0, 40, 17]
        at: [186, -520]
        mirror: true
        repeat:
          count: 16
          step: [43, 0]
          rows: 24
          row_step: [0, 20]
          scatter: [9, 0]
          keep: 0.5
          fills: [glass/7, night/30, patina/9]
      - at: [0, -182]
        shapes:
          - { path: M-4 26L-5-96l-9-16L0-154l14 42-9 16L4 26Z, fill: ink/85, rotate: 62 }
          - { oval: [0, 0, 141, 141], stroke: deep/40, width: 56 }
          - { use: tracery, stroke: ink/85, width: 2 }
          - { use: tracery, stroke: ink/85, width: 2, rotate: 30, mirror: true }
          # The hours run backwards from this side.
          - stroke: ink
            width: 3.4
            scale: [-1, 1]
            shapes:
              - { path: M-16-150l13 31m0-31l-13 31M5-150v31M13-150v31 }
              - { path: M0-150v31, rotate: 30 }
              - { path: M-4-150v31M4-150v31, rotate: 60 }
              - { path: M-8-150v31M0-150v31M8-150v31, rotate: 90 }
              - { path: M-10-150v31M-3-150l7 30 7-30, rotate: 120 }
              - { path: M-7-150l7 30 7-30, rotate: 150 }
              - { path: M-15-150l6 30 6-30M4-150v31M12-150v31, rotate: 210 }
              - { path: M-19-150l6 30 6-30M0-150v31M8-150v31M16-150v31, rotate: 240 }
              - { path: M-11-150v31M-3-150l13 31m0-31l-13 31, rotate: 270 }
              - { path: M-7-150l14 31m0-31l-14 31, rotate: 300 }
              - { path: M-11-150l13 31m0-31l-13 31M10-150v31, rotate: 330 }
          - { oval: [0, 0, 113, 113], stroke: ink, width: 4 }
          - { oval: [0, 0, 156, 156], stroke: ink, width: 2 }
          - { oval: [0, 0, 40, 40], stroke: ink, width: 3 }
          - { oval: [0, 0, 184, 184], stroke: "#2a3d6c", width: 20 }
          - { oval: [0, 0, 171, 171], stroke: bronze, width: 10 }
          - { oval: [0, 0, 166.5, 166.5], stroke: shine/55, width: 1.4 }
          - { use: ticks, stroke: night/60, scale: 1.17 }
          - { use: ticks, stroke: night/60, scale: 1.17, rotate: 30, mirror: true }
          - { use: gear, fill: bronze, stroke: ink, width: 2, scale: 0.42 }
      - { use: wheel, fill: "#3b4258", at: [330, -330], scale: 2.6, mirror: true }
      - { use: wheel, fill: "#25465c", at: [540, -200], scale: 2.4, mirror: true }
      - use: wheel
        at: [-600, -600]
        scale: 3
        repeat: { count: 5, step: [290, 0], scatter: [0, 50], tilt: 30, fills: ["#2c3248", "#1a3450"] }
      - { use: sluice, at: [262, -80], scale: 0.8, repeat: { count: 3, step: [215, 0] }, mirror: true }
      # The sea, in the well of the tower.
      - { rect: [-900, -78, 1800, 230], fill: ["#1f5a74", "#143560", deep, deep, deep] }
      - { oval: [-20, -64, 150, 26], fill: [foam/45, foam/0], gradient: out }
      - { use: glint, fill: moon/55, at: [-20, -64], repeat: { count: 40, scatter: [130, 14], sizes: [0.2, 0.7] } }
      - { use: glint, fill: glass/35, at: [0, 10], repeat: { count: 260, scatter: [860, 84], sizes: [0.3, 1] } }
      - path: M-110-250L-250-20H-150L-70-232ZM-46-226L-60-20H50L-20-230ZM6-244L130-20H250L30-262Z
        fill: [moon/0, moon/11, moon/3]
  - parallax: 0.3
    at: [0, -182]
    move: { spin: 4 }
    react: race
    shapes:
      - { path: M-3-20L-4-56l-10-12L0-102l14 34-10 12-1 36Z, fill: ink/85 }

  - parallax: 0.42
    shapes:
      - { path: M-900-640H900v22H26l-14 22h-24l-14-22H-900Z, fill: frame, stroke: ink }
  # The pendulum's rod and bob are two layers, so that neither has much empty space to draw.
  - parallax: 0.42
    at: [0, -620]
    move: { sway: 12, period: 4 }
    shapes:
      - { path: M-3 0h6V480h-6Z, fill: ["#7d663c", bronze], gradient: across, stroke: ink }
  - parallax: 0.42
    at: [0, -620]
    move: { sway: 12, period: 4 }
    shapes:
      - { path: M-7 470H7L0 556Z, fill: bronze, stroke: ink }
      - { oval: [0, 506, 31, 31], fill: ["#86693a", "#3f3834"], stroke: ink, width: 1.6 }
      - { oval: [0, 506, 25, 25], fill: "#1c4454", stroke: brass/70 }
      - { path: M4 488a18 18 0 1 0 12 28 15 15 0 0 1-12-28Z, fill: "#86693a" }
      - { path: M-28 498a29 29 0 0 1 22-20, stroke: moon/55, width: 1.4 }

  # The movement. Its frames are separate shapes, since tiles are trimmed to each shape's bounds.
  - parallax: 0.52
    shapes:
      - mirror: true
        shapes:
          - { path: M306-190q6-50 60-56, stroke: frame, width: 7, repeat: { count: 2, step: [310, 0] } }
          - { path: M596-190q-6-50-60-56, stroke: frame, width: 7 }
          - { rect: [306, -262, 594, 16], fill: frame, stroke: ink }
          - at: [286, 0]
            repeat: { count: 2, step: [310, 0] }
            shapes:
              - { rect: [0, -1152, 20, 1300], fill: frame, stroke: ink }
              - { rect: [0.5, -1152, 1.6, 1300], fill: patina/70 }
              - { oval: [10, -70, 2, 2], fill: brass/80, repeat: { count: 30, step: [0, -24] } }
          - { path: M526-246v110, stroke: bronze, width: 1.6 }
          - { rect: [513, -136, 26, 52], fill: [brass, bronze, ink], gradient: across, stroke: ink }
      - { path: M-290-216h62l-62-46, stroke: frame, width: 7 }
      - { path: M290-154h-70l70 58, stroke: frame, width: 7 }
      - { rect: [-900, -420, 1800, 22], fill: frame, stroke: ink }
      - { use: bell, at: [-180, -398], scale: 1.3, repeat: { count: 4, step: [120, 0] }, react: toll }
      - use: bell
        at: [400, -246]
        repeat: { count: 2, step: [64, 0], sizes: [0.7, 1.1] }
        mirror: true
        react: toll
  - parallax: 0.52
    at: [-296, -150]
    move: { spin: 10 }
    react: race
    shapes: [{ use: gear, fill: brass, stroke: ink, scale: 1.2 }]
  - parallax: 0.52
    at: [-228, -216]
    move: { spin: -16 }
    react: race_back
    shapes: [{ use: gear, fill: "#3a746e", stroke: ink, scale: 0.75 }]
  # The striking train turns only when it reacts, which keeps the moving area small.
  - parallax: 0.52
    at: [296, -196]
    react: race
    shapes: [{ use: gear, fill: "#3a746e", stroke: ink, scale: 1.1 }]
  - parallax: 0.52
    at: [220, -154]
    react: race_back
    shapes: [{ use: gear, fill: brass, stroke: ink, scale: 0.69 }]
  - parallax: 0.62
    at: [0, -47]
    move: { bob: [14, 2.5], period: 5 }
    shapes:
      - { use: wave, fill: [foam/80, patina/70, deep/0], at: [-900, 0], repeat: { count: 36, step: [50, 0] } }

  - floor: 380
    shapes:
      - { rect: [-1600, -380, 3200, 820], fill: ["#2c4668", "#233658", "#182444", night] }
      - at: [-1900, -350]
        repeat:
          count: 36
          step: [104, 0]
          rows: 10
          row_step: [35, 80]
          fills: [glass/12, glass/5, night/14, night/26, patina/12]
        shapes: [rect: [0, 0, 104, 80], { path: M0 0h104v4H2v76H0Z, fill: night/55 }]
      # The dial's light, and the tide table that is let into the floor.
      - { oval: [0, -110, 330, 330], fill: [moon/30, glass/22, glass/0], gradient: out }
      - at: [0, -40]
        scale: 1.5
        shapes:
          - { oval: [0, 0, 162, 162], stroke: brass/55, width: 13 }
          - { oval: [0, 0, 113, 113], stroke: brass/55, width: 3 }
          - { use: tracery, stroke: night/45, width: 3 }
          - { use: tracery, stroke: night/45, width: 3, rotate: 30, mirror: true }
      - use: pool
        fill: ["#3f9ca0", "#26708c"]
        stroke: foam/80
        width: 3
        at: [-1170, -290]
        repeat: { count: 11, step: [234, 0], scatter: [30, 20], sizes: [1.6, 2.6] }
      - use: pool
        fill: ["#3f9ca0/70", "#1d5580/75"]
        stroke: foam/60
        width: 2.4
        at: [250, 20]
        mirror: true
        repeat: { count: 5, step: [170, 0], scatter: [20, 130], sizes: [0.8, 1.4] }
      - { rect: [-1600, -380, 3200, 30], fill: "#3f9ca0" }
      - { use: glint, fill: moon/28, repeat: { count: 170, scatter: [1100, 330], sizes: [0.3, 0.9] } }
  - parallax: 0.76
    shapes:
      - { rect: [204.2, -1150, 1.6, 900], fill: ink, repeat: { count: 2, step: [265, 0] }, mirror: true }
      - { use: lantern, at: [205, -250], repeat: { count: 2, step: [265, 0] }, mirror: true, react: rock }
      - { use: grate, at: [70, -27], repeat: { count: 3, step: [256, 0] }, mirror: true, react: gush }
      - { use: oiler, stroke: ink, at: [-232, -28], scale: 0.94, react: [cheer, flinch] }
      - { use: ringer, stroke: ink, at: [256, -28], scale: [-1, 1], react: [cheer, flinch] }
      - { use: ringer, stroke: ink, at: [-500, -28], scale: [1.15, 0.96], react: [cheer, flinch] }
      - { use: oiler, stroke: ink, at: [490, -28], scale: [-1.1, 1.04], react: [cheer, flinch] }
  - parallax: 0.9
    move: { copies: 14, area: [-800, -24, 1600, 50], flap: [0.9, 0.9], pulse: 0.8, period: 2.2 }
    shapes: [{ oval: [0, 0, 20, 2.6], stroke: foam/55, width: 0.8 }]
  - parallax: 0.7
    move: { copies: 14, area: [-700, -420, 1400, 390], drift: [0, 170] }
    shapes: [{ path: M0-5l1 5-1 1-1-1Z, fill: foam/70 }]

  # A pier with a tide gauge closes each end.
  - shapes:
      - mirror: true
        shapes:
          - { path: M704-16L750 2H900V30H720L660-8Z, fill: night/45 }
          - { path: M750 2L704-16V-1152H750Z, fill: "#16224a" }
          - { rect: [750, -1152, 150, 1154], fill: "#2a3b68" }
          - rect: [0, 0, 56, 29]
            at: [778, -30]
            repeat: { count: 2, step: [59, 0], rows: 36, row_step: [0, -32], fills: [glass/16, glass/7, night/22] }
          - { path: M750 2L704-16V-110H900V2Z, fill: [patina/0, patina/55] }
          - { rect: [750, -1152, 24, 1154], fill: [brass, bronze], gradient: across }
          - path: M750 0h18M750-10h8M750-20h12M750-30h8
            stroke: ink
            width: 2
            repeat: { count: 28, step: [0, -40] }
          - oval: [0, 0, 3, 2.4]
            fill: foam/45
            at: [810, -12]
            repeat: { count: 40, scatter: [60, 12], sizes: [0.5, 1] }
