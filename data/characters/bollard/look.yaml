look:
  # The chest bends low, behind the belt, so that the whole trunk is one drawing.
  skeleton:
    height: 208
    width: 88
    belly: 20
    chest: 60
    head: 47
    neck: 9
    shoulders: [30, 13]
    hips: 13
    arm: 39
    forearm: 38
    hand: 28
    thigh: 43
    shin: 41
    ankle: 14
    foot: 29

  palettes:
    salvage:
      cap: "#2b4585"
      vest: "#f7f0de"
      stripe: "#2b4585"
      canvas: "#1f8f86"
      lining: "#8fd9c0"
      leather: "#54342c"
      brass: "#f5b632"
      lead: "#8d96ad"
      skin: "#eea67a"
      flush: "#e0705a"
      beard: "#d9601f"
      streak: "#f3e6da"
      tattoo: "#27477f"
      glow: "#7ff0dc"
      shadow: "#ad86a6"
    ensign: { cap: "#f4efe2", stripe: "#d9352f", canvas: "#c9303a", lining: "#ffb0a0", leather: "#2e2c44", skin: "#e59a6c", flush: "#d9705a", beard: "#77809a", streak: "#eef0f5", tattoo: "#1d5a78", glow: "#8fd0ff" }
    hazard: { cap: "#ffd22e", vest: "#ffd22e", stripe: "#2a2738", canvas: "#f06a1d", lining: "#ffc08a", leather: "#2a2738", brass: "#d5dfea", lead: "#6f7890", skin: "#96583a", flush: "#7d3d2e", beard: "#e6e6ee", streak: "#9897ab", tattoo: "#f3dfb8", glow: "#ffc860" }
    abyss: { cap: "#9a55e8", vest: "#2c2850", stripe: "#a5ee4e", canvas: "#5c3aa8", lining: "#b79af0", leather: "#25223c", brass: "#e58a56", skin: "#cf9468", flush: "#bb6a52", beard: "#35304a", streak: "#b9b6d2", tattoo: "#43247c", glow: "#c2ff70" }

  bones:
    sleeve: { on: hips, at: [-27, -10], angle: 24, length: 24, loose: 0.4, flutter: 3, layer: 44 }
    cuff: { on: sleeve, at: [0, 24], angle: -14, length: 22, loose: 0.5, flutter: 5, layer: 43.5 }
    chain: { on: near_forearm, at: [-10, 24], upright: true, length: 16, loose: 0.5, flutter: 4, layer: 69 }
    hook: { on: chain, at: [0, 16], upright: true, length: 26, loose: 0.6, flutter: 7, layer: 68 }
    helmet: { on: head, at: [5, -24], layer: 65 }
    surf: { on: root, layer: 2 }
    whirl: { on: chest, at: [0, -44], upright: true, layer: 80 }

  parts:
    thigh:
      shapes:
        - path: M-18 -2 C-18 -22 18 -22 18.5 -2 C22 14 19 30 14 43 C13 61 -14 61 -14 43 C-19 30 -22 14 -18 -2 Z
          fill: canvas
          joint: 4
          shade: 8
          shadow: M20 26 Q8 35 -6 32 Q8 40 18 32 Z M22 6 Q10 15 -4 13 Q10 20 22 11 Z
          inside:
            - { path: M-9 -10 Q-13 18 -6 46, ink: 0.5 }
    shin:
      layer: 43
      shapes: &shin
        - path: M-14 0 C-14 -18.6 14 -18.6 14 0 Q17 10 15 18 L-16 20 Q-19 10 -14 0 Z
          fill: canvas
          joint: 0
          shade: 7
          inside:
            - { path: M3 -10 Q10 -15 18 -10 L18 10 Q8 13 3 8 Q0 0 3 -10 Z, fill: lining, ink: 0.6 }
            - { path: M2 -5 L6 -4.4 M1 0 H5 M2 5 L6 4.4, ink: 0.6 }
        - path: M-16.5 17 Q0 20 16 15 Q13 28 13 41 Q0 49 -13 41 Q-13 28 -16.5 17 Z
          fill: leather
          shade: 5
          inside:
            - { path: M-18 15 Q0 18 18 13 V20 Q0 25 -18 22 Z, fill: lead, ink: 0.6 }
            - { path: M-16 29 Q0 32 16 28 V33 Q0 37 -16 34 Z, fill: ink }
            - { path: M1 28.6 H8 V36 H1 Z, stroke: brass, ink: 1.7 }
    far_shin: { layer: 23, shapes: *shin }
    foot:
      shapes:
        - path: M-13 -5 L12 -5 Q14 -3 20 -4.4 Q32 -5 33 7 L33.6 13 L-16 13 Q-17.6 3 -13 -5 Z
          fill: leather
          ink: 1.3
          shade: 3
          inside:
            - { path: M19 -7 H36 V8 H15 Q14 0 19 -7 Z, fill: brass, ink: 0.6 }
            - { path: M23 -1.4 Q28 -1 29.4 3, stroke: "#ffffff", ink: 1.3 }
            - { path: M-19 6.6 H36 V16 H-19 Z, fill: lead, ink: 0.7 }
            - { path: M-10 10 h0.1 M0 10 h0.1 M10 10 h0.1 M19 10 h0.1 M28 10 h0.1, ink: 1.9 }
    hips:
      shapes:
        - { path: M-28 -16 H30 Q35 0 22 12 Q4 22 -16 17 Q-36 8 -28 -16 Z, fill: canvas, ink: 1.3, shade: 9 }
    belt:
      on: hips
      layer: 45
      shapes:
        - path: M-31 -12 Q0 -4 33 -12 Q38 -6 33 0 Q22 6 12 4 Q-2 8 -14 4 Q-24 5 -33 -1 Q-37 -7 -31 -12 Z
          fill: lining
          shade: 4
          inside:
            - { path: M-22 -6 Q-19 0 -14 4 M-8 -4 Q-4 2 2 5 M26 -5 Q25 0 22 4, ink: 0.6 }
        - { path: M-31 -23 Q2 -13 35 -22 L35 -9 Q2 0 -33 -10 Z, fill: leather, shade: 4 }
        - { path: M-27 -23 L-17 -20.6 L-18.6 -5 L-29 -7.6 Z M-12 -19.6 L-2 -18.6 L-2.4 -3 L-13 -4 Z, fill: lead, ink: 0.8, shade: 2.4, inside: [{ path: M-22.6 -18 L-23.4 -10 M-7.2 -15 L-7.6 -7, ink: 1.2 }] }
        - ellipse: [18, -11, 13, 14]
          fill: brass
          shade: 2.4
          inside:
            - { ellipse: [18.6, -11, 7.6, 8.4], fill: glow, ink: 0.9 }
            - { path: M15 -10 L20 -16 M18 -8 L22 -12.6, stroke: "#ffffff", ink: 1.3 }
            - { path: M18 -22.4 h0.1 M18 0.4 h0.1 M9.4 -17 h0.1 M9.4 -5 h0.1 M27.6 -17 h0.1 M27.6 -5 h0.1, ink: 1.7 }
    sleeve:
      shapes:
        - { path: M-6 -3 Q0 -6 7 -2 Q9 12 7 24 Q0 32 -7 24 Q-10 10 -6 -3 Z, fill: canvas, shade: 4, shadow: M2 0 Q4 12 0 22 Q0 10 2 0 Z }
    cuff:
      shapes:
        - { path: M-7 -3 H7 Q8 8 5 14 L6 21 H-6 L-5 14 Q-8 8 -7 -3 Z, fill: canvas, shade: 4, inside: [{ path: M-8 14 H8 V23 H-8 Z, fill: leather, ink: 0.6 }] }
    chest:
      layer: 32
      variants:
        front:
          - path: M-26 10 C-30 0 -29 -8 -33 -17 C-43 -30 -46 -48 -38 -57 C-30 -66 -18 -73 -4 -75 L14 -73 C24 -67 34 -62 39 -54 C49 -46 49 -32 40 -25 L28 10 Z
            fill: skin
            ink: 1.3
            shade: 9
            shadow: M-10 -38 Q2 -26 19 -35 Q32 -26 46 -36 V-16 H-10 Z
            inside:
              - { path: M-6 -34 Q8 -26 19 -35 Q28 -28 40 -32 M19 -35 V-46, ink: 0.8 }
              - { path: M0 -44 q2 1 1 3.4 M4 -40 q2 1 1 3 M5 -46 q2 1 1 3 M29 -42 q-2 1 -1 3.4 M33 -45 q-2 1 -1 3, stroke: beard, ink: 0.7 }
          - path: M-26 12 C-30 0 -29 -8 -33.6 -18 Q-16 -20 -15 -42 L-17 -68 H-8 Q-8 -42 -2 -32 Q16 -17 35 -28 Q43 -42 30 -61 L35 -58 Q48 -44 41 -26 C46 -14 43 4 30 13 Q2 28 -26 12 Z
            fill: vest
            shade: 11
            inside: &stripes
              - { path: M-40 -66 H50 V-59 H-40 Z M-40 -54 Q10 -46 50 -54 V-47 Q10 -39 -40 -47 Z M-40 -42 Q10 -30 50 -42 V-35 Q10 -23 -40 -35 Z M-40 -29 Q10 -15 50 -30 V-23 Q10 -8 -40 -22 Z M-40 -16 Q10 0 50 -17 V-10 Q10 7 -40 -9 Z M-40 -3 Q10 14 50 -4 V3 Q10 21 -40 4 Z, fill: stripe }
        back:
          - path: M-26 10 C-30 0 -29 -8 -33 -17 C-43 -30 -46 -48 -38 -57 C-30 -66 -18 -73 -4 -75 L14 -73 C24 -67 34 -62 39 -54 C46 -46 45 -32 38 -23 L28 10 Z
            fill: skin
            ink: 1.3
            shade: 8
            inside:
              - { path: M-24 -52 Q-22 -40 -34 -35 M-32 -28 L-27 -25, ink: 0.8 }
          - path: M-26 12 C-30 0 -29 -8 -33 -17 Q-12 -22 -14 -42 L-24 -66 L-15 -70 L-7 -50 L4 -70 L13 -68 L2 -42 Q4 -20 38 -23 C43 -12 41 4 30 13 Q2 28 -26 12 Z
            fill: vest
            shade: 7
            inside: *stripes
    collar:
      on: chest
      layer: 55
      shapes:
        - path: M-15 -78 Q4 -84 25 -73 L35 -60 Q31 -48 10 -48 Q-16 -50 -25 -67 Z
          fill: brass
          shade: 3
          inside:
            - { path: M-16 -80 Q-14 -60 10 -57 Q26 -57 29 -70 L10 -90 Z, fill: leather, ink: 0.7 }
            - { path: M-18.6 -67 h0.1 M-13 -60 h0.1 M-5 -55.4 h0.1 M4 -53 h0.1 M30 -58.6 h0.1, ink: 2.4 }
    head:
      scale: 1.12
      shapes:
        - { path: M-10 -32 L16 -33 Q18.6 -27 17.6 -23 L18 -10 L8 2 Q-10 2 -17 -9 Q-12 -18 -10 -32 Z, fill: skin, ink: 0.95, shade: 4, shadow: M-12 -34 H20 V-27 L10 -25 L-12 -28 Z, inside: [{ ellipse: [3.4, -19, 4, 2.4], fill: flush }] }
        - path: M-6 -30 L-1.6 -29 Q-2.6 -21 1 -17 Q8 -14 18 -19.6 Q23 -15 23 -9 L25.4 -8 L24 -4 Q26.6 3 23 9 L22 6.6 Q21 15 14 21 L13.6 17.6 Q11 20 7 20.6 L7.6 17 Q1 15 -2 9 L-4.6 10.6 Q-8 4 -7.6 -2 L-10.6 -2 Q-8 -9 -8 -14 Q-5.6 -20 -6 -30 Z
          fill: beard
          ink: 0.9
          shade: 4.5
          inside:
            - { path: M6 -4 Q5 8 9.6 19 Q8 8 9.6 -2 Z M15 -2 Q17 8 14.6 19 Q20 8 18 -4 Z, fill: streak }
            - { path: M-3 -10 Q-4 -3 -1 3 M2 0 Q2 7 5 11 M12.6 4 Q13.4 9 12.4 13 M21.6 -5 Q23 0 22 5, ink: 0.45 }
        - { path: M-5.4 -25 Q-9.6 -28.6 -11 -24 Q-11 -18 -6 -17 Z, fill: skin, ink: 0.7, shade: 1.4, inside: [{ path: M-8.6 -24 Q-6.6 -23 -7.4 -20.4, ink: 0.45 }] }
        - { ellipse: [-8.6, -15.6, 2, 2.5], stroke: brass, ink: 1.1 }
        - path: M-11 -33 Q-13 -44 0 -45.4 Q13 -46 16 -36 Z
          fill: cap
          ink: 0.95
          shade: 4
          inside:
            - { path: M-4 -36 Q-5 -41 -2 -45 M3 -37 Q3.6 -42 2 -45 M10 -37 Q9.6 -42 6 -45, ink: 0.35 }
        - path: M-12.6 -34.6 Q2 -40.6 17.6 -37.6 Q19.4 -34.6 18 -31.6 Q2 -34 -11 -27.4 Q-13.6 -31 -12.6 -34.6 Z
          fill: cap
          ink: 0.85
          shade: 2.4
          inside:
            - { path: M-8.6 -35 l1 4.6 M-4.6 -36 l0.7 4.4 M-0.6 -37 l0.5 4.4 M3.4 -37.4 l0.3 4.2 M7.4 -37.6 v4.2 M11.4 -37.6 v4.2 M15 -37.2 v4, ink: 0.4 }
    face:
      layer: 61
      scale: 1.12
      variants:
        calm:
          - &eyes
            path: M2 -24.6 Q5 -27.6 8.8 -24.6 Q8.6 -22 5.6 -22 Q3 -22 2 -24.6 Z M13 -24.6 Q15 -27.4 17.4 -25.4 Q17.4 -22.4 15.4 -22.4 Q13.4 -22.4 13 -24.6 Z
            fill: "#ffffff"
            ink: 0.4
            shade: 0
            inside:
              - { path: M4.9 -24.4 a1.6 1.9 0 1 0 3.2 0 a1.6 1.9 0 1 0 -3.2 0 M14.6 -24.6 a1.2 1.8 0 1 0 2.4 0 a1.2 1.8 0 1 0 -2.4 0, fill: ink }
              - { path: M6 -24.8 h0.1 M15.4 -25 h0.1, stroke: "#ffffff", ink: 0.8 }
          - &brows { path: M-1 -26.6 L0.6 -28.4 L-0.6 -29.6 Q4 -32.4 10 -28.8 L9.4 -25.8 Q4 -28 -1 -26.6 Z M12.6 -28.8 Q16 -32.6 21 -30.6 L19.8 -29.4 L20.6 -27.4 Q16 -28.2 13 -26 Z, fill: beard, ink: 0.5, shade: 0 }
          - { path: M1.6 -13.6 H19.6 Q17.6 -7.6 12 -7.4 Q4.6 -7 1.6 -13.6 Z, fill: "#ffffff", ink: 0.55, shade: 0, inside: [{ path: M6 -13 H8.8 V-6 H6 Z, fill: brass }] }
        focus:
          - *eyes
          - &frown { path: M-1 -28 L0.6 -29.6 L-0.4 -31.6 Q5 -31.4 10.6 -27 L9.6 -24 Q4 -27 -1 -28 Z M12.2 -27 Q16 -31 20.8 -32 L19.8 -30 L20.8 -28.4 Q16 -27 13 -24.2 Z, fill: beard, ink: 0.5, shade: 0 }
          - { path: M5 -13 H18 L18.4 -6.6 Q11 -8 4 -6 Z, fill: "#ffffff", ink: 0.6, shade: 0, inside: [{ path: M4 -9.2 Q11 -10.4 19 -9.4 M8 -13 V-6 M12 -13 V-6 M15.4 -13 V-6, ink: 0.35 }] }
        shout:
          - *eyes
          - *frown
          - { path: M4.6 -13 H18.4 Q19.6 -1 12 0.4 Q4 0 4.6 -13 Z, fill: "#5a1424", ink: 0.6, shade: 0, inside: [{ path: M3 -14 H20 V-9 H3 Z, fill: "#ffffff" }, { path: M6 -13 H8.8 V-9 H6 Z, fill: brass }, { ellipse: [11, -0.6, 5, 3.6], fill: "#ef7480" }] }
        hurt:
          - { path: M2 -26 L8.4 -24 L2.6 -22.2 M17.4 -26 L13.2 -24 L17.2 -23, ink: 1.1 }
          - &worry { path: M-1 -26 L0 -29 Q5 -28.6 9 -32 L10.2 -28.8 Q5 -25.8 -1 -26 Z M13 -32 Q16 -29.4 20 -29.4 L20.6 -26.6 Q16 -26.4 12.2 -28.8 Z, fill: beard, ink: 0.5, shade: 0 }
          - { path: M3 -4 Q3.6 -13 11 -13 Q19 -13 19.6 -5 Q18 -3 15.6 -5 Q11 -7 6.6 -3.6 Q4 -2 3 -4 Z, fill: "#5a1424", ink: 0.6, shade: 0, inside: [{ path: M3 -14 H20 V-8.6 Q11 -10.6 3 -8 Z, fill: "#ffffff" }] }
        out:
          - { path: M2 -24 Q5.4 -21.4 8.6 -23.8 M13.2 -23.8 Q15.4 -22 17.4 -24.2, ink: 1 }
          - *worry
          - { ellipse: [11.6, -8.4, 3.2, 3], fill: "#5a1424", ink: 0.5, shade: 0 }
        smile:
          - { path: M2 -22.8 Q5.4 -26.4 8.6 -23.2 M13.2 -23.4 Q15.4 -26.2 17.4 -23.6, ink: 1.1 }
          - *brows
          - { path: M2 -14.6 H20 Q19.6 -2.6 12 -2 Q3.6 -3 2 -14.6 Z, fill: "#5a1424", ink: 0.6, shade: 0, inside: [{ path: M1 -15 H21 V-9.6 Q12 -7 1 -10 Z, fill: "#ffffff" }, { path: M6 -13 H8.8 V-8.6 H6 Z, fill: brass }, { ellipse: [11, -2.4, 4.6, 2.8], fill: "#ef7480" }] }
    moustache:
      on: head
      layer: 62
      scale: 1.12
      shapes:
        - { path: M12 -18 Q7 -19 3.6 -15.8 Q0.6 -14 -2 -17.4 Q-2.6 -10.6 4 -10.8 Q9.4 -10.8 12.4 -13.4 Q15 -11 19.4 -11.4 Q25.6 -12 25 -18.4 Q23 -15.4 20.6 -17 Q17 -19.6 12 -18 Z, fill: beard, ink: 0.65, shade: 1.6 }
        - { path: M10.2 -24.4 H12.6 Q13.6 -22.4 15.8 -21.6 Q18.6 -19 16 -16.8 Q13 -15.2 10.4 -16.8 Q7.2 -17 8 -19.4 Q9.8 -21 10.2 -24.4 Z, fill: skin, ink: 0.55, shade: 1.2, joint: -22.6, inside: [{ ellipse: [14, -18.6, 3.8, 2.8], fill: flush }, { path: M14 -20.2 l1.2 0.5, stroke: "#ffffff", ink: 0.8 }] }
    helmet:
      variants:
        none: []
        worn:
          - { path: M-22 18 H24 L27 32 Q2 42 -25 30 Z, fill: brass, shade: 4, inside: [{ path: M-17 27 h0.1 M-6 31 h0.1 M7 31.6 h0.1 M19 29 h0.1, ink: 2.4 }] }
          - { path: M-6 -36 H6 V-28 H-6 Z, fill: lead, shade: 2 }
          - { ellipse: [0, -3, 28, 28], fill: brass, ink: 1.3, shade: 7, inside: [{ ellipse: [-19, -3, 5, 9], fill: tattoo, ink: 1.6 }, { path: M-6 -24 Q2 -28 10 -25, stroke: "#ffffff", ink: 2 }] }
          - { ellipse: [13, -2, 15, 17], fill: brass, shade: 2, inside: [{ ellipse: [14, -2, 10.6, 12.6], fill: glow, ink: 1 }, { path: M10 -14 V10 M18 -14 V10 M4 -2 H25, ink: 1.4 }] }
    arm:
      shapes:
        - path: M-17 -2 C-16 -22 16 -22 17.6 -2 Q18 5 15.4 10 C20 19 18 30 11.4 39 C11 54 -11.4 54 -11.4 39 C-18 31 -20 20 -16 10 Q-18 5 -17 -2 Z
          fill: skin
          ink: 1.25
          shade: 7
          shadow: M16 9 Q8 17 -4 17 Q8 21 17 13 Z
          inside:
            - { path: M15.4 10 Q11 14.6 6 16 M-16 10 L-11 15 M1 26 Q2 32 7 35, ink: 0.7 }
    anchor:
      on: near_arm
      layer: 70.5
      shapes:
        - { path: M0 -6.4 V11 M-4.6 -3 H4.6 M-8 4.4 Q-6 10.6 0 11.6 Q6 10.6 8 4.4 M-8.8 7 L-8 4 L-5.2 5.4 M8.8 7 L8 4 L5.2 5.4 M0 -6.6 a2.2 2.2 0 1 1 0.1 0, stroke: tattoo, ink: 1.7 }
    forearm:
      shapes:
        - path: M-11.4 0 C-11.4 -15 11.4 -15 11.4 0 C19 9 15 24 9.6 39 L-9.6 39 C-14 26 -19 10 -11.4 0 Z
          fill: skin
          ink: 1.25
          joint: 0
          shade: 6
          inside:
            - { path: M5 5 Q8 13 4 22 M-8 10 l3 1.6 M-7 15 l3 1.6 M-6 20 l3 1.6, ink: 0.55 }
            - { path: M-16 27 Q0 30 16 27 V42 H-16 Z, fill: vest, ink: 0.7 }
            - { path: M-14 31 L14 34.6 M-14 36 L14 31, ink: 0.4 }
    coil:
      on: near_forearm
      layer: 71.5
      shapes:
        - path: M-14 8 h7 a4 4 0 0 1 0 8 h-7 a4 4 0 0 1 0 -8 Z M5 8 h8 a4 4 0 0 1 0 8 h-8 a4 4 0 0 1 0 -8 Z M-4.6 18 h8 a4 4 0 0 1 0 8 h-8 a4 4 0 0 1 0 -8 Z
          fill: lead
          ink: 0.8
          shade: 1.8
          inside:
            - { path: M-14 12 h7 M5 12 h8 M-4.6 22 h8, ink: 2.4 }
        - { path: M-7 10.2 H5 a1.8 1.8 0 0 1 0 3.6 H-7 a1.8 1.8 0 0 1 0 -3.6 Z M-14 19 L-5 20.2 a1.8 1.8 0 0 1 0 3.6 L-14 22.6 a1.8 1.8 0 0 1 0 -3.6 Z M4 20.2 L13.4 19 a1.8 1.8 0 0 1 0 3.6 L4 23.8 a1.8 1.8 0 0 1 0 -3.6 Z, fill: lead, ink: 0.7, shade: 0 }
    chain:
      shapes:
        - { path: M-4 3 a4 4 0 0 1 8 0 v10 a4 4 0 0 1 -8 0 Z, fill: lead, ink: 0.8, shade: 1.8, inside: [{ path: M0 3 V13, ink: 2.4 }] }
    hook:
      layer: 69.5
      shapes:
        - { path: M-4 9 a4 4 0 0 1 8 0 v9 a4 4 0 0 1 -8 0 Z, fill: lead, ink: 0.8, shade: 1.8, inside: [{ path: M0 9 V18, ink: 2.4 }] }
        - { path: M-1.8 -3 a1.8 1.8 0 0 1 3.6 0 v11 a1.8 1.8 0 0 1 -3.6 0 Z, fill: lead, ink: 0.7, shade: 0 }
    hand:
      variants:
        open:
          - path: M-9.6 -2 H9.6 Q13 2 18 4 L25 9 L27 19 Q23.6 22.6 20.4 19.6 L18.6 14 L13 13.4 L16.6 25 L14.6 36 Q10.4 38.6 8 34.6 L9 26.6 L6.6 20 L7 30 L2.6 39.6 Q-2.4 41 -3.8 36.4 L-0.6 29 L-0.6 21 L-2.6 30 L-9 37.6 Q-14 37.6 -14.2 33 L-9.4 27 L-7.4 20 L-11 26 L-17.6 30.6 Q-22 29.4 -21 25.4 L-16 21 L-13.4 10 Q-12.6 3 -9.6 -2 Z
            fill: skin
            shade: 2.2
            inside:
              - { path: M-16 -4 H20 L15 10 L14 16 Q0 23 -16 16 Z, fill: leather, ink: 0.6 }
              - { path: M7 3 Q4 9 9 14 M11 26 h3 M1.6 29 l3 0.6 M-7.4 27 l2.6 1.6, ink: 0.6 }
          - &strap { path: M-11 -4 H11 V2.4 H-11 Z, fill: leather, ink: 0.9, shade: 2, inside: [{ path: M-6 -0.8 h0.1 M0 -0.8 h0.1 M6 -0.8 h0.1, stroke: brass, ink: 2.6 }] }
        fist:
          - path: M-9.6 -2 H9.6 Q15 6 15 14 L14.4 23 Q12 28.4 7.4 26.6 Q4 29.4 0.4 27 Q-3.4 29 -6.6 26 Q-12.6 27 -13.6 21 Q-15.4 8 -9.6 -2 Z
            fill: skin
            ink: 1.25
            shade: 4
            inside:
              - { path: M-17 -4 H17 V16 Q0 20 -17 15 Z, fill: leather, ink: 0.6 }
              - { path: M7.4 26.6 V19 M0.4 27 V19.6 M-6.6 26 V19, ink: 0.7 }
          - { path: M9 6 Q18 5 18.4 14 Q17.6 21 9 20 Q5.6 17 9.6 14 Z, fill: skin, ink: 0.8, shade: 1.6 }
          - *strap
        flat:
          - path: M-9.6 -2 H9.6 Q16 4 18 17 Q15 21 11.6 17 Q12 28 9.6 34 Q7 36.6 4.6 34.6 Q2 39 -1.4 35.6 Q-5 37 -6.8 33 Q-11 33 -11.8 28 Q-14 10 -9.6 -2 Z
            fill: skin
            shade: 3
            inside:
              - { path: M-16 -4 H18 L16 9 L11.6 13 V18 Q0 21 -16 17 Z, fill: leather, ink: 0.6 }
              - { path: M4.6 34.6 L5 21 M-1.4 35.6 L-1 21 M-6.8 33 V21, ink: 0.7 }
          - *strap

    surf:
      effect: true
      variants:
        none: []
        splash:
          - { path: M-58 1 Q-56 -26 -82 -30 Q-92 -44 -74 -50 Q-54 -52 -42 -30 Q-40 -64 -58 -78 Q-60 -96 -42 -90 Q-22 -80 -14 -44 Q-4 -74 -8 -106 Q2 -126 12 -106 Q10 -72 18 -44 Q26 -82 48 -88 Q66 -90 60 -74 Q42 -62 44 -28 Q58 -52 78 -46 Q94 -38 82 -26 Q60 -24 60 1 Z, fill: glow, stroke: "#ffffff", ink: 1.2, shade: 0, opacity: 0.7 }
          - { path: M-96 1 Q-90 -12 -76 -9 Q-70 -22 -54 -16 Q-44 -28 -32 -18 Q-30 -44 -36 -60 Q-22 -46 -14 -24 Q0 -44 2 -76 Q6 -44 18 -24 Q24 -46 38 -58 Q32 -40 34 -17 Q46 -28 56 -15 Q72 -21 78 -8 Q92 -11 98 1 Z, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.9 }
          - { path: M-72 -100 h0.1 M-94 -62 h0.1 M-28 -112 h0.1 M30 -114 h0.1 M74 -98 h0.1 M96 -58 h0.1, stroke: "#ffffff", ink: 7 }
    whirl:
      effect: true
      variants:
        none: []
        ring:
          - { path: M-100 -26 C-150 6 -50 34 36 28 C104 22 150 0 116 -26 C120 -6 80 8 30 10 C-44 14 -118 0 -100 -26 Z, fill: glow, ink: 0, shade: 0, opacity: 0.55 }
          - { path: M-116 0 C-60 34 90 30 128 -8 C76 22 -50 24 -116 0 Z M-72 52 C-34 72 54 70 84 46 C40 62 -28 63 -72 52 Z, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.85 }
        bow:
          - { path: M-50 -78 Q56 -70 72 4 Q56 80 -50 96 Q38 56 50 4 Q38 -50 -50 -78 Z, fill: glow, ink: 0, shade: 0, opacity: 0.55 }
          - { path: M-10 -69 Q58 -56 71 4 Q58 66 -10 84 Q52 54 62 4 Q52 -48 -10 -69 Z M-130 -50 L-60 -47 L-62 -44 Z M-150 10 L-76 10 L-78 14 Z, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.9 }

  poses:
    stand: { hips: [-11, 83], lean: 8, bend: 3, head: 5, twist: -0.05, far_foot: [38, 0], near_foot: [-56, 0], far_hand: [34, -44, -4], near_hand: [-24, -64, -4] }
    crouch: { hips: [-30, 36], lean: 30, bend: 10, head: 8, far_foot: [30, 0], near_foot: [-54, 0, 20], far_hand: [32, -14, 0], near_hand: [-32, -58, 6] }
    air: { hips: [-4, 92], lean: 8, bend: 4, head: 8, far_foot: [30, 40, -20], near_foot: [-34, 26, -20], far_hand: [48, -6, 10], near_hand: [-36, -58, -6] }
    tuck: { hips: [-14, 88], lean: 22, bend: 20, head: 40, far_foot: [34, 64], near_foot: [14, 54], far_hand: [25, -55], near_hand: [48, -58], hands: fist }
    lying: { hips: [14, 16], lean: -78, bend: 0, head: -84, twist: 0.25, far_foot: [80, 2, -25], near_foot: [104, 6, -65], far_hand: [-50, -44, 40], near_hand: [90, 4], far_elbow: 0.5, near_elbow: 0.5, face: hurt }
    kneel: { hips: [-18, 44], lean: 26, bend: 12, head: 18, far_foot: [32, 0], near_foot: [-64, 0, 60], far_hand: [4, -62], near_hand: [14, -98], face: focus, hands: fist }
    portrait: { pose: stand, hips: [-6, 92], lean: 0, bend: 0, head: 2, far_hand: [50, 4, -6], near_hand: [-18, -62, 14], hands: fist }
