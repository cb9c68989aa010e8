look:
  skeleton:
    height: 152
    width: 68
    belly: 20
    chest: 27
    head: 46
    neck: 4
    shoulders: [16, 8]
    hips: 8
    arm: 23
    forearm: 22
    hand: 13
    thigh: 28
    shin: 27
    ankle: 8
    foot: 19

  palettes:
    madder:
      skirt: "#b8304a"
      band: "#f2b93b"
      blouse: "#f6ecd8"
      shawl: "#1f8c8c"
      apron: "#dba263"
      leather: "#7a4630"
      wood: "#c9803f"
      steel: "#cfdbe8"
      skin: "#eeb08a"
      cheek: "#e87f72"
      hair: "#eeeaf4"
      strands: "#a79fc2"
      glow: "#ffd98a"
    indigo: { skirt: "#34479c", band: "#f3efe6", blouse: "#cfe2f5", shawl: "#e8692e", apron: "#f0e6d0", leather: "#4a3a52", skin: "#9a5f3e", cheek: "#ad5340", hair: "#d4d4dc", strands: "#84849c", glow: "#9fd4ff" }
    moss: { skirt: "#3f7f42", band: "#f5df8a", blouse: "#f7d9a0", shawl: "#8a3f8f", apron: "#a5683f", leather: "#4c2f24", wood: "#e0b070", skin: "#f6c9a8", hair: "#e8935a", strands: "#ad5530", glow: "#d5ff8f" }
    pitch: { skirt: "#38324d", band: "#e8486a", blouse: "#a79cc9", shawl: "#f0ecf5", apron: "#6f6a8a", leather: "#2a2438", wood: "#a04a3a", skin: "#d39a6c", cheek: "#cf6f5c", hair: "#b9c6dd", strands: "#6b7aa0", glow: "#ff9ab5" }

  # The skirt and the tools are upright, so a pose gives their angles outright: 0 is down, -90 forwards and -180 up.
  bones:
    skirt: { on: hips, at: [0, -10], upright: true, layer: 46 }
    mallet: { on: near_hand, at: [0, 7], length: 58, upright: true, layer: 58 }
    tool: { on: far_hand, at: [0, 7], length: 34, upright: true, layer: 11.5 }
    chips: { on: tool, at: [0, 34], layer: 80 }

  ribbons:
    string: { on: hips, at: [-24, -13], angle: 50, curl: -30, length: 30, widths: [3, 4.5, 5, 5.5, 5], fill: apron, layer: 47, loose: 0.7, flutter: 8 }

  parts:
    shin:
      shapes:
        - path: M-6.4 0 C-6.4 -8 6.4 -8 6.4 0 Q7 12 4.6 28 L-4.6 28 Q-8.6 12 -6.4 0 Z
          fill: blouse
          joint: 0
          inside: [{ path: M-9 5 H9 V9 H-9 Z M-9 13 H9 V17 H-9 Z M-9 21 H9 V25 H-9 Z, fill: shawl }]
    foot:
      shapes:
        - path: M-6.6 -2 Q0 0.6 5.6 -3.6 Q13 0 22.6 -3 Q23 6.6 13 7.6 L3 7.6 L1.6 5.6 L0.6 7.6 L-7.4 7.6 Q-9 2 -6.6 -2 Z
          fill: band
          shade: 2.4
          inside: [{ path: M5 -4 L9 -3 L7 8 L3.6 8 Z, fill: leather }]
    skirt:
      variants:
        bell:
          - { path: M-41 42 L41 42 Q44 51 36 50 Q32 55 25 52 Q19 57 12 53.6 Q6 58 0 54 Q-6 58 -12 53.6 Q-19 57 -25 52 Q-32 55 -36 50 Q-44 51 -41 42 Z, fill: blouse, ink: 0.8, shade: 1.6 }
          - path: M-22 -6 L22 -6 C35 2 35 22 38 33 Q40 40 45 44 Q0 57 -47 44 Q-42 39 -40 32 C-38 20 -38 0 -22 -6 Z
            fill: skirt
            shade: 9
            shadow: M-17 4 Q-25 24 -24 50 L-18 51 Q-21 26 -17 4 Z M-8 14 Q-11 32 -9 52 L-5 52 Z
            inside:
              - { path: M-48 33 Q0 46 48 33 L48 40 Q0 53 -48 40 Z, fill: band, ink: 0.5 }
              - { path: M-39 39.6 q3 -5 6 1.4 q4 -5 7 1.4 q4 -5 7 1 q4 -5 7 0.8 q4 -5 7 0.4 q4 -5 7 0, stroke: skirt, ink: 1.1 }
          - path: M-3 -5 L22 -6 C34 3 35 20 37 35 Q20 43 -1 40 Q-6 18 -3 -5 Z
            fill: apron
            ink: 0.9
            shade: 2.6
            inside: [{ path: M2 36.6 Q19 39 34 33, stroke: leather, ink: 0.6 }]
          - { path: M9 19 L7.6 7 Q9.6 4 12 7 L13 19 Z M16 19 L16.6 9 Q19 6.6 20.6 9.4 L20 19 Z, fill: wood, ink: 0.6, shade: 1 }
          - { path: M23 18 L25 6 L28.4 6.6 L27 18 Z, fill: steel, ink: 0.6, shade: 0 }
          - { path: M5 17 Q18 18 30 15 L30.6 26 Q19 33 6.6 29 Z, fill: leather, ink: 0.7, shade: 1.6, inside: [{ path: M14.4 18 L15 31 M22 17 L23 30, ink: 0.45 }] }
        spread:
          - { path: M-50 24 L52 24 Q55 33 45 32 Q38 37 30 34 Q20 38 12 35 Q0 39 -10 35 Q-20 38 -28 34 Q-38 37 -44 32 Q-54 33 -50 24 Z, fill: blouse, ink: 0.8, shade: 1.6 }
          - path: M-22 -6 L22 -6 C40 -4 46 10 48 18 Q50 24 55 27 Q0 38 -55 27 Q-50 23 -48 17 C-46 6 -40 -5 -22 -6 Z
            fill: skirt
            shade: 9
            shadow: M-18 2 Q-31 14 -31 32 L-25 33 Q-26 16 -18 2 Z
            inside: [{ path: M-56 17 Q0 28 56 17 L56 23 Q0 34 -56 23 Z, fill: band, ink: 0.5 }]
          - { path: M-3 -5 L22 -6 C39 -3 44 8 46 18 Q24 27 1 24 Q-4 10 -3 -5 Z, fill: apron, ink: 0.9, shade: 2.6 }
          - { path: M10 9 Q23 9 35 4 L38 14 Q26 21 12 19 Z, fill: leather, ink: 0.7, shade: 1.6, inside: [{ path: M19 9 L21 20 M27 7 L30 18, ink: 0.45 }] }
    belly:
      layer: 48
      shapes:
        - path: M-22 -24 Q0 -34 23 -24 Q29 -14 24 -7 Q0 -1 -24 -7 Q-27 -15 -22 -24 Z
          fill: skirt
          shade: 6
          inside:
            - { path: M-1 -32 H32 V0 H-3 Z, fill: apron, ink: 0.6 }
            - { path: M-28 -14 Q0 -8 30 -14 V0 H-28 Z, fill: leather, ink: 0.6 }
        - { path: M-23 -11 Q-36 -25 -38 -15 Q-37 -8 -23 -11 Q-38 -6 -32 -1 Q-26 0 -23 -11 Z, fill: apron, ink: 0.8, shade: 1 }
    chest:
      shapes:
        - path: M-23 0 Q-28 -20 -12 -28 L12 -28 Q24 -22 28 -10 Q29 0 22 3 Q0 7 -23 0 Z
          fill: skirt
          joint: -40
          shade: 6
          inside: [{ path: M1 -18 L30 -18 L30 9 L-1 9 Z, fill: apron, ink: 0.6 }]
    shawl:
      on: chest
      layer: 55
      shapes:
        - { path: M15 -14 L9 1 L15 -1 L17 -9 L21 0 L25 -4 Z, fill: shawl, ink: 0.8, shade: 1 }
        - path: M-9 -33 Q4 -27 15 -30 Q25 -24 24 -18 L16 -11 Q0 -11 -12 -15 L-27 -4 Q-31 -25 -9 -33 Z
          fill: shawl
          shade: 3.6
          shadow: M-12 -28 Q0 -18 15 -15 Q-2 -15 -12 -28 Z
          inside: [{ path: M-27 -8 L-13 -18.4 Q0 -14 15 -14 L24 -21, stroke: band, ink: 1.1 }]
        - { ellipse: [16.4, -13, 3.4, 3.6], fill: band, ink: 0.7, shade: 1, inside: [{ ellipse: [16.6, -13, 1.5, 1.7], fill: skirt }] }
    bun:
      on: head
      layer: 59
      scale: 1.1
      shapes:
        - { path: M-13 -48.6 L14 -39 L15 -42.6 L-12 -51 Z M6 -52 L-15 -35 L-17 -38 L4.6 -54 Z M-5 -55 L-2 -55 L-2 -44 L-5 -44 Z, fill: steel, ink: 0.7, shade: 0 }
        - { path: M-11 -52.4 L-21 -57 Q-25.4 -55 -23.4 -51 L-12.6 -47.6 Z M3 -54.6 L11 -62 Q15.6 -61.6 14.6 -57 L6.4 -50.6 Z M-6 -55 L-7 -65 Q-4 -68.4 -1.4 -65 L-1.2 -55 Z, fill: wood, ink: 0.85, shade: 1.4 }
        - path: M-9 -34 C-18 -42 -12 -53 -3 -53 C7 -53 11 -42 4 -34 Z
          fill: hair
          inside: [{ path: M-10 -40 Q-9 -50 0 -50 M-6 -38 Q-5 -47 4 -46 M-1 -38 Q0 -43 5 -42, stroke: strands, ink: 0.6 }]
        - { path: M-10.6 -37 Q-3 -40 5.4 -38 L5.6 -33 L-10 -32 Z, fill: skirt, ink: 0.7, shade: 1 }
    head:
      scale: 1.1
      shapes:
        - path: M-6 -8 Q-17 -11 -16 -22 Q-14 -35 2 -35.6 Q17 -35 18.4 -24 L14 -18 Z
          fill: hair
          inside: [{ path: M-10 -13 Q-15 -24 -7 -32 M-7 -22 Q-9 -28 -4 -33, stroke: strands, ink: 0.6 }]
        - path: M-6 -20 Q-4 -30 7 -30 Q16 -29 16.4 -20 Q20 -14 18 -8.6 Q16.6 -4.6 13.6 -3.4 Q11 1.4 4 0.6 Q-8 -1 -8 -12 Z
          fill: skin
          ink: 0.85
          shade: 1.8
          inside:
            - { ellipse: [0.4, -11, 4, 3], fill: cheek }
            - { ellipse: [17, -11.4, 2.4, 2.8], fill: cheek }
            - { path: M4 -2.8 Q9 -1 13.4 -3.6 M5 -11.6 Q3.4 -9.4 3.8 -7, ink: 0.4 }
        - path: M-8 -15 Q-12 -28 0 -33.6 Q12 -37 17.6 -28 Q19.6 -24 17 -21 Q15 -27 10 -29 Q6 -26 0 -26 Q-4 -22 -5 -15 Z
          fill: hair
          ink: 0.65
          shade: 1.2
          joint: -30
          inside: [{ path: M9 -30 Q5 -33 0 -33 M4 -28 Q-2 -29 -4 -31 M12 -30 Q11 -33 8 -34, stroke: strands, ink: 0.55 }]
        - { path: M-5.6 -16 Q-10 -19 -10.4 -14.4 Q-9.6 -10 -5.8 -10, fill: skin, ink: 0.6, shade: 1 }
        - { ellipse: [-8, -8.4, 1.7, 1.9], fill: band, ink: 0.5, shade: 0 }
    spectacles:
      on: head
      layer: 62
      scale: 1.1
      shapes:
        - { path: &rims M-1.4 -18.4 a4.9 4.9 0 1 0 9.8 0 a4.9 4.9 0 1 0 -9.8 0 L-6 -18 M11.2 -18.4 a3.7 4.8 0 1 0 7.4 0 a3.7 4.8 0 1 0 -7.4 0 Q9.8 -20 8.4 -18.4, ink: 1.2 }
        - { path: *rims, stroke: band, ink: 0.55 }
        - { path: M9.6 -16.6 Q14.6 -15.4 14.2 -12.4 Q12.6 -10 8.6 -11.6, fill: skin, ink: 0.55, shade: 0 }
    face:
      layer: 61
      scale: 1.1
      variants:
        calm:
          - &eyes
            path: M0.2 -18 Q3.6 -21.4 7 -18.4 Q3.8 -14.8 0.2 -18 Z M12.2 -18.4 Q14.8 -21.2 17.2 -18.2 Q14.8 -15.2 12.2 -18.4 Z
            fill: "#ffffff"
            ink: 0.25
            shade: 0
            inside:
              - { path: M2.9 -18.2 a1.7 2 0 1 0 3.4 0 a1.7 2 0 1 0 -3.4 0 M14 -18.2 a1.3 2 0 1 0 2.6 0 a1.3 2 0 1 0 -2.6 0, fill: ink }
              - { ellipse: [4, -18.5, 0.5, 0.5], fill: "#ffffff" }
          - &lids { path: M-0.2 -18.2 Q3.6 -20.8 7.2 -18.8 M12 -18.8 Q14.8 -20.6 17.4 -18.4, ink: 0.8 }
          - &brows { path: M-0.6 -23.6 Q3 -27 7.4 -24.6 M12.4 -24.6 Q15 -26.4 17 -24, stroke: strands, ink: 1.4 }
          - &smirk { path: M4.8 -8.6 Q8.6 -5.8 13.2 -8, ink: 0.6 }
        focus:
          - *eyes
          - *lids
          - &frown { path: M-0.4 -25.6 L8 -22.6 M11.8 -22.6 L17 -25.2, stroke: strands, ink: 1.7 }
          - { path: M5.6 -7 Q9 -8.4 13 -7.4, ink: 0.7 }
        shout:
          - *eyes
          - *lids
          - *frown
          - &open { path: M5.4 -8.6 Q9.4 -10 13.4 -8.8 Q12.8 -3.4 9.2 -3.4 Q5.6 -3.8 5.4 -8.6 Z, fill: "#5a1424", ink: 0.45, shade: 0, inside: [{ path: M4 -11 H14 V-8 H4 Z, fill: "#ffffff" }, { ellipse: [9, -3.8, 2.6, 1.6], fill: "#ef7480" }] }
        hurt:
          - { path: M0.8 -20.4 L6.2 -18.2 L1 -16.4 M17 -20.2 L12.8 -18.2 L16.8 -16.6, ink: 0.95 }
          - &worry { path: M-0.4 -23.4 Q4 -24 7.4 -26.4 M12 -26.4 Q14 -24 17 -23.6, stroke: strands, ink: 1.4 }
          - *open
        out:
          - { path: M0.4 -18.4 Q3.6 -15.4 6.8 -18.2 M12.4 -18.2 Q14.8 -15.8 17.2 -18.4, ink: 0.9 }
          - *worry
          - { ellipse: [9.4, -6.6, 1.8, 1.5], fill: "#5a1424", ink: 0.4, shade: 0 }
        smile:
          - { path: M0.4 -17.4 Q3.6 -21.4 6.8 -17.6 M12.4 -17.6 Q14.8 -21 17.2 -17.4, ink: 0.95 }
          - *brows
          - { path: M4.2 -9.4 Q9 -7.6 13.8 -9 Q12.4 -4.4 9 -4.6 Q5.4 -5 4.2 -9.4 Z, fill: "#ffffff", ink: 0.5, shade: 0 }
        squint:
          - *eyes
          - { ellipse: [3.6, -18.2, 4, 3], fill: skin, ink: 0, shade: 0 }
          - *lids
          - *frown
          - *smirk
    arm:
      shapes:
        - path: M-8 0 C-8 -10.6 8 -10.6 8 0 Q11 11 7 21 L-7 21 Q-11 11 -8 0 Z
          fill: blouse
          shade: 4
          inside: [{ path: M-2 8 L-1 18 M4 10 L3.4 18, ink: 0.4 }]
    forearm:
      shapes:
        - { path: M-6 0 C-6 -7 6 -7 6 0 C8 8 5.6 16 4.4 23 L-4.4 23 C-5.6 16 -8 8 -6 0 Z, fill: skin, shade: 2.8, inside: [{ path: M-7 16 H7 V24 H-7 Z, fill: leather, ink: 0.5 }] }
        - { path: M-8 -4 Q0 -10 8 -4 Q9.6 0 8.2 3.4 Q0 5.4 -8.2 3.4 Q-9.6 0 -8 -4 Z, fill: blouse, ink: 0.9, shade: 2.6, inside: [{ path: M-8 -1 Q0 1 8 -1, ink: 0.4 }] }
    hand:
      variants:
        fist:
          - { path: M-4.4 0 L4.4 0 Q7.6 3 7 11 Q6 14.4 3 13.6 Q0 15 -2 13.6 Q-6.6 14.4 -6.8 10 Q-7 4 -4.4 0 Z, fill: skin, ink: 0.9, shade: 2, inside: [{ path: M3 13.6 V9.4 M-0.4 14 V9.6 M-3.6 13.6 V9.4, ink: 0.45 }] }
          - { path: M3.6 2 Q9 2.6 8.8 7 Q7.6 10 4 8.4, fill: skin, ink: 0.6, shade: 0 }
        open:
          - { path: M-4.4 0 L4.4 0 Q8 2 11 7 Q10.6 10 8 8.6 L6 7 L6 16 Q4.4 18.4 2.8 16.4 Q1 19.6 -1 17 Q-3 18.6 -4 15.6 Q-7 16 -7 13 Q-7 5 -4.4 0 Z, fill: skin, ink: 0.9, shade: 1.8, inside: [{ path: M2.8 16.4 V10.6 M-1 17 V11 M-4 15.6 V10.4, ink: 0.45 }] }
    mallet:
      shapes:
        - { path: M-2.8 -11 Q0 -14 2.8 -11 L2.2 62 L-2.2 62 Z, fill: leather, ink: 0.9, shade: 1.4 }
        - path: M-19 36 Q0 31 19 36 Q22 47 19 58 Q0 63 -19 58 Q-22 47 -19 36 Z
          fill: wood
          shade: 4
          inside:
            - { path: M-10 40 Q0 38 10 41 M-10 54 Q-2 56 10 53 M-10 47 H-4 Q0 42 5 47 Q0 51 -4 47 M5 47 H10, stroke: leather, ink: 0.6 }
            - { path: M-16 30 H-11 V64 H-16 Z M11 30 H16 V64 H11 Z, fill: band, ink: 0.55 }
    tool:
      variants:
        gouge:
          - { path: M-1.6 11 L1.6 11 L3.8 35 Q0 32.6 -3.8 35 Z, fill: steel, ink: 0.8, shade: 0, shadow: M-0.6 14 L-1.6 36 H1.6 L0.6 14 Z }
          - { path: M-3 -11 Q0 -14 3 -11 Q4.4 2 2.6 13 L-2.6 13 Q-4.4 2 -3 -11 Z, fill: wood, ink: 0.8, shade: 1.4, inside: [{ path: M-5 9 H5 V14 H-5 Z, fill: band, ink: 0.4 }] }
        none: []
        bottle:
          - path: M-2.6 -9 H2.6 V9 Q8 13 8 19 V38 Q0 41 -8 38 V19 Q-8 13 -2.6 9 Z
            fill: "#2fae6a"
            inside: [{ path: M-9 21 H9 V33 H-9 Z, fill: blouse, ink: 0.5 }, { path: M-4 -10 H4 V10 H-4 Z, fill: band }, { path: M-6 25 q3 -2.6 6 0 t6 0 M-6 29 q3 -2.6 6 0 t6 0, stroke: shawl, ink: 0.9 }]
        # The model from which Constance was carved.
        model:
          - { path: M-1 37 Q10 41 15 33 Q9 33 11 26 Q5 26 1 31 Z, fill: band, ink: 0.7, shade: 1 }
          - { path: M4 -4 L-4 -4 Q-6 8 -3 17 Q-9 24 -3 28 L2 28 Q4 22 2 17 Q9 10 4 -4 Z, fill: shawl, ink: 0.8, shade: 1.4, inside: [{ path: M-6 16 H6 V18.4 H-6 Z, fill: band }] }
          - { path: M0 26 Q8 24 9 15 L6.6 14.4 Q5 21 -1 22.4 Z, fill: blouse, ink: 0.6, shade: 0 }
          - { path: M1 28 L-4 28 L-5 31 L-6.6 32 L-5 34 L-4 37 H2 Z, fill: blouse, ink: 0.6, shade: 0, inside: [{ ellipse: [-3, 33.6, 0.9, 0.7], fill: ink }, { ellipse: [-4.4, 30, 1.2, 0.6], fill: skirt }] }
          - { path: M-5 35.6 L-7 41 L-3.4 39.4 L-2 43 L0 39.4 L3 41 L2.4 33 Z, fill: band, ink: 0.6, shade: 0 }
    chips:
      effect: true
      variants:
        none: []
        curls:
          - { path: &curls M4 2 Q16 2 19 -6 Q19 -13 13 -12 Q10 -9 14 -7 M-4 4 Q-15 10 -22 3 Q-24 -4 -18 -4 Q-15 -1 -18 1 M2 8 Q10 16 7 23 Q2 27 0 22 Q0 19 3 20, ink: 2.8 }
          - { path: *curls, stroke: glow, ink: 1.5 }

  poses:
    stand: { hips: [-4, 93], lean: 1, bend: 5, head: 1, twist: 0, far_foot: [26, 0], near_foot: [-34, 0], far_hand: [66, -34], near_hand: [6, -42], bones: { mallet: [-228], tool: [-118] } }
    crouch: { hips: [-12, 26], lean: 4, bend: 26, head: 10, far_foot: [46, 0], near_foot: [-20, 0], far_hand: [62, -26], near_hand: [4, -40], show: { skirt: spread }, bones: { mallet: [-240], tool: [-105] } }
    air: { hips: [-2, 100], lean: 2, bend: 6, head: 6, far_foot: [24, 16], near_foot: [-22, 10], far_hand: [74, -4], near_hand: [-20, -40], bones: { mallet: [-235], tool: [-130] } }
    tuck: { hips: [-4, 100], lean: 8, bend: 28, head: 40, far_foot: [26, 34], near_foot: [0, 28], bones: { mallet: [-235], tool: [-110] } }
    lying: { hips: [-2, 42], lean: -98, head: -92, far_foot: [92, 66, -50], near_foot: [96, 34, -65], near_hand: [56, 0], bones: { mallet: [-96], tool: [-240], skirt: [-98] } }
    kneel: { hips: [-10, 28], lean: 4, bend: 22, far_foot: [46, 0], near_foot: [-20, 0], near_hand: [30, -50], show: { skirt: spread }, bones: { mallet: [-75], tool: [-60] } }
    portrait: { pose: stand, hips: [-2, 96], lean: -2, bend: 0, head: -3, far_hand: [62, -16], show: { tool: model }, bones: { mallet: [-232], tool: [-174, 0, 0, 1.15] } }
