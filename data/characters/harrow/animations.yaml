# Standing, moving, being hit, and the round's start and end. The attacks are in swordplay.yaml.
animations:
  # Bolt upright. Only the point moves, tapping the floor.
  idle:
    ticks: 120
    loop: 0
    keys:
      - { at: 0, pose: stand }
      - { at: 0.35, hips: [-3, 90], bend: -1, head: -1, far_hand: [54, -61], bones: { blade: [-50] } }
      - { at: 0.6, hips: [-4, 93], bend: -5, head: -6, bones: { blade: [-53] } }
      - { at: 0.68, ease: in, bones: { blade: [-45] } }
      - { at: 0.76, ease: out, bones: { blade: [-51] } }
      - { at: 0.84, ease: in, bones: { blade: [-45] } }
  walk:
    stride: 92
    lift: 12
    keys:
      - { at: 0, pose: stand, hips: [-1, 91], lean: 4, far_foot: [16, 0], near_foot: [-18, 0], far_hand: [42, -54], bones: { blade: [-54] } }
      - { at: 0.25, hips: [-1, 89] }
      - { at: 0.5, hips: [-1, 91], bones: { blade: [-57] } }
      - { at: 0.75, hips: [-1, 94], twist: 0 }
  walk_back:
    stride: 80
    lift: 9
    keys:
      - { at: 0, pose: stand, hips: [-5, 91], lean: -5, far_foot: [16, 0], near_foot: [-24, 0], far_hand: [50, -50], bones: { blade: [-52] } }
      - { at: 0.25, hips: [-5, 88] }
      - { at: 0.5, hips: [-5, 91], bones: { blade: [-49] } }
      - { at: 0.75, hips: [-5, 94] }
  dash:
    keys:
      - { at: 0.22, ease: out, hips: [6, 80], lean: 18, far_foot: [56, 12, -20], near_foot: [-54, 6, 30], far_hand: [20, -56], near_hand: [-20, -52], face: focus, bones: { blade: [-62], tail: [26], tail_2: [40] } }
      - { at: 0.6, hips: [4, 78], lean: 10, far_foot: [44, 0], near_foot: [-30, 10] }
  backdash:
    keys:
      - { at: 0.22, ease: out, hips: [-12, 100], lean: 8, far_foot: [40, 14, 30], near_foot: [-28, 18], far_hand: [84, -24], face: focus, bones: { blade: [-70], tail: [-14] } }
      - { at: 0.7, pose: stand, hips: [-14, 80], lean: 4, bones: { blade: [-56] } }
  pre_jump:
    keys: [&bent { at: 1, ease: out, pose: stand, hips: [-10, 64], lean: 16, near_hand: [-16, -54], squash: 0.97, bones: { blade: [-64], tail_2: [24] } }]
  land:
    keys: [{ <<: *bent, at: 0 }, { at: 0.4, hips: [-9, 68], squash: 1 }]
  # He does not somersault.
  jump:
    keys:
      - &take_off { at: 0, pose: air, hips: [0, 102], lean: -2, head: -12, far_foot: [6, 8, 40], near_foot: [-6, 2, 40], far_hand: [30, -70], squash: 1.04, bones: { blade: [-36], tail: [-6], tail_2: [-10] } }
      - { at: 0.5, pose: air, far_foot: [20, 56], near_foot: [-10, 40] }
      - &touch_down { at: 1, pose: air, hips: [0, 98], head: 14, far_foot: [20, 10, 10], near_foot: [-20, 14, 20], far_hand: [62, -30], bones: { blade: [-58], tail: [40], tail_2: [70], far_tail: [44], far_tail_2: [76] } }
  jump_forward:
    keys:
      - *take_off
      - { at: 0.45, pose: air, lean: 14, far_foot: [70, 56, -10], near_foot: [-74, 48, 30], far_hand: [40, -20], near_hand: [-16, -54], bones: { blade: [-120], tail: [44], tail_2: [62] } }
      - *touch_down
  jump_back:
    keys:
      - *take_off
      - { at: 0.45, pose: air, lean: -10, bend: 8, far_foot: [56, 34, 20], near_foot: [6, 52], far_hand: [80, -16], bones: { blade: [-72] } }
      - *touch_down
  fall: { ticks: 16, keys: [*touch_down] }

  # A hanging guard: the hilt goes up and the blade covers him to the knee.
  block:
    keys:
      - { at: 0, pose: stand, hips: [-12, 86], lean: -6, bend: 6, head: 12, far_hand: [48, 40], face: focus, bones: { blade: [-8] } }
      - { at: 0.3, ease: out, hips: [-16, 84], lean: -9, bones: { blade: [-2] } }
      - { at: 1, hips: [-9, 88], lean: -4, bones: { blade: [-12] } }
  block_crouch:
    keys:
      - { at: 0, pose: crouch, hips: [-20, 28], lean: 10, head: 14, far_hand: [58, -56], face: focus, bones: { blade: [-176] } }
      - { at: 0.3, ease: out, hips: [-24, 27], lean: 6, bones: { blade: [-184] } }
      - { at: 1, hips: [-18, 28], lean: 14, bones: { blade: [-170] } }
  guard_break:
    keys:
      - { at: 0, pose: stand, hips: [-12, 90], lean: -16, bend: -12, head: -30, far_hand: [50, 70], near_hand: [-84, 10], face: hurt, hands: open, bones: { blade: [-190], hat: [-14, -2, -8] } }
      - { at: 0.22, ease: out, hips: [-18, 82], lean: -20, far_hand: [24, 86], bones: { blade: [-215] } }
      - { at: 0.55, hips: [-10, 78], lean: 10, bend: 18, head: 30, far_hand: [26, -80], near_hand: [-14, -92], face: out, bones: { blade: [-64], hat: [12] } }
      - { at: 0.8, hips: [-4, 80], lean: 14, head: 22 }
  # A blow lifts his hat, and he has it straight again before anything else.
  hit_high:
    keys:
      - { at: 0, pose: stand, hips: [-4, 92], lean: -14, bend: -17, head: -46, twist: -0.2, far_hand: [74, -10], near_hand: [-60, -60], face: hurt, hands: open, bones: { blade: [-136], hat: [-10, 0, -7] } }
      - { at: 0.25, ease: out, hips: [-12, 87], lean: -17, head: -32, far_hand: [76, 8], bones: { blade: [-156], hat: [-18, -2, -13] } }
      - { at: 0.7, pose: stand, hips: [-10, 87], head: 8, face: hurt, bones: { blade: [-52] } }
  hit_body:
    keys:
      - { at: 0, pose: stand, hips: [-22, 88], lean: 26, bend: 26, head: 28, twist: 0.25, far_hand: [36, -56], near_hand: [20, -56], face: hurt, hands: open, bones: { blade: [-58], hat: [10, 3, -5] } }
      - { at: 0.25, ease: out, hips: [-27, 82], lean: 32, bend: 30, head: 42, far_hand: [10, -52], bones: { blade: [-64], hat: [16, 5, -9] } }
      - { at: 0.7, pose: stand, hips: [-13, 86], lean: 12, bend: 10, head: 14, face: hurt, bones: { blade: [-54] } }
  hit_low:
    keys:
      - { at: 0, pose: stand, hips: [-14, 84], lean: 20, bend: 12, head: 32, far_foot: [4, 24, 20], far_hand: [70, -20], near_hand: [-70, -40], face: hurt, hands: open, bones: { blade: [-56], hat: [10, 3, -6] } }
      - { at: 0.3, ease: out, hips: [-19, 79], lean: 26, far_foot: [-2, 18, 20] }
      - { at: 0.72, pose: stand, hips: [-9, 85], lean: 10, face: hurt, bones: { blade: [-56] } }
  rise:
    keys:
      - { at: 0, pose: lying }
      - { at: 0.3, hips: [-4, 8], lean: -20, bend: 14, head: 4, far_foot: [34, 0], near_foot: [30, 0], far_hand: [60, -10], near_hand: [-34, -84], near_elbow: 1, far_elbow: 1, face: focus, bones: { hat: [0], queue: [0], tail: [80], tail_2: [66], far_tail: [70], far_tail_2: [50] } }
      - { at: 0.62, pose: kneel }

  # The Phase system's stock poses are for an empty hand, and would put the blade through the floor.
  parry:
    keys:
      - { at: active, ease: out, hips: [-10, 84], lean: -5, twist: -0.3, far_foot: [34, 0], far_hand: [66, -50], face: focus, bones: { blade: [-174] } }
      - { at: active 1, far_hand: [74, -46], bones: { blade: [-168] } }
      - { at: recovery 0.25, ease: out, hips: [10, 76], lean: 28, bend: 14, far_hand: [46, -70], near_hand: [-82, 8], face: hurt, bones: { blade: [-66], hat: [12, 3] } }
      - { at: recovery 0.7, lean: 24, head: 24, near_hand: [-40, -70] }

  # He reads the opponent's papers, is not satisfied, and salutes.
  intro:
    keys:
      - { at: 0, pose: reading }
      - { at: 0.2, head: 22, lean: 5, bend: 8 }
      - { at: 0.3, ease: out, head: -6, lean: 0, bend: -4, face: calm }
      - { at: 0.4, far_hand: [60, 30], bones: { papers: [-30] } }
      - { at: 0.5, pose: stowing, face: focus }
      - { at: 0.58, ease: in, far_hand: [94, -38], bones: { stowed: [0, 0, -46] } }
      - { at: 0.59, ease: hold, pose: portrait, far_hand: [84, 30], show: { arc: up }, bones: { blade: [-140] } }
      - { at: 0.65, ease: out, pose: portrait, far_hand: [30, -14], face: bored, show: { arc: glint }, bones: { blade: [-180] } }
      - { at: 0.8, face: focus, show: { arc: none } }
      - { at: 0.88, ease: in, pose: stand, hips: [-4, 86], far_hand: [66, -50], show: { arc: down }, bones: { blade: [-48] } }
      - { at: 0.92, show: { arc: none } }
  # The blade goes away, and the result is made official.
  win:
    ticks: 190
    loop: 0.62
    keys:
      - { at: 0.08, ease: out, pose: portrait, far_hand: [30, -14], face: bored, bones: { blade: [-180] } }
      - { at: 0.16, far_hand: [90, 0], bones: { blade: [-250] } }
      - { at: 0.17, ease: hold, pose: stowing, far_hand: [94, -38], bones: { stowed: [0, 0, -46] } }
      - { at: 0.28, pose: stowing }
      - { at: 0.36, pose: reading }
      - { at: 0.46, pose: stamp_raised }
      - { at: 0.5, ease: in, pose: stamping }
      - { at: 0.55, lean: 10 }
      - { at: 0.62, pose: reading, head: -8, far_hand: [74, 4], face: smile, show: { papers: stamped } }
      - { at: 0.8, hips: [-2, 96], bend: -5, head: -12, far_hand: [74, 8] }
  lose:
    ticks: 130
    loop: 0.4
    keys:
      - { at: 0.16, hips: [-6, 90], lean: 6, bend: 14, head: 26, face: out, bones: { blade: [-52] } }
      - { at: 0.4, pose: kneel, bend: 18, head: 42, face: out, bones: { blade: [-70], hat: [14, 3, 3] } }
      - { at: 0.7, bend: 23, head: 50 }

look:
  poses:
    stowing: { pose: portrait, twist: 0.1, head: 8, far_hand: [26, -44], face: bored, show: { blade: none, sheath: worn, stowed: in } }
    reading: { pose: stowing, twist: 0, head: 14, far_hand: [48, -24], face: focus, show: { papers: blank } }
    stamp_raised: { pose: reading, lean: -8, bend: -6, twist: -0.3, far_hand: [62, -26], near_hand: [-24, 88, -50], show: { sleeve: out, glove: stamp } }
    stamping: { pose: reading, hips: [0, 90], lean: 8, bend: 6, twist: 0.7, far_hand: [84, -24], near_hand: [46, -10, 30], show: { sleeve: out, glove: stamp, papers: stamped } }
