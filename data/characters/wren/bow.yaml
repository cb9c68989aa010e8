# The bow, its arrows and the poses of a shot. Its bones are in look.yaml.
look:
  parts:
    bow:
      variants:
        slack:
          - { path: M-18 -63 L-18 63, ink: 1.9 }
          - { path: M-18 -63 L-18 63, stroke: plume, ink: 1.3 }
          - &stave
            path: M2.6 -8 C11 -22 0 -39 -10 -53 Q-18 -65 -5 -77 Q-23 -68 -16 -54 C-9 -40 2 -24 -3 -8 V8 C2 24 -9 40 -16 54 Q-23 68 -5 77 Q-18 65 -10 53 C0 39 11 22 2.6 8 Z
            fill: wood
            ink: 0.9
            shade: 1.9
            inside:
              - { path: M-50 -80 H9 V-58 H-50 Z M-50 80 H9 V58 H-50 Z, fill: plume, ink: 0.5 }
              - { path: M-9 -15 H9 V15 H-9 Z M-30 -37 H9 V-31 H-30 Z M-30 37 H9 V31 H-30 Z, fill: cloak, ink: 0.5 }
        loosed:
          - { path: M-18 -63 Q4 0 -18 63 Q-36 0 -18 -63 V63, stroke: plume, ink: 0.7, opacity: 0.8 }
          - *stave
        half:
          - path: M2.6 -8 C10.2 -21.7 -2.5 -38 -14.6 -51.2 Q-24.9 -62.2 -14.8 -73.1 Q-30.6 -65 -20.8 -52.1 C-11.6 -38.9 1.1 -23.6 -3.1 -8 V8 C1.1 23.6 -11.6 38.9 -20.8 52.1 Q-30.6 65 -14.8 73.1 Q-24.9 62.2 -14.6 51.2 C-2.5 38 10.2 21.7 2.5 8 Z
            fill: wood
            ink: 0.9
            shade: 1.9
            inside:
              - { path: M-50 -80 H9 V-56 H-50 Z M-50 80 H9 V56 H-50 Z, fill: plume, ink: 0.5 }
              - { path: M-9 -15 H9 V15 H-9 Z M-30 -37 H9 V-31 H-30 Z M-30 37 H9 V31 H-30 Z, fill: cloak, ink: 0.5 }
        drawn:
          - path: M2.6 -8 C9.4 -21.4 -5 -37 -19.2 -49.3 Q-31.9 -59.4 -24.5 -69.2 Q-38.2 -61.9 -25.6 -50.2 C-14.3 -37.9 0.1 -23.2 -3.2 -7.9 V8 C0.1 23.2 -14.3 37.9 -25.6 50.2 Q-38.2 61.9 -24.5 69.2 Q-31.9 59.4 -19.2 49.3 C-5 37 9.4 21.4 2.4 7.9 Z
            fill: wood
            ink: 0.9
            shade: 1.9
            inside:
              - { path: M-50 -80 H9 V-54 H-50 Z M-50 80 H9 V54 H-50 Z, fill: plume, ink: 0.5 }
              - { path: M-9 -15 H9 V15 H-9 Z M-30 -37 H9 V-31 H-30 Z M-30 37 H9 V31 H-30 Z, fill: cloak, ink: 0.5 }
        none: []
    # A pulled string passes in front of her, so it is a part of its own.
    string:
      on: bow
      layer: 66
      variants:
        none: []
        half:
          - { path: M-25 -60 L-45 -6 L-25 60, ink: 1.9 }
          - { path: M-25 -60 L-45 -6 L-25 60, stroke: plume, ink: 1.3 }
        drawn:
          - { path: M-31 -58 L-70 -6 L-31 58, ink: 1.9 }
          - { path: M-31 -58 L-70 -6 L-31 58, stroke: plume, ink: 1.3 }
    arrow:
      variants:
        none: []
        plain:
          - &shaft { path: M0 -0.7 H84 V0.7 H0 Z, fill: tunic, ink: 0.55, shade: 0 }
          - &flights { path: M22 0 L17 -4.4 H5 L8 0 L5 4.4 H17 Z, fill: reed, ink: 0.55, shade: 0, shadow: M0 0 H24 V6 H0 Z }
          - &point { path: M98 0 L81 -5 L84 0 L81 5 Z, fill: plume, ink: 0.7, shade: 0, shadow: M80 0 H99 V6 H80 Z }
        bright: [*shaft, *flights, *point, { path: M14 0 L84 -3 L106 0 L84 3 Z, fill: gold, ink: 0, shade: 0 }]
        sentry:
          - { path: M18 -22 Q38 0 18 22 Q29 0 18 -22 Z, fill: gold, ink: 0.8, shade: 0 }
          - { path: M-12 -3.6 H34 V3 H2 L-12 8 Z, fill: wood, ink: 0.8, shade: 1.5 }
          - { path: M18 -22 L4 0 L18 22, stroke: plume }
    glint:
      on: bow
      layer: 80
      effect: true
      variants:
        none: []
        spark:
          - { ellipse: [22, -6, 13, 13], fill: gold, ink: 0, shade: 0, opacity: 0.45 }
          - { path: M22 -30 L25 -9 L44 -6 L25 -3 L22 18 L19 -3 L0 -6 L19 -9 Z, fill: "#ffffff", ink: 0, shade: 0 }
        puff:
          - { path: M22 -28 Q42 -6 22 16 Q33 -6 22 -28 Z M-30 -7 L60 -6 L-30 -4.6 Z, fill: "#ffffff", stroke: glow, ink: 0.6, shade: 0, opacity: 0.85 }
        star:
          - { path: M-76 -6 L22 -13 L14 -26 L66 -6 L14 14 L22 1 Z, fill: gold, ink: 0, shade: 0, opacity: 0.7 }
          - { path: M26 -62 L31 -11 L76 -6 L31 -1 L26 50 L21 -1 L-60 -6 L21 -11 Z M6 -26 L28 -8 L46 14 L24 -4 Z M46 -26 L28 -4 L6 14 L24 -8 Z, fill: "#ffffff", stroke: gold, ink: 0.6, shade: 0 }
        blast:
          - { path: M-20 -6 L40 -30 L34 -16 L150 -6 L34 4 L40 18 Z M10 -72 Q62 -6 10 60 Q40 -6 10 -72 Z, fill: gold, ink: 0, shade: 0, opacity: 0.7 }
          - { path: M0 -6 L40 -12 L140 -6 L40 0 Z M52 -48 Q84 -6 52 36 Q72 -6 52 -48 Z, fill: "#ffffff", ink: 0, shade: 0 }

  poses:
    # The four moments of a shot, level, downward and skyward. The hand is on the string in each, so keep lean + bend as it is.
    nock: { hips: [-4, 74], lean: 10, bend: -10, head: 4, twist: 0.55, far_foot: [42, 0], near_foot: [-60, 0], far_hand: [91, 1, 27], near_hand: [52, 12, 55], near_elbow: 0.5, face: focus, show: { arrow: plain }, bones: { bow: [0], arrow: [0] } }
    half_draw: { hips: [-8, 71], lean: 6, bend: -6, head: 4, twist: 0.15, far_foot: [42, 0], near_foot: [-60, 0], far_hand: [97, 3, 16], near_hand: [36, 14, -17], near_elbow: -0.25, face: focus, show: { arrow: plain, bow: half, string: half }, bones: { bow: [0], arrow: [0] } }
    drawn: { hips: [-10, 69], lean: 3, bend: -3, head: 4, twist: -0.1, far_foot: [42, 0], near_foot: [-60, 0], far_hand: [97, 4, 18], near_hand: [11, 15, -37], near_elbow: -1, face: focus, show: { arrow: plain, bow: drawn, string: drawn }, bones: { bow: [0], arrow: [0] } }
    loosed: { hips: [-13, 69], lean: 1, bend: -1, head: 4, twist: -0.2, far_foot: [42, 0], near_foot: [-60, 0], far_hand: [96, 5, 20], near_hand: [-87, 4, -15], near_elbow: -0.5, face: focus, show: { bow: loosed, glint: puff, near_hand: open }, bones: { bow: [0], arrow: [0], cloak: [12], cloak_2: [16], cloak_3: [20] } }
    nock_low: { hips: [-14, 82], lean: 24, bend: 4, head: 26, twist: 0.55, far_foot: [38, 0], near_foot: [-48, 0], far_hand: [80, -42, 27], near_hand: [52, -14, 55], near_elbow: 0.5, face: focus, show: { arrow: plain }, bones: { bow: [28], arrow: [28] } }
    half_draw_low: { hips: [-18, 81], lean: 20, bend: 8, head: 26, twist: 0.15, far_foot: [38, 0], near_foot: [-48, 0], far_hand: [87, -43, 16], near_hand: [39, -5, -17], near_elbow: -0.25, face: focus, show: { arrow: plain, bow: half, string: half }, bones: { bow: [28], arrow: [28] } }
    drawn_low: { hips: [-20, 80], lean: 17, bend: 11, head: 26, twist: -0.1, far_foot: [38, 0], near_foot: [-48, 0], far_hand: [87, -42, 18], near_hand: [17, 8, -37], near_elbow: -1, face: focus, show: { arrow: plain, bow: drawn, string: drawn }, bones: { bow: [28], arrow: [28] } }
    loosed_low: { hips: [-23, 81], lean: 15, bend: 13, head: 26, twist: -0.2, far_foot: [38, 0], near_foot: [-48, 0], far_hand: [87, -41, 20], near_hand: [-75, 44, -15], near_elbow: -0.5, face: focus, show: { bow: loosed, glint: puff, near_hand: open }, bones: { bow: [28], arrow: [28], cloak: [12], cloak_2: [16], cloak_3: [20] } }
    half_draw_high: { hips: [2, 80], lean: -20, bend: -32, head: -37, twist: 0.15, far_foot: [38, 0], near_foot: [-48, 0], far_hand: [57, 78, 16], near_hand: [11, 37, -17], near_elbow: -0.25, face: focus, show: { arrow: plain, bow: half, string: half }, bones: { bow: [-52], arrow: [-52] } }
    drawn_high: { hips: [2, 81], lean: -23, bend: -29, head: -37, twist: -0.1, far_foot: [38, 0], near_foot: [-48, 0], far_hand: [57, 78, 18], near_hand: [-5, 18, -37], near_elbow: -1, face: focus, show: { arrow: plain, bow: drawn, string: drawn }, bones: { bow: [-52], arrow: [-52] } }
    loosed_high: { hips: [0, 79], lean: -25, bend: -27, head: -37, twist: -0.2, far_foot: [38, 0], near_foot: [-48, 0], far_hand: [55, 78, 20], near_hand: [-57, -66, -15], near_elbow: -0.5, face: focus, show: { bow: loosed, glint: puff, near_hand: open }, bones: { bow: [-52], arrow: [-52], cloak: [12], cloak_2: [16], cloak_3: [20] } }
