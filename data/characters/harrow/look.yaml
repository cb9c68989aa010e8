look:
  skeleton:
    height: 198
    width: 56
    belly: 21
    chest: 32
    head: 40
    neck: 2
    shoulders: [13, 6]
    hips: 5.5
    arm: 35
    forearm: 33
    hand: 15
    thigh: 54
    shin: 52
    ankle: 10
    foot: 24

  palettes:
    excise:
      coat: "#b92c48"
      lining: "#5e1638"
      facing: "#2f3160"
      hat: "#33356a"
      gold: "#ffc93c"
      linen: "#fbf6e8"
      breeches: "#ead9b0"
      boots: "#3b3658"
      leather: "#a8602f"
      steel: "#dcebf7"
      seal: "#f0402f"
      hair: "#c9cddc"
      skin: "#ecc3a0"
      glow: "#ffe3a1"
    admiralty: { coat: "#2f5fc4", lining: "#1b2a66", facing: "#f1ecdc", hat: "#24284a", breeches: "#f1ecdc", boots: "#2e3048", hair: "#f3f0ea", skin: "#b97c52", glow: "#a8dcff" }
    quarantine: { coat: "#eee6d0", lining: "#b8892a", facing: "#24565a", hat: "#24565a", gold: "#f2b021", breeches: "#3a4652", boots: "#7a4a2c", leather: "#3a2c2a", hair: "#b5562c", glow: "#c8ffe4" }
    contraband: { coat: "#3a3850", lining: "#17a083", facing: "#1fbf9a", hat: "#2a283c", gold: "#d5dcec", breeches: "#77739a", boots: "#2a283c", leather: "#4f4a70", steel: "#b6ffe9", hair: "#4c4660", skin: "#dcc8c4", glow: "#6dffd2" }

  bones:
    tail: { on: hips, at: [-7, -9], angle: 12, length: 42, loose: 0.35, flutter: 1.5, layer: 45 }
    tail_2: { on: tail, at: [0, 42], angle: 20, length: 46, upright: true, loose: 0.65, flutter: 4, layer: 44 }
    far_tail: { on: hips, at: [-6, -9], angle: 25, length: 42, loose: 0.45, flutter: 2, layer: 5 }
    far_tail_2: { on: far_tail, at: [0, 42], angle: 38, length: 46, upright: true, loose: 0.75, flutter: 6, layer: 4 }
    hat: { on: head, at: [3, -34], layer: 63 }
    plume: { on: hat, at: [4, -19], angle: 128, length: 36, loose: 0.3, flutter: 4, layer: 62.5 }
    queue: { on: head, at: [-8, -19], angle: 38, length: 26, loose: 0.5, flutter: 4, layer: 49 }

  parts:
    tail:
      shapes:
        - path: M-8 0 Q2 -5 13 -1 Q8 18 10 42 Q0 51 -11 42 Q-13 18 -8 0 Z
          fill: coat
          shade: 5
          inside:
            - { path: M13 -1 Q8 18 10 46, stroke: gold, ink: 4.4 }
            - { path: M-7 11 L5 10 L5 17 L2 15.6 L-1 19 L-4 16 L-7 18 Z, fill: facing, ink: 0.5 }
    tail_2:
      layer: 45.5
      shapes: &tail_end
        - path: M-11 0 Q0 -9 10 0 Q9 26 -9 50 Q-10 22 -11 0 Z
          fill: coat
          joint: 0
          shade: 5
          inside: [{ path: M10 -4 Q10 26 -9 50, stroke: gold, ink: 4.4 }, { path: M-3 2 Q-2 16 -5 28, ink: 0.45 }]
    far_tail:
      shapes: [{ path: M-7 0 H16 Q12 20 10 42 Q0 51 -11 42 Q-12 18 -7 0 Z, fill: lining, shade: 3, inside: [{ path: M-7 0 Q-12 18 -11 46, stroke: coat, ink: 8 }] }]
    far_tail_2: { layer: 5.5, shapes: *tail_end }
    thigh:
      shapes:
        - path: M-8.6 -2 C-8.6 -12 8.6 -12 8.6 -2 C10 14 7.4 36 5.4 54 C5.4 61 -5.4 61 -5.4 54 C-6.4 38 -10.6 16 -8.6 -2 Z
          fill: breeches
          joint: 3
          shade: 4.4
          shadow: M10 9 Q4 14 -3 13 Q4 17.4 10 12.6 Z M7 40 Q2 44 -3 43 Q2 46.6 7 43 Z
          inside: [{ path: M-2 0 Q-3 26 -1 54, stroke: coat, ink: 1.8 }]
    shin:
      shapes:
        - path: M-5.4 0 C-5.4 -7 5.4 -7 5.4 0 Q5.6 10 4.6 20 Q3.6 38 4.2 52 Q0 56 -4.4 52 C-4 36 -9.4 20 -5.4 0 Z
          fill: boots
          joint: 0
          shade: 3.4
          inside: [{ path: M2.2 18 L1.6 38, stroke: linen, ink: 0.9, opacity: 0.55 }]
        - path: M-7.6 -2 Q0 -3 6.4 -9 Q9.6 -2 6.6 12 Q0 14.6 -7.4 12 Z
          fill: leather
          ink: 0.9
          shade: 3
          inside: [{ path: M-9 10.4 Q0 13 8 10.4, stroke: gold, ink: 1.4 }]
    foot:
      shapes:
        - path: M-4.4 -4 H4.2 Q6 1.6 14 3.6 Q23 5 29 8 L28 9.6 H6 L1.4 7.4 L0.8 9.6 H-6 Q-7.4 3 -4.4 -4 Z
          fill: boots
          joint: -2
          shade: 2.4
          inside:
            - { path: M-8 6.4 H1.4 V11 H-8 Z, fill: leather, ink: 0.4 }
            - { path: M14 5.2 L22 6.6, stroke: linen, ink: 0.8, opacity: 0.55 }
        - { path: M4.4 -1.6 L10 1.6 L8 5.6 L2.4 2.6 Z, fill: gold, ink: 0.55, shade: 0, inside: [{ path: M5 1 L7.4 2.8, ink: 1.1 }] }
    hips:
      shapes: [{ path: M-10 -11 H10 Q12.6 -4 12 2 Q7 9 1 10 Q-9 12 -13 4 Q-14 -4 -10 -11 Z, fill: breeches, shade: 5 }]
    belly:
      layer: 46
      shapes:
        - path: M-11.6 -26 Q0 -31 12 -26 Q10 -15 11.6 -5 L8 1 L4 -4 L-1 0 L-12 -6 Q-9 -15 -11.6 -26 Z
          fill: linen
          shade: 4
          inside:
            - { path: M-14 -30 H4 Q2 -14 -3 -3 H-14 Z, fill: coat, ink: 0.6 }
            - { path: M7 -20 h0.1 M7 -16 h0.1, stroke: gold, ink: 2.2 }
        - { path: M-11.6 -13 Q0 -10.6 11.4 -13 L12 -6.4 Q0 -3.6 -12.6 -6.4 Z, fill: boots, ink: 0.8, shade: 2 }
        - { path: M2.6 -13.4 H10 V-4 H2.6 Z, fill: gold, ink: 0.7, shade: 1.2, inside: [{ path: M5 -11 H7.8 V-6.4 H5 Z, fill: boots }] }
    chest:
      shapes:
        - path: M-11 2 Q-15 -12 -16.6 -27 L-5 -34 H8 L16.6 -28 Q17.6 -14 11.4 2 Q0 5 -11 2 Z
          fill: coat
          joint: -40
          shade: 5
          inside:
            - { path: M-3.6 -32 L16 -31 Q16.6 -14 10.4 5 H2.6 Q0 -14 -3.6 -32 Z, fill: facing, ink: 0.6 }
            - { path: M0 -21 H14 M1.4 -15 H13 M2.6 -9 H11.6 M3.6 -3 H10, stroke: gold, ink: 1.5 }
            - { path: M0 -21 h0.1 M14 -21 h0.1 M1.4 -15 h0.1 M13 -15 h0.1 M2.6 -9 h0.1 M11.6 -9 h0.1 M3.6 -3 h0.1 M10 -3 h0.1, stroke: gold, ink: 3 }
    collar:
      on: chest
      layer: 59
      shapes:
        - { path: M-1 -41 H9 L9.6 -31 H-1 Z, fill: linen, ink: 0.7, shade: 1.6, inside: [{ path: M2 -37 Q6 -35 10 -37, ink: 0.35 }] }
        - { path: M5 -34 H10 Q14.6 -30 13.6 -26 L11.6 -27 Q12.6 -23 9 -20.6 Q5 -23 6 -27 L3.6 -26.4 Z, fill: linen, ink: 0.7, shade: 1.6, inside: [{ path: M8 -33 L8.8 -25, ink: 0.35 }] }
        - { path: M-10.6 -45 Q-3 -42.6 3.6 -42 L4.6 -31 Q-2 -29.6 -8 -32 Z, fill: facing, ink: 0.85, shade: 2, inside: [{ path: M-11 -44 Q-3 -41.6 2.8 -41.2 L3.6 -30, stroke: gold, ink: 1.9 }] }
    queue:
      shapes:
        - { path: M-2.6 0 H2.6 Q3.6 10 1.8 18 Q4 23 -1 29 Q-3.6 22 -1.8 18 Q-3.6 10 -2.6 0 Z, fill: hair, ink: 0.7, shade: 1.6, inside: [{ path: M-4 8 H4 V18 H-4 Z, fill: hat, ink: 0.4 }] }
        - { path: M0 6 L-7 2 L-6.4 10 Z M0 6 L7 2 L6.4 10 Z, fill: hat, ink: 0.7, shade: 0 }
    head:
      scale: 1.14
      shapes:
        - path: M-6 -22 Q-7 -34 3 -34.6 Q12 -34.6 12.6 -27 L12.8 -22 Q13 -17 11.6 -13.6 Q11.4 -9 11.8 -5.6 Q11 -2.6 7.6 -3.4 Q1 -7 -3 -13 Z
          fill: skin
          ink: 0.7
          shade: 1.5
          shadow: M-8 -36 H14 V-27.6 L0 -27 L-1 -18 Q3.6 -17.6 3.4 -15 Q2 -11 4 -5 L-6 -8 Z
          inside: [{ path: M1 -18 Q3.6 -17 3.4 -14 M8 -5.8 Q9.4 -6.6 10.6 -5.8, ink: 0.35 }]
        - path: M-7.6 -30 H0.6 Q-0.6 -25 0 -21 Q0 -16 2 -12 L-0.6 -12.6 L-1 -10 Q-4 -13 -4.4 -16 L-8 -15 Q-10.6 -22 -7.6 -30 Z
          fill: hair
          ink: 0.6
          shade: 1.6
          inside: [{ path: M-2 -27 Q-2.6 -19 -0.6 -14 M-7 -26 Q-8 -22 -7 -18, ink: 0.3 }]
        - { path: M-3 -23 Q-6.6 -26 -6.6 -21.6 Q-6 -17.4 -3 -17.4 Z, fill: skin, ink: 0.5, shade: 0, inside: [{ path: M-4 -22 Q-5.6 -22 -4.2 -19.4, ink: 0.3 }] }
    # The nose, moustache and monocle lie over every face.
    nose:
      on: head
      layer: 62
      scale: 1.14
      shapes:
        - { path: M9.4 -13.8 Q5 -15 2.6 -11.6 Q0.6 -10.6 -0.6 -12.4 Q-0.6 -8.4 4 -9.8 Q8 -10.6 9.8 -12.2 Q12 -10 15.6 -10.2 Q18 -10.8 17.8 -13.2 Q16.4 -11.6 14.6 -12.6 Q12 -14.8 9.4 -13.8 Z, fill: hair, ink: 0.5, shade: 0 }
        - { path: M8.6 -23 Q12.6 -21.6 14.6 -18 L17 -13.6 Q13 -13 10 -14 Q7.4 -14 8 -16.4, fill: skin, ink: 0.55, shade: 0, inside: [{ path: M8 -15.4 Q12 -15.4 17 -13.6 L10 -12 Z, fill: leather, opacity: 0.45 }] }
        - { ellipse: [4.2, -21.8, 4, 4], ink: 1.35 }
        - { ellipse: [4.2, -21.8, 4, 4], stroke: gold, ink: 0.7 }
    face:
      layer: 61
      scale: 1.14
      variants:
        calm:
          - &eyes
            path: M1.2 -22.6 H7.2 Q6.6 -20 4.2 -20 Q1.8 -20 1.2 -22.6 Z M9.8 -22.8 H12.8 Q12.8 -20.4 11.4 -20.4 Z
            fill: "#ffffff"
            ink: 0.25
            shade: 0
            inside: [{ ellipse: [5.4, -22, 1.15, 1.4], fill: ink }, { ellipse: [12, -22.2, 0.8, 1.2], fill: ink }]
          - &lids { path: M0.8 -22.6 H7.4 M9.8 -22.8 H13, ink: 0.8 }
          - &arched { path: M0 -26 L3.6 -28.8 L7.8 -26.8 L7.4 -25.8 L3.8 -27.2 Z M9.4 -24.8 L14 -25.8 V-24.4 L9.6 -23.8 Z, fill: ink, ink: 0, shade: 0 }
          - &thin { path: M5.6 -7.8 Q8 -9.2 11.2 -8.6, ink: 0.55 }
        focus:
          - *eyes
          - *lids
          - &frown { path: M0 -27.6 L8 -24.6 L7.6 -23 L0.4 -26.2 Z M9.2 -24.2 L14 -26.8 V-25.2 L9.4 -22.8 Z, fill: ink, ink: 0, shade: 0 }
          - *thin
        shout:
          - *eyes
          - *lids
          - *frown
          - { path: M5.4 -11 H11.2 L10.8 -6.2 Q8 -5.2 5.6 -7 Z, fill: "#40101c", ink: 0.4, shade: 0, inside: [{ path: M4 -12 H12 V-9 H4 Z, fill: "#ffffff" }] }
        hurt:
          - { ellipse: [4.2, -21.8, 3, 3], fill: "#ffffff", ink: 0.3, shade: 0, inside: [{ ellipse: [4.8, -21.8, 0.7, 0.7], fill: ink }] }
          - { path: M0.6 -26.4 L7.4 -28.4 M9.6 -26.6 L13.4 -25 M13 -23.6 L10.6 -22.4, ink: 0.95 }
          - { path: M4.6 -10.4 H11.2 L10.8 -7.2 L4.4 -6.8 Z, fill: "#ffffff", ink: 0.45, shade: 0, inside: [{ path: M4 -8.6 H11, ink: 0.25 }] }
        out:
          - &shut { path: M1.4 -22 Q4.2 -20 7 -21.8 M10.2 -22 Q11.6 -21 13 -22.2, ink: 0.8 }
          - { path: M0.6 -25.6 L7.2 -27.2 M9.6 -27 L13.4 -25.4, ink: 0.9 }
          - { ellipse: [8.4, -7.8, 1.7, 1.6], fill: "#40101c", ink: 0.4, shade: 0 }
        smile:
          - *eyes
          - *lids
          - *arched
          - { path: M4.4 -9.6 Q7 -7 11.2 -8.8, ink: 0.6 }
        bored: [*shut, *arched, *thin]
    plume:
      shapes:
        - { path: M3 -3 Q14 8 10 23 Q6 37 -12 43 L-9 37 L-15 37 L-8 31 L-14 29 L-6 24 L-10 20 L-4 16 Z, fill: linen, ink: 0.8, shade: 2, inside: [{ path: M3 2 Q9 24 -8 38, ink: 0.45 }] }
    hat:
      shapes:
        - path: M-39 7 Q-24 -2 -17 -14 Q-10 -25 1 -25 Q12 -25 19 -14 Q26 -3 41 4 Q30 6 18 1.6 Q2 -2.6 -14 3 Q-27 8.6 -39 7 Z
          fill: hat
          shade: 4
          inside:
            - { path: M-39 7 Q-24 -2 -17 -14 Q-10 -25 1 -25 Q12 -25 19 -14 Q26 -3 41 4, stroke: gold, ink: 5 }
            - { path: M4 -16 L5 0 M8 -16 L8 0, stroke: gold, ink: 1.3 }
        - { ellipse: [6, -15, 5.6, 5.6], fill: seal, ink: 0.7, shade: 1.4, inside: [{ ellipse: [6, -15, 3.3, 3.3], fill: linen }, { ellipse: [6, -15, 1.6, 1.6], fill: gold, ink: 0.3 }] }
        - { path: M-39 6 L-41.6 14 H-36.4 Z M40 3.6 L37.6 11.6 H42.8 Z, fill: gold, ink: 0.7, shade: 0 }
    arm:
      shapes:
        - { path: M-5.8 0 C-5.8 -7 5.8 -7 5.8 0 Q6.4 18 4.6 35 C4.6 41 -4.6 41 -4.6 35 Q-6.6 18 -5.8 0 Z, fill: coat, shade: 3.2, shadow: M6 25 L-1 29 L6 28 Z }
        - { path: M-8 -2 H8 L9 8 Q0 10.6 -9 8 Z, fill: gold, ink: 0.7, shade: 2, inside: [{ path: M-6 0 L-6.4 9 M-3 0 V10 M0 0 V10 M3 0 V10 M6 0 L6.4 9, ink: 0.4 }] }
        - { path: M-9 0 Q-8 -7.6 0 -7.6 Q8 -7.6 9 0 Q0 3.6 -9 0 Z, fill: gold, ink: 0.8, shade: 1.6, inside: [{ ellipse: [0, -3.4, 5, 2], fill: facing }] }
    far_forearm:
      shapes: &sleeve
        - &forearm { path: M-4.6 0 C-4.6 -6 4.6 -6 4.6 0 Q5.2 12 4 30 H-4 Q-5.4 12 -4.6 0 Z, fill: coat, joint: 0, shade: 2.8 }
        - &lace { path: M-4 29 H4 L6 35.6 L2.6 34.4 L0 36.4 L-2.6 34.4 L-6 35.6 Z, fill: linen, ink: 0.6, shade: 0 }
        - &cuff { path: M-7.6 16 L6.4 18 L5.4 30.6 H-5.4 Z, fill: facing, ink: 0.85, shade: 2.4, inside: [{ path: M-8 17.2 L7 19.2, stroke: gold, ink: 2 }, { path: M-1.6 23 h0.1 M-1.2 27 h0.1, stroke: gold, ink: 2.2 }] }
    far_hand:
      layer: 26
      shapes:
        - &glove { path: M-3.6 0 H3.6 Q7 3 6.4 8 Q6 13.6 2 13.6 Q-5 14.6 -6 10 Q-6.6 4 -3.6 0 Z, fill: linen, ink: 0.85, shade: 2, inside: [{ path: M2.6 13 V9 M-0.4 14 V9.4 M-3.2 13 V9, ink: 0.45 }] }
    # The near forearm lies behind his back. `sleeve` and `glove` draw it again in front, for the times when he uses it.
    near_forearm: { layer: 8, shapes: *sleeve }
    back_hand: { on: near_hand, layer: 7, shapes: [*glove] }
    # The stock animations open his hands when he is hit or falls, and that brings the forearm out too.
    near_hand:
      on: near_forearm
      layer: 71
      variants:
        fist: []
        open: [*forearm, { path: M-3.6 33 H3.6 Q8 36 11 41 Q10 43.4 5.6 40.4 L7 53 Q4.6 55 3 47 L1 55 Q-2 56 -1.4 47 L-5.6 53 Q-8.6 52 -6 43 Q-6.4 38 -3.6 33 Z, fill: linen, ink: 0.85, shade: 2 }, *lace, *cuff]
    sleeve: { on: near_forearm, variants: { none: [], out: *sleeve } }
    glove:
      on: near_hand
      variants:
        none: []
        fist: [*glove]
        open:
          - { path: M-3.6 0 H3.6 Q8 3 10.4 8 Q9.6 10.4 7.6 9 L5 7.4 L5.4 20 Q4 22 2.6 20 Q1.6 23 -0.6 21 Q-3 21.6 -3.6 18.6 Q-6 18.6 -6 15 Q-6.4 5 -3.6 0 Z, fill: linen, ink: 0.85, shade: 2, inside: [{ path: M2.6 20 L2.2 12 M-0.6 21 V12.4 M-3.6 18.6 V12, ink: 0.45 }] }
        stamp:
          - { path: M-2.4 10 H2.4 L3.4 19 H-3.4 Z, fill: leather, ink: 0.7, shade: 1 }
          - { path: M-8 18 H8 L11 22 V28 H-11 V22 Z, fill: gold, ink: 0.9, shade: 2, inside: [{ path: M-12 24.6 H12 V29 H-12 Z, fill: seal, ink: 0.5 }] }
          - *glove

  poses:
    stand: { hips: [-4, 92], lean: -1, bend: -3, head: -3, twist: -0.1, far_foot: [26, 0], near_foot: [-30, 0], far_hand: [52, -64], near_hand: [4, -58], bones: { blade: [-47] } }
    crouch: { hips: [-14, 28], lean: 22, bend: 6, head: 2, far_foot: [30, 0], near_foot: [-30, 0, 30], far_hand: [30, -34], near_hand: [-22, -50], bones: { blade: [-70], tail: [24], tail_2: [56], far_tail: [24], far_tail_2: [46] } }
    air: { hips: [-2, 94], lean: 4, bend: 0, head: 4, far_foot: [16, 44], near_foot: [-18, 14, 30], far_hand: [52, -44], near_hand: [-4, -56], bones: { blade: [-50], tail: [16], tail_2: [26], far_tail: [18], far_tail_2: [26] } }
    tuck: { near_hand: [-30, -40], bones: { blade: [-110] } }
    lying: { far_hand: [70, -8], bones: { blade: [-88], tail: [-18], tail_2: [-106], far_tail: [-30], far_tail_2: [-124], hat: [-10, 0, -4], queue: [50] } }
    kneel: { far_hand: [50, -30], near_hand: [-24, -50], bones: { blade: [-62], tail_2: [40], far_tail_2: [36] } }
    portrait: { pose: stand, hips: [-2, 97], head: -4, far_foot: [12, 0], near_foot: [-14, 0], far_hand: [36, -30], near_hand: [-4, -58], bones: { blade: [-176] } }
