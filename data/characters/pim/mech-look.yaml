forms:
  mech:
    look:
      skeleton: { height: 204, width: 92, belly: 16, chest: 66, head: 42, neck: 5, shoulders: [36, 23], hips: 15, arm: 33, forearm: 36, hand: 36, thigh: 36, shin: 38, ankle: 16, foot: 30 }

      bones:
        smoke: { on: chest, at: [-47, -118], angle: 160, length: 18, upright: true, loose: 0.7, flutter: 12, layer: 2 }
        wisp: { on: smoke, at: [0, 18], angle: -20, length: 20, loose: 0.8, flutter: 22, layer: 1 }
        pile: { on: far_hand, at: [0, 4], length: 30, layer: 11.5 }
        muzzle: { on: far_hand, at: [0, 32], layer: 80 }
        steam: { on: chest, at: [0, -20], upright: true, layer: 3 }
        blaze: { on: chest, at: [19, -27], layer: 80 }

      poses:
        stand: { hips: [-4, 82], lean: 4, bend: 0, head: 2, twist: 0, far_foot: [44, 0], near_foot: [-54, 0], far_hand: [40, -50, -8], near_hand: [-30, -77, 10] }
        crouch: { hips: [-20, 24], lean: 20, bend: 4, head: 6, far_foot: [44, 0], near_foot: [-54, 0, 0], far_hand: [36, -38, -8], near_hand: [-44, -48, 0] }
        air: { hips: [-2, 88], lean: 4, bend: 0, head: 6, far_foot: [40, 30, -36], near_foot: [-34, 18, -44], far_hand: [52, -36], near_hand: [-22, -66, -20] }
        tuck: { hips: [-4, 88], lean: 10, bend: 8, head: 24, far_foot: [40, 60], near_foot: [4, 50], far_hand: [20, -55], near_hand: [30, -58] }
        lying: { hips: [34, 40], lean: -82, bend: 0, head: -70, far_foot: [104, 0], near_foot: [116, 6, -60], far_hand: [70, 10], near_hand: [90, -4], far_elbow: 1 }
        kneel: { hips: [-14, 38], lean: 16, bend: 4, head: 14, far_foot: [44, 0], near_foot: [-54, 0, 0], far_hand: [40, -70], near_hand: [-50, -66, 20] }
        portrait: { pose: stand, hips: [-4, 88], lean: 0, head: 0, far_hand: [30, -66, 20], near_hand: [-24, -84, 10] }
        guard: { pose: stand, hips: [-16, 74], lean: 4, bend: 4, head: 20, twist: 0.6, far_hand: [84, 14, -50], near_hand: [72, -26, -46], face: focus }

      parts:
        tuft: { scale: 1.12 }
        head: { scale: 1.12 }
        face: { scale: 1.12 }
        smoke:
          effect: true
          variants:
            puff:
              - &puff { path: M0 0 Q-3 3 -5 5 a4.4 4.4 0 0 0 -1 8 a4.6 4.6 0 0 0 8 3 a4.4 4.4 0 0 0 5 -7 a3.4 3.4 0 0 0 -3 -5 Z, fill: "#f2f0f6", ink: 0, shade: 2, opacity: 0.8 }
            fire:
              - { path: M-9 -2 Q-18 16 -9 32 L-5 23 Q-5 40 3 52 Q3 36 8 26 L12 33 Q18 12 9 -2 Z, fill: fire, ink: 0, shade: 0, inside: [{ path: M-6 -2 Q-9 14 1 32 Q9 12 6 -2 Z, fill: glow }] }
            none: []
        wisp: { effect: true, scale: 1.35, variants: { puff: [{ <<: *puff, opacity: 0.45 }], none: [] } }
        cab:
          on: chest
          layer: 46
          shapes:
            - { path: M-44 -52 H-56 Q-63 -52 -63 -44 V-14 Q-63 -6 -56 -6 H-40 Z, fill: copper, shade: 6, inside: [{ path: M-64 -42 H-40 M-64 -16 H-40, stroke: iron, ink: 4 }] }
            - { path: M-53 -50 V-98 L-59 -110 V-118 H-35 V-110 L-41 -98 V-50 Z, fill: iron, shade: 5, inside: [{ path: M-60 -119 H-34 V-110 H-60 Z M-55 -88 H-39 V-82 H-55 Z, fill: copper, ink: 0.6 }] }
            - { path: M-25 -56 V-90 Q-25 -97 -18 -97 Q-11 -97 -10 -90 L-7 -56 Z, fill: leather }
            - { path: M-10 -54 Q-12 -67 0 -68 H9 Q19 -66 19 -54 Z, fill: shirt, ink: 0.8, shade: 2, inside: [{ path: M-5 -69 H-1 L0 -61 H11 L11 -69 H15 L17 -52 H-5 Z, fill: overalls, ink: 0.5 }] }
            - { path: M27 -56 L31 -73, ink: 2.4 }
            - { ellipse: [31.4, -75, 2.8, 2.8], fill: fire, ink: 0.7, shade: 1 }
            - { path: M17 -62 L24 -64 Q25 -71 31 -70 Q35 -66 32 -62 Q29 -59 25 -60 L19 -56 Z, fill: paint, ink: 0.8, shade: 1.4 }
        chest:
          shapes:
            - path: M-30 6 L-43 -8 Q-48 -30 -44 -48 L-36 -56 H36 L45 -48 Q52 -28 45 -8 L33 6 Q0 12 -30 6 Z
              fill: paint
              ink: 1.4
              shade: 13
              inside:
                - { path: M-50 -7 Q0 1 52 -7 V14 H-50 Z, fill: stripe, ink: 0.7 }
                - { path: M-28 -4 h8 l-9 14 h-8 Z M-12 -3 h8 l-9 14 h-8 Z M4 -3 h8 l-9 14 h-8 Z M20 -3.4 h8 l-9 14 h-8 Z M36 -4.6 h8 l-9 14 h-8 Z, fill: paint }
                - { path: M-12 -56 Q-15 -30 -12 -3 M-50 -46 Q0 -42 52 -47, ink: 0.6 }
                - { path: M-17 -38 h.1 M-17.6 -29 h.1 M-17.6 -20 h.1 M-17 -11 h.1 M-4 -48 h.1 M6 -48 h.1 M16 -48.2 h.1 M26 -48.6 h.1 M36 -49.4 h.1 M42 -12 h.1 M43 -40 h.1, stroke: iron, ink: 2.2 }
            - { path: M-39 -58 H39 Q43 -55 40 -52 H-40 Q-43 -55 -39 -58 Z, fill: iron, ink: 0.9, shade: 2 }
            - { ellipse: [-4.6, -35, 5.6, 6], fill: shirt, ink: 0.9, shade: 0, inside: [{ path: M-4.6 -35 L0 -42 L3 -33 Z, fill: fire }, { path: M-4.6 -35 L-6.4 -39, ink: 0.9 }] }
            - { ellipse: [21, -25, 18.4, 18.6], fill: iron, shade: 3, inside: [{ path: M21 -41 h.1 M21 -9 h.1 M5 -25 h.1 M37 -25 h.1 M10 -36.4 h.1 M32 -36.4 h.1 M10 -13.6 h.1 M32 -13.6 h.1, stroke: steel, ink: 1.8 }] }
        firebox:
          on: chest
          layer: 51
          variants:
            shut:
              - &fire { ellipse: [21.4, -25, 13, 13.4], fill: fire, ink: 0.7, shade: 0, inside: [{ path: M9 -12 Q8 -22 14 -28 L17 -22 Q17 -31 23 -36 Q23 -28 27 -24 L30 -29 Q36 -20 33 -12 Z, fill: glow }, { ellipse: [21.4, -13, 7, 6], fill: "#ffffff" }] }
              - &grate { path: M14.4 -36 V-14 M21.4 -38 V-12 M28.4 -36 V-14, ink: 2.2 }
            open:
              - { ellipse: [21.4, -25, 14, 14.4], fill: glow, ink: 0.7, shade: 0, inside: [{ ellipse: [23, -25, 9, 10], fill: "#ffffff" }] }
              - { ellipse: [-1, -25, 7, 16], fill: iron, inside: [{ path: M-3 -35 V-15 M1 -35 V-15, ink: 1.4 }] }
            cold: [{ ellipse: [21.4, -25, 13, 13.4], fill: "#4a2c34", ink: 0.7, shade: 0 }, *grate]
        cage:
          on: chest
          layer: 59.5
          shapes:
            - { path: M-35 -57 L-31 -108 Q-30 -119 -19 -119 H22 Q31 -119 34 -110 L43 -72 L41 -57 H36 L38 -72 L29 -108 Q27.6 -114 21 -114 H-18 Q-25 -114 -25.6 -107 L-29 -57 Z, fill: steel, shade: 1.8 }
            - { path: M-8 -122 Q-8 -131 -2 -131 Q4 -131 4 -122 Z, fill: fire, ink: 0.9, shade: 0, inside: [{ ellipse: [-1, -125, 2, 3], fill: glow }] }
            - { path: M-24 -123 H26 L36 -115 H-28 Z, fill: paint, shade: 0, inside: [{ path: M-16 -124 h6 l-6 10 h-6 Z M-3 -124 h6 l-6 10 h-6 Z M10 -124 h6 l-6 10 h-6 Z M23 -124 h6 l-6 10 h-6 Z, fill: stripe }] }
        belly:
          shapes:
            - { path: M-24 -22 H26 L22 0 H-20 Z, fill: iron, shade: 6, inside: [{ path: M-26 -8 H26 M-26 -4 H26, ink: 0.7 }] }
        hips:
          shapes:
            - { path: M-26 -5 H28 L26 8 L11 19 H-7 L-24 8 Z, fill: iron, shade: 5 }
            - { path: M-3 -5 H15 L12 15 H0 Z, fill: paint, ink: 0.9, inside: [{ path: M2 2 H10 M2.4 6 H9.6 M3 10 H9, ink: 1 }] }
        thigh:
          shapes:
            - { path: M-7 10 H7 V36 H-7 Z, fill: steel, shade: 4 }
            - { path: M-14 -4 Q-14 -13 0 -13 Q14 -13 14 -4 L13 19 L8 24 H-8 L-13 19 Z, fill: paint, shade: 6, inside: [{ path: M-15 15 H15, ink: 0.6 }, { ellipse: [0, -1, 6, 6], fill: iron, ink: 0.6 }, { ellipse: [0, -1, 2.4, 2.4], fill: steel }] }
        shin:
          layer: 43
          shapes: &shin
            - { ellipse: [0, 0, 11, 11], fill: iron }
            - path: M-12 8 L4 5 L7 -7 L16 -3 L17 10 L19 34 L10 39 H-12 L-19 33 Z
              fill: paint
              ink: 1.3
              shade: 8
              inside:
                - { path: M-20 25 H20 V40 H-20 Z, fill: stripe, ink: 0.6 }
                - { path: M-9 25 h7 l-9 15 h-7 Z M5 25 h7 l-9 15 h-7 Z M19 25 h7 l-9 15 h-7 Z, fill: paint }
                - { path: M-8 19 h.1 M2 19 h.1 M12 19 h.1 M11.6 2 h.1, stroke: iron, ink: 2.2 }
            - { ellipse: [-2, -1, 4, 4], fill: copper, ink: 0.6, shade: 1.2 }
        far_shin: { layer: 23, shapes: *shin }
        foot:
          shapes:
            - path: M-15 -5 H13 L26 0 Q34 2 35 15 H-22 L-22 3 Z
              fill: iron
              ink: 1.3
              shade: 4
              inside:
                - { path: M15 -6 H38 V10 H12 Z, fill: paint, ink: 0.7 }
                - { path: M-24 9.6 H38 V17 H-24 Z, fill: steel, ink: 0.7 }
                - { path: M-14 16 v-3 M-5 16 v-3 M4 16 v-3 M13 16 v-3 M22 16 v-3 M30 16 v-3, ink: 2.4 }
        arm:
          shapes:
            - { path: M-7 8 H0 V34 H-7 Z M2 8 H7 V34 H2 Z, fill: steel, shade: 2 }
            - { path: M-10 6 H10 V21 H-10 Z, fill: iron }
            - path: M-18 -5 Q-17 -17 -6 -18 H6 Q17 -17 18 -5 L19 12 H-19 Z
              fill: paint
              ink: 1.3
              shade: 7
              inside:
                - { path: M-20 6 H20 V14 H-20 Z, fill: copper, ink: 0.6 }
                - { path: M-12 9 h.1 M-4 9 h.1 M4 9 h.1 M12 9 h.1, ink: 1.6 }
                - { path: M1 -13 V2 M-3 -9.6 H5 M-6 -3 Q1 7 8 -3, stroke: stripe, ink: 2.2 }
        forearm:
          shapes:
            - { path: M-6 20 H6 V40 H-6 Z, fill: steel }
            - { ellipse: [0, 0, 9.6, 9.6], fill: iron }
            - { path: M-11 5 H11 L15 12 V31 H-15 V12 Z, fill: paint, ink: 1.3, shade: 7, inside: [{ path: M-16 25 H16 V32 H-16 Z, fill: iron, ink: 0.6 }, { path: M-1 11 V20 M4 11 V20 M9 11 V20, ink: 1.3 }] }
            - { ellipse: [0, -1, 3.6, 3.6], fill: copper, ink: 0.6, shade: 1.2 }
        near_hand:
          variants:
            fist:
              - { path: M3 3 L15 1 L23 15 L20 30 L5 42 L2 33 L7 29 L5 25 L10 22 L8 17 Z M-3 3 L-15 1 L-23 15 L-20 30 L-5 42 L-2 33 L-7 29 L-5 25 L-10 22 L-8 17 Z, fill: copper, ink: 1.3, shade: 4, inside: [{ path: M0 12 L14 18 L13 30 L0 46 L-13 30 L-14 18 Z, fill: steel, ink: 0.6 }] }
              - &hub { path: M-13 -2 H13 L15 8 L7 15 H-7 L-15 8 Z, fill: iron, inside: [{ path: M-7 7 h.1 M7 7 h.1, stroke: steel, ink: 4.4 }] }
            open:
              - { path: M3 8 L12 -1 L27 7 L32 22 L25 40 L18 33 L20 27 L16 25 L19 20 L14 17 Z M-3 8 L-12 -1 L-27 7 L-32 22 L-25 40 L-18 33 L-20 27 L-16 25 L-19 20 L-14 17 Z, fill: copper, ink: 1.3, shade: 4, inside: [{ path: M0 10 L22 15 L25 26 L24 44 H-24 L-25 26 L-22 15 Z, fill: steel, ink: 0.6 }] }
              - *hub
        far_hand:
          shapes:
            - { path: M10 0 H17 Q21 0 21 4 V13 Q21 17 17 17 H10 Z, fill: copper, ink: 0.9, shade: 2 }
            - { path: M-7 16 H7 V25 H10 V32 H-10 V25 H-7 Z, fill: steel, inside: [{ path: M-11 25 H11 M-4 28 v5 M4 28 v5, ink: 0.9 }] }
            - { path: M-13 -2 H13 V14 L9 19 H-9 L-13 14 Z, fill: iron, inside: [{ path: M-6 4 v9 M0 4 v9 M6 4 v9, stroke: fire, ink: 2.4 }] }
        pile:
          variants:
            none: []
            out: [{ path: M-5 -30 H5 V12 H8 L0 33 L-8 12 H-5 Z, fill: steel }]
        muzzle:
          effect: true
          variants:
            none: []
            flash:
              - { path: M0 -2 L-22 4 L-9 9 L-16 25 L-5 18 L0 40 L5 18 L16 25 L9 9 L22 4 Z, fill: glow, stroke: fire, ink: 1.2, shade: 0, inside: [{ ellipse: [0, 8, 5, 9], fill: "#ffffff" }] }
            flame:
              - { path: M-5 0 Q-22 30 -22 62 L-14 54 Q-16 80 -8 96 L-3 82 L4 110 Q14 88 13 66 L21 76 Q24 34 5 0 Z, fill: fire, ink: 0, shade: 0, opacity: 0.9, inside: [{ path: M-4 0 Q-16 36 -8 60 L-3 52 L3 78 Q16 36 4 0 Z, fill: glow }, { ellipse: [0, 12, 4.4, 17], fill: "#ffffff" }] }
        steam:
          effect: true
          variants:
            none: []
            burst:
              - { path: M-30 -10 L-54 -20 a8 8 0 0 0 -12 -9 a11 11 0 0 0 -20 6 a9 9 0 0 0 -6 15 a10 10 0 0 0 8 17 a10 10 0 0 0 18 4 a7 7 0 0 0 11 -8 Z M30 -10 L56 -18 a8 8 0 0 1 12 -10 a10 10 0 0 1 19 4 a11 11 0 0 1 8 18 a9 9 0 0 1 -8 14 a11 11 0 0 1 -20 5 a7 7 0 0 1 -10 -9 Z M-92 -42 a5 5 0 1 1 0 1 M84 -40 a6 6 0 1 1 0 1 M-102 18 a4 4 0 1 1 0 1 M92 22 a4 4 0 1 1 0 1, fill: "#f2f0f6", ink: 0, shade: 4, opacity: 0.85 }
            jet:
              - { path: M-60 10 Q-76 50 -66 80 L-61 68 L-56 112 Q-42 70 -44 10 Z, fill: fire, ink: 0, shade: 0, inside: [{ path: M-57 10 Q-65 44 -56 78 Q-47 44 -47 10 Z, fill: glow }] }
            zap:
              - { path: M-50 -40 L-72 -62 L-70 -44 L-92 -50 M-56 10 L-80 14 L-70 26 L-92 40 M44 -56 L62 -80 L66 -62 L86 -78 M52 20 L76 22 L68 36 L90 46, stroke: "#62e6ff", ink: 3.4 }
        blaze:
          effect: true
          variants:
            none: []
            roar:
              - { path: M0 -12 Q30 -40 72 -46 L58 -30 Q84 -32 104 -20 L84 -12 L118 2 L84 14 L102 28 Q80 34 58 30 L70 48 Q30 42 0 16 Q-8 2 0 -12 Z, fill: fire, ink: 0, shade: 0, opacity: 0.92, inside: [{ path: M-4 -10 Q30 -28 62 -22 L52 -12 L90 2 L52 14 L62 26 Q30 30 -4 14 Z, fill: glow }, { ellipse: [16, 2, 28, 10], fill: "#ffffff" }] }
