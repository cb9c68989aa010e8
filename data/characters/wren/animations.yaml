animations:
  # Almost still: she sinks, peers, and her fingers stay ready for an arrow.
  idle:
    ticks: 110
    loop: 0
    keys:
      - { at: 0, pose: stand }
      - { at: 0.3, hips: [-6, 77], lean: 19, bend: -9, head: 2, far_hand: [76, -26], near_hand: [-27, -70, -22], bones: { bow: [13] } }
      - { at: 0.52, hips: [-7, 78], lean: 20, head: 7, far_foot: [38, 0, 4] }
      - { at: 0.78, hips: [-12, 83], lean: 14, bend: -11, head: 4, far_foot: [38, 0, 18], far_hand: [75, -36], near_hand: [-18, -77, 0], bones: { bow: [8] } }
  # A wader's step: the foot comes high, and the head stays level.
  walk:
    stride: 104
    lift: 24
    keys:
      - { at: 0, pose: stand, hips: [-6, 82], lean: 22, bend: -8, far_foot: [22, 0], near_foot: [-26, 0], far_hand: [66, -28], near_hand: [-24, -66], bones: { bow: [24] } }
      - { at: 0.25, hips: [-6, 80], lean: 19, far_hand: [70, -26] }
      - { at: 0.5, hips: [-6, 82], lean: 22, near_hand: [-12, -66], bones: { bow: [20] } }
      - { at: 0.75, hips: [-6, 86], lean: 26, twist: 0.1, far_hand: [62, -30] }
  walk_back:
    stride: 88
    lift: 15
    keys:
      - { at: 0, pose: stand, hips: [-10, 82], lean: 8, far_foot: [22, 0], near_foot: [-32, 0], far_hand: [70, -16], near_hand: [30, -46], bones: { bow: [4] } }
      - { at: 0.25, hips: [-10, 79], lean: 6 }
      - { at: 0.5, hips: [-10, 82], lean: 8, bones: { bow: [0] } }
      - { at: 0.75, hips: [-10, 86], lean: 11, far_hand: [68, -20] }
  dash:
    keys:
      - { at: 0, hips: [0, 70], lean: 30, face: focus }
      - { at: 0.2, ease: out, hips: [0, 62], lean: 58, head: 10, far_foot: [46, 16], near_foot: [-82, 16, 30], far_hand: [-30, -56], near_hand: [-92, 4], bones: { bow: [66], cloak_2: [44], cloak_3: [50] } }
      - { at: 0.55, hips: [0, 64], lean: 46, far_foot: [44, 2], near_foot: [-56, 14] }
      - { at: 0.8, pose: stand, hips: [-6, 72], lean: 22 }
  backdash:
    keys:
      - { at: 0, hips: [-14, 72], lean: 22, face: focus }
      - { at: 0.22, ease: out, hips: [-12, 102], lean: 22, bend: 4, far_foot: [52, 26, 20], near_foot: [-14, 46], far_hand: [84, -6], near_hand: [-84, 22], bones: { bow: [-12], cloak: [22] } }
      - { at: 0.55, hips: [-14, 88], lean: 18, far_foot: [44, 12], near_foot: [-46, 6] }
      - { at: 0.76, pose: stand, hips: [-20, 68], lean: 26 }
  pre_jump:
    keys:
      - { at: 0, hips: [-12, 70], lean: 22 }
      - { at: 1, ease: out, hips: [-14, 56], lean: 32, head: -6, far_hand: [50, -44], near_hand: [-60, -50], squash: 0.96, bones: { bow: [46] } }
  land:
    keys:
      - { at: 0, pose: stand, hips: [-14, 54], lean: 32, far_hand: [70, -20], near_hand: [-70, -30], squash: 0.96, bones: { bow: [36] } }
      - { at: 0.45, hips: [-13, 60], squash: 1 }
  # The cloak opens like a wing at the top of a jump.
  jump:
    keys:
      - &take_off { at: 0, pose: air, hips: [0, 102], lean: 2, bend: -6, head: -14, far_foot: [12, 30], near_foot: [-8, 2, 40], far_hand: [60, 20], near_hand: [-30, -88], squash: 1.05, bones: { bow: [-6], cloak: [0], cloak_2: [-10], cloak_3: [-14] } }
      - { at: 0.45, pose: air, lean: 18, far_foot: [16, 66], near_foot: [-20, 44], near_hand: [-90, 10], bones: { cloak: [34], cloak_2: [50], cloak_3: [50] } }
      - &touch_down { at: 1, pose: air, hips: [0, 98], lean: 8, head: 18, far_foot: [24, 10, 10], near_foot: [-24, 24, 20], far_hand: [80, 0], near_hand: [-86, 6] }
  jump_forward:
    keys:
      - *take_off
      - { at: 0.4, pose: air, lean: 34, bend: -12, far_foot: [34, 72], near_foot: [-88, 66, 30], far_hand: [86, -10], near_hand: [-94, 14], bones: { bow: [44], cloak: [30], cloak_2: [52], cloak_3: [56] } }
      - { at: 0.62, lean: 28, far_foot: [50, 56], near_foot: [-76, 62, 30] }
      - *touch_down
  jump_back:
    keys:
      - *take_off
      - { at: 0.18, pose: air, lean: -8, bend: -14, head: -30, spin: 24 }
      - { at: 0.45, ease: linear, spin: 190, far_foot: [60, 40], near_foot: [-50, 26], bones: { cloak: [40], cloak_2: [-130], cloak_3: [-116] } }
      - { at: 0.62, ease: linear, pose: tuck, spin: 310 }
      - { at: 0.78, ease: out, pose: air, spin: 360 }
      - { <<: *touch_down, spin: 360 }
  fall: { ticks: 16, keys: [*touch_down] }
  air_dash:
    keys:
      - { at: 0, pose: air, lean: 66, bend: -10, head: 10, far_foot: [-40, 70], near_foot: [-94, 72, 30], far_hand: [-34, -66], near_hand: [-92, 20], face: focus, bones: { bow: [84], cloak_2: [56], cloak_3: [54] } }
      - { at: 0.75, lean: 56, far_foot: [-26, 62] }

  # She takes the blow on the stave, with a hand behind it.
  block:
    keys:
      - { at: 0, pose: stand, hips: [-18, 76], lean: 6, bend: 12, head: 20, twist: 0.5, far_foot: [38, 0], far_hand: [80, 6], near_hand: [82, -36, -50], face: focus, bones: { bow: [-8] } }
      - { at: 0.3, ease: out, hips: [-22, 73], lean: 2, bones: { bow: [-14] } }
      - { at: 1, hips: [-15, 78], lean: 9, head: 12, bones: { bow: [-4] } }
  block_crouch:
    keys:
      - { at: 0, pose: crouch, hips: [-24, 31], lean: 14, bend: 14, head: 22, twist: 0.5, far_hand: [78, 12], near_hand: [82, -26, -50], face: focus, bones: { bow: [-14] } }
      - { at: 0.3, ease: out, hips: [-27, 30], lean: 10 }
      - { at: 1, hips: [-21, 31], lean: 19, head: 14 }
  block_air:
    keys:
      - { at: 0, pose: air, lean: 0, bend: 18, head: 22, twist: 0.4, far_foot: [28, 60], near_foot: [8, 44], far_hand: [76, 6], near_hand: [86, -36, -50], face: focus, bones: { bow: [-8] } }
      - { at: 1, lean: 6 }
  guard_break:
    keys:
      - { at: 0, pose: stand, hips: [-12, 88], lean: -18, bend: -14, head: -34, twist: -0.3, far_hand: [46, 80], near_hand: [-90, 10], face: hurt, bones: { bow: [-44] } }
      - { at: 0.22, ease: out, hips: [-20, 80], lean: -22, far_hand: [20, 88], bones: { bow: [-70] } }
      - { at: 0.5, hips: [-12, 74], lean: 12, bend: 20, head: 34, twist: 0.1, far_hand: [20, -88], near_hand: [-4, -92], face: out, bones: { bow: [-56] } }
      - { at: 0.8, hips: [-4, 76], lean: 18, head: 24, near_hand: [10, -90] }
  hit_body:
    keys:
      - { at: 0, pose: stand, hips: [-24, 82], lean: 24, bend: 24, head: 28, twist: 0.25, far_hand: [66, -46], near_hand: [30, -70], face: hurt, bones: { bow: [40], cloak: [-10] } }
      - { at: 0.25, ease: out, hips: [-29, 76], lean: 30, bend: 28, head: 42, far_hand: [46, -54], near_hand: [2, -52], bones: { bow: [54] } }
      - { at: 0.7, pose: stand, hips: [-16, 79], lean: 18, bend: 6, head: 16, face: hurt }
  rise:
    keys:
      - { at: 0, pose: lying }
      - { at: 0.3, hips: [-4, 8], lean: -24, bend: 24, head: 10, far_foot: [34, 0], near_foot: [30, 0], far_hand: [70, 20], near_hand: [-34, -84], face: focus, bones: { bow: [-40], quiver: [0], feather: [0], braid: [0], cloak: [20], cloak_2: [40, 0, 0, 0.8], cloak_3: [50, 0, 0, 0.7] } }
      - { at: 0.62, pose: kneel }
  # Out of the mist on one leg, dozing. She opens her eyes and spins the bow.
  intro:
    keys:
      - { at: 0, pose: gone, hips: [-4, 90], bones: { bow: [-720], mist: [0, 0, 30, 0.5] } }
      - { at: 0.08, ease: out, bones: { mist: [0] } }
      - &perched { at: 0.09, pose: stand, hips: [-8, 98], lean: 0, bend: 2, head: 16, far_foot: [4, 54, 30], near_foot: [-14, 0], far_hand: [86, -44], near_hand: [34, -40], face: waiting, show: { mist: whirl }, bones: { bow: [-720], mist: [0] } }
      - { at: 0.18, bones: { mist: [0, 0, -14, 1.35] }, show: { mist: none } }
      - { at: 0.36, head: 20, hips: [-8, 97] }
      - { at: 0.42, ease: out, head: -2, face: calm }
      - { at: 0.52, face: smile }
      - { at: 0.6, ease: in, hips: [-12, 94], far_foot: [16, 54, 30], far_hand: [90, 0], near_hand: [-80, -20], bones: { bow: [-580] } }
      - { at: 0.8, ease: linear, hips: [-14, 82], lean: 12, far_foot: [36, 12, 20], bones: { bow: [-20] } }
      - { at: 0.88, ease: out, pose: stand, hips: [-10, 72], lean: 22, face: focus, bones: { bow: [24] } }
  # One arrow at the sky, and she settles on one leg to wait for it.
  win:
    ticks: 190
    loop: 0.55
    keys:
      - { at: 0.06, pose: nock, far_foot: [38, 0], near_foot: [-48, 0], face: calm }
      - { at: 0.1, pose: half_draw_high }
      - { at: 0.13, ease: in, pose: drawn_high }
      - { at: 0.22, hips: [0, 80], show: { glint: spark } }
      - { at: 0.23, pose: loosed_high, face: smile }
      - { at: 0.26, show: { glint: none, bow: slack } }
      - { at: 0.36, hips: [0, 84], head: -60 }
      - { <<: *perched, at: 0.48, head: -8, near_hand: [-6, -64, 10], face: smile, show: { near_hand: fist }, bones: { bow: [0] } }
      - { at: 0.55, head: 0 }
      - { at: 0.76, hips: [-7, 96], bend: 5, head: 8, far_hand: [86, -40], face: waiting }
      - { at: 0.9, head: 4, face: smile }
  lose:
    ticks: 130
    loop: 0.4
    keys:
      - { at: 0.16, hips: [-8, 86], lean: 8, bend: 14, head: 30, far_hand: [56, -50], near_hand: [2, -94], face: out }
      - { at: 0.4, pose: kneel, lean: 20, bend: 18, head: 46, far_hand: [62, 4], face: out, bones: { bow: [-4] } }
      - { at: 0.7, bend: 23, head: 54, far_hand: [58, 8] }

  quick_palm:
    strike: near_hand
    keys:
      - { at: startup 0.6, ease: out, twist: 0.2, near_hand: [30, -24, -50], face: focus }
      - { at: active, hips: [-6, 76], lean: 24, bend: -6, twist: 1.2, near_hand: [100, 12, -65], far_hand: [-70, -40], near_foot: [-66, 0], bones: { bow: [44] } }
      - { at: recovery 0.3, lean: 25 }
  bow_swipe:
    strike: bow
    keys:
      - { at: startup 0.6, ease: out, hips: [-18, 80], lean: 24, twist: 1.1, far_hand: [4, -46], near_hand: [50, -20], face: focus, bones: { bow: [64] } }
      - { at: active, hips: [4, 84], lean: -4, bend: -12, twist: -0.5, far_foot: [42, 0], far_hand: [84, 0, 30], near_hand: [-84, 44], head: -4, near_foot: [-44, 0, 30], face: shout, bones: { bow: [-84], cloak: [16] } }
      - { at: recovery 0.25, ease: out, lean: -8, far_hand: [62, 14, 20], bones: { bow: [-102] } }
      - { at: recovery 0.5, face: focus, bones: { bow: [-92] } }
  bow_lunge:
    strike: horn
    keys:
      - { at: startup 0.55, ease: out, hips: [-26, 80], lean: 0, bend: 0, twist: 0.6, far_foot: [16, 34, 20], far_hand: [-6, -40], near_hand: [-62, -24], hands: fist, face: focus, bones: { bow: [88] } }
      - { at: startup 0.8, hips: [-22, 78], far_hand: [-16, -38] }
      - { at: active, hips: [12, 52], lean: 40, bend: -14, twist: -0.5, far_foot: [62, 0], far_hand: [94, 16, 30], near_hand: [-90, 34], near_foot: [-70, 0], hands: open, face: shout, bones: { bow: [96], cloak: [20], cloak_2: [36], cloak_3: [44] } }
      - { at: recovery 0.3, ease: out, hips: [14, 50], face: focus }
      - { at: recovery 0.7, pose: stand, hips: [-4, 76], bones: { bow: [36] } }
  heel_tap:
    strike: far_foot
    keys:
      - { at: startup 0.6, ease: out, lean: 22, far_foot: [22, 18], face: focus }
      - { at: active, hips: [-10, 28], lean: -14, bend: 18, far_foot: [88, 6, -50], far_hand: [54, 10], near_hand: [-50, -80], twist: -0.35, bones: { bow: [24] } }
      - { at: recovery 0.3, lean: -16 }
  reed_cutter:
    strike: horn
    keys:
      - { at: startup 0.65, ease: out, hips: [-24, 38], lean: 14, twist: 0.6, far_hand: [26, 30], near_hand: [30, -50], face: focus, bones: { bow: [-34] } }
      - { at: active, hips: [-6, 26], lean: 46, twist: -0.25, far_hand: [70, -56, 20], near_hand: [-90, 20], face: shout, bones: { bow: [108], cloak_2: [40] } }
      - { at: recovery 0.35, ease: out, lean: 49, face: focus, bones: { bow: [112] } }
  heron_rise:
    strike: bow
    extend: false
    keys:
      - { at: startup 0.6, ease: out, hips: [-20, 28], lean: 44, twist: 0.6, far_hand: [24, -22], near_hand: [-50, -40], face: focus, bones: { bow: [70] } }
      - { at: startup 1, ease: in, hips: [-8, 58], lean: 20, twist: 0.2, far_hand: [66, 6], bones: { bow: [-70] } }
      - { at: active, ease: linear, hips: [-4, 86], lean: 2, bend: -8, head: -26, twist: -0.25, far_foot: [22, 30], near_foot: [-30, 0, 34], far_hand: [70, 50], near_hand: [-80, -44], face: shout, bones: { bow: [-146], cloak: [24] } }
      - { at: active 1, ease: out, hips: [-6, 94], lean: -4, far_foot: [14, 54, 20], far_hand: [44, 74], bones: { bow: [-176] } }
      - { at: recovery 0.25, hips: [-8, 88], face: focus, bones: { bow: [-184] } }
      - { at: recovery 0.7, pose: crouch, hips: [-16, 42], far_hand: [70, 10], bones: { bow: [-10] } }
  marsh_sweep:
    strike: far_foot
    keys:
      - { at: startup 0.3, ease: out, hips: [-8, 32], lean: 40, twist: 0.6, far_hand: [20, -10], near_hand: [30, -90], face: focus, bones: { bow: [70] } }
      - { at: startup 0.75, ease: linear, hips: [4, 24], turn: 200, far_foot: [70, 6], near_foot: [-4, 0, 30] }
      - { at: active, ease: linear, hips: [22, 20], lean: -34, bend: 20, turn: 360, twist: -0.25, far_foot: [122, 4, 10], far_hand: [54, 40], near_hand: [-40, -88], face: shout, bones: { bow: [-56], cloak: [60], cloak_2: [56], cloak_3: [56] } }
      - { at: recovery 0.3, lean: -38, face: focus }
      - { at: recovery 0.7, pose: crouch, turn: 360, lean: 18, far_foot: [48, 4] }
  falling_bow:
    strike: horn
    keys:
      - { at: startup 0.3, ease: out, hips: [-16, 70], lean: 14, twist: 0.4, far_hand: [50, 40], near_hand: [50, 10], hands: fist, face: focus, bones: { bow: [-30] } }
      - { at: startup 0.7, hips: [-6, 104], lean: -12, bend: -12, head: -4, far_foot: [20, 56], near_foot: [-30, 8, 40], far_hand: [8, 92], near_hand: [56, 76], bones: { bow: [-84] } }
      - { at: startup 0.88, hips: [-2, 102], lean: -8, bones: { bow: [-92] } }
      - { at: startup 1, ease: in, hips: [0, 86], lean: 10, bend: 4, far_foot: [34, 20], far_hand: [66, 52], near_hand: [50, 10], bones: { bow: [36] } }
      - { at: active, ease: linear, hips: [-12, 72], lean: 44, bend: 6, head: 22, far_foot: [34, 0], near_foot: [-96, 52, 30], far_hand: [70, -10, 20], near_hand: [-80, 50], twist: -0.3, face: shout, bones: { bow: [106], cloak: [24], cloak_2: [50], cloak_3: [60] } }
      - { at: recovery 0.25, ease: out, hips: [-10, 62], lean: 46, far_hand: [62, -36, 20], near_hand: [-84, 30], near_foot: [-72, 0, 20], bones: { bow: [120], cloak: [6], cloak_2: [20] } }
      - { at: recovery 0.45, face: focus }
  air_palm:
    strike: near_hand
    keys:
      - { at: startup 0.6, ease: out, near_hand: [10, -10, -50], face: focus }
      - { at: active, lean: 40, head: 20, twist: 1.25, near_hand: [90, -42, -60], far_hand: [-76, -10], hips: [-14, 94], bend: -6, far_foot: [4, 62], near_foot: [-86, 50, 20], bones: { bow: [60] } }
      - { at: active 1, lean: 42 }
  air_swipe:
    strike: horn
    keys:
      - { at: startup 0.65, ease: out, lean: -6, twist: 0.6, far_hand: [20, 66], near_hand: [40, -30], face: focus, bones: { bow: [-54] } }
      - { at: active, lean: 38, head: 16, twist: -0.45, far_foot: [6, 60], near_foot: [-90, 66, 20], far_hand: [74, -30, 20], near_hand: [-80, 50], face: shout, bones: { bow: [104], cloak: [26] } }
      - { at: recovery 0.2, ease: out, lean: 42, bones: { bow: [122] } }
  air_heel:
    strike: far_foot
    keys:
      - { at: startup 0.65, ease: out, lean: -10, bend: 16, far_foot: [62, 140], near_foot: [-10, 30], far_hand: [40, 50], face: focus, bones: { bow: [-30] } }
      - { at: active, hips: [4, 88], lean: -18, bend: 16, head: 24, twist: -0.2, far_foot: [82, 28, -50], near_foot: [-8, 56], far_hand: [50, 64], near_hand: [-90, 10], face: shout, bones: { bow: [-64], cloak: [50], cloak_2: [60], cloak_3: [70] } }
      - { at: recovery 0.2, ease: out, lean: -12, far_foot: [70, 18, -50] }

  # The bow goes over the head and hauls the victim on to her boot, which lifts them high and kicks them away.
  bow_hook:
    strike: near_hand
    smear: false
    keys: &catch
      - { at: startup 0.6, ease: out, twist: 0.2, far_hand: [50, 30], near_hand: [30, -30], face: focus }
      - { at: active, hips: [-2, 80], twist: 0.7, far_hand: [66, 40], near_hand: [84, -10], bones: { bow: [50] } }
      - { at: recovery 0.3, lean: 24, near_hand: [60, -30], hands: fist, bones: { bow: [66] } }
    throw:
      - { at: hold, grip: near, hips: [-6, 82], lean: 8, twist: 0.6, far_hand: [66, 56], hands: fist, face: focus, bones: { bow: [50] } }
      - { at: hold 0.2, far_hand: [82, 36], bones: { bow: [78] } }
      - { at: hold 0.38, hips: [-20, 72], lean: -12, far_foot: [40, 62, -40], near_foot: [-26, 0], far_hand: [62, 10], bones: { bow: [66] } }
      - { at: hold 0.64, ease: out, grip: none, hips: [0, 96], lean: -58, bend: 10, head: -40, twist: -0.4, far_foot: [46, 180, -60], near_foot: [-8, 0], far_hand: [-10, 90], near_hand: [-50, -84], hands: open, face: smile, bones: { bow: [-70], cloak: [50] } }
      - { at: hold 0.82, hips: [-6, 84], lean: -46, far_foot: [36, 136, -60], face: focus }
      - { at: hold 1, ease: in, hips: [10, 94], lean: -52, bend: 14, head: -10, far_foot: [106, 124, -60], far_hand: [20, 80], near_hand: [-86, -40], face: shout, bones: { bow: [-40] } }
      - { at: release 0.3, ease: out, lean: -54 }
      - { at: release 0.6, hips: [-14, 88], lean: 2, far_foot: [20, 44], far_hand: [66, 0], face: smile, bones: { bow: [0] } }
  # She ducks under, and levers the victim over on the stave.
  tide_turn:
    strike: near_hand
    smear: false
    keys: *catch
    throw:
      - { at: hold, grip: both, hips: [-4, 78], lean: 14, twist: 0.5, hands: fist, face: focus, bones: { bow: [40] } }
      - { at: hold 0.28, hips: [0, 52], lean: 24, bones: { bow: [60] } }
      - { at: hold 0.62, ease: linear, hips: [2, 84], lean: -10, bend: -10, head: -44, face: shout, bones: { bow: [-60] } }
      - { at: hold 0.8, ease: linear, grip: none, hips: [-10, 76], lean: 10, bend: 4, head: -6, turn: 180, far_foot: [30, 0], far_hand: [74, 60], near_hand: [80, 30], bones: { bow: [50] } }
      - { at: hold 1, ease: linear, hips: [-10, 58], lean: 36, head: 20, far_hand: [84, -26], near_hand: [50, -30], bones: { bow: [108], cloak_2: [-70], cloak_3: [-90] } }
      - { at: release 0.45, ease: out, hips: [-10, 55], face: smile }

  # Quiver, nock, half draw, full draw, loose.
  longshot:
    keys:
      - &quiver { at: startup 0.2, ease: out, hips: [-8, 78], lean: 10, far_foot: [40, 0], far_hand: [72, -8], near_hand: [-22, 30], near_elbow: -0.6, hands: fist, face: focus, show: { arrow: plain }, bones: { bow: [4], arrow: [64] } }
      - { at: startup 0.45, pose: nock }
      - { at: startup 0.65, ease: in, pose: half_draw }
      - { at: startup 0.85, ease: in, pose: drawn }
      # Still drawn on the first active frame, from which a held button goes on to full_draw.
      - { at: active, hips: [-11, 68] }
      - { at: active 1, pose: loosed }
      - &quiet { at: recovery 0.1, ease: out, hips: [-16, 68], show: { glint: none } }
      - &still { at: recovery 0.22, show: { bow: slack }, bones: { bow: [9] } }
      - &watch { at: recovery 0.58, near_hand: [-84, -10], near_elbow: -0.3, face: calm, bones: { bow: [13], cloak: [0], cloak_2: [0], cloak_3: [0] } }
  full_draw:
    keys:
      - { at: 0, pose: drawn }
      - { at: 0.43, hips: [-15, 66], head: 8 }
      - { at: 0.45, show: { arrow: bright, glint: spark }, bones: { cloak: [14], cloak_2: [26], cloak_3: [34] } }
      - { at: 0.58, hips: [-17, 65], bones: { cloak_3: [52] } }
      - { at: 0.72, hips: [-15, 66], bones: { cloak_3: [30] } }
      - { at: 0.86, hips: [-17, 65], bones: { cloak_3: [54] } }
      - { at: 1, hips: [-15, 66] }
  release:
    keys: [{ at: 0, pose: drawn, hips: [-14, 67] }, { at: startup 1 }, { at: active, pose: loosed }, *quiet, *still, *watch]
  skipper:
    keys:
      - *quiver
      - { at: startup 0.42, pose: nock_low }
      - { at: startup 0.6, ease: in, pose: half_draw_low }
      - { at: startup 0.76, ease: in, pose: drawn_low }
      - { at: startup 1, hips: [-21, 79] }
      - { at: active, pose: loosed_low }
      - { <<: *quiet, hips: [-26, 80] }
      - { <<: *still, bones: { bow: [36] } }
      - { at: recovery 0.55, lean: 12, bend: 6, head: -8, near_hand: [-84, 0], near_elbow: -0.3, face: calm }
  stoop:
    keys:
      - { <<: *quiver, hips: [-2, 92], far_foot: [14, 56] }
      - { at: startup 0.42, pose: nock_low, <<: &aloft { hips: [-14, 92], spin: -14, far_foot: [16, 62], near_foot: [-56, 40, 20] } }
      - { at: startup 0.6, ease: in, pose: half_draw_low, <<: *aloft }
      - { at: startup 0.78, ease: in, pose: drawn_low, <<: *aloft }
      - { at: startup 1, near_foot: [-62, 46, 20] }
      - { at: active, pose: loosed_low, <<: *aloft }
      - { at: recovery 0.12, ease: out, spin: 2, far_foot: [36, 50], show: { glint: none } }
      - { at: recovery 0.4, spin: 16, near_foot: [-16, 24], show: { bow: slack } }
  skylark:
    strike: near_foot
    extend: false
    keys:
      - { at: startup 0.6, ease: out, hips: [-8, 48], lean: 36, far_hand: [50, -30], near_hand: [-70, -40], face: focus, bones: { bow: [50] } }
      - { at: active, hips: [8, 92], lean: -22, bend: -8, head: -16, spin: 14, twist: 0.6, near_foot: [92, 136, 10], far_foot: [6, 14, 30], far_hand: [-40, -50], near_hand: [-80, -30], face: shout, bones: { bow: [40] } }
      - { at: active 1, ease: linear, spin: 70, near_foot: [108, 110, 10], far_foot: [-14, 26, 30], head: -44 }
      - { at: air 0.45, ease: linear, spin: 200, near_foot: [70, 26], far_foot: [-56, 24], face: focus, bones: { cloak: [40], cloak_2: [-130], cloak_3: [-116] } }
      - { at: air 0.7, ease: linear, pose: tuck, spin: 310 }
      - { at: air 0.95, ease: out, pose: air, spin: 360, far_foot: [30, 12], near_foot: [-40, 8] }
      - { at: landing 0.4, pose: crouch, spin: 360, hips: [-14, 42], far_foot: [38, 0], near_foot: [-48, 0, 20] }
  sentry:
    keys:
      - { at: startup 0.3, ease: out, pose: kneel, lean: 16, twist: -0.2, near_hand: [-40, -56], hands: fist, show: { arrow: sentry }, bones: { arrow: [60] } }
      - { at: startup 0.65, hips: [-6, 42], twist: 0.7, far_hand: [20, 0], near_hand: [70, 16], bones: { arrow: [-20], bow: [-14] } }
      - { at: startup 1, ease: in, hips: [4, 36], lean: 36, twist: 1, far_hand: [-30, 16], near_hand: [84, -26], bones: { arrow: [0], bow: [-34] } }
      - { at: active, hips: [4, 34], near_hand: [88, -16, 10], hands: open, show: { arrow: none } }
      - { at: recovery 0.25, near_hand: [84, 14, -10], face: smile }
      - { at: recovery 0.45, near_hand: [86, -10, 10], head: 2 }
  mist_step:
    keys:
      - { at: startup 0.3, ease: out, hips: [-10, 74], lean: 6, twist: -0.3, far_hand: [50, -20], near_hand: [-94, 20], face: smile, bones: { cloak: [50], cloak_2: [66], cloak_3: [76] } }
      - { at: startup 0.5, ease: linear, hips: [-4, 90], lean: 2, bend: 0, turn: 100, twist: 0.5, far_foot: [8, 6], near_foot: [-14, 0, 30], far_hand: [24, -40], near_hand: [30, -10], show: { shroud: wrapped, mist: whirl }, bones: { bow: [0], mist: [0, 0, 20, 0.8] } }
      - { at: startup 0.88, ease: linear, pose: gone, turn: 360, squash: 1.1 }
      - { at: active, bones: { mist: [0, 0, -10, 1.2] } }
      - { at: recovery 0.08, pose: stand, hips: [-4, 88], lean: 2, bend: 0, turn: 560, far_foot: [8, 6], near_foot: [-14, 0, 30], far_hand: [24, -40], near_hand: [30, -10], show: { shroud: wrapped, mist: whirl }, bones: { bow: [0] } }
      - { at: recovery 0.3, ease: linear, pose: stand, hips: [-12, 66], lean: 24, turn: 720, near_hand: [-94, 16], face: smile, bones: { bow: [30], mist: [0, 0, 0, 1.3], cloak: [44], cloak_2: [60], cloak_3: [70] } }
      - { at: recovery 0.55, hips: [-12, 64] }
