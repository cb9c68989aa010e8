animations:
  # A slow swell of a breath; the hands open and close on it.
  idle:
    ticks: 96
    loop: 0
    keys:
      - { at: 0, pose: stand }
      - { at: 0.3, hips: [-10, 86], lean: 6, bend: -1, head: 1, far_hand: [38, -40, -16], near_hand: [-31, -63, -14] }
      - { at: 0.68, hips: [-8, 79], lean: 10, bend: 4, head: 6, twist: 0.02, far_hand: [34, -40, 8], near_hand: [-20, -63, 8] }
  # Lead soles: each boot is carried flat, and he sinks on to it.
  walk:
    stride: 92
    lift: 14
    keys:
      - { at: 0, pose: stand, hips: [-6, 88], lean: 9, twist: 0.05, far_foot: [36, 0, -44], near_foot: [-48, 0], far_hand: [36, -42, -4], near_hand: [-20, -64] }
      - { at: 0.24, hips: [-6, 79], lean: 12, twist: 0.14, far_foot: [36, 0, 0], far_hand: [32, -42, 4], near_hand: [-6, -64, -10] }
      - { at: 0.27, hips: [-6, 78] }
      - { at: 0.5, hips: [-6, 88], lean: 9, twist: 0.05, near_foot: [-48, 0, -54], far_hand: [36, -42, -4], near_hand: [-20, -64] }
      - { at: 0.76, hips: [-6, 84], lean: 10, twist: -0.1, near_foot: [-48, 0, 0], far_hand: [40, -38, -14], near_hand: [-34, -62, 6] }
  walk_back:
    stride: 76
    lift: 8
    keys:
      - { at: 0, pose: stand, hips: [-12, 87], lean: 4, far_foot: [32, 0], near_foot: [-54, 0, -20] }
      - { at: 0.25, hips: [-12, 80], twist: -0.1, near_foot: [-54, 0, 0], near_hand: [-30, -62] }
      - { at: 0.5, hips: [-12, 87], twist: 0, far_foot: [32, 0, -16] }
      - { at: 0.75, hips: [-12, 84], twist: 0.1, far_foot: [32, 0, 0], near_hand: [-14, -64] }
  dash:
    keys:
      - { at: 0, hips: [-2, 76], lean: 16, face: focus }
      - { at: 0.25, ease: out, hips: [2, 88], lean: 24, twist: 0.3, far_foot: [50, 26, -20], near_foot: [-66, 6, 30], far_hand: [70, 20], near_hand: [-54, -44] }
      - { at: 0.6, ease: in, hips: [2, 68], lean: 22, far_foot: [40, 0], near_foot: [-56, 10, 20], far_hand: [66, -10], near_hand: [30, -50], squash: 0.97 }
      - { at: 0.82, pose: stand, hips: [-2, 77], lean: 12 }
  backdash:
    keys:
      - { at: 0, hips: [-10, 76], lean: 12, face: focus }
      - { at: 0.25, ease: out, hips: [-12, 96], lean: 12, bend: 8, far_foot: [54, 18, -20], near_foot: [-30, 22], far_hand: [70, 6], near_hand: [50, -36] }
      - { at: 0.62, ease: in, pose: stand, hips: [-16, 68], lean: 18, far_hand: [64, -26], squash: 0.97 }
  pre_jump:
    keys:
      - { at: 0, hips: [-8, 74], lean: 14 }
      - { at: 1, ease: out, hips: [-16, 56], lean: 26, head: -6, far_hand: [10, -76], near_hand: [-50, -64], squash: 0.96, face: focus }
  # Too heavy to somersault.
  jump:
    keys:
      - &heave { at: 0, pose: air, hips: [0, 102], lean: 0, bend: -4, head: -14, far_foot: [20, 14, 20], near_foot: [-20, 2, 30], far_hand: [50, 66], near_hand: [-50, -70], squash: 1.04, face: focus }
      - { at: 0.45, pose: air, lean: 12, far_foot: [36, 56], near_foot: [-22, 46], far_hand: [70, 24], near_hand: [-62, -30] }
      - &drop { at: 1, pose: air, hips: [-4, 96], head: 16, far_foot: [36, 10, -20], near_foot: [-42, 8], far_hand: [74, 34], near_hand: [-70, -14] }
  jump_forward:
    keys:
      - *heave
      - { at: 0.45, pose: air, spin: -12, lean: 12, far_foot: [44, 60, -20], near_foot: [-52, 48], far_hand: [62, 56], near_hand: [-66, -4] }
      - *drop
  jump_back:
    keys:
      - *heave
      - { at: 0.45, pose: air, spin: 12, lean: 12, bend: 12, head: 22, far_foot: [52, 42, -20], near_foot: [4, 36], far_hand: [70, -6], near_hand: [40, -48] }
      - *drop
  fall: { ticks: 16, keys: [*drop] }
  land:
    keys:
      - { at: 0, pose: stand, hips: [-14, 54], lean: 22, bend: 8, far_hand: [56, -44], near_hand: [-20, -70], squash: 0.94, face: focus }
      - { at: 0.45, hips: [-12, 60], squash: 1 }
  block:
    keys:
      - { at: 0, pose: stand, hips: [-16, 78], lean: 2, bend: 12, head: 20, twist: 0.2, far_hand: [46, 20, -8], near_hand: [66, -18, -16], hands: fist, face: focus }
      - { at: 0.3, ease: out, hips: [-20, 75], lean: -1 }
      - { at: 1, hips: [-10, 81], lean: 4, head: 14 }
  block_crouch:
    keys:
      - { at: 0, pose: crouch, hips: [-30, 32], lean: 22, bend: 16, head: 26, twist: 0.2, far_hand: [42, 20, -8], near_hand: [60, -30, -16], hands: fist, face: focus }
      - { at: 0.3, ease: out, hips: [-33, 31], lean: 19 }
      - { at: 1, hips: [-28, 33], lean: 26, head: 16 }
  block_air:
    keys:
      - { at: 0, pose: air, lean: 0, bend: 16, head: 24, twist: 0.2, far_foot: [36, 54], near_foot: [-8, 40], far_hand: [46, 20, -8], near_hand: [66, -20, -16], hands: fist, face: focus }
      - { at: 1, lean: 6 }
  # Fresh from the seabed: off with the helmet, a stamp, and a roar.
  intro:
    keys:
      - { at: 0, pose: stand, hips: [-6, 92], lean: 0, head: 0, far_hand: [14, -92], near_hand: [-14, -92], show: { helmet: worn } }
      - { at: 0.18, far_hand: [30, 26, -30], near_hand: [-16, 34, 40], near_elbow: -1 }
      - { at: 0.34, head: -6, far_hand: [16, 86, -20], near_hand: [4, 88, 20], near_elbow: -1, bones: { helmet: [0, 0, -52] }, face: smile }
      - { at: 0.42, ease: in, lean: -8, twist: 0, near_hand: [-50, 80], near_elbow: -1, far_hand: [50, 50], bones: { helmet: [-50, -50, -84] } }
      - { at: 0.52, ease: linear, near_hand: [-84, 10], bones: { helmet: [-200, -170, -130, 0.7] } }
      - { at: 0.62, ease: linear, hips: [-22, 94], lean: -10, far_foot: [40, 52, -20], far_hand: [60, 56], near_hand: [-70, -20], bones: { helmet: [-360, -270, -100, 0.05] }, show: { helmet: none }, face: focus }
      - { at: 0.7, ease: in, pose: stand, hips: [-4, 66], lean: 16, far_hand: [76, 6], near_hand: [-54, -44], squash: 0.96, show: { surf: splash }, bones: { surf: [0, 44, 0, 0.4] }, face: shout }
      - { at: 0.78, ease: out, squash: 1, bones: { surf: [0, 44, 0, 0.7] }, show: { surf: none } }
      - { at: 0.86, hips: [-4, 70] }
  # Both biceps, then a laugh that shakes him.
  win:
    ticks: 170
    loop: 0.7
    keys:
      - { at: 0.1, hips: [-8, 72], lean: 18, bend: 10, head: 20, far_hand: [14, -66], near_hand: [44, -56], hands: fist, face: focus }
      - { at: 0.2, ease: out, hips: [-6, 90], lean: -3, bend: -4, head: -10, twist: -0.1, far_hand: [44, 46, -40], near_hand: [-44, 46, 40], near_elbow: -1, face: shout }
      - { at: 0.44, hips: [-6, 86], far_hand: [36, 44, -55], near_hand: [-36, 44, 55], near_elbow: -1, face: calm }
      - { at: 0.58, hips: [-2, 93], lean: -6, bend: -6, head: -22, far_hand: [40, 50, -30], near_hand: [4, -64, -10], face: smile }
      - { at: 0.7, hips: [-2, 90], bend: -2, head: -14 }
      - { at: 0.75, hips: [-2, 94], bend: -8, head: -26 }
      - { at: 0.8, hips: [-2, 90], bend: -2, head: -14 }
      - { at: 0.85, hips: [-2, 94], bend: -9, head: -28 }
      - { at: 0.9, hips: [-2, 90], bend: -2, head: -14 }
      - { at: 0.95, hips: [-2, 94], bend: -8, head: -26 }
  # He sits down with a bump.
  lose:
    ticks: 140
    loop: 0.5
    keys:
      - { at: 0.16, hips: [-10, 88], lean: 2, bend: 10, head: 24, far_hand: [8, -94], near_hand: [-4, -94], face: out }
      - { at: 0.32, ease: in, hips: [-36, 11], lean: -10, bend: 6, head: -10, far_foot: [52, 14, -60], near_foot: [36, 10, -60], far_hand: [66, 10], near_hand: [-50, -40], squash: 0.94, face: hurt }
      - { at: 0.5, lean: 4, bend: 12, head: 30, far_foot: [62, 6, -50], near_foot: [46, 6, -50], far_hand: [22, -44, -10], near_hand: [-24, -70, -60], squash: 1, face: out }
      - { at: 0.75, bend: 17, head: 38 }

  chop:
    strike: far_hand
    keys:
      - { at: startup 0.65, ease: out, hips: [-8, 84], lean: -4, twist: 0.15, far_hand: [44, 56, -10], show: { far_hand: flat }, face: focus }
      - { at: active, hips: [0, 78], lean: 12, twist: -0.4, far_hand: [92, -24, 6], near_hand: [-56, -44, -20], bend: -4 }
      - { at: recovery 0.3, far_hand: [62, -42, 16] }
  big_boot:
    strike: far_foot
    keys:
      - { at: startup 0.7, ease: out, hips: [-14, 94], lean: -4, bend: 10, twist: 0.2, far_foot: [30, 66, -20], near_foot: [-30, 0], far_hand: [50, 10], near_hand: [20, -50], hands: fist, face: focus }
      - { at: active, hips: [26, 94], lean: -40, bend: 12, head: -8, twist: -0.35, far_foot: [140, 102, -36], near_foot: [-8, 0], far_hand: [60, 50], near_hand: [-90, -20], face: shout }
      - { at: recovery 0.2, lean: -42 }
      - { at: recovery 0.5, hips: [2, 92], lean: -6, far_foot: [52, 46, -20], near_foot: [-34, 0], face: focus }
      - { at: recovery 0.72, ease: in, pose: stand, hips: [-2, 76], lean: 12 }
  haymaker:
    strike: near_hand
    keys:
      - { at: 0, show: { near_hand: fist }, face: focus }
      - { at: anticipation 1, ease: out, hips: [-18, 82], lean: -6, bend: -2, twist: -0.3, far_hand: [80, 6, -30], near_hand: [-52, -24] }
      - { at: commit 0.65, hips: [-22, 80], lean: -20, far_foot: [48, 34, -14], far_hand: [80, 24, -30], near_hand: [-56, 36], near_elbow: -1, bend: -6, twist: -0.5 }
      - { at: commit 1, ease: in, hips: [0, 76], lean: 10, twist: 0.4, far_foot: [40, 0], far_hand: [40, -20], near_hand: [20, 14], face: shout }
      - { at: active, ease: linear, hips: [-6, 74], lean: 28, bend: 2, head: 6, twist: 1.3, near_hand: [100, 4], far_hand: [-86, -6], far_foot: [46, 0], near_foot: [-84, 0], hands: fist }
      - { at: recovery 0.2, ease: out, hips: [-4, 70], lean: 31, bend: 8, twist: 1.45, near_hand: [78, -36, 16], far_hand: [-84, 30] }
      - { at: recovery 0.5, lean: 28, near_hand: [50, -62], face: focus }
  feint:
    keys:
      - { at: active, ease: out, hips: [-12, 88], lean: -4, head: -8, twist: -0.1, far_hand: [52, 10, -50], near_hand: [-50, -10, 40], near_elbow: -1, face: smile }
      - { at: recovery 0.4, hips: [-10, 84] }
  knuckle:
    strike: far_hand
    keys:
      - { at: startup 0.6, ease: out, twist: 0.2, far_hand: [26, -26], show: { far_hand: fist }, face: focus }
      - { at: active, hips: [-28, 34], lean: 26, twist: -0.15, far_hand: [92, -16], near_hand: [-8, -58, -20] }
      - { at: recovery 0.25, lean: 28 }
  keel_kick:
    strike: far_foot
    keys:
      - { at: startup 0.65, ease: out, hips: [-18, 38], lean: 16, far_foot: [24, 22], face: focus }
      - { at: active, hips: [28, 24], lean: -40, bend: 12, head: 2, twist: -0.1, far_foot: [140, 22, -40], near_foot: [-4, 0, 20], far_hand: [60, -4], near_hand: [-40, -66, 90], show: { far_hand: fist }, face: shout }
      - { at: recovery 0.3, lean: -42 }
      - { at: recovery 0.7, pose: crouch, hips: [-10, 34], lean: 14, far_foot: [48, 8], face: focus }
  hoist:
    strike: far_hand
    keys:
      - { at: startup 0.65, ease: out, hips: [-22, 32], lean: 40, twist: 0.2, far_hand: [24, -56, -40], near_hand: [10, -74, -50], face: focus }
      - { at: startup 1, ease: in, hips: [-4, 56], lean: 24, bend: 4, twist: 0.5, far_hand: [70, -30, -30], near_hand: [80, -36, -30] }
      - { at: active, ease: linear, hips: [12, 90], lean: 6, bend: -14, head: -30, twist: 0.2, far_hand: [58, 76, -20], near_hand: [92, 4, -40], near_foot: [-62, 0, 24], squash: 1.03, face: shout }
      - { at: recovery 0.12, ease: out, hips: [8, 92], lean: -12, bend: -14, head: -30, twist: 0, far_hand: [44, 88, -30], near_hand: [-30, 90, -10], near_elbow: -1, squash: 1 }
      - { at: recovery 0.4, lean: -12, face: smile }
  # An arm dragged along the floor.
  dredge:
    strike: near_hand
    keys:
      - { at: startup 0.65, ease: out, hips: [-26, 42], lean: 18, bend: 6, twist: -0.3, far_hand: [66, -20], near_hand: [-88, 10], face: focus }
      - { at: startup 1, ease: in, hips: [-6, 34], lean: 46, twist: 0.4, near_hand: [10, -74, -50], far_hand: [10, -46] }
      - { at: active, ease: linear, hips: [-4, 36], lean: 50, bend: 8, head: 20, twist: 1.1, near_hand: [80, -58, -24], far_hand: [-70, 10], near_foot: [-66, 0, 20], show: { surf: splash }, bones: { surf: [0, 150, 0, 0.35] }, face: shout }
      - { at: recovery 0.12, ease: out, lean: 50, near_hand: [84, -36, -40], bones: { surf: [0, 160, 0, 0.6] }, show: { surf: none } }
      - { at: recovery 0.45, lean: 44, near_hand: [66, -40, -40], face: focus }
  pile_hammer:
    strike: near_hand
    extend: false
    keys:
      - { at: 0, hands: fist, face: focus }
      - { at: anticipation 1, ease: out, hips: [-8, 90], lean: 0, head: -6, twist: -0.05, far_hand: [22, 74, -30], near_hand: [-12, 76, 30], near_elbow: -1 }
      - { at: commit 0.7, hips: [-2, 96], lean: -18, bend: -14, head: 0, twist: 0, far_hand: [-52, 78, -30], near_hand: [-14, 94, 10], near_elbow: -1, squash: 1.03, far_foot: [42, 30, -14] }
      - { at: commit 1, ease: in, hips: [2, 88], lean: 10, bend: 0, twist: 0.5, far_hand: [52, 80], near_hand: [60, 76], far_foot: [46, 8], face: shout }
      - { at: active, ease: linear, hips: [-18, 70], lean: 34, bend: 8, head: 26, twist: 0.8, far_hand: [76, -26], near_hand: [76, -46], squash: 1, far_foot: [46, 0], near_foot: [-84, 0] }
      - { at: recovery 0.12, ease: out, hips: [-16, 58], lean: 42, bend: 14, far_hand: [64, -56], near_hand: [62, -70], squash: 0.97 }
      - { at: recovery 0.45, lean: 38, squash: 1, face: focus }
  air_chop:
    strike: far_hand
    keys:
      - { at: startup 0.65, ease: out, lean: 0, twist: 0, far_hand: [40, 66, -20], show: { far_hand: flat }, face: focus }
      - { at: active, lean: 28, head: 20, twist: -0.4, far_hand: [76, -52], near_hand: [-86, 10], far_foot: [22, 44], near_foot: [-84, 50], hips: [-14, 92] }
      - { at: recovery 0.2, far_hand: [62, -66] }
  drop_kick:
    strike: near_foot
    keys:
      - { at: startup 0.7, ease: out, pose: tuck, spin: 30, face: focus }
      - { at: active, pose: air, hips: [30, 88], lean: -62, bend: 14, head: -14, twist: 0.2, far_foot: [128, 98, -36], near_foot: [132, 72, -36], far_hand: [40, 40], near_hand: [-56, -56], hands: fist, face: shout }
      - { at: recovery 0.25, lean: -68 }
  belly_flop:
    strike: chest
    smear: false
    keys:
      - { at: startup 0.65, ease: out, hips: [0, 96], lean: -4, bend: -12, head: -16, far_hand: [40, 84], near_hand: [-60, 60], near_elbow: -1, far_foot: [-6, 40], near_foot: [-40, 44], face: smile }
      - { at: active, hips: [-22, 66], lean: 84, bend: -16, head: 26, twist: 0, far_foot: [-96, 96], near_foot: [-116, 66], far_hand: [86, -10, -30], near_hand: [-40, 84], near_elbow: -0.5 }
      - { at: recovery 0.2, lean: 80 }

  cargo_toss:
    strike: near_hand
    smear: false
    keys:
      - { at: startup 0.6, ease: out, lean: 4, far_hand: [56, 14], near_hand: [10, -40], face: focus }
      - { at: active, hips: [-6, 78], lean: 12, twist: 0.5, far_hand: [60, 0, -10], near_hand: [60, -30, -10] }
      - { at: recovery 0.3, hips: [0, 74], lean: 20, bend: 8, far_hand: [36, -30], near_hand: [46, -30], hands: fist }
    throw:
      - { at: hold, grip: both, hips: [-10, 78], lean: 8, twist: 0.4, face: focus }
      - { at: hold 0.2, hips: [-14, 64], lean: 12, hands: fist }
      - { at: hold 0.45, hips: [-10, 80], lean: -2, bend: -4, head: -16 }
      - { at: hold 0.68, hips: [-4, 92], lean: -12, head: -24, grip: none, bend: -6, twist: 0, far_foot: [40, 22, -14], far_hand: [20, 92, -10], near_hand: [-10, 94, 10], near_elbow: -1, face: smile }
      - { at: hold 0.85, ease: linear, hips: [4, 80], lean: 16, bend: 2, head: 0, twist: 0.6, grip: both, far_foot: [48, 6], face: shout }
      - { at: hold 1, ease: linear, hips: [4, 62], lean: 38, bend: 8, head: 16, twist: 1.1, far_foot: [48, 0], near_foot: [-78, 0], hands: open }
      - { at: release 0.4, ease: out, lean: 42, far_hand: [50, -70], near_hand: [56, -72] }
  overboard:
    like: cargo_toss
    throw:
      - { at: hold, grip: both, hips: [-10, 78], lean: 8, twist: 0.4, face: focus }
      - { at: hold 0.22, hips: [-14, 60], lean: 16, hands: fist }
      - { at: hold 0.42, ease: linear, hips: [-2, 78], lean: 0, bend: -4, head: -16, face: shout }
      - { at: hold 0.64, ease: linear, hips: [6, 90], lean: -12, bend: -10, head: -40 }
      - { at: hold 0.82, ease: linear, grip: none, hips: [14, 80], lean: -24, bend: -12, head: -70, far_hand: [-70, 66], near_hand: [-84, 44], hands: open }
      - { at: release 0.2, ease: out, hips: [14, 76], lean: -28, far_hand: [-84, 44], near_hand: [-94, 14], face: smile }
  # Pressed overhead, whirled twice, and planted head first.
  keelhaul:
    strike: near_hand
    smear: false
    keys:
      - { at: startup 0.6, ease: out, hips: [-8, 86], lean: 0, twist: -0.2, far_hand: [66, 50], near_hand: [-66, 0], face: shout }
      - { at: active, hips: [0, 76], lean: 15, twist: 0.45, far_hand: [80, 14, 10], near_hand: [88, -38, -20] }
      - { at: recovery 0.15, ease: out, hips: [12, 70], lean: 26, bend: 8, far_hand: [52, -36], near_hand: [56, -54], hands: fist, face: focus }
      - { at: recovery 0.4, lean: 28, head: 30 }
      - { at: recovery 0.62, hips: [2, 78], lean: 14, head: 22, twist: 0.3, far_hand: [52, -26, -20], near_hand: [36, -56, -20], hands: open, face: out }
    throw:
      - { at: hold, grip: both, hips: [-4, 76], lean: 14, twist: 0.5, face: focus }
      - { at: hold 0.14, hips: [-14, 58], lean: 16, hands: fist }
      - { at: hold 0.26, ease: linear, hips: [-8, 72], lean: 0, head: -16 }
      - { at: hold 0.37, ease: out, grip: none, hips: [-2, 92], lean: -2, bend: -2, twist: 0, far_foot: [24, 0], near_foot: [-32, 0], far_hand: [22, 92, -10], near_hand: [-16, 94, 10], near_elbow: -1, hands: open, show: { whirl: ring }, bones: { whirl: [0, 0, -104, 0.8] }, face: smile }
      - { at: hold 0.76, ease: linear, turn: 720, bones: { whirl: [-5, 0, -112, 1.1] }, show: { whirl: none } }
      - { at: hold 0.84, hips: [-6, 98], lean: -8, bend: -6, twist: 0.3, far_foot: [40, 30, -20], near_foot: [-40, 0], face: shout }
      - { at: hold 0.93, ease: linear, grip: both, hips: [6, 84], lean: 18, bend: 2, head: 4, twist: 0.55, hands: fist }
      - &plant { at: hold 1, ease: linear, hips: [2, 60], lean: 30, bend: 10, head: 16, twist: 0.65, far_foot: [46, 0], near_foot: [-56, 0], squash: 0.96, show: { surf: splash }, bones: { surf: [0, 124, 0, 0.8] } }
      - &spray { at: release 0.25, ease: out, far_hand: [56, -70], near_hand: [60, -70], hands: open, squash: 1, bones: { surf: [0, 124, 0, 1.25] }, show: { surf: none } }
      - { at: release 0.5, lean: 30, head: 4, face: smile }
  icebreaker:
    strike: near_arm
    smear: false
    keys:
      - { at: startup 0.3, ease: out, hips: [-20, 68], lean: 12, twist: -0.25, far_hand: [56, -10], near_hand: [-44, -40], hands: fist, face: focus }
      - { at: startup 0.62, hips: [-4, 80], lean: 26, twist: 0.7, far_foot: [-30, 22], near_foot: [20, 0], far_hand: [-20, -56], near_hand: [30, -40] }
      - { at: startup 0.85, ease: linear, hips: [0, 84], lean: 30, far_foot: [30, 34], near_foot: [-50, 4, 20] }
      - { at: active, ease: linear, hips: [2, 72], lean: 32, bend: 8, head: 20, twist: 1.25, far_foot: [48, 0], near_foot: [-76, 0], near_hand: [-30, -42], near_elbow: -1, far_hand: [-84, -34], show: { whirl: bow }, bones: { whirl: [0, 14, 14, 0.95] }, face: shout }
      - { at: active 1, hips: [4, 68], lean: 35, bones: { whirl: [0, 18, 18, 1.15] } }
      - { at: recovery 0.08, show: { whirl: none } }
      - { at: recovery 0.45, hips: [-6, 66], lean: 16, twist: 0.6, near_hand: [30, -50], far_hand: [20, -50], face: focus }
  windlass:
    strike: far_hand
    smear: false
    keys:
      - { at: startup 0.65, ease: out, hips: [-6, 68], lean: 14, twist: 1, far_hand: [-40, -24], near_hand: [50, -20], hands: fist, face: focus }
      - { at: active, hips: [0, 94], lean: 0, bend: -3, head: -6, twist: -0.1, far_foot: [22, 0], near_foot: [-28, 0], far_hand: [98, 16], near_hand: [-98, 16], near_elbow: -1, show: { whirl: ring }, bones: { whirl: [-3, 0, -8] }, face: shout }
      - { at: active 0.381, ease: linear, turn: 360, bones: { whirl: [4, 0, -14, 1.05] } }
      - { at: active 0.762, ease: linear, turn: 720, bones: { whirl: [-4, 0, -8] } }
      - { at: recovery 0.14, ease: linear, turn: 1080, show: { whirl: none } }
      - { at: recovery 0.42, ease: out, hips: [-4, 72], lean: 16, head: 14, twist: 0.3, far_foot: [40, 0], near_foot: [-52, 0], far_hand: [70, -50], near_hand: [-60, -56], hands: open, face: focus }
  anchor_drop:
    strike: near_hand
    extend: false
    keys:
      - { at: 0, hands: fist, face: focus }
      - { at: anticipation 1, ease: out, hips: [-16, 70], lean: 4, twist: -0.25, far_hand: [70, -10, -30], near_hand: [-60, 36], near_elbow: -1 }
      - { at: commit 0.65, hips: [-12, 106], lean: -10, bend: -8, far_foot: [44, 60, -20], near_foot: [-36, 8, 30], far_hand: [70, 10], near_hand: [-24, 96], near_elbow: -1, squash: 1.03 }
      - { at: commit 1, ease: in, hips: [0, 80], lean: 24, bend: 4, twist: 0.6, far_foot: [46, 14], near_hand: [76, 54], far_hand: [20, -50], face: shout }
      - { at: active, ease: linear, hips: [0, 48], lean: 44, bend: 12, head: 20, twist: 1.1, far_foot: [46, 0], near_foot: [-72, 0], near_hand: [36, -92], far_hand: [-70, 30], squash: 0.96, show: { surf: splash }, bones: { surf: [0, 100, 0, 0.85] } }
      - { at: recovery 0.15, ease: out, squash: 1, bones: { surf: [0, 100, 0, 1.2] }, show: { surf: none } }
      - { at: recovery 0.42, head: 12, face: focus }
  sky_hook:
    strike: far_hand
    keys:
      - { at: startup 0.6, ease: out, hips: [-10, 64], lean: 14, head: -24, twist: 0.3, far_hand: [30, -20], face: focus }
      - { at: active, hips: [8, 98], lean: 2, bend: -8, head: -34, twist: -0.2, far_hand: [54, 84], near_hand: [-40, -66], near_foot: [-40, 0, 30], face: shout }
      - { at: recovery 0.1, far_hand: [50, 76, 20], hands: fist }
      - { at: recovery 0.5, hips: [0, 78], lean: 14, bend: 6, head: 10, far_hand: [50, -16], near_foot: [-52, 0], face: focus }
    throw:
      - { at: hold, grip: far, hips: [6, 96], lean: 2, bend: -8, head: -34, twist: -0.2, near_hand: [-40, -66], hands: fist, face: focus }
      - { at: hold 0.25, hips: [4, 94] }
      - { at: hold 0.6, hips: [-8, 92], lean: -10, twist: 0.1, far_foot: [40, 20], face: shout }
      - { at: hold 0.82, ease: linear, hips: [4, 82], lean: 14, bend: 2, head: 0, far_foot: [44, 10], near_hand: [-70, -20] }
      - { <<: *plant, twist: 0, near_hand: [-76, 20] }
      - { <<: *spray, near_hand: [-76, 0] }
