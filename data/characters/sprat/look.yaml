look:
  skeleton:
    height: 136
    width: 60
    belly: 17
    chest: 25
    head: 38
    neck: 2
    shoulders: [11, 5.5]
    hips: 5.5
    arm: 26
    forearm: 25
    hand: 12
    thigh: 38
    shin: 38
    ankle: 7
    foot: 20

  palettes:
    topsail:
      cap: "#f0482c"
      band: "#27386e"
      shirt: "#2c3d78"
      stripe: "#f0482c"
      slops: "#f3ead4"
      patch: "#7fa6c9"
      sash: "#17b59a"
      rope: "#dc9f45"
      wood: "#a9562b"
      steel: "#cfdcea"
      skin: "#e8a06c"
      freckle: "#bf6540"
      hair: "#ffdf6e"
      eyes: "#3c9a44"
      glow: "#ffb45e"
    herring: { cap: "#2f7fe8", band: "#1c2f66", shirt: "#ffd23e", stripe: "#2a2a3c", slops: "#a8402e", patch: "#e8a070", sash: "#2f7fe8", rope: "#c98a4a", wood: "#6e4028", skin: "#96593a", freckle: "#5e3020", hair: "#2a2030", eyes: "#c98a20", glow: "#8fd0ff" }
    tar: { cap: "#39344e", band: "#ffc53d", shirt: "#f2eef6", stripe: "#2a2236", slops: "#4a4560", patch: "#8c86a6", sash: "#ffc53d", rope: "#ece2c8", steel: "#ffd876", skin: "#f6cfb0", freckle: "#d08a68", hair: "#f2eef6", eyes: "#d8343c", glow: "#ff7a6a" }
    lime: { cap: "#84cf2e", band: "#2c5a34", shirt: "#fdeef4", stripe: "#e0488e", slops: "#6a3d9c", patch: "#c39af0", sash: "#84cf2e", skin: "#cf8c58", freckle: "#94522e", hair: "#5a2e22", eyes: "#6a3d9c", glow: "#d2ff7a" }

  bones:
    hook: { on: far_hand, at: [0, 7], length: 25, layer: 11.5 }
    pin: { on: near_hand, at: [0, 7], angle: -28, length: 29, layer: 71.5 }
    coil: { on: hips, at: [-13, -9], angle: 16, length: 30, upright: true, loose: 0.4, layer: 47 }
    line: { on: far_hand, at: [0, 7], upright: true, layer: 9 }

  ribbons:
    cap: { on: head, at: [-4, -31], angle: 112, curl: -58, length: 84, widths: [21, 19, 16.5, 14, 12, 10, 8.4, 6.8, 5.2, 3.6], fill: [cap, cap, band, cap, band, cap, band, cap, band], layer: 58, loose: 0.72, flutter: 13 }

  parts:
    tassel:
      on: cap_9
      layer: 59
      shapes:
        - { path: M-3 11 Q-9 17 -7.6 26 L-4 23 L-2 29 L1 24 L4.6 28 L5 22.6 L8.6 24 Q8 16 3 11 Z, fill: rope, shade: 2.4, inside: [{ path: M-1.6 14 L-4 23 M0.4 14 L1 24 M2 14 L5 22.6, ink: 0.4 }] }
        - { ellipse: [0, 11, 3.8, 3], fill: cap, ink: 0.85, shade: 1.5 }
    thigh:
      shapes:
        - &thigh
          path: M-9.5 -2 C-9.5 -12 9.5 -12 9.5 -2 C12 10 12.4 26 9 38 C8.6 50 -9 50 -9 38 C-12 28 -12.4 12 -9.5 -2 Z
          fill: slops
          joint: 3
          shade: 5.5
          shadow: M12 26 Q4 32 -5 30 Q4 36 11 30 Z M12 5 Q5 11 -3 10 Q5 14.5 12 8.5 Z
          inside:
            - { path: M-1 15 L9 13.6 L10 24 L0 25.4 Z, fill: patch, ink: 0.5 }
            - { path: M-2.4 18 h3 M-2 22 h3 M2.4 13 v3 M6 12.6 v3 M3.4 23.4 v3 M7 23 v3, ink: 0.4 }
    far_thigh: { shapes: [{ <<: *thigh, joint: -20, inside: [{ path: M-4 -8 Q-6 16 -3 44, ink: 0.4 }] }] }
    shin:
      layer: 43
      shapes: &shin
        - path: M-6 8 L5 8 Q4.4 24 3.4 38 Q0 41 -3.6 38 Q-3.6 30 -6.4 22 Q-8 14 -6 8 Z
          fill: skin
          shade: 2.8
          inside:
            - { path: M-7 30.6 H7 V37 H-7 Z, fill: shirt, ink: 0.45 }
            - { path: M-5 32 L5 35, ink: 0.35 }
        - path: M-9 0 C-9 -12 9 -12 9 0 L11.6 15 L7 13 L5 18 L0.6 14.4 L-3 19 L-6.6 14.6 L-12.4 17 Z
          fill: slops
          joint: 0
          shade: 4.5
          shadow: M0.6 15 L2 3 L4 17 Z
    far_shin: { layer: 23, shapes: *shin }
    foot:
      shapes:
        - path: M-3.6 -3 L3.6 -3 Q7 0.6 13 1.6 Q17 0 20.6 1.4 Q23.6 3.6 21.6 6.6 L9 6.6 Q4 4.8 0 6.6 L-5 6.6 Q-8 4 -3.6 -3 Z
          fill: skin
          shade: 2
          inside:
            - { path: M18.4 6.6 Q19.4 4 16.4 3.2 M15.2 6.6 Q16 4.4 13.4 3.8 M12.2 6.6 Q12.8 4.8 10.8 4.4, ink: 0.5 }
    hips:
      shapes:
        - { path: M-10 -10 L10 -10 Q13 -4 13 2 Q7 8 2 11 Q-10 13 -14.4 5 Q-15.6 -3 -10 -10 Z, fill: slops, shade: 5 }
    belly:
      shapes:
        - path: M-10.6 -21 Q0 -27 11 -21 Q8.6 -12 9.4 -3 L-10 -3 Q-8.6 -12 -10.6 -21 Z
          fill: shirt
          shade: 4.5
          inside:
            - { path: M-12 -17 Q0 -14 12 -17 v3 Q0 -11 -12 -14 Z, fill: stripe }
    waist:
      on: hips
      layer: 45
      shapes:
        - { path: M-11.4 -12 Q0 -9 10.6 -11.6 Q13 -8 12.2 -3.6 Q0 0 -13.6 -4 Q-14 -9 -11.4 -12 Z, fill: sash, ink: 0.9, inside: [{ path: M-11 -8 Q0 -4 9 -7.6, ink: 0.4 }] }
        - { path: M6 -8 L17 -12 L15 -7.6 L18 -3 Z, fill: sash, ink: 0.8, shade: 1.6 }
        - { ellipse: [7, -7, 3.4, 3.6], fill: sash, ink: 0.8, shade: 1.6 }
    # Each turn of rope is a wide line of ink, a narrower one of colour, and the marks of its strands.
    coil:
      shapes:
        - { path: &turns M0 0 C-20 8 -20 36 -2 36 C16 36 14 8 0 0 M0 0 C-13 8 -14 30 -1 30 C10 30 9 8 0 0 M-2 0 Q-22 4 -24 20 Q-25 28 -31 30, ink: 5.6 }
        - { path: *turns, stroke: rope, ink: 3.4 }
        - { path: M-15 14 l3 3 M-17 22 l4 2 M-14 31 l4 0 M-6 37 l2 -3 M3 37 l0 -4 M10 30 l-2 -3 M12 21 l-3 -2 M-11 19 l3 2 M-8 28 l3 -1 M3 30 l0 -3 M7 20 l-2 -2 M-20 8 l1 4 M-25 17 l3 2, stroke: wood, ink: 0.8 }
        - { path: M-5.6 -2 H4.6 L5.6 6.6 H-6.6 Z, fill: wood, ink: 0.8, shade: 1.6, inside: [{ path: M-7 1 H7 M-7 3.8 H7, ink: 0.4 }] }
    chest:
      variants:
        front:
          - &shirt
            path: M-10 3 Q-14.6 -10 -14 -20 Q-11 -26 -4 -27.6 L7 -27 Q14 -24 14.6 -16 Q14 -6 10.4 3 Q0 6 -10 3 Z
            fill: shirt
            shade: 5
            inside:
              - &stripes { path: M-16 -7 Q0 -3 16 -7 v3.2 Q0 0.2 -16 -3.8 Z M-16 -13.6 Q0 -9.6 16 -13.6 v3.2 Q0 -6.4 -16 -10.4 Z M-16 -20 Q0 -16 16 -20 v3.2 Q0 -12.8 -16 -16.8 Z M-16 -0.6 Q0 3.4 16 -0.6 v6 H-16 Z, fill: stripe }
              - { path: M-4 -29 Q0 -19 6 -16 Q10 -21 10 -29 Z, fill: skin, ink: 0.6 }
        back:
          - { <<: *shirt, inside: [*stripes, { path: M-12 -29 H8 L7 -14 H-11 Z, fill: stripe, ink: 0.6 }, { path: M-9 -27 L-8.4 -16.6 H4.6 L5 -27, stroke: shirt, ink: 0.9 }] }
    neck:
      on: head
      layer: 49
      shapes:
        - { path: M-3.6 -14 L5 -12 L4.6 2 Q0 7 -5 1 Z, fill: skin, ink: 0.85, shade: 1.6, shadow: M-6 -16 L8 -16 L6 -1 Q0 -2 -6 -7 Z }
    head:
      scale: 1.14
      shapes:
        - { path: M-2 -9 L-7 -6.6 L-6.6 -10 L-12.6 -9.4 L-10 -13.4 L-15.4 -15.4 L-10 -19 L-8 -27 L4 -28 Z, fill: hair, ink: 0.9, shade: 2.4 }
        - path: M-5 -20 L-3 -27 L12 -27 Q13.6 -23 13 -18.6 L13.6 -13 Q13.4 -9 10.4 -4.4 Q9 -2.8 6.8 -3.4 Q0 -5.6 -3.6 -10 Q-5.4 -14 -5 -20 Z
          fill: skin
          ink: 0.8
          shade: 1.5
          shadow: M-6 -28 H14 V-20.4 L0 -20.6 L-2 -12 L-6 -10 Z
        - { path: M-3.4 -16.6 C-6 -21 -11 -19 -10 -14.6 Q-8.6 -10 -4 -10.8, fill: skin, ink: 0.7, shade: 1, inside: [{ path: M-8 -15.6 Q-6 -17.6 -5.2 -13.6, ink: 0.45 }] }
        - { ellipse: [-6.6, -10, 1.7, 2], stroke: steel, ink: 0.8 }
        - { path: M9.6 -15.4 Q11.6 -13.6 14.2 -14 Q15.6 -12 13 -11.2 L10.4 -11.2, fill: skin, ink: 0.55, shade: 0 }
        - { path: M0.6 -12.6 h0.2 M2.6 -11.8 h0.2 M4.2 -12.8 h0.2 M6.4 -12.2 h0.2 M10.6 -13 h0.2, stroke: freckle, ink: 0.85 }
    # The crown's outline is behind the cap's tail, so that the two join whichever way the tail streams.
    crown: { on: head, layer: 57, scale: 1.14, shapes: [{ path: M-11 -23 Q-13 -33 -6 -35.6 Q6 -37 12.4 -29 Z, fill: cap, shade: 0 }] }
    brim:
      on: head
      layer: 62
      scale: 1.14
      shapes:
        - { path: M-4.6 -23 L-3.6 -14.6 L-1.2 -21.4 L3 -23.6 L8 -23 L7.6 -20.6 L12 -23.4 L17.4 -21 L16.4 -24.6 L21.6 -26.6 L17 -28 L19 -32 L11 -30 Z, fill: hair, ink: 0.7, shade: 1.4 }
        - { path: M-10 -23 Q-11 -33 -5 -35.4 Q5.6 -36.8 11.6 -29 Z, fill: cap, ink: 0, shade: 0 }
        - path: M-11.4 -19.6 Q-13.6 -22.6 -12 -25.6 Q0 -32.6 12.4 -31.6 Q15 -29 13.8 -25.8 Q0 -26.4 -11.4 -19.6 Z
          fill: band
          ink: 0.8
          shade: 2
          inside:
            - { path: M-9 -27 l1.6 5 M-5 -29 l1.4 5.4 M-1 -30 l1 5.4 M3 -31 l0.8 5.4 M7 -31.6 l0.4 5.6 M11 -32 v6, stroke: cap, ink: 0.7 }
    face:
      layer: 61
      scale: 1.14
      variants:
        calm:
          - &eyes
            path: M0.6 -18.4 Q4 -19.8 7 -17 Q6.6 -14.2 4 -14.2 Q0.8 -14.6 0.6 -18.4 Z M9.8 -17 Q11 -19 12.9 -18.8 Q13.2 -15.2 11.6 -14.9 Q10.2 -14.9 9.8 -17 Z
            fill: "#ffffff"
            ink: 0.4
            shade: 0
            inside:
              - { path: M3.4 -16.8 a1.5 1.9 0 1 0 3 0 a1.5 1.9 0 1 0 -3 0 M11 -16.9 a1 1.7 0 1 0 2 0 a1 1.7 0 1 0 -2 0, fill: eyes, ink: 0.25 }
              - { path: M4.3 -16.9 a0.75 1.1 0 1 0 1.5 0 a0.75 1.1 0 1 0 -1.5 0 M11.6 -17 a0.5 1 0 1 0 1 0 a0.5 1 0 1 0 -1 0, fill: ink }
              - { ellipse: [4.3, -17.4, 0.45, 0.45], fill: "#ffffff" }
          - &brows { path: M-0.2 -20.6 L3 -22.2 L7.8 -19.6 L7.2 -18.4 L3 -20.4 Z M9.4 -19.4 L13.4 -22 L13.6 -20.4 L9.6 -18.4 Z, fill: ink, ink: 0, shade: 0 }
          - { path: M2.8 -10 Q6 -7.2 11 -8.6 M2.2 -9.2 L3.4 -10.6, ink: 0.55 }
        focus:
          - *eyes
          - &frown { path: M-0.4 -21.4 L8 -18.4 L7.6 -16.6 L0 -19.2 Z M9.2 -18.2 L13.6 -21.2 L13.6 -19.2 L9.4 -16.8 Z, fill: ink, ink: 0, shade: 0 }
          - &grin { path: M2 -10.6 Q7 -8.8 12 -9.8 Q10.8 -5.8 7.6 -5.9 Q3.4 -6.4 2 -10.6 Z, fill: "#ffffff", ink: 0.45, shade: 0, inside: [{ path: M7.4 -10 h1.4 v2.2 h-1.4 Z, fill: ink }, { path: M3 -8.6 Q7 -7.2 11.6 -8, ink: 0.25 }] }
        shout:
          - *eyes
          - *frown
          - &open { path: M3 -10.2 Q7.4 -10 11.8 -10 Q10.6 -4.6 7.6 -4.6 Q3.6 -5.4 3 -10.2 Z, fill: "#5a1424", ink: 0.45, shade: 0, inside: [{ path: M2 -11 H7.4 V-8.6 H2 Z M8.8 -11 H13 V-8.6 H8.8 Z, fill: "#ffffff" }, { ellipse: [7, -5, 2.6, 1.6], fill: "#ef7480" }] }
        hurt:
          - { path: M0.6 -18.8 L6.6 -16.2 L1.2 -14.8 M13 -18.4 L10 -16.4 L12.8 -15.4, ink: 0.95 }
          - { path: M0.6 -20.4 Q5 -19.6 7.4 -21.2 M9.8 -21 L13 -20.2, ink: 0.9 }
          - *open
        out:
          - { path: M1.4 -18.6 L6 -14.6 M6 -18.6 L1.4 -14.6 M10.2 -18.4 L12.6 -15.2 M12.6 -18.4 L10.2 -15.2, ink: 0.8 }
          - { path: M6.6 -8 H10 Q10.6 -3.6 8.2 -3.6 Q6.2 -4 6.6 -8 Z, fill: "#ef7480", ink: 0.4, shade: 0 }
          - { path: M4 -7.6 Q7 -9 11.2 -8, ink: 0.55 }
        smile:
          - *eyes
          - *brows
          - *grin
    arm:
      shapes:
        - path: M-5.4 0 C-5.6 -7.4 5.6 -7.4 5.6 0 Q6 5 4.6 9 Q6.6 16 3.5 26 C3.5 30.8 -3.5 30.8 -3.5 26 Q-5.8 16 -4.6 9 Q-6 5 -5.4 0 Z
          fill: skin
          shade: 2.8
          inside:
            - { path: M-6 14 q2 -3 4 0 t4 0 t4 0 M-6 17.6 q2 -3 4 0 t4 0 t4 0, stroke: band, ink: 0.8 }
        - { path: M-6.4 0 C-6.6 -8.6 6.6 -8.6 6.6 0 L7.4 7 L4 5.4 L1.6 8 L-1.4 5.4 L-4 8 L-7.4 6 Z, fill: shirt, ink: 0.9, inside: [{ path: M-8 -1.6 H8 V1.6 H-8 Z, fill: stripe }] }
    forearm:
      shapes:
        - path: M-3.5 0 C-3.5 -4.8 3.5 -4.8 3.5 0 C6.4 6 4.6 15 3.2 26 L-3.2 26 C-4.4 16 -6 6 -3.5 0 Z
          fill: skin
          joint: 0
          shade: 2.4
        - { path: M-4.6 16.6 H4.6 Q5.6 21 4.2 25 H-4.2 Q-5.6 21 -4.6 16.6 Z, fill: rope, ink: 0.8, shade: 2, inside: [{ path: M-6 20 L6 18.6 M-6 23 L6 21.6, ink: 0.45 }] }
    # He never lets go of his tools, so a fist is the only hand that he needs.
    hand:
      shapes:
        - path: M-3.4 -0.6 H3.4 Q6.4 3 6.2 7 L6 11 Q5 13.6 2.8 13 Q1.4 14 -0.2 13.2 Q-1.8 14 -3.2 12.8 Q-5.8 13 -6 10 Q-6.4 4 -3.4 -0.6 Z
          fill: skin
          ink: 0.95
          shade: 2.2
          inside:
            - { path: M2.8 13 V9 M-0.2 13.2 V9.2 M-3.2 12.8 V9, ink: 0.5 }
        - { path: M3 2.4 Q7.6 2.6 7.6 6.6 Q7 9.4 3.6 9 Q2 7.8 3.6 6.2, fill: skin, ink: 0.55, shade: 1 }
    hook:
      shapes:
        - { path: M-2 2 H2 Q2 9 6 14 C12 23 4 33 -5 31 Q-14 28 -13 16 Q-10 25 -4 25.6 C3 26 5.6 21 1.6 16 Q-2 11 -2 2 Z, fill: steel, shade: 2 }
        - { path: M-9.6 -2.4 H9.6 Q11.4 0 9.6 2.6 H-9.6 Q-11.4 0 -9.6 -2.4 Z, fill: wood, ink: 0.9, shade: 1.5 }
    pin:
      shapes:
        - path: M-1.9 -13 Q0 -15 1.9 -13 L2.2 9 H4.8 V12 H2.6 C3 18 5.8 22 5.6 28 C5.4 35 -5.4 35 -5.6 28 C-5.8 22 -3 18 -2.6 12 H-4.8 V9 H-2.2 Z
          fill: wood
          shade: 2.6
          inside:
            - { path: M-6 8.6 H6 V12 H-6 Z M-7 24 H7 V27 H-7 Z, fill: steel, ink: 0.4 }
    line:
      variants:
        none: []
        taut:
          - { path: M0 14 V-420, ink: 4.4 }
          - { path: M0 14 V-420, stroke: rope, ink: 2.6 }
        short:
          - { path: M0 0 V-190, ink: 5 }
          - { path: M0 0 V-190, stroke: rope, ink: 3.4 }

  poses:
    stand: { hips: [-22, 67], lean: 44, bend: 6, head: 4, twist: 0, far_foot: [26, 0], near_foot: [-80, 0, 34], far_hand: [66, -14, -30], near_hand: [-84, -22, 44] }
    crouch: { hips: [-26, 34], lean: 46, bend: 8, head: 10, far_foot: [18, 0], near_foot: [-48, 0, 34], far_hand: [62, 0, -20], near_hand: [-78, 4, 54] }
    air: { hips: [-8, 76], lean: 28, bend: 12, head: 6, far_foot: [22, 44], near_foot: [-30, 26], far_hand: [66, -6], near_hand: [-78, -16, 34] }
    portrait: { pose: stand, hips: [-10, 84], lean: 12, bend: 4, head: 2, far_foot: [30, 0], near_foot: [-44, 0, 10], far_hand: [56, 4, -10], near_hand: [-66, -50, 34] }
    flying: { hips: [-18, 88], lean: 84, bend: -4, head: 30, twist: -0.3, far_foot: [-104, 108, 30], near_foot: [-118, 84, 40], far_hand: [100, 6], near_hand: [-94, 12, 20], face: shout }
