# A swing poses the blade on its first and last active frames. `strike: blade` keeps the point in the moving hitbox
# between them, and `extend: false` leaves the point where it was posed if that is inside.
look:
  poses:
    lunge: { pose: stand, hips: [13, 58], lean: 20, bend: 0, head: 0, twist: -0.3, far_foot: [66, 0], near_foot: [-66, 0], far_hand: [98, -14], near_hand: [-22, -50], face: shout, bones: { blade: [-88], tail: [34], tail_2: [56], far_tail: [40], far_tail_2: [56] } }
    coiled: { pose: stand, hips: [-20, 70], lean: -4, twist: 0.5, far_foot: [34, 0], near_foot: [-42, 0], far_hand: [-44, -26], face: focus, bones: { blade: [-90] } }
    raised: { pose: stand, hips: [-14, 88], lean: -12, bend: -10, twist: 0.3, far_foot: [30, 0], far_hand: [6, 88], face: focus, bones: { blade: [-246] } }
    cut_down: { pose: lunge, hips: [14, 62], lean: 28, bend: 8, head: 10, far_hand: [82, -50], bones: { blade: [-66] } }
    low_lunge: { pose: crouch, hips: [8, 24], lean: 44, bend: 4, twist: -0.3, far_foot: [50, 0], near_foot: [-78, 0, 40], far_hand: [80, -40], near_hand: [-40, -38], face: focus, bones: { blade: [-80], tail: [40], tail_2: [70] } }
    # The stance: sunk on the back leg, with the hilt high, the point hanging and the free hand out at last.
    sighting: { pose: stand, hips: [-18, 66], lean: -8, bend: -2, head: 6, twist: -0.3, far_foot: [54, 0], near_foot: [-42, 0], far_hand: [84, 46], near_hand: [-68, 40, 60], near_elbow: -1, face: focus, show: { sleeve: out, glove: open }, bones: { blade: [-64], tail: [12], tail_2: [22] } }

