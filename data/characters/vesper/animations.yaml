# Both forms play these. A key that leaves out the feet keeps the Keeper on the floor and the Flood above it.
animations:
  # She is still, and the pendulum keeps the seconds.
  idle:
    ticks: 120
    loop: 0
    keys:
      - { at: 0, pose: stand, bones: { pendulum: [24] } }
      - { at: 0.5, hips: [-2, 95], bend: 0, head: 5, far_hand: [61, -60, -30], near_hand: [-34, -85], bones: { pendulum: [-20], dial: [6] } }
  dash:
    keys:
      - { at: 0.22, ease: out, hips: [6, 90], lean: 28, bend: -12, far_foot: [14, 10], near_foot: [-50, 14, 30], far_hand: [30, -66], near_hand: [-88, -14], face: focus, bones: { staff: [66], pendulum: [74], train: [24], train_2: [36], dial: [30] } }
      - { at: 0.62, lean: 18, far_foot: [22, 6], near_foot: [-36, 8] }
  backdash:
    keys:
      - { at: 0.22, ease: out, hips: [-12, 100], lean: -8, bend: 16, far_foot: [34, 14], near_foot: [6, 16], far_hand: [76, -14], near_hand: [20, -60], face: focus, bones: { staff: [-16], pendulum: [-60], dial: [-30] } }
      - { at: 0.62, hips: [-12, 92], lean: -2, far_foot: [26, 6], near_foot: [-26, 4] }
  pre_jump:
    keys: [{ at: 1, ease: out, hips: [-8, 72], lean: 16, far_hand: [60, -24], near_hand: [-56, -56], bones: { staff: [24], pendulum: [40], train_2: [24] } }]
  land:
    keys: [{ at: 0, pose: stand, hips: [-8, 70], lean: 14, far_hand: [68, -18], near_hand: [-76, -30], bones: { staff: [16], train: [16], train_2: [34], dial: [0, 0, 8] } }]
  # She does not somersault.
  jump:
    keys:
      - &take_off { at: 0, pose: air, hips: [0, 102], lean: 0, bend: -6, head: -14, far_foot: [6, 8], near_foot: [-8, 2, 40], far_hand: [54, 10], near_hand: [-30, -86], squash: 1.05, bones: { staff: [0], train: [-4], train_2: [-10] } }
      - { at: 0.5, pose: air, near_hand: [-90, -4], bones: { pendulum: [50], train: [30], train_2: [44] } }
      - &touch_down { at: 1, pose: air, hips: [0, 100], head: 18, far_foot: [16, 8, 10], near_foot: [-20, 10, 20], far_hand: [78, -10], near_hand: [-84, 0] }
  jump_forward:
    keys:
      - *take_off
      - { at: 0.45, pose: air, lean: 26, bend: -14, far_foot: [14, 48], near_foot: [-56, 30, 30], near_hand: [-92, 6], bones: { staff: [52], pendulum: [70], train: [36], train_2: [50], dial: [40] } }
      - *touch_down
  jump_back:
    keys:
      - *take_off
      - { at: 0.45, pose: air, lean: -14, bend: 12, far_foot: [44, 34], near_foot: [14, 18], far_hand: [76, 0], bones: { staff: [-14], pendulum: [-40], dial: [-40] } }
      - *touch_down
  fall: { ticks: 16, keys: [*touch_down] }
  block:
    keys:
      - { at: 0, pose: stand, hips: [-14, 88], lean: 2, bend: 10, head: 16, twist: 0.5, far_hand: [78, -14], near_hand: [84, 16, -60], face: focus, show: { near_hand: open }, bones: { staff: [-10], pendulum: [-20] } }
      - { at: 0.3, ease: out, hips: [-18, 86], lean: -2, bones: { staff: [-15], pendulum: [-36] } }
      - { at: 1, hips: [-11, 90], lean: 3, head: 10, bones: { staff: [-6], pendulum: [0] } }
  block_crouch:
    keys:
      - { at: 0, pose: crouch, hips: [-22, 31], lean: 12, bend: 14, head: 20, twist: 0.5, far_hand: [78, 8], near_hand: [80, 10, -60], face: focus, show: { near_hand: open }, bones: { staff: [-12], pendulum: [-24] } }
      - { at: 1, hips: [-19, 31], lean: 16, head: 12, bones: { pendulum: [0] } }
  # A blow knocks the dial out of true.
  hit_high:
    keys:
      - { at: 0, pose: stand, hips: [-4, 94], lean: -14, bend: -16, head: -48, twist: -0.2, far_hand: [84, -24], near_hand: [30, -70], face: hurt, hands: open, bones: { staff: [-24], pendulum: [-50], dial: [-40, -6] } }
      - { at: 0.3, ease: out, hips: [-13, 90], lean: -17, head: -30, bones: { staff: [-32], pendulum: [20] } }
      - { at: 0.7, pose: stand, hips: [-9, 92], head: 12, face: hurt }
  hit_body:
    keys:
      - { at: 0, pose: stand, hips: [-22, 88], lean: 22, bend: 24, head: 28, twist: 0.25, far_hand: [70, -34], near_hand: [26, -66], face: hurt, hands: open, bones: { staff: [40], pendulum: [-44], dial: [40, 0, 6] } }
      - { at: 0.25, ease: out, hips: [-26, 84], lean: 27, head: 40, near_hand: [2, -52], bones: { staff: [50], pendulum: [20] } }
      - { at: 0.7, pose: stand, hips: [-12, 90], lean: 12, bend: 8, head: 16, face: hurt }
  guard_break:
    keys:
      - { at: 0, pose: stand, hips: [-12, 92], lean: -18, bend: -14, head: -34, twist: -0.3, far_hand: [60, 66], near_hand: [-90, -10], face: hurt, bones: { staff: [-40], pendulum: [70], dial: [-60] } }
      - { at: 0.5, hips: [-12, 82], lean: 12, bend: 18, head: 34, twist: 0.1, far_hand: [66, -26], near_hand: [-4, -92], face: out, bones: { staff: [-8], pendulum: [-20], dial: [40, 0, 14] } }
      - { at: 0.8, hips: [-6, 84], head: 24, bones: { pendulum: [16] } }
  # She listens to the pendulum, stops it, and grounds the staff.
  intro:
    keys:
      - { at: 0, pose: stand, hips: [-3, 98], head: 18, twist: 0.5, far_foot: [8, 0], near_foot: [-12, 0], far_hand: [20, -74], near_hand: [78, 26], face: listening, bones: { pendulum: [36], staff: [-8], dial: [-180, 0, 20, 0.3] } }
      - { at: 0.2, bones: { pendulum: [-36], dial: [-120, 0, 12, 0.55] } }
      - { at: 0.4, bones: { pendulum: [30], dial: [-60, 0, 6, 0.8] } }
      - { at: 0.52, ease: in, head: 0, face: focus, bones: { pendulum: [0], dial: [0, 0, 0, 1.12] } }
      - { at: 0.7, twist: 0, bend: -8, far_hand: [60, 20], near_hand: [-20, -50], bones: { staff: [0], dial: [0] } }
      - { at: 0.78, ease: in, pose: stand, hips: [-3, 91], far_hand: [62, -62, -30], face: focus, bones: { pendulum: [40] } }
  # She holds up the pendulum and checks the time.
  win:
    ticks: 200
    loop: 0.4
    keys:
      - { at: 0.12, bend: -10, head: -14, far_hand: [60, 50], near_hand: [-86, -10], bones: { staff: [0], pendulum: [60], dial: [180, 0, 0, 1.2] } }
      - { at: 0.2, ease: in, far_hand: [66, -54, -30], head: 4, face: listening, bones: { dial: [360, 0, -4, 1.25] } }
      - { at: 0.4, bend: -6, head: -4, far_hand: [78, -30, -20], near_hand: [-98, -8], hands: open, face: smile, bones: { pendulum: [22] } }
      - { at: 0.7, bend: -4, head: 0, bones: { pendulum: [-16] } }
  lose:
    ticks: 130
    loop: 0.4
    keys:
      - { at: 0.16, bend: 14, head: 30, near_hand: [-4, -94], face: out }
      - { at: 0.4, pose: kneel, lean: 18, bend: 16, head: 44, face: out, bones: { dial: [-34, -8, 22, 0.9] } }
      - { at: 0.7, bend: 21, head: 52 }
  # Bowed under the weight of the dial until it bursts.
  breach:
    keys:
      - { at: 0.12, ease: out, hips: [-8, 84], lean: 10, bend: 18, head: 28, twist: 0.4, far_hand: [76, -20], near_hand: [44, -34], face: listening, bones: { staff: [4], dial: [0, 0, 0, 1.1] } }
      - { at: 0.22, bones: { dial: [-50, 0, 0, 1.2] } }
      - { at: 0.42, ease: in, hips: [-10, 78], bend: 24, face: hurt, bones: { dial: [330, 0, 0, 0.85] } }
      - { at: 0.5, ease: out, hips: [0, 124], lean: -6, bend: -14, head: -26, twist: -0.25, far_foot: [10, 36], near_foot: [-22, 28], far_hand: [86, 40], near_hand: [-86, 44], near_elbow: -1, hands: open, face: shout, bones: { staff: [24], pendulum: [70], dial: [360, 0, 0, 1.55], train: [40], train_2: [60], tress: [40] } }
      - { at: 0.8, hips: [0, 120], head: -6, face: focus, bones: { dial: [360, 0, 0, 1.3], pendulum: [10] } }
      - { at: 0.99, pose: stand, bones: { dial: [360] } }
      - { at: 1, ease: hold, pose: stand }

  tick:
    strike: near_hand
    keys:
      - { at: startup 0.6, ease: out, twist: 0.3, near_hand: [26, -20, -50], face: focus, show: { near_hand: open } }
      - { at: active, hips: [4, 92], lean: 10, twist: 1, near_hand: [100, -8, -60], far_hand: [-20, -66], bones: { staff: [-18], pendulum: [44] } }
      - { at: recovery 0.3, lean: 11, bones: { pendulum: [-34] } }
  minute_hand:
    strike: staff
    keys:
      - { at: startup 0.6, ease: out, hips: [-16, 90], lean: -6, twist: 0.7, far_hand: [-20, -42], near_hand: [44, -24], face: focus, bones: { staff: [84], pendulum: [-20], dial: [-14] } }
      - { at: active, hips: [2, 80], lean: 16, bend: -10, twist: -0.3, far_foot: [46, 0], far_hand: [64, -20], near_hand: [-92, 16], face: shout, bones: { staff: [90], pendulum: [70], train: [16], train_2: [26], dial: [30] } }
      - { at: recovery 0.3, ease: out, hips: [4, 78], face: focus, bones: { pendulum: [20] } }
  full_swing:
    strike: pendulum
    keys:
      - { at: startup 0.6, ease: out, hips: [-18, 88], lean: -10, bend: -8, twist: -0.35, far_hand: [80, -14], near_hand: [-86, 30], hands: fist, face: focus, bones: { pendulum: [124, 0, 0, 1.3], staff: [24], dial: [-24] } }
      - { at: startup 1, ease: in, hips: [2, 80], lean: 14, twist: 0.6, far_foot: [44, 0], near_hand: [46, -76], far_hand: [10, -56], bones: { pendulum: [-24, 0, 0, 1.4], staff: [-10] } }
      - { at: active, ease: linear, hips: [14, 78], lean: 24, bend: -6, twist: 1, near_hand: [98, -8], far_hand: [-66, -40], face: shout, bones: { pendulum: [-88, 0, 0, 1.6], staff: [-44], train: [22], train_2: [34], dial: [40] } }
      - { at: recovery 0.3, ease: out, lean: 16, near_hand: [84, 34], bones: { pendulum: [-126, 0, 0, 1.4] } }
      - { at: recovery 0.7, hips: [2, 88], lean: 6, twist: 0.4, near_hand: [30, -56], face: focus, bones: { pendulum: [-10], staff: [-10] } }
  tock:
    strike: heel
    keys:
      - { at: startup 0.6, ease: out, twist: 0.3, far_hand: [24, 10], face: focus, bones: { staff: [-34] } }
      - { at: active, lean: 24, twist: -0.2, far_hand: [46, -28], near_hand: [-60, -20], bones: { staff: [-56] } }
      - { at: recovery 0.3, lean: 25 }
  low_water:
    strike: staff
    keys:
      - { at: startup 0.6, ease: out, hips: [-24, 36], lean: 10, twist: 0.7, far_hand: [-16, -24], near_hand: [40, -10], face: focus, bones: { staff: [106] } }
      - { at: active, hips: [-6, 26], lean: 42, bend: 0, twist: -0.3, far_foot: [46, 0], far_hand: [34, -60], near_hand: [-86, 36], face: shout, bones: { staff: [102], pendulum: [70] } }
      - { at: recovery 0.35, ease: out, lean: 44, face: focus, bones: { pendulum: [24] } }
  upswing:
    strike: pendulum
    extend: false
    keys:
      - { at: startup 0.55, ease: out, hips: [-20, 30], lean: 36, twist: -0.3, near_hand: [-84, -10], hands: fist, face: focus, bones: { pendulum: [90], staff: [50] } }
      - { at: startup 1, ease: in, hips: [-6, 60], lean: 14, twist: 0.6, near_hand: [70, -30], far_hand: [10, -50], bones: { pendulum: [-80, 0, 0, 1.2], staff: [0] } }
      - { at: active, ease: linear, hips: [-2, 84], lean: 0, bend: -10, head: -26, twist: 1, near_hand: [80, 34], far_hand: [-50, -60], face: shout, bones: { pendulum: [-146, 0, 0, 1.4], staff: [-36], train: [16], train_2: [26], dial: [-30] } }
      - { at: active 1, ease: out, hips: [-2, 92], lean: -8, near_hand: [46, 84], bones: { pendulum: [-178, 0, 0, 1.4] } }
      - { at: recovery 0.3, near_hand: [40, 76], face: focus, bones: { pendulum: [-150, 0, 0, 1.1] } }
  dredge:
    strike: pendulum
    keys:
      - { at: startup 0.6, ease: out, hips: [-24, 40], lean: 8, twist: -0.35, far_hand: [76, 0], near_hand: [-90, 10], hands: fist, face: focus, bones: { pendulum: [100, 0, 0, 1.3], dial: [-24, 0, 8, 0.9] } }
      - { at: startup 0.85, hips: [-4, 30], lean: 32, twist: 0.5, near_hand: [20, -60], bones: { pendulum: [-76, 0, 0, 0.6] } }
      - { at: active, ease: linear, hips: [6, 24], lean: 48, twist: 1, far_foot: [44, 0], near_foot: [-60, 0, 40], near_hand: [66, -66], far_hand: [-66, 10], face: shout, bones: { pendulum: [-84, 0, 0, 1.5], staff: [-56], dial: [40, 0, 8, 0.9] } }
      - { at: recovery 0.35, ease: out, lean: 44, near_hand: [78, -46], face: focus, bones: { pendulum: [-94, 0, 0, 1.35] } }
  hour_hand:
    strike: staff
    keys:
      - { at: startup 0.4, ease: out, hips: [-10, 98], lean: -8, bend: -10, head: -12, twist: 0.5, far_hand: [20, 88], near_hand: [44, 70], face: focus, bones: { staff: [-30], dial: [-30] } }
      - { at: startup 0.8, lean: -13, far_foot: [24, 22], far_hand: [4, 92], near_hand: [24, 80], bones: { staff: [-62], dial: [-60] } }
      - { at: active, ease: in, hips: [6, 72], lean: 30, bend: 6, head: 10, twist: 0, far_foot: [48, 0], far_hand: [50, -36], near_hand: [-80, 30], face: shout, bones: { staff: [104], pendulum: [110], train: [30], train_2: [44], dial: [60] } }
      - { at: recovery 0.3, ease: out, hips: [6, 68], lean: 34, far_hand: [44, -62], face: focus, bones: { staff: [120], pendulum: [30] } }
  air_tick:
    strike: near_hand
    keys:
      - { at: startup 0.6, ease: out, twist: 0.3, near_hand: [24, -6, -50], face: focus, show: { near_hand: open } }
      - { at: active, lean: 22, twist: 1, near_foot: [-40, 22], near_hand: [92, -38, -50], far_hand: [-34, -50], bones: { staff: [-24], pendulum: [44] } }
      - { at: recovery 0.2, bones: { pendulum: [-24] } }
  air_hand:
    strike: staff
    keys:
      - { at: startup 0.6, ease: out, lean: -10, twist: 0.6, far_foot: [24, 44], far_hand: [0, 30], near_hand: [44, -20], face: focus, bones: { staff: [96] } }
      - { at: active, lean: 26, bend: -8, twist: -0.3, far_foot: [4, 44], near_foot: [-60, 30, 30], far_hand: [36, -48], near_hand: [-86, 40], face: shout, bones: { staff: [112], pendulum: [90], train: [40], train_2: [54], dial: [30] } }
      - { at: recovery 0.3, lean: 28, bones: { pendulum: [40] } }
  air_swing:
    strike: pendulum
    keys:
      - { at: startup 0.6, ease: out, lean: -16, bend: -12, twist: -0.3, far_foot: [0, 34], near_foot: [-44, 34], near_hand: [-20, 90], hands: fist, face: focus, bones: { pendulum: [-240, 0, 0, 1.3], dial: [-30] } }
      - { at: startup 1, ease: in, lean: 14, twist: 0.6, near_hand: [90, 20], bones: { pendulum: [-124, 0, 0, 1.4] } }
      - { at: active, ease: linear, lean: 32, bend: 12, head: 24, twist: 1, far_foot: [24, 40], near_foot: [-20, 30], near_hand: [54, -70], far_hand: [-70, 0], face: shout, bones: { pendulum: [-38, 0, 0, 1.5], staff: [-40], train: [44], train_2: [60], dial: [44] } }
      - { at: recovery 0.3, ease: out, lean: 38, near_hand: [10, -94], bones: { pendulum: [20, 0, 0, 1.3] } }

  # She lifts the victim by the collar, looks them over, and sends them off with the staff.
  dismissal:
    strike: near_hand
    smear: false
    keys: &catch
      - { at: active, hips: [4, 90], lean: 12, twist: 0.9, near_hand: [84, -18, -30], far_hand: [-10, -66], face: focus, show: { near_hand: open }, bones: { staff: [-14] } }
      - { at: recovery 0.35, lean: 17, near_hand: [74, -36], hands: fist }
    throw:
      - { at: hold, grip: near, hips: [2, 88], lean: 10, twist: 0.9, far_hand: [-10, -66], hands: fist, face: focus, bones: { staff: [-14] } }
      - { at: hold 0.52, hips: [0, 97], lean: -4, bend: -8, head: -24, bones: { staff: [20], dial: [30] } }
      - { at: hold 0.82, hips: [-8, 94], far_hand: [-60, -36], face: smile, bones: { staff: [62] } }
      - { at: hold 1, ease: in, grip: none, hips: [10, 80], lean: 16, head: -10, twist: -0.3, far_foot: [46, 0], far_hand: [50, 0], near_hand: [-90, 0], face: shout, bones: { staff: [74], pendulum: [80], train: [20], train_2: [30], dial: [70] } }
      - { at: release 0.4, ease: out, far_hand: [76, 10], bones: { pendulum: [24] } }
  # The victim goes over her head, from three o'clock to nine.
  turn_back:
    strike: near_hand
    smear: false
    keys: *catch
    throw:
      - { at: hold, grip: near, hips: [2, 84], lean: 14, twist: 0.9, far_hand: [30, -60], hands: fist, face: focus, bones: { staff: [50] } }
      - { at: hold 0.2, hips: [-4, 72], lean: 18 }
      - { at: hold 0.66, ease: linear, hips: [0, 98], lean: -6, bend: -10, head: -44, twist: 0.3, far_hand: [44, 70], face: shout, bones: { staff: [-10], dial: [-60] } }
      - { at: hold 0.82, ease: linear, grip: none, turn: 180, lean: 8, bend: 0, head: -10, near_hand: [76, 56], far_hand: [60, 40], bones: { staff: [40] } }
      - { at: hold 1, ease: linear, hips: [-6, 70], lean: 32, head: 20, far_foot: [36, 0], near_hand: [80, -44], far_hand: [50, -46], bones: { staff: [112], pendulum: [-40], train: [-50], train_2: [-70] } }
      - { at: release 0.45, ease: out, hips: [-6, 68], face: focus }
  plumb_line:
    strike: near_hand
    smear: false
    keys: *catch
    throw:
      - { at: hold, grip: near, pose: air, twist: 0.9, far_hand: [-20, -50], face: focus }
      - { at: hold 0.62, lean: -14, bend: -10, head: -26, far_hand: [10, 86], bones: { staff: [-30], dial: [-40] } }
      - { at: hold 1, ease: in, grip: none, lean: 36, bend: 12, head: 34, twist: 0, far_foot: [20, 44], far_hand: [44, -60], near_hand: [-80, 30], face: shout, bones: { staff: [146], pendulum: [110], train: [50], train_2: [70], dial: [50] } }

  # She points out the place, and the dial behind her turns on by an hour.
  toll:
    keys:
      - { at: startup 0.6, ease: out, hips: [-10, 94], lean: -6, bend: -8, twist: -0.3, far_hand: [70, -30], near_hand: [-50, 70], near_elbow: -1, face: listening, show: { near_hand: open }, bones: { pendulum: [34], dial: [-30, 0, 0, 1.1] } }
      - { at: active, hips: [6, 88], lean: 10, bend: -8, twist: 1, far_foot: [32, 0], near_hand: [98, 14, -20], far_hand: [-44, -56], face: focus, bones: { pendulum: [-56], staff: [-22], train: [12], dial: [60, 0, 0, 1.18] } }
      - { at: recovery 0.45, near_hand: [94, 8, -40], bones: { pendulum: [26], dial: [60] } }
  # She hooks the far edge with the staff, and hauls.
  backwash:
    keys:
      - { at: startup 0.55, ease: out, hips: [12, 78], lean: 28, bend: -6, twist: -0.3, far_foot: [44, 0], far_hand: [92, 0], near_hand: [-70, -10], face: focus, bones: { staff: [112], pendulum: [50], dial: [30] } }
      - { at: active, ease: in, hips: [-22, 80], lean: -16, bend: -6, head: 4, twist: 0.7, far_hand: [20, 30], near_hand: [70, -30], face: shout, bones: { staff: [-48], pendulum: [-70], dial: [-60] } }
      - { at: recovery 0.4, ease: out, lean: -20, far_hand: [-6, 44], face: focus, bones: { staff: [-64], pendulum: [14] } }
  # The pendulum swings out, and hangs there against its own weight.
  slack_water:
    strike: pendulum
    extend: false
    keys:
      - { at: startup 0.55, ease: out, hips: [-12, 96], lean: -8, bend: -8, head: 12, twist: -0.2, far_hand: [66, -36], near_hand: [-30, 84], near_elbow: -1, hands: fist, face: listening, bones: { pendulum: [84, 0, 0, 1.2], dial: [40] } }
      - { at: active, ease: in, hips: [8, 84], lean: 12, bend: -6, head: 4, twist: 1, far_foot: [38, 0], near_hand: [92, 30], far_hand: [-76, -20], face: focus, bones: { pendulum: [-40, 0, 0, 1.55], staff: [-8], train: [24], train_2: [40], dial: [-50, 0, 0, 1.2] } }
      - { at: recovery 0.5, ease: linear, lean: 14, bones: { pendulum: [-44, 0, 0, 1.55] } }
  high_water:
    strike: staff
    extend: false
    keys:
      - { at: startup 0.6, ease: out, hips: [-10, 56], lean: 26, twist: 0.5, far_foot: [30, 0], far_hand: [30, -60], near_hand: [20, -60], face: focus, bones: { staff: [96], train: [16], train_2: [30] } }
      - { at: active, hips: [6, 96], lean: 2, bend: -12, head: -28, twist: -0.3, far_hand: [66, 20], near_hand: [-70, -60], face: shout, bones: { staff: [16], pendulum: [40], dial: [0, 0, 0, 1.2] } }
      - { at: active 1, ease: out, hips: [6, 108], lean: -4, far_foot: [14, 26], near_foot: [-12, 8, 50], far_hand: [46, 86], bones: { staff: [4], train: [30], train_2: [50] } }
      - { at: recovery 0.3, hips: [4, 104] }
      - { at: recovery 0.55, pose: stand, hips: [-8, 76], lean: 18, bend: 14, head: 28, far_hand: [66, -10], face: hurt }
      - { at: recovery 0.8, hips: [-6, 82], lean: 12 }

  stop_the_clock:
    strike: staff
    keys:
      - { at: startup, hips: [-8, 96], lean: -6, bend: -8, twist: 0.3, far_hand: [36, 80], near_hand: [-84, 10], face: focus, bones: { staff: [0], pendulum: [60], dial: [0, 0, 0, 1.35] } }
      - { at: active, ease: in, hips: [12, 76], lean: 20, twist: -0.3, far_foot: [52, 0], far_hand: [90, -14], near_hand: [-92, 24], face: shout, bones: { staff: [90], pendulum: [90], train: [26], train_2: [40], dial: [90, 0, 0, 1.35] } }
      - { at: recovery 0.5, ease: out, hips: [12, 72], lean: 26, far_hand: [76, -40], face: focus, bones: { staff: [110], pendulum: [0], dial: [90] } }
  # She stops the pendulum, sets three pairs of blows, turns her back, and lets it swing again.
  midnight:
    smear: false
    keys:
      - { at: startup, hips: [-3, 97], twist: 0.7, head: 8, far_hand: [-10, -66], near_hand: [70, 30], hands: fist, face: listening, bones: { pendulum: [40], staff: [-12], dial: [-60, 0, 0, 1.25] } }
      - { at: startup 0.09, ease: in, head: 0, face: focus, bones: { pendulum: [-34], dial: [0, 0, 0, 1.25] } }
      - { at: startup 0.17, lean: -2 }
      - { at: startup 0.23, hips: [-12, 94], lean: -12, twist: 0.6, far_hand: [0, 84], near_hand: [40, -30], bones: { staff: [-56] } }
      - { at: startup 0.27, ease: in, hips: [10, 74], lean: 28, twist: -0.3, far_foot: [48, 0], far_hand: [60, -44], near_hand: [-86, 30], face: shout, bones: { staff: [122], pendulum: [100], train: [26], train_2: [40], dial: [60, 0, 0, 1.25] } }
      - { at: startup 0.37, hips: [0, 62], lean: 32, twist: 0.5, far_hand: [10, -70], face: focus, bones: { staff: [126], pendulum: [40] } }
      - { at: startup 0.43, ease: in, hips: [8, 96], lean: -8, bend: -12, head: -20, twist: -0.3, far_hand: [76, 56], near_hand: [-76, -50], face: shout, bones: { staff: [30], dial: [120, 0, 0, 1.25] } }
      - { at: startup 0.53, hips: [-14, 90], lean: -10, head: 0, far_hand: [70, -10], near_hand: [-80, 40], face: focus, bones: { staff: [10], pendulum: [130, 0, 0, 1.3] } }
      - { at: startup 0.6, ease: in, hips: [14, 78], lean: 22, twist: 1, near_hand: [96, 14], far_hand: [-66, -36], face: shout, bones: { pendulum: [-100, 0, 0, 1.5], staff: [-40], dial: [180, 0, 0, 1.25] } }
      - { at: startup 0.68, lean: 18, face: focus }
      - { at: startup 0.76, pose: stand, turn: 180, twist: 0.7, head: 12, far_hand: [-10, -66], near_hand: [70, 30], hands: fist, face: listening, bones: { pendulum: [-44], staff: [-12], train: [-28], train_2: [-46], tress: [-60], dial: [0, 0, 0, 1.25] } }
      - { at: startup 0.88, head: 4, face: smile }
      - { at: active, ease: in, head: -4, bend: -8, bones: { pendulum: [36], dial: [30, 0, 0, 1.45] } }
      - { at: recovery 0.55, bones: { pendulum: [-20], dial: [30, 0, 0, 1.2] } }

# Only the Keeper takes steps.
forms:
  keeper:
    animations:
      walk:
        stride: 66
        lift: 5
        keys:
          - { at: 0, pose: stand, hips: [0, 95], lean: 4, far_foot: [14, 0], near_foot: [-16, 0], far_hand: [68, -46, -30], bones: { staff: [12], pendulum: [26] } }
          - { at: 0.5, hips: [0, 96], twist: 0.12, far_hand: [52, -52, -30], near_hand: [-26, -86], bones: { staff: [2], pendulum: [-6], dial: [8] } }
      walk_back:
        stride: 58
        lift: 4
        keys:
          - { at: 0, pose: stand, hips: [-5, 95], lean: -3, far_foot: [12, 0], near_foot: [-20, 0], far_hand: [58, -36, -30], bones: { staff: [-6], pendulum: [-20] } }
          - { at: 0.5, hips: [-5, 96], bones: { staff: [-2], pendulum: [10], dial: [-8] } }
