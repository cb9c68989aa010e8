# The stances, and an animation for every state. A character replaces any of them by using its name.
look:
  poses:
    stand: { hips: [-3, 84], lean: 7, bend: 6, head: 5, far_foot: [33, 0], near_foot: [-46, 0], far_hand: [48, 2], near_hand: [44, -20] }
    crouch: { hips: [-14, 33], lean: 26, bend: 14, head: 8, far_foot: [26, 0], near_foot: [-32, 0, 28], far_hand: [38, 0], near_hand: [46, -14] }
    air: { hips: [-2, 92], lean: 10, bend: 8, head: 8, far_foot: [18, 44], near_foot: [-22, 26], far_hand: [48, 0], near_hand: [38, -24] }
    tuck: { hips: [-8, 88], lean: 28, bend: 30, head: 55, far_foot: [18, 72], near_foot: [8, 64], far_hand: [25, -55], near_hand: [48, -58] }
    lying: { hips: [-2, 5], lean: -86, bend: 2, head: -80, far_foot: [68, 0, -25], near_foot: [92, 2, -65], far_hand: [-84, -14], near_hand: [90, 6], far_elbow: 0.5, near_elbow: 0.5, face: hurt, hands: open }
    kneel: { hips: [-12, 40], lean: 30, bend: 14, head: 18, far_foot: [26, 0], near_foot: [-52, 0, 60], far_hand: [8, -58], near_hand: [22, -96], face: focus }
    portrait: { pose: stand, hips: [-2, 89], lean: 2, bend: 2, head: 2, far_hand: [52, -12], near_hand: [34, -46] }

