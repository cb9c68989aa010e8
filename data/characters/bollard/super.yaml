# Deep Six. It is a throw, so its path carries the victim and its script needs only to work the camera.
moves:
  deep_six:
    name: Deep Six
    input: [236236S, S+E]
    type: super
    weight: super
    meter: { cost: 750 }
    frames: { startup: 6, active: 8, recovery: 50 }
    hitbox: { x: [0, 128], y: [30, 200] }
    invincible: [{ frames: [1, 9] }]
    travel: { frames: [2, 12], x: 70 }
    damage: 380
    min_damage: 160
    hitstop: 24
    launch: { x: 4, y: 15 }
    knockdown: { rise_from: 30 }
    juggle: { limit: 20 }
    throw:
      breakable: false
      catches: [grounded, stunned]
      slam: 112
      ticks: 148
      path:
        - { frame: 10, x: 80 }
        - { frame: 17, x: 70, y: 90, angle: 35 }
        - { frame: 23, x: 0, y: 170, angle: 90 }
        - { frame: 29, x: 0, y: 125, angle: 90 }
        - { frame: 38, x: 60, y: 480, angle: 330 }
        - { frame: 60, x: 110, y: 620, angle: 600 }
        - { frame: 86, x: 135, y: 400, angle: 780 }
        - { frame: 99, x: 135, y: 340, angle: 810 }
        - { frame: 112, x: 135, angle: 810 }
    on_hit: [flash: "#d8fff6", shake: { distance: 16, ticks: 30 }, play_sound: explosion, play_sound: metal]
    script:
      - wait: { until: target.thrown, max_time: 14 }
      - call: { script: sink, condition: target.thrown }

scripts:
  sink:
    - darken: { color: "#003230", strength: 900, ticks: 100 }
    - camera: { zoom: 1.5, to_zoom: 0.8, x: 30, y: 30, bars: true, ticks: 40 }
    - wait: 30
    - play_sound: wind
    - shake: 5
    - wait: 8
    - camera: { zoom: 1.3, to_zoom: 1.45, x: 30, y: -36, bars: true, ease: 0, ticks: 24 }
    - play_sound: servo
    - wait: 20
    - camera: { zoom: 0.66, x: 20, y: 95, bars: true, ease: 5, ticks: 26 }
    - play_sound: metal
    - shake: 8
    - wait: 24
    - camera: { zoom: 0.62, x: 50, y: -70, bars: true, ease: 3, ticks: 20 }
    - wait: 16
    - darken: { color: "#003230", strength: 900, lines: down, ease: 0, ticks: 44 }
    - camera: { zoom: 0.66, to_zoom: 0.74, who: target, x: -40, y: 55, bars: true, ease: 5, ticks: 44 }
    - play_sound: wind

look:
  bones:
    bower: { on: near_hand, at: [0, 16], upright: true, layer: 66 }
    cable: { on: root, layer: 65 }
  parts:
    # A ship's anchor, hanging from the ring in his fist.
    bower:
      variants:
        none: []
        raised:
          - { path: M0 -20 a20 20 0 1 0 0.1 0 Z M0 -11 a11 11 0 1 1 -0.1 0 Z, fill: brass, ink: 1.4 }
          - path: M-9 16 H9 L12 150 Q50 146 66 112 L50 110 L88 70 L96 126 L84 120 Q64 176 14 180 L0 196 L-14 180 Q-64 176 -84 120 L-96 126 L-88 70 L-50 110 L-66 112 Q-50 146 -12 150 Z
            fill: lead
            ink: 1.8
            shade: 8
            inside:
              - { path: M-14 84 L14 72 V82 L-14 94 Z M-14 102 L14 90 V100 L-14 112 Z M30 144 Q44 160 36 180 L50 176 Q56 156 44 138 Z, fill: canvas, ink: 0.7 }
              - { path: M-40 160 h.1 M-52 152 h.1 M-30 168 h.1 M4 164 h.1 M80 104 h.1, stroke: streak, ink: 6 }
          - { path: M-52 32 L-12 28 H12 L52 32 V44 L12 48 H-12 L-52 44 Z, fill: leather, ink: 1.4, inside: [{ path: M-38 26 h7 v24 h-7 Z M31 26 h7 v24 h-7 Z M-11 26 h22 v24 h-22 Z, fill: brass, ink: 0.7 }] }
    cable:
      variants:
        none: []
        taut:
          - { path: M0 0 V-130, ink: 8 }
          - { path: M0 0 V-130, stroke: lead, ink: 5 }
          - { path: M-8 -6 v-10 a8 8 0 0 1 16 0 v10 a8 8 0 0 1 -16 0 M-8 -40 v-10 a8 8 0 0 1 16 0 v10 a8 8 0 0 1 -16 0 M-8 -74 v-10 a8 8 0 0 1 16 0 v10 a8 8 0 0 1 -16 0 M-8 -108 v-10 a8 8 0 0 1 16 0 v10 a8 8 0 0 1 -16 0, stroke: lead, ink: 4.4 }

