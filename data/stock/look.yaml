# The fighter that a character with no parts of its own is drawn as. docs/looks.md explains the format.
look:
  skeleton:
    height: 180
    width: 60
    belly: 19
    chest: 33
    head: 35
    neck: 2
    shoulders: [15, 8]
    hips: 6.5
    arm: 31
    forearm: 29
    hand: 15
    thigh: 45
    shin: 44
    ankle: 9
    foot: 21

  palettes:
    ember: { suit: "#e2492f", trousers: "#414a7c", trim: "#ffc53d", wraps: "#f3ead8", skin: "#e9a877", hair: "#463350", eyes: "#7a4a22", glow: "#ffd98a" }
    tide: { suit: "#2b7fe0", trousers: "#e4e2ea", trim: "#ff7a3c", wraps: "#3a3f5c", skin: "#a8683f", hair: "#e9e6f2", glow: "#9fd8ff" }
    moss: { suit: "#45a552", trousers: "#54402f", trim: "#f4e9c1", wraps: "#d8c9a0", skin: "#f5c8a2", hair: "#c4501f", glow: "#d2ff9a" }
    night: { suit: "#37324e", trousers: "#6d3a9c", trim: "#ff4f9a", wraps: "#c9c4e0", skin: "#7c4b33", hair: "#1f1a2c", glow: "#ff9fd0" }

  ribbons:
    headband: { on: head, at: [-10, -26], angle: 62, curl: 12, length: 36, widths: [3, 4.5, 5, 4.5, 3.5, 0.5], fill: trim, layer: 5, flutter: 16 }
    headband_end: { on: head, at: [-10, -25], angle: 28, curl: 22, length: 26, widths: [3, 4.5, 4.5, 3.5, 0.5], fill: trim, layer: 4, flutter: 12 }
    sash: { on: hips, at: [8, -8], angle: -4, curl: 14, length: 36, widths: [4, 6, 7, 7, 1], fill: trim, layer: 46, loose: 0.7, flutter: 5 }

  parts:
    thigh:
      shapes:
        - path: M-11 -2 C-11 -14 11 -14 11.5 -2 C14 12 13.5 30 9.5 45 C9 57.5 -9.5 57.5 -9.5 45 C-13 32 -14 12 -11 -2 Z
          fill: trousers
          joint: -7
          shade: 6
          shadow: M12 17 Q3 24 -7 22 Q3 29 12 21 Z M11 33 Q3 39 -6 38 Q4 43 10 37 Z
          inside:
            - { path: M-6 -12 Q-7.5 20 -4 56 L-1 56 Q-4 20 -2.5 -12 Z, fill: suit }
    shin:
      layer: 43
      shapes: &shin
        - path: M-6.5 18 L6 18 L4.6 42 Q0 46 -4.8 42 Z
          fill: wraps
          inside:
            - { path: M-7 29 L6 32 M-7 37 L6 33.5 M-7 37.5 L6 41, ink: 0.45 }
        - path: M-9.5 0 C-9.5 -12.5 9.5 -12.5 9.5 0 C10.5 8 11.5 16 10 22 Q9 26 5 26.5 L1 25 L-3 27 Q-11 27 -12 20 C-12.5 13 -10.5 6 -9.5 0 Z
          fill: trousers
          joint: 0
          shade: 5
          shadow: M1 26 L4 12 L5.5 26 Z M-4 27 L-4 14 L-1 26 Z
          inside:
            - { path: M-4 -3 Q-5.5 12 -6 28 L-3 28 Q-2.5 12 -1 -3 Z, fill: suit }
    far_shin: { layer: 23, shapes: *shin }
    foot:
      shapes:
        - path: M-5 -4 L5 -4 Q7 0 14 2.5 Q22 3.5 22.5 8.4 L-6.5 8.4 Q-8.5 3 -5 -4 Z
          fill: hair
          shade: 2
          inside:
            - { path: M-9 6.3 L24 6.3 L24 10 L-9 10 Z, fill: wraps, ink: 0.4 }
            - { path: M4 -2 L10 1 L6 6.3 L0 6.3 Z, fill: suit, ink: 0.4 }
    hips:
      shapes:
        - { path: M-14 -12 L14 -12 Q18 -2 15 8 Q8 15 0 15 Q-10 15 -16.5 7 Q-18 -3 -14 -12 Z, fill: trousers, shade: 6 }
    belly:
      layer: 44
      shapes:
        - path: M-16 -24 Q0 -32 16 -24 L13.5 -8 L18 7 L6 10 L3 0 L-2 11 L-19 7 L-13.5 -8 Z
          fill: suit
          shade: 6
          inside:
            - { path: M6 -26 L10 -26 L3 -8 L-1 -8 Z, fill: wraps, ink: 0.45 }
    belt:
      on: hips
      layer: 45
      shapes:
        - path: M-15 -13 Q0 -10 15 -13 L15.5 -5 Q0 -1.5 -16 -5 Z
          fill: trim
          shadow: M-16 -9 Q0 -4.5 15 -9.5 Q0 -7 -16 -10.5 Z
    neck:
      on: head
      layer: 51
      shapes:
        - { path: M-6.5 -16 L6 -14 L6 0 Q7 6 3 8 Q-4 5 -8 -1 Z, fill: skin, ink: 0, shade: 2, shadow: M-8 -16 L8 -16 L7 -2 Q-1 -3 -8 -11 Z }
        - { path: M-6.9 -14 L-8 -2 M6.3 -8 L6.3 -1, ink: 1 }
    chest:
      variants:
        front:
          - path: &torso M-14.5 3 C-17 -6 -22 -14 -21 -24 Q-19 -31 -7 -36 L9 -35 Q19 -31 21 -24 C23.5 -16 20 -7 15 3 Q0 9 -14.5 3 Z
            fill: suit
            shade: 8
            shadow: M-12 -6 Q-2 0 7 -3 Q-2 4 -13 0 Z
            inside:
              - { path: M-10 -38 L15 -38 Q19 -18 10 1 L6 9 L3 5 Q-7 -14 -10 -38 Z, fill: wraps, ink: 0.55 }
              - { path: M-6 -38 L11 -38 Q16 -20 7 -1 Q-3 -16 -6 -38 Z, fill: skin, ink: 0.55 }
              - { path: M6.5 -25 Q8 -19 7 -15 Q3 -12.5 0.5 -14 M7 -15 Q9 -13 11.5 -14 M-3 -29 L4 -27 M8 -27 L12 -29, ink: 0.5 }
        back:
          - path: *torso
            fill: suit
            shade: 8
            inside:
              - { ellipse: [-5, -16, 7.5, 9], stroke: wraps, ink: 2 }
              - { path: M-5 -22 L-1 -16 L-5 -10 L-9 -16 Z, fill: trim }
              - { path: M-10 -38 L12 -38 L11 -32 Q0 -29 -11 -32 Z, fill: wraps, ink: 0.55 }
    head:
      shapes:
        - { path: M-6 -12 L-13 -15 L-11 -19 L-18 -24 L-12 -27 L-19 -35 L-9 -35 L-11 -44 L-2 -39 L2 -47 L6 -39 L15 -42 L13 -35 L19 -32 L12 -27 Z, fill: hair, shade: 4, inside: [{ path: M-6 -38 L0 -34 L2 -42 L5 -34 L11 -38 L8 -32 L-4 -31 Z, fill: rim, opacity: 0.2 }] }
        - path: M-7 -24 L-4 -31 L12 -31 L12.6 -23 L12.2 -21 Q13.4 -18 12.7 -15 L11.4 -8 Q10.4 -5.4 6.5 -5.6 Q1 -7 -3.5 -11.5 Q-6 -15 -7 -24 Z
          fill: skin
          ink: 0.85
          shade: 1.9
          shadow: M-8 -26 L13 -26 L13 -22.5 L8 -21 L-1 -22.6 L-2 -15 L2 -6 L-8 -8 Z
        - { path: M-7 -26 L-1 -26 L-2 -16.5 L-4.5 -19 L-8 -18 Z, fill: hair, ink: 0, shade: 0 }
        - { path: M-3.6 -20 Q-7 -23 -8 -19 Q-7.6 -14.5 -3.8 -14, fill: skin, ink: 0.55, shade: 1 }
        - { path: M-11.5 -30 Q1 -33.5 13 -30.5 L13.3 -25.6 Q1 -28 -11 -24 Z, fill: trim, ink: 0.7, shade: 2.5 }
        - { path: M0 -34 L11 -35 L16.5 -27 L10 -30.5 L8 -26.5 L5 -31.5 L0 -28.5 Z, fill: hair, ink: 0.5, shade: 0, joint: -31.5 }
        - { path: M8.6 -19 L10.9 -14.8 L8.6 -14, ink: 0.55 }
    face:
      layer: 61
      variants:
        calm:
          - &eye { path: M0.8 -21.2 L6.4 -19.8 Q5.6 -17.7 3.4 -17.9 Q1.6 -18.3 0.8 -21.2 Z M9.8 -19.8 L12.3 -21 Q12.3 -18 11 -18 Z, fill: "#ffffff", ink: 0.3, shade: 0, inside: [{ ellipse: [4.6, -19.7, 1.4, 1.8], fill: eyes }, { ellipse: [4.8, -19.7, 0.75, 1.1], fill: ink }, { ellipse: [11.5, -19.7, 0.8, 1.5], fill: ink }] }
          - &brows { path: M-0.6 -24.2 L7.4 -21.6 L7 -19.6 L-0.2 -21.7 Z M9.3 -21.4 L13 -23.6 L12.9 -21.3 L9.4 -19.7 Z, fill: ink, ink: 0, shade: 0 }
          - { path: M4.6 -10.8 Q7.6 -11.8 10.2 -11.2 M7 -9.2 L9 -9.3, ink: 0.55 }
        focus:
          - *eye
          - *brows
          - &teeth { path: M4 -11.8 L10.4 -12 L10 -9.8 L4 -9.4 Z, fill: "#ffffff", ink: 0.45, shade: 0 }
        shout:
          - *eye
          - *brows
          - &open { path: M4 -12.3 L10.6 -12.5 L9.6 -7.4 Q6 -6.8 4 -8.6 Z, fill: "#5a1424", ink: 0.45, shade: 0, inside: [{ path: M3 -13 L11 -13 L11 -11.3 L3 -11.1 Z, fill: "#ffffff" }, { ellipse: [6.5, -7.4, 2.6, 1.5], fill: "#e2606c" }] }
        hurt:
          - { path: M0.8 -21.4 L6.2 -19.4 L1.4 -18.2 M12.4 -21 L9.8 -19.4 L12.2 -18.4 M0 -23 L7 -23.4 M9.6 -23.4 L12.6 -23, ink: 1 }
          - *open
        out:
          - { path: M1 -19.6 Q3.6 -17.8 6.2 -19.2 M9.8 -19.2 Q11 -18.2 12.3 -19.4 M0.4 -22 L6.6 -23.4 M9.6 -23.4 L12.6 -22.4, ink: 0.9 }
          - { ellipse: [7.4, -10.4, 1.8, 1.2], fill: "#5a1424", ink: 0.4, shade: 0 }
        smile:
          - *eye
          - *brows
          - { path: M3.4 -12.8 Q7 -11.6 10.6 -12.2 Q9.4 -8.8 6.8 -9.2 Q4.4 -9.8 3.4 -12.8 Z, fill: "#ffffff", ink: 0.45, shade: 0 }
    arm:
      shapes:
        - path: M-8.5 0 C-9 -11 8.5 -11.5 9 0 Q9.2 6 6.8 10 C10 15 9 23 5.4 29 C6.4 39 -6 39 -5.4 30 C-8.6 23 -9.6 16 -7.4 10 Q-8.6 5 -8.5 0 Z
          fill: skin
          shade: 3.6
          shadow: M-8 8 Q-1 15 7 9.5 Q1 15 -1 17 Q-3 23 0 29 L-8 30 Z
          inside:
            - { path: M6.8 10 Q3.5 13 0.5 13.4, ink: 0.5 }
    forearm:
      shapes:
        - path: M-5.4 0 C-5.4 -7.2 5.4 -7.2 5.4 0 C8.4 7 6.6 17 4.6 30 L-4.6 30 C-6 18 -8 8 -5.4 0 Z
          fill: skin
          joint: 0
          inside:
            - { path: M-9 12 L9 14.5 L9 31 L-9 31 Z, fill: wraps, ink: 0.55 }
            - { path: M-7 19.5 L7 17 M-7 20 L7 23.5, ink: 0.4 }
    hand:
      variants:
        fist:
          - path: M-5 0 L5 0 Q8.4 4 8 9 L7.6 14.4 Q6 17 3.8 16 Q2 17.6 0 16.4 Q-2 17.4 -3.8 15.8 Q-7 16.4 -7.4 13 Q-8 5 -5 0 Z
            fill: skin
            shade: 2.4
            inside:
              - { path: M-9 -1 L9 -1 L9 10 Q0 12 -9 9.6 Z, fill: suit, ink: 0.5 }
              - { path: M3.8 16 L3.8 11 M0 16.4 L0 11.4 M-3.8 15.8 L-3.8 11, ink: 0.5 }
          - { path: M4 4 Q9.6 3.6 9.8 8.6 Q9 12 4.4 11.6 Q2.4 10.4 4.6 8.4 Z, fill: skin, ink: 0.6, shade: 1 }
          - &cuff { path: M-5.8 -3 L5.8 -3 L6 1.6 L-6 1.6 Z, fill: trim, ink: 0.7, shade: 2 }
        open:
          - path: M-5 0 L5 0 Q8 3 11.6 8.6 Q11.4 11.4 9 10.2 L6.4 7.8 L7 19 Q5.4 21.4 3.8 19 L3 13 L2.2 21 Q0.4 23 -1 20.6 L-1 13 L-3.2 19.6 Q-5.2 21 -5.8 18.4 L-4.6 12 L-7.4 16 Q-9.4 16 -8.8 13.6 Q-6.6 8 -5 0 Z
            fill: skin
            ink: 0.85
            shade: 1.4
            inside:
              - { path: M-9 -1 L9 -1 L9 4 L6 7 L6.6 11 Q0 12.6 -9 9.6 Z, fill: suit, ink: 0.5 }
          - *cuff
