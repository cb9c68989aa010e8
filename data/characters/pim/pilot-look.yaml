forms:
  pilot:
    look:
      skeleton: { height: 142, width: 48, belly: 17, chest: 24, head: 38, neck: 0.5, shoulders: [10, 5], hips: 6.5, arm: 21, forearm: 20, hand: 14, thigh: 30, shin: 29, ankle: 11, foot: 19 }

      bones:
        spanner: { on: near_hand, at: [0, 7], angle: -75, length: 52, layer: 57 }
        kettle: { on: root, at: [0, -95], layer: 4 }
        pouch: { on: hips, at: [-14, -6], angle: 10, length: 14, loose: 0.45, layer: 46 }

      ribbons:
        rag: { on: hips, at: [-14, -3], angle: 50, curl: -20, length: 26, widths: [3, 7, 9, 8, 1], fill: fire, layer: 5, loose: 0.7, flutter: 12 }

      poses:
        stand: { hips: [-2, 85], lean: 5, bend: -2, head: 2, twist: 0, far_foot: [36, 0], near_foot: [-46, 0], far_hand: [62, -22, -10], near_hand: [34, -22, -42] }
        crouch: { hips: [-16, 26], lean: 34, bend: 12, head: 8, far_foot: [32, 0], near_foot: [-36, 0, 24], far_hand: [50, -40], near_hand: [30, -34, -52] }
        air: { hips: [-2, 92], lean: 6, bend: 2, head: 4, far_foot: [30, 46], near_foot: [-30, 28], far_hand: [76, 6], near_hand: [34, -22, -42] }
        lying: { hips: [4, 6], head: -70, near_hand: [86, 0, 66] }
        kneel: { near_hand: [40, -60, 20] }
        portrait: { pose: stand, hips: [0, 95], lean: -3, head: -2, far_foot: [26, 0], near_foot: [-32, 0], far_hand: [66, -14, 20], near_hand: [30, -26, -46], show: { far_hand: thumb } }

      parts:
        spanner:
          shapes:
            - path: M-2.8 -6 A4 4 0 1 1 2.8 -6 L3.4 35 Q11 38 11 46 Q11 53 5 57 L4.4 47 L0 44.4 L-4.4 47 L-5 57 Q-11 53 -11 46 Q-11 38 -3.4 35 Z
              fill: steel
              shade: 2.2
              inside:
                - { path: M-5 -5 H5 V15 H-5 Z, fill: fire, ink: 0.5 }
                - { path: M0 19 V34, stroke: iron, ink: 1.4 }
                - { ellipse: [0, -9, 1.6, 1.6], fill: ink }
        thigh:
          shapes:
            - &thigh
              path: M-10 -2 C-10 -12 10 -12 10.4 -2 Q13 16 9 30 C9 42 -9 42 -9 30 Q-13 16 -10 -2 Z
              fill: overalls
              joint: 2
              shade: 5
              shadow: M11 22 Q4 27 -3 26 Q4 30 10 26 Z
              inside:
                - { path: M-7 7 H4 V17 Q-1.5 20 -7 17 Z M-7 10.4 H4, ink: 0.5 }
        far_thigh: { shapes: [{ <<: *thigh, joint: -20 }] }
        shin:
          layer: 43
          shapes: &shin
            - { path: M-6.4 18 H6.4 V29 Q0 33 -6.4 29 Z, fill: leather, inside: [{ path: M2 26 H7 M2 29 H7, stroke: shirt, ink: 1 }] }
            - path: M-9 0 C-9 -12 9 -12 9 0 Q11.6 9 10 18 H-10.4 Q-12 9 -9 0 Z
              fill: overalls
              joint: 0
              shade: 5
              inside:
                - { path: M1 -4 L10 -5 L12 6 L2 7 Z, fill: paint, ink: 0.45 }
                - { path: M0 -1 h2.6 M0.4 3 h2.6 M6 5 v3, ink: 0.45 }
            - { path: M-11.4 15 Q0 17 11.4 15 Q12.4 19 11 22 Q0 24 -11 22 Q-12.4 19 -11.4 15 Z, fill: patch, ink: 0.9, shade: 4 }
        far_shin: { layer: 23, shapes: *shin }
        foot:
          shapes:
            - path: M-6.6 -3 H6 Q8 0 11 -1 Q21.6 -2.4 22 7 V10.2 H-9 Q-10 3 -6.6 -3 Z
              fill: leather
              shade: 2.4
              inside:
                - { path: M12 -3 H24 V7 H10.6 Q10 2 12 -3 Z, fill: steel, ink: 0.5 }
                - { path: M-11 6.6 H24 V12 H-11 Z, fill: iron, ink: 0.5 }
                - { path: M-4 10.4 V9 M1 10.4 V9 M11 10.4 V9 M16 10.4 V9, ink: 1.1 }
        hips:
          shapes:
            - { path: M-12 -10 H12 Q16.6 -3 15 4 Q8 12 1 13 Q-12 14 -16.4 5 Q-17 -4 -12 -10 Z, fill: overalls, shade: 5 }
        belly:
          shapes:
            - { path: M-10.6 -20 Q0 -26 11.6 -20 L13 -4 H-13 Z, fill: overalls, shade: 5 }
        waist: { on: belly, layer: 50.5, shapes: [{ path: M-10.6 -17 H12 L12.2 -10.6 H-11.6 Z, fill: overalls, ink: 0, shade: 0, shadow: M-14 -18 H-6.4 L-7 -10 H-14 Z }] }
        belt:
          on: hips
          layer: 45
          shapes:
            - { path: M-14.6 -10 Q0 -5 14 -7.6 L15.4 -2.6 Q0 0.6 -16.6 -4.6 Z, fill: leather, ink: 0.85 }
            - { path: M4 -7.4 H10 V-0.6 H4 Z, fill: steel, ink: 0.6, shade: 0, inside: [{ path: M6 -4 H9, ink: 1.2 }] }
        pouch:
          shapes:
            - { path: M-5 2 L-7 -7 L-4 -8 L-2 2 Z, fill: paint, ink: 0.6, shade: 0 }
            - { path: M-7 0 H5 L4.4 12 Q-1 14.6 -6.4 12 Z, fill: leather, ink: 0.9, inside: [{ path: M-7 4.6 H5, ink: 0.5 }, { ellipse: [-1, 7.6, 1.2, 1.2], fill: steel }] }
        chest:
          shapes:
            - path: M-11 2 Q-13.6 -10 -13 -18 Q-11 -24 -3 -25 H5 Q12 -24 13 -18 Q15 -9 12 2 Q0 5 -11 2 Z
              fill: shirt
              shade: 4
              inside:
                - { path: M-14 -2 Q-6 -2 -5 -13 L-8 -26 H-4 L-1 -14 H9 L8 -26 H11.4 L13 -13 L16 -3 V7 H-14 Z, fill: overalls, ink: 0.55 }
                - { path: M0 -9 H9.4 V-3 Q4.6 0 0 -3 Z, fill: patch, ink: 0.45 }
                - { path: M-2.8 -13 h.1 M11 -13 h.1, stroke: paint, ink: 2.8 }
        kerchief:
          on: chest
          layer: 60.5
          shapes:
            - { path: M-5.6 -26.6 Q1 -23.6 7 -26 L7.6 -22.6 L3.6 -16.6 Q-3 -19 -6.4 -23 Z, fill: fire, ink: 0.7, shade: 1.6 }
        arm:
          shapes:
            - { path: M-4.2 4 H4.2 Q5 14 3.7 21 C3.7 26 -3.7 26 -3.7 21 Q-5 14 -4.2 4 Z, fill: skin, ink: 0.95, shade: 2.4 }
            - { path: M-5.4 0 C-5.4 -7 5.4 -7 5.4 0 L6.4 10 Q0 12 -6.4 10 Z, fill: shirt, ink: 0.95, inside: [{ path: M-7 7 Q0 9 7 7, stroke: fire, ink: 1.4 }] }
        forearm:
          shapes:
            - { path: M-3.7 0 C-3.7 -5 3.7 -5 3.7 0 Q5 6 3.6 18 H-3.6 Q-5 6 -3.7 0 Z, fill: skin, ink: 0.95, joint: 0, shade: 2.2 }
            - { path: M-7.4 9 Q0 11 7.4 9 L4.8 21 H-4.8 Z, fill: paint, ink: 0.95, inside: [{ path: M-8 12.4 Q0 14.4 8 12.4, stroke: stripe, ink: 1.8 }] }
        near_hand:
          shapes:
            - &fist { path: M-4.6 -1 H4.6 Q7.6 3 7.4 8 L7 12 Q5.6 15 3.2 14 Q1.6 15.4 0 14.2 Q-2 15.2 -3.4 13.8 Q-6.6 14 -7 11 Q-7.6 4 -4.6 -1 Z, fill: paint, ink: 0.95, shade: 2.4, inside: [{ path: M3.2 14 V9.6 M0 14 V10 M-3.4 14 V9.6 M7.4 8.4 Q2 9.4 3 4.6, ink: 0.5 }] }
        far_hand:
          variants:
            fist: [*fist]
            open:
              - { path: M-4.6 -1 H4.6 Q8 2 11.4 6.6 Q11 10 8 8.6 L6 7 L6.6 16 Q5 18.6 3 16.4 Q1 20 -1.4 17 Q-3.4 18.6 -4.6 15 Q-7.6 15.6 -7.6 13 Q-7 5 -4.6 -1 Z, fill: paint, ink: 0.9, shade: 2, inside: [{ path: M3 16.4 L2.6 11 M-1.4 17 L-1 11 M-4.6 15 L-4 10.6, ink: 0.5 }] }
            thumb:
              - { path: M4 2 L14 2.6 Q16.6 5 14 7.4 L4 8 Z, fill: paint, ink: 0.9, shade: 1 }
              - *fist
            gun:
              - { path: M11 5 H21 L23 7 V14 L21 16 H11 Z, fill: "#ff4fa3", ink: 0.8, shade: 2 }
              - { path: M-8 4 H5 V0 H12 V20 L10 22 L12 27 H5 L7 22 L5 20 V10 H-8 Z, fill: steel, ink: 0.9, shade: 2 }
              - *fist
            pot:
              - { path: M-7 10 H9 L12 13 V21 L9 24 H-7 Z, fill: iron, ink: 0.9, inside: [{ path: M2 10 V24, stroke: fire, ink: 4 }] }
              - *fist
            cog:
              - { path: M0 20 m-2.4 -11 h4.8 l1.2 4.6 l4.8 -1.2 l2.4 4.2 l-3.6 3.4 l3.6 3.4 l-2.4 4.2 l-4.8 -1.2 l-1.2 4.6 h-4.8 l-1.2 -4.6 l-4.8 1.2 l-2.4 -4.2 l3.6 -3.4 l-3.6 -3.4 l2.4 -4.2 l4.8 1.2 Z, fill: steel, ink: 0.9, shade: 1.5, inside: [{ ellipse: [0, 20, 2.6, 2.6], fill: ink }] }
              - *fist