animations:
  # He hurls the victim at the sky, hauls an anchor out of the floor, and rides it down on them.
  deep_six:
    strike: near_hand
    smear: false
    keys:
      - { at: 0, hips: [-10, 76], lean: 0, bend: -6, twist: -0.2, far_hand: [62, 54], near_hand: [-62, 44], near_elbow: -1, face: shout }
      - { at: startup 0.7, hips: [-6, 72], lean: 14 }
      - { at: active, hips: [10, 74], lean: 24, bend: 0, twist: 0.6, far_foot: [52, 6, -14], near_foot: [-72, 4, 20], far_hand: [88, 26, -10], near_hand: [90, -14, -10], show: { whirl: bow } }
      - { at: active 1, lean: 27, show: { whirl: none } }
      - { at: recovery 0.18, ease: out, hips: [10, 62], lean: 30, bend: 10, head: 30, far_foot: [44, 0], near_foot: [-56, 0], far_hand: [50, -40], near_hand: [54, -56], hands: fist, face: focus }
      - { at: recovery 0.6, lean: 26, head: 10, face: out }
    throw:
      - { at: hold, grip: both, hips: [-4, 76], lean: 14, twist: 0.5, face: focus }
      - { at: hold 0.08, hips: [-14, 56], lean: 18, hands: fist }
      - { at: hold 0.14, ease: linear, hips: [-8, 74], lean: 0, head: -16 }
      - { at: hold 0.2, ease: out, grip: none, hips: [-2, 92], lean: -2, twist: 0, far_hand: [22, 92, -10], near_hand: [-16, 94, 10], near_elbow: -1, hands: open, face: smile }
      - { at: hold 0.255, hips: [-4, 56], far_hand: [24, 74, -50], near_hand: [-18, 76, 50], near_elbow: -1, squash: 0.96, face: focus }
      - { at: hold 0.29, ease: out, hips: [0, 100], bend: -8, head: -40, far_hand: [24, 96], near_hand: [-10, 98], near_elbow: -1, squash: 1.04, face: shout }
      - { at: hold 0.345, hips: [-10, 52], lean: 36, bend: 8, head: 30, twist: 0.6, far_foot: [52, 0], near_foot: [-62, 0], far_hand: [30, -60], near_hand: [40, -76], hands: fist, squash: 1, face: focus, show: { cable: taut, surf: splash }, bones: { cable: [-12, 100, 0, 0.5], surf: [0, 100, 0, 0.25] } }
      - { at: hold 0.43, hips: [-30, 58], lean: -8, bend: 8, head: 10, far_hand: [40, -50], near_hand: [50, -56], face: hurt, bones: { cable: [-42, 100, 0, 0.9], surf: [0, 100, 0, 0.45] } }
      - { at: hold 0.51, hips: [-38, 56], lean: -26, bend: 2, head: -24, far_hand: [56, -40], near_hand: [66, -44], face: shout, bones: { cable: [-48, 100, 0, 1], surf: [0, 100, 0, 0.6] } }
      - { at: hold 0.52, show: { cable: none, bower: raised }, bones: { bower: [-50] } }
      - { at: hold 0.59, ease: out, hips: [-8, 92], lean: -6, bend: -6, head: -26, twist: 0, far_hand: [70, -20], near_hand: [0, 98], near_elbow: -1, face: smile, show: { surf: none }, bones: { bower: [-180], surf: [0, 100, 0, 1.3] } }
      - { at: hold 0.67, hips: [-14, 48], lean: 18, bend: 4, head: -30, far_hand: [40, -60], near_hand: [-30, 70], near_elbow: -1, squash: 0.96, face: focus, bones: { bower: [-215] } }
      - { at: hold 0.69, ease: in, hips: [-4, 100], lean: 6, squash: 1, show: { surf: splash }, bones: { surf: [0, 0, 0, 0.7] } }
      - { at: hold 0.74, ease: linear, hips: [10, 440], far_foot: [30, 360, 20], near_foot: [-10, 344, 30], far_hand: [40, 86], show: { surf: none }, bones: { surf: [0, 0, 0, 1.1], bower: [-270] } }
      - { at: hold 0.84, ease: out, hips: [20, 690], lean: -16, bend: -14, head: 14, twist: 0.2, far_foot: [50, 646], near_foot: [-44, 640], far_hand: [-50, 76, -30], near_hand: [-20, 90, -30], near_elbow: -1, face: shout, bones: { bower: [-250] } }
      - { at: hold 0.89, ease: in, hips: [50, 750], lean: 34, bend: 12, head: 36, twist: 0.8, far_foot: [96, 700], near_foot: [0, 700], far_hand: [50, -56], near_hand: [50, -66], bones: { bower: [0] } }
      - { at: hold 1, ease: linear, hips: [50, 230], far_foot: [96, 180], near_foot: [0, 180], show: { surf: splash }, bones: { surf: [0, 135, 0, 2] } }
      - { at: release 0.16, ease: out, hips: [30, 150], far_foot: [70, 90], near_foot: [-20, 90], bones: { surf: [0, 135, 0, 2.8] }, show: { surf: none } }
      - { at: release 0.36, ease: in, hips: [-4, 60], lean: 22, bend: 6, head: 4, twist: 0.3, far_foot: [46, 0], near_foot: [-56, 0], near_hand: [60, -70], show: { bower: none }, face: smile }
      - { at: release 0.72, hips: [-4, 90], lean: -4, bend: -4, head: -18, twist: 0, far_hand: [42, 46, -40], near_hand: [-42, 46, 40], near_elbow: -1 }
