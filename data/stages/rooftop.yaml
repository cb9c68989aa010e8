# A helipad above the city, at night, in the thick of the storm.
format: 1
name: Signal Tower
music: rooftop
order: 2
dust: "#b9cdf0"

colors:
  moon: "#e6f3ff"
  mist: "#7f9fd6"
  night: "#161b3d"
  ink: "#1a1f45"
  steel: "#2b3563"
  pane: "#ffd98f"
  cyan: "#6fe6f2"
  pink: "#ff6fae"
  red: "#ff6266"

parts:
  cloud:
    - { use: billow, fill: mist/38, at: [2, -3.5] }
    - { use: billow }
    - { path: M-130-2 q30-22 60-8 q26-24 60-6 q36-16 64 6 q40-10 80 10 q-130 16-264-2 Z, fill: night/20 }
  billow:
    - path: M-170 2 q14-16 40-14 q4-24 34-22 q14-28 46-14 q24-24 52-2 q32-8 44 18 q28-4 38 16 q50-2 90 18 q-170 22-344 0 Z
  spire:
    - { path: M-13 200 V-40 H-9 V-54 H-4 L0-84 L4-54 H9 V-40 H13 V200 Z }
    - rect: [-10, -34, 2, 2.4]
      fill: pane/50
      repeat: { count: 5, step: [4.4, 0], rows: 26, row_step: [0, 5.5], keep: 0.3 }
  slab:
    - { path: M-17 200 V-20 H-10 V-26 H6 V-20 H17 V200 Z }
    - rect: [-14, -15, 4, 1.8]
      fill: cyan/40
      repeat: { count: 5, step: [6, 0], rows: 26, row_step: [0, 5], keep: 0.3, seed: 8 }
  block:
    - { path: M-36 330 V0 H-28 V-12 H-4 V-22 H14 V-12 H28 V0 H36 V330 Z M4-22 v-26 h1.4 v26 Z }
    - { path: M18 0 H36 V330 H18 Z, fill: night/25 }
    - { path: M-36 330 V0 H-28 V-12 H-4 v1.4 H-26.6 V1.4 H-34.6 V330 Z, fill: mist/45 }
    - {
        rect: [-30, 10, 5, 6],
        repeat:
          {
            count: 7,
            step: [8.8, 0],
            rows: 26,
            row_step: [0, 12],
            keep: 0.62,
            fills: [pane/62, pane/30, night/30, night/30, cyan/30],
          },
      }
    - { oval: [4.7, -49, 1.6, 1.6], fill: red }
  wedge:
    - { path: M-30 330 V10 L30-30 V330 Z }
    - { path: M-30 10 L30-30 v2 L-28.6 11 V330 H-30 Z, fill: cyan/45 }
    - {
        rect: [-24, 18, 15, 3],
        repeat:
          {
            count: 3,
            step: [17, 0],
            rows: 34,
            row_step: [0, 9],
            keep: 0.7,
            fills: [cyan/40, cyan/18, night/30, pane/35],
          },
      }
  fish:
    - path: M-34 0 Q-8-24 20-4 L36-16 Q31 0 36 16 L20 4 Q-8 24-34 0 Z M-16-10 Q-10 0-16 10 M-4-5 q5 5 0 10 M6-4 q4 4 0 8 M-24-2 h0.5
  vent:
    - { path: M-38 0 H38 L46 9 H-30 Z, fill: night/35 }
    - { rect: [-36, -46, 72, 46], fill: "#3f4c7e" }
    - { rect: [-38, -48, 76, 3], fill: "#8097cc" }
    - { oval: [-14, -23, 17, 17], fill: night, stroke: "#6075aa", width: 2 }
    - { rect: [10, -39, 21, 2.4], fill: night/60, repeat: { count: 7, step: [0, 5] } }
  fan:
    - path: M0 0 Q-10-8-3-14 Q8-13 0 0 Q8-10 14-3 Q13 8 0 0 Q10 8 3 14 Q-8 13 0 0 Q-8 10-14 3 Q-13-8 0 0 Z
      fill: "#6075aa"
  lightning:
    - { oval: [0, 110, 210, 190], fill: [moon/50, mist/20, mist/0], gradient: out }
    - path: M10-40 L-8 40 L14 62 L-16 120 L2 138 L-26 220 M14 62 L48 96 L40 122 L66 160 M-16 120 L-50 140 L-58 172
      stroke: cyan/40
      width: 7
    - path: M10-40 L-8 40 L14 62 L-16 120 L2 138 L-26 220 M14 62 L48 96 L40 122 L66 160 M-16 120 L-50 140 L-58 172
      stroke: "#fff"
      width: 2.2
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
  marshal:
    - { use: legs, fill: "#414d88" }
    - { use: shirt, fill: "#b8745e" }
    - { path: M-12-60H12M-6-92v32M7-92v32, stroke: "#c9d6ea", width: 2.4 }
    - { use: akimbo, fill: "#414d88" }
    - { use: keen, fill: "#8c6a6e" }
    - { path: M-9-108q0-12 10-12t11 10l4 2Z, fill: "#b9c6e2" }
    - { oval: [-6, -104, 3.4, 4.6], fill: "#b8745e" }
  courier:
    - { use: legs, fill: steel }
    - { path: M-12-98Q-15-121 2-120 16-118 14-98L9-90H-8ZM-12-58H12l5 26q-17 5-34 0Z, fill: "#b09c5c" }
    - { use: shirt, fill: "#b09c5c" }
    - { use: folded, fill: "#b09c5c" }
    - { use: calm, fill: "#bf9fa2" }
    - { path: M-8-104q0-13 11-12 7 1 8 8l-8-3Z, fill: "#4a3560" }
  clubber:
    - { use: legs, fill: "#5b4a8c" }
    - { use: shirt, fill: "#4a8aa0" }
    - { path: M-2-92h7l2 42H-3Z, fill: "#b9c6e2" }
    - { use: akimbo, fill: "#4a8aa0" }
    - { use: keen, fill: "#a6848a" }
    - { path: M-7-101l-5-9 4-1-2-8 7 3 4-7 3 6 8-3-1 5 4 5-16 1Z, fill: "#b8609a" }
  beacon: [{ oval: [0, -2, 34, 30], fill: ["#fff", cyan/55, cyan/0], gradient: out }]
  neon:
    - { oval: [0, 0, 96, 62], fill: [pink/60, pink/0], gradient: out }
    - { use: fish, stroke: "#fff", width: 2.6, scale: 1.3 }
  sock:
    - { path: M0-7L-44 3v6L0 7Z, fill: "#b8626e", stroke: ink, width: 0.7 }
    - { path: M-9-5l-9 2v11l9-0.6ZM-27-1l-9 2v7.6l9-0.4Z, fill: "#b9c6e2" }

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
  blink: { on: [heavy_hit, knockdown, wall_bounce], within: 190, seconds: 0.9, light: beacon }
  blaze: { on: [super, combo, ko], seconds: 2, light: neon }
  whip: { on: [heavy_hit, super], seconds: 1.4, swing: 26, times: 4 }

