look:
  skeleton:
    height: 168
    width: 56
    belly: 19
    chest: 26
    head: 36
    neck: 1.5
    shoulders: [11, 5.5]
    hips: 6
    arm: 28
    forearm: 26
    hand: 15
    thigh: 45
    shin: 44
    ankle: 10
    foot: 20

  palettes:
    marsh:
      hood: "#52bd52"
      cloak: "#229062"
      lining: "#175c52"
      reed: "#a8d24a"
      gold: "#ffc93c"
      tunic: "#f3e8c4"
      trousers: "#e3cf94"
      boots: "#35798a"
      leather: "#b4642c"
      wood: "#f2bd55"
      plume: "#eef4fa"
      hair: "#e9e6f0"
      skin: "#935a38"
      lips: "#5e2630"
      eyes: "#ffc02e"
      glow: "#b9e769"
    heron: { hood: "#e4ebf5", cloak: "#7f9cc9", lining: "#272f55", reed: "#b9cdea", gold: "#ff9f2e", tunic: "#44578f", trousers: "#c6d2e6", boots: "#454c78", leather: "#d9762b", wood: "#5a6aa8", plume: "#ffd9a0", hair: "#4a4468", skin: "#85502f", glow: "#bfe4ff" }
    ibis: { hood: "#e23f3a", cloak: "#a3203f", lining: "#451730", reed: "#ff8a4a", gold: "#ffdf8f", tunic: "#3f2c40", trousers: "#f0dcc0", boots: "#7d3a44", leather: "#d08f45", wood: "#f2e0c0", hair: "#ffe9c4", skin: "#8a5236", glow: "#ffb067" }
    nightjar: { hood: "#6847b8", cloak: "#3b2f80", lining: "#1f1a42", reed: "#a97ee8", gold: "#58f0d2", tunic: "#d9d2f2", trousers: "#3d3666", boots: "#8b86b0", leather: "#2f8f96", wood: "#d8dcf0", plume: "#ffb8e6", hair: "#ffd0ee", skin: "#80503a", eyes: "#58f0d2", glow: "#7dffe6" }

  bones:
    # The bow's own tip is its lower one, and `horn` is the upper.
    bow: { on: far_hand, at: [0, 8], length: 72, upright: true, layer: 25 }
    horn: { on: bow, angle: 172, length: 74 }
    arrow: { on: near_hand, at: [0, 11], upright: true, layer: 67 }
    quiver: { on: chest, at: [-19, -17], angle: -42, length: 30, layer: 8 }
    cloak: { on: chest, at: [-6, -26], angle: 14, length: 32, loose: 0.4, flutter: 2, layer: 6 }
    cloak_2: { on: cloak, at: [0, 32], angle: 25, length: 28, upright: true, loose: 0.7, flutter: 5, layer: 5 }
    cloak_3: { on: cloak_2, at: [0, 28], angle: 33, length: 46, upright: true, loose: 0.8, flutter: 8, layer: 4 }
    tasset: { on: hips, at: [-5, -6], angle: 10, length: 26, loose: 0.35, flutter: 2, layer: 44 }
    feather: { on: head, at: [-6, -26], angle: 132, length: 44, loose: 0.3, flutter: 5, layer: 63 }
    braid: { on: head, at: [-2.6, -10], angle: -2, length: 28, upright: true, loose: 0.4, flutter: 3, layer: 62.5 }
    mist: { on: root, at: [0, -84], layer: 85 }

  # Every part that shows has a `none`, so that she can vanish.
  parts:
    cloak_3:
      variants:
        worn:
          - path: M-11 -5 Q0 -13 11 -5 Q22 29 17 50 Q11 48 9 38 Q9 48 6 57 Q1 51 0 41 Q-1 51 -6 58 Q-9 50 -9 39 Q-11 50 -17 53 Q-22 29 -11 -5 Z
            fill: lining
            ink: 0.9
            shade: 4
            inside:
              - { path: M26 60 V44 L16 35 L10 50 L5 42 L0 53 L-5 43 L-10 51 L-16 38 L-26 47 V60 Z, fill: gold }
              - { path: M9 38 L7 23 M0 41 L0 26 M-9 39 L-7 24, ink: 0.5 }
        none: []
    cloak_2:
      variants:
        worn:
          - path: M-10 -5 Q0 -13 10 -5 Q22 23 17 38 Q11 36 9 26 Q9 36 6 45 Q1 39 0 29 Q-1 39 -6 46 Q-9 38 -9 27 Q-11 38 -17 41 Q-22 23 -10 -5 Z
            fill: cloak
            ink: 0.9
            shade: 4
            inside:
              - { path: M26 48 V32 L16 23 L10 38 L5 30 L0 41 L-5 31 L-10 39 L-16 26 L-26 35 V48 Z, fill: reed }
              - { path: M9 26 L7 11 M0 29 L0 14 M-9 27 L-7 12, ink: 0.5 }
        none: []
    cloak:
      variants:
        worn:
          - path: M-6 0 Q0 -8 6 0 Q18 26 15 38 Q10 36 8 26 Q8 36 5 45 Q1 39 0 29 Q-1 39 -5 46 Q-8 38 -8 27 Q-10 38 -15 40 Q-18 26 -6 0 Z
            fill: cloak
            ink: 0.9
            shade: 4
            inside:
              - { path: M23 48 V32 L14 24 L8 38 L5 30 L0 41 L-5 31 L-8 39 L-14 26 L-23 35 V48 Z, fill: gold }
              - { path: M8 26 L6 11 M0 29 L0 14 M-8 27 L-6 12, ink: 0.5 }
        none: []
    quiver:
      variants:
        worn:
          - { path: M-3 -8 L-6 -24 M0 -8 V-28 M3 -8 L6 -24, ink: 1.5 }
          - { path: M-5 -17 L-9.6 -21 L-11 -31 L-7 -28 L-4 -32 L-2.6 -22 Z M5 -17 L9.6 -21 L11 -31 L7 -28 L4 -32 L2.6 -22 Z, fill: gold, ink: 0.7, shade: 1.5 }
          - { path: M0 -20 L-3.6 -25 V-36 L0 -33 L3.6 -36 V-25 Z, fill: plume, ink: 0.7, shade: 1.8 }
          - { path: M-7 -12 Q0 -9 7 -12 L5 32 Q0 37 -5 32 Z, fill: leather, inside: [{ path: M-8 -14 H8 V-7 Q0 -4 -8 -7 Z M-8 24 H8 V28 H-8 Z, fill: gold, ink: 0.5 }] }
        none: []
    thigh:
      variants:
        worn:
          - path: M-10.4 -2 C-10.4 -13 10 -13 10.4 -2 C12 12 10 30 6.4 45 C6.4 53.6 -6.4 53.6 -6.4 45 C-8 33 -13 15 -10.4 -2 Z
            fill: trousers
            joint: 3
            shade: 5
            shadow: M12 8 Q5 14 -4 13 Q5 17.6 12 11.6 Z
            inside: [{ path: M-14 27 L14 23 V56 H-14 Z, fill: boots }]
          - path: M-11.8 24 Q0 23.6 12.4 17.6 L10.6 31 L5 35.6 Q-2 31.6 -9.8 32 Z
            fill: leather
            ink: 0.9
            shade: 4
            inside: [{ path: M-12 26.6 Q0 26.4 13 20.4, stroke: gold, ink: 1 }, { ellipse: [5, 30, 1.5, 1.5], fill: gold, ink: 0.4 }]
        none: []
    shin:
      variants:
        worn:
          - path: M-6.4 0 C-6.4 -8.6 6.4 -8.6 6.4 0 Q7.6 5 6 11 Q4.6 28 5 44 Q0 48 -5.2 44 C-5 30 -11.4 17 -6.4 0 Z
            fill: boots
            joint: 0
            shade: 4
            shadow: M7 33 Q1 37 -4 35 Q1 39.6 7 36 Z
            inside:
              - { path: M-10 10 L8 8.6 V12.6 L-10 14 Z M-10 18 L8 16.6 V20 L-10 21.4 Z, fill: leather, ink: 0.45 }
              - { path: M-1 8.6 H2.6 V13.6 H-1 Z M-1 16.6 H2.2 V21 H-1 Z, fill: gold, ink: 0.4 }
              - { path: M3.4 23 L2.8 32, stroke: plume, ink: 0.7, opacity: 0.5 }
        none: []
    foot:
      variants:
        worn:
          - path: M-5.2 -4 H5 Q6.6 1 13 2.6 Q19 4 24.6 2.4 Q23.6 8 19 9.4 H3 L1 8 L0.4 9.4 H-7 Q-8.6 3 -5.2 -4 Z
            fill: boots
            joint: -2
            shade: 2.6
            inside:
              - { path: M14.6 0 H26 V9 H13 Q12.6 5 14.6 0 Z, fill: gold, ink: 0.45 }
              - { path: M-9 6.4 H3 Q18 9 26 4 V11 H-9 Z M-9 1 L7 -2 L8.6 1 L-9 4 Z, fill: leather, ink: 0.45 }
        none: []
    hips:
      variants:
        worn: [{ path: M-10 -11 H10 Q14 -5 13.6 1 Q8 8 2 11 Q-10 14 -16 5 Q-17 -4 -10 -11 Z, fill: trousers, shade: 6 }]
        none: []
    belly:
      variants:
        worn:
          - path: M-11 -24 Q0 -30 11.4 -24 Q8.4 -15 10.4 -4 H-12 Q-7.4 -14 -11 -24 Z
            fill: boots
            shade: 4.5
            inside:
              - { path: M2.6 -26 H7.4 L6.6 -4 H3 Z M-3.6 -22 Q-2 -14 -4.4 -4, ink: 0.45 }
              - { path: M2 -19 L7.6 -16 L2 -13 L7.6 -10 M7.6 -19 L2 -16 L7.6 -13 L2 -10, stroke: tunic, ink: 0.7 }
        none: []
    tasset:
      variants:
        worn:
          - path: M-7 1 Q0 -7 7 1 Q11 14 8 19 Q4 18 3 13 Q2 18 0 22 Q-2 18 -3 13 Q-4 18 -8 20 Q-11 14 -7 1 Z
            fill: hood
            ink: 0.9
            shade: 2
            inside:
              - { path: M16 24 V15 L7 11 L3 19 L0 15 L-3 19 L-7 13 L-16 16 V24 Z, fill: reed }
              - { path: M3 13 L2 5 M-3 13 L-2 5, ink: 0.5 }
        none: []
    belt:
      on: hips
      layer: 45
      variants:
        worn:
          - { path: M7 -5 L13 -6 Q16.6 5 14 19 L10.6 15 L7 19 Q9 6 7 -5 Z, fill: gold, ink: 0.8, shade: 2.4 }
          - { path: M-12.6 -12 Q0 -8 11 -10.6 L13.4 -4 Q0 -0.6 -15.6 -6 Z, fill: lining, ink: 0.85 }
          - { path: M7.4 -11.6 L12 -6.4 L7.8 -0.6 L3 -6 Z, fill: gold, ink: 0.7, shade: 1.4, inside: [{ ellipse: [7.6, -6.2, 1.4, 1.7], fill: hood, ink: 0.35 }] }
        none: []
    chest:
      variants:
        worn:
          - path: M-10.4 1 Q-15 -10 -14 -20 L-4 -28 L8 -27 L12.4 -19 Q18 -13 16 -7.6 Q14.6 -4.4 11.4 -3.6 L10.4 1.6 L5 -1 Q-2 3.6 -10.4 1 Z
            fill: tunic
            shade: 5
            shadow: M0 -7 Q7 -2 16 -7 L13 3 L4 -2 Z
            inside:
              - { path: M9 -22 L14 -19 L-10 4 L-14 -1 Z, fill: boots, ink: 0.5 }
              - { path: M1.6 -12.6 L5.4 -8.4 L1.8 -5 L-2 -9.2 Z, fill: gold, ink: 0.5 }
        none: []
    mantle:
      on: chest
      layer: 55
      variants:
        worn:
          - path: M-7 -31 H8 Q18 -28 20 -15 L15 -18 Q15 -15 13 -12 L9 -17 Q7 -14 3 -12.6 L1 -18 Q-2 -13 -7 -11 L-9 -16 Q-14 -11 -21 -9 Q-21 -27 -7 -31 Z
            fill: cloak
            shade: 3
            inside: [{ path: M15 -18 L12 -24 M9 -17 L8 -23 M1 -18 L2 -23 M-9 -16 L-6 -24, ink: 0.5 }]
          - path: M-10 -33 Q0 -28 9.6 -31 Q13 -27 11 -24 Q9 -21 6.6 -19.6 Q-6 -21 -12 -26 Z
            fill: hood
            ink: 0.9
            shade: 2
            shadow: M-11 -29 Q0 -23.6 11 -26.6 Q2 -21.6 -11 -27 Z
          - { ellipse: [7, -21.4, 3, 3], fill: gold, ink: 0.7, shade: 1, inside: [{ ellipse: [7.2, -21.4, 1.2, 1.2], fill: lining }] }
        none: []
    neck:
      on: head
      layer: 51
      variants:
        worn:
          - { path: M-10 -26 L17 -29 Q18.6 -12 9 0 H-9 Z, fill: lining, shade: 0, inside: [{ path: M18.6 -29 Q18.6 -12 9.6 0, stroke: gold, ink: 2.6 }] }
          - { path: M-3 -15 L5.6 -13 L5.4 1 H-4 Z, fill: skin, ink: 0.7, shade: 1.6, shadow: M-6 -16 H8 L6 -3 Q0 -4 -6 -9 Z }
        none: []
    head:
      scale: 1.1
      variants:
        worn:
          - path: M-4.6 -21 L-2 -29 H11 Q12.6 -24 12 -20 Q11.8 -18.6 12.6 -16 Q12.4 -11.6 9.6 -7 Q8.2 -5.2 6.2 -5.8 Q0 -7.6 -3.4 -12.4 Z
            fill: skin
            ink: 0.7
            shade: 1.5
            shadow: M-5 -30 H13 V-23 L3 -23.6 L-1 -20 L-1 -14 L1 -8 L-5 -10 Z
            inside:
              - { path: M0.6 -15.2 L2 -11.4 L2.4 -14.8 Z M3.2 -14.7 L4 -12.4 L4.7 -14.7 Z M11 -15 L11.6 -12.6 L12.4 -15.2 Z, fill: gold }
          - { path: M8.8 -17.4 Q9 -15.6 10.3 -14 Q9.6 -13 8.6 -13.2 M7.4 -13.4 L6.8 -13.9, ink: 0.45 }
        none: []
    braid:
      variants:
        worn:
          - path: M-1 -12 Q1.6 -8 1.4 -4 Q3.6 -1 2.2 2 Q4 5 2 8 Q3.6 11 1.8 14 L1.6 18 Q4 22 0 28 Q-3.6 22 -1.6 18 Q-3.4 14 -2 11 Q-4 8 -2.2 5 Q-4 1 -2.6 -3 Q-3.4 -8 -1 -12 Z
            fill: hair
            ink: 0.6
            shade: 1.5
            inside:
              - { path: M2.2 2 L-1 4 M-2.2 5 L1 7.6 M2 8 L-1 10 M-2 11 L1 13.4 M-2.6 -1 L1 1.6 M1.4 -4 L-1.4 -1.4, ink: 0.35 }
              - { path: M-4 15 H4 V18.6 H-4 Z, fill: gold, ink: 0.45 }
        none: []
    hood:
      on: head
      layer: 62
      scale: 1.1
      variants:
        worn:
          - path: M-5 -27 L13 -30 Q14.6 -25 13.6 -21.6 Q12.6 -25 10 -26 Q8 -23.6 4.6 -23.6 L5.6 -25.4 Q2 -23.4 -0.6 -23 Q-1.6 -18 -0.6 -13 Q-5 -14 -5 -27 Z
            fill: hair
            ink: 0.45
            shade: 1.2
          - path: M23 -23.6 Q16 -35 5 -36.4 Q-6 -37.4 -15 -33 Q-23 -29 -32 -29.6 Q-25 -21.6 -17 -19 Q-12.4 -16.6 -12 -12 Q-12.6 -7 -9.6 -2.6 Q-3 0.6 4 -0.6 Q-4 -7 -3.8 -16 Q-3.6 -24 2 -26.6 Q11 -29.6 23 -23.6 Z
            fill: hood
            ink: 0.95
            shade: 3.6
            shadow: M-30 -29 Q-14 -26 -10 -18 Q-9 -8 -3 -3.6 L-14 -4 Z
            inside:
              - { path: M24 -23 L19.6 -28 Q10 -32.6 1 -29 Q-6.2 -25.6 -6.2 -16 Q-6.4 -6 1 1 L8 0 Z, fill: gold, ink: 0.45 }
              - { path: M14 -31.4 Q4 -35.4 -6 -33.4, stroke: reed, ink: 0.9 }
        none: []
    feather:
      variants:
        worn:
          - path: M0 0 Q6 7 6 17 L3.6 16 Q6 22 3.6 28 L1.8 26 Q1 38 -9 47 Q-5.6 37 -6 29 L-4 30.6 Q-6.6 22 -5 16 L-3.4 18 Q-4 8 0 0 Z
            fill: plume
            ink: 0.7
            shade: 1.9
            inside:
              - { path: M-10 35 L-2 31 L6 34 V50 H-10 Z, fill: lining }
              - { path: M0 0 Q2.6 22 -3 36, ink: 0.4 }
          - { ellipse: [0, 0, 2.6, 2.6], fill: leather, ink: 0.6, shade: 0, inside: [{ ellipse: [0, 0, 1.2, 1.2], fill: gold }] }
        none: []
    face:
      layer: 61
      scale: 1.1
      variants:
        calm:
          - &eyes
            path: M0.4 -19.2 Q3.6 -19.8 6.4 -18.4 Q5.6 -16 3.6 -16.1 Q1.2 -16.3 0.4 -19.2 Z M9.3 -18.4 L12.2 -19.3 Q12.2 -16.5 10.9 -16.3 Q9.6 -16.3 9.3 -18.4 Z
            fill: "#ffffff"
            ink: 0.2
            shade: 0
            inside:
              - { path: M2.8 -18.4 a1.6 2 0 1 0 3.2 0 a1.6 2 0 1 0 -3.2 0 M10.2 -18.4 a1 1.9 0 1 0 2 0 a1 1.9 0 1 0 -2 0, fill: eyes, ink: 0.25 }
              - { path: M4.5 -19 V-17.9 M11.3 -19 V-17.9, ink: 1.2 }
          - &lids { path: M-1.4 -20.2 Q3.6 -20.8 6.9 -18.1 Q3.6 -19.2 0.8 -18.5 Z M9 -18.1 Q10.4 -20.2 13.3 -20.4 L12.2 -18.7 Z, fill: ink, ink: 0, shade: 0 }
          - &wry { path: M0.4 -21.8 L2.6 -22.8 L6.6 -21.6 M9.4 -20.9 L12 -21.7, ink: 0.75 }
          - &lips { path: M5.4 -10.7 Q7.2 -11.8 8.2 -11.2 L9.9 -11 Q9.4 -8.6 7.7 -8.7 Q6.2 -8.9 5.4 -10.7 Z, fill: lips, ink: 0, shade: 0 }
          - &smirk { path: M4.3 -11.4 Q6.4 -10 9.7 -10.5, ink: 0.45 }
        focus:
          - *eyes
          - *lids
          - &frown { path: M0.2 -22.6 L7.2 -20.2 L6.8 -19 L0.4 -21.6 Z M8.9 -20 L12.3 -22.2 V-21 L9 -18.9 Z, fill: ink, ink: 0, shade: 0 }
          - *lips
          - { path: M5 -10 Q7 -10.7 9.7 -10.3, ink: 0.5 }
        shout:
          - *eyes
          - *lids
          - *frown
          - &open { path: M4.8 -11.2 Q7.6 -12 10 -11.4 Q9.6 -7.4 7.6 -7.4 Q5 -7.8 4.8 -11.2 Z, fill: "#40101c", ink: 0.36, shade: 0, inside: [{ path: M3 -13 H11 V-10.5 H3 Z, fill: "#ffffff" }, { ellipse: [7.2, -7.6, 2, 1.2], fill: "#e86a78" }] }
        hurt:
          - { path: M0.2 -19.6 L6 -17.6 L1 -16.8 M12.2 -19.6 L9.5 -17.8 L11.9 -17, ink: 0.95 }
          - { path: M0.6 -21.6 Q4.6 -20.8 6.8 -22 M9.3 -22 L12 -21.4, ink: 0.7 }
          - { path: M4.2 -11.4 Q7 -11 10 -11.4 L9.3 -8.8 L4.4 -9 Z, fill: "#ffffff", ink: 0.4, shade: 0, inside: [{ path: M4 -10.2 H10, ink: 0.25 }] }
        out:
          - &shut { path: M0 -18.6 Q3.2 -16 6.3 -17.7 M9.4 -17.7 Q11 -16.6 12.5 -18.4, ink: 0.9 }
          - { path: M0.6 -20.8 L6.4 -21.8 M9.3 -21.8 L12 -21, ink: 0.65 }
          - { ellipse: [7.6, -9.9, 1.5, 1], fill: "#40101c", stroke: lips, ink: 0.5, shade: 0 }
        smile:
          - *eyes
          - *lids
          - *wry
          - *lips
          - { path: M3.9 -12 Q7 -10.6 9.9 -11 Q9 -9.3 7.3 -9.4 Q5 -9.7 3.9 -12 Z, fill: "#ffffff", ink: 0.36, shade: 0 }
        waiting: [*shut, *wry, *lips, *smirk]
        none: []
    arm:
      variants:
        worn:
          - path: M-5.4 0 C-5.4 -7 5.4 -7 5.4 0 Q7.4 15 4.1 28 C4.1 33.5 -4.1 33.5 -4.1 28 Q-7 15 -5.4 0 Z
            fill: skin
            shade: 2.8
            inside: [{ path: M-8 18 L0 19.6 L8 18 V20.4 L0 22 L-8 20.4 Z, fill: gold, ink: 0.4 }]
          - { path: M-6.6 0 H6.6 Q8.6 8 7.4 14 L3.4 10.4 L0 17 L-3.4 10.4 L-8 14.6 Q-8.6 8 -6.6 0 Z, fill: reed, ink: 0.8, shade: 2.6 }
          - { path: M-7 0 C-7 -9 7 -9 7 0 Q8 3 7.6 6 L4.6 4.4 L3 10 L0 5.6 L-3.4 10 L-4.8 4.4 L-8 6.4 Z, fill: hood, ink: 0.8, shade: 3 }
        none: []
    forearm:
      variants:
        worn:
          - { path: M-4.1 0 C-4.1 -5.5 4.1 -5.5 4.1 0 Q6 8 3.4 27 H-3.4 Q-6 8 -4.1 0 Z, fill: skin, joint: 0, shade: 2.6 }
          - path: M-6.8 3 Q0 9.6 6.2 8 L4.6 26 H-4.6 Z
            fill: tunic
            ink: 0.85
            shade: 2.6
            inside:
              - { path: M-8 0 L8 6 V10.4 Q0 12 -8 5.4 Z M-8 23 H8 V28 H-8 Z, fill: leather, ink: 0.4 }
              - { path: M0.4 12.6 L3 17 L0.4 21.4 L-2.2 17 Z, fill: gold, ink: 0.4 }
        none: []
    # This hand never lets go of the bow.
    far_hand:
      layer: 26
      variants:
        fist: &fist
          - path: M-4.2 -1 H4.2 Q7.4 3 7 8 L6.8 13 Q5.6 15.6 3.4 14.8 Q1.6 16.2 0 15 Q-2 16 -3.4 14.4 Q-6.4 14.8 -6.6 11.6 Q-7.2 4 -4.2 -1 Z
            fill: skin
            ink: 0.9
            shade: 2.2
            inside:
              - &glove { path: M-9 -2 H9 V7.6 Q0 10.6 -9 7.6 Z, fill: boots, ink: 0.45 }
              - { path: M3.4 14.8 V10.6 M0 15 V11 M-3.4 14.4 V10.6, ink: 0.5 }
          - { path: M4.4 3.6 Q8.8 3.6 8.8 8 Q8.2 11.2 4.6 10.6 Q3.2 9.4 4.8 7.6 Z, fill: skin, ink: 0.55, shade: 1 }
        none: []
    near_hand:
      variants:
        fist: *fist
        open:
          - path: M-4.2 -1 H4.2 Q8 2.6 11 8 Q10.6 10.6 8.4 9.6 L5.8 7.4 L6 18.6 Q4.6 20.8 3 18.8 Q2.2 21.8 0.2 21.2 Q-1 20.8 -1.2 19 Q-3 20.6 -4.2 18.6 V16 Q-6.8 17 -7 14.4 Q-7 5 -4.2 -1 Z
            fill: skin
            ink: 0.85
            shade: 2
            inside: [*glove, { path: M3 18.8 L2.6 12 M-1.2 19 L-0.8 12.4 M-4.2 16 V11.6, ink: 0.5 }]
        none: []
    shroud:
      on: chest
      layer: 75
      variants:
        none: []
        wrapped:
          - path: M-24 29 Q0 21 24 29 Q39 63 34 81 Q25 79 23 69 Q23 79 21 87 Q13 83 11 73 Q11 83 7 91 Q1 85 0 75 Q-1 85 -7 92 Q-11 85 -11 75 Q-13 85 -21 91 Q-23 83 -23 73 Q-25 83 -34 86 Q-39 63 -24 29 Z
            fill: cloak
            ink: 0.9
            shade: 8
            inside:
              - { path: M42 94 V76 L32 66 L24 81 L19 73 L12 85 L6 77 L0 87 L-6 78 L-12 87 L-19 76 L-24 85 L-32 72 L-42 82 V94 Z, fill: gold }
              - { path: M23 69 L18 54 M11 73 L9 58 M0 75 L0 60 M-11 75 L-9 60 M-23 73 L-18 57, ink: 0.5 }
          - path: M-21 -3 Q0 -11 21 -3 Q35 26 29 40 Q20 38 18 28 Q18 38 15 47 Q7 42 6 32 Q5 42 0 50 Q-5 43 -6 33 Q-7 43 -15 49 Q-18 41 -18 31 Q-20 41 -29 45 Q-35 26 -21 -3 Z
            fill: hood
            ink: 0.9
            shade: 7
            inside:
              - { path: M38 52 V35 L27 25 L19 40 L14 32 L6 44 L0 36 L-6 45 L-14 35 L-19 43 L-27 30 L-38 40 V52 Z, fill: reed }
              - { path: M18 28 L14 13 M6 32 L5 17 M-6 33 L-5 18 M-18 31 L-14 16, ink: 0.5 }
          - path: M-13 -30 Q0 -38 13 -30 Q31 -4 26 6 Q18 4 16 -6 Q16 4 13 13 Q7 8 5 -2 Q5 8 0 16 Q-5 9 -5 -1 Q-7 9 -13 15 Q-16 7 -16 -3 Q-18 7 -26 10 Q-31 -4 -13 -30 Z
            fill: cloak
            ink: 0.9
            shade: 6
            inside:
              - { path: M35 18 V1 L25 -8 L17 6 L12 -1 L6 10 L0 2 L-6 11 L-12 1 L-17 9 L-25 -4 L-35 6 V18 Z, fill: gold }
              - { path: M16 -6 L13 -21 M5 -2 L4 -17 M-5 -1 L-4 -16 M-16 -3 L-13 -18, ink: 0.5 }
    mist:
      effect: true
      variants:
        none: []
        whirl:
          - { path: M-30 -62 C-62 -34 28 -36 44 -78 C54 -22 -80 -8 -30 -62 Z M-40 -8 C-72 22 36 18 54 -26 C62 34 -92 48 -40 -8 Z M-34 46 C-58 72 34 68 48 32 C56 84 -78 96 -34 46 Z, fill: plume, ink: 0, shade: 0, opacity: 0.7 }
          - { path: M-52 -70 q14 0 16 14 q-14 -2 -16 -14 Z M56 -52 q-2 14 -16 16 q2 -14 16 -16 Z M-66 8 q12 -8 22 2 q-12 6 -22 -2 Z M62 14 q2 14 -10 20 q-2 -12 10 -20 Z M-8 -30 q12 -10 22 -4 q-10 10 -22 4 Z M-14 36 q14 -2 18 10 q-12 2 -18 -10 Z M4 -92 q10 8 6 20 q-10 -8 -6 -20 Z, fill: reed, ink: 0.6, shade: 0 }

  poses:
    stand: { hips: [-10, 81], lean: 16, bend: -10, head: 5, twist: -0.05, far_foot: [38, 0, 12], near_foot: [-48, 0], far_hand: [76, -32], near_hand: [-22, -74, -10], show: { near_hand: open }, bones: { bow: [10] } }
    crouch: { hips: [-18, 30], lean: 32, bend: 4, head: 4, far_foot: [36, 0], near_foot: [-36, 0, 30], far_hand: [62, -22], near_hand: [8, -84, -20], show: { near_hand: open }, bones: { bow: [48], cloak_2: [14], cloak_3: [30] } }
    air: { hips: [-2, 92], lean: 12, bend: 2, head: 8, far_foot: [14, 52], near_foot: [-26, 18, 20], far_hand: [70, -20], near_hand: [-62, -36], show: { near_hand: open }, bones: { bow: [16], cloak: [10], cloak_2: [16], cloak_3: [20] } }
    tuck: { far_hand: [44, -44], bones: { bow: [40] } }
    lying: { far_hand: [70, 4], bones: { bow: [-86], quiver: [42, 14], cloak: [-24, 14, 0, 0.7], cloak_2: [-116, 0, 0, 0.6], cloak_3: [-122, 0, 0, 0.5], feather: [30], braid: [-70] } }
    kneel: { far_hand: [66, -4], bones: { bow: [16], cloak_3: [26] } }
    portrait: { pose: stand, hips: [-2, 93], lean: 0, bend: 0, head: 2, far_foot: [22, 0], near_foot: [-24, 0], far_hand: [46, -34], near_hand: [-6, -64, 10], hands: fist, bones: { bow: [2] } }
    gone:
      pose: stand
      hips: [-4, 56]
      face: none
      hands: none
      show: { mist: whirl, bow: none, quiver: none, cloak: none, cloak_2: none, cloak_3: none, tasset: none, belt: none, mantle: none, hood: none, feather: none, braid: none, head: none, neck: none, chest: none, belly: none, hips: none, arm: none, forearm: none, thigh: none, shin: none, foot: none }
