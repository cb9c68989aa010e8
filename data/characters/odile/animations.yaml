animations:
  # She breathes, and lifts the mallet a little off her shoulder to ease it.
  idle:
    ticks: 96
    loop: 0
    keys:
      - { at: 0, pose: stand }
      - { at: 0.45, hips: [-2, 89], bend: 8, head: 3, far_hand: [68, -28], near_hand: [8, -36], bones: { mallet: [-220], tool: [-126], skirt: [2] } }
  walk:
    stride: 96
    lift: 12
    keys:
      - { at: 0, pose: stand, lean: 4, far_foot: [8, 0], near_foot: [-12, 0], bones: { skirt: [-8] } }
      - { at: 0.25, hips: [-4, 88], twist: -0.08 }
      - { at: 0.5, hips: [-4, 94], twist: 0.12, bones: { skirt: [3], mallet: [-222] } }
      - { at: 0.75, hips: [-4, 88] }
  walk_back:
    stride: 84
    lift: 10
    keys:
      - { at: 0, pose: stand, lean: -3, far_foot: [8, 0], near_foot: [-12, 0], bones: { skirt: [6] } }
      - { at: 0.25, hips: [-6, 88] }
      - { at: 0.5, hips: [-6, 94], twist: 0.1, bones: { skirt: [-3] } }
      - { at: 0.75, hips: [-6, 88] }
  dash:
    keys:
      - { at: 0.2, ease: out, hips: [8, 104], lean: 14, bend: 12, far_foot: [54, 22], near_foot: [-56, 20], far_hand: [40, -60], bones: { mallet: [-255], skirt: [14] }, face: focus }
      - { at: 0.7, hips: [4, 84], lean: 4, far_foot: [34, 0], near_foot: [-30, 6], bones: { skirt: [-10] } }
  pre_jump:
    keys: [{ at: 1, ease: out, hips: [-6, 74], bend: 18, squash: 0.92 }]
  land:
    keys: [{ at: 0, pose: stand, hips: [-6, 74], bend: 18, squash: 0.9 }, { at: 0.5, squash: 1 }]
  # No somersaults: she goes up like a bell and comes down like one.
  jump_forward:
    keys:
      - { at: 0, pose: air, lean: 10, head: -10, far_foot: [4, 4], near_foot: [-30, 4, 40], squash: 1.05 }
      - { at: 0.5, pose: air, spin: -8, far_foot: [40, 24], far_hand: [70, 40], face: smile }
      - { at: 1, pose: air, spin: 8, far_foot: [34, 8], near_foot: [-10, 6] }
  jump_back:
    keys:
      - { at: 0, pose: air, spin: 10, far_foot: [30, 6], near_foot: [0, 4, 40], squash: 1.05 }
      - { at: 0.5, pose: air, spin: 4, far_foot: [40, 24], far_hand: [70, 40] }
      - { at: 1, pose: air, spin: -8, far_foot: [14, 8], near_foot: [-34, 6] }
  block:
    keys:
      - { at: 0, pose: stand, hips: [-14, 86], lean: -3, bend: 14, head: 20, twist: 0.5, far_hand: [50, 10], near_hand: [70, -62], bones: { mallet: [-152], tool: [-190] }, face: focus }
      - { at: 0.3, ease: out, hips: [-20, 84], lean: -6 }
      - { at: 1, hips: [-10, 88], lean: -1 }
  block_crouch:
    keys:
      - { at: 0, pose: crouch, hips: [-18, 26], head: 26, twist: 0.5, near_hand: [60, -56], far_hand: [46, 0], bones: { mallet: [-150], tool: [-190] }, face: focus }
      - { at: 0.3, ease: out, hips: [-24, 26] }
      - { at: 1, hips: [-15, 26] }
  backdash:
    keys:
      - { at: 0.22, ease: out, hips: [-12, 112], lean: 6, bend: 12, far_foot: [50, 24], near_foot: [0, 22], far_hand: [80, 0], bones: { skirt: [-14] }, face: focus }
      - { at: 0.74, pose: stand, hips: [-10, 82], bend: 14, bones: { skirt: [6] } }
  down:
    ticks: 22
    keys:
      - &thud { at: 0, pose: lying, bend: 14, head: -60, far_hand: [10, 88], squash: 0.92 }
      - &rock { at: 0.35, ease: out, hips: [-2, 54], far_foot: [84, 96, -50], bend: 0, head: -84, far_hand: [-52, 66], squash: 1 }
      - { at: 1, pose: lying }
  ko: { ticks: 34, keys: [*thud, *rock, { at: 0.7, pose: lying, face: out }, { at: 1, head: -100 }] }
  # Being round, she rocks back and rolls upright.
  rise:
    keys:
      - { at: 0, pose: lying }
      - { at: 0.15, ease: out, far_foot: [76, 100, -50], face: focus }
      - { at: 0.38, hips: [-6, 72], lean: -40, bend: 20, head: -10, far_foot: [66, 20], near_foot: [50, 10], bones: { skirt: [-44] } }
      - { at: 0.62, pose: kneel, lean: 14, head: 20 }
  lose:
    ticks: 130
    loop: 0.4
    keys:
      - { at: 0.16, bend: 16, head: 24, far_hand: [20, -84], bones: { tool: [-40] }, face: out }
      - { at: 0.4, ease: in, pose: kneel, lean: -4, bend: 14, head: 28, face: out }
      - { at: 0.7, bend: 19, head: 36 }
  # She takes a last shaving off the model, blows it clean and looks up over her spectacles.
  intro:
    keys:
      - { at: 0, pose: stand, bend: 10, head: 16, far_hand: [80, -40], near_hand: [-10, -50], show: { tool: model }, bones: { tool: [-170], mallet: [-235] }, face: squint }
      - &tap { at: 0.12, ease: in, near_hand: [50, -66], show: { chips: curls }, bones: { mallet: [-112], chips: [0, 0, -10, 0.6] } }
      - { at: 0.22, near_hand: [0, -50], show: { chips: none }, bones: { mallet: [-230] } }
      - { <<: *tap, at: 0.3 }
      - { at: 0.48, pose: portrait, head: -8, far_hand: [70, 0], face: out }
      - { at: 0.56, ease: out, bend: 10, head: 0, show: { chips: curls }, bones: { chips: [0, -14, 0, 1] } }
      - { at: 0.68, bend: 0, show: { chips: none }, bones: { chips: [0, -40, 6, 1.3] }, face: smile }
      - { at: 0.84, far_hand: [10, -84], bones: { tool: [-60] } }
  # She grounds the mallet, leans on it and admires the work.
  win:
    ticks: 150
    loop: 0.5
    keys:
      - { at: 0.14, hips: [-6, 80], bend: 18, head: 22, twist: 0.4, near_hand: [50, -20], bones: { mallet: [-120] }, face: smile }
      - { at: 0.28, ease: in, pose: stand, hips: [0, 94], bend: -2, near_hand: [-56, -60], far_hand: [30, -70], bones: { mallet: [8] }, face: smile }
      - { at: 0.5, ease: out, lean: -3, bend: -6, head: -10, far_foot: [34, 0, -25], far_hand: [74, 20], show: { tool: model }, bones: { tool: [-172, 0, 0, 1.15] } }
      - { at: 0.75, hips: [0, 91], bend: -3, head: -4, far_hand: [74, 14], bones: { tool: [-164, 0, 0, 1.15] } }

  nick:
    strike: tool
    keys:
      - { at: startup 0.6, ease: out, twist: 0.25, far_hand: [30, -24], bones: { tool: [-96] }, face: focus }
      - { at: active, hips: [6, 90], lean: 5, bend: 10, twist: -0.3, far_hand: [96, 8], near_hand: [-20, -44], show: { chips: curls }, bones: { tool: [-96], chips: [0, 0, 0, 0.5] } }
      - { at: recovery 0.3, show: { chips: none } }
  rap:
    strike: mallet
    keys:
      - { at: startup 0.6, ease: out, hips: [-12, 90], lean: -4, bend: 0, twist: -0.3, far_hand: [80, -6], near_hand: [-56, -44], bones: { mallet: [-110] }, face: focus }
      - { at: active, hips: [12, 86], lean: 8, bend: 8, twist: 1, near_hand: [84, -6], far_hand: [-70, -50], bones: { mallet: [-98], tool: [20], skirt: [5] }, face: shout }
      - { at: recovery 0.3, ease: out, bend: 12, near_hand: [74, -26] }
  # The mallet's weight takes her all the way round.
  roughing_out:
    strike: mallet
    keys:
      - { at: startup 0.35, ease: out, hips: [-14, 82], lean: 4, bend: 8, twist: 0.8, far_hand: [-40, -30], near_hand: [60, -50], bones: { mallet: [-70], skirt: [-6] }, face: focus }
      - { at: startup 0.75, ease: linear, turn: 180, hips: [0, 96], lean: -10, bend: -6, near_hand: [96, -10], far_foot: [20, 14], bones: { mallet: [-88], skirt: [8, 0, 0, 1.06] } }
      - { at: active, ease: linear, turn: 360, hips: [24, 86], lean: 18, bend: 8, head: 2, twist: 1.15, near_hand: [100, -2], far_hand: [-90, 10], far_foot: [40, 0], near_foot: [-56, 24, 30], bones: { mallet: [-92], tool: [100], skirt: [16, 0, 0, 1.06] }, face: shout }
      - { at: recovery 0.3, ease: out, lean: 22, bend: 14, near_hand: [86, -30], near_foot: [-60, 36, 30], bones: { mallet: [-76] } }
      - { at: recovery 0.65, pose: stand, turn: 360, hips: [4, 86], twist: 0.5, near_hand: [50, -40], bones: { mallet: [-140], skirt: [-6] }, face: focus }
  clog:
    strike: far_foot
    keys:
      - { at: startup 0.6, bend: 18, far_foot: [36, 10], face: focus }
      - { at: active, hips: [20, 26], lean: -12, bend: 14, head: 14, far_foot: [116, 12, -50], far_hand: [50, 20], bones: { skirt: [-10] } }
      - { at: recovery 0.35, far_foot: [100, 6, -30] }
  long_shaving:
    strike: tool
    keys:
      - { at: startup 0.6, ease: out, hips: [-22, 28], bend: 14, twist: 0.6, far_hand: [0, -56], bones: { tool: [-80] }, face: squint }
      - { at: active, hips: [30, 26], lean: 30, bend: 34, head: 26, twist: -0.3, far_hand: [92, -40], near_hand: [-60, 10], show: { chips: curls }, bones: { tool: [-80], mallet: [-250] }, face: shout }
      - { at: recovery 0.3, lean: 32, show: { chips: none }, bones: { chips: [0, 0, 0, 1.4] } }
  against_the_grain:
    strike: mallet
    extend: false
    keys:
      - { at: startup 0.65, ease: out, hips: [-10, 26], bend: 40, twist: 0.4, near_hand: [30, -70], bones: { mallet: [-70] }, face: focus }
      - { at: active, hips: [10, 84], lean: 2, bend: -4, head: -16, twist: 1, near_hand: [84, 30], far_hand: [-56, -50], show: { skirt: bell }, bones: { mallet: [-132], tool: [20] }, face: shout }
      - { at: active 1, ease: out, hips: [10, 98], lean: -6, bend: -12, head: -28, near_hand: [56, 80], far_foot: [44, 10], bones: { mallet: [-164], skirt: [10] } }
      - { at: recovery 0.4, hips: [4, 88], near_hand: [10, 84], far_foot: [46, 0], bones: { mallet: [-215] }, face: focus }
  sweep_the_shop:
    strike: mallet
    keys:
      - { at: startup 0.4, ease: out, bend: 14, twist: -0.3, near_hand: [-80, -30], bones: { mallet: [-272] }, face: focus }
      - { at: startup 0.75, ease: linear, turn: 180, twist: 0.5, near_hand: [60, -50], bones: { mallet: [-90] } }
      - { at: active, ease: linear, turn: 360, hips: [20, 26], lean: 18, bend: 32, twist: 1.1, near_hand: [84, -54], far_hand: [-80, 20], bones: { mallet: [-80], tool: [110] }, face: shout }
      - { at: recovery 0.4, ease: out, lean: 22, near_hand: [74, -60] }
      - { at: 1, pose: crouch, turn: 360 }
  peg:
    strike: mallet
    keys:
      - { at: startup 0.35, ease: out, hips: [-8, 78], bend: 4, twist: -0.2, near_hand: [-30, 60], bones: { mallet: [-250] }, face: focus }
      - { at: startup 0.75, ease: out, hips: [0, 140], lean: -8, bend: -16, head: -12, far_foot: [10, 52], near_foot: [-34, 50], near_hand: [-10, 96], far_hand: [10, 90], bones: { mallet: [-275], tool: [-200], skirt: [14] } }
      - { at: active, ease: in, hips: [16, 88], lean: 14, bend: 24, head: 16, twist: 1, far_foot: [40, 0], near_foot: [-40, 16], near_hand: [90, 0], far_hand: [-50, -10], bones: { mallet: [-90], tool: [60], skirt: [8] }, face: shout }
      - { at: recovery 0.25, ease: out, hips: [14, 76], near_foot: [-34, 0], near_hand: [70, -56], bones: { mallet: [-64] }, squash: 0.95 }
  air_nick:
    strike: tool
    keys:
      - { at: startup 0.6, twist: 0.4, far_hand: [24, 10], bones: { tool: [-70] }, face: focus }
      - { at: active, lean: 10, bend: 14, head: 18, twist: -0.3, far_hand: [88, -36], near_foot: [-44, 20], bones: { tool: [-66] } }
      - { at: recovery 0.2, lean: 12 }
  clapper:
    strike: near_foot
    keys:
      - { at: startup 0.6, ease: out, spin: -18, far_foot: [-10, 24], near_foot: [-30, 20], face: focus }
      - { at: active, spin: 42, bend: 22, head: 30, far_foot: [30, 6, -50], near_foot: [16, -4, -50], far_hand: [80, 50], near_hand: [-70, 10], bones: { skirt: [-2, 0, 0, 1.08] }, face: shout }
      - { at: recovery 0.2, spin: 34 }
  air_mallet:
    strike: mallet
    keys:
      - { at: startup 0.65, ease: out, spin: 16, bend: -14, twist: -0.3, near_hand: [-30, 88], far_foot: [-4, 16], near_foot: [-44, 26], bones: { mallet: [-265] }, face: focus }
      - { at: active, ease: in, spin: -20, bend: 20, head: 12, twist: 1, near_hand: [92, 0], far_hand: [-70, 0], far_foot: [44, 24], near_foot: [10, 10], bones: { mallet: [-94], tool: [70] }, face: shout }
      - { at: recovery 0.3, ease: out, spin: -32, near_hand: [70, -50], bones: { mallet: [-50] } }

  trestle:
    strike: far_hand
    smear: false
    keys: &reach
      - { at: startup 0.6, twist: 0.3, far_hand: [40, 0], show: { tool: none, far_hand: open }, face: focus }
      - { at: active, hips: [8, 88], lean: 6, bend: 12, twist: -0.2, far_hand: [90, 4, -20] }
      - { at: recovery 0.3, bend: 20, far_hand: [60, -30], show: { far_hand: fist } }
    throw:
      - { at: hold, grip: far, hips: [4, 88], bend: 10, show: { tool: none }, face: focus }
      - { at: hold 0.22, hips: [2, 72], bend: 22 }
      - { at: hold 0.48, ease: out, hips: [4, 98], lean: -4, bend: -12, head: -24, twist: -0.2, near_hand: [-70, -10], bones: { mallet: [-255] }, face: shout }
      - { at: hold 0.8, grip: none, hips: [-10, 92], bend: -18, far_hand: [70, 60], near_hand: [-40, 84], far_foot: [36, 16], bones: { mallet: [-270] }, face: squint }
      - { at: hold 1, ease: in, hips: [20, 80], lean: 14, bend: 18, head: 10, twist: 1.1, near_hand: [94, 6], far_hand: [-70, -20], far_foot: [46, 0], bones: { mallet: [-96], skirt: [5] }, face: shout }
      - { at: release 0.4, ease: out, near_hand: [70, -56], bones: { mallet: [-56] } }
  # She shoulders the victim as she would a beam, and tips it off behind.
  timber:
    like: trestle
    throw:
      - { at: hold, grip: far, hips: [4, 88], bend: 10, show: { tool: none }, face: focus }
      - { at: hold 0.25, hips: [8, 70], lean: 8, bend: 30, head: 20, near_hand: [-50, -60], bones: { mallet: [-290], skirt: [-6] } }
      - { at: hold 0.55, hips: [0, 76], lean: 0, bend: 6, head: 14, squash: 0.92, face: hurt }
      - { at: hold 0.8, hips: [-4, 98], lean: -8, bend: -14, head: -30, squash: 1.04, bones: { skirt: [6] }, face: shout }
      - { at: hold 1, grip: none, hips: [-12, 92], lean: -16, bend: -22, head: -44, far_hand: [-50, 84], far_foot: [44, 20], squash: 1 }
      - { at: release 0.55, pose: stand, bend: 18, head: 8, far_hand: [-50, -50], show: { tool: none }, face: out }
  dead_weight:
    strike: far_hand
    smear: false
    keys: *reach
    throw:
      - { at: hold, grip: far, bend: 12, show: { tool: none }, face: focus }
      - { at: hold 0.6, grip: none, hips: [0, 130], bend: 20, head: 30, far_foot: [40, 64], near_foot: [20, 56], near_hand: [-40, 70] }
      - { at: hold 1, ease: in, hips: [6, 84], lean: -8, bend: 0, head: 0, far_foot: [90, 56, -50], near_foot: [80, 40, -50], far_hand: [70, 60], show: { skirt: spread }, face: smile }
      - { at: release 0.6, lean: -4 }

  heartwood:
    strike: tool
    keys:
      - { at: startup 0.35, ease: out, hips: [-8, 82], bend: 6, twist: -0.3, far_hand: [80, 0], near_hand: [-76, 10], bones: { tool: [-90], mallet: [-255] }, face: squint }
      - { at: startup 0.8, hips: [-6, 90], lean: -5, bend: -12, near_hand: [-40, 84], far_foot: [44, 20], bones: { mallet: [-262], skirt: [-4] } }
      - { at: active, ease: in, hips: [28, 76], lean: 14, bend: 14, twist: 0.2, far_hand: [100, 10], near_hand: [26, -62], far_foot: [58, 0], near_foot: [-46, 0, 30], show: { chips: curls }, bones: { mallet: [-126], skirt: [5], chips: [0, 0, 0, 1.2] }, face: shout }
      - { at: recovery 0.25, ease: out, lean: 17, near_hand: [30, -56], show: { chips: none }, bones: { mallet: [-136], chips: [0, 0, 10, 2] } }
      - { at: recovery 0.6, hips: [14, 84], lean: 6, far_hand: [80, -10], bones: { mallet: [-200] }, face: focus }
  mend:
    keys:
      - { at: startup 0.25, bend: 14, head: 24, far_hand: [70, -56], near_hand: [-10, -50], bones: { tool: [-150], mallet: [-235] }, face: squint }
      - { <<: *tap, at: startup 0.5 }
      - { at: startup 0.75, near_hand: [0, -50], show: { chips: none }, bones: { mallet: [-225] } }
      - { <<: *tap, at: active }
      - { at: recovery 0.4, show: { chips: none }, bones: { mallet: [-190] }, face: smile }
  launching_day:
    strike: mallet
    keys:
      - { at: 0, hips: [-12, 86], lean: -4, bend: -10, head: -8, twist: -0.3, far_hand: [84, 40], near_hand: [-50, 74], bones: { mallet: [-235], tool: [-140] }, face: shout }
      - { at: startup 0.8, near_hand: [-30, 88], bones: { mallet: [-255] } }
      - { at: active, ease: in, hips: [22, 80], lean: 16, bend: 16, head: 6, twist: 1.1, near_hand: [98, 0], far_hand: [-80, -10], far_foot: [50, 0], near_foot: [-50, 12, 30], bones: { mallet: [-94], tool: [60] } }
      - { at: recovery 0.2, ease: out, bend: 28, near_hand: [70, -60], bones: { mallet: [-50] } }
      - { at: recovery 0.65, hips: [12, 80], near_foot: [-34, 0], face: hurt }
  duet:
    keys:
      - { at: 0, pose: stand, lean: -4, bend: 0, twist: -0.2, far_hand: [84, 6], bones: { tool: [-180] }, face: squint }
      - { at: startup 0.6, head: 8, bend: 6, far_hand: [92, 12], bones: { tool: [-172] } }
      - &raise { at: startup 0.88, hips: [-4, 92], lean: -3, bend: -8, head: 0, twist: -0.3, far_hand: [80, 4], near_hand: [-46, 78], show: { chips: none }, bones: { tool: [-94], mallet: [-250], chips: [0, 0, 8, 2] }, face: focus }
      - &carve { at: hit1, ease: in, strike: tool, hips: [16, 82], lean: 8, bend: 12, twist: 0.2, far_hand: [96, 10], near_hand: [24, -62], show: { chips: curls }, bones: { mallet: [-126], chips: [0, 0, 0, 1.2] }, face: shout }
      - { <<: *raise, at: gap2 0.7 }
      - { <<: *carve, at: hit2, hips: [16, 74], far_hand: [94, -14] }
      - { <<: *raise, at: gap3 0.7 }
      - { <<: *carve, at: hit3, hips: [16, 94], far_hand: [92, 30] }
      - { at: gap4 0.3, pose: stand, bend: 16, head: 24, far_hand: [4, -80], show: { tool: none }, bones: { tool: [-100] } }
      - { at: gap4 0.55, ease: out, bend: -4, head: -10, far_hand: [66, 30], show: { tool: bottle }, bones: { tool: [-175] }, face: smile }
      - { at: gap4 0.88, hips: [-8, 98], lean: -6, bend: -12, twist: 0.3, far_hand: [30, 92], far_foot: [34, 14], bones: { tool: [-215] } }
      - { at: hit4, ease: in, hips: [18, 88], lean: 10, bend: 12, head: 0, twist: -0.3, far_hand: [94, 30], far_foot: [44, 0], bones: { tool: [-100] }, face: shout }
      - { at: recovery 0.04, far_hand: [84, -10], show: { tool: none, far_hand: open } }
      - { at: recovery 0.18, pose: crouch, bend: 40, head: 36, far_hand: [20, 70], show: { tool: none }, face: smile }
      - { at: recovery 0.45, bend: 34 }
      - { at: recovery 0.7, pose: stand, head: -12, far_hand: [44, 16], show: { tool: none, far_hand: open }, face: smile }