animations:
  idle:
    ticks: 56
    loop: 0
    keys:
      - { at: 0, pose: stand }
      - { at: 0.42, hips: [-1, 80.5], bend: 8, head: 5, far_hand: [49, 5], near_hand: [45, -16] }
      - { at: 0.6, hips: [-1.5, 81.5], bend: 8, far_hand: [50, -1], near_hand: [46, -22] }
  crouch:
    ticks: 70
    loop: 0
    keys:
      - { at: 0, pose: crouch }
      - { at: 0.5, squash: 0.975 }
  walk:
    stride: 84
    lift: 9
    keys:
      - { at: 0, pose: stand, hips: [-2, 87], lean: 9, far_foot: [28, 0], near_foot: [-34, 0] }
      - { at: 0.25, hips: [-2, 83], twist: -0.05 }
      - { at: 0.5, hips: [-2, 87], twist: 0.05 }
      - { at: 0.75, hips: [-2, 90], twist: 0.14 }
  walk_back:
    stride: 70
    lift: 8
    keys:
      - { at: 0, pose: stand, hips: [-5, 85], lean: 1, far_foot: [26, 0], near_foot: [-36, 0] }
      - { at: 0.25, hips: [-5, 81], twist: -0.05 }
      - { at: 0.5, hips: [-5, 85], twist: 0.03 }
      - { at: 0.75, hips: [-5, 90], twist: 0.1 }
  run:
    stride: 250
    lift: 38
    contact: 0.34
    keys:
      - { at: 0, pose: stand, hips: [4, 82], lean: 28, twist: 0.4, far_foot: [-4, 0], near_foot: [-4, 0], far_hand: [10, -60], near_hand: [10, -60], face: focus }
      - { at: 0.25, hips: [4, 88], twist: 0.65, far_hand: [-55, -40], near_hand: [55, -5] }
      - { at: 0.5, hips: [4, 82], twist: 0.4, far_hand: [10, -60], near_hand: [10, -60] }
      - { at: 0.75, hips: [4, 88], twist: 0.1, far_hand: [55, -5], near_hand: [-55, -40] }
  dash:
    keys:
      - { at: 0, hips: [6, 76], lean: 22, face: focus }
      - { at: 0.2, ease: out, hips: [10, 76], lean: 32, head: 6, far_foot: [46, 12], near_foot: [-66, 14, 20], far_hand: [36, 0], near_hand: [-20, -55] }
      - { at: 0.55, hips: [6, 76], lean: 22, far_foot: [40, 4], near_foot: [-46, 12] }
      - { at: 0.78, pose: stand, hips: [2, 76], lean: 10 }
  backdash:
    keys:
      - { at: 0, hips: [-8, 78], lean: 12, face: focus }
      - { at: 0.22, ease: out, hips: [-10, 94], lean: 14, bend: 14, far_foot: [48, 16], near_foot: [-14, 24], far_hand: [36, 14], near_hand: [40, 4] }
      - { at: 0.55, hips: [-10, 86], lean: 8, far_foot: [40, 8], near_foot: [-42, 5] }
      - { at: 0.76, pose: stand, hips: [-10, 75], lean: 14 }
  pre_jump:
    keys:
      - { at: 0, hips: [-6, 72], lean: 16 }
      - { at: 1, ease: out, hips: [-10, 58], lean: 26, head: -6, far_hand: [10, -70], near_hand: [-30, -70], squash: 0.96 }
  land:
    keys:
      - { at: 0, pose: stand, hips: [-9, 56], lean: 24, bend: 10, far_hand: [50, -34], near_hand: [26, -52], squash: 0.96 }
      - { at: 0.45, hips: [-8, 60], squash: 1 }
  jump:
    keys:
      - &take_off { at: 0, pose: air, hips: [0, 102], lean: 0, bend: -4, head: -12, far_foot: [14, 22], near_foot: [-10, 2, 40], far_hand: [34, 42], near_hand: [-10, -75], squash: 1.05 }
      - { at: 0.42, pose: air, far_foot: [20, 58], near_foot: [-14, 46], lean: 14 }
      - { at: 0.62, pose: air }
      - &touch_down { at: 1, pose: air, hips: [0, 98], lean: 6, head: 16, far_foot: [22, 12], near_foot: [-24, 8, 20], far_hand: [62, 12], near_hand: [6, -60] }
  jump_forward:
    keys:
      - *take_off
      - { at: 0.18, pose: air, spin: -22 }
      - { at: 0.32, ease: linear, pose: tuck, spin: -100 }
      - { at: 0.6, ease: linear, spin: -310 }
      - { at: 0.76, ease: out, pose: air, spin: -360 }
      - { <<: *touch_down, spin: -360 }
  jump_back:
    keys:
      - *take_off
      - { at: 0.18, pose: air, lean: -8, bend: -12, head: -25, spin: 20 }
      - { at: 0.32, ease: linear, pose: tuck, spin: 125 }
      - { at: 0.6, ease: linear, spin: 330 }
      - { at: 0.76, ease: out, pose: air, spin: 360 }
      - { <<: *touch_down, spin: 360 }
  fall:
    ticks: 16
    keys: [*touch_down]
  air_dash:
    keys:
      - { at: 0, pose: air, lean: 52, head: 10, far_foot: [-20, 58], near_foot: [-80, 52], far_hand: [36, -10], near_hand: [-75, -20], face: focus }
      - { at: 0.75, lean: 42 }
  air_backdash:
    keys:
      - { at: 0, pose: air, lean: -10, bend: 22, far_foot: [78, 50], near_foot: [30, 22], far_hand: [50, 10], near_hand: [60, -10], face: focus }
      - { at: 0.75, lean: -4 }
  air_recovery:
    keys:
      - { at: 0, pose: tuck, spin: 80, face: focus }
      - { at: 0.6, ease: linear, spin: 320 }
      - { at: 1, ease: out, pose: air, spin: 360 }

  block:
    keys:
      - { at: 0, pose: stand, hips: [-13, 78], lean: 0, bend: 16, head: 22, twist: 0.35, far_hand: [50, 36, -14], near_hand: [66, 12, -14], face: focus }
      - { at: 0.3, ease: out, hips: [-16, 76], lean: -3 }
      - { at: 1, hips: [-8, 81], lean: 4, head: 14 }
  block_crouch:
    keys:
      - { at: 0, pose: crouch, hips: [-20, 31], lean: 14, bend: 22, head: 26, twist: 0.3, far_hand: [50, 24, -14], near_hand: [64, 2, -14], face: focus }
      - { at: 0.3, ease: out, hips: [-23, 30], lean: 11 }
      - { at: 1, hips: [-17, 32], lean: 20, head: 16 }
  block_air:
    keys:
      - { at: 0, pose: air, lean: 0, bend: 22, head: 24, twist: 0.3, far_foot: [30, 60], near_foot: [10, 44], far_hand: [50, 28, -14], near_hand: [66, 6, -14], face: focus }
      - { at: 1, lean: 6 }
  guard_break:
    keys:
      - { at: 0, pose: stand, hips: [-12, 88], lean: -18, bend: -14, head: -34, twist: -0.3, far_hand: [46, 80], near_hand: [-62, 62], near_elbow: -1, face: hurt, hands: open }
      - { at: 0.22, ease: out, hips: [-20, 80], lean: -22, far_hand: [20, 88], near_hand: [-84, 26], near_elbow: -1 }
      - { at: 0.5, hips: [-12, 72], lean: 14, bend: 22, head: 34, twist: 0.1, far_hand: [8, -92], near_hand: [-4, -92], near_elbow: 1, face: out }
      - { at: 0.8, hips: [-4, 74], lean: 20, head: 24, far_hand: [-4, -92], near_hand: [10, -90] }
  tech:
    keys:
      - { at: 0, pose: stand, hips: [-6, 82], lean: 2, twist: 0.3, far_hand: [84, 6, -60], near_hand: [90, -10, -60], hands: open, face: shout }
      - { at: 0.35, ease: out, hips: [-18, 78], lean: -10, twist: -0.2, far_hand: [62, 52], near_hand: [-14, -60], face: focus }
  hit_high:
    keys:
      - { at: 0, pose: stand, hips: [-4, 87], lean: -14, bend: -17, head: -52, twist: -0.2, far_hand: [78, -34], near_hand: [44, -68], face: hurt, hands: open }
      - { at: 0.25, ease: out, hips: [-13, 83], lean: -18, bend: -14, head: -34, far_hand: [84, -14], near_hand: [22, -84] }
      - { at: 0.68, pose: stand, hips: [-11, 80], lean: 0, head: 12, face: hurt }
  hit_body:
    keys:
      - { at: 0, pose: stand, hips: [-22, 82], lean: 24, bend: 26, head: 28, twist: 0.25, far_hand: [40, -62], near_hand: [30, -70], face: hurt, hands: open }
      - { at: 0.25, ease: out, hips: [-27, 76], lean: 30, bend: 30, head: 44, far_hand: [-22, -52], near_hand: [2, -52] }
      - { at: 0.7, pose: stand, hips: [-13, 79], lean: 16, bend: 14, head: 16, face: hurt }
  hit_low:
    keys:
      - { at: 0, pose: stand, hips: [-14, 78], lean: 22, bend: 12, head: 34, far_foot: [4, 20, 20], far_hand: [70, -26], near_hand: [-48, -76], face: hurt, hands: open }
      - { at: 0.3, ease: out, hips: [-19, 72], lean: 28, far_foot: [-2, 15, 20] }
      - { at: 0.72, pose: stand, hips: [-9, 77], lean: 14, face: hurt }
  hit_crouch:
    keys:
      - { at: 0, pose: crouch, hips: [-18, 34], lean: 2, bend: -8, head: -32, far_hand: [62, -22], near_hand: [10, -64], face: hurt, hands: open }
      - { at: 0.25, ease: out, hips: [-23, 31], lean: -5, head: -24 }
      - { at: 0.72, pose: crouch, lean: 18, face: hurt }
  hit_air:
    keys:
      - { at: 0, pose: air, hips: [-10, 92], lean: 4, bend: 24, head: 34, spin: 14, far_foot: [48, 22], near_foot: [16, 4], far_hand: [78, -10], near_hand: [66, -44], face: hurt, hands: open }
      - { at: 0.4, ease: out, lean: -10, bend: -6, head: -24, spin: 30, far_hand: [66, 40], near_hand: [-20, -74] }
      - { at: 1, spin: 16, lean: 4, bend: 10, head: 10, far_foot: [20, 22], near_foot: [-16, 10] }
  launch:
    keys:
      - { at: 0, pose: air, hips: [6, 98], lean: -12, bend: -24, head: -66, spin: 4, twist: -0.2, far_foot: [16, 8, 20], near_foot: [-26, 6, 30], far_hand: [62, -70], near_hand: [-30, -90], face: hurt, hands: open }
      - { at: 0.4, ease: out, spin: 42, hips: [0, 88], far_foot: [12, 0], near_foot: [-24, -6], far_hand: [84, -36], near_hand: [-42, -84] }
      - &falling { at: 0.72, ease: linear, spin: 84, hips: [0, 58], lean: -4, bend: -2, head: -16, far_foot: [40, -16], near_foot: [12, -38], far_hand: [90, 20], near_hand: [78, -50] }
      - &flat { at: 1, ease: linear, spin: 100, hips: [0, 20], bend: 14, head: 22, far_foot: [46, -56], near_foot: [24, -74], far_hand: [92, 10], near_hand: [88, -30] }
  trip:
    keys:
      - { at: 0, pose: air, hips: [0, 80], lean: 6, bend: 16, head: 40, spin: 30, far_foot: [34, -6], near_foot: [2, -14], far_hand: [80, 44], near_hand: [-90, -26], face: hurt, hands: open }
      - *falling
      - *flat
  slammed:
    keys:
      - { at: 0, pose: air, hips: [0, 78], lean: -6, bend: -14, head: -34, spin: 52, far_foot: [30, -4], near_foot: [-2, -18], far_hand: [90, -6], near_hand: [50, -76], face: hurt, hands: open }
      - *falling
      - *flat
  thrown:
    ticks: 14
    keys:
      - { at: 0, pose: stand, hips: [-4, 88], lean: 10, bend: 10, head: -14, far_hand: [56, -20], near_hand: [20, -64], face: hurt, hands: open }
      - { at: 1, hips: [0, 92], lean: 4, head: -22, far_foot: [24, 14], near_foot: [-24, 4, 30], far_hand: [70, -24], near_hand: [-16, -88] }
  down:
    ticks: 22
    keys:
      - &thud { at: 0, pose: lying, bend: 16, head: -52, far_foot: [66, 52], near_foot: [88, 36], far_hand: [10, 88], near_hand: [62, 62], squash: 0.94 }
      - &bounce { at: 0.3, ease: out, hips: [4, 14], bend: -8, head: -96, far_foot: [80, 36], near_foot: [96, 26], far_hand: [-52, 66], near_hand: [80, 40], squash: 1 }
      - { at: 0.7, ease: in, pose: lying }
      - { at: 1, bend: 8, head: -66 }
  ko:
    ticks: 34
    keys:
      - *thud
      - *bounce
      - { at: 0.62, ease: in, pose: lying, face: out, far_foot: [72, 0, -10] }
      - { at: 1, head: -98, far_foot: [94, 0, -50] }
  rise:
    keys:
      - { at: 0, pose: lying }
      - { at: 0.3, hips: [-4, 8], lean: -24, bend: 24, head: 10, far_foot: [34, 0], near_foot: [30, 0], far_hand: [62, -10], near_hand: [-34, -84], near_elbow: 1, far_elbow: 1, face: focus }
      - { at: 0.62, pose: kneel }
  intro:
    keys:
      - { at: 0, pose: stand, hips: [-3, 96], lean: 0, bend: 0, head: 0, twist: 0.3, far_foot: [8, 0], near_foot: [-14, 0], far_hand: [6, -94], near_hand: [0, -94] }
      - { at: 0.16, far_hand: [26, -22, -40], near_hand: [54, -26], show: { far_hand: open } }
      - { at: 0.34, hips: [-9, 95], lean: 22, bend: 12, head: 38, face: out }
      - { at: 0.48, lean: 24 }
      - { at: 0.62, hips: [-8, 92], lean: -2, bend: -4, head: 0, twist: 0, far_foot: [18, 20], far_hand: [30, 30], near_hand: [-24, -52], hands: fist, face: focus }
      - { at: 0.72, ease: in, pose: stand, hips: [0, 72], lean: 12, far_hand: [84, 0], near_hand: [-10, -46], face: shout }
      - { at: 0.86, hips: [0, 75] }
  win:
    ticks: 110
    loop: 0.45
    keys:
      - { at: 0.14, hips: [-6, 72], lean: 18, bend: 14, head: 24, twist: 0.2, far_hand: [26, -22], near_hand: [20, -60], face: focus }
      - { at: 0.26, ease: out, hips: [-3, 93], lean: -5, bend: -8, head: -16, twist: -0.1, far_hand: [26, 96], near_hand: [-6, -60], face: shout }
      - { at: 0.45, hips: [-3, 91], lean: -3, bend: -4, head: -8, far_hand: [28, 90], face: smile }
      - { at: 0.72, hips: [-3, 89], bend: -1, far_hand: [30, 86] }
  lose:
    ticks: 130
    loop: 0.4
    keys:
      - { at: 0.16, hips: [-5, 88], lean: 6, bend: 16, head: 30, far_hand: [4, -94], near_hand: [2, -94], face: out, hands: open }
      - { at: 0.4, pose: kneel, bend: 24, head: 58, face: out }
      - { at: 0.7, bend: 29, head: 64 }
