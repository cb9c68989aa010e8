# The docks at sunset, with a storm coming in over the bay.
format: 1
name: Lantern Quay
music: harbour
order: 1
dust: "#e9c3ae"

colors:
  sun: "#fff0b8"
  gold: "#ffc678"
  coral: "#f58a72"
  rose: "#d46a80"
  plum: "#8a4c80"
  dusk: "#54396e"
  shade: "#2e2148"
  ink: "#3a2850"
  rust: "#a85462"
  teal: "#4c7486"
  ochre: "#b9805f"
  wood: "#8d5f5c"

parts:
  cloud:
    - { path: M-176 3 Q-120-8-60-6 H120 Q160-4 190 4 Q120 9 70 7 Q40 14-20 10 Q-60 5-90 9 Q-130 4-176 3 Z, fill: coral }
    - path: >-
        M-160 0 q12-13 34-11 q5-19 32-17 q12-23 42-13 q20-22 48-3 q30-8 42 15 q26-5 38 13 q46-2 84 16
        q-50 3-78-1 q-30 8-66 2 q-34 7-62 0 q-44 5-114-1 Z
    - path: M-92-26 q12-19 40-11 q20-20 46-3 q-26-6-42 11 q-22-9-44 3 Z M10-18 q22-12 42 4 q-20-7-42-4 Z
      fill: "#fff/7"
    - { path: M-110-5 q30-9 52-2 q24-12 54-2 q30-9 58 1 q-30-3-56 3 q-28-7-52 1 q-26-5-56-1 Z, fill: rose/55 }
  wisp:
    - { path: M-90 0 Q-40-6 0-5 Q24-9 50-4 L110 0 Q40 3 10 2 Q-30 4-90 0 Z }
  swell:
    - { path: M-60 1 Q-28 0-10-5 Q2-8 14-3 Q34 1 62 1 Q20 6-60 1 Z, fill: shade/26 }
    - { path: M-52 0.4 Q-26-1-10-6 Q2-9.4 15-4 Q28-0.6 44 0.4 Q26 0.6 13-2.2 Q2-6-9-3.4 Q-28 1-52 0.4 Z, fill: rose/55 }
  tower:
    - { path: M-9 40 V-30 H-5 V-35 H5 V-30 H9 V40 Z M-0.4-35 v-9 h0.8 v9 Z }
    - { rect: [7, -30, 2, 70], fill: gold/25 }
    - rect: [-6, -26, 1.6, 2]
      fill: gold/70
      repeat: { count: 4, step: [3.2, 0], rows: 8, row_step: [0, 4.4], keep: 0.35 }
  house:
    - { path: M-8 10 V-6 L0-12 L8-6 V10 Z }
    - { rect: [-3, -4, 2, 2.4], fill: gold/80 }
  box:
    - { rect: [0, -13, 30, 12.4] }
    - { rect: [2, -11.5, 0.8, 9.5], fill: shade/22, repeat: { count: 9, step: [3.2, 0] } }
    - { rect: [0, -13, 30, 1], fill: gold/35 }
  crane:
    - path: M-44 0 L-36-150 H-28 L-34 0 Z M44 0 L36-150 H28 L34 0 Z M-42-62 H42 V-55 H-42 Z M-50 0 H-28 V-7 H-50 Z M50 0 H28 V-7 H50 Z
    - path: M-96-158 H190 L196-146 H-96 Z M-84-158 V-178 H-36 V-158 Z M-6-158 L14-226 H19 L36-158 H30 L16-212 L0-158 Z M96-146 h22 v12 l-5 5 h-17 Z
    - { path: M-36-62 L32-146 M36-62 L-32-146 M-38-55 L-10-55 L-39-20 M38-55 H10 L39-20, stroke: "#7a4672", width: 2.6 }
    - { path: M16-224 L186-158 M16-224 L104-158 M16-224 L-90-160, stroke: "#7a4672", width: 1.3 }
    - { path: M0-148 l6-8 l6 8, stroke: coral/45, at: [-92, 0], repeat: { count: 23, step: [12, 0] } }
    - path: M44 0 L36-146 H34 L41.5 0 Z M-34 0 L-28-146 H-29.5 L-36 0 Z M-96-146 H196 l-0.7-1.5 H-96 Z
      fill: gold/50
    - { path: M108-143 h8 v8 l-3 3 h-5 Z M-76-172 h6 v5 h-6 Z M-64-172 h6 v5 h-6 Z, fill: gold }
  bollard:
    - { path: M-12 0 H12 L4 9 H-26 Z, fill: shade/25 }
    - { path: M-11 1 V-3 H-7 V-15 Q-13-16-12-21 Q0-27 12-21 Q13-16 7-15 V-3 H11 V1 Z, fill: "#47335a" }
    - { path: M-10-21 Q0-26 11-21 Q2-22.5-10-21 Z M5-14 h2 v11 h-2 Z, fill: gold/75 }
    - { path: M-7-10 q7 3 14 0 M-7-7 q7 3 14 0, stroke: ochre, width: 2 }
  crate:
    - { path: M-20 0 H20 L10 12 H-40 Z, fill: shade/22 }
    - { rect: [-20, -36, 40, 36], fill: wood }
    - { rect: [-20, -30, 40, 0.8], fill: shade/30, repeat: { count: 5, step: [0, 6] } }
    - { path: M-17.5-33.5 H17.5 V-2.5 H-17.5 Z L17.5-2.5, stroke: "#a3716a", width: 4.5 }
    - { path: M-20-36 H20 V0 H18.5 V-34.5 H-20 Z, fill: gold/65 }
  drum:
    - { path: M-12 0 H12 L4 10 H-28 Z, fill: shade/22 }
    - { path: M-12-32 Q0-35 12-32 V0 Q0 3-12 0 Z }
    - { path: M-12-32 H-4 V1.4 L-12 0 Z, fill: shade/25 }
    - { path: M-12-22 q12 3 24 0 M-12-10 q12 3 24 0, stroke: shade/40, width: 1.4 }
    - { path: M-12-32 Q0-35 12-32 V0 H10.4 V-30.6 Z, fill: gold/60 }
  lamp:
    - { oval: [0, -196, 46, 46], fill: [gold/55, gold/16, gold/0], gradient: out }
    - path: M-8 0 V-8 L-4.5-14 V-42 L-2.4-48 V-180 H2.4 V-48 L4.5-42 V-14 L8-8 V0 Z M-14-172 H14 v2.4 H-14 Z
      fill: "#47335a"
    - { path: M-6-184 L-10-206 H10 L6-184 Z, fill: sun }
    - path: M-13-205 L0-216 L13-205 Z M-7-185 H7 L3-178 H-3 Z M-0.7-206 h1.4 v22 h-1.4 Z M-1-222 h2 v8 h-2 Z
      fill: "#47335a"
    - { rect: [1.4, -168, 1, 120], fill: gold/55 }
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
  docker:
    - { use: legs, fill: "#4d5680" }
    - { use: shirt, fill: "#d9b3a4" }
    - { path: M-8-93h4v15h9v-15h4l4 41q-13 7-26 0Z, fill: "#4d5680" }
    - { use: folded, fill: "#b9826c" }
    - { use: calm, fill: "#b9826c" }
    - { path: M-9-108q0-13 11-12 9 1 10 11Z, fill: rust }
  fishwife:
    - { use: legs, fill: dusk }
    - { path: M-10-60H10Q19-36 19-16 0-10-19-16-18-38-10-60Z, fill: teal }
    - { use: shirt, fill: "#b8687a" }
    - { path: M-4-80H9l1 20 5 36q-10 4-21 0l2-36Z, fill: "#dcb9ab" }
    - { use: akimbo, fill: "#b8687a" }
    - { use: keen, fill: "#dba58c" }
    - { path: M11-109q-10-1-15 2l-2 8-9 4 2-7-6-2 9-3q1-19 21-2Z, fill: "#d9a066" }
  skipper:
    - { use: legs, fill: "#6d5a72" }
    - { use: shirt, fill: "#47607c" }
    - { path: M4-90v40M7-60h2M7-55h2, stroke: gold/70 }
    - { use: folded, fill: "#47607c" }
    - { use: calm, fill: "#8f5f55" }
    - { path: M-5-103q-1 16 10 17 7-4 6-12-6 6-12-1Z, fill: "#cdbcc4" }
    - { path: M-8-109l-3-8q13-4 24-1l-2 6 6 3Z, fill: "#dcc6c4" }
  gull:
    - { path: M-1 0v-5M2 0v-5M8-15l4 1-4 1, stroke: gold }
    - { path: M-13-9L1-12q0-6 5-5 4 1 2 8-2 5-9 4Z, fill: "#ecd0c8", stroke: ink, width: 0.6 }
    - { path: M-13-9L2-11q0 6-15 2Z, fill: plum }
  gull_aloft:
    - { path: M-20-9Q-8-14 0-2 8-14 20-9 8-8 0 3-8-8-20-9Z, fill: "#ecd0c8", stroke: ink, width: 0.6 }
  # A container seen end on, with the long side that faces the fight.
  container:
    - { path: M0 0 L-46-16 V-134 L0-136 Z }
    - { path: M0 0 L-46-16 V-134 L0-136 Z, fill: shade/38 }
    - { rect: [-42, -128, 2.2, 110], fill: shade/25, repeat: { count: 6, step: [7, 0] } }
    - { rect: [0, -136, 150, 136] }
    - { rect: [10, -126, 5, 116], fill: shade/22, repeat: { count: 11, step: [13, 0] } }
    - { path: M3-133 H150 M3-3 H150 M3-133 V-3, stroke: shade/35, width: 6 }
    - { path: M34-130 V-6 M60-130 V-6 M28-52 H42 M54-52 H68, stroke: "#e6c7b8/55", width: 2.4 }
    - { rect: [0, -136, 2, 136], fill: gold/70 }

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
  jolt: { on: [knockdown, wall_bounce], within: 220, seconds: 0.6, hop: 14, swing: 7, times: 2 }
  scatter:
    on: [heavy_hit, knockdown]
    within: 130
    seconds: 14
    fly: [110, -120]
    flap: [0, 1.5]
    times: 9
    swap: { gull: gull_aloft }
  rock: { on: [super, ko], seconds: 4, swing: 12, times: 3 }

