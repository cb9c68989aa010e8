# How the Phase system looks and sounds. Nothing here changes a result.
# Each move has a shape of its own: a diamond for Parry, the wheel for Break and a ring of spikes for Burst.
scripts:
  phase_parry:
    - play_sound: ward
    - play_particle: { particle: ward, x: 62, y: 112 }
    - tint: { color: "#9dffe8", strength: 380, ticks: 12 }
    # A miss: the diamond falls to pieces, and the fighter is dark while it can be punished.
    - wait: { until: recovery }
    - play_sound: { sound: fizzle, condition: not self.has_parried }
    - play_particle: { particle: fizzle, x: 62, y: 112, condition: not self.has_parried }
    - tint: { color: "#2a2536", strength: 520, ticks: 22, condition: not self.has_parried }

  phase_catch:
    - call_out: { text: Parry, color: "#5dffd8" }
    - tint: { color: "#9dffe8", strength: 300, ticks: 16 }
    - darken: { color: "#04201f", strength: 500, ticks: 9 }

  phase_break:
    - play_sound: shatter
    - play_particle: { particle: shatter, y: 116 }
    - shatter_wheel: { ticks: 38 }
    # At full strength the stage is not drawn, which pays for the wheel on a machine with no GPU.
    - darken: { color: "#15122e", strength: 1000, lines: out, ease: 1, ticks: 16, ease_back: 7 }
    - camera: { who: both, zoom: 1.1, y: 12, ease: 4, ticks: 12, ease_back: 10 }
    - shake: { distance: 4, after: 6, ticks: 8 }
    - tint: { color: "#d8f8ff", strength: 700, ticks: 8 }
    - afterimages: { after: 16, ticks: 22 }
    - call_out: { text: Break, color: "#62e6ff" }

  phase_burst:
    - call_out: { text: Burst, color: "#ffc933" }
    - play_sound: gather
    - play_particle: { particle: gather, y: 100 }
    - tint: { color: "#fff0a0", strength: 450, ticks: 26 }
    - darken: { color: "#14081f", strength: 650, ticks: 20, ease_back: 6 }
    - wait: { until: active }
    - play_sound: nova
    - play_particle: { particle: nova, y: 100 }
    - shake: { distance: 8, ticks: 14 }
    - wait: { until: recovery }
    - tint: { color: "#2a2536", strength: 520, ticks: 30, condition: not self.has_hit }

animations:
  # A palm thrust out at once. With nothing to meet it, the fighter stumbles forwards with the guard down.
  parry:
    keys:
      - { at: active, ease: out, hips: [-8, 74], lean: 2, bend: 4, head: 4, twist: -0.25, far_hand: [84, 6, -75], near_hand: [-34, -44], hands: open, face: focus }
      - { at: active 1, hips: [-5, 73], lean: 6, far_hand: [92, 8, -75] }
      - { at: recovery 0.25, ease: out, hips: [16, 72], lean: 36, bend: 18, head: 6, twist: 0.1, far_hand: [46, -84], near_hand: [-82, 8], near_foot: [-52, 12, 50], face: hurt }
      - { at: recovery 0.7, hips: [12, 68], lean: 32, bend: 24, head: 30, far_hand: [12, -94], near_hand: [-40, -80], near_foot: [-46, 0] }

  # The arms flung apart, as if tearing the wheel. The freeze holds the first key.
  break:
    keys:
      - { at: active, hips: [0, 68], lean: 10, bend: -10, head: 2, twist: -0.35, far_hand: [88, 44, -20], near_hand: [-88, -36], near_elbow: -1, far_foot: [44, 0], near_foot: [-58, 0], hands: open, face: shout }

  # Curled up off the floor, thrown open, and then spent.
  burst:
    strike: none
    smear: false
    keys:
      - { at: startup 0.4, ease: out, pose: tuck, hips: [-8, 84], far_foot: [16, 52], near_foot: [2, 44], far_hand: [34, 22], near_hand: [44, 14], face: focus }
      - { at: startup 1, lean: 34, bend: 38, squash: 0.94 }
      - { at: active, hips: [2, 112], lean: -10, bend: -18, head: -30, twist: -0.3, squash: 1.04, far_hand: [74, 66], near_hand: [-74, 66], near_elbow: -1, far_foot: [50, 30, 50], near_foot: [-52, 28, 60], hands: open, face: shout }
      - { at: recovery 0.2, hips: [2, 108], lean: -13, squash: 1, far_hand: [86, 46], near_hand: [-86, 46], near_elbow: -1 }
      - { at: recovery 0.45, pose: stand, hips: [-10, 60], lean: 30, bend: 24, head: 36, far_hand: [14, -92], near_hand: [4, -94], hands: open, face: hurt }
      - { at: recovery 0.8, hips: [-9, 63], lean: 27, head: 26 }