animations:
  pommel:
    strike: far_hand
    keys:
      - { at: startup 0.6, hips: [-6, 88], twist: 0.3, far_hand: [20, -24], face: focus, bones: { blade: [-170] } }
      - { at: active, hips: [6, 82], lean: 10, twist: -0.3, far_foot: [36, 0], far_hand: [84, -16], bones: { blade: [-222] } }
      - { at: recovery 0.35, far_hand: [56, -24], bones: { blade: [-170] } }
  probe:
    strike: blade
    extend: false
    keys:
      - { at: startup 0.6, ease: out, hips: [-12, 86], lean: -5, twist: 0.4, far_hand: [-20, -44], face: focus, bones: { blade: [-90] } }
      - { at: active, hips: [-8, 80], lean: -3, twist: -0.3, far_foot: [42, 0], far_hand: [94, -18], bones: { blade: [-86], tail: [14], tail_2: [20] } }
      - { at: recovery 0.45, hips: [-5, 78], far_hand: [90, -26], bones: { blade: [-82] } }
  levy:
    strike: blade
    extend: false
    smear: false
    keys:
      - { at: startup 0.6, ease: out, pose: raised, bones: { blade: [-226] } }
      - { at: startup 1, pose: raised }
      - { at: active, hips: [-4, 80], lean: 5, bend: 0, twist: 0, far_foot: [48, 0], near_foot: [-40, 0], far_hand: [90, 24], face: shout, show: { arc: down }, bones: { blade: [-110] } }
      - { at: active 1, ease: linear, hips: [8, 70], lean: 16, twist: -0.3, far_hand: [84, -30], bones: { blade: [-78], tail: [24], tail_2: [36] } }
      - { at: recovery 0.12, ease: out, lean: 22, far_hand: [66, -60], show: { arc: none }, bones: { blade: [-60] } }
      - { at: recovery 0.6, lean: 18, face: focus }
  full_levy:
    like: levy
    keys:
      - { at: 0, pose: raised, show: { arc: glint } }
      - { at: startup 0.7, hips: [-4, 94], lean: -16, far_foot: [44, 22], bones: { blade: [-236] } }
      - { at: active, pose: lunge, hips: [0, 76], lean: 4, far_hand: [86, 44], show: { arc: down }, bones: { blade: [-122] } }
      - { at: active 1, ease: linear, pose: cut_down, hips: [20, 46], lean: 38, show: { arc: down }, bones: { blade: [-70] } }
      - { at: recovery 0.12, ease: out, lean: 42, show: { arc: none } }
      - { at: recovery 0.6, hips: [16, 52], lean: 34, face: focus }
  boot:
    strike: far_foot
    keys:
      - { at: startup 0.6, hips: [-16, 32], lean: 12, far_foot: [26, 16], face: focus, bones: { blade: [-100] } }
      - { at: active, hips: [-6, 30], lean: 2, twist: -0.3, far_foot: [84, 6, -30], far_hand: [40, 0], bones: { blade: [-136] } }
      - { at: recovery 0.4, far_foot: [60, 6] }
  bilge_probe:
    strike: blade
    extend: false
    keys:
      - { at: startup 0.6, ease: out, hips: [-22, 30], lean: 14, twist: 0.5, far_hand: [-30, -36], face: focus, bones: { blade: [-74] } }
      - { at: active, pose: low_lunge, hips: [-26, 28], lean: 22, far_foot: [34, 0], near_foot: [-60, 0, 40], far_hand: [82, -44], bones: { blade: [-76] } }
      - { at: recovery 0.45, lean: 25, far_hand: [76, -46] }
  hoist:
    like: levy
    keys:
      - { at: startup 0.65, ease: out, hips: [-20, 30], lean: 34, twist: 0.6, far_hand: [-40, -40], face: focus, bones: { blade: [-70] } }
      - { at: active, hips: [-12, 42], lean: 18, twist: 0.2, far_hand: [-6, -50], show: { arc: up }, bones: { blade: [-88] } }
      - { at: active 1, ease: linear, hips: [2, 84], lean: -8, bend: -10, head: -26, twist: -0.3, far_hand: [60, 20], near_hand: [0, -56], face: shout, bones: { blade: [-164], tail_2: [10] } }
      - { at: recovery 0.15, ease: out, hips: [2, 90], far_hand: [30, 86], show: { arc: none }, bones: { blade: [-196] } }
      - { at: recovery 0.5, hips: [-4, 70], face: focus }
  dredge:
    like: sounding
    keys:
      - { at: startup 0.65, ease: out, hips: [-18, 38], lean: 20, twist: 0.9, far_hand: [-70, -10], face: focus, bones: { blade: [-66] } }
      - { at: active, hips: [-8, 28], lean: 36, twist: 0.4, far_hand: [30, -56], bones: { blade: [-76] } }
      - { at: active 1, ease: linear, pose: low_lunge, hips: [0, 22], far_hand: [56, -46], face: shout }
      - { at: recovery 0.2, ease: out, far_hand: [84, -16], bones: { blade: [-102] } }
      - { at: recovery 0.6, lean: 36, face: focus, bones: { blade: [-94] } }
  rubber_stamp:
    strike: near_hand
    keys:
      - { at: startup 0.35, ease: out, hips: [-8, 96], lean: -8, twist: -0.3, near_hand: [-60, 60, -30], show: { sleeve: out, glove: stamp } }
      - { at: startup 0.8, hips: [-2, 100], lean: -12, bend: -10, head: 14, far_foot: [30, 34], near_hand: [-14, 96, -60], face: focus }
      - { at: active, hips: [14, 70], lean: 30, bend: 12, head: 24, twist: 1, far_foot: [52, 0], near_foot: [-44, 0], near_hand: [84, -10, 70], far_hand: [-80, -20], face: shout, bones: { blade: [-54], tail: [30] } }
      - { at: recovery 0.45, lean: 33, face: calm }
  air_boot:
    strike: far_foot
    keys:
      - { at: startup 0.6, far_foot: [18, 62], face: focus, bones: { blade: [-110] } }
      - { at: active, lean: -12, far_foot: [76, 40, -20], near_foot: [-10, 44], far_hand: [40, 10], bones: { blade: [-150] } }
      - { at: recovery 0.2, lean: -10 }
  air_probe:
    strike: blade
    extend: false
    keys:
      - { at: startup 0.6, ease: out, lean: -8, twist: 0.5, far_foot: [22, 60], far_hand: [-30, -30], face: focus, bones: { blade: [-84] } }
      - { at: active, hips: [-18, 90], lean: 6, twist: -0.3, far_foot: [34, 60], near_foot: [-84, 44, 30], far_hand: [90, -26], near_hand: [-16, -52], bones: { blade: [-82], tail: [44], tail_2: [60] } }
      - { at: recovery 0.4, lean: 10 }
  air_levy:
    like: levy
    keys:
      - { at: startup 0.7, ease: out, lean: -16, bend: -10, twist: 0.4, far_foot: [4, 40], near_foot: [-40, 40], far_hand: [4, 86], face: focus, bones: { blade: [-240] } }
      - { at: active, lean: 4, bend: 0, twist: 0, far_hand: [56, 10], face: shout, show: { arc: down }, bones: { blade: [-104] } }
      - { at: active 1, ease: linear, lean: 30, bend: 12, head: 30, twist: -0.3, far_foot: [24, 62], near_foot: [-50, 50], far_hand: [16, -64], near_hand: [-30, -44], bones: { blade: [-36], tail: [56], tail_2: [90] } }
      - { at: recovery 0.2, ease: out, far_hand: [-10, -80], show: { arc: none }, bones: { blade: [10] } }

  # Lifted by the collar, looked over, and shown the door with a boot.
  entry_refused:
    strike: near_hand
    smear: false
    keys:
      - { at: startup 0.6, twist: 0.3, near_hand: [30, -30], face: focus, show: { sleeve: out, glove: open } }
      - { at: active, hips: [2, 84], lean: 10, twist: 0.8, near_hand: [70, -20], far_hand: [-20, -70], bones: { blade: [-52] } }
      - { at: recovery 0.4, lean: 16, near_hand: [50, -36], show: { glove: fist } }
    throw:
      - &seize { at: hold, grip: near, hips: [2, 80], lean: 14, twist: 0.9, far_hand: [-50, -50], face: focus, show: { sleeve: out, glove: fist }, bones: { blade: [-205] } }
      - { at: hold 0.44, hips: [-4, 96], lean: -8, bend: -6, head: -16, face: calm }
      - { at: hold 0.62, lean: 0, bend: 4, head: -8 }
      - { at: hold 0.8, hips: [-10, 94], lean: -12, far_foot: [24, 56], face: bored }
      - { at: hold 1, grip: none, ease: in, hips: [8, 94], lean: -26, twist: 0, far_foot: [100, 104, -50], near_hand: [-50, -40], face: shout }
      - { at: release 0.4, far_foot: [70, 70], lean: -18, face: calm }
  transshipment:
    like: entry_refused
    throw:
      - *seize
      - { at: hold 0.25, hips: [0, 58], lean: 26, bones: { blade: [-230] } }
      - { at: hold 0.5, hips: [0, 88], lean: -2, head: -24, face: shout }
      - { at: hold 0.75, ease: linear, hips: [-4, 96], lean: -16, bend: -10, head: -44, twist: 0.3, far_hand: [60, -40], bones: { blade: [-110] } }
      - { at: hold 1, ease: linear, hips: [-10, 74], lean: -36, bend: -18, head: -60, twist: -0.3 }
      - { at: release 0.35, ease: out, lean: -30, face: calm, show: { glove: open } }
  unloading:
    like: entry_refused
    keys:
      - { at: startup 0.6, twist: 0.3, near_hand: [30, -20], face: focus, show: { sleeve: out, glove: open } }
      - { at: active, lean: 12, twist: 0.8, near_hand: [72, -10], far_hand: [-20, -70] }
      - { at: recovery 0.4, lean: 18, show: { glove: fist } }
    throw:
      - { at: hold, grip: near, lean: 10, twist: 0.9, far_hand: [-50, -50], face: focus, show: { sleeve: out, glove: fist }, bones: { blade: [-205] } }
      - { at: hold 0.65, lean: -16, bend: -8, head: -20, far_foot: [30, 70] }
      - { at: hold 1, grip: none, ease: in, lean: -6, head: 30, far_foot: [54, 14, -30], near_foot: [-20, 50], near_hand: [-50, 20], face: shout }
      - { at: release 0.5, far_foot: [44, 16] }

  sounding:
    strike: blade
    extend: false
    keys:
      - { at: startup 0.6, ease: out, pose: coiled }
      - { at: startup 1, hips: [-24, 66], far_hand: [-52, -24], show: { arc: glint } }
      - { at: active, pose: lunge }
      - { at: recovery 0.5, hips: [15, 55], face: focus, bones: { blade: [-84], tail: [14], tail_2: [30] } }
  deep_sounding:
    like: sounding
    keys:
      - { at: 0, pose: coiled, hips: [-24, 66], show: { arc: glint } }
      - { at: active, pose: lunge, hips: [0, 60], lean: 38, far_foot: [56, 24], near_foot: [-86, 14, 30], far_hand: [98, 0], near_hand: [-96, 14], bones: { blade: [-90] } }
      - { at: active 1, hips: [2, 48], far_foot: [60, 0], near_foot: [-86, 0] }
      - { at: recovery 0.5, lean: 32, face: focus, bones: { blade: [-85], tail: [14], tail_2: [30] } }
  sounding_ex:
    like: sounding
    keys:
      - { at: startup 0.6, ease: out, pose: coiled }
      - { at: hit1, pose: lunge, hips: [4, 74], lean: 8, far_foot: [50, 0], near_foot: [-50, 0], far_hand: [88, -4] }
      - { at: gap2 0.6, twist: 0.4, lean: 0, far_hand: [-10, -36] }
      - { at: hit2, hips: [6, 62], lean: 16, twist: -0.3, far_hand: [80, -36], bones: { blade: [-80] } }
      - { at: gap3 0.6, pose: coiled }
      - { at: hit3, pose: lunge }
      - { at: recovery 0.5, hips: [15, 55], face: focus, bones: { blade: [-84] } }
  send_back:
    like: levy
    keys:
      - { at: startup 0.6, ease: out, hips: [-10, 74], lean: 16, twist: 0.6, far_hand: [0, -50], face: focus, bones: { blade: [-50] } }
      - { at: active, hips: [-8, 78], lean: 6, twist: 0.3, far_hand: [16, -46], show: { arc: up }, bones: { blade: [-96] } }
      - { at: active 1, ease: linear, hips: [0, 99], lean: -8, bend: -8, head: -22, twist: -0.3, far_foot: [14, 0, 24], near_foot: [-18, 0, 24], far_hand: [56, 10], face: shout, bones: { blade: [-168], tail: [30], tail_2: [44] } }
      - { at: recovery 0.2, ease: linear, far_hand: [60, 60], bones: { blade: [-300] } }
      - { at: recovery 0.42, ease: out, hips: [-4, 90], lean: 0, head: 0, far_hand: [66, -10], face: focus, show: { arc: none }, bones: { blade: [-410] } }
      # The same angle less a whole turn, so that the blade does not unwind afterwards.
      - { at: recovery 0.43, ease: hold, bones: { blade: [-50] } }
  # Blade upright behind the shoulder, and a palm held out for the papers.
  declare:
    keys:
      - { at: active, ease: out, hips: [-6, 95], lean: 4, bend: 6, head: -8, twist: 0.9, far_foot: [14, 0], near_foot: [-20, 0], far_hand: [-50, -10], near_hand: [74, -34, -30], face: bored, show: { sleeve: out, glove: open, arc: glint }, bones: { blade: [-196] } }
      - { at: active 1, lean: 7, near_hand: [80, -32, -44] }
      - { at: recovery 0.2, head: 20, bend: 14, face: calm, show: { arc: none } }
      - { at: recovery 0.65, near_hand: [40, -60], far_hand: [10, -40], bones: { blade: [-140] } }
  confiscate:
    like: levy
    keys:
      - { at: 0, pose: raised, show: { arc: glint } }
      - { at: startup 0.7, hips: [-18, 82], lean: -18 }
      - { at: active, pose: lunge, hips: [4, 76], lean: 8, far_hand: [86, 26], show: { arc: down }, bones: { blade: [-116] } }
      - { at: active 1, ease: linear, pose: cut_down, show: { arc: down } }
      - { at: recovery 0.15, ease: out, far_hand: [60, -60], face: bored, show: { arc: none } }
      - { at: recovery 0.55, lean: 22 }
  inspect:
    keys:
      - { at: active, ease: out, pose: sighting, show: { arc: glint } }
      - { at: active 0.25, show: { arc: none } }
      - { at: active 0.6, hips: [-20, 63], bones: { blade: [-61] } }
      - { at: active 1, pose: sighting }
  spot_check:
    like: sounding
    keys:
      - { at: 0, pose: sighting }
      - { at: startup 0.6, twist: 0.2, far_hand: [24, 20], bones: { blade: [-80] } }
      - { at: active, pose: lunge, hips: [4, 70], lean: 12, far_hand: [98, 8], near_hand: [-94, -14], bones: { blade: [-84] } }
      - { at: recovery 0.45, lean: 13, face: focus, bones: { blade: [-78] } }
  below_decks:
    like: sounding
    keys:
      - { at: 0, pose: sighting }
      - { at: startup 0.65, pose: crouch, twist: 0.7, far_hand: [-50, -20], face: focus, bones: { blade: [-72] } }
      - { at: active, pose: low_lunge, hips: [-12, 24], far_hand: [60, -46] }
      - { at: active 1, ease: out, hips: [10, 16], lean: 56, near_foot: [-90, 0, 50], far_hand: [76, -26], near_hand: [-90, 36], face: shout, bones: { blade: [-84] } }
      - { at: recovery 0.55, lean: 50, face: focus }
  top_copy:
    like: levy
    keys:
      - { at: 0, pose: sighting }
      - { at: startup 0.3, hips: [-8, 60], lean: 12, bones: { blade: [-130] } }
      - { at: startup 0.75, ease: out, pose: raised, hips: [0, 116], far_foot: [36, 66], near_foot: [-36, 30, 40], bones: { tail: [30], tail_2: [50] } }
      - { at: active, pose: lunge, hips: [4, 84], lean: 10, far_foot: [54, 10], near_foot: [-50, 6], far_hand: [86, 26], show: { arc: down }, bones: { blade: [-118] } }
      - { at: active 1, ease: linear, pose: cut_down, show: { arc: down }, bones: { blade: [-70] } }
      - { at: recovery 0.14, ease: out, hips: [14, 52], lean: 34, show: { arc: none } }
      - { at: recovery 0.55, lean: 28, face: focus }
  stand_down:
    keys:
      - { at: 0, pose: sighting }
      - { at: 0.4, ease: out, pose: stand, hips: [-12, 98], lean: 6, far_foot: [36, 12, 30], near_foot: [-28, 12], far_hand: [76, -24], bones: { blade: [-68] } }

  final_clearance:
    like: sounding
    keys:
      - { at: 0, pose: stowing, hips: [-14, 58], lean: 30, head: 14, twist: 0.6, far_foot: [42, 0], near_foot: [-56, 0], far_hand: [14, -40], face: focus, bones: { tail: [24], tail_2: [40] } }
      - { at: startup 0.8, hips: [-6, 52], lean: 38 }
      - { at: active, ease: hold, pose: lunge, hips: [4, 56], far_hand: [96, 4], show: { arc: up }, bones: { blade: [-96] } }
      - { at: active 1, ease: out, hips: [14, 54], lean: 26, far_hand: [92, 4], bones: { blade: [-100] } }
      - { at: recovery 0.1, show: { arc: none }, bones: { blade: [-112] } }
      - { at: recovery 0.65, lean: 22, face: focus, bones: { blade: [-100] } }
  paperwork:
    keys:
      - { at: 0, pose: lunge, hips: [12, 46], lean: 34, head: 20, near_foot: [-80, 0], far_hand: [94, 26], face: bored, show: { marks: line, arc: glint }, bones: { blade: [-118], tail: [56], tail_2: [84], far_tail_2: [80] } }
      - { at: startup 0.29, lean: 30, bones: { blade: [-122], tail: [20], tail_2: [40], far_tail_2: [40] } }
      - { at: startup 0.3, ease: hold, pose: stowing, far_hand: [94, -38], bones: { stowed: [0, 0, -46] } }
      - { at: startup 0.56, ease: linear, far_hand: [38, -43], bones: { stowed: [0, 0, -9] } }
      - { at: startup 0.6, ease: in, pose: stowing, face: focus }
      - { at: startup 0.67, show: { marks: one } }
      - { at: startup 0.74, pose: reading, show: { marks: three } }
      - { at: startup 0.82, show: { marks: five } }
      - { at: startup 0.95, ease: out, pose: stamp_raised, show: { marks: five } }
      - { at: active, ease: in, pose: stamping, show: { marks: seal }, bones: { marks: [-12] } }
      - { at: recovery 0.4, face: smile, bones: { marks: [-12, 0, 0, 1.15] } }
      - { at: recovery 0.45, show: { marks: none } }
      - { at: recovery 0.7, pose: stowing, far_hand: [94, -38], bones: { stowed: [0, 0, -46] } }
      - { at: recovery 0.75, ease: hold, pose: portrait, far_hand: [84, 20], bones: { blade: [-130] } }