layers:
  - parallax: 0
    shapes:
      - { rect: [-860, -1152, 1720, 714], fill: ["#1e1a44", "#3b2f66"] }
      - { rect: [-860, -440, 1720, 321], fill: ["#3b2f66", "#6a4180", "#b2587f", "#ee8672", "#ffc680"] }
      - { oval: [50, -150, 330, 170], fill: [sun/70, gold/30, coral/0], gradient: out }
      - path: M50-140 L-330-420 H-220 Z M50-140 L-60-440 H10 Z M50-140 L170-440 H270 Z M50-140 L460-380 V-300 Z
        fill: [gold/0, gold/16]
      - { oval: [50, -152, 62, 62], fill: sun/22 }
      - { oval: [50, -152, 47, 47], fill: ["#fffbe0", sun, gold] }
      - use: wisp
        fill: coral/75
        at: [-20, -146]
        repeat: { count: 12, step: [0, -1], scatter: [620, 12], sizes: [0.5, 1.1], seed: 4 }
      - { use: wisp, fill: gold/60, at: [0, -205], repeat: { count: 16, scatter: [700, 34], sizes: [0.5, 1.3] } }
      - { use: wisp, fill: coral, at: [70, -166], scale: 0.7 }
      - use: cloud
        fill: "#a5567f"
        at: [-800, -236]
        repeat: { count: 7, step: [265, 0], scatter: [50, 20], sizes: [0.45, 0.75] }
      - use: cloud
        fill: "#70437c"
        at: [-860, -292]
        repeat: { count: 8, step: [250, 0], scatter: [50, 22], sizes: [0.8, 1.2] }
      - use: cloud
        fill: "#4c3670"
        at: [-900, -376]
        repeat: { count: 7, step: [300, 0], scatter: [60, 26], sizes: [1.2, 1.7], seed: 2 }
      - use: cloud
        fill: "#33295c"
        at: [-860, -490]
        repeat: { count: 5, step: [430, 0], rows: 4, row_step: [40, -150], scatter: [90, 40], sizes: [1.6, 2.4] }
        opacity: 0.5
      # The sea.
      - { rect: [-860, -120, 1720, 100], fill: ["#f0a07e", "#b8638a", "#77508a", "#564580"] }
      - { rect: [-860, -21, 1720, 170], fill: ["#564580", "#433a74", "#35326a"] }
      - { oval: [50, -95, 90, 62], fill: [gold/65, gold/0], gradient: out }
      - { use: wisp, fill: plum/55, at: [0, -104], repeat: { count: 110, scatter: [850, 12], sizes: [0.1, 0.3] } }
      - { use: wisp, fill: dusk/50, at: [0, -52], repeat: { count: 150, scatter: [850, 38], sizes: [0.2, 0.5] } }
      - { use: wisp, fill: coral/55, at: [0, -66], repeat: { count: 130, scatter: [850, 42], sizes: [0.08, 0.28] } }
      - use: wisp
        fill: sun/85
        at: [46, -117]
        repeat: { count: 22, step: [0, 3.6], scatter: [20, 1], sizes: [0.12, 0.4] }
      # The near water, which only a raised camera sees.
      - { oval: [48, -10, 110, 80], fill: [coral/34, rose/14, rose/0], gradient: out }
      - use: swell
        at: [-860, -26]
        repeat: { count: 27, step: [66, 0], rows: 3, row_step: [-23, 9], scatter: [22, 3], sizes: [0.35, 0.6] }
      - use: swell
        at: [-860, 4]
        repeat: { count: 18, step: [108, 0], rows: 9, row_step: [-7, 15], scatter: [50, 5], sizes: [0.55, 1] }
      - use: wisp
        fill: gold/60
        at: [48, -36]
        repeat: { count: 20, step: [0, 4.6], scatter: [46, 2], sizes: [0.1, 0.34], seed: 7 }
  - parallax: 0.03
    at: [-170, -215]
    move: { drift: [3, 0], area: [-800, -215, 1600, 0] }
    shapes:
      - { use: cloud, fill: "#c0637f", scale: 0.55 }

  # The city across the bay, and the headland.
  - parallax: 0.08
    shapes:
      - path: M-860-114 V-190 Q-760-214-660-186 Q-560-206-450-176 Q-330-190-220-150 Q-120-136-30-114 Z
        fill: "#c06d84"
      - { path: M860-114 V-176 Q740-196 640-160 Q520-170 420-136 Q380-122 330-114 Z, fill: "#c06d84" }
      - use: tower
        fill: "#a65f84"
        at: [-850, -160]
        repeat: { count: 36, step: [19, 0.55], scatter: [6, 10], sizes: [0.6, 0.85] }
      - use: house
        fill: "#925482"
        at: [-856, -126]
        repeat: { count: 68, step: [11, 0.08], scatter: [3, 4], sizes: [0.6, 1] }
      - { path: M-860-109 V-118 H-110 L-70-112 V-109 Z, fill: "#7f4b7e" }
      - rect: [-850, -108, 1.2, 7]
        fill: gold/35
        repeat: { count: 60, step: [12.5, 0], scatter: [4, 0], sizes: [0.97, 1] }
      - path: M150-106 L172-114 L186-128 L206-137 H258 L280-128 L330-132 L400-150 L520-144 L640-158 L860-150 V-106 Z
        fill: plum
      - path: M150-106 L172-114 L186-128 L206-137 L198-124 L184-119 L180-110 Z M224-128 l16-4 l-8 14 l-14 8 Z M300-124 l22-4 l-14 16 Z
        fill: coral/55
      - use: house
        fill: "#76457a"
        at: [340, -132]
        repeat: { count: 22, step: [24, -0.4], scatter: [8, 8], sizes: [0.6, 1] }
      - at: [228, -136]
        shapes:
          - { path: M-11 0 L-6.5-62 H6.5 L11 0 Z M10 0 V-10 L20-16 L30-10 V0 Z, fill: "#f0bfae" }
          - path: M-10.2-11 L-9.3-23 H9.3 L10.2-11 Z M-8.4-35 L-7.6-47 H7.6 L8.4-35 Z M8-9 L20-18 L32-9 L20-14 Z
            fill: "#c05570"
          - { path: M1 0 V-62 H6.5 L11 0 Z, fill: dusk/35 }
          - { oval: [0, -70, 22, 22], fill: [sun/90, gold/0], gradient: out }
          - { rect: [-4.5, -75, 9, 11], fill: "#fffbe0" }
          - { path: M-10-65 H10 L7-60 H-7 Z M-7-75 L0-83 L7-75 Z, fill: dusk }
  - parallax: 0.08
    at: [228, -206]
    move: { flap: [2, 0], period: 9 }
    shapes:
      - { path: M0-2 L-250-20 V16 L0 2 Z, fill: [sun/0, sun/20, sun/70], gradient: across }
  - parallax: 0.15
    move: { copies: 16, area: [-20, -112, 150, 66], pulse: 1, bob: [5, 0], period: 1.9 }
    shapes:
      - { use: wisp, fill: "#fffbe0", scale: [0.13, 0.22] }
  - parallax: 0.18
    at: [120, -100]
    move: { drift: [-4, 0], area: [-700, -100, 1400, 0], sway: 2 }
    shapes:
      - { path: M-15-3 H16 L11 2 H-11 Z M-0.5-40 h1 v38 h-1 Z, fill: dusk }
      - { path: M1.5-39 Q13-22 14-5 H1.5 Z M-1.5-34 Q-12-18-15-5 H-1.5 Z, fill: "#b85c78" }
  - parallax: 0.25
    move: { copies: 7, area: [-600, -290, 1200, 110], drift: [22, 0], flap: [0, 1.5], bob: [0, 1.5], period: 0.9 }
    shapes:
      - { path: M-10-4 Q-4-6 0-0.5 Q4-6 10-4 Q4-3.4 0 2 Q-4-3.4-10-4 Z, fill: dusk }

  # The container terminal.
  - parallax: 0.34
    shapes:
      - { use: crane, fill: "#8f5380", at: [-500, -84], scale: 0.92 }
      - { use: crane, fill: "#7a4672", at: [-285, -82] }
      - { use: crane, fill: "#7a4672", at: [560, -82], scale: [-1, 1] }
      - {
          use: box,
          at: [-590, -112],
          repeat:
            { count: 13, step: [31, 0], rows: 2, row_step: [0, -13], fills: [rust, teal, ochre, plum, "#7f5c8e"] },
        }
      - use: box
        at: [-559, -138]
        repeat: { count: 11, step: [31, 0], keep: 0.7, fills: [rust, teal, ochre, plum], seed: 3 }
      - { path: M-690-112 V-170 H-700 V-180 H-614 V-170 H-622 V-112 Z M-672-180 l3-22 h16 l3 22 Z, fill: "#c98f96" }
      - { rect: [-694, -177, 6, 4], fill: dusk, repeat: { count: 9, step: [8.6, 0] } }
      - rect: [-682, -162, 4, 4]
        fill: gold
        repeat: { count: 6, step: [10, 0], rows: 4, row_step: [0, 12], keep: 0.6 }
      - { path: M-730-114 H-190 L-178-124 H-104 Q-122-100-132-78 H-716 Z, fill: "#5f3f70" }
      - { path: M-719-87 H-128 L-132-78 H-716 Z, fill: "#96485f" }
      - { path: M-178-124 H-104 Q-122-100-132-78 H-135 Q-126-100-109-121.5 H-180 Z, fill: gold/55 }
      - { path: M-730-110 H-188 L-176-119 H-112, stroke: rose/45, width: 1.2 }
      - { path: M-140-113 v12 m-5-4 q5 8 10 0 m-8-5 h6, stroke: shade/60, width: 1.5 }
      - { path: M-176-129 H-106 M-152-124 v-30 L-108-125, stroke: "#5f3f70", width: 0.9 }
      - { rect: [-176, -129, 0.8, 5], fill: "#5f3f70", repeat: { count: 11, step: [7, 0] } }
      - { path: M-152-154 l-12 3 l12 4 Z, fill: rust }
      - { oval: [-700, -103, 1.2, 1.2], fill: gold/70, repeat: { count: 39, step: [14, 0], keep: 0.6 } }
      - { rect: [-690, -110, 1.4, 16], fill: rust/30, repeat: { count: 46, step: [12, 0], scatter: [5, 0], keep: 0.6 } }
      - use: wisp
        fill: dusk/55
        at: [-710, -76]
        repeat: { count: 12, step: [49, 0], rows: 4, row_step: [-9, 5], scatter: [14, 1], sizes: [0.3, 0.55] }
      - use: box
        at: [440, -86]
        repeat: { count: 14, step: [31, 0], rows: 3, row_step: [31, -13], fills: [rust, teal, ochre, plum] }
      - { rect: [400, -87, 460, 6], fill: dusk }
      - { rect: [404, -82, 3, 9], fill: dusk, repeat: { count: 30, step: [15, 0] } }
  - parallax: 0.34
    at: [-140, -228]
    move: { sway: 3, period: 6 }
    react: rock
    shapes:
      - { path: M-3 0 V32 L-14 42 M3 0 V32 L14 42, stroke: dusk, width: 0.9 }
      - { use: box, fill: teal, at: [-15, 55] }

  # A tug at its mooring.
  - parallax: 0.52
    at: [290, -56]
    move: { sway: 1.3, bob: [0, 1.6], period: 4.6 }
    shapes:
      - { path: M16-24 L20-68 H38 L40-24 Z, fill: ochre }
      - { path: M19.3-60 L20-68 H38 L38.4-60 Z, fill: shade }
      - { path: M-46-24 V-42 H-38 L-41-66 H2 V-42 H52 V-18 Z, fill: "#cf9f9f" }
      - { path: M-14-66 H2 V-42 H52 V-18 L-14-22 Z, fill: dusk/25 }
      - { path: M-46-66 H7 V-70 H-44 Z M-19-70 v-38 h2 v38 Z M-30-96 h24 v1.6 h-24 Z, fill: dusk }
      - { path: M-18-106 L-92-38 M-18-106 L80-20, stroke: dusk/70, width: 0.7 }
      - { rect: [-36, -61, 9, 11], fill: gold, repeat: { count: 3, step: [12, 0] } }
      - { oval: [-32, -33, 3, 3], fill: dusk, repeat: { count: 6, step: [14, 0.6] } }
      - { path: M-98-38 Q-40-20 92-20 Q92-4 80 2 H-72 Q-92-12-98-38 Z, fill: "#3f4a70" }
      - { path: M-97-36 Q-40-19 91-19, stroke: rust, width: 5 }
      - { path: M-98-39 Q-40-22 92-22, stroke: gold/60 }
      - { oval: [-62, -16, 5, 5], stroke: shade, width: 3.6, repeat: { count: 6, step: [26, 1.3] } }
      - { use: wisp, fill: "#f0bfae/70", at: [-60, 2], repeat: { count: 4, step: [42, 0], sizes: [0.3, 0.5] } }
  - parallax: 0.52
    move: { copies: 6, area: [312, -200, 14, 76], drift: [0, -12], spin: 20 }
    shapes:
      - { oval: [0, 0, 7, 6], fill: "#e6a8a4/22", repeat: { count: 4, scatter: [5, 5] } }

  - floor: 380
    shapes:
      - { rect: [-1600, -380, 3200, 820], fill: ["#b57a7c", "#8d6178", "#634a6a", "#433558"] }
      - rect: [0, 0, 76, 47]
        at: [-1900, -310]
        repeat:
          {
            count: 46,
            step: [80, 0],
            rows: 14,
            row_step: [27, 52],
            fills: [gold/9, gold/4, shade/6, shade/13, rose/12, "#fff/4"],
          }
      - { rect: [-1600, -314, 3200, 4], fill: shade/24, repeat: { count: 14, step: [0, 52] } }
      - rect: [0, 0, 2, 50]
        fill: shade/26
        at: [-1903, -311]
        repeat: { count: 46, step: [80, 0], rows: 14, row_step: [27, 52] }
      - { oval: [50, -330, 260, 420], fill: [gold/50, gold/14, gold/0], gradient: out }
      - { rect: [-1600, -380, 3200, 52], fill: "#d0957f" }
      - { path: M0 0 h34 l20 52 h-34 Z, fill: dusk/55, at: [-1600, -380], repeat: { count: 47, step: [68, 0] } }
      - { rect: [-1600, -212, 3200, 12], fill: shade/45, repeat: { count: 2, step: [0, 62] } }
      - { rect: [-1600, -217, 3200, 5], fill: gold/65, repeat: { count: 2, step: [0, 62] } }
      - path: M-70 0 Q-60-26-20-22 Q10-40 50-20 Q96-16 80 8 Q50 14 40 26 Q0 36-24 18 Q-66 22-70 0 Z
        fill: [gold/50, rose/45, plum/40]
        at: [-1010, 20]
        repeat: { count: 8, step: [290, 0], scatter: [60, 120], sizes: [0.55, 1.1], seed: 9 }
      - path: M0 0 l12 9 l-3 14 l16 10 m-13-24 l14-2
        stroke: shade/30
        width: 1.6
        repeat: { count: 30, scatter: [1200, 220], tilt: 180 }
      - { oval: [0, 0, 1.6, 3], fill: shade/22, repeat: { count: 500, scatter: [1200, 280], sizes: [0.4, 1.3] } }

  # The quay's edge.
  - parallax: 0.74
    shapes:
      - { use: bollard, at: [-665, -31], repeat: { count: 8, step: [190, 0] } }
      - { path: M290-42 Q330-40 372-72 M-660-42 Q-570-22-480-42, stroke: ochre, width: 1.8 }
      - { use: lamp, at: [385, -30], mirror: true }
      - { use: lamp, at: [690, -30], mirror: true }
      - mirror: true
        shapes:
          - { path: M385-202 Q537-160 690-202, stroke: dusk }
          - path: M408-196 l14 3 l-9 14 Z M468-185 l14 2 l-8 14 Z M530-181 h14 l-7 15 Z M592-183 l14-2 l-5 15 Z M652-193 l14-3 l-3 16 Z
            fill: rust
          - path: M438-190 l14 3 l-9 14 Z M499-182 l14 1 l-8 14 Z M561-181 l14-1 l-6 15 Z M622-187 l14-3 l-4 15 Z
            fill: teal
      - { use: crate, at: [-560, -28], repeat: { count: 3, step: [-41, 0] } }
      - { use: crate, at: [622, -28], scale: 1.2 }
      - { use: crate, at: [-330, -29], scale: 0.8, react: jolt }
      - { use: crate, at: [-582, -64], repeat: { count: 2, step: [-43, 0] }, react: jolt }
      - { use: drum, at: [430, -28], repeat: { count: 3, step: [25, 0], fills: [teal, rust, ochre] }, react: jolt }
      - { use: gull, at: [-475, -54], repeat: { count: 3, step: [380, 0] }, react: scatter }
      - { use: gull, at: [95, -54], scale: [-1, 1], react: scatter }
      - { use: docker, stroke: ink, at: [-243, -28], scale: [1.12, 1.04], react: [cheer, flinch] }
      - { use: fishwife, stroke: ink, at: [-200, -30], scale: 0.92, react: [cheer, flinch] }
      - { use: skipper, stroke: ink, at: [254, -29], scale: [-1.05, 1], react: [cheer, flinch] }
      - { use: skipper, stroke: ink, at: [-430, -28], scale: [1.2, 0.94], react: [cheer, flinch] }
      - { use: fishwife, stroke: ink, at: [526, -28], scale: [-1.1, 1], react: [cheer, flinch] }
      - { use: docker, stroke: ink, at: [572, -28], scale: [-0.95, 1], react: [cheer, flinch] }

  # Stacked containers close each end.
  - shapes:
      - mirror: true
        shapes:
          - { path: M704-16 L750 0 H900 V30 H720 L660-8 Z, fill: shade/30 }
          - use: container
            at: [750, 2]
            repeat: { count: 8, step: [0, -137], fills: ["#96495a", "#41687c", "#a87354"], seed: 5 }
