# A form's look is merged over the character's, so this holds only what turns to water.
forms:
  flood:
    look:
      hide: [foot, stole, stole_2]
      bones:
        dial: { on: chest, at: [-9, -46] }
        whirl: { on: dial, flutter: 14, layer: 1 }
        tress: { on: head, at: [-5, -25], angle: 66, length: 40, loose: 0.5, flutter: 6 }
        tress_2: { on: tress, at: [0, 40], angle: 80, length: 50, upright: true, loose: 0.7, flutter: 12, layer: 7.5 }
        train: { on: hips, angle: 18, flutter: 5 }
        train_2: { on: train, angle: 36, flutter: 10 }
      parts:
        whirl:
          effect: true
          shapes: [{ ellipse: [0, 0, 42, 42], fill: night, ink: 0.8, shade: 0, inside: [{ path: M0 -6 Q8 -45 48 -4 Q15 -22 0 -6 Z M5 -3 Q43 -16 28 39 Q26 2 5 -3 Z M5 3 Q35 29 -20 44 Q11 24 5 3 Z M0 6 Q-8 45 -48 4 Q-15 22 0 6 Z M-5 3 Q-43 16 -28 -39 Q-26 -2 -5 3 Z M-5 -3 Q-35 -29 20 -44 Q-11 -24 -5 -3 Z, fill: deep }] }]
        dial:
          shapes:
            - { path: M-6 -57 L0 -77 L6 -57 Z M53 -20 L75 -19 L56 -8 Z M36 44 L42 65 L26 51 Z M-32 47 L-49 59 L-41 39 Z M-55 -15 L-72 -28 L-51 -26 Z, fill: brass, ink: 0.9, shade: 1.6 }
            - { path: M-22 -54 A46 46 0 0 1 22 -54 L14 -49 L16 -41 A32 32 0 0 0 -13 -42 L-21 -46 Z M47 -34 A46 46 0 0 1 57 8 L51 2 L43 6 A32 32 0 0 0 38 -22 L40 -31 Z M45 37 A46 46 0 0 1 15 56 L18 48 L12 43 A32 32 0 0 0 32 31 L41 30 Z M-16 55 A46 46 0 0 1 -52 26 L-43 28 L-39 20 A32 32 0 0 0 -17 41 L-12 49 Z M-58 -3 A46 46 0 0 1 -45 -37 L-43 -28 L-34 -28 A32 32 0 0 0 -44 -6 L-51 -1 Z, fill: ivory, shade: 2, inside: [{ path: M-26 -49 A45 45 0 0 1 26 -49 M42 -38 A45 45 0 0 1 54 14 M48 31 A45 45 0 0 1 9 56 M-10 55 A45 45 0 0 1 -52 19 M-56 3 A45 45 0 0 1 -40 -40, stroke: brass, ink: 6 }, { path: M-9 -52 L-8 -47 M9 -52 L8 -47 M48 -21 L44 -19 M53 -4 L48 -4 M36 39 L32 35 M21 48 L19 44 M-27 46 L-24 41 M-40 34 L-36 31 M-52 -10 L-47 -10 M-45 -27 L-41 -24, ink: 1.4 }] }
        tress_2:
          shapes:
            - path: M-13 -6 Q0 -16 12 -6 Q20 14 10 32 Q4 46 14 54 Q22 56 24 48 Q30 64 12 66 Q-8 62 -6 38 Q-12 44 -12 54 Q-22 38 -13 20 Q-10 8 -13 -6 Z
              fill: water
              shade: 4
              inside: [{ path: M-10 50 Q0 46 2 52 Q10 46 30 44 V70 H-10 Z, fill: foam, ink: 0.4 }, { path: M4 0 Q10 14 2 30, stroke: foam, ink: 1.4 }]
        tress:
          shapes:
            - path: M-9 -6 H9 Q14 8 9 22 Q14 24 19 19 Q19 34 12 42 Q0 48 -12 42 Q-18 44 -22 50 Q-22 34 -12 24 Q-6 10 -9 -6 Z
              fill: water
              shade: 4
              inside: [{ path: M4 4 Q6 14 2 24 Q0 32 4 42, stroke: foam, ink: 1.4 }]
        hair:
          on: head
          layer: 62
          scale: 1.12
          shapes:
            - path: M12.4 -23 Q18 -32 11 -39 Q4 -45 -6 -44 Q-14 -44 -17 -50 Q-21 -41 -13 -36 Q-18 -35 -22 -38 Q-21 -28 -11 -25 Q-11 -16 -3.4 -12 L-2.6 -17 Q-1.6 -23 3 -25 Q6 -26 7.6 -28 Q11 -27 12.4 -23 Z
              fill: water
              ink: 0.8
              shade: 2.6
              inside:
                - { path: M17 -33 Q12 -33 11 -36 Q7 -35 4 -39 Q0 -37 -3 -40.6 Q-9 -38 -22 -44 V-52 H17 Z, fill: foam }
                - { path: M7.6 -28 Q5 -34 -7 -34 M2 -27 Q-4 -29 -11 -29, stroke: deep, ink: 0.8 }
            - { path: M6.8 -27 L8.2 -24.6 L7.2 -22.6 L5.6 -24.6 Z, fill: foam, ink: 0.3, shade: 0 }
        train:
          shapes:
            - path: M-5 -4 H9 Q20 24 14 54 Q0 64 -14 54 Q-26 52 -34 40 Q-36 28 -26 28 Q-30 38 -20 38 Q-10 24 -5 -4 Z
              fill: deep
              shade: 4
              inside: [{ path: M-40 24 H-22 Q-26 40 -18 42 Q-26 44 -24 54 L-40 50 Z, fill: foam, ink: 0.4 }, { path: M0 14 Q0 36 -8 50, stroke: water, ink: 1.4 }]
        train_2:
          scale: 0.85
          shapes:
            - path: M-14 -6 Q0 -16 14 -6 Q22 30 4 52 Q-14 68 -32 54 Q-42 40 -28 34 Q-30 46 -19 44 Q-6 34 -14 -6 Z
              fill: deep
              shade: 4
              inside: [{ path: M-44 30 H-22 L-16 44 Q-18 52 -10 50 Q-10 58 -2 56 V70 H-44 Z, fill: foam, ink: 0.4 }, { path: M4 2 Q8 26 -4 42, stroke: water, ink: 1.4 }]
        thigh:
          shapes:
            - path: M-11 -2 C-11 -13 11 -13 11 -2 Q18 22 13 50 C13 66 -13 66 -13 50 Q-18 22 -11 -2 Z
              fill: deep
              joint: 3
              shade: 6
              inside: [{ path: M8 22 Q8 40 -6 52 M-2 28 Q-4 36 -10 40, stroke: water, ink: 1.3 }]
        shin:
          shapes:
            - path: M-13 0 C-13 -16 13 -16 13 0 Q14 24 0 38 Q-10 48 -22 46 Q-32 42 -28 32 Q-24 40 -17 36 Q-8 26 -13 0 Z
              fill: deep
              joint: 0
              shade: 5
              inside: [{ path: M-34 28 L-14 28 Q-12 34 -6 30 Q-4 36 4 33 V50 H-34 Z, fill: foam, ink: 0.4 }, { path: M7 0 Q7 16 -3 24, stroke: water, ink: 1.3 }]
        hips:
          layer: 44
          shapes:
            - path: M-9 -12 H9 Q17 0 17 12 Q12 36 -8 46 Q-26 54 -38 42 Q-44 30 -33 27 Q-35 37 -26 35 Q-17 24 -17 6 Q-15 -4 -9 -12 Z
              fill: water
              shade: 5
              inside:
                - { path: M20 4 Q12 8 12 18 Q4 18 2 28 Q-6 27 -9 36 Q-16 33 -22 39 L-30 24 H-48 V58 H20 Z, fill: foam, ink: 0.4 }
                - { path: M4 0 Q2 16 -10 26, stroke: deep, ink: 1.2 }
        forearm:
          shapes:
            - { path: M-3.4 16 H3.4 L3 29 H-3 Z, fill: skin, ink: 0.8, shade: 1.6 }
            - path: M-6 0 C-6 -8 6 -8 6 0 L7.4 20 Q0 22 -6 28 Q-16 40 -26 32 Q-30 24 -23 22 Q-22 28 -17 25 Q-8 16 -6 0 Z
              fill: water
              joint: 0
              shade: 3
              inside: [{ path: M9 15 Q2 14 0 19 Q-6 18 -8 24 L-30 18 V42 H9 Z, fill: foam, ink: 0.4 }]
      poses:
        stand: { hips: [-2, 106], lean: 7, bend: -9, head: 6, far_foot: [-2, 16], near_foot: [-16, 12], far_hand: [70, -34, -20], near_hand: [-70, -66], show: { near_hand: open }, bones: { staff: [24] } }
        crouch: { bones: { train_2: [36, 0, 0, 0.8] } }
        lying: { bones: { tress: [-10, 0, 0, 0.7], tress_2: [20, 0, 0, 0.7], train: [-110, 8, 0, 0.6], train_2: [-140, 0, 0, 0.6] } }
        portrait: { hips: [-2, 106], far_foot: [-2, 16], near_foot: [-16, 12], near_hand: [-60, -72] }

    # She has no steps to take: she bobs and glides.
    animations:
      idle:
        ticks: 96
        loop: 0
        keys:
          - { at: 0, pose: stand, bones: { pendulum: [22] } }
          - { at: 0.5, hips: [-2, 111], lean: 4, far_foot: [2, 22], near_foot: [-10, 16], far_hand: [70, -42, -20], near_hand: [-64, -72], bones: { pendulum: [-16], staff: [20], dial: [14, 0, 0, 1.08], whirl: [50] } }
      walk:
        ticks: 60
        loop: 0
        keys:
          - { at: 0, pose: stand, hips: [0, 104], lean: 20, far_foot: [-16, 22], near_foot: [-38, 20], bones: { staff: [44], pendulum: [36] } }
          - { at: 0.5, hips: [0, 107], far_foot: [-26, 26], near_foot: [-30, 18], bones: { dial: [16], whirl: [50] } }
      walk_back:
        ticks: 60
        loop: 0
        keys:
          - { at: 0, pose: stand, hips: [-6, 106], lean: -4, bend: 4, far_foot: [24, 24], near_foot: [6, 14], bones: { staff: [6], pendulum: [-20] } }
          - { at: 0.5, hips: [-6, 109], far_foot: [16, 22], near_foot: [12, 20], bones: { dial: [-16], whirl: [-50] } }
