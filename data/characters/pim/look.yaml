# What both forms share: the palettes and Pim's head.
look:
  palettes:
    dockyard:
      paint: "#ffc01e"
      paint_shade: "#b98418"
      stripe: "#2b2838"
      iron: "#4d5672"
      steel: "#c9d4e2"
      copper: "#d9683a"
      fire: "#ff6a1f"
      glow: "#ffe27a"
      overalls: "#1f9a9a"
      patch: "#7fdccb"
      shirt: "#f8f0dc"
      leather: "#8a4c2c"
      skin: "#fbc79c"
      freckles: "#d9784a"
      hair: "#ff6f1e"
      shine: "#ffb347"
      eyes: "#2fae5c"
      lens: "#9dffb0"
    lifeboat: { paint: "#e63c3c", paint_shade: "#a32a48", stripe: "#fbf3e4", iron: "#3a3a52", copper: "#e8b04a", overalls: "#2e4fa8", patch: "#8fb0ff", skin: "#e5a272", freckles: "#ad6038", hair: "#ffd23e", shine: "#fff6b8", eyes: "#2f7fe0", lens: "#9fe4ff" }
    icebreaker: { paint: "#e4eef6", paint_shade: "#a0a4cc", stripe: "#1e6fd9", iron: "#2d4a80", steel: "#9fb6d4", copper: "#38c4e0", fire: "#1fa8ff", glow: "#c4f8ff", overalls: "#f0842a", patch: "#ffd08a", leather: "#34406a", skin: "#a5653f", freckles: "#6b3822", hair: "#3fd0e6", shine: "#d0fbff", eyes: "#e09a20", lens: "#ffe27a" }
    salvage: { paint: "#58b048", paint_shade: "#3c7a48", stripe: "#35264a", iron: "#57446b", steel: "#e0d6c0", copper: "#e8a53a", fire: "#ff3fa4", glow: "#ffc8ee", overalls: "#7a45c4", patch: "#c9a2ff", leather: "#4a3444", skin: "#fdd8c0", hair: "#ff5c9e", shine: "#ffb8d8", eyes: "#8a4ff0", lens: "#e2ff7a" }

  bones:
    tuft: { on: head, at: [-3, -33], angle: 150, length: 16, loose: 0.4, flutter: 6, layer: 59 }

  parts:
    tuft:
      shapes:
        - { path: M-8 -3 Q-13 5 -10 14 Q-8 10 -5 9 Q-5 17 2 22 Q0 15 3 11 Q6 16 13 16 Q8 11 8 -2 Z, fill: hair, ink: 0.9, shade: 2, inside: [{ path: M-3 2 Q-4 11 0 16 Q-1 9 0 3 Z, fill: shine }] }
    head:
      shapes:
        - { path: M-3 -8 L5 -8 L4.6 1 Q1 3 -3.4 1 Z, fill: skin, ink: 0.7, shade: 0, shadow: M-5 -9 H7 V-2 L-5 -4 Z }
        - path: M-3 -8 Q-8 -4 -14 -6 L-11.6 -9 Q-18 -9 -22 -14 L-17 -16 Q-23 -20 -24 -27 L-18 -26 Q-22 -32 -20 -39 L-13 -35 Q-6 -42 4 -40 Q10 -45 18 -43 L14.6 -38.6 Q20 -37 23 -31 L18 -30 Q21 -24 19 -16 L14 -20 Z
          fill: hair
          ink: 0.95
          shade: 4
          inside:
            - { path: M-8 -31 Q-14 -31 -17 -34 Q-15 -28 -9 -28 Z M-10 -19 Q-16 -19 -19 -22 Q-16 -16 -10 -16.6 Z, fill: shine }
        - path: M-7 -24 L-5 -31 H14 Q16 -25 15.2 -19 Q16.6 -14 14.6 -10 Q11.6 -4.4 7 -4 Q-1 -4.6 -5 -10 Q-8 -15 -7 -24 Z
          fill: skin
          ink: 0.75
          shade: 1.6
          shadow: M-8 -31 H17 V-24.6 L-3 -24 L-5 -16 H-8 Z
          inside:
            - { ellipse: [0, -12.8, 3.4, 1.9], fill: "#ff7a6a", opacity: 0.35 }
            - { path: M-2 -13.4 h.1 M0.2 -12.2 h.1 M1.8 -13.6 h.1 M-1.4 -11.4 h.1 M12.6 -13.6 h.1 M14.2 -13 h.1 M6.4 -15 h.1, stroke: freckles, ink: 0.85 }
        - { path: M-5.6 -18 Q-9.6 -21 -10.4 -17 Q-9.8 -12 -5.2 -12, fill: skin, ink: 0.55, shade: 1 }
        - { path: M8.6 -15.6 Q10.6 -14 8.4 -13.2, ink: 0.5 }
        - { path: M-8 -30 H15 L15.6 -23.6 L11.6 -27 L7.6 -22.6 L5.4 -27 L-1.6 -26.4 Q-3 -20 -4.6 -15.6 Q-8 -21 -8 -30 Z, fill: hair, ink: 0.5, shade: 0, joint: -27 }
        - { path: M-16 -27 Q-9 -33 0 -35 L0 -29.6 Q-8 -28 -15 -22.6 Z, fill: leather, ink: 0.6, shade: 0 }
        - { ellipse: [13.6, -33, 4.6, 5.6], fill: iron, ink: 0.75, shade: 0, inside: [{ ellipse: [14.6, -33, 2.7, 3.9], fill: lens, ink: 0.35 }] }
        - { ellipse: [3.4, -33.2, 6.4, 6], fill: iron, ink: 0.75, shade: 0, inside: [{ ellipse: [4, -33.2, 4.3, 4.1], fill: lens, ink: 0.35 }, { path: M2 -32.4 L4.6 -35.4 M4.4 -31.4 L6 -33.2, stroke: "#ffffff", ink: 0.9 }] }
    face:
      layer: 61
      variants:
        calm:
          - &eyes
            path: M-1.4 -19 Q-0.6 -22.2 2.4 -22.2 Q5.6 -22 5.8 -17.6 Q5.4 -15.4 2.4 -15.4 Q-1 -15.4 -1.4 -19 Z M10 -17.6 Q10 -22 12.6 -22 Q14.8 -22 14.8 -19 Q14.6 -15.6 12.4 -15.6 Q10.4 -15.6 10 -17.6 Z
            fill: "#ffffff"
            ink: 0.2
            shade: 0
            inside:
              - { path: M1.1 -18.7 a2.1 2.9 0 1 0 4.2 0 a2.1 2.9 0 1 0 -4.2 0 M11.4 -18.7 a1.5 2.7 0 1 0 3 0 a1.5 2.7 0 1 0 -3 0, fill: eyes, ink: 0.25 }
              - { path: M3.4 -19.4 v1.1 M13.1 -19.4 v1.1, ink: 1.9 }
              - { path: M2.4 -20 h.1 M12.4 -20 h.1, stroke: "#ffffff", ink: 1.2 }
          - &lashes { path: M-2.6 -20.4 L-1.2 -19.8 Q2.6 -24.4 5.7 -19.8 M10.2 -19.8 Q12.4 -24 15.2 -20.2, ink: 0.95 }
          - &brows { path: M-0.6 -24.2 Q2 -25.6 4.8 -24.2 M10.8 -24 L13.6 -24.8, ink: 0.7 }
          - { path: M2.4 -11.4 Q7 -10 12 -11.2 Q10.4 -7.6 7.2 -7.6 Q3.8 -7.8 2.4 -11.4 Z, fill: "#ffffff", ink: 0.42, shade: 0, inside: [{ path: M8.2 -11 v1.6, ink: 0.7 }] }
        focus:
          - *eyes
          - &lids { path: M-2 -22.8 L6.6 -23 V-19.6 Z M9.4 -19.6 V-23 H14.6 Z, fill: skin, ink: 0, shade: 0 }
          - &frown { path: M-2.6 -23.6 L6.8 -20.6 L6.2 -18.8 L-2.4 -21.4 Z M9.4 -20.6 L15.4 -23.6 V-21.6 L9.8 -18.8 Z, fill: ink, ink: 0, shade: 0 }
          - { path: M7 -9.6 Q10.4 -13.6 11.6 -11.4 Q11.8 -9.6 9.6 -9 Z, fill: "#ef7480", ink: 0.35, shade: 0 }
          - { path: M3.4 -10.8 Q6.4 -8.6 10.4 -9.2, ink: 0.6 }
        shout:
          - *eyes
          - *lids
          - *frown
          - &open { path: M2.4 -12 Q7 -11.2 12.2 -12 Q11 -5.8 7 -5.8 Q3 -6.2 2.4 -12 Z, fill: "#5a1424", ink: 0.42, shade: 0, inside: [{ path: M2 -13 H13 V-10.2 H2 Z, fill: "#ffffff" }, { ellipse: [6.6, -6, 2.8, 1.8], fill: "#ef7480" }] }
        hurt:
          - { path: M-1 -21.4 L5 -18.2 L-0.8 -16.4 M14.6 -21 L10.4 -18.2 L14.4 -16.6, ink: 1.1 }
          - { path: M0 -23.4 L5 -24.4 M10.6 -24.4 L14 -23.4, ink: 0.7 }
          - { path: M2.6 -8 Q3 -12 7.4 -11.6 Q11.6 -12 11.4 -8.4 Q7 -7 2.6 -8 Z, fill: "#ffffff", ink: 0.42, shade: 0, inside: [{ path: M2 -9.6 H12 M5.6 -12 V-7 M8.8 -12 V-7, ink: 0.3 }] }
        out:
          - { path: M2.4 -18.6 a0.8 0.8 0 0 1 1.4 0.6 a1.8 1.8 0 0 1 -3.6 -0.8 a2.8 2.8 0 0 1 5.6 0 M12.4 -18.6 a1 1.4 0 0 1 -1.8 0 a2 2.6 0 0 1 4 0 q0 2.6 -2.4 2.8, ink: 0.7 }
          - { path: M3.6 -9 Q5 -11 6.4 -9.4 T9 -9.4 T11 -9.6, ink: 0.6 }
        smile:
          - { path: M-1.2 -17.4 Q2.4 -23 5.6 -17.6 M10.2 -17.6 Q12.6 -22.6 14.8 -17.8, ink: 1.1 }
          - *brows
          - *open
        whistle:
          - *eyes
          - *lashes
          - *brows
          - { ellipse: [8.4, -9.4, 1.4, 1.6], fill: "#5a1424", ink: 0.4, shade: 0 }
