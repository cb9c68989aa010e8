# A partner's look has all the keys of a fighter's. She wears the palette in the same place as Odile's.
entities:
  constance:
    look:
      skeleton:
        height: 205
        width: 56
        belly: 23
        chest: 31
        head: 38
        neck: 1
        shoulders: [14, 7]
        hips: 7
        arm: 36
        forearm: 35
        hand: 20
        thigh: 53
        shin: 52
        ankle: 10
        foot: 22

      palettes:
        madder: { paint: "#f5efdf", gown: "#1f8c9c", sash: "#b8304a", gilt: "#f2b93b", wood: "#b9773f", grain: "#6e4026", glow: "#7fe8f0" }
        indigo: { paint: "#dfe9f7", gown: "#e8692e", sash: "#34479c", gilt: "#c5d0e0", wood: "#8a6248", glow: "#9fd4ff" }
        moss: { paint: "#bfe3cd", gown: "#8a3f8f", sash: "#3f7f42", gilt: "#e08a4a", wood: "#d9a866", glow: "#d5ff8f" }
        pitch: { paint: "#6a6285", gown: "#efe9f2", sash: "#38324d", gilt: "#e8486a", wood: "#a04a3a", grain: "#4a2020", glow: "#ff9ab5" }

      bones:
        train: { on: hips, at: [-4, -8], length: 70, loose: 0.2, layer: 19 }
        wave: { on: root, layer: 5 }
        ring: { on: chest, at: [0, -18], upright: true, layer: 85 }

      parts:
        # Her gown is carved as a ship's stem is, and sweeps back into a scroll.
        train:
          shapes:
            - path: M8 0 L-10 -2 C-24 20 -24 52 -44 66 C-60 74 -58 94 -42 95 C-14 96 10 60 8 0 Z
              fill: gown
              shade: 5
              inside:
                - { path: M-8 8 C-14 36 -18 60 -34 74 M0 14 C-2 46 -12 72 -28 86, ink: 0.55 }
                - { path: M-24 40 L-17 44 L-19 51 L-15 56 L-24 62 L-34 58 Z, fill: wood, ink: 0.35 }
            - { ellipse: [-45, 82, 12, 12], fill: gilt, inside: [{ path: M-35 88 C-46 96 -57 84 -50 77 C-43 72 -37 81 -43 84 Q-47 85 -46 81, ink: 0.75 }] }
        thigh:
          shapes:
            - path: M-10 -2 C-10 -13 10 -13 10.6 -2 Q13 22 10 47 L4 43 L-2 50 L-8 45 L-17 50 Q-12 22 -10 -2 Z
              fill: gown
              shade: 5
              inside:
                - { path: M4 4 Q6 24 4 43 M-3 8 Q-3 28 -8 45, ink: 0.5 }
                - { path: M12 42 L4 38 L-2 45 L-8 40 L-18 45 V54 H12 Z, fill: gilt, ink: 0.45 }
                - { path: M13 14 L7 16 L8 21 L5 25 L13 30 Z, fill: wood, ink: 0.35 }
        knee:
          on: near_shin
          layer: 39
          shapes: &knee [{ ellipse: [0, -2, 6.6, 8], fill: wood }]
        other_knee: { on: far_shin, layer: 19.5, shapes: *knee }
        shin:
          shapes:
            - path: M-6.6 5 Q0 1 7 4 Q6 26 3.6 48 L-3.6 48 Q-10 18 -6.6 5 Z
              fill: paint
              inside:
                - { path: M-9 28 L-3 25 L-1 31 L3 29 L8 35 V50 H-9 Z, fill: wood, ink: 0.35 }
                - { path: M-1 34 L0 47 M2.4 36 L2 44, stroke: grain, ink: 0.5 }
            - &pin { ellipse: [0, -1, 2.4, 2.4], fill: gilt, ink: 0.55, shade: 0 }
        foot:
          shapes:
            - { path: M-5 0 L4 -1 Q9 5 16 4 C13 -3 24 -4 24 3 Q24 9.6 15 9.6 L-7 9.6 Z, fill: gilt, shade: 2, inside: [{ path: M16 4 Q21 6 20.6 1.6, ink: 0.55 }] }
            - { ellipse: [0, -2, 4.4, 4.4], fill: wood, ink: 0.8, shade: 1.4 }
        hips:
          layer: 45
          shapes:
            - path: M-9 -13 L9 -13 Q17 -2 16 8 Q4 20 -20 12 Q-19 -2 -9 -13 Z
              fill: sash
              shade: 4
              inside:
                - { path: M12 -5 Q2 6 -17 3 M15 2 Q2 13 -19 8, ink: 0.5 }
                - { path: M-14 -14 H14 V-7 Q0 -3 -14 -7 Z, fill: gilt, ink: 0.5 }
        belly:
          shapes:
            - { ellipse: [0, -17, 9, 11], fill: wood, inside: [{ path: M-9 -18 Q0 -14 9 -18 M-5 -22 Q0 -20 6 -22, stroke: grain, ink: 0.55 }] }
        chest:
          shapes:
            - path: M-9 1 Q-16 -14 -16 -25 Q-8 -31 0 -32 Q9 -31 15 -26 Q22 -16 19 -10 Q15 -6 10 1 L2 5 Z
              fill: paint
              shade: 4
              inside:
                - { path: M-18 -17 Q-8 -22 2 -16 Q12 -23 23 -17 V8 H-18 Z, fill: gown, ink: 0.5 }
                - { path: M-18 -17 Q-8 -22 2 -16 Q12 -23 23 -17, stroke: gilt, ink: 2.2 }
                - { path: M-14 -9 L-7 -10 L-6 -5 L-2 -2 L-6 4 H-14 Z, fill: wood, ink: 0.35 }
            - { path: M7 -3 L0 -11 Q1 -15 4 -14 Q7 -18 10 -14 Q14 -15 14 -11 Z, fill: gilt, ink: 0.6, shade: 0, inside: [{ path: M7 -3 L4 -14 M7 -3 L10 -14, ink: 0.4 }] }
        neck:
          on: head
          layer: 51
          shapes:
            - { path: M-3.4 -14 H4.6 L4.4 1 Q0 4 -4.4 1 Z, fill: wood, ink: 0.85, shade: 1.6, inside: [{ path: M-6 -2.4 Q0 0 6 -2.4 V5 H-6 Z, fill: gilt, ink: 0.4 }] }
        # Her hair was carved in a wind, and stays in it.
        hair:
          on: head
          layer: 49
          shapes:
            - path: M8 -36 C-6 -46 -20 -36 -34 -40 Q-44 -43 -48 -50 C-52 -36 -42 -29 -34 -28 Q-48 -22 -62 -29 C-59 -14 -44 -11 -33 -14 Q-38 -5 -50 -3 C-36 6 -14 0 -2 -12 Z
              fill: gilt
              shade: 3.6
              shadow: M-6 -30 Q-20 -24 -34 -28 Q-20 -20 -6 -26 Z M-6 -21 Q-18 -13 -33 -14 Q-18 -9 -6 -17 Z
              inside:
                - { path: M0 -37 C-14 -38 -28 -28 -44 -39 M-6 -30 Q-20 -24 -34 -28 M-8 -24 C-24 -17 -40 -15 -54 -22 M-6 -21 Q-18 -13 -33 -14 M-10 -13 Q-24 -2 -38 -3, ink: 0.5 }
                - { path: M-64 -30 L-50 -26 L-52 -21 L-46 -18 L-50 -12 H-64 Z, fill: wood, ink: 0.35 }
        head:
          scale: 1.08
          shapes:
            - path: M-6 -24 Q-3 -33 5 -33 Q12 -32 12.4 -24 L12.2 -21 L15 -15.6 L12.4 -14.4 Q12.6 -10 10.6 -7 Q8.6 -5 5.6 -6.2 Q-5 -9 -6 -24 Z
              fill: paint
              ink: 0.85
              shade: 1.8
              inside:
                - { ellipse: [3, -14.4, 2.8, 2], fill: sash, opacity: 0.4 }
                - { path: M-7 -17 L-2 -16 L-1.6 -12.6 L2 -10.6 L2.6 -5 H-7 Z, fill: wood, ink: 0.3 }
                - { path: M7 -10.8 L6.4 -6.4, ink: 0.35 }
            - { path: M-8 -30 L-9 -43 L-2 -36 L1 -49 L6 -37 L13 -46 L12.6 -34 L18 -36 L13 -27 Z, fill: gilt, ink: 0.85, shade: 1.6 }
            - { path: M13.4 -27 Q6 -29 2 -26 Q-2 -24 -3 -17 Q-10 -15 -10 -24 Q-9 -33 2 -34 Q12 -35 13.4 -27 Z, fill: gilt, ink: 0.7, shade: 1.6, inside: [{ path: M-9 -29 Q2 -35 14 -30.6, stroke: sash, ink: 2.2 }, { path: M-3 -25 Q-8 -25 -7 -20 Q-5 -19 -5 -22, ink: 0.45 }] }
        face:
          layer: 61
          scale: 1.08
          variants:
            calm:
              - &eye { path: M2 -20.4 Q5.6 -23.4 9.4 -20.2 Q5.6 -17.6 2 -20.4 Z, fill: glow, ink: 0.4, shade: 0, inside: [{ ellipse: [6.6, -20.4, 1.3, 1.6], fill: "#ffffff" }] }
              - &brow { path: M0.8 -20.8 Q5.6 -23.8 9.8 -20.4 M2.6 -24.4 Q7 -26 11 -23.6, ink: 0.7 }
              - &lips { path: M7.4 -11.4 L11 -12.8 L13 -12 L12 -11.2 L12.4 -10.2 Q10 -8.8 7.4 -11.4 Z, fill: sash, ink: 0.3, shade: 0 }
            shout:
              - { ellipse: [6, -20.4, 6.4, 4], fill: glow, ink: 0, shade: 0, opacity: 0.5 }
              - *eye
              - *brow
              - { path: M7 -12 L12.8 -12.6 L11.6 -8.4 L7 -9 Z, fill: ink, stroke: sash, ink: 0.6, shade: 0 }
            out: &shut
              - { path: M1.6 -20.6 Q5.6 -17.4 9.6 -20 M2.6 -23.6 Q7 -25 11 -24, ink: 0.7 }
              - *lips
            hurt: *shut
        arm:
          shapes:
            - { ellipse: [0, 35, 5, 5], fill: wood, ink: 0.9, shade: 1.6 }
            - { path: M-5.6 3 H5.6 Q6.4 18 4.6 31 Q0 29 -4.6 31 Q-6.6 18 -5.6 3 Z, fill: paint, inside: [{ path: M-8 14 L-2 16 L-3 20 L1 24 L-2 32 H-8 Z, fill: wood, ink: 0.35 }] }
            - { path: M-9 4 C-11 -11 11 -11 9 4 Q8 10 4.6 7.6 Q0 12.6 -4.6 7.6 Q-8 10 -9 4 Z, fill: gilt, shade: 2.6, inside: [{ path: M0 -6 L-4.6 7.6 M0 -6 L4.6 7.6, ink: 0.45 }] }
        forearm:
          shapes:
            - { ellipse: [0, 35, 4, 4], fill: wood, ink: 0.8, shade: 1 }
            - path: M-4.6 4 Q0 6 4.6 4 Q7 14 6.4 32 H-6.4 Q-7 14 -4.6 4 Z
              fill: paint
              inside:
                - { path: M8 8 L2 11 L3 15 L0 18 L8 22 Z, fill: wood, ink: 0.35 }
                - { path: M-8 25 H8 V33 H-8 Z, fill: gilt, ink: 0.5 }
            - *pin
        hand:
          shapes:
            - path: M-4.6 2 H4.6 Q9 5 12 12 Q11 15 8.6 13 L6.4 10 L6.4 23 Q4.6 26 3 23.6 Q1 28 -1 24.6 Q-3 26.6 -4.4 22.6 Q-7.4 23 -7.4 19 Q-7.6 8 -4.6 2 Z
              fill: paint
              ink: 0.95
              shade: 1.8
              inside:
                - { path: M-9 17 L-2 19 L2 17 L8 19 V29 H-9 Z, fill: wood }
                - { path: M3 23.6 V13.6 M-1 24.6 V14 M-4.4 22.6 V13.6 M-7 13.4 Q0 14.6 6.4 13.4, ink: 0.45 }
        wave:
          effect: true
          variants:
            none: []
            bow:
              - { path: M-130 2 C-70 -6 -20 -14 10 -50 C30 -76 72 -76 80 -48 C66 -58 50 -48 54 -30 Q60 -8 92 2 Z, fill: glow, ink: 0, shade: 0, opacity: 0.7 }
              - { path: M-60 -11 C-24 -22 -6 -36 8 -54 C30 -82 78 -80 83 -44 Q76 -53 71 -48 Q68 -58 60 -53 Q54 -62 46 -55 Q40 -64 30 -54 C14 -36 -14 -18 -60 -11 Z M-30 -2 Q20 -10 38 -38 Q32 -6 -30 -2 Z M88 -62 a4 4 0 1 0 0.1 0 M95 -40 a3 3 0 1 0 0.1 0 M70 -86 a3 3 0 1 0 0.1 0, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.92 }
        ring:
          effect: true
          variants:
            none: []
            spin:
              - { path: M-80 -12 C-126 12 -40 30 30 25 C88 20 122 4 98 -12 C100 2 66 9 24 11 C-36 13 -94 6 -80 -12 Z M-50 70 C-70 92 70 94 56 66 C46 82 -40 84 -50 70 Z, fill: glow, ink: 0, shade: 0, opacity: 0.6 }
              - { path: M-92 8 C-50 30 70 28 104 0 C60 20 -40 22 -92 8 Z M-66 42 C-30 58 50 56 76 38 C36 50 -24 51 -66 42 Z, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.85 }

      poses:
        stand: { hips: [2, 96], lean: 8, bend: -13, head: -6, twist: 0.1, far_foot: [16, 0], near_foot: [-20, 0, 12], far_hand: [62, -34, -30], near_hand: [-40, -84, 20] }
        # As she would ride under a bowsprit.
        prow: { hips: [-6, 84], lean: 58, bend: -26, head: -4, twist: 0.2, far_foot: [-76, 18, 40], near_foot: [-92, 34, 40], far_hand: [-88, 12], near_hand: [-96, -14], face: shout }
        heap: { hips: [-14, 10], lean: -4, bend: 30, head: 52, far_foot: [82, 0, -50], near_foot: [62, 0], far_hand: [16, -96], near_hand: [-12, -98], face: out, bones: { train: [66] } }
