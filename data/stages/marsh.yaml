# The salt pans beyond the town, on a clear morning at low tide.
format: 1
name: Samphire Flats
music: marsh
order: 4
dust: "#fff6e0"

colors:
  salt: "#fffdf4"
  cool: "#b9d4ec"
  sky: "#4fb0ec"
  creek: "#6fd0e0"
  brine: "#f7b4b4"
  lime: "#c4dc6c"
  grass: "#8cc25c"
  reed: "#559c62"
  straw: "#ecd080"
  timber: "#b08c68"
  tile: "#e07a5a"
  ink: "#4c5068"

parts:
  cloud:
    - path: M-110 0q-4-20 20-22 0-26 30-24 8-30 42-22 26-14 42 14 30-4 32 24 30-2 32 18 20 0 24 12Z
      fill: [salt, salt, "#e4f2fb"]
    - { path: M-110 0q20-12 40-6 10-18 34-10 16-18 40-4 20-8 32 8 30-6 40 4l36 8Z, fill: cool/55 }
  streak: [path: M-50 0Q-10-4 50 0 0 3-50 0Z]
  tuft: [path: M-7 0l-4-9 6 6-1-11 5 10 3-13 1 13 7-8-3 12Z]
  tree:
    - { path: M-14 0q-6-10 4-13 2-11 13-8 10-1 10 9 8 5 1 12Z }
  heap:
    - { oval: [8, 0, 36, 3], fill: ink/14 }
    - { path: M-30 0Q-12-14-3-29q3-3 6 0Q14-12 30 0 0 4-30 0Z, fill: salt }
    - { path: M2-30Q14-12 30 0L6 2q6-9 0-14 2-8-4-18Z, fill: cool }
  hut:
    - { path: M-24 0v-22M-8 0v-22M8 0v-22M24 0v-22M-24-2L-8-20M24-2L8-20, stroke: "#8a7464", width: 2 }
    - { path: M-27-22v-28L0-68l27 18v28Z }
    - { rect: [-27, -48, 54, 0.7], fill: ink/22, repeat: { count: 6, step: [0, 4.6] } }
    - { path: M-32-48L0-72l32 24-3 3L0-66-29-45ZM-34-23h68v3h-68Z, fill: salt }
    - { path: M5-23v-20h12v20ZM-18-44h11v10h-11Z, fill: "#52708c", stroke: salt }
  sail:
    - { path: M2-16h15l3-60H2Z, fill: salt, stroke: timber }
    - { path: M2-64h17.4l0.6-12H2Z, fill: tile }
    - { path: M0 0v-78M2-28h15M2-40h16M2-52h17, stroke: "#8a7464", width: 1.4 }
  reeds:
    - { path: M-3 0Q-6-30-20-48-4-34 0-8 0-40 6-62 5-30 3-10 9-32 22-40 9-24 6 0Z, fill: [lime, reed] }
    - { path: M-2 0Q-3-40-8-70M3 0Q6-30 14-58, stroke: reed }
    - { path: M-8-68l-2-13M14-57l4-12, stroke: "#a06c48", width: 3.6 }
  sheep:
    - { oval: [0, 0, 17, 2], fill: ink/18 }
    - { path: M-9 0v-9M-5 0v-9M6 0v-9M10 0v-9, stroke: ink, width: 1.8 }
    - path: M-13-9q-6-5-1-9 0-7 7-6 5-4 9-1 8-2 10 4 5 5 0 10-2 6-9 4-5 3-9 0-5 2-7-2Z
      fill: salt
      stroke: ink
      width: 0.7
    - { path: M10-22l-4-2 6-1q6-1 9 7 0 4-5 3-5-2-6-7Z, fill: ink }
  wader:
    - { path: M0 0v-20M2-20l5 8-7 2, stroke: "#d8707c" }
    - path: M-14-22q6-11 17-8 6 0 3-7-5-11 3-12 5 0 5 6l-4-2q-3 0 0 6 5 12-3 17-8 4-21 0Z
      fill: "#fbaab0"
      stroke: "#b86478"
      width: 0.6
    - { path: M-14-22q8-8 17-5-4 7-17 5Z, fill: "#f0808c" }
    - { path: M12-45l3 1v5Z, fill: ink }
  wader_aloft:
    - path: M-28-34Q-12-42 0-26 12-42 28-34 12-32 3-21L0-12-3-21Q-12-32-28-34Z
      fill: "#fbaab0"
      stroke: "#b86478"
      width: 0.6
    - { path: M-28-34l9-3 1 5Z, fill: ink, mirror: true }
  basket:
    - { path: M-13-18Q0-36 13-18Z, fill: salt, stroke: cool }
    - { path: M-15-19H15L11 0H-11Z, fill: straw, stroke: ink, width: 0.8 }
    - { path: M-14-13H14M-12-6H12M-6-19l1 19M6-19L5 0, stroke: timber }
  sack:
    - { path: M2 0q-6-13 0-26 24-5 48 0 6 13 0 26-24 4-48 0Z, fill: [salt, "#e0d4b8"], stroke: ink/70 }
    - { path: M20-27v28M26-27v28, stroke: sky, width: 2.4 }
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
  sun_hat:
    - { path: M-20-107l12-5q2-9 10-9t9 9l12 4q-22 1-43 1Z, fill: straw }
    - { path: M-8-112H11, stroke: tile, width: 2 }
  raker:
    - { use: legs, fill: "#7fa4c4" }
    - { use: shirt, fill: "#f4ead0" }
    - { path: M-6-93v43M8-93v42, stroke: tile, width: 2.4 }
    - { use: akimbo, fill: "#c8926c" }
    - { use: keen, fill: "#c8926c" }
    - use: sun_hat
  shepherd:
    - { use: legs, fill: timber }
    - { path: M-10-60H10Q19-36 19-18 0-12-19-18-18-38-10-60Z, fill: "#e8a088" }
    - { use: shirt, fill: "#8fbfa4" }
    - { use: folded, fill: "#f4ead0" }
    - { path: M-7-108q-8 14-4 30l5-1q-1-12 4-20Z, fill: "#b8683c" }
    - { use: calm, fill: "#f0c4a0" }
    - use: sun_hat
  child:
    - { use: legs, fill: "#e8a088" }
    - { use: shirt, fill: "#f4d868" }
    - { use: akimbo, fill: "#f4d868" }
    - at: [0, 5]
      scale: 1.06
      shapes:
        - { path: M-7-99q-9-3-6-11-1-9 8-10 7-5 13 0 8 2 5 12Z, fill: ink }
        - { use: keen, fill: "#a87454" }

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
  jolt: { on: [knockdown, wall_bounce], within: 200, seconds: 0.6, hop: 14, swing: 8, times: 2 }
  bend: { on: [heavy_hit, knockdown, super], within: 220, seconds: 1.4, lean: 16, swing: 9, times: 3 }
  startle: { on: [knockdown, wall_bounce, ko], within: 280, seconds: 0.9, hop: 18, times: 2 }
  take_off:
    on: [super, combo, ko]
    seconds: 12
    fly: [60, -85]
    flap: [0, 0.5]
    times: 8
    swap: { wader: wader_aloft }
  gust: { on: [super, combo], seconds: 2.5, turn: 360 }

