look:
  skeleton:
    height: 175
    width: 60
    belly: 20
    chest: 27
    head: 36
    neck: 1
    shoulders: [11.5, 5.5]
    hips: 6.5
    arm: 28
    forearm: 27
    hand: 16
    thigh: 46
    shin: 44
    ankle: 11
    foot: 21

  palettes:
    harbour:
      jacket: "#ffbe21"
      scarf: "#2fdcf5"
      lining: "#1a9fd6"
      top: "#262a4d"
      trousers: "#31508f"
      boots: "#f0532e"
      wraps: "#f6f1e6"
      strap: "#7a4630"
      skin: "#d9925f"
      lips: "#a8453f"
      hair: "#6e2450"
      shine: "#c2508a"
      eyes: "#14b3c9"
      glow: "#4fe3ff"
    squall: { jacket: "#f1f3fa", scarf: "#ff4560", lining: "#c22650", top: "#30243c", trousers: "#474059", boots: "#e0314f", wraps: "#b9b6cc", strap: "#8c2a3c", skin: "#f4c6a0", lips: "#d2606a", hair: "#23305c", shine: "#5680cf", eyes: "#d8344f", glow: "#ff9aa8" }
    monsoon: { jacket: "#21b583", scarf: "#ffe14d", lining: "#e0a224", top: "#3a2a2a", trousers: "#e8dcc0", boots: "#1b7f6c", strap: "#5a3524", skin: "#9a5b38", lips: "#6e2c2c", hair: "#2b2030", shine: "#6b5a80", eyes: "#e0a020", glow: "#e2ff7a" }
    thunder: { jacket: "#7b46e0", scarf: "#ff9b2f", lining: "#d9622a", top: "#f0ecf8", trousers: "#2c2a44", boots: "#f0ecf8", wraps: "#4c4870", strap: "#ff9b2f", skin: "#e8ae84", lips: "#b5505c", hair: "#f0c75a", shine: "#fff4c2", eyes: "#8a4ff0", glow: "#c9a2ff" }

  bones:
    satchel: { on: hips, at: [-15, -5], angle: 14, length: 18, loose: 0.45, layer: 46 }
    lock: { on: head, at: [-1.6, -25], angle: 2, length: 17, loose: 0.4, flutter: 4, layer: 63 }
    orb: { on: near_hand, at: [3, 15], upright: true, layer: 80 }
    vortex: { on: hips, upright: true, layer: 80 }
    wake: { on: far_foot, at: [8, 5], upright: true, layer: 80 }

  ribbons:
    ponytail: { on: head, at: [-7.5, -35], angle: 122, curl: -104, length: 60, widths: [5, 10, 13, 14, 13.5, 11.5, 8.5, 4.5, 0.3], fill: hair, layer: 7, loose: 0.6, flutter: 9 }
    strand: { on: head, at: [-7.5, -35], angle: 146, curl: -92, length: 50, widths: [4, 7, 8.5, 8.5, 7, 4, 0.3], fill: hair, layer: 6, loose: 0.62, flutter: 12 }
    wisp: { on: head, at: [-9, -36], angle: 84, curl: -84, length: 40, widths: [4, 7, 8, 6.5, 3.6, 0.3], fill: hair, layer: 5, loose: 0.55, flutter: 7 }
    scarf: { on: chest, at: [-7, -29], angle: 62, curl: 16, length: 84, widths: [6, 8, 10, 10, 7.5, 5.5, 8, 11, 12.5, 13, 13], fill: scarf, layer: 4, loose: 0.88, flutter: 23 }
    scarf_end: { on: chest, at: [-7, -27], angle: 30, curl: 24, length: 50, widths: [6, 7, 8.5, 10, 11, 11.5, 11.5], fill: lining, layer: 3, loose: 0.85, flutter: 17 }

  parts:
    scarf_tip:
      on: scarf_10
      layer: 4.5
      shapes:
        - path: M-6.5 -0.8 H6.5 L7.4 24 L0.4 17.6 L-7.4 26 Z
          fill: scarf
          joint: 0
          shade: 0
          shadow: M1.9 -1 H9 V30 H1.9 Z
          inside:
            - { path: M-9 3 H9 V6.6 H-9 Z M-9 9 H9 V11 H-9 Z, fill: wraps }
    scarf_end_tip:
      on: scarf_end_6
      layer: 3.5
      shapes:
        - path: M-5.75 -0.8 H5.75 L6.6 23 L0 16.6 L-6.6 21 Z
          fill: lining
          joint: 0
          shade: 0
          shadow: M1.7 -1 H9 V30 H1.7 Z
          inside:
            - { path: M-9 3 H9 V6 H-9 Z M-9 8.4 H9 V10 H-9 Z, fill: scarf }
    sheen:
      on: ponytail_3
      layer: 8
      shapes:
        - { path: M-2 -8 Q-6 2 -2.4 13 Q-3.4 2 -2 -8 Z M0.4 -5 Q-3 2 1 10 Q-0.6 2 0.4 -5 Z, fill: shine, ink: 0, shade: 0 }
    parting:
      on: ponytail_6
      layer: 8
      shapes:
        - { path: M1 -12 Q-2.6 0 0.6 12 Q-1.4 0 1 -12 Z, fill: ink, ink: 0, shade: 0 }
    thigh:
      shapes:
        - &thigh
          path: M-11 -2 C-11 -14 10.5 -14 11 -2 C13 12 11.5 30 7.4 46 C7 56 -7.4 56 -7.4 46 C-9 34 -14 16 -11 -2 Z
          fill: trousers
          joint: 3
          shade: 5.5
          shadow: M11 30 Q4 36 -4 35 Q4 40 10 34 Z M12 6 Q5 12 -3 11 Q5 15.5 12 9.5 Z
          inside:
            - { path: M-5 -12 Q-8 14 -2.4 50 L-0.6 50 Q-4.6 14 -2 -12 Z, fill: scarf }
            - { path: M-14 20 Q0 24 13 20 L13 24 Q0 28 -14 24 Z, fill: top }
    far_thigh: { shapes: [{ <<: *thigh, joint: -20 }] }
    shin:
      layer: 43
      shapes: &shin
        - path: M-7.4 0 C-7.4 -10 7.4 -10 7.4 0 Q7.6 10 6 22 L-7.5 22 Q-10 10 -7.4 0 Z
          fill: trousers
          joint: 0
          shade: 4
        - path: M-9.4 16 L8 13 Q6 28 6.2 43 Q0 47.5 -6.6 43 Q-7 30 -9.4 16 Z
          fill: boots
          shade: 4
          inside:
            - { path: M2.4 12 L9 12 L9 46 L2 46 Z, fill: top, ink: 0.4 }
            - { path: M1 26 L7 25 M1 31 L7 30.4 M1 36 L7 35.6 M1 41 L7 40.8, stroke: wraps, ink: 1.2 }
        - { path: M-10.8 13.6 L8.8 10.6 L8.4 18.4 L-9.4 21.2 Z, fill: wraps, ink: 0.9, shade: 4 }
        - { path: M3 -7 Q10.6 -6.6 10.2 1 L8.8 9 L3.4 7.6 Q0 0 3 -7 Z, fill: jacket, ink: 0.85, shade: 1.8 }
    far_shin: { layer: 23, shapes: *shin }
    foot:
      shapes:
        - path: M-6.4 -4 L6 -4 Q7.6 0 13 1 Q22.6 0.6 23.4 7 L23.4 10.2 L-8.4 10.2 Q-10 3 -6.4 -4 Z
          fill: boots
          shade: 2.4
          inside:
            - { path: M13 0 L25 0 L25 8 L11.6 8 Q11 3 13 0 Z, fill: top, ink: 0.4 }
            - { path: M-11 5.6 L0 5.6 L3 7 L25 7 L25 12 L-11 12 Z, fill: wraps, ink: 0.5 }
            - { path: M-4 10.4 V9 M0 10.4 V9 M10 10.4 V9 M14 10.4 V9 M18 10.4 V9, ink: 0.9 }
    hips:
      shapes:
        - { path: M-11 -12 L10.5 -12 Q14.6 -6 14.6 1 Q8 8 2 12 Q-11 15 -17 6 Q-18.6 -4 -11 -12 Z, fill: trousers, shade: 6 }
    belly:
      shapes:
        - path: M-11 -25 Q0 -31 11.5 -25 Q9 -16 10.6 -5 L-12.6 -5 Q-7.6 -15 -11 -25 Z
          fill: skin
          shade: 4.5
          inside:
            - { path: M4.8 -21 Q4.2 -17 4.6 -14.6 M4.6 -12.4 L4.7 -11.4, ink: 0.5 }
    belt:
      on: hips
      layer: 45
      shapes:
        - path: M-13.4 -11.6 Q0 -7.6 12 -10.4 L13.6 -5.4 Q0 -2 -16 -6.4 Z
          fill: strap
          ink: 0.85
        - { path: M3.4 -9.8 L9.4 -10.4 L10 -3.8 L3.6 -3.2 Z, fill: wraps, ink: 0.6, shade: 1.2, inside: [{ path: M5.4 -8 L7.8 -8.2 L8 -5.6 L5.4 -5.4 Z, fill: scarf }] }
    satchel:
      shapes:
        - { path: M-4 -1 L1 -4.6 L2.8 -3.6 L-1 0 Z, fill: wraps, ink: 0.6, shade: 0 }
        - path: M-8 -1 L6 -1 Q7.6 7 6 15 Q-1 17 -8 15 Q-9.6 7 -8 -1 Z
          fill: strap
          inside:
            - { path: M-10 -2 L8 -2 L8 6 L-1 9.6 L-10 6 Z, fill: jacket, ink: 0.55 }
            - { ellipse: [-1, 8.4, 1.7, 1.7], fill: wraps, ink: 0.45 }
    chest:
      variants:
        front:
          - path: M-10 2 L-13 -20 L-4 -29 L8 -28 L12.4 -20 Q18.6 -14 16.6 -8.6 Q15 -5 11.6 -4 L11 2 Q0 5 -10 2 Z
            fill: top
            shade: 2
            inside:
              - { path: M-12 -1.4 Q0 1.6 13 -1.4 L13 6 L-12 6 Z, fill: scarf, ink: 0.4 }
          - { path: M8 -28.6 Q16 -27 16.6 -20 L18.8 -11 L17 -1.6 L13 -3 Q16 -11 10 -19 Z, fill: jacket, ink: 0.9, shade: 1.6 }
          - path: M-12 -0.4 Q-16.4 -12 -16 -21 Q-14 -28 -5 -30 L1 -27 Q1.6 -14 5 -8 L3.6 0.6 Q-5 2.2 -12 -0.4 Z
            fill: jacket
            shade: 6
            inside:
              - { path: M-16 -4 Q-5 -1.6 6 -3.6 L6 4 L-16 4 Z, fill: wraps, ink: 0.5 }
              - { path: M-4 -27 L-3.6 -17 L3.4 -11, ink: 0.5 }
        back:
          - { path: M-10 2 L-10 -20 L12 -20 Q17.6 -13 15.6 -8.6 Q14 -5 11.6 -4 L11 2 Q0 5 -10 2 Z, fill: top, shade: 2 }
          - path: M-12 0 Q-16.4 -12 -16 -21 Q-14 -28 -5 -30 L7 -29 Q15 -26 14.6 -18 Q12 -8 12.4 -0.6 Q0 3 -12 0 Z
            fill: jacket
            shade: 5
            inside:
              - { path: M-16 -4 Q0 -0.6 15 -4.4 L15 5 L-16 5 Z, fill: wraps, ink: 0.5 }
              - { ellipse: [-4, -13.6, 7, 7.4], fill: top }
              - { path: M-9 -12 L-2 -12 Q1 -12.4 0.6 -15.4 Q-0.6 -18.4 -3.6 -17 Q-4.8 -15.6 -3.4 -14.8 M-7.6 -9.4 L-1 -9.4, stroke: scarf, ink: 1.2 }
    neck:
      on: head
      layer: 51
      shapes:
        - { path: M-3.6 -15 L5 -13 L4.6 2 L-4.6 2 Z, fill: skin, ink: 0.85, shade: 1.6, shadow: M-6 -16 L8 -16 L6 -3 Q0 -4 -6 -10 Z }
    collar:
      on: chest
      layer: 55
      shapes:
        - path: M-8.6 -35.6 Q0 -30.4 9.6 -32.6 Q12.6 -28 11.4 -24 Q9 -19.6 5.6 -18.6 Q-6 -20 -11.4 -26 Q-12.6 -32 -8.6 -35.6 Z
          fill: scarf
          shade: 2.4
          shadow: M-11 -30 Q0 -23 11.6 -27.6 Q2 -20.6 -11 -28 Z M-6 -23 Q3 -19.6 9 -22 L5 -17 Z
          inside:
            - { path: M-9 -29.6 Q0 -24.4 9 -26.8, ink: 0.45 }
    head:
      scale: 1.08
      shapes:
        - { path: M-9.6 -34.6 L-5.4 -36.4 L-2.6 -32 L-8 -29 Z, fill: jacket, ink: 0.8, shade: 1 }
        - path: M-3 -11.6 L-6.6 -11 L-6.4 -13.6 Q-11.6 -18 -10.4 -25 Q-8 -34 2 -34.2 Q12 -34 13.4 -25 L13 -18 Z
          fill: hair
          shade: 3
          inside:
            - { path: M-4 -19 Q-8 -23 -7.4 -29, ink: 0.4 }
        - path: M-4.4 -22 L-2 -29 L11 -29 Q12.6 -25 12.1 -20.5 Q11.8 -19 12.3 -16.5 Q12.4 -12 9.2 -7.5 Q7.8 -5.9 6 -6.4 Q0 -8 -3.2 -12.4 Q-4.8 -16 -4.4 -22 Z
          fill: skin
          ink: 0.75
          shade: 1.5
          shadow: M-5 -30 L13 -30 L13 -21.6 L9 -23 L5 -22 L0 -22.6 L-1.4 -14 L-5 -12 Z
          inside:
            - { path: M0.2 -14.4 L4.2 -13.8 L4 -12.4 L0 -13 Z, fill: wraps }
        - { path: M-3 -19 Q-6.4 -21.6 -7 -18 Q-6.4 -14.2 -3.2 -13.8, fill: skin, ink: 0.5, shade: 1 }
        - { ellipse: [-4.8, -12.4, 1.3, 1.7], stroke: jacket, ink: 0.7 }
        - { path: M8.7 -16.4 L10 -14 L8.6 -13.3, ink: 0.45 }
    fringe:
      on: head
      layer: 62
      scale: 1.08
      shapes:
        - path: M-4.6 -21 Q-6 -30 1 -32 L11 -32.4 Q17 -29 16.4 -20.4 Q15.6 -17 13.6 -14.6 Q14 -20 11.6 -24.4 Q10.8 -22 8 -20.2 Q8.6 -23.6 7.4 -26 Q5 -23.8 1.4 -23.4 Q2.8 -25 2.8 -26.6 Q-1 -25 -4.6 -21 Z
          fill: hair
          ink: 0.55
          shade: 1.2
          joint: -30
          inside:
            - { path: M10 -30 Q15 -27 14.8 -20.6 Q13.6 -25.6 9 -28.4 Z M7.6 -29 Q10.6 -27 9.8 -23.6 Q9 -26.6 6.6 -28 Z, fill: shine }
        - { path: M-10.6 -25.6 Q-4 -32 3 -32.6 L3 -29.4 Q-4 -28.6 -10.4 -22.6 Z, fill: top, ink: 0.5, shade: 0 }
        - { path: M9.4 -35.4 Q13.6 -35.4 14.4 -31.6 Q14.4 -29.4 12 -29.6 L9 -30.6 Z, fill: wraps, ink: 0.7, shade: 0, inside: [{ path: M10.4 -34.2 Q13 -34 13.3 -31.2 L10.4 -31.4 Z, fill: scarf, ink: 0.3 }] }
        - path: M0.4 -33.4 Q1 -36.4 5 -36.4 Q9.4 -36.2 9.6 -33 Q9.4 -29.6 5.6 -29.2 Q0.4 -28.8 0.4 -33.4 Z
          fill: wraps
          ink: 0.7
          shade: 0.8
          inside:
            - { ellipse: [5.2, -32.8, 3.2, 2.4], fill: scarf, ink: 0.35 }
            - { path: M4 -31.6 L6 -34, stroke: "#ffffff", ink: 0.8 }
    lock:
      shapes:
        - { path: M-2.4 -1 L1.8 -2 Q0.6 8 2.4 17 Q-3.4 10 -2.4 -1 Z, fill: hair, ink: 0.5, shade: 1, joint: 1.5 }
    face:
      layer: 61
      scale: 1.08
      variants:
        calm:
          - &eyes
            path: M0.6 -19.8 Q3.6 -20.6 6.2 -18.4 Q5.8 -16 3.8 -16 Q1.2 -16.2 0.6 -19.8 Z M9.2 -18.4 Q10.4 -20.2 12 -19.9 Q12.1 -16.6 10.8 -16.3 Q9.6 -16.3 9.2 -18.4 Z
            fill: "#ffffff"
            ink: 0.16
            shade: 0
            inside:
              - { path: M2.7 -18.3 a1.7 2.3 0 1 0 3.4 0 a1.7 2.3 0 1 0 -3.4 0 M10 -18.3 a1.1 2.1 0 1 0 2.2 0 a1.1 2.1 0 1 0 -2.2 0, fill: eyes, ink: 0.25 }
              - { path: M3.6 -18.6 a0.9 1.4 0 1 0 1.8 0 a0.9 1.4 0 1 0 -1.8 0 M10.6 -18.6 a0.6 1.3 0 1 0 1.2 0 a0.6 1.3 0 1 0 -1.2 0, fill: ink }
              - { ellipse: [3.7, -18.7, 0.5, 0.5], fill: "#ffffff" }
          - &lashes { path: M-1.2 -21 Q3.6 -21.8 6.6 -18.2 Q3.6 -20 1 -19.2 L1 -18 Z M8.9 -18.2 Q10.2 -20.9 13.2 -21 L12.1 -19.2 Q10.4 -19.6 8.9 -18.2 Z, fill: ink, ink: 0, shade: 0 }
          - &brows { path: M0 -22.8 L2.6 -23.4 L7 -21.6 L6.8 -20.8 L2.6 -22.2 Z M9.2 -21.4 L12.2 -23 L12.2 -22.2 L9.2 -20.6 Z, fill: ink, ink: 0, shade: 0 }
          - { path: M5.8 -10.7 Q7.6 -11.4 9.5 -10.9 Q8.8 -9.2 7.6 -9.3 Q6.4 -9.5 5.8 -10.7 Z, fill: lips, ink: 0, shade: 0 }
          - { path: M4.5 -11.6 Q6.6 -10.3 9.5 -10.8, ink: 0.45 }
        focus:
          - *eyes
          - *lashes
          - &frown { path: M0 -23.2 L7.2 -20.6 L6.8 -19.2 L0.4 -22.2 Z M8.8 -20.4 L12.2 -22.8 L12.2 -21.6 L9 -19.2 Z, fill: ink, ink: 0, shade: 0 }
          - { path: M4.8 -11.3 Q7.4 -11.8 9.6 -11.3 L9 -9.8 Q7 -9.6 4.8 -10 Z, fill: "#ffffff", ink: 0.36, shade: 0 }
        shout:
          - *eyes
          - *lashes
          - *frown
          - &open { path: M4.6 -11.6 Q7.4 -12.4 9.8 -11.8 Q9.2 -7.8 7.2 -7.8 Q4.8 -8.2 4.6 -11.6 Z, fill: "#5a1424", ink: 0.36, shade: 0, inside: [{ path: M3 -13 L11 -13 L11 -11.1 L3 -10.9 Z, fill: "#ffffff" }, { ellipse: [6.8, -8, 2, 1.3], fill: "#ef7480" }] }
        hurt:
          - { path: M0 -20 Q3.6 -19.4 6 -17.6 Q3.4 -17.8 1 -16.8 M12.2 -19.8 L9.4 -17.8 L11.8 -17, ink: 0.95 }
          - { path: M0.6 -22 Q4.6 -21.4 6.8 -22.4 M9.2 -22.4 L12 -21.8, ink: 0.7 }
          - *open
        out:
          - &shut { path: M0 -18.8 Q3.2 -15.8 6.2 -17.8 M9.3 -17.8 Q10.8 -16.6 12.4 -18.6, ink: 0.9 }
          - { path: M0.6 -21.4 L6.4 -22.4 M9.2 -22.4 L12 -21.6, ink: 0.6 }
          - { ellipse: [7.4, -10.2, 1.4, 0.95], fill: "#5a1424", stroke: lips, ink: 0.4, shade: 0 }
        smile:
          - *eyes
          - *lashes
          - *brows
          - &grin { path: M3.8 -12.2 Q7 -11.2 10 -11.8 Q9 -8.8 7 -8.9 Q4.6 -9.3 3.8 -12.2 Z, fill: "#ffffff", ink: 0.36, shade: 0 }
        wink:
          - *eyes
          - *lashes
          - { path: M-1.6 -21.6 L7 -21.6 L7 -15.4 L0 -15.4 Z, fill: skin, ink: 0, shade: 0 }
          - { path: M0.2 -18.6 Q3.6 -20 6.2 -17.4, ink: 0.95 }
          - *brows
          - *grin
        listening:
          - *shut
          - *brows
          - { path: M4.8 -11.3 Q7 -10.2 9.5 -10.9, ink: 0.5 }
    arm:
      shapes:
        - path: M-5.4 8 L5.6 8 Q7 19 4.3 28 C4.3 33.8 -4.3 33.8 -4.3 28 Q-6.6 19 -5.4 8 Z
          fill: skin
          shade: 2.8
        - path: M-6.8 0 C-7 -9 6.8 -9 7 0 Q7.8 5 6.4 11 L-6.4 11 Q-7.8 5 -6.8 0 Z
          fill: jacket
          shade: 3.6
          inside:
            - { path: M-3.6 -1.6 L0.6 1.2 L4.8 -1.6 L4.8 1.2 L0.6 4 L-3.6 1.2 Z, fill: top }
        - { path: M-7 8.6 Q0 10.2 7 8.6 Q7.6 11 6.6 12.8 Q0 14.4 -6.6 12.8 Q-7.6 11 -7 8.6 Z, fill: wraps, ink: 0.85, shade: 3 }
    forearm:
      shapes:
        - path: M-4.3 0 C-4.3 -5.8 4.3 -5.8 4.3 0 C6.6 7 5.2 16 3.9 28 L-3.9 28 C-5 17 -6.4 7 -4.3 0 Z
          fill: skin
          joint: 0
          shade: 2.6
          inside:
            - { path: M-8 5.6 L8 8 L8 30 L-8 30 Z, fill: wraps, ink: 0.5 }
            - { path: M-7 13 L7 10.4 M-7 13 L7 16.4 M-7 20 L7 17, ink: 0.35 }
    hand:
      variants:
        fist:
          - path: M-5.2 0 L5.2 0 Q8.6 4 8.4 9 L8.2 14.6 Q7 18 4 17.2 Q2 18.6 0 17.4 Q-2.2 18.4 -4 16.8 Q-7.6 17.4 -8 13.4 Q-8.6 5 -5.2 0 Z
            fill: boots
            shade: 2.8
            inside:
              - { path: M-9 8.6 Q0 10.4 9 9 L9 12.6 Q0 14 -9 12.2 Z, fill: top }
              - { path: M4 17.2 L4 13.4 M0 17.4 L0 13.6 M-4 16.8 L-4 13.2, ink: 0.5 }
          - { path: M4.4 3.4 Q10 3.4 10.2 8.6 Q9.6 12.4 5 12 Q3 10.6 5 8.4 Z, fill: boots, ink: 0.6, shade: 1.2 }
          - &cuff { path: M-6.6 -4.4 L6.6 -4.4 L6 1.8 L-6 1.8 Z, fill: top, ink: 0.8, shade: 2, inside: [{ path: M-7 -1.4 H7, stroke: scarf, ink: 1.3 }] }
        open:
          - path: M-5.2 0 L5.2 0 Q8.6 2.6 12.4 8.4 Q12.2 11.8 9.2 10.6 L6.8 8.2 L7.2 19.6 Q5.4 22.2 3.4 19.8 Q2.6 23 0.2 22.4 Q-1.2 22 -1.4 20.2 Q-3.4 22 -5 19.8 L-5.2 17.4 Q-8 18.4 -8.4 15.6 Q-8 6 -5.2 0 Z
            fill: boots
            ink: 0.9
            shade: 2
            inside:
              - { ellipse: [-0.4, 7.4, 4, 3.6], fill: top }
              - { path: M3.4 19.8 L3 13 M-1.4 20.2 L-1 13.2 M-5.2 17.4 L-4.6 12.6, ink: 0.5 }
          - *cuff
        salute:
          - { path: M1 10 L7.6 10 L8.6 24 Q7 26.4 5.2 24.4 Q3.4 26.8 1.6 24.4 Z, fill: boots, ink: 0.85, shade: 1.2, inside: [{ path: M5.2 24.4 L4.4 13, ink: 0.5 }] }
          - { path: M-5.2 0 L5.2 0 Q8.6 4 8 12 L1 13 Q0 17 -3.4 16 Q-7.6 16.6 -8 12.6 Q-8.6 5 -5.2 0 Z, fill: boots, ink: 0.85, shade: 2.6, inside: [{ path: M-9 7.6 L9 8 L9 11 L-9 10.8 Z, fill: top }] }
          - *cuff
        letter:
          - { path: M-3 9 L13 12 L9 35 L-7 32 Z, fill: wraps, ink: 0.8, shade: 1, inside: [{ path: M13 12 L2 22 L9 35, ink: 0.5 }, { ellipse: [2.6, 22, 2.2, 2.2], fill: boots }] }
          - { path: M-5.2 0 L5.2 0 Q9 5 7 15 Q4 17 2.6 13.6 Q-1 17 -7 14.6 Q-8.6 5 -5.2 0 Z, fill: boots, ink: 0.85, shade: 2.6 }
          - *cuff

    orb:
      effect: true
      variants:
        none: []
        gather:
          - { ellipse: [0, 0, 15, 15], fill: glow, ink: 0, shade: 0, opacity: 0.45 }
          - { path: M0 -7 C16 -9 18 14 0 22 C22 18 25 -15 0 -12 Q-9 -9 -7 0 Q-6 -6 0 -7 Z M0 7 C-16 9 -18 -14 0 -22 C-22 -18 -25 15 0 12 Q9 9 7 0 Q6 6 0 7 Z, fill: "#ffffff", stroke: glow, ink: 0.7, shade: 0 }
          - { ellipse: [0, 0, 4.5, 4.5], fill: "#ffffff", ink: 0, shade: 0 }
        burst:
          - { path: M-4 -34 C22 -26 22 26 -4 34 C10 20 10 -20 -4 -34 Z, fill: glow, ink: 0, shade: 0, opacity: 0.7 }
          - { path: M0 -28 C21 -18 21 18 0 28 C15 16 15 -16 0 -28 Z M-30 -34 L2 -20 L0 -18 Z M-30 34 L2 20 L0 18 Z, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.9 }
    vortex:
      effect: true
      variants:
        none: []
        ring:
          - { path: M-78 -34 C-120 -8 -40 14 30 9 C84 4 116 -14 96 -32 C98 -18 66 -8 24 -6 C-36 -3 -92 -14 -78 -34 Z, fill: glow, ink: 0, shade: 0, opacity: 0.55 }
          - { path: M-90 -14 C-50 12 70 10 102 -20 C60 2 -40 4 -90 -14 Z M-52 28 C-24 44 40 42 62 24 C30 36 -20 37 -52 28 Z M-34 58 C-16 68 24 67 38 55 C20 62 -14 63 -34 58 Z, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.85 }
        spiral:
          - { path: M-34 -30 C-62 -2 30 -14 48 -62 C50 0 -76 22 -34 -30 Z M-32 22 C-60 50 30 40 44 -4 C46 52 -72 72 -32 22 Z M-22 72 C-40 92 22 84 32 52 C34 94 -52 108 -22 72 Z, fill: glow, ink: 0, shade: 0, opacity: 0.65 }
          - { path: M-42 -10 C-20 4 38 -18 47 -52 C30 -18 -20 -4 -42 -10 Z M-40 42 C-20 56 34 36 43 4 C28 36 -20 48 -40 42 Z M-28 86 C-12 96 26 82 32 58 C20 82 -12 90 -28 86 Z, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.9 }
    wake:
      effect: true
      variants:
        none: []
        cone:
          - { path: M-70 -30 Q10 -26 24 0 Q10 26 -70 30 Q-4 17 10 0 Q-4 -17 -70 -30 Z, fill: glow, ink: 0, shade: 0, opacity: 0.6 }
          - { path: M-40 -23 Q12 -19 23 0 Q12 19 -40 23 Q8 15 17 0 Q8 -15 -40 -23 Z M-110 -22 L-50 -19 L-52 -17 Z M-120 20 L-56 17 L-58 19.4 Z, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.9 }

  poses:
    stand: { hips: [-6, 84], lean: 9, bend: 0, head: 7, twist: -0.08, far_foot: [33, 0], near_foot: [-47, 0, 14], far_hand: [58, 2], near_hand: [25, -29, 6] }
    crouch: { hips: [-13, 33], lean: 28, bend: 10, head: 6, far_foot: [30, 0], near_foot: [-36, 0, 30], far_hand: [46, -4], near_hand: [36, -30] }
    portrait:
      pose: stand
      hips: [-4, 90]
      lean: -1
      head: 3
      far_hand: [46, -8]
      near_hand: [-8, -64, 10]
      bones: { scarf_4: [-8], scarf_5: [-30], scarf_6: [-56], scarf_7: [-78], scarf_8: [-88], scarf_9: [-80], scarf_10: [-52] }
