# The blade, its sheath, the papers, and the light that the blade leaves.
look:
  bones:
    # `upright` makes the blade's angle absolute: 0 points down, -90 forwards and -180 up.
    blade: { on: far_hand, at: [0, 7], length: 146, upright: true, layer: 25 }
    sheath: { on: hips, at: [14, -14], angle: 72, upright: true, layer: 53 }
    stowed: { on: sheath, at: [0, -14], layer: 52 }
    papers: { on: far_hand, at: [0, 7], upright: true, layer: 27 }
    arc: { on: blade, layer: 9 }
    marks: { on: root, at: [-190, -115] }

  parts:
    blade:
      variants:
        drawn: &blade
          - path: M-3.2 12 H3.2 L2.6 118 L3.8 124 L0 148 L-3.8 124 L-2.6 118 Z
            fill: steel
            ink: 0.85
            shade: 1.8
            inside:
              - { path: M0 30 H4 M1 40 H4 M0 50 H4 M1 60 H4 M0 70 H4 M1 80 H4 M0 90 H4 M1 100 H4 M0 110 H4, ink: 0.5 }
              - { path: M-5 118 L0 122 L5 118 V150 H-5 Z, fill: gold, ink: 0.4 }
          - { path: M-2 -19 H2 V8 H-2 Z, fill: leather, ink: 0.7, shade: 0 }
          - { ellipse: [0, -21, 3.8, 3.8], fill: gold, ink: 0.8, shade: 1.4 }
          - { path: M-15 4.6 Q-17 9 -12 9.4 H12 Q17 9 15 13.6 Q20 9 14 6.4 H-12 Z, fill: gold, ink: 0.7, shade: 0 }
          - { path: M-9.6 7 H9.6 Q8.6 17 0 18.6 Q-8.6 17 -9.6 7 Z, fill: gold, ink: 0.85, shade: 2.6, inside: [{ path: M-9 10.4 H9, ink: 0.4 }] }
        none: []
    stowed: { variants: { none: [], in: *blade } }
    sheath:
      variants:
        none: []
        worn: [{ path: M-4.6 4 H4.6 L4 132 L0 138 L-4 132 Z, fill: boots, ink: 0.9, shade: 2, inside: [{ path: M-6 2 H6 V12 H-6 Z M-6 60 H6 V65 H-6 Z M-6 120 H6 V140 H-6 Z, fill: gold, ink: 0.4 }] }]
    papers:
      variants:
        none: []
        blank:
          - &sheet { path: M-6 -34 Q8 -36 22 -33 Q20 -14 23 5 Q8 2 -5 5 Q-8 -14 -6 -34 Z, fill: linen, ink: 0.8, shade: 2, inside: [{ path: M2 -29 H14 M-2 -24 H18 M-2 -20 H16 M-2 -16 H18 M-2 -12 H10, ink: 0.5 }] }
        stamped: [*sheet, { ellipse: [10, -12, 8, 8], stroke: seal, ink: 2 }, { path: M6 -16 L14 -8 M14 -16 L6 -8, stroke: seal, ink: 2.2 }]
    # A fan of light behind the blade, on the side that it came from.
    arc:
      effect: true
      variants:
        none: []
        down: [{ path: M0 148 Q74 146 120 84 Q66 124 0 100 Z M0 84 Q36 92 70 66 Q36 84 0 78 Z, fill: glow, ink: 0, shade: 0, opacity: 0.7 }, { path: M0 148 Q74 146 120 84 Q70 136 0 130 Z, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.9 }]
        up: [{ path: M0 148 Q-54 148 -94 114 Q-50 128 0 100 Z M0 84 Q-30 88 -56 72 Q-30 82 0 78 Z, fill: glow, ink: 0, shade: 0, opacity: 0.7 }, { path: M0 148 Q-54 148 -94 114 Q-52 140 0 130 Z, fill: "#ffffff", ink: 0, shade: 0, opacity: 0.9 }]
        glint: [{ path: M0 120 L3 141 L22 144 L3 147 L0 168 L-3 147 L-22 144 L-3 141 Z, fill: "#ffffff", stroke: glow, ink: 0.8, shade: 0 }]
    # The super's cuts and seal, drawn where it has put the opponent.
    marks:
      effect: true
      variants:
        none: []
        line: [{ path: M-230 10 Q0 -5 190 -8 Q0 3 -230 10 Z, fill: "#ffffff", stroke: glow, ink: 0.6, shade: 0 }]
        one: [&one { path: M-86 -84 Q6 -8 80 86 Q-4 2 -86 -84 Z, fill: "#ffffff", stroke: glow, ink: 0.9, shade: 0 }]
        three: [*one, &three { path: M84 -92 Q8 0 -78 78 Q-2 -10 84 -92 Z M-112 -20 Q0 -40 108 -42 Q0 -30 -112 -20 Z, fill: "#ffffff", stroke: glow, ink: 0.9, shade: 0 }]
        five: [*one, *three, { path: M-106 22 Q0 34 104 62 Q0 44 -106 22 Z M-22 -116 Q4 0 10 110 Q-6 0 -22 -116 Z, fill: "#ffffff", stroke: glow, ink: 0.9, shade: 0 }]
        seal:
          - { ellipse: [0, 0, 88, 88], stroke: seal, ink: 9 }
          - { ellipse: [0, 0, 74, 74], stroke: seal, ink: 2.6 }
          - { path: M0 -40 V56 M-24 -24 H24 M-46 16 Q-36 54 0 56 Q36 54 46 16 M-53 28 L-46 14 L-33 23 M53 28 L46 14 L33 23 M0 -40 a10 10 0 1 1 0.1 0, stroke: seal, ink: 7, opacity: 0.85 }
