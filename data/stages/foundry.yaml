# The shipyard's casting hall, with the morning coming in through its open end.
format: 1
name: Keel Foundry
music: foundry
order: 3
dust: "#d8bfa0"

colors:
  day: "#fff4d2"
  haze: "#7fa5a6"
  iron: "#3a4452"
  soot: "#232735"
  ink: "#272a38"
  wall: "#566468"
  brick: "#7d564c"
  melt: "#ff9a3d"
  heat: "#ffe58f"
  ember: "#e8582e"
  paint: "#c9a04e"

parts:
  column:
    - { rect: [-13, -1100, 26, 1300] }
    - { path: M-13-1100 h4 V200 h-4 Z M9-1100 h4 V200 h-4 Z, fill: soot/35 }
    - { path: M-9 0 l18-20 l-18-20, stroke: soot/40, width: 3, at: [0, 100], repeat: { count: 26, step: [0, -40] } }
    - { rect: [-13, -1100, 1.4, 1300], fill: day/30 }
  window:
    - { path: M-42 0 V-110 A42 42 0 0 1 42-110 V0 Z, fill: ["#a6cfd2", "#e9efd2"], stroke: iron, width: 5 }
    - {
        rect: [-41, -108, 20, 21],
        repeat:
          { count: 4, step: [21, 0], rows: 5, row_step: [0, 21.6], keep: 0.45, fills: [wall/45, wall/22, day/70] },
      }
    - path: M-21 0 V-146 M0 0 V-152 M21 0 V-146 M-42-22 H42 M-42-44 H42 M-42-65 H42 M-42-87 H42 M-42-109 H42
      stroke: iron
      width: 1.8
  gear:
    - { use: teeth }
    - { use: teeth, rotate: 30 }
    - { use: teeth, rotate: 60 }
    - { path: M-40 0 a40 40 0 1 0 80 0 a40 40 0 1 0-80 0 M-30 0 a30 30 0 1 1 60 0 a30 30 0 1 1-60 0 }
    - { path: M-34-3.5 H34 v7 H-34 Z M-3.5-34 h7 V34 h-7 Z }
    - { oval: [0, 0, 10, 10] }
    - { oval: [0, 0, 4, 4], fill: soot }
  teeth:
    - { path: M-6-38 L-4-48 H4 L6-38 Z M-6 38 L-4 48 H4 L6 38 Z M-38-6 L-48-4 V4 L-38 6 Z M38-6 L48-4 V4 L38 6 Z }
  chain:
    - { oval: [0, 0, 2.4, 4.6], stroke: soot, width: 1.5, repeat: { count: 40, step: [0, 7.4] } }
  ingot:
    - { path: M-16 0 L-12-10 H12 L16 0 Z }
    - { path: M-12-10 H12 l0.8 2 H-12.8 Z, fill: day/35 }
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
  smith:
    - { use: legs, fill: iron }
    - { use: shirt, fill: "#8a9490" }
    - { path: M-5-92l1 9H7l1-9 3 30 4 38q-14 4-27 0l4-38Z, fill: "#8a5c44" }
    - { use: folded, fill: "#a87a5e" }
    - { use: calm, fill: "#a87a5e" }
    - { path: M-8-108l-1-7 4-9 17-3 2 14Z, fill: wall }
    - { path: M1-120l9-2 1 4-9 2Z, fill: melt }
  riveter:
    - { use: legs, fill: "#4f7083" }
    - { use: shirt, fill: "#4f7083" }
    - { path: M-12-59H12v4H-12ZM3-82h7v7H3Z, fill: brick }
    - { use: akimbo, fill: "#4f7083" }
    - { use: keen, fill: "#cfa384" }
    - { path: M-8-104q-3-14 9-14l-2-6 6 4 6-3-2 6q4 3 2 8-12-3-19 5Z, fill: "#b0554a" }
  foreman:
    - { use: legs, fill: "#5e5650" }
    - { use: shirt, fill: "#b9b49c" }
    - { path: M-10-92h6l7 18 4-18h4l2 40-10 4-16-4Z, fill: "#4f7774" }
    - { use: folded, fill: "#b9b49c" }
    - { use: calm, fill: "#7d5646" }
    - { path: M-12-108l3-2q1-10 10-10t11 10l5 2Z, fill: paint }
  sparks:
    - { oval: [0, -20, 70, 60], fill: [heat/85, melt/30, melt/0], gradient: out }
    - { path: M0-40l1.4-22h-2.8Z, fill: heat, repeat: { count: 26, scatter: [14, 8], tilt: 75, sizes: [0.5, 1.5] } }
  anchor:
    - { path: M0-78 V-4 M-20-64 H20 M-32-28 Q-28-2 0-2 Q28-2 32-28, stroke: iron, width: 7 }
    - { path: M-40-22 L-35-42 L-22-26 Z M40-22 L35-42 L22-26 Z, fill: iron }
    - { oval: [0, -85, 7, 7], stroke: iron, width: 4 }
    - { path: M-2.6-76 V-8 M-20-66.6 H20, stroke: day/35, width: 1.2 }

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
  jolt: { on: [knockdown, wall_bounce], within: 200, seconds: 0.6, hop: 12, swing: 6, times: 2 }
  rock: { on: [heavy_hit, wall_bounce], seconds: 3, swing: 14, times: 2 }
  spit: { on: [super, combo, ko], seconds: 1.2, light: sparks }

