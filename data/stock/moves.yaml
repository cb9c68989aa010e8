# Animations that any move can name. Each is timed by the move's windows and steered into its hitbox.
animations:
  # Punches
  jab:
    strike: far_hand
    keys:
      - { at: startup 0.6, hips: [-5, 84], twist: 0.25, far_hand: [30, -8], face: focus }
      - { at: active, hips: [6, 89], lean: 9, bend: -8, head: 10, twist: -0.45, far_hand: [100, 8], near_hand: [22, -8], near_foot: [-46, 0, 26] }
      - { at: recovery 0.15, lean: 7 }
      - { at: recovery 0.65, pose: stand, hips: [1, 84], lean: 8 }
  straight:
    strike: near_hand
    keys:
      - { at: startup 0.65, ease: out, hips: [-14, 78], lean: -6, bend: -4, twist: -0.5, near_hand: [-36, -24], far_hand: [86, 8], face: focus }
      - { at: active, hips: [8, 69], lean: 34, bend: 2, head: 8, twist: 1.25, near_hand: [98, 16], far_hand: [-86, -30], far_foot: [42, 0], near_foot: [-72, 0], face: shout }
      - { at: recovery 0.25, ease: out, lean: 37, far_hand: [-90, -16] }
      - { at: recovery 0.7, pose: stand, hips: [2, 79], lean: 14, twist: 0.35, face: focus }
  hook:
    strike: near_hand
    keys:
      - { at: startup 0.7, ease: out, hips: [-14, 74], lean: 0, twist: -0.5, near_hand: [-80, 0], near_elbow: -0.3, far_hand: [76, 4], face: focus }
      - { at: active, hips: [10, 74], lean: 28, twist: 1.3, near_hand: [84, 8], near_elbow: -0.6, far_hand: [-50, -30], near_foot: [-62, 0], face: shout }
      - { at: recovery 0.3, ease: out, lean: 34, twist: 1.5, near_hand: [52, -8], near_elbow: -0.6, bend: 14 }
      - { at: recovery 0.7, pose: stand, hips: [4, 81], twist: 0.4 }
  haymaker:
    strike: near_hand
    keys:
      - { at: startup 0.5, ease: out, hips: [-16, 80], lean: -16, bend: -8, twist: -0.5, near_hand: [-84, 14], near_elbow: -1, far_hand: [82, 10], far_foot: [38, 16], face: focus }
      - { at: startup 0.88, hips: [-18, 77], lean: -20, near_hand: [-88, 26], near_elbow: -1 }
      - { at: active, hips: [14, 70], lean: 38, bend: 4, head: 12, twist: 1.35, near_hand: [98, 12], near_elbow: 1, far_hand: [-84, -6], far_foot: [46, 0], near_foot: [-70, 0], face: shout }
      - { at: active 1, lean: 40 }
      - { at: recovery 0.35, ease: out, hips: [14, 66], lean: 42, near_hand: [74, -52], far_hand: [-80, 26], face: focus }
      - { at: recovery 0.75, pose: stand, hips: [5, 79], lean: 14, twist: 0.3 }
  body_blow:
    strike: near_hand
    keys:
      - { at: startup 0.7, ease: out, hips: [-14, 64], lean: 22, twist: -0.5, near_hand: [-76, -30], face: focus }
      - { at: active, hips: [14, 58], lean: 34, twist: 1.3, near_hand: [86, -4], far_hand: [-56, -20], near_foot: [-70, 0], face: shout }
      - { at: recovery 0.3, lean: 30 }
  backfist:
    strike: far_hand
    keys:
      - { at: startup 0.7, ease: out, hips: [-6, 80], lean: 12, bend: 12, twist: 0.9, far_hand: [-8, 30], near_hand: [30, -40], face: focus }
      - { at: active, hips: [16, 76], lean: 10, bend: -14, twist: -0.5, far_hand: [98, 14], near_hand: [-92, -24], near_foot: [-60, 0], face: shout }
      - { at: recovery 0.3, ease: out, lean: 5, far_hand: [92, 26] }
  elbow:
    strike: near_arm
    keys:
      - { at: startup 0.7, ease: out, hips: [-8, 80], lean: -6, twist: -0.5, near_hand: [-20, -10], far_hand: [80, 6], face: focus }
      - { at: active, hips: [20, 70], lean: 30, twist: 1.45, near_hand: [10, -16], near_elbow: -1, far_hand: [-56, -30], near_foot: [-62, 0], face: shout }
      - { at: recovery 0.3, lean: 32 }
  palm:
    strike: near_hand
    keys:
      - { at: startup 0.7, ease: out, hips: [-18, 72], lean: -6, twist: -0.5, near_hand: [-50, -36, -50], far_hand: [90, 2, -50], hands: open, face: focus }
      - { at: active, hips: [12, 64], lean: 26, twist: 1.25, near_hand: [100, 6, -65], far_hand: [-90, -20], bend: -4, far_foot: [44, 0], near_foot: [-74, 0], face: shout }
      - { at: recovery 0.35, lean: 28 }
  overhead:
    strike: near_hand
    keys:
      - { at: startup 0.55, ease: out, hips: [-8, 92], lean: -16, bend: -16, head: -6, twist: -0.4, near_hand: [-34, 80], far_hand: [66, 20], far_foot: [32, 30], face: focus }
      - { at: startup 0.88, hips: [0, 94], lean: -18, near_hand: [-20, 92] }
      - { at: active, hips: [16, 74], lean: 28, bend: 14, head: 20, twist: 1.25, near_hand: [96, -8], far_hand: [-76, 0], far_foot: [42, 0], near_foot: [-62, 0], face: shout }
      - { at: recovery 0.25, ease: out, hips: [16, 66], lean: 36, near_hand: [52, -78] }
  uppercut:
    strike: near_hand
    keys:
      - { at: startup 0.7, ease: out, hips: [-6, 54], lean: 36, bend: 10, twist: -0.45, near_hand: [-50, -56], face: focus }
      - { at: active, hips: [20, 94], lean: 6, bend: -18, head: -26, twist: 1.3, near_hand: [52, 66], far_hand: [-56, -70], squash: 1.03, face: shout }
      - { at: recovery 0.3, ease: out, lean: -4, near_hand: [26, 94], squash: 1 }
      - { at: recovery 0.75, pose: stand, hips: [2, 80], twist: 0.3 }
  rising_uppercut:
    strike: near_hand
    extend: false
    keys:
      - { at: startup 0.7, ease: out, hips: [0, 50], lean: 30, bend: 10, twist: -0.2, near_hand: [-6, -62], face: focus }
      - { at: active, hips: [14, 78], lean: 12, bend: -10, head: -14, twist: 1.2, near_hand: [66, 44], far_hand: [-56, -60], face: shout }
      - { at: air 0.12, ease: out, hips: [8, 100], lean: 0, bend: -12, head: -26, twist: 1.3, near_hand: [28, 98], far_foot: [30, 54], near_foot: [-8, 3, 45], squash: 1.04, far_hand: [-34, -90] }
      - { at: air 0.48, near_hand: [14, 98], squash: 1 }
      - { at: air 0.75, pose: air }
      - { at: air 0.97, far_foot: [24, 8], near_foot: [-30, 6] }
      - { at: landing 0.15, pose: stand, hips: [-8, 54], lean: 26, far_hand: [44, -40], near_hand: [20, -60] }
  lariat:
    strike: far_hand
    keys:
      - { at: startup 0.7, ease: out, hips: [-4, 74], lean: 12, twist: 1, far_hand: [-20, -30], near_hand: [50, -20], face: focus }
      - { at: active, hips: [0, 88], lean: 0, bend: -4, twist: -0.2, far_hand: [100, 6], near_hand: [-100, 6], face: shout }
      - { at: active 1, ease: linear, turn: 720 }
      - { at: recovery 0.4, hips: [0, 76], lean: 14, far_hand: [70, -50], near_hand: [-60, -56], face: focus }
  headbutt:
    strike: head
    keys:
      - { at: startup 0.75, ease: out, hips: [-8, 88], lean: -16, bend: -14, head: -24, far_hand: [56, -30], near_hand: [50, -44], face: focus }
      - { at: active, hips: [18, 78], lean: 34, bend: 18, head: 50, twist: 0.4, far_hand: [-44, -52], near_hand: [-60, -40], face: shout }
      - { at: recovery 0.3, lean: 37 }
  shoulder_charge:
    strike: chest
    keys:
      - { at: startup 0.7, ease: out, hips: [-14, 68], lean: 8, twist: -0.3, near_hand: [-20, -50], face: focus }
      - { at: active, hips: [18, 70], lean: 36, bend: 8, head: 24, twist: 1.2, far_foot: [48, 0], near_foot: [-54, 0], near_hand: [6, -48], far_hand: [-40, -40], face: shout }
      - { at: recovery 0.2, lean: 32 }
  crouch_punch:
    strike: far_hand
    keys:
      - { at: startup 0.6, twist: 0.2, far_hand: [26, -8], face: focus }
      - { at: active, hips: [-4, 36], lean: 30, twist: -0.45, far_hand: [100, 0], bend: 0, near_hand: [-20, -36], near_foot: [-46, 0, 34] }
      - { at: recovery 0.2, lean: 27 }
  crouch_uppercut:
    strike: near_hand
    keys:
      - { at: startup 0.7, ease: out, hips: [-12, 28], lean: 44, twist: -0.45, near_hand: [-56, -44], face: focus }
      - { at: active, hips: [14, 82], lean: 6, bend: -16, head: -30, twist: 1.3, near_hand: [44, 82], far_hand: [-56, -66], near_foot: [-50, 0], squash: 1.03, face: shout }
      - { at: recovery 0.3, ease: out, lean: 0, near_hand: [24, 96], squash: 1 }

  # Kicks
  front_kick:
    strike: near_foot
    keys:
      - { at: startup 0.75, ease: out, hips: [14, 90], lean: 2, twist: 0.5, near_foot: [32, 56], near_hand: [10, -36], face: focus }
      - { at: active, hips: [30, 91], lean: -30, bend: 16, twist: 0.9, near_foot: [126, 94, -70], near_hand: [-84, -50], far_hand: [56, 20], face: shout }
      - { at: recovery 0.2, lean: -32 }
      - { at: recovery 0.55, hips: [16, 88], lean: 0, twist: 0.4, near_foot: [26, 44], face: focus }
  side_kick:
    strike: far_foot
    keys:
      - { at: startup 0.75, ease: out, hips: [0, 90], lean: -10, far_foot: [18, 62], near_foot: [-6, 0], far_hand: [30, -20], face: focus }
      - { at: active, hips: [18, 91], lean: -56, bend: 14, head: -14, twist: -0.45, far_foot: [118, 104, -75], far_hand: [90, -6], near_hand: [-20, -40], face: shout }
      - { at: recovery 0.2, lean: -57 }
      - { at: recovery 0.55, hips: [2, 88], lean: -10, far_foot: [24, 48], face: focus }
  roundhouse:
    strike: near_foot
    keys:
      - { at: startup 0.4, ease: out, hips: [0, 72], lean: 24, bend: 6, twist: -0.5, far_hand: [84, 0], near_hand: [-60, -20], face: focus }
      - { at: startup 0.85, hips: [20, 94], lean: -22, bend: 0, twist: 0.7, near_foot: [24, 84], near_hand: [56, 10], far_hand: [20, 20] }
      - { at: active, hips: [30, 98], lean: -62, bend: 12, head: -16, twist: 1.25, far_foot: [22, 0, 24], near_foot: [122, 146, 15], near_hand: [-76, -62], far_hand: [60, 20], face: shout }
      - { at: recovery 0.2, ease: out, lean: -60, twist: 1.35, near_hand: [-84, -50] }
      - { at: recovery 0.52, hips: [22, 91], lean: -16, twist: 0.65, far_foot: [30, 0, 0], near_foot: [42, 56], near_hand: [-20, -56], face: focus }
      - { at: recovery 0.8, pose: stand, hips: [0, 80], twist: 0.15 }
  low_kick:
    strike: near_foot
    keys:
      - { at: startup 0.7, ease: out, hips: [10, 84], twist: -0.3, near_foot: [-16, 30], lean: 16, near_hand: [60, -10], face: focus }
      - { at: active, hips: [28, 80], lean: -28, bend: 14, head: 18, twist: 1.2, near_foot: [112, 26], near_hand: [-84, -50], far_hand: [50, 30] }
      - { at: recovery 0.2, lean: -30 }
      - { at: recovery 0.6, hips: [12, 84], lean: 2, twist: 0.4, near_foot: [6, 22] }
  knee:
    strike: near_thigh
    keys:
      - { at: startup 0.7, ease: out, hips: [2, 80], lean: 14, far_hand: [72, 26], near_hand: [76, 18], face: focus }
      - { at: active, hips: [32, 96], lean: -24, bend: 22, twist: 0.9, near_foot: [44, 66, 20], far_hand: [30, -60], near_hand: [-76, -60], far_foot: [26, 0, 30], face: shout }
      - { at: recovery 0.25, lean: -26 }
  axe_kick:
    strike: near_foot
    keys:
      - { at: startup 0.25, hips: [6, 76], lean: 16, twist: -0.2, face: focus }
      - { at: startup 0.5, hips: [20, 93], lean: -6, twist: 0.5, near_foot: [56, 96] }
      - { at: startup 0.74, ease: out, hips: [26, 98], lean: -24, bend: 6, head: -8, twist: 0.6, near_foot: [50, 196], near_hand: [-76, -58], far_hand: [-10, -60] }
      - { at: startup 0.92, lean: -27, near_foot: [44, 197] }
      - { at: active, hips: [30, 94], lean: -20, bend: 34, head: 22, near_foot: [130, 100, -55], near_hand: [-90, -34], far_hand: [-50, -30], twist: 1.1, far_foot: [26, 0, 20], face: shout }
      - { at: active 1, ease: linear, hips: [28, 86], lean: 2, near_foot: [108, 58, -55] }
      - { at: recovery 0.18, ease: out, hips: [34, 70], lean: 24, near_foot: [88, 0], bend: 16, far_foot: [20, 0, 20], near_hand: [-90, -20], far_hand: [30, -20] }
      - { at: recovery 0.45, hips: [32, 72], lean: 22, face: focus }
  spin_kick:
    strike: far_foot
    keys:
      - { at: startup 0.35, hips: [0, 74], lean: 14, twist: 0.8, face: focus }
      - { at: startup 0.75, ease: linear, hips: [6, 94], lean: -6, turn: 200, twist: 0.4, far_foot: [16, 56], near_foot: [-2, 0], far_hand: [26, -20] }
      - { at: active, ease: linear, hips: [18, 95], lean: -56, bend: 12, turn: 360, twist: -0.45, far_foot: [112, 128], far_hand: [84, -20], near_hand: [-82, -50], face: shout }
      - { at: recovery 0.2, lean: -57 }
      - { at: recovery 0.55, hips: [4, 88], lean: -8, far_foot: [28, 46], face: focus }
  flip_kick:
    strike: near_foot
    extend: false
    keys:
      - { at: startup 0.7, ease: out, pose: crouch, face: focus }
      - { at: active, pose: air, lean: -26, bend: -10, head: -26, twist: 0.6, near_foot: [84, 136], far_foot: [-4, 6], far_hand: [-50, 40], near_hand: [-76, -30], face: shout }
      - { at: air 0.4, ease: linear, spin: 190 }
      - { at: air 0.7, ease: linear, pose: tuck, spin: 330 }
      - { at: air 0.97, pose: air, spin: 360, far_foot: [24, 8], near_foot: [-30, 6] }
      - { at: landing 0.15, pose: crouch, spin: 360 }
  crouch_kick:
    strike: far_foot
    keys:
      - { at: startup 0.65, ease: out, hips: [-14, 35], lean: 16, far_foot: [22, 14], face: focus }
      - { at: active, hips: [0, 30], lean: -10, bend: 22, head: 14, twist: -0.4, far_foot: [100, 9, 10], far_hand: [66, -6], near_hand: [20, -20] }
      - { at: recovery 0.25, lean: -12 }
      - { at: recovery 0.65, hips: [-12, 33], lean: 16, far_foot: [36, 8] }
  sweep:
    strike: near_foot
    keys:
      - { at: startup 0.65, ease: out, hips: [2, 30], lean: 42, twist: -0.2, near_foot: [-78, 4], far_hand: [24, -84], near_hand: [-30, -40], face: focus }
      - { at: active, hips: [30, 22], lean: -50, bend: 20, head: 8, twist: 1.25, near_foot: [130, 8, 10], far_hand: [-46, -80, 70], near_hand: [84, 6], hands: open, face: shout }
      - { at: recovery 0.25, lean: -50, near_hand: [76, -10] }
      - { at: recovery 0.65, hips: [6, 30], lean: 20, twist: 0.4, near_foot: [10, 6], far_hand: [10, -80], face: focus }
  slide:
    strike: far_foot
    smear: false
    keys:
      - { at: startup 0.45, ease: out, hips: [0, 36], lean: 38, far_hand: [20, -40], near_hand: [-50, -40], face: focus }
      - { at: active, ease: smooth, hips: [12, 9], lean: -58, bend: 20, head: -4, far_foot: [112, 8, -20], near_foot: [40, 0], far_hand: [62, 12], near_hand: [-56, -52], hands: open, face: shout }
      - { at: recovery 0.2, lean: -54 }
      - { at: recovery 0.6, pose: kneel }

  # In the air
  air_punch:
    strike: far_hand
    keys:
      - { at: startup 0.65, twist: 0.5, far_hand: [24, 6], lean: -4, far_foot: [26, 56], face: focus }
      - { at: active, lean: 34, head: 20, twist: -0.45, far_hand: [88, -46], near_hand: [-84, -14], far_foot: [4, 62], near_foot: [-80, 50, 20], hips: [-8, 94], bend: -4 }
      - { at: recovery 0.2, lean: 32 }
  air_kick:
    strike: far_foot
    keys:
      - { at: startup 0.7, ease: out, lean: 12, far_foot: [14, 66], near_foot: [-14, 46], face: focus }
      - { at: active, hips: [4, 88], lean: -40, bend: 24, head: 16, twist: -0.4, far_foot: [98, 52, -20], near_foot: [0, 62], far_hand: [70, 10], near_hand: [-92, 16], face: shout }
      - { at: recovery 0.2, lean: -42 }
  air_smash:
    strike: near_hand
    keys:
      - { at: startup 0.75, ease: out, lean: -22, bend: -22, head: -8, twist: 0.3, near_hand: [-44, 80], far_hand: [-56, 70], far_foot: [-36, 40], near_foot: [-62, 58], hips: [8, 92], face: focus }
      - { at: active, lean: 48, bend: 16, head: 30, twist: 0.9, near_hand: [82, -54], far_hand: [76, -56], far_foot: [20, 22], near_foot: [-76, 44, 20], hips: [-18, 100], face: shout }
      - { at: recovery 0.3, ease: out, lean: 56, near_hand: [36, -90], far_hand: [30, -90] }
  dive_kick:
    strike: far_foot
    keys:
      - { at: startup 0.7, ease: out, pose: tuck, spin: 24, head: 30, face: focus }
      - { at: active, pose: air, hips: [-2, 84], lean: -24, bend: 16, head: 24, far_foot: [62, 8, 10], near_foot: [-4, 54], far_hand: [40, -30], near_hand: [-70, 44], face: shout }
      - { at: active 1, lean: -28 }
  drop_kick:
    strike: near_foot
    keys:
      - { at: startup 0.75, ease: out, pose: tuck, spin: 40, face: focus }
      - { at: active, pose: air, hips: [16, 84], lean: -66, bend: 20, head: -10, far_foot: [110, 92, -60], near_foot: [114, 76, -60], far_hand: [30, 30], near_hand: [-50, -50], face: shout }
      - { at: recovery 0.3, lean: -70 }
  splash:
    strike: chest
    smear: false
    keys:
      - { at: startup 0.7, ease: out, pose: tuck, face: focus }
      - { at: active, pose: air, hips: [-10, 72], lean: 76, bend: -16, head: 24, far_foot: [-84, 92], near_foot: [-100, 74], far_hand: [88, 34], near_hand: [60, -70], hands: open, face: shout }
      - { at: recovery 0.2, lean: 72 }

  # Projectiles and the like
  fireball:
    keys:
      - { at: startup 0.55, ease: out, hips: [-22, 70], lean: -6, bend: 10, twist: -0.5, far_hand: [-66, -40], near_hand: [-40, -50, -40], hands: open, face: focus }
      - { at: startup 0.88, hips: [-24, 68], lean: -9 }
      - { at: active, ease: in, hips: [14, 64], lean: 28, bend: -2, twist: 0.6, far_hand: [96, 10, -65], near_hand: [98, -6, 30], far_foot: [44, 0], near_foot: [-72, 0], face: shout }
      - { at: recovery 0.5, hips: [15, 63], lean: 29 }
      - { at: recovery 0.8, pose: stand, hips: [2, 80] }
  crouch_fireball:
    keys:
      - { at: startup 0.7, ease: out, lean: 14, twist: -0.3, near_hand: [-44, -36], hands: open, face: focus }
      - { at: active, ease: in, hips: [0, 32], lean: 34, twist: 1.25, near_hand: [98, -14, -55], far_hand: [-80, -10], face: shout }
      - { at: recovery 0.5, lean: 32 }
  air_fireball:
    keys:
      - { at: startup 0.7, ease: out, lean: -10, twist: -0.3, near_hand: [-40, 44], hands: open, face: focus }
      - { at: active, ease: in, lean: 36, head: 24, twist: 1.25, near_hand: [82, -54, -55], far_hand: [-84, 10], near_foot: [-66, 44], face: shout }
      - { at: recovery 0.5, lean: 30 }
  toss:
    keys:
      - { at: startup 0.7, ease: out, hips: [-14, 82], lean: -20, twist: -0.5, near_hand: [-58, 50], near_elbow: -1, far_hand: [80, 20], far_foot: [36, 24], face: focus }
      - { at: active, ease: in, hips: [14, 78], lean: 30, twist: 1.3, near_hand: [98, 10], near_elbow: 1, far_hand: [-70, -20], far_foot: [42, 0], near_foot: [-62, 0], show: { near_hand: open }, face: shout }
      - { at: recovery 0.4, ease: out, lean: 34, near_hand: [56, -70] }
  power_up:
    keys:
      - { at: 0.3, ease: out, hips: [-6, 70], lean: 18, bend: 20, head: 30, twist: 0.3, far_hand: [14, 10], near_hand: [44, 6], face: focus }
      - { at: 0.45, ease: in, hips: [-3, 78], lean: -6, bend: -12, head: -22, twist: -0.2, far_hand: [52, -46], near_hand: [-50, -46], near_elbow: -1, face: shout }
      - { at: 0.78, lean: -8, hips: [-3, 76] }
  brace:
    keys:
      - { at: 0.2, ease: out, bend: 20, head: 22, twist: 0.3, far_hand: [50, 30], near_hand: [64, 8], face: focus }
      - { at: 0.8, bend: 23 }
  taunt:
    keys:
      - { at: 0.2, hips: [-8, 92], lean: -6, bend: -2, head: -8, far_hand: [84, -14, -20], near_hand: [-4, -62], show: { far_hand: open }, face: smile }
      - { at: 0.36, far_hand: [70, 0, -75] }
      - { at: 0.5, far_hand: [84, -14, -20] }
      - { at: 0.66, far_hand: [70, 0, -75] }
      - { at: 0.8, far_hand: [82, -14, -30] }

  # Throws
  throw:
    strike: near_hand
    smear: false
    keys:
      - { at: startup 0.6, hips: [-2, 80], lean: 10, far_hand: [40, 14], near_hand: [30, 0], hands: open, face: focus }
      - { at: active, hips: [8, 80], lean: 16, twist: 0.55, far_hand: [78, 6, -20], near_hand: [84, -14, -20] }
      - { at: recovery 0.3, hips: [10, 76], lean: 24, bend: 14, far_hand: [44, -22], near_hand: [50, -28], hands: fist }
    throw:
      - { at: hold, grip: both, hips: [6, 80], lean: 12, twist: 0.5, face: focus }
      - { at: hold 0.3, hips: [0, 56], lean: 24 }
      - { at: hold 0.55, hips: [-8, 76], lean: -14, twist: -0.2, bend: -6, head: -16 }
      - { at: hold 0.8, hips: [2, 90], lean: -14, face: shout }
      - { at: hold 1, ease: in, hips: [16, 66], lean: 36, twist: 1.25, bend: 8, head: 16, far_foot: [46, 0], near_foot: [-66, 0] }
      - { at: release 0.4, ease: out, lean: 42, far_hand: [-70, 0], near_hand: [70, -60], hands: open }
  back_throw:
    like: throw
    throw:
      - { at: hold, grip: both, hips: [6, 80], lean: 12, twist: 0.5, face: focus }
      - { at: hold 0.3, hips: [4, 60], lean: 20 }
      - { at: hold 0.5, hips: [0, 78], lean: -4, head: -20, face: shout }
      - { at: hold 0.75, ease: linear, hips: [-6, 84], lean: -24, bend: -14, head: -44 }
      - { at: hold 1, ease: linear, hips: [-14, 68], lean: -44, bend: -22, head: -70 }
      - { at: release 0.3, ease: out, lean: -46, hands: open }
  air_throw:
    strike: near_hand
    smear: false
    keys:
      - { at: startup 0.6, far_hand: [40, 14], near_hand: [30, 0], hands: open, face: focus }
      - { at: active, lean: 16, twist: 0.55, far_hand: [78, 6, -20], near_hand: [84, -14, -20] }
      - { at: recovery 0.3, lean: 24, far_hand: [44, -22], near_hand: [50, -28], hands: fist }
    throw:
      - { at: hold, grip: both, lean: 12, twist: 0.5, face: focus }
      - { at: hold 0.7, lean: -16, bend: -8, far_foot: [-6, 34], near_foot: [-40, 36] }
      - { at: hold 1, ease: in, lean: 40, bend: 16, head: 34, twist: 0.9, far_foot: [20, 54], face: shout }
      - { at: release 0.5, lean: 44, hands: open }
