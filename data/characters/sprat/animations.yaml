animations:
  # He sways as if the deck were rolling.
  idle:
    ticks: 52
    loop: 0
    keys:
      - { at: 0, pose: stand }
      - { at: 0.3, hips: [-16, 68], lean: 44, head: 3, far_hand: [68, -6, -42], near_hand: [-86, -12, 54] }
      - { at: 0.55, hips: [-20, 72], lean: 41, twist: 0, far_hand: [62, -22, -26] }
      - { at: 0.8, hips: [-27, 68], lean: 41, twist: -0.15, near_hand: [-80, -28, 36] }
  walk:
    stride: 100
    lift: 14
    keys:
      - { at: 0, pose: stand, hips: [-14, 72], far_foot: [14, 0], near_foot: [-40, 0] }
      - { at: 0.25, hips: [-14, 68], twist: -0.2, far_hand: [76, -30, -30] }
      - { at: 0.5, hips: [-14, 72], twist: 0 }
      - { at: 0.75, hips: [-14, 75], twist: 0.2, far_hand: [54, -40, -30], near_hand: [-70, -26, 44] }
  walk_back:
    stride: 74
    lift: 10
    keys:
      - { at: 0, pose: stand, hips: [-20, 72], lean: 34, far_foot: [14, 0], near_foot: [-48, 0], far_hand: [58, -10, -40] }
      - { at: 0.25, hips: [-20, 68] }
      - { at: 0.75, hips: [-20, 75], twist: 0.1 }
  run:
    stride: 270
    lift: 40
    contact: 0.32
    keys:
      - { at: 0, pose: stand, hips: [-12, 68], lean: 64, head: 14, twist: 0.2, far_foot: [-22, 0], near_foot: [-22, 0], far_hand: [20, -70], near_hand: [-88, 4, 20], face: focus }
      - { at: 0.25, hips: [-12, 75], far_hand: [74, -40, -20], near_hand: [-86, 20, 20] }
      - { at: 0.5, hips: [-12, 68], far_hand: [50, -60], near_hand: [-88, 4, 20] }
      - { at: 0.75, hips: [-12, 75], far_hand: [-30, -64], near_hand: [-86, 16, 20] }
  backdash:
    keys:
      - { at: 0.12, hips: [-14, 66], lean: -10, head: -20, far_hand: [20, 80], near_hand: [-20, 80], face: focus }
      - { at: 0.4, ease: linear, hips: [0, 116], lean: -14, bend: -14, spin: 150, far_foot: [50, 36], near_foot: [-30, 26], far_hand: [-10, 94, -80], near_hand: [-20, 92, -60] }
      - { at: 0.72, ease: linear, pose: crouch, spin: 360 }
  air_dash:
    keys:
      - { at: 0, pose: air, hips: [-14, 74], lean: 76, bend: 0, head: 20, far_foot: [-92, 84], near_foot: [-112, 62, 30], far_hand: [98, 4], near_hand: [-92, 10, 20], face: focus }
      - { at: 0.75, lean: 66 }
  block:
    keys:
      - { at: 0, pose: stand, hips: [-24, 68], lean: 16, bend: 16, head: 24, twist: 0.35, far_hand: [54, 10, -50], near_hand: [74, -16, -10], face: focus }
      - { at: 0.3, ease: out, hips: [-29, 66], lean: 12 }
      - { at: 1, hips: [-24, 68], lean: 26, head: 14 }
  # He comes down a line head first, looks about, and drops on to his feet.
  intro:
    keys:
      - { at: 0, pose: air, hips: [-10, 480], lean: 0, bend: 0, spin: 180, far_foot: [6, 396], near_foot: [-30, 420], far_hand: [30, -88], near_hand: [-40, 60], show: { line: taut }, bones: { line: [180] }, face: smile }
      - { at: 0.24, ease: out, hips: [-10, 170], far_foot: [6, 86], near_foot: [-30, 110] }
      - { at: 0.34, hips: [-10, 182], far_foot: [6, 98], near_foot: [-30, 122], head: -24, near_hand: [50, 60] }
      - { at: 0.52, head: 14, near_hand: [-70, 40, 10] }
      - { at: 0.55, show: { line: none } }
      - { at: 0.64, ease: linear, pose: tuck, hips: [-14, 130], far_foot: [12, 112], near_foot: [2, 104], spin: 290 }
      - { at: 0.72, ease: linear, pose: crouch, spin: 360, far_hand: [40, -70], near_hand: [-80, 20], squash: 0.94, face: focus }
      - { at: 0.88, pose: stand, spin: 360, face: focus }
  # A back flip on to a line, one swing, and down again with his hook held high.
  win:
    ticks: 150
    loop: 0.7
    keys:
      - { at: 0.06, pose: crouch, face: smile }
      - { at: 0.14, ease: linear, pose: tuck, hips: [-8, 140], far_foot: [18, 124], near_foot: [8, 116], spin: 180, face: smile }
      - { at: 0.23, ease: out, pose: air, spin: 360, hips: [-22, 112], lean: -4, bend: 4, head: -6, twist: -0.2, far_foot: [10, 62], near_foot: [-40, 30], far_hand: [44, 88], near_hand: [-70, 56, -10], show: { line: taut }, face: smile }
      - { at: 0.42, hips: [10, 112], lean: -22, far_foot: [78, 62], near_foot: [48, 42], near_hand: [-88, 8], bones: { line: [-3] } }
      - { at: 0.45, show: { line: none } }
      - { at: 0.55, ease: in, pose: crouch, spin: 360, face: smile }
      - { at: 0.7, ease: out, pose: portrait, spin: 360, hips: [-4, 88], lean: -4, head: -4, twist: -0.2, far_hand: [66, 62, -10], face: smile }
      - { at: 0.85, hips: [-4, 84], lean: -1, far_hand: [68, 52, -24] }

  hook_jab:
    strike: hook
    keys:
      - { at: startup 0.6, hips: [-26, 70], lean: 32, twist: 0.2, far_hand: [26, -10, -50], face: focus }
      - { at: active, hips: [-24, 70], lean: 34, bend: 0, twist: -0.3, far_hand: [92, 6], near_hand: [-76, -30] }
      - { at: recovery 0.2, far_hand: [80, -8, 30] }
  pin_rap:
    strike: pin
    keys:
      - { at: startup 0.65, ease: out, hips: [-26, 72], lean: 16, bend: -6, twist: -0.35, near_hand: [-70, 50, -30], far_hand: [80, -10], face: focus }
      - { at: active, hips: [-16, 66], lean: 40, bend: 6, head: 10, twist: 1.1, near_hand: [92, 4, 18], far_hand: [-86, 16], face: shout }
      - { at: recovery 0.3, ease: out, lean: 52, near_hand: [50, -70, 20] }
  # He turns his back, drops on to his hands and kicks with both heels.
  mule_kick:
    strike: near_foot
    keys:
      - { at: startup 0.35, hips: [-14, 60], lean: 40, twist: 0.8, turn: 110, far_foot: [6, 0], near_foot: [-30, 0], far_hand: [40, -70], near_hand: [50, -60], face: focus }
      - { at: startup 0.8, ease: linear, hips: [2, 78], lean: 4, bend: 4, head: -10, turn: 180, spin: -90, far_foot: [22, 50], near_foot: [12, 44], far_hand: [86, 10, -80], near_hand: [80, 24, -50] }
      - { at: active, hips: [30, 88], lean: 0, bend: -4, head: -40, spin: -114, far_foot: [44, -8, -50], near_foot: [28, -14, -50], far_hand: [80, 50, -60], near_hand: [70, 62, -50], face: shout }
      - { at: recovery 0.2, spin: -120 }
      - { at: recovery 0.5, hips: [0, 64], lean: 20, spin: -50, far_foot: [14, 20], near_foot: [0, 14], face: focus }
      - { at: recovery 0.75, pose: crouch, turn: 360 }
  toe_rap:
    strike: pin
    keys:
      - { at: startup 0.6, lean: 42, twist: 0.3, near_hand: [30, 14, -30], face: focus }
      - { at: active, hips: [-18, 28], lean: 60, twist: 0.9, near_hand: [76, -50, -10], far_hand: [-40, -30] }
      - { at: recovery 0.25, lean: 58 }
  ankle_hook:
    strike: hook
    keys:
      - { at: startup 0.6, ease: out, hips: [-32, 32], lean: 36, twist: 0.4, far_hand: [10, 50, -40], face: focus }
      - { at: active, hips: [0, 22], lean: 76, bend: 4, head: 20, twist: -0.3, far_hand: [96, -16], near_hand: [-70, 40], near_foot: [-92, 0, 60], face: shout }
      - { at: recovery 0.15, lean: 78 }
      - { at: recovery 0.5, hips: [-28, 28], lean: 40, far_hand: [30, -46, 40], near_foot: [-56, 0, 34], face: focus }
  handstand:
    strike: near_foot
    keys:
      - { at: startup 0.6, ease: out, hips: [0, 26], lean: -30, bend: 10, head: -10, far_foot: [30, 0], near_foot: [20, 6], far_hand: [-40, 60], near_hand: [-70, 20], face: focus }
      - { at: active, hips: [16, 110], lean: 0, bend: -6, head: 20, spin: 152, far_foot: [-18, 24], near_foot: [18, 10], far_hand: [-30, 90, -80], near_hand: [-40, 86, -60], face: shout }
      - { at: recovery 0.15, ease: out, hips: [8, 118], spin: 178, far_foot: [-56, 42], near_foot: [60, 34], far_hand: [0, 96, -80], near_hand: [-14, 94, -60] }
      - { at: recovery 0.45, ease: in, pose: tuck, hips: [-10, 80], far_foot: [20, 54], near_foot: [0, 44], spin: 280 }
      - { at: recovery 0.7, ease: out, pose: crouch, spin: 360 }
  deck_sweep:
    strike: far_foot
    keys:
      - { at: startup 0.6, ease: linear, hips: [-6, 26], lean: 50, turn: 180, far_foot: [-70, 4], near_foot: [0, 0, 30], far_hand: [30, -70], near_hand: [10, -70], face: focus }
      - { at: active, hips: [32, 16], lean: -56, bend: 14, head: -6, twist: -0.3, turn: 360, far_foot: [134, 8, 10], near_foot: [40, 0], far_hand: [20, 84], near_hand: [-60, -50, 70], face: shout }
      - { at: recovery 0.25, lean: -60, far_hand: [-10, 90] }
      - { at: recovery 0.7, pose: crouch, turn: 360 }
  cartwheel:
    strike: near_foot
    keys:
      - { at: startup 0.2, hips: [-20, 82], lean: -4, bend: -8, far_foot: [40, 20], far_hand: [40, 86], near_hand: [-20, 90], face: focus }
      - { at: startup 0.6, ease: linear, hips: [0, 118], lean: 0, bend: 0, spin: -170, far_foot: [70, 54], near_foot: [-70, 54], far_hand: [20, 94, -80], near_hand: [-10, 94, -60] }
      - { at: startup 0.9, ease: linear, hips: [0, 100], spin: -290, far_foot: [-20, 14], near_foot: [84, 70] }
      - { at: active, ease: linear, hips: [10, 84], lean: -28, bend: 14, head: 10, twist: 0.8, spin: -360, far_foot: [-4, 0], near_foot: [108, 84, -60], far_hand: [-80, 30], near_hand: [-50, -60], face: shout }
      - { at: recovery 0.3, hips: [4, 52], lean: 20, near_foot: [70, 0] }
      - { at: recovery 0.85, pose: stand, spin: -360 }
  air_hook:
    strike: hook
    keys:
      - { at: startup 0.6, lean: 14, twist: 0.3, far_hand: [20, 30, -40], face: focus }
      - { at: active, hips: [-20, 80], lean: 40, head: 24, twist: -0.3, far_hand: [80, -46], near_hand: [-70, 30], far_foot: [-4, 52], near_foot: [-66, 50] }
      - { at: recovery 0.2, lean: 44 }
  air_scissors:
    strike: far_foot
    keys:
      - { at: startup 0.65, ease: out, pose: tuck, face: focus }
      - { at: active, hips: [6, 70], lean: 6, bend: 10, head: 16, twist: -0.2, far_foot: [102, 44, 10], near_foot: [-84, 36, 20], far_hand: [60, 66], near_hand: [-84, 40], face: shout }
      - { at: recovery 0.2, lean: 12 }
  air_pin:
    strike: pin
    keys:
      - { at: startup 0.7, ease: out, lean: -20, bend: -18, head: -14, twist: -0.3, far_foot: [-30, 30], near_foot: [-66, 50], near_hand: [-50, 80, -40], far_hand: [60, 50], face: focus }
      - { at: active, hips: [-14, 86], lean: 58, bend: 18, head: 36, twist: 1.1, far_foot: [10, 40], near_foot: [-96, 92], near_hand: [82, -50, 10], far_hand: [-60, 70], face: shout }
      - { at: recovery 0.3, ease: out, lean: 70, near_hand: [20, -94, 10] }
  wall_jump:
    keys:
      - { at: 0, hips: [-14, 74], lean: 62, head: 16, far_foot: [-44, 50, 60], near_foot: [-46, 78, 60], far_hand: [50, -40], near_hand: [-70, 50], face: focus }
      - { at: startup 0.9, hips: [-22, 74], squash: 0.94 }
      - { at: active, hips: [4, 84], lean: 50, bend: -6, far_foot: [-56, 14, 30], near_foot: [-76, 30, 30], far_hand: [80, 56], near_hand: [-80, -40], squash: 1.04, face: shout }
      - { at: recovery 0.7, lean: 56, squash: 1 }

  # He hooks the collar, leans back, and swings the victim right round him.
  capstan:
    like: throw
    throw:
      - { at: hold, grip: both, hips: [-8, 76], lean: 20, twist: 0.5, face: focus }
      - { at: hold 0.36, hips: [-4, 58], lean: -22, bend: 0, far_foot: [44, 0], near_foot: [-30, 0] }
      - { at: hold 0.53, ease: linear, grip: none, hips: [6, 56], lean: -8, turn: 110, far_hand: [60, 60], near_hand: [70, 50], face: shout }
      - { at: hold 0.69, ease: linear, hips: [16, 58], lean: -26, turn: 180, far_hand: [90, 34], near_hand: [92, 24] }
      - { at: hold 0.85, ease: linear, hips: [-8, 66], lean: -14, turn: 300, far_hand: [40, 86], near_hand: [30, 90] }
      - { at: hold 1, ease: linear, hips: [16, 62], lean: 54, head: 14, twist: 1.1, turn: 360, near_foot: [-80, 30, 40], far_hand: [96, 10], near_hand: [96, -4, 10] }
      - { at: release 0.45, ease: out, lean: 66, far_hand: [40, -80], near_hand: [20, -90], face: smile }
      - { at: release 0.9, pose: stand, turn: 360 }
  # He goes up on his hands, takes the neck between his ankles, and flips the victim over.
  overboard:
    like: throw
    throw:
      - { at: hold, grip: both, hips: [-8, 76], lean: 20, twist: 0.5, face: focus }
      - { at: hold 0.36, grip: none, hips: [14, 98], lean: 0, bend: 0, head: 24, twist: 0, spin: 140, far_foot: [24, 2], near_foot: [6, 0], far_hand: [-50, 80, -70], near_hand: [-60, 76] }
      - { at: hold 0.56, hips: [4, 94], spin: 150, far_foot: [16, 20], near_foot: [0, 16] }
      - { at: hold 0.77, ease: linear, hips: [-2, 106], spin: 185, far_foot: [6, 8], near_foot: [-6, 8], far_hand: [10, 94, -70], near_hand: [0, 94], face: shout }
      - { at: hold 1, ease: linear, hips: [-20, 80], spin: 250, lean: 10, far_foot: [30, -4], near_foot: [16, -12], far_hand: [80, 50], near_hand: [70, 60] }
      - { at: release 0.45, ease: out, pose: crouch, spin: 360, face: smile }
  air_throw:
    like: air_throw
    throw:
      - { at: hold, grip: both, lean: 20, twist: 0.5, face: focus }
      - { at: hold 0.25, far_foot: [50, 70], near_foot: [40, 56] }
      - { at: hold 0.5, ease: linear, grip: none, spin: 100, far_hand: [84, 10], near_hand: [88, 0] }
      - { at: hold 0.75, ease: linear, spin: 200 }
      - { at: hold 1, ease: linear, spin: 350, lean: -10, far_foot: [50, -6, -40], near_foot: [36, -10, -40], far_hand: [50, 80], near_hand: [-70, 60], face: shout }
      - { at: release 0.9, pose: air, spin: 360 }

  hand_over_hand:
    strike: hook
    keys:
      - { at: startup 0.3, ease: out, hips: [-22, 54], lean: 54, twist: 0.7, far_hand: [-50, 40, -40], near_hand: [50, -50], face: focus }
      - { at: startup 0.8, hips: [-14, 66], lean: 36, far_foot: [30, 22], near_foot: [-86, 10, 40], far_hand: [-10, 90, -40] }
      - { at: active, hips: [-10, 58], lean: 50, bend: 0, head: 8, twist: -0.35, far_foot: [42, 0], near_foot: [-90, 0, 50], far_hand: [96, 14, 10], near_hand: [-90, 14], face: shout }
      - { at: recovery 0.3, ease: out, lean: 58, far_hand: [56, -56, 40] }
  haul_away:
    strike: pin
    keys:
      - { at: startup 0.25, hips: [-10, 54], lean: 50, twist: -0.3, far_hand: [20, -50, 40], near_hand: [-70, -40], face: focus }
      - { at: startup 0.65, ease: linear, hips: [-6, 62], lean: 24, turn: 190, far_foot: [10, 14], near_foot: [-24, 0], near_hand: [-40, -84, 10] }
      - { at: active, hips: [8, 76], lean: 20, bend: -12, head: -6, twist: 1.2, turn: 360, far_foot: [44, 0], near_foot: [-72, 6, 50], near_hand: [96, 6, 10], far_hand: [-84, -40], face: shout }
      - { at: recovery 0.25, ease: out, lean: 6, near_hand: [44, 84, -10] }
      - { at: recovery 0.8, pose: stand, turn: 360 }
  keelhaul:
    strike: hook
    keys:
      - { at: startup 0.45, ease: out, pose: crouch, hips: [-30, 36], lean: 60, twist: 0.6, far_hand: [-70, 20], near_hand: [-60, 30], face: focus }
      - { at: active, hips: [-4, 14], lean: 84, bend: -6, head: 20, twist: -0.3, far_foot: [-70, 30, 40], near_foot: [-104, 8, 60], far_hand: [98, -10], near_hand: [-80, 44], face: shout }
      - { at: recovery 0.15, far_foot: [-60, 44, 40] }
      - { at: recovery 0.5, hips: [-26, 24], lean: -14, head: 0, twist: 0.6, far_foot: [40, 0], near_foot: [-30, 0, 30], far_hand: [-30, 70], near_hand: [-60, -60], face: focus }
  masthead:
    strike: pin
    keys:
      - { at: startup 0.15, pose: crouch, far_hand: [-50, -40], face: focus }
      - { at: startup 0.42, ease: linear, pose: tuck, hips: [-4, 128], far_foot: [20, 110], near_foot: [10, 102], spin: -160, face: focus }
      - { at: startup 0.8, ease: out, hips: [-4, 126], lean: -10, bend: -18, head: -4, twist: -0.2, spin: -360, far_foot: [-20, 70], near_foot: [-60, 84], far_hand: [30, 90, -30], near_hand: [-40, 88, -50] }
      - { at: active, hips: [-8, 76], lean: 48, bend: 16, head: 26, twist: 1.1, far_foot: [30, 14], near_foot: [-90, 60], far_hand: [-60, 60], near_hand: [94, -4, 20], face: shout }
      - { at: recovery 0.15, ease: out, hips: [-10, 38], lean: 62, far_foot: [30, 0], near_foot: [-70, 0, 40], near_hand: [66, -66, 10], squash: 0.95 }
      - { at: recovery 0.85, pose: stand, spin: -360 }
  avast:
    keys:
      - { at: active, ease: out, hips: [-16, 50], lean: -6, bend: 16, head: 4, twist: 0.3, far_foot: [60, 0, -30], near_foot: [-36, 0], far_hand: [50, 50, -40], near_hand: [-80, 20], face: smile }
      - { at: recovery 0.4, lean: 8 }
  aloft:
    strike: hook
    extend: false
    keys:
      - { at: startup 0.65, ease: out, pose: crouch, twist: 0.6, far_hand: [-20, -70], face: focus }
      - { at: active, hips: [6, 82], lean: 14, bend: -8, head: -24, twist: -0.3, far_foot: [30, 20], near_foot: [-40, 0, 50], far_hand: [70, 62], near_hand: [-60, -70], face: shout }
      - { at: air 0.16, ease: out, hips: [4, 96], lean: 0, far_foot: [34, 64], near_foot: [-10, 0, 45], far_hand: [40, 92], squash: 1.05 }
      - { at: air 0.3, ease: in, spin: 50, bend: -20, squash: 1 }
      - { at: air 0.55, ease: linear, pose: tuck, spin: 250, face: focus }
      - { at: air 0.85, ease: out, pose: air, spin: 360, far_foot: [24, 12], near_foot: [-36, 8] }
      - { at: landing 0.15, pose: crouch, spin: 360, far_hand: [40, -70], near_hand: [-80, 10] }
  # The line tilts as he passes under the point that it hangs from.
  yardarm:
    strike: near_foot
    smear: false
    keys:
      - { at: startup 0.2, ease: out, hips: [-14, 84], lean: 8, bend: -6, head: -24, far_hand: [50, 84], show: { line: taut }, bones: { line: [28] }, face: focus }
      - { at: startup 0.48, hips: [-24, 126], lean: 26, head: 4, far_foot: [-50, 84], near_foot: [-84, 86], near_hand: [-70, -10] }
      - { at: startup 0.8, ease: in, hips: [-4, 92], lean: -14, bend: 10, far_foot: [34, 68], near_foot: [24, 60], far_hand: [20, 94], bones: { line: [12] } }
      - { at: active, ease: linear, hips: [16, 96], lean: -58, bend: 20, head: 0, twist: 0.3, far_foot: [108, 116, -40], near_foot: [116, 96, -40], far_hand: [20, 94], near_hand: [-80, -36], bones: { line: [2] }, face: shout }
      - { at: active 1, hips: [18, 112], lean: -68, far_foot: [104, 146, -40], near_foot: [114, 128, -40], bones: { line: [-20] } }
      - { at: recovery 0.08, show: { line: none } }
      - { at: recovery 0.3, pose: air, lean: 0, far_foot: [36, 24], near_foot: [-10, 16], far_hand: [40, 70], face: focus }
      - { at: recovery 0.55, ease: in, pose: crouch }
  bilge_rat:
    smear: false
    keys:
      - { at: active, hips: [-22, 32], lean: 84, bend: 0, head: 30, far_foot: [-60, 6, 50], near_foot: [-110, 14, 50], far_hand: [90, -30], near_hand: [76, -40], face: focus }
      - { at: active 0.35, hips: [-16, 40], lean: 88, bend: 16, far_foot: [14, 6], near_foot: [-4, 10], far_hand: [-30, -50], near_hand: [-50, -44] }
      - { at: active 0.7, hips: [-22, 32], lean: 84, bend: 0, far_foot: [-104, 16, 50], near_foot: [-70, 6, 50], far_hand: [90, -30], near_hand: [76, -40] }
      - { at: recovery 0.2, pose: crouch, face: smile }
  plumb_line:
    strike: near_foot
    smear: false
    keys:
      - { at: startup 0.7, ease: out, pose: tuck, lean: 10, twist: -0.3, far_hand: [60, 50], near_hand: [-70, 30], face: focus }
      - { at: active, hips: [0, 86], lean: -22, bend: 8, head: 22, twist: 0.8, far_foot: [14, 52], near_foot: [46, -4, 20], far_hand: [-66, 70], near_hand: [-30, 90, 20], squash: 1.05, face: shout }
      - { at: active 1, lean: -26 }

  cats_cradle:
    strike: hook
    keys:
      - { at: 0, pose: crouch, hips: [-26, 44], lean: 56, twist: -0.3, far_hand: [70, 20, -50], near_hand: [-80, 50], near_foot: [-90, 0, 50], face: focus }
      - { at: startup 0.8, twist: 0.6, far_hand: [-30, 60, -40] }
      - { at: active, hips: [-6, 66], lean: 62, bend: -4, twist: -0.35, far_foot: [20, 26], near_foot: [-100, 30, 40], far_hand: [98, 20], near_hand: [-92, 10, 20], face: shout }
      - { at: active 1, lean: 66 }
      - { at: recovery 0.3, pose: crouch, lean: 70, far_hand: [70, -50], face: hurt }
      - { at: recovery 0.7, lean: 60 }
  # Each crossing is one flying pose, turned to point along his path.
  cradle:
    strike: hook
    extend: false
    smear: false
    keys:
      - { at: 0, hips: [-18, 62], lean: -6, bend: 8, head: -8, twist: -0.3, far_foot: [44, 0, -20], far_hand: [86, 30], near_hand: [-70, -20], show: { line: short }, bones: { line: [66, 0, 0, 0.9] }, face: smile }
      - { at: startup 0.4, ease: out, hips: [-28, 54], lean: -16, far_hand: [50, 0], face: focus }
      - { at: startup 0.75, pose: crouch, far_hand: [70, 10], near_hand: [-80, 40], face: focus }
      - { at: startup 0.9, pose: flying, spin: 28 }
      - { at: hit1 }
      - { at: gap2 0.1 }
      - { at: gap2 0.45, pose: tuck, turn: 180, spin: -60, face: focus }
      - { at: gap2 0.75, pose: flying, turn: 180 }
      - { at: hit2 }
      - { at: gap3 0.1 }
      - { at: gap3 0.45, pose: tuck, spin: 60, face: focus }
      - { at: gap3 0.75, pose: flying, spin: -34 }
      - { at: hit3 }
      - { at: gap4 0.1 }
      - { at: gap4 0.45, pose: crouch, turn: 180, face: focus }
      - { at: gap4 0.85, pose: flying, turn: 180, spin: 58 }
      - { at: hit4 }
      - { at: gap5 0.08 }
      - { at: gap5 0.24, ease: linear, pose: tuck, turn: 180, spin: -180, face: focus }
      - { at: gap5 0.38, ease: linear, pose: crouch, spin: -360, face: focus }
      - { at: gap5 0.55, pose: stand, spin: -360, hips: [-6, 70], lean: 22, head: -14, far_hand: [80, -50, -50], near_hand: [60, -76], twist: 0.4, face: smile }
      - { at: gap5 0.85, hips: [2, 66], lean: 30, face: focus }
      - { at: hit5, hips: [-36, 36], lean: -42, bend: 0, head: -6, twist: -0.2, far_foot: [50, 0, -30], near_foot: [-40, 0], far_hand: [56, -10], near_hand: [-84, 30], show: { line: short }, bones: { line: [70, 0, 0, 1.4] }, face: shout }
      - { at: recovery 0.05, lean: -48, show: { line: none } }
      - { at: recovery 0.5, lean: -30, face: smile }
      - { at: recovery 0.95, pose: stand, spin: -360 }