layers:
  # The morning outside.
  - parallax: 0.05
    shapes:
      - { rect: [-640, -460, 1280, 345], fill: ["#3f7fa6", "#5a9db5", "#8fbfbc", "#f0cf9a"] }
      - { rect: [-640, -116, 1280, 260], fill: ["#9fbfb0", "#4f8896", "#477a8a", "#477a8a", "#477a8a"] }
      - { oval: [-90, -196, 130, 110], fill: [day/85, day/25, day/0], gradient: out }
      - { oval: [-90, -196, 20, 20], fill: "#fffdf0" }
      - path: M-70 0 q6-12 22-10 q8-18 28-10 q16-12 30 4 q20-4 26 8 q22 0 34 8 Z
        fill: ["#fffaf0/85", day/35]
        at: [-520, -216]
        repeat: { count: 9, step: [130, 0], scatter: [30, 56], sizes: [0.5, 1.1] }
      - path: M-640-115 V-140 Q-500-170-380-136 Q-260-156-160-126 Q-90-122-40-115 Z M200-115 Q360-160 640-140 V-115 Z
        fill: haze
      - { oval: [-90, -92, 14, 0.8], fill: day/80, repeat: { count: 40, scatter: [70, 21], sizes: [0.3, 1.2] } }
  - parallax: 0.1
    move: { copies: 4, area: [-400, -250, 800, 70], drift: [-14, 0], flap: [0, 1.5], period: 1 }
    shapes:
      - { path: M-7-3 Q-3-4 0-0.4 Q3-4 7-3 Q3-2.4 0 1.4 Q-3-2.4-7-3 Z, fill: wall }

  # A hull on the slipway.
  - parallax: 0.22
    shapes:
      - at: [-160, -78]
        shapes:
          - path: M-18 0 L-7-44 H7 L18 0 H13 L0-30 L-13 0 Z M-16-44 V-62 H12 V-44 Z M6-58 L92-156 L94-153 L12-48 Z
            fill: "#5c8590"
          - { path: M-10-62 L-4-98 L92-155 V-108 M-4-98 L6-60, stroke: "#5c8590", width: 1.2 }
          - { path: M92-108 l-16 10 h32 Z M72-98 h40 v4 h-40 Z, stroke: "#5c8590", width: 1.2 }
      - path: M0 0 V-14 L14-21 V-14 L28-21 V0 Z
        fill: "#557c88"
        at: [-420, -74]
        repeat: { count: 8, step: [28, 0] }
      - { path: M-10-226 Q90-212 200-204 V-84 H52 Q22-86 26-104 Q30-114 40-116 Q26-170-10-226 Z, fill: "#4f7083" }
      - { path: M33-144 H200 V-84 H52 Q22-86 26-104 Q30-114 40-116 Z, fill: "#9c5f58" }
      - { path: M-10-226 Q26-170 40-116 L48-116 Q36-170 4-224 Z, fill: day/50 }
      - path: M8-198 Q100-188 200-184 M22-170 Q110-165 200-164 M70-214 Q88-150 90-86 M120-210 Q130-150 130-86 M166-206 V-86
        stroke: wall/35
        width: 0.9
      - path: M0-202 q5 116 40 118 h4 q-34-6-38-118 Z
        fill: "#866a66"
        at: [204, 0]
        repeat: { count: 16, step: [17, 0] }
      - { path: M200-198 H500 M200-150 H500, stroke: "#866a66", width: 3 }
      - path: M0 0 h30 v-26 h-30 Z l30-26
        stroke: paint/70
        width: 1.3
        at: [100, -84]
        repeat: { count: 5, step: [30, 0], rows: 4, row_step: [15, -26] }
      - { path: M-10-226 Q90-212 200-204 V-197 Q90-205-6-219 Z, fill: "#c9c9b4" }
      - { path: M-10-233 Q90-219 200-211, stroke: wall, width: 0.9 }
      - { rect: [-8, -233, 0.9, 8], fill: wall, repeat: { count: 21, step: [10, 1.08] } }
      - { oval: [64, -200, 2.4, 2.4], fill: soot/55, repeat: { count: 9, step: [15, 1.2] } }
      - rect: [0, 0, 22, 13]
        at: [66, -186]
        repeat: { count: 6, step: [23, 1], rows: 3, row_step: [3, 14], keep: 0.5, fills: [day/8, soot/12, brick/40] }
      - { rect: [42, -152, 5, 1.2], fill: day/70, repeat: { count: 7, step: [1.2, 5] } }
      - { oval: [30, -204, 4, 4], fill: soot/70 }
      - { use: anchor, at: [30, -178], scale: 0.3 }
      - { path: M-640-74 L-20-80 L20-86 H640 V150 H-640 Z, fill: ["#8a8c7e", "#5c6466", "#5c6466", "#5c6466"] }
      - { path: M-60-80 L-190-30 M-40-80 L-120-30 M40-82 L90-30 M62-82 L170-30, stroke: soot/35, width: 1.6 }
      - { path: M20-82 H400 L460-50 H110 Z, fill: soot/22 }
      - rect: [0, -9, 14, 9]
        at: [-130, -72]
        repeat: { count: 6, step: [15, 0], rows: 2, row_step: [6, -9], keep: 0.7, fills: [brick, wall, "#8f7a52"] }
      - { rect: [50, -88, 12, 8], fill: wall, repeat: { count: 16, step: [26, 0] } }
  - parallax: 0.22
    move: { copies: 3, area: [110, -180, 110, 70], pulse: 1, period: 0.9 }
    shapes:
      - { path: M0-7 L1.2-1.2 L7 0 L1.2 1.2 L0 7 L-1.2 1.2 L-7 0 L-1.2-1.2 Z, fill: "#f2ffff" }

  # The end wall, with its great door.
  - parallax: 0.42
    shapes:
      - path: M-900 150 V-1152 H900 V150 H190 V-236 Q190-300 0-306 Q-190-300-190-236 V150 Z
        fill: [soot, soot, iron, wall, "#6a6f68"]
      - {
          rect: [206, -430, 21, 8],
          repeat:
            {
              count: 29,
              step: [23, 0],
              rows: 40,
              row_step: [0, 10],
              scatter: [5, 0],
              keep: 0.32,
              fills: [soot/14, day/6, brick/35],
            },
          mirror: true,
        }
      - { path: M196 150 V-236 Q196-306 0-312 Q-196-306-196-236 V150, stroke: iron, width: 14 }
      - { path: M189 150 V-236 Q189-299 0-305 Q-189-299-189-236 V150, stroke: day/50, width: 1.6 }
      - path: M0 0 l13-10 v10 l-13 10 Z
        fill: paint/75
        at: [190, -40]
        repeat: { count: 7, step: [0, -20] }
        mirror: true
      - { use: window, at: [290, -150], repeat: { count: 4, step: [160, 0] }, mirror: true }
      - { use: window, at: [-770, -470], repeat: { count: 11, step: [154, 0] }, opacity: 0.6 }
      - { use: column, fill: iron, at: [370, 0], repeat: { count: 3, step: [160, 0] }, mirror: true }
      - mirror: true
        shapes:
          - { path: M204-128 H900 v7 H204 Z, fill: soot }
          - { path: M204-148 H900 M204-138 H900, stroke: soot/80, width: 1.3 }
          - { rect: [204, -148, 1.6, 22], fill: soot, repeat: { count: 30, step: [24, 0] } }
          - { path: M210-104 H460 V-40 M500-96 H900, stroke: "#4f7774", width: 8 }
      - { path: M-900-350 H900 M-900-396 H900, stroke: soot, width: 7 }
      - { path: M-900-350 l30-46 l30 46, stroke: soot, width: 4, repeat: { count: 30, step: [60, 0] } }
      - { path: M-332-270 H-248 L-20-40 H-190 Z M-492-270 H-408 L-200-40 H-360 Z, fill: [day/22, day/0] }
  - parallax: 0.5
    at: [-470, -120]
    move: { spin: 14 }
    shapes: [{ use: gear, fill: "#6d5a50", scale: 1.3 }]
  - parallax: 0.5
    at: [-383, -78]
    move: { spin: -22.75 }
    shapes: [{ use: gear, fill: "#846c52", scale: 0.8 }]

  # The ladle pours on the right, and the furnace roars on the left.
  - parallax: 0.6
    shapes:
      - { oval: [262, -90, 190, 170], fill: [melt/55, ember/20, ember/0], gradient: out }
      - { path: M-900-292 H900 v20 H-900 Z, fill: "#9a7b45" }
      - { path: M-900-292 H900 v3 H-900 Z M-900-275 H900 v3 H-900 Z, fill: soot/50 }
      - { path: M0-289 h12 l-10 14 h-12 Z, fill: soot/45, at: [-890, 0], repeat: { count: 68, step: [26, 0] } }
      - { path: M296-286 h72 l-8 26 h-56 Z M324-266 h16 v76 h-16 Z, fill: iron, stroke: soot, width: 2 }
      - { oval: [308, -288, 9, 9], fill: wall, stroke: soot, width: 4, repeat: { count: 2, step: [48, 0] } }
      - { path: M283-194 Q254-190 253-60 H268 Q266-168 290-176 Z, fill: [heat, melt] }
      - { path: M281-189 Q259-184 258-60 H262 Q262-176 284-183 Z, fill: "#fffbe6" }
      - at: [330, -186]
        rotate: -48
        shapes:
          - { path: M-40-38 H42 L34 36 Q0 50-34 36 Z, fill: ["#8a5640", iron, soot], gradient: across }
          - { path: M-39-16 H40 M-36 18 H36, stroke: soot, width: 6 }
          - oval: [-32, -16, 1.4, 1.4]
            fill: melt/70
            repeat: { count: 7, step: [11, 0], rows: 2, row_step: [0, 34] }
          - { oval: [0, -39, 43, 9], fill: [heat, melt, ember], gradient: across, stroke: soot, width: 4 }
          - { oval: [0, 0, 9, 9], fill: iron, stroke: soot, width: 3 }
      - { path: M216-72 H306 L298 60 H224 Z, fill: [iron, soot] }
      - at: [-590, -46]
        shapes:
          - path: M-84 110 V-120 Q-80-176-34-200 V-1100 H34 V-200 Q80-176 84-120 V110 Z
            fill: ["#5e433f", brick, "#5e433f"]
            gradient: across
          - {
              rect: [-80, -126, 18, 8],
              repeat:
                {
                  count: 8,
                  step: [20, 0],
                  rows: 14,
                  row_step: [0, 10],
                  scatter: [2, 0],
                  keep: 0.6,
                  fills: [soot/18, melt/14],
                },
            }
          - { path: M-84-126 H84 M-40-200 H40 M-36-330 H36 M-36-460 H36, stroke: soot, width: 7 }
          - { path: M-42 0 V-52 A42 42 0 0 1 42-52 V0 Z, fill: [ember, melt, heat], stroke: soot, width: 8 }
          - path: M-36-2 Q-40-30-26-46 Q-24-30-14-28 Q-16-56 2-74 Q2-46 14-36 Q22-42 22-54 Q42-30 36-2 Z
            fill: heat/85
          - { rect: [-27, -90, 3, 90], fill: soot, repeat: { count: 4, step: [17, 0] } }
      - { oval: [0, 0, 44, 5], at: [261, -72], fill: [heat, melt], stroke: soot, width: 3, react: spit }
  - parallax: 0.6
    at: [-590, -90]
    move: { pulse: 0.6, period: 1.3 }
    shapes:
      - { oval: [0, 0, 100, 84], fill: [melt/55, ember/0], gradient: out }
  - parallax: 0.6
    move: { copies: 6, area: [257, -170, 7, 100], drift: [0, 150] }
    shapes:
      - { oval: [0, 0, 2.4, 9], fill: "#fffbe6" }
  - parallax: 0.6
    move: { copies: 16, area: [222, -150, 80, 80], drift: [0, -90], bob: [12, 0], period: 1.1 }
    shapes:
      - { path: M0-4 L1.3 0 L0 4 L-1.3 0 Z, fill: heat }
  - parallax: 0.6
    at: [-230, -274]
    move: { sway: 2.5, period: 5 }
    react: rock
    shapes:
      - { use: chain, scale: [0.8, 0.3] }
      - { path: M-8 84 h16 v12 l-5 6 h-6 l-5-6 Z, fill: paint }
      - { path: M0 102 v6 q-11 5-8 14 q7 9 16-2, stroke: soot, width: 4 }

  - floor: 480
    shapes:
      - { rect: [-1600, -480, 3200, 920], fill: ["#8d8678", "#77706a", "#55525a", "#383846"] }
      - at: [-1650, -300]
        repeat:
          { count: 22, step: [150, 0], rows: 7, row_step: [0, 110], fills: [day/7, day/3, soot/7, soot/15, brick/22] }
        shapes:
          - { rect: [0, 0, 150, 110] }
          - { path: M0 0 H150 v5 H2.4 V110 H0 Z, fill: soot/40 }
          - { oval: [12, 16, 2.2, 3.4], fill: day/24, repeat: { count: 2, step: [128, 0], rows: 2, row_step: [0, 84] } }
      - { path: M-270-480 H270 L520 200 H-120 Z, fill: [day/40, day/14, day/0] }
      - { rect: [-1600, -330, 3200, 210], fill: [melt/45, ember/0] }
      - { rect: [-1600, -480, 3200, 200], fill: soot }
      - { rect: [-1600, -464, 3200, 150], fill: [ember, melt, heat, melt] }
      - { oval: [0, -372, 30, 9], fill: ember/70, repeat: { count: 90, scatter: [1500, 34], sizes: [0.4, 1.3] } }
      - { rect: [-1600, -296, 3200, 36], fill: paint/75 }
      - { path: M0 0 h30 l22 36 h-30 Z, fill: soot/65, at: [-1600, -296], repeat: { count: 54, step: [60, 0] } }
      - oval: [0, 0, 46, 26]
        fill: [soot/28, soot/0]
        gradient: out
        repeat: { count: 36, scatter: [1200, 220], sizes: [0.5, 1.6] }
      - path: M0 0 l26 8
        stroke: day/14
        width: 1.4
        repeat: { count: 90, scatter: [1200, 240], tilt: 70, sizes: [0.4, 1.3] }
  - parallax: 0.7
    shapes:
      - { rect: [-900, -84, 1800, 44], fill: [ember/0, melt/42] }
  - parallax: 0.78
    shapes:
      - use: ingot
        at: [520, -25]
        repeat: { count: 4, step: [33, 0], rows: 4, row_step: [4, -10], fills: ["#7b8088", "#8d7a68", "#676d78"] }
      - { use: anchor, at: [-400, -25], rotate: -9, react: jolt }
      - { use: ingot, fill: [melt, ember], at: [-330, -26], repeat: { count: 2, step: [33, 0] }, react: jolt }
      - { use: ingot, fill: "#8d7a68", stroke: ink/70, at: [10, -25], repeat: { count: 2, step: [33, 0] } }
      - { use: ingot, fill: "#9a9488", stroke: ink/70, at: [26, -35], react: jolt }
      - { use: ingot, fill: "#8d7a68", at: [548, -65], repeat: { count: 2, step: [48, 0] }, react: jolt }
      - { use: smith, stroke: ink, at: [-256, -25], scale: [1.22, 1.05], react: [cheer, flinch] }
      - { use: riveter, stroke: ink, at: [-206, -26], scale: 0.97, react: [cheer, flinch] }
      - { use: foreman, stroke: ink, at: [214, -26], scale: [-1.05, 0.96], react: [cheer, flinch] }
      - { use: foreman, stroke: ink, at: [-650, -25], scale: 1.05, react: [cheer, flinch] }
      - { use: smith, stroke: ink, at: [420, -25], scale: [-1.05, 1.05], react: [cheer, flinch] }
      - { use: riveter, stroke: ink, at: [468, -25], scale: [-1.1, 1], react: [cheer, flinch] }
  - parallax: 0.85
    move: { copies: 26, area: [-800, -380, 1600, 350], drift: [6, -30], bob: [9, 0], pulse: 0.7, period: 2.6 }
    shapes:
      - { oval: [0, 0, 4, 4], fill: [heat, melt/55, ember/0], gradient: out }

  # Blast doors close each end.
  - shapes:
      - mirror: true
        shapes:
          - { path: M704-16 L750 2 H900 V30 H720 L660-8 Z, fill: soot/35 }
          - { path: M750 2 L704-16 V-1152 H750 Z, fill: "#2d3342" }
          - { path: M750 2 L704-16 V-160 H750 Z, fill: [melt/0, melt/35] }
          - { rect: [750, -1152, 150, 1154], fill: "#47535f" }
          - rect: [786, -122, 110, 112]
            fill: soot/25
            stroke: day/14
            width: 2
            repeat: { count: 9, step: [0, -126] }
          - { rect: [750, -1152, 26, 1154], fill: paint }
          - { path: M750 2 l26-20 v-20 l-26 20 Z, fill: soot/85, repeat: { count: 29, step: [0, -40] } }
          - { oval: [781, -8, 1.8, 1.8], fill: day/35, repeat: { count: 60, step: [0, -18] } }
          - { path: M796-150 a18 18 0 1 0 36 0 a18 18 0 1 0-36 0 h36 m-18-18 v36, stroke: "#b0554a", width: 4 }