layers:
  - parallax: 0
    shapes:
      - { rect: [-860, -1152, 1720, 714], fill: ["#0e1130", "#1b2250"] }
      - { rect: [-860, -440, 1720, 350], fill: ["#1b2250", "#27356e", "#3e4f92", "#7467a8"] }
      - { rect: [-860, -91, 1720, 240], fill: ["#7467a8", "#3a3c78"] }
      - { oval: [-70, -212, 210, 170], fill: [moon/50, mist/22, mist/0], gradient: out }
      - { oval: [-70, -222, 42, 42], fill: [moon, "#b9d2f5"] }
      - oval: [0, 0, 7, 6]
        fill: mist/24
        at: [-70, -223]
        repeat: { count: 9, scatter: [26, 26], sizes: [0.4, 1.4] }
      - use: cloud
        fill: "#4c5a9c"
        at: [-840, -166]
        repeat: { count: 9, step: [210, 0], scatter: [40, 8], sizes: [0.5, 0.72] }
      - use: cloud
        fill: "#34437f"
        at: [150, -222]
        repeat: { count: 4, step: [220, 0], scatter: [20, 14], sizes: [0.8, 1] }
      - use: cloud
        fill: "#34437f"
        at: [-270, -228]
        repeat: { count: 4, step: [-220, 0], scatter: [20, 14], sizes: [0.8, 1] }
      - use: cloud
        fill: "#263166"
        at: [-880, -296]
        repeat: { count: 8, step: [250, 0], scatter: [40, 20], sizes: [1, 1.3] }
      - use: cloud
        fill: "#1c2452"
        at: [-880, -390]
        repeat: { count: 6, step: [350, 0], rows: 6, row_step: [-30, -130], scatter: [80, 30], sizes: [1.4, 2.1] }
  - parallax: 0.02
    at: [-130, -184]
    move: { drift: [-9, 0], area: [-800, -184, 1600, 0] }
    shapes:
      - { use: cloud, fill: "#44539a", scale: [0.7, 0.45] }
  - parallax: 0.04
    at: [150, -340]
    move: { flash: 0.45, period: 7.3 }
    shapes:
      - { use: lightning }
  - parallax: 0.04
    at: [-260, -350]
    move: { flash: 0.35, period: 11.9 }
    shapes:
      - { use: lightning, scale: [-1, 1] }
  - parallax: 0.08
    at: [90, -110]
    move: { sway: 24, period: 13 }
    shapes:
      - { path: M-2 0 L-20-270 H20 L2 0 Z, fill: [cyan/0, cyan/14, cyan/38] }
  - parallax: 0.1
    at: [210, -236]
    move: { drift: [-3, 0], area: [-800, -236, 1600, 0], bob: [0, 2], period: 9 }
    shapes:
      - path: M-42 0 Q-36-14 0-13 Q24-12 36-4 L46-13 L45 0 L46 13 L36 4 Q24 12 0 13 Q-36 14-42 0 Z M-14 12 h22 l-3 6 h-16 Z
        fill: "#566aa8"
      - { path: M-42 1 Q0 9 38 2 Q24 12 0 13 Q-36 14-42 1 Z, fill: night/30 }
      - { rect: [-22, -6, 5, 8], repeat: { count: 6, step: [7, 0], fills: [pink/80, pane/80, cyan/70] } }

  # The city, far and near, with the harbour bridge between.
  - parallax: 0.12
    shapes:
      - use: spire
        fill: "#5059a0"
        at: [-850, -104]
        repeat: { count: 27, step: [65, 0], scatter: [20, 18], sizes: [0.6, 1] }
      - use: slab
        fill: "#465094"
        at: [-850, -104]
        repeat: { count: 56, step: [31, 0], scatter: [9, 14], sizes: [0.6, 1] }
      - { rect: [-860, -112, 1720, 70], fill: [pink/0, "#c07ab8/45"] }
      - { rect: [-860, -43, 1720, 190], fill: ["#7d62a8", "#3a3c78"] }
      - { path: M-200-76 Q-130-84-80-138 Q10-56 100-138 Q150-84 220-76 M-220-76 H240, stroke: pane/60, width: 1.2 }
      - { path: M-84-50 V-142 h8 V-50 Z M96-50 V-142 h8 V-50 Z M-220-75 H240 v4 H-220 Z, fill: "#39407f" }
      - { oval: [-215, -78, 1, 1], repeat: { count: 58, step: [8, 0], keep: 0.75, fills: [pane, red, moon] } }
      - use: slab
        fill: "#3b4486"
        at: [-850, -42]
        repeat: { count: 60, step: [29, 0], scatter: [9, 9], sizes: [0.7, 1] }
  - parallax: 0.3
    shapes:
      - { use: wedge, fill: "#323c7a", at: [-300, -210] }
      - { use: wedge, fill: "#323c7a", at: [400, -240], scale: [-1.2, 1.2] }
      - { use: block, fill: "#303a76", at: [-215, -140], scale: 0.85 }
      - use: block
        fill: "#2b346c"
        at: [-385, -250]
        repeat: { count: 5, step: [-104, 10], scatter: [8, 60], sizes: [1, 1.25] }
      - { use: block, fill: "#2b346c", at: [300, -168] }
      - { use: block, fill: "#303a76", at: [205, -98], scale: [-0.8, 0.8] }
      - use: block
        fill: "#2b346c"
        at: [500, -200]
        repeat: { count: 4, step: [104, 0], scatter: [8, 70], sizes: [1, 1.25], seed: 6 }
      - { rect: [-262, -196, 15, 74], fill: night/80, stroke: pink/80, width: 1.2 }
      - path: M-258-192 v9 m0-4.5 h7 m0-4.5 v9 M-258-178 h7 v9 h-7 Z M-258-164 h7 m-3.5 0 v9 M-251-150 h-7 v9 h7 m-7-4.5 h5 M-258-136 v9 h7
        stroke: pink
        width: 1.4

  # A neon sign on the roof's far corner, and a water tank.
  - parallax: 0.6
    shapes:
      - { path: M300 60 V-150 M400 60 V-150 M300-60 L400-140 M400-60 L300-140 M300-100 H400, stroke: steel, width: 4 }
      - { oval: [350, -186, 120, 84], fill: [pink/32, pink/0], gradient: out }
      - { rect: [284, -226, 132, 80], fill: "#231f4e", stroke: "#4b4688", width: 3 }
      - { rect: [291, -219, 118, 66], stroke: cyan/75, width: 1.5 }
      - at: [-420, -40]
        shapes:
          - path: M-42 100 L-34-84 M42 100 L34-84 M0 100 V-84 M-37-14 L34-80 M37-14 L-34-80
            stroke: steel
            width: 4.5
          - { path: M-44-88 V-170 H44 V-88 Z, fill: ["#56669f", "#3a4680", steel], gradient: across }
          - { rect: [-36, -170, 1, 82], fill: night/35, repeat: { count: 9, step: [9, 0] } }
          - { path: M-44-150 q44 6 88 0 M-44-110 q44 6 88 0, stroke: night/70, width: 2.4 }
          - { path: M-51-168 L0-200 L51-168 Z M-52-90 H52 V-83 H-52 Z, fill: "#232b58" }
          - { path: M0-200 L51-168 H42 Z, fill: mist/60 }
      - path: M560 60 L580-330 L600 60 M566-60 H594 L570-130 H590 L573-200 H587 L577-270 M560-300 H600 M566-316 H594
        stroke: steel
        width: 3
      - path: M-610-110 q-10 50 46 52 Z M-594-74 l-14 134 h12 l10-130 Z M-588-86 l20-18 l2 2 l-19 19 Z
        fill: "#56669f"
  - parallax: 0.6
    at: [350, -186]
    move: { pulse: 0.45, period: 2.4 }
    react: blaze
    shapes:
      - { use: fish, stroke: pink/35, width: 6, scale: 1.3 }
      - { use: fish, stroke: "#ffc2df", width: 1.8, scale: 1.3 }

  - floor: 360
    shapes:
      - { rect: [-1600, -360, 3200, 800], fill: ["#5563a0", "#414d88", "#2e376a", "#222850"] }
      - {
          rect: [0, 0, 117, 85],
          at: [-1620, -360],
          repeat:
            { count: 27, step: [120, 0], rows: 9, row_step: [0, 90], fills: [mist/10, mist/5, night/8, night/16] },
        }
      - { rect: [-1600, -275, 3200, 4], fill: night/35, repeat: { count: 8, step: [0, 90] } }
      - { rect: [-1503, -360, 2, 800], fill: night/35, repeat: { count: 26, step: [120, 0] } }
      - { oval: [0, -30, 300, 236], fill: night/22, stroke: "#e3c678/62", width: 15 }
      - { path: M-90-150 h36 v96 h108 v-96 h36 v230 h-36 v-94 h-108 v94 h-36 Z, fill: moon/30 }
      - path: M420-80 l60 60 l-60 60 h30 l60-60 l-60-60 Z
        fill: "#e3c678/40"
        repeat: { count: 3, step: [80, 0] }
        mirror: true
      - { oval: [-80, -300, 110, 380], fill: [moon/36, moon/0], gradient: out }
      - { oval: [480, -300, 150, 360], fill: [pink/45, pink/0], gradient: out }
      - path: M-70 0 Q-60-26-20-22 Q10-40 50-20 Q96-16 80 8 Q50 14 40 26 Q0 36-24 18 Q-66 22-70 0 Z
        fill: [moon/30, mist/25, mist/10]
        repeat: { count: 18, scatter: [1100, 210], sizes: [0.5, 1.3] }
      - { oval: [0, 0, 18, 1.6], fill: moon/20, repeat: { count: 200, scatter: [1200, 300], sizes: [0.3, 1.3] } }
  - parallax: 0.72
    shapes:
      - { path: M-900-86 H900 M-900-68 H900, stroke: "#222a58", width: 2.2 }
      - { path: M-900-87.2 H900, stroke: mist/60, width: 0.8 }
      - { rect: [-880, -88, 3, 40], fill: "#222a58", repeat: { count: 26, step: [70, 0] } }
      - { rect: [-900, -50, 1800, 17], fill: [steel, "#222a58"] }
      - { rect: [-900, -52, 1800, 3], fill: "#7488c2" }
      - at: [-844, -42]
        repeat: { count: 13, step: [140, 0] }
        shapes:
          - { oval: [0, 0, 15, 13], fill: [cyan/50, cyan/0], gradient: out }
          - { oval: [0, 19, 4, 11], fill: [cyan/35, cyan/0] }
      - { use: vent, at: [-520, -27] }
      - { use: vent, at: [500, -27] }
      - { path: M540-42 H590 V-70 H660 M-560-40 H-680, stroke: "#4c5b92", width: 9 }
      - { path: M196-52V-206, stroke: "#6075aa", width: 2 }
      - { use: sock, at: [195, -198], react: whip }
      - rect: [-4, -1.6, 8, 3.2]
        fill: "#c8fbff"
        at: [-704, -42]
        repeat: { count: 11, step: [140, 0] }
        react: blink
      - { use: courier, stroke: ink, at: [-296, -28], scale: 0.96, react: [cheer, flinch] }
      - { use: clubber, stroke: ink, at: [-206, -27], scale: [0.92, 1], react: [cheer, flinch] }
      - { use: marshal, stroke: ink, at: [238, -27], scale: [-1.12, 1.03], react: [cheer, flinch] }
      - { use: marshal, stroke: ink, at: [-454, -27], scale: 0.96, react: [cheer, flinch] }
      - { use: courier, stroke: ink, at: [420, -27], scale: [-1.1, 1.02], react: [cheer, flinch] }
  - parallax: 0.72
    at: [-534, -50]
    move: { spin: 400 }
    shapes: [{ use: fan }]
  - parallax: 0.72
    at: [486, -50]
    move: { spin: 330 }
    shapes: [{ use: fan }]
  - parallax: 0.72
    move: { copies: 34, area: [-760, -520, 1520, 520], drift: [-190, 760] }
    shapes:
      - { path: M0 0 l-8 32 M22 30 l-6 24, stroke: moon/38, width: 0.9 }
  - move: { copies: 26, area: [-800, -22, 1600, 54], flap: [0.9, 0.9], pulse: 0.6, period: 0.5 }
    shapes:
      - { oval: [0, 0, 8, 1.6], stroke: moon/45, width: 0.7 }

  # A stair house closes each end.
  - shapes:
      - mirror: true
        shapes:
          - { path: M704-16 L750 2 H900 V30 H720 L660-8 Z, fill: night/35 }
          - { path: M750 2 L700-16 V-296 L750-320 Z, fill: "#262e5e" }
          - { path: M738-3 L712-12 V-186 L738-194 Z, fill: [pane/75, "#e09a6a/70"] }
          - { path: M738-3 L712-12 L600-4 L640 12 Z, fill: [pane/0, pane/25], gradient: across }
          - { rect: [750, -320, 150, 322], fill: "#3b4680" }
          - {
              rect: [0, 0, 25, 10],
              at: [751, -318],
              repeat:
                {
                  count: 5,
                  step: [27, 0],
                  rows: 27,
                  row_step: [0, 12],
                  scatter: [1, 0],
                  fills: [mist/14, mist/7, night/14, night/22],
                },
            }
          - { path: M696-296 L748-322 H900 V-334 H748 L696-306 Z, fill: "#6075aa" }
          - { path: M790 0 V-320 M780-60 h20 M780-220 h20, stroke: "#222a58", width: 6 }
          - { rect: [750, -320, 2, 322], fill: mist/70 }
          - { path: M754-334 V-1150 M814-334 V-1150, stroke: steel, width: 7 }
          - { path: M754-334 l60-40 l-60-40, stroke: steel, width: 4, repeat: { count: 10, step: [0, -80] } }
          - { oval: [726, -222, 30, 30], fill: [red/60, red/0], gradient: out }
          - { oval: [726, -222, 4, 6], fill: "#ffb3b3" }
  - parallax: 1.25
    move: { copies: 16, area: [-900, -560, 1800, 640], drift: [-300, 1200] }
    shapes:
      - { path: M0 0 l-14 56, stroke: moon/30, width: 1.3 }
