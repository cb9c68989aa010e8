look:
  skeleton: { height: 188, width: 62, belly: 20, chest: 28, head: 36, neck: 1, shoulders: [12, 6], hips: 5.5, arm: 30, forearm: 28, hand: 14, thigh: 50, shin: 49, ankle: 8, foot: 19 }

  palettes:
    evening:
      robe: "#7a3fb0"
      lining: "#35205e"
      ivory: "#fff3d6"
      brass: "#f2b940"
      bronze: "#a8642a"
      patina: "#35bfa0"
      night: "#1f2a66"
      hair: "#e4e6f6"
      skin: "#dfa888"
      lips: "#8a2452"
      eyes: "#35bfa0"
      water: "#45d8f0"
      deep: "#1c86d0"
      foam: "#f0ffff"
      glow: "#ffdf8a"
    dawn: { robe: "#f5e6dc", lining: "#c2486a", ivory: "#ffd0b8", patina: "#e8567a", night: "#7a2c58", hair: "#4c3050", skin: "#c58862", eyes: "#e8567a", water: "#ff9eb4", deep: "#dc4f8c", foam: "#fff4ec" }
    verdigris: { robe: "#1f9480", lining: "#12464c", brass: "#ea9458", bronze: "#8a4428", patina: "#f2d060", night: "#10343e", hair: "#e2603a", skin: "#f2c8a8", eyes: "#f2b940", water: "#6ceca8", deep: "#1a9c80", foam: "#f4ffe0", glow: "#b8ffd8" }
    eclipse: { robe: "#3a3448", lining: "#9c1c34", ivory: "#e6e2ee", brass: "#c4cce0", bronze: "#666c90", patina: "#f03c50", night: "#5c1028", hair: "#fff6e6", skin: "#8c5a40", lips: "#501428", eyes: "#ffc040", water: "#ff6a48", deep: "#b01e44", foam: "#ffe6b8", glow: "#ff8a7a" }

  bones:
    # The staff is a clock's minute hand, and turns as one: 0 is twelve o'clock and 90 is straight ahead.
    staff: { on: far_hand, at: [0, 8], angle: 180, length: 92, upright: true, layer: 25 }
    heel: { on: staff, angle: 180, length: 84 }
    pendulum: { on: near_hand, at: [0, 9], length: 56, upright: true, layer: 69 }
    dial: { on: chest, at: [-9, -43], upright: true, layer: 2 }
    train: { on: hips, at: [-7, -6], angle: 13, length: 50, upright: true, loose: 0.4, flutter: 1, layer: 7 }
    train_2: { on: train, at: [0, 50], angle: 22, length: 52, upright: true, loose: 0.6, flutter: 3, layer: 6 }
    stole: { on: far_thigh, at: [0, -6], angle: 17, length: 42, layer: 46 }
    stole_2: { on: stole, at: [0, 42], angle: -5, length: 42, upright: true, loose: 0.5, flutter: 2, layer: 45 }
    tress: { on: head, at: [-9, -20], angle: 14, length: 44, upright: true, loose: 0.45, flutter: 3, layer: 8 }

  parts:
    dial:
      shapes:
        - { path: M-4 -43 L0 -64 L4 -43 Z M17 -39 L27 -47 L25 -35 Z M35 -25 L47 -27 L39 -17 Z M43 -4 L64 0 L43 4 Z M39 17 L47 27 L35 25 Z M25 35 L27 47 L17 39 Z M4 43 L0 64 L-4 43 Z M-17 39 L-27 47 L-25 35 Z M-35 25 L-47 27 L-39 17 Z M-43 4 L-64 0 L-43 -4 Z M-39 -17 L-47 -27 L-35 -25 Z M-25 -35 L-27 -47 L-17 -39 Z, fill: brass, ink: 0.9, shade: 1.6 }
        - ellipse: [0, 0, 46, 46]
          fill: brass
          shade: 2.5
          inside:
            - { ellipse: [0, 0, 42, 42], fill: ivory, ink: 0.6 }
            - { path: M20 -34.6 L17 -29.4 M33.5 -21.8 L28.5 -18.5 M35.6 -18.2 L30.3 -15.4 M35.6 18.2 L30.3 15.4 M33.5 21.8 L28.5 18.5 M20 34.6 L17 29.4 M-20 34.6 L-17 29.4 M-33.5 21.8 L-28.5 18.5 M-35.6 18.2 L-30.3 15.4 M-35.6 -18.2 L-30.3 -15.4 M-33.5 -21.8 L-28.5 -18.5 M-20 -34.6 L-17 -29.4 M-5 -40 L-0.6 -34 M-0.6 -40 L-5 -34 M2 -40 V-34 M4.6 -40 V-34 M34 -3 H40 M34 0 H40 M34 3 H40 M-40 -3 L-34 1.6 M-40 1.6 L-34 -3 M-40 4 H-34 M-3 34 L-1 40 L1 34 M3.4 34 V40, ink: 1.2 }
            - { ellipse: [0, 0, 32, 32], fill: patina, ink: 0.6 }
            - { ellipse: [0, 0, 29.4, 29.4], fill: night, ink: 0.5 }
            - { path: M-16 -17 A8 8 0 1 0 -11 -4 A7 7 0 0 1 -16 -17 Z M-4 -27 l1 3 l3 1 l-3 1 l-1 3 l-1 -3 l-3 -1 l3 -1 Z M-22 4 l1 2 l2 1 l-2 1 l-1 2 l-1 -2 l-2 -1 l2 -1 Z, fill: brass }
    train_2:
      shapes:
        - path: M-15 -6 Q0 -16 14 -6 L22 42 Q4 54 -14 54 Q-26 56 -36 62 Q-20 34 -15 -6 Z
          fill: lining
          shade: 4
          inside: [{ path: M24 35 Q2 47 -14 47 Q-24 49 -34 54 L-40 66 H24 Z, fill: brass, ink: 0.5 }, { path: M-4 4 Q-6 26 -12 42, ink: 0.5 }]
    train:
      shapes:
        - path: M-5 -4 H9 L17 50 Q6 56 -2 64 Q-10 56 -22 56 Q-18 18 -5 -4 Z
          fill: lining
          shade: 4
          inside: [{ path: M17 46 Q6 52 -2 59 Q-10 52 -23 52, stroke: patina, ink: 2.4 }]
    # The robe is drawn on the legs, so that it follows every pose.
    thigh:
      shapes:
        - path: M-11 -2 C-11 -13 11 -13 11 -2 Q15 24 15 50 C15 68 -15 68 -15 50 Q-16 22 -11 -2 Z
          fill: robe
          joint: 3
          shade: 6
          shadow: M3 14 Q7 36 5 62 L2 62 Q4 36 3 14 Z
    shin:
      shapes:
        - path: M-15 0 C-15 -18 15 -18 15 0 Q16 28 22 50 Q12 54 2 52 Q-10 56 -25 52 Q-16 28 -15 0 Z
          fill: robe
          joint: 0
          shade: 6
          shadow: M2 -10 H5 Q6 20 9 53 L2 53 Q4 20 2 -10 Z
          inside:
            - { path: M-26 42 Q-20 42 -17 33 Q-12 29 -9 34 Q-14 36 -10 41 Q-5 42 -3 33 Q2 29 5 34 Q0 36 4 41 Q9 42 11 33 Q16 29 19 34 Q14 36 24 42 V58 H-26 Z, fill: patina, ink: 0.45 }
            - { path: M-27 47 Q-10 51 2 47 Q12 49 24 45 V58 H-27 Z, fill: brass, ink: 0.5 }
    foot:
      layer: 19
      shapes: [{ path: M-5 -3 H5 Q10 2 17 3.6 L25 7.4 H-6 Z, fill: brass, ink: 0.9, shade: 2 }]
    hips:
      layer: 44
      shapes:
        - path: M-9 -12 H9 Q17 2 19 20 Q8 20 0 30 Q-10 22 -22 24 Q-19 0 -9 -12 Z
          fill: lining
          shade: 4
          inside: [{ path: M21 16 Q8 16 0 25 Q-10 18 -24 20 V34 H21 Z, fill: brass, ink: 0.5 }]
    # The stole is marked like the tide board on a harbour wall.
    stole_2:
      shapes:
        - path: M-6.6 -4 H6.6 L8 34 L0 44 L-8 34 Z
          fill: ivory
          ink: 0.9
          shade: 2
          inside:
            - { path: M-7 4 H2 M-7 10 H-2 M-7 16 H2 M-7 22 H-2, stroke: night, ink: 1.6 }
            - { path: M-9 28 Q-4 24 0 28 T9 28 V46 H-9 Z, fill: patina, ink: 0.5 }
    stole:
      shapes:
        - path: M-4.6 0 H4.6 L6.7 43 H-6.7 Z
          fill: ivory
          ink: 0.9
          shade: 2
          inside: [{ path: M-7 10 H1 M-7 16 H-2 M-7 22 H1.6 M-7 28 H-2 M-7 34 H2 M-7 40 H-2, stroke: night, ink: 1.6 }]
    belly:
      shapes:
        - path: M-11 -25 Q0 -31 11.6 -25 Q8 -15 9.6 -4 H-10 Q-7.6 -14 -11 -25 Z
          fill: robe
          shade: 4.5
          inside: [{ path: M1 -28 H10 L7 -4 H4 Z, fill: ivory, ink: 0.45 }]
    belt:
      on: hips
      layer: 47
      shapes:
        - { path: M-10 -15 Q0 -12 9.6 -14.6 L11.6 -6 Q0 -3 -12.6 -7.6 Z, fill: patina, ink: 0.85, shade: 2 }
        - { path: M5 -16 h3 l0.6 2.4 l2.4 -0.8 l1.6 2.6 l-1.8 1.8 l1.8 1.8 l-1.6 2.6 l-2.4 -0.8 l-0.6 2.4 h-3 l-0.6 -2.4 l-2.4 0.8 l-1.6 -2.6 l1.8 -1.8 l-1.8 -1.8 l1.6 -2.6 l2.4 0.8 Z, fill: brass, ink: 0.6, shade: 1.2, inside: [{ ellipse: [6.5, -10, 1.7, 1.7], fill: night }] }
    chest:
      shapes:
        - path: M-10.6 1 Q-15 -10 -15 -22 L-4 -30 H7 L13.6 -22 Q17.6 -14 15.6 -8.6 Q14 -5 11.4 -3.6 L10.6 1.6 Q0 4 -10.6 1 Z
          fill: robe
          shade: 5
          shadow: M0 -7 Q7 -2 16 -8 L13 3 L4 -1 Z
          inside:
            - { path: M-3 -28 H12 Q15 -12 10 4 H1 Q2 -12 -3 -28 Z, fill: ivory, stroke: brass, ink: 1.5 }
            - { path: M7.6 -13 v0.4 M7 -8 v0.4 M6.2 -3 v0.4, stroke: bronze, ink: 2 }
        - path: M-7 -32 H8 Q17 -28 19 -20 Q12 -22 6.6 -16 Q-4 -23 -18 -18 Q-17 -29 -7 -32 Z
          fill: lining
          ink: 0.9
          shade: 2
          inside: [{ path: M20 -21 Q12 -23 6.6 -17 Q-4 -24 -19 -19, stroke: brass, ink: 2.4 }]
        - { path: M6.4 -26 L9.6 -21.6 L6.6 -16 L3.2 -21.6 Z, fill: patina, ink: 0.6, shade: 1 }
    neck:
      on: head
      layer: 51
      shapes:
        - { path: M-3 -17 L5.4 -14 L5 1 H-4 Z, fill: skin, ink: 0.7, shade: 1.6, shadow: M-6 -17 H8 L6 -5 Q0 -6 -6 -11 Z }
        - { path: M-13 -15 Q-5 -12 1 -5 L6.6 -5.6 L7 1.6 Q0 4 -7 0 Q-8 -8 -13 -15 Z, fill: ivory, ink: 0.8, shade: 2, inside: [{ path: M-13 -14 Q-5 -11 1 -4.4 L7 -5, stroke: brass, ink: 2 }] }
    head:
      scale: 1.12
      shapes:
        - path: M-4.6 -21 L-2 -30 H10.6 Q12.4 -25 11.8 -20.6 Q11.6 -19 12.4 -16.6 Q11.6 -12 9.4 -7 Q8.4 -5 6.4 -5.4 Q1 -7.6 -3 -13 Z
          fill: skin
          ink: 0.7
          shade: 1.5
          shadow: M-5 -30 H1 L-1 -22 L-0.6 -16 Q2.6 -14.6 2.8 -12 Q1 -13 0 -13 L2 -7 L-5 -10 Z
        - { path: M8.4 -19 Q8.8 -16 10.4 -13.8 Q9.6 -12.8 8.4 -13.1, ink: 0.45 }
        - { path: M1.4 -15.9 Q3 -15 4.8 -15.5 M5.6 -13.4 Q4.4 -12.6 4 -11.4, ink: 0.22 }
    tress:
      shapes:
        - { path: M-3 -4 H7 Q9 16 5 30 Q3 42 -6 50 Q-2 42 -4 36 Q-7 40 -11 41 Q-6 32 -7 20 Q-8 6 -3 -4 Z, fill: hair, ink: 0.8, shade: 3, inside: [{ path: M1 2 Q3 20 -4 36, ink: 0.35 }] }
    # The clock's winding key holds her hair up.
    hair:
      on: head
      layer: 62
      scale: 1.12
      shapes:
        - { path: M-9 -36 L-16 -39 L-17 -36.6 L-10 -33 Z M-16 -38 a4.2 4.2 0 1 0 -7.6 -3.4 a4.2 4.2 0 1 0 7.6 3.4 Z, fill: brass, ink: 0.7, shade: 1, inside: [{ ellipse: [-19.8, -39.7, 2, 2], fill: night, ink: 0.4 }] }
        - { ellipse: [-6, -35, 8, 7], fill: hair, ink: 0.8, shade: 2.4, inside: [{ path: M-11 -32 Q-11 -40 -3 -39 M-7 -32 Q-7 -37 -1 -36, ink: 0.35 }] }
        - path: M12.4 -23 Q15.6 -30 9 -33.6 Q0 -37 -7 -31 Q-12 -25 -9 -17 Q-7 -13 -3.4 -12 L-2.6 -17 Q-1.6 -23 3 -25 Q6 -26 7.6 -28 Q11 -27 12.4 -23 Z
          fill: hair
          ink: 0.8
          shade: 2.6
          inside: [{ path: M7.6 -28 Q8 -31 6 -34 M5 -28.6 Q-3 -29 -6 -21 M0 -24.6 Q-4 -22 -5.4 -16, ink: 0.35 }]
        - { path: M-6 -29 Q2 -33.6 12 -30.6 L12.4 -35.6 L9.6 -33.6 L7 -41.6 L4 -34.6 L0.6 -38 L-0.6 -33.8 L-5 -35 Z, fill: brass, ink: 0.6, shade: 1, inside: [{ ellipse: [7, -34.4, 1.2, 1.7], fill: patina, ink: 0.3 }] }
        - { path: M-2.6 -15 V-10.6 a2 2 0 1 0 0.1 0 Z, fill: brass, ink: 0.5, shade: 0 }
    face:
      layer: 61
      scale: 1.12
      variants:
        calm:
          - &shadow { path: M0 -19.6 Q3.6 -22 6.8 -18.8 Z M9 -18.8 Q10.6 -21.4 12 -20 Z, fill: robe, ink: 0, shade: 0, opacity: 0.6 }
          - &eyes
            path: M0.6 -19 H6.4 Q5.6 -16.6 3.6 -16.7 Q1.6 -16.9 0.6 -19 Z M9.2 -18.8 L11.9 -19.2 Q11.9 -16.9 10.7 -16.8 Q9.5 -16.8 9.2 -18.8 Z
            fill: "#ffffff"
            ink: 0.2
            shade: 0
            inside:
              - { path: M2.8 -18.7 a1.5 1.8 0 1 0 3 0 a1.5 1.8 0 1 0 -3 0 M10 -18.7 a0.9 1.7 0 1 0 1.8 0 a0.9 1.7 0 1 0 -1.8 0, fill: eyes, ink: 0.25 }
              - { path: M4.4 -19 V-18.2 M11 -19 V-18.2, ink: 1.1 }
          - &lids { path: M-1.2 -20.2 Q3.6 -19.9 6.8 -18.4 Q3.6 -19 0.8 -18.5 Z M8.9 -18.4 Q10.4 -19.7 13 -20.2 L12 -18.7 Z, fill: ink, ink: 0.15, shade: 0 }
          - &arch { path: M0 -21.8 Q2.4 -24.2 6.6 -21.8 M9.2 -21.6 Q10.8 -23.2 12 -22.4, ink: 0.55 }
          - &lips { path: M5.2 -10.2 Q7 -11.6 8 -11 L8.8 -11.3 L9.8 -10.4 Q9 -8.5 7.7 -8.6 Q6.2 -8.7 5.2 -10.2 Z, fill: lips, ink: 0, shade: 0 }
          - &line { path: M4.8 -10 Q7 -10.4 9.7 -10.3, ink: 0.35 }
        focus:
          - *shadow
          - *eyes
          - *lids
          - &frown { path: M0 -22.8 Q3 -22.8 6.9 -20.2 M9 -20.2 L12 -22.6, ink: 0.8 }
          - *lips
          - *line
        shout:
          - *shadow
          - *eyes
          - *lids
          - *frown
          - { path: M5 -11 Q7.6 -11.9 9.8 -11.2 Q9.3 -7.3 7.6 -7.3 Q5.4 -7.6 5 -11 Z, fill: "#40101c", stroke: lips, ink: 0.7, shade: 0, inside: [{ path: M3 -13 H11 V-10.2 H3 Z, fill: "#ffffff" }] }
        hurt:
          - { path: M0.4 -19.8 L6 -18 L1 -17.2 M12 -19.8 L9.4 -18.2 L11.7 -17.4, ink: 0.85 }
          - { path: M0.4 -21.6 Q4.6 -21 6.8 -22.6 M9.2 -22.4 L12 -21.6, ink: 0.6 }
          - { path: M4.6 -10.8 Q7 -11.4 9.7 -11 L9.1 -8.9 L4.6 -8.8 Z, fill: "#ffffff", stroke: lips, ink: 0.7, shade: 0 }
        out:
          - *shadow
          - &shut { path: M0 -19.2 Q3.2 -16.6 6.4 -18.3 M9.2 -18.3 Q10.8 -17.2 12.3 -19, ink: 0.8 }
          - { path: M0.4 -21.2 L6.4 -22.4 M9.2 -22.4 L12 -21.4, ink: 0.55 }
          - { ellipse: [7.6, -9.9, 1.5, 1], fill: "#40101c", stroke: lips, ink: 0.7, shade: 0 }
        smile: [*shadow, *eyes, *lids, *arch, *lips, { path: M4 -11.6 Q6.4 -9.6 9.8 -10.6, ink: 0.45 }]
        listening: [*shadow, *shut, *arch, *lips, *line]
    arm:
      shapes:
        - { path: M-5.6 0 C-5.6 -7 5.6 -7 5.6 0 L6 30 C6 38 -6 38 -6 30 Z, fill: robe, shade: 3 }
        - path: M-8 -3 Q-4 -10 3 -8 Q9 -6 9 2 L10 10 Q5 7 1 12 Q-4 7 -12 10 Z
          fill: brass
          ink: 0.9
          shade: 2.6
          inside: [{ path: M-11 5 Q-4 2 1 7 Q5 2 10 5, stroke: bronze, ink: 1 }, { ellipse: [0.6, -1.4, 2.4, 2.4], fill: patina, ink: 0.45 }]
    forearm:
      shapes:
        - { path: M-3.4 16 H3.4 L3 29 H-3 Z, fill: ivory, ink: 0.8, shade: 1.6 }
        - path: M-6 0 C-6 -8 6 -8 6 0 L7.4 21 Q-4 23 -19 34 Q-10 16 -6 0 Z
          fill: robe
          joint: 0
          shade: 3.6
          inside: [{ path: M9 16 Q-4 18 -17 27 L-22 38 L9 24 Z, fill: brass, ink: 0.5 }]
    far_hand:
      layer: 26
      variants:
        fist: &fist
          - { path: M-3.2 -1 H3.2 Q6 3 5.8 7 L5.4 12 Q4 14 2.6 13.2 Q1 14.6 -0.2 13.4 Q-2 14.2 -3 12.8 Q-5.4 13 -5.4 10 Q-5.8 4 -3.2 -1 Z, fill: skin, ink: 0.8, shade: 1.8, inside: [{ path: M2.6 13.2 V9 M-0.2 13.4 V9.4 M-3 12.8 V9, ink: 0.4 }] }
          - { path: M3.6 3 Q7.6 3.6 7.4 7.6 Q6.6 10 3.8 9.4 Z, fill: skin, ink: 0.5, shade: 1 }
    near_hand:
      variants:
        fist: *fist
        open:
          - { path: M-3.2 -1 H3.2 Q7 2.6 9.6 8.6 Q8.6 10 7.2 9 L4.6 6.6 L5 19 Q3.6 20.6 2.4 18.6 Q1.6 21.6 0 21 L-1 18.4 Q-2.4 20 -3.4 18.2 L-3.6 15 Q-5.8 17 -6 14 Q-5.6 5 -3.2 -1 Z, fill: skin, ink: 0.8, shade: 1.8, inside: [{ path: M2.4 18.6 L2 11 M-1 18.4 V11 M-3.6 15 V10.6, ink: 0.4 }] }
    staff:
      shapes:
        - { path: M-2.2 -70 H2.2 L1.8 52 H-1.8 Z, fill: brass, ink: 0.9, shade: 1.6, inside: [{ path: M-3 -14 H3 V14 H-3 Z, fill: lining, ink: 0.4 }] }
        - { path: M0 -66 Q10 -68 8 -84 Q6 -75 0 -75 Q-6 -75 -8 -84 Q-10 -68 0 -66 Z M0 18 L5 24 L0 30 L-5 24 Z, fill: brass, ink: 0.8, shade: 1.4 }
        - path: M0 44 Q4 49 9 51 Q14 58 8 65 Q2 74 0 96 Q-2 74 -8 65 Q-14 58 -9 51 Q-4 49 0 44 Z
          fill: brass
          shade: 2.2
          inside: [{ path: M0 51 Q8 55 5 61 Q1 66 0 72 Q-1 66 -5 61 Q-8 55 0 51 Z, fill: night, ink: 0.5 }, { ellipse: [0, 58.6, 2.2, 2.8], fill: patina }]
    pendulum:
      shapes:
        - { path: M0 0 V36, ink: 1.6 }
        - { path: M0 3 q3.4 3.5 0 7 q-3.4 -3.5 0 -7 M0 11 q3.4 3.5 0 7 q-3.4 -3.5 0 -7 M0 19 q3.4 3.5 0 7 q-3.4 -3.5 0 -7 M0 27 q3.4 3.5 0 7 q-3.4 -3.5 0 -7 M-3 54 L0 61 L3 54 Z, fill: brass, ink: 0.5, shade: 0 }
        - { ellipse: [0, 45, 10.6, 10.6], fill: brass, ink: 0.9, shade: 2.4, inside: [{ ellipse: [0, 45, 7, 7], fill: night, ink: 0.45 }, { path: M1 40 A5 5 0 1 0 4.6 47 A4.2 4.2 0 0 1 1 40 Z, fill: ivory }] }

  poses:
    stand: { hips: [-3, 96], lean: 0, bend: -3, head: 3, far_foot: [16, 0], near_foot: [-22, 0], far_hand: [62, -62, -30], near_hand: [-40, -84], bones: { staff: [3] } }
    crouch: { hips: [-14, 31], lean: 20, bend: 6, head: 6, far_foot: [26, 0], near_foot: [-30, 0, 28], far_hand: [58, -20], near_hand: [-30, -40], bones: { staff: [32], dial: [0, 0, 8, 0.9], train: [24, 0, 0, 0.7], train_2: [50, 0, 0, 0.7], stole: [10], stole_2: [0, 0, 0, 0.8], pendulum: [24] } }
    air: { hips: [-2, 96], lean: 4, bend: -2, head: 8, far_foot: [10, 26], near_foot: [-20, 12, 20], far_hand: [64, -30], near_hand: [-66, -36], bones: { staff: [18], train: [6, 0, 0, 0.9], train_2: [12, 0, 0, 0.85], pendulum: [20] } }
    tuck: { bones: { staff: [40], dial: [0, 0, 10, 0.85] } }
    lying: { far_hand: [70, 4], bones: { staff: [88], pendulum: [-84], dial: [0, 26, 2, 0.7], train: [-100, 8, 0, 0.6], train_2: [-110, 0, 0, 0.6], stole: [-14], stole_2: [-80], tress: [70] } }
    kneel: { far_hand: [66, -4], bones: { staff: [6], pendulum: [70], train: [20, 0, 0, 0.8], train_2: [50, 0, 0, 0.7], stole: [10] } }
    portrait: { pose: stand, hips: [-2, 98], bend: -5, head: -2, far_foot: [12, 0], near_foot: [-16, 0], far_hand: [50, -52, -30], near_hand: [30, -30], bones: { staff: [0] } }