layers:
  - parallax: 0
    shapes:
      - { rect: [-860, -1152, 1720, 714], fill: ["#2a78d4", "#3a9ce8"] }
      - { rect: [-860, -440, 1720, 321], fill: ["#3a9ce8", "#44a8ec", "#70c4f4", "#c8eef0"] }
      - { oval: [-190, -250, 190, 160], fill: [salt/90, salt/25, salt/0], gradient: out }
      - { oval: [-190, -244, 19, 19], fill: "#fff" }
      - use: streak
        fill: salt/16
        at: [0, -440]
        scale: 2
        repeat: { count: 40, scatter: [860, 190], sizes: [0.5, 1.4] }
      - { use: cloud, at: [-840, -130], repeat: { count: 14, step: [130, 0], scatter: [40, 6], sizes: [0.25, 0.5] } }
      - { use: cloud, at: [40, -196], scale: 0.85 }
      - { use: cloud, at: [-450, -190], repeat: { count: 2, step: [930, -30], sizes: [1, 1.4] } }
      - use: cloud
        at: [-700, -400]
        repeat: { count: 5, step: [350, 0], rows: 2, row_step: [120, -260], scatter: [60, 50], sizes: [0.9, 1.6] }
      - { rect: [-860, -123, 1720, 270], fill: "#4cb4d4" }
  - parallax: 0.03
    at: [-150, -186]
    move: { drift: [4, 0], area: [-800, -186, 1600, 0] }
    shapes: [{ use: cloud, scale: 0.42 }]

  # The town and its clock tower, far off over the marsh.
  - parallax: 0.1
    shapes:
      - { path: M-860-112v-34q160-22 320 0 180-22 320 4 120-4 210 30Z, fill: "#9ccfc4" }
      - shapes:
          - rect: [0, -8, 10, 8]
          - { path: M-1-8l3-4h6l3 4Z, fill: "#e0a090" }
          - { path: M2-6h2v3H2ZM6-6h2v3H6Z, fill: "#8fb0cc" }
        at: [-250, -114]
        repeat:
          count: 20
          step: [10, 0]
          rows: 2
          row_step: [-14, 0]
          scatter: [3, 4]
          sizes: [0.6, 1]
          fills: [salt, "#f0c8b4", cool]
      - { path: M-86-112v-48l6-14 6 14v48Z, fill: "#8fb0cc" }
      - { oval: [-80, -153, 3.6, 3.6], fill: salt }
      - { rect: [-860, -115, 1720, 265], fill: ["#d8e8a0", lime, "#a8d064", grass, grass, grass] }
      - use: tree
        fill: "#84bc8c"
        at: [330, -114]
        repeat: { count: 20, step: [28, 0], scatter: [12, 0], sizes: [0.4, 0.9], keep: 0.7 }
      - use: streak
        at: [0, -100]
        repeat: { count: 110, scatter: [860, 12], sizes: [0.3, 1], fills: [creek, straw, grass/60, "#c8a8d8"] }
      - path: M30-115h26q-50 6-10 11 90 8 20 22-60 14 90 50L260 150H-160L-60-40q-40-30 50-46 50-9 10-16-30-7 30-13Z
        fill: ["#d0f4f4", creek, "#4cb4d4", "#4cb4d4"]
        stroke: "#f4e8b8"
        width: 2
      - { use: streak, fill: salt/80, at: [24, -60], repeat: { count: 30, scatter: [40, 30], sizes: [0.08, 0.26] } }

  # The wind pump, the pans and the salters' huts.
  - parallax: 0.3
    shapes:
      - mirror: true
        shapes:
          - path: M900-88H130q-50 4-24 16 20 8-14 18-20 14 50 44 80 60 108 160H900Z
            fill: [lime, grass, grass, reed]
          - path: M-38-5q36-3 70 0 14 5 8 10-38 4-74 0-14-5-4-10Z
            fill: ["#fce4dc", "#f4a8b0"]
            stroke: salt/85
            width: 1.4
            at: [176, -76]
            repeat: { count: 8, step: [98, 0], rows: 3, row_step: [20, 19], scatter: [5, 1], sizes: [0.85, 1.05] }
          - use: tuft
            at: [560, 50]
            repeat: { count: 150, scatter: [330, 90], sizes: [0.6, 1.3], fills: [reed, lime, "#c8a8d8"] }
      - { use: hut, fill: "#78b8d8", at: [-268, -86], scale: 0.9 }
      - use: hut
        at: [-400, -86]
        repeat: { count: 4, step: [-92, 0], sizes: [0.8, 1.1], fills: ["#f0cc70", "#ec9480", "#8fcfb0"] }
      - { use: heap, at: [-190, -85], repeat: { count: 2, step: [40, 0], sizes: [0.5, 0.8] } }
      - { use: heap, at: [300, -84], repeat: { count: 8, step: [58, 0], scatter: [12, 2], sizes: [0.6, 1.4] } }
      - at: [206, -84]
        shapes:
          - { path: M-27 0l11-96h32L27 0Z, fill: "#d89c7c" }
          - { path: M-24-20H24M-20-56H20M-18-76H18, stroke: salt/45 }
          - { path: M6-96h10L27 0H10Z, fill: ink/22 }
          - { path: M-20-95q2-22 20-24 18 2 20 24ZM-8 0v-16q6-8 12 0V0Z, fill: "#52708c" }
          - { path: M-4-62h6v10h-6Z, fill: "#52708c" }
          - path: M-32-32H32M-32-39H32M-31-39v7l8 10M31-39v7l-8 10M-15-39v7M0-39v7M15-39v7
            stroke: timber
            width: 1.4
  - parallax: 0.3
    at: [204, -184]
    move: { spin: 18 }
    react: gust
    shapes:
      - scale: 0.8
        shapes: [use: sail, { use: sail, rotate: 90 }, { use: sail, rotate: 180 }, { use: sail, rotate: 270 }]
      - { oval: [0, 0, 4, 4], fill: ink }
  - parallax: 0.42
    shapes:
      - use: wader
        at: [-74, -62]
        scale: 0.72
        repeat: { count: 4, step: [26, 0], scatter: [8, 5], sizes: [0.8, 1.1] }
        react: take_off
      - use: wader
        at: [44, -60]
        scale: [-0.72, 0.72]
        repeat: { count: 3, step: [28, 0], scatter: [8, 5], sizes: [0.8, 1.1] }
        react: take_off

  # The near bank, where a boat waits for the tide.
  - parallax: 0.58
    shapes:
      - path: M-900-58q200-10 420-2 200-10 330 4l50 16Q-60 20-200 150H-900Z
        fill: ["#a8d064", reed, reed]
        mirror: true
      - use: tuft
        at: [-890, -52]
        mirror: true
        repeat:
          count: 58
          step: [13, 0]
          rows: 2
          row_step: [5, 9]
          scatter: [5, 3]
          sizes: [0.6, 1.1]
          fills: [reed, grass, lime, "#e08878"]
      - at: [440, -52]
        rotate: -5
        shapes:
          - { path: M-12-30v-150M-12-176L-86-40M-12-176L74-34M-12-52L62-60, stroke: "#8a7464", width: 1.8 }
          - { path: M-9-168Q40-120 60-62L-9-55Z, fill: ["#f0987c", tile] }
          - { path: M-88-42Q-10-26 78-34 76-6 56 0H-54Q-80-12-88-42Z, fill: "#58a8c8", stroke: ink }
          - { path: M-86-38Q-10-22 77-30, stroke: salt, width: 5 }
          - { path: M-78-22Q0-10 72-17M-66-10Q0-2 66-7, stroke: ink/35 }
      - { path: M-560-50v-110M-380-50v-110, stroke: "#8a7464", width: 3 }
      - { path: M-560-156q90 22 180 0, stroke: ink, width: 0.8 }
      - path: M-13 0h26l2 40q-14 4-28 0Z
        stroke: ink/60
        at: [-524, -148]
        repeat: { count: 4, step: [36, 0], sizes: [0.8, 1.1], fills: [salt, "#f4d868", brine] }
        react: bend
      - { use: sheep, at: [-340, -50], repeat: { count: 2, step: [186, 3] }, react: startle }
      - { use: sheep, at: [160, -47], scale: [-1, 1], repeat: { count: 2, step: [150, -3] }, react: startle }

  - floor: 340
    shapes:
      - { rect: [-1600, -340, 3200, 780], fill: ["#f4e4bc", "#ead2a0", "#d4b484", "#b8946c"] }
      - at: [-1620, -340]
        repeat:
          count: 108
          step: [30, 0]
          rows: 3
          row_step: [0, 260]
          fills: [salt/26, salt/10, timber/10, timber/24, cool/20]
        shapes:
          - rect: [0, 0, 30, 260]
          - { path: M0 0h30v3H1.4v257H0Z, fill: "#8a7464/60" }
          - { path: M7 14h2v4H7ZM22 14h2v4h-2Z, fill: ink/45 }
      - { path: M0 0q3 30 0 70, stroke: timber/40, width: 0.8, repeat: { count: 300, scatter: [1200, 330] } }
      - { rect: [-1600, -340, 3200, 24], fill: timber }
      - path: M-70 0Q-60-26-20-22 10-40 50-20 96-16 80 8 50 14 40 26 0 36-24 18-66 22-70 0Z
        fill: salt/60
        at: [-1000, -220]
        repeat: { count: 9, step: [250, 0], scatter: [60, 50], sizes: [0.5, 1] }
      - { oval: [0, 0, 1.6, 2.4], fill: salt/85, repeat: { count: 400, scatter: [1200, 300], sizes: [0.5, 1.3] } }
  - parallax: 0.73
    shapes:
      - at: [-900, -32]
        repeat: { count: 15, step: [120, 0] }
        shapes:
          - { path: M60-22q60 20 120 0, stroke: "#c8a468", width: 1.6 }
          - { path: M56 1v-28q4-3 8 0V1Z, fill: timber, stroke: ink/70, width: 0.8 }
          - { path: M56-23h8M56-20h8, stroke: straw, width: 1.6 }
      - use: reeds
        at: [112, -32]
        repeat: { count: 4, step: [176, 0], scatter: [10, 0] }
        mirror: true
        react: bend
  - parallax: 0.76
    shapes:
      - { use: heap, at: [-600, -27], scale: 2.2 }
      - { path: M-640-28l34-110M-622-142l30 9, stroke: "#8a7464", width: 3 }
      - { use: basket, at: [-330, -27], repeat: { count: 2, step: [-36, 0] }, react: jolt }
      - { use: basket, at: [300, -27], repeat: { count: 2, step: [290, 0] }, react: jolt }
      - { use: raker, stroke: ink, at: [-254, -28], scale: [1.08, 1.02], react: [cheer, flinch] }
      - { use: child, stroke: ink, at: [-210, -27], scale: [0.7, 0.62], react: [cheer, flinch] }
      - { use: shepherd, stroke: ink, at: [268, -28], scale: [-0.97, 0.97], react: [cheer, flinch] }
      - { use: shepherd, stroke: ink, at: [-470, -28], scale: [1.12, 0.95], react: [cheer, flinch] }
      - { use: raker, stroke: ink, at: [540, -28], scale: [-0.96, 1], react: [cheer, flinch] }

  # A salt store closes each end.
  - shapes:
      - mirror: true
        shapes:
          - { path: M704-16L750 2H900V30H720L660-8Z, fill: ink/20 }
          - { path: M750 2L704-16V-1152H750Z, fill: "#88b0cc" }
          - { rect: [750, -1152, 150, 1154], fill: "#e4f0ec" }
          - { path: M738-5L714-13V-190L738-200Z, fill: "#d8846c", stroke: salt, width: 3 }
          - { path: M704-16L750 0H900v3H750Z, fill: ink/22, repeat: { count: 64, step: [0, -18] } }
          - { rect: [750, -1152, 9, 1154], fill: "#58a8c8" }
          - { use: sack, at: [760, 2], repeat: { count: 2, step: [52, 0], rows: 4, row_step: [3, -27], tilt: 3 } }
          - { oval: [810, -190, 22, 22], stroke: ink, width: 13 }
          - { oval: [810, -190, 22, 22], stroke: tile, width: 11 }
          - { path: M810-217.4v11M810-173.6v11M782.6-190h11M826.4-190h11, stroke: salt, width: 10 }
